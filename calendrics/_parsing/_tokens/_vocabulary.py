"""The meanings of a word, from the lists of the caller's language, of English and of Latin."""

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import chain
from typing import Any

from calendrics._customs._feasts import declined
from calendrics._languages._english import ENGLISH
from calendrics._languages._folding import EN_DASH, SEPARATORS, fold, key_of
from calendrics._languages._language import Language
from calendrics._languages._roman import roman_value
from calendrics._languages._words import Words, english, latin, other_calendar, reigns
from calendrics._parsing._refusals import ImpossibleError, UnknownWordError
from calendrics._parsing._tokens._day_names import (
    DayNames,
    Meanings,
    Piece,
    latin_key,
    names_of_several_words,
    with_name_as,
    with_name_changed,
)
from calendrics._parsing._tokens._joined_ordinals import joined_ordinal
from calendrics._parsing._tokens._kinds import IMPLIED, OF_NAMED_DAYS, VALUES, WORDS, TableError

_BARELY_WORDS = {
    "NUMERAL",
    "ROMAN",
    "LONG_NUMERAL",
    "ROMAN_HUNDREDS",
    "MILLE",
    "ORDINAL",
    "DEN",
    "RAISED",
    "OF_STYLE",
}
# These words belong to a date only in a fixed phrase, so elsewhere they are reported as unknown.
_ONLY_IN_A_PHRASE = frozenset(["DATUM", "SUB", "VERO"])
_SHORTEST_PART = 3  # letters, of a compound
_LONGEST_CUT_WEEKDAY = 4  # letters, as in the Swedish "tors"
_BESIDE_A_WEEKDAY = {"MONTH", "ORDINAL", "ENDING"}
_COUNTING = frozenset(["FEAST", "SHIFT", "WEEKDAY"])
_OF_A_LATIN_DATE = frozenset(
    latin_key(form) for word in latin.OF_A_LATIN_DATE for form in declined(word)
)
_NUMBERS_OF_ENDING = {
    **dict.fromkeys(("do", "da", "nd", "d"), (2, 3)),
    **dict.fromkeys(("to", "ta"), (3, 4, 5, 6)),
    **dict.fromkeys(("vo", "va"), (8,)),
    **dict.fromkeys(("no", "na"), (9,)),
}
_FROM_CYRILLIC = str.maketrans("\u0445\u0456", "xi")  # the look-alikes that people type in XIX


