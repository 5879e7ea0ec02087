"""Second pass: maps a batch of pieces, checks the results, and gives them as bytes of output and rows of the report."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from converter.audit import Auditor
from converter.index import database
from converter.output import records
from converter.report.findings import Finding
from converter.report.tables import Entries, Tally
from converter.stages import context as contexts
from converter.stages.context import Context
from converter.stages.places import SourceTree, locate
from converter.stages.settings import Settings
from converter.stages.stylesheets import Failure, Stylesheet
from converter.xmltools import unescape

if TYPE_CHECKING:
    from converter.validation import Validator

_INSTRUCTION = re.compile(r"<\?(finding|note|object) (.*?)\?>", re.DOTALL)

Step = tuple[int, int]
"""A piece, and the depth of the piece after it, which says how many elements it closes."""


@dataclass
class Mapped:
    output: list[tuple[bytes, bool]] = field(default_factory=list)
    """Runs of output, each with whether it ends a record."""
    tally: Tally = field(default_factory=Tally)
    rows: dict[str, bytes] = field(default_factory=dict)
    """For the report's CSV files."""
    rejections: list[tuple[int, str, str]] = field(default_factory=list)


class Mapper:
    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        self._stylesheet = Stylesheet("map.xsl", settings.vocabulary)
        self._auditor = Auditor(settings.vocabulary)
        self._validator: Validator | None = None
        if settings.schema:
            from converter import validation

            self._validator = validation.Validator(settings.schema)

    def __call__(self, steps: Sequence[Step]) -> Mapped:
        # Opened anew for each batch: the parent may have planned again since the last.
        with database.reading(self._settings.index) as index:
            batch = contexts.load(index, [seq for seq, _ in steps])
        results = self._stylesheet.transform([contexts.as_piece(context) for context in batch])
        entries = Entries(self._settings.language)
        mapped = Mapped(tally=entries.tally)
        bodies: dict[int, str] = {}
        run: list[str] = []
        for (seq, next_depth), context, result in zip(steps, batch, results, strict=True):
            if isinstance(result, Failure):
                mapped.rejections.append((seq, "transform-failed", str(result)))
                continue
            body, instructions = result
            bodies[seq] = body = _INSTRUCTION.sub("", body) if "?" in body else body
            self._report(entries, context, body, instructions)
            if context.depth:
                run.append(records.component(body, context.depth, next_depth))
            else:
                run.append(self._record(entries, context, body, has_components=next_depth > 0))
            if not next_depth:
                mapped.output.append(("".join(run).encode(), True))
                run.clear()
        mapped.output.append(("".join(run).encode(), False))
        mapped.rejections += self._invalid(bodies)
        mapped.rows = entries.encoded()
        return mapped

    def _record(self, entries: Entries, context: Context, body: str, has_components: bool) -> str:
        updated = records.timestamp(context.updated)
        if not updated:
            source = context.sources[0]
            value = f"lastUpdate: {self._settings.now}" + (f" ({context.updated})" if context.updated else "")
            entries.finding(Finding("default", context.id, source.file, source.line, "", value))
        header = records.header(
            context.id,
            context.kind,
            context.action,
            context.cascade,
            updated or self._settings.now,
            has_components,
        )
        return records.record(header, body, has_components)

    def _report(self, entries: Entries, context: Context, body: str, instructions: str) -> None:
        trees = [SourceTree(source) for source in context.sources]
        main = context.sources[0]
        for source in context.sources:
            outcome = "merged" if source is not main else "written"
            entries.identifier(
                source.systems.partition("\t")[0] or context.system,
                source.kind,
                source.legacy,
                context.id,
                outcome,
            )
        for code, value in context.remarks:
            entries.finding(Finding(code, context.id, main.file, main.line, "", value))
        reported = []
        objects = 0
        for name, data in _INSTRUCTION.findall(instructions):
            if name == "object":
                place, *fields = data.split("\t")
                objects += 1
                entries.digital_object(context.id, objects, fields)
                code, value = "digital-object", fields[0]
                reported += fields
            else:
                code, place, table, _label, value = data.split("\t", 4)
                if table:
                    entries.tally.unmapped[table, value] += 1
                reported.append(value)
            source, line, path = locate(trees, place)
            entries.finding(Finding(code, context.id, source.file, line, path, value))
        if context.action != "delete":
            self._audit(entries, context, trees, unescape(body), reported)
        elif main.normalised:
            entries.finding(Finding("deleted-body", context.id, main.file, main.line, "", context.name))

    def _audit(
        self, entries: Entries, context: Context, trees: list[SourceTree], body: str, reported: list[str]
    ) -> None:
        # What the index has put in another form: the ids that links cite, their targets' names, the system.
        replaced = {
            value
            for links in context.links.values()
            for link in links
            if link.id and (link.role == "previous" or link.id in body)
            for value in (link.name, *link.cites.split("\t"))
        }
        replaced.update(system for source in context.sources for system in source.systems.split("\t"))
        for tree in trees:
            missing = self._auditor.audit(
                tree.root, body, context.kind == "CA", reported, replaced, entries.tally.values
            )
            for code, (element, attribute, value) in missing:
                entries.finding(Finding(code, context.id, tree.source.file, *tree.locate(element, attribute), value))

    def _invalid(self, bodies: dict[int, str]) -> list[tuple[int, str, str]]:
        if self._validator is None:
            return []
        verdicts = self._validator.validate_records([records.standalone(body).encode() for body in bodies.values()])
        return [
            (
                seq,
                "invalid-record",
                "; ".join(f"{each.rule} {each.message}".strip() for each in violations[:5]),
            )
            for seq, violations in zip(bodies, verdicts, strict=True)
            if violations
        ]
