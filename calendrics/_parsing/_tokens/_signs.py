"""The first step of parsing, which finds what depends on letter case or on nearby characters.

Folding and tokenizing would lose such things: the capital of C19, a minus sign, a time of day. Each
is replaced by a sign, which is a character from Unicode's private area, or else the text is
refused. The checks before the patterns are for speed, as every text passes through here.
"""

import re

from calendrics._languages._folding import EN_DASH, LONG_DASHES, fold
from calendrics._languages._roman import roman_value
from calendrics._parsing._refusals import ImpossibleError

MINUS = "\ue000"
CAPITAL_C = "\ue001"
MIDNIGHT = "\ue002"
LATER_TIME = "\ue003"
CAPITAL_NUMERALS = {"I": "\ue004", "V": "\ue005", "X": "\ue006"}

# A dash at the start, or after a space or a sign, that has a digit right after it.
_MINUS = re.compile(rf"[{EN_DASH}-](?<![^ /(\[~<>=≈≤≥].)(?=[0-9])")

# A quick test that passes whenever one of the next five patterns would. It begins with a set of
# letters, which is the fastest kind of search.
_MAY_TURN_ON_CASE = re.compile(
    r"[CcxOoIlVX](?:(?<=[CcxIVX])[./-]? ?[0-9]|[0-9]|(?<=[0-9].)|(?<=[Cc])\.)"
)
_CAPITAL_NUMERAL = re.compile(  # V.1883, but not the end of a word such as H-I
    r"(?<![^\W\d])(?<![^\W\d]-)[IVX](?=(?:[./-] ?| )[0-9])"
)
_CENTURY_C = re.compile(r"(?<![^\W\d])C(?=(?:[1-9]|1[0-9]|2[01])(?![0-9]))")  # C19
_SPACED_CROSS = re.compile(r"(?<=[0-9]{3}) x (?=[0-9])")  # 1123 x 25, where X would be October
# Only letter case tells "born circa" from the era.
_BORN_CIRCA = re.compile(
    r"""(?<![^\W\d]) (?: [bd]\.?\ ?c | B\.?\ [Cc] | B\.?c ) \.?\ ? (?=[1-9][0-9]{3})  # b.c. 1850
    | ^\W* (?: [bd]\.?\ ?c | B\.?\ [Cc] | B\.?c ) \b .* [1-9][0-9]{3}  # b.c. 3 May 1850
    """,
    re.VERBOSE,
)
# Typewriters and scanners put O for 0, and I or l for 1.
_LETTER_FOR_A_DIGIT = re.compile(
    r"""(?<=[0-9]) O (?![^\W\d]|\.?\ ?S\b)  # 185O and 1O May, but not 1Oct or 1690O.S.
    | (?<![0-9]) [0-9]{3} o \b  # 185o
    | (?<![^\W\d]) [OIl] [0-9]{3} (?![0-9])  # I850
    """,
    re.VERBOSE,
)
# A question mark where a second digit could stand.
_QUERY_FOR_A_DIGIT = re.compile(
    rf"""(?<![0-9a-z{CAPITAL_C}]) (?<![0-9]{{3}}[/\[]) [0-3] \?  # 2? May, but not Q2? or 1731/2?
    | (?<=[0-9]{{3}}[{EN_DASH}-]) [0-9] \?  # 1920-3?
    """,
    re.VERBOSE,
)
_QUERY_INSIDE_A_YEAR = re.compile(r"(?<![0-9])[12](?:[0-9]\?[0-9]|\?[0-9][0-9])(?![0-9])")  # 18?0
_BARE_APOSTROPHE = re.compile(r"(?<=[a-z]s)'(?= (?:day|eve))")  # All Saints' Day
_STAR_FOR_A_DIGIT = re.compile(r"[0-9]\*|\*[0-9]")
_EM_DASH_IN_FIGURES = re.compile(rf"(?<=\d)[{LONG_DASHES}](?=\d)")  # which is an en dash there
# Editions of charters print a Latin ending as a small o above a letter, which is a combining mark.
_RAISED_O = "\u0366"
_WORD_WITH_RAISED_O = re.compile(f"[A-Za-z]+{_RAISED_O}[A-Za-z{_RAISED_O}]*")
# `str` writes the year 0 only as in 0000-12 and 0000-12-31.
_ZEROS_FOR_A_YEAR = re.compile(r"(?<![0-9:])0000+(?![0-9]|-(?:0[1-9]|1[0-2])(?![0-9]|-00))")

