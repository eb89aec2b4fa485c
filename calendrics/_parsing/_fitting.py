"""Step 2: every way in which the forms fit a shape, which is the kinds of a text's tokens."""

import re
from collections.abc import Container, Iterable
from functools import cache, lru_cache
from itertools import accumulate
from typing import Any, NamedTuple

from calendrics._parsing._forms import (
    FORMS,
    JOINS_BACKWARDS,
    JOINS_FORWARDS,
    MISTAKES,
    PASSED_OVER,
    PROBLEMS,
)
from calendrics._parsing._tokens import Kinds, Shape
from calendrics._parsing._written import GATHERED, Written

# A field, with the place and kind of the token that fills it, or with no place and its value.
Note = tuple[str, int | None, Any]
_Way = tuple[int, tuple[Note, ...]]  # the place that it has reached, and its notes so far

_MOST_TOKENS, _MOST_WORK, _MOST_ENDS = 80, 5000, 300  # so that no text takes 20 ms
_OWN_FIELDS = {"YEAR": "year", "YYYY": "year"} | {
    kind: kind.lower() for kind in "MONTH WEEKDAY ERA MARK EASTER SEASON SHARES".split()
}


class End(NamedTuple):
    fixed: dict[str, Any]
    sources: tuple[tuple[str, int, str], ...]  # a field, and the place and kind of its token


class Clause(NamedTuple):
    kind: str
    ends: tuple[End, ...]


class Fit(NamedTuple):
    clauses: tuple[Clause, ...]  # a second one is a gloss
    doubt: Any
    rank: int
    problem: str = ""
    is_day: bool = False
    label: tuple[tuple[int, str], ...] = ()  # of year, month, day and weekday, if it has no more


_TOO_MUCH = Fit((), None, 0, "it has too many parts, or too many ways to read them: split it")


class _Part(NamedTuple):
    """One part of a pattern: tokens and rows to choose from, or else only a note."""

    choices: tuple[str, ...]
    field: str
    is_optional: bool
    touches: bool
    note: Note | None = None


class _Row(NamedTuple):
    steps: list[tuple[_Part, Kinds]]  # each part, and the kinds of token with which it can begin
    needs: list[Kinds]  # those of the later parts that cannot be left out


class Grammar:
    def __init__(self, table: str) -> None:
        self._patterns: dict[str, list[list[_Part]]] = {}
        for name, pattern, _ in rows_of(table):
            parts = re.findall(r"(\+?)(?:(\w+):)?([^ +]+)", pattern.replace("~", "DASH|/|..?"))
            self._patterns.setdefault(name, []).append([_part(*part) for part in parts])
        self._openers, self._rows = cache(self._find_openers), cache(self._find_rows)
        self.rows_from = lru_cache(maxsize=8192)(self._find_rows_from)

    def _find_rows_from(self, name: str, kinds: Kinds) -> list[_Row]:
        """The rows of this name that can begin with such a token."""
        return [row for first, row in self._rows(name) if not first.isdisjoint(kinds)]

    def _find_rows(self, name: str) -> list[tuple[Kinds, _Row]]:
        rows = []
        for parts in self._patterns.get(name, ()):
            steps = [(part, self._first([part])) for part in parts]
            needs = [kinds for part, kinds in steps if not part.is_optional]
            rows.append((self._first(parts), _Row(steps, needs[:0:-1])))
        return rows

    def _find_openers(self, choice: str) -> Kinds:
        rows = self._patterns.get(choice)
        return frozenset().union(*map(self._first, rows)) if rows else frozenset([choice])

    def _first(self, parts: list[_Part]) -> Kinds:
        kinds: Kinds = frozenset()
        for part in parts:
            kinds = kinds.union(*map(self._openers, part.choices))
            if not part.is_optional:
                break
        return kinds


def rows_of(table: str) -> list[list[str]]:
    """The name, pattern and example of each row."""
    lines = [line for line in table.splitlines() if line and line[0] != "#"]
    return [[name, *re.split("  +", rest)] for name, rest in (one.split(None, 1) for one in lines)]


