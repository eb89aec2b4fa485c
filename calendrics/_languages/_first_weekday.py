"""The day on which a locale's week begins, by the rules of Unicode's UTS 35."""

import re

from babel import Locale
from babel.localedata import locale_identifiers

from calendrics._core._weekday_enum import WEEKDAYS, Weekday, as_weekday

_REGION = re.compile("[a-z]+(?:-[a-z]{4})?-([a-z]{2})(?![a-z0-9])")  # after any script
_EXTENSION = re.compile("-u((?:-[a-z0-9]{2,8})+)")  # the user's own settings: en-US-u-fw-mon
_FIRST_DAY_SETTING = re.compile(r"-fw-(sun|mon|tue|wed|thu|fri|sat)\b")
_REGION_SETTING = re.compile(r"-rg-([a-z]{2})[a-z0-9]{1,4}\b")  # -rg-gbzzzz


def first_weekday_of(name: str, at_home: Locale) -> Weekday:
    """Return the weekday on which weeks begin in the locale with this name.

    If the name has no region or setting, `at_home` decides: the language in its likeliest country.
    """
    tag, _, _private_use = name.strip().lower().replace("_", "-").partition("-x-")
    extension = _EXTENSION.search(tag)
    settings = extension[1] if extension else ""
    if day := _FIRST_DAY_SETTING.search(settings):
        return as_weekday(day[1])
    locale = _any_locale_of(_REGION_SETTING.search(settings))
    if locale is None and "-ca-iso8601" in settings:
        return Weekday.MONDAY
    locale = locale or _any_locale_of(_REGION.match(tag)) or at_home
    return WEEKDAYS[(locale.first_week_day + 1) % 7]  # Babel counts from Monday


def _any_locale_of(region: re.Match[str] | None) -> Locale | None:
    """Return any locale of a region, for its week. CLDR has no de-US, but en-US will do."""
    if region:
        for identifier in sorted(locale_identifiers()):
            if identifier.endswith(f"_{region[1].upper()}"):
                return Locale.parse(identifier)
    return None
