"""Every kind of token that a rule of the grammar can name, with what it is.

A token has all the kinds that it can be. So "12" is a NUMBER, SHORT and MM among others, and the
French "mar" is a MONTH and a WEEKDAY. The rules choose between them.
"""

from collections.abc import Container

from calendrics._languages import _words as words
from calendrics._languages._words.reigns import SOVEREIGNS

Kinds = frozenset[str]  # of one token
Shape = tuple[Kinds, ...]  # of a text. Texts of one shape match the same rules.


class TableError(Exception):
    """The grammar or a list of words has a mistake, which is ours and never the caller's."""


NUMBERS = {
    "NUMBER": "any run of digits",
    "DIGITS": "any run of digits, whose value is its text, with any leading zeros",
    "SHORT": "one or two digits",
    "ONE_DIGIT": "just one digit",
    "TWO_DIGITS": "just two digits",
    "ONE_TO_12": "a short number from 1 to 12",
    "OVER_12": "a short number from 13",
    "MM": "01 to 12, in two digits",
    "YEAR": "three or four digits",
    "YYY": "three digits",
    "YYYY": "four digits",
    "LONG": "five digits or more",
    "EIGHT_DIGITS": "just eight digits, whose value is their text: 18631216",
    "CUT_YEAR": "an apostrophe and two digits: '52",
    "CUT_DIGITS": "a CUT_YEAR whose value is its two digits as text",
    "ZERO": "a lone 0",
    "NOUGHT": "0 in any number of digits, which no plain label has",
    "ZERO_LED": "00 to 09",
    "LIKELY_YEAR": "1000 to 2999",
    "UNLIKELY_YEAR": "a year from 3000, or led by a zero: a dash before it is a sign",
    "PLUS_YEAR": "a plus sign and three digits or more",
    "STEM": "the known digits of a year: the 17 of 17??",
}

# Short numerals are too often other things, so each part that one can play is a kind.
ROMAN_NUMERALS = {
    "NUMERAL": "any Roman numeral",
    "ROMAN": "any numeral but a lone L, C, D or M",
    "ROMAN_DAY": "a numeral made of I, V and X that is not also a word",
    "UNSURE_DAY": "a numeral that may be a day, but also a word or an unknown day: the Czech v, xx",
    "ROMAN_MONTH": "I to XII",
    "ROMAN_NTH": "I to XII, but not a lone J, which before a Q or an H is an initial",
    "LONG_NUMERAL": "a numeral of two letters or more",
    "LEADING_MONTH": "I to XII, but not a lone small i, v or x, which may be a word",
    "ROMAN_HUNDREDS": "100 or more, in two letters or more",
    "ROMAN_YEAR": "a numeral that is long enough to be a year alone",
    "MILLE": "1000 or more",
}

# A kind such as "-" is just that character. A kind such as DASH also takes in the spaces, commas
# and full stops around it.
SEPARATOR_KINDS = {
    "-": "a hyphen",
    "--": "two hyphens",
    ".": "a full stop",
    ".-": "a full stop and a dash",
    ",": "a comma",
    "/": "a slash",
    ";": "a semicolon",
    "(": "an opening bracket, round or square",
    "ROUND": "an opening round bracket",
    ")": "a closing bracket, round or square",
    "PLAIN": "any run of spaces, commas and single full stops",
    "SPACE": "only spaces",
    "STOP": "a full stop, with no comma",
    "COMMA": "a PLAIN that has a comma",
    "DOTS": "two full stops or more",
    "SLASH": "a slash",
    "DASH": "one dash or more, of any length",
    "ONE_DASH": "a DASH that has only one",
    "TIGHT_DASH": "a hyphen or an en dash, with nothing around it",
    "WIDE_DASH": "any DASH but a bare hyphen",
    "EN_DASH": "a DASH that has an en dash",
    "SPACED_DASH": "a DASH with a space on each side",
    "NEAR_DASH": "any other DASH",
    "MINUS": "a dash with a space or nothing before it, and a digit right after it",
}