class Vocabulary:
    """A vocabulary looks a word up in its language's lists, then in English and in Latin."""

    def __init__(self, language: Language) -> None:
        self.spellings = set(names_of_several_words())
        self._language = language
        self._own, self._english = self._table(language.words), self._table([english.WORDS])
        self._latin = {latin_key(key): one for key, one in self._table([latin.WORDS]).items()}
        self._reigns = {latin_key(key): one for key, one in self._table([reigns.WORDS]).items()}
        self._day_names = DayNames(language)

    def meanings(self, word: str) -> Meanings:
        """Return each kind of token that the word can be, with its value as that kind.

        The meanings that a word has in a named day are added to its ordinary ones.
        """
        key, found = key_of(word), self._ordinary_meanings(word)
        named = self._day_names.listed(key) | _only(self._listed(key), of_named_days=True)
        if "FEAST" in self._own.get(key, {}):  # the German Fest is a whole word
            named.pop("CUT", None)
        if not named and found.keys() == {"STRANGE"}:
            named = self._day_names.with_an_s(key) or self._as_compound(key)
        if "COMPOUND" in named:
            return named
        if "BIRTH" in named:
            words = re.findall(f"[^{SEPARATORS}]+", word)
            return found | {
                "BIRTH": [Piece(one, self.meanings(one)) for one in words if one != word]
            }
        if "POINT" in named and "NTH" in found:  # Id. is no "1d"
            return named
        if "MONTH" in found and not self._day_names.is_own(key):
            return with_name_as("EPITHET", named) | found  # Mar. is Mary only in Purif. Mar.
        if found.keys() & {"MONTH", "LATIN_MONTH", "NTH"}:  # jul, Marci, twelfth
            return with_name_as("UNSURE_NAME", named) | found
        return named | found

    def meanings_in_a_reign(self, word: str) -> Meanings:
        """Return the kinds that the word has in a regnal year, unless the locale has the word."""
        key = key_of(word)
        is_own = self._language is not ENGLISH and len(key) < 3 and key in self._own
        return {} if is_own else self._reigns.get(latin_key(key), {})

    def _as_compound(self, key: str) -> Meanings:
        """Return the feast and the day of a word such as Pfingst-montag, or else nothing."""
        for cut in range(_SHORTEST_PART, len(key) - _SHORTEST_PART + 1):
            head, tail = key[:cut], key[cut:]
            if not self._may_end_a_compound(tail):
                continue
            name = self._day_names.listed(head) or self._day_names.with_an_s(head)
            if "NAME" in name and "CUT" not in name:
                name = with_name_changed(name, is_genitive=True)
                return {"COMPOUND": [Piece(head, name), Piece(tail, self.meanings(tail))]}
        return {}

    def _may_end_a_compound(self, word: str) -> bool:
        """Return whether the word names a day when it is joined to a feast's name."""
        meanings = self._own.get(word, {})
        if "ALSO_A_PARTY" in meanings:
            return False
        if "WEEKDAY" in meanings:  # Andersson is a surname, and not St Andrew's Sunday
            return len(word) > _LONGEST_CUT_WEEKDAY
        return not meanings.keys().isdisjoint(["FEAST", "SHIFT", "ON_DAY"])

    @property
    def has_own_feasts(self) -> bool:
        return self._day_names.has_own_names

    def shows_a_latin_date(self, word: str, next_word: str) -> bool:
        """Return whether only a date in Latin would have this word."""
        key = key_of(word)
        if key in self._own:
            return False
        if key in latin.ALSO_ENGLISH and not next_word.isalpha():  # Anne dies, 1850
            return False
        return self.is_of_a_latin_date(word)

    @staticmethod
    @lru_cache(maxsize=4096)
    def is_of_a_latin_date(word: str) -> bool:
        key = key_of(word)
        return latin_key(key) in _OF_A_LATIN_DATE or key.startswith("feria")  # feria 3

    def counts_in_english(self, word: str) -> bool:
        """Return whether it is an English word with which a day is counted from a feast."""
        key = key_of(word)
        return key not in self._own and not _COUNTING.isdisjoint(self._english.get(key, {}))

    def _ordinary_meanings(self, word: str) -> Meanings:
        key = key_of(word)
        listed = _only(self._listed(key), of_named_days=False)
        numeral = key.translate(_FROM_CYRILLIC)
        if numeral != key and len(key) > 1 and roman_value(numeral):  # alone, each is a word
            return self._ordinary_meanings(numeral) | listed
        found = listed | self._as_numeral(key, listed)
        if _is_barely_a_word(found):
            return found | self.as_unknown(word)  # the error to give if no rule matches
        if "ALSO_A_NOUN" in found:
            return found | self._as_short_month(key)
        return (
            found
            or self._as_short_month(key)
            or self._with_ending(key)
            or joined_ordinal(key)
            or self.as_unknown(word)
        )

    def lists(self, word: str) -> bool:
        return bool(self._listed(key_of(word)))

    def _listed(self, key: str) -> Meanings:
        own = {} if key in self._language.english_first else self._own.get(key, {})
        if "MONTH" in own or "ERA" in own:  # what `format_date` writes keeps its meaning
            return own
        found = self._latin.get(latin_key(key), {}) | self._english.get(key, {}) | own
        if "WEEKDAY" in own:  # the Finnish "to" is Thursday, and no English bound
            return {kind: found[kind] for kind in found if kind in own or kind in _BESIDE_A_WEEKDAY}
        if "MONTH" in found:
            found.pop("LATIN_MONTH", None)
        return found

    def _as_numeral(self, letters: str, listed: Meanings) -> Meanings:
        """Return the kinds that the letters have as a Roman numeral.

        A short numeral gets fewer kinds, because it is too often a word or an initial.
        """
        value = roman_value(letters)
        is_small, is_word = not letters.strip("ijvx"), bool(listed.keys() - {"ENDING", "OF_STYLE"})
        # A lone i or v is "in" in many languages, and xx may stand for a day that is not known.
        is_unsure = "UNKNOWN_DAY" in listed or (len(letters) == 1 and self._language.code != "en")
        fewest_for_a_year = 3 if value >= 1000 else 4
        parts = {
            "NUMERAL": True,
            "ROMAN": is_small or len(letters) > 1,
            "ROMAN_DAY": is_small and not is_word and not is_unsure,
            "UNSURE_DAY": is_small and is_unsure and (not is_word or "UNKNOWN_DAY" in listed),
            "ROMAN_MONTH": value <= 12,
            "ROMAN_NTH": value <= 12 and letters != "j",
            "LONG_NUMERAL": len(letters) > 1,
            "LEADING_MONTH": value <= 12 and len(letters) > 1,
            "ROMAN_HUNDREDS": value >= 100 and len(letters) > 1,
            "ROMAN_YEAR": value >= 100 and len(letters) >= fewest_for_a_year and letters != "mix",
            "MILLE": value >= 1000,
        }
        return {kind: value for kind, plays in parts.items() if value and plays}

    def _as_short_month(self, key: str) -> Meanings:
        """Return the month whose name begins with these three or more letters, if only one does."""
        found = {
            (kind, meanings[kind])
            for table in (self._own, self._english)
            for name, meanings in table.items()
            if len(key) >= 3 and name.startswith(key) and name.isalpha()
            for kind in meanings.keys() & {"MONTH", "REPUBLICAN_MONTH"}
        }
        return dict(found) if len(found) == 1 else {}

    def _with_ending(self, key: str) -> Meanings:
        """Return the meanings of a Roman numeral that has an ending: xxixth, XIXe, Xbris, CCmo."""
        if key == "mcmo":  # it may be MC-mo or MCM-o
            return {}
        for cut in range(len(key) - 1, max(len(key) - 5, 0), -1):
            if key[cut:] == "o" and key.endswith("mo") and cut > 1:
                continue  # Mmo is M with the ending of "millesimo", and not MM
            value, ending = roman_value(key[:cut]), self._listed(key[cut:])
            if "BER" in ending and value in latin.BER_MONTHS:
                return {"LATIN_MONTH": latin.BER_MONTHS[value]}
            if (
                value
                and ending.keys() & {"ORDINAL", "ENDING"}
                and _fits_its_number(key[cut:], value)
            ):
                if value < 40:  # a day or a century
                    return {"NTH": value, "NUMERAL": value}
                return self._as_numeral(key[:cut], {})
        return {}

    def as_unknown(self, word: str) -> Meanings:
        if word[0] == "_" and word[1:].isalpha():  # GEDCOM's form for a calendar of one's own
            return {"REFUSED": ImpossibleError(other_calendar("{}"), word.upper())}
        if not word[0].isalpha():
            why = "unknown symbol {!r}: take it out if it is no part of the date"
            return {"STRANGE": ImpossibleError(why, word)}
        advice = "name its language with {locale}"
        if self._language is not ENGLISH:
            advice = f"see whether its language is the locale's, {self._language.tag!r}"
        why = "unknown word {!r}, and no word is skipped: check its spelling, "
        return {"STRANGE": UnknownWordError(f"{why}take it out if it is a note, or {advice}", word)}

    def _table(self, lists: Sequence[Words]) -> dict[str, Meanings]:
        table: dict[str, Meanings] = {}
        clashes = set()
        for kind, value, spelling in self._entries(lists):
            self.spellings.add(spelling)
            if table.setdefault(key := key_of(spelling), {}).setdefault(kind, value) != value:
                clashes.add((key, kind))
        for key, kind in clashes:  # an abbreviation that two months share means neither
            del table[key][kind]
            table[key]["REFUSED"] = f"{key!r} stands for more than one name: write it in full"
        for meanings in table.values():
            if "REFUSED" in meanings:
                meanings["REFUSED"] = ImpossibleError(meanings["REFUSED"])
        return table

    def _entries(self, lists: Sequence[Words]) -> Iterator[tuple[str, Any, str]]:
        for kind, value, name in chain.from_iterable(map(_names_in, lists)):
            for form in {name, name.translate(self._language.other_letters)}:
                spelling = fold(form).replace(EN_DASH, "-").strip(SEPARATORS)
                if spelling and not key_of(spelling).isdecimal():
                    yield kind, value, spelling


