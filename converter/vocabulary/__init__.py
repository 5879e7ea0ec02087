"""The tables of terms, with the operator's decisions laid over them."""

from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path

from converter.vocabulary import built_in, decisions, overlay
from converter.vocabulary.built_in import COLUMNS, MERGE_COLUMNS, MERGES, OPEN_TABLES, WORD_LISTS, export, key

__all__ = ["COLUMNS", "MERGES", "MERGE_COLUMNS", "OPEN_TABLES", "WORD_LISTS", "Vocabulary", "export", "key", "load"]


@dataclass(frozen=True)
class Vocabulary:
    tables: dict[str, dict[str, str]]
    """Table name -> key of a legacy term -> SIA term."""
    merges: tuple[tuple[str, str], ...]
    """The legacy ids of a creator and a custodian that are one agent."""
    distinct: tuple[tuple[str, str], ...] = ()
    """Those of a creator and a custodian that the operator says are two."""
    decided: dict[str, list[tuple[str, str]]] = field(default_factory=dict, compare=False)
    """By table, the operator's own rows, with the legacy term as it was typed."""
    workbooks: tuple[Path, ...] = field(default=(), compare=False)
    """Those that were read."""

    def listed(self, word_list: str) -> set[str]:
        """The keys of the words that one of WORD_LISTS answers yes to."""
        return {word for word, answer in self.tables[word_list].items() if answer == "Sì"}

    def placeholder_test(self) -> Callable[[str], bool]:
        """Whether a text only says that there is no value. Twin of f:is-placeholder."""
        words = self.listed("placeholder")
        initials = "".join(word[:1] for word in words)
        starts = frozenset(initials + initials.upper() + '([*-_ "')
        return lambda text: text[:1] in starts and len(text) <= 30 and "/" not in text and key(text) in words


def load(mappings: Path | None = None) -> Vocabulary:
    """`mappings` is the operator's workbook, CSV file, or folder of either."""
    found = overlay.Overlay() if mappings is None else overlay.read(mappings)
    answers = decisions.merges(found.sheets.pop(MERGES, []))
    decided = {name: decisions.terms(name, sheets) for name, sheets in found.sheets.items()}
    return Vocabulary(
        tables={
            name: table | {key(legacy): term for legacy, term in decided.get(name, ())}
            for name, table in built_in.tables().items()
        },
        merges=tuple(pair for pair, is_one in answers.items() if is_one),
        distinct=tuple(pair for pair, is_one in answers.items() if not is_one),
        decided=decided,
        workbooks=tuple(found.workbooks),
    )
