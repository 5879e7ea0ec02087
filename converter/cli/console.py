"""What the commands say on the terminal."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from converter.report.findings import catalogue
from converter.report.summary import Summary
from converter.vocabulary.overlay import WORKBOOK
from converter.wording import entries, say

_LISTED = 10


def summary_lines(summary: Summary, report: Path, language: str) -> Iterator[str]:
    causes = catalogue(language)
    yield say("summary-records", **summary.totals)
    if summary.shared:
        yield say("summary-shared", count=sum(summary.shared.values()))
    yield say("summary-values", **summary.values)
    yield say("summary-findings", **summary.severities)
    for code, count in summary.findings.items():
        # A mistyped --review is a fault of the call, so the caller should hear of it at once.
        if causes[code].severity == "error" or code == "unknown-review":
            yield f"  {code} ({count}): {causes[code].message} {causes[code].remedy}"
    yield say("summary-schema", schema=summary.schema) if summary.schema else say("summary-no-schema")
    if names := summary.outputs:
        yield say("summary-output", names=names[0] if len(names) == 1 else f"{names[0]} ... {names[-1]}")
    if (report / WORKBOOK).is_file():
        yield say("summary-workbook", path=report / WORKBOOK)
    yield say("summary-report", path=report / "index.html")


def inspection_lines(found: dict[str, Any]) -> Iterator[str]:
    yield say("inspect-files")
    for file in found["files"][: 5 * _LISTED]:
        dialect = file["dialect"] and say("inspect-dialect", name=file["dialect"])
        traits = ", ".join(filter(None, [_container(file["container"]), *file["formats"], dialect]))
        yield "  " + say("inspect-file", name=file["name"], traits=traits, count=file["records"])
    yield from _more(len(found["files"]) - 5 * _LISTED)
    yield say("inspect-records")
    for name, counts in found["records"].items():
        rejected = [say("inspect-rejected", count=counts["rejected"])] if counts["rejected"] else []
        yield " ".join([f"  {name}: {counts['read']}", *rejected])
    if found["mets"]:
        yield f"  METS: {found['mets']}"
    yield say("inspect-dangling", count=found["dangling_links"]["count"])
    yield from _counts(found["dangling_links"]["targets"], "  ")
    yield say("inspect-unmapped", count=sum(map(len, found["unmapped_terms"].values())))
    for table, terms in found["unmapped_terms"].items():
        yield f"  {table}:"
        yield from _counts(terms, "    ")
    yield say("inspect-findings")
    for code, count in found["findings"].items():
        yield f"  {code} ({say('severity-' + catalogue('en')[code].severity)}): {count}"


def _container(name: str) -> str:
    """--json has the English name in any language."""
    key = "container-" + name.lower().replace(" ", "-")
    return say(key) if key in entries("message") else name


def _counts(counts: dict[str, int], indent: str) -> Iterator[str]:
    for name, count in list(counts.items())[:_LISTED]:
        yield f"{indent}{''.join(filter(str.isprintable, name[:120]))}: {count}"
    yield from _more(len(counts) - _LISTED)


def _more(count: int) -> Iterator[str]:
    if count > 0:
        yield "  " + say("inspect-more")
