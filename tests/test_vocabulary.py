"""Keys, and what the built-in tables say."""

import csv
import json
import re
from pathlib import Path

import pytest
from lxml import etree

from converter import resources, vocabulary
from converter.pipeline import saxon
from converter.vocabulary import key

TABLES = vocabulary.load().tables

KEYS = {
    "Unità  Archivistica": "unitaarchivistica",
    "unita\u0300": "unita",
    "bb.": "bb",
    "”disegnoartistico": "disegnoartistico",
    "TesauroSAN/archivio_di_Stato": "archiviodistato",
    "http://dati.san.beniculturali.it/SAN/TesaurusSAN/a/b": "ab",
    "HTTPS://example.org/terms#Sede": "sede",
    "see http://example.org/x": "seehttpexampleorgx",
    "pubblicazione locale/interna": "pubblicazionelocaleinterna",
    "a\nTesauroSAN/b": "atesaurosanb",
    "a\rTesauroSAN/b": "atesaurosanb",
    "İß\u212a½ﬁ²": "ik",
    "Αρχείο": "",
    "": "",
}


def term(table, legacy):
    return TABLES[table].get(key(legacy))


def rows(table):
    with (resources.MAPPINGS / f"{table}.csv").open(encoding="utf-8", newline="") as file:
        return list(csv.reader(file))


@pytest.mark.parametrize(("legacy", "expected"), KEYS.items())
def test_key(legacy, expected):
    assert key(legacy) == expected


def in_xslt(function, terms):
    source = etree.Element("terms")
    for each in terms:
        etree.SubElement(source, "term").text = each
    stylesheet = f"""
        <stylesheet version="3.0" xmlns="http://www.w3.org/1999/XSL/Transform" xmlns:f="urn:icar-convert">
          <import href="{(resources.XSLT / "shared" / "vocabulary.xsl").as_uri()}"/>
          <output method="text"/>
          <template match="/"><value-of select="*/* ! {function}(string())" separator="|"/></template>
        </stylesheet>"""
    processor = saxon.processor()
    executable = processor.new_xslt30_processor().compile_stylesheet(stylesheet_text=stylesheet)
    executable.set_parameter("vocabulary", processor.parse_json(json_text=json.dumps(vocabulary.load(None).tables)))
    document = processor.parse_xml(xml_text=etree.tostring(source).decode())
    return executable.transform_to_string(xdm_node=document).split("|")


def test_the_stylesheets_compute_the_same_keys():
    terms = [*KEYS, *(cell for table in TABLES for row in rows(table) for cell in row)]
    assert in_xslt("f:key", terms) == [key(each) for each in terms]


def test_the_stylesheets_know_the_same_placeholders():
    forms = ("{}", "[{}]", "«{}»", " {}.", "{}/", "{} qui", "{}" + "." * 30)
    terms = [form.format(word) for row in rows("placeholder") for word in (row[0], row[0].upper()) for form in forms]
    answers = [str(each).lower() for each in map(vocabulary.load(None).placeholder_test(), terms)]
    assert in_xslt("f:is-placeholder", terms) == answers
    assert set(answers) == {"true", "false"}


@pytest.mark.parametrize("table", TABLES)
def test_each_row_has_a_key_of_its_own(table):
    header, *body = rows(table)
    keys = [key(legacy) for legacy, _ in body]
    assert header == ["legacy", "sia"]
    assert all(keys)
    assert [each for each in keys if keys.count(each) > 1] == []
    assert len(body) == len(TABLES[table])


@pytest.mark.parametrize("table", sorted(TABLES.keys() - vocabulary.WORD_LISTS - {"field-label"}))
def test_an_sia_term_maps_to_itself(table):
    assert [sia for sia in TABLES[table].values() if term(table, sia) != sia] == []


def test_no_merge_is_built_in():
    assert rows(vocabulary.MERGES) == [list(vocabulary.MERGE_COLUMNS)]


