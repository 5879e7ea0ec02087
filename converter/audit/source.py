"""A piece of the source, as its tags and the text after each. Splitting it takes a fraction of the time of a tree."""

from functools import cached_property

from lxml import etree

from converter.searching import searchable
from converter.xmltools import parse_own, tag_name, without_comments

_COMMENT = "!"


class Markup:
    """`xml` is lxml's serialisation, in which every "<" and ">" is markup. An element goes by its start tag's index."""

    def __init__(self, xml: bytes) -> None:
        self._xml = xml
        whole = without_comments(xml.decode(), f"<{_COMMENT}>")
        self.whole = searchable(whole)
        parts = whole.replace(">", "<").split("<")
        self.tags, self.texts = parts[1::2], parts[2::2]

    def name(self, start: int) -> str:
        return tag_name(self.tags[start])

    def owner_of_text(self, index: int) -> int:
        tag = self.tags[index]
        return self._owners[index] if tag[0] == "/" or tag[-1] == "/" or tag == _COMMENT else index

    def element(self, start: int) -> etree._Element:
        return self._by_start[start]

    @cached_property
    def elements(self) -> list[etree._Element]:
        return list(parse_own(self._xml).iter(etree.Element))

    @cached_property
    def _by_start(self) -> dict[int, etree._Element]:
        starts = (index for index, tag in enumerate(self.tags) if tag[0] != "/" and tag != _COMMENT)
        return dict(zip(starts, self.elements, strict=True))

    @cached_property
    def _owners(self) -> list[int]:
        """The element that is open after each tag."""
        ancestors, owners = [0], []
        for index, tag in enumerate(self.tags):
            if tag[0] == "/":
                ancestors.pop()
            elif tag[-1] != "/" and tag != _COMMENT:
                ancestors.append(index)
            owners.append(ancestors[-1])
        return owners
