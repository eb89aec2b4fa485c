"""Every way in which the rows of a table fit a shape.

The search goes from left to right. A *way* is one manner of getting to a place in the text, with
the notes that were taken on the road. Each part of a row turns the ways so far into ways that
reach further, and a row fits if any are left after its last part.

A part may be the name of other rows, which are then tried from that place. Many rows ask the
same question, such as "which years begin at token 4?", so each answer is kept for the next.
"""

from collections.abc import Iterable
from functools import cache
from typing import NamedTuple

import attrs

from calendrics._parsing._forms._notation import DROPPED, Part, Row, Setting
from calendrics._parsing._forms._passing import doubt_of, is_bracket, may_be_passed
from calendrics._parsing._tokens._kinds import Kinds, Shape

_FIELD_OF_KIND = {  # for a part that names no field
    "YEAR": "year",
    "YYYY": "year",
    "MONTH": "month",
    "WEEKDAY": "weekday",
    "ERA": "era",
    "CUT_ERA": "era",
    "MARK": "mark",
    "EASTER": "easter",
    "SEASON": "season",
    "SHARES": "shares",
    "SHARES_OF_A_YEAR": "shares",
}
_FIELDS_OF_LAST_DIGITS = ("second", "ending")  # which keep their leading zeros


@attrs.frozen(cache_hash=True)
class Source:
    """The note that a token fills a field, with the value that it has as that kind."""

    field: str
    place: int
    kind: str


Notes = tuple[Setting | Source, ...]


class _Way(NamedTuple):
    place: int  # of the next token
    notes: Notes


class TooManyWaysError(Exception):
    """The search was given up."""


class _Candidate(NamedTuple):
    """A row, and what a glance at a text must show for it to be worth trying."""

    pattern: tuple[Part | Setting, ...]
    first_kinds: Kinds  # it begins with one of these
    needed_kinds: list[Kinds]  # and has one from each of these


class Grammar:
    """The rows of a table by name, with the kinds of token that can begin each."""

    def __init__(self, rows: Iterable[Row]) -> None:
        self._rows: dict[str, list[Row]] = {}
        for row in rows:
            self._rows.setdefault(row.name, []).append(row)
        self.first_kinds = cache(self._find_first_kinds)
        self.candidates = cache(self._find_candidates)
        self._all_candidates = cache(self._find_all_candidates)
        self.date_starts = self._first_kinds_of_name("dates")

    def _find_candidates(self, name: str, token: Kinds) -> list[_Candidate]:
        return [row for row in self._all_candidates(name) if row.first_kinds & token]

    def _find_all_candidates(self, name: str) -> list[_Candidate]:
        candidates = []
        for row in self._rows.get(name, []):
            needed = [self.first_kinds(part) for part in row.parts if not part.is_optional]
            candidates.append(_Candidate(row.pattern, self._first_kinds_of_row(row), needed))
        return candidates

    def _find_first_kinds(self, part: Part) -> Kinds:
        return frozenset(part.kinds).union(*map(self._first_kinds_of_name, part.row_names))

    def _first_kinds_of_name(self, name: str) -> Kinds:
        return frozenset().union(*map(self._first_kinds_of_row, self._rows.get(name, [])))

    def _first_kinds_of_row(self, row: Row) -> Kinds:
        kinds: Kinds = frozenset()
        for part in row.parts:
            kinds |= self.first_kinds(part)
            if not part.is_optional:
                break
        return kinds


def search(grammar: Grammar, shape: Shape, most_steps: int) -> list[Notes]:
    """The notes of each way that takes in the whole text."""
    return _Search(grammar, shape, most_steps).whole_text()


