"""The tables of mappings/eco-mic/: the profile's terms, and the formats of files."""

import re
from functools import cache
from typing import NamedTuple

from converter import resources, spreadsheet, vocabulary

TABLES = ("file-use", "agent-role", "metadata-type", "object-label")
WEB_PAGE = "text/html"
JSON = "application/json"

_FOLDER = resources.MAPPINGS / "eco-mic"


class Format(NamedTuple):
    media_type: str
    other_names: str
    extensions: str
    group: str
    version: str
    """For a file whose source states none."""
    signature: str
    """A regular expression for the first bytes, in hexadecimal."""


@cache
def table(name: str) -> dict[str, str]:
    rows = spreadsheet.read(_FOLDER / f"{name}.csv", ("legacy", "profile"))
    return {vocabulary.key(legacy): term for _, (legacy, term) in rows}


@cache
def _formats() -> list[Format]:
    return [Format(*cells) for _, cells in spreadsheet.read(_FOLDER / "formats.csv", Format._fields)]


@cache
def _named() -> dict[str, Format]:
    """By media type, and by extension, which some sources give instead."""
    return {
        name: each for each in _formats() for name in f"{each.media_type} {each.other_names} {each.extensions}".split()
    }


def stated_format(media_type: str, path: str) -> Format | None:
    """What the source says, or else the name. A type outside the table has the group of its family: image/."""
    name = media_type.partition(";")[0].strip().lower()
    if name in _named():
        return _named()[name]
    family, _, subtype = name.partition("/")
    if re.fullmatch(r"[\w.+\-]+", subtype):
        for each in _formats():
            if each.media_type.startswith(f"{family}/") and family != "application":
                return Format(name, "", "", each.group, each.version, "")
    _, dot, extension = path.rpartition("/")[2].rpartition(".")
    return _named().get(extension.lower()) if dot else None


def true_format(stated: Format | None, start: bytes) -> Format | None:
    """A file's first bytes outrank what is said of it: exporters write image/jpeg for everything."""
    digits = start.hex()
    shown = next((each for each in _formats() if each.signature and re.match(each.signature, digits)), None)
    if shown is None:
        return stated
    # A format without a signature of its own may be built on another, as DNG is on TIFF.
    return stated if stated and not stated.signature and stated.group == shown.group else shown
