"""Icelandic."""

from calendrics._languages._words import AUTUMN, SPRING, SUMMER, WINTER, Words

WORDS: Words = {
    "FILLER": "á, í, þann, hinn",
    "SUFFIX": "ár, árið, árinu, árs, ársins, árunum",
    "NTH": {
        1: "fyrsti, fyrsta, fyrri",
        2: "annar, annan, öðrum",
        3: "þriðji, þriðja",
        4: "fjórði, fjórða",
    },
    "LAST": "síðasti, síðasta, síðari, seinni",
    "FRACTION": {
        2: "helmingur, helming, helmingi",
        3: "þriðjungur, þriðjung, þriðjungi",
        4: "fjórðungur, fjórðung, fjórðungi",
    },
    "SEASON": {
        SPRING: "vor, vorið",
        SUMMER: "sumar, sumarið",
        AUTUMN: "haust, haustið",
        WINTER: "vetur, veturinn",
    },
    "CENTURY": "öld, aldar, öldin, öldinni, aldarinnar",
    "ABOUT": "um, um það bil, u.þ.b., kringum, nálægt, aldamótin",
    "UNCERTAIN": "líklega, líkl, sennilega, kannski, ef til vill, e.t.v.",
    "ESTIMATED": "áætlað",
    "CALCULATED": "reiknað",
    "BEFORE": "fyrir, á undan",
    "AFTER": "eftir",
    "FROM": "frá",
    "UNTIL": "til",
    "BETWEEN": "milli, á bilinu",
    "SOON": "skömmu, laust, rétt",
    "EARLIER": "fyrr",
    "LATER": "síðar",
    "AND": "og",
    "OR": "eða",
    "TO": "til",
    "PRESENT": "nú, dagsins í dag",
    "VAGUE": "upphaf, upphafi, byrjun, miðja, miðri, miðbik, lok, lokum, snemma, seint, "
    "öndverðri, öndverð, ofanverðri, ofanverð",
    "STRETCH": "hluti, hluta, áratugur, áratug",
}
