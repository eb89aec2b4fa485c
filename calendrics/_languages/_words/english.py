"""English, which is always read, with the signs and foreign words that its editors use."""

from calendrics._core._labels import MONTH_NAMES
from calendrics._languages._words import (
    AD,
    AUTUMN,
    BC,
    BLANK,
    GREGORIAN_MARKER,
    JULIAN_MARKER,
    LAST,
    NEW_STYLE,
    OLD_STYLE,
    QUAKER_MONTHS,
    REGNAL_YEARS,
    SPRING,
    SUMMER,
    SWEDISH_MARKER,
    WINTER,
    Wording,
    Words,
    other_calendar,
)

ORDINALS = (
    "first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth "
    "fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth twentieth"
).split()
UNITS = "one two three four five six seven eight nine".split()
_OF_OUR_ERA = [
    f"year of {whose}"
    for whose in (
        "our lord",
        "our lord god",
        "christ",
        "grace",
        "the nativity of our lord",
        "the nativity of christ",
        "the incarnation of our lord",
    )
]
_REPUBLICAN_MONTHS = (
    "vendémiaire brumaire frimaire nivôse pluviôse ventôse germinal floréal prairial messidor "
    "thermidor fructidor complémentaire"
).split()
HEBREW_MONTHS = "tsh csh ksl tvt shv adr ads nsn iyr svn tmz aav ell".split()  # as GEDCOM has them
REPUBLICAN_MONTHS = [name.replace("ô", "o")[:4] for name in _REPUBLICAN_MONTHS]