@pytest.mark.parametrize(
    ("legacy", "status", "visibility"),
    [
        ("published", "Pubblicata", "Completa"),
        ("scheda pubblicata", "Pubblicata", "Completa"),
        ("Pubblicato", "Pubblicata", "Completa"),
        ("approved", "Bozza", "Completa"),
        ("Validata", "Bozza", "Completa"),
        ("inProcess", "Bozza", "Completa"),
        ("non indicato", "Bozza", "Completa"),
        ("scheda in via di compilazione", "Bozza", "Completa"),
        ("scheda in via di pubblicazione", "Bozza", "Completa"),
        ("da rivedere", "Bozza", "Completa"),
        ("rivista", "Bozza", "Completa"),
        ("pubblicazione locale/interna", "Bozza", "Non visibile"),
        ("scheda di prova", "Bozza", "Non visibile"),
        ("Non pubblicato", "Bozza", "Non visibile"),
        ("cancellata", "Bozza", "Non visibile"),
        ("internal", None, "Non visibile"),
        ("external", None, "Completa"),
    ],
)
def test_status_and_visibility(legacy, status, visibility):
    assert (term("status", legacy), term("visibility", legacy)) == (status, visibility)


def test_status_and_visibility_agree():
    # A word for a hidden record works only if it is first recognised as a status.
    assert TABLES["visibility"].keys() - TABLES["status"].keys() == {"completa", "external", "internal"}
    assert TABLES["status"].keys() <= TABLES["visibility"].keys()
    published = [word for word, status in TABLES["status"].items() if status == "Pubblicata"]
    assert all(re.fullmatch("published|(scheda)?pubblicat[aeio]", word) for word in published)
    assert {TABLES["visibility"][word] for word in published} == {"Completa"}


@pytest.mark.parametrize(
    ("legacy", "level", "ead_level"),
    [
        ("fonds", "Fondo", "fonds"),
        ("complessoDiFondi", "Complesso di fondi", "recordgrp"),
        ("class", "Classe", "series"),
        ("file", "Unità archivistica", "file"),
        ("fascicolodiedilizia", "Unità archivistica", "file"),
        ("sottofascicolo", "Sottounità", "file"),
        ("item", "Unità documentaria", "item"),
        ("fotografia", "Unità documentaria", "item"),
    ],
)
def test_levels(legacy, level, ead_level):
    assert (term("level", legacy), term("ead-level", level)) == (level, ead_level)


@pytest.mark.parametrize(
    ("words", "agent", "profile", "context"),
    [
        (["temporal-earlier", "succede a"], "TemporalePrecedente", "Predecessore", "Precedente"),
        (["temporal-later", "precede"], "TemporaleSuccessiva", "Successore", "Successivo"),
        (["hierarchical-parent", "dipendente da"], "GerarchicaPadre", None, "Sovraordinato"),
        (["hierarchical-child", "sovraordinato a"], "GerarchicaFiglio", None, "Dipendente"),
        (["associative", "collegato a"], "Associativa", "Collegato", "Collegato"),
    ],
)
def test_a_relation_term_says_what_the_linked_record_is(words, agent, profile, context):
    for word in (*words, agent):
        found = [term(f"{kind}-relation", word) for kind in ("agent", "profile", "context")]
        assert found == [agent, profile, context]


@pytest.mark.parametrize(
    ("table", "legacy"),
    [
        ("level", "otherlevel"),
        ("level", "categoria"),
        ("entity-type", "TesauroSAN/persona-famiglia"),
        ("finding-aid-type", "Inventario"),
        ("agent-relation", "family"),
        ("compiler-action", "modifica"),
        ("life-date", "dataDiAttivita"),
    ],
)
def test_a_term_without_one_equivalent_has_no_row(table, legacy):
    assert term(table, legacy) is None


@pytest.mark.parametrize("text", ["s.d.", "sì", "no", "nessuna", "0", "?", "Αρχείο"])
def test_a_text_that_says_something_is_no_placeholder(text):
    assert term("placeholder", text) != "Sì"


def test_the_manual_lists_every_table():
    page = (Path(__file__).parents[1] / "docs" / "vocabularies.md").read_text(encoding="utf-8")
    listed = re.findall(r"^\| `([a-z-]+)` \|", page, re.MULTILINE)
    assert sorted(listed) == sorted([*TABLES, vocabulary.MERGES])
