"""From the words of a named day to the feasts that they name, and the steps from there."""

from collections.abc import Sequence
from itertools import chain

import attrs

from calendrics._core._weekday_enum import WEEKDAY_NAMES, Weekday
from calendrics._customs._church_year import Fixed
from calendrics._customs._feasts import NAMES_BY_FIRST_WORD, PERSONS, Feast, Name, Strength
from calendrics._customs._feasts._table import HONORIFICS, NEUTRAL, TITLES
from calendrics._customs._roman_days import Point
from calendrics._languages._words import LAST
from calendrics._parsing._expressions import CountedDay, FeastDay, MonthAndDay, RomanDay, Step
from calendrics._parsing._grammar._captures import (
    CountedDayCaptures,
    FeastCaptures,
    NamingField,
    RomanDayCaptures,
)
from calendrics._parsing._refusals import NoSuchFeastError, UnknownWordError, WrongParseError
from calendrics._parsing._tokens._day_names import NameWord

_COUNTS_WITH_NO_WEEKDAY = Step("within"), Step("after"), Step("before")
_ONLY_OF_FEASTS = ("within", "octave", "quindene")
_OF_THE_ERA = {"nativity", "christ", "lord", "our"}
_MOST_WEEKS_IN_A_MONTH = 5
_PLAIN = Step("in")
_GOES_BACK = ("before", "eve", "second eve")


def roman_day(point: Point, captures: RomanDayCaptures, label: MonthAndDay) -> RomanDay:
    count = sum(captures.before_it) if captures.before_it else 1
    if captures.day_after:
        count = 0
    elif captures.before_it and count < 2:
        raise WrongParseError("the Roman count of days begins at 2, which is the day before")
    return RomanDay(count, point, captures.roman_month, label)


@attrs.define
class _Phrase:
    """The words of a feast day, sorted by the part that each plays."""

    words: list[NameWord] = attrs.Factory(list)  # of the feast's name, in their order
    in_name: Step = _PLAIN  # a weekday or a number that is part of it: Easter Monday
    counts: list[Step] = attrs.Factory(list)  # which stand before it, from the feast outwards
    closing: list[Step] = attrs.Factory(list)  # which follow it: the Eve of Christmas Eve
    has_day_word: bool = False
    begins_with_feast: bool = False  # "feast of"

    @property
    def table_words(self) -> set[str]:
        return {word.word for word in self.words}


def _phrase_of(in_order: Sequence[tuple[NamingField, NameWord | str | int]]) -> _Phrase:
    """Each step ends at a word such as "after". What follows the last one is the feast's name."""
    phrase, step = _Phrase(), Step("in")
    for field, value in in_order:
        if isinstance(value, NameWord):
            phrase.words.append(value)
        elif field == "feast_word":
            phrase.has_day_word = True
            if value == "feast" and phrase.table_words <= NEUTRAL:
                phrase.begins_with_feast = True
        elif isinstance(value, int) and field == "nth":  # it may come in parts: vicesima prima
            step = step._replace(nth=(step.nth or 0) + value)
        elif isinstance(value, int):
            step = _on_weekday(step, value, is_feria=field == "feria")
        elif phrase.words:
            phrase.closing.append(Step(value))
        else:
            phrase.counts.insert(0, step._replace(how=value))
            step = Step("in")
    if step.nth == 0:
        raise WrongParseError("Sundays and days are numbered from 1, and not from 0")
    if "week" in phrase.table_words:  # Thursday in Holy Week
        if step.weekday in (None, Weekday.SUNDAY):
            raise WrongParseError(
                "a week is not read, but for a weekday in Holy Week, Easter week or Whit week: "
                "count from a Sunday, as in 'Monday after the 1st Sunday in Lent'"
            )
        phrase.counts.insert(0, step._replace(how="within"))
        step = Step("in")
    phrase.in_name = step
    return phrase


def counted_day(month: int, captures: CountedDayCaptures, label: MonthAndDay) -> CountedDay:
    nth = captures.which_in_month
    if nth != LAST and not 1 <= nth <= _MOST_WEEKS_IN_A_MONTH:
        raise WrongParseError("no month has a weekday {} times", nth)
    return CountedDay(nth, captures.counted_weekday, month, label)


