"""Where libxml2 reads a simple value otherwise than Xerces does."""

import re

from lxml import etree

# Xerces's dot matches none of Java's line ends.
_DOT = "[^\\n\\r\u2028\u2029]"
# Escapes and character classes are matched only to be stepped over.
_DOTS = re.compile(r"\\.|\[(?:\\.|[^\]\\])*\]|(\.)", re.DOTALL)
_ATTRIBUTE = re.compile(r"Element '[^']*', attribute '([^']*)'")
_DATE = re.compile(r"-?\d{4}[-+:.TZ\d]*")
_YEAR_ZERO = re.compile(r"^(-?)0000(?!\d)")


def as_xerces_reads(pattern: str) -> str:
    return _DOTS.sub(lambda found: _DOT if found[1] else found[0], pattern)


def as_written(message: str) -> str:
    """A message that quotes a pattern, with the schema's own spelling of it."""
    return message.replace(_DOT, ".")


def respell(element: etree._Element, error: etree._LogEntry) -> bool:
    """Gives a refused value a spelling that libxml2 judges as Xerces judges the original. False if it has none.

    libxml2 does not trim a date, and knows no year 0000, which in XSD 1.1 is a leap year.
    """
    if error.type not in (
        etree.ErrorTypes.SCHEMAV_CVC_DATATYPE_VALID_1_2_1,
        etree.ErrorTypes.SCHEMAV_CVC_DATATYPE_VALID_1_2_3,
    ):
        return False
    attribute = _ATTRIBUTE.match(error.message)
    value = (element.get(attribute[1]) if attribute else element.text) or ""
    trimmed = value.strip(" \t\r\n")
    if not _DATE.fullmatch(trimmed):
        return False
    respelt = _YEAR_ZERO.sub(r"\g<1>0004", trimmed)
    if attribute:
        element.set(attribute[1], respelt)
    else:
        element.text = respelt
    return respelt != value
