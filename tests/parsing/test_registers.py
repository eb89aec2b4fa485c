"""Old records: the start of the year, Latin, Roman numerals and double days."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calendrics import (
    CalendarError,
    Date,
    InvalidDateError,
    ParseError,
    YearStart,
    parse_date,
    parse_when,
)
from calendrics.formatting import format_date
from tests.oracles import STYLES
from tests.strategies import dates

BEETHOVEN = "Anno millesimo septingentesimo septuagesimo, die decima septima Decembris"
# Model-compiled. By source: the text, reform, locale and start of the year, and our label.
DOCUMENTS = {
    "Commons Journal": ("Die Martis, 30 Januarii, 1648", "GB", None, "England", "1649-01-30"),
    "death warrant": ("January xxixth Anno Domini 1648", "GB", None, "England", "1649-01-29"),
    "Elizabeth I's death": ("24 March 1602", "GB", None, "England", "1603-03-24"),
    "Washington's Bible": ("the Sixth of March 1730", "US", None, "England", "1731-03-06"),
    "notes to Pepys": ("ye 20th day of Aprill, 1662", "GB", None, None, "1662-04-20"),
    "Pepys": ("February 26th (Sunday) 1659-60", "GB", None, None, "1660-02-26"),
    "Folger": ("29/19 Jan. 1650", "FR", None, None, "1650-01-29"),
    "Leibniz, 1676": ("18./28. XI. 1676", "julian", "de", None, "1676-11-18"),
    "Leibniz, 1677": ("22. II. (4. III.) 1677", "GB", "de", None, "1677-02-22"),
    "GEDCOM 7": ("23/6 November/December 1907", "RU", None, None, "1907-11-23"),
    "Soviet decree": ("24 января (6 февраля) 1918", "RU", "ru", None, "1918-01-24"),
    "Peter I's decree": ("19 дек. 7208", "RU", "ru", "byzantine", "1699-12-19"),
    "Beethoven's baptism": ("17ma Xbris 1770", "cologne", None, None, "1770-12-17"),
    "its extract": (BEETHOVEN, "cologne", None, None, "1770-12-17"),
    "Tuscan archives": ("domenica, 25 di marzo 1583", "IT", "it", "pisan", "1582-03-25"),
    "a Venetian guide": ("14 febbraio 1702", "IT", "it", "Venice", "1703-02-14"),
    "La Roche": ("1 avril 1415 avant Pâques", "FR", "fr", "easter", "1416-04-01"),
    "a French guide": ("27 décembre 1550", "julian", "fr", "christmas", "1549-12-27"),
}


@pytest.mark.parametrize("source", DOCUMENTS)
def test_dates_from_documents(source):
    text, reform, locale, start, label = DOCUMENTS[source]
    date = parse_date(text, reform, locale=locale, year_start=start)
    assert str(date) == label
    assert parse_when(text, reform, locale=locale, year_start=start).exact == date


def test_the_easter_years_that_the_archives_of_the_cher_explain():
    def read(reader, text):
        return str(reader(text, "FR", locale="fr", year_start="easter"))

    with pytest.raises(InvalidDateError, match="had no 1 April"):
        read(parse_date, "1 avril 1539")
    with pytest.raises(ParseError, match=r"1551-04-01 or 1552-04-01.*before Easter"):
        read(parse_date, "1 avril 1551")
    assert read(parse_when, "1 avril 1551") == "between 1 April 1551 and 1 April 1552"
    assert read(parse_date, "1 avril 1551, après Pâques") == "1551-04-01"
    assert read(parse_date, "1 April 1551 (before Easter)") == "1552-04-01"
    assert read(parse_date, "1 avril 1551/2") == "1552-04-01"


SPELLINGS = {
    "1700-01-03": ["3 Januarius 1700", "3 Ianuarii 1700", "3tio Janry 1700", "iij Ian. MDCC"],
    "1700-03-14": ["xiiij Martij 1700", "14 Marcii 1700", "die decimo quarto mensis Martii 1700"],
    "1700-05-21": [
        "vicesimo primo Maij 1700",
        "the twenty-first of Maye 1700",
        "Anno 1700 die 21 Maii",
        "21 Majus 1700",
    ],
    "1700-09-13": ["13 7ber 1700", "VIIber 13, 1700", "tertio decimo Septr 1700", "13 7.bris 1700"],
    "1066-10-14": ["14.X.1066", "1066. X. 14.", "14 8bris 1066", "Sabbati 14 Octobri MLXVI"],
    "1752-11-03": ["feria sexta, 3 9bre MDCCLII", "die Veneris tertia Nouembris 1752"],
    "1752-12-04": ["die Lunae 4to 10ber 1752", "Decr 4 1752", "feria 2, iiij Xbris 1752"],
    "2021-06-13": ["13/vi/2021", "Dominica 13 Junii 2021"],
    "1690-07-01": [
        "1/11 July 1690",
        "11/1 July 1690",
        "July 1/11, 1690",
        "Tuesday 1 (11) July 1690",
        "1 July 1690 O.S. (11 July 1690 N.S.)",
        "11 July [O.S. 1 July] 1690",
    ],
    "1677-02-22": ["22 Feb./4 Mar. 1677", "22 Feb./4 Mar. 1676/7", "Feb 22/Mar 4, 1677"],
    "1642-12-25": [
        "25 Dec 1642/4 Jan 1643",
        "25 Dec/4 Jan 1643",
        "4 Jan (25 Dec) 1642",
        "25/4 Dec/Jan 1642/3",
    ],
    "1700-02-29": ["29 Feb/11 Mar 1700"],
}


@pytest.mark.parametrize(
    ("text", "label"), [(text, label) for label, texts in SPELLINGS.items() for text in texts]
)
def test_spellings(text, label):
    assert str(parse_date(text)) == label


@pytest.mark.parametrize(
    ("locale", "text", "label"),
    [
        ("de", "3. Jänner 1700", "1700-01-03"),
        ("de", "3. Jaenner 1700", "1700-01-03"),
        ("de", "3ten Hornung 1700", "1700-02-03"),
        ("de", "3. Maerz 1700", "1700-03-03"),
        ("cs", "7. bře 1700", "1700-03-07"),  # March, and no "7bre"
        ("ro", "marți 30 ianuarie 1649", "1649-01-30"),  # Tuesday, and no "Marti"
        ("fr", "3.V.1700", "1700-05-03"),
        ("ru", "25 октября (7 ноября) 1917", "1917-11-07"),
    ],
)
def test_with_a_locale(locale, text, label):
    assert str(parse_date(text, locale=locale)) == label


REFUSALS = {
    "not one exact day": ["c. 1650", "c. May 1650", "4 to May 1700", "14/15 Oct 350"],
    "unknown word": ["d. 1700", "d May 1700", "3 May mix", "3 May MD", "17ber 1700"],
    "Quaker": ["25da 12mo 1720", "25 12mo 1720", "12mo x 1720", "25th of 12th month 1720"],
    "Kalends": ["iii Kal. Jan. 1700", "pridie Idus Martii 1700", "tertio nonas Maii 1700"],
    "feast": ["in festo S. Michaelis 1700", "Lady Day 1700"],
    "regnal": ["3 Maii anno regni 12"],
    "may be a word, a day or a month": ["x.5.1066", "v. 1066", "x x 1700"],
    "count the weekdays": ["second Sunday of May 1708", "Dominica secunda Maii 1708"],
    "no century": ["3 Maii anno lxvi"],
    "were then 10 days apart": ["1/12 July 1690", "1 (10) July 1690", "28/29 Feb 1690"],
    "were then 13 days apart": ["25 Oct 1917 (7 Nov 1918)"],
    "marks differ": ["1 July N.S. (11 July) 1690"],
    "was a Tuesday": ["Monday 1/11 July 1690"],
    "Sunday, not a Tuesday.*25 March.*year_start": ["Die Martis, 30 Januarii, 1648"],
    "year_start='easter'": ["1 April 1415 before Easter"],
}


@pytest.mark.parametrize(
    ("text", "cause"), [(text, cause) for cause, texts in REFUSALS.items() for text in texts]
)
def test_new_words_make_no_misreading(text, cause):
    with pytest.raises(ParseError, match=cause):
        parse_date(text)


@pytest.mark.parametrize(
    ("text", "reform", "start", "words"),
    [
        ("29 February 1659", "GB", "England", "29 February 1660"),
        ("11 Feb 1731 O.S.", "GB", "England", "11 February 1732"),
        ("11 Feb 1731 O.S.", "GB", "january", "11 February 1731"),
        ("11 Feb 1731/2", "GB", "pisan", "11 February 1732"),
        ("22 Feb 1731/2 N.S.", "GB", "England", "22 February 1732"),
        ("22 May 1731 N.S.", "GB", "England", "22 May 1731"),
        ("14 Feb 1702/3", "IT", "Venice", "14 February 1703"),
        ("22/11 Feb 1731", "GB", "England", "11 February 1732"),
        ("1648", "GB", "England", "between 25 March 1648 and 24 March 1649"),
        ("1751", "GB", "England", "between 25 March 1751 and 31 December 1751"),
        ("1752", "GB", "England", "1752"),
        ("February 1648", "GB", "England", "February 1649"),
        ("March 1648", "GB", "England", "between 25 March 1648 and 24 March 1649"),
        ("before 1648", "GB", "England", "before 24 March 1649"),
        ("Dec to Feb 1648", "GB", "England", "between December 1648 and February 1649"),
        ("14/15 Feb 1648", "GB", "England", "between 14 February 1649 and 15 February 1649"),
        ("1583", "IT", "pisan", "between 25 March 1582 and 24 March 1583"),
        ("7208", "RU", "byzantine", "between 1 September 1699 and 31 August 1700"),
        ("1539", "FR", "easter", "between 6 April 1539 and 27 March 1540"),
    ],
)
def test_the_start_of_the_year(text, reform, start, words):
    assert str(parse_when(text, reform, year_start=start)) == words


@pytest.mark.parametrize(
    ("text", "start", "cause"),
    [
        ("22 Feb 1731 N.S.", "England", "New Style"),
        ("11/22 Feb 1731", "England", "New Style"),
        ("February 1751", "England", "had no February"),
        ("1 June 1415 before Easter", "easter", "was not before Easter"),
        ("14/1700", "byzantine", "month 14 is out of range"),
        ("1 May 1700", "Wales", "unknown start of the year"),
    ],
)
def test_what_a_start_refuses(text, start, cause):
    with pytest.raises(CalendarError, match=cause):
        parse_when(text, year_start=start)


@given(
    dates(limit=990_000),
    st.sampled_from([*STYLES, "England", "Venice", YearStart("pisan", until=1752)]),
    st.booleans(),
    st.sampled_from([None, "de", "th"]),
)
def test_what_is_written_reads_back_or_is_repeated(date, start, dual, locale):
    if start == "byzantine" and date.year < 1:
        date = Date(1, date.month, 1, date.reform)
    dual = dual and YearStart.of(start).style in ("lady day", "march", "easter")
    options = {"locale": locale, "year_start": start}
    text = format_date(date, dual=dual, **options)
    when = parse_when(text, date.reform, **options)
    assert date in when
    if when.exact:
        assert parse_date(text, date.reform, **options) == date
    else:
        with pytest.raises(ParseError, match="had the day twice"):
            parse_date(text, date.reform, **options)
