"""Norwegian in both its forms, with the Danish spellings of its older editions."""

from calendrics._languages._words import AUTUMN, FEAST_DAYS, SPRING, SUMMER, WINTER, Words

WORDS: Words = {
    "MONTH": {3: "marts"},
    "FILLER": "den, det, i, av, af, på, år, året, uten dag, uden dag",
    "DEN": "d",
    "ORDINAL": "de, te, ste, nde",
    "NTH": {1: "første, fyrste", 2: "andre, annen, anden", 3: "tredje", 4: "fjerde"},
    "LAST": "siste, sidste",
    "SHARES": {2: "halvdel, halvår", 3: "tredjedel, tredel", 4: "fjerdedel, firedel, kvartal"},
    "SEASON": {
        SPRING: "vår, våren",
        SUMMER: "sommer, sommeren, sommaren",
        AUTUMN: "høst, høsten, hausten",
        WINTER: "vinter, vinteren",
    },
    "CENTURY": "århundre, århundret, århundrede, årh, hundreår",
    "DECADE": "tallet, tallets, talet, årene, åra",
    "ABOUT": "omkring, ved, omkr, rundt, omtrent, omtr, cirka",
    "CALCULATED": "beregnet",
    "ESTIMATED": "anslått",
    "INTERPRETED": "tolket",
    "UNCERTAIN": "muligens, kanskje, trolig, truleg, antakelig, antagelig, sannsynligvis",
    "BEFORE": "før, innen, inden, senest, seinast",
    "AFTER": "etter, efter, tidligst",
    "FROM": "fra, frå, siden",
    "UNTIL": "til, inntil",
    "BETWEEN": "mellom, mellem",
    "EITHER": "enten",
    "SOON": "kort, litt",
    "EARLIER": "tidligere",
    "LATER": "senere, seinare",
    "AND": "og",
    "OR": "eller, el",
    "TO": "til",
    "VAGUE": "begynnelsen, begyndelsen, byrjinga, beg, midten, midt, slutten, slutningen, tidlig, "
    "sent, seint, først, sist",
    "STRETCH": "del, tiår",
    "UNDATED": "u.å., u.d., uten år, uden år, udatert, udateret",
    "REFUSED": {FEAST_DAYS: "påske, pinse"},
}
