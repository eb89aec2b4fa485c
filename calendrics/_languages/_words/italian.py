"""Italian."""

from calendrics._languages._words import (
    AUTUMN,
    FEAST_DAYS,
    SPRING,
    SUMMER,
    WINTER,
    Wording,
    Words,
    numbered,
)

WORDS: Words = {
    "MONTH": {1: "gennaro, genaro", 2: "febbraro, febraro", 12: "decembre"},
    "FILLER": "il, la, gli, l', del, della, dell', degli, di, nel, nella, negli, addì, li, º, °",
    "NTH": numbered("prim second terz quart", "o a"),
    "LAST": "ultimo, ultima, ultimi",
    "SHARES": {2: "metà, semestre", 3: "terzo", 4: "quarto, trimestre"},
    "SEASON": {SPRING: "primavera", SUMMER: "estate", AUTUMN: "autunno", WINTER: "inverno"},
    "CENTURY": "secolo, secoli, sec, secc",
    "THE_YEARS": "anni",
    "ABOUT": "verso, intorno al, attorno al",
    "CALCULATED": "calcolato",
    "ESTIMATED": "stimato",
    "INTERPRETED": "interpretato",
    "UNCERTAIN": "forse, probabilmente",
    "BEFORE": "prima, entro",
    "AFTER": "dopo",
    "FROM": "da, dal, dall'",
    "UNTIL": "fino a, fino al, fino all'",
    "BETWEEN": "tra, fra",
    "SOON": "poco",
    "AND": "e, ed",
    "OR": "o, oppure",
    "TO": "a, al, all', fino a, fino al, fino all'",
    "VAGUE": "inizio, inizi, principio, primi, metà, fine, tardo",
    "STRETCH": "anni, parte, decennio",
    "UNDATED": "senza data",
    "REFUSED": {FEAST_DAYS: "pasqua, natale"},
}

WORDING: Wording = {
    "about": "verso il {} | verso {} | verso il {}",
    "roughly": "circa {}",
    "calculated": "calcolato {}",
    "estimated": "stimato {}",
    "interpreted": "interpretato {}",
    "uncertain": "forse {}",
    "before": "prima del {} | prima di {} | prima del {}",
    "after": "dopo il {} | dopo {} | dopo il {}",
    "from": "dal {} | da {} | dal {}",
    "to": "fino al {} | fino a {} | fino al {}",
    "between": "tra il {} | tra {} | tra il {}",
    "and": "e il {} | e {} | e il {}",
    "starts": "dal {} | da {} | dal {}",
    "ends": "al {} | a {} | al {}",
}
ELISIONS = {r"\bil (?=8|11\b)": "l'", r"\b(del|dal|al) (?=8|11\b)": r"\1l'"}
