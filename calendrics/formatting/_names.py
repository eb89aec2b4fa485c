"""The names of the weekdays and the months, for a calendar or a form of one's own."""

from __future__ import annotations

from typing import Literal

from calendrics._core._checks import check_choice
from calendrics._core._weekday_enum import Weekday, as_weekday
from calendrics._languages._locale_lookup import LocaleLike, language_of
from calendrics.formatting._grids import week_from


def weekday_names(
    *,
    first_weekday: Weekday | str = Weekday.SUNDAY,
    locale: LocaleLike = None,
    width: Literal["wide", "abbreviated", "short"] = "abbreviated",
) -> list[str]:
    """Return the names of the seven weekdays, such as for the heads of a grid.

    :param first_weekday: the first column. As in the grids, it is Sunday in every locale.
    :param locale: the language, such as ``"de"``.
    :param width: ``"wide"`` for Monday, ``"abbreviated"`` for Mon, or ``"short"`` for the Mo of the
        text calendars. That last is our own cut to two terminal columns, and not the locale's.
    :returns: the names, from ``first_weekday`` on.
    :raises CalendarError: if the weekday, the locale or the width is not known.

    >>> weekday_names(first_weekday="Monday")
    ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun']
    >>> weekday_names(locale="fr", width="wide")[:2]
    ['dimanche', 'lundi']
    """
    language = language_of(locale)
    names_by_width = {
        "wide": language.weekdays,
        "abbreviated": language.short_weekdays,
        "short": language.column_heads,
    }
    check_choice("width", width, tuple(names_by_width))
    return [names_by_width[width][day] for day in week_from(as_weekday(first_weekday))]


def month_names(
    *, locale: LocaleLike = None, width: Literal["wide", "abbreviated"] = "wide"
) -> dict[int, str]:
    """Return the names of the twelve months, in the form that stands alone.

    :param locale: the language, such as ``"de"``.
    :param width: ``"wide"`` for January, or ``"abbreviated"`` for Jan.
    :returns: each name by its month's number, from 1.
    :raises CalendarError: if the locale or the width is not known.

    >>> month_names()[9], month_names(locale="fr", width="abbreviated")[2]
    ('September', 'févr.')
    """
    language = language_of(locale)
    names_by_width = {"wide": language.title_months, "abbreviated": language.short_months}
    check_choice("width", width, tuple(names_by_width))
    return dict(enumerate(names_by_width[width], 1))
