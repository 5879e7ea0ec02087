"""Tells which program wrote a file, so that xslt/normalise/ can undo its constants and slips."""

import re

_MARKS = {
    "archimista": re.compile(rb"ARC-ICAR|[\">](?:CA|UA|SC|SP|PI|SA|SR)-\d{8}[\"<]"),
    "metafad": re.compile(rb"metafad|LBC-Archivi", re.IGNORECASE),
}


def recognise(head: bytes, choice: str) -> str:
    """`head` is the start of the file in UTF-8, and `choice` the value of --exporter. Empty for no known exporter."""
    if choice != "auto":
        return "" if choice == "none" else choice
    return next((name for name, marks in _MARKS.items() if marks.search(head)), "")
