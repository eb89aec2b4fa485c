"""A regnal year such as 12 Edw. III, a session such as 3 & 4 Will. 4, or a whole reign."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from itertools import pairwise
from typing import NamedTuple

import attrs

from calendrics._core._errors import InvalidDateError
from calendrics._core._reform import BRITAIN, Reform, in_place
from calendrics._customs._dual_years import before_lady_day
from calendrics._customs._reigns import REIGN_BY_TITLE, REIGNS, RegnalRun, Reign
from calendrics._customs._year_start import JANUARY, YearStart
from calendrics._parsing._expressions import DateExpr, Run, YearExpr
from calendrics._parsing._options import Options
from calendrics._parsing._refusals import AmbiguousError, ImpossibleError, Problem, WrongParseError
from calendrics._parsing._resolving._years._indictions import why_not_in_indiction
from calendrics._parsing._resolving._years._markers import calendar_named
from calendrics._parsing._resolving._years._numbered import YearNumber
from calendrics._values._date import Date, count_of, date_at
from calendrics._values._periods import Extent, first_day, in_words, last_day

_SCOTLAND, _YEAR_OF_UNION = "GB-SCT", 1707
_ENGLAND = YearStart.of("England")
_READEPTION = 49, 1  # the year 49 of Henry VI was also the first of his return
_SHORTEST_WHOLE_YEAR = 360  # days


class Citation(NamedTuple):
    """Some years of one reign, as they are written."""

    numbers: tuple[int, ...] = ()  # with none, it is the whole reign
    name: str | None = None  # "edward", or None for "our reign"
    numeral: int | None = None


@attrs.frozen
class RegnalYear(YearExpr):
    """A year AD that is written beside it is a check, and picks the reign if the name does not."""

    may_be_the_feasts = False  # clerks changed the number on the very day

    citation: Citation
    year_ad: YearNumber | None = None
    indiction: int | None = None
    is_checked: bool = True

    def runs(self, expr: DateExpr, options: Options) -> Iterator[Run]:
        calendar = calendar_named(expr, options)
        for usual, *disputed in self._days_by_reign():
            problem = _why_not_in_this_place(usual, options.reform)
            yield self._run(usual, calendar)._replace(problem=problem)
            for other in disputed:
                why = AmbiguousError("its year is disputed, as {}: add the year AD", other.dispute)
                is_partial = other.last - other.first < _SHORTEST_WHOLE_YEAR
                run = self._run(other, calendar)
                yield run._replace(is_partial=is_partial, why_unclear=why, problem=problem)

    def why_not_found(self, expr: DateExpr, options: Options) -> Problem:
        usual, *_ = next(self._days_by_reign())
        why = f"that regnal year had no such day: it ran {_from_and_to(usual)}"
        reign, *others = _reigns_of(self.citation)
        if not others:
            why += f". The reign of {reign.title} is counted {reign.dates_text()}"
        return InvalidDateError(why)

    def why_not(self, days: Extent) -> ImpossibleError | None:
        if not self.is_checked:
            return None
        if self.year_ad and not _agrees_with(self.year_ad, days):
            second = self.year_ad.second
            written = f"{self.year_ad.number}/{second.number}" if second else self.year_ad.number
            meant = " to ".join(dict.fromkeys(map(in_words, days)))
            why = "its two years disagree: the regnal year gives {}, and the year AD is {}"
            return ImpossibleError(why, meant, written)
        return why_not_in_indiction(self.indiction, days)

    def as_two_years(self) -> tuple[RegnalYear, RegnalYear] | None:
        name, numbers = self.citation.name, self.citation.numbers
        if name == "philip and mary" or numbers == _READEPTION or len(numbers) != 2:
            return None
        earlier, later = (self.citation._replace(numbers=(number,)) for number in numbers)
        return attrs.evolve(self.as_lent(), citation=earlier), attrs.evolve(self, citation=later)

    def beside(self, lender: YearExpr) -> RegnalYear:
        """Michaelmas 12 to Michaelmas 13 Edw. III names its sovereign once."""
        if self.citation.name or not isinstance(lender, RegnalYear):
            return self
        return attrs.evolve(self, citation=lender.citation._replace(numbers=self.citation.numbers))

    def as_lent(self) -> RegnalYear:
        """The checks are for its own date, though the year AD still picks the reign."""
        return attrs.evolve(self, is_checked=False)

    def _run(self, days: RegnalRun, calendar: Reform) -> Run:
        first, stop = date_at(days.first, calendar), date_at(days.last + 1, calendar)
        first_label, stop_label = ((day.year, day.month, day.day) for day in (first, stop))
        return Run(first_label, stop_label, calendar, self)

    def _days_by_reign(self) -> Iterator[list[RegnalRun]]:
        """Yield the days for each reign that may be meant: the usual ones, then any disputed."""
        citation = self.citation
        if self.year_ad is None or len(_reigns_of(citation)) == 1:
            yield _days_of(_only_reign(citation), citation.numbers)
            return
        by_reign = []
        for reign in _reigns_of(citation):
            with suppress(InvalidDateError):  # another reign may have had that year
                by_reign.append(_days_of(reign, citation.numbers))
        yield from _near(self.year_ad, by_reign)


def _reigns_of(citation: Citation) -> list[Reign]:
    """Return each reign that has the written name and numeral."""
    name, numeral = citation.name, citation.numeral
    named = [reign for reign in REIGNS if name in (None, " and ".join(reign.names))]
    if numeral is None:
        return named
    numbered = [one for one in named if one.numeral == numeral and one.title.lower() != name]
    if not numbered:
        why = "no sovereign of England or Britain is called {} with the numeral {}"
        raise WrongParseError(why, (name or "").title(), numeral)
    return numbered


def _only_reign(citation: Citation) -> Reign:
    first, *others = _reigns_of(citation)
    if citation.name is None:
        raise WrongParseError("it does not say whose reign: add the name, or the year AD")
    if others and citation.name != "elizabeth":  # the second is always cited with her numeral
        why = "it may be any of {} to {}: add the sovereign's numeral, or the year AD"
        raise WrongParseError(why, first.title, others[-1].title)
    return first


def _days_of(reign: Reign, numbers: tuple[int, ...]) -> list[RegnalRun]:
    if not numbers:
        return [_whole(reign)]
    if reign.title == "Philip and Mary" and len(numbers) == 2:  # his number and hers
        return reign.runs_of(*numbers)
    if reign.title == "Henry VI" and numbers == _READEPTION:
        return reign.runs_of(49)
    if reign.title == "William and Mary" and numbers == (6, 7):  # a session that she died in
        return _joined([reign.runs_of(6), REIGN_BY_TITLE["William III"].runs_of(7)])
    return _joined([reign.runs_of(number) for number in numbers])


def _whole(reign: Reign) -> RegnalRun:
    last = REIGN_BY_TITLE["Philip and Mary"].last if reign.title == "Mary I" else reign.last
    if last is None:
        why = "the reign of {} has no last day: write 'from {}'"
        raise ImpossibleError(why, reign.title, in_words(reign.first))
    return RegnalRun(count_of(reign.first), count_of(last))


def _joined(years: list[list[RegnalRun]]) -> list[RegnalRun]:
    """Return one run from the first of the years to the last, and then all their disputed runs."""
    usual = [runs[0] for runs in years]
    if any(later.first <= earlier.first for earlier, later in pairwise(usual)):
        raise WrongParseError("its regnal years are not in order")
    disputed = [run for runs in years for run in runs[1:]]
    return [RegnalRun(usual[0].first, usual[-1].last), *disputed]


def _near(year_ad: YearNumber, by_reign: list[list[RegnalRun]]) -> list[list[RegnalRun]]:
    """Return the days of each reign that may hold a day of this year AD."""
    near = [runs for runs in by_reign if any(_agrees_with(year_ad, _extent(run)) for run in runs)]
    if not near:
        why = (
            "its two years disagree: no such regnal year of England or Britain fell in {}. "
            "Name the sovereign to see that year's days"
        )
        raise ImpossibleError(why, year_ad.number)
    return near


def _agrees_with(year_ad: YearNumber, days: Extent) -> bool:
    """Return whether the days may have that year AD, from January or from the source's start."""
    first, last = first_day(days.first), last_day(days.last)
    latest = year_ad.second.number if year_ad.second else year_ad.number
    takes_a_dual_year = first == last and before_lady_day((first.year, first.month, first.day))
    if takes_a_dual_year and latest == year_ad.number + 1:
        return first.year == latest
    return any(
        start.year_of(first) <= latest and year_ad.number <= start.year_of(last)
        for start in (JANUARY, year_ad.start or _ENGLAND)
    )


def _why_not_in_this_place(days: RegnalRun, place: Reform) -> ImpossibleError | None:
    if place != BRITAIN:
        why = "the reigns are England's and Britain's, so they are not read {}: write the year AD"
        return ImpossibleError(why, in_place(place))
    if place.code == _SCOTLAND and days.last < count_of(Date(_YEAR_OF_UNION, 1, 1)):
        why = "Scotland counted its own reigns until {}, and they are not read: write the year AD"
        return ImpossibleError(why, _YEAR_OF_UNION)
    return None


def _extent(days: RegnalRun) -> Extent:
    return Extent(date_at(days.first, BRITAIN), date_at(days.last, BRITAIN))


def _from_and_to(days: RegnalRun) -> str:
    first, last = _extent(days)
    return f"from {in_words(first)} to {in_words(last)}"
