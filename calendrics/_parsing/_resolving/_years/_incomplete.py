"""Years that `within` must complete: the 95 of 15 June 95, and a year that is not written."""

from abc import abstractmethod
from collections.abc import Iterator
from typing import ClassVar

import attrs

from calendrics._core._checks import MAX_YEAR, MIN_YEAR
from calendrics._customs._year_start import JANUARY
from calendrics._parsing._expressions import DateExpr, Decade, MonthAndDay, Run, YearExpr
from calendrics._parsing._options import Options
from calendrics._parsing._refusals import ImpossibleError, MayLackYearsError, WrongParseError
from calendrics._parsing._resolving._numbers import later_year
from calendrics._parsing._resolving._years._numbered import SecondYear, YearNumber
from calendrics._parsing._within import Within

_MOST_NAMED = 4  # years, in an error
_MOST_SEARCHED = 10_000  # years, which takes seconds for a feast
_ADVICE = ": write the year in full, or name fewer"


@attrs.frozen
class IncompleteYear(YearExpr):
    """It may be any of several years of `within`, and is read only if just one has the day."""

    within: Within
    # Whether a year is ruled out if it lacks the day, or has it on another weekday.
    is_picked_by_the_day: ClassVar[bool]

    def runs(self, expr: DateExpr, options: Options) -> Iterator[Run]:
        for year in self._possible_years(expr, options):
            for run in year.runs(expr, options):
                yield run._replace(year=year)

    @abstractmethod
    def _possible_years(self, expr: DateExpr, options: Options) -> Iterator[YearNumber]: ...

    @abstractmethod
    def why_several(self, years: list[int], *, has_more: bool) -> ImpossibleError | None:
        """Return the error for a day that these years have, or None to look for more years."""

    def completed(self, year: YearNumber) -> YearNumber:
        """Return the year that the text means, once the day has picked one."""
        return year


@attrs.frozen
class ShortYear(IncompleteYear):
    """The last two digits of a year."""

    is_picked_by_the_day = False  # a slip in the weekday must not move a date by a century

    digits: YearNumber
    second: str  # the 2 of 31/2
    second_as: SecondYear  # how that is joined
    has_apostrophe: bool
    stands_first: bool  # before the month
    may_end_a_range: bool  # of days: June 19-21

    def _possible_years(self, expr: DateExpr, options: Options) -> Iterator[YearNumber]:
        if options.other_count:
            raise ImpossibleError(
                "in this locale {:02} may end a year of the {} count, which is not supported: "
                "write our year in full",
                self.digits.number,
                options.other_count.name,
            )
        # A year that began in March, say, may be written as the one before or after ours.
        lowest, highest = self.within.first - 1, min(self.within.last + 1, MAX_YEAR)
        if isinstance(expr.days, Decade):
            lowest -= 9  # it is written as its first year
        lowest = max(lowest, 1)
        for number in range(lowest + (self.digits.number - lowest) % 100, highest + 1, 100):
            yield attrs.evolve(self.digits, number=number)

    def why_not_found(self, expr: DateExpr, options: Options) -> ImpossibleError:
        why = "no year that ends in {:02} is within {}"
        return ImpossibleError(why, self.digits.number, self.within)

    def why_several(self, years: list[int], *, has_more: bool) -> ImpossibleError:
        return ImpossibleError(
            "{:02} may be {} or {}, as both are within {}: "
            "name at most a hundred years, or write the year in full",
            self.digits.number,
            *years,
            self.within,
        )

    def completed(self, year: YearNumber) -> YearNumber:
        if not self.second:
            return year
        if len(self.second) > 2 or not (later := later_year(year.number, self.second)):
            raise WrongParseError("{} is no later year: write that end in full", self.second)
        return attrs.evolve(year, second=self.second_as._replace(number=later))


@attrs.frozen
class MissingYear(IncompleteYear):
    """No year at all. `within` counts our years, whatever the source's own start."""

    is_picked_by_the_day = True

    def _possible_years(self, expr: DateExpr, options: Options) -> Iterator[YearNumber]:
        month, day = expr.month or 0, expr.day or 0
        if isinstance(expr.days, MonthAndDay) and not (0 < month <= 12 and 0 < day <= 31):
            raise WrongParseError("it has no year, and is no day and month")
        margin = 1 if expr.marker else 0  # the other calendar's year begins on another day
        first = max(self.within.first - margin, MIN_YEAR)
        for number in range(first, min(self.within.last + margin, MAX_YEAR) + 1):
            if number > first + _MOST_SEARCHED:
                why = "it has no year, and {} are too many to search"
                raise MayLackYearsError(why + _ADVICE, self.within)
            yield YearNumber(number, start=JANUARY)

    def why_not_found(self, expr: DateExpr, options: Options) -> ImpossibleError:
        return ImpossibleError("it has no year, and none of {} had such a day", self.within)

    def why_several(self, years: list[int], *, has_more: bool) -> ImpossibleError | None:
        first, last = self.within
        if years == [first, first + 1] and last > first + 1:  # it is a day of every year
            why = "it has no year, and any of {} may be meant"
            return MayLackYearsError(why + _ADVICE, self.within)
        if has_more and len(years) <= _MOST_NAMED:
            return None
        named = [*map(str, years[:_MOST_NAMED])]
        if len(years) > _MOST_NAMED:
            named.append("a later one")
        why = "it has no year, and within {} that may be {}"
        return MayLackYearsError(why + _ADVICE, self.within, " or ".join(named))
