"""From the fields of a form to an `DateExpr`. What no end can be is refused here."""

from collections.abc import Callable, Container
from typing import TypeVar

from calendrics._languages._language import OtherCount
from calendrics._languages._words import A_DASH_CUTS_A_YEAR, AN_ERA_LEADS_THE_DATE, BC, BLANK
from calendrics._languages._words.latin import BER_MONTHS
from calendrics._parsing._expressions import (
    Century,
    DateExpr,
    DayExpr,
    Decade,
    FeastDay,
    LastDigits,
    Marker,
    MonthAndDay,
    OtherDay,
    PartOfYear,
    Portion,
    RomanDay,
    Season,
    SecondYear,
    ShortYear,
    YearNumber,
)
from calendrics._parsing._grammar._captures import Captures, Field
from calendrics._parsing._grammar._parses import DateParse
from calendrics._parsing._options import Options
from calendrics._parsing._refusals import AmbiguousError, ImpossibleError, WrongParseError
from calendrics._parsing._resolving import _numbers as numbers
from calendrics._parsing._resolving._naming import feast_day, roman_day
from calendrics._parsing._tokens._splitting import Tokens

NOT_ONE_CALENDAR = "a Republican month and a Republican year, such as an VIII, go together"
_LAST = 0  # as a share
_T = TypeVar("_T")


def maker_of(form: DateParse) -> Callable[[Tokens, Options], DateExpr]:
    """The form alone shows how its year is written and what kind of end it is."""
    fields = form.fields
    number_of = _first_for(fields, numbers.YEAR_NUMBERS)
    kind_of = _first_for(fields, _KINDS)
    is_named = not fields.isdisjoint(["name", "point"])

    def make(tokens: Tokens, options: Options) -> DateExpr:
        captures = form.captures_from(tokens)
        number = number_of(captures) if number_of else None
        if "eight_digits" in captures:
            number, month, day = numbers.label_of_eight_digits(captures, options)
            captures = {**captures, "month": month, "day": day}
        label = _label(captures, number, options)
        year = _year(captures, number, options)
        if options.other_count and isinstance(year, YearNumber) and "calendar" not in captures:
            _check_count(year, label, options.other_count)
        if not (label.day or is_named):
            _check_needs_no_day(captures, label)
        return DateExpr(year, kind_of(captures, label) if kind_of else label, _mark(captures))

    return make


def _first_for(fields: Container[Field], choices: dict[Field, _T]) -> _T | None:
    return next((choice for field, choice in choices.items() if field in fields), None)


def _mark(captures: Captures) -> Marker | None:
    if "marker" in captures:
        return Marker(captures["marker"])
    return Marker(captures["heading"], leads=True) if "heading" in captures else None


def _year(
    captures: Captures, number: int | None, options: Options
) -> YearNumber | ShortYear | LastDigits | None:
    era = captures.get("era")
    if "ending" in captures:
        return LastDigits(captures["ending"], era, "short" in captures, "may_turn" in captures)
    if number is None:
        if era and "takes" in captures:
            raise WrongParseError("one end has no year")
        return None
    if "may_be_cut" in captures and options.language.code in A_DASH_CUTS_A_YEAR:
        raise ImpossibleError(
            "in this language a dash may stand for the century: write the year in full, or with BC"
        )
    if "era_leads" in captures and options.language.code not in AN_ERA_LEADS_THE_DATE:
        raise WrongParseError("an era belongs beside its year")
    if "lacks_century" in captures:
        return ShortYear(
            YearNumber(number, era, options.start, None, "corrected" in captures),
            second=captures.get("second", ""),
            is_dashed="dashed" in captures,
            has_apostrophe="has_apostrophe" in captures,
            stands_first="year_first" in captures,
            may_end_a_range="day_then_dash" in captures,
        )
    second = None
    if "second" in captures:
        later = year_after_slash(number, era, captures["second"])
        second = as_second(
            later, is_dashed="dashed" in captures, stands_first="year_first" in captures
        )
    elif "stem" in captures:
        second = SecondYear(int(captures["stem"].ljust(4, "9")), "unknown digits")
    return YearNumber(number, era, options.start, second, "corrected" in captures)


