"""The line on which each element starts. libxml2 keeps it in 16 bits, and past line 65,535 only guesses."""

from collections import deque
from itertools import accumulate, chain, repeat

from lxml import etree

from converter.inputs.blocks import blanked
from converter.inputs.sections import Sections

_ALL_BUT_TAGS_AND_LINES = bytes(code for code in range(256) if code not in b"<\n")


class Lines:
    """Pairs the start tags in the text with the elements that the parser makes of them. No step is per element."""

    def __init__(self) -> None:
        self._sections = Sections()
        self._line = 1
        self._scanned: deque[list[int]] = deque()
        self._unpaired = chain.from_iterable(iter(self._scanned.popleft, None))
        self._lines: dict[etree._Element, int] = {}

    def scan(self, block: bytes) -> None:
        """Takes each block before the parser does."""
        carried, pieces = self._sections.split(block)
        pieces[1::2] = map(blanked, pieces[1::2])
        skeleton = b"".join(pieces).replace(b"</", b"").translate(None, _ALL_BUT_TAGS_AND_LINES)
        first = self._line + carried.count(b"\n")
        _, *starts, self._line = accumulate(map(len, skeleton.split(b"<")), initial=first)
        self._scanned.append(starts)

    def pair(self, elements: list[etree._Element]) -> None:
        """Takes all elements in document order, as they are made."""
        self._lines.update(zip(elements, self._unpaired, strict=False))

    def of(self, element: etree._Element) -> int:
        return self._lines.get(element, 0)

    def release(self, element: etree._Element) -> list[int]:
        """The lines of an element and its descendants, which can then be freed. One that has none gets the first."""
        return list(map(self._lines.pop, element.iter(etree.Element), repeat(self.of(element))))


def last_branch(root: etree._Element) -> list[etree._Element]:
    """Where the parser will add to the tree, from the deepest element up."""
    branch = [root]
    while (last := next(branch[-1].iterchildren(etree.Element, reversed=True), None)) is not None:
        branch.append(last)
    return branch[::-1]


def added_since(branch: list[etree._Element]) -> list[etree._Element]:
    added = list(branch[0].iterdescendants(etree.Element))
    for element in branch:
        for sibling in element.itersiblings(etree.Element):
            added += sibling.iter(etree.Element)
    return added
