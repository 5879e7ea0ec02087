"""Every target term in mappings/ is one that ICAR IMPORT 2 accepts in that field."""

import re
from functools import cache

import pytest
from lxml import etree

from converter import vocabulary

XS = "{http://www.w3.org/2001/XMLSchema}"
LITERAL = re.compile(r"""'((?:[^']|'')*)'|"([^"]*)\"""")
EAD, EAC = "ead3-sia.xsd", "eac-sia.xsd"


def ead(before, owner="", form=""):
    """The assertions whose list follows `before`, in the types and for the document form named."""
    return (EAD, before, owner, f"/text()='{form}')then" if form else "")


def eac(before):
    return (EAC, before, "", "")


def related(role):
    return eac(f"[targetRole[.='{role}']][targetEntity[@targetType='corporateBody']]/relationType[")


UNIT_TYPE = "'materialtype']/unittypesatisfies"
PHYSICAL_TYPE = "physfacet[@localtype='Tipologia']satisfies"
CONTAINER = "did/container/@localtypesatisfies"
TECHNIQUE = "physfacet[@localtype='Tecnica']satisfies"
SPECIFIC_TYPE = "'TipologiaSpecifica']/genreform/partsatisfies"
COLOUR = "materialspec[@label='Colore']satisfies"

# A table that feeds several fields must suit them all. White space is left out of the patterns.
ASSERTED = {
    "access-condition": [ead("'CondizioniAccesso']/psatisfies")],
    "acquisition": [ead("'ModalitaAcquisizione']satisfies")],
    "agent-role-complesso": [ead("/relationentry/@localtype)satisfies$type=(")],
    "agent-role-unit": [ead("satisfies$relation/@arcrole=(")],
    "agent-relation": [eac(".='Agente collegato']]/relationType[")],
    "body-type": [eac("otherEntityType[@localType='Ente']/termsatisfies")],
    "colour-cartografia": [ead(COLOUR, form="Cartografia")],
    "colour-grafica": [ead(COLOUR, form="Grafica")],
    "compiler-action": [
        ead("'TipoAzione']/partsatisfies"),
        ead("eventdescription[@localtype='TipoIntervento']satisfies$descr/text()=("),
        eac("span[@localType='Azione'])satisfies"),
    ],
    "conservation-state": [ead("'StatoDiConservazione']satisfies")],
    "container-ua": [ead(CONTAINER, ".arch")],
    "container-ud": [ead(CONTAINER, ".docu")],
    "context-relation": [related("Contesto storico istituzionale collegato")],
    "date-qualifier": [ead("'QualificaData']satisfies$date/text()=(")],
    "date-validity": [ead("not(@altrender)or(@altrender=(", "fromdate"), eac("(@certainty)satisfies")],
    "digital-unit": [ead("'spaceoccupied']/unittypesatisfies")],
    "document-form": [ead("'TracciatoSpecifico']satisfies")],
    "document-stage": [ead("'StadioDocumento']/genreform/partsatisfies")],
    "drafting-stage": [ead("'StatoRedazione']/genreform/partsatisfies")],
    "execution-grafica": [ead("'Esecuzione']satisfies$phys/text()=(")],
    "extent-unit-complesso": [ead(UNIT_TYPE, ".comp")],
    "extent-unit-ua": [ead(UNIT_TYPE, ".arch")],
    "extent-unit-ud": [ead(UNIT_TYPE, ".docu")],
    "finding-aid-role": [eac("[targetRole[.='Strumento di ricerca']]/relationType[")],
    "finding-aid-type": [ead("edition[@localtype='Tipologia']satisfies")],
    "format-audiovisivo": [ead("'Formato']satisfies$mat/text()=(")],
    "gender": [eac("'Genere']/termsatisfies")],
    "graphic-media-cartografia": [ead("'MediazioniGrafiche']satisfies$phys/text()=(")],
    "map-theme": [ead("'RappresentazioneTematica']satisfies$phys/text()=(")],
    "material-grafica": [ead("'Materia']satisfies$mat/text()=(")],
    "name-qualifier": [eac("'alternative']/part[@localType='Qualifica']satisfies")],
    "physical-type-ua": [ead(PHYSICAL_TYPE, ".arch")],
    "physical-type-ud": [ead(PHYSICAL_TYPE, ".docu")],
    "place-role-ente": [eac("'LuogoEnte']]/placeRolesatisfies")],
    "place-role-famiglia": [eac("'LuogoFamiglia']]/placeRolesatisfies")],
    "place-role-persona": [eac("'LuogoPersona']]/placeRolesatisfies")],
    "profile-relation": [related("Profilo istituzionale collegato")],
    "reproduction": [ead("'Riproduzione']/psatisfies")],
    "seal-attachment": [ead("'ModoApposizione']satisfies")],
    "seal-material": [ead("'Materiale']satisfies")],
    "seal-nature": [ead("'Natura']satisfies")],
    "specific-type-audiovisivo": [ead(SPECIFIC_TYPE, form="Audiovisivo")],
    "specific-type-cartografia": [ead(SPECIFIC_TYPE, form="Cartografia")],
    "specific-type-fotografia": [ead(SPECIFIC_TYPE, form="Fotografia")],
    "specific-type-grafica": [ead(SPECIFIC_TYPE, form="Grafica")],
    "status": [ead("processinfo[@localtype='StatusScheda']/psatisfies"), eac("'eac-sia:status']satisfies")],
    "support": [ead("if(@localtype='Supporto')then")],
    "technique-cartografia": [ead(TECHNIQUE, form="Cartografia")],
    "technique-fotografia": [ead(TECHNIQUE, form="Fotografia")],
    "technique-grafica": [ead(TECHNIQUE, form="Grafica")],
    "theme": [ead("'Denominazione']satisfies", "subject.tema")],
    "title-family": [eac("'TitoloFamiglia']]/term)satisfies")],
    "title-person": [eac("'TitoloPersona']]/term)satisfies")],
    "visibility": [ead("'VisibilitaFE']/psatisfies$p/text()=("), eac("'Visibilita_FE']]/term)satisfies")],
    "weekday": [eac("/dateRange/@localTypesatisfies")],
    "yes-no": [ead("'AStampa']satisfies$phys/text()=("), ead("'Online']satisfies")],
}
# (schema, element or type, attribute)
ENUMERATED = {
    "agent-type": [(EAD, "agenttype", "value"), (EAC, "agent", "agentType")],
    "contact-type": [(EAC, "contactLine", "contactLineType")],
    "ead-level": [(EAD, "a.level", "level"), (EAD, "c.base", "level")],
    "entity-type": [(EAC, "entityType", "value")],
    "event-type": [(EAD, "eventtype", "value"), (EAC, "maintenanceEvent", "maintenanceEventType")],
}
# The schema leaves these fields free, and a chapter of the specification gives the list.
IN_CHAPTERS = {"legal-status": "05", "level": "01", "linear-unit": "02"}
# These steer the conversion and are never written.
INTERNAL = {
    "calendar": {"d.C.", "a.C.", "calendario gregoriano", "calendario giuliano"},
    "life-date": {"start", "end", "existence"},
} | {name: {"Sì", "No"} for name in sorted(vocabulary.WORD_LISTS)}
# The authority files that chapter 5 names, each with its address.
INTERNAL["authority-address"] = {
    "VIAF https://viaf.org/",
    "ISNI https://isni.org/",
    "SNAC https://snaccooperative.org/",
}
# The converter writes only part of these lists.
PARTIAL = {"agent-role-complesso", "agent-role-unit", "status", "visibility", "yes-no", "ead-level"}