def as_second(number: int, *, is_dashed: bool, stands_first: bool) -> SecondYear:
    if is_dashed:
        return SecondYear(number, "dash")
    return SecondYear(number, "leading slash" if stands_first else "slash")


def year_after_slash(year: int, era: str | None, digits: str) -> int:
    if era == BC and (later := numbers.year_after_slash_bc(year, digits)):
        return later
    if era == BC or year < 0:
        raise WrongParseError("a year before AD 1 cannot be dual")
    if len(digits) <= len(str(year)) + 1 and (later := numbers.later_year(year, digits)):
        return later
    raise WrongParseError("{}/{} is no dual year: they must be consecutive", year, digits)


def _check_count(year: YearNumber, label: MonthAndDay, count: OtherCount) -> None:
    has_our_month = count.has_own_months and label.month and label.month_as == "name"
    if count.only_in_days and not label.day:
        return
    if year.number in count.years and not (year.era or has_our_month):
        raise ImpossibleError(
            "in this locale {} may be a year of the {} count, which is not supported: "
            "convert the date, or add AD if it is ours",
            year.number,
            count.name,
        )


def _label(captures: Captures, year: int | None, options: Options) -> MonthAndDay:
    month, day = captures.get("month"), captures.get("day")
    is_month_first = False
    if "four_digits" in captures:
        month, day = divmod(captures["four_digits"], 100)
    elif "day_parts" in captures:
        day = numbers.sum_of(captures["day_parts"])
    elif "day_digits" in captures:
        day = numbers.joined(captures["day_digits"], 2)
    elif "one" in captures:
        day, month = captures["one"], captures["other"]
        if not numbers.is_day_first(captures, year, options.order):
            day, month, is_month_first = month, day, day != month
    if day == 0 and month == 1 and year == (0 if "lacks_century" in captures else 1900):
        raise ImpossibleError(
            "a spreadsheet shows a date of zero as 0 January 1900: "
            "write January 1900 if that is meant"
        )
    if month == 0 and day and not options.wants_a_day:
        month = BLANK
    if BLANK in (day, month):
        _check_blanks(captures, day, options)
        day, month = 0, max(month or 0, 0)  # xx is the 00 that databases write
    if "month_from_march" in captures:
        if captures["month_from_march"] not in BER_MONTHS:
            raise WrongParseError("unknown word 'ber': only 7ber to 10ber are months")
        month = BER_MONTHS[captures["month_from_march"]]
    if "may_count" in captures and day in range(2, 6):
        raise ImpossibleError("{} may count the weekdays: put the weekday first, or out", day)
    weekday, easter = captures.get("weekday"), captures.get("easter")
    if is_month_first:
        return MonthAndDay(month, day, "figure before its day", weekday, easter)
    is_figure = "figures" in captures or "one" in captures
    return MonthAndDay(month, day, "figure" if is_figure else "name", weekday, easter)


def _check_blanks(captures: Captures, day: int | None, options: Options) -> None:
    if day and day > 31:
        raise ImpossibleError("it has no month, and {} is no day: write only the year", day)
    if day and 0 < day <= 12 and "one" in captures and not options.order:
        raise ImpossibleError(
            "it may have a day and no month: pass {dmy} or {mdy}, or write only the year"
        )
    if options.wants_a_day:
        raise AmbiguousError("its {} is unknown", "day" if day == BLANK else "month")


def _check_needs_no_day(captures: Captures, label: MonthAndDay) -> None:
    if label.weekday is not None or label.easter:
        raise WrongParseError("a weekday or a mark of Easter needs the day of the month")
    if captures.get("time"):
        raise WrongParseError("a time of day needs the day of the month")