def feast_day(captures: FeastCaptures, label: MonthAndDay) -> FeastDay:
    phrase = _phrase_of(captures.naming)
    phrase.has_day_word |= captures.numbers_its_days
    in_name, steps = phrase.in_name, phrase.closing + phrase.counts
    # The German Abend is a feast's eve, but the evening of a day: "am Abend des Ostersonntags".
    is_of_a_day = phrase.has_day_word or in_name != _PLAIN
    evening = "on" if is_of_a_day and phrase.counts and not phrase.closing else "eve"
    steps = [step._replace(how=evening) if step.how == "evening" else step for step in steps]
    if label.weekday is not None and steps and steps[-1] in _COUNTS_WITH_NO_WEEKDAY:
        raise WrongParseError("its weekday belongs to its count")

    weekday = label.weekday if in_name.weekday is None and not steps else in_name.weekday
    named = _feasts_named(phrase, weekday)
    editors_date = None
    if captures.feast_month and captures.feast_day is not None:
        editors_date = captures.feast_month, captures.feast_day
    # A date that must agree shows that a day is meant. But in "John Morrow (24 June)" the date
    # would agree with John, while Morrow is a surname.
    has_its_date = label.day or (editors_date and not phrase.closing)
    if not has_its_date:
        _check_is_meant_as_a_feast(phrase, named, weekday)
    is_its_own_sunday = captures.naming[-1] == ("on_day", Weekday.SUNDAY)  # Advent Sunday
    if not is_its_own_sunday and in_name.nth is None:
        _check_is_no_stretch(named, steps if weekday is None else [])

    is_bare = (
        not (steps or phrase.has_day_word)
        and in_name == Step("in")
        and label == MonthAndDay()
        and not editors_date
    )
    if in_name.weekday is None and phrase.has_day_word:
        in_name = in_name._replace(how="day of")
    feasts = [feast for feast, _ in named]
    if editors_date or (label.day and not steps):  # St John's Day, 27 December is the Evangelist's
        feasts += _other_feasts_of_the_saint(phrase)
    return FeastDay(
        feasts=tuple(dict.fromkeys(feasts)),
        steps=(in_name, *steps),
        label=label,
        is_only_a_name=is_bare,
        may_be_a_season=is_bare and any(name.may_be_a_season for _, name in named),
        may_be_the_era=is_bare and {"nativity"} < phrase.table_words - NEUTRAL <= _OF_THE_ERA,
        words=frozenset(phrase.table_words),
        is_latin=any(map(_is_latin, _main_words(phrase, named))),
        editors_date=editors_date,
    )


def _is_latin(word: NameWord) -> bool:
    """English has many saints' names in their Latin spelling: Barbara, Thomas."""
    if word.wording == "english" and word.word in PERSONS:
        return False
    return word.language == "la" or word.wording == "latin"


def _on_weekday(step: Step, number: int, *, is_feria: bool) -> Step:
    if not is_feria:
        return step._replace(weekday=number)
    if not 1 <= number <= 7:
        raise WrongParseError("there is no feria {}: they run from 1, Sunday, to 7", number)
    return step._replace(weekday=number - 1, is_feria=True)


def _check_is_no_stretch(named: list[tuple[Feast, Name]], steps: list[Step]) -> None:
    """A stretch may be counted from, but a long one only backwards: "before Lent"."""
    for _, name in named:
        is_counted_from = bool(steps) and (steps[0].how in _GOES_BACK or not name.is_long)
        if name.is_a_stretch and not is_counted_from:
            raise WrongParseError(
                "it names a stretch of days, and not which of them: "
                "count from one, as in 'Friday after the 2nd Sunday in Lent'"
            )


def _feasts_named(phrase: _Phrase, weekday: int | None) -> list[tuple[Feast, Name]]:
    """Return each feast that the words may mean, with the name of it that uses most of them."""
    words = phrase.table_words
    all_words = set(words)
    if weekday is not None:
        all_words.add(WEEKDAY_NAMES[weekday].lower())
    if phrase.has_day_word:
        all_words.add("day")
    named = [
        (feast, name)
        for word in sorted(words)
        for feast, name in NAMES_BY_FIRST_WORD.get(word, [])
        if all_words.issuperset(name.words) and words - NEUTRAL <= {*name.words, *feast.epithets}
    ]
    if not named:
        raise NoSuchFeastError(
            "no feast that is known has all its words: {}",
            ", ".join(sorted(words - {"possessive"})),
        )
    most = max(len(name.words) for _, name in named)
    return [(feast, name) for feast, name in named if len(name.words) == most]


