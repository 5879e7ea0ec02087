"""The tables of mappings/, which turn a legacy term into the SIA's."""

import difflib
import re
import unicodedata
from collections.abc import Iterable
from functools import cache
from pathlib import Path

from converter import resources, spreadsheet
from converter.errors import ConversionError
from converter.library_messages import cause_of
from converter.wording import say

COLUMNS = ("legacy", "sia")
MERGES = "agent-merges"
MERGE_COLUMNS = ("creator", "custodian")
MERGE_ANSWER = "merge"

# In every other table, the built-in `sia` column is the closed list.
OPEN_TABLES = frozenset({"country", "field-label", "language"})

# XPath's "." matches neither line end.
_PREFIX = re.compile(r"^([^\n\r]*tesaur(o|us)san/|https?://[^\n\r]*[/#])")
_NOT_KEY = re.compile(r"[^a-z0-9]+")


def key(term: str) -> str:
    """What is left of a term without case, accents, spacing and thesaurus prefix. Twin of f:key."""
    bare = term.lower()
    if "/" in bare:
        bare = _PREFIX.sub("", bare)
    return _NOT_KEY.sub("", unicodedata.normalize("NFD", bare))


def _files() -> list[Path]:
    return sorted(resources.MAPPINGS.glob("*.csv"))


@cache
def tables() -> dict[str, dict[str, str]]:
    return {
        path.stem: {key(legacy): sia for _, (legacy, sia) in spreadsheet.read(path, COLUMNS)}
        for path in _files()
        if path.stem != MERGES
    }


# These answer yes or no about a word. They have no identity rows, which would make "sì" a placeholder.
WORD_LISTS = frozenset(name for name, table in tables().items() if set(table.values()) <= {"Sì", "No"}) - {"yes-no"}


def closed_list(name: str) -> dict[str, str]:
    """The terms that a table may give, by key. Empty if it may give any."""
    if name in OPEN_TABLES:
        return {}
    return {key(term): term for term in tables()["yes-no" if name in WORD_LISTS or name == MERGES else name].values()}


def choices(given: str, allowed: Iterable[str], introduction: str) -> str:
    """For a message. `introduction` is the key of the words before the list."""
    by_key = {key(term): term for term in allowed}
    nearest = [say("did-you-mean", term=by_key[each]) for each in difflib.get_close_matches(key(given), by_key, 1, 0.7)]
    return " ".join([*nearest, say(introduction, list="; ".join(by_key[each] for each in sorted(by_key)))])


def export(folder: Path) -> None:
    """Write the built-in tables for editing. If a file there has other content, nothing is written."""
    contents = {folder / path.name: _for_editing(path) for path in _files()}
    try:
        present = [path for path in contents if path.exists() or path.is_symlink()]
        edited = [path.name for path in present if not path.is_file() or path.read_bytes() != contents[path]]
        if edited:
            raise ConversionError(say("tables-differ", folder=folder, names=", ".join(edited)))
        folder.mkdir(parents=True, exist_ok=True)
        for path, content in contents.items():
            if path not in present:
                with path.open("xb") as file:
                    file.write(content)
    except OSError as error:
        raise ConversionError(say("tables-unwritable", folder=folder, cause=cause_of(error))) from error


def _for_editing(path: Path) -> bytes:
    columns = columns_of(path.stem)
    return spreadsheet.encode([columns, *(cells for _, cells in spreadsheet.read(path, columns))])


def columns_of(table: str) -> tuple[str, str]:
    return MERGE_COLUMNS if table == MERGES else COLUMNS
