"""The roles of the links that xslt/facts/links.xsl finds."""

from typing import NamedTuple


class Role(NamedTuple):
    kinds: tuple[str, ...]
    """The kinds of record that it can name, the usual one first."""
    inverse: str = ""
    """Its role as written on the target."""
    is_tentative: bool = False
    """The citation may be a mere caption, so it is no fault that it names no record."""
    cites_ids: bool = False
    """The citation comes from a field for ids, so it is one whatever it looks like."""


_DESCRIPTIONS = ("CA", "UA", "UD")

ROLES = {
    "parent": Role(_DESCRIPTIONS),
    "previous": Role(_DESCRIPTIONS, is_tentative=True),
    "creator": Role(("SP", "SC"), "created", cites_ids=True),
    "possible-creator": Role(("SP", "SC"), "created", is_tentative=True),
    "custodian": Role(("SC", "SP"), "held", cites_ids=True),
    "created": Role(_DESCRIPTIONS, "creator"),
    "held": Role(_DESCRIPTIONS, "custodian"),
    "aid": Role(("SR",), "described", cites_ids=True),
    "possible-aid": Role(("SR",), "described", is_tentative=True),
    "described": Role(_DESCRIPTIONS, "aid", cites_ids=True),
    "related-material": Role(_DESCRIPTIONS, is_tentative=True),
    "person": Role(("SA", "SP", "SC"), "cited-in", is_tentative=True),
    "cited-in": Role(_DESCRIPTIONS, "person"),
    "profile": Role(("PI",), "related-creator"),
    "context": Role(("CS",), "related-creator"),
    "related-creator": Role(("SP", "PI", "CS", "SC", "SA"), "related-creator"),
    "related-custodian": Role(("SC", "SP"), "related-custodian"),
}

WITHHELD = "withheld"
"""In place of a role: what an internal field cited, which is no link."""

_FAMILIES = {
    "possible-creator": "creator",
    "possible-aid": "aid",
    "profile": "related-creator",
    "context": "related-creator",
}


def family(role: str) -> str:
    """Roles of one family state the same link."""
    return _FAMILIES.get(role, role)


def kinds_for(role: str, citing_kind: str) -> tuple[str, ...]:
    if role == "parent":
        return {"CA": ("CA",), "UD": ("UA", "CA", "UD")}.get(citing_kind, _DESCRIPTIONS)
    if role == "previous" or (role == "related-creator" and citing_kind != "SC"):
        return (citing_kind, *(kind for kind in ROLES[role].kinds if kind != citing_kind))
    return ROLES[role].kinds
