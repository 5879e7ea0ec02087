"""What the operator has asked for."""

import os
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from converter.errors import ConversionError
from converter.pipeline.progress import Progress, silent
from converter.wording import LANGUAGES, say
from converter.xmltools import is_xml_text

PathLike = str | os.PathLike[str]

EXPORTERS = ("auto", "archimista", "metafad", "none")
STATUSES = ("bozza", "pubblicata")
INDEX_TERMS = ("records", "text")


@dataclass(frozen=True, kw_only=True)
class Options:
    inputs: Sequence[PathLike]
    progress: Progress = silent
    mappings: PathLike | None = None
    schema: Path | None = None
    system: str | None = None
    jobs: int | None = None
    language: str = "en"
    split_size: int | None = None
    exporter: str = "auto"
    default_status: str = "bozza"
    index_terms: str = "records"
    previous: Sequence[PathLike] = ()
    keep_going: bool = False
    review: Sequence[str] = ()

    def __post_init__(self) -> None:
        for option, value, choices in (
            ("--lang", self.language, LANGUAGES),
            ("--exporter", self.exporter, EXPORTERS),
            ("--default-status", self.default_status, STATUSES),
            ("--index-terms", self.index_terms, INDEX_TERMS),
        ):
            if value not in choices:
                raise ConversionError(say("bad-choice", option=option, choices=", ".join(choices)))
        if not self.inputs:
            raise ConversionError(say("no-input"))
        if self.system is not None and not (self.system.strip() == self.system != "" and is_xml_text(self.system)):
            raise ConversionError(say("bad-system", system=repr(self.system)))
        if self.jobs is not None and self.jobs < 1:
            raise ConversionError(say("bad-jobs"))
        if self.split_size is not None and self.split_size < 1:
            raise ConversionError(say("bad-split-size"))
