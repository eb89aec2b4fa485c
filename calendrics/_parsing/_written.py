"""What a text says, and what the caller said about it."""

from typing import NamedTuple

from calendrics._core._reform import Reform
from calendrics._languages._english import ENGLISH
from calendrics._languages._language import Language, OtherCount
from calendrics._languages._words import BC
from calendrics._parsing._tokens import Tokenizer, tokenizer_for
from calendrics._values._year_start import YearStart


class Written(NamedTuple):
    """One day, month or year as it was written. The end of a range may lack its larger units."""

    reform: Reform
    year: int | None = None  # the number, before its era or the start of the year is applied
    month: int | None = None
    day: int | None = None  # also a short number that stands alone, and may prove to be a year
    era: str | None = None
    mark: str | None = None
    second_year: int | None = None  # the 1732 of 1731/2
    digits: str = ""  # of the year, or of a plain number that stands alone
    duals_are_julian: bool = False  # whatever the mark or the reform, as in GEDCOM files
    start: YearStart | None = None
    layout: str = ""  # the order of its fields, such as "dmy"
    is_dashed: bool = False  # whether a dash joins the second year
    mark_leads: bool = False
    weekday: int | None = None
    easter: str | None = None
    unit: str | None = None

    def signed(self, year: int) -> int:
        return 1 - year if self.era == BC else year


class Options(NamedTuple):
    reform: Reform
    duals_are_julian: bool = False
    order: str | None = None
    start: YearStart | None = None
    language: Language = ENGLISH
    other_count: OtherCount | None = None

    @property
    def tokenizer(self) -> Tokenizer:
        return tokenizer_for(self.language)
