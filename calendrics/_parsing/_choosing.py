"""Step 4: one answer, a cover of several, or the problem."""

import math
from collections.abc import Sequence

import attrs

from calendrics._core._errors import InvalidDateError
from calendrics._core._reform import in_place
from calendrics._parsing._grammar._parses import Parse
from calendrics._parsing._grammar._passing import strongest
from calendrics._parsing._options import Options
from calendrics._parsing._refusals import (
    AmbiguousError,
    ImpossibleError,
    MayLackYearsError,
    NoOrderError,
    Problem,
    WrongParseError,
)
from calendrics._parsing._resolving._making import maker_of
from calendrics._parsing._resolving._no_year import month_day_of
from calendrics._parsing._resolving._plans import Plan
from calendrics._parsing._tokens._faults import error_of_word_at_fault, names_a_day
from calendrics._parsing._tokens._splitting import Tokens
from calendrics._values._date import Date
from calendrics._values._month import Month
from calendrics._values._month_day import MonthDay
from calendrics._values._periods import cover, first_day, relabelled
from calendrics._values._when import Kind, When, bounds_of, ends_of, when_of

# What the fits of a text come to, each beside its fit.
_Readings = list[tuple[Parse, When]]
_Problems = list[tuple[Parse, Problem]]


def _outcome(plan: Plan, tokens: Tokens, options: Options) -> When | Problem:
    try:
        return plan.read(tokens, options)
    except (ImpossibleError, InvalidDateError) as problem:
        return problem.with_traceback(None)  # which would make a cycle


def _outcomes(
    plans: Sequence[Plan], tokens: Tokens, options: Options
) -> tuple[_Readings, _Problems]:
    """What each fit means. Those of a lower rank count only if all above them are misfits."""
    readings: _Readings = []
    problems: _Problems = []
    rank = None
    for plan in plans:
        parse = plan.parse
        if rank is not None and parse.rank < rank:
            break
        its_options = options
        if (
            options.wants_a_day and not parse.is_day
        ):  # it counts against a day only if it is possible
            its_options = attrs.evolve(options, wants_a_day=False)
        outcome = _outcome(plan, tokens, its_options)
        if isinstance(outcome, When):
            readings.append((parse, outcome))
            rank = parse.rank
        else:
            problems.append((parse, outcome))
            if isinstance(outcome, MayLackYearsError) or (
                parse.lacks_year and isinstance(outcome, NoOrderError)
            ):
                return [], problems  # no other reading is safe beside that one
            if not isinstance(outcome, WrongParseError):
                rank = parse.rank
    if options.within:
        readings = _likely_ones(readings)
    return readings, problems


def _likely_ones(readings: _Readings) -> _Readings:
    """Two digits can be a day or a year, so short years bring fits that nobody would mean."""
    # The 03 of 2-Jun-03-Jul-45 is a day, since that takes one short year and not two.
    fewest = min((parse.short_years for parse, _ in readings if parse.short_years), default=0)
    return [(parse, when) for parse, when in readings if parse.short_years <= fewest]


def when_meant(plans: Sequence[Plan], tokens: Tokens, options: Options) -> When | Problem:
    if len(plans) == 1:  # there is nothing to decide, for most of the benchmark's parse_when
        return _outcome(plans[0], tokens, options)
    readings, problems = _outcomes(plans, tokens, options)
    if len(readings) == 1:
        ((_, when),) = readings
        return when
    if readings:
        return _covering([when for _, when in readings])
    if not problems:
        return _why_nothing_fits(tokens)
    _, problem = _first_problem(problems)
    return problem


def day_meant(plans: Sequence[Plan], tokens: Tokens, options: Options) -> Date | Problem:
    if plans and (sole_day := plans[0].sole_day):
        try:
            day, _ = sole_day(tokens, options.reform)
        except (ImpossibleError, InvalidDateError) as problem:
            return problem
        return first_day(day)
    readings, problems = _outcomes(plans, tokens, options)
    if readings and (date := _only_day(readings, problems)) is not None:
        return date if date.reform is options.reform else date.convert(options.reform)
    problems_of_days = [
        (parse, problem)
        for parse, problem in problems
        if parse.is_day and not (readings and _fits_by_chance(parse, problem))
    ]
    why: Problem
    if not readings and not problems:
        why = _why_nothing_fits(tokens)
    elif readings and not problems_of_days:
        meanings = dict.fromkeys(str(when) for _, when in readings[:4])
        why = ImpossibleError("it may be {}", " or ".join(meanings))
    else:
        parse, why = _first_problem(problems_of_days or problems)
        may_be_more = readings or parse.problem or isinstance(why, WrongParseError | AmbiguousError)
        if parse.is_day and not may_be_more:
            return why
    is_read = readings or isinstance(why, AmbiguousError)
    advice = ". parse_when reads years, months, guesses and ranges" if is_read else ""
    return ImpossibleError("this is not one exact day: {}" + advice, why)


