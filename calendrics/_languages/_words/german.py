"""German."""

from calendrics._languages._words import (
    AD,
    AUTUMN,
    BC,
    LAST,
    NEW_STYLE,
    OLD_STYLE,
    SPRING,
    SUMMER,
    WINTER,
    Wording,
    Words,
    inflected,
    numbered,
)

_ON_WEEKDAYS = [
    inflected(day, "e s es")
    for day in "sonntag montag dienstag mittwoch donnerstag freitag samstag".split()
]

_BIRTH = ["christi geburt", "geburt christi", "der geburt christi", "der geburt des herrn"]

WORDS: Words = {
    "MONTH": {
        1: "jänner, jenner",
        2: "hornung, feber",
        3: "mrz, merz, märtz, mertz, märzen",
    },
    "WEEKDAY": {0: "sonntags", 6: "sonnabend, sonnabends"},
    "ERA": {BC: [f"vor {birth}" for birth in _BIRTH], AD: [f"nach {birth}" for birth in _BIRTH]},
    "BIRTH": [f"{side} {birth}" for side in ("vor", "nach") for birth in _BIRTH],
    "CUT_ERA": {BC: "v"},
    "MARKER": {
        OLD_STYLE: "a. st., st. v., alten stils, alter stil, alten styls",
        NEW_STYLE: "n. st., st. n., neuen stils, neuer stil, neuen styls",
    },
    "FILLER": "am, den, der, dem, des, im, vom, von, v, zum, zur",
    "SUFFIX": "jahr, jahre, jahres, jahren",
    "ANNO": "jahr, jahre",
    "DEN": "d",
    "NOT_LATIN": "die",
    "ORDINAL": "ten, ter, te, tes, tem, t, sten, ster, ste",
    "NTH": numbered("erst zweit dritt viert", "e en er es em"),
    "LAST": inflected("letzt", "e en er es em"),
    "FRACTION": {2: "hälfte, h, halbjahr", 3: "drittel", 4: "viertel, quartal"},
    "SEASON": {
        SPRING: "frühling, frühjahr",
        SUMMER: "sommer, frühsommer, spätsommer",
        AUTUMN: "herbst, frühherbst, spätherbst",
        WINTER: "winter",
    },
    "CENTURY": "jahrhundert, jahrhunderts, jh, jhs, jhd, jhdt, jahrh",
    "DECADE": "er",
    "ABOUT": "um, etwa, gegen, ungefähr, zirka",
    "CALCULATED": "errechnet, berechnet, ber",
    "ESTIMATED": "geschätzt, gesch",
    "INTERPRETED": "erschlossen",
    "UNCERTAIN": "vermutlich, vermutl, vmtl, wohl, wahrscheinlich, wahrsch, vielleicht, "
    "möglicherweise, evtl",
    "BEFORE": "vor, v, spätestens, nicht nach",
    "AFTER": "nach, frühestens, nicht vor",
    "FROM": "ab, seit",
    "UNTIL": "bis",
    "BETWEEN": "zwischen, zw",
    "EITHER": "entweder",
    "OPENER": "von, vom",
    "SOON": "kurz, bald, wenig, etwas, unmittelbar",
    "EARLIER": "früher, vorher, davor, zuvor",
    "LATER": "später, danach",
    "AND": "und, u",
    "OR": "oder, od, bzw",
    "TO": "bis",
    "VAGUE": ["anfang", "anf", "beginn", "mitte", "ende", *inflected("früh spät", "e en es")],
    "STRETCH": "woche, tage, jahrzehnt",
    "THAT_IS": "d.i., vielmehr, richtig",
    "UNDATED": "o.d., o.j., ohne datum, ohne jahr, undatiert",
    "PRESENT": "heute, jetzt, gegenwart",
    "FEAST": {"feast": "fest, feste", "day": "tag, tage, tages, feiertag"},
    "SIDE": {"before": "vor, v", "after": "nach, n"},
    "ON": "an",
    "SHIFT": {"eve": "vorabend, vigil", "evening": "abend, abende", "octave": "oktav, oktave"},
    "OCTAVE": "oktav, oktave",
    "ON_DAY": dict(enumerate(_ON_WEEKDAYS)),
    "ULTIMATE": {LAST: inflected("letzt", "e en er")},
    "ASIDE": inflected("nächst", "- e en er"),
}

WORDING: Wording = {
    "about": "um {} | um {} | um den {}",
    "roughly": "etwa {}",
    "near": "etwa {}",
    "calculated": "errechnet {}",
    "estimated": "geschätzt {}",
    "interpreted": "erschlossen {}",
    "uncertain": "vermutlich {}",
    "before": "vor {} | vor {} | vor dem {}",
    "after": "nach {} | nach {} | nach dem {}",
    "from": "ab {} | ab {} | ab dem {}",
    "to": "bis {} | bis {} | bis zum {}",
    "between": "zwischen {} | zwischen {} | zwischen dem {}",
    "and": "und {} | und {} | und dem {}",
    "starts": "von {} | von {} | vom {}",
    "ends": "bis {} | bis {} | bis zum {}",
}
ELISIONS = {r"\b(dem|zum) etwa\b": r"etwa \1"}
