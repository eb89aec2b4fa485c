"""The number of a year: its sign, its era, and the second year that may follow it."""

from calendrics._languages._language import OtherCount
from calendrics._languages._words import BC
from calendrics._parsing._parts import MONTH_NAME, SHORT_NUMBER, START, YEAR_NUMBER, Part
from calendrics._parsing._refusals import RefusalError, ShapeError
from calendrics._parsing._vocabulary import Meanings
from calendrics._values._dual_years import LAST_ENGLISH_DUAL_YEAR


def read_year(part: Part, parts: list[Part], words: Meanings, layout: str) -> int:
    """The number as written, negative if it has a sign. Its era is applied later."""
    digits, year = part.digits, int(part.digits)
    negative, positive = "-" in part.gap and is_negative(part, parts), digits[0] == "+"
    if words.get("unit") == "century":
        if negative or positive or year == 0:
            raise RefusalError("centuries are counted from 1, with BC if need be")
    elif part.is_ordinal:
        raise RefusalError(f"the year {digits} is written like a day")
    elif positive and (negative or len(digits) < 4):
        raise RefusalError("a plus sign must stand alone before a full year")
    elif "era" in words:
        if negative or positive:
            raise RefusalError("the year has both a sign and an era: 44 BC, for one, is -43")
        if year == 0:
            raise RefusalError("there is no year 0 BC or AD 0: 1 BC was followed by AD 1")
    elif len(layout) < 3:
        _check_year_without_day(digits, negative, layout)
    return -year if negative else year


def _check_year_without_day(digits: str, negative: bool, layout: str) -> None:
    """Numbers that only a whole date shows to be years."""
    if len(digits) > 4 and digits[0] != "+" and not negative:
        raise ShapeError(f"{digits} may be a day number: above 9999 a year needs a sign or an era")
    if negative and layout != "ym" and digits[0] != "0" and 100 <= int(digits) < 3000:
        raise ShapeError(f"-{digits} may be an open range: write 'before', or the year with BC")


def check_count(year: int, words: Meanings, count: OtherCount) -> None:
    is_ours = "era" in words or (count.has_own_months and "month" in words)
    if year in count.years and not is_ours:
        raise RefusalError(
            f"in this locale {year} may be a year of the {count.name} count, which is not "
            "supported: convert the date, or add AD if it is ours"
        )


def is_negative(number: Part, parts: list[Part]) -> bool:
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
        raise RefusalError(
            "the dash before the year may be a sign or a separator: write AD or BC (-43 is 44 BC)"
        )
    return gap[-2] in " /" or gap[:-1] in others  # 15 March -43, 15.3.-43


def join_second_year(parts: list[Part], has_month: bool) -> None:
    """Join 1731/2, but not 1066/10/14. After a month, join 1659-60 too."""
    for index in range(1, len(parts)):
        year, part = parts[index - 1], parts[index]
        if year.kind != YEAR_NUMBER or not part.digits or part.letters:
            continue
        if "/" in part.gap:
            slashed = [other for other in parts[index:] if other.digits and "/" in other.gap]
            numbers = len([other for other in parts if other.digits])
            # With no month's name, 1810/11 may be November, which `_roles` weighs.
            is_pair = numbers == 2 and part.kind == SHORT_NUMBER and not has_month
            if not is_pair and not len(slashed) + 1 == numbers == 3:
                year.second_year = parts.pop(index).digits
            return
        if part.gap == "-" and index > 1 and _is_dashed_year(parts[: index - 1], year, part):
            year.second_year, year.second_year_is_dashed = parts.pop(index).digits, True
            return


def _is_dashed_year(before: list[Part], year: Part, second: Part) -> bool:
    kinds = [part.kind for part in before]
    follows_a_month = MONTH_NAME in kinds or kinds == [SHORT_NUMBER] * 2
    is_next = later_year(year.digits, second.digits) == int(year.digits) + 1
    is_english = int(year.digits) < LAST_ENGLISH_DUAL_YEAR
    return follows_a_month and is_next and is_english and not second.is_ordinal


def read_second_year(part: Part, parts: list[Part], words: Meanings) -> int:
    if is_negative(part, parts) or words.get("era") == BC:
        raise ShapeError("a year before AD 1 cannot be dual")
    if later := later_year(part.digits, part.second_year):
        return later
    raise ShapeError(f"{part.digits}/{part.second_year} is no dual year: they must be consecutive")


def later_year(year: str, ending: str) -> int | None:
    """The second of two years, which may lack its leading digits, or None if it is not later."""
    first = int(year)
    if str(first + 1).zfill(len(year)).endswith(ending):
        return first + 1
    if ending[0] == "+":
        return None
    second = int(year[: max(len(year) - len(ending), 0)] + ending)
    # Three digits are kept only to cross a century, as in 1798-802. Else they are a whole year.
    if len(ending) == 3 < len(year) and not (
        first // 100 != second // 100 and second < first + 100
    ):
        return None
    return second if second > first else None
