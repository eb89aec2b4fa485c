"""Numbers that are written in pieces, or that only their size shows to be a day or a year."""

import math

from calendrics._core._counting import Label
from calendrics._core._labels import MONTH_NAMES, label_text
from calendrics._parsing._expressions import Portion
from calendrics._parsing._grammar._captures import Captures, YearCaptures
from calendrics._parsing._options import Options
from calendrics._parsing._refusals import (
    ImpossibleError,
    NoOrderError,
    OutOfRangeError,
    WrongParseError,
)

YEAR_LAST = "{order} is 'ymd', but the year comes last"
_PASS_AN_ORDER = "pass {dmy} or {mdy}"


def written_year(captures: YearCaptures) -> int | None:
    """Return the year's number, however it is written, or None if the date has none."""
    if captures.year_parts:
        return _summed_year(captures)
    if captures.digits:
        return _year_in_pieces(captures)
    if captures.stem:
        return int(captures.stem.ljust(4, "0"))
    if captures.year is None:
        return None
    if captures.thousands is not None:
        return _year_in_thousands(captures.thousands, captures.year, captures)
    if captures.sign and captures.era:
        raise ImpossibleError("the year has both a sign and an era: 44 BC, for one, is -43")
    return (captures.sign or 1) * captures.year


def _summed_year(captures: YearCaptures) -> int:
    if captures.numeral:  # M.DCC.XC.VII. 12
        raise WrongParseError(
            "its last Roman numeral may be the month or the end of the year: "
            "name the month, or take out the number after it"
        )
    return sum_of(captures.year_parts)


def _year_in_pieces(captures: YearCaptures) -> int:
    if not captures.may_be_days:
        return joined(captures.digits, 4)
    if all(0 < int(piece) <= 31 for piece in captures.digits):
        raise ImpossibleError("it may be the two labels of a day, and then it has no year")
    raise WrongParseError("its numbers are no days")


def _year_in_thousands(thousands: int, rest: int, captures: YearCaptures) -> int:
    if thousands > 2 and not (captures.era or captures.era_follows):
        raise WrongParseError("{}.{:03} is no year: take out the separator", thousands, rest)
    return thousands * 1000 + rest


def sum_of(parts: tuple[int, ...]) -> int:
    """Add up a number's parts, which must fill different digits: M DCC XC, or tertio decimo."""
    total = parts[0]
    for part in parts[1:]:
        leading_digits = str(total).rstrip("0")
        room = 10 ** (len(str(total)) - len(leading_digits))
        if leading_digits.endswith("5"):  # D leaves room for CC
            room *= 5
        is_tens_after_units = part % 10 == 0 and part < 100 and total % 100 < 10
        is_one_more_c = part == 100 and total % 500 in (100, 200, 300)  # D CC C
        if part >= room and not (is_tens_after_units or is_one_more_c):
            raise WrongParseError("{} and {} are not the parts of one number", total, part)
        total += part
    return total


def joined(pieces: tuple[str, ...], length: int) -> int:
    if len(digits := "".join(pieces)) != length:
        raise WrongParseError("a bracket stands inside a number, and {} is no year or day", digits)
    return int(digits)


def label_of_eight_digits(captures: YearCaptures, options: Options) -> Label:
    digits = captures.eight_digits
    one, other, last_year = int(digits[:2]), int(digits[2:4]), int(digits[4:])
    labels = {(int(digits[:4]), int(digits[4:6]), int(digits[6:]))}
    if options.order == "dmy":
        labels.add((last_year, other, one))
    elif options.order == "mdy":
        labels.add((last_year, one, other))
    possible = sorted(label for label in labels if _may_be_a_label(*label))
    if not possible:
        advice = "" if options.order else f": {_PASS_AN_ORDER} if the year is last"
        raise ImpossibleError("{} is no year, month and day" + advice, digits)
    if within := options.within:
        possible = [label for label in possible if within.has(label[0])] or possible[-1:]
    if len(possible) > 1:
        advice = "" if within else ", or pass {within} with the years that the source can have"
        labels_meant = (label_text(*label) for label in possible)
        raise ImpossibleError(
            "it may be {} or {}: write it with separators" + advice, *labels_meant
        )
    year, month, day = possible[0]
    if captures.era and not month:  # 65000000 BC
        raise WrongParseError("{} is a number of years, and no day", digits)
    return year, month, day


