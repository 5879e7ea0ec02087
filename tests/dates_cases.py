"""Dates and their expected readings, in the notation of dates_driver.brief."""


def table(rows):
    return [tuple(cell.strip() for cell in row.split("|")) for row in rows.strip().splitlines()]


# text | reading
TEXTS = table("""
1941 | 1941
962 | 0962
1455-1786 | 1455 > 1786
1808 – 1859 | 1808 > 1859
(1808-1859) | 1808 > 1859
1950/1951 | 1950 > 1951
1914-18 | 1914 > 1918
1950/51 | 1950 > 1951
1905-'06 | 1905 > 1906
1895-903 | 1895 > 1903
anni 1950-1960 | 1950 > 1960
1796 marzo 16 | 1796-03-16
1796, marzo 16 | 1796-03-16
16 marzo 1796 | 1796-03-16
1° marzo 1796 | 1796-03-01
primo marzo 1796 | 1796-03-01
1883 giu 06 | 1883-06-06
1264 Dicembre 2 | 1264-12-02
15 feb. 1930 - 1 ott. 1932 | 1930-02-15 > 1932-10-01
12 7bre 1750 | 1750-09-12
7.III.1950 | 1950-03-07
16-mar-1796 | 1796-03-16
04/08/2018 | 2018-08-04
17-04-1930 | 1930-04-17
1.12.1935 | 1935-12-01
2025/02/22 | 2025-02-22
1950-03-07 | 1950-03-07
1950-03 | 1950-03
03/1950 | 1950-03
00/00/1950 | 1950
19500307 | 1950-03-07
29 febbraio 2000 | 2000-02-29
1/12/1935-31/12/1935 | 1935-12-01 > 1935-12-31
1-12-1935 - 31-12-1935 | 1935-12-01 > 1935-12-31
1935-12-01/1936-01-31 | 1935-12-01 > 1936-01-31
febbraio 1954 - giugno 1959 | 1954-02 > 1959-06
1950 marzo 7 - 12 | 1950-03-07 > 1950-03-12
1950 marzo 7 - aprile 12 | 1950-03-07 > 1950-04-12
1950 mar.-apr. | 1950-03 > 1950-04
7-12 marzo 1950 | 1950-03-07 > 1950-03-12
7 marzo - 12 aprile 1950 | 1950-03-07 > 1950-04-12
marzo-aprile 1950 | 1950-03 > 1950-04
dal 1950 al 1960 | 1950 > 1960
dall'8 all'11 marzo 1950 | 1950-03-08 > 1950-03-11
tra il 1950 e il 1960 | 1950 > 1960
1802 - | 1802 >
1802 - ? | 1802 >
1802-... | 1802 >
1802 - oggi | 1802 >
dal 1802 | 1802 >
dal 1802 in poi | 1802 >
a partire dal 1802 | 1802 >
1802-2099 | 1802 >
1802-9999 | 1802 >
- 1946 | > 1946
? - 1946 | > 1946
fino al 1946 | > 1946
sec. XVIII | 1701..1800
XIX | 1801..1900
sec. IX | 0801..0900
sec. XXI | 2001..2100
19° secolo | 1801..1900
sec. XVII inizio | 1601..1610
sec. XVII metà | 1641..1660
Fine XVIII secolo | 1791..1800
sec. XIV ex. | 1391..1400
prima metà sec. XIX | 1801..1850
prima meta' del XIX secolo | 1801..1850
sec. XVIII seconda metà | 1751..1800
sec. XVIII (II metà) | 1751..1800
2ª metà sec. XVIII | 1751..1800
primo quarto secolo XVII | 1601..1625
sec. XVII, secondo quarto | 1626..1650
sec. XVII terzo quarto | 1651..1675
sec. XVII ultimo quarto | 1676..1700
seconda metà dell'Ottocento | 1851..1900
fine '800 - inizi '900 | 1891..1900 > 1901..1910
sec. XVIII-sec. XX | 1701..1800 > 1901..2000
secc. XV-XVIII | 1401..1500 > 1701..1800
secc. IX-X | 0801..0900 > 0901..1000
XV-XVIII sec. | 1401..1500 > 1701..1800
sec. 19-20 | 1801..1900 > 1901..2000
sec. XIX metà - fine | 1841..1860 > 1891..1900
1288-sec. XIX seconda metà | 1288 > 1851..1900
1933-sec. XX | 1933 > 1901..2000
sec. XX prima metà-1978 | 1901..1950 > 1978
sec. XIX - | 1801..1900 >
[seconda metà sec. XVIII] - | 1751..1800 Attribuita >
1950 ? | 1950 Incerta
1950 (?) | 1950 Incerta
[1950] | 1950 Attribuita
18[61] | 1861 Attribuita
[1950 ?] | 1950 IncertaAttribuita
circa 1950 | 1950 Approssimativa
1950 ca. | 1950 Approssimativa
intorno al 1950 | 1950 Approssimativa
prima del 1950 | 1950 AnteQuem
dopo il 1950 | 1950 PostQuem
post 1436 - ante 1445 | 1436 PostQuem > 1445 AnteQuem
[1861]-1895 | 1861 Attribuita > 1895
1861-[1895] | 1861 > 1895 Attribuita
[1945 - 1952] | 1945 Attribuita > 1952 Attribuita
s.d. [1950] | 1950 Attribuita
s.d. (ma sec. XIX) | 1801..1900 Attribuita
1941-1984 (con documentazione dal 1915) | 1941 > 1984
1941-1984, con lacune | 1941 > 1984
(1750) 1800-1900 | 1800 > 1900
Roma, 16 marzo 1796 | 1796-03-16
1796 marzo 16, Reggio Emilia | 1796-03-16
1950-1960 e s.d. | 1950 > 1960
primi del '900 | 1901..1910
estate 1944 | 1944
non prima del 1750 | 1750 PostQuem
entro il 1750 | 1750 AnteQuem
1901-1950 - con docc. dal 1750 | 1901 > 1950
1901-1950 [con docc. dal 1750] | 1901 > 1950
anni Trenta del secolo XX | 1930 > 1939
anni '70 dell'Ottocento | 1870 > 1879
sec. XVIII, anni 80 | 1780 > 1789
anni '50-'60 del '900 | 1950 > 1969
dagli anni Venti del Novecento | 1920 >
fino agli anni Venti del Novecento | > 1929
[195-] | 1950 Attribuita > 1959 Attribuita
[183?] - 1861 | 1830 Attribuita > 1861
1950 - anni '70 | 1950 > 1979
1950 - anni 70 | 1950 > 1979
anni Cinquanta - 1975 | 1950 > 1975
1995 - anni '10 | text !unreadable
1950 - anni '75 | text !unreadable
450 a.C. | text !other-calendar
sec. IV a. C. - sec. II d.C. | text !other-calendar
450 A.C. | text !other-calendar
dopo il 1950 e prima del 1960 | 1950 PostQuem > 1960 AnteQuem
1950 - ante anni '70 | text !unreadable
-450 | text !other-calendar
-1946 | > 1946
s.d. | text
s.d.. | text
senza data | text
 | none
non indicata | none
N.D. | none
0 | none
? | none
- | none
9999 | none
2099-12-31 | none
00/00/0000 | none
31 febbraio 1950 | text !impossible
29 febbraio 1900 | text !impossible
12/31/1950 | text !impossible
1950-19600 | text !unreadable
2950 | text !impossible
1984-1941 | text !reversed
sec. XX - sec. XIX | text !reversed
1950 marzo 12 - 7 | text !reversed
""")

