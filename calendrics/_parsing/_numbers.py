"""The parts of a date whose position matters, and the numbers that are written in letters."""

from calendrics._languages._latin import roman_value

# The kinds of part. A few in a row spell the shape of a date: "nMY" is 14 October 1066.
SHORT_NUMBER, YEAR_NUMBER, MONTH_NAME, ERA = "n", "Y", "M", "E"
START = "^"


class Part:
    """A number, a month's name or an era."""

    is_ordinal = False  # 14th
    has_ending = False  # 17ma
    letters = ""  # how it was written, if not in digits
    is_roman = False
    gender: str | None = None  # of an ordinal in words; English has ""
    second_year = ""  # the 2 of 1731/2
    second_year_is_dashed = False

    def __init__(self, gap: str, digits: str = "", en_dash: str = "") -> None:
        self.kind = YEAR_NUMBER if len(digits) > 2 else SHORT_NUMBER if digits else MONTH_NAME
        self.gap = gap  # the separators before it, after START if it opens the text
        self.digits = digits
        self.en_dash = en_dash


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
