"""The locales whose years may not be ours, so that a bare number is not safe to read."""

import re
import sys

from calendrics._languages._language import OtherCount

_BUDDHIST = OtherCount("Buddhist", range(2200, sys.maxsize), has_own_months=False)
_PERSIAN = OtherCount("Persian", range(1200, 1501), has_own_months=True)
_MINGUO = OtherCount("Minguo", range(1, 200), has_own_months=True, only_in_days=True)
# `format_date` has written a bare year in these locales, and that text must keep its meaning.
_HIJRI = OtherCount("Hijri", range(1200, 1501), has_own_months=True, only_in_days=True)

_BY_PLACE = {"th": _BUDDHIST, "IR": _PERSIAN, "AF": _PERSIAN, "TW": _MINGUO, "SA": _HIJRI}
_BY_CALENDAR = {"buddhist": _BUDDHIST, "roc": _MINGUO}
_OURS = ("gregory", "gregorian", "iso8601")
# As in en-u-ca-islamic, and in ICU's older en@calendar=islamic.
_CALENDAR = r"(?:-u(?:-[a-z0-9]{2,8})*?-ca-|[@;]calendar=)([a-z0-9]+)"


def other_count_of(name: str, language: str, country: str) -> OtherCount | None:
    """Return the other era that a locale's name asks for, or else that of its place, or None."""
    named = re.search(_CALENDAR, name.lower().replace("_", "-"))
    of_place = _BY_PLACE.get(language) or _BY_PLACE.get(country)
    if not named or named[1] in _OURS or (of_place and of_place.name.lower() == named[1]):
        return of_place
    any_year = OtherCount(
        named[1].title(), range(1, sys.maxsize), has_own_months=True, only_in_days=True
    )
    return _BY_CALENDAR.get(named[1], any_year)
