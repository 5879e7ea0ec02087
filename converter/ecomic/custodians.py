"""A description's custodian, and so its ISIL and its settings."""

import sqlite3
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from converter import rows
from converter.ecomic.lists import Lists
from converter.ecomic.settings import Settings, Terms


class Custodian(NamedTuple):
    name: str
    terms: Terms


def lineage(store: sqlite3.Connection, record: str) -> Iterator[sqlite3.Row]:
    """The description, then those above it."""
    seen = set()
    while record not in seen and (row := store.execute("SELECT * FROM description WHERE id = ?", (record,)).fetchone()):
        yield row
        seen.add(record)
        record = row["parent"]


class Custodians:
    def __init__(self, store: sqlite3.Connection, settings: Settings, lists: Lists) -> None:
        self._store = store
        self._settings = settings
        self._lists = lists
        self._known: dict[str, Custodian] = {}
        self._used_tables: set[str] = set()

    def of(self, ancestry: list[sqlite3.Row]) -> Custodian | None:
        """That of the nearest level that names any. None if it names several, and the settings choose none."""
        ids = rows.items(next((each["custodians"] for each in ancestry if each["custodians"]), ""))
        found = [self._custodian(each) for each in ids] or [Custodian("", self._settings.general)]
        if len({each.terms.values["custodian_id"] for each in found}) > 1:
            general = self._settings.general.values["custodian_id"]
            found = [each for each in found if each.terms.has_own_isil and each.terms.values["custodian_id"] == general]
        if not found:
            return None
        return found[0] if len(found) == 1 else found[0]._replace(name="")

    def warn_of_unused_tables(self) -> None:
        """A misspelt id would give a custodian the general ISIL and licence without a word."""
        for name in self._settings.custodians:
            if name not in self._used_tables:
                self._lists.warn("", name, "unused-custodian")

    def _custodian(self, agent_id: str) -> Custodian:
        if agent_id not in self._known:
            agent = self._store.execute("SELECT name, isil FROM agent WHERE id = ?", (agent_id,)).fetchone()
            name, isil = agent or ("", "")
            legacy = self._store.execute("SELECT legacy FROM id WHERE record = ?", (agent_id,))
            tables = [
                each
                for each in (agent_id, *(row["legacy"] for row in legacy), isil)
                if each in self._settings.custodians
            ]
            self._used_tables.update(tables)
            terms = self._settings.custodians[tables[0]] if tables else self._settings.general
            if isil:
                terms = replace(terms, values=terms.values | {"custodian_id": isil}, has_own_isil=True)
            elif not terms.has_own_isil:
                self._lists.warn(agent_id, name, "general-isil")
            self._known[agent_id] = Custodian(name, terms)
        return self._known[agent_id]
