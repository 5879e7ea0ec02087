"""Convert ICAR-IMPORT 1 and CAT-SAN dumps to ICAR IMPORT 2. The names here are the whole public interface."""

from converter.conversion import convert
from converter.ecomic import Packages, eco_mic
from converter.errors import ConversionError
from converter.report.summary import Summary

__all__ = ["ConversionError", "Packages", "Summary", "convert", "eco_mic"]
