"""Runs a schema's assertions and type alternatives on Saxon."""

import json
from collections.abc import Generator, Iterable
from contextlib import closing
from dataclasses import dataclass, field
from functools import cached_property

from lxml import etree

from converter.errors import ConversionError
from converter.validation.batch import Batch
from converter.validation.engine import Engine, Job, Program
from converter.validation.engine_process import EngineProcess
from converter.validation.model import Declaration, Model, Type
from converter.validation.transport import for_saxon
from converter.validation.xpath import Expression
from converter.wording import say


@dataclass
class Outcome:
    """Pairs of an element's index and a number: of an assertion that failed, or of the element's type."""

    failed: list[tuple[int, int]] = field(default_factory=list)
    assigned: list[tuple[int, int]] = field(default_factory=list)
    identifying: list[tuple[int, int]] = field(default_factory=list)


Outcomes = Generator[tuple[Batch, Outcome], None, None]


class Assertions:
    def __init__(self, schema: str, model: Model, roots: dict[str, Declaration]) -> None:
        """`roots` declares the elements that a piece can start with."""
        rules = _Rules(model, roots)
        self._program = Program(say("schema-test-faulty", schema=schema), for_saxon(rules.xml), rules.table)

    @cached_property
    def _engine(self) -> Engine:
        # Compiled on first use: a process that leaves the work to others never starts Saxon.
        return Engine(self._program)

    def run(self, batches: Iterable[Batch]) -> Outcomes:
        for batch in batches:
            yield batch, _outcome(batch, self._engine.run(_job(batch)))

    def run_ahead(self, batches: Iterable[Batch]) -> Outcomes:
        """The same, while a second process works on the next batch."""
        with closing(EngineProcess(self._program)) as engine:
            running = None
            for batch in batches:
                job = _job(batch)
                report = engine.receive() if running else ""
                engine.send(job)
                if running:
                    yield running, _outcome(running, report)
                running = batch
            if running:
                yield running, _outcome(running, engine.receive())


def _job(batch: Batch) -> Job:
    failure = say("assertions-failed", file=batch.file, line=batch.violation(0, "").line)
    return Job(failure, for_saxon(batch.root, batch.xml))


def _outcome(batch: Batch, report: str) -> Outcome:
    outcome = Outcome()
    lists = {"f": outcome.failed, "a": outcome.assigned, "i": outcome.identifying}
    index = -1
    for token in report.split():
        if token[0] == ".":
            index += len(token)
        else:
            lists[token[0]].append((index, int(token[1:])))
    if index + 1 != len(batch.elements):
        raise ConversionError(say("assertions-skipped", file=batch.file))
    return outcome


class _Rules:
    """The model for the stylesheets: the tests as XML for compile.xsl, the rest as JSON for types.xsl."""

    def __init__(self, model: Model, roots: dict[str, Declaration]) -> None:
        self.xml = etree.Element("rules")
        self._choices: dict[Declaration, int] = {}
        self.table = json.dumps(
            {
                "types": [self._type(held) for held in model.types],
                "identifying": sorted({name for held in model.types for name in held.identifying}),
                "elements": self._children(model.elements),
                "roots": self._children(roots),
            }
        )

    def _type(self, held: Type) -> dict[str, object]:
        if held.all_assertions:
            node = etree.SubElement(self.xml, "type", number=str(held.number))
            if held.base and held.base.all_assertions:
                node.set("base", str(held.base.number))
            for assertion in held.assertions:
                _add_test(node, assertion.test, assertion.number)
        return {
            "name": held.name,
            "children": self._children(held.children),
            "lax": held.any_child == "lax",
            "implies": any(attribute.implied is not None for attribute in held.identifying.values()),
        }

    def _children(self, declarations: dict[str, Declaration]) -> dict[str, int]:
        """A type's number, or the negated number of a choice between types."""
        return {
            name: -self._choice(declaration) if declaration.is_assigned else declaration.default.number
            for name, declaration in declarations.items()
        }

    def _choice(self, declaration: Declaration) -> int:
        if declaration not in self._choices:
            number = self._choices[declaration] = len(self._choices) + 1
            default = str(declaration.default.number)
            node = etree.SubElement(self.xml, "choice", number=str(number), default=default)
            for test, chosen in declaration.alternatives:
                _add_test(node, test, chosen.number)
        return self._choices[declaration]


def _add_test(parent: etree._Element, test: Expression, number: int) -> None:
    node = etree.SubElement(parent, "test", nsmap=dict(test.namespaces))
    node.text = test.text
    node.set("number", str(number))
    node.set("default-namespace", test.default_namespace)
    if test.looks_outside():
        node.set("detach", "")
