"""Makes odd records out of the samples' own, which between them have every field of every format."""

import os
import re
from copy import deepcopy
from random import Random

from builders import envelope
from lxml import etree
from support import SAMPLES

SEEDS = range(int(os.environ.get("PROPERTY_SEEDS", "4")))
BODIES = ["{*}ead", "{*}eac-cpf", "{*}scons"]
COMPONENT = "{*}c"
ID_FIELDS = ("recordId", "otherRecordId", "identificativo", "eadid", "recordid", "unitid")
ATTRIBUTES = [
    *("localtype", "label", "type", "qualifica", "unit", "relator", "id", "identifier", "href", "lang", "certainty"),
    *("altrender", "datechar", "notbefore", "normal", "standarddate", "otherrelationtype", "cpfrelationtype"),
]
ODD_VALUES = [
    *("", " ", "non indicata", "0", "-", "?", "12", "1.200", "31/02/1900", "1990-1950", "sec. XXV", "s.d.", "99999999"),
    *("a < b & c > d", "<p>Uno<br>due</p>", "&amp;egrave;", "]]>", "?> <?", "vir\"go'lette", "=1+1", "a\tb\nc"),
    *("http://example.org/a b%zz#x#y", "www.example.org", "Ünïcödé 档案 🗄", "parola " * 60, "S", "internal", "file"),
]


def dump(seed):
    """Every sample record, scrambled, in one envelope."""
    random, others = Random(seed), seeds()
    records = [scrambled(_with_own_ids(each, number), others, random) for number, each in enumerate(seeds())]
    return envelope(*(etree.tostring(record, encoding="unicode") for record in records))


def _with_own_ids(record, number):
    """Or most records would be rejected for sharing an id."""
    for field in record.iter(*(f"{{*}}{name}" for name in ID_FIELDS)):
        if field.get("identifier") or etree.QName(field).localname != "unitid" or field.get("type"):
            field.text = field.text and re.sub(r"\S(?=\s*$)", rf"\g<0>{number:04}", field.text)
            if field.get("identifier") and etree.QName(field).localname == "unitid":
                field.set("identifier", f"{field.get('identifier')}{number:04}")
    return record


def seeds(paths=None):
    """The records of these files, or of the samples, with each component of a tree as a tree of its own."""
    found = []
    for path in paths or sorted(SAMPLES.glob("*/input/**/*.xml")):
        for body in etree.parse(path).iter(*BODIES):
            if any(etree.QName(each).localname == "mets" for each in body.iterancestors()):
                continue
            shell = _without_components(body)
            found.append(shell)
            for component in body.iter(COMPONENT):
                tree = deepcopy(shell)
                for child in tree.find("{*}archdesc")[1:]:
                    child.getparent().remove(child)
                tree.find("{*}archdesc").append(_without_components(component))
                found.append(tree)
    return found


def _without_components(element):
    copy = deepcopy(element)
    etree.strip_elements(copy, COMPONENT, etree.Comment)
    copy.tail = None
    return copy


def scrambled(seed, others, random):
    """A copy with fields missing, repeated, moved, borrowed from other records, and filled with odd values."""
    record = deepcopy(seed)
    for _ in range(random.randint(1, 8)):
        fields = list(record.iterdescendants(etree.Element))
        if not fields:
            break
        field = random.choice(fields)
        change = random.randrange(8)
        if change == 0:
            field.getparent().remove(field)
        elif change == 1:
            twin = deepcopy(field)
            for leaf in [each for each in twin.iter(etree.Element) if not len(each) and each.text][:1]:
                leaf.text = random.choice([leaf.text, f"{leaf.text} bis"])
            field.addnext(twin)
        elif change == 2:
            field.text = random.choice(ODD_VALUES)
        elif change == 3 and field.attrib:
            field.set(random.choice(field.keys()), random.choice(ODD_VALUES))
        elif change == 4 and field.attrib:
            del field.attrib[random.choice(field.keys())]
        elif change == 5:
            field.clear(keep_tail=True)
        elif change == 6:
            field.set(random.choice(["nota", "localtype", "label", "identifier", "href"]), random.choice(ODD_VALUES))
        else:
            namesakes = list(random.choice(others).iter(field.getparent().tag))
            if namesakes and len(donor := random.choice(namesakes)):
                field.addnext(_without_components(random.choice(donor)))
    return record
