"""Text as exporters write it becomes clean paragraphs."""

from xml.sax.saxutils import escape

import pytest
from builders import component, ead
from support import convert

LONG = "Il fondo raccoglie le carte prodotte dagli uffici del comune e"

CASES = [
    ("<p>Uno.</p><p>Due.</p>", ["Uno.", "Due."]),
    ("Uno<BR>due<br />tre", ["Uno", "due", "tre"]),
    ('<P class="x" style="a:b"><SPAN lang=IT>Uno</SPAN><o:p></o:p></P>', ["Uno"]),
    ("<ul><li>uno</li><li>due</li></ul>", ["uno", "due"]),
    ("<table><tr><td>uno</td><td>due</td></tr></table>", ["uno | due"]),
    ("&lt;p&gt;Citt&amp;agrave;&lt;/p&gt;", ["Città"]),
    ("l&#146;atto &#xE8;&nbsp;qui", ["l\N{RIGHT SINGLE QUOTATION MARK}atto è qui"]),
    ("<a href='https://example.org/a?b=1&c=2'>sito</a>", ["sito (https://example.org/a?b=1&c=2)"]),
    ('<a href="https://example.org">https://example.org</a>', ["https://example.org"]),
    ('Pianta <img alt="" src="https://example.org/p.png">', ["Pianta (https://example.org/p.png)"]),
    ("a < b & c > d; Rossi &figli;", ["a < b & c > d; Rossi &figli;"]),
    ("Firma <illeggibile> di Rossi <1820-1890>", ["Firma <illeggibile> di Rossi <1820-1890>"]),
    ("Contiene\nlettere\nmappe", ["Contiene", "lettere", "mappe"]),
    (f"{LONG}\ndalle frazioni.", [f"{LONG} dalle frazioni."]),
    ("Carte del\n      Comune.\n\n      Seguono mappe.", ["Carte del Comune.", "Seguono mappe."]),
]


@pytest.fixture(scope="module")
def converted(tmp_path_factory):
    units = [
        component(f"U{n}", more=f"<scopecontent><p>{escape(text)}</p></scopecontent>")
        for n, (text, _) in enumerate(CASES)
    ]
    return convert(tmp_path_factory.mktemp("text"), ead(components=units))


@pytest.mark.parametrize("n", range(len(CASES)), ids=[text[:30] for text, _ in CASES])
def test_paragraphs(converted, n):
    assert converted.values(f"U{n}", "scopecontent/p") == CASES[n][1]
    assert converted.findings("lost-value", f"U{n}") == []


@pytest.mark.parametrize("mark", ["internal", "Internal", " INTERNAL "])
def test_internal_text_is_not_published(tmp_path, mark):
    field = f'<scopecontent><p>Atti.</p><p audience="{mark}">Nomi dei minori</p></scopecontent>'
    result = convert(tmp_path, ead(more=field))
    assert result.values("F1", "scopecontent/p") == ["Atti."]
    assert "Nomi dei minori" in result.values("F1", "odd[@localtype='Osservazioni']")[0]
