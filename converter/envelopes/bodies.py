"""Recognises the body of a record, and says which chain of stages it takes."""

from typing import NamedTuple

from lxml import etree

from converter.xmltools import local_name, lower_name, namespace

ICAR_IMPORT_1 = "ICAR-IMPORT 1"
CAT_SAN = "CAT-SAN"
EAD_2002 = "EAD 2002"

# Every chain ends with the map stage of the second pass.
CHAINS = {ICAR_IMPORT_1: "normalise", CAT_SAN: "normalise lift"}

COMPONENTS = frozenset({"c", *(f"c{depth:02}" for depth in range(1, 13))})
NAMES = frozenset({"ead", "eac-cpf", "scons", "mets", "eac", *COMPONENTS})

_TREE_PARTS = COMPONENTS | {"dsc", "dscgrp"}
_CAT_SAN_NAMESPACES = ("/ead-san", "/eac-san", "/scons-san", "/ricerca-san")
_ICAR_IMPORT_1_NAMESPACES = (
    "http://ead3.archivists.org/schema",
    "urn:isbn:1-931666-33-4",
    "http://www.san.beniculturali.it/scons2",
)
_EAD_2002_NAMESPACE = "urn:isbn:1-931666-22-9"
# Fields that every record of the target has, and no legacy record.
_TARGET_MARKS = (b'localtype="StatusScheda"', b'otherlevel="StrumentoDiRicerca"')


class Body(NamedTuple):
    format: str
    is_finding_aid: bool = False


def recognise(body: etree._Element, in_cat_san: bool, was_cut: bool) -> Body | None:
    """By its namespace where that is a known one, and otherwise by its children. None for EAD 2002."""
    name, space = local_name(body), namespace(body).rstrip("/")
    if not was_cut and is_ead_2002(body):
        return None
    if space in _ICAR_IMPORT_1_NAMESPACES and not in_cat_san:
        return Body(ICAR_IMPORT_1)
    if name == "ead" and not was_cut and _is_finding_aid_or_ead_2002(body):
        return Body(CAT_SAN, True)
    is_cat_san = (
        space.endswith(_CAT_SAN_NAMESPACES)
        or _has(body, "formaautorizzata")
        or _has(body, "formeparallele")
        or (in_cat_san and not _is_icar_import_1(body))
        or body.find("{*}archdesc/{*}did/{*}unitid[@type]") is not None
        or body.find("{*}cpfDescription/{*}description/{*}placeDates") is not None
        or (not space and body.find("{*}control/{*}recordId") is None and name == "eac-cpf")
    )
    return Body(CAT_SAN if is_cat_san else ICAR_IMPORT_1)


def is_ead_2002(body: etree._Element) -> bool:
    """CAT-SAN's finding aid has an eadheader too, but describes no level."""
    space = namespace(body).rstrip("/")
    if space == _EAD_2002_NAMESPACE:
        return True
    if space.endswith("/ricerca-san") or not _has(body, "eadheader"):
        return False
    return any(
        lower_name(child).startswith("archdesc")
        and (child.get("level") is not None or any(lower_name(part) in _TREE_PARTS for part in child.iter()))
        for child in body
    )


def is_tree(body: etree._Element) -> bool:
    """Whether the components of a body are records of their own. It may have been read only up to the first."""
    is_description = local_name(body) in COMPONENTS or local_name(body) == "ead"
    return is_description and not _is_finding_aid_or_ead_2002(body)


def is_target(name: str, source: bytes) -> bool:
    """Whether a piece is already ICAR IMPORT 2."""
    return name == "eac" or _TARGET_MARKS[0] in source or _TARGET_MARKS[1] in source


def _is_finding_aid_or_ead_2002(body: etree._Element) -> bool:
    return namespace(body).rstrip("/").endswith(("/ricerca-san", _EAD_2002_NAMESPACE)) or (
        local_name(body) == "ead" and _has(body, "eadheader")
    )


def _is_icar_import_1(body: etree._Element) -> bool:
    return _has(body, "identificativi") or (local_name(body) == "ead" and _has(body, "control"))


def _has(body: etree._Element, name: str) -> bool:
    return name in [lower_name(child) for child in body]