def _part(plus: str, field: str, text: str) -> _Part:
    if text[0] != "[":
        return _Part(tuple(text.removesuffix("?").split("|")), field, text[-1] == "?", plus != "")
    field, _, value = text[1:-1].partition("=")
    return _Part((), "", True, False, (field, None, int(value) if "1" in value else value or True))


class _Search:
    def __init__(self, grammar: Grammar, shape: Shape) -> None:
        self._grammar, self._shape = grammar, (*shape, frozenset())
        self._found: dict[tuple[str, int], Iterable[_Way]] = {}
        self.work = 0
        later = [*self._shape[1:], frozenset[str]()]
        self._kinds_after = [*accumulate(reversed(later), lambda one, more: one | more)][::-1]
        # From each place, those that are reached by passing over tokens: any, or only brackets.
        self._reach: list[list[list[_Way]]] = [[[(len(shape), ())]], [[(len(shape), ())]]]
        for place in reversed(range(len(shape))):
            kind = next((one for one in PASSED_OVER if one in shape[place]), "")
            notes = (("doubt", None, PASSED_OVER[kind]),) if PASSED_OVER.get(kind) else ()
            is_passed = bool(kind) or self._only_joins(place), kind in ("(", ")")
            for reach, passes in zip(self._reach, is_passed, strict=True):
                further = [
                    (later, more if more[:1] == notes else notes + more)
                    for later, more in reach[0]
                    if passes
                ]
                reach.insert(0, [(place, ()), *further])

    def _only_joins(self, place: int) -> bool:
        if place == 0 or "DASH" not in self._shape[place] or not self._shape[place + 1]:
            return False
        before, dash, after = self._shape[place - 1 : place + 2]
        if "ERA" in before and "EN_DASH" in dash:  # 17 AD to 9 April 1752
            return False
        return bool(JOINS_FORWARDS & before or JOINS_BACKWARDS & after)

    def whole(self) -> list[tuple[Note, ...]]:
        return [
            before + notes + after
            for start, before in self._reach[False][0]
            for place, notes in self._rule("text", start)
            for end, after in self._reach[False][place]
            if not self._shape[end]
        ]

    def _rule(self, name: str, start: int) -> Iterable[_Way]:
        if (found := self._found.get((name, start))) is None:
            if self.work > _MOST_WORK:
                return ()
            self.work += 1
            ways: dict[_Way, None] = {}
            is_missing = self._kinds_after[start].isdisjoint
            for steps, needs in self._grammar.rows_from(name, self._shape[start]):
                if not any(map(is_missing, needs)):
                    ways.update(self._row(steps, start))
            found = self._found[name, start] = ways
        return found

    def _row(self, steps: list[tuple[_Part, Kinds]], start: int) -> dict[_Way, None]:
        ways: dict[_Way, None] = {(start, ()): None}
        shape = self._shape
        for (choices, field, is_optional, touches, note), openers in steps:
            if note:
                ways = {(place, (*notes, note)): None for place, notes in ways}
                continue
            further = ways.copy() if is_optional else {}
            for reached, notes in ways:
                reach = self._reach[touches][reached]
                self.work += len(reach)
                for place, passed in reach if reached > start else reach[:1]:
                    for choice in () if openers.isdisjoint(shape[place]) else choices:
                        if choice in shape[place]:
                            further[place + 1, notes + passed + _noted(field, place, choice)] = None
                        elif choice >= "a":  # the name of a row
                            for end, more in self._rule(choice, place):
                                self.work += len(more) // 8  # long notes are slow to compare
                                further[end, notes + passed + more * (field != "wrong")] = None
            ways = further
            self.work += len(ways)
            if not ways or self.work > _MOST_WORK:
                return {}
        return ways


def _noted(field: str, place: int, kind: str) -> tuple[Note, ...]:
    field = field or _OWN_FIELDS.get(kind, "wrong")
    kind = "DIGITS" if field in ("second", "ending") else kind  # last digits keep their zeros
    return () if field == "wrong" else ((field, place, kind),)


