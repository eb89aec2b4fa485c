"""Italian."""

from calendrics._languages._words import AUTUMN, FEAST_DAYS, SPRING, SUMMER, WINTER, Words, numbered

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
