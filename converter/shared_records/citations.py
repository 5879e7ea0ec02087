"""Turns what f:cite wrote in a mapped piece into ids."""

import hashlib
import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from converter import rows
from converter.shared_records.kinds import Exposure
from converter.xmltools import escape, unescape

# No value has a tab, so nothing that a source says can pass for a citation. In an attribute a tab is a reference.
_CITATION = re.compile(r"cites(\t|&#x9;)(.*?)\1\1", re.DOTALL)
_HASH_DIGITS = 16
NOT_FROM_THE_SOURCE = frozenset({"kind", "system", "key"})


class Cited(NamedTuple):
    id: str
    kind: str
    rank: int
    """Of the citing record's exposure."""
    row: str
    """What the citing record knows of it. Without a name, that is only its id."""
    values: str
    """The same as the audit looks for it."""


def resolve(body: str) -> tuple[str, list[Cited]]:
    """The body with an id in place of each citation, and what it cites."""
    found: list[Cited] = []

    def to_id(match: re.Match[str]) -> str:
        found.append(_cited(match[2]))
        return escape(found[-1].id)

    return _CITATION.sub(to_id, body), found


def code(cells: dict[str, str]) -> str:
    """What tells the record from the others of its kind and system."""
    if "code" in cells:
        return cells["code"]
    key = unicodedata.normalize("NFC", cells["key"])
    return hashlib.sha256(key.encode()).hexdigest()[:_HASH_DIGITS]


@lru_cache(maxsize=4096)
def _cited(citation: str) -> Cited:
    # Without the citer's exposure, two citations of one record have the same row.
    exposure, start, rest = unescape(citation).partition("kind=")
    cells = rows.cells(start + rest)
    return Cited(
        id=cells.get("id") or f"{cells['system']}-{cells['kind']}-{code(cells)}",
        kind=cells["kind"],
        rank=Exposure(**rows.cells(exposure)).rank,
        row=start + rest,
        values="".join(
            f">{value}<\n" for name in cells if name not in NOT_FROM_THE_SOURCE for value in rows.items(cells[name])
        ),
    )
