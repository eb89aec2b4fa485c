"""Texts from records, and their bounds as labels under the reform. The bounds are model-labelled.

A year or a month stands for its first or last day. "covers" allows wider bounds, or a refusal.
"""

import re

import pytest

from calendrics import CalendarError, Date, Month, When, Year, parse_when

EASILY_MISREAD = """
i maj 1850 | locale=sv | 1850-05
v září 1848 | locale=cs | 1848-09
v. Mai 1780 | locale=de | covers 1780-05
xx June 1700 | | 1700-06
the xx of June 1700 | | 1700-06-20
xx Junii 1700 | | 1700-06-20
3.I.1850 | locale=sv | 1850-01-03
3 V 1791 | locale=pl | 1791-05-03
1848. V. 15. | locale=hu | 1848-05-15
1123x25 | | 1123 to 1125
1818.X.25 | | 1818-10-25
MDCCXC.VII.12 | | 1790-07-12
12 VII M.DCC.XC | | 1790-07-12
M.DCC.XC.VII. | | 1797
M.DCC.XC.VII. 1-3 May | | 1797-05-01 to 1797-05-03
M,DCC,XC,VII. [12] | | refused
M.DCC.X. 12 | | refused
anno MCC vicesimo VII 12 | | refused
b. c. 1850 | | refused
b.c.1790 | | refused
B.C. 1500 | | -1499
?-1700 | | open to 1700
15 février 1450 (n.s.) | reform=FR locale=fr | 1450-02-15
15 février 1450 (n.s.) | reform=FR locale=fr year_start=easter | 1450-02-15
21 October 1492 N.S. | | 1492-10-12
15 April 1452 O.S. (24 April 1452 N.S.) | | 1452-04-15
enero de 1.936 | locale=es | 1936-01
1780 3/5 | locale=sv order=dmy | 1780-05-03
18/5 1894 | locale=da | 1894-05-18
2006-07/08 | | 2006-07 to 2006-08
2008-02-15/03-14 | | 2008-02-15 to 2008-03-14
03–05/1944 | order=dmy | 1944-03 to 1944-05
1898-02 | | 1898-02
1898–02 | | 1898 to 1902
1850–40 | | refused
from 2001-09 | | 2001 to open
AD 1-1000 | | 1 to 1000
480/79 BC | | -479 to -478
106-43 BC | | -105 to -42
1 July 1690 - 30 July 1690 N.S. | | 1690-06-21 to 1690-07-20
1 Feb 1648/9 - 5 April | | 1649-02-01 to 1649-04-05
28 Dec - 3 Jan 1851 | | 1850-12-28 to 1851-01-03
apr. 1700 | locale=fr | 1700 to open
3 APR 1700 | locale=fr | 1700-04-03
3rd Sunday in June 1900 | | covers 1900-06-17
Sunday 3rd June 1900 | | 1900-06-03
anno Domini MCC vicesimo quarto, mense augusto | | 1224-08
anno millesimo quingentesimo secundo die Maii | | covers 1500-05-02 to 1502-05-31
C4 AD | | 300 to 400
c. 4 BC | | -3
c4 BC | | -3
Anfang bis Mitte Mai 1771 | locale=de | 1771-05
early to late 1850s | | 1850 to 1859
1850-е | locale=ru | 1850 to 1859
anni 1850 | locale=it | 1850 to 1859
178[ ] | | covers 1780 to 1789
v mai 1780 | locale=fr | covers 1780-05
i marts 1850 | locale=da | 1850-03
i mai 1850 | locale=nb | 1850-05
v maju 1850 | locale=sl | covers 1850-05
1848. jan. | locale=hu | 1848-01
to 2. toukokuuta 1850 | locale=fi | 1850-05-02
October 11, 106 BC | | -105-10-11
15.03.–0043 | | -43-03-15
15 March –43 | | -43-03-15
1861 –1865 | | 1861 to 1865
mar 14/02/2023 AD | locale=it | 2023-02-14
"""
CATALOGUED = """
15th century, second half | | 1450 to 1500
third quarter of the 15th century | | 1450 to 1475
9th century, second third | | 833 to 867
first half of the 6th century BCE | | -599 to -549
14th century, middle | | 1300 to 1400
end of the 6th—beginning of the 5th century BCE | | -599 to -399
12th century, second half or 13th century, first quarter | | 1150 to 1225
erste Hälfte 1838 | locale=de | 1838-01 to 1838-06
letztes Drittel Juli 1809 | locale=de | 1809-07
seconde moitié du XVIIIe siècle | locale=fr | 1750 to 1800
Q2 1880 | | 1880-04 to 1880-06
Mar Qtr 1880 | | 1880-01 to 1880-03
Jan-Feb-Mar 1880 | | 1880-01 to 1880-03
Spring 1948 | | 1948
Winter 1948 | | 1947-11 to 1949-03
Winter 1847/48 | locale=de | 1847-11 to 1848-03
s. xiv | | 1300 to 1400
S. XIV ex. | | 1300 to 1400
s. xii 3/4 | | 1150 to 1175
s. XV2 | | 1450 to 1500
s. xiv/xv | | 1300 to 1500
C19 | | 1800 to 1900
XIXe-XXe siècles | locale=fr | 1800 to 2000
1700-talet | locale=sv | 1700 to 1799
1300-tallets første fjerdedel | locale=da | 1300 to 1325
á 19. öld | locale=is | 1800 to 1900
17?? | | 1700 to 1799
[19--] | | 1900 to 1999
[185-?] | | 1850 to 1859
185u | | 1850 to 1859
00.05.1700 | order=dmy | 1700-05
xx.05.1700 | order=dmy | 1700-05
05/xx/1700 | order=mdy | 1700-05
xx.05.1700 | | refused
xx.xx.1700 | | 1700
1700-05-xx | | 1700-05
1700-XX-XX | | 1700
1700-??-?? | | 1700
1700-xx-12 | | refused
1700-00-xx | | 1700
12 - xx.05.1700 | order=dmy | 1700-05-12 to 1700-05
1700-05-xx - June | | 1700-05 to 1700-06
185- | | refused
1869- | | 1869 to open
1850-? | | 1850 to open
in or before 1700 | | open to 1700
BET AFT 1858 AND BEF 1871 | | 1858 to 1871
nach 21. März und vor 11. April 1796 | locale=de | 1796-03-21 to 1796-04-11
EITHER 1731 OR 1734 | | 1731 to 1734
1539 × 1542 | | 1539 to 1542
10000-8000 BC | | -9999 to -7999
1954, 1958 | | 1954 to 1958
1984-1986, 1992-1993 | | 1984 to 1993
1962-1967, 1963 | | 1962 to 1967
1938 June, 1942 November | | 1938-06 to 1942-11
6. und 7. August 1792 | locale=de | 1792-08-06 to 1792-08-07
14th and 15th century | | 1300 to 1500
(1972) | | 1972
19 Nov [18]20 | | 1820-11-19
Juni (?) 1782 | locale=de | 1782-06
o.D. [vermutlich Anfang März 1839] | locale=de | 1839-03
[1388. o. 1. maj] | locale=da | 1388-05-01
1957 [i.e. 1958] | | 1958
M,DCC,XCV. [1795] | | 1795
MDCCXC. [1791] | | refused
February 22, 1732 [O.S. February 11, 1731] | | 1732-02-11
Janvier 1269, n. st. | reform=FR locale=fr | 1269-01
anno Domini Mº CCº XLº, mense novembri | | 1240-11
8 Septbr. 1347 | locale=da | 1347-09-08
d. 30ten Juny 1841 | locale=de | 1841-06-30
le premier aoust 1650 | reform=FR locale=fr | 1650-08-01
3 fév. 1700 | reform=FR locale=fr | 1700-02-03
d. 6 Nov. 1632 | reform=SE locale=sv | 1632-11-06
3 Mar 1850 | locale=fi | 1850-03-03
Decem. 14, 1775 | | 1775-12-14
3 de setiembre de 1700 | reform=ES locale=es | 1700-09-03
1848. március 15-én | locale=hu | 1848-03-15
ok. 1700 | locale=pl | 1700
od 3 I 1791 do 5 II 1791 | locale=pl | 1791-01-03 to 1791-02-05
před rokem 1848 | locale=cs | open to 1848
около 1850 г. | locale=ru | 1850
1914-1918 гг. | locale=ru | 1914 to 1918
втор. пол. XIX столетия | locale=ru | 1850 to 1900
конец ХIХ века - начало ХХ века | locale=ru | 1800 to 2000
12.ХІІ.1850 | locale=uk | 1850-12-12
20-х 1850 | locale=ru | refused
44 г. до нашей эры | locale=ru | -43
44 eaa. | locale=fi | -43
1700-luvun ensimmäisellä puoliskolla | locale=fi | 1700 to 1750
1850- ja 1860-luvuilla | locale=fi | 1850 to 1869
paulo post 1450 | | 1450 to open
noin 1850 | locale=fi | 1850
1850 körül | locale=hu | 1850
um 1800 | locale=is | 1800
15 vendémiaire an II | reform=FR locale=fr | 1793-10-06
brumaire an 8 | reform=FR locale=fr | 1799-10-23 to 1799-11-21
an VIII | reform=FR locale=fr | 1799-09-23 to 1800-09-22
an 1176 | reform=FR locale=fr | 1176
udateret [ved 1220.] | locale=nb | 1220
midten af det 15. århundrede | locale=da | 1400 to 1500
mid-to-late 15th century | | 1400 to 1500
1966 (printed later) | | refused
1986-undated | | refused
1229 AH | | refused
7. 12 mo. 1661 | | refused
"""

