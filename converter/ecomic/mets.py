"""Reads a legacy METS. What is only copied is set aside on disk, and the rest loses its namespaces."""

import sqlite3
from collections.abc import Iterator
from copy import deepcopy
from io import BytesIO
from typing import IO, NamedTuple

from lxml import etree

from converter.xmltools import local_name, start_tag, text_of

_RIGHTS = "RightsDeclarationMD"
_SECTIONS = ("techMD", "rightsMD", "sourceMD", "digiprovMD")
_LISTS = ("mets", "amdSec", "fileSec", "fileGrp", "structMap", "div", "structLink")
_HOUSEKEEPING = ("{http://www.w3.org/2001/XMLSchema-instance}", "{http://www.w3.org/XML/1998/namespace}")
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
    xml = BytesIO()
    about = etree.Element("mets")
    try:
        for event, element in _parts(stream):
            name = local_name(element)
            if event == "start":
                xml.write(start_tag(name, _plain_attributes(element)).encode())
                if element.getparent() is None:
                    about.attrib.update(_plain_attributes(element))
            elif event == "end":
                xml.write(f"</{name}>".encode())
            else:
                for data in list(element.iter("{*}xmlData")) if name in _SECTIONS else ():
                    _set_aside(data, store)
                _strip_namespaces(element)
                xml.write(etree.tostring(element, encoding="utf-8", with_tail=False))
                if name in ("metsHdr", "dmdSec"):
                    about.append(element)
    except etree.XMLSyntaxError as error:
        raise NotMets(str(error)) from error
    names = [[each if isinstance(each, str) else text_of(each) for each in about.xpath(path)] for path in _NAMES]
    return Mets(
        xml=xml.getvalue().decode(),
        names=[[str(name).strip() for name in group if name.strip()] for group in names],
        section_ids=[str(each) for each in about.xpath("dmdSec/@ID")],
        systems=[str(each) for each in about.xpath("metsHdr/altRecordID/@TYPE")],
        is_internal=any(each.strip().lower() == "internal" for each in about.xpath("dmdSec//@audience")),
    )


def _parts(stream: IO[bytes]) -> Iterator[tuple[str, etree._Element]]:
    """The start and end of each list, and a whole copy of every other element in one. No more than that is held."""
    events = etree.iterparse(
        stream,
        events=("start", "end"),
        resolve_entities=False,
        huge_tree=True,
        remove_comments=True,
        remove_pis=True,
        remove_blank_text=True,
    )
    whole = None
    for event, element in events:
        parent = element.getparent()
        if parent is None and local_name(element) != "mets":
            raise NotMets(f"<{local_name(element)}>")
        if parent is None and element.getroottree().docinfo.internalDTD is not None:
            raise NotMets("<!DOCTYPE>")
        if whole is None and local_name(element) in _LISTS:
            yield event, element
        elif whole is None:
            whole = element
        elif whole is element:
            yield "whole", deepcopy(element)
            whole = None
        if whole is None and event == "end" and parent is not None:
            element.clear(keep_tail=True)
            del parent[: parent.index(element)]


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
        attributes = _plain_attributes(element)
        element.tag = local_name(element)
        element.attrib.clear()
        element.attrib.update(attributes)
    etree.cleanup_namespaces(root)


def _plain_attributes(element: etree._Element) -> dict[str, str]:
    """Of two with one name, such as href and xlink:href, the one in a namespace wins."""
    attributes = sorted(element.items(), key=lambda each: each[0].startswith("{"))
    return {name.rpartition("}")[2]: value for name, value in attributes if not name.startswith(_HOUSEKEEPING)}
