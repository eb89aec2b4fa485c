"""The days that a feast or a Roman day means, in a year as its source wrote it."""

from collections.abc import Callable
from contextlib import suppress
from typing import NamedTuple

import attrs

from calendrics._core._errors import InvalidDateError
from calendrics._core._reform import Reform
from calendrics._core._weekday_enum import WEEKDAYS, Weekday
from calendrics._customs import _church_year as rules
from calendrics._customs._feasts import Feast
from calendrics._customs._feasts._kept import rules_kept, why_not_kept
from calendrics._customs._roman_days import roman_days
from calendrics._customs._year_start import JANUARY, years_near
from calendrics._languages._words import LAST
from calendrics._parsing._expressions import DateExpr, FeastDay, MonthAndDay, RomanDay, Step
from calendrics._parsing._options import Options
from calendrics._parsing._refusals import AmbiguousError, ImpossibleError, Problem, WrongParseError
from calendrics._parsing._resolving._days import (
    in_our_year,
    is_only_our_year,
    periods_of,
    reform_of,
)
from calendrics._values._date import Date, count_of, date_at
from calendrics._values._periods import Extent, in_words

_DAYS_ON = {"second eve": -2, "eve": -1, "on": 0, "morrow": 1, "octave": 7, "quindene": 14}
_KEPT_FOR_DAYS = rules.EASTER, rules.PENTECOST, rules.CHRISTMAS  # so they have a second day
_MOST_DAYS, _MOST_WEEKS = 4, 9  # that people count from a feast
_FEW_DAYS_ARE_COUNTED = "only the first days of Christmas, Easter and Pentecost are counted"


class _Reading(NamedTuple):
    day: Date
    counted_from: Date  # the text may have this day's year: the Friday after Christmas
    name: str = ""  # of its feast
    rule: rules.Rule | None = None  # by which that feast fell
    misfit: tuple[Date, int] | None = None  # a day on the way, and the weekday that it is not


def span_of_roman_day(expr: DateExpr, roman: RomanDay, options: Options) -> Extent:
    def readings_in(year: int, reform: Reform) -> list[_Reading]:
        days = roman_days(roman.days, roman.point, roman.month, year, reform)
        return [_Reading(day, day) for day in days]

    return _span(expr, roman.label, [readings_in], options)


def span_of_feast_day(expr: DateExpr, named: FeastDay, options: Options) -> Extent:
    def of_feast(feast: Feast) -> Callable[[int, Reform], list[_Reading]]:
        return lambda year, reform: _readings_of(
            feast, named, rules.ChurchYear(year, options.reform, reform)
        )

    return _span(expr, named.label, [*map(of_feast, named.feasts)], options)


def _span(
    expr: DateExpr,
    label: MonthAndDay,
    ways: list[Callable[[int, Reform], list[_Reading]]],
    options: Options,
) -> Extent:
    """Each way gives the days in one year of ours. Those count that would have the text's year."""
    if is_only_our_year(expr, options):
        expr = in_our_year(expr)
    reform, years = reform_of(expr, options), _years_meant(expr)
    any_reading = attrs.evolve(options, wants_a_day=False, within=None)
    readings: list[_Reading] = []
    problems: list[Problem] = []
    for year in sorted({meant + step for meant in years for step in (-1, 0, 1)}):
        for readings_in in ways:
            try:
                for reading in readings_in(year, reform):
                    days = {reading.day, reading.counted_from}
                    if any(_has_its_year(day, expr, label, any_reading) for day in days):
                        readings.append(reading)
            except (ImpossibleError, InvalidDateError) as problem:
                if year in years:
                    problems.append(problem)
    if not readings:
        raise problems[0] if problems else ImpossibleError("the year so numbered had no such day")
    return _one_or_all(_that_fit(readings, label, options), options)


def _years_meant(expr: DateExpr) -> set[int]:
    year = expr.full_year
    written = [year, year._replace(number=year.second.number)] if year.second else [year]
    return {ours for one in written for ours in years_near(year.start or JANUARY, one.signed)}


