"""What reading a document yields."""

from typing import NamedTuple

ICAR_CONTAINER = "ICAR-IMPORT 1 envelope"
OAI_CONTAINER = "OAI-PMH response"


class Piece(NamedTuple):
    """A record's body less its components, or one component less its own. The unit of work."""

    seq: int
    """Its number in the dump, in document order: a parent's is lower than its children's."""
    record: int
    """The `seq` of its record's first piece."""
    parent: int | None
    file: int
    line: int
    source: bytes
    lines: bytes
    """The line of each element of `source`, as an array of unsigned ints."""
    chain: str
    """The stages of the first pass. Empty where there is no body to read."""
    type: str
    """What is known of the body from outside it: "SR" for a finding aid, "tree" if it had components.
    Without a chain, the code of the finding that rejects it."""
    exporter: str = ""


class Record(NamedTuple):
    """What the envelope says about a record."""

    seq: int = 0
    id: str = ""
    """The header's id, where it is the record's own and not a counter."""
    header_id: str = ""
    updated: str = ""
    kind: str = ""
    action: str = ""
    cascade: str = ""
    parent: str = ""
    """For a component fed back from rejected/: the id of the parent that it was cut from."""
    hidden: bool = False
    """And whether that parent was hidden."""
    problem: str = ""
    """The code of a finding that rejects it."""
    value: str = ""
    guesses_kind: bool = False
    """The header names only a standard, which other kinds of record share."""
    sets: str = ""
    taken: str = ""
    """For a record fed back from rejected/ after a clash: the mark of the id that it must not have."""


class Page(NamedTuple):
    """An OAI-PMH response."""

    file: int
    repository: str = ""
    responded: str = ""
    prefix: str = ""
    resumes: str = ""
    """The resumption token that it answers."""
    token: str = ""
    """The token for the page after it."""
    token_line: int = 0


class Mets(NamedTuple):
    id: str
    line: int
    source: bytes


class Remark(NamedTuple):
    """A finding about the file rather than a record."""

    code: str
    line: int
    value: str


Item = Piece | Record | Mets | Remark