# Each has no reading, or more than one.
UNREADABLE = [
    *("1901-02", "1901/02-1905/06", "1950/51-1960/61", "1/12/35", "3-4/1950", "1950 (3)", "1950-00"),
    *("195-", "18..", "[19--]", "1810-19..", "1810-19??", "800", "fine 1800", "X"),
    *("anni '50", "anni 1950", "1920 marzo - aprile '21", "1942-XX", "1850 - anni '70", "primi anni '50 del Novecento"),
    *(
        "1750 (ma 1751)",
        "1750 o 1751",
        "1750 gennaio 3 (stile fiorentino)",
        "1750 m.v.",
    ),
    *("1950 e 1960", "1749-1809; 1822-1860", "1950-1960-1970", "con docc. dal 1750", "1950 - con lacune"),
    *("XI-1950", "xx/1950", "1950 marzo 2[.]", "3 gennaio 1750/1751", "5/15 ottobre 1582"),
    *("16 marzo", "12 brumaio anno VI", "1950, Marzo Aprile", "١٩٥٠"),
]

# text | code | reading
CODES = table("""
1941 | 19410101 | 1941
1941 | 19410101/19411231 | 1941
1941 marzo | 19410301/19410331 | 1941-03
1941 febbraio | 19410201/19410231 | 1941-02
1 gennaio 1941 | 19410101 | 1941-01-01
1941-01-01 | 1941-01-01 | 1941-01-01
2005-06 | 2005-06 | 2005-06
1901-02 | 19010101/19021231 | 1901 > 1902
2014-2015 | 20140101/20150101 | 2014 > 2015
post 1950 | 1950-12-31 | 1950 PostQuem
sec. XVIII - sec. XX fine | 17000101/19991231 | 1701..1800 > 1991..2000
sec. XVIII-sec. XX | 17010101/20001231 | 1701..1800 > 1901..2000
sec. XX-sec. XXI | 19010101/21001231 | 1901..2000 > 2001..2100
sec. XXI | 20000101/20991231 | 2001..2100
non indicata | 00000101 | none
non indicata | 00000101/99991231 | none
? - 1946 | 00000101/19461231 | > 1946
1950 - | 19500101/99991231 | 1950 >
1950 - ? | 19500101/99991231 | 1950 >
1950 | 19500101/99991231 | 1950 >
sec. XIX - | 18000101/99999999 | 1801..1900 >
s.d. | 00000000 | text
1637-1979 | 00000000 | 1637 > 1979
1950 | 19500101/ | 1950
1950 | /19501231 | 1950
1950 | 00001950 | 1950
2005-06 | 20050601 | 2005-06
1950 marzo 7 | 1950-03-07 | 1950-03-07
29 febbraio 1950 | 19500229 | text !impossible
ante Pasqua 1950 | 1950 | 1950 AnteQuem
[anni '50] | 1950/1959 | 1950 Attribuita > 1959 Attribuita
 | xx | text !unreadable
2014 | AAAA | 2014
1950 | 19600101 | 1950 !conflict
1950 | 19500101/19601231 | 1950 !conflict
1950-1960 | 19500101/19701231 | 1950 > 1960 !conflict
7 marzo 1950 | 19500703 | 1950-03-07 !conflict
anni '50 | 19500101/19591231 | 1950 > 1959
1950 - anni '70 | 19500101/19791231 | 1950 > 1979
1850 - anni '70 | 18500101/18791231 | 1850 > 1879
anni Trenta del secolo XX | 1931/1940 | 1930 > 1939
anni Trenta del secolo XX | 1830/1839 | 1930 > 1939 !conflict
450 a.C. | 0450 | text !other-calendar
450 | -0450 | text !other-calendar
 | -0450/-0400 | text !other-calendar
 | -0044-03-15/0014 | text !other-calendar
1200 | -1200 | text !other-calendar
-1946 | -1946 | > 1946
fino al 1946 | -1946 | > 1946
1310-01-01 - 1744-12-31 | 13100101/17441231 | 1310 > 1744
1901-1950, con docc. dal 1750 | 17500101/19501231 | 1901 > 1950
1901-1950, con docc. dal sec. XVIII e fino al 1960 | 17010101/19601231 | 1901 > 1950
1901-1950, con docc. dal 1750 | 18000101/19501231 | 1901 > 1950 !conflict
(1750) 1800-1900 | 17500101/19001231 | 1800 > 1900
campagna del 1950 | 19500101 | 1950
campagna del 1950 | 1970 | 1970 !conflict
31 aprile 1950 | 19500430 | text !impossible
20140101/20150101 | 20140101/20150101 | 2014 > 2015
 | 00000000 | none
 | 00000000/00000000 | none
 | 00001231 | none
 | / | none
 | AAAA | none
 | s.d. | text
 | 00001950 | 1950
 | 1950 | 1950
 | 195003 | 1950-03
 | 19500000 | 1950
 | 19500101 | 1950-01-01
 | 19500307/19500307 | 1950-03-07
 | 19500101/19501231 | 1950
 | 19500201/19500228 | 1950-02
 | 19500101/19500115 | 1950-01-01 > 1950-01-15
 | 19410101/19841231 | 1941 > 1984
 | 19500307/ | 1950-03-07 >
 | /19500307 | > 1950-03-07
 | 1950-1960 | 1950 > 1960
 | 1/12/1935-31/12/1935 | 1935-12-01 > 1935-12-31
 | 19500231 | text !impossible
 | 19600101/19501231 | text !reversed
 | vedi sopra | text !unreadable
""")

