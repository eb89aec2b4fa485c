"""Numbers that are written in pieces, or whose part only their size shows."""

from calendrics._core._counting import Label
from calendrics._core._errors import InvalidDateError
from calendrics._core._labels import MONTH_NAMES, label_text
from calendrics._languages._language import OtherCount
from calendrics._languages._words import A_DASH_CUTS_A_YEAR, BC, BLANK
from calendrics._languages._words.latin import BER_MONTHS
from calendrics._parsing._written import (
    ImpossibleError,
    MisfitError,
    Options,
    TwoReadingsError,
    Written,
)


def settle_numbers(end: Written, options: Options) -> None:
    """Fill in the year, the second year, the month and the day."""
    if end.year_parts or end.digits or end.thousands or end.sign or end.stem:
        _settle_year(end)
    if end.eight_digits:
        end.year, end.month, end.day = _label_of_eight_digits(end.eight_digits, options)
        if end.era and not end.month:  # 65000000 BC
            raise MisfitError(f"{end.eight_digits} is a number of years, and no day")
    elif end.day_parts:
        end.day = _sum_of(end.day_parts)
    elif end.day_digits:
        end.day = _joined(end.day_digits, 2)
    elif end.one is not None:
        end.day, end.month = _day_and_month(end, end.one, end.other, options.order)
    if end.day == 0:
        _check_is_no_spreadsheet_zero(end)
    if end.may_be_cut and options.language.code in A_DASH_CUTS_A_YEAR:
        raise ImpossibleError(
            "in this language a dash may stand for the century: write the year in full, or with BC"
        )
    if end.day == BLANK or end.month == BLANK:
        _settle_blanks(end, options)
    if end.month_from_march is not None:
        if end.month_from_march not in BER_MONTHS:
            raise MisfitError("unknown word 'ber': only 7ber to 10ber are months")
        end.month = BER_MONTHS[end.month_from_march]
    if end.day not in range(2, 6):
        end.may_count = False
    if end.year is not None and not end.lacks_century:
        if end.second:
            end.second_year = _second_year(end, end.year)
        if options.other_count:
            _check_count(end, end.year, options.other_count)


def _settle_year(end: Written) -> None:
    if end.year_parts:
        if end.numeral:  # M.DCC.XC.VII. 12
            raise MisfitError(
                "its last Roman numeral may be the month or the end of the year: "
                "name the month, or take out the number after it"
            )
        end.year = _sum_of(end.year_parts)
    elif end.digits:
        end.year = _joined(end.digits, 4)
    elif end.stem:
        end.year, end.second_year = (int(end.stem.ljust(4, digit)) for digit in "09")
    elif end.thousands:
        if end.thousands > 2 and not (end.era or end.era_follows):
            raise MisfitError(f"{end.thousands}.{end.year:03} is no year: take out the separator")
        end.year = end.thousands * 1000 + end.number
    elif end.era:
        raise ImpossibleError("the year has both a sign and an era: 44 BC, for one, is -43")
    else:
        end.year = end.sign * end.number


def _label_of_eight_digits(digits: str, options: Options) -> Label:
    year_first = int(digits[:4]), int(digits[4:6]), int(digits[6:])
    one, other, last_year = int(digits[:2]), int(digits[2:4]), int(digits[4:])
    labels = {year_first}
    if options.order == "dmy":
        labels.add((last_year, other, one))
    elif options.order == "mdy":
        labels.add((last_year, one, other))
    possible = sorted(label for label in labels if _may_be_a_label(*label))
    if not possible:
        advice = "" if options.order else ": pass order='dmy' or order='mdy' if the year is last"
        raise ImpossibleError(f"{digits} is no year, month and day{advice}")
    if within := options.within:
        possible = [label for label in possible if within.has(label[0])] or possible[-1:]
    if len(possible) > 1:
        earlier, later = (label_text(*label) for label in possible)
        raise ImpossibleError(
            f"it may be {earlier} or {later}: write it with separators, "
            "or pass within=(first, last) with the years that the source can have"
        )
    return possible[0]


def _may_be_a_label(year: int, month: int, day: int) -> bool:
    """00 stands for a day, or a day and a month, that is not known."""
    return year > 0 and month <= 12 and day <= 31 and (month > 0 or day == 0)


