"""The parts of a date whose position matters."""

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
