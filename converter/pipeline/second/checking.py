"""Checks what map.xsl wrote against ICAR's schemas, if the operator gave them."""

from collections.abc import Iterator, Mapping
from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING, TypeVar

from converter.output import records
from converter.pipeline.settings import Settings

if TYPE_CHECKING:
    from converter.validation import Validator

Key = TypeVar("Key")

_VIOLATIONS_SHOWN = 5


def prepare(settings: Settings) -> "Validator | None":
    return _validator(settings.schema, settings.index) if settings.schema else None


def invalid(settings: Settings, bodies: Mapping[Key, str]) -> Iterator[tuple[Key, str]]:
    """The keys of the bodies that break a rule, each with what it breaks."""
    if validator := prepare(settings):
        verdicts = validator.validate_records([records.standalone(body).encode() for body in bodies.values()])
        for key, violations in zip(bodies, verdicts, strict=True):
            if violations:
                yield key, "; ".join(f"{each.rule} {each.message}".strip() for each in violations[:_VIOLATIONS_SHOWN])


@lru_cache(maxsize=1)
def _validator(schema: Path, run: Path) -> "Validator":
    """One for all the stages of a run, since it takes a second to make."""
    from converter.validation import Validator

    return Validator(schema)
