"""The words of every language, in every kind of place where a word can stand."""

from contextlib import suppress
from itertools import product
from string import ascii_uppercase

import pytest

from calendrics import CalendarError, Month, When, Year, parse_when
from calendrics._languages._folding import key_of
from calendrics._languages._locale_lookup import language_of
from calendrics._languages._word_files import FILES, words_of
from calendrics._parsing._tokens._kinds import OF_NAMED_DAYS
from calendrics._parsing._tokens._vocabulary import Vocabulary

# Each of these has been looked at: the forms tell its meanings apart, or the bounds cover both.
TWO_MEANINGS = {
    None: "* ? ?? __ anni anno ao a° aº c dominica in mense mensis nd of on q s st third till to "
    "until v x xx xxx xxxx year years",
    "cs": "a ci do let letech list na po pol polovina polovine poloviny pro st v",
    "da": "d i o primo til ua",
    "de": "ber bis d di do jahr jahre mi mo od v vom von",
    "es": "a anos cuarto dc de dec decada del hasta mar o tercio ª ° º",
    "fi": "alkaen kesa ma n to v valilla vuoteen",
    "fr": "a an annees apr de desannees du jusqu'a jusqu'au jusqu'en l'an mar mi s v",
    "hu": "a an en k v",
    "is": "a i til",
    "it": "a anni da dc di finoa finoad finoal finoall' li mar meta o prima primo quarta "
    "quarto sec st terzo ° º",
    "nb": "d i na primo til ua",
    "nn": "d i ma na primo til to ua",
    "no": "d i na primo til ua",
    "nl": "ber de den derde di do jaren ma na of tm tot totenmet v van",
    "pl": "a br do i lat lata latach list na poł połowa połowie połowy tercja w",
    "pt": "a anos ate da dc de dec decada do final na no o osanos quarta quarto sec ª ° º",
    "ru": "в до е и по",
    "sv": "d i primo senare ua",
}
# A numeral is counted once, as ROMAN, and a suffix as a FILLER.
UNCOUNTED = (
    "ROMAN_",
    "NUMERAL",
    "UNSURE_DAY",
    "MILLE",
    "STRANGE",
    "SUFFIX",
    "LEADING_MONTH",
    "LONG_NUMERAL",
    "LETTER",
    "DAY",
)


def with_two_meanings(locale):
    vocabulary = Vocabulary(language_of(locale))
    meanings = {
        key_of(word): {kind for kind in vocabulary.meanings(word) if not kind.startswith(UNCOUNTED)}
        - OF_NAMED_DAYS.keys()  # which count only beside a feast's name, and only as a last resort
        for word in vocabulary.spellings
    }
    return {word: kinds for word, kinds in meanings.items() if len(kinds) > 1}


@pytest.mark.parametrize("locale", [None, *FILES])
def test_no_word_has_gained_a_second_meaning_unseen(locale):
    always = with_two_meanings(None) if locale else {}
    found = [word for word, kinds in with_two_meanings(locale).items() if always.get(word) != kinds]
    assert sorted(found) == TWO_MEANINGS[locale].split()


def spellings(listed):
    return listed.split(", ") if isinstance(listed, str) else listed


MEANT = {
    "ABOUT": ("{} 1850", When(Year(1850), doubt="about")),
    "ESTIMATED": ("{} 1850", When(Year(1850), doubt="estimated")),
    "CALCULATED": ("{} 1850", When(Year(1850), doubt="calculated")),
    "UNCERTAIN": ("{} 1850", When(Year(1850), doubt="uncertain")),
    "BEFORE": ("{} 1850", When(Year(1850), "before")),
    "AFTER": ("{} 1850", When(Year(1850), "after")),
    "FROM": ("{} 1850", When(Year(1850), "from")),
    "UNTIL": ("{} 1850", When(Year(1850), "to")),
    "THERETOFORE": ("1850 {}", When(Year(1850), "before")),
    "THEREAFTER": ("1850 {}", When(Year(1850), "after")),
    "VAGUE": ("{} 1850", When(Year(1850))),
    "TO": ("1850 {} 1860", When(Year(1850), "between", Year(1860))),
    "OR": ("1850 {} 1860", When(Year(1850), "between", Year(1860))),
    "CENTURY": ("19 {}", When(Year(1800), "between", Year(1900))),
}


@pytest.mark.parametrize("locale", FILES)
def test_each_qualifier_means_what_its_list_says(locale):
    words = words_of(locale)
    texts = {
        form.format(word): meant
        for kind, (form, meant) in MEANT.items()
        for word in spellings(words.get(kind, ()))
    }
    assert {text: parse_when(text, locale=locale) for text in texts} == texts


@pytest.mark.parametrize("locale", FILES)
def test_each_month_is_that_month(locale):
    listed = [words.get("MONTH", {}) for words in language_of(locale).words]
    texts = {
        f"{name} 1850": When(Month(1850, number))
        for months in listed
        for number, names in months.items()
        for name in spellings(names)
        if name not in ("kesä", "pro")  # also "summer" and "for"
    }
    assert {text: parse_when(text, locale=locale) for text in texts} == texts


@pytest.mark.parametrize("locale", [None, *FILES])
def test_no_initials_after_a_date_make_a_range(locale):
    ranges = []
    for date, first, second in product(["12 May 1668", "May 1668", "1668"], *[ascii_uppercase] * 2):
        with suppress(CalendarError):
            if parse_when(f"{date}, {first}. {second}.", locale=locale).kind != "on":
                ranges.append(f"{date}, {first}. {second}.")
    assert ranges == ["1668, O. S."]  # whose year may have begun in March


@pytest.mark.parametrize("initials", ["J. C.", "S. V.", "M. V.", "V. D."])
def test_initials_before_a_date_make_none(initials):
    with pytest.raises(CalendarError, match="may be initials"):
        parse_when(f"{initials}, 12 May 1668")
