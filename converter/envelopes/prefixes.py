"""Mends names whose prefix is not declared, such as Word's <o:p>. libxml2 reads on, and leaves the colon in them."""

from urllib.parse import quote

from lxml import etree

# Whoever writes these without declaring them means the usual namespace.
_USUAL = {"xlink": "http://www.w3.org/1999/xlink", "xsi": "http://www.w3.org/2001/XMLSchema-instance"}
_VALUES = etree.XPath("@*", smart_strings=False)


def mend(element: etree._Element) -> list[str]:
    """Returns the names that were mended. Raises ValueError where one is no name even without its prefix."""
    tag, names = str(element.tag), element.keys()
    mended = [name for name in names if _has_prefix(name)]
    if mended:
        values = _VALUES(element)
        element.attrib.clear()
        for name, value in zip(names, values, strict=True):
            element.set(_declared(name, names) if name in mended else name, value)
    if _has_prefix(tag):
        element.tag = tag.rpartition(":")[2]
        return [tag, *mended]
    return mended


def _has_prefix(name: str) -> bool:
    return ":" in name.rpartition("}")[2]


def _declared(name: str, taken: list[str]) -> str:
    """Always in a namespace, so that it cannot take the place of another attribute."""
    prefix, _, local = name.rpartition("}")[2].rpartition(":")
    if prefix in _USUAL and (usual := f"{{{_USUAL[prefix]}}}{local}") not in taken:
        return usual
    return f"{{urn:icar-convert:undeclared:{quote(prefix)}}}{local}"
