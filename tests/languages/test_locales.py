import re
import subprocess
import sys
import unicodedata
from concurrent.futures import ThreadPoolExecutor
from xml.etree.ElementTree import fromstring

import pytest
from babel import Locale, localedata
from wcwidth import wcswidth

from calendrics import ISO_WEEKS, CalendarError, Date, Month, MonthDay, parse_date, parse_month_day
from calendrics.formatting import format_date, format_month, format_months, format_year, html_month

JANUARY = Month(2025, 1)
LANGUAGES = {}
for identifier in sorted(localedata.locale_identifiers()):
    LANGUAGES.setdefault(identifier[0], []).append(identifier)


def right_edges(line):
    """The terminal column at which each word ends."""
    return [wcswidth(line[: word.end()]) for word in re.finditer(r"[^ ]+", line)]


def assert_aligned(locale):
    lines = format_months([JANUARY, JANUARY], locale=locale).splitlines()
    week = [2, 5, 8, 11, 14, 17, 20]
    assert right_edges(lines[1]) == right_edges(lines[3]), locale
    assert right_edges(lines[1])[:7] == week, locale
    for head in lines[1].split():
        assert not unicodedata.combining(head.strip("\u200e")[0]), locale
    for line in format_month(JANUARY, locale=locale, vertical=True).splitlines()[1:]:
        assert set(right_edges(line)) <= set(week), locale


def assert_reads_back(locale):
    dates = [Date(1066, month, 13 - month, "SE") for month in range(1, 13)]
    dates += [Date(*label, "SE") for label in [(1712, 2, 30), (-4, 3, 2), (12, 3, 5), (0, 1, 1)]]
    dates += [
        Date(19, 3, 18, "SE"),
        Date(120, 3, 15, "SE"),
        Date(-105, 10, 11, "SE"),
        Date(-1849, 5, 3, "SE"),
    ]
    for date in dates:
        for dual in (False, True):
            text = format_date(date, dual=dual, locale=locale)
            assert parse_date(text, "SE", locale=locale) == date, (locale, text)
    for day in map(MonthDay.of, dates[:12]):
        assert parse_month_day(format_date(day, locale=locale), locale=locale) == day, locale


@pytest.mark.parametrize(
    "locales",
    [
        pytest.param("ar bo de eu fa hu ja lv ru sr th vi".split(), id="a sample"),
        *(pytest.param(v, id=k, marks=pytest.mark.exhaustive) for k, v in LANGUAGES.items()),
    ],
)
def test_every_locale_that_babel_has(locales):
    for locale in locales:
        assert_aligned(locale)
        assert_reads_back(locale)
        assert len(fromstring(html_month(JANUARY, locale=locale, weeks=ISO_WEEKS))[1][0]) == 8


def test_one_locale_never_borrows_anothers_names():
    # These inherit their title forms, which older versions of Babel shared between locales.
    for locale, name in {"ja": "1月", "zu": "Januwari", "he": "ינואר", "xh": "Janyuwari"}.items():
        assert name in format_year(2025, locale=locale).splitlines()[1]


def test_japanese():
    assert format_month(JANUARY, locale="ja").splitlines()[:2] == [
        "     2025年1月",
        "日 月 火 水 木 金 土",
    ]


def test_titles_and_dates_take_their_own_forms():
    assert format_month(JANUARY, locale="pl").split()[:2] == ["styczeń", "2025"]
    assert format_year(2025, locale="pl").split()[1] == "styczeń"
    assert format_date(JANUARY.first, locale="pl") == "1 stycznia 2025"


@pytest.mark.parametrize(
    "locale", ["de", "DE", "de_DE", "de-DE", "de_DE.UTF-8", "de_DE@euro", Locale("de", "DE")]
)
def test_spellings_of_a_locale(locale):
    assert format_date(Date(1700, 3, 1), locale=locale) == "1. März 1700"


@pytest.mark.parametrize(
    ("locale", "month"), [("sr_RS@latin", "mart"), ("sr_RS", "март"), ("C.UTF-8", "March")]
)
def test_posix_names(locale, month):
    assert month in format_date(Date(1700, 3, 1), locale=locale)


@pytest.mark.parametrize("locale", ["xx", "", "German", "../de", "de\0", "d" * 5000])
def test_an_unknown_locale(locale):
    with pytest.raises(CalendarError, match="unknown locale"):
        format_month(JANUARY, locale=locale)


