"""English, which is built in and always read."""

import attrs

from calendrics._core._labels import MONTH_NAMES
from calendrics._core._weekday_enum import Weekday
from calendrics._languages._language import DAY, MONTH, SPACE, YEAR, Language
from calendrics._languages._words import (
    AD,
    BC,
    GREGORIAN_MARK,
    JULIAN_MARK,
    OLD_STYLE,
    QUAKER_MONTHS,
    Words,
    other_calendar,
)

ENGLISH = Language(
    tag="en",
    title_months=MONTH_NAMES,
    date_months=MONTH_NAMES,
    weekdays=[str(day) for day in Weekday],
    short_weekdays=[str(day)[:3] for day in Weekday],
    column_heads=[str(day)[:2] for day in Weekday],
    week="Week",
    title_pattern=(MONTH, SPACE, YEAR),
    date_pattern=(DAY, SPACE, MONTH, SPACE, YEAR),
    before_christ="{} BC",
    anno_domini="AD {}",
)
# What CLDR means by a plain "en".
AMERICAN_ENGLISH = attrs.evolve(ENGLISH, date_pattern=(MONTH, SPACE, DAY, ("", ", "), YEAR))

_ORDINALS = (
    "first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth "
    "fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth twentieth"
).split()
_UNITS = "one two three four five six seven eight nine".split()

ENGLISH_WORDS: Words = {
    "month": {number: [name, name[:3]] for number, name in enumerate(MONTH_NAMES, 1)}
    | {9: ["september", "sep", "sept"]},
    "weekday": {
        0: "sunday, sun",
        1: "monday, mon",
        2: "tuesday, tue, tues",
        3: "wednesday, wed, weds",
        4: "thursday, thu, thur, thurs",
        5: "friday, fri",
        6: "saturday, sat",
    },
    "era": {BC: "b.c., b.c.e.", AD: "a.d., c.e., anno domini, year of our lord"},
    "calendar": {
        OLD_STYLE: "o.s., old style",
        JULIAN_MARK: "julian, @#djulian@",
        GREGORIAN_MARK: "n.s., new style, gregorian, @#dgregorian@",
    },
    # Editors keep the French words, whatever their own language.
    "easter": {"before": "before easter, avant pâques", "after": "after easter, après pâques"},
    "filler": {"": "the, ye, of, on, in, day", "anno": "year"},
    "ordinal": {"": "st, nd, rd, th, d"},
    "number": {
        **{(number, ""): word for number, word in enumerate(_ORDINALS, 1)},
        **{
            (21 + index, ""): f"twenty {_ORDINALS[index]}, {unit} and twentieth"
            for index, unit in enumerate(_UNITS)
        },
        (30, ""): "thirtieth",
        (31, ""): "thirty first, one and thirtieth",
    },
    "unit": {"decade": "s, 's", "century": "century, centuries, cent, c"},
    "refused": {
        other_calendar("HEBREW"): "hebrew, @#dhebrew@",
        other_calendar("FRENCH_R"): "french_r, @#dfrench r@",
        other_calendar("ROMAN"): "@#droman@",
        other_calendar("UNKNOWN"): "@#dunknown@",
        "a season has no fixed days: write its months": "spring, summer, autumn, fall, winter",
        "feast days are not read": "easter, christmas, michaelmas, candlemas, lady day, whitsun",
        "regnal years are not read": "reign, regnal",
        QUAKER_MONTHS: "month",
    },
    "doubt": {
        "about": "about, abt, approx, approximately, around, c, ca, circa, on or about, ~, ≈",
        "calculated": "calculated, cal, calc",
        "estimated": "estimated, est, say",
        "interpreted": "interpreted, int",
        "uncertain": "uncertain, possibly, poss, probably, prob, perhaps, ?",
    },
    "kind": {
        "before": "before, bef, by, ante, pre, on or before, not after, no later than, <, <=, ≤",
        "after": "after, aft, post, on or after, not before, no earlier than, >, >=, ≥",
        "between": "between, bet, betw, btw",
        "from": "from, since",
        "to": "to, until, till",
    },
    "link": {"and": "and, &", "to": "to, until, till", "or": "or"},
    "vague": {"": "early, mid, late, early to mid, mid to late"},
}
