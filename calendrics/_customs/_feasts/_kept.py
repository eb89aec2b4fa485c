"""Whether a place kept a feast in some year, and on which days."""

from calendrics._core._reform import in_place
from calendrics._customs._church_year import EASTER, ChurchYear, Moving, Rule, rule_of
from calendrics._customs._feasts import CIVIL, Feast
from calendrics._customs._feasts._moved import moves_of
from calendrics._values._date import date_at

_EASTERN_PLACES = frozenset("AL AM AZ BG GE GR MD ME MK RO RS RU TR UA YU".split())
ARMENIA, _GREECE = "AM", "GR"  # the first has a calendar of feasts of its own

# The Eastern churches keep these on the same day as the West. The list is model-compiled from
# brianglass/orthocal-python and typiconman/ponomar.
_SHARED = frozenset(
    [
        *("Palm Sunday", "Maundy Thursday", "Good Friday", "Holy Saturday", "Easter Sunday"),
        *("Quasimodogeniti", "Ascension Day", "Whit Sunday", "Feast of the Circumcision"),
        *("Epiphany", "St Anthony's Day", "St Agnes's Day", "Candlemas", "St Agatha's Day"),
        *("St Dorothy's Day", "St Gregory's Day", "Lady Day", "St George's Day", "St Mark's Day"),
        *("St Barnabas's Day", "St Vitus's Day", "Nativity of St John the Baptist"),
        *("Feast of SS Peter and Paul", "St Mary Magdalene's Day", "St Apollinaris's Day"),
        *("Feast of St Stephen the Pope", "Feast of the Transfiguration", "St Lawrence's Day"),
        *("St Hippolytus's Day", "Feast of the Assumption", "Beheading of St John the Baptist"),
        *("Nativity of Mary", "Exaltation of the Cross", "St Wenceslas's Day", "St Luke's Day"),
        *("Presentation of Mary", "St Cecilia's Day", "St Andrew's Day", "St Barbara's Day"),
        *("St Nicholas's Day", "St Lucy's Day", "Christmas Eve", "Christmas Day"),
    ]
)
_SHARED_IN_GREECE = _SHARED | {"St Catherine's Day"}
# Only the West has a name with one of these words of the table, so whoever wrote it meant that day.
_WESTERN_WORDS = frozenset(
    "advent ash ashes boxing corpus dead dieu fronleichnam lammas lent martinmas michaelmas "
    "mothering passion relic rogation shrove septuagesima sexagesima quinquagesima invocavit "
    "reminiscere oculi laetare judica quasimodo misericordia jubilate cantate rogate exaudi".split()
)


def rules_kept(feast: Feast, words: frozenset[str], year: ChurchYear) -> list[Rule]:
    """Return the rule of each day that these words for the feast may mean, the usual one first."""
    moves = [move for move in moves_of(feast.title) if move.holds_for(year.year, year.place, words)]
    is_replaced = any(move.verdict == "instead" for move in moves)
    usual = [] if is_replaced else [feast.rule]
    return usual + [rule_of(move.day) for move in moves]


def has_eastern_church(year: ChurchYear) -> bool:
    return year.place.code in _EASTERN_PLACES


def why_not_kept(
    feast: Feast, words: frozenset[str], year: ChurchYear, *, is_western: bool = False
) -> str:
    """Return why the Western day says nothing about an Eastern place, or "" if it does.

    `is_western` says that the text is in Latin, or numbers a Sunday as only the West does.
    """
    if not has_eastern_church(year) or feast.title in CIVIL:
        return ""
    is_western = is_western or not _WESTERN_WORDS.isdisjoint(words)
    is_from_easter = isinstance(feast.rule, Moving) and feast.rule.sunday == "easter"
    count = year.count_of(EASTER if is_from_easter else feast.rule)
    calendar = date_at(count, year.calendar).calendar
    shared = _SHARED_IN_GREECE if year.place.code == _GREECE else _SHARED
    is_shared = feast.title in shared and year.place.code != ARMENIA
    # While the place was Julian, its Lutherans and Catholics were too, or else wrote N.S.
    is_marked = year.calendar is not year.place
    if calendar == "julian" and (is_western or is_shared):
        return ""
    if is_marked and is_western:
        return ""
    return f"the feasts are the Western church's, and {in_place(year.place)} the church is Eastern"
