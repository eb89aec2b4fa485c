"""French."""

from calendrics._languages._words import (
    AD,
    AUTUMN,
    BC,
    FEAST_DAYS,
    FRENCH_NEW_STYLE,
    SPRING,
    SUMMER,
    WINTER,
    Wording,
    Words,
)

_OLD_STYLE = (
    "the French old style most often began the year at Easter: take the mark out, "
    "and pass {from_easter} if the source counts so"
)

WORDS: Words = {
    "MONTH": {
        1: "janvyer",
        2: "febvrier, feuvrier",
        4: "apvril",
        6: "juing",
        7: "juilliet, juillt",
        8: "aoust",
    },
    "ERA": {BC: "avant J.-C., avant notre ère", AD: "après J.-C., ap. J.-C., de notre ère"},
    "MARK": {FRENCH_NEW_STYLE: "n.s., n. st., nouveau style, nouv. st."},
    "FILLER": "le, la, les, l', d', de, du, en, an, l'an, années, des années",
    "SUFFIX": "année, jour, mois, courant",
    "ANNO": "l'an",
    "AN": "an, l'an",
    "ORDINAL": "e, ème, er, re, ère, nd, nde, d, ᵉ, ᵉʳ",
    "NTH": {
        1: "premier, première",
        2: "second, seconde, deuxième",
        3: "troisième",
        4: "quatrième",
    },
    "LAST": "dernier, dernière, dernières",
    "SHARES": {2: "moitié, semestre", 3: "tiers", 4: "quart, trimestre"},
    "SEASON": {SPRING: "printemps", SUMMER: "été", AUTUMN: "automne", WINTER: "hiver"},
    "CENTURY": "siècle, siècles",
    "CENTURY_LETTER": "s",
    "THE_YEARS": "années, des années",
    "ABOUT": "vers, v, environ, env, autour",
    "CALCULATED": "calculé, calculée, comptée, compt",
    "ESTIMATED": "estimé, estimée",
    "INTERPRETED": "interprété",
    "UNCERTAIN": "peut-être, probablement, sans doute, vraisemblablement",
    "BEFORE": "avant, av, au plus tard",
    "AFTER": "après, ap, apr, au plus tôt",
    "FROM": "depuis, dès, à partir",
    "UNTIL": "jusqu'à, jusqu'au, jusqu'en",
    "BETWEEN": "entre",
    "OPENER": "de, du",
    "SOON": "peu",
    "EARLIER": "plus tôt",
    "LATER": "plus tard",
    "AND": "et",
    "OR": "ou",
    "TO": "à, au, jusqu'à, jusqu'au, jusqu'en",
    "VAGUE": "début, milieu, mi, fin",
    "STRETCH": "années, partie, décennie",
    "UNDATED": "sans date, non daté",
    "REFUSED": {
        FEAST_DAYS: "pâques, noël, pentecôte, toussaint",
        _OLD_STYLE: "v. st., a. st., vieux style, ancien style, anc. st.",
    },
}

WORDING: Wording = {
    "about": "vers {} | vers {} | vers le {}",
    "roughly": "{} environ",
    "near": "{} environ",
    "calculated": "calculé {}",
    "estimated": "estimé {}",
    "interpreted": "interprété {}",
    "uncertain": "peut-être {}",
    "before": "avant {} | avant {} | avant le {}",
    "after": "après {} | après {} | après le {}",
    "from": "depuis {} | depuis {} | depuis le {}",
    "to": "jusqu'en {} | jusqu'en {} | jusqu'au {}",
    "between": "entre {} | entre {} | entre le {}",
    "and": "et {} | et {} | et le {}",
    "starts": "de {} | de {} | du {}",
    "ends": "à {} | à {} | au {}",
}
ELISIONS = {r"\bde (?=[ao])": "d'"}