# These are the kinds under which `_languages/_words` lists its spellings.
WORDS = {
    # Names.
    "MONTH": "a month",
    "LATIN_MONTH": "a month in Latin or in an old spelling",
    "BER": "the ending of a numbered month: 8bris",
    "WEEKDAY": "a day of the week",
    "DOMINICA": "the Latin Sunday, whose ordinal may count the Sundays",
    "SEASON": "a season",
    "ERA": "BC or AD",
    "CUT_ERA": "the first word of an era, where the other end has the rest: 27 v.–14 n. Chr.",
    "MARKER": "a calendar marker, which names a calendar or a style: Julian, O.S.",
    "SWEDISH": "the calendar marker (swedish), which Gramps writes after a day in figures",
    "STILO": "the st. of the Latin st. n. and the French v. st.",
    "OF_STYLE": "the n. (new) or v. (old) that stands beside a STILO",
    "ALSO_A_NOUN": "a month's name that is cut to an ordinary word: the Polish list, a letter",
    "MAY_DAY": "the words 'May day', which beside a number are only the month",
    "MONTH_SIGN": "the 月 of 6 月",
    # Words that say nothing.
    "FILLER": "the, of, in",
    "SUFFIX": "a filler that may also follow its number: the Russian г. of 1850 г.",
    "DAY": "a suffix that means 'day', and so needs one",
    "OF": "the of in '2 of 3'",
    "DEN": "the d. that stands only before a day",
    "ANNO": "'in the year', which lets a short Roman numeral be one",
    "MENSE": "the Latin 'in the month', which stands before its name",
    "MENSIS": "the Latin 'of the month', which follows a day",
    "DATUM": "the Latin 'given' or 'done', which opens a dating clause",
    "SUB": "the Latin 'under' of 'sub anno' and 'sub die'",
    "VERO": "the Latin 'and' or 'but' of 'die vero' and 'anno autem'",
    "ANNO_ETC": "the words of 'anno etc. 39', where etc. may stand for the century",
    # Ordinals.
    "ORDINAL": "the th of 14th",
    "ENDING": "a Latin ordinal's ending: the ma of 17ma",
    "NTH": "an ordinal in words",
    "MASCULINE": "a Latin ordinal below 100, in the gender of a year or a day: vicesimo",
    "FEMININE": "a Latin ordinal below 100 in the feminine, which a day may also have: vicesima",
    "HUNDREDTH": "a Latin ordinal from 100 up, in one word: millesimo, trecentesimoprimo",
    # Centuries, decades and parts.
    "CENTURY": "a word for century",
    "CENTURY_LETTER": "one letter for 'century', which has other meanings too: the c of 19th c.",
    "SAECULUM": "the s. of s. xiv",
    "DECADE": "the s of 1850s",
    "HUNDREDS": "a DECADE that after a round hundred names the century: the Swedish 1700-talet",
    "THE_YEARS": "a word that leads a decade: années 1850",
    "TENS": "a word that names a decade only beside a century: the léta of 50. léta 20. století",
    "FRACTION": "half, third or quarter",
    "FRACTION_OF_A_YEAR": "a FRACTION that is never said of a century: trimestre",
    "LAST": "the last of 'last quarter'",
    "Q": "the Q of Q2",
    "RAISED": "a raised 1 or 2, which names a half: s. xv²",
    "VAGUE": "early, middle, end",
    "INEUNTE": "the in. of s. xiii in., which is 'early' only after a century",
    "STRETCH": "the years of 'last years of'",
    # Doubts.
    "ABOUT": "circa",
    "LETTER_A": "the a of c.a.",
    "CALCULATED": "calculated",
    "ESTIMATED": "estimated",
    "INTERPRETED": "interpreted",
    "UNCERTAIN": "possibly",
    # Bounds that stand before their date.
    "BEFORE": "before",
    "AFTER": "after",
    "FROM": "since",
    "UNTIL": "until",
    "BETWEEN": "between",
    "OPENER": "a filler that means 'from' if a TO follows: the German von",
    "EITHER": "either",
    "SOON": "shortly, which narrows nothing",
    # Bounds that stand after their date.
    "THERETOFORE": "before: the Hungarian előtt",
    "THEREAFTER": "after: the Finnish jälkeen",
    "ONWARDS": "from: 1850 onwards",
    "UP_TO": "until: the Hungarian -ig",
    "IN_BETWEEN": "between: the Hungarian között",
    "EARLIER": "the earlier of '1700 or earlier'",
    "LATER": "the later of '1700 or later'",
    # Links between two dates.
    "AND": "and",
    "OR": "or",
    "TO": "to",
    "TIMES": "the × of 1539 × 1542",
    "CROSS": "the x of 1123x25",
    "THAT_IS": "i.e., which leads a correction",
    "BULK": "bulk, which leads the dates of most of a collection",
    # What stands in for a date, or for a part of one.
    "UNDATED": "undated",
    "PRESENT": "the present of '1850-present'",
    "UNTIL_NOW": "'to the present' in one word or phrase: the Czech dodnes",
    "QUERY": "a question mark",
    "UNKNOWN_DAY": "x or ?? beside a month's name",
    "UNKNOWN_YEAR": "the XXXX of XXXX-07-21",
    "BLANK": "xx or ?? among figures, where a lone x is October",
    # Other calendars.
    "REPUBLICAN": "GEDCOM's calendar marker for the French Republican calendar",
    "REPUBLICAN_MONTH": "a month of the French Republican calendar",
    "AN": "the an of 'an VIII'",
    "OF_THE_REPUBLIC": "de la République",
    "HEBREW": "GEDCOM's calendar marker for the Hebrew calendar",
    "HEBREW_MONTH": "a Hebrew month, as GEDCOM spells it",
    "REFUSED": "a word that makes any text an error. It is listed under that error's message",
}

