"""Roman numerals, as clerks wrote them: also with four strokes in a row, and j for the last i."""

import re

_DIGITS = {"i": 1, "j": 1, "v": 5, "x": 10, "l": 50, "c": 100, "d": 500, "m": 1000}
_NUMERAL = "m{0,3}(?:cm|cd|d?c{0,4})(?:xc|xl|l?x{0,4})(?:ix|iv|v?(?:i{0,3}[ij])?)"


def roman_value(word: str) -> int:
    """Return the value of a Roman numeral in lower case, or 0 if the word is none."""
    if word.strip("ijvxlcdm") or not re.fullmatch(_NUMERAL, word):
        return 0
    values = [_DIGITS[letter] for letter in word]
    following = [*values[1:], 0]
    return sum(-one if one < after else one for one, after in zip(values, following, strict=False))