def _portion(captures: Captures, label: MonthAndDay) -> Portion:
    nths = captures.get("numerator", ())
    if "is_early" in captures and captures.get("unit") != "century":
        raise WrongParseError("its 'in' has no date after it, and no century before it")
    if "paired" in captures and nths[-1] != _LAST and not _LAST < nths[-2] < nths[-1]:
        raise WrongParseError("its two parts are not in order")
    if label.day and (nths or "vague" in captures):
        raise WrongParseError("early, mid and late go with a month or longer, not with a day")
    if "vague" in captures:
        return Portion()
    return Portion(nths, captures.get("denominator") or (4 if "quarters" in captures else 2,))


def _other_day(captures: Captures, label: MonthAndDay) -> OtherDay:
    _portion(captures, label)  # it narrows nothing
    calendar = captures.get("calendar", "republican")
    if any(field in captures for field in ("era", "marker", "heading", "easter", "season")):
        raise WrongParseError("the {} calendar takes no era, mark or season", calendar.title())
    has_our_year = "calendar" not in captures and not captures.keys().isdisjoint(
        numbers.YEAR_NUMBERS
    )
    has_our_month = label.month and calendar == "republican" and "republican_month" not in captures
    if has_our_year or has_our_month:
        raise WrongParseError(NOT_ONE_CALENDAR)
    return OtherDay(calendar, label.month, label.day, label.weekday)


def _feast_day(captures: Captures, label: MonthAndDay) -> FeastDay:
    _check_is_only_a_day(captures)
    return feast_day(captures, label)


def _roman_day(captures: Captures, label: MonthAndDay) -> RomanDay:
    _check_is_only_a_day(captures)
    return roman_day(captures, label)


def _check_is_only_a_day(captures: Captures) -> None:
    if any(field in captures for field in ("calendar", "numerator", "vague", "is_early")):
        raise WrongParseError("a named day takes no part such as 'early', and no Republican year")


def _century_or_decade(captures: Captures, label: MonthAndDay) -> Century | Decade:
    if captures["unit"] == "century":
        return Century(_portion(captures, label), captures.get("tens"), "abridged" in captures)
    return Decade(_portion(captures, label), "hundreds" in captures)


def _season(captures: Captures, label: MonthAndDay) -> Season:
    _portion(captures, label)  # it narrows nothing
    return Season(captures["season"])


def _named_quarter(captures: Captures, label: MonthAndDay) -> PartOfYear:
    """Registrars name a quarter after its last month."""
    portion = _portion(captures, label)
    if (
        captures["denominator"] != (4,)
        or label.month not in (3, 6, 9, 12)
        or "numerator" in captures
    ):
        raise WrongParseError("a quarter is named after March, June, September or December")
    if "vague" not in captures:
        portion = Portion((label.month // 3,), (4,))
    return PartOfYear(portion, label.month)


def _part(captures: Captures, label: MonthAndDay) -> PartOfYear | MonthAndDay:
    """A part of a month is that month, but Q1 Mar 1880 may be the quarter that has March."""
    portion = _portion(captures, label)
    if not label.month:
        is_of_a_year = "of_a_year" in captures or "quarters" in captures
        return PartOfYear(portion, may_be_of_a_century=not is_of_a_year)
    if "quarters" in captures or captures.get("denominator") == (4,):
        begins, ends = numbers.bounds_of_portion(portion, 12)
        if begins < label.month <= ends:
            return PartOfYear(portion, label.month)
        if "quarters" in captures:
            raise WrongParseError("its month is not in its quarter")
    return label


# The first of these fields that an end has says what it names. With none, it is a plain label.
_KINDS: dict[Field, Callable[[Captures, MonthAndDay], DayExpr]] = {
    "name": _feast_day,
    "point": _roman_day,
    "calendar": _other_day,
    "republican_month": _other_day,
    "unit": _century_or_decade,
    "season": _season,
    "names_quarter": _named_quarter,
    "numerator": _part,
    "vague": _part,
    "is_early": _part,
}
