"""Maps a batch of pieces, checks the results, and gives them as bytes of output and rows of the report."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, NamedTuple

from converter.audit import Auditor
from converter.index import database
from converter.index.plan import Step
from converter.output import records
from converter.pipeline.second import context as contexts
from converter.pipeline.second import reporting
from converter.pipeline.second.context import Context
from converter.pipeline.settings import Settings
from converter.pipeline.stylesheets import Failure, Stylesheet
from converter.report.findings import Finding
from converter.report.tables import Entries, Tally
from converter.xmltools import unescape

if TYPE_CHECKING:
    from converter.validation import Validator


class Rejection(NamedTuple):
    seq: int
    code: str
    value: str


@dataclass
class Mapped:
    output: list[tuple[bytes, bool]] = field(default_factory=list)
    """Runs of output, each with whether it ends a record."""
    tally: Tally = field(default_factory=Tally)
    rows: dict[str, bytes] = field(default_factory=dict)
    """For the report's CSV files."""
    rejections: list[Rejection] = field(default_factory=list)


class Mapper:
    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        self._stylesheet = Stylesheet("map.xsl", settings.parameters)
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
                mapped.rejections.append(Rejection(seq, "transform-failed", str(result)))
                continue
            bodies[seq] = body = reporting.without_instructions(result.body)
            reporting.report(entries, self._auditor, context, unescape(body), result.rows)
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

    def _invalid(self, bodies: dict[int, str]) -> list[Rejection]:
        if self._validator is None:
            return []
        verdicts = self._validator.validate_records([records.standalone(body).encode() for body in bodies.values()])
        return [
            Rejection(
                seq,
                "invalid-record",
                "; ".join(f"{each.rule} {each.message}".strip() for each in violations[:5]),
            )
            for seq, violations in zip(bodies, verdicts, strict=True)
            if violations
        ]
