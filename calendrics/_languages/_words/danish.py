"""Danish."""

from calendrics._languages._words import AUTUMN, FEAST_DAYS, SPRING, SUMMER, WINTER, Wording, Words

WORDS: Words = {
    "FILLER": "den, det, i, af, på, år, året, uden dag",
    "DEN": "d",
    "ORDINAL": "de, te, ste, nde",
    "NTH": {1: "første", 2: "anden, andet", 3: "tredje, tredie", 4: "fjerde"},
    "LAST": "sidste",
    "SHARES": {2: "halvdel, halvår", 3: "tredjedel, trediedel", 4: "fjerdedel, kvartal"},
    "SEASON": {
        SPRING: "forår, foråret",
        SUMMER: "sommer, sommeren",
        AUTUMN: "efterår, efteråret",
        WINTER: "vinter, vinteren",
    },
    "CENTURY": "århundrede, århundredes, århundreder, årh, årh.s",
    "DECADE": "tallet, tallets, tal, t, årene, erne, 'erne, ernes, 'ernes",
    "ABOUT": "omkring, ved, omkr, omk, o, omtrent, omtr, cirka",
    "CALCULATED": "beregnet",
    "ESTIMATED": "anslået",
    "INTERPRETED": "tolket",
    "UNCERTAIN": "muligvis, måske, antagelig, antageligt, formentlig, sandsynligvis, vistnok",
    "BEFORE": "før, inden, senest",
    "AFTER": "efter, tidligst",
    "FROM": "fra, siden",
    "UNTIL": "til, indtil",
    "BETWEEN": "mellem, imellem",
    "EITHER": "enten",
    "SOON": "kort, lidt",
    "EARLIER": "tidligere",
    "LATER": "senere",
    "AND": "og",
    "OR": "eller, el",
    "TO": "til",
    "VAGUE": "begyndelsen, begyndelse, beg, starten, midten, midte, midt, slutningen, slutning, "
    "slutn, udgangen, tidligt, sent, først, sidst, primo, ultimo",
    "STRETCH": "del, årti, årtier",
    "UNDATED": "u.å., u.d., uden år, uden dato, udateret",
    "REFUSED": {FEAST_DAYS: "påske, pinse"},
}

WORDING: Wording = {
    "about": "omkring {}",
    "roughly": "omtrent {}",
    "calculated": "beregnet {}",
    "estimated": "anslået {}",
    "interpreted": "tolket {}",
    "uncertain": "muligvis {}",
    "before": "før {}",
    "after": "efter {}",
    "from": "fra {}",
    "to": "indtil {}",
    "between": "mellem {}",
    "and": "og {}",
    "starts": "fra {}",
    "ends": "til {}",
}
