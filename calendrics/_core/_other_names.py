"""What each place is also called: in English, in its own languages, and in the past.

Model-compiled. Letter case, accents, full stops and a leading "the" never matter. A city is here
only if it had its own switch or its own start of the year. A name is left out if it may be two
places of the table.
"""

_TABLE = """\
AL           | Shqipëria, Shqipëri
AM           | Հայաստան, Hayastan
AT           | Österreich, Oesterreich
AT-2         | Kärnten, Kaernten, Koroška
AT-6         | Steiermark
AT-7         | Tirol
AZ           | Azərbaycan
BE           | België, Belgique, Belgien, Spanish Netherlands, Austrian Netherlands
BE-WLG       | Luik, Lüttich
BG           | България, Balgariya
CA-QC        | New France, Nouvelle-France
CH           | Schweiz, Suisse, Svizzera, Svizra, Helvetia
CH-BE        | Berne
CH-GE        | Genève, Genf
CH-LU        | Luzern
CH-VS        | Wallis
CH-ZH        | Zuerich
CZ           | Bohemia, Czech Republic, Česko, Česká republika, Čechy, Böhmen, Boehmen
DE           | Deutschland, Teutschland
DE-BY        | Bayern, Baiern
DK           | Danmark, Dannemark
EE           | Eesti, Estland
ES           | España, Espanya, Castile, Castilla, Aragón
FI           | Suomi
FO           | Faroes, Faeroes, Faeroe Islands, Føroyar, Færøerne
GB           | Britain, Great Britain, UK, Wales, Cymru, England and Wales, Northern Ireland
GE           | საქართველო, Sakartvelo
GR           | Ελλάδα, Ελλάς, Ellada, Hellas
HU           | Magyarország, Ungarn, Hungaria
IE           | Éire, Republic of Ireland
IS           | Ísland
IT           | Italia, Papal States, Venice, Venezia, Florence, Firenze
LU           | Lëtzebuerg, Luxemburg
LV           | Latvija, Lettland
MD           | Bessarabia, Basarabia
ME           | Crna Gora, Црна Гора
MK           | Северна Македонија, Severna Makedonija
MX           | New Spain, Nueva España, Méjico
NL           | Nederland, Dutch Republic, United Provinces
NL-FR        | Fryslân, Vriesland
NL-GE        | Guelders, Gelre
NL-NB        | Noord-Brabant
NL-NH        | Noord-Holland
NL-ZH        | Holland, Zuid-Holland
NO           | Norge, Noreg
PL           | Polska
RO           | Rumania, Roumania, Wallachia, Țara Românească
RS           | Србија, Srbija, Servia
RU           | Russian Federation, Russian Empire, Soviet Union, USSR, Muscovy
RU           | Россия, Россія, Rossiya, Российская империя, СССР
SE           | Sverige, Swerige, Sverge
SI           | Slovenija, Carniola, Kranjska, Krain
SK           | Slovak Republic, Slovensko
TR           | Türkiye, Ottoman Empire
UA           | Україна, Ukraina, Ukrayina
US           | USA, United States of America
YU           | Jugoslavija, Југославија
cologne      | Köln, Koeln, Cöln, Kurköln
hanover      | Hannover, Kurhannover
hesse        | Hessen
lorraine     | Lothringen
mainz        | Mayence, Kurmainz
moravia      | Morava, Mähren, Maehren
munster      | Muenster
prussia      | Preußen, Prusy Książęce
saxony       | Sachsen, Kursachsen
silesia      | Schlesien, Śląsk, Slezsko
strasbourg   | Strasburg, Strassburg
transylvania | Transilvania, Ardeal, Erdély, Siebenbürgen, Siebenbuergen
trier        | Treves, Kurtrier
wurttemberg  | Wuerttemberg, Wurtemberg, Wirtemberg
wurzburg     | Wuerzburg
"""
OTHER_NAMES = {
    name: code.strip()
    for code, names in (row.split(" | ") for row in _TABLE.splitlines())
    for name in names.split(", ")
}
