"""A record that cannot be converted is set aside with its reason, and can be mended and fed back."""

import shutil
import subprocess
import sys

import pytest
from builders import aid, cat_complesso, component, creator, custodian, ead, envelope, parent, record
from support import ROOT, convert, run, texts

from converter import resources
from converter.validation import Validator

DEEP = "<emph>" * 95 + "fondo" + "</emph>" * 95


@pytest.mark.parametrize(
    ("bad", "code"),
    [
        (creator("X", ""), "missing-name"),
        (custodian("X", "non indicata"), "missing-name"),
        (aid("X", ""), "missing-name"),
        (ead("X", ""), "missing-name"),
        (ead("X", level="file"), "missing-parent"),
        (ead("X", level="file", more=parent("X")), "missing-parent"),
        (record("", header_id="X"), "missing-body"),
        (record("<dc><title>Libro</title></dc>", header_id="X"), "unknown-record"),
        (record(creator("X"), 'action="fondi"'), "unknown-action"),
        (record(creator("X"), 'action="delete" cascade="forse"'), "unknown-action"),
        (record("", 'action="delete"', "X"), "unknown-delete"),
        (ead("X", more=f"<scopecontent><p>{DEEP}</p></scopecontent>"), "too-deep"),
    ],
)
def test_bad_record_is_rejected_and_the_others_convert(bad, code, tmp_path):
    result = convert(tmp_path, envelope(ead("F1"), bad, creator("P1")))
    assert (result.status, list(result.records)) == (1, ["F1", "P1"])
    (finding,) = result.findings(code)
    assert (finding["severity"], finding["line"], finding["file"]) == ("error", "5", str(tmp_path / "input-0.xml"))
    assert code in (result.report / finding["path"]).read_text("utf-8")


def test_children_of_a_rejected_component_become_records_that_link_to_it(tmp_path):
    series = component(
        "5", "", level="series", components=[component("U1", components=[component("D1", level="item")])]
    )
    hidden = "<processinfo><p>nonPubblicata</p></processinfo>"
    result = convert(tmp_path, envelope(ead("F1", more=hidden, components=[series, component("U2")])))
    assert texts(result.root, "//recordHeader/id") == ["F1", "U1"]
    assert result.values("U1", "relations//relationentry") == ["TEST-CA-5"]
    assert [row["record"] for row in result.findings("parent-rejected")] == ["U1"]
    assert list(result.records) == ["F1", "U2", "U1", "D1"]

    (saved,) = (result.report / "rejected").iterdir()
    mended_text = saved.read_text("utf-8").replace("<unittitle/>", "<unittitle>Serie ritrovata</unittitle>")
    saved.write_text(mended_text, "utf-8")
    mended = convert(tmp_path, result.report / "rejected")
    assert mended.status == 0
    assert mended.values(
        "TEST-CA-5", "did/unittitle | .//*[@localtype='VisibilitaFE']/p | relations//relationentry"
    ) == [
        "Serie ritrovata",
        "Non visibile",
        "F1",
    ]
    assert saved.read_text("utf-8") == mended_text


def test_a_fed_back_record_keeps_its_header_id_and_stays_internal(tmp_path):
    catalogue = (
        '<cat-import><catListRecords><catRecord><catRecordHeader type="complesso archivistico"><id>K9</id>'
        f"</catRecordHeader><catRecordBody>{cat_complesso('', '')}</catRecordBody>"
        "</catRecord></catListRecords></cat-import>"
    )
    series = component("S1", "", level="series", more="<processinfo><p>pubblicata</p></processinfo>")
    tree = ead(components=[series]).replace("<archdesc ", '<archdesc audience="internal" ')
    rejected = convert(tmp_path / "first", catalogue, tree).report / "rejected"
    for saved in rejected.iterdir():
        saved.write_text(saved.read_text("utf-8").replace("<unittitle/>", "<unittitle>Ritrovato</unittitle>"), "utf-8")
    mended = convert(tmp_path / "second", rejected)
    assert list(mended.records) == ["K9", "S1"]
    assert mended.values("S1", ".//*[@localtype='VisibilitaFE' or @localtype='StatusScheda']/p") == [
        "Non visibile",
        "Bozza",
    ]