# text | notbefore | notafter | reading
BOUNDS = table("""
1950 | 1950-01-01 | 1950-12-31 | 1950
1950 marzo | 1950-03-01 | 1950-03-31 | 1950-03
sec. XIX metà | 1846-01-01 | 1855-12-31 | 1841..1860
sec XIX fine | 1890 | 1900 | 1891..1900
XIX | 1801-01-01 | 1899-12-31 | 1801..1900
XIX | 1890-01-01 | 1900-12-31 | 1891..1900
XIX | 1800-01-01 | 1850-12-31 | 1801..1850
XIX | 1800-01-01 | 1825-12-31 | 1801..1825
XXI | 2001-01-01 | 2099-12-31 | 2001..2100
X | 0901-01-01 | 0999-12-31 | 0901..1000
1850 ca. | 1847 | 1853 | 1850 Approssimativa
1850 ca. | 1867 | 1873 | 1850 Approssimativa !conflict
sec. XIX fine | 1810 | 1900 | 1891..1900 !conflict
sec. XIX | 1601 | 1700 | 1801..1900 !conflict
 | 1846 | 1855 | 1841..1860
 | 1950-01-01 | 1950-12-31 | 1950
 | 1820 | 1830 | 1820 > 1830
 | 1820 | | 1820 PostQuem
 | | 1830 | 1830 AnteQuem
 | | 2099 | none
 | 1830 | 1820 | text !reversed
""")

