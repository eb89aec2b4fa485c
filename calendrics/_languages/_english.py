"""English, as it is written. It is built in."""

import attrs

from calendrics._core._labels import MONTH_NAMES
from calendrics._core._weekday_enum import WEEKDAY_NAMES, Weekday
from calendrics._languages._language import DAY, MONTH, SPACE, WEEKDAY, YEAR, Language, Piece

_COMMA = Piece(literal=", ")

ENGLISH = Language(
    tag="en",
    title_months=MONTH_NAMES,
    date_months=MONTH_NAMES,
    short_months=[name[:3] for name in MONTH_NAMES],
    weekdays=WEEKDAY_NAMES,
    date_weekdays=WEEKDAY_NAMES,
    short_weekdays=[str(day)[:3] for day in Weekday],
    column_heads=[str(day)[:2] for day in Weekday],
    week="Week",
    title_pattern=(MONTH, SPACE, YEAR),
    date_pattern=(DAY, SPACE, MONTH, SPACE, YEAR),
    month_day_pattern=(DAY, SPACE, MONTH),
    weekday_pattern=(WEEKDAY, SPACE, DAY, SPACE, MONTH, SPACE, YEAR),
    before_christ="{} BC",
    anno_domini="AD {}",
)
# What CLDR means by a plain "en".
AMERICAN_ENGLISH = attrs.evolve(
    ENGLISH,
    date_pattern=(MONTH, SPACE, DAY, _COMMA, YEAR),
    month_day_pattern=(MONTH, SPACE, DAY),
    weekday_pattern=(WEEKDAY, _COMMA, MONTH, SPACE, DAY, _COMMA, YEAR),
)