WORDS: Words = {
    "MONTH": {number: [name, name[:3]] for number, name in enumerate(MONTH_NAMES, 1)}
    | {9: ["september", "sep", "sept"]},
    "WEEKDAY": {
        0: "sunday, sun",
        1: "monday, mon",
        2: "tuesday, tue, tues",
        3: "wednesday, wed, weds",
        4: "thursday, thu, thur, thurs",
        5: "friday, fri",
        6: "saturday, sat",
    },
    "ERA": {BC: "b.c., b.c.e.", AD: ["a.d.", "c.e.", "anno domini", *_OF_OUR_ERA]},
    "MAY_DAY": {5: "may day"},
    "MARKER": {
        OLD_STYLE: "o.s., old style",
        NEW_STYLE: "n.s., new style",
        JULIAN_MARKER: "julian, @#djulian@",
        GREGORIAN_MARKER: "gregorian, @#dgregorian@",
    },
    "SWEDISH": {SWEDISH_MARKER: "(swedish)"},
    "STILO": "s, st",
    "OF_STYLE": {OLD_STYLE: "v, vet", NEW_STYLE: "n"},
    "EASTER": "easter, pâques",
    "SIDE": {"before": "before, avant", "after": "after, après"},
    "FEAST": {"feast": "feast", "day": "day, festival"},
    "SHIFT": {
        "eve": "eve, even, vigil",
        "morrow": "morrow",
        "octave": "octave, octaves, utas",
        "quindene": "quindene, quinzaine",
    },
    "OCTAVE": "octave, octaves, utas",
    "WITHIN": {"within": "within"},
    "ULTIMATE": {LAST: "last"},
    "ASIDE": "next",
    "ALSO_A_NAME": "eve, octave",
    "LOCATIVE": "in, at",
    "POINT": {"Kalends": "kalends, calends", "Nones": "nones", "Ides": "ides"},
    "ANTE_DIEM": "a.d.",
    "OLD": {"old": "old"},
    "FILLER": "the, ye, of, on, in, at, during, this, ©",
    "DAY": "day",
    "SUFFIX": "year, years, inclusive, sometime",
    "OF": "of",
    "ANNO": "year",
    "ORDINAL": "st, nd, rd, th, d",
    "NTH": {
        **dict(enumerate(ORDINALS, 1)),
        **{
            21 + index: f"twenty {ORDINALS[index]}, {unit} and twentieth"
            for index, unit in enumerate(UNITS)
        },
        30: "thirtieth",
        31: "thirty first, one and thirtieth",
    },
    "LAST": "last, final, latter",
    "FRACTION": {2: "half", 3: "third", 4: "quarter, quarters, qtr, q"},
    "Q": "q",
    "RAISED": {1: "¹", 2: "²"},
    "SEASON": {SPRING: "spring", SUMMER: "summer", AUTUMN: "autumn, fall", WINTER: "winter"},
    "CENTURY": "century, centuries, cent",
    "CENTURY_LETTER": "c",
    "SAECULUM": "s, sec, saec, saeculum, saeculo",
    "DECADE": "s, 's, 'ies, ies",
    "UNKNOWN_DAY": "x, xx, xxx, ??, __, *",
    "BLANK": {BLANK: "xx, ??, __, *"},
    "UNKNOWN_YEAR": "xxxx",
    "CROSS": "x",
    "QUERY": "?",
    "REPUBLICAN": "french_r, @#dfrench r@",
    "REPUBLICAN_MONTH": dict(enumerate(_REPUBLICAN_MONTHS, 1))
    | {13: "complémentaire, complémentaires, jour complémentaire, jours complémentaires"},
    "AN": "an, l'an",
    "OF_THE_REPUBLIC": "de la république, de la république française",
    "HEBREW": "hebrew, @#dhebrew@",
    "HEBREW_MONTH": dict(enumerate(HEBREW_MONTHS, 1)),
    "ABOUT": "about, abt, approx, approximately, around, c, ca, circa, towards, ~, ≈, "
    "on or about, in or about, at or about, on or around, in or around",
    "LETTER_A": "a",
    "CALCULATED": "calculated, cal, calc",
    "ESTIMATED": "estimated, est, say",
    "INTERPRETED": "interpreted, int",
    "UNCERTAIN": "uncertain, possibly, poss, probably, prob, perhaps, presumably, ?, ??",
    "BEFORE": "before, bef, by, ante, pre, not after, no later than, not later than, earlier than, "
    "prior to, <, <=, ≤",
    "AFTER": "after, aft, post, not before, no earlier than, not earlier than, later than, "
    ">, >=, ≥",
    "FROM": "from, since",
    "UNTIL": "to, until, till",
    "BETWEEN": "between, bet, betw, btw",
    "EITHER": "either",
    "SOON": "shortly, soon, just, slightly, a little, not long",
    "EARLIER": "earlier",
    "LATER": "later",
    "ONWARDS": "on, onward, onwards",
    "AND": "and, &",
    "OR": "or",
    "TO": "to, until, till, through, thru",
    "TIMES": "×",
    "VAGUE": "early, mid, late, beginning, start, middle, end, close, med, ex, "
    "ineunte, medio, exeunte",
    "INEUNTE": "in",
    "STRETCH": "part, years, decade, decades, months, week, weeks, days",
    "THAT_IS": "i.e., recte",
    "BULK": "bulk, bulk:, bulk dates, predominant, predominantly, in part",
    "UNDATED": "undated, no date, n.d., s.d.",
    "PRESENT": "present, ongoing, now",
    "REFUSED": {
        other_calendar("ROMAN"): "@#droman@",
        other_calendar("UNKNOWN"): "@#dunknown@",
        other_calendar("of the Hijra"): "a.h., hijri, hijra, hegira, hegirae",
        REGNAL_YEARS: "reign, regnal, pontificate, exchequer",
        f"a count of months is not read, and {QUAKER_MONTHS}": "month",
    },
}

WORDING: Wording = {
    "about": "about {}",
    "calculated": "calculated {}",
    "estimated": "estimated {}",
    "interpreted": "interpreted {}",
    "uncertain": "possibly {}",
    "before": "before {}",
    "after": "after {}",
    "from": "from {}",
    "to": "to {}",
    "between": "between {}",
    "and": "and {}",
    "starts": "from {}",
    "ends": "to {}",
}