# These serve only days that are named by a feast or in the Roman way.
OF_NAMED_DAYS = {
    "NAME": "the main word of a feast's name, as `_customs/_feasts` lists it: Martin, Easter",
    "UNSURE_NAME": "a NAME that is cut short, or is also a month or an ordinal: Marci",
    "HAS_SUNDAYS": "a NAME whose Sundays may be numbered without the word 'Sunday': V. Trin.",
    "EPITHET": "any other word of a feast's name: St, bishop, blessed",
    "CUT": "an abbreviation that counts only with its full stop, or in a Latin date: Trin., Kal.",
    "NOT_LATIN": "a word of the caller's language that looks like a Latin one: the German die",
    "ALSO_A_NAME": "a word for a day that is also a given name: Eve, Octave, the Nordic Dag",
    "ALSO_A_FEAST": "a month that may be a feast, as it has no full stop: the Nordic jul",
    "ALSO_A_PARTY": "a word for a feast that, joined to a name, is a party on any day: julefest",
    "LOCATIVE": "in or at, which before St leads a church or a town",
    "BIRTH": "a phrase for our era that may also count from Christmas: nach Christi Geburt",
    "FEAST": "the word 'feast' or 'day', which shows that a name means a day",
    "SIDE": "the 'before' or 'after' of 'Friday after Easter'",
    "SHIFT": "a word for a day at a fixed distance from a feast: eve, morrow, octave, quindene",
    "OCTAVE": "the 'octave' of 'within the octave', which is a feast and the seven days after it",
    "WITHIN": "the 'within' of 'within the octave': infra",
    "ON_DAY": "a weekday in a spelling that only a named day has: Dom., dominicam",
    "LATIN_SUNDAY": "dominica in any spelling, beside which a Roman numeral is its number",
    "SUNDAY_AFTER": "the p. of '3 p. Trin.', where it stands for 'Sunday after'",
    "ON": "the German 'on' before a saint's day: an Sankt Martins Tag",
    "FERIA": "the Latin word for a weekday, which takes a number: feria 2 is Monday",
    "ITS_NUMBER": "a number in a spelling that only a feria or a Sunday has: iiia, tertiam",
    "NUMBERED_FERIA": "feria 1, 2 or 3 as one token, which may also be that day of Christmas",
    "NTH_DAY": "an ordinal and 'day' in one word: annandag",
    "ULTIMATE": "the 'last' of 'last Sunday after Trinity': ultima",
    "ASIDE": "a word that a named day may have, and that does not change the day: proxima, next",
    "POINT": "the Kalends, Nones or Ides, from which the Romans counted days backwards",
    "ITS_MONTH": "a month in a form that stands only after a POINT: the Martias of Idus Martias",
    "PRIDIE": "the Latin word for the day before a POINT",
    "BIS": "the Latin 'twice' of 'bis VI Kal. Mart.', which names the leap day",
    "ANTE_DIEM": "the a.d. of a.d. XIV Kal., which is 'ante diem' and no era",
    "OF_THE_ERA": "a Latin word that says whose years are counted: anno nativitatis domini",
    "SINCE": "the Latin 'from' of 'anno a nativitate'",
    "POSTRIDIE": "the Latin word for the day after a POINT",
    "LAST_DAY": "the Latin 'on the last', which before a month is its last day: ultimo",
    "OLD": "the 'old' of 'Old Michaelmas Day'",
    "INDICTION": "the word that leads a year's place in the cycle of 15: indictione",
    "EASTER": "the Easter of 'before Easter', which settles a day of a year that began then",
}