def _only(meanings: Meanings, *, of_named_days: bool) -> Meanings:
    return {kind: meanings[kind] for kind in meanings if (kind in OF_NAMED_DAYS) == of_named_days}


def _fits_its_number(ending: str, number: int) -> bool:
    """Return whether the ordinal of this number can have this ending.

    IIda is "secunda", but the names Ida and Viva are no numerals.
    """
    if number < 10 and ending in _NUMBERS_OF_ENDING:
        return number in _NUMBERS_OF_ENDING[ending]
    return ending != "a"


def _is_barely_a_word(meanings: Meanings) -> bool:
    """Return whether a word with only these meanings should be reported as unknown on failure.

    A stray "m" or "xx" is more often an abbreviation that no list has than a numeral.
    """
    kinds = meanings.keys()
    if kinds == {"UNKNOWN_DAY", "BLANK"} or (kinds and kinds <= _ONLY_IN_A_PHRASE):
        return True
    return kinds <= _BARELY_WORDS and not kinds.isdisjoint(["NUMERAL", "RAISED", "OF_STYLE"])


def _names_in(words: Words) -> Iterator[tuple[str, Any, str]]:
    for kind, listed in words.items():
        _check_list(kind, listed)
        for value, names in listed.items() if isinstance(listed, Mapping) else [(0, listed)]:
            for name in names.split(", ") if isinstance(names, str) else names:
                yield kind, value, name
                for implied in IMPLIED.get(kind, ()):
                    yield implied, 0, name


def _check_list(kind: str, listed: object) -> None:
    if kind not in WORDS:
        raise TableError(f"{kind} is no kind of word")
    has_values = kind in VALUES or kind == "REFUSED"
    if isinstance(listed, Mapping) != has_values:
        raise TableError(f"{kind} is listed {'by' if has_values else 'without'} values")
    if isinstance(listed, Mapping) and kind in VALUES:
        for value in listed:
            if value not in VALUES[kind]:
                raise TableError(f"{value!r} is no value of {kind}")
