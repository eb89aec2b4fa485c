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
from calendrics._parsing._grammar._notation import Setting, rules_of
from calendrics._parsing._grammar._parses import parses_in
from calendrics._parsing._grammar._problems import PROBLEMS
from calendrics._parsing._grammar._rules import MISTAKES, RULES
from calendrics._parsing._grammar._search import Grammar
from calendrics._parsing._refusals import ARGUMENTS
from calendrics._parsing._resolving import _plans
from calendrics._parsing._tokens._kinds import TOKEN_KINDS, TableError
from calendrics._parsing._tokens._splitting import tokenizer_for
from calendrics._parsing._tokens._vocabulary import Vocabulary
from tests.strategies import reforms, texts

RIGHT_RULES = rules_of(RULES)
ALL_RULES = rules_of(RULES + MISTAKES)
SURE = Setting("sure", value=True)


def each_of(rules):
    return pytest.mark.parametrize(
        "rule", rules, ids=[f"{rule.name}: {rule.example}" for rule in rules]
    )


def text_and_options(rule):
    prefix, text = re.fullmatch(r"(?:([a-z ]+|England): )?(.*)", rule.example).groups("")
    known = {"within": ("within", (1880, 1979)), "England": ("year_start", "England")}
    known["diary"] = "within", (1662, 1662)
    known["easter"] = "year_start", "easter"
    known |= {order: ("order", order) for order in ORDERS}
    return text, dict(known.get(word, ("locale", word)) for word in prefix.split())


def rules_tried_with(rule):
    rules = RIGHT_RULES if rule in RIGHT_RULES else ALL_RULES
    _, options = text_and_options(rule)
    return [other for other in rules if "within" in options or not other.needs_within]


def answer_to(rule):
    text, options = text_and_options(rule)
    try:
        return str(parse_when(text, **options))
    except CalendarError as error:
        return f"refused: {error}"


def answer_from(rules, rule, monkeypatch):
    """What the rule's example would mean, if these were all the rules."""
    grammar = Grammar(rules)
    monkeypatch.setattr(
        _plans, "parses_of", lambda shape, order, _: parses_in(grammar, shape, order)
    )
    monkeypatch.setattr(_parser, "plans_for", _plans.plans_for.__wrapped__)  # which keeps nothing
    return answer_to(rule)


@each_of(ALL_RULES)
def test_each_example_has_its_answer(rule):
    answer = answer_to(rule)
    if rule.answer.startswith("refused"):
        notes = dict(step for step in rule.pattern if isinstance(step, Setting))
        cause = rule.answer.partition(": ")[2] or PROBLEMS[notes["problem"]].format(**ARGUMENTS)
        assert answer.startswith("refused")
        assert cause in answer
    else:
        assert answer == rule.answer


@pytest.mark.exhaustive  # it builds a grammar for each rule
@each_of(ALL_RULES)
def test_each_example_needs_its_rule(rule, monkeypatch):
    others = [other for other in rules_tried_with(rule) if other != rule]
    assert answer_to(rule) != answer_from(others, rule, monkeypatch)


@each_of([rule for rule in ALL_RULES if rule.is_sure])
def test_each_sure_decides_its_example(rule, monkeypatch):
    pattern = list(rule.pattern)
    pattern.remove(SURE)
    less_sure = rule._replace(pattern=tuple(pattern))
    rules = [less_sure if other == rule else other for other in rules_tried_with(rule)]
    assert answer_to(rule) != answer_from(rules, rule, monkeypatch)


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
        ("yaer", "no rule is named yaer"),
        ("YEAR?", "would fit no tokens"),
    ],
)
def test_a_wrong_pattern_is_an_error(pattern, cause):
    with pytest.raises(TableError, match=cause):
        rules_of(f"{RULES}dated  {pattern}  1850 => 1850")


@pytest.mark.parametrize(
    ("line", "cause"),
    [("dated  YEAR  1850", "example => answer"), ("daetd  YEAR  1850 => 1850", "uses the rule")],
)
def test_a_wrong_rule_is_an_error(line, cause):
    with pytest.raises(TableError, match=cause):
        rules_of(RULES + line)


def test_a_table_cannot_begin_with_what_a_rule_beats():
    with pytest.raises(TableError, match="a rule needs a name"):
        rules_of("  beats a rival")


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
    for rule in ALL_RULES:
        text, options = text_and_options(rule)
        shape, _ = tokenizer_for(language_of(options.get("locale"))).split(text)
        found.update(*shape)
    for language in ENGLISH, language_of("de"), language_of("da"):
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
