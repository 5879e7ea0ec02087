"""Runs the two stylesheets of xslt/eco-mic/."""

import json

from converter import resources, vocabulary
from converter.ecomic import terms
from converter.pipeline import saxon
from converter.xmltools import with_numeric_references


class Unmappable(Exception):
    """Saxon refuses this description's sources, as it does those nested too deep."""


class Stylesheet:
    def __init__(self, name: str, versions: dict[str, str]) -> None:
        tables = vocabulary.load().tables | {table: terms.table(table) for table in terms.TABLES}
        tables["file-use"] = tables["file-use"] | {vocabulary.key(word): use for word, use in versions.items()}
        self._processor = saxon.processor()
        self._executable = self._processor.new_xslt30_processor().compile_stylesheet(
            stylesheet_file=(resources.XSLT / "eco-mic" / name).as_uri()
        )
        wanted = {table: tables[table] for table in (*terms.TABLES, "placeholder")}
        self._executable.set_parameter("vocabulary", self._processor.parse_json(json_text=json.dumps(wanted)))

    def __call__(self, xml: str) -> str:
        try:
            document = self._processor.parse_xml(xml_text=with_numeric_references(xml), encoding="utf-8")
            return str(self._executable.transform_to_string(xdm_node=document))
        except saxon.error_class() as error:
            raise Unmappable(" ".join(str(error).split())[:300]) from error