def _may_be_a_label(year: int, month: int, day: int) -> bool:
    """Return whether the numbers are in range. 00 is a day, or a day and a month, not known."""
    return year > 0 and month <= 12 and day <= 31 and (month > 0 or day == 0)


def is_day_first(one: int, captures: Captures, year: int | None, order: str | None) -> bool:
    """Return whether the first of two figures is the day, and the other the month."""
    other = captures.other
    if captures.link == "listed":
        raise WrongParseError("in a list of days, the month is named")
    if order == "ymd" and not (captures.year_first or captures.lacks_year):
        raise ImpossibleError(YEAR_LAST)
    if order is not None:
        return order == "dmy"
    if one != other and 0 < one <= 12 and 0 < other <= 12:
        of_year = "" if year is None else f" {year:02}"
        days = (
            f"{one} {MONTH_NAMES[other - 1]}{of_year}",
            f"{other} {MONTH_NAMES[one - 1]}{of_year}",
        )
        raise NoOrderError("it may be {} or {}: " + _PASS_AN_ORDER, *days)
    if min(one, other) == 0 and 0 < max(one, other) <= 12:
        raise OutOfRangeError(
            "00 may be an unknown day, or a month 0, which is out of range: " + _PASS_AN_ORDER
        )
    is_unknown = one <= 0  # any other lone 00 or xx is taken as the month
    only_it_can_be_the_month = one <= 12 < other
    return not (is_unknown or only_it_can_be_the_month)


def later_year(year: int, ending: str) -> int | None:
    """Return the second of two years, which may be shortened, or None if it is not later."""
    if str(year + 1).zfill(len(ending)).endswith(ending):
        return year + 1
    later = year - year % 10 ** len(ending) + int(ending)
    if len(ending) >= len(str(year)):
        later = int(ending)
    # Three digits are kept only to cross a century, as in 1798-802. Else they are a whole year.
    elif len(ending) == 3 and not (year // 100 != later // 100 and later < year + 100):
        return None
    return later if later > year else None


def later_year_bc(year: int, ending: str) -> int | None:
    """Return the 404 of 431-04 BC. Only a leading zero shows that the ending is shortened."""
    later = year - year % 100 + int(ending)
    is_shortened = len(ending) == 2 and ending.startswith("0")
    return later if is_shortened and 100 <= later < year else None


def year_after_slash_bc(year: int, ending: str) -> int | None:
    """Return the 479 of 480/79 BC. If no year ends so, the digits are a whole year."""
    step: int = 10 ** len(ending)
    shortened = year - year % step + int(ending)
    if str(year - 1).endswith(ending):
        shortened = year - 1
    for later in (shortened, int(ending)):
        if 0 < later < year:
            return later
    return None


def bounds_of_portion(portion: Portion, whole: int) -> tuple[int, int]:
    """Return where the parts begin and end among so many years or months, rounded outwards."""
    nths, counts = portion
    if not nths:
        return 0, whole
    if len(counts) == 1:
        counts *= len(nths)  # second or third quarter
    parts = [(nth or count, count) for nth, count in zip(nths, counts, strict=False)]
    if len(counts) != len(nths) or not all(nth <= count <= 4 for nth, count in parts):
        raise WrongParseError("its part is none of the two halves, three thirds or four quarters")
    begins = min(math.floor(whole * (nth - 1) / count) for nth, count in parts)
    ends = max(math.ceil(whole * nth / count) for nth, count in parts)
    return begins, ends