# A time of day, with the T or the spaces before it, and any zone after it.
_TIME = re.compile(
    r"""(?: (?<=[0-9]) t | [ ,]* (?<![0-9:]) )
    (?P<clock>
        (?P<hour> [0-9][0-9]? ) : (?P<minute> [0-9][0-9] )
        (?: : (?P<second> [0-9][0-9] ) (?: [.,][0-9]+ )? )? (?![0-9:])
        (?: \ ? [ap]\.?m\b\.? )?
    )
    (?P<zone>
        (?: \ ? (?: z | utc | gmt | [ecmp][sd]t | cest? | bst ) \b )?
        (?: \ ? [+-] [0-9][0-9] (?: :[0-9][0-9] ){1,2} (?![0-9])  # -05:00
          | \ ? [+-] [0-9][0-9]? $  # -5
          | \ ? (?: \+[0-9][0-9] | -0[0-9] | -1[0-5] ) :? (?: [0-5][0-9] )?  # -0500 or -05,
            (?! [0-9] | [-./][0-9][0-9]?[-./] | \ ?[a-z]{3} )  # unless it begins the next date
        )?
    )""",
    re.VERBOSE,
)
# ISO's T120000 and T12, after a whole day.
_TIME_WITHOUT_COLONS = re.compile(
    r"""t (?: (?<=[0-9]{8}t) | (?<=-[0-9][0-9]-[0-9][0-9]t) )
    ([0-9][0-9]) ([0-9][0-9])? ([0-9][0-9])? (?![0-9:])""",
    re.VERBOSE,
)
_ZONE_ALONE = re.compile(r"^[^:]*[0-9](?: ?\+|-| -)[0-9][0-9]:[0-9][0-9]$")  # 1850-05-03+02:00
_MIDNIGHT = re.compile(r"[0:.,]+(?: ?a\.?m\.?)?|12:[0:.,]+ ?a\.?m\.?")
_LAST_MIDNIGHT = re.compile(rf"[ ,./-]*{MIDNIGHT}(?=(?: +bc| +ad)?[ ,.]*$)")


def with_signs(text: str) -> str:
    """Return the text folded, with a sign in place of each thing that folding would lose."""
    if _MAY_TURN_ON_CASE.search(text):
        text = _with_signs_of_case(text)
    if not text.isascii():
        text = _EM_DASH_IN_FIGURES.sub("–", text)
        if _RAISED_O in text:
            text = _WORD_WITH_RAISED_O.sub(_with_o_written_out, text)
    text = fold(text)
    if "t" in text:
        text = _TIME_WITHOUT_COLONS.sub(_with_colons, text)
    if ":" in text:
        text = _with_signs_of_time(text)
    if "s' " in text:
        text = _BARE_APOSTROPHE.sub("'s", text)
    if "?" in text:
        _check_queries(text)
    if "*" in text and _STAR_FOR_A_DIGIT.search(text):
        raise ImpossibleError(
            "unknown symbol '*' beside a digit, for which it may stand: take it out if it is a "
            "note, and else leave that number out"
        )
    if "0000" in text and _ZEROS_FOR_A_YEAR.search(text):
        raise ImpossibleError(
            "there is no year 0, and 0000 often stands for no date: write 1 BC if that is meant"
        )
    if "-" in text or EN_DASH in text:
        text = _MINUS.sub(MINUS, text)
    return text


def _with_o_written_out(match: re.Match[str]) -> str:
    """Return a word with its raised o as an ending, since folding would drop it as an accent."""
    word = match[0]
    letters = word.replace(_RAISED_O, "")
    if roman_value(letters.lower()):  # the o may stand above any letter of a numeral
        return f"{letters}º"
    if word.endswith(_RAISED_O) and not letters.endswith("u"):  # above a u, it is a German accent
        return f"{letters}o"
    return word


def _check_queries(text: str) -> None:
    if year := _QUERY_INSIDE_A_YEAR.search(text):
        raise ImpossibleError(
            "one digit of {} is unknown, and only the last digits may be: "
            "write the first and the last year that it may be",
            year[0],
        )
    if digit := _QUERY_FOR_A_DIGIT.search(text):
        raise ImpossibleError(
            "the ? of {} may stand for a digit: put it at the start of the text if it "
            "is a doubt, and else leave that number out",
            digit[0],
        )


def _with_signs_of_case(text: str) -> str:
    if _BORN_CIRCA.search(text):
        raise ImpossibleError(
            "'b.c.' or 'd.c.' before a year may be 'born circa' or 'died circa': "
            "write only 'c.', or put the era after the year"
        )
    if _LETTER_FOR_A_DIGIT.search(text):
        raise ImpossibleError("a letter may have been typed for a 0 or a 1: write the digit")
    text = _CENTURY_C.sub(CAPITAL_C, text)
    text = _CAPITAL_NUMERAL.sub(lambda letter: CAPITAL_NUMERALS[letter[0]], text)
    return _SPACED_CROSS.sub("x", text)


def _with_colons(time: re.Match[str]) -> str:
    return "t" + ":".join(time.groups("00"))


def _with_signs_of_time(text: str) -> str:
    if _ZONE_ALONE.search(text):
        raise ImpossibleError("it has a time zone and no time: take the zone out")
    # Databases end every date with midnight. Without its sign, such a text is a plain label.
    return _LAST_MIDNIGHT.sub("", _TIME.sub(_sign_of_time, text))


def _sign_of_time(time: re.Match[str]) -> str:
    if int(time["hour"]) > 23 or int(time["minute"]) > 59 or int(time["second"] or 0) > 60:
        raise ImpossibleError("the time {} is not from 00:00 to 23:59: take it out", time["clock"])
    if _MIDNIGHT.fullmatch(time["clock"]):
        return MIDNIGHT
    if time["zone"]:
        raise ImpossibleError(
            "it has the time {} and a time zone, so its day may have been shifted, "
            "and only midnight is safe to leave out: take the zone out if the day is right",
            time["clock"],
        )
    return LATER_TIME
