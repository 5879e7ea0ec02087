"""Reads the files of a planned package, writes its METS, and puts it in place."""

import hashlib
import re
import sqlite3
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack
from itertools import chain, takewhile
from pathlib import Path

from lxml import etree

from converter.ecomic.folder import Folder, InTheWay
from converter.ecomic.lists import Lists
from converter.ecomic.media import READ_ERRORS, Found, Media
from converter.ecomic.plan import Plan
from converter.ecomic.stylesheets import Stylesheet, Unmappable
from converter.output.destination import flush_to_disk
from converter.xmltools import parse_own

_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n'
_ASIDE = re.compile(r"<\?aside (\d+)\?>")
_CUT = "<?cut?>"
_BLOCK_BYTES = 2**20


class _Unreadable(Exception):
    pass


class Writer:
    def __init__(
        self,
        store: sqlite3.Connection,
        media: Media,
        folder: Folder,
        lists: Lists,
        copies: bool,
        now: str,
        scratch: Path,
    ) -> None:
        self._store = store
        self._media = media
        self._folder = folder
        self._lists = lists
        self._copies = copies
        self._now = now
        self._package = Stylesheet("package.xsl", {}, scratch)

    def write_all(self, advance: Callable[[int], None]) -> None:
        for plan in Plan.approved(self._store):
            record = plan.record
            try:
                self._write(plan, advance)
            except (InTheWay, Unmappable) as error:
                self._lists.leave_out(record, str(error), "in-the-way" if isinstance(error, InTheWay) else "unmappable")
                self._folder.remove(record)

    def _write(self, plan: Plan, advance: Callable[[int], None]) -> None:
        record = plan.record
        name = self._folder.name_for(record)
        draft = self._folder.new_draft()
        contents: dict[str, str] = {}
        is_complete, count, size = True, 0, 0
        for file in (file for owner in plan.edit("object") for file in owner.iterfind("file[@path]")):
            path = file.get("path", "")
            is_copied = self._copies and file.get("location", "").startswith("./")
            if is_copied and (path == f"{name}.xml" or not (draft / path).is_relative_to(draft)):
                raise InTheWay(path)
            try:
                self._measure(record, file, draft / path if is_copied else None, advance)
            except _Unreadable:
                self._lists.missing(record, file.get("href", ""), "unreadable", file.get("base", ""))
                is_complete = False
            if is_copied:
                contents[path] = file.get("md5", "")
            count, size = count + 1, size + int(file.get("size", 0))
        if not is_complete:
            self._lists.incomplete()
            self._folder.remove(record)
            return

        plan.attributes["created"] = self._now
        with self._package(plan.xml()).open(encoding="utf-8", newline="\n") as lines:
            mets = takewhile(lambda line: line.strip() != _CUT, lines)
            contents[f"{name}.xml"] = self._save(mets, draft / f"{name}.xml")
            remarks = lines.read()
        self._folder.publish(record, name, draft, contents)
        for remark in chain(plan.each("remark"), parse_own(remarks.strip().encode())):
            self._lists.warn(record, remark.get("value", ""), remark.get("code", ""))
        self._lists.package(record, f"{name}/{name}.xml", plan.attributes["mode"], count, size)

    def _measure(self, record: str, file: etree._Element, copy: Path | None, advance: Callable[[int], None]) -> None:
        digest, size = hashlib.md5(usedforsecurity=False), 0
        with ExitStack() as stack:
            if copy:
                copy.parent.mkdir(parents=True, exist_ok=True)
            target = stack.enter_context(copy.open("wb")) if copy else None
            for block in self._blocks(Found(int(file.get("root", 0)), file.get("path", ""), 0)):
                digest.update(block)
                size += len(block)
                advance(len(block))
                if target:
                    target.write(block)
        if copy:
            flush_to_disk(copy)
        facts = {"size": str(size), "md5": digest.hexdigest()}
        file.attrib.update(facts)
        if any(file.get(f"stated-{name}", value).lower() != value for name, value in facts.items()):
            self._lists.warn(record, file.get("href", ""), "changed")

    def _blocks(self, found: Found) -> Iterator[bytes]:
        try:
            with self._media.open(found) as stream:
                while block := stream.read(_BLOCK_BYTES):
                    yield block
        except READ_ERRORS as error:
            raise _Unreadable from error

    def _save(self, mets: Iterable[str], path: Path) -> str:
        """Even in a draft, a file has the name of a METS only once it is whole."""
        digest = hashlib.md5(usedforsecurity=False)
        unfinished = path.parent.with_suffix(".part")
        with unfinished.open("wb") as file:
            for part in self._parts(mets):
                data = part.encode()
                digest.update(data)
                file.write(data)
        flush_to_disk(unfinished)
        unfinished.replace(path)
        return digest.hexdigest()

    def _parts(self, lines: Iterable[str]) -> Iterator[str]:
        """Puts back what was set aside."""
        yield _DECLARATION
        for line in lines:
            yield _ASIDE.sub(self._aside, line)

    def _aside(self, mark: re.Match[str]) -> str:
        return str(self._store.execute("SELECT xml FROM aside WHERE number = ?", (int(mark[1]),)).fetchone()["xml"])
