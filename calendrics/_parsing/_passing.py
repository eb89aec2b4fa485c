"""The tokens that no row mentions: doubts, brackets, fillers and spaces, which are passed over."""

from collections.abc import Collection

from calendrics._parsing._kinds import Shape
from calendrics._values._when import Doubt

_DOUBT_OF_KIND: dict[str, Doubt] = {  # the strongest first
    "UNCERTAIN": "uncertain",
    "ABOUT": "about",
    "ESTIMATED": "estimated",
    "CALCULATED": "calculated",
    "INTERPRETED": "interpreted",
    "(": "interpreted",
    ")": "interpreted",
}
# A dash after the first of these, or before the second, only joins the word to its date.
_JOINS_FORWARDS = {*"FILLER ABOUT BEFORE AFTER FROM UNTIL BETWEEN AND OR ERA CENTURY".split()}
_JOINS_BACKWARDS = {"FILLER", "ERA", "CENTURY", "CENTURY_LETTER"}


def doubt_at(shape: Shape, place: int) -> Doubt | None:
    """The doubt that this token gives the text, if it is passed over."""
    for kind, doubt in _DOUBT_OF_KIND.items():
        if kind in shape[place]:
            return doubt
    return None


def strongest(doubts: Collection[object]) -> Doubt | None:
    for doubt in _DOUBT_OF_KIND.values():
        if doubt in doubts:
            return doubt
    return None


def is_bracket(shape: Shape, place: int) -> bool:
    return "(" in shape[place] or ")" in shape[place]


def may_be_passed(shape: Shape, place: int) -> bool:
    if "PLAIN" in shape[place] or "FILLER" in shape[place] or doubt_at(shape, place):
        return True
    return "DASH" in shape[place] and _only_joins(shape, place)


def _only_joins(shape: Shape, place: int) -> bool:
    """Whether a dash is like those of pre-1700 and 19th-century."""
    if place in (0, len(shape) - 1):
        return False
    before, dash, after = shape[place - 1 : place + 2]
    if "ERA" in before and "EN_DASH" in dash:  # 17 AD – 9 April 1752 is a range
        return False
    return bool(_JOINS_FORWARDS & before or _JOINS_BACKWARDS & after)
