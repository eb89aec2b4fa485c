"""Latin and other old spellings, which are always read. Here i is the same as j, and u as v."""

from typing import Any

from calendrics._languages._words import (
    AD,
    LAST,
    NEW_STYLE,
    OLD_STYLE,
    REGNAL_YEARS,
    Words,
    inflected,
)

_LIKE_MARTIUS, _LIKE_OCTOBER = "us i o um -", "er ris ri re rem r -"
_STEMS_LIKE_MARTIUS = {
    1: "januari",
    2: "februari",
    3: "marti",
    5: "mai",
    6: "juni",
    7: "juli",
    8: "august",
}
_STEMS_LIKE_OCTOBER = {4: "april", 9: "septembr", 10: "octobr", 11: "novembr", 12: "decembr"}
_FERIAE = {  # by their weekdays
    1: "feria secunda, feria ii, feria ij, feria 2, feria 2da",
    2: "feria tertia, feria iii, feria iij, feria 3, feria 3tia",
}

_ORDINAL_STEMS = {
    **dict(
        enumerate(
            "prim secund terti quart quint sext septim octav non decim undecim duodecim".split(), 1
        )
    ),
    3: "terti terci",
    18: "duodevicesim duodevigesim",
    19: "undevicesim undevigesim",
    20: "vicesim vigesim vicessim vigessim visesim",
    28: "duodetricesim duodetrigesim",
    29: "undetricesim undetrigesim",
    30: "tricesim trigesim tricessim trigessim trecesim tregesim trisesim",
    40: "quadragesim",
    50: "quinquagesim",
    60: "sexagesim",
    70: "septuagesim",
    80: "octogesim octuagesim",
    90: "nonagesim",
}
# Medieval spellings that only years have. In the feminine, some would hide a Sunday: Quadragessima.
_STEMS_OF_YEARS = {
    40: "quadragessim quatragesim",
    50: "quinquagessim",
    60: "sexagessim",
    70: "septuagessim septagesim",
    80: "octogessim octuagessim octagesim",
    90: "nonagessim nonogesim",
}
_STEMS_OF_HUNDREDS = {
    100: "cent",
    200: "ducent duocent",
    300: "trecent tricent trescent",
    400: "quadringent quadrigent quadrincent quadragent quatercent",
    500: "quingent quinquecent",
    600: "sescent sexcent sexingent",
    700: "septingent septengent septigent",
    800: "octingent",
    900: "nongent noningent",
    1000: "mill",
}
_OF_OUR_ERA = [
    *(f"anno {whose}" for whose in "dni dom christi christiano gratiae gratie gracie".split()),
    *("anno salutis", "anno salutis nostrae", "anno salutis nostre", "anno salutis humanae"),
    *("anno a christo nato", "anno post christum natum", "anno ab orbe redempto"),
    *("anno a partu virginis", "anni domini", "anni dominici"),
]
# "And in the year of the Lord", which follows a regnal year. Transcribers put the que in braces.
_AND_OF_OUR_ERA = [
    "anno dom'",
    *inflected("annoque annoq annoq; anno{que}", ".domini .dom .dom'"),
]
_ANNO_ETC = [
    f"{year} {et_cetera}"
    for year in ("anno", "anni", "ao", "anno domini", *_OF_OUR_ERA)
    for et_cetera in ("etc", "et cetera", "&c")
]

BER_MONTHS = {7: 9, 8: 10, 9: 11, 10: 12}  # 7ber is September, as they are counted from March


def _ordinals(ending: str) -> dict[int, list[str]]:
    words = {number: inflected(stems, ending) for number, stems in _ORDINAL_STEMS.items()}
    for units in range(3, 10):  # in one word: tertiodecimo, decimotertio
        pairs = [(word, f"decim{ending}") for word in words[units]]
        words.setdefault(10 + units, []).extend(map("".join, [*pairs, *map(reversed, pairs)]))
    return words


MASCULINE = {
    number: words + inflected(_STEMS_OF_YEARS.get(number, ""), "o")
    for number, words in _ordinals("o").items()
}
FEMININE = _ordinals("a")
HUNDREDTH = {
    number: inflected(stems, "esimo essimo") for number, stems in _STEMS_OF_HUNDREDS.items()
}


