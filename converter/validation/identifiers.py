"""Checks that each xs:ID is unique in its document, and that each xs:IDREF has a target there."""

import json
import sqlite3
from collections.abc import Iterable, Iterator
from dataclasses import astuple

from converter.validation.batch import Batch
from converter.validation.model import Kind, Model
from converter.validation.names import local
from converter.validation.violation import Violation
from converter.wording import say


class Identifiers:
    def __init__(self, model: Model, in_envelope: bool) -> None:
        """`in_envelope` takes as met the references that the schema implies: they point at the envelope."""
        self._attributes = {held.number: held.identifying for held in model.types}
        self._in_envelope = in_envelope
        # A nameless database spills to a temporary file, so memory stays flat.
        self._store = sqlite3.connect("", check_same_thread=False)
        self._store.executescript("""
            PRAGMA journal_mode = OFF;
            CREATE TABLE ids (document, value, PRIMARY KEY (document, value)) WITHOUT ROWID;
            CREATE TABLE refs (document, value, violation);
        """)

    def close(self) -> None:
        self._store.close()

    def add(self, batch: Batch, elements: Iterable[tuple[int, int]]) -> Iterator[tuple[int, str]]:
        """Takes elements with their types, and gives each one that repeats an ID, with a message."""
        references = []
        for index, number in elements:
            document = batch.document(index)
            for name, attribute in self._attributes.get(number, {}).items():
                for value in batch.elements[index].get(name, attribute.implied or "").split():
                    is_implied = value == attribute.implied
                    if attribute.kind is Kind.REFERENCE:
                        if not (is_implied and self._in_envelope):
                            references.append((index, document, value, _dangling(name, value, is_implied)))
                    elif not self._store.execute("INSERT OR IGNORE INTO ids VALUES (?, ?)", (document, value)).rowcount:
                        yield index, say("id-repeated", name=local(name), value=value)
        for index, document, value, message in references:
            known = self._store.execute("SELECT 1 FROM ids WHERE document = ? AND value = ?", (document, value))
            if not known.fetchone():
                violation = json.dumps(astuple(batch.violation(index, message)))
                self._store.execute("INSERT INTO refs VALUES (?, ?, ?)", (document, value, violation))

    def dangling(self) -> Iterator[tuple[int, Violation]]:
        """Once every batch is in: each reference without a target, with its document."""
        for document, violation in self._store.execute("""
            SELECT document, violation FROM refs
            WHERE NOT EXISTS (SELECT 1 FROM ids WHERE ids.document = refs.document AND ids.value = refs.value)
            ORDER BY rowid
        """):
            yield document, Violation(*json.loads(violation))


def _dangling(name: str, value: str, is_implied: bool) -> str:
    return say("id-of-envelope" if is_implied else "id-missing", name=local(name), value=value)
