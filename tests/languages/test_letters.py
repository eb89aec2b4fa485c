"""Letters, signs, numerals and counts of years, as other keyboards and countries have them."""

import pytest

from calendrics import CalendarError, Date, Month, ParseError, Year, parse_date, parse_when
from calendrics.formatting import format_date, format_month


@pytest.mark.parametrize(
    "text",
    [
        "1850\N{MINUS SIGN}05\N{MINUS SIGN}01",
        "1850\N{NON-BREAKING HYPHEN}05\N{NON-BREAKING HYPHEN}01",
        "\N{ZERO WIDTH NO-BREAK SPACE}1 May 1850",
        "1\tMay\t1850",
        "1 Ma\N{COMBINING GRAVE ACCENT}y 1850",
        "1 Ma\N{COMBINING LATIN SMALL LETTER X}y 1850",
    ],
)
def test_other_forms_of_a_sign_or_a_letter(text):
    assert parse_date(text) == Date(1850, 5, 1)


@pytest.mark.parametrize(
    ("numeral", "year"), [("MDCCXLIV", 1744), ("MDCCXXXXIIII", 1744), ("MCMXIJ", 1912)]
)
def test_roman_years(numeral, year):
    assert parse_date(f"1 May {numeral}") == Date(year, 5, 1)


def test_roman_letters_in_no_order_are_no_year():
    with pytest.raises(ParseError, match="MIDX"):
        parse_date("1 May MIDX")


@pytest.mark.parametrize(
    ("locale", "year", "count"),
    [("th", 2554, "Buddhist"), ("fa", 1403, "Persian"), ("ps_AF", 1403, "Persian")],
)
def test_another_count_goes_by_the_language_or_the_country(locale, year, count):
    with pytest.raises(ParseError, match=count):
        parse_when(f"ca. {year}", locale=locale)


@pytest.mark.parametrize(
    ("value", "locale", "has_era"),
    [
        (Year(1403), "fa", True),
        (Month(1403, 5), "fa", True),
        (Date(1403, 5, 1), "fa", False),
        (Year(1850), "fa", False),
        (Year(150), "zh_TW", False),
        (Year(1403), "de", False),
    ],
)
def test_our_era_is_written_where_another_count_may_be_meant(value, locale, has_era):
    era = {"fa": "م.", "zh_TW": "西元", "de": "n. Chr."}[locale]
    assert (era in format_date(value, locale=locale)) == has_era


def test_a_dual_year_in_another_language():
    assert format_date(Date(1732, 2, 11), locale="de", dual=True) == "11. Februar 1731/2"


def test_the_longest_name_of_a_locale():
    january = Month(2025, 1)
    assert "Januar 2025" in format_month(january, locale="de" + "-x" * 19)
    with pytest.raises(CalendarError, match="unknown locale"):
        format_month(january, locale="de" + "-x" * 20)
