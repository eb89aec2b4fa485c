"""From the first and last period that a text may mean, to its `When`."""

from calendrics._parsing._refusals import RefusalError
from calendrics._values._periods import Period, first_day, last_day, why_backwards
from calendrics._values._when import OPEN_AT_THE_START, Doubt, Kind, When, unchecked_when

Ends = tuple[Period, Period]  # often the same one twice


def cover(*periods: Period) -> Ends:
    return min(periods, key=first_day), max(periods, key=last_day)


def in_order(first: Ends, last: Ends) -> Ends:
    if fault := why_backwards(first[0], last[1]):
        raise RefusalError(fault)
    return first[0], last[1]


def when_of(
    kind: Kind, ends: Ends, has_end: bool = False, doubt: Doubt | None = None, phrase: str = ""
) -> When:
    """Each kind takes the ends that it needs: before the 1850s is before 1859."""
    first, last = ends
    if kind == "on" and (has_end or first is not last):
        kind = "between"
    if kind == "between" or (kind == "from" and has_end):
        return When(first, kind, last, doubt=doubt, phrase=phrase)
    return unchecked_when(last if kind in OPEN_AT_THE_START else first, kind, doubt, phrase)
