"""The plan of one package, as gather.xsl writes it and package.xsl reads it."""

import json
import sqlite3
from collections.abc import Iterator
from pathlib import Path

from lxml import etree

from converter.xmltools import parse_own, start_tag


class Plan:
    """Its children stay in the store, since a package may have any number of files."""

    def __init__(self, store: sqlite3.Connection, record: str, attributes: dict[str, str]) -> None:
        self._store = store
        self.record = record
        self.attributes = attributes

    @classmethod
    def read(cls, store: sqlite3.Connection, record: str, gathered: Path) -> "Plan":
        plan = cls(store, record, {})
        with gathered.open("rb") as xml:
            for _, element in etree.iterparse(xml, huge_tree=True, resolve_entities=False):
                parent = element.getparent()
                if parent is not None and parent.getparent() is None:
                    plan.add(element)
                    element.clear()
                    del parent[: parent.index(element)]
        return plan

    @classmethod
    def approved(cls, store: sqlite3.Connection) -> Iterator["Plan"]:
        for record, attributes in store.execute("SELECT record, attributes FROM plan ORDER BY rowid"):
            yield cls(store, record, json.loads(attributes))

    def approve(self) -> None:
        self._store.execute("INSERT INTO plan VALUES (?, ?)", (self.record, json.dumps(self.attributes)))

    def add(self, element: etree._Element, is_late: bool = True) -> None:
        row = (self.record, is_late, element.tag, _text(element))
        self._store.execute("INSERT INTO plan_part VALUES (?, ?, ?, ?)", row)

    def has(self, name: str) -> bool:
        return bool(self._parts(name).fetchone())

    def each(self, name: str) -> Iterator[etree._Element]:
        return (parse_own(xml) for _, xml in self._parts(name))

    def edit(self, name: str) -> Iterator[etree._Element]:
        """Keeps what the caller changes. A child that it clears is removed."""
        for number, xml in self._parts(name):
            element = parse_own(xml)
            yield element
            changed = _text(element) if len(element) or element.attrib else None
            self._store.execute("UPDATE plan_part SET xml = ? WHERE rowid = ?", (changed, number))

    def xml(self) -> Iterator[str]:
        yield start_tag("plan", self.attributes)
        query = "SELECT xml FROM plan_part WHERE record = ? AND xml IS NOT NULL ORDER BY is_late, rowid"
        yield from (xml.decode() for (xml,) in self._store.execute(query, (self.record,)))
        yield "</plan>"

    def _parts(self, name: str) -> sqlite3.Cursor:
        query = "SELECT rowid, xml FROM plan_part WHERE record = ? AND name = ? AND xml IS NOT NULL"
        return self._store.execute(f"{query} ORDER BY is_late, rowid", (self.record, name))


def _text(element: etree._Element) -> bytes:
    return etree.tostring(element, encoding="utf-8", with_tail=False)
