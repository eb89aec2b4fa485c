"""Text that names one day."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calendrics import GREGORIAN, ITALY, Date, parse_date

READINGS = {
    "1066-10-14": [
        "14 October 1066",
        "October 14th, 1066",
        "14-OCT-1066",
        "14Oct1066",
        "14/Oct/1066",
        "the 14th of Oct. 1066",
        "on the 14th day of October, A.D. 1066.",
        "1066/10/14",
        "1066 Oct 14",
        "14.10.1066",
        "10/14/1066",
        "\ufeff14\u00a0October\t1066\r\n",
        "14 \u2013 October \u2014 1066",
        "14--Oct--1066",
        "14 October \u20141066",
        "14 Oct 1066 - 00:00",
        "14-Oct.-1066",
        "１４ October １０６６",
        "Saturday 14 October 1066",
        "14 Oct 1066 (Sat.)",
        "1066-10-14 00:00:00",
        "+1066-10-14T00:00:00.000Z",
        "1066-10-14T00:00:00+01:00",
        "10/14/1066 12:00:00 AM",
        "14 Oct 1066 0:00",
    ],
    "1732-02-11": [
        "1732-02-11",
        "11 Feb 1731/2",
        "11 Feb 1731/32",
        "11 Feb 1731/1732",
        "Feb. 11, 1731 / 2 O.S.",
        "1731/2 Feb 11",
        "1731/2-02-11",
        "22 February 1732 N.S.",
        "@#DGREGORIAN@ 22 FEB 1732",
        "GREGORIAN 22 FEB 1732",
    ],
    "1700-02-29": ["29 FEB 1699/00", "29 Feb 1699/1700", "29/2/1699/700"],
    "1690-07-01": ["1 July 1690 O.S.", "11 July 1690 (N.S.)", "1 July 1690, Old Style"],
    "-0043-03-15": [
        "-0043-03-15",
        "\u22120043-03-15",
        "15 March 44 BC",
        "15 March 44 BCE",
        "March 15, 44 B.C.",
        "44 BC March 15",
        "15/3/44 BC",
        "0044-03-15 00:00:00 BC",
        "0044-03-15 00:00:00-00:01:15 BC",
        "15 March -43",
        "15.03.-0043",
        "JULIAN 15 MAR 44 BCE",
    ],
    "0012-03-15": ["15 March AD 12", "March 15 AD 12", "15 March 12 CE", "15 Mar 0012"],
    "1642-12-25": ["25/12/1642", "25.12.1642", "12-25-1642"],
    "1605-05-05": ["05/05/1605"],
    "1752-02-11": ["11 February 1752 O.S."],
    "1731-03-25": ["25 March 1731 O.S."],
    "1700-09-03": ["3d Sept. 1700"],
}


@pytest.mark.parametrize(
    ("text", "label"), [(text, label) for label, texts in READINGS.items() for text in texts]
)
def test_english(text, label):
    assert str(parse_date(text)) == label


@pytest.mark.parametrize("text", ["@#DJULIAN@ 15 MAR 1731", "JULIAN 15 MAR 1731"])
@pytest.mark.parametrize("reform", ["GB", "IT", "SE"])
def test_gedcom(text, reform):
    assert parse_date(text, reform).julian_day == 2353379


def test_a_mark_gives_the_same_day_in_the_reform():
    assert repr(parse_date("1 July 1690 O.S.", ITALY)) == "Date(1690, 7, 11, 'IT')"
    assert str(parse_date("11 Feb 1731/2 O.S.", ITALY)) == "1732-02-22"
    assert str(parse_date("11 Feb 1731 O.S.", "RU")) == "1731-02-11"
    assert str(parse_date("1 July 1705 O.S.", "SE")) == "1705-07-02"
    assert parse_date("5 September 1752 New Style") == Date(1752, 9, 5, GREGORIAN)
    assert str(parse_date("Wednesday 25 October 1917 O.S.")) == "1917-11-07"


@pytest.mark.parametrize(
    ("text", "order", "label"),
    [
        ("05/11/1605", "dmy", "1605-11-05"),
        ("05/11/1605", "mdy", "1605-05-11"),
        ("1605/11/05", "ymd", "1605-11-05"),
        ("1605-11-05", "dmy", "1605-11-05"),
        ("5 Nov 1605", "mdy", "1605-11-05"),
    ],
)
def test_order(text, order, label):
    assert str(parse_date(text, order=order)) == label


@pytest.mark.parametrize(
    ("locale", "text", "label"),
    [
        ("de", "Samstag, den 14. Oktober 1066", "1066-10-14"),
        ("de", "14 October 1066", "1066-10-14"),
        ("de", "15. MA\u0308RZ 44 v.Chr.", "-0043-03-15"),
        ("es", "12 de octubre de 1492", "1492-10-12"),
        ("es", "1º de marzo de 1492", "1492-03-01"),
        ("es", "mar, 14 mar 2023", "2023-03-14"),
        ("es", "mar 14/02/2023", "2023-02-14"),
        ("fr", "le 1er AOUT 1700", "1700-08-01"),
        ("fr", "mar. 14 févr. 2023", "2023-02-14"),
        ("fr", "14 MAR 1700", "1700-03-14"),
        ("ca", "3 d'abril de 1700", "1700-04-03"),
        ("pl", "5 styczeń 1700", "1700-01-05"),
        ("pl", "5 stycznia 1700 r.", "1700-01-05"),
        ("ru", "25-го октября 1917 года", "1917-10-25"),
        ("sv", "den 1:a mars 1700", "1700-03-01"),
        ("tr", "29 MAYIS 1453", "1453-05-29"),
        ("el", "29 ΜΑΪΟΥ 1453", "1453-05-29"),
        ("ja", "2025年1月5日(日)", "2025-01-05"),
        ("ja", "2025/10/12 月", "2025-10-12"),
        ("ja", "2025年01月05日日曜日", "2025-01-05"),
        ("vi", "ngày 2 tháng 09 năm 1945", "1945-09-02"),
        ("th", "6 มิถุนายน ค.ศ. 2554", "2554-06-06"),
        ("th", "6 มิถุนายน 2011", "2011-06-06"),
        ("th", "2554-06-06", "2554-06-06"),
        ("fa", "1403-01-06", "1403-01-06"),
        ("fa", "۶ ژانویه ۱۴۰۳", "1403-01-06"),
        ("ar", "١٤ أكتوبر ١٠٦٦", "1066-10-14"),
    ],
)
def test_other_languages(locale, text, label):
    assert str(parse_date(text, locale=locale)) == label


@given(st.from_type(Date))
def test_a_label_reads_back(date):
    assert parse_date(str(date), date.reform) == date


GAPS = st.sampled_from([" ", ", ", ",", ".", ". ", "-", " - ", "\u2013", "\u2014", "\n", "\u202f"])


@given(st.from_type(Date).filter(lambda date: date.year > 0), GAPS, GAPS, st.booleans())
def test_separators_and_case_do_not_matter(date, first, second, upper):
    for pattern in ("%d{}%B{}%Y", "%b{}%-d{}%Y", "%Y{}%m{}%d"):
        text = date.strftime(pattern.format(first, second))
        assert parse_date(text.upper() if upper else text, date.reform) == date


def test_an_impossible_range_does_not_count_against_a_day():
    assert str(parse_date("1066/10/14 AD")) == "1066-10-14"  # and not 1066 to AD 10/14
