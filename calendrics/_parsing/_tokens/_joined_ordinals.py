"""Latin ordinals that a scribe ran together into one word, such as "tricesimosecundo"."""

import re
from functools import cache
from itertools import pairwise

from calendrics._languages._roman import roman_value
from calendrics._languages._words import latin
from calendrics._parsing._tokens._day_names import Meanings, latin_key

_ROMAN_TENS = ("x", "xx", "xxx", "xl", "xxxx", "l", "lx", "lxx", "lxxx", "xc", "lxxxx")


def joined_ordinal(word: str) -> Meanings:
    """Return the number that the word's parts add up to, or nothing if they make no number.

    The word stays one token, so that no rule can give one part to the year and one to the day.
    """
    if not word.endswith(("o", "a")):
        return {}
    kind = "MASCULINE" if word.endswith("o") else "FEMININE"
    values, pattern = _parts_of_ordinals(kind)
    key = latin_key(word)
    parts = pattern.findall(key)
    if "".join(parts) != key:
        return {}
    numbers = [values[part] for part in parts]
    if not _is_one_number(numbers):
        return {}
    total = sum(numbers)
    return {kind if total < 100 else "HUNDREDTH": total}


@cache
def _parts_of_ordinals(kind: str) -> tuple[dict[str, int], re.Pattern[str]]:
    """Return the value of each possible part, and a pattern that finds the longest part first."""
    ordinals = latin.MASCULINE | latin.HUNDREDTH if kind == "MASCULINE" else latin.FEMININE
    values = {latin_key(word): number for number, words in ordinals.items() for word in words}
    values |= {numeral: roman_value(numeral) for numeral in _ROMAN_TENS}  # xlnono is 49
    return values, re.compile("|".join(sorted(values, key=len, reverse=True)))


def _is_one_number(numbers: list[int]) -> bool:
    """Return whether each number fits into the zeros of the one before it: 1000, 300, 20, 2."""
    return all(larger % 10 ** len(str(smaller)) == 0 for larger, smaller in pairwise(numbers))