# These serve only regnal years. A word has them beside its other kinds, which do not change.
OF_REIGNS = {
    "SOVEREIGN": "a sovereign's name, whole or cut short: Edward, Edw., Ph. & M.",
    "CUT_SOVEREIGN": "a cut name that is also a word, and so needs its numeral: Will., Car.",
    "INITIAL": "a name cut to one letter, which needs its numeral and a day: 21 E. IV",
    "UNSURE_SOVEREIGN": "a cut name that is a sovereign's only before a CHAPTER: 9 Ann. c. 14",
    "THE": "the 'the' of 'Henry the Seventh'",
    "GENITIVE": "a sovereign's numeral in Latin: the sexti of Henrici sexti",
    "ROYAL_TITLE": "what may stand before the name: King, our Sovereign Lord",
    "CONQUEST": "'since the Conquest', which may follow the name's numeral",
    "REIGN": "the word for a reign: reign, regni",
    "REGNAL": "the 'regnal' of 'regnal year'",
    "WHOSE": "what stands for the name before REIGN: our, his Majesty's",
    "NOSTRI": "the Latin 'our', which follows regni",
    "POSSESSIVE": "what stands between the name and REIGN: 's, his",
    "BEING": "the 'being' of '1727, being the first year'",
    "HIGH_NTH": "an ordinal in words that is too high for a day: thirty-second",
    "TEMPORE": "'in the time of': temp.",
    "LAW_TERM": "a term of the law courts: Hilary Term, Mich.",
    "CHAPTER": "the c. of a statute's chapter",
    "STATUTE": "the st. that numbers a statute or a session of one year",
    "SECTION": "the s. of a statute's section",
}
WORDS |= OF_NAMED_DAYS | OF_REIGNS

OTHERS = {
    "LETTER": "a word of one letter, which may be an initial",
    "COMPOUND": "a feast and its day in one word, which is then cut in two: Ostermontag",
    "CAPITAL_C": "the C of C19, the 19th century",
    "TIME": "a time of day. Its value says whether it is later than midnight",
    "QUOTE": "a quotation mark",
    "STRANGE": "a word or a symbol that is in no list",
}

TOKEN_KINDS = NUMBERS | ROMAN_NUMERALS | SEPARATOR_KINDS | WORDS | OTHERS

# A word that is listed under one of these keys also gets the kinds beside that key.
IMPLIED = {"SUFFIX": ("FILLER",), "DAY": ("SUFFIX", "FILLER")}

_STYLES = words.OLD_STYLE, words.NEW_STYLE, words.FRENCH_OLD_STYLE, words.FRENCH_NEW_STYLE
# These kinds of word are listed by their values. The others have none.
VALUES: dict[str, Container[object]] = {
    "MONTH": range(1, 13),
    "LATIN_MONTH": range(1, 13),
    "REPUBLICAN_MONTH": range(1, 14),
    "HEBREW_MONTH": range(1, 14),
    "WEEKDAY": range(7),  # from Sunday
    "SEASON": (words.WINTER, words.SPRING, words.SUMMER, words.AUTUMN),
    "ERA": (words.BC, words.AD),
    "CUT_ERA": (words.BC,),
    "MARKER": (words.JULIAN_MARKER, words.GREGORIAN_MARKER, *_STYLES),
    "OF_STYLE": _STYLES,
    "SWEDISH": (words.SWEDISH_MARKER,),
    "FEAST": ("feast", "day"),
    "ULTIMATE": (words.LAST,),
    "MAY_DAY": (5,),
    "SIDE": ("before", "after"),
    "SHIFT": ("second eve", "eve", "evening", "morrow", "octave", "quindene"),
    "POINT": ("Kalends", "Nones", "Ides"),
    "ITS_MONTH": range(1, 13),
    "ON_DAY": range(7),
    "NUMBERED_FERIA": range(1, 8),
    "ITS_NUMBER": range(1, 7),
    "PRIDIE": (2,),
    "NTH_DAY": (2, 3),
    "WITHIN": ("within",),
    "NTH": range(1, 32),
    "GENITIVE": range(1, 9),
    "HIGH_NTH": range(32, 72),
    "LAST_DAY": (words.LAST,),
    "OLD": ("old",),
    "SOVEREIGN": SOVEREIGNS,
    "CUT_SOVEREIGN": SOVEREIGNS,
    "INITIAL": SOVEREIGNS,
    "UNSURE_SOVEREIGN": SOVEREIGNS,
    "MASCULINE": range(1, 100),
    "FEMININE": range(1, 100),
    "HUNDREDTH": range(100, 1001, 100),
    "FRACTION": (2, 3, 4),  # how many make the whole
    "FRACTION_OF_A_YEAR": (2, 4),
    "RAISED": (1, 2),
    "BLANK": (words.BLANK,),
}
