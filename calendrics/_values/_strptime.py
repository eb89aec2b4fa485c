"""`strptime` for labels: some of a text's fields fix the day, and all the others must agree."""

from collections.abc import Callable
from functools import lru_cache

from calendrics._core._checks import shown, wrong_type
from calendrics._core._counting import weekday_number
from calendrics._core._errors import CalendarError, InvalidDateError
from calendrics._core._reform import Reform, in_place
from calendrics._core._weekday_enum import WEEKDAYS, Weekday
from calendrics._values._date import Date, date_at
from calendrics._values._scanning import Capture, check_year, letters_of, misfit, scan
from calendrics._values._strftime import NUMBER_DIRECTIVES

# A field is known by the letter of its plain number. These letters write one in another way.
_FIELD_OF = {
    "e": "d",
    **dict.fromkeys("Bbh", "m"),
    **dict.fromkeys("Aau", "w"),
    "k": "H",
    "l": "I",
    "P": "p",
}
_TIME_OF_DAY = "HIMSfp"

_Fields = dict[str, int]
_Finder = Callable[[_Fields, Reform], Date]


def strptime(text: str, pattern: str, reform: Reform) -> Date:
    for name, value in (("text", text), ("pattern", pattern)):
        if not isinstance(value, str):
            raise wrong_type(name, "a string", value)
    find_day = _finder_for(pattern)
    captures = scan(text, pattern)
    _check_repeats_agree(text, pattern, captures)
    fields = dict(map(_field_and_number, captures))
    _check_clocks_agree(text, pattern, fields)
    if "Y" not in fields and "C" in fields and "y" in fields:
        fields["Y"] = fields["C"] * 100 + fields["y"]
    date = find_day(fields, reform)
    check_year(text, pattern, date.year)  # %C with %y, or a week, may have led out of the range
    for capture in captures:
        field, number = _field_and_number(capture)
        if field in _TIME_OF_DAY:
            continue
        number_of, _, _ = NUMBER_DIRECTIVES[field]
        if number_of(date) != number:
            directive = f"%{capture.letter}"
            raise misfit(
                text,
                pattern,
                f"{directive} of {date} {in_place(reform)} is {date.strftime(directive).strip()}, "
                f"not {capture.written}: check the text, and the place that wrote it",
            )
    return date


def _field_and_number(capture: Capture) -> tuple[str, int]:
    letter, number, written = capture
    if letter == "u":
        number %= 7  # its Sunday is 7, and that of %w is 0
    elif letter == "f":
        number = int(written[:6].ljust(6, "0"))  # in microseconds, as .5 is .50 and not .05
    return _FIELD_OF.get(letter, letter), number


def _check_repeats_agree(text: str, pattern: str, captures: list[Capture]) -> None:
    """Raise a `ParseError` if the text gives two values for one field."""
    firsts: dict[str, tuple[Capture, int]] = {}
    for capture in captures:
        field, number = _field_and_number(capture)
        first, first_number = firsts.setdefault(field, (capture, number))
        if number != first_number:
            raise misfit(
                text,
                pattern,
                f"%{first.letter} is {first.written} but %{capture.letter} is {capture.written}, "
                "and they are one field: a pattern reads just one date and one time",
            )


def _check_clocks_agree(text: str, pattern: str, fields: _Fields) -> None:
    """Raise a `ParseError` if the hour of the 24-hour clock is not that of the 12-hour clock."""
    if "H" not in fields:
        return
    hour = fields["H"]
    half_day, hour_of_half_day = divmod(hour, 12)
    if "p" in fields and fields["p"] != half_day:
        written = "PM" if fields["p"] == 1 else "AM"
        advice = "write %I for a 12-hour clock" if 1 <= hour <= 12 else "check the text"
        raise misfit(text, pattern, f"hour {hour} of the 24-hour clock is not {written}: {advice}")
    if "I" in fields and fields["I"] % 12 != hour_of_half_day:
        raise misfit(
            text,
            pattern,
            f"hour {hour} of the 24-hour clock is not {fields['I']} o'clock: check the text",
        )


@lru_cache(maxsize=256)
def _finder_for(pattern: str) -> _Finder:
    """Return the function that finds a day from this pattern's fields, if they fix one."""
    fields = {_FIELD_OF.get(letter, letter) for letter in letters_of(pattern)}
    if {"C", "y"} <= fields:
        fields.add("Y")
    for needed, finder in _FINDERS.items():
        if fields.issuperset(needed):
            return finder
    if "y" in fields and "Y" not in fields:
        raise CalendarError(
            f"the year in {shown(pattern)} has two digits, and its century is never guessed: add "
            "%C, or use parse_date(text, within=(first, last)) with the years that it can have"
        )
    raise CalendarError(
        f"the pattern {shown(pattern)} does not fix one day: it needs %Y with a month and %d, "
        "or %Y with %j, or a weekday with %G and %V, with %Y and %U or with %Y and %W. "
        "parse_month reads a month, and parse_month_day a day that has no year"
    )


def _by_month(fields: _Fields, reform: Reform) -> Date:
    return Date(fields["Y"], fields["m"], fields["d"], reform)


def _by_day_of_year(fields: _Fields, reform: Reform) -> Date:
    counts = _counts_of_year(fields["Y"], reform)
    if not 1 <= fields["j"] <= len(counts):
        raise InvalidDateError(
            f"day {fields['j']} is out of range: the year {fields['Y']} runs from day 1 to "
            f"day {len(counts)} {in_place(reform)}"
        )
    return date_at(counts[fields["j"] - 1], reform)


def _by_iso_week(fields: _Fields, reform: Reform) -> Date:
    """Return the day of an ISO week, which belongs to the year that holds its Thursday."""
    counts = _counts_of_year(fields["G"], reform)
    thursday = _nth(fields["V"], Weekday.THURSDAY, counts)
    if thursday not in counts:
        raise InvalidDateError(f"the year {fields['G']} has no week {fields['V']} by %V")
    return date_at(thursday + WEEKDAYS[fields["w"]].iso - Weekday.THURSDAY.iso, reform)


def _by_week(letter: str, first_weekday: Weekday) -> _Finder:
    """Return the finder for %U or %W, whose week 1 begins on the year's first `first_weekday`."""

    def find_day(fields: _Fields, reform: Reform) -> Date:
        counts, weekday = _counts_of_year(fields["Y"], reform), WEEKDAYS[fields["w"]]
        count = _nth(fields[letter], first_weekday, counts) + (weekday - first_weekday) % 7
        if count not in counts:
            raise InvalidDateError(
                f"the year {fields['Y']} has no {weekday} in week {fields[letter]} by %{letter}"
            )
        return date_at(count, reform)

    return find_day


def _counts_of_year(year: int, reform: Reform) -> range:
    """Return a year's day counts. Unlike `Year`, this allows a week's year just out of range."""
    return range(reform._timeline.year_start(year), reform._timeline.year_start(year + 1))


def _nth(n: int, weekday: Weekday, counts: range) -> int:
    """Return the count of the n-th such weekday in a range, even if it lies outside the range."""
    return counts.start + (weekday - weekday_number(counts.start)) % 7 + 7 * (n - 1)


# The ways to find a day, each under the letters of the fields that it needs.
_FINDERS: dict[str, _Finder] = {
    "Ymd": _by_month,
    "Yj": _by_day_of_year,
    "GVw": _by_iso_week,
    "YUw": _by_week("U", Weekday.SUNDAY),
    "YWw": _by_week("W", Weekday.MONDAY),
}
