"""Every way in which the rules of a table fit a shape.

The search goes from left to right. A *way* is one manner of getting to a place in the text, with
the notes that were taken on the road. Each part of a rule turns the ways so far into ways that
reach further, and a rule fits if any are left after its last part.

A part may be the name of other rules, which are then tried from that place. Many rules ask the
same question, such as "which years begin at token 4?", so each answer is kept for the next.
"""

from collections.abc import Iterable
from functools import cache
from typing import NamedTuple, cast

from calendrics._parsing._grammar._captures import Field
from calendrics._parsing._grammar._notation import DROPPED, Part, Rule, Setting
from calendrics._parsing._grammar._passing import doubt_of, is_bracket, may_be_passed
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
# Most texts have these, so a need for one of them rules few rules out.
_USUAL = frozenset("YEAR YYYY NUMBER DIGITS SHORT MONTH PLAIN SPACE DASH".split())
_FIELDS_OF_LAST_DIGITS = ("second", "ending")  # which keep their leading zeros
NEEDS_A_DAY = Setting("day_word", value=True)


class Source(NamedTuple):
    """The note that a token fills a field, with the value that it has as that kind."""

    field: Field
    token: int  # its index
    kind: str


Notes = tuple[Setting | Source, ...]
# The place of the next token, and the notes so far. A named tuple would slow the benchmark's table.
_Way = tuple[int, Notes]


class TooManyWaysError(Exception):
    """The search was given up."""


class _Step(NamedTuple):
    """A part of a rule, with what the search would otherwise work out at each visit."""

    part: Part
    first_kinds: Kinds  # of the tokens with which it can begin
    settings: Notes  # which follow it in the pattern


class _QuickRule(NamedTuple):
    """A rule, and what a glance at a text must show for it to be worth trying."""

    needs: int  # a bit for each set of kinds of which it has a token
    fewest_tokens: int
    first_kinds: Kinds  # it begins with one of these
    settings: Notes  # which stand before its first part
    steps: list[_Step]


class Grammar:
    """The rules of a table by name, with the kinds of token that can begin each."""

    def __init__(self, rules: Iterable[Rule]) -> None:
        self._rules: dict[str, list[Rule]] = {}
        for rule in rules:
            self._rules.setdefault(rule.name, []).append(rule)
        self._first_kinds = cache(self._find_first_kinds)
        self._first_kinds_of_name = cache(self._find_first_kinds_of_name)
        self._fewest_of_name: dict[str, int] = {}
        self._needs_of_name: dict[str, set[Kinds]] = {}
        self._bits: dict[Kinds, int] = {}  # of each need
        self._quick_rules = {
            name: [self._quick_rule(rule) for rule in named] for name, named in self._rules.items()
        }
        self.rules_to_try = cache(self._find_rules_to_try)
        self.needs_met_by = cache(self._find_needs_met_by)
        self.date_starts = self._first_kinds_of_name("dates")

    def _find_rules_to_try(self, name: str, token: Kinds) -> list[_QuickRule]:
        return [rule for rule in self._quick_rules.get(name, []) if rule.first_kinds & token]

    def _find_needs_met_by(self, token: Kinds) -> int:
        return sum(bit for need, bit in self._bits.items() if need & token)

    def _quick_rule(self, rule: Rule) -> _QuickRule:
        steps: list[_Step] = []
        settings: Notes = ()
        for item in reversed(rule.pattern):
            if isinstance(item, Setting):
                settings = (item, *settings)
            else:
                steps.insert(0, _Step(item, self._first_kinds(item), settings))
                settings = ()
        needs = sum(self._bits.setdefault(need, 1 << len(self._bits)) for need in self._needs(rule))
        first_kinds = self._first_kinds_of_rule(rule)
        return _QuickRule(needs, self._fewest_tokens(rule), first_kinds, settings, steps)

    def _needs(self, rule: Rule) -> set[Kinds]:
        """Sets of kinds, such that a text of this rule has a token from each."""
        needs = set()
        for part in rule.parts:
            if not part.is_optional:
                needs.add(self._first_kinds(part))
                needs |= _common([*map(self._needs_of, part.rule_names)], frozenset(part.kinds))
        return needs

    def _needs_of(self, name: str) -> set[Kinds]:
        if name not in self._needs_of_name:
            self._needs_of_name[name] = set()  # for a rule that has its own name as a part
            self._needs_of_name[name] = _common([*map(self._needs, self._rules.get(name, []))])
        return self._needs_of_name[name]

    def _fewest_tokens(self, rule: Rule) -> int:
        total = 0
        for part in rule.parts:
            if not part.is_optional:
                total += 1 if part.kinds else min(map(self._fewest_tokens_of_name, part.rule_names))
        return total

    def _fewest_tokens_of_name(self, name: str) -> int:
        if name not in self._fewest_of_name:
            self._fewest_of_name[name] = 1  # for a rule that has its own name as a part
            rules = self._rules.get(name, [])
            self._fewest_of_name[name] = min(map(self._fewest_tokens, rules), default=1)
        return self._fewest_of_name[name]

    def _find_first_kinds(self, part: Part) -> Kinds:
        return frozenset(part.kinds).union(*map(self._first_kinds_of_name, part.rule_names))

    def _find_first_kinds_of_name(self, name: str) -> Kinds:
        return frozenset().union(*map(self._first_kinds_of_rule, self._rules.get(name, [])))

    def _first_kinds_of_rule(self, rule: Rule) -> Kinds:
        kinds: Kinds = frozenset()
        for part in rule.parts:
            kinds |= self._first_kinds(part)
            if not part.is_optional:
                break
        return kinds


