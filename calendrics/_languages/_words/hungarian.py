"""Hungarian."""

from calendrics._languages._words import AD, AUTUMN, BC, SPRING, SUMMER, WINTER, Words, numbered

WORDS: Words = {
    "MONTH": numbered(
        "január február március április május június július augusztus szeptember október "
        "november december",
        "ban ben ában ében",
    ),
    "ERA": {BC: "kr. e.", AD: "kr. u."},
    "FILLER": "a, az",
    "SUFFIX": "év, évben, évi, hó, ban, ben, án, én, jén",
    "NTH": {1: "első", 2: "második", 3: "harmadik", 4: "negyedik"},
    "LAST": "utolsó",
    "FRACTION": {2: "fele, felében", 3: "harmada, harmadában", 4: "negyede, negyedében"},
    "SEASON": {
        SPRING: "tavasz, tavasza, tavaszán",
        SUMMER: "nyár, nyara, nyarán",
        AUTUMN: "ősz, ősze, őszén",
        WINTER: "tél, tele, telén",
    },
    "CENTURY": "század, században, sz",
    "DECADE": "es évek, as évek, es években, as években",
    "ABOUT": "körül, k, kb, körülbelül, táján",
    "CALCULATED": "számított, számolt, szám",
    "ESTIMATED": "becsült, hozzávetőleg, becs",
    "UNCERTAIN": "talán, valószínűleg, feltehetően",
    "BEFORE": "legkésőbb",
    "AFTER": "legkorábban",
    "EARLIER": "korábban",
    "LATER": "később",
    "THERETOFORE": "előtt",
    "THEREAFTER": "után",
    "ONWARDS": "óta, tól, től",
    "UP_TO": "ig",
    "IN_BETWEEN": "között",
    "AND": "és",
    "OR": "vagy",
    "VAGUE": "eleje, elején, közepe, közepén, vége, végén",
    "UNDATED": "é.n., keltezetlen",
    "UNTIL_NOW": "napjainkig, máig",
}
