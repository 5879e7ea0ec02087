"""Which description each METS belongs to: the one whose dao cites it, or else the one that it names."""

import json
import posixpath
import re
import sqlite3

from converter import kinds
from converter.ecomic import mets
from converter.ecomic.lists import Lists
from converter.ecomic.media import READ_ERRORS, Media, is_url, url_path

# Archimista pads a unit's number with zeros in ICAR-IMPORT 1, but not in METS-SAN.
_PADDED = re.compile(r"\b(CA|UA|UD)-0+(?=\d+$)")


def key(name: str) -> str:
    """metaFAD writes an id with spaces in some places, and with underscores in others."""
    return _PADDED.sub(r"\1-", "_".join(name.split()))


def cites_mets(dao: dict[str, str]) -> bool:
    return bool(re.search(r"\bmets\b", f"{dao['type']} {dao['media_type']}", re.IGNORECASE))


def add_mets(
    store: sqlite3.Connection, record: mets.Mets, *, name: str, header: str, file: str, digest: str, base: str = ""
) -> int | None:
    number = store.execute(
        "INSERT INTO mets (name, header, file, digest, xml, base, is_internal, is_deleted, record) "
        "VALUES (?, ?, ?, ?, ?, ?, ?, 0, ?)",
        (name, header, file, digest, record.xml, base, record.is_internal, _named_description(store, record, header)),
    ).lastrowid
    # A METS outside an envelope is cited by the name of its file.
    for cited_as in [header] if header else _endings(file):
        store.execute("INSERT INTO mets_name VALUES (?, ?, ?)", (key(cited_as), number, file))
    return number


def _named_description(store: sqlite3.Connection, record: mets.Mets, header: str) -> str | None:
    """None unless the surest ids that name any description all name the same one. The last resorts may be counters."""
    resorts = [name for name in (*record.section_ids, header) if not name.isdigit()]
    for names in record.names if any(record.names) else [resorts]:
        found = {each for name in names for each in _descriptions(store, name, record.systems)}
        if found:
            return (found.pop() or None) if len(found) == 1 else None
    return None


def _descriptions(store: sqlite3.Connection, name: str, systems: list[str]) -> set[str]:
    """A rejected description is there too, with an empty id: the METS may be its own."""
    system, _, bare = name.partition(":")
    for wanted, qualifier in ((name, ""), (bare, system.lower())):
        # A bare number is the id of one record of each kind, and a METS describes a unit.
        allowed = kinds.UNITS if wanted.isdigit() else kinds.DESCRIPTIONS
        rows = store.execute("SELECT system, kind, record FROM id WHERE key = ?", (key(wanted),))
        found = [row for row in rows if row["kind"] in allowed and qualifier in ("", row["system"])]
        if found:
            of_system = [row for row in found if row["system"] in map(str.lower, systems)]
            return {row["record"] for row in of_system or found}
    return set()


def _endings(path: str) -> list[str]:
    """The name of a file with three, two, one and none of its folders: every one may be called mets.xml."""
    steps = [step for step in re.split(r"[/\\!]", path.removesuffix(".gz")) if step not in ("", ".", "..")]
    return ["/".join(steps[-count:]) for count in range(min(len(steps), 4), 0, -1)]


def link(store: sqlite3.Connection, media: Media, lists: Lists) -> None:
    """Fills the table of citations. A METS that no dao cites is left with the description that it names."""
    query = "SELECT dao.rowid AS row, record, href, cells, file FROM dao LEFT JOIN dao_file USING (record, href)"
    # First within each input file, since metaFAD numbers its records from 1 in every file.
    for dao in store.execute(query):
        _cite(store, dao, _by_name(store, dao, is_near=True))
    store.execute("UPDATE mets SET is_cited = 1 WHERE number IN (SELECT mets FROM citation)")
    for dao in store.execute(query):
        if not store.execute("SELECT 1 FROM citation WHERE dao = ?", (dao["row"],)).fetchone():
            found = _by_name(store, dao, is_near=False)
            if not found and cites_mets(json.loads(dao["cells"])):
                found = _naming(store, dao["record"]) or _in_media(store, dao, media)
            _cite(store, dao, found)
    store.execute("UPDATE mets SET is_cited = 1 WHERE number IN (SELECT mets FROM citation)")
    for row in store.execute("SELECT name, is_deleted FROM mets WHERE record IS NULL AND NOT is_cited"):
        lists.leave_out("", row["name"], "deleted" if row["is_deleted"] else "no-description")


def _cite(store: sqlite3.Connection, dao: sqlite3.Row, numbers: list[int]) -> None:
    store.executemany("INSERT INTO citation VALUES (?, ?)", [(dao["row"], number) for number in numbers])


def _by_name(store: sqlite3.Connection, dao: sqlite3.Row, is_near: bool) -> list[int]:
    href = dao["href"]
    names = [href]
    if (path := url_path(href) if is_url(href) else href).lower().endswith(".xml"):
        beside = posixpath.dirname((dao["file"] or "").replace("\\", "/"))
        endings = _endings(path if is_url(href) else f"{beside}/{path}")
        names = [*endings[:-1], href, endings[-1], endings[-1][:-4]]
    query = "SELECT number, digest, record, is_cited FROM mets_name n JOIN mets ON number = n.mets WHERE key = ?"
    for wanted in names:
        if is_near:
            found = store.execute(f"{query} AND n.file = ?", (key(wanted), dao["file"])).fetchall()
        else:
            found = store.execute(f"{query} AND NOT is_cited", (key(wanted),)).fetchall()
        is_one = len({row["digest"] for row in found}) == 1
        if own := [row["number"] for row in found if row["record"] == dao["record"]]:
            return own
        # In its own file a dao means the last action on that id. From another, not a METS that names something else.
        if found and (is_near or (is_one and found[0]["record"] is None)):
            return [row["number"] for row in found if is_one or row["record"] is None]
    return []


def _in_media(store: sqlite3.Connection, dao: sqlite3.Row, media: Media) -> list[int]:
    for file in media.find(dao["href"]):
        try:
            with media.open(file) as stream:
                record = mets.read(stream, store)
        except (*READ_ERRORS, mets.NotMets):
            continue
        number = add_mets(
            store, record, name=file.path, header="", file="", digest=file.path, base=posixpath.dirname(file.path)
        )
        return [number] if number else []
    return []


def _naming(store: sqlite3.Connection, record: str) -> list[int]:
    query = "SELECT number FROM mets WHERE record = ? AND NOT is_cited AND file != ''"
    return [row["number"] for row in store.execute(query, (record,))]
