"""Which word to name in the error for a text that no rule matches."""

from itertools import pairwise

from calendrics._customs._feasts._table import HONORIFICS
from calendrics._languages._words import REGNAL_YEARS
from calendrics._parsing._refusals import ImpossibleError, UnknownWordError
from calendrics._parsing._tokens._day_names import Meanings
from calendrics._parsing._tokens._kinds import OF_NAMED_DAYS, OF_REIGNS
from calendrics._parsing._tokens._splitting import Tokens

_UNKNOWN_SAINT = (
    "unknown word {!r}, and the table of feasts may lack that name: "
    "check its spelling, or write the day of the month"
)
_ONLY_IN_A_REIGN = (
    "unknown word {!r}, outside a regnal year such as '12 Edward III' or 'temp. Queen Anne': "
    "take it out if it is a note"
)
_NO_REGNAL_FORM = (
    "it is in no form that is known: a regnal year stands where another year would, as in "
    "'7 May 28 Henry VI' or 'the 3rd of May in the 6th year of our reign, 1707'"
)
_HIGHEST_NUMERAL = 23  # that of Pope John
_PARTS_OF_A_YEAR = frozenset(["NUMERAL", "MASCULINE", "HUNDREDTH"])


def names_a_day(tokens: Tokens) -> bool:
    """Return whether the text has a feast's name, or the Kalends, Nones or Ides."""
    return any("NAME" in token or "POINT" in token for token in tokens)


def error_of_word_at_fault(tokens: Tokens) -> ImpossibleError | None:
    """Return the error of the word that most likely kept the text from being parsed, if any."""
    words = [token for token in tokens if token.keys().isdisjoint(["PLAIN", "ENDING"])]
    ordinary_words = [word for word in words if word.keys().isdisjoint(OF_NAMED_DAYS)]
    names_a_sovereign = any("SOVEREIGN" in word or "WHOSE" in word for word in words)
    for word in ordinary_words:
        if "REFUSED" in word and not (names_a_sovereign and word.keys() & OF_REIGNS.keys()):
            return _error_of(word)
    has_regnal_year = any(_begins_a_regnal_year(*pair) for pair in pairwise(words))
    ignored = frozenset() if has_regnal_year else OF_REIGNS.keys()
    for before, word, after in zip([{}, *words], words, [*words[1:], {}], strict=False):
        if word.keys() - ignored == {"STRANGE"}:
            return _error_of_unknown_word(word, before, after)
    if has_regnal_year:
        return ImpossibleError(_NO_REGNAL_FORM)

    # The other suspects have a meaning, though only in some texts. A numeral is at home in a Latin
    # year, and a word such as "sancti" in a named day.
    for word in ordinary_words:
        if "STRANGE" in word and not ("NUMERAL" in word and _has_a_latin_year(words)):
            return _error_of(word)
    if not names_a_day(tokens):
        for word in words:
            if word.keys() & {"REFUSED", "STRANGE"} and word not in ordinary_words:
                return _error_of(word)
    return None


def _begins_a_regnal_year(word: Meanings, following: Meanings) -> bool:
    is_cited = "SHORT" in word and not following.keys().isdisjoint(["SOVEREIGN", "CUT_SOVEREIGN"])
    return is_cited or "REIGN" in following


def _error_of(word: Meanings) -> ImpossibleError:
    error: ImpossibleError = word.get("REFUSED") or word["STRANGE"]
    return error


def _error_of_unknown_word(word: Meanings, before: Meanings, after: Meanings) -> ImpossibleError:
    error = _error_of(word)
    title = before.get("EPITHET") or before.get("NAME")
    follows_saint = title is not None and title.word in HONORIFICS
    if not isinstance(error, UnknownWordError) or len(error.args) == 1:  # it has a cause of its own
        return error
    _, spelling = error.args
    if follows_saint:
        return UnknownWordError(_UNKNOWN_SAINT, spelling)
    if not word.keys().isdisjoint(["SOVEREIGN", "ROYAL_TITLE"]):
        return UnknownWordError(_ONLY_IN_A_REIGN, spelling)
    if "SHORT" in before and 1 < after.get("ROMAN", 0) <= _HIGHEST_NUMERAL:  # 12 Louis XIV
        return UnknownWordError(
            "unknown word {!r}: if it is a ruler's name, " + REGNAL_YEARS, spelling
        )
    return error


def _has_a_latin_year(words: list[Meanings]) -> bool:
    """Return whether a word for 1000 is followed by more of a number, as in "m ccc"."""
    return any(
        ("MILLE" in word or "HUNDREDTH" in word) and not _PARTS_OF_A_YEAR.isdisjoint(following)
        for word, following in pairwise(words)
    )
