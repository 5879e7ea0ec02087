"""The dump as a whole: ids, repeats, links on both sides, merges and order."""

import pytest
from builders import aid, cat_complesso, component, creator, custodian, ead, envelope, parent, record
from support import convert, texts

SITE = '<localizzazioni><localizzazione><indirizzo comune="Valdoro"/></localizzazione></localizzazioni>'


def made_by(citation):
    return f'<origination><corpname identifier="{citation}"/></origination>'


def held_by(citation):
    return f'<repository><corpname identifier="{citation}"/></repository>'


def related(citation, kind):
    return f'<cpfRelation cpfRelationType="{kind}"><relationEntry>{citation}</relationEntry></cpfRelation>'


def order(result):
    return texts(result.root, "//recordHeader/id")


def relations(result, agent):
    found = result.records[agent].iter("relation")
    return [(*texts(each, "targetEntity/part"), *texts(each, "relationType")) for each in found]


def test_bare_numbers_get_system_and_kind_and_other_ids_stay(tmp_path):
    tree = ead("5", components=[component("5"), component("5", level="item"), component("IT 7/a")])
    result = convert(tmp_path, envelope(tree, creator("5"), custodian("5"), aid("5")))
    new_ids = [row["new_id"] for row in result.table("ids.csv")]
    assert new_ids == ["TEST-CA-5", "TEST-UA-5", "TEST-UD-5", "IT 7/a", "TEST-SP-5", "TEST-SC-5", "TEST-SR-5"]
    assert result.values("TEST-CA-5", "did/unitid/@identifier") == ["5"]
    assert result.values("TEST-SP-5", ".//identityId") == ["5"]


def test_system_option_outranks_the_dump(tmp_path):
    result = convert(tmp_path, envelope(ead("5", did=made_by("6"))), system="ASV")
    assert result.values("ASV-CA-5", "did/unitid/@label | relations//relationentry") == ["ASV", "ASV-SP-6"]
    assert texts(result.root, "header/systemId") == ["ASV"]


def test_missing_ids_come_from_the_source_and_differ(tmp_path):
    tree = ead("", components=[component(""), component(""), component("", "Lettere")])
    first, second = convert(tmp_path / "a", envelope(tree)), convert(tmp_path / "b", envelope(creator(), tree))
    assert len(first.records) == 4
    assert set(first.records) == set(second.records) - {"P1"}
    assert len(first.findings("derived-id")) == 4


@pytest.mark.parametrize(
    "citation", ["ASV ENT 7", "ASV_ENT_7", "asv ent 007", "oai:example.org:ASV ENT 7", "VIAF-99", "SYS:ASV ENT 7"]
)
def test_link_holds_the_targets_id_however_it_is_cited(citation, tmp_path):
    agent = creator("ASV ENT 7", control='<otherRecordId localType="VIAF">VIAF-99</otherRecordId>')
    result = convert(tmp_path, envelope(ead(did=made_by(citation))), envelope(agent))
    assert result.values("F1", "relations//relationentry") == ["ASV ENT 7"]
    assert relations(result, "ASV ENT 7") == [("F1", "Soggetto produttore")]
    assert result.findings("dangling-link") == []


def test_links_are_written_on_both_sides_once(tmp_path):
    creates = '<resourceRelation resourceRelationType="creatorOf"><relationEntry>F1</relationEntry></resourceRelation>'
    describes = '<localcontrol localtype="complArchCollegato"><term identifier="F1"/></localcontrol>'
    result = convert(
        tmp_path,
        envelope(
            ead("F1", did=made_by("P1") + held_by("C1"), more="<otherfindaid><archref>R2</archref></otherfindaid>"),
            *(
                creator("P1", relations=creates),
                creator("P2", "Altro", relations=creates + related("P1", "temporal-later")),
            ),
            *(custodian("C1", more=SITE), aid("R1", control=describes), aid("R2")),
        ),
    )
    assert sorted(result.values("F1", "relations//relationentry")) == ["C1", "P1", "P2", "R1", "R2"]
    assert relations(result, "P1") == [("F1", "Soggetto produttore"), ("P2", "TemporalePrecedente")]
    assert relations(result, "C1") == [("F1", "Soggetto conservatore")]
    assert result.values("C1", ".//place[@localType='Sedi']//addressLine") == ["Valdoro"]
    assert result.values("R2", ".//term/@identifier") == ["F1"]