@cache
def _grammar(with_mistakes: bool) -> Grammar:
    return Grammar(FORMS + MISTAKES * with_mistakes)


@lru_cache(maxsize=4096)
def fits_of(shape: Shape, is_ymd: bool) -> tuple[Fit, ...]:
    """The fits, those of the highest rank first."""
    if any(kinds <= {"REFUSED", "STRANGE"} for kinds in shape):
        return ()
    return fits_in(_grammar(False), shape, is_ymd) or fits_in(_grammar(True), shape, is_ymd)[:1]


def fits_in(grammar: Grammar, shape: Shape, is_ymd: bool) -> tuple[Fit, ...]:
    if len(shape) > _MOST_TOKENS:
        return (_TOO_MUCH,)
    search = _Search(grammar, shape)
    found = search.whole()
    ends = sum(1 + sum(note[0] == "link" for note in notes) for notes in found)
    if search.work > _MOST_WORK or ends > _MOST_ENDS:
        return (_TOO_MUCH,)
    fits: list[Fit] = []
    for fit in sorted((_fit(notes, is_ymd) for notes in found), key=lambda fit: -fit.rank):
        if all(fit[:2] != other[:2] or fit.problem != other.problem for other in fits):
            fits.append(fit)
    return tuple(fit for fit in fits if not fit.problem.startswith("it has two")) or tuple(fits)


def _fit(notes: tuple[Note, ...], is_ymd: bool) -> Fit:
    """Sort the notes into ends, and the ends into clauses."""
    kinds, clauses = ["on"], [[End({}, ())]]
    marks: list[tuple[str, Any]] = []  # of the whole text
    for field, place, value in notes:
        if field == "link" and value == "gloss":
            kinds.append("on")
            clauses.append([End({}, ())])
        elif field == "link":
            clauses[-1].append(End({"link": value}, ()))
        elif field == "kind":
            kinds[-1] = value
        elif not hasattr(Written, field):
            marks.append((field, value))
        elif place is None:
            clauses[-1][-1].fixed[field] = value
        else:
            fixed, sources = clauses[-1][-1]
            if field not in GATHERED and any(field == source[0] for source in sources):
                marks.append(("twice", f"it has two {field}s"))
            clauses[-1][-1] = End(fixed, (*sources, (field, place, value)))
    named, ends = dict(marks), clauses[0]
    if kinds[0] == "opener":
        kinds[0] = "from" if any(end.fixed.get("link") == "to" for end in ends) else "on"
    doubt = strongest([value for field, value in marks if field == "doubt"])
    rank = marks.count(("sure", True)) - ("last_resort" in named)
    rank += 2 * is_ymd * marks.count(("sure_if_ymd", True))
    is_one = kinds[0] == "on" and all(end.fixed.get("link", "double") == "double" for end in ends)
    has_day = any(field.startswith(("day", "one")) for field, _, _ in ends[0].sources)
    problem = PROBLEMS[named["problem"]] if "problem" in named else named.get("twice", "")
    whole = tuple(Clause(kind, tuple(ends)) for kind, ends in zip(kinds, clauses, strict=True))
    label = _bare_label(ends[0]) if kinds == ["on"] and len(ends) == 1 and not problem else ()
    return Fit(whole, doubt, rank, problem, is_one and has_day and not doubt, label)


def strongest(doubts: Container[object]) -> Any:
    return next((one for one in PASSED_OVER.values() if one and one in doubts), None)


def _bare_label(end: End) -> tuple[tuple[int, str], ...]:
    tokens = {field: (place, kind) for field, place, kind in end.sources}
    fields = ("year", "month", "day", "weekday")[: len(tokens)]
    is_bare = tokens.keys() == {*fields} and end.fixed.keys() <= {"year_first", "figures"}
    return tuple(tokens[field] for field in fields) if is_bare else ()