class _Search:
    """The search of one shape, with the answers that it has found so far."""

    def __init__(self, grammar: Grammar, shape: Shape, most_steps: int) -> None:
        self._grammar = grammar
        self._end = len(shape)
        self._tokens: Shape = (*shape, frozenset())  # the end of the text is of no kind
        self._kinds_from = [frozenset().union(*shape[place:]) for place in range(self._end + 1)]
        is_passed = [may_be_passed(shape, place, grammar.date_starts) for place in range(self._end)]
        self._past_anything = _ways_past(shape, is_passed)
        self._past_brackets = _ways_past(shape, [is_bracket(token) for token in shape])
        self._answers: dict[tuple[str, int], list[_Way]] = {}
        self._steps, self._most_steps = 0, most_steps

    def whole_text(self) -> list[Notes]:
        found = []
        for lead in self._past_anything[0]:
            for text in self._through_name("text", lead.place):
                for tail in self._past_anything[text.place]:
                    if tail.place == self._end:
                        found.append(lead.notes + text.notes + tail.notes)
        return found

    def _through_name(self, name: str, start: int) -> list[_Way]:
        """The ways through any row of this name."""
        if (name, start) not in self._answers:
            ways = []
            is_absent = self._kinds_from[start].isdisjoint
            for row in self._grammar.candidates(name, self._tokens[start]):
                if not any(map(is_absent, row.needed_kinds)):
                    ways += self._through_row(row, start)
            self._answers[name, start] = _without_repeats(ways)
        return self._answers[name, start]

    def _through_row(self, row: _Candidate, start: int) -> list[_Way]:
        ways = [_Way(start, ())]
        for part in row.pattern:
            if isinstance(part, Setting):
                ways = [_Way(way.place, (*way.notes, part)) for way in ways]
            else:
                ways = self._through_part(part, ways, start)
                if not ways:
                    break
        return ways

    def _through_part(self, part: Part, ways: list[_Way], row_start: int) -> list[_Way]:
        further = ways.copy() if part.is_optional else []
        first_kinds = self._grammar.first_kinds(part)
        ways_past = self._past_brackets if part.touches else self._past_anything
        for way in ways:
            for gap in ways_past[way.place]:
                self._steps += 1
                if not first_kinds.isdisjoint(self._tokens[gap.place]):
                    for taken in self._choices(part, gap.place):
                        further.append(_Way(taken.place, way.notes + gap.notes + taken.notes))
                if way.place == row_start:
                    break  # what stands before a row is passed over by the row that uses it
        self._steps += len(further)
        if self._steps > self._most_steps:
            raise TooManyWaysError
        return _without_repeats(further)

    def _choices(self, part: Part, place: int) -> list[_Way]:
        """The ways through one part that begin at just this place."""
        ways = []
        for kind in part.kinds:
            if kind in self._tokens[place]:
                ways.append(_Way(place + 1, _notes_of_token(part.field, place, kind)))
        for name in part.row_names:
            ways += self._through_name(name, place)
        if part.field == DROPPED:
            return [_Way(way.place, ()) for way in ways]
        return ways


def _ways_past(shape: Shape, is_passed: list[bool]) -> list[list[_Way]]:
    """For each place, the ways that pass over no token, over one, over two and so on."""
    table = [[_Way(place, ())] for place in range(len(shape) + 1)]
    for place in reversed(range(len(shape))):
        if not is_passed[place]:
            continue
        note = _note_of_passing(shape[place])
        for way in table[place + 1]:
            if note and note not in way.notes:
                way = _Way(way.place, (note, *way.notes))
            table[place].append(way)
    return table


def _note_of_passing(token: Kinds) -> Setting | None:
    if "SPACED_DASH" in token:
        return Setting("far_fetched", value=True)
    doubt = doubt_of(token)
    return Setting("doubt", doubt) if doubt else None


def _notes_of_token(field: str, place: int, kind: str) -> Notes:
    field = field or _FIELD_OF_KIND.get(kind, "")
    if not field:
        return ()
    if field in _FIELDS_OF_LAST_DIGITS and kind != "CUT_DIGITS":
        kind = "DIGITS"
    return (Source(field, place, kind),)


def _without_repeats(ways: list[_Way]) -> list[_Way]:
    return list(dict.fromkeys(ways)) if len(ways) > 1 else ways
