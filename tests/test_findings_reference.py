"""The catalogue is complete, and docs/findings.md is made from it. UPDATE_SAMPLES=1 rewrites the page."""

import os
import re

from support import ROOT

from converter import wording
from converter.report.findings import SEVERITIES, catalogue
from converter.wording import LANGUAGES

REFERENCE = ROOT / "docs/findings.md"
INTRODUCTION = """\
# Finding codes

Each row of a report's `findings.csv` has one of these codes. `summary.json` counts them, and `index.html` groups its
examples by them. With `--lang it` the messages are in Italian; codes and severities stay as they are here.

| Severity | Meaning | Exit status |
|---|---|---|
| error | A record was rejected, or a value was lost | 1, or 2 if no record is left. A lost value: as a warning |
| warning | Something needs a person's check | 1 only with `--strict` |
| info | A default, a repair or a value put elsewhere. The page calls it a notice | Unaffected |

"The value" is the finding's `value` column. For a rejected record, `path` names its file in `rejected/`.

This page is generated from the catalogue in `converter/wording/`:

    UPDATE_SAMPLES=1 pytest tests/test_findings_reference.py
"""


def reference():
    lines = [INTRODUCTION, "## Codes", "", "| Code | Severity | Meaning | Remedy |", "|---|---|---|---|"]
    causes = catalogue("en")
    for code in sorted(causes, key=lambda code: (SEVERITIES.index(causes[code].severity), code)):
        cells = (text.replace("|", r"\|").replace("<", r"\<") for text in causes[code])
        lines.append(f"| `{code}` | {' | '.join(cells)} |")
    return "\n".join(lines) + "\n"


def test_reference_matches_the_catalogue():
    if os.environ.get("UPDATE_SAMPLES") == "1":
        REFERENCE.write_bytes(reference().encode())
    assert REFERENCE.read_text("utf-8") == reference(), "run again with UPDATE_SAMPLES=1"


def test_every_code_has_a_severity_and_a_message_and_remedy_in_each_language():
    entries = wording.entries("finding")
    assert entries
    for code, entry in entries.items():
        assert set(entry) == {"severity", *LANGUAGES}, code
        assert entry["severity"] in SEVERITIES, code
        for english, italian in zip(entry["en"], entry["it"], strict=True):
            assert english != italian, code
        for language in LANGUAGES:
            assert [text[-1:] for text in entry[language]] == [".", "."], code


def test_every_message_has_the_same_blanks_in_each_language():
    for key, entry in wording.entries("message").items():
        assert set(entry) == set(LANGUAGES), key
        assert len({frozenset(re.findall(r"{(\w+)", text)) for text in entry.values()}) == 1, key
