"""Each folder of samples/ converts to its expected.xml. UPDATE_SAMPLES=1 writes those anew, for review."""

import os

import pytest
from support import EPOCH, SAMPLES, convert, judge, undefined_ids

NAMES = sorted(path.parent.name for path in SAMPLES.glob("*/input"))

pytestmark = pytest.mark.parametrize("name", NAMES)


def files(name):
    return sorted((SAMPLES / name / "input").rglob("*.xml"))


def test_output_is_as_expected(name, sample):
    result = sample(name)
    if os.environ.get("UPDATE_SAMPLES"):
        (SAMPLES / name / "expected.xml").write_bytes(result.output.read_bytes())
    assert result.status == 0
    assert result.output.read_text("utf-8") == (SAMPLES / name / "expected.xml").read_text("utf-8")


def test_audit_finds_no_loss(name, sample):
    assert sample(name).findings("lost-value") == []


def test_output_passes_the_independent_check(name, sample, shared):
    judge(shared, sample(name).output, *files(name))


def test_every_cited_id_is_defined_once_or_has_a_finding(name, sample):
    assert undefined_ids([sample(name).output], sample(name)) == []


def test_order_of_files_changes_no_record(name, sample, tmp_path, monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", EPOCH)
    reversed_run = convert(tmp_path, *reversed(files(name)))

    def records(result):
        return sorted(result.output.read_text("utf-8").split("</listRecords>")[0].split("<record>")[1:])

    assert records(reversed_run) == records(sample(name))
