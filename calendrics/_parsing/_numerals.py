"""Numbers in letters: Roman numerals and ordinals in words, and when they are not to be trusted."""

from calendrics._languages._latin import roman_value
from calendrics._languages._words import QUAKER_MONTHS
from calendrics._parsing._parts import MONTH_NAME, SHORT_NUMBER, YEAR_NUMBER, Part
from calendrics._parsing._refusals import RefusalError
from calendrics._parsing._vocabulary import Meanings


def roman_number(letters: str, after_anno: bool) -> int:
    """The value of a Roman numeral, or 0 if it is as likely an abbreviation: c., d., mix."""
    is_day = not letters.strip("ijvx")
    is_year = len(letters) > 3 or (len(letters) == 3 and letters[0] == "m" and letters != "mix")
    return roman_value(letters) if is_day or is_year or (after_anno and len(letters) > 1) else 0


def continues(number: int, addition: int) -> bool:
    """Whether a Latin ordinal adds to those before it: vicesimo primo, and also tertio decimo."""
    if addition % 10 == 0 and addition < 100:
        return number % 100 < 10
    return str(number).endswith("0" * len(str(addition)))


def find_roman_month(parts: list[Part], words: Meanings) -> None:
    """A bare numeral after a day in digits is the month, as is one between a year and a day."""
    for index, part in enumerate(parts[1:], 1):
        day = parts[index - 1]
        if day.kind == YEAR_NUMBER and index + 1 < len(parts):
            day = parts[index + 1]
        is_bare = part.is_roman and not (part.is_ordinal or part.has_ending)
        is_plain_day = day.kind == SHORT_NUMBER and not (day.letters or day.has_ending)
        if is_bare and is_plain_day and int(part.digits) <= 12 and "month" not in words:
            words["month"] = int(part.digits)
            parts[index] = Part(part.gap)


def check_not_nth_weekday(number: Part, gap: str) -> None:
    """The second Sunday of May is not Sunday the second."""
    if number.gender is not None and 2 <= int(number.digits) <= 5 and "," not in gap:
        raise RefusalError(f"{number.letters!r} may count the weekdays: write the day as a number")


def check_old_spelling(part: Part, parts: list[Part], words: Meanings, fillers: list[str]) -> None:
    """A short number that is not in plain digits is a day only beside a month's name."""
    if "month" not in words and len(parts) > 1:
        if part.has_ending or part.gender is not None or "mensis" in fillers:
            raise RefusalError(QUAKER_MONTHS)
        if part.is_roman:
            raise RefusalError("a Roman numeral is the month only between a day and a year")
    elif part.letters in ("x", "xx", "xxx") and not (part.is_ordinal or part.has_ending or fillers):
        months = [one.letters for one in parts if one.kind == MONTH_NAME]
        if 3 in map(len, months):  # xx Jan 1700
            raise RefusalError(f"{part.letters!r} may be a numeral or stand for an unknown day")
