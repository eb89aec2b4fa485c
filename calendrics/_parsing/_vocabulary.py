"""What each word can mean in a language, with English and Latin behind it."""

from collections.abc import Iterator, Sequence
from typing import Any

from calendrics._languages._english import ENGLISH_WORDS
from calendrics._languages._language import Language
from calendrics._languages._latin import LATIN_WORDS, latin_key
from calendrics._languages._words import AROUND_A_DATE, Words
from calendrics._parsing._folding import EN_DASH, SEPARATORS, fold, key_of

Meanings = dict[str, Any]  # a value for each kind, as `_languages/_words.py` lists them
_NO_MEANINGS: Meanings = {}


class Vocabulary:
    def __init__(self, language: Language) -> None:
        self.spellings: set[str] = set()
        self._other_letters = language.other_letters
        self._inside: dict[str, Meanings] = {}
        self._around: dict[str, Meanings] = {}
        self._latin = {latin_key(key): found for key, found in self._read([LATIN_WORDS]).items()}
        for words in ([ENGLISH_WORDS], language.words):
            for key, meanings in self._read(words).items():
                if around := {
                    kind: meanings.pop(kind) for kind in AROUND_A_DATE if kind in meanings
                }:
                    self._around[key] = around
                if meanings or not around:
                    # A locale's word hides the English one. Only "Mar" stays a month beside the
                    # French Tuesday, for the rest of the date to decide.
                    month = self._inside.get(key, {}).get("month")
                    kept = {"month": month} if month and "month" not in meanings else {}
                    self._inside[key] = kept | meanings

    def inside(self, word: str, after_number: bool) -> Meanings | None:
        """The word's meanings within a date, or None if it has none."""
        if word not in self._inside:
            word = key_of(word)
        if word in self._inside:
            return self._inside[word]
        # The Italian "prima" is "before", not Latin; but "to" is still the ending of "4to".
        return (
            self._latin.get(latin_key(word)) if after_number or word not in self._around else None
        )

    def around(self, word: str) -> Meanings:
        """The word's meanings as a qualifier or a link."""
        return self._around.get(key_of(word), _NO_MEANINGS)

    def _read(self, lists: Sequence[Words]) -> dict[str, Meanings]:
        found: dict[str, dict[str, set[Any]]] = {}
        for kind, value, spelling in self._entries(lists):
            self.spellings.add(spelling)
            found.setdefault(key_of(spelling), {}).setdefault(kind, set()).add(value)
        # An abbreviation that two months share means neither.
        return {
            key: {kind: values.pop() for kind, values in kinds.items() if len(values) == 1}
            for key, kinds in found.items()
        }

    def _entries(self, lists: Sequence[Words]) -> Iterator[tuple[str, Any, str]]:
        for words in lists:
            for kind, by_value in words.items():
                for value, names in by_value.items():
                    for name in names.split(", ") if isinstance(names, str) else names:
                        for form in {name, name.translate(self._other_letters)}:
                            spelling = fold(form).replace(EN_DASH, "-").strip(SEPARATORS)
                            if spelling and not key_of(spelling).isdigit():
                                yield kind, value, spelling
