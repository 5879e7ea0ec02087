"""Turns a record's XML, source or converted, into labelled fields. It knows no field: labels.toml does."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field

from lxml import etree

from converter.review import labels
from converter.review.directory import Entry
from converter.review.labels import Label
from converter.xmltools import local_name, lower_name

OTHER = "other"
_INNER_LABELS_SHOWN = 2
_LONGEST_CODE = 20
_DEEPEST = etree.XPath("/".join(["*"] * 40))
_MOST_REPEATS = 300
_CROWDED = etree.XPath(f"descendant-or-self::*[*[{_MOST_REPEATS + 1}]]")


@dataclass(slots=True)
class Value:
    label: str
    """Within its field."""
    text: str
    element: etree._Element
    path: str
    """As findings.csv has it."""
    details: list["Value"] = field(default_factory=list)
    """The attributes of its element."""
    mark: str = ""
    target: Entry | None = None
    """The record that it names."""

    @property
    def gloss(self) -> str:
        return labels.gloss(self.text) if len(self.text) < _LONGEST_CODE else ""


@dataclass(slots=True)
class Field:
    label: str
    section: str
    values: list[Value]

    def each_value(self) -> Iterator[Value]:
        for value in self.values:
            yield value
            yield from value.details


def shorten(root: etree._Element) -> int:
    """Removes the elements that repeat beyond what anyone would read, and returns their number.

    Markup too deep to walk is reduced to its text.
    """
    for element in _DEEPEST(root):
        etree.strip_tags(element, "*")
    removed = 0
    for parent in _CROWDED(root):
        seen: Counter[object] = Counter()
        for child in list(parent):
            seen[child.tag] += 1
            if seen[child.tag] > _MOST_REPEATS and not (child.tail or "").strip():
                parent.remove(child)
                removed += 1
    return removed


def of(root: etree._Element, packaging: str = "") -> list[Field]:
    """`packaging` names a child of `ead` whose fields all go in the section of that name."""
    return [each for each in _fields(root, local_name(root), packaging, "") if each.values]


def _fields(wrapper: etree._Element, path: str, packaging: str, section: str) -> Iterator[Field]:
    name = lower_name(wrapper)
    around = labels.of_element("", name, ())
    for label, value in _attributes(wrapper, path, ""):
        value.label = ""
        yield Field(label.text, section or label.section or "identity", [value])
    if text := _own_text(wrapper):
        yield Field(around.text, section or around.section or OTHER, [Value("", text, wrapper, path)])
    for child in wrapper.iterchildren(etree.Element):
        own_name = lower_name(child)
        own_path = f"{path}/{local_name(child)}"
        own_section = section or ("packaging" if name == "ead" and own_name == packaging else "")
        if own_name in labels.listed("wrappers") or _nests(child):
            yield from _fields(child, own_path, packaging, own_section)
            continue
        label = _label(name, child)
        values = list(_values(child, own_path, label, (label.text,)))
        title = label.text or around.text
        if values and values[0].label and not label.attribute and own_name in labels.listed("named-by-content"):
            title, values[0].label = values[0].label, ""
        yield Field(title, own_section or label.section or around.section or OTHER, values)


def _nests(element: etree._Element) -> bool:
    """As in accessrestrict/accessrestrict, where the inner elements are the fields."""
    return len(element) > 0 and not element.attrib and any(child.tag == element.tag for child in element)


def _values(element: etree._Element, path: str, label: Label, above: tuple[str, ...]) -> Iterator[Value]:
    """`above` has the labels from the field's down to this element's."""
    caption = " › ".join(above[1:][-_INNER_LABELS_SHOWN:])
    details = [value for _, value in _attributes(element, path, label.attribute)]
    text = _own_text(element)
    if text and len(element) and not any(each.get("localtype") for each in element.iterdescendants(etree.Element)):
        for inline in element.iterdescendants(etree.Element):
            details += [value for _, value in _attributes(inline, f"{path}/{local_name(inline)}", "")]
        yield Value(caption, _tidy("".join(map(_text_in_place, element.xpath("node()")))), element, path, details)
        return
    if not text and not len(element) and len(details) == 1 and _is_whole_value(details[0], caption or label.text):
        yield Value(caption, details[0].text, element, details[0].path)
    elif text or (details and (len(element) or not all(map(_is_type, details)))):
        yield Value(caption if text or not len(element) else "", text, element, path, details)
    name = lower_name(element)
    for child in element.iterchildren(etree.Element):
        if label.attribute != local_name(child):
            own = _label(name, child)
            deeper = (*above, own.text) if own.text and own.text not in above else above
            yield from _values(child, f"{path}/{local_name(child)}", own, deeper)


def _is_type(attribute: Value) -> bool:
    """It says nothing on an empty element."""
    return attribute.path.rpartition("@")[2] in labels.listed("types")


def _is_whole_value(attribute: Value, caption: str) -> bool:
    return attribute.label == caption or attribute.path.endswith(("/@value", "/@identifier"))


def _label(parent: str, element: etree._Element) -> Label:
    name = lower_name(element)
    if not element.attrib:
        # EAC-CPF has the name of some fields as the text of their first child.
        if len(element) and local_name(element[0]) == "term" and labels.is_known(name, term := element[0].text or ""):
            return labels.of_element(parent, name, (("term", term),))
        return labels.of_element(parent, name, ())
    named = ((_attribute_name(key), str(word)) for key, word in element.items())
    return labels.of_element(parent, name, tuple(each for each in named if each[0] in labels.listed("types")))


def _attributes(element: etree._Element, path: str, consumed: str) -> Iterator[tuple[Label, Value]]:
    for key, text in element.items():
        name = _attribute_name(key)
        label = labels.of_attribute(lower_name(element), element.get("localtype", ""), name)
        if label.text and name != consumed and text.strip():
            yield label, Value(label.text, _tidy(text), element, f"{path}/@{name}")


def _own_text(element: etree._Element) -> str:
    if not len(element):
        return _tidy(element.text or "")
    return _tidy("\n".join([element.text or "", *(child.tail or "" for child in element)]))


def _text_in_place(node: etree._Element | str) -> str:
    if isinstance(node, str):
        return node
    if not isinstance(node.tag, str):
        return ""
    text = "".join(map(_text_in_place, node.xpath("node()")))
    return f"\n{text}\n" if lower_name(node) in labels.listed("blocks") else text


def _tidy(text: str) -> str:
    if "\n" not in text:
        return text.strip()
    return "" if text.isspace() else "\n".join(filter(None, map(str.strip, text.split("\n"))))


def _attribute_name(key: str) -> str:
    return key.rpartition("}")[2].lower()
