"""Mends names whose prefix is not declared, such as Word's <o:p>. libxml2 reads on, and leaves the colon in them."""

from lxml import etree

# Whoever writes these without declaring them means the usual namespace.
_USUAL = {"xlink": "http://www.w3.org/1999/xlink", "xsi": "http://www.w3.org/2001/XMLSchema-instance"}


def mend(element: etree._Element) -> list[str]:
    """Returns the names that were mended. Raises ValueError where one is no name even without its prefix."""
    tag = str(element.tag)
    mended = [name for name in (tag, *element.keys()) if ":" in name.rpartition("}")[2]]
    if tag in mended:
        element.tag = tag.rpartition(":")[2]
    if set(mended) - {tag}:
        attributes = list(zip(element.keys(), _VALUES(element), strict=True))
        element.attrib.clear()
        for name, value in attributes:
            element.set(_declared(name) if name in mended else name, value)
    return mended


_VALUES = etree.XPath("@*", smart_strings=False)


def _declared(name: str) -> str:
    prefix, _, local = name.rpartition("}")[2].rpartition(":")
    if prefix.lower() not in _USUAL:
        # In a namespace of its own, it cannot take the place of another attribute.
        return f"{{urn:icar-convert:undeclared:{prefix.encode().hex()}}}{local}"
    return f"{{{_USUAL[prefix.lower()]}}}{local}"
