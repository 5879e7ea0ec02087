"""The attributes of an envelope that nothing reads. Those of a body are the audit's concern."""

from collections.abc import Iterable, Iterator
from functools import lru_cache

from lxml import etree

from converter.envelopes.headers import OWN_NAMESPACE
from converter.envelopes.items import Remark
from converter.envelopes.lines import Lines
from converter.reads import Reads, attribute_name


class Unread:
    def __init__(self, reads: Reads) -> None:
        self._reads = reads
        self._is_unread = lru_cache(maxsize=256)(self._test)

    def __call__(self, elements: Iterable[etree._Element], lines: Lines) -> Iterator[Remark]:
        for element in elements:
            for name, value in element.items():
                tag = str(element.tag).rpartition("}")[2]
                if self._is_unread(tag, name, value):
                    yield Remark("unwritten-value", lines.of(element), f"<{tag}> {attribute_name(name)}={value}")

    def _test(self, element: str, name: str, value: str) -> bool:
        reads, attribute = self._reads, attribute_name(name)
        if not value.strip() or reads.says_nothing(element, attribute) or OWN_NAMESPACE in name:
            return False
        return not reads.is_read_in_envelope(element, attribute, value)
