"""English, as it is written. It is built in."""

import attrs

from calendrics._core._labels import MONTH_NAMES
from calendrics._core._weekday_enum import Weekday
from calendrics._languages._language import DAY, MONTH, SPACE, YEAR, Language, Piece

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
AMERICAN_ENGLISH = attrs.evolve(
    ENGLISH, date_pattern=(MONTH, SPACE, DAY, Piece(literal=", "), YEAR)
)