def _other_feasts_of_the_saint(phrase: _Phrase) -> list[Feast]:
    """Return each feast with a name that has the text's one name, and more words."""
    words = phrase.table_words - NEUTRAL
    if len(words) > 1 or not words <= PERSONS:
        return []
    names = chain.from_iterable(NAMES_BY_FIRST_WORD.values())
    return [feast for feast, name in names if words < set(name.words)]


def _main_words(phrase: _Phrase, named: list[tuple[Feast, Name]]) -> list[NameWord]:
    """Return the words of the text that make up the name, without its epithets."""
    in_a_name = {word for _, name in named for word in name.words}
    return [word for word in phrase.words if word.word in in_a_name]


def _check_is_meant_as_a_feast(
    phrase: _Phrase, named: list[tuple[Feast, Name]], weekday: int | None
) -> None:
    """Refuse words that are more likely a person, a title or an everyday phrase."""
    words = _main_words(phrase, named)
    feast, name = max(named, key=lambda pair: pair[1].stands_alone)
    strength = words[0].strength if len(name.words) == 1 else Strength.WHOLE
    has_epithet = bool(phrase.table_words - {*name.words, "and", "of"})
    is_counted = bool(phrase.counts) or phrase.in_name.nth is not None
    is_latin = words[0].wording == "latin" and words[0].language == "la"
    if name.words[0] == "saint" and words[0].wording == "english":  # it is for "vendredi saint"
        raise UnknownWordError("it names no saint")

    # Beside a fixed feast a weekday is only a check, which one text in seven would pass.
    is_its_weekday = weekday is not None and (
        not isinstance(feast.rule, Fixed) or has_epithet or is_latin
    )
    is_a_day = is_counted or is_its_weekday or phrase.has_day_word or bool(phrase.closing)
    stands_alone = name.stands_alone and (strength is Strength.WHOLE or has_epithet)
    if len(name.words) == 1 and "st" in phrase.table_words and not is_latin:
        stands_alone = False  # SS Trinity is a ship, and St. Michaelis a church
    if not (is_a_day or stands_alone or name.is_a_stretch):  # a stretch has an error of its own
        raise UnknownWordError("a name alone is no day: add 'day' or 'feast' if that is meant")

    is_of_the_church = is_counted or has_epithet or is_latin or phrase.begins_with_feast
    if strength is Strength.EVERYDAY and not is_of_the_church:
        raise UnknownWordError(
            "its name is also an everyday word: write the feast's whole name if that is meant"
        )
    if not _is_surely_no_person(phrase, words, name):
        raise UnknownWordError(
            "its name may be a person's: write 'St' before it if the saint's day is meant"
        )


def _is_surely_no_person(phrase: _Phrase, words: list[NameWord], name: Name) -> bool:
    persons = [word for word in words if word.word in PERSONS]
    if not persons or phrase.begins_with_feast or _has_a_saints_title(phrase, persons[0]):
        return True
    if any(step.how in _ONLY_OF_FEASTS for step in phrase.counts):
        return True
    first = persons[0]
    if any(word.strength is Strength.EVERYDAY for word in words) and first.wording == "other":
        # "Mariä Geburt" and "Johannis Geburt" are feasts, and "Marias Geburtstag" is anybody's.
        is_of_a_saint = first.is_genitive and first.strength is not Strength.HALF
        return is_of_a_saint or first.word == "christ" or bool(phrase.counts)
    if first.wording == "english":
        if name.stands_alone:  # Mary and Christ are never called St
            return first.language == "la" or first.word in ("mary", "christ")
        is_counted = any(step.weekday is not None for step in phrase.counts)
        return is_counted and first.language == "la" and first.is_genitive
    return first.is_genitive or len(name.words) > 1 or len(persons) > 1 or bool(phrase.counts)


def _has_a_saints_title(phrase: _Phrase, person: NameWord) -> bool:
    """St stands before the name, since in "John S. Day" it is an initial."""
    index = phrase.words.index(person)
    before = {word.word for word in phrase.words[:index]}
    after = {word.word for word in phrase.words[index + 1 :]}
    return bool(before & {*HONORIFICS, "our"} or "possessive" in after or (before | after) & TITLES)
