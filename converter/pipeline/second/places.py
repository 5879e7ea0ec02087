"""Turns the place that a stylesheet names ("0.14@href") into a line and a path in the source."""

from array import array
from functools import cached_property

from lxml import etree

from converter.audit import Markup
from converter.pipeline.second.context import Source
from converter.xmltools import local_name


class SourceTree:
    def __init__(self, source: Source) -> None:
        self.source = source
        self.markup = Markup(source.xml or b"<record/>")

    @cached_property
    def _lines(self) -> dict[etree._Element, int]:
        return dict(zip(self.markup.elements, array("I", self.source.lines), strict=False))

    def locate(self, element: etree._Element | None, attribute: str = "") -> tuple[int, str]:
        """None stands for the root, which needs no tree."""
        if element is None or element.getparent() is None:
            line, path = self.source.line, self.markup.name(0)
        else:
            line = self._lines.get(element, self.source.line)
            path = "/".join(map(local_name, [*reversed(list(element.iterancestors())), element]))
        return line, f"{path}/@{attribute}" if attribute else path


def locate(trees: list[SourceTree], place: str) -> tuple[Source, int, str]:
    steps, _, attribute = place.partition("@")
    source, _, element = steps.partition(".")
    tree, number = trees[int(source or 0)], int(element or 0)
    return tree.source, *tree.locate(tree.markup.elements[number] if number else None, attribute)
