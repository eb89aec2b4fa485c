"""From tokens to the fields that a text holds, before any number is given a role."""

from calendrics._parsing._tokens import RefusalError, Tokenizer, inexact
from calendrics._parsing._vocabulary import Meanings

# The kinds of part. A few in a row spell the shape of a date: "nMY" is 14 October 1066.
SHORT_NUMBER, YEAR_NUMBER, MONTH_NAME, ERA = "n", "Y", "M", "E"
START = "^"

_PLURALS = {"month": "months", "weekday": "weekdays", "era": "eras", "calendar": "calendar marks"}


class Part:
    """A number, month name or era: the fields whose position matters."""

    __slots__ = ("digits", "gap", "is_ordinal", "kind", "second_year")

    def __init__(self, kind: str, gap: str, digits: str = "") -> None:
        self.kind = kind
        self.gap = gap  # the separators before it, after START if it opens the text
        self.digits = digits
        self.is_ordinal = False
        self.second_year = ""  # the 2 of 1731/2


def read_fields(text: str, tokenizer: Tokenizer) -> tuple[list[Part], Meanings]:
    """The parts in order, and the month, weekday, era and calendar that the words name."""
    parts: list[Part] = []
    words: Meanings = {}
    undecided: list[tuple[Part, Meanings]] = []
    start, after_number = START, False
    for gap, bracket, word, digits, unknown in tokenizer.split(text):
        if start and gap and (gap != "-" or not digits):
            raise inexact(f"it starts with {gap!r}, like an open range")
        if digits:
            parts.append(
                Part(YEAR_NUMBER if len(digits) > 2 else SHORT_NUMBER, start + gap, digits)
            )
        elif unknown:
            raise _unknown(unknown)
        else:
            meanings = tokenizer.meanings(word[:-1] if bracket else word)
            if len(meanings) != 1:
                meanings = _in_context(word, meanings, after_number and not bracket)
            if len(meanings) > 1:
                parts.append(Part(MONTH_NAME, gap))
                undecided.append((parts[-1], meanings))
            elif "ordinal" in meanings:
                if not after_number or (gap and len(word) == 1):  # "d. 1700" means died
                    raise _unknown(word)
                parts[-1].is_ordinal = True
            else:
                ((kind, value),) = meanings.items()
                _note(words, kind, value, word)
                if kind == "month" or kind == "era":
                    parts.append(Part(MONTH_NAME if kind == "month" else ERA, gap))
        start, after_number = "", bool(digits)
    _join_dual_year(parts)
    for part, meanings in reversed(undecided):
        # The Spanish "mar" is March if the date needs a month, and else a Tuesday.
        kind = "weekday" if "month" in words or count_numbers(parts) > 2 else "month"
        _note(words, kind, meanings[kind], "")
        if kind == "weekday":
            parts.remove(part)
    return parts, words


def count_numbers(parts: list[Part]) -> int:
    return sum(1 for part in parts if part.digits)


def _note(words: Meanings, kind: str, value: int, word: str) -> None:
    if kind == "inexact":
        raise inexact(f"{word!r} makes it a guess or a range")
    if kind == "foreign":
        raise RefusalError(
            f"the calendar {word.upper()} is not supported: only Julian and Gregorian are"
        )
    if kind != "filler":
        if kind in words:
            raise inexact(f"it has two {_PLURALS[kind]}")
        words[kind] = value


def _in_context(word: str, meanings: Meanings, after_number: bool) -> Meanings:
    """Narrow a word of several meanings. The Japanese 日 is "day" after a number, else Sunday."""
    if "filler" in meanings and after_number and "month" not in meanings:
        return {"filler": 0}
    for kinds in (("era",), ("month", "weekday")):
        if narrowed := {kind: meanings[kind] for kind in kinds if kind in meanings}:
            return narrowed
    raise RefusalError(f"{word!r} stands for more than one name: write it in full")


def _join_dual_year(parts: list[Part]) -> None:
    """A slash and a number after a year make it dual, except in the plain 1066/10/14."""
    for index in range(1, len(parts)):
        part = parts[index]
        if "/" in part.gap and part.digits and parts[index - 1].kind == YEAR_NUMBER:
            slashed = [other for other in parts[index:] if other.digits and "/" in other.gap]
            if not len(slashed) + 1 == count_numbers(parts) == 3:
                parts[index - 1].second_year = parts.pop(index).digits
            return


def _unknown(text: str) -> RefusalError:
    if text.isalpha():
        return RefusalError(f"unknown word {text!r}: check it, or name its language with locale=")
    return RefusalError(f"unknown symbol {text!r}")