def _common(choices: list[set[Kinds]], kinds: Kinds = frozenset()) -> set[Kinds]:
    """A need that holds whichever of these is taken: the rarest of each, or one of the kinds."""
    if not all(choices):
        return set()
    rarest = [
        min(needs, key=lambda need: (len(need & _USUAL), len(need), sorted(need)))
        for needs in choices
    ]
    return {kinds.union(*rarest)}


def search(grammar: Grammar, shape: Shape, most_steps: int) -> list[Notes]:
    """The notes of each way that takes in the whole text."""
    return _Search(grammar, shape, most_steps).whole_text()


class _Search:
    """The search of one shape, with the answers that it has found so far."""

    def __init__(self, grammar: Grammar, shape: Shape, most_steps: int) -> None:
        self._grammar = grammar
        self._end = len(shape)
        self._tokens: Shape = (*shape, frozenset())  # the end of the text is of no kind
        # For each place, the needs that the tokens from there on meet.
        self._needs_met = [0]
        for token in reversed(shape):
            self._needs_met.insert(0, self._needs_met[0] | grammar.needs_met_by(token))
        is_passed = [may_be_passed(shape, index, grammar.date_starts) for index in range(self._end)]
        self._past_anything = _ways_past(shape, is_passed)
        self._past_brackets = _ways_past(shape, [is_bracket(token) for token in shape])
        self._answers: list[dict[str, list[_Way]]] = [{} for _ in self._tokens]  # by place
        self._steps_left = most_steps

    def whole_text(self) -> list[Notes]:
        found = []
        for start, notes_before in self._past_anything[0]:
            for stop, notes in self._through_name("text", start):
                for end, notes_after in self._past_anything[stop]:
                    if end == self._end:
                        found.append(notes_before + notes + notes_after)
        return found

    def _through_name(self, name: str, start: int) -> list[_Way]:
        """The ways through any rule of this name."""
        ways: list[_Way] = []
        unmet, tokens_left = ~self._needs_met[start], self._end - start
        for needs, fewest, _, settings, steps in self._grammar.rules_to_try(
            name, self._tokens[start]
        ):
            if not needs & unmet and fewest <= tokens_left:
                of_rule = [(start, settings)]
                for step in steps:
                    if not (of_rule := self._through_step(step, of_rule, start)):
                        break
                ways += of_rule
        self._answers[start][name] = ways = _without_repeats(ways)
        return ways

    def _through_step(self, step: _Step, ways: list[_Way], rule_start: int) -> list[_Way]:
        (kinds, rule_names, field, is_optional, touches), first_kinds, settings = step
        further = []
        if is_optional:
            further = [(index, notes + settings) for index, notes in ways] if settings else ways[:]
        ways_past = self._past_brackets if touches else self._past_anything
        for index, notes in ways:
            for start, notes_of_gap in ways_past[index]:
                self._steps_left -= 1
                if not first_kinds.isdisjoint(token := self._tokens[start]):
                    so_far = notes + notes_of_gap
                    for kind in kinds:
                        if kind in token:
                            taken = _notes_of_token(field, start, kind)
                            further.append((start + 1, so_far + taken + settings))
                    for name in rule_names:
                        if (known := self._answers[start].get(name)) is None:
                            known = self._through_name(name, start)
                        for stop, taken in known:
                            further.append(
                                (stop, so_far + (() if field == DROPPED else taken) + settings)
                            )
                if index == rule_start:
                    break  # what stands before a rule is passed over by the rule that uses it
        self._steps_left -= len(further)
        if self._steps_left < 0:
            raise TooManyWaysError
        return _without_repeats(further)


def _ways_past(shape: Shape, is_passed: list[bool]) -> list[list[_Way]]:
    """For each place, the ways that pass over no token, over one, over two and so on."""
    table: list[list[_Way]] = [[(index, ())] for index in range(len(shape) + 1)]
    for index in reversed(range(len(shape))):
        if not is_passed[index]:
            continue
        note = _note_of_passing(shape[index])
        for stop, notes in table[index + 1]:
            if note and note not in notes:
                notes = (note, *notes)
            table[index].append((stop, notes))
    return table


def _note_of_passing(token: Kinds) -> Setting | None:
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


def _without_repeats(ways: list[_Way]) -> list[_Way]:
    return list(dict.fromkeys(ways)) if len(ways) > 1 else ways
