"""All that the report says of one description's objects, as the document that gather.xsl reads."""

import json
import posixpath
import re
import sqlite3
from collections.abc import Iterator, Mapping
from itertools import zip_longest
from typing import NamedTuple

from converter.ecomic import matching
from converter.ecomic.lists import Lists
from converter.ecomic.media import places
from converter.xmltools import is_xml_text, start_tag

_INTERNAL_MARK = "USO INTERNO"
_SET_TYPE = re.compile(r"daoset/@localtype=([^;]*)")


class Sources(NamedTuple):
    xml: list[str]
    """In parts."""
    absent_mets: list[tuple[str, bool]]
    """The address of each METS that is cited but not at hand, and whether it is internal."""
    has_mets: bool


def element(name: str, attributes: Mapping[str, object], content: str = "") -> str:
    return f"{_start(name, attributes)}{content}</{name}>"


def _start(name: str, attributes: Mapping[str, object]) -> str:
    """An attribute that is None is left out."""
    stated = {key: _printable(str(value)) for key, value in attributes.items() if value is not None}
    return start_tag(name, stated)


def _printable(text: str) -> str:
    return text if is_xml_text(text) else "".join(filter(is_xml_text, text))


def gather(store: sqlite3.Connection, record: str, include_hidden: bool, lists: Lists) -> Sources:
    parts: list[str] = []
    absent = []
    query = "SELECT mets.* FROM citation JOIN mets ON number = citation.mets WHERE dao = ? ORDER BY number"

    def add(records: list[sqlite3.Row], sets: str, is_internal: bool, base: str) -> None:
        for mets in _current(records, record, lists):
            mark = "yes" if not include_hidden and (is_internal or _is_private(store, mets)) else None
            attributes = {"number": mets["number"], "base": mets["base"] or base or None, "internal": mark}
            parts.extend((_start("source", attributes), sets, mets["xml"], "</source>"))

    for row in store.execute("SELECT rowid, cells FROM dao WHERE record = ? ORDER BY rowid", (record,)):
        dao = json.loads(row["cells"])
        is_internal = dao["note"].startswith(_INTERNAL_MARK) and not include_hidden
        if cited := store.execute(query, (row["rowid"],)).fetchall():
            add(cited, _sets(dao), is_internal, _folder_of(dao["href"]))
        elif matching.cites_mets(dao):
            absent.append((dao["href"], is_internal))
        else:
            attributes = {name: dao[name] for name in ("href", "type", "media_type", "id", "title")}
            set_types = "; ".join(_SET_TYPE.findall(dao.get("other", "")))
            marks = {"set_type": set_types, "internal": "yes" if is_internal else None}
            parts.append(element("dao", attributes | marks, _sets(dao)))
    uncited = store.execute("SELECT * FROM mets WHERE record = ? AND NOT is_cited ORDER BY number", (record,))
    add(uncited.fetchall(), "", False, "")
    return Sources(["<sources>", *parts, "</sources>"], absent, any(part.startswith("<source") for part in parts))


def _is_private(store: sqlite3.Connection, mets: sqlite3.Row) -> bool:
    """A visible description may cite the METS of a hidden one."""
    query = "SELECT 1 FROM description WHERE id = ? AND is_hidden"
    return bool(mets["is_internal"] or store.execute(query, (mets["record"],)).fetchone())


def _folder_of(href: str) -> str:
    return posixpath.dirname(next(iter(places(href)), "")) if href.lower().endswith(".xml") else ""


def _current(records: list[sqlite3.Row], record: str, lists: Lists) -> Iterator[sqlite3.Row]:
    """Of the records with one id in their envelopes, the last has replaced the others."""
    last = {mets["header"] or mets["digest"]: mets for mets in records}
    for mets in records:
        latest = last[mets["header"] or mets["digest"]]
        if mets is latest and not mets["is_deleted"]:
            yield mets
        elif mets is latest or mets["digest"] != latest["digest"]:
            lists.leave_out(record, mets["name"], "deleted" if mets["is_deleted"] else "replaced")


def _sets(dao: dict[str, str]) -> str:
    """A report of the first release has only the labels."""
    labels = dao["set"].split(" / ") if dao["set"] else []
    numbers = dao.get("set_number", "").split()
    if len(numbers) != len(labels):
        # Some set has no label, or has a slash in it.
        labels, numbers = ([dao["set"]], [" ".join(numbers)]) if numbers else (labels, [])
    return "".join(element("set", {"label": label, "number": number}) for label, number in zip_longest(labels, numbers))
