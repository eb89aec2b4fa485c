"""The parses of a shape. A parse says which token fills which field of which date.

They are worked out once for each shape, and so know the tokens' kinds but not their values.
"""

from collections.abc import Mapping
from functools import cache
from typing import cast, get_args

import attrs

from calendrics._parsing._expressions import Join
from calendrics._parsing._grammar._captures import (
    Captures,
    Field,
    GatheredField,
    NamingField,
    ReignField,
)
from calendrics._parsing._grammar._notation import RANKS, Setting, rules_of
from calendrics._parsing._grammar._passing import strongest
from calendrics._parsing._grammar._problems import NO_DAY, PROBLEMS
from calendrics._parsing._grammar._rules import MISTAKES, RULES
from calendrics._parsing._grammar._search import (
    NEEDS_A_DAY,
    Grammar,
    Notes,
    Source,
    TooManyWaysError,
    search,
)
from calendrics._parsing._tokens._kinds import Shape
from calendrics._parsing._tokens._splitting import Tokens
from calendrics._values._when import Doubt, Kind

# These keep any text under 20 ms. The longest of 100,000 real ones takes 3,100 steps.
_MOST_TOKENS, _MOST_DATES = 80, 200
_MOST_STEPS, _MOST_SHORT_YEAR_STEPS, _MOST_MISTAKE_STEPS = 5000, 2000, 1200
_FIELDS_OF_A_DAY = {
    "day",
    "day_parts",
    "day_digits",
    "one",
    "eight_digits",
    "four_digits",
    "name",
    "point",
    "counted_month",
}
_NAMING = frozenset(get_args(NamingField))
_OF_REIGNS = frozenset(get_args(ReignField))
_GATHERED = _NAMING | _OF_REIGNS | frozenset(get_args(GatheredField))


class DateParse:
    """One date of a text: the notes that its rules set, and the fields that its tokens fill."""

    def __init__(self, settings: Mapping[str, object], sources: tuple[Source, ...]) -> None:
        self._settings = settings
        self.sources = sources
        self.fields: set[Field] = {source.field for source in sources}
        self.notes = Captures()  # with no field filled
        vars(self.notes).update(settings)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, DateParse):
            return NotImplemented
        return self.sources == other.sources and self._settings == other._settings

    @property
    def join(self) -> Join:
        notes = self.notes
        return Join(notes.link, notes.takes, notes.has_both_years, notes.turns)

    def has_no_notes_but(self, *names: str) -> bool:
        return all(name in names for name in self._settings)

    def captures_from(self, tokens: Tokens) -> Captures:
        """Return the notes, with each field filled from the tokens of one text."""
        captures = Captures()
        values = vars(captures)
        values.update(self._settings)
        for field, index, kind in self.sources:
            value = tokens[index][kind]
            if field not in _GATHERED:
                values[field] = value
            elif field in _NAMING:
                values["naming"] = (*captures.naming, (field, value))
            elif field in _OF_REIGNS:
                values["reigns"] = (*captures.reigns, (field, value))
            else:
                values[field] = (*values.get(field, ()), value)
        return captures


@attrs.frozen
class ClauseParse:
    """A date, a range or a list, with any bound."""

    kind: Kind = "on"
    dates: tuple[DateParse, ...] = ()
    doubt: Doubt | None = attrs.field(default=None, eq=False)  # its own, for a message


@attrs.frozen
class Parse:
    main: ClauseParse
    gloss: ClauseParse | None = None  # a second date in brackets
    doubt: Doubt | None = None
    rank: int = 0  # a parse counts only if all those of a higher rank turn out wrong
    problem: str = ""  # why a text of this form is refused
    repeats_a_field: bool = False
    short_years: int = 0  # how many it has, if it has a day too
    lacks_year: bool = False
    is_day: bool = False  # it names one day, with no doubt


_TOO_MUCH = Parse(
    ClauseParse(), problem="it has too many parts, or too many ways to read them: split it"
)
_LONE_QUOTE = Parse(ClauseParse(), problem="unknown symbol: a quotation mark that lacks its pair")


def parses_of(shape: Shape, order: str | None, takes_short_years: bool) -> tuple[Parse, ...]:
    """Return the parses, the highest rank first. If there is none, try the known mistakes."""
    if any(kinds <= {"REFUSED", "STRANGE"} for kinds in shape):
        return ()
    if sum("QUOTE" in kinds for kinds in shape) % 2:  # a lone one may be a ditto mark
        return (_LONE_QUOTE,)
    parses = parses_in(grammar_of(RULES), shape, order)
    if not parses and takes_short_years:
        grammar = grammar_of(RULES, with_short_years=True)
        parses = parses_in(grammar, shape, order, _MOST_SHORT_YEAR_STEPS)
    if not parses:
        parses = parses_in(grammar_of(RULES + MISTAKES), shape, order, _MOST_MISTAKE_STEPS)[:1]
    return parses


