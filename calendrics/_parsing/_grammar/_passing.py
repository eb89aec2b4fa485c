"""Which tokens a parse may pass over between two parts of a rule.

They are doubts, brackets, quotation marks, fillers and spaces, and no rule needs to mention them.
"""

from collections.abc import Collection

from calendrics._parsing._tokens._kinds import Kinds, Shape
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
# A dash is no range if it follows a word of the first set, or stands before one of the second.
_JOINS_FORWARDS = {*"FILLER ABOUT BEFORE AFTER FROM UNTIL BETWEEN AND OR ERA CENTURY".split()}
_JOINS_BACKWARDS = {"FILLER", "ERA", "CENTURY", "CENTURY_LETTER"}
_KINDS_OF_MONTH = frozenset(["MONTH", "LATIN_MONTH", "REPUBLICAN_MONTH", "BER"])
_KINDS_OF_DAY = frozenset("SHORT NUMERAL ORDINAL ENDING NTH MASCULINE FEMININE".split())
_NAMES_A_DAY = frozenset(["NAME", "UNSURE_NAME", "POINT"])
_OF_A_NAME = frozenset(["NAME", "SINCE"])
_YEAR_OR_DAY = frozenset(["ANNO", "ERA", "DAY"])  # the words: anno, anno domini, die
_ENDS_A_DATE = frozenset(["NUMBER", "SUFFIX", "MONTH", "WEEKDAY"])
_KEYWORDS = frozenset(["CALCULATED", "ESTIMATED", "INTERPRETED"])
_ENDINGS = frozenset(["ORDINAL", "BER"])
_TAKES_AN_ENDING = frozenset(["SHORT", "NUMERAL"])
_LEADS_A_DATE = frozenset("VAGUE FRACTION STRETCH BEFORE AFTER FROM UNTIL BETWEEN".split())


def doubt_of(token: Kinds) -> Doubt | None:
    """Return the doubt that this token gives the text when a parse passes over it, if any."""
    for kind, doubt in _DOUBT_OF_KIND.items():
        if kind in token:
            return doubt
    return None


def strongest(doubts: Collection[object]) -> Doubt | None:
    for doubt in _DOUBT_OF_KIND.values():
        if doubt in doubts:
            return doubt
    return None


def is_bracket(token: Kinds) -> bool:
    return "(" in token or ")" in token


def may_be_passed(shape: Shape, index: int, date_starts: Kinds) -> bool:
    """Return whether a parse may pass over the token at this index.

    `date_starts` are the kinds of token with which a date can begin.
    """
    token = shape[index]
    if "PLAIN" in token or "QUOTE" in token:
        return True
    if "ASIDE" in token and any(_NAMES_A_DAY & other for other in shape):
        return True
    if "SIDE" in token and any(_NAMES_A_DAY & later for later in shape[index + 1 :]):
        return False  # in "Dienstag v. Pfingsten" it is "vor", and not the filler "von"
    if "FEAST" in token and _stands_beside_a_name(shape, index):
        return False  # it says that Christmas is the day, and not the season
    if _KEYWORDS & token and _stands_inside_a_day(shape, index):
        return False
    if "ONWARDS" in token and "ABOUT" in token:  # the tilde of East Asia
        return _ENDS_A_DATE.isdisjoint(_word_before(shape, index))
    if doubt_of(token):
        return not (_is_an_ending(shape, index) or _leads_a_saint(shape, index))
    if "ANNO" in token and _OF_A_NAME & _word_after(shape, index):
        return False  # in "anno circumcisionis" the feast names an era, and no day
    if "SUB" in token:
        return bool(_YEAR_OR_DAY & _word_after(shape, index))
    if "VERO" in token:
        return bool(_YEAR_OR_DAY & _word_before(shape, index))
    if "FILLER" in token:
        return _stands_where_fillers_do(shape, index, date_starts)
    return "DASH" in token and _only_joins(shape, index)


def _is_an_ending(shape: Shape, index: int) -> bool:
    """Return whether the token is a number's ending, as in 7ber and 1st.

    Elsewhere the German "ber." and the Italian "st." are doubts.
    """
    return bool(_ENDINGS & shape[index] and _TAKES_AN_ENDING & _word_before(shape, index))


def _leads_a_saint(shape: Shape, index: int) -> bool:
    """Return whether the token is the St of St Andrew, and so not the Italian "stimato"."""
    return "EPITHET" in shape[index] and "NAME" in _word_after(shape, index)


def _stands_beside_a_name(shape: Shape, index: int) -> bool:
    beside = _word_before(shape, index), _word_after(shape, index)
    has_an_epithet = any("EPITHET" in token and "ORDINAL" not in token for token in beside)
    return any("NAME" in token for token in (shape if has_an_epithet else beside))


def _stands_inside_a_day(shape: Shape, index: int) -> bool:
    """Return whether the token stands between a day and its month.

    The "Cal." of "XII Cal. Jun." does, so it is not GEDCOM's keyword, which stands before a date.
    """
    follows_a_day = _KINDS_OF_DAY & _word_before(shape, index)
    return bool(follows_a_day and _KINDS_OF_MONTH & _word_after(shape, index))


def _stands_where_fillers_do(shape: Shape, index: int, date_starts: Kinds) -> bool:
    """Return whether a filler stands where it says nothing, such as beside a month.

    Elsewhere it may carry meaning and is not passed over: the "of" of "1851 (2 of 3)".
    """
    earlier, later = shape[:index][::-1], shape[index + 1 :]
    is_joined_to_a_year = len(earlier) > 1 and "-" in earlier[0] and "YEAR" in earlier[1]
    if is_joined_to_a_year and later and "COMMA" in later[0]:
        return False  # it is the year's ending, so the dash is no link: 1850-ж., 3-май
    if _KINDS_OF_MONTH & (_nearest(earlier, also_past="-") | _nearest(later, also_past="-")):
        return True
    before, after = _nearest(earlier), _nearest(later)
    if not before or _LEADS_A_DATE & before:  # "in or before 1700", "1850s, end of"
        return True
    if "VERO" in after:  # die vero
        return True
    if "SUFFIX" in shape[index] and "DASH" not in before:
        return True
    if "SHORT" in before and "SHORT" in after:
        return False
    return "FILLER" in after or bool(date_starts & after or doubt_of(after))


def _word_before(shape: Shape, index: int) -> Kinds:
    return _nearest(shape[:index][::-1])


def _word_after(shape: Shape, index: int) -> Kinds:
    return _nearest(shape[index + 1 :])


def _nearest(tokens: Shape, also_past: str = "") -> Kinds:
    """Return the first of the tokens that is more than a space, a bracket or a doubt."""
    for token in tokens:
        is_only_a_doubt = token <= _DOUBT_OF_KIND.keys() | {"QUERY", "QUOTE"}
        if not ("PLAIN" in token or also_past in token or is_only_a_doubt):
            return token
    return frozenset()


def _only_joins(shape: Shape, index: int) -> bool:
    """Return whether a dash only joins a word to its date, as in pre-1700 and 19th-century."""
    if index in (0, len(shape) - 1):
        return False
    before, dash, after = shape[index - 1 : index + 2]
    if "ERA" in before and "EN_DASH" in dash:  # 17 AD–9 April 1752 is a range
        return False
    return bool(_JOINS_FORWARDS & before or _JOINS_BACKWARDS & after)
