"""From tokens to the fields that a text holds, before any number is given a role."""

from calendrics._languages._words import other_calendar
from calendrics._parsing._numerals import (
    check_not_nth_weekday,
    continues,
    find_roman_month,
    roman_number,
)
from calendrics._parsing._parts import ERA, MONTH_NAME, SHORT_NUMBER, START, Part
from calendrics._parsing._refusals import RefusalError, ShapeError
from calendrics._parsing._tokens import Token
from calendrics._parsing._vocabulary import Meanings, Vocabulary
from calendrics._parsing._years import join_second_year

_ENDINGS = {"ordinal", "ending", "ber", "unit"}  # these belong to the number before them
_PLURALS = {"calendar": "calendar marks", "easter": "marks of Easter"}


class Fields:
    """The parts in order, and what the words name: the month, the weekday, the era and so on."""

    mark_leads = False  # as GEDCOM's does
    _has_numerals = False

    def __init__(self, tokens: list[Token], vocabulary: Vocabulary) -> None:
        self.parts: list[Part] = []
        self.words: Meanings = {}
        self.fillers: list[str] = []
        self._vocabulary = vocabulary
        self._number: Part | None = None  # the part that the token before made
        self._word_before = ""
        self._undecided: list[tuple[Part, Meanings]] = []

        start = START
        for token in tokens:
            gap, _, text, digits, en_dash = token
            if start and gap and (gap != "-" or not digits):
                raise ShapeError(f"it starts with {gap!r}, like an open range")
            if digits:
                self._number = Part(start + gap, digits, en_dash)
                self.parts.append(self._number)
            else:
                self._number = self._add_word(token)
            start, self._word_before = "", text
        if self._has_numerals:
            find_roman_month(self.parts, self.words)
        join_second_year(self.parts, "month" in self.words or bool(self._undecided))
        while self._undecided:
            self._decide(*self._undecided.pop())

    def _decide(self, part: Part, meanings: Meanings) -> None:
        """The Spanish "mar" is March if the date needs a month, and else a Tuesday."""
        numbers = [one for one in self.parts if one.digits]
        kind = "weekday" if "month" in self.words or len(numbers) > 2 else "month"
        self._note(kind, meanings[kind])
        if kind == "weekday":
            self.parts.remove(part)

    def _add_word(self, token: Token) -> Part | None:
        """Take a word in, and return the number that it made, if it made one."""
        meanings = self._vocabulary.inside(token.text, self._number is not None)
        if meanings is None:
            return self._add_numeral(token)
        if len(meanings) != 1:
            meanings = _in_context(token, meanings, self._number is not None)
        if len(meanings) > 1:
            self.parts.append(Part(token.gap))
            self._undecided.append((self.parts[-1], meanings))
            return None
        ((kind, value),) = meanings.items()
        if kind == "month" or kind == "era":
            self._note(kind, value)
            part = Part(token.gap)
            part.kind, part.letters = MONTH_NAME if kind == "month" else ERA, token.text
            self.parts.append(part)
        elif kind == "filler":
            self.fillers.append(value)
        elif kind == "number":
            return self._add_ordinal_word(token, *value)
        elif kind in _ENDINGS:
            self._add_ending(token, kind, value)
        elif kind == "refused":
            raise RefusalError(value)
        else:
            if kind == "weekday" and self._number and not token.bracket:
                check_not_nth_weekday(self._number, token.gap)
            self.mark_leads |= kind == "calendar" and not self.parts
            self._note(kind, value)
        return None

    def _note(self, kind: str, value: object) -> None:
        if kind in self.words:
            raise ShapeError(f"it has two {_PLURALS.get(kind, f'{kind}s')}")
        self.words[kind] = value

    def _add_ending(self, token: Token, kind: str, value: str) -> None:
        number, word = self._number, token.text
        if kind == "unit":
            if not self._takes_unit(token, value):
                raise self._unknown(word)
            self._note(kind, value)
        elif number is None or (token.gap and len(word) == 1):  # "d. 1700" means died
            raise self._unknown(word)
        elif kind == "ordinal":
            number.is_ordinal = True
        elif kind == "ending" and token.gap in ("", "."):
            number.has_ending = True
        elif kind == "ber" and number.digits in ("7", "8", "9", "10"):
            self._note("month", int(number.digits) + 2)  # counted from March, whatever the year
            self.parts[-1] = Part(number.gap)
        else:
            raise self._unknown(word)

    def _takes_unit(self, token: Token, unit: str) -> bool:
        if token.text != "c":
            return unit == "century" or (self._number is not None and not token.gap)
        # The "c" of "19th c." is a century, and that of "c. 1650" is not.
        last = self.parts[-1] if self.parts else Part("")
        return last.kind == SHORT_NUMBER and (last.is_ordinal or last.letters != "")

    def _add_ordinal_word(self, token: Token, value: int, gender: str) -> Part:
        part = self._number
        joins = part and gender and part.gender == gender and token.gap == " "
        if part and joins and continues(int(part.digits), value):
            value += int(part.digits)
            part.kind, part.digits = Part("", str(value)).kind, str(value)
            return part
        part = Part(token.gap, str(value))
        part.letters, part.gender = token.text, gender
        if self._word_before == "dominica":
            check_not_nth_weekday(part, token.gap)
        self.parts.append(part)
        return part

    def _add_numeral(self, token: Token) -> Part | None:
        """A word that no list has may be a Roman numeral, perhaps with an ending: xxixth, Xbris."""
        word = token.text
        before = self._vocabulary.inside(self._word_before, False) or {}
        after_anno = "era" in before or before.get("filler") == "anno"
        if self._number or not self._vocabulary.around(word):  # the French "v. 1700" is "about"
            for cut in range(len(word), max(len(word) - 5, 0), -1):
                numeral, ending = word[:cut], word[cut:]
                meanings = self._vocabulary.inside(ending, True) or {}
                fits = not ending or (ending != "a" and meanings.keys() & _ENDINGS - {"unit"})
                if fits and (value := roman_number(numeral, after_anno)):
                    self._number = part = Part(token.gap, str(value))
                    part.letters, part.is_roman, self._has_numerals = numeral, True, True
                    self.parts.append(part)
                    return self._add_word(Token("", "", ending)) if ending else part
        raise self._unknown(word)

    def _unknown(self, text: str) -> RefusalError:
        if self._vocabulary.around(text):
            return ShapeError(f"{text!r} belongs to a guess or a range, not inside a date")
        if text in ("(", ")", "[", "]"):
            return ShapeError(f"unknown symbol {text!r}")
        if text.isalpha():
            return RefusalError(
                f"unknown word {text!r}: check it, or name its language with locale="
            )
        if text[0] == "_" and text[1:].isalpha():  # GEDCOM's form for a calendar of one's own
            return RefusalError(other_calendar(text.upper()))
        return RefusalError(f"unknown symbol {text!r}")


def _in_context(token: Token, meanings: Meanings, after_number: bool) -> Meanings:
    """Narrow a word of several meanings. The Japanese 日 is "day" after a number, else Sunday."""
    if "filler" in meanings and after_number and not token.bracket and "month" not in meanings:
        return {"filler": meanings["filler"]}
    for kinds in (("era",), ("month", "weekday")):
        if narrowed := {kind: meanings[kind] for kind in kinds if kind in meanings}:
            return narrowed
    raise RefusalError(f"{token.text!r} stands for more than one name: write it in full")