# Texts in which rules that are each right once combined to a wrong answer.
COMBINED = """
1929 - c. 3-8-1930 | order=dmy | covers 1929 to 1930-08-03
circa 1950 - December 10-12, 1991 | | covers 1950 to 1991-12-12
1908 Apr 3 - [1950s-1960s] | | 1908-04-03 to 1969
69 BCE - Later 3rd century CE | | -68 to 300
Siglos IV a.C. - III a.C. | locale=es | -399 to -199
années 1920-1930 | locale=fr | covers 1920 to 1939
jaren 1850 tot 1860 | locale=nl | covers 1850 to 1869
1st-2nd century BC | | covers -199 to 0
19th-18th century | | covers 1700 to 1900
March 1745-1746 | | covers 1745-03 to 1746-03
431-04 BC | | -430 to -403
[186--187-] | | 1860 to 1879
1980s-2000s | | 1980 to 2009
second or third quarter of the 15th century | | 1425 to 1475
2./3. Viertel 15. Jh. | locale=de | 1425 to 1475
second half of the 2000s | | 2000 to 2009
вторая половина 1900-х | locale=ru | covers 1905 to 1909
seconda metà del 1800 | locale=it | covers 1850 to 1900
fine del 1700 | locale=it | covers 1790 to 1799
begin 1700 | locale=nl | covers 1700 to 1710
Q1 Mar 1880 | | covers 1880-01 to 1880-03
1851 (2 of 3) | | covers 1851
1850-1852 (2 of 2) | | covers 1850 to 1852
1920er-Jahre | locale=de | 1920 to 1929
2. Jh. v. | locale=de | covers -199 to -99
27 v.–14 n. Chr. | locale=de | covers -26 to 14
185O | | refused
[185.] | locale=fr | covers 1850 to 1859
2? May 1850 | | covers 1850-05-02 to 1850-05-29
1991-1?-10 | | covers 1991-10-10 to 1991-12-10
1920-3? | | covers 1920 to 1939
?-May-1850 | | 1850-05
b. c. May 1850 | | refused
0000/12/00 | | refused
0000/01/29 | | refused
June 17 -1896 | | covers 1896-06-17
6/6/-38 | | refused
10-X-2000 | | 2000-10-10
1850 3.5. | order=dmy | covers 1850-05-03
1944-06-16 2130 | | refused
III до н.э. | locale=ru | covers -299 to -199
101/05/25 | locale=zh_TW | refused
primo mai 1850 | locale=nb | covers 1850-05-01 to 1850-05-10
pro rok 1850 | locale=cs | covers 1850
1950-Dec 10-12, 1991 | | 1950 to 1991-12-12
25/8-13/9 1807 | | 1807-08-25 to 1807-09-13
II - 1-я пол. III в. н.э. | locale=ru | 100 to 250
2–3 треть XI в. | locale=ru | 1033 to 1100
segundo o tercer cuarto del siglo XV | locale=es | 1425 to 1475
2e ou 3e quart du XVe siècle | locale=fr | 1425 to 1475
années 1920-30 | locale=fr | 1920 to 1939
anni 1850-1860 | locale=it | 1850 to 1869
431/04 BC | | -430 to -403
[186- or 187-] | | 1860 to 1879
[186--1875] | | 1860 to 1875
[17..] | locale=fr | 1700 to 1799
[vers 185.] | locale=fr | 1850 to 1859
2000-talet | locale=sv | 2000 to 2099
second half of the 1800s | | 1800 to 1899
primo trimestre 1900 | locale=it | 1900-01 to 1900-03
Q2 Mar 1880 | | refused
27 v.-14 n.Chr. | locale=nl | -26 to 14
1950 v | locale=de | refused
1O May 1850 | | refused
I850 | | refused
1Oct1850 | | 1850-10-01
1731/2? | | 1731 to 1732
d.c. 3 May 1850 | | refused
29 January 0000 | | refused
0000-01-29 | | 0-01-29
17 June -1896 | | refused
6.6.-1938 | | 1938-06-06
1850 3.5. | | refused
101年5月25日 | locale=zh_TW | 101-05-25
ultimo maj 1850 | locale=sv | 1850-05
after 18th century (before 1749) | | 1700 to 1800
vor dem oder am 12. Januar 1812 | locale=de | open to 1812-01-12
"""

