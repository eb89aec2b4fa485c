"""The other days that a feast has had, by place and year. The table is model-compiled.

    the feast's title | places | years | verdict | its day there | words
        sources
        a remark, if it needs one

The places are codes, and * is every place. Either end of the years may be open. The verdicts:

    instead   only this day was kept
    also      this day and the usual one are both possible, so the name is ambiguous
    note      a minority's day, a transfer or a weak source. It changes no answer

A row with words holds only for a text that has one of them, and none of those led by a minus.
"""

from functools import cache
from typing import NamedTuple

from calendrics._core._reform import Reform

_DANISH_ORDINANCE = "the ordinance of 26 October 1770, at nn.wikipedia.org/wiki/Festdagsreduksjonen"
_SWEDISH_ORDINANCE = "blogg.slaktingar.se/den-stora-helgreformen-ar-1772"
_SWEDISH_ACT = "hogtider.wordpress.com/2013/02/15/vad-innebar-kalenderreformen-1953; holidays 0.111"
_FINNISH_DAYS = "uppslagsverket.fi/sv/sok/view-170045-Helgdagar"
_FINNISH_ACT = f"the Church Act, at fi.wikipedia.org/wiki/Pyhäpäivä; {_FINNISH_DAYS}"
_FINNISH_SATURDAYS = f"{_FINNISH_DAYS}; kotimaa24.fi; holidays 0.111"
_ROME_NOW = "romcal 3.0.0; igneus/calendarium-romanum"
_ROME_THEN = "DivinumOfficium/divinum-officium"
_ENGLISH_BISHOPS = "cruxnow.com, September 2017"
_TERM_DAYS = "the English Wikipedia on the Scottish term days and their Act of 1990"
_ALDERSBACH = "the Aldersbach accounts, chpollin/depcha-aldersbach"
_GERMANY = "DE DE-BY augsburg brandenburg cologne hanover hesse mainz munster saxony trier wurttemberg wurzburg"