def test_a_text_that_looks_like_the_converters_own_mark_is_only_text(tmp_path):
    result = convert(tmp_path, envelope(ead(title='A _link="x" B', did=made_by("P1")), creator()))
    assert result.values("F1", "did/unittitle | relations//relationentry") == ['A _link="x" B', "P1"]


def test_a_number_names_the_right_kind_of_agent(tmp_path):
    result = convert(tmp_path, envelope(ead(did=made_by("5") + held_by("5")), creator("5"), custodian("5")))
    assert result.values("F1", "relations//relationentry") == ["TEST-SP-5", "TEST-SC-5"]


def test_a_number_does_not_cross_to_another_system(tmp_path):
    result = convert(tmp_path, cat_complesso("2", above="1", system="UNO"), cat_complesso("1", system="DUE"))
    assert result.values("UNO-CA-2", "relations//relationentry") == ["UNO-CA-1"]
    assert len(result.findings("dangling-link")) == 1


def test_an_incremental_dump_gets_the_same_ids_and_links(tmp_path):
    fonds = ead("1", did=made_by("2") + held_by("3"))
    unit = ead("4", level="file", more=parent("1"))
    whole = convert(tmp_path / "whole", envelope(fonds, creator("2"), custodian("3"), unit))
    for number, body in enumerate([fonds, unit]):
        later = convert(tmp_path / str(number), envelope(record(body, 'action="update"')))
        (record_id,) = later.records
        assert later.values(record_id, "relations//relationentry") == whole.values(
            record_id, "relations//relationentry"
        )
        assert later.findings("dangling-link")


def test_parents_come_before_children_across_files_and_formats(tmp_path):
    result = convert(
        tmp_path,
        envelope(ead("U1", level="file", more=parent("S2")), creator()),
        cat_complesso("S2", above="S1"),
        envelope(ead("F1", components=[component("S1", level="series")])),
    )
    assert order(result) == ["F1", "S2", "U1", "P1"]


@pytest.mark.parametrize("names", ["ABC", "CBA", "BCA"])
def test_a_cycle_is_cut_at_one_place_whatever_the_order(names, tmp_path):
    above = {"A": "B", "B": "C", "C": "A"}
    result = convert(tmp_path, *(cat_complesso(name, above=above[name]) for name in names))
    assert order(result) == ["A", "C", "B"]
    assert [(row["record"], row["value"]) for row in result.findings("link-cycle")] == [("A", "B")]
    assert result.values("A", "relations//relationentry") == []


def test_a_self_link_is_reported_and_not_written(tmp_path):
    result = convert(tmp_path, envelope(creator(relations=related("P1", "associative")), ead(more=parent("F1"))))
    assert relations(result, "P1") == []
    assert result.values("F1", "relations//relationentry") == []
    assert [row["record"] for row in result.findings("self-link")] == ["P1", "F1"]


def test_an_alias_of_two_records_is_reported(tmp_path):
    alias = '<otherRecordId localType="X">X-1</otherRecordId>'
    result = convert(
        tmp_path, envelope(ead(did=made_by("X-1")), creator("P1", control=alias), creator("P2", control=alias))
    )
    assert len(result.findings("ambiguous-link")) == 1
    assert relations(result, "P1") == relations(result, "P2") == []


def test_an_exact_repeat_is_written_once(tmp_path):
    dump = envelope(ead(components=[component("U1")]), creator())
    result = convert(tmp_path, dump, dump)
    assert (result.status, order(result)) == (0, ["F1", "P1"])
    assert result.summary["totals"] == {"read": 6, "written": 3, "merged": 0, "repeated": 3, "rejected": 0}


def test_a_branch_under_a_stub_hangs_from_the_full_record(tmp_path):
    full = ead("F1", more="<scopecontent><p>Tutto</p></scopecontent>", components=[component("U1")])
    result = convert(tmp_path, envelope(ead("F1", components=[component("U2")])), envelope(full))
    assert (result.status, order(result)) == (0, ["F1", "U2"])
    assert result.values("F1", "scopecontent/p") == ["Tutto"]
    assert result.values("U2", "relations//relationentry") == ["F1"]


