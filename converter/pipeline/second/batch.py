"""Maps a batch of pieces, checks the results, and gives them as bytes of output and rows of the report."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from converter import kinds
from converter.audit import Auditor
from converter.index import database
from converter.index.plan import Step
from converter.output import records
from converter.output.spool import End
from converter.pipeline.second import checking, reporting
from converter.pipeline.second import context as contexts
from converter.pipeline.second.context import Context
from converter.pipeline.settings import Settings
from converter.pipeline.stylesheets import Failure, Stylesheet
from converter.pipeline.workers import Tuples
from converter.report.findings import Finding
from converter.report.tables import Entries, Tally
from converter.shared_records import citations
from converter.shared_records.citations import Cited
from converter.shared_records.register import Citation
from converter.xmltools import unescape

# What map.xsl writes for a source record that becomes a shared one.
_ONLY_A_DEFINITION = "<definition"


class Rejection(NamedTuple):
    seq: int
    code: str
    value: str


class Host(NamedTuple):
    """A description that could hold the shared records that no description cites. The least one does."""

    is_unit: bool
    id: str
    hook: int


class _Piece(NamedTuple):
    """As map.xsl has written it, with an id for each citation."""

    context: Context
    next_depth: int
    body: str
    cited: list[Cited]
    instructions: str


@dataclass
class Mapped:
    output: bytearray = field(default_factory=bytearray)
    ends: Tuples[End] = field(default_factory=Tuples)
    citations: Tuples[Citation] = field(default_factory=Tuples)
    host: Host | None = None
    tally: Tally = field(default_factory=Tally)
    rows: dict[str, bytes] = field(default_factory=dict)
    """For the report's CSV files."""
    rejections: list[Rejection] = field(default_factory=list)

    def add_piece(self, context: Context, xml: bytes, cited: list[Cited], ends_record: bool) -> None:
        is_description = context.kind in kinds.DESCRIPTIONS
        hook = None
        if is_description and context.action != "delete" and (cited or not context.depth):
            hook = len(self.output) + records.hook(xml)
            if not context.depth:
                host = Host(context.kind != "CA", context.id, hook)
                self.host = min(self.host or host, host)
        self.add_citations(context.seq, cited, hook)
        self.output += xml
        if ends_record:
            self.ends.append(End(len(self.output), context.root, is_description))

    def add_citations(self, seq: int, cited: list[Cited], hook: int | None) -> None:
        start = len(self.output)
        self.citations += [Citation(each.id, each.kind, each.row, each.rank, seq, start, hook) for each in cited]


class Mapper:
    """Takes each step for the whole batch before the next, which is a tenth faster than piece by piece."""

    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        self._stylesheet = Stylesheet("map.xsl", settings.parameters)
        self._auditor = Auditor(settings.vocabulary)
        checking.prepare(settings)

    def __call__(self, steps: Sequence[Step]) -> Mapped:
        # Opened anew for each batch: the parent may have planned again since the last.
        with database.reading(self._settings.index) as index:
            batch = contexts.load(index, [seq for seq, _ in steps])
        results = self._stylesheet.transform([contexts.as_piece(context) for context in batch])
        entries = Entries(self._settings.language)
        mapped = Mapped(tally=entries.tally)
        pieces = []
        for step, context, result in zip(steps, batch, results, strict=True):
            if isinstance(result, Failure):
                mapped.rejections.append(Rejection(step.seq, "transform-failed", str(result)))
            else:
                body, cited = citations.resolve(reporting.without_instructions(result.body))
                pieces.append(_Piece(context, step.next_depth, body, cited, result.rows))
        self._report(entries, pieces)
        bodies: dict[int, str] = {}
        for context, next_depth, body, cited, _ in pieces:
            if body.startswith(_ONLY_A_DEFINITION):
                mapped.add_citations(context.seq, cited, None)
                continue
            bodies[context.seq] = body
            if context.depth:
                xml = records.component(body, context.depth, next_depth)
            else:
                xml = self._record(context, body, has_components=next_depth > 0)
            mapped.add_piece(context, xml.encode(), cited, ends_record=not next_depth)
        for seq, cause in checking.invalid(self._settings, bodies):
            mapped.rejections.append(Rejection(seq, "invalid-record", cause))
        mapped.rows = entries.encoded()
        return mapped

    def _report(self, entries: Entries, pieces: Sequence[_Piece]) -> None:
        sources = reporting.read_sources(self._auditor, [piece.context for piece in pieces])
        for (context, _, body, cited, instructions), own in zip(pieces, sources, strict=True):
            written = unescape(body) + "".join([each.values for each in cited])
            reporting.report(entries, self._auditor, context, own, written, instructions)
            if not (context.depth or body.startswith(_ONLY_A_DEFINITION) or records.timestamp(context.updated)):
                source = context.sources[0]
                value = f"lastUpdate: {self._settings.now}" + (f" ({context.updated})" if context.updated else "")
                entries.finding(Finding("default", context.id, source.file, source.line, "", value))

    def _record(self, context: Context, body: str, has_components: bool) -> str:
        header = records.header(
            context.id,
            context.kind,
            context.action,
            context.cascade,
            records.timestamp(context.updated) or self._settings.now,
            has_components,
        )
        return records.record(header, body, has_components)