# What programs, archivists and collectors write.
ORDINARY = """
18631216 | | 1863-12-16
18631216 | order=mdy | 1863-12-16
28092018 | order=dmy | 2018-09-28
09282018 | order=mdy | 2018-09-28
28092018 | | refused
20121012 | order=dmy | refused
18630500 | | 1863-05
18630005 | | refused
18630230 | | refused
00000000 | | refused
18631216-18640101 | | 1863-12-16 to 1864-01-01
1850.0 | | 1850
1850.5 | | refused
1850-05-03 14:30:00 | | 1850-05-03
1850-05-03T23:59:59.999 | | 1850-05-03
3 May 1850, 2:30 pm | | 1850-05-03
3 May 1850 at 2:30 p.m. | | 1850-05-03
Fri May  3 14:30:00 1850 | | 1850-05-03
Fri May 03 00:00:00 GMT 1850 | | 1850-05-03
Fri, 03 May 1850 00:00:00 GMT | | 1850-05-03
Fri, 03 May 1850 23:00:00 GMT | | refused
1899-12-31T23:00:00Z | | refused
1899-12-31 23:00:00-05 | | refused
1899-12-31 23:00 -0500 | | refused
1899-12-31 23:00 AEST | | refused
1899-12-31 24:00 | | refused
1899-12-31 10:75 | | refused
May 1850 14:30 | | refused
1941-01-01T00:00:00Z/1985-12-31T00:00:00Z | | 1941-01-01 to 1985-12-31
1941-01-01T09:00:00/1985-12-31T17:30:00 | | 1941-01-01 to 1985-12-31
1941-01-01 09:00 - 1985-12-31 17:30 | | 1941-01-01 to 1985-12-31
1941-01-01T23:00:00Z/1985-12-31T00:00:00Z | | refused
1919-1933, undated | | 1919 to 1933
undated, 1938 | | 1938
1912, 1921-1939, and undated | | 1912 to 1939
1939 en z.j. | locale=nl | 1939
undated | | refused
14 Oct 1062nd | | refused
1894-1995 (bulk 1933-1967) | | 1894 to 1995
1894-1895 (bulk 1933-1967) | | refused
"December 1825". | | 1825-12
„3. Mai 1850“ | locale=de | 1850-05-03
'15 June 1850' | | 1850-06-15
" May 1850 | | refused
June '12 - July 1913 | | refused
7-20'95 | | refused
IV-25-1969 | | 1969-04-25
IX.1883 | | 1883-09
V.1883 | | 1883-05
v. 1883 | | refused
M,DCC,XLVIII; M,DCC,XC,VII. [1797] | | covers 1748 to 1797
January 30, 31, 1908 | | 1908-01-30 to 1908-01-31
May 3, 4, 5 1850 | | 1850-05-03 to 1850-05-05
1850-05-03 14:30 -5 | | refused
H-I 44 | locale=ff | -43
6, 10 Aug 1900 | | 1900-08-06 to 1900-08-10
1904 July, September | | 1904-07 to 1904-09
1904 December, January | | refused
1850-05-03, 14 | | refused
Dec-Jan 1984-85 | | 1984-12 to 1985-01
Dec. 25 - Jan. 8 1908-09 | | 1908-12-25 to 1909-01-08
10,000-8,000 BC | | -9999 to -7999
1850 to present | | 1850 to open
from May 1850 to the present | | 1850-05 to open
c.a. 1995 | | 1995
c. A.D. 50 | | 50
this 18th day of January 1817 | | 1817-01-18
années 1914-1918 | locale=fr | 1914 to 1918
entre los años 1851 y 1860 | locale=es | 1851 to 1860
década de 1855 | locale=es | refused
fin des années 1850 | locale=fr | 1850 to 1859
50 avant J.-C. | locale=fr | -49
calculée 1789 | locale=fr | 1789
stimata 1789 | locale=it | 1789
ber. 1789 | locale=de | 1789
13 7ber 1700 | locale=de | 1700-09-13
před květnem 1789 | locale=cs | open to 1789-05
przed majem 1789 | locale=pl | open to 1789-05
50. léta 20. století | locale=cs | 1950 to 1959
v letech 1850-1860 | locale=cs | 1850 to 1860
80-е годы XIX века | locale=ru | 1880 to 1889
1944. 12 | locale=hu | 1944-12
wuonna 1757. | locale=fi | 1757
åhr 1681. | locale=sv | 1681
2013 年 6 月 | locale=zh | 2013-06
tedoxe 15 lia 44 HYV | locale=ee | -43-03-15
1850-ж., 3-май – 2001-ж., Август | locale=ky | 1850-05-03 to 2001-08
"""


