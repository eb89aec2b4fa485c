"""Which number is the year, which the month and which the day."""

from calendrics._core._labels import MONTH_NAMES
from calendrics._languages._language import DAY, MONTH, YEAR
from calendrics._languages._words import BC
from calendrics._parsing._fields import Fields
from calendrics._parsing._numerals import check_old_spelling
from calendrics._parsing._parts import ERA, MONTH_NAME, SHORT_NUMBER, START, YEAR_NUMBER, Part
from calendrics._parsing._refusals import RefusalError, ShapeError
from calendrics._parsing._tokens import Token
from calendrics._parsing._written import Options, Written
from calendrics._parsing._years import (
    check_count,
    is_negative,
    later_year,
    read_second_year,
    read_year,
)

# Each shape, with the role of each of its parts. `_numeric_layout` looks closer at nnY, nY and Yn.
_DAYS = {"nMY": "dmy", "MnY": "mdy", "YMn": "ymd", "nnY": "dmy", "Ynn": "ymd"}
_MONTHS_AND_YEARS = {"MY": "my", "YM": "ym", "nY": "my", "Yn": "ym", "Y": "y"}
_ENDS_OF_RANGES = {"nM": "dm", "Mn": "md", "M": "m", "n": "d"}
_LAYOUTS = _DAYS | _MONTHS_AND_YEARS | _ENDS_OF_RANGES

_LEADING_DASH = f"{START}-"

NO_CENTURY = (
    "a year of one or two digits has no century, and none is guessed: "
    "write it in full, or as AD 66 or 0066 if that is what it means"
)


def read_written(tokens: list[Token], options: Options) -> Written:
    fields = Fields(tokens, options.tokenizer.vocabulary)
    words = fields.words
    parts, layout = _parts_and_layout(fields, options)
    year = month = day = second_year = None
    digits, is_dashed = "", False
    for index, role in enumerate(layout):
        part = parts[index]
        if role == "y":
            year, digits = read_year(part, fields.parts, words, layout), part.digits
            if options.other_count:
                check_count(year, words, options.other_count)
            if part.second_year:
                second_year = read_second_year(part, fields.parts, words)
                is_dashed = part.second_year_is_dashed
        elif part.kind == MONTH_NAME:
            month = words["month"]
        elif role == "m":
            month = _short_number(part, fields)
        elif role == "d":
            day = _short_number(part, fields)
            if layout == "d" and not (part.is_ordinal or part.has_ending or part.letters):
                digits = part.digits
        else:
            second_year, is_dashed = later_year(digits, part.digits), part.gap == "-"
    return Written(
        options.reform,
        year,
        month,
        day,
        words.get("era"),
        words.get("calendar"),
        second_year,
        digits,
        options.duals_are_julian,
        options.start,
        layout,
        is_dashed,
        fields.mark_leads,
        words.get("weekday"),
        words.get("easter"),
        words.get("unit"),
    )


def _parts_and_layout(fields: Fields, options: Options) -> tuple[list[Part], str]:
    """The numbers and the month, and a role for each: d, m, y, or 2 for a second year."""
    parts = fields.parts
    if "era" in fields.words:
        parts = [part for part in parts if part.kind != ERA]
    if not 1 <= len(parts) <= 3:
        raise ShapeError("it has too many numbers" if parts else "it has no day, month or year")
    shape, layouts = _shape(parts), _LAYOUTS
    if shape not in _DAYS:
        written = [field for field in options.language.date_pattern if field in (YEAR, DAY, MONTH)]
        # "Anno 1770 die 17 Decembris" has this order too, but "1731-2 Feb" has a second year.
        if written == [YEAR, DAY, MONTH] or (shape == "YnM" and not parts[1].gap.strip(" ,.")):
            layouts = _LAYOUTS | {"YnM": "ydm"}
        if fields.words.get("unit") == "century" and shape == SHORT_NUMBER:
            return parts, "y"
        if YEAR_NUMBER not in shape:
            shape = _find_short_year(parts, fields, layouts)
        if shape not in layouts:
            raise ShapeError(
                "it needs one year, in the order day month year, month day year, or year month day"
            )
    if "unit" in fields.words and (len(parts) > 1 or fields.words["unit"] == "century"):
        raise ShapeError(f"a {fields.words['unit']} takes one number, as in 1850s or 19th century")
    if shape in ("nnY", "nY", "Yn"):
        return parts, _numeric_layout(parts, fields, options.order)
    return parts, layouts[shape]


