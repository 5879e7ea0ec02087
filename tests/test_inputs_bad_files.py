"""Several unreadable files in one dump, with and without --keep-going; and what the parser mends or miscounts."""

import gzip
import re
from pathlib import Path

import pytest
from builders import component, creator, ead, envelope, record
from lxml import etree
from support import EPOCH, convert
from test_inputs_discovery import zipped

from converter import ConversionError
from converter.conversion import convert_with
from converter.pipeline.options import Options

METS = record('<mets xmlns="http://www.loc.gov/METS/"/>', header_id="m1")
# Longer than one read, so that its first records are cut before the fault is met.
_LONG = envelope(
    METS,
    record(ead("B1", "Caff&egrave;"), 'action="insert" lotto="7"'),
    *(ead(f"B{number}", more=f"<!--{'x ' * 100_000}-->") for number in range(2, 9)),
    system="ROTTO",
)
GOOD = {"b.xml": envelope(ead("F1", components=[component("")])).encode(), "y.xml": creator().encode()}
BAD = {
    "a.xml": _LONG[:-30].encode(),
    "c.7z": b"7z\xbc\xaf\x27\x1c",
    "d.xml.gz": gzip.compress(_LONG.encode())[:-8],
    "e.xml": b"",
}
MIXED = zipped({"1.xml": b"<ead>\n<a></b></ead>", "2.xml": b"%PDF", "3.xml": creator("P3", "Pro loco").encode()})
recent_libxml2 = pytest.mark.skipif(etree.LIBXML_VERSION < (2, 13), reason="older ones refuse it less exactly")


def dump(folder, files):
    (folder / "dump").mkdir(parents=True)
    for name, content in files.items():
        (folder / "dump" / name).write_bytes(content)
    return folder / "dump"


def test_a_stopped_run_names_every_unreadable_file(tmp_path):
    with pytest.raises(ConversionError) as stop:
        convert(tmp_path, dump(tmp_path, GOOD | BAD | {"m.zip": MIXED}), tmp_path / "absent.xml")
    first, *named, last = str(stop.value).splitlines()
    assert first == "7 files cannot be read:"
    names = [re.search(r"([\w.!]+)(, line \d+)?: ", line)[1] for line in named]
    assert names == ["absent.xml", *BAD, "m.zip!1.xml", "m.zip!2.xml"]
    assert "--keep-going" in last
    assert [path.name for path in tmp_path.iterdir()] == ["dump"]


def test_the_stop_is_italian_on_request(tmp_path):
    with pytest.raises(ConversionError) as stop:
        convert(tmp_path, dump(tmp_path, BAD | {"m.zip": MIXED}), lang="it")
    assert "m.zip!1.xml, riga 2: l'XML è mal formato (il tag a, aperto alla riga 2, è chiuso da b)." in str(stop.value)
    assert not re.search(r"\b(the|is|line|of|it)\b", str(stop.value).replace(str(tmp_path), ""))


