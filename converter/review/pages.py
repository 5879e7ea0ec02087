"""A record's page: its source beside its converted form, section by section."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import chain
from typing import NamedTuple

from lxml import etree

from converter import kinds
from converter.index.bodies import Body, Shelf
from converter.report.findings import SEVERITIES, Finding
from converter.report.templating import Site
from converter.review import fields, labels, marks
from converter.review.directory import HIDDEN, Directory, Entry
from converter.review.fields import Field
from converter.review.lists import Lists
from converter.review.record_findings import RecordFindings
from converter.review.written import Written
from converter.xmltools import parse_own

_OWN_ID = "Identificativo"
_CASES_OF_A_CAUSE = 100


class _Cases(NamedTuple):
    total: int
    shown: list[tuple[Finding, Entry | None]]
    """Each with the record whose id is its value."""


class _Side(NamedTuple):
    fields: list[Field]
    omitted: int = 0
    holder: Entry | None = None
    """The description that it stands in, if it is no record of the output by itself."""


class _Section(NamedTuple):
    name: str
    title: str
    sources: list[tuple[Entry, list[Field]]]
    """A merged agent has two."""
    target: list[Field]


@dataclass
class Pages:
    site: Site
    directory: Directory
    shelf: Shelf
    written: Written
    findings: RecordFindings
    lists: Lists
    _definitions: tuple[int, dict[str, Field]] = (0, {})
    """Those of the last description that was searched for one, after its number."""

    def write_each(self) -> Iterator[Entry]:
        previous = current = None
        for following in chain(self.directory.where("has_page"), [None]):
            if current:
                self._write(current, previous, following)
                yield current
            previous, current = current, following

    def _write(self, entry: Entry, previous: Entry | None, following: Entry | None) -> None:
        origins = [entry, *self._merged_into(entry)] if entry.file else []
        before = {origin: _source(self.shelf.read(origin.number)) for origin in origins}
        sources = [(origin, side.fields) for origin, side in before.items()]
        target, omitted, holder = self._converted(entry)
        causes = self._by_cause(self.findings.of(entry))
        marker = marks.Marker([each for _, own in sources for each in own], target, self.site.causes)
        for cases in causes.values():
            for finding, _ in cases.shown:
                marker.mark(finding)
        self._link(entry, target)
        marked = {value.mark for _, own in [*sources, (entry, target)] for each in own for value in each.each_value()}
        self.site.write(
            entry.page,
            "record.html",
            entry=entry,
            type=kinds.NAMES.get(entry.kind, entry.kind),
            origins=origins,
            holder=holder,
            omitted=omitted + sum(side.omitted for side in before.values()),
            original=self.directory.numbered(entry.survivor) if entry.survivor else self.directory.named(entry.id),
            is_hidden=entry.is_hidden or any(value.text == HIDDEN for each in target for value in each.values),
            ancestors=self.directory.ancestors(entry),
            children=self.lists.children(entry),
            findings=causes,
            marks=[mark for mark in (marks.KEPT, marks.DEFAULT, marks.DROPPED, marks.CHECK) if mark in marked],
            sections=list(_sections(sources, target)),
            previous=previous,
            following=following,
        )

    def _converted(self, entry: Entry) -> _Side:
        if (element := self.written.element(entry)) is not None:
            omitted = fields.shorten(element)
            # The rest of an `ead` only carries the record, and says nothing of it.
            return _Side(fields.of(element, packaging="archdesc" if entry.kind == "SR" else "control"), omitted)
        if (number := self.written.holder(entry)) is None:
            return _Side([])
        if number != self._definitions[0]:
            # One description may hold thousands, whose pages come one after the other.
            element = self.written.element(self.directory.numbered(number))
            own = [] if element is None else fields.of(element)
            self._definitions = number, {_defined_id(each): each for each in own}
        definition = self._definitions[1].get(entry.id)
        return _Side([definition] if definition else [], holder=self.directory.numbered(number))

    def _merged_into(self, entry: Entry) -> Iterator[Entry]:
        if entry.fate != "written":
            return iter(())
        return self.directory.where("id = ? AND survivor = ? AND fate = 'merged'", [entry.id, entry.number])

    def _link(self, entry: Entry, target: Sequence[Field]) -> None:
        for each in target:
            if each.section in labels.listed("linking"):
                defined = {entry.id, _defined_id(each)}
                for value in each.each_value():
                    if value.text not in defined:
                        value.target = self.directory.named(value.text)

    def _by_cause(self, findings: Sequence[Finding]) -> dict[str, _Cases]:
        by_code = defaultdict(list)
        for finding in sorted(findings, key=lambda each: SEVERITIES.index(self.site.causes[each.code].severity)):
            by_code[finding.code].append(finding)
        return {
            code: _Cases(len(own), [(each, self.directory.named(each.value)) for each in own[:_CASES_OF_A_CAUSE]])
            for code, own in by_code.items()
        }


def _defined_id(field: Field) -> str:
    """Of the shared record that this field defines, if any."""
    return next((value.text for value in field.values if value.label == _OWN_ID), "")


def _source(body: Body) -> _Side:
    if not body.source:
        return _Side([])
    root = parse_own(body.source)
    dropped = _dropped(root, body.normalised)
    omitted = fields.shorten(root)
    found = fields.of(root)
    if dropped:
        for value in (value for each in found for value in each.each_value()):
            if value.text and value.text in dropped.get(value.element, ""):
                value.mark = marks.DROPPED
    return _Side(found, omitted)


def _dropped(root: etree._Element, normalised: str) -> dict[etree._Element, str]:
    """What normalising took from each element. An exporter's constants go without a finding."""
    if "<dropped " not in normalised:
        return {}
    values: dict[int, str] = defaultdict(str)
    for each in parse_own(normalised.encode()).iter("dropped"):
        values[int(each.get("_n") or 0)] += each.get("value", "") + "\n"
    numbered = enumerate(root.iter(etree.Element))
    return {inner: values[number] for number, element in numbered if number in values for inner in element.iter()}


def _sections(sources: Sequence[tuple[Entry, list[Field]]], target: Sequence[Field]) -> Iterator[_Section]:
    for name, title in labels.sections().items():
        before = [(origin, shown) for origin, own in sources if (shown := [f for f in own if f.section == name])]
        after = [each for each in target if each.section == name]
        if before or after:
            yield _Section(name, title, before, after)
