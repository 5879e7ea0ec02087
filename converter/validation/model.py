"""As much of a schema as it takes to give each element its type, and each type its assertions."""

from dataclasses import dataclass, field
from enum import StrEnum

from lxml import etree

from converter.validation.xpath import Expression


class Kind(StrEnum):
    """What must be known of an attribute's type."""

    ID = "id"
    REFERENCE = "reference"
    OTHER = "other"


IDENTIFYING = (Kind.ID, Kind.REFERENCE)


@dataclass(frozen=True)
class Assertion:
    number: int
    test: Expression
    rule: str
    message: str


@dataclass(frozen=True)
class Attribute:
    kind: Kind
    # The fixed or default value, which an element has without writing it.
    implied: str | None = None


@dataclass(eq=False)
class Declaration:
    """An element declaration: the first alternative that holds gives the type, or else `default` does."""

    default: "Type"
    alternatives: list[tuple[Expression, "Type"]]
    nodes: list[etree._Element]
    # libxml2 must be told the type, through xsi:type.
    is_assigned: bool

    @property
    def types(self) -> list["Type"]:
        return [*(chosen for _, chosen in self.alternatives), self.default]


@dataclass(eq=False)
class Type:
    number: int
    name: str | None
    base: "Type | None" = None
    assertions: list[Assertion] = field(default_factory=list)
    children: dict[str, Declaration] = field(default_factory=dict)
    attributes: dict[str, Attribute] = field(default_factory=dict)
    # The processContents of its element and attribute wildcards.
    any_child: str | None = None
    any_attribute: str | None = None

    @property
    def identifying(self) -> dict[str, Attribute]:
        return {name: found for name, found in self.attributes.items() if found.kind in IDENTIFYING}

    @property
    def all_assertions(self) -> list[Assertion]:
        return [*(self.base.all_assertions if self.base else ()), *self.assertions]


@dataclass
class Model:
    """Types and assertions are numbered from 1, in the order of these lists."""

    types: list[Type] = field(default_factory=list)
    assertions: list[Assertion] = field(default_factory=list)
    elements: dict[str, Declaration] = field(default_factory=dict)