def _has_its_year(day: Date, expr: DateExpr, label: MonthAndDay, options: Options) -> bool:
    """Whether the day's own label, with the text's year and marks, could mean it."""
    with suppress(InvalidDateError):
        as_label = DateExpr(
            expr.year, MonthAndDay(day.month, day.day, easter=label.easter), expr.marker
        )
        return day in periods_of(as_label, options)
    return False


def _that_fit(readings: list[_Reading], label: MonthAndDay, options: Options) -> list[_Reading]:
    """A day of the month and `within` pick a reading. A weekday picks a feast, but no year."""
    if label.day:
        days = " or ".join(dict.fromkeys(in_words(one.day) for one in readings))
        written = label.month, label.day
        readings = [one for one in readings if (one.day.month, one.day.day) == written]
        if not readings:
            raise ImpossibleError("its two dates disagree: that day was {}", days)
    if within := options.within:
        inside = [
            one for one in readings if within.shares_a_day(Extent(one.day, one.day), options.reform)
        ]
        readings = inside or readings[:1]  # the caller's own check then names it
    misfits = [one.misfit or _misfit(one.day, label.weekday) for one in readings]
    if misfits[0] and all(misfits):
        day, weekday = misfits[0]
        raise ImpossibleError(
            "{} was a {}, not a {}", in_words(day), day.weekday, WEEKDAYS[weekday]
        )
    rules_that_fit = {one.rule for one, misfit in zip(readings, misfits, strict=True) if not misfit}
    return [one for one in readings if one.rule in rules_that_fit]


def _misfit(day: Date, weekday: int | None) -> tuple[Date, int] | None:
    return None if weekday is None or day.weekday == weekday else (day, weekday)


def _one_or_all(readings: list[_Reading], options: Options) -> Extent:
    names = {one.day: one.name for one in readings}
    first, last = min(names), max(names)
    if first == last:
        return Extent(first, first)
    if not options.wants_a_day:
        return Extent(first, last)
    if len(set(names.values())) > 1:
        choices = " or ".join(f'"{names[day]}" ({in_words(day)})' for day in sorted(names))
        raise AmbiguousError("it may be {}: add an epithet or the day of the month", choices)
    why = "it may be {} or {}" if len(names) == 2 else "it may be any day from {} to {}"
    raise AmbiguousError(why + ": add the day of the month", in_words(first), in_words(last))


def _readings_of(feast: Feast, named: FeastDay, year: rules.ChurchYear) -> list[_Reading]:
    """Return each day that the text may mean by this feast, as the place kept it in that year."""
    in_name, *counts = named.steps
    numbers_a_sunday = in_name.nth is not None and in_name.how == "in"
    if counts and in_name.nth is None and in_name.weekday in (None, Weekday.SUNDAY):
        is_a_sunday_after = counts[0].how == "after" and counts[0].weekday == Weekday.SUNDAY
        numbers_a_sunday = is_a_sunday_after and feast.rule in rules.SUNDAYS_AFTER
    is_western = named.is_latin or numbers_a_sunday
    faults = [why_not_kept(one, named.words, year, is_western=is_western) for one in named.feasts]
    if all(faults):
        calendar = date_at(year.count_of(feast.rule), year.calendar).calendar
        advice = f": write the day of the month, or pass {{{calendar}}} for the Western day"
        raise ImpossibleError(faults[0] + advice)
    if numbers_a_sunday and counts and in_name.nth is None and (nth := counts[0].nth):
        sunday = _numbered_sunday(feast.rule, nth, year)
        readings, counts = [_Reading(sunday, sunday, feast.title)], counts[1:]
    else:
        readings = [
            _Reading(day, day, feast.title, rule, _misfit(day, weekday))
            for rule in rules_kept(feast, named.words, year)
            for day, weekday in _days_named(feast.rule, rule, in_name, year)
        ]
    for step in counts:
        readings = [further for reading in readings for further in _stepped(reading, step)]
    return readings