TABLES = vocabulary.load().tables


@cache
def schema(shared, name):
    return etree.parse(shared / "schemas" / "icar-import-2" / name)


@cache
def assertions(shared, name):
    """Each assertion's type, and its test without prefixes or white space outside the literals."""
    return [
        (
            next(each.get("name") for each in rule.iterancestors() if each.get("name")),
            re.sub(rf"({LITERAL.pattern})|\s+|\bea[cd]:", lambda match: match[1] or "", rule.get("test")),
        )
        for rule in schema(shared, name).iter(XS + "assert")
    ]


def asserted_terms(shared, table):
    lists = []
    for name, before, owner, condition in ASSERTED[table]:
        found = [
            {single.replace("''", "'") or double for single, double in LITERAL.findall(test.partition(before)[2])}
            for type_name, test in assertions(shared, name)
            if before in test and condition in test and type_name.endswith(owner)
        ]
        found = [terms - {""} for terms in found if len(terms) > 1]
        assert found, f"{name} has no list after {before}"
        lists += found
    return set.intersection(*lists)


def enumerated_terms(shared, table):
    path = "//*[@name = $owner]//*[@name = $attribute]//*[local-name() = 'enumeration']/@value"
    return set.intersection(
        *(
            set(schema(shared, name).xpath(path, owner=owner, attribute=attribute))
            for name, owner, attribute in ENUMERATED[table]
        )
    )


def test_every_table_is_checked():
    assert set(TABLES) == {*ASSERTED, *ENUMERATED, *IN_CHAPTERS, *INTERNAL, *vocabulary.OPEN_TABLES}


@pytest.mark.parametrize("table", [*ASSERTED, *ENUMERATED])
def test_the_sia_column_is_the_schemas_list(shared, table):
    accepted = asserted_terms(shared, table) if table in ASSERTED else enumerated_terms(shared, table)
    terms = set(TABLES[table].values())
    assert terms <= accepted if table in PARTIAL else terms == accepted


@pytest.mark.parametrize("table", IN_CHAPTERS)
def test_terms_of_free_fields_are_the_specifications(shared, table):
    (chapter,) = (shared / "spec" / "icar-import-2").glob(IN_CHAPTERS[table] + "-*.txt")
    text = " ".join(chapter.read_text(encoding="utf-8").split())
    assert [term for term in TABLES[table].values() if term not in text] == []


def test_levels_take_the_ead_level_that_the_specification_pairs_them_with(shared):
    text = " ".join((shared / "spec/icar-import-2/01-introduzione.txt").read_text(encoding="utf-8").split())
    for level in set(TABLES["level"].values()):
        assert f"{level} {TABLES['ead-level'][vocabulary.key(level)]} " in text


@pytest.mark.parametrize("table", INTERNAL)
def test_internal_tables_hold_only_what_the_stylesheets_expect(table):
    assert set(TABLES[table].values()) <= INTERNAL[table]


def test_languages_are_three_letter_codes():
    assert all(re.fullmatch("[a-z]{3}", code) for code in TABLES["language"].values())
