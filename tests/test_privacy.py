"""What is marked internal or private is never in a public field of any record, nor in a public link back."""

import re
from copy import deepcopy
from random import Random

import pytest
import scrambling
from builders import aid, component, creator, custodian, ead, envelope, record
from lxml import etree
from support import convert

MARK = re.compile(r"Segreto\d+x")
NOTES = "ancestor-or-self::*[@*='Osservazioni'] or ancestor::localDescription[term='Osservazioni']"
HIDDEN = (
    "ancestor-or-self::*[@audience='internal']"
    " or (ancestor-or-self::c | ancestor-or-self::archdesc)[last()]/accessrestrict//p = 'Non visibile'"
    " or ancestor::control/../archdesc/accessrestrict//p = 'Non visibile'"
    " or ancestor::control//*[@localtype='VisibilitaFE'][normalize-space() = 'Non visibile']"
    " or ancestor::eac/control[.//*[normalize-space() = 'Non visibile']]"
    " or ancestor::recordHeader"
)
TYPE = re.compile(r"(?i)type|tipo|label|level|audience|privato|qualifica|lang|lingua|^id")
FIELDS_OF_A_RECORD = 6


def marked(seed, number, mark):
    """A copy whose element `number` is internal, or private, with the mark in each value below it."""
    body = deepcopy(seed)
    field = list(body.iter(etree.Element))[number]
    is_site = etree.QName(field).localname == "localizzazione"
    field.set(*(("privato", "S") if is_site and number % 2 else ("audience", "internal")))
    for each in field.iter(etree.Element):
        if each.text and each.text.strip():
            each.text = f"{each.text.strip()} {mark}"
        for name, value in each.items():
            if not TYPE.search(name):
                each.set(name, f"{value} {mark}")
    return etree.tostring(body, encoding="unicode")


def public_marks(result):
    for element in result.root.iter(etree.Element):
        found = MARK.findall(" ".join([element.text or "", *element.attrib.values()]))
        if found and not element.xpath(f"boolean({NOTES} or {HIDDEN})"):
            yield found[0], "/".join(each.tag for each in [*reversed(list(element.iterancestors())), element][4:])


@pytest.mark.parametrize("seed", scrambling.SEEDS)
def test_marked_text_is_never_public(seed, tmp_path):
    random, bodies, places = Random(seed), [], {}
    for body in scrambling.seeds():
        fields = list(body.iter(etree.Element))
        for number in random.sample(range(len(fields)), min(FIELDS_OF_A_RECORD, len(fields))):
            mark = f"Segreto{len(bodies)}x"
            places[mark] = "/".join(etree.QName(each).localname for each in [*fields[number].iterancestors()][::-1])
            places[mark] += f"/{etree.QName(fields[number]).localname}"
            bodies.append(record(marked(body, number, mark), 'action="update"'))
    result = convert(tmp_path, envelope(*bodies), default_status="pubblicata")
    assert len(set(MARK.findall(result.output.read_text("utf-8")))) > len(bodies) / 2
    leaks = {f"{places[mark]} -> {path}" for mark, path in public_marks(result)}
    assert not leaks, "\n".join(sorted(leaks))


def to_fonds(kind):
    entry = '<relationEntry localType="complesso">ZF</relationEntry>'
    return f'<resourceRelation resourceRelationType="{kind}">{entry}</resourceRelation>'


TO_AGENT = '<cpfRelation cpfRelationType="associative"><relationEntry>ZP</relationEntry></cpfRelation>'
LINKS = {
    "creator": (ead("ZF", did='<origination><corpname identifier="ZP"/></origination>'), "origination corpname"),
    "custodian": (ead("ZF", did='<repository><corpname identifier="ZC"/></repository>'), "repository corpname"),
    "aid": (ead("ZF", more="<otherfindaid><archref>ZR1</archref></otherfindaid>"), "otherfindaid archref"),
    "created": (creator("ZP", relations=to_fonds("creatorOf")), "relations resourceRelation relationEntry"),
    "related": (creator("ZQ", relations=TO_AGENT), "relations cpfRelation relationEntry"),
    "held": (
        custodian("ZC", more='<relazioni><relazione tipo="COMPL">ZF</relazione></relazioni>'),
        "relazioni relazione",
    ),
}
OTHERS = {"ZF": ead("ZF"), "ZP": creator("ZP"), "ZC": custodian("ZC"), "ZR1": aid("ZR1")}


def cited(result):
    links = "//relationentry | //targetEntity/part | //term/@identifier | //part/@identifier | //archref//text()"
    return result.root.xpath(f"({links})[not({NOTES} or {HIDDEN})][starts-with(normalize-space(), 'Z')]")


@pytest.mark.parametrize(("role", "element"), [(role, each) for role in LINKS for each in LINKS[role][1].split()])
def test_an_internal_link_is_public_on_neither_side(role, element, tmp_path):
    body = LINKS[role][0]
    others = [each for name, each in OTHERS.items() if not re.search(rf"(recordid|recordId|\"TEST\")>{name}<", body)]
    assert len(cited(convert(tmp_path / "plain", envelope(body, *others)))) == 2
    internal = body.replace(f"<{element}", f'<{element} audience="internal"', 1)
    assert cited(convert(tmp_path / "internal", envelope(internal, *others))) == []


@pytest.mark.parametrize(
    "status",
    [
        '<processinfo audience="internal"><p>non pubblicata</p></processinfo>',
        '<processinfo><p audience="internal">scheda di prova</p></processinfo>',
        '<processinfo audience="Riservato"><processinfo><p>nascosta</p></processinfo></processinfo>',
    ],
)
def test_a_status_hides_the_record_from_inside_an_internal_block(status, tmp_path):
    result = convert(tmp_path, envelope(ead(more=status, components=[component("U1")])), default_status="pubblicata")
    for each in ("F1", "U1"):
        assert result.values(each, ".//accessrestrict[@localtype='VisibilitaFE']") == ["Non visibile"]
        assert result.values(each, "processinfo[@localtype='StatusScheda']") == ["Bozza"]


def test_an_internal_draft_status_is_not_taken_for_none(tmp_path):
    body = ead(more='<processinfo audience="internal"><p>Bozza</p></processinfo>')
    result = convert(tmp_path, envelope(body), default_status="pubblicata")
    assert result.values("F1", "processinfo[@localtype='StatusScheda']") == ["Bozza"]


def test_a_mark_on_either_copy_of_a_record_hides_it(tmp_path):
    result = convert(tmp_path, envelope(ead(), ead().replace("<archdesc", '<archdesc audience="internal"')))
    assert result.values("F1", ".//accessrestrict[@localtype='VisibilitaFE']") == ["Non visibile"]
