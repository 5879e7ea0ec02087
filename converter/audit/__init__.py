"""Looks for each source value in the output. It trusts nothing that the stylesheets say they did."""

from converter.audit.auditor import Auditor, Outcome
from converter.audit.source import Markup

__all__ = ["Auditor", "Markup", "Outcome"]
