"""Mixed content becomes text that says the same."""

from xml.sax.saxutils import escape

import pytest
from builders import component, creator, ead, envelope
from support import convert

from converter.cleaning.text import clean

DASH = "\N{EN DASH}"


def items(*texts):
    return "".join(f"<item>{text}</item>" for text in texts)


def table(*rows, columns=""):
    body = "".join(f"<row>{row}</row>" for row in rows)
    return f'<table><tgroup cols="3">{columns}<tbody>{body}</tbody></tgroup></table>'


def cells(*texts):
    return "".join(f"<entry>{text}</entry>" for text in texts)


PROSE = {
    "markup-only": ("<p><emph>Foglio</emph> <emph>degli annunzi</emph></p>", ["Foglio degli annunzi"]),
    "markup-in-a-word": ("<p><emph>S</emph><emph>tatuti</emph></p>", ["Statuti"]),
    "initial": ("<p>Gli <emph>S</emph>tatuti</p>", ["Gli Statuti"]),
    "space-inside-markup": ("<p>Il<emph> libro </emph>rosso<emph> </emph>antico</p>", ["Il libro rosso antico"]),
    "indented-markup": ("<p>Sono (<emph>\n  due\n</emph>), non tre</p>", ["Sono (due), non tre"]),
    "blank-line-after-markup": (
        "<p>Vedi <emph>Statuti</emph>\n\nSeguono mappe.</p>",
        ["Vedi Statuti", "Seguono mappe."],
    ),
    "wrapped-around-markup": (
        "<p>Le carte giunsero al comune con il lascito <emph>Neri</emph> e con\nquello del parroco.</p>",
        ["Le carte giunsero al comune con il lascito Neri e con quello del parroco."],
    ),
    "coded-chronology": (
        '<chronlist><chronitem><datesingle standarddate="1901-03-02">2 marzo 1901</datesingle><event>Apre</event>'
        "</chronitem></chronlist>",
        ["2 marzo 1901: Apre"],
    ),
    "placeholder-in-a-sentence": ("<p>Data <emph>non indicata</emph> sul verso</p>", ["Data non indicata sul verso"]),
    "names-only": ("<p><persname><part>Ada Neri</part></persname> <date>1901</date></p>", ["Ada Neri 1901"]),
    "name-in-parts": (
        '<p>Lettere di<persname><part localtype="nome">Ada</part><part localtype="cognome">Neri</part></persname>.</p>',
        ["Lettere di Ada Neri."],
    ),
    "elision": ("<p>Carte dell'<corpname><part>Opera pia</part></corpname>, 1901</p>", ["Carte dell'Opera pia, 1901"]),
    "codes": (
        '<p>Il <date normal="19150524">24 maggio</date> parte '
        '<persname identifier="VIAF-77"><part>Ugo</part></persname></p>',
        ["Il 24 maggio parte Ugo"],
    ),
    "link": ('<p>Vedi <ref href="https://example.org/a">qui</ref>.</p>', ["Vedi qui (https://example.org/a)."]),
    "quotation": ("<p>Annota <quote>saldato</quote> a margine</p>", ["Annota «saldato» a margine"]),
    "quotation-with-marks": ("<p>Annota «<quote>uno</quote>» e <quote>“due”</quote></p>", ["Annota «uno» e “due”"]),
    "rendered-quotation": ('<p>Detto <emph render="doublequote">il Moro</emph></p>', ["Detto «il Moro»"]),
    "long-quotation": ("<p>Scrive:</p><blockquote><p>Uno.</p><p>Due.</p></blockquote>", ["Scrive:", "«Uno.", "Due.»"]),
    "footnote": (
        "<p>Versato<footnote><p>Verbale 12.</p><p>Con elenco.</p></footnote> nel 1950.</p>",
        ["Versato [nota: Verbale 12. Con elenco.] nel 1950."],
    ),
    "citation": ("<p>Edito in <bibref>Annali, 3</bibref> con note.</p>", ["Edito in Annali, 3 con note."]),
    "heading": ("<head>Parte antica</head><p>Statuti.</p>", ["Parte antica", "Statuti."]),
    "plain-list": (f'<list listtype="unordered" mark="disc">{items("mappe", "atti")}</list>', ["mappe", "atti"]),
    "roman-list": (
        f'<list listtype="ordered" numeration="upper-roman">{items("Acque", "<p>Strade</p>")}</list>',
        ["I. Acque", "II. Strade"],
    ),
    "inner-list": (
        f"""<list listtype="ordered">{items(f"Beni<list>{items('case', 'prati')}</list>", "Liti")}</list>""",
        ["1. Beni", "- case", "- prati", "2. Liti"],
    ),
    "definitions": (
        "<list><listhead><head01>Sigla</head01><head02>Senso</head02></listhead>"
        "<defitem><label>b.</label><item>busta</item></defitem></list>",
        ["Sigla | Senso", "b.: busta"],
    ),
    "table": (
        table(cells("7", "", "n.d."), cells("", "7", "<p>a</p><p>b</p>")),
        [f"7 | {DASH} | n.d.", f"{DASH} | 7 | a b"],
    ),
    "table-with-spans": (
        table(
            f'<entry morerows="1">A</entry>{cells("1", "2")}',
            cells("3", "4"),
            f'<entry namest="a" nameend="b">B</entry>{cells("5")}',
            '<entry colname="c">6</entry>',
            columns='<colspec colname="a"/><colspec colname="b" colwidth="2*"/><colspec colname="c"/>',
        ),
        ["A | 1 | 2", f"{DASH} | 3 | 4", f"B | {DASH} | 5", f"{DASH} | {DASH} | 6"],
    ),
    "chronology": (
        "<chronlist><chronitem><datesingle>1901</datesingle><event>Fondazione</event></chronitem>"
        '<chronitem><daterange><fromdate standarddate="1910"/><todate standarddate="1912"/></daterange>'
        "<chronitemset><event>Lite</event><event>Accordo</event></chronitemset></chronitem>"
        "<chronitem><daterange><fromdate>1950</fromdate></daterange><event>Deposito</event></chronitem></chronlist>",
        ["1901: Fondazione", "1910 - 1912: Lite; Accordo", "1950 -: Deposito"],
    ),
    "xhtml-table": (
        "<h2>Raffronto</h2><table><tr><th>A</th><th>B</th></tr><tr><td/><td><b>x</b> <i>y</i></td></tr></table>",
        ["Raffronto", "A | B", f"{DASH} | x y"],
    ),
    "html-list": (
        f"<p>{escape('<ol start=3><li>Acque</li><li><p>Strade</p></li></ol>')}</p>",
        ["3. Acque", "4. Strade"],
    ),
    "html-table": (
        f"<p>{escape('<table><tr><td>7</td><td></td><td><b>9</b></td></tr></table>')}</p>",
        [f"7 | {DASH} | 9"],
    ),
    "html-definitions": (f"<p>{escape('<dl><dt>b.</dt><dd><q>busta</q></dd></dl>')}</p>", ["b.: «busta»"]),
}

