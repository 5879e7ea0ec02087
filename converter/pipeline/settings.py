"""What a worker must know of the run."""

from dataclasses import dataclass
from pathlib import Path

from converter.reads import Reads
from converter.vocabulary import Vocabulary


@dataclass(frozen=True, kw_only=True)
class Settings:
    vocabulary: Vocabulary
    index: Path
    schema: Path | None
    language: str
    now: str
    """The time of the run, as an xs:dateTime."""
    default_status: str
    index_terms: str

    @property
    def parameters(self) -> dict[str, object]:
        """For the stylesheets, each of which declares those that it reads."""
        return {
            "vocabulary": self.vocabulary.tables,
            "types": sorted(Reads(self.vocabulary).types),
            "options": {"default-status": self.default_status, "index-terms": self.index_terms},
        }
