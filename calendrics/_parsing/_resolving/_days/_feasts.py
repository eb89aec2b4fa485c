"""A day that is named by a feast, or counted from one."""

from collections.abc import Iterator
from typing import NamedTuple

from calendrics._core._errors import InvalidDateError
from calendrics._core._reform import BRITAIN, JULIAN, Reform
from calendrics._core._weekday_enum import Weekday
from calendrics._customs import _church_year as rules
from calendrics._customs._feasts import Feast
from calendrics._customs._feasts._kept import rules_kept, why_not_kept
from calendrics._languages._words import LAST
from calendrics._parsing._expressions import FeastDay, Run, Step
from calendrics._parsing._refusals import ImpossibleError, UnknownWordError, WrongParseError
from calendrics._parsing._resolving._days._occurrences import Occurrence, failures_in, occurrence_on
from calendrics._parsing._resolving._weekdays import why_not_on
from calendrics._values._date import Date, count_of, date_at
from calendrics._values._periods import in_words

_DAYS_ON = {"second eve": -2, "eve": -1, "on": 0, "morrow": 1, "octave": 7, "quindene": 14}
_KEPT_FOR_DAYS = rules.EASTER, rules.PENTECOST, rules.CHRISTMAS  # so they have a second day
_MOST_DAYS, _MOST_WEEKS = 4, 9  # that people count from a feast
_QUARTER_DAYS = {
    *("Lady Day", "Nativity of St John the Baptist", "Michaelmas Day", "Christmas Day"),
    *("Candlemas", "Lammas Day", "Martinmas"),
}
_DAYS_DROPPED_IN_BRITAIN = 11
_FEW_DAYS_ARE_COUNTED = "only the first days of Christmas, Easter and Pentecost are counted"


class _Day(NamedTuple):
    """A day that is reached on the way from a feast."""

    day: Date
    counted_from: Date  # the text may have this day's year: the Friday after Christmas
    feast: str  # its title
    rule: rules.Rule | None = None  # by which that feast fell
    wrong_weekday: ImpossibleError | None = None  # that of a day on the way
    earlier_steps: tuple[Date, ...] = ()  # the days on the way, from the feast on


def feast_days_in(run: Run, named: FeastDay, place: Reform) -> Iterator[Occurrence]:
    years = run.our_years
    for year in range(years.start - 1, years.stop + 1):  # a count may lead across New Year
        for feast in named.feasts:
            try:
                for found in _days_of(feast, named, rules.ChurchYear(year, place, run.calendar)):
                    yield _occurrence(found, named)
            except (ImpossibleError, InvalidDateError) as problem:
                yield from failures_in(run, year, problem)


def _occurrence(found: _Day, named: FeastDay) -> Occurrence:
    weekday = named.label.weekday
    occurrence = occurrence_on(found.day, found.wrong_weekday or why_not_on(found.day, weekday))
    # An editor dates the feast, or else its octave or eve that the day is counted from.
    dated = found.earlier_steps or (found.day,)
    if named.editors_date and named.editors_date not in [(day.month, day.day) for day in dated]:
        why = "the date in its brackets disagrees: that feast was on {}"
        occurrence = occurrence._replace(days=WrongParseError(why, in_words(dated[0])))
    origin = found.counted_from
    return occurrence._replace(
        counted_from=(origin.year, origin.month, origin.day), feast=found.feast, rule=found.rule
    )


def _days_of(feast: Feast, named: FeastDay, year: rules.ChurchYear) -> list[_Day]:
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
    if numbers_a_sunday and in_name.nth is None and (nth := counts[0].nth):
        sunday = _numbered_sunday(feast.rule, nth, year)
        days, counts = [_Day(sunday, sunday, feast.title)], counts[1:]
    else:
        days = [
            _Day(day, day, feast.title, rule, why_not_on(day, weekday))
            for rule in rules_kept(feast, named.words, year)
            for day, weekday in _days_named(feast.rule, rule, in_name, year)
        ]
    for step in counts:
        if step.how == "old":
            days = [old for found in days for old in _kept_by_the_old_style(found, year)]
        else:
            days = [further for found in days for further in _stepped(found, step)]
    return days


def _days_named(
    usual: rules.Rule, rule: rules.Rule, step: Step, year: rules.ChurchYear
) -> list[tuple[Date, int | None]]:
    """Return the days of the name itself, each with any weekday that is still to be checked."""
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
    if step.weekday is None or step.weekday == Weekday.SUNDAY or not is_a_sunday:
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
    is_another_weekday = step.weekday not in (None, Weekday.SUNDAY)
    if is_another_weekday or rule not in rules.SUNDAYS_AFTER | rules.SUNDAYS_IN:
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


def _kept_by_the_old_style(found: _Day, year: rules.ChurchYear) -> list[_Day]:
    """Return the days of a quarter day that is called "Old".

    After Britain's reform, rents and fairs stayed 11 days later. From 1800 some people kept that,
    and others followed the Julian calendar, which fell further behind.
    """
    if found.feast not in _QUARTER_DAYS:
        raise UnknownWordError("only a quarter day is called 'Old', as Old Michaelmas Day is")
    if year.place != BRITAIN or found.day.calendar != "gregorian":
        raise ImpossibleError("a day is called 'Old' only after Britain's reform of 1752")
    julian = found.day.replace(reform=JULIAN).convert(year.calendar)
    counts = range(count_of(found.day) + _DAYS_DROPPED_IN_BRITAIN, count_of(julian) + 1)
    days = [date_at(count, year.calendar) for count in counts]
    return [found._replace(day=day, counted_from=day) for day in days]


def _stepped(found: _Day, step: Step) -> list[_Day]:
    found = found._replace(earlier_steps=(*found.earlier_steps, found.day))
    count, reform = count_of(found.day), found.day.reform
    if step.how in _DAYS_ON:
        day = date_at(count + _DAYS_ON[step.how], reform)
        # An eve has its own year, even that of New Year's Day.
        has_own_year = _DAYS_ON[step.how] < 0 and found.counted_from == found.day
        counted_from = day if has_own_year else found.counted_from
        return [
            found._replace(
                day=day,
                counted_from=counted_from,
                wrong_weekday=found.wrong_weekday or why_not_on(day, step.weekday),
            )
        ]
    return [found._replace(day=date_at(each, reform)) for each in _counts_from(count, step)]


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
