"""Every form that is read. A row has a name, a pattern and an example, which a test reads.

    CAPITALS   a token of that kind: a word of `_languages/_words`, or a number or a separator
               of `_tokens`. So are the signs  -  --  .-  ..  /  .  ,  ;  (  )
    lowercase  any row of that name
    a|b  a?    one or the other; optional
    a+b        with nothing between them but brackets
    ~          a dash or a slash, if there is one
    day:SHORT  that token is the day: a field of `Written`. MONTH is short for month:MONTH, and
               so on. With wrong: the tokens are a slip that a correction replaces
    [era=BC]   sets a field. A [link] begins the next end, and [kind] and [doubt] are `When`'s
    [sure]     if the text holds together in this form, it is no chance: fits with fewer of these
               are dropped. [last_resort] is the opposite, and [sure_if_ymd] needs that order

Between any two parts of a pattern may stand the tokens of `PASSED_OVER`.
"""

from calendrics._languages._words import QUAKER_MONTHS

PASSED_OVER = {  # and the doubt that each gives, the strongest first
    "UNCERTAIN": "uncertain",
    "ABOUT": "about",
    "ESTIMATED": "estimated",
    "CALCULATED": "calculated",
    "INTERPRETED": "interpreted",
    "(": "interpreted",
    ")": "interpreted",
    "FILLER": None,
    "PLAIN": None,
}
# So may a dash that only joins a word to its date, as in pre-1700 and 19th-century.
JOINS_FORWARDS = {*"FILLER ABOUT BEFORE AFTER FROM UNTIL BETWEEN AND OR ERA CENTURY".split()}
JOINS_BACKWARDS = {*"FILLER ERA CENTURY C".split()}