_TABLE = f"""
# The Nordic countries
All Saints' Day | DK NO IS | 1771- | also | Sunday on or after 1 November |
    {_DANISH_ORDINANCE}; hemneslekt.net/kirkekal.php; the Icelandic almanac for 1886
Lady Day | DK | 1771- | also | Easter -14 |
    {_DANISH_ORDINANCE}; astro.chilie.dk/helligdage.html
Lady Day | NO | 1771-1977 | also | Easter -14 |
    {_DANISH_ORDINANCE}; hemneslekt.net/kirkekal.php; kirkehistorie.com/kaaret/mariabud.htm
Lady Day | NO | 1977- | also | Sunday on or after 22 March |
    kirkehistorie.com/kaaret/mariabud.htm; kirken.no
Candlemas | SE FI | 1773- | also | Sunday on or after 2 February, but Easter -56 if that is Easter -49 |
    itu.se/tid/kyndelsmassodagen; jultradition.se; esitteet.ajasto.fi/kalenteripaivat.html
Michaelmas Day | SE FI | 1773- | also | Sunday on or after 29 September |
    {_SWEDISH_ORDINANCE}; nebu.finlit.fi/juhlat/kekri/mikkeli.html; finnishtraditions.blogspot.com
All Saints' Day | SE | 1773-1952 | also | Sunday on or after 1 November |
    {_SWEDISH_ORDINANCE}; svenskahogtider.com
All Saints' Day | FI | 1773-1954 | also | Sunday on or after 1 November |
    {_SWEDISH_ORDINANCE}
    Inferred from the Swedish ordinance, which held in Finland too.
All Saints' Day | SE | 1953- | also | Saturday on or after 31 October | -helgon -allhelgona
    isof.se; {_SWEDISH_ACT}
All Saints' Day | SE | 1953- | instead | Saturday on or after 31 October | helgon
    isof.se; {_SWEDISH_ACT}
    As "alla helgons dag". "Allhelgonadagen" is still 1 November.
All Saints' Day | FI | 1955- | instead | Saturday on or after 31 October |
    {_FINNISH_ACT}; holidays 0.111
Nativity of St John the Baptist | SE | 1953- | also | Saturday on or after 20 June | -midsummer
    {_SWEDISH_ACT}
Nativity of St John the Baptist | SE | 1953- | instead | Saturday on or after 20 June | midsummer
    {_SWEDISH_ACT}
    As Midsummer Day.
Nativity of St John the Baptist | FI | 1955- | instead | Saturday on or after 20 June |
    {_FINNISH_ACT}; evl.fi
Lady Day | SE | 1953- | also | Sunday on or after 22 March, but Easter -14 if that is Easter -7 or Easter |
    ne.se; Act 1952:48, as holidays 0.111 quotes it
Lady Day | FI | 1955- | also | Sunday on or after 22 March, but Easter -14 if that is Easter -7 or Easter |
    evl.fi; {_FINNISH_DAYS}
Epiphany | FI | 1973-1991 | instead | Saturday on or after 6 January |
    {_FINNISH_SATURDAYS}
Ascension Day | FI | 1973-1991 | instead | Easter +34 |
    {_FINNISH_SATURDAYS}
Feast of the Transfiguration | SE FI | 1501- | also | Easter +105 |
    uskot.fi; evl.fi; sveski.hatenablog.com
    The sources give only the century in which this began.
Feast of St Canute the Duke | SE FI | 1600- | also | 13 January |
    Lindhagen and Klein in Fataburen, at sv.wikisource.org; faktoider.blogspot.com
St Anne's Day | NO | - | note | 9 December |
    Diplomatarium Norvegicum
    In one charter, of 1533.

# The Roman calendar
St Matthias's Day | * | 1970- | also | 14 May |
    {_ROME_NOW}
St Gregory's Day | * | 1970- | also | 3 September |
    {_ROME_NOW}
St Benedict's Day | * | 1970- | also | 11 July |
    {_ROME_NOW}
Feast of SS Philip and James | * | 1970- | also | 3 May |
    {_ROME_NOW}
Feast of St Augustine of Canterbury | * | 1970- | also | 27 May |
    {_ROME_NOW}
Feast of the Visitation | * | 1970- | also | 31 May |
    {_ROME_NOW}
St Sixtus's Day | * | 1970- | also | 7 August |
    {_ROME_NOW}
St Clare's Day | * | 1970- | also | 11 August |
    {_ROME_NOW}
Feast of SS Cosmas and Damian | * | 1970- | also | 26 September |
    {_ROME_NOW}
St Bridget's Day, 7 October | * | 1970- | also | 23 July |
    {_ROME_NOW}
St Elizabeth's Day | * | 1970- | also | 17 November |
    {_ROME_NOW}
Feast of St Thomas the Apostle | * | 1970- | also | 3 July |
    {_ROME_NOW}
St Gertrude's Day | * | 1970- | also | 16 November |
    {_ROME_NOW}
    Another saint, Gertrude the Great.
St Apollinaris's Day | * | 2002- | note | 20 July |
    {_ROME_NOW}
    No source was seen for the first year.
Feast of SS Philip and James | * | 1955-1969 | note | 11 May |
    {_ROME_THEN}; the English Wikipedia on the General Roman Calendar of 1954
St Ambrose's Day | * | 1570- | note | 7 December |
    {_ROME_THEN}; {_ROME_NOW}
St Hilary's Day | * | 1570-1969 | note | 14 January |
    {_ROME_THEN}; DDMAL/CantusDB
St Bridget's Day, 7 October | * | -1969 | note | 8 October |
    {_ROME_THEN}; DDMAL/CantusDB
Chair of St Peter | * | 1570-1960 | note | 18 January |
    {_ROME_THEN}
    His chair at Rome. That at Antioch had the usual day.
Feast of St Canute the King | * | -1969 | note | 19 January |
    {_ROME_THEN}; the English Wikipedia on Mysterii Paschalis
Lady Day | * | 1970- | note | Easter +8, if 25 March is within a week of Easter |
    {_ROME_NOW}; ealingmonks.org.uk
    The church's feast moves, and the quarter day does not.
St Joseph's Day | * | 1970- | note | Easter -8, if 19 March is in Holy Week |
    a Roman notice of 2006, in igneus/calendarium-romanum
Judica | * | 1970- | note | Easter -7 |
    the English Wikipedia on Passion Sunday
    Only as Passion Sunday, which some now call Palm Sunday.
Ascension Day | IT | 1977- | also | Easter +42 |
    it.cathopedia.org, on law 54 of 5 March 1977
Corpus Christi | IT | 1977- | also | Easter +63 |
    it.cathopedia.org, on law 54 of 5 March 1977
Ascension Day | PL | 2004- | also | Easter +42 |
    dorzeczy.pl; wgospodarce.pl; gosc.pl
Ascension Day | US | 1999- | note | Easter +42 |
    {_ENGLISH_BISHOPS}; romcal/romcal
    For most Catholics.
Holy Innocents' Day | * | -1969 | also | 28 July | innocent
    {_ROME_THEN}
    Only for one Innocent, the pope.

# Britain
Ascension Day | GB GB-ENG | 2006-2017 | note | Easter +42 |
    {_ENGLISH_BISHOPS}; the Catholic Herald
    For Catholics.
Corpus Christi | GB GB-ENG | 2006- | note | Easter +63 |
    liturgyoffice.uk; {_ENGLISH_BISHOPS}
    For Catholics.
Epiphany | GB GB-ENG | 2006- | note | Sunday on or after 2 January |
    peterowen.org.uk; the Common Worship Lectionary for 2020-21; {_ENGLISH_BISHOPS}
    A choice in Common Worship, and the Catholic rule until 2017.
Trinity Sunday | GB GB-ENG | 1998- | note | the Sundays after it end on or after 23 October |
    the Rules to Order the Christian Year; excitingholiness.org
    In Common Worship. The Prayer Book counts on to Advent.
Epiphany | GB GB-ENG | 1998- | note | its Sundays are counted from 6 January itself |
    churchtimes.co.uk; peterowen.org.uk; churchinwales.org.uk/lectionary
    In Common Worship. It matters when 6 January is a Sunday.
Whit Sunday | GB-SCT | 1693-1991 | also | 15 May | -pentecost
    yourscottisharchives.com; {_TERM_DAYS}
    The term day of leases, whatever its weekday.
Whit Sunday | GB-SCT | 1886- | also | 28 May | -pentecost
    {_TERM_DAYS}; heinrich-tischner.de
    The term day: at first only for removals in towns.
Martinmas | GB-SCT | 1886- | also | 28 November |
    {_TERM_DAYS}
    The term day, likewise.
Candlemas | GB-SCT | 1992- | also | 28 February |
    {_TERM_DAYS}
    The quarter day.
Lammas | GB-SCT | 1991- | also | 28 August |
    {_TERM_DAYS}
    The quarter day.
St Edmund's Day | GB GB-ENG | 1246- | also | 16 November | -king -martyr
    excitingholiness.org; the Columbia Encyclopedia; romcal/romcal
    Another saint, the archbishop.
St Cuthbert's Day | GB GB-ENG | - | note | 4 September |
    DDMAL/CantusDB; romcal/romcal
    His translation.

# Other places
St Anthony's Day | ES IT PT | 1232- | also | 13 June | -abbot
    holidays 0.111; DDMAL/CantusDB; romcal 3.0.0
    Another saint, Anthony of Padua. No source was seen for the first year.
St Anthony's Day | * | 1232- | note | 13 June |
    holidays 0.111; DDMAL/CantusDB; romcal 3.0.0
    Likewise. Elsewhere he needs the word Padua.
St George's Day | HU SK | - | also | 24 April |
    mki.gov.hu; szentlaszlokisvarda.hu; romcal/romcal
St George's Day | CZ | 1622- | note | 24 April |
    romcal/romcal; igneus/calendarium-romanum; tachovsky.denik.cz; venuta.webnode.cz
St George's Day | DE-BY | - | note | 24 April |
    {_ALDERSBACH}
St Margaret's Day, 13 July | DE-BY | - | note | 12 July |
    {_ALDERSBACH}
St Margaret's Day, 20 July | CH CH-LU CH-ZH | - | note | 15 July |
    villmergerkriege.ch; Staatsarchiv-Aargau/koenigsfelden-data
    In the diocese of Constance.
St Stephen's Day | HU | 1083- | also | 20 August | -martyr -boxing
    szentistvannap.hu; DDMAL/CantusDB; romcal/romcal
    Another saint, the king.
St Walpurga's Day | {_GERMANY} | - | note | 25 February |
    DDMAL/CantusDB; romcal/romcal
    Her main feast. The usual day is her translation.
Epiphany | {_GERMANY} | 2019- | note | the Sundays after it end on or after 27 January |
    stilkunst.de; fragen.evangelisch.de; daniel-gemeinde.de
    In the Protestant order.
Quasimodogeniti | * | -1650 | also | Easter -42 | white
    heinrich-tischner.de; katholisch.de; ashmodiel.blogspot.com
    Only as the German Weißer Sonntag. The last year is rough.
"""


