"""Finnish."""

from calendrics._languages._words import AUTUMN, SPRING, SUMMER, WINTER, Words, numbered

WORDS: Words = {
    "MONTH": numbered(
        "tammi helmi maalis huhti touko kesä heinä elo syys loka marras joulu", "kuussa kuun"
    ),
    "FILLER": "päivänä, p:nä, p, vuonna, vuosi, vuoden, vuotta, vuosien, vuosina, v",
    "NTH": {1: "ensimmäinen", 2: "toinen", 3: "kolmas", 4: "neljäs"},
    "LAST": "viimeinen, jälkimmäinen",
    "SHARES": {2: "puolisko", 3: "kolmannes", 4: "neljännes"},
    "SEASON": {
        SPRING: "kevät, keväällä",
        SUMMER: "kesä, kesällä",
        AUTUMN: "syksy, syksyllä",
        WINTER: "talvi, talvella",
    },
    "CENTURY": "vuosisata, vuosisadalla, vuosisadan",
    "DECADE": "luku, luvulla, luvun, luvulta",
    "ABOUT": "noin, n, tienoilla, paikkeilla",
    "UNCERTAIN": "ehkä, mahdollisesti, todennäköisesti, luultavasti",
    "BEFORE": "ennen, viimeistään",
    "AFTER": "aikaisintaan",
    "FROM": "vuodesta, alkaen",
    "UNTIL": "vuoteen",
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
    "VAGUE": "alku, alussa, alkupuoli, alkupuolella, puoliväli, puolivälissä, loppu, lopussa, "
    "lopulla, loppupuoli, loppupuolella",
    "UNDATED": "päiväämätön",
}
