"""Streams one document as pieces and records, holding no more than a branch of it in memory."""

from array import array
from collections.abc import Iterator
from copy import deepcopy
from dataclasses import dataclass

from lxml import etree

from converter.envelopes import bodies, headers
from converter.envelopes.attributes import Unread
from converter.envelopes.control import Control
from converter.envelopes.items import ICAR_CONTAINER, OAI_CONTAINER, Item, Mets, Page, Piece, Record, Remark
from converter.envelopes.parsing import Document
from converter.xmltools import local_name, lower_name, namespace, text_of

ICAR_ENVELOPE = "icar-import"
_CAT_SAN_ENVELOPES = ("cat-import", "catListRecords")
_ENVELOPES = {
    ICAR_ENVELOPE: ICAR_CONTAINER,
    "cat-import": "CAT-SAN envelope",
    "catListRecords": "CAT-SAN envelope",
    "OAI-PMH": OAI_CONTAINER,
    "envelope": "METS-SAN envelope",
}
_RECORDS = frozenset({"record", "catRecord"})
_FILE_HEADERS = frozenset({"header", "catheader", "catHeader"})
_WRAPPERS = frozenset({"recordbody", "catrecordbody", "metadata"})
_OAI_PARTS = frozenset({"request", "responseDate", "resumptionToken", "error"})
_WATCHED = bodies.NAMES | _RECORDS | _FILE_HEADERS | _OAI_PARTS
_NO_LEFTOVERS = bodies.NAMES | {""}
_COMPONENT_TAGS = [f"{{*}}{name}" for name in sorted(bodies.COMPONENTS)]


class NotADump(Exception):
    """The document is XML of another kind."""

    def __init__(self, code: str, description: str) -> None:
        super().__init__(description)
        self.code = code


@dataclass
class _Open:
    """A body or component whose end has not been read."""

    element: etree._Element
    seq: int
    has_components: bool = False
    is_tree: bool | None = None
    control: Control | None = None
    """While it waits for the component that it describes."""


