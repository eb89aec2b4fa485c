"""Portuguese."""

from calendrics._languages._words import AUTUMN, FEAST_DAYS, SPRING, SUMMER, WINTER, Words, numbered

WORDS: Words = {
    "MONTH": {9: "septembro", 10: "oitubro"},
    "FILLER": "em, o, no, na, do, da, dia, dias, mês, ano, aos, º, °, ª",
    "NTH": numbered("primeir segund terceir quart", "o a"),
    "LAST": "último, última, últimos",
    "SHARES": {2: "metade, semestre", 3: "terço", 4: "quartel, quarto, trimestre"},
    "SEASON": {SPRING: "primavera", SUMMER: "verão", AUTUMN: "outono", WINTER: "inverno"},
    "CENTURY": "século, séculos, séc, sécs",
    "THE_YEARS": "anos, década",
    "ABOUT": "cerca, por volta, em torno, aprox, aproximadamente",
    "CALCULATED": "calculado",
    "ESTIMATED": "estimado",
    "INTERPRETED": "interpretado",
    "UNCERTAIN": "possivelmente, provavelmente, talvez",
    "BEFORE": "antes, anterior a",
    "AFTER": "depois, após, posterior a",
    "FROM": "desde, a partir",
    "UNTIL": "até",
    "BETWEEN": "entre",
    "OPENER": "de",
    "SOON": "pouco",
    "AND": "e",
    "OR": "ou",
    "TO": "a, até",
    "VAGUE": "início, inícios, princípio, princípios, começo, meados, fim, fins, final, finais",
    "STRETCH": "anos, parte, década",
    "UNDATED": "sem data",
    "REFUSED": {FEAST_DAYS: "páscoa, natal"},
}