# from text | from code | to text | to code | reading | whole text
RANGES = table("""
1941 | 19410101 | 1984 | 19841231 | 1941 > 1984 | 1941 - 1984
 | 19410101 | | 19841231 | 1941 > 1984 | 1941 - 1984
 | 19410101 | | 19411231 | 1941 > 1941 | 1941 - 1941
 | 14770920 | | 14780206 | 1477-09-20 > 1478-02-06 | 1477 set. 20 - 1478 feb. 6
1950 marzo 7 | 1950-03-07 | 1950 | 1950-01-01 | 1950-03-07 > 1950 | 1950 marzo 7 - 1950
1850 | 1850-01-01 | sec. XIX | 1801-01-01 | 1850 > 1801..1900 | 1850 - sec. XIX
1950 | 1950-01-01 | | 9999-12-31 | 1950 > | 1950 -
1950 | 1950-01-01 | 2099-12-31 | 2099-12-31 | 1950 > | 1950 -
1310-01-01 | 1310-01-01 | 1744-12-31 | 1744-12-31 | 1310 > 1744 | 1310-01-01 - 1744-12-31
1310-03-07 | 1310-03-07 | 1744-12-31 | 1744-12-31 | 1310-03-07 > 1744 | 1310-03-07 - 1744-12-31
1 gennaio 1310 | 1310-01-01 | 1744 | 1744-12-31 | 1310-01-01 > 1744 | 1 gennaio 1310 - 1744
1950 | | anni '70 | 1979 | 1950 > 1979 | 1950 - anni '70
anni '30 del '900 | | | 9999 | 1930 > | anni '30 del '900 -
44 a.C. | -0044 | 800 d.C. | 0800 | text !other-calendar | 44 a.C. - 800 d.C.
1950 | 1950-01-01 | ? | | 1950 > | 1950 - ?
1950 | 1950-01-01 | - | 2099-12-31 | 1950 > | 1950 -
1950 | | s.d. | | 1950 > | 1950 - s.d.
1950 | | oggi | | 1950 > | 1950 - oggi
? | | 1950 | 1950-01-01 | > 1950 | ? - 1950
1950-1960 | | | | 1950 > 1960 | 1950-1960
fino al 1950 | | | | > 1950 | fino al 1950
non indicata | 0000-01-01 | non indicata | 2099-12-31 | none |
s.d. | | s.d. | | text | s.d.
1984 | 1984 | 1941 | 1941 | text !reversed | 1984 - 1941
1941 | 1941 | | 19840231 | text !impossible | 1941 - 19840231
1941 | 1941 | dopoguerra | | text !unreadable | 1941 - dopoguerra
1941 | 1942 | 1984 | 1984 | 1941 > 1984 !conflict | 1941 - 1984
""")

