"""Parses that are wrong whatever their numbers are. This is worked out once for each shape."""

from itertools import pairwise

from calendrics._parsing._grammar._parses import DateParse, Parse
from calendrics._parsing._grammar._passing import is_bracket
from calendrics._parsing._grammar._problems import NO_DAY, PROBLEMS_WITHIN
from calendrics._parsing._refusals import ImpossibleError, WrongParseError
from calendrics._parsing._tokens._kinds import Kinds, Shape

_WORDS_FOR_YEARS = "STRETCH", "THE_YEARS", "ANNO"
_INITIALS = "its two letters may be initials: take them out"


def why_wrong(parse: Parse, shape: Shape, *, has_within: bool) -> ImpossibleError | None:
    if parse.problem == NO_DAY:
        return WrongParseError(NO_DAY)  # its month may be a saint: die Marci
    if parse.problem:
        why = PROBLEMS_WITHIN.get(parse.problem, parse.problem) if has_within else parse.problem
        return ImpossibleError(why)
    if parse.lacks_year and parse.main.dates[0].notes.dashed:
        return WrongParseError("it has no year, and its numbers may be two days: name the month")
    if _closes_with_initials(parse, shape):
        return WrongParseError(_INITIALS)
    if _skips_an_aside(parse, shape):
        return WrongParseError("a word such as 'next' belongs only to a named day: take it out")
    of_gloss = _why_dates_are_wrong(parse.gloss.dates, shape) if parse.gloss else None
    return _why_dates_are_wrong(parse.main.dates, shape) or of_gloss


def _why_no_month_or_day(date: DateParse, shape: Shape) -> WrongParseError | None:
    """Return an error if the date's month or day is more likely a size or an age."""
    has_no_full_year = date.notes.lacks_year or date.notes.lacks_century
    for field, index, kind in date.sources:
        if (
            field == "month"
            and kind == "ROMAN_MONTH"
            and has_no_full_year
            and _is_times(shape, index)
        ):
            return WrongParseError(
                "its letter may be no month: name the month, and the year in full"
            )
        if field == "day" and kind == "SHORT" and _is_an_age_after_a_name(shape, index):
            return WrongParseError("its number may be an age, and its month a name")
    return None


def _is_times(shape: Shape, index: int) -> bool:
    """Return whether the token is like the x of "2x" or "8 x 10". That of "8.x.10" is October."""
    if "LETTER" not in shape[index]:
        return False
    is_spaced = all("SPACE" in _at(shape, index + step) for step in (-1, 1))
    is_capital = "LEADING_MONTH" in shape[index]
    return "SHORT" in _at(shape, index - 1) or (is_spaced and not is_capital)


def _is_an_age_after_a_name(shape: Shape, index: int) -> bool:
    """Return whether the number is like that of "June, 5 years, 1950" or "June at 21, 1975"."""
    # Each gap between two words is a token too, so the words are two indexes apart.
    two_words_before, word_before = _at(shape, index - 4), _at(shape, index - 2)
    follows_a_month = not two_words_before.isdisjoint(["MONTH", "LATIN_MONTH"])
    if follows_a_month and "LOCATIVE" in word_before:
        return True
    gap, word, next_gap = (_at(shape, index + step) for step in (1, 2, 3))
    return "SPACE" in gap and not word.isdisjoint(_WORDS_FOR_YEARS) and "COMMA" in next_gap


def _why_no_regnal_year(dates: tuple[DateParse, ...], shape: Shape) -> WrongParseError | None:
    sources = [source for date in dates for source in date.sources]
    numbers = [source.token for source in sources if source.field == "regnal_year"]
    if not numbers and all(source.field != "regnal_part" for source in sources):
        return None
    # The numbers after a name are a chapter, a verse or a scene: 1 John 4.8
    if any(
        field == "one" or (field == "month" and kind not in ("MONTH", "LATIN_MONTH", "MAY_DAY"))
        for field, _, kind in sources
    ):
        return WrongParseError("beside a regnal year, the month needs its name")
    for index in numbers:  # 1[2] Edw. III
        is_after_digits = is_bracket(_at(shape, index - 1)) and "NUMBER" in _at(shape, index - 2)
        if is_after_digits or "(" in _at(shape, index + 1):
            return WrongParseError("a bracket stands inside its regnal year: write that in full")
    return None


def _at(shape: Shape, index: int) -> Kinds:
    return shape[index] if 0 <= index < len(shape) else frozenset()


def _closes_with_initials(parse: Parse, shape: Shape) -> bool:
    """The German 1668, U. V. is not "and before", nor 1668, I. H. its first half."""
    words = [index for index, token in enumerate(shape) if token.isdisjoint(["PLAIN", "(", ")"])]
    if len(words) < 3 or not all("LETTER" in shape[index] for index in words[-2:]):
        return False
    fields = {source.field for source in parse.main.dates[-1].sources if source.token in words[-2:]}
    is_a_bound = parse.main.kind == "before" and not fields and "AND" in shape[words[-2]]
    return is_a_bound or (
        fields == {"numerator", "denominator"} and not parse.main.dates[-1].notes.unit
    )


def _skips_an_aside(parse: Parse, shape: Shape) -> bool:
    """Only a named day may skip a "next". "CAL next 1730" looks like one, but is none."""
    if not any("ASIDE" in token and "STRANGE" in token for token in shape):
        return False
    dates = parse.main.dates + (parse.gloss.dates if parse.gloss else ())
    return all(date.fields.isdisjoint(["name", "point", "easter"]) for date in dates)


