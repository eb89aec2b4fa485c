"""From a date's candidates to the days that it means.

Each step drops the candidates that the rest of the text, or the caller, rules out. Nothing is
preferred: the answer covers all that are left, and says why they are not one day.
"""

from typing import NamedTuple

import attrs

from calendrics._core._checks import as_month_number
from calendrics._core._errors import InvalidDateError
from calendrics._core._labels import label_text
from calendrics._customs._year_start import turn_of
from calendrics._parsing._expressions import (
    Century,
    DateExpr,
    MonthAndDay,
    NamedDay,
    OtherDay,
    PartOfYear,
)
from calendrics._parsing._options import Options
from calendrics._parsing._refusals import (
    AmbiguousError,
    ImpossibleError,
    OutOfRangeError,
    Problem,
    WrongParseError,
)
from calendrics._parsing._resolving._candidates import Candidate, candidates_of, of_best_rank
from calendrics._parsing._resolving._days._other_calendars import extent_in_other_calendar
from calendrics._parsing._resolving._years._centuries import century_named_by
from calendrics._parsing._resolving._years._numbered import YearNumber, year_number_of
from calendrics._parsing._within import Within
from calendrics._values._date import Date
from calendrics._values._month import Month
from calendrics._values._periods import Extent, Period, cover, first_day, identity, in_words
from calendrics._values._year import Year


class Resolved(NamedTuple):
    """The days that one date may mean."""

    extent: Extent
    why_not_one_day: Problem | None = None  # if it is written as a day, and is more than one


class _Possible(NamedTuple):
    """A candidate whose days existed."""

    extent: Extent
    candidate: Candidate


def resolve(expr: DateExpr, options: Options) -> Resolved:
    """Return the days that a date means, or raise the problem that rules all of them out."""
    if period := _plain_period(expr, options):
        return Resolved(Extent(period, period))
    if isinstance(expr.days, OtherDay):
        if expr.era or expr.marker:  # which another date lent it
            why = "the {} calendar takes no era, marker or season"
            raise WrongParseError(why, expr.days.calendar.title())
        year = year_number_of(expr).number
        resolved = Resolved(extent_in_other_calendar(year, expr.days, options.reform))
    else:
        _check_month_is_not_zero(expr)
        resolved = narrowed(list(candidates_of(expr, options)), expr, options)
    if century := _as_part_of_a_century(expr, options):
        return Resolved(cover(*resolved.extent, *resolve(century, options).extent))
    if expr.day == 0:  # as databases write 1922-02-00
        return Resolved(resolved.extent, _why_day_is_unknown(expr, resolved.extent))
    return resolved


def _check_month_is_not_zero(expr: DateExpr) -> None:
    """Raise the usual error for the month of "1922-00", which would fall in no run of days."""
    if expr.month == 0 and expr.day is None:
        as_month_number(expr.month)


def _plain_period(expr: DateExpr, options: Options) -> Period | None:
    """Return a day, month or year that only the calendar bears on, and that so has one candidate.

    This is a shortcut for the ranges in the benchmark's parse_when, such as "1965 Apr. - June".
    """
    year, label = expr.year, expr.days
    if expr.marker or not isinstance(year, YearNumber) or not isinstance(label, MonthAndDay):
        return None
    if year.start or year.second or year.era or year.indiction is not None or year.number <= 0:
        return None
    if label.weekday is not None or label.easter or 0 in (label.month, label.day):
        return None
    if label.month is None:
        return Year(year.number, options.reform)
    if label.day is None:
        return Month(year.number, label.month, options.reform)
    return Date(year.number, label.month, label.day, options.reform)


def _as_part_of_a_century(expr: DateExpr, options: Options) -> DateExpr | None:
    """Return the second meaning of a text such as "fine del 1700", if it has one."""
    year, part = expr.year, expr.days
    if not (isinstance(part, PartOfYear) and part.may_be_of_a_century):
        return None
    if not isinstance(year, YearNumber) or year.second:
        return None
    number = century_named_by(year.number, year.era, options.language.code)
    if number is None:
        return None
    return DateExpr(attrs.evolve(year, number=number), Century(part.portion), expr.marker)


def narrowed(candidates: list[Candidate], expr: DateExpr, options: Options) -> Resolved:
    """Return the days that are left of the candidates, or raise the problem if none are."""
    if not candidates:
        assert expr.year is not None  # or `candidates_of` would have raised
        raise expr.year.why_not_found(expr, options)
    possible = _possible(of_best_rank(candidates))
    label = expr.label
    if label.easter:
        possible = _on_side_of_easter(possible, label.easter, options)
    if label.month and isinstance(expr.days, NamedDay):
        possible = _with_label(possible, label)
    if len(possible) > 1 and options.within and not _may_be_a_range(expr):
        possible = _inside(options.within, possible, options)
    return _covered(_on_the_weekday(possible), expr, options)