def _days_named(
    usual: rules.Rule, rule: rules.Rule, step: Step, year: rules.ChurchYear
) -> list[tuple[Date, int | None]]:
    """Each with the weekday that it must have, if the name does not ensure that."""
    is_a_sunday = rules.is_always_a_sunday(usual)
    if is_a_sunday and isinstance(rule, rules.Fixed):  # Scotland's Whitsunday has no week
        is_the_day_itself = step.nth is None and step.weekday in (None, Weekday.SUNDAY)
        return [(year.day_of(rule), None)] if is_the_day_itself else []
    if step.how == "in" and step.nth is not None:
        return [(day, None) for day in _sundays_named(usual, step, step.nth, year)]
    feast = year.day_of(rule)
    if step.nth is not None:
        if rule not in _KEPT_FOR_DAYS or not 1 <= step.nth <= _MOST_DAYS:
            raise WrongParseError(_FEW_DAYS_ARE_COUNTED)
        return [(feast.add(days=step.nth - 1), None)]
    if step.is_feria and rule == rules.CHRISTMAS and step.weekday in (0, 1, 2):
        return [(feast.add(days=step.weekday), None)]  # as church books call its three days
    if not (step.weekday and is_a_sunday):
        return [(feast, step.weekday)]
    if step.weekday != Weekday.SATURDAY:
        return [(feast.add(days=step.weekday), None)]
    # A Sunday's Saturday is the day before. Of the great feasts, it may also end their week.
    days = (-1, 6) if rule in (rules.EASTER, rules.PENTECOST, rules.TRINITY) else (-1,)
    return [(feast.add(days=each), None) for each in days]


def _sundays_named(rule: rules.Rule, step: Step, nth: int, year: rules.ChurchYear) -> list[Date]:
    """Dom. 4. Trinit. is the fourth after it, and "3. Advent" the third in it."""
    if step.weekday is None and rule != rules.ADVENT:
        raise WrongParseError(f"its number needs the word 'Sunday', as {_FEW_DAYS_ARE_COUNTED}")
    if step.weekday or rule not in rules.SUNDAYS_AFTER | rules.SUNDAYS_IN:
        raise WrongParseError("Sundays are not numbered from that feast")
    sunday = _numbered_sunday(rule, nth, year)
    if rule in (rules.EASTER, rules.PENTECOST) and nth != LAST:  # the feast itself may be the first
        return [sunday.add(days=-7), sunday]
    return [sunday]


def _numbered_sunday(rule: rules.Rule, nth: int, year: rules.ChurchYear) -> Date:
    sundays = year.numbered_sundays(rule)
    if nth > len(sundays) or not sundays:
        raise InvalidDateError(
            f"Sunday {nth} is out of range: "
            f"the year {year.year} had only {len(sundays)} such Sundays"
        )
    return sundays[-1] if nth == LAST else sundays[nth - 1]


def _stepped(reading: _Reading, step: Step) -> list[_Reading]:
    count, reform = count_of(reading.day), reading.day.reform
    if step.how in _DAYS_ON:
        day = date_at(count + _DAYS_ON[step.how], reform)
        # An eve has its own year, even that of New Year's Day.
        has_own_year = _DAYS_ON[step.how] < 0 and reading.counted_from == reading.day
        counted_from = day if has_own_year else reading.counted_from
        return [
            reading._replace(
                day=day,
                counted_from=counted_from,
                misfit=reading.misfit or _misfit(day, step.weekday),
            )
        ]
    return [reading._replace(day=date_at(each, reform)) for each in _counts_from(count, step)]


def _counts_from(count: int, step: Step) -> list[int]:
    if step.weekday is None:
        if step.how == "within":
            return [*range(count, count + 8)]
        return [count + 1 if step.how == "after" else count - 1]  # the day after
    is_last_before = step.nth == LAST and step.how == "before"
    weeks = 0 if step.nth is None or is_last_before else step.nth - 1
    if weeks not in range(_MOST_WEEKS):
        raise WrongParseError("so many weeks are not counted from that feast")
    if step.how == "before":
        return [rules.weekday_before(count, step.weekday) - 7 * weeks]
    return [rules.weekday_after(count, step.weekday) + 7 * weeks]
