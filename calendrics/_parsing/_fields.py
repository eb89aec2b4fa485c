"""From tokens to the fields that a text holds, before any number is given a role."""

from calendrics._languages._words import other_calendar
from calendrics._parsing._numbers import (
    ERA,
    MONTH_NAME,
    SHORT_NUMBER,
    START,
    YEAR_NUMBER,
    Part,
    continues,
    later_year,
    roman_number,
)
from calendrics._parsing._refusals import RefusalError, ShapeError
from calendrics._parsing._tokens import Token
from calendrics._parsing._vocabulary import Meanings, Vocabulary
from calendrics._values._dual_years import LAST_ENGLISH_DUAL_YEAR

_ENDINGS = {"ordinal", "ending", "ber", "unit"}  # these belong to the number before them
_PLURALS = {"calendar": "calendar marks", "easter": "marks of Easter"}


class Fields:
    """The parts in order, and what the words name: the month, the weekday, the era and so on."""

    def __init__(self, tokens: list[Token], vocabulary: Vocabulary) -> None:
        self.parts: list[Part] = []
        self.words: Meanings = {}
        self.fillers: list[str] = []
        self.mark_leads = False  # as GEDCOM's does
        self._vocabulary = vocabulary
        self._number: Part | None = None  # the part that the token before made or ended
        self._word_before = ""
        self._undecided: list[tuple[Part, Meanings]] = []
        self._has_numerals = False

        start = START
        for token in tokens:
            if start and token.gap and (token.gap != "-" or not token.digits):
                raise ShapeError(f"it starts with {token.gap!r}, like an open range")
            if token.digits:
                self._number = Part(start + token.gap, token.digits, token.en_dash)
                self.parts.append(self._number)
            else:
                self._number = self._add_word(token)
            start, self._word_before = "", token.text
        if self._has_numerals:
            self._find_roman_month()
        self._join_second_year()
        for part, meanings in reversed(self._undecided):
            # The Spanish "mar" is March if the date needs a month, and else a Tuesday.
            kind = "weekday" if "month" in self.words or self.count_numbers() > 2 else "month"
            self._note(kind, meanings[kind])
            if kind == "weekday":
                self.parts.remove(part)

    def count_numbers(self) -> int:
        return len([part for part in self.parts if part.digits])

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
            self.parts.append(Part(token.gap))
            self.parts[-1].letters = token.text
            if kind == "era":
                self.parts[-1].kind = ERA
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
                _check_not_nth_weekday(self._number, token.gap)
            self.mark_leads |= kind == "calendar" and not self.parts
            self._note(kind, value)
        return None

    def _note(self, kind: str, value: object) -> None:
        if kind in self.words:
            raise ShapeError(f"it has two {_PLURALS.get(kind, f'{kind}s')}")
        self.words[kind] = value

    def _add_ending(self, token: Token, kind: str, value: str) -> None:
        number, word = self._number, token.text
        is_joined = number is not None and not token.gap
        if kind == "unit":
            # The "c" of "19th c." is a century, and that of "c. 1650" is not.
            if word == "c":
                fits = bool(self.parts) and (
                    self.parts[-1].is_ordinal or bool(self.parts[-1].letters)
                )
                fits = fits and self.parts[-1].kind == SHORT_NUMBER
            else:
                fits = is_joined or value == "century"
            if not fits:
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
            _check_not_nth_weekday(part, token.gap)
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

    def _find_roman_month(self) -> None:
        """A bare numeral after a day in digits is the month, as is one between a year and a day."""
        for index, part in enumerate(self.parts[1:], 1):
            day = self.parts[index - 1]
            if day.kind == YEAR_NUMBER and index + 1 < len(self.parts):
                day = self.parts[index + 1]
            is_bare = part.is_roman and not (part.is_ordinal or part.has_ending)
            is_plain_day = day.kind == SHORT_NUMBER and not (day.letters or day.has_ending)
            if is_bare and is_plain_day and int(part.digits) <= 12 and "month" not in self.words:
                self.words["month"] = int(part.digits)
                self.parts[index] = Part(part.gap)

    def _join_second_year(self) -> None:
        """Join 1731/2, but not 1066/10/14. After a month, join 1659-60 too."""
        parts = self.parts
        for index in range(1, len(parts)):
            year, part = parts[index - 1], parts[index]
            if year.kind != YEAR_NUMBER or not part.digits or part.letters:
                continue
            if "/" in part.gap:
                slashed = [other for other in parts[index:] if other.digits and "/" in other.gap]
                numbers = self.count_numbers()
                is_plain = len(slashed) + 1 == numbers == 3
                # With no month's name, 1810/11 may be November, which `_roles` weighs.
                is_pair = numbers == 2 and part.kind == SHORT_NUMBER and "month" not in self.words
                if not is_plain and not (is_pair and not self._undecided):
                    year.second_year = parts.pop(index).digits
                return
            if part.gap == "-" and index > 1 and self._takes_dashed_year(year, part, index):
                year.second_year, year.second_year_is_dashed = parts.pop(index).digits, True
                return

    def _takes_dashed_year(self, year: Part, second: Part, index: int) -> bool:
        before = [part.kind for part in self.parts[: index - 1]]
        follows_a_month = MONTH_NAME in before or before == [SHORT_NUMBER] * 2
        later = later_year(year.digits, second.digits)
        is_next = later == int(year.digits) + 1 <= LAST_ENGLISH_DUAL_YEAR
        return follows_a_month and is_next and not second.is_ordinal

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


def _check_not_nth_weekday(number: Part, gap: str) -> None:
    """The second Sunday of May is not Sunday the second."""
    if number.gender is not None and 2 <= int(number.digits) <= 5 and "," not in gap:
        raise RefusalError(f"{number.letters!r} may count the weekdays: write the day as a number")
