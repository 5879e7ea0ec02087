"""Reads the header of a record, in each of the envelopes."""

import re
from functools import lru_cache

from lxml import etree

from converter import kinds
from converter.envelopes.items import Record
from converter.xmltools import lower_name, text_of

# On the header of a record in rejected/.
OWN_NAMESPACE = "urn:icar-convert:rejected:1"
_OWN_ID = f"{{{OWN_NAMESPACE}}}id"
# A rejected file of an earlier release has no cut:taken, and tells of a clash only in its comment.
CLASH_WITHOUT_MARK = "?"
_CLASH_COMMENT = re.compile(r":\d+ id-clash: ")

NAMES = frozenset({"recordheader", "catrecordheader", "header"})
ID_FIELDS = ("id", "identifier", "recordidentifier")
DATE_FIELDS = ("lastupdate", "datestamp", "recorddatestamp")
KNOWN_FIELDS = frozenset({*ID_FIELDS, *DATE_FIELDS, "setspec"})

_ACTIONS = {"insert": "insert", "update": "update", "delete": "delete", "deleted": "delete", "": ""}
_FLAGS = {"true": "true", "1": "true", "false": "false", "0": "false", "": ""}
_CREATOR_WORDS = r"produttor|sogP\.|(?<![a-z])SP[-_ ]"
_COMPLESSO_WORDS = r"compless|complArch|(?<![a-z])CA[-_ ]"
# A delete may have no body. Its kind then shows only in the header's type, the OAI set or prefix, or the id.
_KIND_WORDS = [
    (kind, re.compile(pattern, re.IGNORECASE))
    for kind, pattern in [
        ("mets", r"(?<![a-z])mets(?![a-z])"),
        ("SR", r"strument|ricerca|(?<![a-z])SR[-_ ]"),
        ("SC", r"conservator|scons|sogC\.|(?<![a-z])SC[-_ ]"),
        ("UA", r"(?<![a-z])UA[-_ ]?\d"),
        ("UD", r"(?<![a-z])UD[-_ ]?\d"),
        ("PI", r"\bPI-\d"),
        ("SA", r"\bSA-\d"),
        ("SP", rf"{_CREATOR_WORDS}|(?<![a-z])eac"),
        ("CA", rf"{_COMPLESSO_WORDS}|(?<![a-z])ead"),
    ]
]
_NAMES_ITS_KIND = re.compile(f"{_CREATOR_WORDS}|{_COMPLESSO_WORDS}|ead-san", re.IGNORECASE)
# CAT-SAN has a metadata prefix for each kind, and SAN names its sets after them.
_CAT_SAN_PREFIX = re.compile(r"(?:ead|eac|scons|ricerca|mets)-san\b", re.IGNORECASE)
_OAI_REPOSITORY = re.compile(r"^oai:[^:]*\.[^:]*:")
_KIND_BEFORE_KEY = re.compile(r"^(?:ca|sc|sp|sr)-")


def read(header: etree._Element | None, metadata_prefix: str, seq: int) -> Record:
    if header is None:
        return Record(seq)
    fields: dict[str, list[str]] = {}
    for field in header.iterchildren(etree.Element):
        fields.setdefault(lower_name(field), []).append(text_of(field))
    header_id = _first(fields, ID_FIELDS)
    sets = " ".join(fields.get("setspec", ()))
    record = _record(lower_name(header), tuple(header.items()), metadata_prefix, sets, header_id)
    taken = record.taken or (CLASH_WITHOUT_MARK if header.get(_OWN_ID) and _tells_of_clash(header) else "")
    return record._replace(seq=seq, updated=_first(fields, DATE_FIELDS), taken=taken)


def with_prefix(record: Record, metadata_prefix: str) -> Record:
    """What the header of a resumed OAI-PMH page means, once the prefix of its list is known."""
    return _record("header", (("status", record.action),), metadata_prefix, record.sets, record.header_id)


def _record(name: str, attributes: tuple[tuple[str, str], ...], prefix: str, sets: str, header_id: str) -> Record:
    meaning, is_cat_san = _meaning(attributes, prefix, sets, "")
    if meaning.action == "delete":
        # The id is the weakest hint of the kind, and only a delete may need it.
        meaning, _ = _meaning(attributes, prefix, sets, _OAI_REPOSITORY.sub("", header_id))
    return meaning._replace(id=meaning.id or _own_id(name, header_id, is_cat_san), header_id=header_id)


def _tells_of_clash(header: etree._Element) -> bool:
    comment = header.getroottree().getroot().getprevious()
    return comment is not None and bool(_CLASH_COMMENT.search(comment.text or ""))


@lru_cache(maxsize=64)
def _meaning(
    written: tuple[tuple[str, str], ...], metadata_prefix: str, sets: str, id_hint: str
) -> tuple[Record, bool]:
    """All that most headers of a file share, and whether the record is CAT-SAN."""
    attributes = {name.lower(): value.strip() for name, value in written}
    word = (attributes.get("action") or attributes.get("status", "")).lower()
    action = _ACTIONS.get(word, "")
    cascade = attributes.get("cascade", "")
    cat_san = _CAT_SAN_PREFIX.search(f"{metadata_prefix} {sets}")
    # Only METS-SAN has directives.
    stated_type = "mets" if "directive" in attributes else attributes.get("type", "")
    # Whether a delete takes a whole tree with it is not to be guessed.
    unknown = word if word not in _ACTIONS else f"cascade={cascade}" if cascade.lower() not in _FLAGS else ""
    hints = (cat_san[0],) if cat_san else (stated_type, metadata_prefix, id_hint, sets)
    kind = _kind(*hints)
    meaning = Record(
        id=attributes.get(_OWN_ID, ""),
        sets=sets,
        taken=attributes.get(f"{{{OWN_NAMESPACE}}}taken", ""),
        kind=kind,
        action=action,
        cascade=_FLAGS.get(cascade.lower(), cascade),
        parent=attributes.get(f"{{{OWN_NAMESPACE}}}parent", ""),
        hidden=attributes.get(f"{{{OWN_NAMESPACE}}}hidden") == "true",
        problem="unknown-action" if unknown else "",
        value=unknown,
        guesses_kind=action == "delete" and kind in kinds.SAME_STANDARD and not any(map(_NAMES_ITS_KIND.search, hints)),
    )
    return meaning, bool(cat_san)


def id_for_delete(header_id: str) -> str:
    """The best that an ICAR-IMPORT 1 header gives when there is no body: `SAN:ca-123` is complesso 123."""
    system, colon, key = header_id.partition(":")
    if system.lower() == "metafad":
        # A counter that restarts in each file: deleting by it would remove some other record.
        return ""
    return _KIND_BEFORE_KEY.sub("", key) if colon else header_id


def _own_id(header_name: str, header_id: str, is_cat_san: bool) -> str:
    if header_name == "catrecordheader":
        return header_id
    if header_name != "header":
        return ""
    key = header_id.rpartition(":")[2]
    # SIAS and SIUSA put the kind before the id that the body has.
    return key if is_cat_san else _KIND_BEFORE_KEY.sub("", key)


def _kind(stated_type: str, *hints: str) -> str:
    named = [kind for text in (stated_type, *hints) for kind, words in _KIND_WORDS if words.search(text)]
    if not named:
        return ""
    shared = kinds.SAME_STANDARD.get(named[0], ()) if " " not in stated_type else ()
    return next((kind for kind in named if kind in shared), named[0])


def _first(fields: dict[str, list[str]], names: tuple[str, ...]) -> str:
    for name in names:
        for text in fields.get(name, ()):
            if text:
                return text
    return ""
