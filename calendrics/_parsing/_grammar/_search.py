"""Finds every way in which the rules of the grammar match a text.

The search never sees the text itself, only its *shape*: the kinds that each token can be. In
"3 May 1850", the token "3" is a NUMBER and a SHORT among other kinds, "May" is a MONTH, and each
space is a token too. All the texts of one shape thus share one search.

A *rule* has a name and a pattern, such as `day_first: day_month ~ last_year` (`_rules` explains
the notation). Each *part* of the pattern takes one token of a given kind, or whatever a rule of a
given name matches. Spaces, brackets and words such as "about" may be skipped between two parts.

A match is recorded as *notes*, in the order of the text. A `Source` says that a token fills a
field, as in "token 2 is the month". A `Setting` is copied from the rule's square brackets, as in
[kind=before], or from a skipped token, as in [doubt=about]. `_parses` turns notes into a parse.

The search starts with the rules named "text", and goes from left to right. As a text may be
ambiguous, it does not stop at the first match, but keeps a list of *ways*. A way is a match so
far: the index of the next token, and the notes up to there. Each part of a rule extends the ways
that it can and drops the others, and the rule matches if any are left after its last part.

Two things make this quick. Many rules ask the same question, such as "which years begin at token
4?", so each answer is kept. And a rule is tried only where `_shortlist` has not ruled it out.
"""

from collections.abc import Iterable
from functools import cache
from typing import NamedTuple, cast

from calendrics._parsing._grammar._captures import Field
from calendrics._parsing._grammar._notation import DROPPED, Part, Rule, Setting
from calendrics._parsing._grammar._passing import doubt_of, is_bracket, may_be_passed
from calendrics._parsing._grammar._shortlist import Outlines, RuleSet, Shortlist
from calendrics._parsing._tokens._kinds import Kinds, Shape

_FIELD_OF_KIND = {  # for a part that names no field
    "YEAR": "year",
    "YYYY": "year",
    "MONTH": "month",
    "WEEKDAY": "weekday",
    "ERA": "era",
    "CUT_ERA": "era",
    "MARKER": "marker",
    "NAME": "name",
    "UNSURE_NAME": "name",
    "EPITHET": "name",
    "FEAST": "feast_word",
    "POINT": "point",
    "SEASON": "season",
    "FRACTION": "denominator",
    "FRACTION_OF_A_YEAR": "denominator",
}
_FIELDS_OF_LAST_DIGITS = ("second", "ending")  # which keep their leading zeros
NEEDS_A_DAY = Setting("day_word", value=True)  # the word "day" was skipped, so a day must be given


class Source(NamedTuple):
    """The note that a token fills a field, with the value that the token has as this kind."""

    field: Field
    token: int  # its index
    kind: str


Notes = tuple[Setting | Source, ...]

# These three are plain tuples, as named ones are slower to make and to unpack, for the benchmark's
# table. A way is the index of the next token, and the notes so far.
_Way = tuple[int, Notes]
# A step is a part of a rule: its kinds, the rules of each name in it, its field, whether it is
# optional, whether it touches the part before, and the settings that follow it in the pattern.
_Step = tuple[tuple[str, ...], tuple[RuleSet, ...], str, bool, bool, Notes]
# A rule is the settings that stand before its first part, and then its steps.
_PreparedRule = tuple[Notes, list[_Step]]


class TooManyWaysError(Exception):
    """The search was given up, as it had used all the steps that it was allowed."""


class Grammar:
    """A list of rules, prepared for the search. A rule's number is its index in the list."""

    def __init__(self, rules: Iterable[Rule]) -> None:
        rules = list(rules)
        self._rules_of_name: dict[str, RuleSet] = {}
        for number, rule in enumerate(rules):
            self._rules_of_name[rule.name] = self.rules_named(rule.name) | 1 << number
        self.rules = [self._prepared(rule) for rule in rules]
        outlines = Outlines(rules)
        self.shortlist = Shortlist(rules, outlines)
        self.date_starts = outlines.first_kinds_of_name("dates")  # the kinds that can begin a date

    def rules_named(self, name: str) -> RuleSet:
        return self._rules_of_name.get(name, 0)

    def _prepared(self, rule: Rule) -> _PreparedRule:
        steps: list[_Step] = []
        settings: Notes = ()
        for item in reversed(rule.pattern):
            if isinstance(item, Setting):
                settings = (item, *settings)
            else:
                steps.insert(0, self._step(item, settings))
                settings = ()
        return settings, steps

    def _step(self, part: Part, settings: Notes) -> _Step:
        named = tuple(map(self.rules_named, part.rule_names))
        return part.kinds, named, part.field, part.is_optional, part.touches, settings


def search(grammar: Grammar, shape: Shape, most_steps: int) -> list[Notes]:
    """Return the notes of each match of the whole text, in the order of the rules.

    :param most_steps: a limit on the work. Each token that a part looks at is a step, and so is
        each way that a part leaves.
    :raises TooManyWaysError: if that limit is passed.
    """
    return _Search(grammar, shape, most_steps).match_text()


