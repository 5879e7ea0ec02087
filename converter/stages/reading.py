"""First pass: normalises pieces, and gives the index its rows."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from lxml import etree

from converter.cleaning import Cleaned, Cleaner, Rules
from converter.envelopes.items import Piece
from converter.index import bodies, citations
from converter.inputs import limits
from converter.stages.settings import Settings
from converter.stages.stylesheets import Failure, Stylesheet
from converter.xmltools import parse_own, unescape

Row = tuple[object, ...]


@dataclass
class Rows:
    """For the tables of the same names in the index."""

    piece: list[Row] = field(default_factory=list)
    name: list[Row] = field(default_factory=list)
    authority: list[Row] = field(default_factory=list)
    link: list[Row] = field(default_factory=list)
    body: list[Row] = field(default_factory=list)


class Reader:
    def __init__(self, settings: Settings) -> None:
        self._index = settings.index
        self._stylesheet = Stylesheet("read.xsl", settings.vocabulary)
        self._clean = Cleaner(Rules(**self._stylesheet.declared("cleaning-rules")), settings.vocabulary)

    def __call__(self, pieces: Sequence[Piece]) -> Rows:
        readable = [piece for piece in pieces if piece.chain and not _is_too_deep(piece)]
        cleaned = [self._clean(piece.source.decode(), piece.type) for piece in readable]
        transformed = self._stylesheet.transform(list(map(_wrap, readable, cleaned)))
        results = {
            piece.seq: result if isinstance(result, Failure) else (result[0] or own.xml, result[1])
            for piece, own, result in zip(readable, cleaned, transformed, strict=True)
        }
        rows = Rows()
        texts = []
        for piece in pieces:
            result = results.get(piece.seq)
            if result is None:
                _add(rows, piece, "", "", "too-deep" if piece.chain else piece.type)
            elif isinstance(result, Failure):
                _add(rows, piece, "", "", "transform-failed", result)
            else:
                _add(rows, piece, *result, "")
            texts.append(bodies.Body(piece.source, piece.lines, result[0] if isinstance(result, tuple) else ""))
        addresses = bodies.append(self._index, texts)
        rows.body = [(piece.seq, *address) for piece, address in zip(pieces, addresses, strict=True)]
        return rows


def _wrap(piece: Piece, cleaned: Cleaned) -> str:
    has_odds = ' has-odds=""' if cleaned.has_odds else ""
    return f'<piece chain="{piece.chain}"{has_odds}>{cleaned.xml}</piece>'


def _is_too_deep(piece: Piece) -> bool:
    element_count = len(piece.lines) // 4
    if element_count <= limits.MAX_DEPTH_IN_RECORD:
        return False
    return bool(_TOO_DEEP(parse_own(piece.source)))


_TOO_DEEP = etree.XPath("boolean(" + "/".join(["*"] * limits.MAX_DEPTH_IN_RECORD) + ")")


def _add(rows: Rows, piece: Piece, normalised: str, facts_text: str, problem: str, detail: str = "") -> None:
    seq = piece.seq
    facts: dict[str, str] = {}
    systems = []
    for line in unescape(facts_text).split("\n"):
        name, _, value = line.partition("\t")
        if name == "link":
            rows.link.append((seq, *value.split("\t", 4)))
        elif name == "alias":
            rows.name.append((citations.loose(value), seq, True, value))
        elif name == "authority":
            rows.authority.append((value, seq))
        elif name == "system":
            systems.append(value)
        else:
            facts.setdefault(name, value)
    get = facts.get
    if "id" in facts:
        rows.name.append((citations.loose(facts["id"]), seq, False, facts["id"]))
    rows.piece.append(
        (
            *piece[:5],
            *(
                get("kind", ""),
                get("id", ""),
                get("code", ""),
                "\t".join(systems),
                get("name", ""),
                get("entity", ""),
            ),
            *("stub" in facts, "no-level" not in facts, get("state", ""), "hides" in facts, "deleted" in facts),
            *(len(normalised), problem, detail),
        )
    )
