"""Polish."""

from calendrics._languages._words import (
    AUTUMN,
    SPRING,
    SUMMER,
    WINTER,
    Words,
    inflected,
    months,
    numbered,
)

WORDS: Words = {
    "MONTH": months(
        "styczniu lutym marcu kwietniu maju czerwcu lipcu sierpniu wrześniu październiku "
        "listopadzie grudniu",
        "styczniem lutym marcem kwietniem majem czerwcem lipcem sierpniem wrześniem "
        "październikiem listopadem grudniem",
    ),
    "ALSO_A_NOUN": "list",
    "FILLER": "w, we, na, z, latach, lata, lat, latami",
    "DAY": "dn, dnia, dniu",
    "SUFFIX": "r, rok, roku, rokiem, go",
    "NTH": numbered("pierwsz drug trzeci czwart", "a ej") | {2: ["druga", "drugiej"]},
    "LAST": "ostatnia, ostatniej",
    "FRACTION": {
        2: [*inflected("połow", "a ie y"), "poł"],
        3: "tercja, tercji",
        4: "ćwierć, ćwierci, ćw, kwartał",
    },
    "SEASON": {
        SPRING: "wiosna, wiosną",
        SUMMER: "lato, latem",
        AUTUMN: "jesień, jesienią",
        WINTER: "zima, zimą",
    },
    "CENTURY": "wiek, wieku, wiekiem",
    "CENTURY_LETTER": "w",
    "THE_YEARS": "lata",
    "TENS": "lat, latach",
    "ABOUT": "około, okolo, ok",
    "UNCERTAIN": "prawdopodobnie, zapewne, może, być może",
    "ESTIMATED": "szacowany, szac",
    "CALCULATED": "obliczony, obl",
    "BEFORE": "przed, najpóźniej",
    "AFTER": "po, najwcześniej",
    "FROM": "od",
    "UNTIL": "do",
    "BETWEEN": "między, pomiędzy",
    "SOON": "krótko, tuż",
    "EARLIER": "wcześniej",
    "LATER": "później",
    "AND": "i, a, oraz",
    "OR": "lub, albo",
    "TO": "do",
    "VAGUE": "początek, początku, pocz, połowa, połowie, połowy, poł, koniec, pod koniec, "
    "końca, końcu, kon, schyłek",
    "UNDATED": "b.d., b.r., bez daty",
    "PRESENT": "obecnie, dziś, dzisiaj, chwili obecnej",
}