def test_keep_going_takes_nothing_from_a_broken_file(tmp_path, monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", EPOCH)
    results = []
    for name, files in (
        ("clean", GOOD | {"m.zip": zipped({"3.xml": creator("P3", "Pro loco").encode()})}),
        ("mixed", GOOD | BAD | {"m.zip": MIXED}),
    ):
        monkeypatch.chdir(dump(tmp_path / name, files))
        results.append(convert(tmp_path / name, Path(), keep_going=True))
    clean, mixed = results
    assert (clean.status, mixed.status) == (0, 1)
    assert mixed.output.read_bytes() == clean.output.read_bytes()
    errors = mixed.findings("unreadable-file")
    assert [row["file"] for row in errors] == [*BAD, "m.zip!1.xml", "m.zip!2.xml"]
    assert (errors[-2]["severity"], errors[-2]["line"]) == ("error", "2")
    assert [row for row in mixed.findings() if row not in errors] == clean.findings()
    assert mixed.summary["mets"] == 0
    assert not (mixed.report / "mets").exists()


def test_keep_going_with_no_readable_file_writes_nothing(tmp_path):
    with pytest.raises(ConversionError, match="4 files cannot be read"):
        convert(tmp_path, dump(tmp_path, BAD), keep_going=True)


@pytest.mark.parametrize("content", [b"", b"<ead><a>"])
def test_keep_going_never_overwrites_a_broken_input(content, tmp_path):
    folder = dump(tmp_path, GOOD | {"out.xml": content})
    with pytest.raises(ConversionError, match="would overwrite"):
        convert(folder, folder, keep_going=True)
    assert (folder / "out.xml").read_bytes() == content


def test_progress_counts_the_bytes_on_disk(tmp_path):
    files = GOOD | {"z.zip": zipped({"1.xml": _LONG.encode(), "2.jpg": b"\xff\xd8"})}
    calls = []
    options = Options(inputs=[dump(tmp_path, files)], jobs=1, progress=lambda *call: calls.append(call))
    convert_with(options, tmp_path / "out.xml", None, False)
    steps, totals = zip(*((done, total) for phase, done, total in calls if phase == "reading"), strict=True)
    assert {sum(steps)} == set(totals) == {sum(map(len, files.values()))}
    assert len(steps) > len(files)


WORD = (
    '<scopecontent><p class="MsoNormal"><?xml:namespace prefix = o ns = "urn:o" /><![if !supportLists]>1) <![endif]>'
    'Carte di <st1:PersonName w:st="on">Ugo Valli</st1:PersonName>, notaio<o:p></o:p></p></scopecontent>'
)


@pytest.mark.parametrize("count", [1, 1500])
def test_pasted_word_markup_keeps_its_text(count, tmp_path):
    units = [component(f"U{number}", more=WORD) for number in range(count)]
    result = convert(tmp_path, envelope(ead(components=units)))
    assert result.status == 0
    assert result.values(f"U{count - 1}", "scopecontent//p") == ["1) Carte di Ugo Valli, notaio"]
    (finding,) = result.findings("repaired-prefix")
    assert (finding["line"], finding["value"]) == ("5", f"st1:PersonName (×{3 * count})")
    assert len(result.findings("repaired-word-mark")) == 1


def test_a_file_cut_short_after_many_undeclared_prefixes_never_passes(tmp_path):
    whole = envelope(ead(more="<o:p/>" * 300), creator())
    with pytest.raises(ConversionError, match="truncated"):
        convert(tmp_path, whole[: whole.index("</listRecords>")])


@recent_libxml2
def test_a_fault_after_many_undeclared_prefixes_is_the_one_named(tmp_path):
    with pytest.raises(ConversionError, match=r"line 301: .*mismatch"):
        convert(tmp_path, ead(more="<odd>" + "<o:p/>\n" * 300 + "</od>"))


def test_a_record_whose_own_prefixes_are_undeclared_converts(tmp_path):
    body = re.sub(r"<(/?)", r"<\1e:", re.sub(r' xmlns="[^"]*"', "", ead(components=[component("U1")])))
    result = convert(tmp_path, body.replace("<e:ead>", '<e:ead xsi:schemaLocation="a b">'))
    assert set(result.records) == {"F1", "U1"}
    assert "schemaLocation" not in result.output.read_text("utf-8")


def test_lines_past_65535_are_exact(tmp_path):
    fields = [
        '<curioso a="1"/>',
        "<curioso><b>\n\nuno</b></curioso>",
        "<curioso>due&#10;&#10;righe</curioso>",
        "<curioso><!-- <a>\n --><![CDATA[<b\n]]>tre</curioso>",
    ]
    units = [component(f"U{number}", more=f"\n{field}\n\n") for number, field in enumerate(fields)]
    tree = ead(components=["\n" * 70_000, *units]).replace("</dsc>", "</dsc>\n<curioso>dopo\n</curioso>")
    text = envelope(tree, record("\n\n"), creator()).replace("</listRecords>", "</listRecords><nota>\nFine</nota>")
    result = convert(tmp_path, text)

    def lines_of(marker):
        return [text.count("\n", 0, found.start()) + 1 for found in re.finditer(marker, text)]

    found = {int(row["line"]) for row in result.findings() if "curioso" in row["path"]}
    assert sorted(found) == lines_of("<curioso")
    assert [int(row["line"]) for row in result.findings("missing-body")] == lines_of("<record>")[1:2]
    assert [int(row["line"]) for row in result.findings("dropped")] == lines_of("<nota>")


@recent_libxml2
def test_an_undeclared_attribute_keeps_its_value_beside_its_namesakes(tmp_path):
    result = convert(tmp_path, ead(more='<x:nota nota="prima" x:nota="seconda">terza</x:nota>'))
    assert all(word in result.notes("F1") for word in ("prima", "seconda", "terza"))
