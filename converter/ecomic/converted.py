"""Reads what the packages need from a conversion's output: its descriptions, and their custodians."""

import json
import re
import sqlite3
from pathlib import Path

from lxml import etree

from converter import rows, vocabulary
from converter.ecomic.settings import ISIL
from converter.errors import ConversionError
from converter.output.destination import Destination
from converter.wording import say
from converter.xmltools import local_name, text_of

_NAMESPACES = {"e": "http://ead3.archivists.org/schema/", "a": "https://archivists.org/ns/eac/v2"}
_PART = re.compile(r"-\d{3,}$")


def _path(expression: str) -> etree.XPath:
    return etree.XPath(expression, namespaces=_NAMESPACES, smart_strings=False)


_UNITID = _path("e:did/e:unitid[@identifier][1]")
_TITLE = _path("normalize-space(e:did/e:unittitle)")
_PARENT = _path(
    "normalize-space(e:relations/*/*[@localtype='ComplArchSovraordinato' or @localtype='LivelloSuperiore'])"
)
# A unit has no such role, and says it in the link's note.
_CUSTODIANS = _path(
    "e:relations/*[*/@localtype='Soggetto conservatore' or .//e:p[starts-with(., 'Soggetto conservatore')]]"
    "/e:relationentry"
)
_IS_HIDDEN = _path(
    "boolean(e:accessrestrict//e:accessrestrict[@localtype='VisibilitaFE'][normalize-space() != 'Completa']"
    " | ancestor-or-self::*[@audience='internal'])"
)
_AGENT_ID = _path("normalize-space(a:control/a:recordId)")
_AGENT_NAME = _path("normalize-space(self::*[not(@audience='internal')]//a:nameEntry/a:part)")
_AGENT_CODES = _path("a:control/a:otherRecordId")


def locate(converted: Path, report: Path | None) -> tuple[list[Path], Path]:
    """The files of the output and its report. A split output is named as it was to `convert`, or by any part."""
    whole = converted.with_stem(_PART.sub("", converted.stem) or converted.stem) if converted.name else converted
    if converted.is_dir():
        raise ConversionError(say("eco-no-output", path=converted))
    if report is None:
        reports = [Destination(each, False).default_report for each in (converted, whole)]
        report = next((each for each in reports if each.is_dir()), reports[0])
    try:
        names = [Path(name).name for name in json.loads((report / "summary.json").read_bytes())["outputs"]]
    except (OSError, ValueError, KeyError, TypeError) as error:
        if not converted.exists() and not report.exists():
            raise ConversionError(say("eco-no-output", path=converted)) from error
        raise ConversionError(say("eco-no-report", path=report)) from error
    is_split = bool(names) and (converted.name in names or Destination(converted, True).is_part_name(names[0]))
    files = [converted.with_name(name) for name in names] if is_split else [converted]
    for file in files:
        if not file.is_file():
            raise ConversionError(say("eco-no-output", path=file))
    return files, report


def read(file: Path, store: sqlite3.Connection) -> None:
    action, cascades, has_records = "", False, False
    try:
        with file.open("rb") as stream:
            for _, element in etree.iterparse(
                stream,
                tag=[f"{{*}}{name}" for name in ("recordHeader", "c", "archdesc", "eac", "record")],
                resolve_entities=False,
                huge_tree=True,
                remove_comments=True,
            ):
                name = local_name(element)
                if name == "recordHeader":
                    action, cascades = element.get("action", ""), element.get("cascade") in ("true", "1")
                    has_records = True
                elif name == "eac":
                    _add_agent(element, store)
                elif name != "record":
                    _add_description(element, action == "delete", cascades, store)
                element.clear()
                parent, previous = element.getparent(), element.getprevious()
                if parent is not None and previous is not None and previous.tag == element.tag:
                    parent.remove(previous)
    except (OSError, etree.XMLSyntaxError) as error:
        raise ConversionError(say("eco-bad-output", path=file, cause=error)) from error
    if not has_records:
        raise ConversionError(say("eco-no-output", path=file))


def _add_description(unit: etree._Element, is_deleted: bool, cascades: bool, store: sqlite3.Connection) -> None:
    for unitid in _UNITID(unit):
        store.execute(
            "INSERT OR REPLACE INTO description VALUES (:id, :identifier, :title, :parent, :custodians, :is_hidden, "
            ":is_deleted, :cascades)",
            {
                "id": text_of(unitid),
                "identifier": unitid.get("identifier"),
                "title": _TITLE(unit),
                "parent": _PARENT(unit),
                "custodians": rows.listed(map(text_of, _CUSTODIANS(unit))),
                "is_hidden": _IS_HIDDEN(unit),
                "is_deleted": is_deleted,
                "cascades": is_deleted and cascades,
            },
        )


def _add_agent(agent: etree._Element, store: sqlite3.Connection) -> None:
    codes = [text_of(code) for code in _AGENT_CODES(agent) if "isil" in vocabulary.key(code.get("localType", ""))]
    isil = next(filter(ISIL.fullmatch, codes), "")
    store.execute("INSERT OR REPLACE INTO agent VALUES (?, ?, ?)", (_AGENT_ID(agent), _AGENT_NAME(agent), isil))
