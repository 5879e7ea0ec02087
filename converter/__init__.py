"""Convert ICAR-IMPORT 1 and CAT-SAN dumps to ICAR IMPORT 2. The names here are the whole public interface."""

from importlib import import_module
from typing import TYPE_CHECKING

__all__ = ["ConversionError", "Packages", "Summary", "convert", "eco_mic"]

if TYPE_CHECKING:
    from converter.conversion import convert
    from converter.ecomic import Packages, eco_mic
    from converter.errors import ConversionError
    from converter.report.summary import Summary
else:
    _HOMES = {
        "ConversionError": "errors",
        "Packages": "ecomic",
        "Summary": "report.summary",
        "convert": "conversion",
        "eco_mic": "ecomic",
    }

    def __getattr__(name: str) -> object:
        """Imports each when it is first used, so that a worker process loads only its own part of the package."""
        if name not in _HOMES:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(import_module(f"{__name__}.{_HOMES[name]}"), name)

    def __dir__() -> list[str]:
        return [*globals(), *__all__]
