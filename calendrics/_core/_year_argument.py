"""The `year` and `reform` of a function that also takes a `Year`, which has both."""

from typing import TYPE_CHECKING, SupportsIndex

import attrs

from calendrics._core._checks import as_year
from calendrics._core._errors import CalendarError
from calendrics._core._reform import BRITAIN, Reform

# Britain's, but an object of its own, so that a caller who names BRITAIN can be told apart.
UNSTATED = attrs.evolve(BRITAIN)


class YearWithReform:
    """`Year`, as far as this layer can know it."""

    __slots__ = ()

    if TYPE_CHECKING:

        @property
        def year(self) -> int: ...
        @property
        def reform(self) -> Reform: ...


YearLike = SupportsIndex | YearWithReform


def year_and_reform(year: YearLike, reform: Reform | str) -> tuple[int, Reform]:
    if not isinstance(year, YearWithReform):
        return as_year(year), BRITAIN if reform is UNSTATED else Reform.of(reform)
    if reform is not UNSTATED and Reform.of(reform) != year.reform:
        raise CalendarError(
            f"{year!r} has the reform of {year.reform}, not of {Reform.of(reform)}: "
            "leave out the reform, or pass the year's number"
        )
    return year.year, year.reform
