"""A finding, and the catalogue that gives each code its severity and its words in each language."""

from functools import cache
from typing import NamedTuple

from converter import wording

SEVERITIES = ("error", "warning", "info")


class Finding(NamedTuple):
    code: str
    record: str
    file: str
    line: int
    path: str
    value: str


class Cause(NamedTuple):
    severity: str
    message: str
    remedy: str


@cache
def catalogue(language: str) -> dict[str, Cause]:
    entries = wording.entries("finding")
    return {code: Cause(entry["severity"], *entry[language]) for code, entry in entries.items()}
