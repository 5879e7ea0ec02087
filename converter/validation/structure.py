"""Checks with libxml2 what XSD 1.0 can say: content models, attributes and simple types."""

import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any
from xml.sax.saxutils import quoteattr

from lxml import etree

from converter.errors import ConversionError
from converter.library_messages import translated
from converter.validation import simple_values
from converter.validation.batch import Batch
from converter.validation.model import Declaration, Model
from converter.validation.model_builder import resolve
from converter.validation.names import BATCH_NAMESPACE, XS, XSI, local, namespace
from converter.validation.schema_files import Documents, links
from converter.wording import say

# IDs are checked across batches, elsewhere. In XSD 1.1 any text is a URI.
_SUBSTITUTES = {XS + "ID": "NCName", XS + "IDREF": "NCName", XS + "anyURI": "token"}
_PREFIX = "icar-convert-type-"
_LARGEST_LINE = 65_534
_WRAPPER = f"""<schema xmlns="{XS[1:-1]}" targetNamespace="{BATCH_NAMESPACE}">
  <import {{}} schemaLocation="memory:0"/>
  <element name="batch"><complexType><sequence>
    <any processContents="lax" maxOccurs="unbounded"/>
  </sequence></complexType></element>
</schema>"""


class Structure:
    def __init__(self, documents: Documents, model: Model, cut: Iterable[Declaration]) -> None:
        """Rewrites `documents` as XSD 1.0."""
        for declaration in cut:
            # Without a type the declaration takes an empty stub. A piece names its own type.
            declaration.nodes[0].attrib.pop("type", "")
        self._schema = _compile(documents)
        uris = sorted({namespace(held.name) for held in model.types if held.name} - {""})
        prefixes = {uri: f"{_PREFIX}{number}" for number, uri in enumerate(uris)}
        self.namespaces = "".join(f" xmlns:{prefixes[uri]}={quoteattr(uri)}" for uri in uris).encode()
        self._type_names = {
            held.number: f"{prefixes.get(namespace(held.name), '')}:{local(held.name)}".lstrip(":")
            for held in model.types
            if held.name
        }

    def errors(self, batch: Batch, types: Iterable[tuple[int, int]]) -> Iterator[tuple[int, str]]:
        """Each error's element and message. `types` pairs elements with the types chosen for them."""
        for index, number in types:
            element = batch.elements[index]
            if element.get(XSI + "type") is not None:
                raise ConversionError(
                    say("xsi-type", name=batch.file, line=batch.violation(index, "").line, element=local(element.tag))
                )
            if number in self._type_names:
                element.set(XSI + "type", self._type_names[number])
        found = self._found(batch)
        respelt = [simple_values.respell(batch.elements[index], error) for index, error in found]
        if any(respelt):
            # The first messages are kept, since they quote the values as written.
            still = {(index, _subject(error)) for index, error in self._found(batch)}
            found = [
                (index, error)
                for (index, error), was_respelt in zip(found, respelt, strict=True)
                if not was_respelt or (index, _subject(error)) in still
            ]
        for index, error in found:
            yield index, translated(_plain(simple_values.as_written(error.message)))

    def _found(self, batch: Batch) -> list[tuple[int, etree._LogEntry]]:
        if self._schema.validate(batch.root):
            return []
        errors = list(self._schema.error_log.filter_from_errors())
        return list(zip(self._locate(batch, len(errors)), errors, strict=True))

    def _locate(self, batch: Batch, count: int) -> list[int]:
        # An error tells only its element's line, a 16-bit number. So each element's index is written
        # there, one "digit" for each further run.
        indexes = [0] * count
        unit = 1
        while unit < len(batch.elements):
            for index, element in enumerate(batch.elements):
                element.sourceline = index // unit % _LARGEST_LINE + 1  # type: ignore[misc]
            self._schema.validate(batch.root)
            for position, error in enumerate(self._schema.error_log.filter_from_errors()):
                indexes[position] += max(error.line - 1, 0) * unit
            unit *= _LARGEST_LINE
        return indexes


class _Memory(etree.Resolver):
    def __init__(self, texts: dict[str, bytes]) -> None:
        super().__init__()
        self._texts = texts

    def resolve(self, url: str, public_id: str, context: Any) -> Any:  # type: ignore[override]
        return self.resolve_string(self._texts.get(url, b""), context, base_url=url)


def _compile(documents: Documents) -> etree.XMLSchema:
    urls = {path: f"memory:{number}" for number, path in enumerate(documents)}
    for root in documents.values():
        etree.strip_elements(root, XS + "assert", XS + "alternative")
        for pattern in root.iter(XS + "pattern"):
            pattern.set("value", simple_values.as_xerces_reads(pattern.get("value", "")))
        for link in links(root):
            link.set("schemaLocation", urls[Path(link.attrib["schemaLocation"])])
        for node in root.iter(XS + "attribute", XS + "element", XS + "restriction", XS + "extension"):
            key = "base" if "base" in node.attrib else "type"
            if substitute := _SUBSTITUTES.get(resolve(node, node.get(key, ""))):
                node.set(
                    key,
                    node.attrib[key].strip().removesuffix(local(resolve(node, node.attrib[key]))) + substitute,
                )
    parser = etree.XMLParser(no_network=True)
    parser.resolvers.add(_Memory({urls[path]: etree.tostring(root) for path, root in documents.items()}))
    entry, root = next(iter(documents.items()))
    target = root.get("targetNamespace")
    wrapper = _WRAPPER.format(f"namespace={quoteattr(target)}" if target else "")
    try:
        return etree.XMLSchema(etree.fromstring(wrapper, parser))
    except etree.XMLSchemaParseError as error:
        cause = next((found.message for found in error.error_log.filter_from_errors()), str(error))
        raise ConversionError(say("schema-faulty", schema=entry, cause=_plain(cause))) from error


def _subject(error: etree._LogEntry) -> str:
    """The element, or the element and attribute, that a message starts by naming."""
    return error.message.partition("': ")[0]


def _plain(message: str) -> str:
    """Without namespaces, unless they are what tells the element found from those expected."""
    if len(set(re.findall(r"\{\w+:[^\s{}']*\}", message))) > 1 or re.match(r"Element '\w+':", message):
        return " ".join(message.split())
    return " ".join(re.sub(r"\{\w+:[^\s{}']*\}(?=\w)", "", message).split())
