"""Ties the stages together."""

import os
import sqlite3
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing
from io import BytesIO
from itertools import chain
from pathlib import Path

from converter.errors import ConversionError
from converter.library_messages import cause_of
from converter.validation import cuts, model_builder, pieces, schema_files
from converter.validation.assertions import Assertions, Outcome, Outcomes
from converter.validation.batch import Batch, batches
from converter.validation.identifiers import Identifiers
from converter.validation.model import Model
from converter.validation.names import EAD, ENVELOPE, local, namespace
from converter.validation.structure import Structure
from converter.validation.violation import Violation
from converter.wording import say

# From this size on, a second process repays its start.
_LARGE_FILE_BYTES = 4 * 1024 * 1024


class Validator:
    """Checks files and records against an XSD 1.1 schema. Make one in each process, and reuse it.

    Whatever prevents a verdict raises ConversionError.
    """

    def __init__(self, schema: Path) -> None:
        """`schema` is the entry document, or a folder or zip with icar-import.xsd somewhere in it."""
        self.schema, documents = schema_files.choose(Path(schema))
        self._model = model_builder.build(documents)
        self._cuts = cuts.plan(self._model)
        self._structure = Structure(documents, self._model, chain.from_iterable(self._cuts.values()))
        self.hint = _hint(self._model)
        roots = self._model.elements | {tag: found[0] for tag, found in self._cuts.items()}
        self._assertions = Assertions(str(self.schema), self._model, roots)

    def validate_file(self, path: Path) -> Iterator[Violation]:
        """Violations as found: a parent's follow its children's, and dangling references come last."""
        try:
            with Path(path).open("rb") as stream:
                found = pieces.read(stream, str(path), self._cuts)
                is_large = os.fstat(stream.fileno()).st_size > _LARGE_FILE_BYTES
                run = self._assertions.run_ahead if is_large else self._assertions.run
                outcomes = run(self._batches(str(path), found))
                yield from (violation for _, violation in self._check(outcomes, in_envelope=False))
        except OSError as error:
            raise ConversionError(say("not-readable", name=path, cause=cause_of(error))) from error

    def validate_records(self, records: Sequence[bytes]) -> list[list[Violation]]:
        """The violations of each `ead` or `eac` body, as if it were alone in an envelope."""
        results: list[list[Violation]] = [[] for _ in records]
        found = chain.from_iterable(
            pieces.read(BytesIO(record), f"record {number + 1}", self._cuts, number)
            for number, record in enumerate(records)
        )
        outcomes = self._assertions.run(self._batches("", found))
        for number, violation in self._check(outcomes, in_envelope=True):
            results[number].append(violation)
        return results

    def _batches(self, file: str, found: Iterable[pieces.Piece]) -> Iterator[Batch]:
        return (Batch(file, group, self._structure.namespaces) for group in batches(found))

    def _check(self, outcomes: Outcomes, in_envelope: bool) -> Iterator[tuple[int, Violation]]:
        try:
            with closing(outcomes), closing(Identifiers(self._model, in_envelope)) as identifiers:
                for batch, outcome in outcomes:
                    faults = self._faults(batch, outcome, identifiers)
                    for index, message, rule in sorted(faults, key=lambda fault: fault[0]):
                        yield batch.document(index), batch.violation(index, message, rule)
                yield from identifiers.dangling()
        except sqlite3.OperationalError as error:
            raise ConversionError(say("ids-unwritable", cause=cause_of(error))) from error

    def _faults(self, batch: Batch, outcome: Outcome, identifiers: Identifiers) -> Iterator[tuple[int, str, str]]:
        """An element's index, a message and a rule number for each."""
        for index, tag in batch.roots():
            if tag not in self._model.elements:
                key = "root-unknown" if namespace(tag) else "root-without-namespace"
                yield index, say(key, name=local(tag), namespace=namespace(tag), expected=ENVELOPE), ""
        for index, message in chain(
            self._structure.errors(batch, outcome.assigned), identifiers.add(batch, outcome.identifying)
        ):
            yield index, message, ""
        for index, number in outcome.failed:
            assertion = self._model.assertions[number - 1]
            yield index, assertion.message, assertion.rule


def _hint(model: Model) -> str | None:
    declarations = (held.children.get(EAD + "unitid") for held in model.types)
    unitids = [held for declaration in declarations if declaration for held in declaration.types]
    if not unitids or any("identifier" in held.attributes for held in unitids):
        return None
    return say("schema-of-2025")