def _shape(parts: list[Part]) -> str:
    return "".join([part.kind for part in parts])


def _find_short_year(parts: list[Part], fields: Fields, layouts: dict[str, str]) -> str:
    """The shape, once a sign or an era has shown which short number is the year."""
    every = fields.parts
    for index, part in enumerate(every):
        beside_era = any(near.kind == ERA for near in every[max(index - 1, 0) : index + 2])
        if part.digits and (beside_era if "era" in fields.words else is_negative(part, every)):
            part.kind = YEAR_NUMBER
            if _shape(parts) in layouts:
                return _shape(parts)
            part.kind = SHORT_NUMBER
    if len(parts) == 3:
        raise RefusalError(NO_CENTURY)
    if _shape(parts) not in layouts or "era" in fields.words:
        raise ShapeError(f"it has no year, or {NO_CENTURY}")
    return _shape(parts)


def _numeric_layout(parts: list[Part], fields: Fields, order: str | None) -> str:
    if len(parts) == 3:
        day, month = (_short_number(part, fields) for part in parts[:2])
        return _order_of_day_and_month(day, month, parts[2].digits, order)
    first, second = parts
    year, other = (first, second) if first.kind == YEAR_NUMBER else (second, first)
    is_plain = not (other.is_ordinal or other.letters or other.has_ending or year.second_year)
    is_joined = second.gap in ("-", "/", ".") and is_plain
    may_be_month = is_joined and len(year.digits.lstrip("+")) > 3 and not second.en_dash
    if year is second:
        return "my" if may_be_month else "dy"  # the latter ends "March 1-3, 1700"
    is_padded = len(other.digits) == 2
    may_be_month &= 1 <= int(other.digits) <= 12 and (is_padded or second.gap != ".")
    is_ad = fields.words.get("era") != BC
    may_be_years = is_joined and second.gap != "." and is_ad and not is_negative(year, parts)
    # Two years hold the month too, so they cover both readings of 1810-11.
    means_month = may_be_month and is_padded and order == "ymd"
    if may_be_years and not means_month and later_year(year.digits, other.digits):
        return "y2"
    if may_be_month and is_ad:
        return "ym"
    raise ShapeError(f"{other.digits} after {year.digits} is neither a month nor a later year")


def _order_of_day_and_month(first: int, second: int, year: str, order: str | None) -> str:
    if order == "ymd":
        raise RefusalError("order is 'ymd', but the year comes last")
    if order is not None:
        return order
    if first != second and 0 < first <= 12 and 0 < second <= 12:
        raise RefusalError(
            f"it may be {first} {MONTH_NAMES[second - 1]} {year} or "
            f"{second} {MONTH_NAMES[first - 1]} {year}: pass order='dmy' or order='mdy' "
            "('ymd' is for a year that comes first)"
        )
    # A lone 00 may be either, so it is taken as the month, where it is always refused.
    return "mdy" if first == 0 or first <= 12 < second else "dmy"


def _short_number(part: Part, fields: Fields) -> int:
    if part.digits[0] == "+" or part.gap == _LEADING_DASH:
        raise RefusalError("only the year can have a sign")
    if part.letters or part.has_ending or fields.fillers:
        check_old_spelling(part, fields.parts, fields.words, fields.fillers)
    return int(part.digits)
