"""Czech."""

from calendrics._languages._words import (
    AUTUMN,
    SPRING,
    SUMMER,
    WINTER,
    Words,
    inflected,
    months,
)

WORDS: Words = {
    "MONTH": months(
        "lednu únoru březnu dubnu květnu červnu červenci srpnu září říjnu listopadu prosinci",
        "lednem únorem březnem dubnem květnem červnem červencem srpnem zářím říjnem listopadem "
        "prosincem",
    ),
    "ALSO_A_NOUN": "list",
    "FILLER": "v, ve, na, pro, z, ze",
    "DAY": "dne",
    "SUFFIX": "r, rok, roku, roce, rokem, roky, let, letech, lety",
    "NTH": {1: "první", 2: inflected("druh", "á é ou"), 3: "třetí", 4: inflected("čtvrt", "á é")},
    "LAST": "poslední",
    "FRACTION": {
        2: [*inflected("polovin", "a ě y u ou"), "pol"],
        3: inflected("třetin", "a ě y"),
        4: [*inflected("čtvrtin", "a ě y"), "čtvrtletí"],
    },
    "SEASON": {
        SPRING: "jaro, jaře",
        SUMMER: "léto, létě",
        AUTUMN: "podzim",
        WINTER: "zima, zimě",
    },
    "CENTURY": "století, stol, stoletím",
    "TENS": "léta, let, letech",
    "ABOUT": "kolem, okolo, cca, přibližně, asi",
    "CALCULATED": "vypočteno, vypočtené, vyp",
    "ESTIMATED": "odhadem, odh",
    "UNCERTAIN": "snad, patrně, pravděpodobně",
    "BEFORE": "před, nejpozději",
    "AFTER": "po, nejdříve",
    "FROM": "od",
    "UNTIL": "do",
    "BETWEEN": "mezi",
    "SOON": "krátce",
    "EARLIER": "dříve",
    "LATER": "později",
    "AND": "a",
    "OR": "nebo, či",
    "TO": "do, až",
    "VAGUE": "začátek, začátku, začátkem, počátek, počátku, počátkem, poč, polovina, polovině, "
    "poloviny, pol, konec, konci, konce, koncem",
    "UNDATED": "b.d., bez data, nedatováno",
    "PRESENT": "současnost, současnosti, dnes, dneška",
    "UNTIL_NOW": "dodnes, dosud, doposud",
}