def _as_adjective(month: int) -> list[str]:
    """Return the forms of a month's name that agree with the Kalends, Nones or Ides."""
    if month in _STEMS_LIKE_MARTIUS:
        return inflected(_STEMS_LIKE_MARTIUS[month], "as is arum ae")
    return inflected(_STEMS_LIKE_OCTOBER[month], "es eis ibus ium")


def _in_style(adjectives: str) -> list[str]:
    pairs = [(noun, word) for noun in ("stilo", "stylo") for word in adjectives.split()]
    return [" ".join(words) for pair in pairs for words in (pair, reversed(pair))]


WORDS: Words = {
    "LATIN_MONTH": {
        1: [*inflected("januari", _LIKE_MARTIUS), *inflected("jan", "- y ry uar uarie uary")],
        2: [
            *inflected("februari", _LIKE_MARTIUS),
            *inflected("feb ffeb", "r y ry ruar ruarie ruary"),
        ],
        3: [*inflected("marti marci", _LIKE_MARTIUS), "mart", "marche", "mch"],
        4: [*inflected("april", "is i e em l"), "apl"],
        5: [*inflected("mai", _LIKE_MARTIUS), *inflected("madi", "us i o"), "maye", "maie"],
        6: [*inflected("juni", _LIKE_MARTIUS), "jun", "june", "juny"],
        7: [*inflected("juli", _LIKE_MARTIUS), *inflected("jul", "- y ye ie")],
        8: [*inflected("august", _LIKE_MARTIUS), "auguste", "augt"],
        9: [*inflected("septemb", _LIKE_OCTOBER), "septr", "sepr", "septb", "septbr", "sepbr"],
        10: [*inflected("octob", _LIKE_OCTOBER), *inflected("oct okt", "r b br")],
        11: [*inflected("novemb", _LIKE_OCTOBER), *inflected("nov", "- r b br")],
        12: [*inflected("decemb", _LIKE_OCTOBER), *inflected("dec dez des", "r b br")],
    },
    "BER": "ber, bris, bri, bre, brem, br",
    "WEEKDAY": {
        0: "dominica, dominico, dominicus, solis, feria prima",
        1: f"lunae, lunæ, lune, {_FERIAE[1]}",
        2: f"martis, {_FERIAE[2]}",
        3: "mercurii, feria quarta, feria iv, feria iiii, feria iiij, feria 4, feria 4ta",
        4: "jovis, feria quinta, feria v, feria 5, feria 5ta",
        5: "veneris, feria sexta, feria vi, feria vj, feria 6, feria 6ta",
        6: "sabbati, sabbato, sabbatum, sabbathi, saturni, feria septima",
    },
    "DOMINICA": "dominica",
    "ERA": {AD: _OF_OUR_ERA + _AND_OF_OUR_ERA},
    "MARKER": {
        OLD_STYLE: _in_style("veteri vetere vet antiquo juliano"),
        NEW_STYLE: _in_style("novo nov gregoriano"),
    },
    "EASTER": "pascha",
    "NUMBERED_FERIA": {1: "feria prima", 2: _FERIAE[1], 3: _FERIAE[2]},  # also days of Christmas
    "SOON": "paulo, paullo",
    "FILLER": "mensis, mense",
    "DAY": "die, dies",
    "SUFFIX": "anno, anni, ao, aº, a°",
    "ANNO": "anno, anni, ao, aº, a°",
    "DATUM": "datum, actum, datum et actum, actum et datum, acta sunt haec, acta sunt hec",
    "SUB": "sub",
    "VERO": "vero, autem",
    "ANNO_ETC": _ANNO_ETC,
    "MENSE": "mense",
    "MENSIS": "mensis",
    "ENDING": [*inflected("m d ti t v n", "o a"), "o", "a", "º", "ª", "°"],
    # Ordinals in words. The parts of one number agree, and a year's are masculine.
    "MASCULINE": MASCULINE,
    "FEMININE": FEMININE,
    "HUNDREDTH": HUNDREDTH,
    "REFUSED": {REGNAL_YEARS: "regni, regis, reginae, pontificatus, imperii"},
}

