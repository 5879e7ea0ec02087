"""Runs a stylesheet on a batch of pieces, so that one piece's failure is its alone."""

import json
from collections.abc import Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from converter import resources
from converter.pipeline import saxon

CUT = "<?cut?>"
_TELLING_START = 50
# The trees of a longer transformation outlive two collections, and then pile up among what Saxon keeps for good.
_MOST_CHARACTERS = 180_000
# Neither a cache nor the garbage in Saxon's heap has a bound of its own.
_BATCHES_REMEMBERED = 48
_OPTIMISATIONS = "http://saxon.sf.net/feature/optimizationLevel"


class Failure(str):
    """Saxon's message about a piece that it could not transform."""


class Transformed(NamedTuple):
    body: str
    rows: str
    """What the stylesheet says of the piece."""


@cache
def _compiled(path: Path) -> Any:
    processor = saxon.processor()
    # Most loops here run once or never, so lifting expressions out of them costs more than it saves.
    processor.set_configuration_property(_OPTIMISATIONS, "-l")
    try:
        return processor.new_xslt30_processor().compile_stylesheet(stylesheet_file=path.as_uri())
    finally:
        processor.set_configuration_property(_OPTIMISATIONS, "10")


def _executable(name: str, parameters: Mapping[str, Any]) -> Any:
    executable = _compiled(resources.XSLT / name).clone()
    for parameter, value in parameters.items():
        executable.set_parameter(parameter, value)
    return executable


class Stylesheet:
    """One of xslt/*.xsl, each of which writes two parts for a piece."""

    def __init__(self, name: str, parameters: Mapping[str, object]) -> None:
        self._processor = saxon.processor()
        values = {key: self._processor.parse_json(json_text=json.dumps(value)) for key, value in parameters.items()}
        self._executable = _executable(name, values)
        # Apart, or each function item would keep the one before it alive.
        self._source_of_rules = _executable(name, values)
        self._source_of_rules.set_result_as_raw_value(True)
        self._batches = 0

    def transform(self, pieces: Sequence[str]) -> list[Transformed | Failure]:
        if self._batches % _BATCHES_REMEMBERED == 0:
            # See xslt/shared/lasting.xsl.
            self._executable.set_parameter("rules", self._source_of_rules.call_template_returning_value("rules"))
            if self._batches:
                saxon.collect_garbage()
        self._batches += 1
        # Pieces that begin alike are of one kind, and Saxon runs a tenth faster when it meets those together.
        order = sorted(range(len(pieces)), key=lambda number: pieces[number][:_TELLING_START])
        results = dict(zip(order, self._transform([pieces[number] for number in order]), strict=True))
        return [results[number] for number in range(len(pieces))]

    def _transform(self, pieces: Sequence[str]) -> list[Transformed | Failure]:
        if len(pieces) > 1 and sum(map(len, pieces)) > _MOST_CHARACTERS:
            return self._in_halves(pieces)
        if not pieces:
            return []
        try:
            with saxon.without_traces():
                batch = self._processor.parse_xml(xml_text=f"<batch>{''.join(pieces)}</batch>", encoding="utf-8")
                parts = self._executable.transform_to_string(xdm_node=batch).split(CUT)
        except saxon.error_class() as error:
            return [Failure(" ".join(str(error).split())[:300])] if len(pieces) == 1 else self._in_halves(pieces)
        return list(map(Transformed, parts[0:-1:2], parts[1::2]))

    def _in_halves(self, pieces: Sequence[str]) -> list[Transformed | Failure]:
        middle = len(pieces) // 2
        return self._transform(pieces[:middle]) + self._transform(pieces[middle:])
