"""Finnish."""

from calendrics._languages._words import (
    AD,
    AUTUMN,
    BC,
    SPRING,
    SUMMER,
    WINTER,
    Words,
    inflected,
    numbered,
)

WORDS: Words = {
    "MONTH": numbered(
        "tammi helmi maalis huhti touko kesä heinä elo syys loka marras joulu", "kuussa kuun"
    ),
    "ERA": {BC: "eaa", AD: "jaa"},
    "DAY": "päivänä, p:nä, p",
    "SUFFIX": "vuonna, vuosi, vuoden, vuotta, v, wuonna, wuosi, wuoden, vuosien, vuosina",
    "NTH": {
        1: "ensimmäinen, ensimmäisellä",
        2: "toinen, toisella",
        3: "kolmas, kolmannella",
        4: "neljäs, neljännellä",
    },
    "LAST": "viimeinen, viimeisellä, jälkimmäinen, jälkimmäisellä",
    "FRACTION": {
        2: "puolisko, puoliskolla",
        3: "kolmannes, kolmanneksella",
        4: "neljännes, neljänneksellä",
    },
    "SEASON": {
        SPRING: "kevät, keväällä",
        SUMMER: "kesä, kesällä",
        AUTUMN: "syksy, syksyllä",
        WINTER: "talvi, talvella",
    },
    "CENTURY": "vuosisata, vuosisadalla, vuosisadan",
    "HUNDREDS": "luku, luvulla, luvun, luvulta, luvut, luvuilla, luvuilta",
    "ABOUT": "noin, n, tienoilla, paikkeilla",
    "ESTIMATED": "arviolta, arv",
    "CALCULATED": "laskettuna, lask",
    "UNCERTAIN": "ehkä, mahdollisesti, todennäköisesti, luultavasti",
    "BEFORE": "ennen, viimeistään",
    "AFTER": "aikaisintaan",
    "FROM": "vuodesta, alkaen",
    "UNTIL": "vuoteen, päättyen",
    "BETWEEN": "välillä",
    "EARLIER": "aiemmin, aikaisemmin",
    "LATER": "myöhemmin",
    "THEREAFTER": "jälkeen",
    "ONWARDS": "alkaen, lähtien",
    "UP_TO": "asti, saakka, mennessä",
    "IN_BETWEEN": "välillä",
    "AND": "ja",
    "OR": "tai",
    "TO": "vuoteen",
    "VAGUE": [
        *"alku alussa alusta loppu lopussa lopulla lopusta lopulta".split(),
        *inflected("alku loppu jälki", "puoli puolella puolelta puolisko puoliskolla puoliskolta"),
        *inflected("puoliväli", "- ssä stä"),
        *inflected("keskivaihe", "- illa ilta"),
    ],
    "UNDATED": "päiväämätön, ajoittamaton",
    "PRESENT": "nykyhetki, nykypäivä",
    "UNTIL_NOW": "nykyhetkeen, nykypäivään, tähän päivään",
}
