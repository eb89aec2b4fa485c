"""From the fields of a form to an `End`. What no end can be is refused here."""

from collections.abc import Callable, Container
from typing import TypeVar

from calendrics._languages._language import OtherCount
from calendrics._languages._words import A_DASH_CUTS_A_YEAR, AN_ERA_LEADS_THE_DATE, BC, BLANK
from calendrics._languages._words.latin import BER_MONTHS
from calendrics._parsing._expressions import (
    Century,
    Decade,
    End,
    FeastDay,
    Label,
    LastDigits,
    Mark,
    Named,
    OtherDay,
    PartOfYear,
    Portion,
    RomanDay,
    Season,
    SecondYear,
    ShortYear,
    YearNumber,
)
from calendrics._parsing._grammar._captures import Field, Said
from calendrics._parsing._grammar._parses import EndForm
from calendrics._parsing._options import Options
from calendrics._parsing._refusals import ImpossibleError, MisfitError, TwoReadingsError
from calendrics._parsing._resolving import _numbers as numbers
from calendrics._parsing._resolving._naming import feast_day, roman_day
from calendrics._parsing._tokens._splitting import Tokens

NOT_ONE_CALENDAR = "a Republican month and a Republican year, such as an VIII, go together"
_LAST = 0  # as a share
_T = TypeVar("_T")


def maker_of(form: EndForm) -> Callable[[Tokens, Options], End]:
    """The form alone shows how its year is written and what kind of end it is."""
    fields = form.fields
    number_of = _first_for(fields, numbers.YEAR_NUMBERS)
    kind_of = _first_for(fields, _KINDS)
    is_named = not fields.isdisjoint(["name", "point"])

    def make(tokens: Tokens, options: Options) -> End:
        said = form.said_by(tokens)
        number = number_of(said) if number_of else None
        if "eight_digits" in said:
            number, month, day = numbers.label_of_eight_digits(said, options)
            said = {**said, "month": month, "day": day}
        label = _label(said, number, options)
        year = _year(said, number, options)
        if options.other_count and isinstance(year, YearNumber) and "calendar" not in said:
            _check_count(year, label, options.other_count)
        if not (label.day or is_named):
            _check_needs_no_day(said, label)
        return End(year, kind_of(said, label) if kind_of else label, _mark(said))

    return make


def _first_for(fields: Container[Field], choices: dict[Field, _T]) -> _T | None:
    return next((choice for field, choice in choices.items() if field in fields), None)


def _mark(said: Said) -> Mark | None:
    if "mark" in said:
        return Mark(said["mark"])
    return Mark(said["heading"], leads=True) if "heading" in said else None


def _year(
    said: Said, number: int | None, options: Options
) -> YearNumber | ShortYear | LastDigits | None:
    era = said.get("era")
    if "ending" in said:
        return LastDigits(said["ending"], era, "short" in said, "may_turn" in said)
    if number is None:
        if era and "takes" in said:
            raise MisfitError("one end has no year")
        return None
    if "may_be_cut" in said and options.language.code in A_DASH_CUTS_A_YEAR:
        raise ImpossibleError(
            "in this language a dash may stand for the century: write the year in full, or with BC"
        )
    if "era_leads" in said and options.language.code not in AN_ERA_LEADS_THE_DATE:
        raise MisfitError("an era belongs beside its year")
    if "lacks_century" in said:
        return ShortYear(
            YearNumber(number, era, options.start, None, "corrected" in said),
            second=said.get("second", ""),
            is_dashed="dashed" in said,
            has_apostrophe="has_apostrophe" in said,
            stands_first="year_first" in said,
            may_end_a_range="day_then_dash" in said,
        )
    second = None
    if "second" in said:
        later = year_after_slash(number, era, said["second"])
        second = as_second(later, is_dashed="dashed" in said, stands_first="year_first" in said)
    elif "stem" in said:
        second = SecondYear(int(said["stem"].ljust(4, "9")), "unknown digits")
    return YearNumber(number, era, options.start, second, "corrected" in said)


def as_second(number: int, *, is_dashed: bool, stands_first: bool) -> SecondYear:
    if is_dashed:
        return SecondYear(number, "dash")
    return SecondYear(number, "leading slash" if stands_first else "slash")


def year_after_slash(year: int, era: str | None, digits: str) -> int:
    if era == BC and (later := numbers.year_after_slash_bc(year, digits)):
        return later
    if era == BC or year < 0:
        raise MisfitError("a year before AD 1 cannot be dual")
    if len(digits) <= len(str(year)) + 1 and (later := numbers.later_year(year, digits)):
        return later
    raise MisfitError("{}/{} is no dual year: they must be consecutive", year, digits)


def _check_count(year: YearNumber, label: Label, count: OtherCount) -> None:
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


