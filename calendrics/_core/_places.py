"""When each place left the Julian calendar.

The table is model-compiled from FreeBSD's ncal, NetBSD's cal, the tz database, Time4J, Perl's
DateTime::Calendar::Christian, Wikipedia and national sources, several of which share an origin.
The confidence column is model-labelled.
"""

# code | name | first Gregorian day | confidence | note
_TABLE = """\
AL           | Albania         | 1912-11-28 | disputed         | Catholics changed in 1583; for the state, other sources say only December 1912 or just after independence. ncal has 1912-11-30 as the last Julian day.
AM           | Armenia         | 1918-05-01 | one source       | By a law of the Transcaucasian federation.
AT           | Austria         | 1584-01-17 | varies by region | Changed by province. The legal first Gregorian day in Lower and Upper Austria was 1583-10-15, poorly obeyed until January 1584. ncal has 1583-10-05 as the last Julian day.
AT-2         | Carinthia       | 1583-12-25 | firm             |
AT-5         | Salzburg        | 1583-10-16 | disputed         | The archbishop may have changed as early as February 1583.
AT-6         | Styria          | 1583-12-25 | disputed         | Ordered for October 1583, but the estates resisted.
AT-7         | Tyrol           | 1583-10-16 | disputed         | October 1583 is well attested, but the first Gregorian day is also given as the 15th.
AU           | Australia       | 1752-09-14 | one source       | Nominal: the British date, before British settlement.
AZ           | Azerbaijan      | 1918-05-01 | one source       | By a law of the Transcaucasian federation, which did not control Baku.
BE           | Belgium         | 1583-01-01 | varies by region | Provinces had their last Julian day on 14, 20 or 21 December 1582. ncal has the 14th as the last Julian day.
BE-WLG       | Liege           | 1583-02-21 | firm             | The prince-bishopric.
BG           | Bulgaria        | 1916-04-14 | firm             |
CA           | Canada          | 1752-09-14 | varies by region | British parts. For New France use CA-QC.
CA-QC        | Quebec          | 1582-12-20 | one source       | Nominal: the date of France.
CH           | Switzerland     | 1584-01-22 | varies by region | Catholic cantons. The main Protestant ones changed in 1701 (CH-ZH). ncal has the day of Valais (CH-VS).
CH-BE        | Bern            | 1701-01-12 | firm             |
CH-GE        | Geneva          | 1701-01-12 | firm             |
CH-LU        | Lucerne         | 1584-01-22 | firm             |
CH-VS        | Valais          | 1655-03-11 | one source       | Lower Valais is said to have changed about 1623.
CH-ZH        | Zurich          | 1701-01-12 | firm             |
CZ           | Czechia         | 1584-01-17 | firm             | Bohemia. Moravia changed later that year.
DE           | Germany         | 1700-03-01 | varies by region | Protestant states. Most Catholic ones changed in 1583-85. Easter was astronomical until 1775.
DE-BY        | Bavaria         | 1583-10-16 | disputed         | The duchy, whose duke had told the emperor that he would change in February 1583. Not the whole modern state: Nuremberg changed in 1700.
DK           | Denmark         | 1700-03-01 | firm             | Easter 1724 is unsettled: it may have been kept on 9 April, as in Protestant Germany.
EE           | Estonia         | 1918-02-14 | firm             | The mainland, with Russia; the western islands changed in autumn 1917.
ES           | Spain           | 1582-10-15 | firm             |
FI           | Finland         | 1753-03-01 | firm             | Shared the Swedish calendar of 1700-1712.
FO           | Faroe Islands   | 1700-11-28 | firm             |
FR           | France          | 1582-12-20 | firm             | Alsace and Lorraine differ. The Republican calendar of 1793-1805 is not modelled.
GB           | United Kingdom  | 1752-09-14 | firm             |
GB-ENG       | England         | 1752-09-14 | firm             | The legal year began on 25 March through 1751.
GB-SCT       | Scotland        | 1752-09-14 | firm             | The year began on 1 January from 1600.
GE           | Georgia         | 1918-05-01 | firm             | By a law of the Transcaucasian federation.
GR           | Greece          | 1923-03-01 | firm             | The civil date. ncal has the Church of Greece's last Julian day, 1924-03-09.
HU           | Hungary         | 1587-11-01 | firm             | The legal date. The last Julian day is also given as 1584-01-22.
IE           | Ireland         | 1752-09-14 | firm             |
IS           | Iceland         | 1700-11-28 | firm             |
IT           | Italy           | 1582-10-15 | firm             | Most states, Venice and Florence among them. Some lists give 1750 for Florence, which is when it moved its New Year to January.
LU           | Luxembourg      | 1582-12-25 | disputed         | The first Gregorian day is also given as 31 December 1582 or 1 January 1583.
LV           | Latvia          | 1918-02-15 | disputed         | German-held areas changed earlier, and the country was uniform only in 1919. The first Gregorian day is also given as 1918-02-14.
MD           | Moldova         | 1919-04-14 | firm             | Bessarabia, with Romania; this does not cover the land east of the Dniester.
ME           | Montenegro      | 1919-01-28 | firm             |
MK           | North Macedonia | 1919-01-28 | firm             | By the statute of the Kingdom of Serbs, Croats and Slovenes, as in Serbia.
MX           | Mexico          | 1583-10-15 | one source       | New Spain changed a year after Spain.
NL           | Netherlands     | 1582-12-25 | varies by region | The States General date, which holds for Zeeland and Brabant. Holland followed in 1583, the other provinces in 1700-01.
NL-DR        | Drenthe         | 1701-05-12 | firm             |
NL-FR        | Friesland       | 1701-01-12 | firm             |
NL-GE        | Gelderland      | 1700-07-12 | firm             |
NL-GR        | Groningen       | 1701-01-12 | firm             | The city was also Gregorian from 1583 to 1594, which is not modelled.
NL-NB        | North Brabant   | 1582-12-25 | firm             |
NL-NH        | North Holland   | 1583-01-12 | firm             | After Dutch sources. The tz database has 1582-12-21 as the last Julian day.
NL-OV        | Overijssel      | 1700-12-12 | firm             |
NL-UT        | Utrecht         | 1700-12-12 | firm             |
NL-ZE        | Zeeland         | 1582-12-25 | firm             |
NL-ZH        | South Holland   | 1583-01-12 | firm             | After Dutch sources. The tz database has 1582-12-21 as the last Julian day.
NO           | Norway          | 1700-03-01 | firm             | Easter 1724 is unsettled: it may have been kept on 9 April, as in Protestant Germany.
PL           | Poland          | 1582-10-15 | firm             | Catholic Poland. Silesia and Prussia differ.
PT           | Portugal        | 1582-10-15 | firm             |
RO           | Romania         | 1919-04-14 | firm             | Transylvania and Bukovina were Gregorian already.
RS           | Serbia          | 1919-01-28 | firm             | Vojvodina was Gregorian already.
RU           | Russia          | 1918-02-14 | firm             |
SE           | Sweden          | 1753-03-01 | firm             | One day ahead of Julian from 1700-03-01 to 1712-02-30.
SI           | Slovenia        | 1583-12-25 | one source       | Carniola and Styria were ordered to change in October 1583 but did so late. ncal has 1919-03-04 as the last Julian day.
SK           | Slovakia        | 1587-11-01 | firm             | The legal date of the Kingdom of Hungary; some lists give February 1584.
TR           | Turkey          | 1917-03-01 | firm             | By statute; the Rumi calendar had Julian days but its own year count, and AD years came in 1926. ncal has 1926-12-18 as the last Julian day.
UA           | Ukraine         | 1918-03-01 | varies by region | The People's Republic. Bolshevik-held areas changed with Russia.
US           | United States   | 1752-09-14 | firm             | British colonies. French and Spanish ones were Gregorian already.
YU           | Yugoslavia      | 1919-01-28 | firm             | The formerly Julian parts, by statute. ncal has 1919-03-04 as the last Julian day.
augsburg     | Augsburg        | 1583-02-24 | one source       | The prince-bishopric; in the city the change was contested into 1584.
brandenburg  | Brandenburg     | 1700-03-01 | firm             | The electorate; the Duchy of Prussia had changed in 1612.
cologne      | Cologne         | 1583-11-14 | disputed         | The first Gregorian day is also given as 13 November.
hanover      | Hanover         | 1700-03-01 | firm             | The electorate, with the other Protestant states; Osnabrück and Hildesheim changed earlier.
hesse        | Hesse           | 1700-03-01 | firm             | The Protestant landgraviates, not the whole modern state.
lorraine     | Lorraine        | 1582-12-20 | firm             | The duchy, by its own ordinance, on the same day as France.
mainz        | Mainz           | 1583-11-22 | firm             | The electorate.
moravia      | Moravia         | 1584-10-14 | firm             | Nine months after Bohemia, because the Moravian diet at first refused.
munster      | Münster         | 1583-11-28 | one source       | The prince-bishopric in Westphalia.
prussia      | Prussia         | 1612-09-02 | firm             | The duchy only; many lists give 1610, but its ruler promised the change only in 1611. Easter 1724 and 1744 are unsettled: each may have been kept a week early, as in Protestant Germany.
saxony       | Saxony          | 1700-03-01 | firm             | The electorate, except Lusatia, which was Gregorian from 1584.
silesia      | Silesia         | 1584-01-23 | varies by region | Its towns changed between mid-January and early February 1584.
strasbourg   | Strasbourg      | 1682-02-16 | firm             | The city.
transylvania | Transylvania    | 1590-12-25 | firm             |
trier        | Trier           | 1583-10-15 | one source       | The electorate.
wurttemberg  | Württemberg     | 1700-03-01 | firm             | The duchy, with the other Protestant states of the Empire.
wurzburg     | Würzburg        | 1583-11-15 | one source       | The prince-bishopric.
"""
PLACES = [[cell.strip() for cell in row.split("|")] for row in _TABLE.splitlines()]

# What each confidence adds to the front of a note.
CAUTIONS = {
    "firm": "",
    "one source": "Rests on one source.",
    "varies by region": "Varies by region.",
    "disputed": "The date is disputed.",
}

KEPT_SWEDISH_CALENDAR = ("FI", "SE")
NAMED_WITH_ARTICLE = ("Faroe Islands", "Netherlands", "United Kingdom", "United States")

# Places that one switch from the Julian calendar cannot describe: code, name, reason.
ABSENT = (
    ("CN", "China", "its calendar was lunisolar, not Julian, before 1912-01-01"),
    ("JP", "Japan", "its calendar was lunisolar, not Julian, before 1873-01-01"),
    ("LT", "Lithuania", "it changed calendar three times, and sources disagree on when"),
    ("US-AK", "Alaska", "the date line moved with its switch, which gave it two Fridays in a row"),
)
ABSENT_NAMES = {"CN": ("中国", "中國"), "JP": ("日本", "Nippon"), "LT": ("Lietuva",)}