def _why_dates_are_wrong(dates: tuple[DateParse, ...], shape: Shape) -> WrongParseError | None:
    if any(map(_has_a_month, dates)) and any(date.notes.lacks_its_noun for date in dates):
        # The XI of "pocz. XI - 3 XII 1850" is a month.
        return WrongParseError("one end has no year")
    if any(date.notes.needs_a_month and not _has_a_month(date) for date in dates):
        return WrongParseError("its two letters may be a mark of style only beside a month")
    for date in dates:
        if problem := _why_no_month_or_day(date, shape):
            return problem
    if problem := _why_no_regnal_year(dates, shape):
        return problem
    if any(map(_has_weekday_after_a_name, dates)):
        return WrongParseError("its weekday is part of the feast's name")
    if any(
        _is_numbered_by_a_word(date, shape) or _drops_a_roman_count(date, shape) for date in dates
    ):
        return WrongParseError("its Roman numeral may be a word such as 'in': write it in figures")
    if any(_is_an_age(date, shape) for date in dates):
        return WrongParseError("its number in brackets may be an age: take it out")
    if any(_is_a_marker(date, shape) for date in dates):
        return WrongParseError("its letter and 'st' may be a calendar marker: write O.S. if so")
    for before, date in pairwise(dates):
        is_listed = date.join.link == "comma"
        if is_listed and "year_parts" in before.fields and date.notes.roman_first:
            return WrongParseError("its last Roman numeral may be a month, or the end of the year")
        for one, other in ((before, date), (date, before)):
            is_whole = _has_a_month(other) or (is_listed and not other.notes.unit)
            if (
                is_whole
                and date.join.link in ("comma", "listed", "dash")
                and _is_two_letters(one, shape)
            ):
                return WrongParseError(_INITIALS)
    return None


def _is_an_age(date: DateParse, shape: Shape) -> bool:
    """The 21 of "8 January 2000 (21 years)" is not that day's other label."""
    if date.fields != {"day"} or date.notes.link != "double" or not date.has_no_notes_but("link"):
        return False
    word = _word_after(shape, date.sources[0].token)
    return "SUFFIX" in word and "DAY" not in word


def _is_a_marker(date: DateParse, shape: Shape) -> bool:
    """The "v. st." of "15 April 1650 (v. st.)" is the old style, and not the 5th."""
    return date.notes.link == "double" and any(
        field == "day" and "LETTER" in shape[index] and "STILO" in _word_after(shape, index)
        for field, index, _ in date.sources
    )


def _word_after(shape: Shape, index: int) -> Kinds:
    return next((token for token in shape[index + 1 :] if "PLAIN" not in token), frozenset())


def _has_weekday_after_a_name(date: DateParse) -> bool:
    """The second Monday of "Monday after Easter Monday" is no check on the first."""
    fields = [source.field for source in date.sources]
    return ("name", "weekday") in pairwise(fields)


def _is_numbered_by_a_word(date: DateParse, shape: Shape) -> bool:
    """The Danish "i advent" is not its first Sunday, though "I. Advent" and "Dom. I Adv." are."""
    for field, index, _ in date.sources:
        if field == "nth" and "FILLER" in shape[index] and not _follows_dominica(shape, index):
            next_two = shape[index + 1 : index + 3]
            return any("SPACE" in gap and "NAME" in word for gap, word in pairwise(next_two))
    return False


def _drops_a_roman_count(date: DateParse, shape: Shape) -> bool:
    """The V of "V. Kal." and "Dom. V Trin." is 5: not the German "vor", nor the French "vers"."""
    fields = {source.token: source.field for source in date.sources}
    naming = [index for index, field in fields.items() if field in ("name", "on_day", "point")]
    if not naming:
        return False
    first = min(naming)
    counts = [index for index in range(first, max(naming)) if _follows_dominica(shape, index)]
    takes_a_count = fields[first] != "name" or "HAS_SUNDAYS" in shape[first]
    before = _index_of_word_before(shape, first)
    if takes_a_count and before is not None:
        counts.append(before)
    return any(_is_no_number(shape, index, fields.get(index)) for index in counts)


def _is_no_number(shape: Shape, index: int, field: str | None) -> bool:
    """Whether a lone I, V or X stands there, and was taken for a word that it cannot be."""
    if not {"ROMAN", "LETTER"} <= shape[index] or field in ("nth", "before_it", "day", "month"):
        return False
    is_a_link = "AND" in shape[index]  # the Polish i
    is_cut_from_vor = field == "counted" and "STOP" in shape[index + 1]  # Dom. v. Pfingsten
    return not (is_a_link or is_cut_from_vor)


def _follows_dominica(shape: Shape, index: int) -> bool:
    before = _index_of_word_before(shape, index)
    return before is not None and "LATIN_SUNDAY" in shape[before]


def _index_of_word_before(shape: Shape, index: int) -> int | None:
    for earlier in reversed(range(index)):
        if shape[earlier].isdisjoint(["PLAIN", "ASIDE"]):
            return earlier
    return None


def _has_a_month(date: DateParse) -> bool:
    return not date.fields.isdisjoint(
        ["month", "one", "eight_digits", "month_from_march", "name", "point", "counted_month"]
    )


def _is_two_letters(date: DateParse, shape: Shape) -> bool:
    """As the century S. V. is, the year M. V. and the day C. I."""
    is_only_a_number = date.fields <= {"day", "year", "year_parts"}
    if not (is_only_a_number and date.has_no_notes_but("link", "takes", "unit", "abridged")):
        return False
    indexes = [source.token for source in date.sources]
    if not indexes or not all("LETTER" in shape[index] for index in indexes):
        return False
    two_away = [indexes[0] + step for step in (-2, 2) if 0 <= indexes[0] + step < len(shape)]
    return len(indexes) <= 2 and any("LETTER" in shape[index] for index in two_away)
