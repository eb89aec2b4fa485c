"""From the words of a named day to the feasts that they call, and the steps from there."""

from collections.abc import Sequence
from typing import Any

from calendrics._core._weekday_enum import WEEKDAY_NAMES, Weekday
from calendrics._languages._feasts import CALLS_BY_FIRST_WORD, Call, Feast
from calendrics._languages._feasts._table import NEUTRAL
from calendrics._parsing._ends import LAST, FeastDay, Label, RomanDay, Step
from calendrics._parsing._forms._fields import NamingField, Said
from calendrics._parsing._refusals import MisfitError, UnknownWordError

_COUNTS_WITH_NO_WEEKDAY = Step("within"), Step("after"), Step("before")


def roman_day(said: Said, label: Label) -> RomanDay:
    count = sum(said.get("before_it", (1,)))
    if "before_it" in said and count < 2:
        raise MisfitError("the Roman count of days begins at 2, which is the day before")
    return RomanDay(count, said["point"], said["roman_month"], label)


def feast_day(said: Said, label: Label) -> FeastDay:
    """Each step ends at a word such as "after". What follows the last one is the feast's name."""
    steps: list[Step] = []
    step, words, has_day_word = Step("in"), set(), "numbers_its_days" in said
    in_order: Sequence[tuple[NamingField, Any]] = said["naming"]
    for field, value in in_order:
        if field == "name":
            words.add(value)
        elif field == "feast_word":
            has_day_word = True
        elif field == "nth" and not value:  # the word "last"
            step = step._replace(nth=LAST)
        elif field == "nth":  # it may come in parts: vicesima prima
            step = step._replace(nth=(step.nth or 0) + value)
        elif field in ("on_day", "feria"):
            step = _on_weekday(step, value, is_feria=field == "feria")
        elif words:  # it follows the name: Christmas Eve
            steps.insert(0, Step(value))
        else:
            steps.insert(0, step._replace(how=value))
            step = Step("in")

    if "week" in words:  # Thursday in Holy Week
        if not step.weekday:
            raise MisfitError("a week is not read: name one of its weekdays")
        steps.insert(0, step._replace(how="within"))
        step = Step("in")
    if label.weekday is not None and steps and steps[-1] in _COUNTS_WITH_NO_WEEKDAY:
        raise MisfitError("its weekday belongs to its count")

    is_bare = not (steps or has_day_word) and step == Step("in") and label == Label()
    weekday = label.weekday if step.weekday is None and not steps else step.weekday
    called = _feasts_called(words, weekday, is_bare=is_bare)
    is_only_counted_from = bool(steps) and weekday is None
    is_its_own_sunday = in_order[-1] == ("on_day", Weekday.SUNDAY)  # Advent Sunday
    if not (is_only_counted_from or is_its_own_sunday or step.nth is not None):
        _check_is_no_stretch(called)
    if step.weekday is None and has_day_word:
        step = step._replace(how="day of")
    may_be_a_season = is_bare and any(call.may_be_a_season for _, call in called)
    return FeastDay(tuple(feast for feast, _ in called), (step, *steps), label, may_be_a_season)


def _on_weekday(step: Step, number: int, *, is_feria: bool) -> Step:
    if not is_feria:
        return step._replace(weekday=number)
    if not 1 <= number <= 7:
        raise MisfitError("there is no feria {}: they run from 1, Sunday, to 7", number)
    return step._replace(weekday=number - 1, is_feria=True)


def _check_is_no_stretch(called: list[tuple[Feast, Call]]) -> None:
    if any(call.is_a_stretch for _, call in called):
        raise MisfitError(
            "it names a stretch of days, and not which of them: "
            "count from one, as in 'Friday after the 2nd Sunday in Lent'"
        )


def _feasts_called(
    words: set[str], weekday: int | None, *, is_bare: bool
) -> list[tuple[Feast, Call]]:
    with_weekday = words if weekday is None else {*words, WEEKDAY_NAMES[weekday].lower()}
    called = [
        (feast, call)
        for word in sorted(words)
        for feast, call in CALLS_BY_FIRST_WORD.get(word, [])
        if with_weekday.issuperset(call.words) and words - NEUTRAL <= {*call.words, *feast.epithets}
    ]
    if not called:
        raise MisfitError("no feast that is known has all its words: {}", ", ".join(sorted(words)))
    most = max(len(call.words) for _, call in called)
    called = [(feast, call) for feast, call in called if len(call.words) == most]
    if is_bare and not any(call.stands_alone for _, call in called):
        raise UnknownWordError("a name alone is no day: add 'day' or 'feast' if that is meant")
    return called
