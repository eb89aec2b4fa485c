"""The grammar: every form of date that is parsed, as rules.

A rule has a name, a pattern, and an example with its answer. A pattern is made of:

    CAPITALS   a token of that kind, and so is a sign such as  -  /  (  `_kinds` explains each
    lowercase  any rule of that name. A whole text must match a rule named "text"
    a|b  a?    one or the other; optional
    a+b        with nothing between them but brackets
    ~          a dash, a slash or dots, if there are any
    day:SHORT  the token is captured as the day: `_captures` explains each field. MONTH is short for
               month:MONTH, and so on. wrong: captures nothing, as a correction replaces its tokens
    [vague]    a note that is captured with the date, as is [unit=century]. A [link] begins the next
               date of a range or a list
    [kind=to]  sets the kind of the `When`, and [doubt] its doubt
    [problem]  refuses the text, with that one of `PROBLEMS`

The rules with [lacks_century] or [lacks_year] are tried only if the caller gave `within`, and the
text has no parse without them.

A parse is one way in which the rules match a whole text. The answer covers every parse, so a rule
that matches by chance widens it. Four notes rank the parses. A parse counts only if the text's
numbers rule out all the parses that rank higher:

    [sure]         a step up. The line below the rule names the rival that it beats, which must be
                   a meaning that nobody would intend
    [sure_if_ymd]  two steps up, if the caller gave that order
    [last_resort]  a step down
    [far_fetched]  two steps down

Between any two parts of a pattern may stand the doubts, brackets, fillers and spaces of `_passing`.

An example's answer is what `str` gives under Britain's reform. Work it out from the text: the tests
hold the parser to it. An example may begin with options:

    de: or dmy:          a locale or an order
    England: or easter:  that start of the year
    within: or diary:    the years 1880 to 1979, or 1662 alone
"""

