"""Find a place's code from its name, however that is spelt, or explain why there is none."""

import unicodedata
from functools import cache

from calendrics._core import _places as places
from calendrics._core._checks import shown
from calendrics._core._other_names import OTHER_NAMES

HOW_TO_LIST = "Reform.all()"  # the command puts its own option in place of this
_LONGEST_NAME = 100
_LIKELY_MISSPELLING = 0.8  # by difflib, where "Croatia" is 0.57 of "Romania"

# Each name and code as it is written, with its code.
NAMES = {
    "Julian": "julian",
    "Gregorian": "gregorian",
    **{name: code for code, name, *_ in places.PLACES},
    **OTHER_NAMES,
}
SPELLINGS = NAMES | {code: code for code in NAMES.values()}

_CF_ADVICE = (
    "CF's 'standard' and its 'gregorian' are ITALY, its 'proleptic_gregorian' is GREGORIAN, "
    "and its 'julian' is JULIAN"
)
_CF_REAL_CALENDARS = ("standard", "proleptic_gregorian", "proleptic gregorian")
_CF_MODEL_CALENDARS = ("noleap", "365_day", "all_leap", "366_day", "360_day")


def _key(name: str) -> str:
    if len(name.strip()) > _LONGEST_NAME:
        return ""
    letters = unicodedata.normalize("NFKD", name.casefold().replace(".", "").replace("-", " "))
    plain = "".join(letter for letter in letters if not unicodedata.combining(letter))
    return " ".join(plain.split()).removeprefix("the ")


@cache
def _codes_by_key() -> dict[str, str]:
    return {_key(spelling): code for spelling, code in SPELLINGS.items()}


def code_of(name: str) -> str | None:
    return _codes_by_key().get(_key(name))


@cache
def _absent_by_key() -> dict[str, tuple[str, str, str]]:
    return {
        _key(spelling): (code, name, reason)
        for code, name, reason in places.ABSENT
        for spelling in (code, name, *places.ABSENT_NAMES.get(code, ()))
    }


@cache
def _names_by_initial() -> dict[str, dict[str, str]]:
    """Return the names to suggest for a misspelling, by their first letters and then their keys.

    Short names are left out, since a misspelling of one could as well be another name.
    """
    names: dict[str, dict[str, str]] = {}
    for name in NAMES:
        if len(name) > 4:
            names.setdefault(_key(name)[:1], {})[_key(name)] = name
    return names


def why_unknown(text: str) -> str:
    from difflib import get_close_matches  # here, because it would slow every `import calendrics`

    key = _key(text)
    if key in _CF_REAL_CALENDARS:
        return f"{shown(text)} is a CF calendar, not a reform: {_CF_ADVICE}"
    if key in _CF_MODEL_CALENDARS:
        return f"no reform describes CF's model calendar {shown(text)}: use cftime. {_CF_ADVICE}"
    if key in _absent_by_key():
        code, name, reason = _absent_by_key()[key]
        return (
            f"no reform describes {name} ({code}): {reason}. "
            "Use 'julian' or 'gregorian', whichever your source follows"
        )
    alike = _names_by_initial().get(key[:1], {})
    near = [repr(alike[one]) for one in get_close_matches(key, alike, 2, _LIKELY_MISSPELLING)]
    hint = f"did you mean {' or '.join(near)}? " if near else ""
    return (
        f"unknown reform {shown(text)}: {hint}{HOW_TO_LIST} shows the places, "
        "and this one is not listed: give the country or territory whose people kept the record, "
        "or 'gregorian' for modern dates"
    )
