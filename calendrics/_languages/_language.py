"""`Language`: all that parsing and writing need to know of a locale."""

import re
from collections.abc import Callable, Mapping, Sequence
from typing import Literal, NamedTuple, get_args

import attrs

from calendrics._core._checks import check_choice
from calendrics._core._weekday_enum import Weekday
from calendrics._languages._words import Words
from calendrics._values._eras import Era, era_and_number


class Piece(NamedTuple):
    """A piece of a date's pattern is a field, or else some literal text."""

    field: str = ""
    literal: str = ""


Pattern = tuple[Piece, ...]
DAY, MONTH, MONTH_NUMBER, YEAR = map(Piece, ("day", "month", "month number", "year"))
WEEKDAY = Piece("weekday")
SPACE = Piece(literal=" ")

Order = Literal["dmy", "mdy", "ymd"]  # of a date that is all numbers
ORDERS = get_args(Order)


def as_order(order: Order | None) -> Order | None:
    if order is not None:
        check_choice("order", order, ORDERS)
    return order


class OtherCount(NamedTuple):
    """This is another era in a country's daily use, with the years that may be mistaken for it."""

    name: str
    years: range
    has_own_months: bool  # so a month of ours shows that the year is ours
    only_in_days: bool = False  # its numbers are too small to be mistaken in a year or a month


@attrs.frozen(eq=False, repr=False, slots=False, kw_only=True)
class Language:
    tag: str
    direction: str = "ltr"
    first_weekday: Weekday = Weekday.SUNDAY
    width: Callable[[str], int] = len  # in terminal columns

    # For writing. Months run from January, weekdays from Sunday.
    title_months: Sequence[str]
    date_months: Sequence[str]
    short_months: Sequence[str]
    weekdays: Sequence[str]
    date_weekdays: Sequence[str]
    short_weekdays: Sequence[str]
    column_heads: Sequence[str]  # weekdays in at most two terminal columns
    week: str
    title_pattern: Pattern
    date_pattern: Pattern
    month_day_pattern: Pattern
    weekday_pattern: Pattern  # of a date with its weekday
    before_christ: str  # a year with its era, where {} stands for the number
    anno_domini: str
    always_era: bool = False

    # For parsing, beyond the English and Latin that are always read.
    words: Sequence[Words] = ()
    other_letters: Mapping[int, str] = {}
    other_count: OtherCount | None = None
    english_first: frozenset[str] = frozenset()  # words whose meanings in the locale are left out

    @property
    def code(self) -> str:
        """The language without its region, such as the de of de-AT."""
        return self.tag.partition("-")[0]

    @property
    def writes_year_first(self) -> bool:
        return next(piece for piece in self.date_pattern if not piece.literal) == YEAR

    def _with_era(self, era: Era) -> str:
        return {"BC": self.before_christ, "AD": self.anno_domini, "": "{}"}[era]

    def _in_a_heading(self, year: int) -> tuple[str, str]:
        """Return the era's template and the year's number for a heading, which names only BC."""
        era, number = era_and_number(year)
        return self._with_era("BC" if era == "BC" else ""), str(number)

    def _may_be_other_count(self, year: int) -> bool:
        count = self.other_count
        return count is not None and year in count.years and not count.only_in_days

    def year_text(self, year: int) -> str:
        template, number = self._in_a_heading(year)
        return template.format(number)

    def title(self, year: int, month: int) -> str:
        template, number = self._in_a_heading(year)
        fields = {YEAR: number, MONTH: self.title_months[month - 1], MONTH_NUMBER: month}
        return _fill(self.title_pattern, fields, template)

    def month_day_text(self, month: int, day: int) -> str:
        fields = {MONTH: self.date_months[month - 1], MONTH_NUMBER: month, DAY: day}
        return "".join(piece.literal or str(fields[piece]) for piece in self.month_day_pattern)

    def label_text(
        self,
        label: Sequence[int],
        dual_year: str = "",
        *,
        with_era: bool = False,
        weekday: Weekday | None = None,
    ) -> str:
        """Return a year, a month or a day in words that the parser reads back."""
        year, month, day = (*label, 0, 0)[:3]
        if self.always_era or (not day and self._may_be_other_count(year)):
            with_era = True
        era, number = era_and_number(year, with_era=with_era, may_be_long=bool(day))
        template = self._with_era(era)
        if not month:
            return template.format(number)
        name = (self.date_months if day else self.title_months)[month - 1]
        fields = {YEAR: dual_year or number, MONTH: name, MONTH_NUMBER: month, DAY: day}
        if weekday is not None:
            fields[WEEKDAY] = self.date_weekdays[weekday]
            return _fill(self.weekday_pattern, fields, template)
        return _fill(self.date_pattern if day else self.title_pattern, fields, template)


def _fill(pattern: Pattern, fields: Mapping[Piece, object], era: str) -> str:
    """Fill a pattern with its fields. `era` is a template, in which {} stands for the year."""
    parts = [piece.literal or str(fields[piece]) for piece in pattern]
    year_at = pattern.index(YEAR)
    # An abbreviation of "year" stays with the number, before the era, as in Russian.
    after = "".join(parts[year_at + 1 :])
    word = match[0] if (match := re.match(r"\s\w\.", after)) else ""
    text = "".join(parts[:year_at]) + era.format(parts[year_at] + word) + after.removeprefix(word)
    return text.replace("..", ".")  # an era's full stop also ends a Serbian date