def _sum_of(parts: tuple[int, ...]) -> int:
    """Each part fills places that are still empty: M DCC XC, and also tertio decimo."""
    total = parts[0]
    for part in parts[1:]:
        leading_digits = str(total).rstrip("0")
        room = 10 ** (len(str(total)) - len(leading_digits))
        if leading_digits.endswith("5"):  # D leaves room for CC
            room *= 5
        is_tens_after_units = part % 10 == 0 and part < 100 and total % 100 < 10
        if part >= room and not is_tens_after_units:
            raise MisfitError(f"{total} and {part} are not the parts of one number")
        total += part
    return total


def _joined(pieces: tuple[str, ...], length: int) -> int:
    if len(digits := "".join(pieces)) != length:
        raise MisfitError(f"a bracket stands inside a number, and {digits} is no year or day")
    return int(digits)


def _day_and_month(end: Written, one: int, other: int, order: str | None) -> tuple[int, int]:
    end.figures = True
    if end.link == "listed":
        raise MisfitError("in a list of days, the month is named")
    if order == "ymd" and not end.year_first:
        raise ImpossibleError("order is 'ymd', but the year comes last")
    if order is not None:
        return (one, other) if order == "dmy" else (other, one)
    if one != other and 0 < one <= 12 and 0 < other <= 12:
        year = "" if end.year is None else f" {end.year:02}"
        days = f"{one} {MONTH_NAMES[other - 1]}{year} or {other} {MONTH_NAMES[one - 1]}{year}"
        raise ImpossibleError(f"it may be {days}: pass order='dmy' or order='mdy'")
    if min(one, other) == 0 and 0 < max(one, other) <= 12:
        raise InvalidDateError(
            "00 may be an unknown day, or a month 0, which is out of range: "
            "pass order='dmy' or order='mdy'"
        )
    # Any other lone 00 or xx is taken as the month, where it is always refused.
    return (other, one) if one <= 0 or one <= 12 < other else (one, other)


def _check_is_no_spreadsheet_zero(end: Written) -> None:
    is_1900 = end.year == (0 if end.lacks_century else 1900)
    if is_1900 and end.month == 1:
        raise ImpossibleError(
            "a spreadsheet shows a date of zero as 0 January 1900: "
            "write January 1900 if that is meant"
        )


def _settle_blanks(end: Written, options: Options) -> None:
    """From here on, xx is the 00 that databases write."""
    if end.day and end.day != BLANK:
        _check_day_of_unknown_month(end, end.day, options)
    if options.wants_a_day:
        raise TwoReadingsError(f"its {'day' if end.day == BLANK else 'month'} is unknown")
    end.day, end.month = 0, max(end.month or 0, 0)
    end.one = 0 if end.one == BLANK else end.one


def _check_day_of_unknown_month(end: Written, day: int, options: Options) -> None:
    if day > 31:
        raise ImpossibleError(f"it has no month, and {day} is no day: write only the year")
    if end.one is not None and not options.order and day <= 12:
        raise ImpossibleError(
            "it may have a day and no month: pass order='dmy' or order='mdy', "
            "or write only the year"
        )


def _second_year(end: Written, year: int) -> int:
    if end.era == BC and (later := _year_after_slash_bc(year, end.second)):
        return later
    if end.era == BC or year < 0:
        raise MisfitError("a year before AD 1 cannot be dual")
    if len(end.second) <= len(str(year)) + 1 and (later := later_year(year, end.second)):
        return later
    raise MisfitError(f"{year}/{end.second} is no dual year: they must be consecutive")


def _year_after_slash_bc(year: int, ending: str) -> int | None:
    """Only the digits that change are written: 480/79 BC, 1190/85 BC. Else it is a whole year."""
    step: int = 10 ** len(ending)
    shortened = year - year % step + int(ending)
    if str(year - 1).endswith(ending):
        shortened = year - 1
    for later in (shortened, int(ending)):
        if 0 < later < year:
            return later
    return None


def later_year(year: int, ending: str) -> int | None:
    """The second of two years, which may lack its leading digits, or None if it is not later."""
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
    """The 404 of 431-04 BC. Only a leading zero shows that the ending is no whole year."""
    later = year - year % 100 + int(ending)
    is_shortened = len(ending) == 2 and ending.startswith("0")
    return later if is_shortened and 100 <= later < year else None


def _check_count(end: Written, year: int, count: OtherCount) -> None:
    has_our_month = count.has_own_months and end.month and not end.figures
    if count.only_in_days and not end.day:
        return
    if year in count.years and not (end.era or has_our_month or end.calendar):
        raise ImpossibleError(
            f"in this locale {year} may be a year of the {count.name} count, which is not "
            "supported: convert the date, or add AD if it is ours"
        )
