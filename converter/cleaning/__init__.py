"""Gives every source record one spelling before the stylesheets read it. It moves and maps no field.

This touches each element and character of the dump, which in Saxon takes five times as long.
"""

from converter.cleaning.elements import Cleaned, Cleaner

__all__ = ["Cleaned", "Cleaner"]
