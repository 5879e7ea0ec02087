"""Turns the place that a stylesheet names ("0.14@href") into a line and a path in the source."""

from array import array
from functools import cached_property

from lxml import etree

from converter.pipeline.second.context import Source
from converter.xmltools import local_name, parse_own


class SourceTree:
    def __init__(self, source: Source) -> None:
        self.source = source
        self.root = parse_own(source.xml or b"<record/>")

    @cached_property
    def _elements(self) -> list[etree._Element]:
        return list(self.root.iter(etree.Element))

    @cached_property
    def _lines(self) -> dict[etree._Element, int]:
        return dict(zip(self._elements, array("I", self.source.lines), strict=False))

    def find(self, number: int) -> etree._Element:
        return self._elements[number] if number else self.root

    def locate(self, element: etree._Element, attribute: str = "") -> tuple[int, str]:
        if element is self.root:
            line, path = self.source.line, local_name(element)
        else:
            line = self._lines.get(element, self.source.line)
            path = "/".join(map(local_name, [*reversed(list(element.iterancestors())), element]))
        return line, f"{path}/@{attribute}" if attribute else path


def locate(trees: list[SourceTree], place: str) -> tuple[Source, int, str]:
    steps, _, attribute = place.partition("@")
    source, _, element = steps.partition(".")
    tree = trees[int(source or 0)]
    return tree.source, *tree.locate(tree.find(int(element or 0)), attribute)
