"""Cleans and normalises a batch of pieces, and gives the index its rows."""

from collections import defaultdict
from collections.abc import Sequence

from lxml import etree

from converter import rows
from converter.cleaning import Cleaned, Cleaner
from converter.envelopes.items import Piece
from converter.index import bodies, citations
from converter.index.database import AuthorityRow, Lot, NameRow, PieceRow, Row
from converter.index.links import Stated
from converter.inputs import limits
from converter.pipeline.settings import Settings
from converter.pipeline.stylesheets import Failure, Stylesheet
from converter.reads import Reads
from converter.xmltools import parse_own, unescape

Rows = dict[str, list[Row]]
"""By the table of the index that takes them."""


class Reader:
    def __init__(self, settings: Settings) -> None:
        self._index = settings.index
        self._stylesheet = Stylesheet("read.xsl", settings.parameters)
        self._clean = Cleaner(Reads(settings.vocabulary), settings.vocabulary)

    def __call__(self, pieces: Sequence[Piece]) -> list[Lot]:
        readable = [piece for piece in pieces if piece.chain and not _is_too_deep(piece)]
        cleaned = [self._clean(piece.source.decode(), piece.type) for piece in readable]
        transformed = self._stylesheet.transform(list(map(_wrap, readable, cleaned)))
        results = {piece.seq: (own, result) for piece, own, result in zip(readable, cleaned, transformed, strict=True)}
        tables: Rows = defaultdict(list)
        texts = {}
        for piece in pieces:
            normalised = facts = problem = detail = ""
            own, result = results.get(piece.seq, (None, None))
            if own is None or result is None:
                problem = "too-deep" if piece.chain else piece.type
            elif isinstance(result, Failure):
                problem, detail = "transform-failed", str(result)
            else:
                normalised, facts = result.body or own.xml, result.rows
            _add(tables, piece, facts, len(normalised), problem, detail)
            texts[piece.seq] = bodies.Body(piece.source, piece.lines, normalised)
        tables["body"] += bodies.append(self._index, texts)
        return [Lot.of(table, own) for table, own in tables.items() if own]


def _wrap(piece: Piece, cleaned: Cleaned) -> str:
    has_odds = ' has-odds=""' if cleaned.has_odds else ""
    exporter = piece.exporter and f' exporter="{piece.exporter}"'
    return f'<piece chain="{piece.chain}"{exporter}{has_odds}>{cleaned.xml}</piece>'


def _is_too_deep(piece: Piece) -> bool:
    element_count = len(piece.lines) // 4
    if element_count <= limits.MAX_DEPTH_IN_RECORD:
        return False
    return bool(_TOO_DEEP(parse_own(piece.source)))


_TOO_DEEP = etree.XPath("boolean(" + "/".join(["*"] * limits.MAX_DEPTH_IN_RECORD) + ")")


def _add(tables: Rows, piece: Piece, facts_text: str, size: int, problem: str, detail: str) -> None:
    seq = piece.seq
    own, *links = unescape(facts_text).split("\n")
    facts = defaultdict(str, rows.cells(own))
    legacy = rows.first(facts["id"])
    tables["link"] += [Stated.of(seq, rows.cells(link)) for link in links]
    tables["name"] += [NameRow(citations.loose(alias), seq, True, alias) for alias in rows.items(facts["alias"])]
    tables["authority"] += [AuthorityRow(code, seq) for code in rows.items(facts["authority"])]
    if legacy:
        tables["name"].append(NameRow(citations.loose(legacy), seq, False, legacy))
    tables["piece"].append(
        PieceRow(
            seq=seq,
            record=piece.record,
            parent=piece.parent,
            file=piece.file,
            line=piece.line,
            kind=rows.first(facts["kind"]),
            legacy=legacy,
            code=rows.first(facts["code"]),
            systems=facts["system"],
            name=rows.first(facts["name"]),
            entity=rows.first(facts["entity"]),
            stub="stub" in facts,
            has_level="no-level" not in facts,
            traits=facts["trait"],
            state=rows.first(facts["state"]),
            # Nothing is known of a piece that could not be read, so its components must not be shown.
            hides="hides" in facts or bool(problem),
            deleted="deleted" in facts,
            dates=rows.first(facts["dates"]),
            size=size,
            problem=problem,
            detail=detail,
        )
    )
