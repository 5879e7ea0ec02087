"""A type, label or role that no rule knows is kept or reported, and never dropped in silence."""

import pytest
from builders import component, creator, custodian, ead, envelope
from support import convert

RELATED = '<relatedmaterial localtype="copie di sicurezza"><p>Microfilm</p></relatedmaterial>'


def named(entry):
    return creator("X1").replace("</nameEntry>", f"</nameEntry>{entry}")


@pytest.mark.parametrize(
    ("body", "line"),
    [
        (named('<nameEntry localType="insegna"><part>Al Moro</part></nameEntry>'), "Tipo del nome «Al Moro»: insegna"),
        (named('<nameEntry><part localType="insegna">Al Moro</part></nameEntry>'), "Tipo del nome «Al Moro»: insegna"),
        (
            ead(components=[component("X1", "Liti").replace("<unittitle>Liti", '<unittitle localtype="dorso">Liti')]),
            "Qualifica di «Liti»: dorso",
        ),
        (
            ead("X1", did='<origination><persname identifier="P1" relator="raccoglitore"/></origination>'),
            "Ruolo di P1: raccoglitore",
        ),
        (
            ead("X1", did='<origination><name identifier="P1" relator="raccoglitore"/></origination>'),
            "Ruolo di P1: raccoglitore",
        ),
    ],
)
def test_the_type_of_a_name_or_title_and_a_role_are_kept(tmp_path, body, line):
    result = convert(tmp_path, envelope(body, creator("P1", "Rota, Ettore", "person")))
    assert line in result.notes("X1")
    assert result.findings("dropped-type") == []


@pytest.mark.parametrize(
    ("body", "path", "value"),
    [
        (ead(more=RELATED), "ead/archdesc/relatedmaterial/@localtype", "copie di sicurezza"),
        (
            custodian(more='<denominazione qualifica="popolare">La Torre</denominazione>'),
            "scons/denominazione/@qualifica",
            "popolare",
        ),
    ],
)
def test_another_type_is_reported_with_its_place(tmp_path, body, path, value):
    result = convert(tmp_path, envelope(body), strict=True)
    assert [(row["path"], row["value"]) for row in result.findings("dropped-type")] == [(path, value)]
    assert (result.summary["values"]["dropped"], result.status) == (1, 0)


def test_a_folder_with_the_retired_table_of_types_still_loads(tmp_path):
    (tmp_path / "tables").mkdir()
    (tmp_path / "tables/known-type.csv").write_text("legacy;sia\nCopie di sicurezza;Sì\n", "utf-8-sig")
    assert convert(tmp_path, envelope(ead()), mappings=tmp_path / "tables").status == 0


def test_an_unknown_type_is_reported_even_on_an_empty_element(tmp_path):
    result = convert(tmp_path, envelope(ead(more=RELATED.replace("Microfilm", "non indicata"))))
    assert [row["value"] for row in result.findings("dropped-type")] == ["copie di sicurezza"]


def test_the_subject_of_a_complesso_is_not_its_creator(tmp_path):
    link = (
        '<resourceRelation resourceRelationType="subjectOf">'
        '<relationEntry localType="complesso">F1</relationEntry></resourceRelation>'
    )
    result = convert(tmp_path, envelope(ead("F1"), creator("P1", relations=link)))
    assert result.values("P1", ".//relation/relationType") == ["Agente collegato"]
    assert result.values("F1", ".//relationentry[@localtype='Soggetto produttore']") == []
    assert result.values("F1", ".//relationentry[@localtype='Agente collegato']") == ["P1"]
