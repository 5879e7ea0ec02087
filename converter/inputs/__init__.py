"""Turns what people bring (files, folders, archives, pipes) into clean UTF-8 XML.

`discovery` and `unpacking` find the documents. `Source.chunks` then passes each through these stages:

    encoding -> blocks -> decoding -> controls -> prolog -> references
"""

from converter.inputs.discovery import discover, total_size
from converter.inputs.repairs import Repair
from converter.inputs.source import Source

__all__ = ["Repair", "Source", "discover", "total_size"]
