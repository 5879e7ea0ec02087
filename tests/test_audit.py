"""The audit finds a loss whatever the stylesheets say, and the mending loop closes a gap in the tables."""

import re
import shutil

import pytest
from builders import component, creator, ead, envelope
from lxml import etree
from support import convert, run

from converter import resources, vocabulary
from converter.audit import Auditor, Markup
from converter.audit.values import by_element
from converter.audit.written import Written

DUMP = envelope(
    ead(
        did='<unitdate normal="18500101/18601231">1850-1860</unitdate>',
        more="<arrangement><p>Ordinato per materie</p></arrangement><strano>Valore senza campo</strano>",
        components=[component("U1", did='<dao href="foto/1.jpg"/><unitid label="numeroOrdinamento">8</unitid>')],
    ),
    creator(description="<biogHist><p>Sorto nel Trecento</p></biogHist>"),
)


def without_rule(tmp_path, monkeypatch, match):
    """Runs on a copy of the stylesheets where the rules for `match` do nothing."""
    copy = shutil.copytree(resources.XSLT, tmp_path / "xslt")
    pattern = re.compile(
        rf'(<xsl:template match="{match}"\s+mode="(?:description|agent)[^"]*")[^>]*>.*?</xsl:template>', re.DOTALL
    )
    removed = 0
    for path in (copy / "map").rglob("*.xsl"):
        text, count = pattern.subn(r'\1 as="empty-sequence()"/>', path.read_text("utf-8"))
        path.write_text(text, "utf-8")
        removed += count
    assert removed
    monkeypatch.setattr(resources, "XSLT", copy)


def test_summary_counts_the_values_by_fate(tmp_path):
    values = convert(tmp_path, DUMP).summary["values"]
    assert (values["kept"], values["dropped"], values["lost"]) == (1, 1, 0)
    assert values["mapped"] == 15


@pytest.mark.parametrize(
    ("match", "lost"),
    [
        ("arrangement", [("F1", "ead/archdesc/arrangement/p", "Ordinato per materie")]),
        (r"\*", [("F1", "ead/archdesc/strano", "Valore senza campo")]),
        ("did/unitid", [("U1", "c/did/unitid", "8")]),
        ('biogHist[^"]*', [("P1", "eac-cpf/cpfDescription/description/biogHist/p", "Sorto nel Trecento")]),
        (
            "unitdate",
            [
                ("F1", "ead/archdesc/did/unitdate", "1850-1860"),
                ("F1", "ead/archdesc/did/unitdate/@normal", "18500101/18601231"),
            ],
        ),
    ],
)
def test_removing_a_rule_is_reported_as_a_loss(match, lost, tmp_path, monkeypatch):
    without_rule(tmp_path, monkeypatch, match)
    result = convert(tmp_path, DUMP, strict=True)
    findings = result.findings("lost-value")
    assert [(row["record"], row["path"], row["value"]) for row in findings] == lost
    assert {row["severity"] for row in findings} == {"error"}
    assert (result.summary["values"]["lost"], result.status) == (len(lost), 1)


def test_a_lost_text_between_elements_is_placed_at_their_parent(tmp_path, monkeypatch):
    without_rule(tmp_path, monkeypatch, "arrangement")
    text = "<arrangement><p>Prima <emph>serie antica</emph> poi<lb/>le buste<!-- a > b -->sciolte</p></arrangement>"
    findings = convert(tmp_path, ead(more=text)).findings("lost-value")
    assert [(row["path"].removeprefix("ead/archdesc/arrangement/"), row["value"]) for row in findings] == [
        ("p", "Prima"),
        ("p", "poi"),
        ("p", "le buste"),
        ("p", "sciolte"),
        ("p/emph", "serie antica"),
    ]