def days(label, reform):
    if label == "open":
        return None, None
    numbers = [*map(int, re.findall(r"(?:^-)?\d+", label))]
    when = When((Year, Month, Date)[len(numbers) - 1](*numbers, reform))
    return when.earliest, when.latest


@pytest.mark.parametrize(
    "row", [*filter(None, (EASILY_MISREAD + CATALOGUED + COMBINED + ORDINARY).splitlines())]
)
def test_the_bounds(row):
    text, options, wanted = map(str.strip, row.split("|"))
    options = dict(option.split("=") for option in options.split())
    try:
        when = parse_when(text, **options)
    except CalendarError:
        assert wanted.startswith(("refused", "covers"))
        return
    assert wanted != "refused"
    labels, reform = wanted.removeprefix("covers ").split(" to "), options.get("reform", "GB")
    first, last = days(labels[0], reform)[0], days(labels[-1], reform)[1]
    if wanted.startswith("covers"):
        assert first in when
        assert last in when
    else:
        assert (when.earliest, when.latest) == (first, last)


@pytest.mark.parametrize(
    ("text", "locale", "cause"),
    [
        ("00.05.1850", None, "order='dmy'"),
        ("1850-05-03+02:00", None, "time zone"),
        ("1,850", None, "comma stands inside the year"),
        ("1850 - 60 - 70", None, "three ends"),
        ("17..", "fr", "unknown digits"),
        ("15 février 1450 (v. st.)", "fr", "year_start='easter'"),
        ("1958 [c1957]", None, "disagree, 1958 and about 1957"),
    ],
)
def test_a_refusal_names_its_own_cause(text, locale, cause):
    with pytest.raises(CalendarError, match=cause):
        parse_when(text, locale=locale)


@pytest.mark.parametrize(
    ("text", "doubt"),
    [
        ("1919-1933, undated", "uncertain"),
        ("n.d., ca. 1938", "uncertain"),
        ("n.d. [1850]", "interpreted"),
        ("1894-1995 (bulk 1933-1967)", None),
        ("(bulk 1933-1967)", "uncertain"),
        ('"December 1825"', None),
        ("c.a. 1995", "about"),
    ],
)
def test_the_doubt(text, doubt):
    assert parse_when(text).doubt == doubt
