"""One whole text through all the steps, with its options and its errors."""

import re

from calendrics._core._checks import check_choice, shown, wrong_type
from calendrics._core._errors import ParseError
from calendrics._core._reform import Reform
from calendrics._languages._locale_lookup import LocaleLike, language_of
from calendrics._parsing._double_days import read_single_or_double
from calendrics._parsing._parse import ORDERS, Order
from calendrics._parsing._qualifiers import read_when
from calendrics._parsing._refusals import RefusalError, ShapeError
from calendrics._parsing._resolve import day_of
from calendrics._parsing._written import Options
from calendrics._values._date import Date
from calendrics._values._when import When
from calendrics._values._year_start import YearStart, as_year_start

LONGEST_TEXT = 200
_WITH_PHRASE = r"(?is)(\W*int\b[^(]*)\((.*)\)\s*"  # GEDCOM 5.5.1's INT 1752 (a phrase)
_AS_STR_WRITES = r"\s*[0-9]{4,}-[0-9]{2}-[0-9]{2}\s*"


def read_day(text: str, options: Options) -> Date:
    check_text(text)
    options = _for_text(text, options)
    try:
        date = day_of(read_single_or_double(options.tokenizer.split(text), options))
    except ShapeError as reason:
        advice = "parse_when reads years, months, guesses and ranges"
        raise unreadable(text, f"this is not one exact day: {reason}. {advice}") from None
    except RefusalError as reason:
        raise unreadable(text, reason) from None
    return date if date.reform is options.reform else date.convert(options.reform)


def read_text(text: str, options: Options) -> When:
    words, phrase = words_and_phrase(text)
    try:
        return read_when(options.tokenizer.split(words), _for_text(text, options), phrase)
    except ShapeError as reason:
        what = "one exact day, a month, a year or a range"
        raise unreadable(text, f"this is not {what}: {reason}") from None
    except RefusalError as reason:
        raise unreadable(text, reason) from None


def words_and_phrase(text: str) -> tuple[str, str]:
    check_text(text)
    match = re.fullmatch(_WITH_PHRASE, text) if "(" in text else None
    if not match:
        return text, ""
    if len(f"{match[2]}.".splitlines()) > 1:
        raise unreadable(text, "its phrase has a line break")
    return match[1], match[2].strip()


def options_of(
    reform: Reform | str,
    order: Order | None,
    locale: LocaleLike,
    year_start: YearStart | str | None,
) -> Options:
    if order is not None:
        check_choice("order", order, ORDERS)
    reform, language, start = Reform.of(reform), language_of(locale), as_year_start(year_start)
    return Options(reform, False, order, start, language, language.other_count)


def check_text(text: str) -> None:
    if not isinstance(text, str):
        raise wrong_type("text", "a string", text)
    if len(text) > LONGEST_TEXT:
        raise ParseError(
            f"cannot read {shown(text[:40])}...: it has {len(text):,} characters, "
            f"and a date may have at most {LONGEST_TEXT}"
        )


def unreadable(text: str, reason: object) -> ParseError:
    return ParseError(f"cannot read {shown(text)}: {reason}")


def _for_text(text: str, options: Options) -> Options:
    """What `str` wrote is in our years, whatever count the locale has."""
    if options.other_count and re.fullmatch(_AS_STR_WRITES, text):
        return options._replace(other_count=None)
    return options
