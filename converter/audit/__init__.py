"""Looks for each source value in the output. It trusts nothing that the stylesheets say they did."""

from converter.audit.auditor import Auditor, Outcome

__all__ = ["Auditor", "Outcome"]
