"""Keeps the unpacking of one input within the limits."""

from converter.errors import UnreadableFile, unreadable_file
from converter.inputs import limits
from converter.wording import say


class Budget:
    """Shared by all the archives nested in one file, so that nesting cannot multiply the limits."""

    def __init__(self, name: str) -> None:
        self._name = name
        self._packed = 0
        self._expanded = 0
        self._members = 0
        self.is_spent = False

    def count_packed(self, size: int) -> None:
        self._packed += size

    def count_expanded(self, size: int) -> None:
        self._expanded += size
        self.check_expansion(self._packed, self._expanded)

    def count_members(self, count: int) -> None:
        self._members += count
        if self._members > limits.MAX_ARCHIVE_MEMBERS:
            raise self.refusal("members", limits.MAX_ARCHIVE_MEMBERS)

    def check_expansion(self, packed: int, expanded: int) -> None:
        if expanded > limits.MAX_EXPANDED_BYTES:
            raise self.refusal("size", limits.MAX_EXPANDED_BYTES // limits.GB)
        if expanded > max(limits.FREE_EXPANSION_BYTES, packed * limits.MAX_EXPANSION_RATIO):
            raise self.refusal("ratio", limits.MAX_EXPANSION_RATIO)

    def check_depth(self, depth: int) -> None:
        if depth > limits.MAX_ARCHIVE_DEPTH:
            raise self.refusal("depth", limits.MAX_ARCHIVE_DEPTH)

    def refusal(self, what: str, limit: int) -> UnreadableFile:
        self.is_spent = True
        return unreadable_file(self._name, say("archive-over-limit", cause=say(f"archive-{what}", limit=limit)))