# The words of days that are named by a feast or in the Roman way. These are read however the Middle
# Ages spelt them, and octav-a stands for all the cases of that word.
_OCTAVE = "octav-a octavas octavis octavarum octabas octabis octabarum"
_SUNDAY = "dominic-a dominic-us dom domin dnica dnca dca"
_FEAST = "fest-us festivitat-is sollemnitat-is solempnitat-is"
_DAY = "die dies diem diei"
_EVE, _MORROW = "vigili-a wigili-a profest-us", "crastin-us crastin-a"
_KALENDS = " ".join(inflected("kalend calend", "ae e as is arum"))
_NONES = "nonae nonas nonis nonarum"
_IDES = "idus idibus iduum ydus ydibus eidus eidibus"
_OTHER_ADJECTIVES = {  # medieval spellings, and the older names that humanists brought back
    1: "januarum",
    2: "februarum",
    3: "marcias marciis marciarum",
    7: "quintiles quintilis quintileis quintilibus quinctiles quinctilis",
    8: "sextiles sextilis sextileis sextilibus",
}
OF_NAMED_DAYS: dict[str, str | dict[Any, str]] = {
    "FEAST": {"feast": f"{_FEAST} fest.", "day": _DAY},
    "SIDE": {"before": "ante", "after": "post p"},
    "SHIFT": {
        "eve": _EVE,
        "morrow": _MORROW,
        "octave": _OCTAVE,
        "quindene": "quinden-a",
    },
    "OCTAVE": _OCTAVE,
    "WITHIN": {"within": "infra intra"},
    "ON_DAY": {0: _SUNDAY, 6: "sabbat-us sabb"},
    "LATIN_SUNDAY": _SUNDAY,
    "FERIA": "feri-a fer.",
    "ITS_NUMBER": {
        1: "primam",
        2: "secundam iia",
        3: "tertiam iiia",
        4: "quartam iiiia iva",
        5: "quintam va",
        6: "sextam via",
    },
    "ULTIMATE": {LAST: "ultim-a ult"},
    "ASIDE": "proxim-a proxim-us prox immediate ips-a ipso ipsis qua quo cantatur eiusdem "
    "videlicet scilicet jn :",
    "POINT": {
        "Kalends": f"{_KALENDS} kalend. kal. kl. cal. calend.",
        "Nones": f"{_NONES} non.",
        "Ides": f"{_IDES} id.",
    },
    "PRIDIE": {2: "pridie prid pr"},
    "POSTRIDIE": "postridie",
    "LAST_DAY": {LAST: "ultimo ultima"},
    "INDICTION": "indictione indiccione indicione indictio indiction indict.",
    "BIS": "bis",
    "ITS_MONTH": {
        month: " ".join([*_as_adjective(month), _OTHER_ADJECTIVES.get(month, "")])
        for month in range(1, 13)
    },
    "OF_THE_ERA": "domini dni nostri jesu jhesu christi cristi eiusdem dominice dominicae "
    "nativitat-is incarnation-is incarnacion-is",
    "SINCE": "a ab post",
}

# Any of these shows that a text is a date in Latin, whose other words may then be spelt freely.
OF_A_LATIN_DATE = [
    *f"{_FEAST} fest {_DAY} {_EVE} {_MORROW} fer {_SUNDAY} sabbat-us sabbath-us sabat-us".split(),
    *"octavas octavis octavarum octabas octabis octabarum infra proxim-a proximo ipso".split(),
    *"lunae martis mercurii jovis veneris sancti sancte sanctae beati beate beatae".split(),
    *f"{_KALENDS} {_NONES} {_IDES} pridie".split(),
    *inflected(" ".join(_STEMS_LIKE_MARTIUS.values()), "i as is"),
    *inflected(" ".join(_STEMS_LIKE_OCTOBER.values()), "is es"),
    *"mart anno anni annodomini millesimo".split(),
    *(phrase.replace(" ", "") for phrase in _OF_OUR_ERA + _ANNO_ETC),
]
ALSO_ENGLISH = ("die", "dies")  # so they show nothing at the end of a phrase