FULL = "La serie raccoglie i contratti di affitto stipulati dal fattore Pietro"
# Each "|" is a line feed that must stay, and each "/" one that must go.
LINES = [
    f"{FULL}/Maria Neri con i coloni.",
    f"{FULL} con i/Padri Somaschi",
    f"{FULL} e da G./Neri",
    f"{FULL} nel/1850 e poi rinnovati ogni nove anni dai suoi eredi, fino alla vendita del/podere.|Seguono mappe.",
    f"{FULL} ecc./e poi rinnovati.",
    f"{FULL} Neri.|Seguono mappe.",
    "Contratti di affitto e di mezzadria dei poderi di pianura e di collina|La serie è lacunosa.",
    "Registro delle deliberazioni del consiglio comunale, 1900-1910|Registro dei mandati, 1911-1920.",
    "Deliberazioni del consiglio comunale e della giunta, 1900-1910|Mandati di pagamento, 1911-1920",
    f"{FULL}|a) poderi di pianura, con le case coloniche, le stalle e i fienili|b) boschi",
    "Cataloghi a schede|Cataloghi della biblioteca e sistemi informativi del territorio|Postazioni di studio.",
    "b. 1 contratti di affitto stipulati dal fattore con i coloni|b. 2 quietanze",
]


@pytest.fixture(scope="module")
def result(tmp_path_factory):
    units = [component(name, more=f"<scopecontent>{source}</scopecontent>") for name, (source, _) in PROSE.items()]
    history = (
        '<biogHist><chronList><chronItem><dateRange><fromDate standardDate="1880"/><toDate standardDate="1890"/>'
        "</dateRange><placeEntry>Valdoro</placeEntry><event>Condotta medica</event></chronItem></chronList></biogHist>"
    )
    return convert(tmp_path_factory.mktemp("prose"), envelope(ead(components=units), creator(description=history)))


@pytest.mark.parametrize("name", PROSE)
def test_paragraphs(result, name):
    assert result.values(name, "scopecontent/p") == PROSE[name][1]


def test_nothing_is_lost_and_layout_is_no_note(result):
    assert (result.status, result.findings("lost-value")) == (0, [])
    assert {name for name in PROSE if result.notes(name)} == {"codes", "coded-chronology"}


def test_codes_of_a_sentence_are_in_the_notes(result):
    assert result.notes("codes") == "Codice di «24 maggio»: 19150524\nCodice di «Ugo»: VIAF-77"


def test_an_agent_has_the_same_rules(result):
    assert result.values("P1", ".//biogHist//p") == ["1880 - 1890, Valdoro: Condotta medica"]


@pytest.mark.parametrize("text", LINES)
def test_wrapped_lines(text):
    assert clean(text.replace("/", "\n").replace("|", "\n")) == text.replace("/", " ").replace("|", "\n")


def test_an_indented_list_keeps_its_lines():
    assert clean("Comprende:\n   - mappe\n   - atti dei\n     notai") == "Comprende:\n- mappe\n- atti dei notai"
