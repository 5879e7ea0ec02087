"""Lists of records, cut into pages of a size that a browser opens at once. A list of descriptions is a tree."""

from collections import deque
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import islice
from typing import NamedTuple

from converter import kinds
from converter.report.templating import Site
from converter.review.directory import Directory, Entry
from converter.review.record_findings import RecordFindings

INDEX = "index.html"

_PER_PAGE = 500
_UNFOLDED = 1000
_DEEPEST = 12
_CHILDREN_IN_A_SAMPLE = 10
_CHILDREN = "parent = ? AND parent != '' AND fate = 'written'"
_DESCRIPTIONS = f"kind IN {tuple(sorted(kinds.DESCRIPTIONS))}"
_TOPS = f"""fate = 'written' AND {_DESCRIPTIONS} AND NOT EXISTS
            (SELECT 1 FROM entry above WHERE above.id = entry.parent AND above.fate = 'written' AND {_DESCRIPTIONS})"""


@dataclass(slots=True)
class Item:
    entry: Entry
    serious: int
    """Its errors and warnings."""
    below: int
    children: list["Item"] = field(default_factory=list)
    """Empty where there are too many to unfold in place."""


class Listing(NamedTuple):
    title: str
    total: int
    items: list[Item]
    """Those of one page."""
    pages: list[str]
    current: int = 0


class Lists:
    def __init__(self, site: Site, directory: Directory, findings: RecordFindings, is_every_record: bool) -> None:
        self._site = site
        self._directory = directory
        self._findings = findings
        self._is_every_record = is_every_record

    def write_index(self) -> None:
        lists = [
            self._listing(title, condition, parameters, f"{INDEX}#list-{number}", f"list-{number}", _UNFOLDED)
            for number, (title, condition, parameters) in enumerate(self._groups(), 1)
        ]
        self._site.write(INDEX, "records.html", lists=lists, is_every_record=self._is_every_record)

    def children(self, entry: Entry) -> Listing | None:
        if entry.fate != "written" or not (total := self._directory.count(_CHILDREN, [entry.id])):
            return None
        if self._is_every_record:
            first_page = f"{entry.page}#children"
            return self._listing(
                entry.name or entry.id, _CHILDREN, [entry.id], first_page, f"{entry.number:06}.list", 0
            )
        shown = islice(self._directory.where(_CHILDREN, [entry.id]), _CHILDREN_IN_A_SAMPLE)
        return Listing("", total, list(map(self._item, shown)), [])

    def _groups(self) -> Iterator[tuple[str, str, Sequence[object]]]:
        say = self._site.say
        query = "SELECT kind FROM entry WHERE has_page AND fate = 'written' GROUP BY kind ORDER BY min(number)"
        present = [kind for (kind,) in self._directory.index.execute(query)]
        if self._is_every_record and kinds.DESCRIPTIONS.intersection(present):
            yield say("tree"), _TOPS, ()
            present = [kind for kind in present if kind not in kinds.DESCRIPTIONS]
        order = {kind: position for position, kind in enumerate(kinds.NAMES)}
        for kind in sorted(present, key=lambda kind: order.get(kind, len(order))):
            yield (
                self._site.type_name(kinds.NAMES.get(kind, kind)),
                "has_page AND fate = 'written' AND kind = ?",
                [kind],
            )
        for fate in ("rejected", "repeated"):
            if self._directory.count("has_page AND fate = ?", [fate]):
                yield say(fate), "has_page AND fate = ?", [fate]

    def _listing(
        self, title: str, condition: str, parameters: Sequence[object], first_page: str, stem: str, room: int
    ) -> Listing:
        """Gives the first page, to be shown within another, and writes the rest."""
        total = self._directory.count(condition, parameters)
        pages = [first_page, *(f"{stem}-{number}.html" for number in range(2, -(-total // _PER_PAGE) + 1))]
        entries = self._directory.where(condition, parameters)

        def page(number: int) -> Listing:
            items = list(map(self._item, islice(entries, _PER_PAGE)))
            self._unfold(items, room if self._is_every_record else 0)
            return Listing(title, total, items, pages, number)

        first = page(0)
        for number in range(1, len(pages)):
            self._site.write(pages[number], "list.html", listing=page(number))
        return first

    def _item(self, entry: Entry) -> Item:
        below = self._directory.count(_CHILDREN, [entry.id]) if entry.fate == "written" else 0
        return Item(entry, self._findings.serious(entry), below)

    def _unfold(self, items: list[Item], room: int) -> None:
        """Level by level, while there is room. The templates nest a call for each level, so the depth is bounded."""
        waiting = deque((item, 1) for item in items)
        while waiting:
            item, depth = waiting.popleft()
            if 0 < item.below <= min(room, _PER_PAGE) and depth < _DEEPEST:
                room -= item.below
                item.children = list(map(self._item, self._directory.where(_CHILDREN, [item.entry.id])))
                waiting += ((child, depth + 1) for child in item.children)