def test_a_stub_with_a_shelf_mark_of_its_own_is_no_repeat(tmp_path):
    boxes = [component("U1", did=f'<unitid localtype="segnaturaAttuale">b. {number}</unitid>') for number in (1, 2)]
    result = convert(tmp_path, envelope(ead(components=[*boxes, component("U1")])))
    assert result.values("U1", "did/unitid[@label='Segnatura']") == ["b. 1"]
    assert result.values("U1-2", "did/unitid[@label='Segnatura']") == ["b. 2"]
    assert result.summary["totals"]["repeated"] == 1


@pytest.mark.parametrize("step", [1, -1])
def test_two_records_with_one_id_are_an_error_whatever_the_order(step, tmp_path):
    files = [tmp_path / "a.xml", tmp_path / "b.xml"]
    for file, name in zip(files, ["Primo", "Secondo"], strict=True):
        file.write_text(creator("P1", name))
    result = convert(tmp_path, *files[::step])
    assert result.status == 1
    assert set(result.values("P1", ".//nameEntry/part")) == {"Primo"}
    assert [row["file"] for row in result.findings("id-clash")] == [str(files[1])]


def test_one_id_twice_in_a_tree_is_renamed_with_a_warning(tmp_path):
    result = convert(tmp_path, envelope(ead(components=[component("U1", "Uno"), component("U1", "Due")])))
    assert result.values("U1-2", "did/unittitle | did/unitid[@localtype='AltroId']") == ["U1", "Due"]
    assert (result.status, len(result.findings("renamed-id"))) == (0, 1)


ISIL = '<otherRecordId localType="ISIL">IT-VD0001</otherRecordId>'
SAME_ISIL = '<altroidentificativo tipo="ISIL">IT-VD0001</altroidentificativo>'


@pytest.mark.parametrize(
    ("pair", "cited", "table"),
    [
        ((creator("7", control=ISIL), custodian("C1", ids=SAME_ISIL, more=SITE)), "C1", ""),
        ((creator("7", "Comune di Valdoro"), custodian("7", "COMUNE DI VALDORO", more=SITE)), "7", ""),
        ((creator("7"), custodian("C1", more=SITE)), "C1", "7;C1"),
    ],
    ids=["authority code", "same system, id and name", "operator's table"],
)
def test_creator_and_custodian_merge_on_evidence(pair, cited, table, tmp_path):
    (tmp_path / "tables").mkdir()
    (tmp_path / "tables/agent-merges.csv").write_text(f"creator;custodian\n{table}\n")
    result = convert(tmp_path, envelope(ead(did=made_by("7") + held_by(cited)), *pair), mappings=tmp_path / "tables")
    assert order(result) == ["F1", "TEST-SP-7"]
    assert result.values("F1", "relations//relationentry") == ["TEST-SP-7", "TEST-SP-7"]
    assert relations(result, "TEST-SP-7") == [("F1", "Soggetto produttore"), ("F1", "Soggetto conservatore")]
    assert result.values("TEST-SP-7", ".//place[@localType='Sedi']//addressLine") == ["Valdoro"]
    assert [(row["new_id"], row["outcome"]) for row in result.table("ids.csv")][-1] == ("TEST-SP-7", "merged")
    assert result.findings("lost-value") == []


def test_look_alikes_and_one_number_with_two_names_do_not_merge(tmp_path):
    result = convert(tmp_path, envelope(creator("1", "Comune"), custodian("2", "Comune"), custodian("1", "Museo")))
    assert len(result.records) == 3
    assert [(row["record"], row["value"]) for row in result.findings("look-alike")] == [("TEST-SC-2", "TEST-SP-1")]


def test_a_code_shared_by_two_creators_is_no_evidence(tmp_path):
    agents = creator("P1", control=ISIL), creator("P2", "Altro", control=ISIL), custodian(ids=SAME_ISIL)
    assert convert(tmp_path, envelope(*agents)).summary["totals"]["merged"] == 0


def test_a_hidden_parent_hides_the_components_that_state_nothing(tmp_path):
    published = "<processinfo><p>Pubblicata</p></processinfo>"
    children = [component("U1", components=[component("D1", level="item")]), component("U2", more=published)]
    result = convert(
        tmp_path, envelope(ead(more="<processinfo><p>nonPubblicata</p></processinfo>", components=children))
    )
    visibility = {name: result.values(name, ".//*[@localtype='VisibilitaFE']/p")[0] for name in result.records}
    assert visibility == {"F1": "Non visibile", "U1": "Non visibile", "D1": "Non visibile", "U2": "Completa"}