@pytest.mark.parametrize(
    ("xml", "expected"),
    [
        ('<e:c xmlns:e="urn:e" xmlns="urn:d" xmlns:x="urn:x" x:Nota="uno"/>', [("c", "nota", "uno")]),
        ('<c nota="a &gt; b &amp; &quot;c&quot; d=&#10;/"/>', [("c", "nota", 'a > b & "c" d=\n/')]),
        (
            "<c><p>1 &lt; 2 &amp;amp; 3 > 2</p><p><![CDATA[<b/>]]></p></c>",
            [("p", "", "1 < 2 &amp; 3 > 2"), ("p", "", "<b/>")],
        ),
        ('<c><!-- <p nota="no">no</p> -->sì<?pi <p/> nota="no"?>anche</c>', [("c", "", "sì"), ("c", "", "anche")]),
        ('<c><p><lb nota="uno"/>due</p>tre</c>', [("c", "", "tre"), ("p", "", "due"), ("lb", "nota", "uno")]),
        ('<c nota=""> <p>&#13;</p>\n</c>', []),
        (f'<c nota="{"lunga " * 100}"/>', [("c", "nota", "lunga " * 100)]),
    ],
)
def test_the_values_of_a_source_however_it_is_written(xml, expected):
    source = Markup(etree.tostring(etree.fromstring(xml), encoding="utf-8"))
    found = by_element(Auditor(vocabulary.load(None)).values(source).values)
    assert [(source.name(start), attribute, value) for start, attribute, value in found] == expected
    assert [etree.QName(source.element(start)).localname for start, _, _ in found] == [name for name, _, _ in expected]


def body_of_type(record_id, term):
    return creator(
        record_id, description=f'<localDescription localType="tipologiaEnte"><term>{term}</term></localDescription>'
    )


def test_mending_loop_from_unmapped_term_to_mapped_output(tmp_path):
    dump = envelope(body_of_type("P1", "Università agraria"), body_of_type("P2", "Università agraria"))
    first = convert(tmp_path, dump)
    assert "Università agraria" in first.notes("P1")
    listed = first.report / "unmapped/body-type.csv"
    assert listed.read_text("utf-8-sig").splitlines() == ["legacy;sia;count", "Università agraria;;2"]

    # As Italian Excel saves it, in place.
    filled = "legacy;sia;count\r\nUniversità agraria;Ente territoriale minore;2\r\n".encode("cp1252")
    listed.write_bytes(filled)
    second = convert(tmp_path, dump, mappings=listed.parent)
    assert second.values("P1", ".//otherEntityType/term") == ["ente territoriale minore"]
    assert (second.notes("P1"), second.findings("unmapped-term")) == ("", [])
    assert listed.read_bytes() == filled


def test_a_term_outside_the_closed_list_is_refused_by_file_and_row(tmp_path):
    (tmp_path / "in.xml").write_text(DUMP)
    (tmp_path / "tables").mkdir()
    (tmp_path / "tables/body-type.csv").write_text("legacy;sia\nconsorzio;feudo\nlega;inventato\n")
    done = run("convert", tmp_path / "in.xml", "-o", tmp_path / "out.xml", "--mappings", tmp_path / "tables")
    assert done.returncode == 2
    assert re.search(r"body-type\.csv.*row 3.*inventato", done.stderr)


@pytest.mark.parametrize("start", "=+-@")
def test_a_value_is_no_formula_in_any_csv(start, tmp_path):
    value = f"{start}SOMMA(A1)"
    unit = component(value, did=f'<dao href="{value}"/>', more=f"<strano>{value}</strano>")
    result = convert(tmp_path, envelope(ead(components=[unit]), body_of_type("P1", value)))
    for name in ("findings.csv", "ids.csv", "digital-objects.csv"):
        cells = [cell for row in result.table(name) for cell in row.values()]
        assert f"'{value}" in cells
        assert not any(cell.startswith(start) for cell in cells)
    assert f"'{value};;1" in (result.report / "unmapped/body-type.csv").read_text("utf-8-sig")


@pytest.mark.parametrize(
    ("output", "is_found"),
    [('<date standarddate="1846"/>', True), ('<date standarddate="1850"/>', False), ('<date notbefore="1841"/>', True)],
)
def test_only_the_bound_of_a_century_may_have_moved(output, is_found):
    assert Written(output).has_years(["1846"]) == is_found
