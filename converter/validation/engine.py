"""The compiled stylesheet: a batch goes in as text, and the report of walk.xsl comes out."""

from dataclasses import dataclass
from typing import Any

from converter.errors import ConversionError
from converter.pipeline.saxon import processor
from converter.resources import XSLT


@dataclass(frozen=True)
class Program:
    failure: str  # worded by the caller, since a second process does not know the language
    tests: str  # XML for compile.xsl
    table: str  # JSON for types.xsl


@dataclass(frozen=True)
class Job:
    failure: str
    xml: str


class Engine:
    def __init__(self, program: Program) -> None:
        from saxonche import PySaxonApiError

        compiler = processor().new_xslt30_processor()
        generator = compiler.compile_stylesheet(stylesheet_file=str(XSLT / "validate" / "compile.xsl"))
        try:
            stylesheet = generator.transform_to_value(xdm_node=_parse(program.tests)).head
            self._executable = compiler.compile_stylesheet(stylesheet_node=stylesheet)
        except PySaxonApiError as error:
            raise _failure(program.failure, error) from error
        # Built once, where a global variable would be built again for each batch.
        source = processor().make_string_value(program.table, encoding="utf-8")
        table = self._executable.call_function_returning_value("{urn:icar-convert:validate}table", [source])
        self._executable.set_parameter("table", table)

    def run(self, job: Job) -> str:
        from saxonche import PySaxonApiError

        try:
            document = _parse(job.xml)
            return str(self._executable.apply_templates_returning_string(xdm_value=document, encoding="utf-8"))
        except PySaxonApiError as error:
            raise _failure(job.failure, error) from error


def _parse(text: str) -> Any:
    return processor().parse_xml(xml_text=text, encoding="utf-8")


def _failure(what: str, error: Exception) -> ConversionError:
    return ConversionError(f"{what}: {' '.join(str(error).split())}")
