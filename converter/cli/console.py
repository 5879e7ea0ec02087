"""What the commands say on the terminal."""

import sys
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from converter.report.findings import catalogue
from converter.report.summary import Summary

_WORDS = {
    "en": {
        "records": "Records: read {read}, written {written}, merged {merged}, repeated {repeated}, "
        "rejected {rejected}.",
        "values": "Values: mapped {mapped}, kept in notes {kept}, only in the report {dropped}, lost {lost}.",
        "findings": "Findings: errors {error}, warnings {warning}, notices {info}.",
        "schema": "Every record written is valid against {}.",
        "no-schema": "No schema was applied: give --schema to check the output.",
        "output": "Output: {}",
        "report": "Report: {}",
        "reading": "Reading",
        "writing": "Writing",
        "pages": "Pages",
    },
    "it": {
        "records": "Schede: lette {read}, scritte {written}, unite {merged}, ripetute {repeated}, scartate {rejected}.",
        "values": "Valori: mappati {mapped}, conservati in nota {kept}, solo nel rapporto {dropped}, persi {lost}.",
        "findings": "Segnalazioni: errori {error}, avvisi {warning}, note {info}.",
        "schema": "Tutte le schede scritte sono valide secondo {}.",
        "no-schema": "Nessuno schema applicato: indica --schema per verificare il file.",
        "output": "File prodotto: {}",
        "report": "Rapporto: {}",
        "reading": "Lettura",
        "writing": "Scrittura",
        "pages": "Pagine",
    },
}
_BAR_WIDTH = 30
_REDRAW_SECONDS = 0.1
_LISTED = 10


def summary_lines(summary: Summary, report: Path, language: str) -> Iterator[str]:
    words, causes = _WORDS[language], catalogue(language)
    yield words["records"].format(**summary.totals)
    yield words["values"].format(**summary.values)
    yield words["findings"].format(**summary.severities)
    for code, count in summary.findings.items():
        if causes[code].severity == "error":
            yield f"  {code} ({count}): {causes[code].message} {causes[code].remedy}"
    yield words["schema"].format(summary.schema) if summary.schema else words["no-schema"]
    if names := summary.outputs:
        yield words["output"].format(names[0] if len(names) == 1 else f"{names[0]} ... {names[-1]}")
    yield words["report"].format(report / "index.html")


def inspection_lines(found: dict[str, Any]) -> Iterator[str]:
    yield "Files:"
    for file in found["files"][: 5 * _LISTED]:
        traits = [file["container"], *file["formats"], file["dialect"] and f"{file['dialect']} dialect"]
        yield f"  {file['name']}: {', '.join(filter(None, traits))}; {file['records']} records"
    yield from _more(len(found["files"]) - 5 * _LISTED)
    yield "Records:"
    for name, counts in found["records"].items():
        yield f"  {name}: {counts['read']}" + (
            f" ({counts['rejected']} would be rejected)" if counts["rejected"] else ""
        )
    if found["mets"]:
        yield f"  METS: {found['mets']}"
    yield f"Dangling links: {found['dangling_links']['count']}"
    yield from _counts(found["dangling_links"]["targets"], "  ")
    yield f"Terms without a mapping: {sum(map(len, found['unmapped_terms'].values()))}"
    for table, terms in found["unmapped_terms"].items():
        yield f"  {table}:"
        yield from _counts(terms, "    ")
    yield "Findings that a conversion would give:"
    for code, count in found["findings"].items():
        yield f"  {code} ({catalogue('en')[code].severity}): {count}"


def _counts(counts: dict[str, int], indent: str) -> Iterator[str]:
    for name, count in list(counts.items())[:_LISTED]:
        yield f"{indent}{''.join(filter(str.isprintable, name[:120]))}: {count}"
    yield from _more(len(counts) - _LISTED)


def _more(count: int) -> Iterator[str]:
    if count > 0:
        yield "  ... --json lists more"


class ProgressLine:
    """One line on a terminal, redrawn in place. Reading has no total to draw a bar against."""

    def __init__(self, language: str) -> None:
        self._words = _WORDS[language]
        self._phase = ""
        self._done = 0
        self._drawn_at = 0.0
        self._width = 0

    def __call__(self, phase: str, done: int, total: int | None) -> None:
        is_new = phase != self._phase or self._done == total
        self._phase, self._done = phase, done if is_new else self._done + done
        if time.monotonic() - self._drawn_at < _REDRAW_SECONDS:
            return
        self._drawn_at = time.monotonic()
        filled = _BAR_WIDTH * self._done // total if total else 0
        bar = f"[{'#' * filled:.<{_BAR_WIDTH}}] {self._done}/{total}" if total else str(self._done)
        self._draw(f"{self._words[phase]} {bar}")

    def clear(self) -> None:
        if self._width:
            self._draw("")

    def _draw(self, text: str) -> None:
        self._width = max(self._width, len(text))
        print(f"\r{text:<{self._width}}\r", end="", file=sys.stderr, flush=True)