class _Search:
    """The search of one shape, with the answers that it has found so far."""

    def __init__(self, grammar: Grammar, shape: Shape, most_steps: int) -> None:
        self._grammar = grammar
        self._end = len(shape)
        self._tokens: Shape = (*shape, frozenset())  # the end of the text is of no kind
        is_skippable = [may_be_passed(shape, at, grammar.date_starts) for at in range(self._end)]
        self._past_anything = _ways_past(shape, is_skippable)
        self._past_brackets = _ways_past(shape, list(map(is_bracket, shape)))
        self._shortlists = grammar.shortlist.at_each_index(shape)
        # For each index, the ways through each set of rules that has been tried from there.
        self._answers: list[dict[RuleSet, list[_Way]]] = [{} for _ in self._tokens]
        self._steps_left = most_steps

    def match_text(self) -> list[Notes]:
        """Return the notes of each match that leaves only skippable tokens before and after it."""
        found = []
        text_rules = self._grammar.rules_named("text")
        for start, notes_before in self._past_anything[0]:
            for stop, notes in self._match_rules(text_rules & self._shortlists[start], start):
                end, notes_after = self._past_anything[stop][-1]
                if end == self._end:
                    found.append(notes_before + notes + notes_after)
        return found

    def _match_rules(self, rules: RuleSet, start: int) -> list[_Way]:
        """Return the ways through any of these rules, beginning with the token at `start`."""
        found: list[_Way] = []
        while rules:
            lowest_bit = rules & -rules  # so the rules are tried in their order
            rules ^= lowest_bit
            settings, steps = self._grammar.rules[lowest_bit.bit_length() - 1]
            ways = [(start, settings)]
            for step in steps:
                if not (ways := self._extend(ways, step, start)):
                    break
            else:
                found = _without_repeats(found + ways) if found else ways
        return found

    def _extend(self, ways: list[_Way], step: _Step, rule_start: int) -> list[_Way]:
        """Return the ways that go on from these through one more part of a rule."""
        kinds, named, field, is_optional, touches, settings = step
        further = []
        if is_optional:
            further = [(index, notes + settings) for index, notes in ways] if settings else ways[:]
        ways_past = self._past_brackets if touches else self._past_anything
        for index, notes in ways:
            for start, notes_of_gap in ways_past[index]:
                self._steps_left -= 1
                for kind in kinds:
                    if kind in self._tokens[start]:
                        taken = _notes_of_token(field, start, kind)
                        further.append((start + 1, notes + notes_of_gap + taken + settings))
                for rules in named:
                    if rules := rules & self._shortlists[start]:
                        answers = self._answers[start]
                        if (known := answers.get(rules)) is None:
                            known = answers[rules] = self._match_rules(rules, start)
                        for stop, taken in known:
                            kept = () if field == DROPPED else taken
                            further.append((stop, notes + notes_of_gap + kept + settings))
                if index == rule_start:
                    break  # the tokens before a rule are skipped by the rule that names it
        self._steps_left -= len(further)
        if self._steps_left < 0:
            raise TooManyWaysError
        return _without_repeats(further) if len(further) > 1 else further


def _without_repeats(ways: list[_Way]) -> list[_Way]:
    # For the benchmark's table: two ways are the usual case, and quicker to compare than to hash.
    if len(ways) == 2 and ways[0] != ways[1]:
        return ways
    return list(dict.fromkeys(ways))


def _ways_past(shape: Shape, is_skippable: list[bool]) -> list[list[_Way]]:
    """Return, for each index, the ways that skip no token from there, one token, two and so on."""
    table: list[list[_Way]] = [[(index, ())] for index in range(len(shape) + 1)]
    for index in reversed(range(len(shape))):
        if not is_skippable[index]:
            continue
        note = _note_of_skipping(shape[index])
        for stop, notes in table[index + 1]:
            if note and note not in notes:
                notes = (note, *notes)
            table[index].append((stop, notes))
    return table


@cache  # for the benchmark's table
def _note_of_skipping(token: Kinds) -> Setting | None:
    """Return what a token still says when it is skipped, such as the doubt of "about"."""
    if "SPACED_DASH" in token:
        return Setting("far_fetched", value=True)
    if "DAY" in token:
        return NEEDS_A_DAY
    doubt = doubt_of(token)
    return Setting("doubt", doubt) if doubt else None


@cache
def _notes_of_token(field: str, index: int, kind: str) -> Notes:
    field = field or _FIELD_OF_KIND.get(kind, "")
    if field in ("", DROPPED):
        return ()
    if field in _FIELDS_OF_LAST_DIGITS and kind != "CUT_DIGITS":
        kind = "DIGITS"
    return (Source(cast(Field, field), index, kind),)
