"""The tables of mappings/, which turn a legacy term into the SIA's, and the operator's changes to them."""

import difflib
import re
import unicodedata
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from pathlib import Path

from converter import resources, spreadsheet
from converter.errors import ConversionError

COLUMNS = ("legacy", "sia")
MERGES = "agent-merges"
MERGE_COLUMNS = ("creator", "custodian")

# In every other table, the built-in `sia` column is the closed list.
OPEN_TABLES = frozenset({"country", "field-label", "language"})
# These answer yes or no about a word. They have no identity rows, which would make "sì" a placeholder.
WORD_LISTS = frozenset(
    path.stem
    for path in resources.MAPPINGS.glob("*.csv")
    if path.stem not in ("yes-no", MERGES)
    and all(sia in ("Sì", "No") for _, (_, sia) in spreadsheet.read(path, COLUMNS))
)

# Earlier releases wrote these among the tables, so an operator's folder may have them.
_RETIRED = frozenset({"known-type"})

# XPath's "." matches neither line end.
_PREFIX = re.compile(r"^([^\n\r]*tesaur(o|us)san/|https?://[^\n\r]*[/#])")
_NOT_KEY = re.compile(r"[^a-z0-9]+")
_WORKBOOK_SUFFIXES = (".xlsx", ".xls", ".ods")


@dataclass(frozen=True)
class Vocabulary:
    tables: dict[str, dict[str, str]]
    """Table name -> key of a legacy term -> SIA term."""
    merges: tuple[tuple[str, str], ...]
    """The legacy ids of a creator and a custodian that are one agent."""

    def listed(self, word_list: str) -> set[str]:
        """The keys of the words that one of WORD_LISTS answers yes to."""
        return {word for word, answer in self.tables[word_list].items() if answer == "Sì"}

    def placeholder_test(self) -> Callable[[str], bool]:
        """Whether a text only says that there is no value. Twin of f:is-placeholder."""
        words = self.listed("placeholder")
        initials = "".join(word[:1] for word in words)
        starts = frozenset(initials + initials.upper() + '([*-_ "')
        return lambda text: text[:1] in starts and len(text) <= 30 and "/" not in text and key(text) in words


def key(term: str) -> str:
    """What is left of a term without case, accents, spacing and thesaurus prefix. Twin of f:key."""
    bare = term.lower()
    if "/" in bare:
        bare = _PREFIX.sub("", bare)
    return _NOT_KEY.sub("", unicodedata.normalize("NFD", bare))


def load(overlay: Path | None = None) -> Vocabulary:
    """The built-in tables, with the rows of the CSV files in `overlay` laid over them."""
    tables = {
        path.stem: {key(legacy): sia for _, (legacy, sia) in spreadsheet.read(path, COLUMNS)}
        for path in _built_in_files()
        if path.stem != MERGES
    }
    if overlay is None:
        return Vocabulary(tables, ())
    files = _overlay_files(overlay, [*tables, MERGES])
    merges = _read_merges(files.pop(MERGES, []))
    changes = {name: _read_changes(paths, _closed_list(name, tables)) for name, paths in files.items()}
    return Vocabulary({name: table | changes.get(name, {}) for name, table in tables.items()}, merges)


def export(folder: Path) -> None:
    """Write the built-in tables for editing. If a file there has other content, nothing is written."""
    contents = {folder / path.name: _for_editing(path) for path in _built_in_files()}
    try:
        present = [path for path in contents if path.exists() or path.is_symlink()]
        edited = [path.name for path in present if not path.is_file() or path.read_bytes() != contents[path]]
        if edited:
            raise ConversionError(
                f"{folder} already holds a different {', '.join(edited)}, so nothing was written. "
                "Move those files away, or name another folder."
            )
        folder.mkdir(parents=True, exist_ok=True)
        for path, content in contents.items():
            if path not in present:
                with path.open("xb") as file:
                    file.write(content)
    except OSError as error:
        raise ConversionError(
            f"The tables cannot be written to {folder}: {error.strerror}. Name another folder."
        ) from error


def _built_in_files() -> list[Path]:
    return sorted(resources.MAPPINGS.glob("*.csv"))


def _for_editing(path: Path) -> bytes:
    columns = MERGE_COLUMNS if path.stem == MERGES else COLUMNS
    return spreadsheet.encode([columns, *(cells for _, cells in spreadsheet.read(path, columns))])


