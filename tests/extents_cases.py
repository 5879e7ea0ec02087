"""Extents and their expected amounts. A star means that the text is in the note too."""

from dates_cases import table

# text | what a complesso gets
TEXTS = table("""
buste 12 | 12 Busta
12 bb. | 12 Busta
bb.12 | 12 Busta
fasc. 45 | 45 Fascicolo
bb. 12 - regg. 3 | 12 Busta, 3 Registro
bb. 12, secc. XV-XIX | 12 Busta *
bb. 12, in parte in 3 scatole | 12 Busta *
unità 120 (bb. 100, regg. 20; ml 14) | 100 Busta, 20 Registro, 14 m.l. *
n. 12 buste | 12 Busta
buste n. 12 | 12 Busta
Buste: 12. | 12 Busta
busta 1 | 1 Busta
album 4 | 4 Album
1.200 fascicoli | 1200 Fascicolo
bb. 28, regg. 6 | 28 Busta, 6 Registro
bb. 28 regg. 6 | 28 Busta, 6 Registro *
3 buste e 2 registri | 3 Busta, 2 Registro *
3 buste + 2 registri; voll. 4 | 3 Busta, 2 Registro, 4 Volume *
una busta e due registri | 1 Busta, 2 Registro *
ca. 120 buste | 120 Busta *
bb. 120 circa, regg. n° 3 | 120 Busta, 3 Registro *
Consistenza: 12 buste d'archivio | 12 Busta *
3 cartelle di disegni, 2 grandi volumi rilegati | 3 Cartella, 2 Volume *
registri di protocollo 12 | 12 Registro *
80 buste, in parte da riordinare | 80 Busta *
80 buste. Le buste sono in buono stato | 80 Busta *
bb. 120 (1861-1945), regg. 3 (nn. 1-3) | 120 Busta, 3 Registro *
bb. 120, dal 1861 al 1945 | 120 Busta *
mappe 12, cm 50x70 | 12 Mappa *
27 unità archivistiche | 27 Pezzo *
bb. e regg. 120 | 120 Pezzo *
bb., regg. e voll. 120, pergg. 30 | 120 Pezzo, 30 Pergamena *
filze 3, bb. e regg. 120 | 3 Filza, 120 Pezzo *
unità 120: bb. 100, regg. 20 | 100 Busta, 20 Registro *
unità 120: bb. 100; regg. 20 | 100 Busta, 20 Registro *
120 pezzi (100 buste e 20 registri) | 100 Busta, 20 Registro *
120 pezzi, di cui 100 buste e 20 registri | 100 Busta, 20 Registro *
bb. e regg. 120 (bb. 100, regg. 20) | 100 Busta, 20 Registro *
pezzi 120, bb. 100, regg. 20 | 100 Busta, 20 Registro *
bb. 100, regg. 20, per un totale di 120 pezzi | 100 Busta, 20 Registro *
bb. 100; regg. 20; totale: 120 pezzi | 100 Busta, 20 Registro *
in tutto 120 buste | 120 Busta *
28 unità, di cui 6 registri | 28 Pezzo *
pezzi 120: bb. 100, casse 20 | 120 Pezzo *
buste 12 (fascicoli 300) | 12 Busta *
buste 20, tra cui 2 registri e 3 volumi | 20 Busta *
bb. 24 contenenti fascc. 310 | 24 Busta *
bb. 24 per complessivi 310 fascicoli | 24 Busta *
fascc. 310, conservati in bb. 24 | 24 Busta *
310 fascicoli in 24 buste e 2 scatole | 24 Busta, 2 Scatola *
regg. 6, fascc. 310 in bb. 24 | 6 Registro, 310 Fascicolo *
1.500 fotografie in 3 album | 3 Album *
310 fascicoli in 2 casse | 310 Fascicolo *
ml 5,5 | 5,5 m.l.
12 metri lineari | 12 m.l. *
m. l. 0.125 | 0.125 m.l.
ml 5; pieces 69; | 69 Pezzo, 5 m.l.
ml 4 valore indicativo; pieces 40 valore certo | 40 Pezzo, 4 m.l. *
ml 15 valore certo; pieces valore certo | 15 m.l. *
bb. 120 (ml 14) | 120 Busta, 14 m.l. *
bb. 10, regg. 5 (3,5 m.l. ca.) | 10 Busta, 5 Registro, 3,5 m.l. *
ml 14 (bb. 120, regg. 3) | 120 Busta, 3 Registro, 14 m.l. *
ml 14: bb. 120, regg. 3 | 120 Busta, 3 Registro, 14 m.l. *
bb. 120 pari a ml 14 | 120 Busta, 14 m.l. *
bb. 120, ml 14 (fascc. 300) | 120 Busta, 14 m.l. *
ml 10, di cui 2 ml da riordinare | 10 m.l. *
ml 14, di cui 3 registri | 14 m.l. *
bb. 10 (ml 1), regg. 5 | 10 Busta, 5 Registro *
bb. 10 (ml 1), regg. 5 (ml 0,5) | 10 Busta, 5 Registro *
3 buste con 40 fascicoli, 2 registri; ml 2 | 2 m.l. *
3 buste (640 MB) | 3 Busta, 640 Megabyte *
""")

# Each has no whole reading.
UNREAD = [
    *("12", "buste", "buste 1-12", "buste 3, 5 e 7", "2,5 buste", "1.200 ml", ".5 ml", "ml 10-12", "ml 3 e mezzo"),
    *("-5 buste", "> 100 buste", "oltre 100 buste", "più di 100 buste", "10 o 12 buste", "1 200 buste", "12 buste?"),
    *("registro 1850", "busta 12", "b. 12, fasc. 3", "buste 132bis", "registri 1850-1900", "faldoni-buste 138"),
    *("5 buste mancanti", "bb. 12 (2 mancanti)", "4 pergamene riprodotte", "inventariate 3 buste"),
    *("bb. 12 e alcuni registri", "bb. 12 e registri", "bb. 12, fotografie", "bb. 12 (più 3 registri)"),
    *("22 casse, 6 registri", "28 unità, 6 registri", "bb. 3 e 120 carte", "bb. 10 e 3 ml di disegni"),
    *("bb. 24, di cui 3 vuote, regg. 6", "regg. 6, fascc. 310 in bb. 20 e 4 scatole", "ml 3 + ml 3"),
    *("3 pacchi da 10 fascicoli", "bb. 12 senza 2 registri", "12 buste, non 13 buste", "12 buste + allegati", "12 mq"),
    *("bb. 3; appendice: bb. 2", "99999999999999999999 buste", "bb. 1, " * 200 + "bb. 1"),
]

# level | text | what the unit gets
UNITS = table("""
file | 1 registro, cc. 120 | 1 Registro *
file | 1 volume di 476 cc. | 1 Volume *
file | 4 docc. | 4 Documento
file | 3 cc. | *
file | 1 registro e 3 cc. | *
file | bb. 2 (ml 0,2) | 2 Busta *
item | carte 12 | 12 Carte
item | c. 12 | *
item | 1 c. | 1 Carta
item | Camicia, 14 cc. | 14 Carte *
item | 1 lettera (2 cc.) | 2 Carte *
item | 1 fascicolo di pp. 24, mm 300 x 210 | 24 Pagine *
item | cc. 12, di cui 2 bianche | 12 Carte *
item | cc. 1-12 | *
""")
