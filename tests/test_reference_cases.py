"""The small cases of the reference material, each with the XPath that its right output satisfies."""

import pytest
from support import convert

from converter.validation import Validator


@pytest.mark.parametrize("folder", ["truth", "fields"])
def test_every_case_is_right_and_valid(folder, shared, schema, tmp_path):
    cases = [line.split("\t") for line in (shared / "cases" / folder / "cases.tsv").read_text("utf-8").splitlines()]
    validator, wrong = Validator(schema), []
    for name, condition, *_ in cases:
        result = convert(tmp_path / name, shared / "cases" / folder / f"{name}.xml")
        if not result.root.xpath(f"boolean({condition})") or any(validator.validate_file(result.output)):
            wrong.append(name)
        wrong += [f"{name}: lost {row['value']}" for row in result.findings("lost-value")]
    assert cases
    assert wrong == []