def _label(said: Said, year: int | None, options: Options) -> Label:
    month, day = said.get("month"), said.get("day")
    is_month_first = False
    if "four_digits" in said:
        month, day = divmod(said["four_digits"], 100)
    elif "day_parts" in said:
        day = numbers.sum_of(said["day_parts"])
    elif "day_digits" in said:
        day = numbers.joined(said["day_digits"], 2)
    elif "one" in said:
        day, month = said["one"], said["other"]
        if not numbers.is_day_first(said, year, options.order):
            day, month, is_month_first = month, day, day != month
    if day == 0 and month == 1 and year == (0 if "lacks_century" in said else 1900):
        raise ImpossibleError(
            "a spreadsheet shows a date of zero as 0 January 1900: "
            "write January 1900 if that is meant"
        )
    if month == 0 and day and not options.wants_a_day:
        month = BLANK
    if BLANK in (day, month):
        _check_blanks(said, day, options)
        day, month = 0, max(month or 0, 0)  # xx is the 00 that databases write
    if "month_from_march" in said:
        if said["month_from_march"] not in BER_MONTHS:
            raise MisfitError("unknown word 'ber': only 7ber to 10ber are months")
        month = BER_MONTHS[said["month_from_march"]]
    if "may_count" in said and day in range(2, 6):
        raise ImpossibleError("{} may count the weekdays: put the weekday first, or out", day)
    weekday, easter = said.get("weekday"), said.get("easter")
    if is_month_first:
        return Label(month, day, "figure before its day", weekday, easter)
    is_figure = "figures" in said or "one" in said
    return Label(month, day, "figure" if is_figure else "name", weekday, easter)


def _check_blanks(said: Said, day: int | None, options: Options) -> None:
    if day and day > 31:
        raise ImpossibleError("it has no month, and {} is no day: write only the year", day)
    if day and 0 < day <= 12 and "one" in said and not options.order:
        raise ImpossibleError(
            "it may have a day and no month: pass {dmy} or {mdy}, or write only the year"
        )
    if options.wants_a_day:
        raise TwoReadingsError("its {} is unknown", "day" if day == BLANK else "month")


def _check_needs_no_day(said: Said, label: Label) -> None:
    if label.weekday is not None or label.easter:
        raise MisfitError("a weekday or a mark of Easter needs the day of the month")
    if said.get("time"):
        raise MisfitError("a time of day needs the day of the month")


def _portion(said: Said, label: Label) -> Portion:
    nths = said.get("share", ())
    if "is_early" in said and said.get("unit") != "century":
        raise MisfitError("its 'in' has no date after it, and no century before it")
    if "paired" in said and nths[-1] != _LAST and not _LAST < nths[-2] < nths[-1]:
        raise MisfitError("its two parts are not in order")
    if label.day and (nths or "vague" in said):
        raise MisfitError("early, mid and late go with a month or longer, not with a day")
    if "vague" in said:
        return Portion()
    return Portion(nths, said.get("shares") or (4 if "quarters" in said else 2,))


def _other_day(said: Said, label: Label) -> OtherDay:
    _portion(said, label)  # it narrows nothing
    calendar = said.get("calendar", "republican")
    if any(field in said for field in ("era", "mark", "heading", "easter", "season")):
        raise MisfitError("the {} calendar takes no era, mark or season", calendar.title())
    has_our_year = "calendar" not in said and not said.keys().isdisjoint(numbers.YEAR_NUMBERS)
    has_our_month = label.month and calendar == "republican" and "republican_month" not in said
    if has_our_year or has_our_month:
        raise MisfitError(NOT_ONE_CALENDAR)
    return OtherDay(calendar, label.month, label.day, label.weekday)


def _feast_day(said: Said, label: Label) -> FeastDay:
    _check_is_only_a_day(said)
    return feast_day(said, label)


def _roman_day(said: Said, label: Label) -> RomanDay:
    _check_is_only_a_day(said)
    return roman_day(said, label)


def _check_is_only_a_day(said: Said) -> None:
    if any(field in said for field in ("calendar", "share", "vague", "is_early")):
        raise MisfitError("a named day takes no part such as 'early', and no Republican year")


def _century_or_decade(said: Said, label: Label) -> Century | Decade:
    if said["unit"] == "century":
        return Century(_portion(said, label), said.get("tens"), "abridged" in said)
    return Decade(_portion(said, label), "hundreds" in said)


def _season(said: Said, label: Label) -> Season:
    _portion(said, label)  # it narrows nothing
    return Season(said["season"])


def _named_quarter(said: Said, label: Label) -> PartOfYear:
    """Registrars name a quarter after its last month."""
    portion = _portion(said, label)
    if said["shares"] != (4,) or label.month not in (3, 6, 9, 12) or "share" in said:
        raise MisfitError("a quarter is named after March, June, September or December")
    if "vague" not in said:
        portion = Portion((label.month // 3,), (4,))
    return PartOfYear(portion, label.month)


def _part(said: Said, label: Label) -> PartOfYear | Label:
    """A part of a month is that month, but Q1 Mar 1880 may be the quarter that has March."""
    portion = _portion(said, label)
    if not label.month:
        is_of_a_year = "of_a_year" in said or "quarters" in said
        return PartOfYear(portion, may_be_of_a_century=not is_of_a_year)
    if "quarters" in said or said.get("shares") == (4,):
        begins, ends = numbers.share_of(portion, 12)
        if begins < label.month <= ends:
            return PartOfYear(portion, label.month)
        if "quarters" in said:
            raise MisfitError("its month is not in its quarter")
    return label


# The first of these fields that an end has says what it names. With none, it is a plain label.
_KINDS: dict[Field, Callable[[Said, Label], Named]] = {
    "name": _feast_day,
    "point": _roman_day,
    "calendar": _other_day,
    "republican_month": _other_day,
    "unit": _century_or_decade,
    "season": _season,
    "names_quarter": _named_quarter,
    "share": _part,
    "vague": _part,
    "is_early": _part,
}