FORMS = """
# A whole text
text        when                                                                1850
text        when ( [link=gloss] when ) [last_resort]                            M,DCC,XCV. [1795]
text        UNDATED ( when [doubt=interpreted]                                  n.d. [1850]

when        OPENER dates [kind=opener]                                          de: von 1700 bis 1710
when        EITHER? dates                                                       either 1731 or 1734
when        bound dates                                                         pre-1700
when        FILLER OR bound dates                                               in or before 1700
when        ABOUT OR bound dates [doubt=about]                                  c. or after 1700
when        bound OR FILLER dates                                               de: vor oder am 3. Mai 1750
when        dates -? last_bound                                                 1700 or later
when        BETWEEN dates [kind=between]                                        between 1700 and 1710
when        BETWEEN AFTER dates [kind=after]                                    BET AFT 1858 AND BEF 1871
when        dates -? ONWARDS [link=to] dates -? UP_TO [kind=from]               hu: 1850-től 1860-ig
when        one_date ONE_DASH [kind=from] [open]                                1869-
when        one_date ONE_DASH QUERY|PRESENT [kind=from] [open] [sure]           1850-?
when        QUERY ONE_DASH one_date [kind=to] [open]                            ?-1700
when        year bound day_month|month [year_first]                             da: 1388, efter 1. maj
when        year BETWEEN day_month link day_month [kind=between]                da: 1388, mellem 1. maj og 3. juni

bound       SOON? BEFORE [kind=before]                                          shortly before 1700
bound       SOON? AFTER [kind=after]                                            after 1700
bound       FROM [kind=from]                                                    from 1514
bound       UNTIL [kind=to]                                                     until 1547
last_bound  OR|AND SOON? EARLIER|BEFORE [kind=before]                           1700 or earlier
last_bound  OR|AND SOON? LATER|AFTER [kind=after]                               1700 or soon after
last_bound  THERETOFORE [kind=before]                                           hu: 1850 előtt
last_bound  THEREAFTER [kind=after]                                             fi: vuoden 1850 jälkeen
last_bound  ONWARDS [kind=from]                                                 1850 onwards
last_bound  UP_TO [kind=to]                                                     hu: 1860-ig
last_bound  IN_BETWEEN [kind=between]                                           hu: 1850 és 1860 között

# Lists and ranges
dates       opening? dated|range closing? more?                                 1700
more        word_link dates                                                     1700-05 or 1715-20
more        ,|; [link=comma] [last_resort] dates                                1962-1967, 1963
one_date    opening? dated closing?                                             14 Oct 1066-

range       dated|years link dated|years                                        1700 - May 1710
range       years                                                               1979-80
range       year_last to ending:SHORT|YYY [takes=previous] [short]              1181 or 82
range       iso_month [sure] WIDE_DASH|/ [link=dash] dated                      1700-03/1700-05
range       undated [takes=next] link monthly                                   March to May 1700
range       monthly link undated [takes=previous]                               1965 Apr. - June
range       day [takes=next] link day_first                                     1-3 July 1035
range       day [takes=next] ,|/ [link=and] day [takes=next] link day_first     1, 2 and 3 July 1035
range       month_day [takes=next] link day_and_year                            July 1-3, 1035
range       day_last link day [takes=previous]                                  1035 July 1-3
range       year day [takes=next] link day_month [takes=previous]               da: 1388. 1.-3. maj
range       figures [takes=next] link in_figures                                25.08.-13.09.1807
range       one:SHORT+TIGHT_SLASH+other:SHORT [takes=next] to in_figures        25/8-13/9 1807
range       month:TWELFTH [takes=next] to month:TWELFTH+/|.+YYYY                03-05/1944
range       iso_month+/+[link=dash]+month:MM [takes=previous] [figures]         2006-07/08
range       iso_month+-+day:DD+/+[link=dash]+month:MM+-+day:DD [takes=previous]  2008-02-15/03-14
range       month [takes=next] link month [takes=next] link month ~ year        Jan-Feb-Mar 1880
range       year:NUMBER to era_year                                             66-70 AD
range       month year:SHORT link month era_year                                March 44 - June 43 BC
range       YEAR+CROSS+[link=dash]+short_year|year                              1123x25
range       YEAR DASH word_link decade                                          da: 1300- eller 1400-tallet
range       nth [unit=century] link century                                     12th-14th century
range       CENTURY|CAPITAL_C nth [unit=century] link nth [unit=century]        es: siglos XV-XVI
range       saeculum link year:ROMAN [unit=century]                             s. xiv/xv
range       republican_year link year:ROMAN [calendar=republican]               an II-VIII
years       YEAR+TIGHT_DASH+[link=dash]+short_year                              1700-05 - 1715-20
range       YYYY+EN_DASH+[link=dash]+ending:DD [takes=previous] [may_turn]      1898–02
short_year  ending:SHORT [takes=previous]                                       1700-5
day_and_year day closing? year [takes=previous]                                 July 1-3, 1035

link        to                                                                  1700-1710
link        closing? / [link=dash] opening?                                     14/15 Oct 1066
to          closing? word_link|sign_link opening?                               late 1850s - early 1860s
word_link   TO [link=to]                                                        1700 to 1710
word_link   OR [link=or]                                                        1700 or 1710
word_link   AND [link=and]                                                      1700 and 1710
word_link   AND|TO|DASH? BEFORE [link=before]                                   after 1858, before 1871
sign_link   DASH|MINUS|TIMES [link=dash]                                        1539 × 1542
sign_link   SPACED_EN_DASH [link=dash] [sure]                                   1574 June – 13-May, 1604

# What stands before or after one date
opening     WEEKDAY|ERA|portion ~ opening?                                      Saturday 14 October 1066
opening     heading:MARK ~ opening?                                             JULIAN 1700
closing     ~ WEEKDAY|ERA|MARK|EASTER|portion closing?                          1 July 1690 O.S.
portion     vague                                                               early 1850s
portion     vague -? TO|OR|AND? ~ vague|fraction                                early to late 1850s
portion     fraction                                                            15th century, second half
portion     fraction TO|OR|AND? ~ fraction|vague                                first half or third quarter of 1850
portion     share TO|OR|AND|DASH|/ fraction                                     second or third quarter of 1850
portion     Q+share:TWELFTH [quarters]                                          Q2 1880
vague       VAGUE [vague]                                                       late 1850
vague       EARLIER|LATER+SPACE [vague]                                         later 3rd century
vague       NTH|LAST|VAGUE STRETCH [vague]                                      last years of the 15th century
fraction    share SHARES [sure]                                                 first half of 1838
share       share:NTH|LAST|ROMAN_MONTH                                          last quarter of 1838
share       share:TWELFTH ordinal?                                              2nd half of 1838

# One day, month or year
dated       monthly|yearly                                                      1700
dated       double [sure]                                                       1/11 July 1690
dated       wrong:monthly|yearly correction monthly                             1957 [i.e. May 1958]
monthly     day_first|month_first|day_last|year_first                           14 October 1066
monthly     WEEKDAY day+-+month+-+year [sure]                                   es: mar 12-mar-1700
year_last   day_first|month_first|yearly                                        May 1700-05

day_first   day_month closing? ~ last_year                                      14-OCT-1066
day_first   in_figures                                                          14.10.1066
day_first   day ~ republican_month ~ year:SHORT|ROMAN [calendar=republican]     18 brumaire 8
in_figures  one:SHORT|BLANK ordinal? gap other:SHORT|BLANK ~ last_year          18/5-1894
in_figures  one:SHORT|BLANK DASH other:SHORT|BLANK DASH? last_year              12-12-1642
in_figures  DEN in_figures                                                      da: d. 18/5 1894
in_figures  one:SHORT+.+other:SHORT+.-+negative [sure]                          15.03.-0043
month_first month_day closing? ~ last_year                                      October 14th, 1066
month_first month day:SHORT+TIGHT_SLASH+year [sure] [sure]                      March 5/12 AD
month_first month|season ~ year|dashed_year                                     Feb 1922
month_first month:SHORT+-|/|.+YYYY [figures]                                    02/1922
month_first month:SHORT+-|/|.+digits:DIGITS+digits:DIGITS [figures]             02/[19]22
month_first month SHARES year [names_quarter]                                   Mar Qtr 1880
month_first republican_month ~ year:ROMAN [calendar=republican]                 brumaire VIII
day_last    any_year ~ month_day [year_first]                                   1066 Oct 14
day_last    any_year ~ month:ROMAN_MONTH ~ day:SHORT [year_first] [numeral]     1818.X.25
day_last    any_year DASH|PLAIN|FILLER month:SHORT DASH|PLAIN|FILLER last_figure  1066-10-14
day_last    iso_year+-+month:BLANK+-+last_figure                                1850-xx-xx
day_last    any_year / month:SHORT / last_figure                                1066/10/14
day_last    YEAR PLAIN DEN? one:SHORT / other:SHORT [year_first]                1780 18/5
last_figure day:SHORT|BLANK ordinal? [year_first] [figures] [sure] [sure_if_ymd]  1700-05-??
year_first  any_year day_month [year_first]                                     1487, 13 September
year_first  year ~ vague? month|season [year_first]                             1938 June
year_first  year MENSE month [year_first] [sure]                                anno MCC vicesimo quarto, mense augusto
year_first  iso_year+-|TIGHT_SLASH+month:MM [figures] [sure_if_ymd]             1922-02
year_first  iso_year+-|TIGHT_SLASH+month:TWELFTH [figures]                      1929-2
year_first  iso_year+.+month:MM [figures]                                       1922.02
monthly     REPUBLICAN day:SHORT? republican_month? AN? year:NUMBER [calendar=republican]  FRENCH_R 18 BRUM 8
monthly     HEBREW day:SHORT? month:HEBREW_MONTH? year:NUMBER [calendar=hebrew]  HEBREW 1 TSH 5500

yearly      year|century|decade                                                 1910
yearly      thousands:NUMBER+COMMA|.+year:YYY ERA [sure]                        10,000 BC
century     nth CENTURY [unit=century]                                          19th century
century     nth C [unit=century] [abridged] [sure]                              19th c.
century     CENTURY nth [unit=century]                                          es: siglo XVI
century     CAPITAL_C+nth [unit=century] [sure]                                 C19
century     saeculum                                                            s. xiv
saeculum    SAECULUM year:ROMAN [unit=century] numbered_share?                  S. XIV
numbered_share share:TWELFTH|RAISED                                             s. XV2
numbered_share share:TWELFTH / shares:TWELFTH [sure]                            s. xii 3/4
nth         year:SHORT ordinal?                                                 19th century
nth         year:ROMAN|NTH ordinal?                                             XIX century
decade      year:YEAR -? DECADE [unit=decade]                                   1850s
decade      year:SHORT+DECADE ERA [unit=decade]                                 30s BC
decade      THE_YEARS year:YYYY [unit=decade]                                   it: anni 1850
range       decade link short_decade                                            1850s-60s
range       YEAR to short_decade                                                sv: 1850-60-talet
short_decade ending:SHORT -? DECADE [takes=previous] [unit=decade] [sure]       1850s-60s

# Both labels of one day
double      day|day_month / [link=double] opening? day_first                    1/11 July 1690
double      day_month|whole_day closing? / [link=double] opening? whole_day     25 Dec 1642/4 Jan 1643
double      month_day / [link=double] day closing? ~ year                       July 1/11, 1690
double      month_day|figures closing? / [link=double] opening? whole_day       Feb 22/Mar 4, 1677
double      whole_day closing? / [link=double] opening? day_month|month_day     4 Jan 1643/25 Dec
double      day / [link=double] day first_month:MONTH / month year              23/6 November/December 1907
double      label ( [link=double] label ) label_ending?                         25 October (7 November) 1917
double      day:SHORT ( [link=double] one:SHORT ) gap other:SHORT ~ year        13(23).07.1690
label       opening? day|day_month|month_day|figures|whole_day closing?         11 July [O.S. 1 July] 1690
label_ending ~ month? closing? ~ year                                           1 (11) July 1690
whole_day   day_first                                                           1 July 1690 (11 July 1690)
whole_day   month_day closing? ~ last_year                                      July 1, 1690 (July 11, 1690)

# The fields
undated     day_month|month_day|month|season                                    3 May - 5 June 1700
day_month   day ~ month                                                         14 October 1066
day_month   day WEEKDAY month [may_count]                                       14th, Saturday, October 1066
day_month   day:SHORT ordinal? ~ month:ROMAN_MONTH                              14.X.1066
day_month   day:UNSURE_DAY ~ latin_month [sure]                                 xx Junii 1700
day_month   FILLER day:UNSURE_DAY ~ month [sure]                                the xx June 1700
day_month   day:UNSURE_DAY FILLER month [sure]                                  xx of June 1700
day_month   UNKNOWN ~ month                                                     xx June 1700
month_day   month ~ day                                                         October 14, 1066
month_day   latin_month ~ day:UNSURE_DAY [sure]                                 Junii xx, 1700
month_day   month FILLER day:UNSURE_DAY [sure]                                  June the xx, 1700
month_day   month ~ UNKNOWN                                                     June xx, 1700
figures     one:SHORT+STOP+other:SHORT                                          25.08.-13.09.1807

day         day:SHORT|ROMAN_DAY ordinal?                                        14th October 1066
day         day:SHORT|ROMAN_DAY+ending                                          17ma Xbris 1770
day         day:UNSURE_DAY+ordinal|ending [sure]                                xxº June 1700
day         day:NTH|MASCULINE|FEMININE                                          the twenty-first of May 1700
day         day_parts:MASCULINE+SPACE+day_parts:MASCULINE                       vicesimo primo Maii 1700
day         day_parts:FEMININE+SPACE+day_parts:FEMININE                         decima septima Maii 1700
day         day_digits:DIGITS+day_digits:DIGITS                                 1[2] May 1700
day         DEN day                                                             sv: d. 6 Nov. 1632
day         wrong:SHORT ordinal? correction day                                 3 [i.e. 4] May 1957
ordinal     ORDINAL                                                             14th October 1066
ordinal     TIGHT_DASH+ORDINAL|FILLER [sure]                                    ru: 25-го октября 1917
ending      .?+ENDING                                                           17ma Xbris 1770
gap         PLAIN|FILLER|/|..                                                   14 10 1066

month       MONTH|latin_month|republican_month                                  October 1066
month       wrong:MONTH correction month                                        May [i.e. June] 1957
latin_month month:LATIN_MONTH                                                   3 Ianuarii 1700
latin_month month_from_march:SHORT|ROMAN_MONTH BER                              13 7ber 1700
republican_month month:REPUBLICAN_MONTH [republican_month]                      brumaire an 8
season      SEASON                                                              Spring 1948

last_year   any_year|dashed_year                                                4 Mar 1486-1487
any_year    year                                                                14 October 1066
any_year    year:LONG second_year?                                              14 October 10660
any_year    MINUS+negative                                                      15 March -430
dashed_year YEAR+TIGHT_DASH+second:DIGITS [dashed] [sure]                       4 Mar 1486-7
year        plain_year|era_year|republican_year                                 1066
year        wrong:plain_year correction year [corrected]                        1957 [i.e. 1958]
plain_year  YEAR second_year?+ending|year_ending?                               1731/2
plain_year  MINUS+year:REMOTE [sign=-1] second_year?                            -0308
plain_year  year:PLUS_YEAR [sign=1]                                             +43831
plain_year  digits:DIGITS+digits:DIGITS+digits:DIGITS? second_year? [sure]      19 Nov [18]20
plain_year  thousands                                                           es: enero de 1.936
plain_year  stem:STEM                                                           17??
plain_year  year:ROMAN_YEAR|HUNDREDTH+ending?                                   MCMX
plain_year  ANNO year:ROMAN_HUNDREDS+ending?                                    anno MD
plain_year  year_parts:MILLE+PLAIN?+year_parts:ROMAN                            M.DCC
plain_year  year_parts:MILLE+ending?+part+part+parts?                           M,DCC,XCV
plain_year  year_parts:MILLE+ending+part                                        Mº Dº
plain_year  year_parts:MILLE+SPACE+year_parts:MASCULINE|HUNDREDTH+parts?        MCC vicesimo
plain_year  year_parts:HUNDREDTH+part+parts?                                    millesimo CCº
parts       part+parts?                                                         M.D.CC.XC
part        PLAIN?+year_parts:NUMERAL+ending?                                   M.DCC.L
part        SPACE+year_parts:MASCULINE|HUNDREDTH                                Mº CCº vicesimo
thousands   thousands:TWELFTH+.+year:YYY [sure]                                 1.936
era_year    era_number second_year? ERA year_ending?                            44 BC
era_year    ERA era_number second_year? year_ending?                            AD 66
era_number  year:NUMBER|ROMAN                                                   XLIV BC
republican_year AN year:SHORT|ROMAN ordinal? OF_THE_REPUBLIC? [calendar=republican]  an VIII
iso_month   iso_year+-+month:MM [figures]                                       2006-07/08
iso_year    YYYY                                                                1922-02
iso_year    MINUS+year:YYYY|LONG [sign=-1]                                      -1700-03
iso_year    year:PLUS_YEAR [sign=1]                                             +12345-03
negative    year:NUMBER [sign=-1]                                               15 March -430
second_year /+second:DIGITS [sure]                                              1731/2
year_ending -+FILLER [sure]                                                     hu: 1850-ben
correction  THAT_IS [doubt=interpreted]                                         1957 [i.e. 1958]

# Mistakes that would fit a form above
text        SHORT|MONTH+-+SHORT|MONTH MINUS|-- NUMBER [problem=sign_or_dash] [sure]  15-Mar--0043
day         weekday:DOMINICA+SPACE+day:FEMININE [may_count] [sure]              Dominica secunda Maii 1708
"""

