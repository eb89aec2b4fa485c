"""The error text for each [problem] that a rule of the grammar can name."""

from calendrics._languages._words import QUAKER_MONTHS

NO_CENTURY = (
    "a year of one or two digits has no century, and none is guessed: "
    "write it in full, or as AD 66 or 0066 if that is what it means. For 14 Oct, 14-Oct-66 "
    "or '66, pass {within} with the years that the source can have"
)
SHORT_YEAR_ALONE = (
    "a year of one or two digits has no century unless it is two digits that have an apostrophe "
    "before them, or a month beside them: write it in full"
)
NO_DAY = "it has a word for 'day', and no day: take the word out if the rest is the date"
OPEN_END = "it may have an open end: write 'before', 'after', 'from' or 'to' if that is meant"
OWN_BOUND = "the second end has its own 'before', 'after' or the like: write 'between' two dates"
PROBLEMS = {
    "quaker": QUAKER_MONTHS,
    "no_year": f"it has no year, or {NO_CENTURY}",
    "no_year_at_all": "it has no year, which is what its two dashes say",
    "only_a_day": "it has no year, or one of two digits that has no century: write the year in full, "
    "or pass {within} with the years that the source can have{or_month_day}",
    "no_century": NO_CENTURY,
    "counts_nothing": "its number may count Sundays or weekdays: add 'Sunday', 'Dom.' or 'feria'",
    "no_month": "it has a day and no month",
    "leap_day": "sources differ on whether 'bis' marks 24 or 25 February: write the day of the "
    "month, or take 'bis' out to get both days of a leap year",
    "no_later_year": "its last number is no later year or day: write that end in full",
    "roman_month": "its Roman numeral may be a word, a day or a month: name the month",
    "ordinal_year": "the year is written like a day",
    "day_number": "it may be a day number: above 9999, a year alone needs a sign or an era",
    "signed_year": "it may be an open range: write 'before', or the year with BC",
    "signed_day": "only the year can have a sign",
    "sign_or_dash": "the dash before the year may be a sign or a separator: "
    "write AD or BC (-43 is 44 BC)",
    "undated": "all or some of it has no date",
    "own_bound": OWN_BOUND,
    "two_bounds": "a second bound belongs before a second date, not inside a date",
    "open": OPEN_END,
    "bare_time": "its last number may be a time of day or a year: write a time with a colon",
    "thousands": "a comma stands inside the year: take it out",
    "dots": "the dots may stand for unknown digits: write them in brackets, as [17..], or as 17??",
    "count": "its last numbers may count folders or pages: take them out, or the brackets",
    "three_ends": "it has three ends, and a range has two: write the first and the last",
}
# A caller who already gave `within` gets these messages instead, which do not advise it.
PROBLEMS_WITHIN = {
    PROBLEMS["no_year"]: f"it has no year, or {SHORT_YEAR_ALONE}",
    PROBLEMS["only_a_day"]: f"it has no year, or {SHORT_YEAR_ALONE}",
    PROBLEMS["no_century"]: SHORT_YEAR_ALONE,
}
