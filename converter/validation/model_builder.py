"""Builds the model from the schema documents."""

import re
from collections import deque
from collections.abc import Iterator

from lxml import etree

from converter.errors import ConversionError
from converter.validation.model import IDENTIFYING, Assertion, Attribute, Declaration, Kind, Model, Type
from converter.validation.names import XS, local
from converter.validation.schema_files import Documents, unsupported, where
from converter.validation.xpath import read_test
from converter.wording import say

Node = etree._Element
ANY_TYPE = XS + "anyType"

_BUILT_IN = {
    XS + "ID": Kind.ID,
    XS + "IDREF": Kind.REFERENCE,
    XS + "IDREFS": Kind.REFERENCE,
}
# ICAR's messages read "[ M240: text ]" for EAD, and "=> eac 0602 0599 text" for EAC-CPF.
_MESSAGE_FORMS = (
    re.compile(r"\[ ?(?:(?P<rule>[A-Z]\d+\w*) ?: ?)?(?P<text>.*?) ?\]"),
    re.compile(r"=> ?(?:eac )?(?:(?P<rule>\d{4}(?: \d{4})*) )?(?P<text>.*)"),
)


def build(documents: Documents) -> Model:
    try:
        return _Builder(documents).model
    except RecursionError:
        raise ConversionError(say("schema-circular", schema=next(iter(documents)))) from None


def resolve(node: Node, qname: str) -> str:
    prefix, _, name = qname.strip().rpartition(":")
    uri = "http://www.w3.org/XML/1998/namespace" if prefix == "xml" else node.nsmap.get(prefix or None)
    return f"{{{uri}}}{name}" if uri else name


def _declared_name(node: Node) -> str:
    schema = node.getroottree().getroot()
    form = node.get("form", schema.get(f"{local(node.tag)}FormDefault"))
    uri = schema.get("targetNamespace") if node.getparent() is schema or form == "qualified" else None
    return f"{{{uri}}}{node.get('name')}" if uri else node.get("name", "")


def _inline_type(node: Node) -> Node | None:
    return next(node.iterchildren(XS + "complexType", XS + "simpleType"), None)