def _possible(candidates: list[Candidate]) -> list[_Possible]:
    possible, problems = [], []
    for candidate in candidates:
        if isinstance(candidate.days, Extent):
            possible.append(_Possible(candidate.days, candidate))
        else:
            problems.append(candidate.days)
    if possible:
        return possible
    run = candidates[0].run
    if run.why_unclear and run.year.may_be_a_range and isinstance(problems[0], InvalidDateError):
        raise OutOfRangeError("{}. Also, {}", problems[0], run.why_unclear)  # 29 Feb 1799/1800
    raise problems[0]


def _on_side_of_easter(possible: list[_Possible], side: str, options: Options) -> list[_Possible]:
    """A year from Easter to Easter had some days twice, so its writers added "before Easter"."""
    if options.start is None or options.start.style != "easter":
        why = "'{} Easter' shows a year that began at Easter: pass {from_easter}"
        raise ImpossibleError(why, side)
    problems, kept = [], []
    for one in possible:
        date = first_day(one.extent.first)
        sunday = turn_of(options.start, date.year, date.reform)
        if (one.candidate.occurrence.first < sunday) == (side == "before"):
            kept.append(one)
        else:
            problems.append(
                ImpossibleError("{} was not {} Easter, {}", date, side, label_text(*sunday))
            )
    if not kept:
        raise problems[0]
    return kept


def _with_label(possible: list[_Possible], label: MonthAndDay) -> list[_Possible]:
    """A month or a day of the month that is written beside a named day must agree with it."""
    kept = []
    for one in possible:
        _, month, day = one.candidate.occurrence.first
        if month == label.month and label.day in (day, None):
            kept.append(one)
    if not kept:
        days = dict.fromkeys(in_words(one.extent.first) for one in possible)
        raise ImpossibleError("its two dates disagree: that day was {}", " or ".join(days))
    return kept


def _may_be_a_range(expr: DateExpr) -> bool:
    """Return whether the text may mean all of its candidates, as "May 1700/05" may."""
    is_named = isinstance(expr.days, NamedDay)
    return expr.year is not None and expr.year.may_be_a_range and not is_named


def _inside(within: Within, possible: list[_Possible], options: Options) -> list[_Possible]:
    inside = [one for one in possible if within.shares_a_day(one.extent, options.reform)]
    return inside or possible[:1]  # which the clause then reports as outside


def _on_the_weekday(possible: list[_Possible]) -> list[_Possible]:
    """The weekday must fit a candidate. It picks a feast, but no year, since it may be a slip."""
    occurrences = [one.candidate.occurrence for one in possible]
    rules = {one.rule for one in occurrences if one.wrong_weekday is None}
    if not rules and (problem := occurrences[0].wrong_weekday):
        raise problem
    return [one for one in possible if one.candidate.occurrence.rule in rules]


def _covered(possible: list[_Possible], expr: DateExpr, options: Options) -> Resolved:
    if len(possible) == 1:
        return Resolved(possible[0].extent)
    by_days: dict[object, _Possible] = {}
    for one in possible:
        by_days.setdefault((identity(one.extent.first), identity(one.extent.last)), one)
    distinct = list(by_days.values())
    if len(distinct) == 1:
        return Resolved(distinct[0].extent)
    why = _why_several(distinct, expr, options)
    if not isinstance(why, AmbiguousError):
        raise why
    return Resolved(cover(*(period for one in distinct for period in one.extent)), why)


def _why_several(possible: list[_Possible], expr: DateExpr, options: Options) -> ImpossibleError:
    for one in possible:
        if why_unclear := one.candidate.run.why_unclear:
            return why_unclear
    feasts = {first_day(one.extent.first): one.candidate.occurrence.feast for one in possible}
    first, last = min(feasts), max(feasts)
    if len(set(feasts.values())) > 1:
        choices = " or ".join(f'"{feasts[day]}" ({in_words(day)})' for day in sorted(feasts))
        return AmbiguousError("it may be {}: add an epithet or the day of the month", choices)
    if not isinstance(expr.days, MonthAndDay):
        why = "it may be {} or {}" if len(feasts) == 2 else "it may be any day from {} to {}"
        return AmbiguousError(why + ": add the day of the month", in_words(first), in_words(last))
    why = "that year had the day twice, so this may be {} or {}"
    if options.start and options.start.style == "easter":
        why += ": add 'after Easter' for the first or 'before Easter' for the second"
    elif not isinstance(expr.year, YearNumber):
        why += ": add the year AD"
    return AmbiguousError(why, first, last)


def _why_day_is_unknown(expr: DateExpr, extent: Extent) -> Problem:
    if blank := expr.label.blank:
        return AmbiguousError("its {} is unknown", blank)
    if isinstance(expr.days, MonthAndDay):
        try:
            Date(extent.first.year, expr.month or 0, 0, extent.first.reform)
        except InvalidDateError as problem:
            return problem
    return InvalidDateError("day 0 is out of range: the days of a month are counted from 1")