def test_all_rejected_writes_the_report_and_no_output(tmp_path):
    (tmp_path / "in.xml").write_text(creator("P9", ""))
    done = run("convert", tmp_path / "in.xml", "-o", tmp_path / "out.xml")
    assert done.returncode == 2
    assert all(words in done.stderr for words in ("in.xml", "P9", "no name or title", "rejected/"))
    assert not (tmp_path / "out.xml").exists()
    assert len(list((tmp_path / "out.report/rejected").iterdir())) == 1


def with_rule(tmp_path, monkeypatch, rule):
    """Runs on a copy of the stylesheets with one more rule, which outranks the others."""
    copy = shutil.copytree(resources.XSLT, tmp_path / "xslt")
    text = (copy / "map.xsl").read_text("utf-8")
    (copy / "map.xsl").write_text(text.replace("</xsl:stylesheet>", f"{rule}</xsl:stylesheet>"), "utf-8")
    monkeypatch.setattr(resources, "XSLT", copy)


FLAWED = envelope(
    ead(
        components=[
            component("U1"),
            component(
                "S1",
                level="series",
                did='<origination><name identifier="P1"/></origination>',
                more="<guasto>x</guasto>",
                components=[component("U2")],
            ),
            component("U3"),
        ]
    ),
    creator("P1"),
)


def test_a_rule_that_fails_takes_only_its_own_component(tmp_path, monkeypatch):
    rule = '<xsl:template match="guasto" mode="description" priority="9">{error((), "broken rule")}</xsl:template>'
    with_rule(tmp_path, monkeypatch, rule)
    result = convert(tmp_path, FLAWED)
    assert (result.status, list(result.records)) == (1, ["F1", "U1", "U3", "U2", "P1"])
    assert "broken rule" in result.findings("transform-failed", "S1")[0]["value"]
    assert result.values("P1", ".//targetEntity/part") == []
    assert result.summary["totals"] == {"read": 6, "written": 5, "merged": 0, "repeated": 0, "rejected": 1}
    assert len(result.table("ids.csv")) == 6


def test_with_a_schema_an_invalid_component_is_rejected(tmp_path, monkeypatch, schema):
    rule = """<xsl:template match="guasto" mode="description" priority="9">
      <in.did xmlns="http://ead3.archivists.org/schema/">
        <didnote localtype="StatoDiConservazione">Rotto</didnote></in.did>
    </xsl:template>"""
    with_rule(tmp_path, monkeypatch, rule)
    result = convert(tmp_path, FLAWED, schema=schema)
    assert (result.status, list(result.records)) == (1, ["F1", "U1", "U3", "U2", "P1"])
    assert "StatoDiConservazione" in result.findings("invalid-record", "S1")[0]["value"]
    assert result.summary["schema"] == str(schema)
    assert list(Validator(schema).validate_file(result.output)) == []


@pytest.mark.parametrize("debug", ["", "1"])
def test_a_failed_rule_prints_a_trace_only_when_debugging(debug, tmp_path, monkeypatch):
    rule = """<xsl:template match="guasto" mode="description" priority="9">
      <xsl:sequence select="xs:integer('rotto' || .)" xmlns:xs="http://www.w3.org/2001/XMLSchema"/>
    </xsl:template>"""
    with_rule(tmp_path, monkeypatch, rule)
    (tmp_path / "dump.xml").write_text(FLAWED, "utf-8")
    program = (
        "import sys, pathlib, converter, converter.resources as r; r.XSLT = pathlib.Path(sys.argv[1]);"
        "sys.exit(converter.convert(sys.argv[2] + '/dump.xml', sys.argv[2] + '/out.xml').exit_status)"
    )
    monkeypatch.setenv("ICAR_CONVERT_DEBUG", debug)
    done = subprocess.run([sys.executable, "-c", program, resources.XSLT, tmp_path], capture_output=True, cwd=ROOT)
    assert (done.returncode, b"rotto" in done.stderr, bool(done.stderr)) == (1, bool(debug), bool(debug))
