"""Step 4: choosing among the meanings of a text. Only this step knows if one day is wanted."""

import math
from collections.abc import Sequence

from calendrics._core._errors import InvalidDateError
from calendrics._core._reform import GREGORIAN, in_place
from calendrics._parsing._grammar._parses import Parse
from calendrics._parsing._grammar._passing import strongest
from calendrics._parsing._options import Options
from calendrics._parsing._refusals import (
    AmbiguousError,
    ImpossibleError,
    MayLackYearsError,
    NoOrderError,
    NoSuchFeastError,
    Problem,
    WrongParseError,
)
from calendrics._parsing._resolving._clauses import Meaning
from calendrics._parsing._resolving._making import date_expr_of
from calendrics._parsing._resolving._month_days import month_day_of
from calendrics._parsing._resolving._plans import Plan
from calendrics._parsing._resolving._weekdays import LAST_YEAR_OF_JULIAN_DATES
from calendrics._parsing._tokens._faults import error_of_word_at_fault, names_a_day
from calendrics._parsing._tokens._splitting import Tokens
from calendrics._values._date import Date
from calendrics._values._month import Month
from calendrics._values._month_day import MonthDay
from calendrics._values._periods import cover, first_day, relabelled
from calendrics._values._when import Kind, When, bounds_of, ends_of, when_of

# In a place that switched after this day, the church is Eastern and still writes double days.
_FIRST_DAY_OF_EASTERN_REFORMS = 1900, 1, 1
# What the parses of a text come to, each beside its parse.
_Meanings = list[tuple[Parse, When]]
_Problems = list[tuple[Parse, Problem]]


def _outcome(plan: Plan, tokens: Tokens, options: Options) -> Meaning | When | Problem:
    try:
        return plan.resolve(tokens, options)
    except (ImpossibleError, InvalidDateError) as problem:
        return problem.with_traceback(None)  # which would make a cycle


def _outcomes(
    plans: Sequence[Plan], tokens: Tokens, options: Options, *, wants_a_day: bool = False
) -> tuple[_Meanings, _Problems]:
    """Return what each parse means. A lower rank counts only if all above it are wrong parses."""
    meanings: _Meanings = []
    problems: _Problems = []
    rank = None
    for plan in plans:
        parse = plan.parse
        if rank is not None and parse.rank < rank:
            break
        outcome = _outcome(plan, tokens, options)
        if isinstance(outcome, When):
            outcome = Meaning(outcome)
        if isinstance(outcome, Meaning):
            if wants_a_day or not _may_be_two_days(parse, outcome.when, options):
                rank = parse.rank
            if wants_a_day and parse.is_day and outcome.why_not_one_day:
                problems.append((parse, outcome.why_not_one_day))
            else:
                meanings.append((parse, outcome.when))
            continue
        problems.append((parse, outcome))
        lacks_an_order = parse.lacks_year and isinstance(outcome, NoOrderError)
        if lacks_an_order or isinstance(outcome, MayLackYearsError):
            return [], problems  # no other meaning is safe beside that one
        if not isinstance(outcome, WrongParseError):
            rank = parse.rank
    if options.within:
        meanings = _likely_ones(meanings)
    return meanings, problems


def _may_be_two_days(parse: Parse, when: When, options: Options) -> bool:
    """Return whether a double day is so recent that it may well be a range: 1/14 May 2027."""
    if not any(date.notes.link == "double" for date in parse.main.dates):
        return False
    switch = options.reform.first_gregorian
    switched_early = switch is not None and switch < _FIRST_DAY_OF_EASTERN_REFORMS
    is_long_gregorian = switched_early or options.reform == GREGORIAN
    return is_long_gregorian and when.value.year > LAST_YEAR_OF_JULIAN_DATES


def _likely_ones(meanings: _Meanings) -> _Meanings:
    """Drop the parses that take more pairs of digits for years than they need to."""
    # The 03 of 2-Jun-03-Jul-45 is a day, since that takes one short year and not two.
    fewest = min((parse.short_years for parse, _ in meanings if parse.short_years), default=0)
    return [(parse, when) for parse, when in meanings if parse.short_years <= fewest]


def when_meant(plans: Sequence[Plan], tokens: Tokens, options: Options) -> When | Problem:
    if len(plans) == 1:  # there is nothing to decide, for most of the benchmark's parse_when
        outcome = _outcome(plans[0], tokens, options)
        return outcome.when if isinstance(outcome, Meaning) else outcome
    meanings, problems = _outcomes(plans, tokens, options)
    if len(meanings) == 1:
        ((_, when),) = meanings
        return when
    if meanings:
        return _covering([when for _, when in meanings])
    if not problems:
        return _why_no_parse(tokens)
    _, problem = _first_problem(problems)
    return problem


