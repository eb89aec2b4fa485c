"""The `year` and `reform` of a function that also takes a `Year`, which has both."""

from typing import TYPE_CHECKING, SupportsIndex

from calendrics._core._checks import as_year
from calendrics._core._errors import CalendarError
from calendrics._core._reform import BRITAIN, Reform


class YearWithReform:
    """This base of `Year` lets the core recognise a `Year`, which it may not import."""

    __slots__ = ()

    if TYPE_CHECKING:

        @property
        def year(self) -> int: ...
        @property
        def reform(self) -> Reform: ...


YearLike = SupportsIndex | YearWithReform


def year_and_reform(year: YearLike, reform: Reform | str | None) -> tuple[int, Reform]:
    """Return the year's number and its reform, which defaults to a `Year`'s own or to Britain's."""
    if not isinstance(year, YearWithReform):
        return as_year(year), BRITAIN if reform is None else Reform.of(reform)
    place = year.reform if reform is None else Reform.of(reform)
    if place != year.reform:
        raise CalendarError(
            f"{year!r} has the reform of {year.reform}, not of {place}: "
            "leave out the reform, or pass the year's number"
        )
    return year.year, place  # the one that is named, as equal reforms may differ in their feasts