class Move(NamedTuple):
    """A move is one row of the table: another day that a feast had in some places and years."""

    title: str
    places: tuple[str, ...]
    first_year: int | None
    last_year: int | None
    verdict: str
    day: str  # for `rule_of`, unless the row is only a note
    words: tuple[str, ...]
    sources: str
    remark: str = ""

    def holds_for(self, year: int, place: Reform, words: frozenset[str]) -> bool:
        """Return whether the row bears on a text that names the feast by these words."""
        if self.verdict == "note" or not {"*", place.code} & set(self.places):
            return False
        if not (self.first_year or year) <= year <= (self.last_year or year):
            return False
        barred = {word.removeprefix("-") for word in self.words if word.startswith("-")}
        needed = {word for word in self.words if not word.startswith("-")}
        return needed <= words and not barred & words


def _move(entry: str) -> Move:
    row, *sources_and_remark = entry.split("\n")
    title, places, years, verdict, day, words = map(str.strip, row.split("|"))
    first, last = (int(year) if year else None for year in years.split("-"))
    return Move(
        title,
        tuple(places.split()),
        first,
        last,
        verdict,
        day,
        tuple(words.split()),
        *sources_and_remark,
    )


def all_moves() -> list[Move]:
    entries: list[str] = []
    for line in _TABLE.splitlines():
        if line.startswith(" "):
            entries[-1] += f"\n{line.strip()}"
        elif "|" in line:
            entries.append(line)
    return [*map(_move, entries)]


@cache
def moves_of(title: str) -> list[Move]:
    return [move for move in all_moves() if move.title == title]
