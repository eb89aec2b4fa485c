"""From the first and last period that a text may mean, to its `When`."""

from calendrics._parsing._refusals import RefusalError
from calendrics._values._periods import Period, counts_of, first_day, in_words, last_day
from calendrics._values._when import Doubt, Kind, When, unchecked_when

Ends = tuple[Period, Period]  # often the same one twice


def cover(*periods: Period) -> Ends:
    return min(periods, key=first_day), max(periods, key=last_day)


def in_order(first: Ends, last: Ends) -> Ends:
    if counts_of(last[1])[-1] < counts_of(first[0])[0]:
        raise RefusalError(
            f"the range runs backwards: {in_words(last[1])} is before {in_words(first[0])}"
        )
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
    return unchecked_when(last if kind in ("before", "to") else first, kind, doubt, phrase)
