"""What a calendar marker such as O.S. says about the calendar, and about the start of the year."""

from typing import NamedTuple

from calendrics._core._labels import MONTH_NAMES, label_text
from calendrics._core._reform import BRITAIN, GREGORIAN, JULIAN, Reform
from calendrics._customs._dual_years import LAST_ENGLISH_DUAL_YEAR, dual_year_text
from calendrics._customs._year_start import JANUARY, LADY_DAY, YearStart, shift_of
from calendrics._languages._words import (
    FRENCH_NEW_STYLE,
    FRENCH_OLD_STYLE,
    JULIAN_MARKER,
    NEW_STYLE,
    OLD_STYLE,
    SWEDISH_MARKER,
)
from calendrics._parsing._expressions import DateExpr
from calendrics._parsing._options import Options
from calendrics._parsing._refusals import AmbiguousError, ImpossibleError

JULIAN_MARKERS = OLD_STYLE, FRENCH_OLD_STYLE, JULIAN_MARKER
NEW_STYLES = NEW_STYLE, FRENCH_NEW_STYLE
_FIRST_GREGORIAN_YEAR = 1582
_REPUBLICAN_YEARS = range(1792, 1807)
# What "old style" may say of the year. Each lasts until the last year so numbered has ended.
_FRENCH_OLD_YEAR = YearStart("easter", until=_FIRST_GREGORIAN_YEAR + 1)
ENGLISH_OLD_YEAR = YearStart("lady day", until=LAST_ENGLISH_DUAL_YEAR)


class RivalStart(NamedTuple):
    """A second start of the year that the text may have."""

    start: YearStart
    why: ImpossibleError  # for a day on which the two starts differ


def calendar_named(expr: DateExpr, options: Options) -> Reform:
    """Return the caller's reform, unless a marker names a calendar."""
    if not expr.marker:
        return options.reform
    if expr.marker.name == SWEDISH_MARKER:
        return Reform.of("SE")
    return JULIAN if expr.marker.name in JULIAN_MARKERS else GREGORIAN


def only_corrects_the_year(expr: DateExpr, year: int, options: Options) -> bool:
    """Return whether N.S. says only that the year began in January, and names no calendar.

    That is so early in a year, before there was a Gregorian calendar.
    """
    if expr.marker_name not in NEW_STYLES or not 0 < year <= _FIRST_GREGORIAN_YEAR:
        return False
    starts = [LADY_DAY, options.start or JANUARY]
    if expr.marker_name == FRENCH_NEW_STYLE:
        starts.append(_FRENCH_OLD_YEAR)
    return any(shift_of(start, expr.first_label(year), JULIAN) in (-1, 1) for start in starts)


def rival_start(
    expr: DateExpr, year: int, start: YearStart | None, is_corrected: bool, options: Options
) -> RivalStart | None:
    """Return another start than the source's own, if a marker or a correction allows one."""
    marker = expr.marker_name
    if marker == FRENCH_OLD_STYLE and year in _REPUBLICAN_YEARS:
        raise ImpossibleError(
            "in {} the old style may be the Gregorian, beside the Republican calendar: "
            "take the marker out if it is, and else write Julian",
            year,
        )
    if start is None:
        return _start_of_the_old_style(expr, year, options)
    if start is JANUARY:
        return None
    if is_corrected:
        why = "a corrected year may be ours already: leave out {year_start} if it is"
        return RivalStart(JANUARY, AmbiguousError(why))
    if marker in (*JULIAN_MARKERS, SWEDISH_MARKER):
        return None
    why = (
        "a New Style date often has its year from 1 January, so {} may or may not follow the start "
        "{!r}: write a dual year, or leave out {year_start} if the year is already ours"
    )
    return RivalStart(JANUARY, ImpossibleError(why, year, start.style))


def _start_of_the_old_style(expr: DateExpr, year: int, options: Options) -> RivalStart | None:
    if expr.marker_name == FRENCH_OLD_STYLE and 0 < year <= _FIRST_GREGORIAN_YEAR:
        why = "the old style most often began the year at Easter: pass {from_easter} if it did"
        return RivalStart(_FRENCH_OLD_YEAR, AmbiguousError(why))
    may_be_english = expr.marker_name == OLD_STYLE and options.reform == BRITAIN
    if may_be_english and 0 < year < LAST_ENGLISH_DUAL_YEAR:
        return RivalStart(ENGLISH_OLD_YEAR, _may_be_from_lady_day(expr, year))
    return None


def _may_be_from_lady_day(expr: DateExpr, year: int) -> AmbiguousError:
    years, month, day = (year, year + 1), expr.month, expr.day
    if day and month and month <= len(MONTH_NAMES):
        labels = [label_text(each, month, day) for each in years]
        duals = [f"{day} {MONTH_NAMES[month - 1]} {dual_year_text(each)}" for each in years]
    else:
        labels = [f"in {each}" for each in years]
        duals = [dual_year_text(each) for each in years]
    return AmbiguousError(
        "English sources also use O.S. for a year that began on 25 March, so this may be "
        "{} or {}: name the {year_start}, or write a dual year, {} or {}",
        *labels,
        *duals,
    )
