"""A migration in several runs: --previous, and rejected files that are fed back."""

import re
import shutil

import pytest
from builders import component, creator, custodian, ead, envelope, parent, record
from support import convert
from test_oai import actions, cat_complesso, page
from test_oai import record as harvested

from converter import ConversionError

CREATED_BY_5 = '<origination><corpname identifier="5"/></origination>'
HELD_BY_9 = '<repository><corpname identifier="9"/></repository>'


@pytest.fixture(scope="module", params=["with its memory", "as the first release wrote it"])
def first(request, tmp_path_factory):
    folder = tmp_path_factory.mktemp("first")
    (folder / "tables").mkdir()
    (folder / "tables/agent-merges.csv").write_text("creator,custodian\n5,9\n")
    gone = record(ead("F7"), 'action="delete"')
    dump = envelope(ead("1", components=[component("2")]), creator("5"), custodian("9"), gone)
    result = convert(folder, dump, mappings=folder / "tables", system="POLO")
    if "first release" in request.param:
        (result.report / "memory.jsonl").unlink()
    return result.report


def test_links_to_earlier_records_resolve(first, tmp_path):
    dump = envelope(ead("F2", did=CREATED_BY_5 + HELD_BY_9, more=parent("1"), level="series"))
    result = convert(tmp_path, dump, previous=first, system="POLO")
    assert sorted(result.values("F2", ".//relationentry")) == ["POLO-CA-1", "POLO-SP-5", "POLO-SP-5"]
    assert (result.status, result.findings("dangling-link"), list(result.records)) == (0, [], ["F2"])
    assert [row["new_id"] for row in result.table("ids.csv")] == ["F2"]


def test_an_update_keeps_its_earlier_id(first, tmp_path):
    result = convert(tmp_path, envelope(record(ead("1"), 'action="update"')), previous=[first])
    assert (actions(result), result.findings("already-imported")) == ([("POLO-CA-1", "update")], [])


def test_a_second_insert_is_reported_unless_the_record_was_deleted(first, tmp_path):
    result = convert(tmp_path, envelope(ead("1"), ead("F7")), previous=first, system="POLO")
    assert [row["record"] for row in result.findings("already-imported")] == ["POLO-CA-1"]


def test_another_kind_of_record_cannot_take_an_earlier_id(first, tmp_path):
    result = convert(tmp_path, envelope(creator("POLO-CA-1"), ead("F2")), previous=first)
    assert (result.status, [row["record"] for row in result.findings("id-clash")]) == (1, ["POLO-CA-1"])


def test_a_merge_holds_without_its_table(first, tmp_path):
    updates = [record(each, 'action="update"') for each in (creator("5"), custodian("9"))]
    result = convert(tmp_path, envelope(*updates), previous=first, system="POLO")
    assert (actions(result), result.summary["totals"]["merged"]) == ([("POLO-SP-5", "update")], 1)
    assert result.findings("half-of-merge") == result.findings("unused-merge") == []


def test_a_merge_that_an_earlier_run_made_is_not_called_unused(first, tmp_path):
    result = convert(tmp_path, envelope(ead("F2")), previous=first, mappings=first.parent / "tables")
    assert result.findings("unused-merge") == []


def test_half_of_a_merged_agent_has_its_id_and_a_warning(first, tmp_path):
    result = convert(tmp_path, envelope(record(custodian("9"), 'action="update"')), previous=first, system="POLO")
    assert actions(result) == [("POLO-SP-5", "update")]
    assert [row["value"] for row in result.findings("half-of-merge")] == ["5"]


@pytest.mark.parametrize(
    ("halves", "status", "deletes"),
    [([custodian("9")], 1, []), ([creator("5")], 1, []), ([custodian("9"), creator("5")], 0, ["POLO-SP-5"])],
)
def test_a_merged_agent_is_deleted_only_with_both_halves(first, tmp_path, halves, status, deletes):
    dump = envelope(ead("F2"), *(record(each, 'action="delete"') for each in halves))
    result = convert(tmp_path, dump, previous=first, system="POLO")
    assert (result.status, [each for each, action in actions(result) if action == "delete"]) == (status, deletes)


def test_a_delete_finds_an_earlier_record_by_its_oai_identifier(tmp_path):
    one = convert(tmp_path / "1", page(harvested("oai:a.example.org:88", cat_complesso("12")), "ead-san"))
    two = convert(tmp_path / "2", page(harvested("oai:a.example.org:88"), "ead-san"), previous=one.report)
    assert actions(two) == [("TEST-CA-12", "delete")]
    three = convert(tmp_path / "3", envelope(ead("12")), previous=[one.report, two.report])
    assert three.findings("already-imported") == []


def test_a_folder_that_is_no_report_and_the_report_itself_are_refused(tmp_path):
    with pytest.raises(ConversionError, match="no report folder"):
        convert(tmp_path, envelope(ead()), previous=tmp_path)
    report = convert(tmp_path, envelope(ead())).report
    with pytest.raises(ConversionError, match="would replace it"):
        convert(tmp_path, envelope(ead()), previous=report)
    (report / "memory.jsonl").write_text('{"format":1}\n{"id":')
    with pytest.raises(ConversionError, match=r"memory\.jsonl is not as"):
        convert(tmp_path / "next", envelope(ead()), previous=report)


@pytest.fixture(params=["marked", "as the first release wrote it"])
def clashed(request, tmp_path):
    result = convert(tmp_path / "first", envelope(ead("F1"), ead("F1", "Un altro fondo")))
    (file,) = shutil.copytree(result.report / "rejected", tmp_path / "mended").iterdir()
    if request.param != "marked":
        text = re.sub(r' cut:taken="\w+"', "", file.read_text("utf-8"))
        file.write_text(re.sub(r"<!-- id-clash \((.*?)\):", r"<!-- \1 id-clash:", text), "utf-8")
    return file


def test_a_clash_that_is_fed_back_unedited_is_refused(clashed, tmp_path):
    clashed.write_text(clashed.read_text("utf-8").replace("Un altro", "Il secondo"), "utf-8")
    with pytest.raises(ConversionError, match="it still has that id"):
        convert(tmp_path, clashed.parent)


@pytest.mark.parametrize("edit", [("F1", "F9"), ('identifier="F1">F1', 'identifier="F9">F9')])
def test_it_converts_under_another_id(clashed, tmp_path, edit):
    clashed.write_text(clashed.read_text("utf-8").replace(*edit), "utf-8")
    assert list(convert(tmp_path, clashed.parent).records) == ["F9"]
