"""Latin and other old spellings, which are always read unless a locale has the same word.

Here i is the same as j, and u as v.
"""

import re

from calendrics._languages._words import AD, Words, inflected

_LIKE_MARTIUS, _LIKE_OCTOBER = "us i o um -", "er ris ri re rem r -"

_ORDINAL_STEMS = {
    **dict(
        enumerate(
            "prim secund terti quart quint sext septim octav non decim undecim duodecim".split(), 1
        )
    ),
    3: "terti terci",
    18: "duodevicesim duodevigesim",
    19: "undevicesim undevigesim",
    20: "vicesim vigesim vicessim vigessim",
    28: "duodetricesim duodetrigesim",
    29: "undetricesim undetrigesim",
    30: "tricesim trigesim tricessim trigessim",
    40: "quadragesim",
    50: "quinquagesim",
    60: "sexagesim",
    70: "septuagesim",
    80: "octogesim octuagesim",
    90: "nonagesim",
    100: "centesim",
    200: "ducentesim",
    300: "trecentesim",
    400: "quadringentesim",
    500: "quingentesim",
    600: "sescentesim sexcentesim",
    700: "septingentesim",
    800: "octingentesim",
    900: "nongentesim noningentesim",
    1000: "millesim",
}

LATIN_WORDS: Words = {
    "month": {
        1: [*inflected("januari", _LIKE_MARTIUS), *inflected("jan", "- y ry uar uarie uary")],
        2: [
            *inflected("februari", _LIKE_MARTIUS),
            *inflected("feb ffeb", "r y ry ruar ruarie ruary"),
        ],
        3: [*inflected("marti marci", _LIKE_MARTIUS), "mart", "marche", "mch"],
        4: [*inflected("april", "is i e em l"), "apl"],
        5: [*inflected("mai", _LIKE_MARTIUS), *inflected("madi", "us i o"), "maye", "maie"],
        6: [*inflected("juni", _LIKE_MARTIUS), "jun", "june"],
        7: [*inflected("juli", _LIKE_MARTIUS), *inflected("jul", "- y ye ie")],
        8: [*inflected("august", _LIKE_MARTIUS), "auguste", "augt"],
        9: [*inflected("septemb", _LIKE_OCTOBER), "septr", "sepr"],
        10: [*inflected("octob", _LIKE_OCTOBER), "octr"],
        11: [*inflected("novemb", _LIKE_OCTOBER), "nov", "novr"],
        12: [*inflected("decemb", _LIKE_OCTOBER), "decr"],
    },
    "ber": {"": "ber, bris, bri, bre, brem, br"},
    "weekday": {
        0: "dominica, dominico, dominicus, solis, feria prima",
        1: "lunae, lunæ, lune, feria secunda, feria ii, feria ij, feria 2, feria 2da",
        2: "martis, feria tertia, feria iii, feria iij, feria 3, feria 3tia",
        3: "mercurii, feria quarta, feria iv, feria iiii, feria iiij, feria 4, feria 4ta",
        4: "jovis, feria quinta, feria v, feria 5, feria 5ta",
        5: "veneris, feria sexta, feria vi, feria vj, feria 6, feria 6ta",
        6: "sabbati, sabbato, sabbatum, sabbathi, saturni, feria septima",
    },
    "era": {AD: "anno dni, anno dom, anno christi, anno salutis, anni domini"},
    "easter": {"before": "ante pascha", "after": "post pascha"},
    "filler": {"": "die, dies", "anno": "anno, anni, ao", "mensis": "mensis, mense"},
    "ending": {"": [*inflected("m d ti t v n", "o a"), "o", "a", "º", "ª", "°"]},
    "number": {
        (number, gender): inflected(stems, gender)
        for number, stems in _ORDINAL_STEMS.items()
        for gender in "oa"
    },
    "refused": {
        "Kalends, Nones and Ides are not read": [
            *inflected("kalend calend non", "as is arum"),
            *"kal kl kalends calends non nones id idus idibus ides pridie prid".split(),
        ],
        "feast days are not read": "festo, festum, vigilia, crastino, pascha, paschae, trinitatis",
        "regnal years are not read": "regni, regis, reginae",
    },
}

_ROMAN_DIGITS = {"i": 1, "j": 1, "v": 5, "x": 10, "l": 50, "c": 100, "d": 500, "m": 1000}
# Clerks also wrote four strokes in a row, and a j for the last i.
_ROMAN = "m{0,3}(?:cm|cd|d?c{0,4})(?:xc|xl|l?x{0,4})(?:ix|iv|v?(?:i{0,3}[ij])?)"


def latin_key(word: str) -> str:
    return word.replace("j", "i").replace("v", "u")


def roman_value(word: str) -> int:
    """The number that lower-case letters stand for, or 0."""
    if not re.fullmatch(_ROMAN, word):
        return 0
    values = [_ROMAN_DIGITS[letter] for letter in word]
    following = [*values[1:], 0]
    return sum(-one if one < after else one for one, after in zip(values, following, strict=False))