def day_meant(plans: Sequence[Plan], tokens: Tokens, options: Options) -> Date | Problem:
    if plans and (sole_day := plans[0].sole_day):
        try:
            day, _ = sole_day(tokens, options.reform)
        except (ImpossibleError, InvalidDateError) as problem:
            return problem
        return first_day(day)
    meanings, problems = _outcomes(plans, tokens, options, wants_a_day=True)
    if meanings and (date := _only_day(meanings, problems)) is not None:
        return date if date.reform is options.reform else date.convert(options.reform)
    problems_of_days = [
        (parse, problem)
        for parse, problem in problems
        if parse.is_day and not (meanings and _matches_by_chance(parse, problem))
    ]
    why: Problem
    if not meanings and not problems:
        why = _why_no_parse(tokens)
    elif meanings and not problems_of_days:
        texts = dict.fromkeys(str(when) for _, when in meanings[:4])
        why = ImpossibleError("it may be {}", " or ".join(texts))
    else:
        parse, why = _first_problem(problems_of_days or problems)
        may_be_more = meanings or parse.problem or isinstance(why, WrongParseError | AmbiguousError)
        if parse.is_day and not may_be_more:
            return why
    is_read = meanings or isinstance(why, AmbiguousError)
    advice = ". parse_when reads years, months, guesses and ranges" if is_read else ""
    return ImpossibleError("this is not one exact day: {}" + advice, why)


def _matches_by_chance(parse: Parse, problem: Problem) -> bool:
    """Return whether a problem explains nothing: the "before" of "before Easter" is no epithet."""
    is_no_feast = "name" in parse.main.dates[0].fields and isinstance(problem, WrongParseError)
    return parse.lacks_year or is_no_feast


def month_meant(plans: Sequence[Plan], tokens: Tokens, options: Options) -> Month | Problem:
    """Return the one month that the text may be. The caller has ruled out all other meanings."""
    with_a_year = [plan for plan in plans if not plan.parse.lacks_year]
    meanings, _ = _outcomes(with_a_year, tokens, options)
    whole = [when.value for _, when in meanings if when.kind == "on" and not when.doubt]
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
    """Return the day and month. The caller has ruled out any meaning that has a year."""
    parses = [plan.parse for plan in plans]
    yearless = [
        parse
        for parse in parses
        if parse.lacks_year and parse.is_day and not parse.problem and len(parse.main.dates) == 1
    ]
    if not yearless:
        if not parses:
            return _why_no_parse(tokens)
        if any(map(_is_a_day_with_its_year, parses)):
            return ImpossibleError(
                "this is not just a day and a month, as it has a year: "
                "write MonthDay.of(parse_date(text)) to leave that out"
            )
        return ImpossibleError(
            "this is not just a day and a month: it lacks one of them, or has more"
        )
    meant, problems = set(), []
    for parse in yearless:
        try:
            expr = date_expr_of(parse.main.dates[0].captures_from(tokens), options)
            meant.add(month_day_of(expr, options))
        except (ImpossibleError, InvalidDateError) as problem:
            problems.append((parse, problem))
    if len(meant) > 1:
        return ImpossibleError("it may be {} or {}: name the month", *sorted(meant)[:2])
    if meant:
        return meant.pop()
    _, why = _first_problem(problems)
    return why


def _is_a_day_with_its_year(parse: Parse) -> bool:
    return parse.is_day and not (parse.problem or parse.lacks_year or parse.short_years)


def _only_day(meanings: _Meanings, problems: _Problems) -> Date | None:
    """Return the day, if every meaning is that one day."""
    (parse, when), *others = meanings
    if any(other != when for _, other in others):
        return None
    for _, problem in problems:
        if isinstance(problem, AmbiguousError):
            return None
    return (
        when.value if parse.is_day and when.end is None and isinstance(when.value, Date) else None
    )


def _covering(whens: list[When]) -> When | Problem:
    """Return the range that covers them all, with the strongest doubt, unless it has no bounds."""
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
    """Return the problem that is most likely the true cause: first, that of a right parse."""
    for parse, problem in problems:
        if not isinstance(problem, WrongParseError):
            return parse, problem
    for parse, problem in problems:
        if not isinstance(problem, NoSuchFeastError):
            return parse, problem
    return problems[0]


def _why_no_parse(tokens: Tokens) -> ImpossibleError:
    """Return the error for a text that no rule matches, naming the word most likely at fault."""
    if error := error_of_word_at_fault(tokens):
        return error
    if names_a_day(tokens):
        return ImpossibleError(
            "it is in no form that is known: a named day needs one year, as in 'St Andrew's Day "
            "1500', 'Friday after Easter 1500' or 'XII Kal. Jun. 1500'"
        )
    if all("PLAIN" in kinds or "FILLER" in kinds for kinds in tokens):
        return ImpossibleError("it has no day, month or year")
    return ImpossibleError(
        "it is in no form that is known: it needs one year, in the order day month year, "
        "month day year, or year month day"
    )
