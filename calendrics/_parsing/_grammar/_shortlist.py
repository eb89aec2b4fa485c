"""Rules out, before the search, most of the rules that cannot match at each token of a text.

This module is only for speed, on the benchmark's table. It may keep a rule that the search then
fails to match, but it never drops one that would match. A rule is kept at a token if:

- the rule can begin with a token of that kind;
- the rest of the text has enough tokens for the rule's shortest match; and
- the rest of the text meets all the rule's *needs*. A need is a set of kinds, one of which every
  match of the rule contains. `dated link end` needs a dash, a slash or a word such as "to".

A set of rules is an integer, in which bit n stands for rule n. One `&` thus tests all the rules at
once, and a rule whose kinds of token a text lacks costs that text next to nothing.
"""

from collections.abc import Iterable, Sequence
from functools import cache, reduce
from operator import and_, or_

from calendrics._parsing._grammar._notation import Part, Rule
from calendrics._parsing._tokens._kinds import Kinds, Shape

RuleSet = int

# Most texts have these kinds, so a need that includes one of them rules out little.
_USUAL = frozenset("YEAR YYYY NUMBER DIGITS SHORT MONTH PLAIN SPACE DASH".split())


class Shortlist:
    """The three tests, prepared for the rules of one grammar."""

    def __init__(self, rules: Sequence[Rule], outlines: "Outlines") -> None:
        patterns = [rule.parts for rule in rules]
        self._beginning_with = _rules_by_kind(map(outlines.first_kinds, patterns))

        # Item n has the rules for which n tokens are enough. The last has them all.
        fewest_tokens = list(map(outlines.fewest_tokens, patterns))
        self._short_enough = [
            sum(1 << number for number, fewest in enumerate(fewest_tokens) if fewest <= length)
            for length in range(max(fewest_tokens) + 1)
        ]

        # One table is for the first need of every rule, one for the second, and so on. A rule that
        # has fewer needs than there are tables repeats its own.
        needs = [list(outlines.needs(parts)) for parts in patterns]
        self._with_need_met_by = [
            _rules_by_kind(of_rule[nth % len(of_rule)] for of_rule in needs)
            for nth in range(max(map(len, needs)))
        ]
        self._rules_helped_by = cache(self._find_rules_helped_by)

    def at_each_index(self, shape: Shape) -> list[RuleSet]:
        """Return the rules that may match from each token on, and none for the end of the text."""
        shortlists = [0]
        # The rules whose first need is met, those whose second is, and so on. The text is walked
        # backwards, so these grow with each token.
        with_need_met = [0] * len(self._with_need_met_by)
        longest = len(self._short_enough) - 1
        for tokens_left, token in enumerate(reversed(shape), 1):
            beginning_here, with_need_met_here = self._rules_helped_by(token)
            with_need_met = list(map(or_, with_need_met, with_need_met_here))
            short_enough = self._short_enough[min(tokens_left, longest)]
            shortlists.append(beginning_here & short_enough & reduce(and_, with_need_met))
        return shortlists[::-1]

    def _find_rules_helped_by(self, token: Kinds) -> tuple[RuleSet, list[RuleSet]]:
        """Return the rules that can begin with this token, and those whose nth need it meets."""

        def look_up(table: dict[str, RuleSet]) -> RuleSet:
            return reduce(or_, [table.get(kind, 0) for kind in token], 0)

        return look_up(self._beginning_with), list(map(look_up, self._with_need_met_by))


def _rules_by_kind(kinds_of_each_rule: Iterable[Kinds]) -> dict[str, RuleSet]:
    """Turn the kinds of each rule into the rules of each kind."""
    rules_of_set: dict[Kinds, RuleSet] = {}  # many rules have the same set
    for number, kinds in enumerate(kinds_of_each_rule):
        rules_of_set[kinds] = rules_of_set.get(kinds, 0) | 1 << number
    table: dict[str, RuleSet] = {}
    for kinds, rules in rules_of_set.items():
        for kind in kinds:
            table[kind] = table.get(kind, 0) | rules
    return table


class Outlines:
    """Works out what all the matches of a pattern have in common, through the rules it names."""

    def __init__(self, rules: Iterable[Rule]) -> None:
        self._patterns: dict[str, list[list[Part]]] = {}
        for rule in rules:
            self._patterns.setdefault(rule.name, []).append(rule.parts)
        self.first_kinds_of_name = cache(self._find_first_kinds_of_name)
        self._first_kinds_of_part = cache(self._find_first_kinds_of_part)
        self._fewest_of_name: dict[str, int] = {}
        self._needs_of_name: dict[str, set[Kinds]] = {}

    def first_kinds(self, parts: list[Part]) -> Kinds:
        """Return the kinds of token with which a match of these parts can begin."""
        kinds: Kinds = frozenset()
        for part in parts:
            kinds |= self._first_kinds_of_part(part)
            if not part.is_optional:
                break
        return kinds

    def _find_first_kinds_of_part(self, part: Part) -> Kinds:
        return frozenset(part.kinds).union(*map(self.first_kinds_of_name, part.rule_names))

    def _find_first_kinds_of_name(self, name: str) -> Kinds:
        return frozenset().union(*map(self.first_kinds, self._patterns.get(name, [])))

    def fewest_tokens(self, parts: list[Part]) -> int:
        """Return a number of tokens that no match of these parts falls short of."""
        total = 0
        for part in parts:
            if not part.is_optional:
                total += 1 if part.kinds else min(map(self._fewest_tokens_of, part.rule_names))
        return total

    def _fewest_tokens_of(self, name: str) -> int:
        if name not in self._fewest_of_name:
            self._fewest_of_name[name] = 1  # the answer meanwhile, for a rule that names itself
            patterns = self._patterns.get(name, [])
            self._fewest_of_name[name] = min(map(self.fewest_tokens, patterns), default=1)
        return self._fewest_of_name[name]

    def needs(self, parts: list[Part]) -> set[Kinds]:
        """Return sets of kinds, such that every match of these parts has a token from each set."""
        needs = set()
        for part in parts:
            if not part.is_optional:
                needs.add(self._first_kinds_of_part(part))
                of_names = list(map(self._needs_of, part.rule_names))
                needs |= _needs_of_either(of_names, frozenset(part.kinds))
        return needs

    def _needs_of(self, name: str) -> set[Kinds]:
        if name not in self._needs_of_name:
            self._needs_of_name[name] = set()  # the answer meanwhile, for a rule that names itself
            of_rules = list(map(self.needs, self._patterns.get(name, [])))
            self._needs_of_name[name] = _needs_of_either(of_rules)
        return self._needs_of_name[name]


def _needs_of_either(alternatives: list[set[Kinds]], kinds: Kinds = frozenset()) -> set[Kinds]:
    """Return the needs of a match that is any one of the alternatives, or one token of `kinds`.

    If one alternative needs DASH and the other TO, the result is the single need {DASH, TO}. Each
    gives its rarest need. If one has no known need, the result has none either.
    """
    if not all(alternatives):
        return set()
    return {kinds.union(*(min(needs, key=_rarest_first) for needs in alternatives))}


def _rarest_first(need: Kinds) -> tuple[int, int, list[str]]:
    return len(need & _USUAL), len(need), sorted(need)
