"""Step 4: one answer, a cover of several, or the error."""

import math
from collections.abc import Sequence

import attrs

from calendrics._core._checks import shown
from calendrics._core._errors import CalendarError, InvalidDateError, ParseError
from calendrics._core._reform import Reform, in_place
from calendrics._parsing._forms._fitting import Fit
from calendrics._parsing._forms._passing import strongest
from calendrics._parsing._readings._reading import Problem, reading_of
from calendrics._parsing._tokens._vocabulary import Meanings
from calendrics._parsing._written import MayLackYearsError, MisfitError, Options, TwoReadingsError
from calendrics._values._date import Date
from calendrics._values._iso import is_only_iso
from calendrics._values._month import Month
from calendrics._values._periods import cover, relabelled
from calendrics._values._when import Kind, When, bounds_of, ends_of, when_of

_NOT_ONE_DAY = MisfitError, TwoReadingsError


@attrs.define
class Outcomes:
    """What the fits of a text come to, each beside its fit."""

    readings: list[tuple[Fit, When]]
    problems: list[tuple[Fit, Problem]]


def outcomes_of(fits: Sequence[Fit], tokens: Sequence[Meanings], options: Options) -> Outcomes:
    """What each fit means. Those of a lower rank count only if all above them are misfits."""
    readings, problems = [], []
    rank = -math.inf
    for fit in fits:
        if fit.rank < rank:
            break
        outcome = reading_of(fit, tokens, options)
        if isinstance(outcome, When):
            readings.append((fit, outcome))
        else:
            problems.append((fit, outcome))
        if not isinstance(outcome, MisfitError):
            rank = fit.rank
    if options.within:
        readings = _likely_ones(readings, problems)
    return Outcomes(readings, problems)


def _likely_ones(
    readings: list[tuple[Fit, When]], problems: list[tuple[Fit, Problem]]
) -> list[tuple[Fit, When]]:
    """Two digits can be a day or a year, so short years bring fits that nobody would mean."""
    if any(isinstance(problem, MayLackYearsError) for _, problem in problems):
        return []
    # The 03 of 2-Jun-03-Jul-45 is a day, since that takes one short year and not two.
    fewest = min((fit.short_years for fit, _ in readings if fit.short_years), default=0)
    return [(fit, when) for fit, when in readings if fit.short_years <= fewest]


def when_meant(text: str, outcomes: Outcomes, tokens: Sequence[Meanings]) -> When:
    if len(outcomes.readings) == 1:
        ((_, when),) = outcomes.readings
        return when
    whens = [when for _, when in outcomes.readings]
    if whens and (covering := _covering(whens)):
        return covering
    if whens:
        raise unreadable(text, f"it may be {whens[0]} or {whens[1]}: write the one that is meant")
    if not outcomes.problems:
        raise unreadable(text, _why_nothing_fits(tokens))
    _, problem = _first_problem(outcomes.problems)
    raise _error_for(text, problem)


def day_meant(text: str, outcomes: Outcomes, tokens: Sequence[Meanings]) -> Date:
    if (date := _only_day(outcomes)) is not None:
        return date
    readings, problems = outcomes.readings, outcomes.problems
    problems_of_days = [(fit, problem) for fit, problem in problems if fit.is_day]
    why: Problem | str
    if not readings and not problems:
        why = _why_nothing_fits(tokens)
    elif readings and not problems_of_days:
        meanings = dict.fromkeys(str(when) for _, when in readings[:4])
        why = f"it may be {' or '.join(meanings)}"
    else:
        fit, why = _first_problem(problems_of_days or problems)
        if fit.is_day and not (readings or fit.problem or isinstance(why, _NOT_ONE_DAY)):
            raise _error_for(text, why)
    is_read = readings or isinstance(why, TwoReadingsError)
    advice = ". parse_when reads years, months, guesses and ranges" if is_read else ""
    raise unreadable(text, f"this is not one exact day: {why}{advice}")


def month_meant(text: str, outcomes: Outcomes, tokens: Sequence[Meanings], reform: Reform) -> Month:
    """The caller has said that it is a month, so any other reading is none."""
    whole = [when.value for _, when in outcomes.readings if when.kind == "on" and not when.doubt]
    months = {value for value in whole if isinstance(value, Month)}
    if len(months) != 1:
        when = when_meant(text, outcomes, tokens)
        raise unreadable(text, f"this is not one month, but {when}. parse_when reads that")
    month, _ = relabelled(months.pop(), reform)
    if not isinstance(month, Month):
        raise unreadable(
            text, f"its calendar's month is not one month {in_place(reform)}. parse_when reads that"
        )
    return month


def _only_day(outcomes: Outcomes) -> Date | None:
    """The day, if every reading is that one day."""
    if not outcomes.readings:
        return None
    (fit, when), *others = outcomes.readings
    if others and any(other != when for _, other in others):
        return None
    for _, problem in outcomes.problems:
        if isinstance(problem, TwoReadingsError):
            return None
    return when.value if fit.is_day and when.end is None and isinstance(when.value, Date) else None


def _covering(whens: list[When]) -> When | None:
    """The bounds of all, with the strongest doubt. There are none if both ends would be open."""
    doubt = strongest([when.doubt for when in whens])
    bounds = [bounds_of(when) for when in whens]
    first = min(begins for begins, _ in bounds)
    last = max(ends for _, ends in bounds)
    if (first, last) in bounds:
        widest = whens[bounds.index((first, last))]
        return when_of(widest.kind, ends_of(widest), has_end=bool(widest.end), doubt=doubt)
    if math.isinf(first) and math.isinf(last):
        return None
    open_kinds = [when.kind for when in whens if not (when.earliest and when.latest)]
    kind: Kind = open_kinds[0] if open_kinds else "between"
    periods = [period for when in whens for period in ends_of(when)]
    return when_of(kind, cover(*periods), doubt=doubt)


def _first_problem(problems: list[tuple[Fit, Problem]]) -> tuple[Fit, Problem]:
    """That of a form which the text has, if there is one, before that of a form which it lacks."""
    for fit, problem in problems:
        if not isinstance(problem, MisfitError):
            return fit, problem
    return problems[0]


def _why_nothing_fits(tokens: Sequence[Meanings]) -> str:
    for kind in ("REFUSED", "STRANGE"):
        for meanings in tokens:
            if kind in meanings:
                return str(meanings[kind])
    if all("PLAIN" in meanings or "FILLER" in meanings for meanings in tokens):
        return "it has no day, month or year"
    return (
        "it is in no form that is known: it needs one year, in the order day month year, "
        "month day year, or year month day"
    )


def _error_for(text: str, problem: Problem) -> CalendarError:
    return problem if isinstance(problem, InvalidDateError) else unreadable(text, problem)


def unreadable(text: str, reason: object) -> ParseError:
    if is_only_iso(text):
        reason = f"{reason}. If it is an ISO 8601 day, Date.fromisoformat reads it"
    return ParseError(f"cannot read {shown(text)}: {reason}")
