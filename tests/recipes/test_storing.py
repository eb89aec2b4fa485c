import re
import sqlite3
import subprocess
import sys
import textwrap
from collections import Counter
from contextlib import closing

import pydantic
import pytest
import sqlalchemy as sa
from hypothesis import example, given, settings
from hypothesis import strategies as st
from sqlalchemy import orm

from calendrics import Date, Month, When, Year, parse_when
from calendrics.interchange import to_json
from tests.recipes.pages import DOCS, recipe, recipes
from tests.strategies import periods, whens

STORING = recipes("storing.rst", "TIMELINE")
spans = whens(limit=1800)
# Few years, so that many begin or end together.
crowded = st.builds(
    When,
    st.sampled_from(
        [
            Year(1700),
            Month(1700, 1),
            Month(1700, 12),
            Date(1700, 1, 1),
            Date(1700, 12, 31),
            Year(1701),
        ]
    ),
    st.sampled_from(["on", "before", "after", "from", "to"]),
)
values = spans | periods(limit=1800) | crowded


def as_when(value):
    return value if isinstance(value, When) else When(value)


def bounds_of(values):
    return [(when.earliest, when.latest) for when in map(as_when, values)]


@given(st.lists(values, max_size=6), values)
def test_overlap_in_sql(records, span):
    with closing(sqlite3.connect(":memory:")) as database:
        STORING["store"](database, records)
        found = STORING["overlapping"](database, span)
    assert Counter(found) == Counter(one for one in records if as_when(span).overlaps(one))


@given(st.lists(crowded, max_size=10) | st.lists(values, max_size=6))
@example([parse_when("before 1900"), parse_when("about 1650")])
@settings(max_examples=40)
def test_sql_sorts_as_python_does(engine, records):
    wanted = bounds_of(sorted(map(as_when, records)))
    always = When(Year(-9999), "after")
    with closing(sqlite3.connect(":memory:")) as database:
        STORING["store"](database, records)
        assert bounds_of(STORING["overlapping"](database, always)) == wanted
    with orm.Session(engine) as session:  # which is rolled back
        session.add_all([STORING["Event"](date=record) for record in records])
        query = sa.select(STORING["Event"].date).order_by(*STORING["TIMELINE"])
        assert bounds_of(session.scalars(query)) == wanted


@pytest.fixture(scope="module")
def engine(tmp_path_factory):
    engine = sa.create_engine(f"sqlite:///{tmp_path_factory.mktemp('sql') / 'events.db'}")
    STORING["Base"].metadata.create_all(engine)
    yield engine
    engine.dispose()


@given(st.lists(st.none() | values, max_size=6), values)
@settings(max_examples=40)
def test_sqlalchemy_keeps_and_finds_any_value(engine, values, span):
    with orm.Session(engine) as session:  # which is rolled back
        session.add_all([STORING["Event"](date=value) for value in values])
        session.flush()
        session.expire_all()
        events = session.scalars(STORING["events_overlapping"](span).order_by("id"))
        found = [event.date for event in events]
    assert found == [
        value for value in values if value is not None and as_when(span).overlaps(value)
    ]


@pytest.mark.parametrize("wrap", [lambda date: date, When])
def test_sqlalchemy_saves_a_change_of_reform(engine, wrap):
    date = Date(1700, 5, 3)
    with orm.Session(engine) as session:
        session.add(event := STORING["Event"](date=wrap(date)))
        session.flush()
        event.date = wrap(date.convert("FR"))
        session.flush()
        session.expire_all()
        assert "Date(1700, 5, 14, 'FR')" in repr(event.date)


@pytest.fixture(scope="module")
def burial():
    pytest.importorskip("pydantic", minversion="2.10")
    return recipe("storing.rst", "Burial")


@given(spans | periods(limit=1800))
def test_the_fastapi_field_takes_the_json_form(burial, value):
    when = value if isinstance(value, When) else When(value)
    forms = [to_json(when)]
    if value is not when and value.reform.code != "gregorian":
        forms.append(to_json(value))
    for form in forms:
        assert burial(date=form).date == when


def test_the_fastapi_field_takes_text_or_says_why_not(burial):
    assert burial(date="[1712]").date == parse_when("[1712]")
    with pytest.raises(pydantic.ValidationError, match="a name alone is no day"):
        burial(date="St John 1712")


DJANGO_PROGRAM = """
import datetime, django
from django.conf import settings
settings.configure(
    INSTALLED_APPS=["hotel"],
    DATABASES={"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": ":memory:"}},
    USE_TZ=True,
    TIME_ZONE="America/New_York",
)
django.setup()
from django.db import connection
from django.utils import timezone
from calendrics import Date, DateRange, Month, Year
from hotel.models import Booking, book, bookings_in
with connection.schema_editor() as editor:
    editor.create_model(Booking)
book(DateRange(Date(2026, 11, 30), Date(2027, 1, 1)), Date(2026, 10, 25))
print(Booking.objects.get().days, Booking.objects.get().cancel_by)
print(*(bookings_in(Month(2026, 10) + step).count() for step in range(5)))
print(bookings_in(Year(2027)).count(), bookings_in(DateRange.week_of(Date(2026, 11, 29))).count())
print(Date.of(timezone.localtime(datetime.datetime(2027, 1, 1, 1, tzinfo=datetime.UTC))))
"""


def test_the_django_model(tmp_path):
    """It has a process of its own, as Django's settings can be made only once."""
    page = (DOCS / "storing.rst").read_text(encoding="utf-8")
    models = re.search(r"code-block:: python\n((?:\n|   .*\n)+)", page)[1]
    (tmp_path / "hotel").mkdir()
    (tmp_path / "hotel" / "models.py").write_text(textwrap.dedent(models))
    program = f"import sys; sys.path.insert(0, {str(tmp_path)!r}){DJANGO_PROGRAM}"
    assert subprocess.check_output([sys.executable, "-c", program], text=True).splitlines() == [
        "2026-11-30 to 2027-01-01 2026-11-08",
        "0 1 1 1 0",
        "1 0",
        "2026-12-31",
    ]
