"""Reads a legacy METS. What is only copied is set aside on disk, and the rest loses its namespaces."""

import re
import sqlite3
from copy import deepcopy
from typing import IO, NamedTuple

from lxml import etree

from converter.xmltools import local_name, text_of

_RIGHTS = "RightsDeclarationMD"
_SECTIONS = ("techMD", "rightsMD", "sourceMD", "digiprovMD")
# The surer come first. The unitid outside a c is that of the unit's complesso.
_NAMES = (
    "dmdSec//c/did/unitid | dmdSec//c/did/unitid/@identifier | dmdSec//xmlData/identifier | dmdSec//dc/identifier"
    " | dmdSec//mods/identifier",
    "metsHdr/altRecordID | dmdSec//Description/@about | @OBJID",
)


class NotMets(Exception):
    pass


class Mets(NamedTuple):
    xml: str
    names: list[list[str]]
    """The ids that it gives to its description, in groups."""
    section_ids: list[str]
    systems: list[str]
    is_internal: bool


def read(stream: IO[bytes], store: sqlite3.Connection) -> Mets:
    events = etree.iterparse(
        stream,
        tag="{*}xmlData",
        resolve_entities=False,
        huge_tree=True,
        remove_comments=True,
        remove_pis=True,
        remove_blank_text=True,
    )
    try:
        for _, data in events:
            if any(local_name(each) in _SECTIONS for each in data.iterancestors()):
                _set_aside(data, store)
    except etree.XMLSyntaxError as error:
        raise NotMets(str(error)) from error
    root = events.root
    if root is None or local_name(root) != "mets":
        raise NotMets("" if root is None else f"<{local_name(root)}>")
    if root.getroottree().docinfo.internalDTD is not None:
        raise NotMets("<!DOCTYPE>")
    _strip_namespaces(root)
    names = [[each if isinstance(each, str) else text_of(each) for each in root.xpath(path)] for path in _NAMES]
    return Mets(
        xml=etree.tostring(root, encoding="unicode"),
        names=[[str(name).strip() for name in group if name.strip()] for group in names],
        section_ids=[str(each) for each in root.xpath("dmdSec/@ID")],
        systems=[str(each) for each in root.xpath("metsHdr/altRecordID/@TYPE")],
        is_internal=any(each.strip().lower() == "internal" for each in root.xpath("dmdSec//@audience")),
    )


def _set_aside(data: etree._Element, store: sqlite3.Connection) -> None:
    copied = [child for child in data if local_name(child) not in ("", _RIGHTS)]
    if copied:
        xml = "".join(etree.tostring(deepcopy(child), encoding="unicode", with_tail=False) for child in copied)
        number = store.execute("INSERT INTO aside (xml) VALUES (?)", (xml,)).lastrowid
        for child in copied:
            child.clear()
            data.remove(child)
        etree.SubElement(data, "aside", number=str(number))


def _strip_namespaces(root: etree._Element) -> None:
    for element in root.iter(etree.Element):
        element.tag = local_name(element)
        for name in [name for name in map(str, element.attrib) if name.startswith("{")]:
            value = element.attrib.pop(name)
            if not re.match(r"\{http://www.w3.org/(2001/XMLSchema-instance|XML/1998/namespace)\}", name):
                element.set(name.rpartition("}")[2], value)
    etree.cleanup_namespaces(root)
