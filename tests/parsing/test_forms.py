"""The reader's two tables: the forms, and the words."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calendrics import CalendarError, ParseError, parse_when
from calendrics._languages._locale_lookup import language_of
from calendrics._parsing._fitting import Grammar, fits_in, rows_of
from calendrics._parsing._forms import FORMS, MISTAKES, PROBLEMS
from calendrics._parsing._tokens import tokenizer_for
from tests.strategies import reforms, texts

ROWS = [*rows_of(FORMS), *rows_of(MISTAKES)]
IDS = [f"{name}: {example}" for name, _, example in ROWS]


def text_and_locale(example):
    return (example[4:], example[:2]) if example[2:4] == ": " else (example, None)


@pytest.mark.parametrize("row", ROWS, ids=IDS)
def test_each_example_is_read_or_gets_its_message(row):
    _, pattern, example = row
    text, locale = text_and_locale(example)
    problem = next((why for name, why in PROBLEMS.items() if f"[problem={name}]" in pattern), None)
    if problem or "[may_count] [sure]" in pattern:
        with pytest.raises(ParseError) as error:
            parse_when(text, locale=locale)
        assert (problem or "may count the weekdays") in str(error.value)
    else:
        assert parse_when(text, "julian", locale=locale, order="dmy" * ("one:" in pattern) or None)


@pytest.mark.parametrize("row", ROWS, ids=IDS)
def test_each_example_needs_its_row(row):
    text, locale = text_and_locale(row[2])
    shape, _ = tokenizer_for(language_of(locale)).split(text)
    rows = ROWS if row in rows_of(MISTAKES) else rows_of(FORMS)

    def fits(rows):
        return fits_in(Grammar("\n".join("  ".join(one) for one in rows)), shape, False)

    assert fits(rows) != fits(other for other in rows if other != row)


@given(texts | st.from_regex(r"(\d\d? )?(Feb |Sep )?\d{3,4}", fullmatch=True), reforms)
def test_the_short_way_for_a_bare_label_agrees_with_the_long_one(text, reform):
    def outcome(**options):
        try:
            return parse_when(text, reform, **options)
        except CalendarError as error:
            return type(error)

    if not any(word in text for word in (".S.", "Easter", "i.e")):  # on which a start bears
        assert outcome() == outcome(year_start="january")


@pytest.mark.parametrize(
    "text",
    ["1 " * 100, "1700, " * 33, "c. 1700-01/02 or " * 11 + "1700", "(" * 98 + "1700" + ")" * 98],
)
def test_a_text_of_many_parts_is_read_rightly_or_refused(text):
    try:
        when = parse_when(text)
    except ParseError:
        return
    assert when.earliest.year == 1700