@pytest.mark.parametrize("step", [1, -1])
def test_a_custodians_delete_does_not_remove_a_creator(step, tmp_path):
    result = convert(tmp_path, envelope(*[creator("X2"), record(custodian("X2"), 'action="delete"')][::step]))
    assert texts(result.root, "//recordHeader/@action") == ["insert"]
    assert (result.status, len(result.findings("id-clash"))) == (1, 1)


def test_a_delete_of_no_exact_type_follows_the_dump_and_warns(tmp_path):
    deletes = [record("", 'action="delete" type="ead3"', number) for number in ("7", "8")]
    result = convert(tmp_path, envelope(ead(components=[component("7")]), *deletes))
    assert order(result) == ["F1", "TEST-UA-7", "TEST-CA-8"]
    assert [row["value"] for row in result.findings("guessed-delete")] == ["unita-archivistica", "complesso"]


def test_a_creators_delete_takes_the_envelopes_system_as_its_insert_does(tmp_path):
    delete = record("", 'action="delete" type="eac-cpf"', "POLO:sp-5")
    result = convert(tmp_path, envelope(ead(), creator("5"), delete, system="POLO"))
    assert order(result) == ["F1", "POLO-SP-5", "POLO-SP-5"]
    assert result.findings("guessed-delete") == []


def test_a_link_that_an_update_removes_is_not_written_back(tmp_path):
    update = record(ead(did=held_by("C2")), 'action="update"')
    result = convert(tmp_path, envelope(ead(did=held_by("C1")), update, custodian("C1"), custodian("C2", "Museo")))
    assert (relations(result, "C1"), relations(result, "C2")) == ([], [("F1", "Soggetto conservatore")])


def test_a_merge_reports_the_action_that_it_drops(tmp_path):
    result = convert(tmp_path, envelope(creator("7", "Comune"), record(custodian("7", "Comune"), 'action="update"')))
    assert [row["value"] for row in result.findings("merged-action")] == ["7: update"]


def test_a_bare_san_number_is_no_evidence(tmp_path):
    person = creator(control='<otherRecordId localType="SAN">4445</otherRecordId>')
    body = custodian(ids='<altroidentificativo tipo="SAN">4445</altroidentificativo>')
    assert convert(tmp_path, envelope(person, body)).summary["totals"]["merged"] == 0


def test_a_number_that_is_only_an_authority_code_links_with_a_warning(tmp_path):
    agent = creator(control='<otherRecordId localType="VIAF">13</otherRecordId>')
    result = convert(tmp_path, envelope(ead(did=made_by("13")), agent))
    assert relations(result, "P1") == [("F1", "Soggetto produttore")]
    assert len(result.findings("ambiguous-link", "F1")) == 1


@pytest.mark.parametrize(("host", "is_found"), [("test.example.org", True), ("altro.example.org", False)])
def test_a_number_in_an_address_links_only_within_the_system_that_it_names(host, is_found, tmp_path):
    address = f"http://{host}/pagina.pl?TipoPag=comparc&amp;Chiave=358"
    creates = f'<resourceRelation><relationEntry localType="complesso">{address}</relationEntry></resourceRelation>'
    result = convert(tmp_path, envelope(ead("358"), creator(relations=creates)))
    assert result.values("TEST-CA-358", "relations//relationentry") == (["P1"] if is_found else [])
    assert len(result.findings("link-by-address" if is_found else "dangling-link")) == 1


@pytest.mark.parametrize(
    ("label", "others", "target", "warning"),
    [
        ("DUE", [custodian("9", system="UNO")], "DUE-SC-9", None),
        ("Archivio", [], "DUE-SC-9", "ambiguous-link"),
        ("UNO", [cat_complesso("2", system="DUE")], "UNO-SC-9", "dangling-link"),
    ],
    ids=["the label names the system", "an exporter with two acronyms", "two systems in one file"],
)
def test_a_number_in_a_file_of_several_systems(label, others, target, warning, tmp_path):
    fonds = cat_complesso("1", did=f'<repository id="9" label="{label}"/>', system="UNO")
    result = convert(tmp_path, envelope(fonds, custodian("9", system="DUE"), *others))
    assert result.values("UNO-CA-1", "relations//relationentry") == [target]
    warnings = [row["code"] for row in result.findings(record="UNO-CA-1") if row["severity"] == "warning"]
    assert warnings == ([warning] if warning else [])
