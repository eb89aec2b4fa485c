"""Spanish."""

from calendrics._languages._words import AUTUMN, FEAST_DAYS, SPRING, SUMMER, WINTER, Wording, Words

WORDS: Words = {
    "MONTH": {1: "henero", 2: "hebrero", 9: "setiembre, set", 10: "otubre", 12: "deziembre"},
    "FILLER": "el, la, los, del, en, años",
    "SUFFIX": "día, días, mes, año, º, °, ª",
    "ORDINAL": "ro, er",
    "NTH": {
        1: "primer, primero, primera",
        2: "segundo, segunda",
        3: "tercer, tercero, tercera",
        4: "cuarto",
    },
    "LAST": "último, última, últimos",
    "SHARES": {2: "mitad, semestre", 3: "tercio", 4: "cuarto, trimestre"},
    "SEASON": {SPRING: "primavera", SUMMER: "verano", AUTUMN: "otoño", WINTER: "invierno"},
    "CENTURY": "siglo, siglos, ss",
    "THE_YEARS": "años, década, déc",
    "ABOUT": "hacia, h, alrededor, cerca, aprox, aproximadamente",
    "CALCULATED": "calculado, calculada",
    "ESTIMATED": "estimado, estimada",
    "INTERPRETED": "interpretado",
    "UNCERTAIN": "posiblemente, probablemente, quizá, quizás, ¿",
    "BEFORE": "antes, anterior a, anterior al",
    "AFTER": "después, posterior a, posterior al",
    "FROM": "desde, a partir",
    "UNTIL": "hasta",
    "BETWEEN": "entre",
    "OPENER": "de, del",
    "SOON": "poco",
    "AND": "y",
    "OR": "o, u",
    "TO": "a, al, hasta",
    "VAGUE": "principio, principios, a principios, comienzos, a comienzos, inicios, mediados, "
    "a mediados, finales, a finales, fines, a fines",
    "STRETCH": "años, parte, década",
    "UNDATED": "s.f., sin fecha",
    "REFUSED": {FEAST_DAYS: "pascua, navidad"},
}

WORDING: Wording = {
    "about": "hacia {} | hacia {} | hacia el {}",
    "roughly": "{} aproximadamente",
    "near": "{} aproximadamente",
    "calculated": "calculado {}",
    "estimated": "estimado {}",
    "interpreted": "interpretado {}",
    "uncertain": "posiblemente {}",
    "before": "antes de {} | antes de {} | antes del {}",
    "after": "después de {} | después de {} | después del {}",
    "from": "desde {} | desde {} | desde el {}",
    "to": "hasta {} | hasta {} | hasta el {}",
    "between": "entre {} | entre {} | entre el {}",
    "and": "y {} | y {} | y el {}",
    "starts": "de {} | de {} | del {}",
    "ends": "a {} | a {} | al {}",
}
