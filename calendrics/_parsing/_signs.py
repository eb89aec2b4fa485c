"""What must be seen before a text is cut into tokens, since it turns on case or on neighbours.

Each such thing is replaced by a sign of its own, from Unicode's private area, or the text is
refused. The checks before the patterns are for speed, as every text passes through here.
"""

import re

from calendrics._languages._folding import EN_DASH, fold

MINUS, CAPITAL_C = "\ue000", "\ue001"


class RefusedTextError(Exception):
    """Why a text is not read, whatever its tokens would be."""


# A dash at the start, or after a space or a sign, that has a digit right after it.
_MINUS = re.compile(rf"[{EN_DASH}-](?<![^ /(\[~<>=≈≤≥].)(?=[0-9])")

_may_turn_on_case = re.compile(r"[CcxOoIl](?:(?<=[Ccx])\.? ?[0-9]|[0-9]|(?<=[0-9].)|(?<=[Cc])\.)")
_CENTURY_C = re.compile(r"(?<![^\W\d])C(?=(?:[1-9]|1[0-9]|2[01])(?![0-9]))")  # C19
_SPACED_CROSS = re.compile(r"(?<=[0-9]{3}) x (?=[0-9])")  # 1123 x 25, where X would be October
_BORN_CIRCA = re.compile(
    r"""(?<![^\W\d]) (?: [bd]\.?\ ?c | B\.?\ [Cc] | B\.?c ) \.?\ ? (?=[1-9][0-9]{3})  # b.c. 1850
    | ^\W* (?: [bd]\.?\ ?c | B\.?\ [Cc] | B\.?c ) \b .* [1-9][0-9]{3}  # b.c. 3 May 1850
    """,
    re.VERBOSE,
)
_LETTER_FOR_A_DIGIT = re.compile(
    r"""(?<=[0-9]) O (?![^\W\d]|\.?\ ?S\b)  # 185O and 1O May, but not 1Oct or 1690O.S.
    | (?<![0-9]) [0-9]{3} o \b  # 185o
    | (?<![^\W\d]) [OIl] [0-9]{3} (?![0-9])  # I850
    """,
    re.VERBOSE,
)
_QUERY_FOR_A_DIGIT = re.compile(
    rf"""(?<![0-9a-z{CAPITAL_C}]) (?<![0-9]{{3}}[/\[]) [0-3] \?  # 2? May, but not Q2? or 1731/2?
    | (?<=[0-9]{{3}}[{EN_DASH}-]) [0-9] \?  # 1920-3?
    """,
    re.VERBOSE,
)
# `str` writes the year 0 only as in 0000-12 and 0000-12-31.
_ZEROS_FOR_A_YEAR = re.compile(r"(?<![0-9:])0000+(?![0-9]|-(?:0[1-9]|1[0-2])(?![0-9]|-00))")

_CLOCK = r"\d\d?:\d\d(?::\d\d(?:[.,]\d+)?)?(?: ?[ap]m)?"
_ZONE = r"z|utc|[+-]\d\d:?(?:\d\d(?::\d\d)?)?"
_TIME = rf"(?:(?<=\d)t|[ ,])({_CLOCK}) ?(?:{_ZONE})?( +bc| +ad)?$"  # PostgreSQL's era comes last
_ZONE_ALONE = r"[0-9] ?[+-]\d\d:\d\d$"
_MIDNIGHT = r"[0:.,]+(?: ?am)?|12:[0:.,]+ ?am"


def with_signs(text: str) -> str:
    """The text folded, and with its signs."""
    if _may_turn_on_case.search(text):
        text = _with_signs_of_case(text)
    text = fold(text)
    if ":" in text:
        text = _without_time(text)
    if "?" in text and (digit := _QUERY_FOR_A_DIGIT.search(text)):
        raise RefusedTextError(
            f"the ? of {digit[0]} may stand for a digit: put it at the start of the text if it "
            "is a doubt, and else leave that number out"
        )
    if "0000" in text and _ZEROS_FOR_A_YEAR.search(text):
        raise RefusedTextError(
            "there is no year 0, and 0000 often stands for no date: write 1 BC if that is meant"
        )
    if "-" in text or EN_DASH in text:
        text = _MINUS.sub(MINUS, text)
    return text


def _with_signs_of_case(text: str) -> str:
    if _BORN_CIRCA.search(text):
        raise RefusedTextError(
            "'b.c.' or 'd.c.' before a year may be 'born circa' or 'died circa': "
            "write only 'c.', or put the era after the year"
        )
    if _LETTER_FOR_A_DIGIT.search(text):
        raise RefusedTextError("a letter may have been typed for a 0 or a 1: write the digit")
    return _SPACED_CROSS.sub("x", _CENTURY_C.sub(CAPITAL_C, text))


def _without_time(text: str) -> str:
    time = re.search(_TIME, text.strip(" ,."))
    if not time:
        if re.search(_ZONE_ALONE, text):
            raise RefusedTextError("it has a time zone and no time: take the zone out")
        return text
    if not re.fullmatch(_MIDNIGHT, time[1]):
        raise RefusedTextError(f"it has the time {time[1]}, and only midnight is safe to leave out")
    return time.string[: time.start()].rstrip(" ,./-") + (time[2] or "")
