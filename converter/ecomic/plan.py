"""The plan of one package, as gather.xsl writes it and package.xsl reads it."""

from collections.abc import Iterator
from io import BytesIO

from lxml import etree

from converter.xmltools import parse_own, start_tag


class Plan:
    """Its children stay text between passes, since a tree of them takes ten times the memory."""

    def __init__(self, xml: bytes) -> None:
        self.attributes: dict[str, str] = {}
        self._parts: list[tuple[str, bytes]] = []
        for _, element in etree.iterparse(BytesIO(xml), huge_tree=True, resolve_entities=False):
            parent = element.getparent()
            if parent is None:
                self.attributes.update(element.items())
            elif parent.getparent() is None:
                self._parts.append(_part(element))
                element.clear()
                del parent[: parent.index(element)]

    def has(self, name: str) -> bool:
        return any(tag == name for tag, _ in self._parts)

    def each(self, name: str) -> Iterator[etree._Element]:
        return (parse_own(xml) for tag, xml in self._parts if tag == name)

    def edit(self, name: str) -> Iterator[etree._Element]:
        """Keeps what the caller changes. A child that it clears is removed."""
        for number, (tag, xml) in enumerate(self._parts):
            if tag == name:
                element = parse_own(xml)
                yield element
                self._parts[number] = _part(element) if len(element) or element.attrib else ("", b"")

    def start_with(self, *elements: etree._Element) -> None:
        self._parts[:0] = map(_part, elements)

    def xml(self) -> bytes:
        return b"".join([start_tag("plan", self.attributes).encode(), *(xml for _, xml in self._parts), b"</plan>"])


def _part(element: etree._Element) -> tuple[str, bytes]:
    return str(element.tag), etree.tostring(element, encoding="utf-8", with_tail=False)
