"""Finds and reads the schema documents, refusing whatever could not be checked faithfully."""

import re
from collections.abc import Iterator
from pathlib import Path
from urllib.parse import unquote

from lxml import etree

from converter.errors import ConversionError
from converter.library_messages import translated
from converter.validation import schema_copies
from converter.validation.names import XS, local
from converter.wording import say

Documents = dict[Path, etree._Element]

_VERSIONING = "{http://www.w3.org/2007/XMLSchema-versioning}"
_ELEMENTS = {
    "schema", "import", "include", "element", "attribute", "complexType", "simpleType", "complexContent",
    "simpleContent", "extension", "restriction", "group", "attributeGroup", "sequence", "choice", "all",
    "any", "anyAttribute", "list", "union", "enumeration", "pattern", "whiteSpace", "length", "minLength",
    "maxLength", "minInclusive", "maxInclusive", "minExclusive", "maxExclusive", "totalDigits",
    "fractionDigits", "assert", "alternative",
}  # fmt: skip
_REFUSED_ATTRIBUTES = {"substitutionGroup", "inheritable", "defaultAttributes", "notQName", "notNamespace"}


class _NeedsNetwork(ConversionError):
    pass


def unsupported(node: etree._Element, what: str) -> ConversionError:
    return ConversionError(say("schema-unsupported", where=where(node), what=what))


def where(node: etree._Element) -> str:
    return say("file-and-line", name=node.getroottree().docinfo.URL, line=node.sourceline)


def choose(schema: Path) -> tuple[Path, Documents]:
    """The least deep copy that needs no network, loaded. ICAR's repository also holds one that does."""
    usable: list[tuple[Path, Documents]] = []
    refusals = []
    for entry in schema_copies.entries(schema):
        if usable and len(entry.parts) > len(usable[0][0].parts):
            break
        try:
            usable.append((entry, _load(entry)))
        except _NeedsNetwork as refusal:
            refusals.append(refusal)
    if not usable:
        raise ConversionError(str(refusals[0]))
    if len(usable) > 1:
        raise ConversionError(say("schema-twice", schema=schema, first=usable[0][0], second=usable[1][0]))
    return usable[0]


def _load(entry: Path) -> Documents:
    """The entry document, then all that it draws in. Each `schemaLocation` becomes a key of the result."""
    documents: Documents = {}
    pending = [entry.resolve()]
    for path in pending:
        if path not in documents:
            documents[path] = _read(path)
            for link in links(documents[path]):
                pending.append(_target(link, path))
                link.set("schemaLocation", str(pending[-1]))
    for root in documents.values():
        for link in root.iterchildren(XS + "include"):
            included = documents[Path(link.attrib["schemaLocation"])]
            if included.get("targetNamespace") != root.get("targetNamespace"):
                raise unsupported(link, say("construct-chameleon"))
    return documents


def links(root: etree._Element) -> Iterator[etree._Element]:
    for link in root.iterchildren(XS + "import", XS + "include"):
        if link.tag == XS + "include" or "schemaLocation" in link.attrib:
            yield link


def _target(link: etree._Element, base: Path) -> Path:
    location = link.get("schemaLocation", "").strip()
    # One letter before the colon is a Windows drive; two slashes are a network share.
    if re.match(r"[A-Za-z][\w+.-]+:|[/\\]{2}", unquote(location)):
        raise _NeedsNetwork(say("schema-online", where=where(link), location=location))
    return (base.parent / unquote(location)).resolve()


def _read(path: Path) -> etree._Element:
    parser = etree.XMLParser(resolve_entities="internal", no_network=True, remove_comments=True, remove_pis=True)
    try:
        root = etree.fromstring(schema_copies.read(path), parser, base_url=str(path))
    except etree.XMLSyntaxError as error:
        raise ConversionError(say("schema-malformed", schema=path, cause=translated(error.msg))) from error
    if root.tag != XS + "schema":
        raise ConversionError(say("schema-is-none", schema=path, entry=schema_copies.ENTRY))
    etree.strip_elements(root, XS + "annotation")
    if root.get(_VERSIONING + "minVersion") in ("1.0", "1.1"):
        del root.attrib[_VERSIONING + "minVersion"]
    for node in root.iter(etree.Element):
        if node.tag != XS + local(node.tag) or local(node.tag) not in _ELEMENTS:
            raise unsupported(node, f"xs:{local(node.tag)}")
        for name in node.attrib:
            if name in _REFUSED_ATTRIBUTES or name.startswith(_VERSIONING):
                raise unsupported(node, say("construct-attribute", name=local(name)))
    return root
