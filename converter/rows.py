"""Rows as the stylesheets write them, with a name on each cell. Twin of xslt/shared/rows.xsl."""

from collections.abc import Iterable

_END = "\t"


def cells(row: str) -> dict[str, str]:
    """A name that is repeated gives a list, as `listed` writes it."""
    found: dict[str, str] = {}
    for cell in row.split(_END):
        name, _, value = cell.partition("=")
        if name:
            found[name] = f"{found[name]}{_END}{value}" if name in found else value
    return found


def listed(values: Iterable[str]) -> str:
    """Several values as one, for a column of the index or an attribute. Cleaning has left no tab in any."""
    return _END.join(values)


def first(values: str) -> str:
    return values.partition(_END)[0]


def items(values: str) -> list[str]:
    return values.split(_END) if values else []