RULES = """
# A whole text
text         when                                                               1850 => 1850
text         open_ended                                                         1869- => from 1869
text         glossed                                                            M,DCC,XCV. [1795] => 1795
text         BULK when [doubt=uncertain]                                        bulk 1922-1939 => possibly between 1922 and 1939
text         bound? year_month_day marker:SWEDISH                               1712-02-30 (swedish) => 30 February 1712
text         UNDATED beside when|glossed|open_ended [doubt=uncertain] [last_resort]  undated, 1938 => possibly 1938
text         glossed|open_ended and_undated                                     1850 [c. 1850], undated => possibly 1850
text         UNDATED ( when|open_ended [doubt=interpreted]                      n.d. [1850] => interpreted 1850
text         bound? opening? no_year closing? [lacks_year]                      diary: Friday 13 June => 13 June 1662
text         DATUM when                                                         Datum anno domini MCCCL => 1350
text         DATUM opening? no_year closing? [lacks_year]                       diary: Datum 13 Junii => 13 June 1662
text         no_years closing? [last_resort]                                    diary: 3-5 May => between 3 May 1662 and 5 May 1662
text         FROM|OPENER no_years closing? [kind=from] [last_resort]              diary: from 3 May to Whitsunday => from 3 May 1662 to 18 May 1662
text         BETWEEN no_years closing? [kind=between] [last_resort]             diary: between 3 and 5 May => between 3 May 1662 and 5 May 1662
text         opening? day|day_month SLASH [link=double] day_month [lacks_year] [last_resort]  diary: 1/11 July => 1 July 1662
glossed      when ( [link=gloss] when|open_ended ) [last_resort]                1795 [MDCCXCV] => 1795
glossed      when ( [link=gloss] BULK when )                                    1894-1995 (bulk 1933-1967) => between 1894 and 1995
glossed      when PLAIN|; [link=gloss] BULK when [last_resort]                  1894-1995, bulk 1933-1967 => between 1894 and 1995
glossed      when COMMA|; [link=gloss] when BULK [last_resort]                  1894-1995 (inclusive), 1933-1967 (bulk) => between 1894 and 1995
and_undated  beside UNDATED [doubt=uncertain] [last_resort]                     1919-1933, undated => possibly between 1919 and 1933
beside       PLAIN|;|AND|OR                                                     1959 and undated => possibly 1959

when         OPENER dates [kind=opener]                                         de: von 1700 bis 1710 => from 1700 to 1710
when         EITHER? dates                                                      either 1731 or 1734 => between 1731 and 1734
when         bound dates                                                        pre-1700 => before 1700
when         FILLER OR bound dates                                              in or before 1700 => before 1700
when         ABOUT OR bound dates [doubt=about]                                 c. or after 1700 => after about 1700
when         bound OR FILLER dates                                              de: vor oder am 3. Mai 1750 => before 3 May 1750
when         dates -? last_bound                                                1700 or later => after 1700
when         bound name:ALSO_A_FEAST last_year                                  da: før jul 1905 => before about 25 December 1905
when         BETWEEN dates [kind=between]                                       between 1700 and 1710 => between 1700 and 1710
when         BETWEEN AFTER dates [kind=after]                                   BET AFT 1858 AND BEF 1871 => between 1858 and 1871
when         dates -? ONWARDS [link=to] dates -? UP_TO [kind=from]              hu: 1850-től 1860-ig => from 1850 to 1860
when         lone_year bound day_month|month|named_day [year_first]             da: 1388, efter 1. maj => after 1 May 1388
when         lone_year BETWEEN day_month [year_first] link day_month [kind=between]  da: 1388, mellem 1. maj og 3. juni => between 1 May 1388 and 3 June 1388
open_ended   one_date ONE_DASH [kind=from] [open]                               1869- => from 1869
open_ended   one_date ONE_DASH QUERY|PRESENT [kind=from] [open] [sure]          1850-? => from 1850
               beats "possibly from 1850"
open_ended   QUERY ONE_DASH one_date [kind=to] [open]                           ?-1700 => to 1700
open_ended   MINUS+year:LIKELY_YEAR ~ month_day|day_month [kind=to] [year_first]  -2023 September 21 => to 21 September 2023
open_ended   FROM? one_date TO PRESENT [kind=from] [open]                       1850 to present => from 1850
open_ended   FROM? one_date -? ONWARDS? UNTIL_NOW [kind=from] [open]            hu: 1850-től napjainkig => from 1850

bound        SOON? BEFORE [kind=before]                                         shortly before 1700 => before 1700
bound        SOON? AFTER [kind=after]                                           after 1700 => after 1700
bound        FROM [kind=from]                                                   from 1514 => from 1514
bound        UNTIL [kind=to]                                                    until 1547 => to 1547
last_bound   OR|AND SOON? EARLIER|BEFORE [kind=before]                          1700 or earlier => before 1700
last_bound   OR|AND SOON? LATER|AFTER [kind=after]                              1700 or soon after => after 1700
last_bound   THERETOFORE [kind=before]                                          hu: 1850 előtt => before 1850
last_bound   THEREAFTER [kind=after]                                            fi: vuoden 1850 jälkeen => after 1850
last_bound   ONWARDS [kind=from]                                                1850 onwards => from 1850
last_bound   UP_TO [kind=to]                                                    hu: 1860-ig => to 1860
last_bound   IN_BETWEEN [kind=between]                                          hu: 1850 és 1860 között => between 1850 and 1860

# Lists and ranges
dates        opening? end|range closing? more?                                  1700 => 1700
more         word_link dates                                                    1850-1860 or 1870-1880 => between 1850 and 1880
more         COMMA|; [link=comma] [last_resort] dates                           1962-1967, 1963 => between 1962 and 1967
more         and_undated more?                                                  1950, undated, 1960 => possibly between 1950 and 1960
one_date     opening? dated closing?                                            14 Oct 1066- => from 14 October 1066
end          dated|short_range                                                  1950 - Dec 10-12, 1991 => between 1950 and 12 December 1991

range        dated|years link end                                               1700-May 1710 => between 1700 and May 1710
range        end|pair closing? SPACED_DASH|SLASH [link=dash] opening? end|pair  1908 - 1950s-1960s => between 1908 and 1969
pair         dated closing? NEAR_DASH|MINUS [link=dash] opening? dated          1700-1705 - 1720 => between 1700 and 1720
range        year_last to ending:SHORT|YYY [takes=previous] [short]             1181 or 82 => between 1181 and 1182
range        YEAR to ending:ZERO_LED [takes=previous] ERA [sure]                431-04 BC => between 431 BC and 404 BC
               beats an end in 4 BC
range        iso_month [sure] WIDE_DASH|SLASH [link=dash] dated                 1700-03/1700-05 => between March 1700 and May 1700
               beats a list of the years 1700 to 1703 and 1700 to 1705
range        YYYY+EN_DASH+[link=dash]+ending:TWO_DIGITS [takes=previous] [may_turn]  1898–02 => between 1898 and 1902
range        YEAR|cut_year+CROSS+[link=dash]+last_digits|lone_year              1123x25 => between 1123 and 1125
range        YEAR DASH word_link decade                                         da: 1300- eller 1400-tallet => between 1300 and 1499
range        year:NUMBER CUT_ERA to era_year                                    de: 27 v.–14 n. Chr. => between 27 BC and AD 14
range        thousands:NUMBER+,|.+year:YYY [era_follows] to in_thousands        10,000-8,000 BC => between 10000 BC and 8000 BC
range        century CUT_ERA to century ERA                                     de: 1. Jh. v. - 1. Jh. n. Chr. => between 100 BC and AD 100
range        day_month|month_day|month year:SHORT link day_month|month_day|month era_year  15 March 44 - 7 Dec 43 BC => between 15 March 44 BC and 7 December 43 BC
range        republican_year link year:ROMAN [calendar=republican]              an II-VIII => between 22 September 1793 and 22 September 1800

# Ranges in which one end leaves out what the other has. Each may be an end of a longer range.
short_range  years                                                              1950 - 1979-80 => between 1950 and 1980
short_range  year:NUMBER to era_year                                            66-70 AD => between AD 66 and AD 70
short_range  yearless [takes=next] link|listed next_months? monthly             March to May 1700 => between March 1700 and May 1700
short_range  yearless [takes=next] to double                                    20 June to 1/11 July 1690 => between 20 June 1690 and 1 July 1690
short_range  double to yearless [takes=previous]                                1/11 July 1690 to 20 July => between 1 July 1690 and 20 July 1690
short_range  yearless link yearless ~ dashed_year [has_both_years] [last_resort]  Dec-Jan 1984-85 => between December 1984 and January 1985
short_range  two_years ~ yearless onward yearless [has_both_years] [turns] [sure]  1976-1977 Dec-Jan => between December 1976 and January 1977
               beats the range from 1976 to January 1978
short_range  quarter onward quarter ~ two_years [has_both_years] [turns] [sure] [sure]  Q4/Q1 2013/14 => between October 2013 and March 2014
               beats quarters of either year
short_range  two_years ~ quarter onward quarter [has_both_years] [turns] [sure] [sure]  2013-2014 Q4-Q1 => between October 2013 and March 2014
               beats the range from 2013 to March 2015
short_range  quarter [takes=next] onward quarter year [turns] [sure]            Q4-Q1 2014 => between October 2013 and March 2014
               beats two quarters of one year, in the wrong order
short_range  year ~ quarter onward quarter [takes=previous] [turns] [sure]      2013 Q4-Q1 => between October 2013 and March 2014
               beats the same
short_range  monthly link|listed yearless [takes=previous] later_months?        1965 Apr. - June => between April 1965 and June 1965
short_range  day [takes=next] link|listed next_days? day_first                  1-3 July 1035 => between 1 July 1035 and 3 July 1035
short_range  day [takes=next] COMMA|SLASH [link=and] day [takes=next] link day_first  1/2/3 July 1035 => between 1 July 1035 and 3 July 1035
short_range  month_day [takes=next] link|listed middle_days? day_and_year       July 1-3, 1035 => between 1 July 1035 and 3 July 1035
short_range  day_last link|listed day [takes=previous] later_days?              1035 July 1-3 => between 1 July 1035 and 3 July 1035
short_range  lone_year day [year_first] [takes=next] link day_month [takes=previous]  da: 1388. 1.-3. maj => between 1 May 1388 and 3 May 1388
short_range  figures [takes=next] link in_figures                               25.08.-13.09.1807 => between 25 August 1807 and 13 September 1807
short_range  DEN? one:SHORT+/+other:SHORT [takes=next] to in_figures [sure]     25/8-13.9.1807 => between 25 August 1807 and 13 September 1807
               beats a list of the days 25, 8 and 13 September
short_range  one:SHORT SLASH other:ONE_TO_12 [takes=next] to one:SHORT SLASH other:SHORT ~ year [sure]  6./9.-29./12.1857 => refused: it may be 6 September or 9 June
               beats a list of the days 6, 9 and 29 December
short_range  month:ONE_TO_12 [takes=next] to month:ONE_TO_12+SLASH|.+YYYY|short_year  03-05/1944 => between March 1944 and May 1944
short_range  iso_month+SLASH+[link=dash]+month:MM [takes=previous] [figures]    2006-07/08 => between July 2006 and August 2006
short_range  year_month_day link month_and_day [takes=previous]                 2008-02-15/03-14 => between 15 February 2008 and 14 March 2008
short_range  year_figures link one:SHORT+/|.|TIGHT_DASH+other:SHORT [takes=previous]  1780 18/5 - 20/6 => between 18 May 1780 and 20 June 1780
short_range  month [takes=next] link month [takes=next] link month ~ year       Oct/Nov/Dec 1880 => between October 1880 and December 1880
short_range  sure_nth [unit=century] link century                               12th-14th century => between 1100 and 1400
short_range  year:SHORT [unit=century] [abridged] word_link|sign_link|slash_link opening? century  12-14 century => between 1100 and 1400
short_range  CENTURY|CAPITAL_C nth [unit=century] link nth [unit=century]       C12-14 => between 1100 and 1400
short_range  CENTURY year:ROMAN [unit=century] link year:ROMAN [unit=century] [sure]  es: siglos IV a.C. - III a.C. => between 400 BC and 200 BC
               beats an end in the year 3 BC
short_range  saeculum link year:ROMAN [unit=century]                            s. xiv/xv => between 1300 and 1500
short_range  decade link short_decade                                           1850s-60s => between 1850 and 1869
short_range  YEAR to short_decade                                               sv: 1850-60-talet => between 1850 and 1869
short_range  led_decade link YYYY|cut_year|last_digits [unit=decade]            fr: années 1920-1930 => between 1920 and 1939
short_range  led_decade+SLASH+[link=dash]+YYYY|last_digits [unit=decade] [sure]  it: anni 1950/60 => between 1950 and 1969
               beats the years 1950 to 1960, after a filler
last_digits  ending:SHORT [takes=previous]                                      1123x25 => between 1123 and 1125
years        YEAR+TIGHT_DASH|MINUS+[link=dash]+last_digits                      1700-05 - 1715-20 => between 1700 and 1720
two_years    dashed_year                                                        1976-77 Dec-Jan => between December 1976 and January 1977
two_years    YEAR+second_year                                                   1976/77 Dec-Jan => between December 1976 and January 1977
short_decade ending:SHORT decade_word [takes=previous]                          1850s-60s => between 1850 and 1869
day_and_year day closing? year [takes=previous]                                 July 1-3, 1035 => between 1 July 1035 and 3 July 1035

# More days or months of one year. Each rule may repeat itself.
listed       COMMA [link=listed] [last_resort]                                  January 30, 31, 1908 => between 30 January 1908 and 31 January 1908
next_days    day [takes=next] in_list next_days?                                1, 5, 9, 12 May 1908 => between 1 May 1908 and 12 May 1908
middle_days  day [takes=both] in_list middle_days?                              May 1, 5 and 9, 1908 => between 1 May 1908 and 9 May 1908
later_days   in_list day [takes=previous] later_days?                           1908 May 1, 5, 9 => between 1 May 1908 and 9 May 1908
next_months  yearless [takes=next] in_list next_months?                         May, July, August 1908 => between May 1908 and August 1908
later_months in_list yearless [takes=previous] later_months?                    1908 May, July-August => between May 1908 and August 1908
in_list      COMMA|AND|TO|DASH [link=listed] [last_resort]                      1908 May 1-3, 9 => between 1 May 1908 and 9 May 1908

link         to                                                                 1700-1710 => between 1700 and 1710
link         closing? slash_link opening?                                       14/15 Oct 1066 => between 14 October 1066 and 15 October 1066
to           closing? word_link|sign_link opening?                              late 1850s-early 1860s => between 1850 and 1869
word_link    TO [link=to]                                                       1700 to 1710 => between 1700 and 1710
word_link    OR [link=or]                                                       1700 or 1710 => between 1700 and 1710
word_link    AND [link=and]                                                     1700 and 1710 => between 1700 and 1710
word_link    AND|TO|DASH? BEFORE [link=before]                                  after 1858, before 1871 => between 1858 and 1871
sign_link    DASH|MINUS|TIMES [link=dash]                                       1539 × 1542 => between 1539 and 1542
slash_link   SLASH [link=dash]                                                  May/June 1700 => between May 1700 and June 1700
onward       TO|DASH|SLASH [link=dash]                                          2013 Q4 to Q1 => between October 2013 and March 2014

# A dash between the fields of one date. One with spaces round it more likely parts two dates.
dash         NEAR_DASH                                                          14-OCT-1066 => 14 October 1066
dash         SPACED_DASH [far_fetched]                                          14 - OCT - 1066 => 14 October 1066

# What stands before or after one date
opening      WEEKDAY|ERA|portion ~ opening?                                     Saturday 14 October 1066 => 14 October 1066
opening      time:TIME opening?                                                 9:00, 14 October 1066 => 14 October 1066
opening      ABOUT+.+LETTER_A [doubt=about] opening?                            c.a. 1995 => about 1995
opening      heading:MARKER ~ opening?                                            JULIAN 1700 => 1700
closing      ~ WEEKDAY|ERA|MARKER|portion closing?                                1 July 1690 O.S. => 1 July 1690
closing      ~ easter:SIDE EASTER closing?                                      easter: 1 April 1415 before Easter => 1 April 1416
closing      ~ time:TIME closing?                                               3 May 1850, 2:30 pm => 3 May 1850
closing      ~ cut_style [needs_a_month] closing?                               13 Oct 1665 st. n. => 13 October 1665
closing      ~ INEUNTE [is_early] closing?                                      s. xiii in. => between 1200 and 1300
closing      indiction closing?                                                 anno 1300, 5 Maii, indictione XIII => 5 May 1300
indiction    INDICTION indiction:SHORT|ROMAN|NTH|ITS_NUMBER+ending?             5 Maii 1300, indictione 13a => 5 May 1300
indiction    INDICTION indiction:FEMININE indiction:FEMININE?                   5 Maii 1300, indictione tertia decima => 5 May 1300
indiction    indiction:FEMININE indiction:FEMININE? INDICTION                   5 Maii 1300, tercia decima indictione => 5 May 1300
cut_style    STILO marker:OF_STYLE                                                Oct. 13. S. N. 1665 => 13 October 1665
cut_style    marker:OF_STYLE STILO                                                fr: 12 mai 1668, v. s. => 12 May 1668
portion      vague                                                              early 1850s => between 1850 and 1859
portion      vague -? TO|OR|AND? DASH|SLASH|DOTS? vague|fraction                early to late 1850s => between 1850 and 1859
portion      fraction                                                           15th century, second half => between 1450 and 1500
portion      fraction TO|OR|AND? DASH|SLASH|DOTS? fraction|vague                first half or third quarter of 1850 => between January 1850 and September 1850
portion      which_part OR|AND fraction                                              third or second quarter of 1850 => between April 1850 and September 1850
portion      which_part TO|DASH|SLASH fraction [last_resort]                         III-2nd quarter of 1850 => between April 1850 and September 1850
portion      two_parts denominator|stretch [paired] [sure]                          second or third quarter of the 15th century => between 1425 and 1475
               beats a range from the 2nd century
portion      q_and_number                                                       Q2 1880 => between April 1880 and June 1880
q_and_number Q+numerator:ONE_TO_12 [quarters]                                       Q3 1880 => between July 1880 and September 1880
quarter      q_and_number|fraction                                              4th quarter - 1st quarter 2014 => between October 2013 and March 2014
vague        VAGUE [vague]                                                      late 1850 => 1850
vague        EARLIER|LATER+SPACE [vague]                                        later 3rd century => between 200 and 300
vague        NTH|LAST|VAGUE stretch                                             last years of the 15th century => between 1400 and 1500
stretch      STRETCH [vague]                                                    first or second decade of the 15th century => between 1400 and 1500
fraction     which_part denominator                                                       first half of 1838 => between January 1838 and June 1838
denominator  FRACTION                                                             last third of 1838 => between September 1838 and December 1838
denominator  FRACTION_OF_A_YEAR [of_a_year]                                       it: primo trimestre 1900 => between January 1900 and March 1900
two_parts    plain_which part_link plain_which                                  de: 2./3. Viertel 15. Jh. => between 1425 and 1475
two_parts    numerator:ROMAN_NTH part_link numerator:ROMAN_NTH                      ru: II-III четверть XV в. => between 1425 and 1475
part_link    TO|OR|AND|DASH|SLASH                                               2nd-3rd quarter of the 15th century => between 1425 and 1475
which_part   plain_which                                                        last quarter of 1838 => between October 1838 and December 1838
which_part   numerator:ROMAN_NTH                                                  pl: II połowa 1838 => between July 1838 and December 1838
plain_which  numerator:NTH|LAST                                                     second half of 1838 => between July 1838 and December 1838
plain_which  numerator:ONE_TO_12 ordinal?                                           2nd half of 1838 => between July 1838 and December 1838

# One day, month or year
dated        monthly|yearly                                                     1700 => 1700
dated        double [sure]                                                      1/11 July 1690 => 1 July 1690
               beats the range from 1 to 11 July
dated        wrong:monthly|yearly correction monthly                            1957 [i.e. May 1958] => interpreted May 1958
monthly      day_first|month_first|day_last|year_first                          14 October 1066 => 14 October 1066
monthly      WEEKDAY day+-+month+-+year [sure]                                  es: mar 12-mar-1700 => 12 March 1700
               beats the range from 12 March to March
year_last    day_first|month_first|yearly                                       May 1700-05 => between May 1700 and 1705

day_first    day_month closing? ~ last_year                                     14-OCT-1066 => 14 October 1066
day_first    in_figures                                                         14.10.1066 => 14 October 1066
day_first    QUERY+-+month+-+year [sure]                                        ?-May-1850 => May 1850
               beats an open start
day_first    ERA day_month year:SHORT [era_leads] [sure]                        tr: MS 19 Ağustos 14 => 19 August AD 14
               beats 14 August AD 19, in a language that puts the era before the whole date
day_first    day ~ republican_month ~ year:SHORT|ROMAN [calendar=republican]    18 brumaire 8 => 9 November 1799
in_figures   one:SHORT|BLANK ordinal? gap other:SHORT|BLANK ~ last_year         18/5-1894 => 18 May 1894
in_figures   one:SHORT|BLANK dash other:SHORT|BLANK dash? last_year             12-12-1642 => 12 December 1642
in_figures   one:QUERY+TIGHT_DASH+other:SHORT+TIGHT_DASH+year [sure]            dmy: ?-5-1850 => May 1850
               beats an open start
in_figures   DEN in_figures                                                     da: d. 18/5 1894 => 18 May 1894
in_figures   one:SHORT+.+other:SHORT+.-+year:YYY|UNLIKELY_YEAR [sign=-1] [sure]  15.03.-0043 => 15 March 44 BC
               beats AD 43, after a separator
month_first  month_day closing? ~ last_year                                     October 14th, 1066 => 14 October 1066
month_first  month day:SHORT+/+plain_year|era_year [sure]                       March 5/12 AD => 5 March AD 12
               beats March of the years AD 5 to 12
month_first  month|season ~ year                                                Feb 1922 => February 1922
month_first  month ~ dashed_year                                                1700 - Feb 1745-6 => between 1700 and February 1746
month_first  month ~ dashed_year [is_behind] [sure]                             England: February 1660-61 => February 1661
               beats the range from February 1660 to 1661
month_first  season ~ dashed_year [sure]                                        Winter 1847-48 => between November 1847 and March 1848
               beats the range from the winter of 1847 to 1848
month_first  month:SHORT+-|.+YYYY [figures]                                     02.1922 => February 1922
month_first  month:SHORT+SLASH+YYYY|short_year|cut_year [figures]               02/1922 => February 1922
month_first  month:SHORT+-|SLASH|.+digits:DIGITS+digits:DIGITS [figures]        02/[19]22 => interpreted February 1922
month_first  month FRACTION year [names_quarter]                                  Mar Qtr 1880 => between January 1880 and March 1880
month_first  republican_month ~ year:ROMAN [calendar=republican]                brumaire VIII => between 23 October 1799 and 21 November 1799
month_first  month:LEADING_MONTH ~ year [roman_first] [last_resort]             IX.1883 => September 1883
month_first  month:LEADING_MONTH ~ day:SHORT ~ last_year [roman_first] [last_resort]  IV-5-1969 => 5 April 1969
month_first  month:ROMAN_MONTH+-|.|/+day:OVER_12 ~ last_year [last_resort]      v.25.1969 => 25 May 1969
day_last     any_year|short_year ~ month_day [year_first]                       1066 Oct 14 => 14 October 1066
day_last     iso_year+-+month:BLANK+-+last_figure                               1850-xx-xx => 1850
day_last     eight_digits:EIGHT_DIGITS+as_float? [figures]                      18631216 => 16 December 1863
day_last     year_month_day|year_figures                                        1066-10-14 => 14 October 1066
year_month_day any_year|short_year ~ month:ROMAN_MONTH ~ day:SHORT [year_first] [numeral]  1818.X.25 => 25 October 1818
year_month_day any_year|short_year dash|STOP|COMMA|SUFFIX month:SHORT dash|PLAIN|SUFFIX last_figure  1066-10-14 => 14 October 1066
year_month_day any_year|short_year SPACE month:SHORT dash|PLAIN|SUFFIX day_in_figures  1066 10 14 => 14 October 1066
year_month_day any_year|short_year SLASH month:SHORT SLASH last_figure            1066/10/14 => 14 October 1066
year_figures YEAR|cut_year PLAIN DEN? one:SHORT SLASH other:SHORT [year_first]  1780 18/5 => 18 May 1780
year_figures YEAR|cut_year+SPACE+one:SHORT+.|TIGHT_DASH+other:SHORT [year_first]  dmy: 1850 3-5 => between 5 March 1850 and 3 May 1850
year_figures YEAR|cut_year+SPACE+one:SHORT+.+other:SHORT+STOP [year_first] [sure]  dmy: 1850 3.5. => 3 May 1850
               beats year, month, day: the full stops show two ordinals
as_float     .+ZERO                                                             18631216.0 => 16 December 1863
last_figure  day_in_figures [sure]                                              1700-05-?? => May 1700
               beats "possibly from May 1700"
day_in_figures day:SHORT|BLANK ordinal? [year_first] [figures] [sure_if_ymd]      1700-05-03 => 3 May 1700
year_first   any_year day_month [year_first]                                    1487, 13 September => 13 September 1487
year_first   lone_year WEEKDAY day_month [year_first]                           anno 1461, die Mercurii 21 octobris => 21 October 1461
year_first   year ~ vague? month|season [year_first]                            1938 June => June 1938
year_first   dashed_year ~ season [sure]                                        1974-1975 Winter => between November 1974 and March 1975
               beats the range from 1974 to the winter of 1975
year_first   year MENSE month [year_first] [sure]                               anno MCC vicesimo quarto, mense augusto => August 1224
               beats 24 August 1200
year_first   iso_year+-|/+month:MM [figures] [sure_if_ymd]                      ymd: from 2001-09 => from September 2001
year_first   iso_year+-|/+month:ONE_TO_12 [figures]                             1929-2 => February 1929
year_first   iso_year+.+month:MM [figures]                                      -1700.03 => March 1701 BC
year_first   YYYY+STOP+month:MM [figures] [last_resort]                         hu: 1944. 12 => December 1944
year_first   year SUFFIX month:ONE_TO_12 MONTH_SIGN [year_first]                zh: 2013 年 6 月 => June 2013
monthly      REPUBLICAN day:SHORT? republican_month? AN? year:NUMBER [calendar=republican]  FRENCH_R 18 BRUM 8 => 9 November 1799
monthly      HEBREW day:SHORT? month:HEBREW_MONTH? year:NUMBER [calendar=hebrew]  HEBREW 1 TSH 5500 => 22 September 1739

yearly       lone_year|century|decade                                           1910 => 1910
yearly       in_thousands                                                       10,000 BC => 10000 BC
yearly       YEAR+as_float                                                      1850.0 => 1850
yearly       ALSO_A_NOUN+SPACE|COMMA lone_year                                  pl: list z 1850 r. => 1850
yearly       ALSO_A_NOUN FILLER short_year [has_apostrophe]                     pl within: list z 50 r. => 1950
yearly       portion bare_nth [unit=century] [abridged] [lacks_its_noun] [last_resort]  pl: pocz. XX => between 1900 and 2000
bare_nth     year:LONG_NUMERAL ordinal?                                         pl: 4 ćw. XIX => between 1875 and 1900
bare_nth     year:SHORT ordinal                                                 fr: 2e moitié 20e => between 1950 and 2000
in_thousands thousands:NUMBER+,|.+year:YYY ERA                                  3,000 BC => 3000 BC
century      nth CENTURY [unit=century]                                         19th century => between 1800 and 1900
century      nth CENTURY_LETTER [unit=century] [abridged] [sure]                ru: II в. н.э. => between 100 and 200
               beats the year AD 2, with a filler
century      CENTURY nth [unit=century]                                         es: siglo XVI => between 1500 and 1600
century      CAPITAL_C+nth [unit=century] [sure]                                C4 AD => between 300 and 400
               beats "about AD 4"
century      year:ROMAN ERA [unit=century] [abridged]                           ru: III до н.э. => between 300 BC and 3 BC
century      saeculum                                                           s. xiv => between 1300 and 1400
saeculum     SAECULUM year:ROMAN [unit=century] numbered_part?                 S. XIV => between 1300 and 1400
numbered_part numerator:ONE_TO_12|RAISED                                             s. XV2 => between 1450 and 1500
numbered_part numerator:ONE_TO_12 SLASH denominator:ONE_TO_12                             s. xii 3/4 => between 1150 and 1175
nth          sure_nth                                                           19th century => between 1800 and 1900
nth          year:SHORT                                                         19 century => between 1800 and 1900
sure_nth     year:SHORT ordinal                                                 19th century => between 1800 and 1900
sure_nth     year:SHORT+STOP                                                    de: 2. v. Chr. - 1. Jh. n. Chr. => between 200 BC and AD 100
sure_nth     year:ROMAN|NTH ordinal?                                            XIX century => between 1800 and 1900
decade       YEAR|cut_year decade_word                                          1850s => between 1850 and 1859
decade       year:SHORT+DECADE|HUNDREDS ERA [unit=decade]                       30s BC => between 39 BC and 30 BC
decade       led_decade                                                         it: anni 1850 => between 1850 and 1859
decade       tens:TWO_DIGITS -? DECADE|TENS century                             cs: 50. léta 20. století => between 1950 and 1959
decade       THE_YEARS|TENS tens:TWO_DIGITS|CUT_YEAR century                    pl: lata 50. XX wieku => between 1950 and 1959
led_decade   THE_YEARS YYYY|short_year|cut_year [unit=decade]                   fr: années 1850 => between 1850 and 1859
decade_word  -? DECADE year_ending? [unit=decade]                               de: 1920er-Jahre => between 1920 and 1929
decade_word  -? HUNDREDS [unit=decade] [hundreds]                               sv: andra hälften av 1700-talet => between 1750 and 1799

# Both labels of one day
double       day|day_month SLASH [link=double] opening? day_first               1/11 July 1690 => 1 July 1690
double       day_month|whole_day closing? SLASH [link=double] opening? whole_day  25 Dec 1642/4 Jan 1643 => 25 December 1642
double       month_day SLASH [link=double] day closing? ~ year                  July 1/11, 1690 => 1 July 1690
double       month_day|figures closing? SLASH [link=double] opening? whole_day  Feb 22/Mar 4, 1677 => 22 February 1677
double       whole_day closing? SLASH [link=double] opening? day_month|month_day  4 Jan 1643/25 Dec => 25 December 1642
double       day SLASH [link=double] day first_month:MONTH SLASH month year     23/6 November/December 1907 => 6 December 1907
double       label ( [link=double] label ) label_ending?                        25 October (7 November) 1917 => 7 November 1917
double       day:SHORT ( [link=double] one:SHORT ) gap other:SHORT ~ year       13(23).07.1690 => 13 July 1690
label        opening? day|day_month|month_day|figures|whole_day closing?        11 July [O.S. 1 July] 1690 => 1 July 1690
label_ending ~ month? closing? ~ year                                           1 (11) July 1690 => 1 July 1690
label_ending ~ month [takes=next]                                               13(25) July - 14(26) July 1857 => between 25 July 1857 and 26 July 1857
whole_day    day_first                                                          1 July 1690 (11 July 1690) => 1 July 1690
whole_day    month_day closing? ~ last_year                                     July 1, 1690 (July 11, 1690) => 1 July 1690

# A day that is named by a feast, or in the Roman way
monthly      named_day closing? ~ last_year                                     Ash Wednesday 2027 => 10 February 2027
monthly      year ~ named_day [year_first]                                      1350, Tuesday after Michaelmas => 5 October 1350
monthly      year COMMA roman_count POINT its_month [year_first]                m cc lxx, vij kal. Feb. => 26 January 1270
monthly      named_day PLAIN day_month|month_day closing? ~ last_year           Candlemas, 3 February 1700 => refused: its two dates disagree
monthly      named_day COMMA month closing? ~ last_year                         Easter Monday, April 1916 => 24 April 1916
monthly      day_month|month_day PLAIN named_day ~ last_year                    1 February, Lady Day 1700 => refused: its two dates disagree
monthly      day_month|month_day ~ last_year PLAIN named_day                    1 February 1700, Lady Day => refused: its two dates disagree
named_day    counted|roman_day [last_resort]                                    Id. Mart. 44 BC => 15 March 44 BC
named_day    counted ( feasts_date ) [sure] [last_resort]                       the Feast of St. Michael [29 Sept.], 1352 => 29 September 1352
               beats an interpreted date, since the bracket is only a check
feasts_date  feast_day:SHORT ordinal? feast_month:MONTH                         Monday after St. Luke (18th October), 1304 => 19 October 1304
feasts_date  feast_month:MONTH feast_day:SHORT ordinal?                         Monday after St. Luke [Oct. 18], 1304 => 19 October 1304
roman_day    roman_count? POINT its_month                                       XII Kal. Jun. 1644 => 21 May 1644
roman_day    ANTE_DIEM roman_count POINT its_month                              a.d. III Id. Mart. 44 BC => 13 March 44 BC
roman_day    POSTRIDIE POINT its_month [day_after]                              postridie calendas augusti 1536 => 2 August 1536
roman_day    BEFORE FEAST roman_count POINT its_month                           ante diem XIV Kal. Nov. 2004 => 19 October 2004
roman_count  before_it:SHORT|NUMERAL|NTH|PRIDIE ordinal|ending?                 pridie nonas septembris 1285 => 4 September 1285
roman_count  before_it:MASCULINE|FEMININE before_it:MASCULINE|FEMININE?         quinto decimo kalendas aprilis 1213 => 18 March 1213
its_month    roman_month:MONTH|LATIN_MONTH|ITS_MONTH                            Kalendis Martiis 1300 => 1 March 1300
its_month    MENSIS roman_month:ITS_MONTH                                       kalendas mensis februarum 1300 => 1 February 1300
counted      feast                                                              Christmas 1950 => about 25 December 1950
counted      count counted|any_name                                             Friday after Marci 1350 => 30 April 1350
count        which_day counted:SIDE                                             the Tuesday after Michaelmas 1350 => 5 October 1350
count        FEAST counted:SIDE [sure]                                          the day after Candlemas 1700 => 3 February 1700
               beats any time after it
count        on_day? counted:WITHIN OCTAVE                                      feria sexta infra octavam Trinitatis 1288 => 28 May 1288
count        on_day? FEAST? counted:SHIFT                                       in crastino Epiphanie 1239 => 7 January 1239
feast        name                                                               Epiphany 1921 => 6 January 1921
feast        which_day? epithets? FEAST FEAST|-? any_name                  die beati Benedicti abbatis 1349 => 21 March 1349
feast        which_day any_name                                                 Dom. 9. Trin. 1657 => 26 July 1657
feast        day_number? any_name -? FEAST|on_day                               St Andrew's Day 1500 => 30 November 1500
feast        day_number FEAST? name                                             de: 3. Advent 1680 => 12 December 1680
feast        nth:SHORT ordinal? on_day:SUNDAY_AFTER name                        3 p. Trin. 1734 => 30 June 1734
feast        ON any_name -? FEAST                                               de: an Sankt Martins Tag 1337 => 11 November 1337
feast        nth:NTH_DAY FEAST? any_name [numbers_its_days]                     sv: annandag påsk 1900 => 16 April 1900
feast        counted:OLD name FEAST                                             Old Michaelmas Day 1771 => 10 October 1771
feast        any_name counted:SHIFT                                             Christmas Eve 1950 => 24 December 1950
name         epithets? NAME more_name?                                          Corpus Christi 1360 => 4 June 1360
any_name     name                                                               the feast of St Luke 1500 => 18 October 1500
any_name     epithets? UNSURE_NAME more_name?                                   die Marci 1350 => 25 April 1350
epithets     EPITHET -? epithets?                                               fr: le jour de la St-Jean 1500 => 24 June 1500
more_name    -? NAME|UNSURE_NAME|EPITHET more_name?                             in festo Petri et Pauli 1500 => 29 June 1500
which_day    day_number? on_day                                                 3rd Sunday after Trinity 1734 => 30 June 1734
which_day    on_day day_number                                                  Dom. 3 p. Trin. 1734 => 30 June 1734
on_day       FEAST? on_day:WEEKDAY|ON_DAY+ending? FEAST?                        dominica die post Martini 1680 => 14 November 1680
on_day       feria:NUMBERED_FERIA+ending?                                       feria 2 Nativitatis Christi 1734 => 26 December 1734
on_day       FERIA feria_number                                                 Fer. 6 p. Reminisc. 1680 => 12 March 1680
on_day       feria_number FERIA                                                 secunda feria post Oculi 1680 => 15 March 1680
feria_number feria:ONE_TO_12|NUMERAL|FEMININE|MASCULINE|ITS_NUMBER+ending?  4. feria post Oculi 1680 => 17 March 1680
day_number   DEN? nth:SHORT|ROMAN|NTH|ITS_NUMBER|ULTIMATE ordinal|ending?  Dom. ult. p. Trin. 1680 => 21 November 1680
day_number   nth:FEMININE nth:FEMININE?                                         dominica vicesima prima post Trinitatis 1680 => 31 October 1680

# A day that is counted within its month
named_day    which_weekday+SPACE+FILLER counted_month:MONTH|LATIN_MONTH [sure]  5th Monday in February 2027 => refused: had only 4
               beats Monday 5 February
named_day    which_in_month:ULTIMATE+SPACE+DAY counted_month:MONTH|LATIN_MONTH  the last day of August 1850 => 31 August 1850
named_day    which_in_month:LAST_DAY counted_month:MONTH|LATIN_MONTH            ultimo Februarii 1700 => 29 February 1700
named_day    counted_month:MONTH+COMMA+which_weekday                            May, second Sunday, 2027 => between 2 May 2027 and 9 May 2027
which_weekday which_in_month:NTH|ULTIMATE+SPACE+counted_weekday:WEEKDAY         last Friday of March 1850 => 29 March 1850
which_weekday which_in_month:ONE_DIGIT+ordinal+SPACE+counted_weekday:WEEKDAY    4th Thursday of November 2027 => 25 November 2027
which_weekday which_in_month:ONE_DIGIT+STOP+counted_weekday:WEEKDAY             de: 2. Sonntag im Mai 2027 => 9 May 2027

# The year of a reign. A year AD beside it is a check.
lone_year    regnal                                                             7 May 28 Henry VI => 7 May 1450
yearly       cited_year+COMMA+SHORT|YYY                                         26 Geo. III, 31 => between 25 October 1785 and 24 October 1786
yearly       LAW_TERM ~ regnal [is_term]                                        Pasch. 8 Henry III => between 28 October 1223 and 27 October 1224
yearly       TEMPORE titled                                                     temp. Hen. VIII => between 22 April 1509 and 28 January 1547
short_range  TEMPORE titled to titled                                           temp. Hen. III - Edw. I => between 28 October 1216 and 7 July 1307
short_range  month regnal_year:SHORT [takes=next] to month cited_year     Sept. 12 - Sept. 13 Edw. III => between September 1338 and September 1339
short_range  named_day|day_month regnal_year:SHORT [takes=next] to named_day|day_month cited_year  29 Sept. 12 to 28 Sept. 13 Edw. III => between 29 September 1338 and 28 September 1339
yearly       named_reign                                                        in the reign of Queen Anne => between 8 March 1702 and 1 August 1714
monthly      year_ad day_month|month_day reign_year [year_first]                1470, 11 Dec., 49 Hen. VI. => 11 December 1470
day_first    day_month ; regnal                                                 21 June; in the 11th year of William III => 21 June 1699
regnal       reign_year                                                         12 Edw. III => between 25 January 1338 and 24 January 1339
regnal       reign_year ;? year_ad                                              3 May 12 Edw. III, 1338 => 3 May 1338
regnal       year_ad reign_year                                                 8 Jan. 1430, 9 Hen. VI. => 8 January 1431
regnal       reign_year ( year_ad ) [sure]                                      3 May 12 Edw. III [A.D. 1338] => 3 May 1338
               beats an interpreted date, since the year AD is only a check
regnal       year_ad ( reign_year ) [sure]                                      11 June, 1344 (18 Edward III.) => 11 June 1344
               beats the same
regnal       spelt_year AND year_ad [sure]                                      3 May in the 6th year of Queen Anne and in the year 1707 => 3 May 1707
               beats a list of that day and all of 1707
regnal       year_ad AND|BEING|DASH|; spelt_year [sure]                         3 May 1707, and in the 6th year of Queen Anne => 3 May 1707
               beats a list of that day and all of that regnal year
year_ad      ERA? YYYY second_year?                                             3 Feb. 13 Edw. III, A.D. 1338/9 => 3 February 1339
year_ad      ERA? YYYY+TIGHT_DASH+second:DIGITS                                 3 Feb. 13 Edw. III, 1338-9 => 3 February 1339
year_ad      ERA? YYYY+COMMA+second:ONE_DIGIT                                   3 Feb. 13 Edw. III, 1338, 9 => 3 February 1339
year_ad      ERA? year:ROMAN_YEAR+ending?                                       3 Maii 12 Edw. III, MCCCXXXVIII => 3 May 1338
reign_year   cited_year|spelt_year|latin_year                                   20 August 15 Vict. => 20 August 1851
reign_year   cited_year statute                                                 27 Henry VIII, c. 28 => between 22 April 1535 and 21 April 1536
reign_year   session sovereign:UNSURE_SOVEREIGN statute                         9 Ann. c. 14 => between 8 March 1710 and 7 March 1711
statute      STATUTE ONE_DIGIT statute?                                         1 Geo. 1 st. 2 c. 5 => between 1 August 1714 and 31 July 1715
statute      CHAPTER SHORT|YYY|ROMAN chapters? section?                         24 Geo. 2 c. 23 => between 11 June 1750 and 10 June 1751
chapters     COMMA|AND|TIGHT_DASH SHORT|YYY chapters?                           27 Hen. VIII c. 10-11 => between 22 April 1535 and 21 April 1536
section      SECTION SHORT|YYY                                                  24 Geo. 2 c. 23, s. 1 => between 11 June 1750 and 10 June 1751
cited_year   session+SPACE|STOP?+sovereign [is_cited]                           12 Edward III => between 25 January 1338 and 24 January 1339
cited_year   regnal_year:LONG_NUMERAL+SPACE|STOP+numbered [is_cited]            3 May xij Edw. III => 3 May 1338
cited_year   regnal_year:SHORT+ordinal|ending+SPACE|STOP+whole_name             the 26th George III => between 25 October 1785 and 24 October 1786
cited_year   ANNO regnal_year:ROMAN|NTH|MASCULINE ending? sovereign             anno xviijo Edw. IV => between 4 March 1478 and 3 March 1479
session      regnal_year:SHORT                                                  12 Chas. II => between 30 January 1660 and 29 January 1661
session      earlier_years? regnal_year:SHORT AND|OR regnal_year:SHORT          3 & 4 Will. 4 => between 26 June 1832 and 25 June 1834
session      regnal_year:SHORT+TIGHT_DASH|/+regnal_year:SHORT                   1-2 Edw. IV => between 4 March 1461 and 3 March 1463
session      regnal_year:SHORT CROSS|TIMES regnal_year:SHORT                    5 x 10 Hen. III => between 28 October 1220 and 27 October 1226
earlier_years regnal_year:SHORT+COMMA+earlier_years?                            59, 60 & 61 Eliz. 2 => between 6 February 2010 and 5 February 2013
spelt_year   reign_nth REGNAL? ANNO OF whose_reign                              the 5th year of Henry VI => between 1 September 1426 and 31 August 1427
reign_nth    regnal_year:NTH|HIGH_NTH                                           the forty-first year of George III => between 25 October 1800 and 24 October 1801
reign_nth    regnal_year:SHORT|ROMAN ordinal?                                   the 13th year of Edward I => between 20 November 1284 and 19 November 1285
whose_reign  titled|named_reign                                                 the tenth year of the reign of King Henry the Seventh => between 22 August 1494 and 21 August 1495
whose_reign  WHOSE REIGN                                                        the third day of May, in the sixth year of our reign, 1707 => 3 May 1707
named_reign  REIGN OF titled                                                    the reign of Henry V => between 21 March 1413 and 31 August 1422
named_reign  titled POSSESSIVE REIGN                                            Henry V's reign => between 21 March 1413 and 31 August 1422
latin_year   ANNO REIGN? titled latin_nth                                       anno regni regis Edwardi tercii duodecimo => between 25 January 1338 and 24 January 1339
latin_year   ANNO latin_nth REIGN? titles sovereign                             anno xxviij regni Regis Henrici VI => between 1 September 1449 and 31 August 1450
latin_year   ANNO latin_nth REIGN sovereign                                     anno xxviij regni Henrici VI => between 1 September 1449 and 31 August 1450
latin_year   ANNO REIGN NOSTRI latin_nth                                        15 Junii 1215, anno regni nostri decimo septimo => 15 June 1215
latin_nth    regnal_year:SHORT|ROMAN|NTH+ending?                                anno regni regis Henrici VI xxviij => between 1 September 1449 and 31 August 1450
latin_nth    regnal_part:MASCULINE regnal_part:MASCULINE?                       anno regni regis Henrici sexti vicesimo sexto => between 1 September 1447 and 31 August 1448
titled       titles? sovereign                                                  temp. King John => between 27 May 1199 and 19 October 1216
titles       ROYAL_TITLE titles?                                                the reign of our Sovereign Lord King George the First => between 1 August 1714 and 11 June 1727
sovereign    numbered|unnumbered                                                10 Anne => between 8 March 1711 and 7 March 1712
unnumbered   sovereign:SOVEREIGN                                                5 Eliz. => between 17 November 1562 and 16 November 1563
numbered     whole_name                                                         5 Edward III => between 25 January 1331 and 24 January 1332
whole_name   sovereign:SOVEREIGN+SPACE|STOP?+its_numeral CONQUEST?              5 Edward III after the Conquest => between 25 January 1331 and 24 January 1332
numbered     sovereign:CUT_SOVEREIGN+STOP+its_numeral                           1 Will. 4 => between 26 June 1830 and 25 June 1831
numbered     sovereign:CUT_SOVEREIGN+SPACE+sovereigns_numeral:ROMAN_NTH         13 Car II => between 30 January 1661 and 29 January 1662
numbered     sovereign:INITIAL+STOP|SPACE+sovereigns_numeral:ROMAN_NTH|ONE_DIGIT [is_initial]  4 February 21 E. IV => 4 February 1482
its_numeral  sovereigns_numeral:ROMAN_NTH|GENITIVE+ending?                      anno regni regis Ricardi secundi primo => between 22 June 1377 and 21 June 1378
its_numeral  sovereigns_numeral:ONE_DIGIT+ordinal?                              2 Hen. 5 => between 21 March 1414 and 20 March 1415
its_numeral  THE sovereigns_numeral:NTH|ROMAN_NTH|ONE_DIGIT+ordinal?            the 5th year of James the 1st => between 24 March 1607 and 23 March 1608

# The fields
yearless     day_month|month_day|month|season|named_day                         3 May - 5 June 1700 => between 3 May 1700 and 5 June 1700
day_month    day ~ month                                                        14 October 1066 => 14 October 1066
day_month    day WEEKDAY month [may_count]                                      14th, Saturday, October 1066 => 14 October 1066
day_month    day:SHORT ordinal? ~ month:ROMAN_MONTH                             14.X.1066 => 14 October 1066
day_month    day:UNSURE_DAY ~ latin_month [sure]                                xx Junii 1700 => 20 June 1700
               beats an unknown day
day_month    FILLER day:UNSURE_DAY ~ month [sure]                               the xx June 1700 => 20 June 1700
               beats an unknown day
day_month    day:UNSURE_DAY FILLER month [sure]                                 xx of June 1700 => 20 June 1700
               beats an unknown day
day_month    day ~ month:MAY_DAY                                                3rd May day, 1974 => 3 May 1974
day_month    UNKNOWN_DAY ~ month                                                xx June 1700 => June 1700
month_day    month ~ day                                                        October 14, 1066 => 14 October 1066
month_day    latin_month ~ day:UNSURE_DAY [sure]                                Junii xx, 1700 => 20 June 1700
               beats an unknown day
month_day    month FILLER day:UNSURE_DAY [sure]                                 June the xx, 1700 => 20 June 1700
               beats an unknown day
month_day    month:MAY_DAY ~ day                                                May day 3, 1974 => 3 May 1974
month_day    month ~ UNKNOWN_DAY                                                June xx, 1700 => June 1700
figures      DEN? one:SHORT+STOP+other:SHORT                                    25.08.-13.09.1807 => between 25 August 1807 and 13 September 1807
month_and_day month:ONE_TO_12|ROMAN_MONTH NEAR_DASH|STOP|SPACE|/ day:SHORT [figures]  1850-05-03 to 06-07 => between 3 May 1850 and 7 June 1850

day          day:SHORT|ROMAN_DAY ordinal?                                       14th October 1066 => 14 October 1066
day          day:SHORT|ROMAN_DAY+ending                                         17ma Xbris 1770 => 17 December 1770
day          day:UNSURE_DAY+ordinal|ending                                      xxº June 1700 => 20 June 1700
day          day:NTH|MASCULINE|FEMININE [day_in_words]                          the twenty-first of May 1700 => 21 May 1700
day          day_parts:MASCULINE+SPACE+day_parts:MASCULINE                      vicesimo primo Maii 1700 => 21 May 1700
day          day_parts:FEMININE+SPACE+day_parts:FEMININE                        decima septima Maii 1700 => 17 May 1700
day          day_digits:DIGITS+day_digits:DIGITS                                1[2] May 1700 => interpreted 12 May 1700
day          DEN day                                                            sv: d. 6 Nov. 1632 => 6 November 1632
day          wrong:SHORT ordinal? correction day                                3 [i.e. 4] May 1957 => interpreted 4 May 1957
ordinal      ORDINAL                                                            14th October 1066 => 14 October 1066
ordinal      TIGHT_DASH+ORDINAL|FILLER                                          ru: 25-го октября 1917 => 25 October 1917
ending       .?+ENDING                                                          17ma Xbris 1770 => 17 December 1770
gap          PLAIN|FILLER|SLASH|DOTS                                            14 10 1066 => 14 October 1066

month        MONTH|latin_month|republican_month                                 October 1066 => October 1066
month        wrong:MONTH correction month                                       May [i.e. June] 1957 => interpreted June 1957
latin_month  month:LATIN_MONTH                                                  3 Ianuarii 1700 => 3 January 1700
latin_month  month_from_march:SHORT|ROMAN_MONTH BER                             13 7ber 1700 => 13 September 1700
republican_month month:REPUBLICAN_MONTH [republican_month]                          brumaire an 8 => between 23 October 1799 and 21 November 1799
season       SEASON                                                             Spring 1948 => 1948
no_year      day_month|month_day|named_day                                      diary: Whit Monday => 19 May 1662
no_year      named_day PLAIN day_month|month_day                                diary: Whit Monday, 19 May => 19 May 1662
no_year      day_month|month_day PLAIN named_day                                diary: 19 May, Whit Monday => 19 May 1662
no_year      DEN? one:SHORT SLASH|STOP other:SHORT                              diary: 21/7 => 21 July 1662
no_year      one:SHORT+TIGHT_DASH+other:SHORT [dashed]                          diary: 12-13 => refused: may be two days
no_year      month+SLASH+day:TWO_DIGITS [may_be_a_year]                         diary: July/04 => refused: may be a day or a year
no_year      no_year_iso                                                        diary: --07-21 => 21 July 1662
no_years     opening? day|day_month|month_day|named_day [takes=next] to day_month|month_day|named_day [lacks_year]  diary: 3 May - Whitsunday => between 3 May 1662 and 18 May 1662
no_years     opening? month_day [lacks_year] to day [takes=previous]            diary: May 3-5 => between 3 May 1662 and 5 May 1662
no_year_iso  --+month:TWO_DIGITS+-+day:TWO_DIGITS [figures]                     diary: --07-22 => 22 July 1662
no_year_iso  --+four_digits:YYYY [figures]                                      diary: --0721 => 21 July 1662
no_year_iso  UNKNOWN_YEAR+-+month:TWO_DIGITS+-+day:TWO_DIGITS [figures]         diary: XXXX-07-21 => 21 July 1662

last_year    year                                                               14 October 1066 => 14 October 1066
last_year    long_year                                                          14 October 10660 => 14 October AD 10660
last_year    MINUS+year:YYY [sign=-1]                                           15 March -430 => 15 March 431 BC
last_year    dashed_year [sure]                                                 4 Mar 1486-1487 => 4 March 1487
               beats the range from 4 March 1486 to 1487
any_year     lone_year|long_year                                                1066 October 14 => 14 October 1066
any_year     MINUS+year:NUMBER [sign=-1]                                        -1700-03-15 => 15 March 1701 BC
long_year    year:LONG second_year?                                             10660-10-14 => 14 October AD 10660
dashed_year  YEAR+TIGHT_DASH+second:DIGITS [dashed]                             4 Mar 1486-7 => 4 March 1487
dashed_year  short_year|cut_year+TIGHT_DASH+second:DIGITS|CUT_DIGITS [dashed]   within: Winter '47-48 => between November 1947 and March 1948
year         lone_year|short_year                                               1066 May => May 1066
lone_year    plain_year|cut_year|era_year|republican_year                       1066 => 1066
lone_year    wrong:plain_year correction lone_year [corrected]                  1957 [i.e. 1958] => interpreted 1958
lone_year    plain_year|era_year indiction                                      anno 1300, indictione XIII, die 5 Maii => 5 May 1300
short_year   year:TWO_DIGITS [lacks_century]                                    within: 15 June 95 => 15 June 1895
short_year   ANNO_ETC year:TWO_DIGITS [lacks_century]                           within: 3 Maii anno etc. 39 => 3 May 1939
cut_year     year:CUT_YEAR [lacks_century] [has_apostrophe]                     within: '52 => 1952
lone_year    cut_year+SLASH+second:DIGITS|CUT_DIGITS [sure]                     within: Winter '93/'94 => between November 1893 and March 1894
               beats the range from the winter of 1893 to 1894
year         short_year+SLASH+second:DIGITS                                     within: 11 Feb 31/2 => between 11 February 1931 and 11 February 1932
plain_year   YEAR second_year?+ending|year_ending?                              1731/2 => between 1731 and 1732
plain_year   MINUS+year:ONE_DIGIT|UNLIKELY_YEAR [sign=-1] second_year?          -0308 => 309 BC
plain_year   MINUS+year:TWO_DIGITS [sign=-1] [may_be_cut] second_year?          15 March -43 => 15 March 44 BC
plain_year   year:PLUS_YEAR [sign=1]                                            +43831 => AD 43831
plain_year   digits:DIGITS+digits:DIGITS+digits:DIGITS? second_year?            19 Nov [18]20 => interpreted 19 November 1820
plain_year   thousands                                                          es: enero de 1.936 => January 1936
plain_year   stem:STEM                                                          17?? => between 1700 and 1799
plain_year   year:ROMAN_YEAR|HUNDREDTH+ending?                                  MCMX => 1910
plain_year   ANNO year:ROMAN_HUNDREDS+ending?                                   anno MD => 1500
plain_year   year_parts:MILLE+PLAIN?+year_parts:ROMAN                           M.DCC => 1700
plain_year   year_parts:MILLE+ending?+part+part+parts?                          M,DCC,XCV => 1795
plain_year   year_parts:MILLE+ending+part                                       Mº Dº => 1500
plain_year   year_parts:MILLE+SPACE+year_parts:MASCULINE|HUNDREDTH+parts?       MCC vicesimo => 1220
plain_year   year_parts:HUNDREDTH+part+parts?                                   millesimo CCº => 1200
parts        part+parts?                                                        M.D.CC.XC => 1790
part         PLAIN?+year_parts:NUMERAL+ending?                                  M.DCC.L => 1750
part         SPACE+year_parts:MASCULINE|HUNDREDTH                               Mº CCº vicesimo => 1220
thousands    thousands:ONE_TO_12+.+year:YYY [sure]                              es: enero de 1.936 => January 1936
               beats 1 January 936
era_year     year:YEAR|LONG|ROMAN second_year? ERA year_ending?                 XLIV BC => 44 BC
era_year     year:SHORT later_digits? ERA year_ending?                          44 BC => 44 BC
era_year     ERA year:NUMBER|ROMAN second_year? year_ending?                    AD 66 => AD 66
era_year     ANNO|ERA of_the_era plain_year|cut_year|short_year                 anno nativitatis domini 1350 => 1350
of_the_era   SINCE? OF_THE_ERA of_the_era?                                      anno a nativitate domini 1350 => 1350
era_year     ANNO_ETC YYYY                                                      anno etc. 1545 => 1545
republican_year AN year:SHORT|ROMAN ordinal? OF_THE_REPUBLIC? [calendar=republican]  an VIII => between 23 September 1799 and 22 September 1800
iso_month    iso_year+-+month:MM [figures]                                      2006-07/08 => between July 2006 and August 2006
iso_year     YYYY|cut_year                                                      1922-02 => February 1922
iso_year     MINUS+year:YYYY|LONG [sign=-1]                                     -1700-03 => March 1701 BC
iso_year     year:PLUS_YEAR [sign=1]                                            +12345-03 => March AD 12345
second_year  later_digits [sure]                                                480/79 BC => between 480 BC and 479 BC
               beats the range from 480 to 79 BC
later_digits SLASH+second:DIGITS                                                44/3 BC => between 44 BC and 43 BC
year_ending  -+FILLER                                                           hu: 1850-ben => 1850
correction   THAT_IS [doubt=interpreted]                                        1957 [i.e. 1958] => interpreted 1958

# Mistakes that a rule above would otherwise match
text         SHORT|MONTH+-+SHORT|MONTH MINUS|-- NUMBER [problem=sign_or_dash] [sure]  15-Mar--0043 => refused
               beats both meanings, of which neither is safe
day          weekday:DOMINICA+SPACE+day:FEMININE [may_count] [sure]             Dominica secunda Maii 1708 => refused: may count the weekdays
               beats Sunday 2 May
month_first  month_day ~ MINUS+SHORT [problem=sign_or_dash] [sure]              May 30 -96 => refused
               beats 97 BC
dated        digits:DIGITS+ROUND+digits:DIGITS ) month [may_be_days] [sure]     13(25) July => refused: two labels of a day
               beats July 1325
dated        month digits:DIGITS+ROUND+digits:DIGITS ) [may_be_days] [sure]     July 13(25) => refused: two labels of a day
               beats the same
month_first  month day:SHORT dash short_year [day_then_dash] [sure]             within: June 19-21 => refused: may be a day
               beats 19 June 1921, as it may be two days with no year
in_figures   SHORT gap SHORT ~ MINUS+SHORT [problem=sign_or_dash] [sure]        6/6/-38 => refused
               beats 39 BC
text         YYYY+TIGHT_DASH+MM+TIGHT_DASH+TWO_DIGITS+SPACE+YYYY [problem=bare_time] [sure]  1944-06-16 2130 => refused
               beats the range from 1944 to 16 June 2130
text         YEAR to OVER_12 SPACED_DASH SHORT [problem=three_ends]             1850 - 60 - 70 => refused
text         when ( SHORT OF SHORT ) [problem=count] [sure]                     nl: 1578 mei (2 of 3) => refused
               beats 2 or 3 May, as "of" is also the Dutch for "or"
"""

