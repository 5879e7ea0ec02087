"""Gives a tree's `control` to the level that it describes.

In the export of a branch or a unit, the levels above it are stubs, and `control` names that component.
"""

import re
from dataclasses import dataclass

from lxml import etree

from converter.envelopes.bodies import COMPONENTS
from converter.xmltools import local_name, text_of

# The rest of `control` is about the file, and stays.
_ABOUT_THE_LEVEL = frozenset(
    {"recordid", "otherrecordid", "filedesc", "publicationstatus", "languagedeclaration", "sources"}
)
_LAST_NUMBER = re.compile(r"0*([0-9]+)/?$")


@dataclass
class Control:
    """The control of a tree whose top level is a stub."""

    element: etree._Element
    record_id: str
    title: str
    address: str

    @classmethod
    def of(cls, body: etree._Element) -> "Control | None":
        control, top = body.find("{*}control"), body.find("{*}archdesc")
        record_id = None if control is None else control.find("{*}recordid")
        if control is None or top is None or record_id is None or not _is_stub(top):
            return None
        title = _texts(control, "{*}filedesc/{*}titlestmt/{*}titleproper")
        found = cls(control, text_of(record_id), title[0] if title else "", record_id.get("instanceurl", ""))
        return found if found.title and _ids(top) and not found._names(top) else None

    def hand_to(self, component: etree._Element) -> bool:
        """Moves its fields into the component if that is the one that it describes."""
        above = (each for each in component.iterancestors() if local_name(each) in COMPONENTS)
        if not (self._names(component) and all(map(_is_stub, above))):
            return False
        own = etree.Element(self.element.tag, dict(self.element.attrib))
        own.extend([field for field in self.element if local_name(field) in _ABOUT_THE_LEVEL])
        component.insert(0, own)
        return True

    def _names(self, level: etree._Element) -> bool:
        ids = _ids(level)
        if self.record_id != self.title:
            return self.record_id in ids and (local_name(level) == "archdesc" or self._has_title(level))
        # Two levels may have one title. The number that ends the address then tells which.
        number = _number(self.address)
        return self._has_title(level) and (not number or not ids or number in map(_number, ids))

    def _has_title(self, level: etree._Element) -> bool:
        return self.title in _texts(level, "{*}did/{*}unittitle")


def _is_stub(level: etree._Element) -> bool:
    """It has only ids and titles before its components."""
    for child in level.iterchildren(etree.Element):
        name = local_name(child)
        if name == "dsc" or name in COMPONENTS:
            break
        if name != "did" or any(
            local_name(field) not in ("unitid", "unittitle") for field in child.iterchildren(etree.Element)
        ):
            return False
    return True


def _ids(level: etree._Element) -> set[str]:
    codes = level.findall("{*}did/{*}unitid")
    return {level.get("id", ""), *map(text_of, codes), *(code.get("identifier", "") for code in codes)} - {""}


def _texts(element: etree._Element, path: str) -> list[str]:
    return list(map(text_of, element.iterfind(path)))


def _number(text: str) -> str:
    match = _LAST_NUMBER.search(text[-40:])
    return match[1] if match else ""