DAYS = table("""
2025-11-16T14:16:27.093+02:00 | 2025-11-16
2015-09-05+01:00 | 2015-09-05
2015-09-05Z | 2015-09-05
2015-09-05 10:30:00 | 2015-09-05
20180101 | 2018-01-01
20180804103000 | 2018-08-04
04/08/2018 | 2018-08-04
04/08/2018 10:30 | 2018-08-04
4 agosto 2018 | 2018-08-04
agosto 2018 | 2018-08
2005-06 | 2005-06
2018 | 2018
2018-02-30 |
0000-00-00 |
2099-12-31 |
2017-2018 |
sec. XX |
ante 2018 |
 |
""")

# text | its spans, where there are several
SPANS = table("""
1749-1809; 1822-1860 | 1749-1809 | 1822-1860
1950, 1952 e 1960-1965 | 1950 | 1952 | 1960-1965
1796, marzo 16; sec. XIX; s.d. | 1796, marzo 16 | sec. XIX | s.d.
1749-1809 (con lacune); 1822 | 1749-1809 (con lacune) | 1822
1950 e 1960 | 1950 | 1960
1850, 1860, con docc. dal 1750 | 1850 | 1860, con docc. dal 1750
1796, marzo 16
1950 marzo 7, 12
tra il 1950 e il 1960
1900-1950 (con docc. del 1850; 1860)
1900-1950, con docc. del 1850; 1860
1900-1950, con docc. del 1850, 1860
[1950; 1960]
post 1950, ante 1960
anni 1950, 1952 | 1950 | 1952
1950; vedi sopra
""")

# text | each outlier's qualifier, without "Con documentazione", and date
OUTLIERS = table("""
1901-1950, con docc. dal 1750 | dal: 1750
1901-1950 (con documentazione dall'814). | dal: 814
1901-1950. Con documenti a partire dal sec. XVIII. | dal: sec. XVIII
1901-1950 con docc. dal 1750 e fino al 1960 | dal: 1750 | fino al: 1960
1901-1950, con antecedenti dal 1890 e seguiti al 1955 | dal: 1890 | fino al: 1955
1901-1950 [con docc. del 1750 e 1760] | del: 1750 | del: 1760
secc. XIV-XVIII, con docc. in copia dal 1100 | in copia dal: 1100
1500-1600, con copie di atti del 1210, con docc. fino al 1650 | in copia del: 1210 | fino al: 1650
1500-1600, con docc. dal 1210 in copia | in copia dal: 1210
1901-1950, con lacune per gli anni 1915-1918 | Con lacuna: anni 1915-1918
1901-1950, con lacune dal 1915 al 1918 | Con lacuna: dal 1915 al 1918
(1750) 1800-1900 (1950) | dal: 1750 | fino al: 1950
1800-1900 (1850)
1901-1950, con lacune
1901-1950, con docc. dal Medioevo
1901-1950, con docc. del 12 e 13 marzo 1750
1901-1950, con indice del 1960
1901-1950, senza precedenti dal 1890
1901-1950, con lacune, dal 1920 in fotocopia
""")