class Cutter:
    def __init__(self, document: Document, file: int, numbers: Iterator[int], unread: Unread) -> None:
        self._document = document
        self._lines = document.lines
        self._file = file
        self._numbers = numbers
        self._open: list[_Open] = []
        self._record: etree._Element | None = None
        self._bodies_in_record = 0
        self._has_legacy_piece = False
        self._unread = unread
        self.page = Page(file)
        self._root_name = ""
        self.header: etree._Element | None = None
        self.container = ""
        self.formats: set[str] = set()

    def items(self) -> Iterator[Item]:
        """A component comes before its parent, and a record after its pieces."""
        self._recognise(self._document.root())
        root = None
        for event, element in self._document.events(_WATCHED):
            name = local_name(element)
            if self._open:
                yield from self._within_body(event, element, name)
            elif event == "start":
                root = element.getroottree().getroot() if root is None else root
                self._start(element, name)
            elif element is self._record:
                yield from self._end_record(element)
            elif self._record is None:
                yield from self._end_of_other(element, name)
        if root is not None and self._root_name in _ENVELOPES:
            yield from self._unread(root.iter(etree.Element), self._lines)
            yield from self._leftovers(root)

    def _recognise(self, root: etree._Element) -> None:
        self._root_name = name = local_name(root)
        if name not in _ENVELOPES and name not in bodies.NAMES and name not in _RECORDS:
            is_ead_2002 = name in ("EAD", "eadgrp") or bodies.is_ead_2002(root)
            raise NotADump("other-xml", bodies.EAD_2002 if is_ead_2002 else f"<{name}> {namespace(root)}".strip())
        self.container = _ENVELOPES.get(name, "bare record")

    def _start(self, element: etree._Element, name: str) -> None:
        if name in _RECORDS and self._record is None:
            self._record, self._bodies_in_record = element, 0
        elif name in bodies.NAMES and not _is_in_foreign_tree(element):
            self._open.append(_Open(element, next(self._numbers)))

    def _within_body(self, event: str, element: etree._Element, name: str) -> Iterator[Item]:
        top = self._open[-1]
        if event == "start":
            if name in bodies.COMPONENTS and self._is_cuttable():
                top.has_components = True
                self._open.append(_Open(element, next(self._numbers)))
        elif element is top.element:
            if len(self._open) > 1:
                body = self._open[0]
                if body.control and body.control.hand_to(element):
                    body.control = None
                yield self._cut(name, bodies.CHAINS[bodies.ICAR_IMPORT_1], "")
                _discard(element)
            else:
                yield from self._end_body(element, name)
                element.clear(keep_tail=True)
            self._open.pop()

    def _is_cuttable(self) -> bool:
        """Settled at the first component, for the whole body: a tree is converted whole or not at all."""
        body = self._open[0]
        if body.is_tree is None:
            body.is_tree = bodies.is_tree(body.element)
            body.control = Control.of(body.element)
            if body.element.getparent() is None and bodies.is_ead_2002(body.element):
                raise NotADump("other-xml", bodies.EAD_2002)
        return body.is_tree

    def _cut(self, name: str, chain: str, known_type: str) -> Piece:
        top = self._open[-1]
        element = top.element
        if top.has_components:
            for component in list(element.iterdescendants(*_COMPONENT_TAGS)):
                _remove(component)
        source = etree.tostring(element, encoding="utf-8", with_tail=False)
        if bodies.is_target(name, source):
            if not self._has_legacy_piece:
                raise NotADump("already-converted", "ICAR IMPORT 2")
            chain, known_type = "", "converted-record"
        self._has_legacy_piece = True
        lines = array("I", self._lines.release(element))
        line = lines[0]
        self._document.released(line)
        parent = self._open[-2].seq if len(self._open) > 1 else None
        return Piece(top.seq, self._open[0].seq, parent, self._file, line, source, lines.tobytes(), chain, known_type)

    def _end_body(self, element: etree._Element, name: str) -> Iterator[Item]:
        self._bodies_in_record += 1
        record = self._read_header(self._open[0].seq)
        if name == "mets":
            line = self._lines.release(element)[0]
            self.formats.add("METS")
            yield Mets(record.header_id, line, etree.tostring(element, encoding="utf-8", with_tail=False))
            if record.action == "delete":
                # eco-mic reads this, so as not to package what the dump withdraws.
                yield Remark("dropped", line, f"METS delete {record.header_id}")
            self._document.released(line)
            return
        body = bodies.recognise(element, self._root_name in _CAT_SAN_ENVELOPES, self._open[0].has_components)
        if body is None:
            if element.getparent() is None:
                raise NotADump("other-xml", bodies.EAD_2002)
            yield self._cut(name, "", "")
            record = record._replace(problem="unknown-record", value=bodies.EAD_2002)
        else:
            self.formats.add(body.format)
            is_aid = body.is_finding_aid or (body.format == bodies.CAT_SAN and record.kind == "SR")
            known_type = "tree" if self._open[0].has_components else "SR" if is_aid else ""
            yield self._cut(name, bodies.CHAINS[body.format], known_type)
        yield record

    def _header_element(self) -> etree._Element | None:
        for child in () if self._record is None else self._record:
            if lower_name(child) in headers.NAMES:
                return child
        return None

    def _read_header(self, seq: int) -> Record:
        return headers.read(self._header_element(), self.page.prefix, seq)

    def _end_record(self, element: etree._Element) -> Iterator[Item]:
        header = self._header_element()
        yield from self._unread(element.iter(etree.Element), self._lines)
        others = [
            part
            for child in element
            if child is not header
            for part in (child if lower_name(child) in _WRAPPERS else (child,))
            if local_name(part) not in _NO_LEFTOVERS
        ]
        if not self._bodies_in_record:
            yield from self._without_body(element, others.pop(0) if others else None)
        if header is not None:
            others += [field for field in header if lower_name(field) not in headers.KNOWN_FIELDS]
        if others:
            yield from self._dropped(others)
        self._record = None
        self._document.released(self._lines.release(element)[0])
        _discard(element)

    def _without_body(self, element: etree._Element, unknown: etree._Element | None) -> Iterator[Item]:
        record = self._read_header(0)
        line = self._lines.of(element)
        if record.kind == "mets" and unknown is None:
            yield Remark("dropped", line, f"METS {record.action} {record.header_id}")
            return
        seq = next(self._numbers)
        source = b"" if unknown is None else etree.tostring(unknown, encoding="utf-8", with_tail=False)
        is_delete = record.action == "delete"
        problem = "" if is_delete else "missing-body" if unknown is None else "unknown-record"
        if unknown is not None and problem and bodies.is_ead_2002(unknown):
            problem, record = "", record._replace(problem=problem, value=bodies.EAD_2002)
        yield Piece(seq, seq, None, self._file, line, source, b"", "", problem)
        yield record._replace(seq=seq, id=record.id or (headers.id_for_delete(record.header_id) if is_delete else ""))

    def _end_of_other(self, element: etree._Element, name: str) -> Iterator[Item]:
        line = self._lines.of(element)
        if name in _FILE_HEADERS and self._root_name != "OAI-PMH":
            self.header = deepcopy(element) if self.header is None else self.header
        elif name == "request":
            prefix, resumes = element.get("metadataPrefix", ""), element.get("resumptionToken", "").strip()
            self.page = self.page._replace(repository=text_of(element), prefix=prefix, resumes=resumes)
        elif name == "responseDate":
            self.page = self.page._replace(responded=text_of(element))
        elif name == "resumptionToken":
            self.page = self.page._replace(token=text_of(element), token_line=line)
        elif name == "error":
            yield Remark("oai-error", line, f"{element.get('code', '')} {text_of(element)}".strip())

    def _leftovers(self, root: etree._Element) -> Iterator[Item]:
        """What stands in the envelope outside its header and records."""
        known = _OAI_PARTS | (_FILE_HEADERS if self._root_name != "OAI-PMH" else set())
        yield from self._dropped([child for child in root if local_name(child) not in known], known)

    def _dropped(self, elements: list[etree._Element], known: frozenset[str] = frozenset()) -> Iterator[Remark]:
        for element in elements:
            if local_name(element):
                etree.strip_elements(element, *(f"{{*}}{name}" for name in known), with_tail=False)
                if text := text_of(element):
                    yield Remark("dropped", self._lines.of(element), f"<{local_name(element)}> {text}")


def _is_in_foreign_tree(element: etree._Element) -> bool:
    """Under a level that is not read, as in an EAD 2002 group. That level may be what hides it."""
    return any(lower_name(above).startswith("archdesc") for above in element.iterancestors())


def _discard(element: etree._Element) -> None:
    """Frees an element that has been read. The parser may still add to its tail, so only its like before it go."""
    element.clear(keep_tail=True)
    while (previous := element.getprevious()) is not None and (previous.tag == element.tag or not local_name(previous)):
        _remove(previous)


def _remove(element: etree._Element) -> None:
    parent = element.getparent()
    if parent is not None:
        if element.tail and not element.tail.isspace():
            parent.text = (parent.text or "") + element.tail
        parent.remove(element)
