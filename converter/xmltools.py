"""Small helpers for XML that several stages share."""

import re
from collections.abc import Iterator, Mapping

from lxml import etree

# A longer start tag seldom comes twice, and would make a cache large.
LONGEST_CACHED_TAG = 300

_SPECIAL = re.compile('[&<>"\t\n\r]')
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_AMPERSAND_OR_CODE = re.compile(r"&(?:amp|#([0-9]+)|#x([0-9A-Fa-f]+));")
_COMMENT = re.compile(r"<!--.*?-->|<\?.*?\?>", re.DOTALL)
_ATTRIBUTE = re.compile(r' ([^=]+)="([^"]*)"')
# For what lxml has serialised, so without entities to resolve.
_OWN_PARSER = etree.XMLParser(
    resolve_entities=False, no_network=True, huge_tree=True, remove_blank_text=True, collect_ids=False
)


def local_name(element: etree._Element) -> str:
    """The name without its namespace; empty for a comment."""
    tag = element.tag
    return tag.rpartition("}")[2] if isinstance(tag, str) else ""


def lower_name(element: etree._Element) -> str:
    tag = element.tag
    return tag.rpartition("}")[2].lower() if isinstance(tag, str) else ""


def namespace(element: etree._Element) -> str:
    return str(element.tag).rpartition("}")[0][1:]


def children(element: etree._Element, name: str) -> Iterator[etree._Element]:
    """The children with this name, in any namespace and letter case."""
    wanted = name.lower()
    return (child for child in element if lower_name(child) == wanted)


def text_of(element: etree._Element | None) -> str:
    if element is None:
        return ""
    return " ".join((" ".join(map(str, element.itertext())) if len(element) else element.text or "").split())


def child_text(element: etree._Element, name: str) -> str:
    return text_of(next(children(element, name), None))


def escape(text: str) -> str:
    """For content or an attribute. The references are numeric, since Saxon limits the number of named ones."""
    return _SPECIAL.sub(_numeric_reference, text) if _SPECIAL.search(text) else text


def start_tag(name: str, attributes: Mapping[str, str]) -> str:
    written = "".join(f' {key}="{escape(value)}"' for key, value in attributes.items())
    return f"<{name}{written}>"


def escape_text(text: str) -> str:
    """The same, for content that has no carriage return."""
    return text.replace("&", "&#38;").replace("<", "&#60;").replace(">", "&#62;")


def _numeric_reference(match: re.Match[str]) -> str:
    return f"&#{ord(match[0])};"


def is_xml_text(text: str) -> bool:
    return not _NOT_XML.search(text)


def with_numeric_references(xml: str) -> str:
    if "&" not in xml:
        return xml
    return xml.replace("&amp;", "&#38;").replace("&lt;", "&#60;").replace("&gt;", "&#62;").replace("&quot;", "&#34;")


def unescape(xml: str) -> str:
    """Reverses what a serialiser does to text."""
    if "&" not in xml:
        return xml
    plain = xml.replace("&lt;", "<").replace("&gt;", ">").replace("&quot;", '"')
    return _AMPERSAND_OR_CODE.sub(_referenced, plain) if "&#" in plain else plain.replace("&amp;", "&")


def _referenced(match: re.Match[str]) -> str:
    return chr(int(match[1])) if match[1] else chr(int(match[2], 16)) if match[2] else "&"


def without_comments(xml: str, stand_in: str = "") -> str:
    """And without processing instructions."""
    return _COMMENT.sub(stand_in, xml) if "!" in xml or "?" in xml else xml


def tag_name(tag: str) -> str:
    """`tag` is what lxml has written between the angle brackets of a start tag. The name has no prefix."""
    return tag.partition(" ")[0].rstrip("/").rpartition(":")[2]


def tag_attributes(tag: str) -> list[tuple[str, str]]:
    """The names with their prefixes, and the values still escaped. A namespace's declaration is no attribute."""
    return [each for each in _ATTRIBUTE.findall(tag) if each[0].partition(":")[0] != "xmlns"]


def parse_own(xml: bytes) -> etree._Element:
    return etree.fromstring(xml, _OWN_PARSER)
