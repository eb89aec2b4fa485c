"""The table of forms: its examples, its notation and its legend."""

import re

import attrs
import pytest
from hypothesis import given
from hypothesis import strategies as st

from calendrics import CalendarError, ParseError, parse_when
from calendrics._languages._english import ENGLISH
from calendrics._languages._language import ORDERS
from calendrics._languages._locale_lookup import language_of
from calendrics._parsing import _parser
from calendrics._parsing._grammar._notation import Setting, rows_of
from calendrics._parsing._grammar._parses import fits_in
from calendrics._parsing._grammar._problems import PROBLEMS
from calendrics._parsing._grammar._rules import FORMS, MISTAKES
from calendrics._parsing._grammar._search import Grammar
from calendrics._parsing._refusals import ARGUMENTS
from calendrics._parsing._resolving import _plans
from calendrics._parsing._tokens._kinds import TOKEN_KINDS, TableError
from calendrics._parsing._tokens._splitting import tokenizer_for
from calendrics._parsing._tokens._vocabulary import Vocabulary
from tests.strategies import reforms, texts

FORM_ROWS = rows_of(FORMS)
ROWS = rows_of(FORMS + MISTAKES)
SURE = Setting("sure", value=True)


def each_of(rows):
    return pytest.mark.parametrize("row", rows, ids=[f"{row.name}: {row.example}" for row in rows])


def text_and_options(row):
    prefix, text = re.fullmatch(r"(?:([a-z ]+|England): )?(.*)", row.example).groups("")
    known = {"within": ("within", (1880, 1979)), "England": ("year_start", "England")}
    known["diary"] = "within", (1662, 1662)
    known["easter"] = "year_start", "easter"
    known |= {order: ("order", order) for order in ORDERS}
    return text, dict(known.get(word, ("locale", word)) for word in prefix.split())


def rows_tried_with(row):
    rows = FORM_ROWS if row in FORM_ROWS else ROWS
    _, options = text_and_options(row)
    return [other for other in rows if "within" in options or not other.needs_within]


def answer_to(row):
    text, options = text_and_options(row)
    try:
        return str(parse_when(text, **options))
    except CalendarError as error:
        return f"refused: {error}"


def answer_from(rows, row, monkeypatch):
    """What the row's example would mean, if these were all the rows."""
    grammar = Grammar(rows)
    monkeypatch.setattr(_plans, "fits_of", lambda shape, order, _: fits_in(grammar, shape, order))
    monkeypatch.setattr(_parser, "plans_for", _plans.plans_for.__wrapped__)  # which keeps nothing
    return answer_to(row)


@each_of(ROWS)
def test_each_example_has_its_answer(row):
    answer = answer_to(row)
    if row.answer.startswith("refused"):
        notes = dict(step for step in row.pattern if isinstance(step, Setting))
        cause = row.answer.partition(": ")[2] or PROBLEMS[notes["problem"]].format(**ARGUMENTS)
        assert answer.startswith("refused")
        assert cause in answer
    else:
        assert answer == row.answer


@pytest.mark.exhaustive  # it builds a grammar for each row
@each_of(ROWS)
def test_each_example_needs_its_row(row, monkeypatch):
    others = [other for other in rows_tried_with(row) if other != row]
    assert answer_to(row) != answer_from(others, row, monkeypatch)


@each_of([row for row in ROWS if row.is_sure])
def test_each_sure_decides_its_example(row, monkeypatch):
    pattern = list(row.pattern)
    pattern.remove(SURE)
    less_sure = row._replace(pattern=tuple(pattern))
    rows = [less_sure if other == row else other for other in rows_tried_with(row)]
    assert answer_to(row) != answer_from(rows, row, monkeypatch)


@pytest.mark.parametrize(
    ("pattern", "cause"),
    [
        ("YEAR [knd=from]", r"\[knd=from\] is no note"),
        ("YEAR [kind=form]", "'form' is no value of kind"),
        ("YEAR [kind]", "'' is no value of kind"),
        ("YEAR [link]", "'' is no value of link"),
        ("YEAR [unit=week]", "'week' is no value of unit"),
        ("YEAR [sign=2]", "'2' is no value of sign"),
        ("YEAR [problem=none]", "'none' is no value of problem"),
        ("YEAR [vague=yes]", r"\[vague\] takes no value"),
        ("YEAR [shure]", r"\[shure\] is no note"),
        ("YEAR [sure]", "'beats ...' go together"),
        ("yer:YEAR", "yer is no field"),
        ("year:day", "only a token can fill year"),
        ("YAER", "YAER is no kind of token"),
        ("yaer", "no row is named yaer"),
        ("YEAR?", "would fit no tokens"),
    ],
)
def test_a_wrong_pattern_is_an_error(pattern, cause):
    with pytest.raises(TableError, match=cause):
        rows_of(f"{FORMS}dated  {pattern}  1850 => 1850")


@pytest.mark.parametrize(
    ("line", "cause"),
    [("dated  YEAR  1850", "example => answer"), ("daetd  YEAR  1850 => 1850", "uses the row")],
)
def test_a_wrong_row_is_an_error(line, cause):
    with pytest.raises(TableError, match=cause):
        rows_of(FORMS + line)


def test_a_table_cannot_begin_with_what_a_row_beats():
    with pytest.raises(TableError, match="a row needs a name"):
        rows_of("  beats a rival")


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ({"BEFOR": "vor"}, "BEFOR is no kind of word"),
        ({"YEAR": "jahr"}, "YEAR is no kind of word"),
        ({"MONTH": "mai"}, "MONTH is listed by values"),
        ({"BEFORE": {1: "vor"}}, "BEFORE is listed without values"),
        ({"MONTH": {13: "mai"}}, "13 is no value of MONTH"),
        ({"ERA": {"BCE": "v. Chr."}}, "'BCE' is no value of ERA"),
    ],
)
def test_a_wrong_list_of_words_is_an_error(words, cause):
    with pytest.raises(TableError, match=cause):
        Vocabulary(attrs.evolve(ENGLISH, words=[words]))


def test_the_legend_has_just_the_kinds_that_tokens_have():
    tokenizer = tokenizer_for(ENGLISH)
    samples = "?; 17?? +1850 1850.-1 ,x.. -- y/z,z (12345) C19 % «» iiia"
    found = {kind for kinds in tokenizer.split(samples)[0] for kind in kinds}
    for row in ROWS:
        text, options = text_and_options(row)
        shape, _ = tokenizer_for(language_of(options.get("locale"))).split(text)
        found.update(*shape)
    for language in ENGLISH, language_of("de"):
        for word in Vocabulary(language).spellings:
            found.update(*tokenizer_for(language).split(word)[0])
    assert found == set(TOKEN_KINDS) - {"COMPOUND"}  # which is cut in two at once


@given(texts | st.from_regex(r"(\d\d? )?(Feb |Sep )?\d{3,4}", fullmatch=True), reforms)
def test_a_year_that_starts_in_january_changes_no_answer(text, reform):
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
