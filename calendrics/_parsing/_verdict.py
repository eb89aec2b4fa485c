"""Step 4: one answer, a cover of several, or the error."""

import math
from collections.abc import Sequence

from calendrics._core._checks import shown
from calendrics._core._errors import CalendarError, InvalidDateError, ParseError
from calendrics._parsing._fitting import Fit
from calendrics._parsing._passing import strongest
from calendrics._parsing._readings import Problem, reading_of
from calendrics._parsing._vocabulary import Meanings
from calendrics._parsing._written import MisfitError, Options, TwoReadingsError
from calendrics._values._date import Date
from calendrics._values._periods import cover
from calendrics._values._when import Kind, When, bounds_of, ends_of, when_of

Outcomes = list[tuple[Fit, When | Problem]]
_NOT_ONE_DAY = MisfitError, TwoReadingsError


def outcomes_of(fits: Sequence[Fit], tokens: Sequence[Meanings], options: Options) -> Outcomes:
    """What each fit means. Those of a lower rank count only if all above them are misfits."""
    outcomes: Outcomes = []
    rank = -math.inf
    for fit in fits:
        if fit.rank < rank:
            break
        outcomes.append((fit, outcome := reading_of(fit, tokens, options)))
        if not isinstance(outcome, MisfitError):
            rank = fit.rank
    return outcomes


def when_meant(text: str, outcomes: Outcomes, tokens: Sequence[Meanings]) -> When:
    whens = [outcome for _, outcome in outcomes if isinstance(outcome, When)]
    if len(whens) == 1:
        return whens[0]
    if whens and (when := _covering(whens)):
        return when
    if whens:
        raise unreadable(text, f"it may be {whens[0]} or {whens[1]}: write the one that is meant")
    raise error_for(text, _first_problem(outcomes)[1] if outcomes else _why_nothing_fits(tokens))


def day_meant(text: str, outcomes: Outcomes, tokens: Sequence[Meanings]) -> Date:
    fit, when = outcomes[0] if len(outcomes) == 1 else _only_reading(outcomes)
    date = when.value if isinstance(when, When) and when.end is None else None
    if fit and fit.is_day and isinstance(date, Date):
        return date
    whens = [outcome for _, outcome in outcomes if isinstance(outcome, When)]
    of_days = [one for one in outcomes if one[0].is_day and not isinstance(one[1], When)]
    why: Problem | str
    if not outcomes:
        why = _why_nothing_fits(tokens)
    elif whens and not of_days:
        why = f"it may be {' or '.join(dict.fromkeys(map(str, whens[:4])))}"
    else:
        fit, why = _first_problem(of_days or outcomes)
        if fit.is_day and not (whens or fit.problem or isinstance(why, _NOT_ONE_DAY)):
            raise error_for(text, why)
    is_read = whens or isinstance(why, TwoReadingsError)
    advice = ". parse_when reads years, months, guesses and ranges" if is_read else ""
    raise unreadable(text, f"this is not one exact day: {why}{advice}")


def _only_reading(outcomes: Outcomes) -> tuple[Fit | None, object]:
    readings = [one for one in outcomes if isinstance(one[1], When | TwoReadingsError)]
    return readings[0] if len({outcome for _, outcome in readings}) == 1 else (None, None)


def _covering(whens: list[When]) -> When | None:
    """The bounds of all, with the strongest doubt. There are none if both ends would be open."""
    doubt = strongest([when.doubt for when in whens])
    bounds = [*map(bounds_of, whens)]
    first, last = min(bounds)[0], max(last for _, last in bounds)
    if (first, last) in bounds:
        widest = whens[bounds.index((first, last))]
        return when_of(widest.kind, ends_of(widest), bool(widest.end), doubt)
    if math.isinf(first) and math.isinf(last):
        return None
    open_kinds = [when.kind for when in whens if not (when.earliest and when.latest)]
    kind: Kind = open_kinds[0] if open_kinds else "between"
    periods = [period for when in whens for period in ends_of(when)]
    return when_of(kind, cover(*periods), False, doubt)


def _first_problem(outcomes: Outcomes) -> tuple[Fit, Problem]:
    """That of a form which the text has, if there is one, before that of a form which it lacks."""
    problems = [(fit, outcome) for fit, outcome in outcomes if not isinstance(outcome, When)]
    return min(problems, key=lambda one: isinstance(one[1], MisfitError))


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


def error_for(text: str, problem: Problem | str) -> CalendarError:
    return problem if isinstance(problem, InvalidDateError) else unreadable(text, problem)


def unreadable(text: str, reason: object) -> ParseError:
    return ParseError(f"cannot read {shown(text)}: {reason}")