@cache
def grammar_of(table: str, *, with_short_years: bool = False) -> Grammar:
    return Grammar(rule for rule in rules_of(table) if with_short_years or not rule.needs_within)


def parses_in(
    grammar: Grammar, shape: Shape, order: str | None, most_steps: int = _MOST_STEPS
) -> tuple[Parse, ...]:
    if len(shape) > _MOST_TOKENS:
        return (_TOO_MUCH,)
    try:
        found = search(grammar, shape, most_steps)
    except TooManyWaysError:
        return (_TOO_MUCH,)
    if sum(map(_number_of_dates, found)) > _MOST_DATES:
        return (_TOO_MUCH,)
    parses: list[Parse] = []
    for parse in sorted((_parse(notes, shape, order) for notes in found), key=_sort_key):
        if not any(_says_the_same(parse, other) for other in parses):
            parses.append(parse)
    sound_parses = [parse for parse in parses if not parse.repeats_a_field]
    return tuple(sound_parses or parses)


def _sort_key(parse: Parse) -> tuple[int, bool]:
    """A day with no year comes first in its rank, as it may rule out all the others."""
    return -parse.rank, not parse.lacks_year


def _number_of_dates(notes: Notes) -> int:
    return 1 + len(_values_of("link", notes))


def _says_the_same(parse: Parse, other: Parse) -> bool:
    has_same_dates = parse.main == other.main and parse.gloss == other.gloss
    return has_same_dates and parse.doubt == other.doubt and parse.problem == other.problem


def _values_of(name: str, notes: Notes) -> list[object]:
    return [note.value for note in notes if isinstance(note, Setting) and note.name == name]


def _parse(notes: Notes, shape: Shape, order: str | None) -> Parse:
    main_notes, gloss_notes = _split_at_gloss(notes)
    main = _clause(main_notes)
    gloss = _clause(gloss_notes) if gloss_notes else None
    doubt = strongest(_values_of("doubt", notes))

    dates = main.dates + (gloss.dates if gloss else ())
    has_unknown_day = any({"UNKNOWN_DAY", "QUERY"} & token for token in shape)
    problem = ""
    repeated_field = None
    if mistakes := _values_of("problem", notes):
        problem = PROBLEMS[str(mistakes[-1])]
    elif repeated_field := _repeated_field(dates):
        problem = f"it has two {repeated_field}s"
    elif NEEDS_A_DAY in notes and not any(map(_has_a_day, dates)) and not has_unknown_day:
        problem = NO_DAY

    short_years = 0
    if any(map(_has_a_day, main.dates)):
        short_years = len(_values_of("lacks_century", notes))

    return Parse(
        main,
        gloss,
        doubt,
        rank=_rank(notes, order),
        problem=problem,
        repeats_a_field=repeated_field is not None,
        short_years=short_years,
        lacks_year=any(date.notes.lacks_year for date in main.dates),
        is_day=_is_one_day(main) and not doubt,
    )


def _split_at_gloss(notes: Notes) -> tuple[Notes, Notes]:
    gloss_link = Setting("link", "gloss")
    if gloss_link not in notes:
        return notes, ()
    index = notes.index(gloss_link)
    return notes[:index], notes[index + 1 :]


def _clause(notes: Notes) -> ClauseParse:
    """Sort the notes into dates. Each link begins a new one."""
    kind = "on"
    settings: list[dict[str, object]] = [{}]
    sources: list[list[Source]] = [[]]
    for note in notes:
        if isinstance(note, Source):
            if note.field == "first_month":
                sources[-2].append(note._replace(field="month"))
            else:
                sources[-1].append(note)
        elif note.name == "link":
            settings.append({"link": note.value})
            sources.append([])
        elif note.name == "kind":
            kind = str(note.value)
        elif note.name not in ("doubt", "problem", NEEDS_A_DAY.name, *RANKS):
            settings[-1][note.name] = note.value
    if kind == "opener":
        kind = "from" if "to" in _values_of("link", notes) else "on"
    dates = tuple(map(DateParse, settings, map(tuple, sources)))
    return ClauseParse(cast(Kind, kind), dates, strongest(_values_of("doubt", notes)))


def _rank(notes: Notes, order: str | None) -> int:
    names = [note.name for note in notes if isinstance(note, Setting)]
    counted = [name for name in names if name != "sure_if_ymd" or order == "ymd"]
    return sum(RANKS.get(name, 0) for name in counted)


def _repeated_field(dates: tuple[DateParse, ...]) -> str | None:
    for date in dates:
        fields = [source.field for source in date.sources if source.field not in _GATHERED]
        for field in fields:
            if fields.count(field) > 1:
                return field
    return None


def _is_one_day(clause: ClauseParse) -> bool:
    first, *others = clause.dates
    is_one_date = all(date.notes.link == "double" for date in others)
    return clause.kind == "on" and _has_a_day(first) and is_one_date


def _has_a_day(date: DateParse) -> bool:
    return not date.fields.isdisjoint(_FIELDS_OF_A_DAY)
