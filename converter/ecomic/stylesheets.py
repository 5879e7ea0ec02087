"""Runs the two stylesheets of xslt/eco-mic/."""

import json
from collections.abc import Iterable
from pathlib import Path

from converter import resources, vocabulary
from converter.ecomic import terms
from converter.pipeline import saxon
from converter.xmltools import with_numeric_references


class Unmappable(Exception):
    """Saxon refuses this description's sources, as it does those nested too deep."""


class Stylesheet:
    def __init__(self, name: str, versions: dict[str, str], scratch: Path) -> None:
        self._source, self._result = scratch / "source.xml", scratch / "result.xml"
        tables = vocabulary.load().tables | {table: terms.table(table) for table in terms.TABLES}
        tables["file-use"] = tables["file-use"] | {vocabulary.key(word): use for word, use in versions.items()}
        self._processor = saxon.processor()
        self._executable = self._processor.new_xslt30_processor().compile_stylesheet(
            stylesheet_file=(resources.XSLT / "eco-mic" / name).as_uri()
        )
        wanted = {table: tables[table] for table in (*terms.TABLES, "placeholder")}
        self._executable.set_parameter("vocabulary", self._processor.parse_json(json_text=json.dumps(wanted)))

    def __call__(self, parts: Iterable[str]) -> Path:
        """The result stands until the next call. Through files, a large document is never held as text."""
        with self._source.open("w", encoding="utf-8") as source:
            source.writelines(map(with_numeric_references, parts))
        try:
            with saxon.without_traces():
                self._executable.transform_to_file(source_file=self._source.as_uri(), output_file=self._result.as_uri())
        except saxon.error_class() as error:
            message = " ".join(str(error).split())
            # A full disk is no fault of this description.
            raise (OSError(message) if self._result.name in message else Unmappable(message[:300])) from error
        return self._result