def test_a_locale_of_the_wrong_type():
    with pytest.raises(TypeError, match="locale must be a name"):
        format_month(JANUARY, locale=("de_DE", "UTF-8"))


@pytest.mark.parametrize(
    ("options", "first"),
    [
        ({"locale": "de"}, "monday"),
        ({"locale": "en_GB"}, "monday"),
        ({"locale": "en_US"}, "sunday"),
        ({"locale": "he"}, "sunday"),
        ({"locale": "ar_EG"}, "saturday"),
        ({"locale": "en_US", "weeks": ISO_WEEKS}, "monday"),
        ({"locale": "de", "weeks": ISO_WEEKS, "first_weekday": "Sunday"}, "sunday"),
    ],
)
def test_where_the_first_column_comes_from(options, first):
    assert fromstring(html_month(JANUARY, **options)).find(".//th[abbr]").get("class") == first


def test_threads_each_get_their_own_language():
    words = {"fr_CA": "janvier", "de_AT": "Jänner", "pl_PL": "styczeń", "fi_FI": "tammikuu"}
    with ThreadPoolExecutor(4) as pool:
        titles = pool.map(lambda name: format_month(JANUARY, locale=name).split()[0], [*words] * 50)
        assert list(titles) == [*words.values()] * 50


@pytest.mark.parametrize(
    ("locale", "month"),
    [
        ("no_NO", "januar"),
        ("de_US", "Januar"),
        ("de-u-ca-gregory", "Januar"),
        ("de-AT-u-ca-gregory-nu-latn", "Jänner"),
        ("sr-Latn-US", "januar"),
        ("de-CH-1996", "Januar"),
    ],
)
def test_a_locale_falls_back_towards_its_language(locale, month):
    assert format_month(JANUARY, locale=locale).split()[0] == month


FIRST_USE_FROM_THREADS = """
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from calendrics import parse_when

sys.setswitchinterval(1e-6)
names = "de fr es it nl pt sv da fi cs hu pl ru is nb ca de_AT fr_CA es_MX pt_PT ja ko el tr"
with ThreadPoolExecutor(8) as pool:
    print(*set(pool.map(lambda name: parse_when("1850", locale=name), names.split())))
"""


def test_the_first_use_of_locales_from_threads():
    assert subprocess.check_output([sys.executable, "-c", FIRST_USE_FROM_THREADS]) == b"1850\n"


@pytest.mark.parametrize(
    ("locale", "first"),
    [("de-US", "sunday"), ("en-EG", "saturday"), ("ja_Jpan_DE", "monday"), ("de-AQ", "monday")],
)
def test_the_region_decides_the_first_weekday(locale, first):
    assert f'<tr><th scope="col" class="{first}"' in html_month(Month(2026, 1), locale=locale)


@pytest.mark.parametrize(
    ("locale", "head"),
    [
        ("en-US-u-fw-mon", "Mo"),
        ("en_US_u_fw_mon_mu_celsius", "Mo"),
        ("en-GB-u-ca-gregory-fw-sat", "Sa"),
        ("de-u-fw-sun", "So"),
        ("en-US-u-rg-gbzzzz", "Mo"),
        ("en-GB-u-fw-wed-rg-uszzzz", "We"),
        ("en-US-u-ca-iso8601", "Mo"),
        ("en-GB-u-ca-iso8601-rg-uszzzz", "Su"),
        ("en-US-u-fw-xyz", "Su"),
        ("en-US-u-mu-celsius", "Su"),
        ("en-US-x-u-fw-mon", "Su"),
    ],
)
def test_a_users_own_first_weekday_as_uts_35_has_it(locale, head):
    assert format_month(JANUARY, locale=locale).splitlines()[1].split()[0] == head


@pytest.mark.parametrize(
    ("version", "warns"), [("2.17.0", True), ("2.9.1", True), ("2.19.0", False)]
)
def test_an_old_babel_gets_a_warning(version, warns):
    code = f"import babel, calendrics; babel.__version__ = {version!r};"
    code += "calendrics.parse_when('1700', locale='sv')"
    errors = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stderr
    assert ("needs Babel 2.19 or later" in errors) == warns
    assert errors.startswith("<string>:1: CalendarWarning") == warns
