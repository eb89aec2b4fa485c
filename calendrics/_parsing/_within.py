"""The `within` argument: the years that a source can have."""

from typing import NamedTuple

from calendrics._core._checks import MAX_YEAR, MIN_YEAR, as_int, shown, wrong_type
from calendrics._core._errors import CalendarError
from calendrics._core._reform import Reform
from calendrics._parsing._refusals import ImpossibleError
from calendrics._values._periods import Extent, first_count, in_words, last_count, year_in_words
from calendrics._values._year import Year


class Within(NamedTuple):
    """Our years, under the reform. Both count."""

    first: int
    last: int

    def has(self, year: int) -> bool:
        return self.first <= year <= self.last

    def shares_a_day(self, extent: Extent, reform: Reform) -> bool:
        begins, ends = extent
        if last_count(ends) < first_count(Year(self.first, reform)):
            return False
        return first_count(begins) <= last_count(Year(self.last, reform))

    def why_outside(self, extent: Extent, reform: Reform) -> ImpossibleError | None:
        if self.shares_a_day(extent, reform):
            return None
        begins, ends = map(in_words, extent)
        date = begins if begins == ends else f"{begins} to {ends}"
        return ImpossibleError("{} is not within {}", date, self)

    def __str__(self) -> str:
        return f"the years {year_in_words(self.first)} to {year_in_words(self.last)}"


def as_within(years: object) -> Within:
    if not isinstance(years, tuple | list) or len(years) != 2:
        raise wrong_type("within", "a first and a last year, such as (1880, 1979)", years)
    first, last = (as_int("each year of within", year) for year in years)
    if first > last:
        raise CalendarError(
            f"within is {shown(years)}, which runs backwards: put the earlier year first"
        )
    if first < MIN_YEAR or last > MAX_YEAR:
        raise CalendarError(
            f"within is {shown(years)}, but years run from {MIN_YEAR:,} to {MAX_YEAR:,}"
        )
    return Within(first, last)