# Known mistakes, which are tried only when no form fits.
MISTAKES = """
dated       SHORT ordinal? ~ SHORT ENDING ~ NUMBER [problem=quaker]             7. 12 mo. 1661
dated       SHORT ENDING ~ SHORT|ROMAN ENDING? ~ NUMBER [problem=quaker]        25da 12mo 1720
dated       MASCULINE|FEMININE|NTH|SHORT MENSIS? MASCULINE|NTH|SHORT MENSIS? YEAR [problem=quaker]  first second 1720
dated       day_month|month_day|month ~ SHORT? [problem=no_year]                14-Oct-66
dated       day_month? ANNO ROMAN [problem=no_year]                             3 Maii anno lxvi
range       year to SHORT ordinal [problem=no_later_year]                       1700 to the 3rd
dates       SHORT DECADE? [problem=no_year]                                     66
dates       SHORT ~ SHORT ~ SHORT? [problem=no_year]                            14/10/66
dated       SHORT ~ year [problem=no_month]                                     12 1700
dated       ROMAN ~ SHORT|ROMAN? ~ year [problem=roman_month]                   X.14.1066
dated       day_month|month_day YEAR ORDINAL [problem=ordinal_year]             14 Oct 1066th
dated       month? LONG [problem=day_number]                                    43831
dated       month? MINUS+YEAR [problem=signed_year]                             -1700
dated       MINUS+SHORT ~ month|SHORT ~ YEAR [problem=signed_day]               -14 Oct 1066
dated       UNDATED [problem=undated]                                           1986, undated
word_link   OR|TO|DASH|AND AFTER|FROM|BETWEEN [problem=own_bound] [link=to]     1700 to after 1710
word_link   DASH TO|OR|AND [problem=open] [link=to]                             1700 - to 1710
word_link   OR BEFORE [problem=own_bound] [link=to]                             1700 or before 1710
when        bound bound dates [problem=two_bounds]                              before after 1700
when        DASH|..|/ dates [problem=open]                                      - 14 Oct 1066
when        dates DASH|..|/ [problem=open]                                      1700..
"""

NO_CENTURY = (
    "a year of one or two digits has no century, and none is guessed: "
    "write it in full, or as AD 66 or 0066 if that is what it means"
)
OPEN_END = "it may have an open end: write 'before', 'after', 'from' or 'to' if that is meant"
OWN_BOUND = "the second end has its own 'before', 'after' or the like: write 'between' two dates"
PROBLEMS = {
    "quaker": QUAKER_MONTHS,
    "no_year": f"it has no year, or {NO_CENTURY}",
    "no_month": "it has a day and no month",
    "no_later_year": "its last number is no later year or day: write that end in full",
    "roman_month": "a Roman numeral is the month only between a day and a year",
    "ordinal_year": "the year is written like a day",
    "day_number": "it may be a day number: above 9999 a year needs a sign or an era",
    "signed_year": "it may be an open range: write 'before', or the year with BC",
    "signed_day": "only the year can have a sign",
    "sign_or_dash": "the dash before the year may be a sign or a separator: "
    "write AD or BC (-43 is 44 BC)",
    "undated": "all or some of it has no date",
    "own_bound": OWN_BOUND,
    "two_bounds": "a second bound belongs before a second date, not inside a date",
    "open": OPEN_END,
}