class _Builder:
    def __init__(self, documents: Documents) -> None:
        self.model = Model()
        self._globals = {
            (
                local(node.tag).replace("complexType", "type").replace("simpleType", "type"),
                _declared_name(node),
            ): node
            for root in documents.values()
            for node in root.iterchildren(etree.Element)
            if "name" in node.attrib
        }
        self._types: dict[Node | str, Type] = {}
        self._declarations: dict[Node, Declaration] = {}
        self._attributes: dict[Node, tuple[str, Attribute]] = {}
        # Types are filled in turn, not as they are met: they refer to each other in long circles.
        self._queue: deque[Node] = deque()
        self._filled: set[Node] = set()
        self._type(ANY_TYPE)  # types.xsl knows it as number 1
        for (space, name), node in self._globals.items():
            if space == "element":
                self.model.elements[name] = self._declaration(node)
            elif space == "type":
                self._type(node)
        while self._queue:
            self._fill(self._queue.popleft())

    def _global(self, space: str, node: Node, qname: str) -> Node:
        found = self._globals.get((space, resolve(node, qname)))
        if found is None:
            raise ConversionError(say("schema-undefined", where=where(node), kind=space, name=qname))
        return found

    def _definition(self, node: Node, qname: str) -> Node | str:
        """A type's definition, or the name of a built-in one."""
        name = resolve(node, qname)
        if name == XS + "error":
            raise unsupported(node, "xs:error")
        return name if name.startswith(XS) else self._global("type", node, qname)

    def _type_of(self, node: Node, default: str) -> Node | str:
        if "type" in node.attrib:
            return self._definition(node, node.attrib["type"])
        inline = _inline_type(node)
        return default if inline is None else inline

    def _type(self, definition: Node | str) -> Type:
        if definition not in self._types:
            made = self._types[definition] = Type(len(self._types) + 1, None)
            self.model.types.append(made)
            if isinstance(definition, str):
                made.name = definition
                made.any_child = made.any_attribute = "lax" if definition == ANY_TYPE else None
            else:
                made.name = _declared_name(definition) if "name" in definition.attrib else None
                self._queue.append(definition)
        return self._types[definition]

    def _declaration(self, node: Node) -> Declaration:
        if node not in self._declarations:
            declared = self._type_of(node, ANY_TYPE)
            self._refuse_identifying_content(node, declared)
            made = self._declarations[node] = Declaration(self._type(declared), [], [node], False)
            for alternative in node.iterchildren(XS + "alternative"):
                if "type" not in alternative.attrib:
                    raise unsupported(alternative, say("construct-anonymous-alternative"))
                chosen = self._type(self._type_of(alternative, ANY_TYPE))
                made.is_assigned = True
                if "test" not in alternative.attrib:
                    made.default = chosen
                    break
                test = read_test(alternative)
                if test.looks_outside() or not test.reads_only_attributes():
                    raise unsupported(alternative, say("construct-wide-alternative"))
                made.alternatives.append((test, chosen))
        return self._declarations[node]

    def _refuse_identifying_content(self, node: Node, definition: Node | str) -> None:
        is_simple = isinstance(definition, str) or definition.tag == XS + "simpleType"
        if is_simple and self._kind(definition) in IDENTIFYING:
            raise unsupported(node, say("construct-id-content"))

    def _fill(self, definition: Node) -> None:
        if definition in self._filled or definition.tag != XS + "complexType":
            return
        made = self._types[definition]
        derivation = definition.find(f"*/{XS}*[@base]")
        if derivation is not None:
            self._inherit(made, derivation)
        for node in self._parts(definition if derivation is None else derivation):
            self._add(made, node)
        if made.any_attribute in ("lax", "strict"):
            for (space, name), node in self._globals.items():
                if space == "attribute":
                    made.attributes.setdefault(name, Attribute(self._attribute(node)[1].kind))
        self._refuse_tests_of_implied_values(made, definition)
        self._filled.add(definition)

    def _inherit(self, made: Type, derivation: Node) -> None:
        base = self._definition(derivation, derivation.attrib["base"])
        self._refuse_identifying_content(derivation, base)
        made.base = self._type(base)
        if not isinstance(base, str):
            self._fill(base)
        made.attributes = dict(made.base.attributes)
        if derivation.tag == XS + "extension":
            made.children = dict(made.base.children)
            made.any_child, made.any_attribute = made.base.any_child, made.base.any_attribute

    def _parts(self, parent: Node) -> Iterator[Node]:
        for node in parent.iterchildren(etree.Element):
            name = local(node.tag)
            if name in ("group", "attributeGroup"):
                yield from self._parts(self._global(name, node, node.get("ref", "")))
            elif name in ("sequence", "choice", "all"):
                yield from self._parts(node)
            else:
                yield node

    def _add(self, made: Type, node: Node) -> None:
        match local(node.tag):
            case "element":
                self._add_child(made, node)
            case "attribute":
                name, attribute = self._attribute(node)
                made.attributes[name] = attribute
            case "any":
                mode = "skip" if node.get("processContents") == "skip" else "lax"
                if made.any_child not in (None, mode):
                    raise unsupported(node, say("construct-wildcards"))
                made.any_child = mode
            case "anyAttribute":
                made.any_attribute = node.get("processContents", "strict")
            case "assert":
                assertion = Assertion(len(self.model.assertions) + 1, read_test(node), *_rule_and_message(node))
                self.model.assertions.append(assertion)
                made.assertions.append(assertion)

    def _add_child(self, made: Type, node: Node) -> None:
        if "ref" in node.attrib:
            node = self._global("element", node, node.attrib["ref"])
        new = self._declaration(node)
        known = made.children.setdefault(_declared_name(node), new)
        if (known.default, known.alternatives) != (new.default, new.alternatives):
            raise unsupported(node, say("construct-two-types"))
        if node not in known.nodes:
            known.nodes.append(node)

    def _attribute(self, node: Node) -> tuple[str, Attribute]:
        if node not in self._attributes:
            if "ref" in node.attrib:
                name, declared = self._attribute(self._global("attribute", node, node.attrib["ref"]))
            else:
                name = _declared_name(node)
                declared = Attribute(self._kind(self._type_of(node, XS + "anySimpleType")))
            implied = node.get("fixed", node.get("default", declared.implied))
            is_prohibited = node.get("use") == "prohibited"
            self._attributes[node] = name, Attribute(declared.kind, None if is_prohibited else implied)
        return self._attributes[node]

    def _kind(self, definition: Node | str) -> Kind:
        if isinstance(definition, str):
            return _BUILT_IN.get(definition, Kind.OTHER)
        kinds = []
        for node in definition.iterchildren(etree.Element):
            names = " ".join(node.get(key, "") for key in ("base", "itemType", "memberTypes")).split()
            kinds += [self._kind(self._definition(node, name)) for name in names]
            kinds += [self._kind(inline) for inline in node.iterchildren(XS + "simpleType")]
            if node.tag == XS + "restriction" and kinds:
                return kinds[0]
            if node.tag == XS + "list" and Kind.ID not in kinds:
                return Kind.REFERENCE if Kind.REFERENCE in kinds else Kind.OTHER
        if any(kind in IDENTIFYING for kind in kinds):
            raise unsupported(definition, say("construct-id-union"))
        return Kind.OTHER

    def _refuse_tests_of_implied_values(self, made: Type, definition: Node) -> None:
        # Saxon sees only the attributes that are written.
        implied = {local(name) for name, attribute in made.attributes.items() if attribute.implied is not None}
        for assertion in made.all_assertions if implied else ():
            for token in assertion.test.tokens:
                if token[0] == "@" and token[1:].rpartition(":")[2] in implied:
                    raise unsupported(definition, say("construct-default", name=token))


def _rule_and_message(node: Node) -> tuple[str, str]:
    stated = next((value for name, value in node.attrib.items() if local(name) == "message"), "")
    message = " ".join((stated or say("assertion-false", test=node.get("test"))).split())
    for form in _MESSAGE_FORMS:
        if parts := form.fullmatch(message):
            return parts["rule"] or "", parts["text"]
    return "", message
