"""Streams a document and cuts it into pieces: records, components, and what is left around them."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from functools import partial
from typing import BinaryIO, cast

from lxml import etree

from converter.errors import ConversionError
from converter.library_messages import translated
from converter.validation.cuts import ROUTE
from converter.validation.names import EAC, EAD, ICAR, RECORD, local
from converter.wording import say

_LONGEST_READ = 64 * 1024
_RECORD_IDS = (
    f"{ICAR}recordHeader/{ICAR}id",
    f"{EAD}control/{EAD}recordid",
    f"{EAC}control/{EAC}recordId",
)


@dataclass(slots=True)
class Piece:
    tag: str
    path: str
    # Shared by the pieces of one document.
    document: int
    record: str = ""
    xml: bytes = b""
    # The line of each element of `xml`, in document order.
    lines: list[int] = field(default_factory=list)


@dataclass(slots=True)
class _Open:
    element: etree._Element
    piece: Piece
    # The parent of the last piece cut from this one, its path, and how many it has given.
    holder: etree._Element | None = None
    holder_path: str = ""
    count: int = 0


def record_id(element: etree._Element) -> str:
    return next((found.strip() for path in _RECORD_IDS if (found := element.findtext(path))), "")


def steps(element: etree._Element, top: etree._Element) -> str:
    """The path from `top` down to `element`, with a position wherever a name repeats."""
    path = ""
    while element is not top and (parent := element.getparent()) is not None:
        tag = str(element.tag)
        before = len(list(element.itersiblings(tag, preceding=True)))
        repeats = before or next(element.itersiblings(tag), None) is not None
        path = f"/{local(element.tag)}{f'[{before + 1}]' if repeats else ''}{path}"
        element = parent
    return path


def read(stream: BinaryIO, name: str, cuts: Collection[str], document: int = 0) -> Iterator[Piece]:
    """Each piece as it ends, so the root comes last."""
    parser = etree.XMLPullParser(
        events=("start", "end"),
        resolve_entities="internal",
        load_dtd=False,
        no_network=True,
        huge_tree=True,
        # Assertions must not see these, and it leaves processing instructions free for use as marks.
        remove_comments=True,
        remove_pis=True,
    )
    cutter = _Cutter(name, document)
    events = cast(Iterator[tuple[str, etree._Element]], parser.read_events())
    current = None
    lines: list[int] = []
    line = 1
    try:
        # libxml2 stores an element's line in 16 bits, so it is fed by the line and they are counted here.
        for text in iter(partial(stream.readline, _LONGEST_READ), b""):
            parser.feed(text)
            for event, element in events:
                if event == "start":
                    if current is None or (element.tag in cuts and cutter.is_on_route(element)):
                        current, lines = element, cutter.open(element, line)
                    lines.append(line)
                elif element is current and len(cutter.stack) > 1:
                    _raise_logged_error(parser)
                    yield cutter.cut()
                    current, lines = cutter.stack[-1].element, cutter.stack[-1].piece.lines
            line += text[-1] == 10
        parser.close()
    except etree.XMLSyntaxError as error:
        first = next(iter(parser.feed_error_log.filter_from_errors()), None)
        at, cause = (first.line, first.message) if first else (line, error.msg)
        raise ConversionError(say("not-well-formed", name=name, line=at, cause=_explain(cause))) from error
    if not cutter.stack:
        raise ConversionError(say("too-short", name=name))
    yield cutter.cut()


def _raise_logged_error(parser: etree.XMLPullParser) -> None:
    # libxml2 reads on after an undeclared prefix, but the piece could not be parsed again.
    for error in parser.feed_error_log.filter_from_errors():
        raise etree.XMLSyntaxError(error.message, error.type, error.line, error.column)


def _explain(cause: str) -> str:
    return say("nested-over-2048") if "Excessive depth" in cause else translated(cause.strip().rstrip("."))


def _is_stub(element: etree._Element) -> bool:
    return len(element) == 1 and isinstance(element[0], etree._ProcessingInstruction)


class _Cutter:
    def __init__(self, name: str, document: int) -> None:
        self.stack: list[_Open] = []
        self._name = name
        self._document = document

    def is_on_route(self, element: etree._Element) -> bool:
        while element is not self.stack[-1].element:
            parent = element.getparent()
            if parent is None or ROUTE.get(str(parent.tag)) != element.tag:
                return False
            element = parent
        return True

    def open(self, element: etree._Element, line: int) -> list[int]:
        """Starts a piece, and returns the list for its lines."""
        tag = str(element.tag)
        piece = Piece(tag, f"/{local(tag)}", self._document)
        if self.stack:
            self._place(piece, element, line)
        else:
            self._refuse_entities_with_markup(element, line)
        self.stack.append(_Open(element, piece))
        return piece.lines

    def _place(self, piece: Piece, element: etree._Element, line: int) -> None:
        outer = self.stack[-1]
        holder = cast(etree._Element, element.getparent())
        if holder is not outer.holder:
            outer.holder, outer.count = holder, 0
            outer.holder_path = outer.piece.path + steps(holder, outer.element)
            outer.piece.record = outer.piece.record or record_id(outer.element)
        outer.count += 1
        piece.path = f"{outer.holder_path}{piece.path}[{outer.count}]"
        piece.record = "" if piece.tag == RECORD else outer.piece.record
        previous = element.getprevious()
        if previous is not None and _is_stub(previous) and not (previous.tail or "").strip(" \t\r\n"):
            holder.remove(previous)
        else:
            outer.piece.lines.append(line)

    def cut(self) -> Piece:
        ended = self.stack.pop()
        element, piece = ended.element, ended.piece
        piece.record = piece.record or record_id(element)
        piece.xml = etree.tostring(element, encoding="utf-8", with_tail=False)
        element.clear(keep_tail=True)
        element.append(etree.ProcessingInstruction("type", "0"))
        return piece

    def _refuse_entities_with_markup(self, root: etree._Element, line: int) -> None:
        # libxml2 copies their elements into the tree without telling the reader.
        doctype = root.getroottree().docinfo.internalDTD
        for entity in doctype.iterentities() if doctype is not None else ():
            if "<" in (entity.content or ""):
                raise ConversionError(say("entity-with-markup", name=self._name, line=line, entity=entity.name))
