"""The words of regnal years, in English and Latin. Here i is the same as j, and u as v."""

from itertools import product

from calendrics._languages._words import Words, numbered
from calendrics._languages._words.english import ORDINALS, UNITS

# Each key is a reign's title without its numeral.
SOVEREIGNS = {
    "william": "william, wm, gul, willelmi, willielmi, gulielmi",
    "henry": "henry, henr, hy, henrici",
    "stephen": "stephen, steph, stephani",
    "richard": "richard, ric, ricardi, richardi",
    "john": "john, joh, johannis",
    "edward": "edward, edw, edwardi, eduardi",
    "jane": "jane",
    "mary": "mary, marie, mariae",
    "philip and mary": "philip and mary, philip & mary, phil. and mary, phil. & mary, "
    "phil. and mar., phil. & mar., ph. & m., p. & m., philippi et marie, philippi et mariae",
    "elizabeth": "elizabeth, eliz, elizabethe, elizabethae",
    "james": "james, jas, jac, jacobi",
    "charles": "charles, chas, caroli",
    "william and mary": "william and mary, william & mary, will. and mary, will. & mary, "
    "will. and mar., will. & mar., wm. and mary, wm. & mary, w. & m., gul. & mar., "
    "gulielmi et mariae, willelmi et mariae",
    "anne": "anne, annae",
    "george": "george, geo, georgii",
    "victoria": "victoria, vict, victoriae",
}
_MAJESTIES = [
    " ".join(filter(None, words))
    for words in product(("his", "her", "their"), ("", "present"), ("majesty", "majesties"))
]
_TENS = {30: "thirt", 40: "fort", 50: "fift", 60: "sixt", 70: "sevent"}


def _ordinals_from_32() -> dict[int, list[str]]:
    words: dict[int, list[str]] = {}
    for tens, stem in _TENS.items():
        words[tens] = [f"{stem}ieth"]
        for index, unit in enumerate(UNITS):
            words[tens + index + 1] = [f"{stem}y {ORDINALS[index]}", f"{unit} and {stem}ieth"]
    return {number: words[number] for number in range(32, 72)}


WORDS: Words = {
    "SOVEREIGN": SOVEREIGNS,
    "CUT_SOVEREIGN": {
        "william": "will",
        "henry": "hen",
        "richard": "rich",
        "edward": "ed",
        "james": "ja",
        "charles": "car, cha",
    },
    "INITIAL": {"edward": "e", "henry": "h"},
    "UNSURE_SOVEREIGN": {"anne": "ann", "victoria": "vic", "mary": "mar"},
    "THE": "the, ye",
    "GENITIVE": numbered("prim secund terti quart quint sext septim octav", "i")
    | {3: ["tertii", "tercii"]},
    "ROYAL_TITLE": [
        *("king", "queen", "sovereign lord", "sovereign lady", "sovereign lord and lady"),
        *("soveraign lord", "soveraign lady", "soveraigne lord", "soveraigne lady"),
        *("our", "late", "regis", "regine", "reginae", "domini regis", "domini nostri regis"),
        *_MAJESTIES,
    ],
    "CONQUEST": "post conquestum, a conquestu, after the conquest, since the conquest",
    "REIGN": "reign, reigne, raign, raigne, regni",
    "REGNAL": "regnal",
    "WHOSE": [
        *("our", "his", "her", "their"),
        *_MAJESTIES,
        *(majesty + ending for majesty in _MAJESTIES for ending in ("'s", "s", "'")),
    ],
    "NOSTRI": "nostri",
    "POSSESSIVE": "'s, his, her",
    "BEING": "being",
    "HIGH_NTH": _ordinals_from_32(),
    "TEMPORE": "temp, tempore",
    "LAW_TERM": [
        *("hilary", "hil", "hill", "pasch", "trin", "mich"),
        *(
            f"{name} term"
            for name in "hilary hil easter pasch trinity trin michaelmas mich".split()
        ),
    ],
    "CHAPTER": "c, cc, ch, cap, caps, chap, chapter",
    "STATUTE": "st, stat, sess",
    "SECTION": "s, sec, sect, section, §",
}
