"""Which number is the year, which the month and which the day."""

from typing import Literal

from calendrics._core._counting import Label
from calendrics._core._labels import MONTH_NAMES
from calendrics._languages._language import DAY, MONTH, YEAR, Language
from calendrics._parsing._fields import ERA, SHORT_NUMBER, START, YEAR_NUMBER, Part, count_numbers
from calendrics._parsing._tokens import RefusalError, inexact
from calendrics._parsing._vocabulary import Meanings

Order = Literal["dmy", "mdy", "ymd"]
ORDERS = ("dmy", "mdy", "ymd")

_SHAPES = ("nMY", "MnY", "YMn", "nnY", "Ynn")


def read_label(
    parts: list[Part], words: Meanings, order: Order | None, language: Language
) -> tuple[Label, bool]:
    """The label, and whether its year was dual."""
    shape = _shape(parts)
    if shape not in _SHAPES:
        shape = _find_year(parts, words, language)
    fields = [part for part in parts if part.kind != ERA] if "era" in words else parts
    year_part = fields[shape.index(YEAR_NUMBER)]
    year = _year(year_part, _is_negative(year_part, parts), words.get("era"))
    numbers = []
    for part in fields:
        if part.kind == SHORT_NUMBER:
            if part.digits[0] == "+" or part.gap == f"{START}-":
                raise RefusalError("only the year can have a sign")
            numbers.append(int(part.digits))
    if "month" in words:
        month, day = words["month"] + 1, numbers[0]
    elif shape == "Ynn":
        month, day = numbers
    else:
        month, day = _month_and_day(numbers[0], numbers[1], year, order)
    return (year, month, day), bool(year_part.second_year)


def _shape(parts: list[Part]) -> str:
    return "".join([part.kind for part in parts]).replace(ERA, "")


def _find_year(parts: list[Part], words: Meanings, language: Language) -> str:
    """The shape, once a sign or an era has shown which short number is the year."""
    surplus = count_numbers(parts) + ("month" in words) - 3
    if surplus:
        raise inexact("it has too many numbers" if surplus > 0 else "it needs day, month and year")
    written = [field for field in language.date_pattern if field in (YEAR, DAY, MONTH)]
    shapes = (*_SHAPES, "YnM") if written == [YEAR, DAY, MONTH] else _SHAPES
    if YEAR_NUMBER not in _shape(parts):
        for index, part in enumerate(parts):
            beside_era = any(near.kind == ERA for near in parts[max(index - 1, 0) : index + 2])
            if part.digits and (beside_era if "era" in words else _is_negative(part, parts)):
                part.kind = YEAR_NUMBER
                if _shape(parts) in shapes:
                    break
                part.kind = SHORT_NUMBER
        else:
            raise RefusalError(
                "a year of one or two digits has no century, and none is guessed: "
                "write it in full, or as AD 66 or 0066 if that is what it means"
            )
    if _shape(parts) not in shapes:
        raise RefusalError(
            "it needs one year, in the order day month year, month day year, or year month day"
        )
    return _shape(parts)


def _is_negative(number: Part, parts: list[Part]) -> bool:
    """Whether a dash before the number is its sign, rather than a separator."""
    gap = number.gap
    if gap == "-" or not gap.endswith("-"):
        return False
    if gap == f"{START}-":
        return True
    others = [part.gap for part in parts if part is not number]
    dashed = [other.lstrip(",.") for other in others if other.endswith("-")]
    if gap.lstrip(",.") in dashed:
        return False  # 14--Oct--1066
    if dashed:
        raise RefusalError("the dash before the year may be a sign or a separator: write BC or AD")
    return gap[-2] in " /" or gap[:-1] in others  # 15 March -43, 15.3.-43


def _year(part: Part, negative: bool, era: int | None) -> int:
    digits, second_year = part.digits, part.second_year
    year = int(digits)
    if part.is_ordinal:
        raise RefusalError(f"the year {digits} is written like a day")
    if digits[0] == "+" and (negative or len(digits) < 4):
        raise RefusalError("a plus sign must stand alone before a full year")
    if era is not None:
        if negative or digits[0] == "+":
            raise RefusalError("the year has both a sign and an era: keep one")
        if year == 0:
            raise RefusalError("there is no year 0 BC or AD 0: 1 BC was followed by AD 1")
    if not second_year:
        return 1 - year if era == 0 else -year if negative else year
    if negative or era == 0:
        raise RefusalError("a year before AD 1 cannot be dual")
    if not str(year + 1).zfill(len(digits)).endswith(second_year):
        raise RefusalError(f"{digits}/{second_year} is no dual year: they must be consecutive")
    return year + 1


def _month_and_day(first: int, second: int, year: int, order: Order | None) -> tuple[int, int]:
    """From the two numbers before a year."""
    if order == "ymd":
        raise RefusalError("order is 'ymd', but the year comes last")
    if order == "mdy" or (order is None and first <= 12 < second):
        return first, second
    if order is None and first != second and 0 < first <= 12 and second > 0:
        raise RefusalError(
            f"it may be {first} {MONTH_NAMES[second - 1]} {year} or "
            f"{second} {MONTH_NAMES[first - 1]} {year}: pass order='dmy' or order='mdy' "
            "('ymd' is for a year that comes first)"
        )
    return second, first
