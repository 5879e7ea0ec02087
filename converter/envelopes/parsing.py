"""Feeds a document to lxml, safely and within limits, and turns its errors into the user's terms."""

from collections.abc import Callable, Iterable, Iterator
from itertools import chain
from typing import Any, Literal, cast

from lxml import etree

from converter.envelopes import prefixes
from converter.envelopes.lines import Lines, added_since, last_branch
from converter.errors import UnreadableFile
from converter.inputs import Repair, limits, repairs
from converter.inputs.repairs import RepairLog
from converter.library_messages import translated
from converter.xmltools import local_name

_FEED_BYTES = 128 * limits.KB
_PROBE_BYTES = limits.KB
_LIMITS = {
    "Excessive depth": "xml-too-deep",
    "ext node too long": "field-too-long",
    "huge text node": "field-too-long",
    "limit exceeded": "field-too-long",
    "too big": "field-too-long",
    "too long": "name-too-long",
}
_UNDECLARED = etree.ErrorTypes.NS_ERR_UNDEFINED_NAMESPACE


class Document:
    """The events of the chosen elements. Nothing outside the document is ever opened."""

    def __init__(self, name: str, chunks: Iterable[bytes], repaired: Callable[[Repair], None]) -> None:
        self.lines = Lines()
        self._log = RepairLog(name)
        self._repaired = repaired
        self._slices = self._sliced(chunks)
        self._head: list[bytes] = []
        self._root_name = ""
        self._has_undeclared = False
        self._held_bytes = self._held_tags = 0
        self._held_from = 1

    def root(self) -> etree._Element:
        """The root's start tag alone, read ahead so that a foreign document is not parsed whole."""
        parser = _parser(("start",), None)
        root = None
        try:
            for data in self._slices:
                self._head.append(data)
                for at in range(0, len(data), _PROBE_BYTES):
                    parser.feed(data[at : at + _PROBE_BYTES])
                    for _, root in parser.read_events():
                        return self._named(root)
            root = parser.close()
        except etree.XMLSyntaxError as error:
            # What is wrong after the root's tag is no concern if the document is of another kind.
            _, root = next(parser.read_events(), (None, None))
            if root is None or _is_cut_short(parser):
                raise self._malformed(parser, error, at_end=False) from None
        return self._named(cast(etree._Element, root))

    def events(self, names: Iterable[str]) -> Iterator[tuple[str, etree._Element]]:
        """Those of the root come too. Ask for `root` first."""
        parser = _parser(("start", "end"), [f"{{*}}{name}" for name in {*names, self._root_name}])
        root: etree._Element | None = None
        has_ended = False
        for data in chain(self._head, self._slices, [None]):
            branch = [] if root is None else last_branch(root)
            self._feed(parser, data)
            events = list(parser.read_events())
            if root is not None:
                self._take(added_since(branch))
            elif events:
                root = events[0][1].getroottree().getroot()
                self._take(list(root.iter(etree.Element)))
            has_ended = has_ended or events[-1:] == [("end", root)]
            yield from events
        if not has_ended:
            raise self._malformed(parser, None, at_end=True)
        for repair in self._log.repairs():
            self._repaired(repair)

    def released(self, line: int) -> None:
        """Says that what was read so far is no longer held in memory."""
        self._held_bytes = self._held_tags = 0
        self._held_from = line

    def _sliced(self, chunks: Iterable[bytes]) -> Iterator[bytes]:
        for chunk in chunks:
            self.lines.scan(chunk)
            for at in range(0, len(chunk), _FEED_BYTES):
                yield chunk[at : at + _FEED_BYTES]

    def _named(self, root: etree._Element) -> etree._Element:
        self._mend(root, root.sourceline or 1)
        self._root_name = local_name(root)
        return root

    def _feed(self, parser: Any, data: bytes | None) -> None:
        """None ends the document."""
        try:
            if data is None:
                parser.close()
            else:
                self._hold(data)
                parser.feed(data)
        except etree.XMLSyntaxError as error:
            if data is not None or _first_fault(parser) or not parser.feed_error_log.filter_types([_UNDECLARED]):
                raise self._malformed(parser, error, at_end=data is None) from None
        # libxml2 reads on after an error in the namespaces, and lxml would raise it only at the end.
        if parser.feed_error_log.filter_from_errors():
            if _first_fault(parser):
                raise self._malformed(parser, None, at_end=False)
            self._has_undeclared = True

    def _hold(self, data: bytes) -> None:
        self._held_bytes += len(data)
        self._held_tags += data.count(b"<")
        if self._held_bytes > limits.MAX_RECORD_BYTES or self._held_tags > limits.MAX_RECORD_TAGS:
            size = limits.MAX_RECORD_BYTES // limits.MB
            raise self._log.refusal(self._held_from, "record-too-large", size=size, tags=limits.MAX_RECORD_TAGS)

    def _take(self, added: list[etree._Element]) -> None:
        self.lines.pair(added)
        # From the first on, each element is looked at: libxml2 reports only so many errors.
        for element in added if self._has_undeclared else ():
            line = self.lines.of(element)
            for name in self._mend(element, line):
                self._log.note(repairs.PREFIX, line, name)

    def _mend(self, element: etree._Element, line: int) -> list[str]:
        try:
            return prefixes.mend(element)
        except ValueError:
            raise self._log.refusal(line, "xml-bad-name") from None

    def _malformed(self, parser: Any, error: etree.XMLSyntaxError | None, at_end: bool) -> UnreadableFile:
        fault = _first_fault(parser)
        if fault is None and parser.feed_error_log.filter_types([_UNDECLARED]):
            # Before 2.13, libxml2 reports nothing at all after its hundredth error.
            return self._log.refusal(self._held_from, "xml-malformed-further-on")
        detail = " ".join((fault.message if fault else str(error and error.msg)).split())
        line = max(fault.line if fault else 1, 1)
        key = next((key for words, key in _LIMITS.items() if words in detail), None)
        return self._log.refusal(
            line, key or ("xml-truncated" if at_end else "xml-malformed"), cause=translated(detail)
        )


def _first_fault(parser: Any) -> Any:
    return next((error for error in parser.feed_error_log.filter_from_errors() if error.type != _UNDECLARED), None)


def _is_cut_short(parser: Any) -> bool:
    """At the end of the data, libxml2 makes an element of a start tag that was never finished."""
    fault = _first_fault(parser)
    return fault is not None and fault.type == etree.ErrorTypes.ERR_GT_REQUIRED


def _parser(events: tuple[Literal["start", "end"], ...], tags: list[str] | None) -> Any:
    return etree.XMLPullParser(
        events=events,
        tag=tags,
        encoding="utf-8",
        resolve_entities=False,
        load_dtd=False,
        no_network=True,
        collect_ids=False,
    )
