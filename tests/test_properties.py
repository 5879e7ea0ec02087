"""Whatever a record lacks, repeats or holds, it ends as valid output or as a rejection with a reason."""

import pytest
import scrambling
from lxml import etree
from support import convert

from converter.validation import Validator

STOCK = {"{http://ead3.archivists.org/schema/}ead": "ead3.xsd", "{https://archivists.org/ns/eac/v2}eac": "eac.xsd"}
HONEST_REASONS = {"missing-name", "missing-parent", "id-clash", "unknown-record", "unknown-delete"}


@pytest.fixture(scope="module", params=scrambling.SEEDS)
def result(request, tmp_path_factory):
    return convert(tmp_path_factory.mktemp("scrambled"), scrambling.dump(request.param))


def test_every_record_is_written_or_rejected_for_a_reason(result):
    totals = result.summary["totals"]
    errors = [row for row in result.findings() if row["path"].startswith("rejected/")]
    assert [row for row in errors if row["code"] not in HONEST_REASONS] == []
    assert len(errors) == totals["rejected"] < totals["read"] / 5
    assert len(result.summary["records"]) >= 8


def test_output_is_valid(result, schema, shared):
    assert list(Validator(schema).validate_file(result.output)) == []
    stock = {tag: etree.XMLSchema(file=str(shared / "schemas/stock" / name)) for tag, name in STOCK.items()}
    for record in etree.parse(result.output).iter(*STOCK):
        stock[record.tag].assertValid(record)


def test_nothing_is_lost(result):
    assert [(row["path"], row["line"], row["value"]) for row in result.findings("lost-value")] == []