def _fits_by_chance(parse: Parse, problem: Problem) -> bool:
    """Beside a reading, it explains nothing: the "before" of "before Easter" is no epithet."""
    is_no_feast = "name" in parse.main.exprs[0].fields and isinstance(problem, WrongParseError)
    return parse.lacks_year or is_no_feast


def month_meant(plans: Sequence[Plan], tokens: Tokens, options: Options) -> Month | Problem:
    """The caller has said that it is a month, so any other reading is none."""
    with_a_year = [plan for plan in plans if not plan.parse.lacks_year]
    readings, _ = _outcomes(with_a_year, tokens, options)
    whole = [when.value for _, when in readings if when.kind == "on" and not when.doubt]
    months = {value for value in whole if isinstance(value, Month)}
    if len(months) != 1:
        when = when_meant(plans, tokens, options)
        if not isinstance(when, When):
            return when
        return ImpossibleError("this is not one month, but {}. parse_when reads that", when)
    month, _ = relabelled(months.pop(), options.reform)
    if not isinstance(month, Month):
        why = "its calendar's month is not one month {}. parse_when reads that"
        return ImpossibleError(why, in_place(options.reform))
    return month


def month_day_meant(plans: Sequence[Plan], tokens: Tokens, options: Options) -> MonthDay | Problem:
    """The caller has said that it has no year, so any reading with one is none."""
    parses = [plan.parse for plan in plans]
    yearless = [
        parse for parse in parses if parse.lacks_year and parse.is_day and not parse.problem
    ]
    if not yearless:
        if not parses:
            return _why_nothing_fits(tokens)
        return ImpossibleError(
            "this is not just a day and a month: it lacks one of them, or has more"
        )
    meant, problems = set(), []
    for parse in yearless:
        try:
            meant.add(month_day_of(maker_of(parse.main.exprs[0])(tokens, options)))
        except (ImpossibleError, InvalidDateError) as problem:
            problems.append((parse, problem))
    if len(meant) > 1:
        return ImpossibleError("it may be {} or {}: name the month", *sorted(meant)[:2])
    if meant:
        return meant.pop()
    _, why = _first_problem(problems)
    return why


def _only_day(readings: _Readings, problems: _Problems) -> Date | None:
    """The day, if every reading is that one day."""
    (parse, when), *others = readings
    if any(other != when for _, other in others):
        return None
    for _, problem in problems:
        if isinstance(problem, AmbiguousError):
            return None
    return (
        when.value if parse.is_day and when.end is None and isinstance(when.value, Date) else None
    )


def _covering(whens: list[When]) -> When | Problem:
    """The bounds of all, with the strongest doubt. There are none if both ends would be open."""
    doubt = strongest([when.doubt for when in whens])
    bounds = [bounds_of(when) for when in whens]
    first = min(begins for begins, _ in bounds)
    last = max(ends for _, ends in bounds)
    if (first, last) in bounds:
        widest = whens[bounds.index((first, last))]
        return when_of(widest.kind, ends_of(widest), has_end=bool(widest.end), doubt=doubt)
    if math.isinf(first) and math.isinf(last):
        return ImpossibleError("it may be {} or {}: write the one that is meant", *whens[:2])
    open_kinds = [when.kind for when in whens if not (when.earliest and when.latest)]
    kind: Kind = open_kinds[0] if open_kinds else "between"
    periods = [period for when in whens for period in ends_of(when)]
    return when_of(kind, cover(*periods), doubt=doubt)


def _first_problem(problems: _Problems) -> tuple[Parse, Problem]:
    """That of a form which the text has, if there is one, before that of a form which it lacks."""
    for parse, problem in problems:
        if not isinstance(problem, WrongParseError):
            return parse, problem
    return problems[0]


def _why_nothing_fits(tokens: Tokens) -> ImpossibleError:
    """Return the error for a text that no rule matches, naming the word most likely at fault."""
    if error := error_of_word_at_fault(tokens):
        return error
    if names_a_day(tokens):
        return ImpossibleError(
            "it is in no form that is known: a named day needs one year, as in 'St Andrew's Day "
            "1500', 'Friday after Easter 1500' or 'XII Kal. Jun. 1500'"
        )
    if all("PLAIN" in meanings or "FILLER" in meanings for meanings in tokens):
        return ImpossibleError("it has no day, month or year")
    return ImpossibleError(
        "it is in no form that is known: it needs one year, in the order day month year, "
        "month day year, or year month day"
    )
