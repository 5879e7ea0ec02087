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

    def write_each(self) -> Iterator[Entry]:
        previous = current = None
        for following in chain(self.directory.where("has_page"), [None]):
            if current:
                self._write(current, previous, following)
                yield current
            previous, current = current, following

    def _write(self, entry: Entry, previous: Entry | None, following: Entry | None) -> None:
        origins = [entry, *self._merged_into(entry)] if entry.file else []
        sources = [(origin, _source_fields(self.shelf.read(origin.number))) for origin in origins]
        target, holder = self._converted(entry)
        findings = self.findings.of(entry)
        marks.mark([each for _, own in sources for each in own], target, findings, self.site.causes)
        self._link(entry, target)
        marked = {value.mark for _, own in [*sources, (entry, target)] for each in own for value in each.each_value()}
        self.site.write(
            entry.page,
            "record.html",
            entry=entry,
            type=kinds.NAMES.get(entry.kind, entry.kind),
            origins=origins,
            holder=holder,
            original=self.directory.numbered(entry.survivor) if entry.survivor else None,
            is_hidden=entry.is_hidden or any(value.text == HIDDEN for each in target for value in each.values),
            ancestors=self.directory.ancestors(entry),
            children=self.lists.children(entry),
            findings=self._by_cause(findings),
            marks=[mark for mark in (marks.KEPT, marks.DEFAULT, marks.DROPPED, marks.CHECK) if mark in marked],
            sections=list(_sections(sources, target)),
            previous=previous,
            following=following,
        )

    def _converted(self, entry: Entry) -> tuple[list[Field], Entry | None]:
        """With the description that it stands in, if it is no record of the output by itself."""
        if (element := self.written.element(entry)) is not None:
            # The rest of an `ead` only carries the record, and says nothing of it.
            return fields.of(element, packaging="archdesc" if entry.kind == "SR" else "control"), None
        if (number := self.written.holder(entry)) is None:
            return [], None
        holder = self.directory.numbered(number)
        naming = [each for each in self._converted(holder)[0] if any(value.text == entry.id for value in each.values)]
        # The others only cite it.
        return sorted(naming, key=lambda each: len(each.values))[-1:], holder

    def _merged_into(self, entry: Entry) -> Iterator[Entry]:
        return self.directory.where("id = ? AND survivor = ? AND fate = 'merged'", [entry.id, entry.number])

    def _link(self, entry: Entry, target: Sequence[Field]) -> None:
        for each in target:
            if each.section in labels.listed("linking"):
                for value in each.each_value():
                    if value.text != entry.id and not value.label.endswith("Identificativo"):
                        value.target = self.directory.named(value.text)

    def _by_cause(self, findings: Sequence[Finding]) -> dict[str, list[tuple[Finding, Entry | None]]]:
        """Each with the record whose id is its value."""
        causes = defaultdict(list)
        for finding in sorted(findings, key=lambda each: SEVERITIES.index(self.site.causes[each.code].severity)):
            causes[finding.code].append((finding, self.directory.named(finding.value)))
        return causes


def _source_fields(body: Body) -> list[Field]:
    if not body.source:
        return []
    root = parse_own(body.source)
    found = fields.of(root)
    if "<dropped " in body.normalised:
        _mark_dropped(root, found, parse_own(body.normalised.encode()))
    return found


def _mark_dropped(root: etree._Element, found: Sequence[Field], normalised: etree._Element) -> None:
    """An exporter's constants are dropped without a finding."""
    numbers = {int(each.get("_n") or 0): each.get("value", "") for each in normalised.iter("dropped")}
    dropped = {
        inner: numbers[number]
        for number, element in enumerate(root.iter(etree.Element))
        if number in numbers
        for inner in element.iter()
    }
    for value in (value for each in found for value in each.each_value()):
        if value.text and value.text in dropped.get(value.element, ""):
            value.mark = marks.DROPPED


def _sections(sources: Sequence[tuple[Entry, list[Field]]], target: Sequence[Field]) -> Iterator[_Section]:
    for name, title in labels.sections().items():
        before = [(origin, shown) for origin, own in sources if (shown := [f for f in own if f.section == name])]
        after = [each for each in target if each.section == name]
        if before or after:
            yield _Section(name, title, before, after)
