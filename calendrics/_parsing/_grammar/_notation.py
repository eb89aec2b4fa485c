"""From the text of a grammar to its rules. Any mistake in the table is an error here."""

import re
from typing import NamedTuple, get_args

from calendrics._parsing._expressions import Lender, Link
from calendrics._parsing._grammar._captures import Captures, Field
from calendrics._parsing._grammar._problems import PROBLEMS
from calendrics._parsing._tokens._kinds import TOKEN_KINDS, TableError
from calendrics._values import _when

DROPPED = "wrong"  # in place of a field: the tokens are a slip, and fill nothing
RANKS = {"sure": 1, "sure_if_ymd": 2, "last_resort": -1, "far_fetched": -2}  # in steps
_FIELDS_OF_TOKENS = {name for names in get_args(Field) for name in get_args(names)}
# A flag is a note with no value, such as [vague].
_FLAGS = {name for name in dir(Captures) if getattr(Captures, name) is False} - _FIELDS_OF_TOKENS
_TILDE = "dash|SLASH|DOTS?"

# The notes that have a value. The first three are about the whole text, the rest about a date.
_VALUES_OF_NOTE: dict[str, tuple[str | int, ...]] = {
    "kind": (*_when.KINDS, "opener"),
    "doubt": _when.DOUBTS,
    "problem": tuple(PROBLEMS),
    "link": get_args(Link),
    "takes": get_args(Lender),
    "calendar": ("republican", "hebrew"),
    "unit": ("century", "decade"),
    "sign": (-1, 1),
}
# A line of the table, the line under a [sure] rule, and one part of a pattern.
_RULE = re.compile(r"(?P<name>[a-z_]+) +(?P<pattern>\S.*?)  +(?P<example>\S.*?) => (?P<answer>.+)")
_BEATS = re.compile(r" +beats (?P<rival>.+)")
_PART = re.compile(r"(?P<plus>\+?)(?:(?P<field>\w+):)?(?P<text>[^ +]+)")


class Setting(NamedTuple):
    """A note in square brackets, such as [unit=century] or [sure]."""

    name: str
    value: str | int | bool


class Part(NamedTuple):
    """A piece of a pattern, which takes one token, or the tokens of one other rule."""

    kinds: tuple[str, ...]  # the tokens that it takes
    rule_names: tuple[str, ...]  # and the rules
    field: str  # which the token fills, or "" for that of its kind
    is_optional: bool
    touches: bool  # only brackets may stand between it and the part before


class Rule(NamedTuple):
    name: str
    pattern: tuple[Part | Setting, ...]
    example: str
    answer: str
    beats: str = ""  # the rival meaning that its [sure] drops

    @property
    def parts(self) -> list[Part]:
        return [step for step in self.pattern if isinstance(step, Part)]

    @property
    def is_sure(self) -> bool:
        return Setting("sure", value=True) in self.pattern

    @property
    def needs_within(self) -> bool:
        lacks = Setting("lacks_century", value=True), Setting("lacks_year", value=True)
        return any(note in self.pattern for note in lacks)


def rules_of(table: str) -> list[Rule]:
    rules: list[Rule] = []
    for line in table.splitlines():
        if not line or line.startswith("#"):
            continue
        if rules and (beats := _BEATS.fullmatch(line)):
            rules[-1] = rules[-1]._replace(beats=beats["rival"])
            continue
        try:
            rules.append(_rule(line))
        except TableError as error:
            raise TableError(f"{error}, in the rule {line!r}") from None
    _check_together(rules)
    return rules


def _rule(line: str) -> Rule:
    rule = _RULE.fullmatch(line)
    if not rule:
        raise TableError("a rule needs a name, a pattern, two spaces, and 'example => answer'")
    pattern: list[Part | Setting] = []
    for part in _PART.finditer(rule["pattern"].replace("~", _TILDE)):
        if part["text"].startswith("["):
            pattern.append(_setting(part["text"]))
        else:
            pattern.append(_part(part["text"], part["field"] or "", touches=part["plus"] == "+"))
    return Rule(rule["name"], tuple(pattern), rule["example"], rule["answer"])


def _part(text: str, field: str, *, touches: bool) -> Part:
    choices = text.removesuffix("?").split("|")
    rule_names = tuple(choice for choice in choices if choice.islower())
    kinds = tuple(choice for choice in choices if not choice.islower())
    for kind in kinds:
        if kind not in TOKEN_KINDS:
            raise TableError(f"{kind} is no kind of token")
    if field not in ("", DROPPED):
        if field not in _FIELDS_OF_TOKENS:
            raise TableError(f"{field} is no field")
        if rule_names:
            raise TableError(f"only a token can fill {field}, and {rule_names[0]} is a rule")
    return Part(kinds, rule_names, field, is_optional=text.endswith("?"), touches=touches)


def _setting(text: str) -> Setting:
    name, _, written = text.removeprefix("[").removesuffix("]").partition("=")
    if name in RANKS or name in _FLAGS:
        if written:
            raise TableError(f"[{name}] takes no value")
        return Setting(name, value=True)
    if name not in _VALUES_OF_NOTE:
        raise TableError(f"{text} is no note")
    for value in _VALUES_OF_NOTE[name]:
        if written and str(value) == written:
            return Setting(name, value)
    raise TableError(f"{written!r} is no value of {name}")


def _check_together(rules: list[Rule]) -> None:
    names = {rule.name for rule in rules}
    used = {name for rule in rules for part in rule.parts for name in part.rule_names}
    if missing := used - names:
        raise TableError(f"no rule is named {min(missing)}")
    if unused := names - used - {"text"}:
        raise TableError(f"no pattern uses the rule {min(unused)}")
    for rule in rules:
        if all(part.is_optional for part in rule.parts):
            raise TableError(f"the rule for {rule.example!r} would fit no tokens at all")
        if rule.is_sure != bool(rule.beats):
            raise TableError(f"[sure] and a line 'beats ...' go together, for {rule.example!r}")