def _closed_list(name: str, tables: dict[str, dict[str, str]]) -> dict[str, str] | None:
    if name in OPEN_TABLES:
        return None
    return {key(term): term for term in tables["yes-no" if name in WORD_LISTS else name].values()}


def _overlay_files(folder: Path, names: list[str]) -> dict[str, list[Path]]:
    try:
        # Spreadsheets and macOS leave lock and resource files beside the real ones.
        paths = sorted(path for path in folder.iterdir() if not path.name.startswith((".", "~$")))
    except OSError as error:
        raise ConversionError(
            f"The mappings folder {folder} cannot be read: {error.strerror}. "
            "Name a folder of CSV tables; `icar-convert mappings DIR` writes one."
        ) from error
    files: dict[str, list[Path]] = {}
    for path in paths:
        if path.suffix.lower() == ".csv" and _table_name(path) not in _RETIRED:
            name = _table_name(path)
            if name not in names:
                raise ConversionError(
                    f'{path}: there is no table "{name}". Rename the file or move it away. '
                    + _choices(name, names, "The tables are")
                )
            files.setdefault(name, []).append(path)
    for path in paths:
        if path.suffix.lower() in _WORKBOOK_SUFFIXES and _table_name(path) in names:
            _require_csv_copy(path, files.get(_table_name(path), []))
    return files


def _table_name(path: Path) -> str:
    return path.name.partition(".")[0].lower()


def _require_csv_copy(workbook: Path, copies: list[Path]) -> None:
    """Work saved only in the spreadsheet's own format would be ignored without a word."""
    columns = MERGE_COLUMNS if _table_name(workbook) == MERGES else COLUMNS
    if not any(all(cells) for path in copies for _, cells in spreadsheet.read(path, columns)):
        raise ConversionError(
            f"{workbook}: only CSV files are read, and none has a filled row for this table. "
            'Save the workbook as "CSV UTF-8", or move it away.'
        )


def _read_changes(paths: list[Path], closed_list: dict[str, str] | None) -> dict[str, str]:
    changes: dict[str, str] = {}
    places: dict[str, str] = {}
    for path in paths:
        for number, (legacy, given) in spreadsheet.read(path, COLUMNS):
            if not given:
                continue
            place = f"{path}, row {number}"
            term = _sia_term(given, closed_list, place)
            legacy_key = key(legacy)
            # The empty key would match every text in another alphabet.
            if not legacy_key:
                raise ConversionError(
                    f'{place}: the legacy term "{legacy}" has no Latin letter or digit to match by. '
                    "Complete the term, or delete the row."
                )
            if changes.setdefault(legacy_key, term) != term:
                raise ConversionError(
                    f'{place}: "{legacy}" becomes "{term}" here, but "{changes[legacy_key]}" in '
                    f"{places[legacy_key]}. Case, accents, spaces and punctuation do not tell terms apart: "
                    "keep one of the two rows."
                )
            places.setdefault(legacy_key, place)
    return changes


def _sia_term(given: str, closed_list: dict[str, str] | None, place: str) -> str:
    if closed_list is None:
        term = " ".join(given.split())
        if not term.isprintable():
            raise ConversionError(f"{place}: {term!r} holds an invisible character. Type the term again.")
        return term
    if key(given) not in closed_list:
        raise ConversionError(
            f'{place}: "{given}" is not in this table\'s closed list. Correct it, or leave the cell blank. '
            + _choices(given, closed_list.values(), "The allowed terms are")
        )
    return closed_list[key(given)]


def _choices(given: str, allowed: Iterable[str], introduction: str) -> str:
    by_key = {key(term): term for term in allowed}
    nearest = difflib.get_close_matches(key(given), by_key, n=1, cutoff=0.7)
    suggestion = f'Did you mean "{by_key[nearest[0]]}"? ' if nearest else ""
    return f"{suggestion}{introduction}: {'; '.join(by_key[each] for each in sorted(by_key))}"


def _read_merges(paths: list[Path]) -> tuple[tuple[str, str], ...]:
    pairs = []
    for path in paths:
        for number, (creator, custodian) in spreadsheet.read(path, MERGE_COLUMNS):
            if not (creator and custodian):
                raise ConversionError(
                    f"{path}, row {number}: a merge needs the legacy ids of both a creator and a custodian. "
                    "Complete the row, or delete it."
                )
            pairs.append((creator, custodian))
    return tuple(dict.fromkeys(pairs))
