"""What a mapped piece adds to the report: its ids, the findings of its rules, and those of the audit."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from converter import rows
from converter.audit import Auditor, Outcome
from converter.audit.values import Stated
from converter.pipeline.second.context import Context
from converter.pipeline.second.places import SourceTree, locate
from converter.report.findings import Finding
from converter.report.tables import Entries

_INSTRUCTION = re.compile(r"<\?(finding|note|object) (.*?)\?>", re.DOTALL)


class _Said(NamedTuple):
    """A row of f:report."""

    code: str
    place: str
    table: str
    label: str
    value: str


class Sources(NamedTuple):
    """Those of one piece."""

    trees: list[SourceTree]
    values: list[Stated]


def without_instructions(body: str) -> str:
    return _INSTRUCTION.sub("", body) if "?" in body else body


def read_sources(auditor: Auditor, contexts: Sequence[Context]) -> list[Sources]:
    trees = [list(map(SourceTree, context.sources)) for context in contexts]
    return [Sources(own, [auditor.values(tree.markup) for tree in own]) for own in trees]


def report(
    entries: Entries, auditor: Auditor, context: Context, sources: Sources, output: str, instructions: str
) -> None:
    """`output` is all that was written for the piece, unescaped."""
    trees = sources.trees
    main = context.sources[0]
    for source in context.sources:
        system = (*rows.items(source.systems), context.system)[0]
        outcome = "written" if source is main else "merged"
        entries.identifier(system, source.kind, source.legacy, context.id, outcome)
    for code, value in context.remarks:
        entries.finding(Finding(code, context.id, main.file, main.line, "", value))
    reported, constants = _report_instructions(entries, context, trees, instructions)
    if context.action != "delete":
        _audit(entries, auditor, context, sources, _outcome(context, output, reported, constants))
    elif main.normalised:
        entries.finding(Finding("deleted-body", context.id, main.file, main.line, "", context.name))
        if unwritten := auditor.beyond(sources.values[0], output):
            entries.finding(Finding("unwritten-value", context.id, main.file, main.line, "", unwritten))


def _report_instructions(
    entries: Entries, context: Context, trees: list[SourceTree], instructions: str
) -> tuple[list[str], list[str]]:
    """Returns the values that the report now holds, and the exporter's constants, which have no finding."""
    constants: list[str] = []
    reported: list[str] = []
    objects = 0
    for name, row in _INSTRUCTION.findall(instructions):
        cells = rows.cells(row)
        if name == "object":
            objects += 1
            said = _Said("digital-object", cells.pop("place"), "", "", cells["href"])
            entries.digital_object(context.id, objects, cells)
            reported += cells.values()
        else:
            said = _Said(**cells)
            if said.table:
                entries.tally.unmapped[said.table, said.value] += 1
                entries.tally.first_use.setdefault((said.table, said.value), context.id)
            (reported if said.code else constants).append(said.value)
        if said.code:
            source, line, path = locate(trees, said.place)
            entries.finding(Finding(said.code, context.id, source.file, line, path, said.value))
    return reported, constants


def _outcome(context: Context, output: str, reported: list[str], constants: list[str]) -> Outcome:
    spare = set(context.links.spare_citations())
    replaced = set(context.links.replaced(output)) - spare
    replaced.update(system for source in context.sources for system in rows.items(source.systems))
    return Outcome(output, context.kind == "CA", reported, constants, replaced, spare)


def _audit(entries: Entries, auditor: Auditor, context: Context, sources: Sources, outcome: Outcome) -> None:
    for tree, stated in zip(*sources, strict=True):
        for code, (start, attribute, value) in auditor.audit(stated, outcome, entries.tally.values):
            line, path = tree.locate(tree.markup.element(start), attribute)
            entries.finding(Finding(code, context.id, tree.source.file, line, path, value))