# These rules match known mistakes, to explain them. They are tried only if RULES give no parse.
MISTAKES = """
dated        SHORT ordinal? ~ SHORT ENDING ~ NUMBER [problem=quaker]            7. 12 mo. 1661 => refused
dated        SHORT ENDING ~ SHORT|ROMAN ENDING? ~ NUMBER [problem=quaker]       25da 12mo 1720 => refused
dated        MASCULINE|FEMININE|NTH|SHORT MENSIS? MASCULINE|NTH|SHORT MENSIS? YEAR [problem=quaker]  first second 1720 => refused
dated        day_month|month_day|month|named_day ~ SHORT? [problem=no_year]     14-Oct-66 => refused
dated        day_number SIDE any_name ~ year [problem=counts_nothing]           3 post Trin. 1734 => refused
dated        day_month? ANNO ROMAN [problem=no_year]                            3 Maii anno lxvi => refused
range        year to SHORT ordinal [problem=no_later_year]                      1700 to the 3rd => refused
dates        SHORT DECADE? [problem=no_year]                                    66 => refused
dates        SHORT ~ SHORT ~ SHORT? [problem=no_year]                           14/10/66 => refused
dated        SHORT ~ year [problem=no_month]                                    12 1700 => refused
dated        ROMAN ~ SHORT|ROMAN? ~ year [problem=roman_month]                  v. 1066 => refused
dated        day_month|month_day YEAR ORDINAL [problem=ordinal_year]            14 Oct 1066th => refused
dated        month? LONG [problem=day_number]                                   43831 => refused
dated        month? MINUS+YEAR [problem=signed_year]                            -1700 => refused
dated        day_month|month_day ~ MINUS+YYYY [problem=sign_or_dash]            June 17 -1896 => refused
dated        ONE_TO_12+,+YYY [problem=thousands] [sure]                         1,850 => refused
               beats the message for a day with no month
dates        TWO_DIGITS+DOTS [problem=dots]                                     17.. => refused
text         opening? day_month|month_day|no_year_iso [problem=only_a_day] [sure]  --0721 => refused
               beats the message for an open end
text         ONE_TO_12|OVER_12 SLASH|STOP SHORT [problem=only_a_day] [sure]     21/7 => refused
               beats the message for a short year alone
text         --+MM [problem=no_year_at_all] [sure]                              --04 => refused
               beats the same
dated        MINUS+SHORT ~ month|SHORT ~ YEAR [problem=signed_day]              -14 Oct 1066 => refused
dated        UNDATED [problem=undated]                                          1976-undated => refused
lone_year    CUT_YEAR [problem=no_century]                                      April '97 => refused
lone_year    ANNO_ETC SHORT|ROMAN [problem=no_century]                          3 Maii anno etc. 39 => refused
roman_day    ANTE_DIEM? BIS roman_count POINT its_month [problem=leap_day]      a.d. bis VI Kal. Mart. 1700 => refused
word_link    OR|TO|DASH|AND AFTER|FROM|BETWEEN [problem=own_bound] [link=to]    1700 to after 1710 => refused
word_link    DASH TO|OR|AND [problem=open] [link=to]                            1700 - to 1710 => refused
word_link    OR BEFORE [problem=own_bound] [link=to]                            1700 or before 1710 => refused
when         bound bound dates [problem=two_bounds]                             before after 1700 => refused
when         DASH|DOTS|SLASH dates [problem=open]                               - 14 Oct 1066 => refused
when         dates DASH|DOTS|SLASH [problem=open]                               1700.. => refused
"""
