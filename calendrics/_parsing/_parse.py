"""`parse_date`: from a label and its marks to the day."""

from calendrics._core._checks import check_choice, shown, wrong_type
from calendrics._core._counting import Label
from calendrics._core._errors import InvalidDateError, ParseError
from calendrics._core._labels import MONTH_NAMES, label_text
from calendrics._core._reform import BRITAIN, GREGORIAN, JULIAN, Reform, in_place
from calendrics._core._switches import calendar_of
from calendrics._core._weekday_enum import WEEKDAYS, Weekday
from calendrics._languages._locale_lookup import LocaleLike, language_of
from calendrics._parsing._fields import read_fields
from calendrics._parsing._roles import ORDERS, Order, read_label
from calendrics._parsing._tokens import RefusalError, tokenizer_for
from calendrics._parsing._vocabulary import GREGORIAN_MARK, OLD_STYLE
from calendrics._values._date import Date
from calendrics._values._dual_years import before_lady_day, dual_year_text

_LONGEST_TEXT = 200


def parse_date(
    text: str,
    reform: Reform | str = BRITAIN,
    *,
    order: Order | None = None,
    locale: LocaleLike = None,
) -> Date:
    """Read one exact day as a person wrote it, or refuse and say why. Nothing is guessed.

    ``order`` settles a date that is all numbers. ``locale`` adds the names of another language.

    >>> parse_date("Saturday the 14th of Oct. 1066"), parse_date("11 Feb 1731/2")
    (Date(1066, 10, 14), Date(1732, 2, 11))
    """
    if not isinstance(text, str):
        raise wrong_type("text", "a string", text)
    if len(text) > _LONGEST_TEXT:
        raise ParseError(
            f"cannot read {shown(text[:40])}...: it has {len(text):,} characters, "
            f"and a date may have at most {_LONGEST_TEXT}"
        )
    if order is not None:
        check_choice("order", order, ORDERS)
    reform, language = Reform.of(reform), language_of(locale)
    try:
        parts, words = read_fields(text, tokenizer_for(language))
        label, dual = read_label(parts, words, order, language)
        mark = words.get("calendar")
        written_in = reform if mark is None else GREGORIAN if mark == GREGORIAN_MARK else JULIAN
        if dual:
            _check_dual(label, written_in)
        elif mark == OLD_STYLE and reform == BRITAIN:
            _check_old_style_year(*label)
        date = Date(*label, written_in)
        if "weekday" in words:
            _check_weekday(date, WEEKDAYS[words["weekday"]])
    except RefusalError as refusal:
        raise ParseError(f"cannot read {shown(text)}: {refusal}") from None
    return date if mark is None else date.convert(reform)


def _check_dual(label: Label, reform: Reform) -> None:
    if not before_lady_day(label):
        raise RefusalError("a dual year belongs only to a day from 1 January to 24 March")
    if calendar_of(label, reform) == "gregorian":
        where = "" if reform == GREGORIAN else f" {in_place(reform)}"
        raise RefusalError(
            f"a dual year belongs to a Julian date, and {label_text(*label)} is Gregorian{where}: "
            "mark it O.S. if it is Julian"
        )


def _check_old_style_year(year: int, month: int, day: int) -> None:
    if month > 0 and before_lady_day((year, month, day)) and 0 < year < 1752:
        years = year, year + 1
        labels = " or ".join(label_text(each, month, day) for each in years)
        duals = " or ".join(f"{day} {MONTH_NAMES[month - 1]} {dual_year_text(y)}" for y in years)
        raise RefusalError(
            "English sources also use O.S. for a year that began on 25 March, so this may be "
            f"{labels}: write a dual year, {duals}"
        )


def _check_weekday(date: Date, written: Weekday) -> None:
    if date.weekday == written:
        return
    others = [(JULIAN, "O.S."), (GREGORIAN, "N.S.")]
    others = [(other, mark) for other, mark in others if other.code != date.calendar]
    verdict = (
        f"it does not fit the {' or '.join(other.name for other, _ in others)} calendar either"
    )
    for other, mark in others:
        try:
            if date.replace(reform=other).weekday == written:
                verdict = (
                    f"it would fit the {other.name} calendar, so mark it {mark} if that is meant"
                )
        except InvalidDateError:
            continue  # the other calendar has no such day
    raise RefusalError(
        f"{date} ({date.calendar.title()}) was a {date.weekday}, not a {written}; {verdict}"
    )
