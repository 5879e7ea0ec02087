"""The roles of the links that xslt/facts/links.xsl finds."""

from typing import NamedTuple


class Role(NamedTuple):
    kinds: tuple[str, ...]
    """The kinds of record that it can name, the usual one first."""
    inverse: str = ""
    """Its role as written on the target."""
    is_tentative: bool = False
    """The citation may be a mere caption, so it is no fault that it names no record."""


_DESCRIPTIONS = ("CA", "UA", "UD")

ROLES = {
    "parent": Role(_DESCRIPTIONS),
    "previous": Role(_DESCRIPTIONS, is_tentative=True),
    "creator": Role(("SP", "SC"), "created"),
    "custodian": Role(("SC", "SP"), "held"),
    "created": Role(_DESCRIPTIONS, "creator"),
    "held": Role(_DESCRIPTIONS, "custodian"),
    "aid": Role(("SR",), "described"),
    "possible-aid": Role(("SR",), "described", is_tentative=True),
    "described": Role(_DESCRIPTIONS, "aid"),
    "person": Role(("SA", "SP"), "cited-in", is_tentative=True),
    "cited-in": Role(_DESCRIPTIONS, "person"),
    "profile": Role(("PI",), "related-creator"),
    "context": Role(("CS",), "related-creator"),
    "related-creator": Role(("SP", "PI", "CS", "SC", "SA"), "related-creator"),
    "related-custodian": Role(("SC", "SP"), "related-custodian"),
}

_FAMILIES = {"possible-aid": "aid", "profile": "related-creator", "context": "related-creator"}


def family(role: str) -> str:
    """Roles of one family state the same link."""
    return _FAMILIES.get(role, role)


def kinds_for(role: str, citing_kind: str) -> tuple[str, ...]:
    if role == "parent":
        return {"CA": ("CA",), "UD": ("UA", "CA", "UD")}.get(citing_kind, _DESCRIPTIONS)
    if role == "previous" or (role == "related-creator" and citing_kind != "SC"):
        return (citing_kind, *(kind for kind in ROLES[role].kinds if kind != citing_kind))
    return ROLES[role].kinds
