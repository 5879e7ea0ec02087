"""Plans the package of each description, before any file is read whole."""

import sqlite3
from collections.abc import Iterator
from itertools import count
from pathlib import Path

from lxml import etree

from converter.ecomic import sources
from converter.ecomic.choice import Choice
from converter.ecomic.custodians import Custodian, Custodians, lineage
from converter.ecomic.lists import Lists
from converter.ecomic.media import Media
from converter.ecomic.plan import Plan
from converter.ecomic.settings import Settings
from converter.ecomic.stylesheets import Stylesheet, Unmappable

_RECORDS = """
SELECT record FROM (SELECT record, 0 AS kind, rowid AS place FROM dao
                    UNION ALL SELECT record, 1, number FROM mets WHERE record IS NOT NULL AND NOT is_cited)
GROUP BY record ORDER BY min(kind), min(place)
"""


class Planner:
    def __init__(
        self,
        store: sqlite3.Connection,
        settings: Settings,
        media: Media,
        lists: Lists,
        include_hidden: bool,
        scratch: Path,
    ) -> None:
        self._store = store
        self._settings = settings
        self._media = media
        self._lists = lists
        self._include_hidden = include_hidden
        self._custodians = Custodians(store, settings, lists)
        self._gather = Stylesheet("gather.xsl", settings.versions, scratch)

    def count(self) -> int:
        return int(self._store.execute(f"SELECT count(*) FROM ({_RECORDS})").fetchone()[0])

    def plan_all(self) -> Iterator[int]:
        """Fills the table of plans. For each description, yields the bytes that its package has to read."""
        for row in self._store.execute(_RECORDS):
            try:
                yield self._plan(row["record"])
            except Unmappable as error:
                self._lists.leave_out(row["record"], str(error), "unmappable")
        self._custodians.warn_of_unused_tables()

    def _plan(self, record: str) -> int:
        gathered = sources.gather(self._store, record, self._include_hidden, self._lists)
        plan = Plan.read(self._store, record, self._gather(gathered.xml))
        choice = Choice(plan, self._media, self._lists)
        ancestry = list(lineage(self._store, record))
        obstacle = self._obstacle(ancestry)
        custodian = None if obstacle else self._custodians.of(ancestry)
        if custodian is None:
            obstacle = obstacle or "several-custodians"
            choice.withhold(obstacle)
            for href, _ in gathered.absent_mets:
                self._lists.leave_out(record, href, obstacle)
            return 0

        cited = {key for owner in plan.each("object") for key in _cited_sections(owner)}
        had_files = plan.has("object")
        choice.make()
        for href, is_internal in gathered.absent_mets:
            if is_internal:
                self._lists.leave_out(record, href, "internal")
                choice.has_internal = True
            else:
                self._lists.missing(record, href, "no-mets")
                choice.is_complete = False
        if not choice.is_complete:
            self._lists.incomplete()
            if not choice.has_internal:
                self._store.execute("INSERT INTO waiting VALUES (?)", (record,))
            return 0
        if not plan.has("object"):
            if gathered.has_mets and not had_files:
                self._lists.warn(record, "", "no-files")
            return 0

        size = _number(plan, cited)
        self._describe(plan, ancestry[0], custodian, choice.page)
        plan.approve()
        return size

    def _obstacle(self, ancestry: list[sqlite3.Row]) -> str:
        if not ancestry:
            return "no-description"
        if ancestry[0]["is_deleted"] or any(each["cascades"] for each in ancestry):
            return "deleted"
        return "hidden" if ancestry[0]["is_hidden"] and not self._include_hidden else ""

    def _describe(self, plan: Plan, description: sqlite3.Row, custodian: Custodian, page: str) -> None:
        record, identifier = description["id"], description["identifier"]
        query = "SELECT 1 FROM description WHERE identifier = ? AND id != ?"
        distinction = record if self._store.execute(query, (identifier, record)).fetchone() else ""
        terms = custodian.terms
        plan.attributes["resource"] = "_".join(filter(None, (terms.values["custodian_id"], identifier, distinction)))
        about = etree.Element(
            "description",
            identifier=identifier,
            distinction=distinction,
            title=description["title"],
            custodian=custodian.name,
            page=page,
        )
        settings = etree.Element("settings", terms.values)
        for context in terms.contexts:
            etree.SubElement(settings, "context", context)
        own = (terms.values["rights_holder"], terms.values["rights_holder_id"])
        for name, holder_id in (own, *self._settings.holder_ids.items()):
            etree.SubElement(settings, "holder", name=name, id=holder_id)
        # First, where the stylesheet finds them without passing every object.
        plan.add(about, is_late=False)
        plan.add(settings, is_late=False)


def _cited_sections(owner: etree._Element) -> Iterator[str]:
    return (key for file in owner for key in file.get("sections", "").split())


def _number(plan: Plan, once_cited: set[str]) -> int:
    """Returns the bytes of its files. What was said only of files that stay out stays out with them."""
    size, files, sections = 0, count(1), count(1)
    for serial, owner in enumerate(plan.edit("object"), start=1):
        owner.set("serial", str(serial))
        once_cited.difference_update(_cited_sections(owner))
        for file in owner:
            file.set("serial", str(next(files)))
            size += int(file.get("size", 0))
    for section in plan.edit("section"):
        if section.get("key") in once_cited:
            section.clear()
        else:
            section.set("serial", str(next(sections)))
    return size
