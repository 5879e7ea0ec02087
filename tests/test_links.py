"""Links between records: their ids, their roles, and what comes back on the other side. All cases are one dump."""

import pytest
from builders import component, creator, custodian, ead, envelope, parent, record
from support import NOTES, convert

from converter.index import citations, names
from converter.validation import Validator

HIDDEN = "<processinfo><p>non pubblicata</p></processinfo>"
SITE = '<localizzazione principale="S"><indirizzo comune="Valdoro"/></localizzazione>'
YEARS = '<dateRange><fromDate standardDate="1901">1901</fromDate><toDate standardDate="1922">1922</toDate></dateRange>'
TARGETS = ".//relation/targetEntity/part"


def origination(cited, name="", marks="", name_marks=""):
    identifier = cited and f'identifier="{cited}"'
    return f"<origination {marks}><persname {identifier} {name_marks}><part>{name}</part></persname></origination>"


def creator_of(target, more="", marks=""):
    return (
        f'<resourceRelation resourceRelationType="creatorOf" {marks}>'
        f'<relationEntry localType="complesso">{target}</relationEntry>{more}</resourceRelation>'
    )


def related_to(entry, href="", more=""):
    address = href and f'xlink:href="{href}"'
    return (
        f'<cpfRelation cpfRelationType="temporal-later" {address}><relationEntry>{entry}</relationEntry>{more}'
        "</cpfRelation>"
    )


def indexed(*entries):
    found = "".join(f"<persname {marks}><part>{name}</part></persname>" for marks, name in entries)
    return f"<controlaccess>{found}</controlaccess>"


def see_also(*hrefs):
    found = "".join(f'<archref><ref href="{href}">Altre carte</ref></archref>' for href in hrefs)
    return f"<relatedmaterial><head>Vedi anche</head>{found}</relatedmaterial>"


def kept_by(cited):
    return f'<repository><corpname identifier="{cited}"/></repository>'


def coded(scheme):
    return f'<otherRecordId localType="{scheme}">77</otherRecordId>'


INTERNAL = 'audience="internal"'
RECORDS = [
    ead("F1", did=origination("P1", marks=INTERNAL)),
    creator("P1", relations=creator_of("F1")),
    ead("F2", did=origination("P2")),
    creator("P2", relations=creator_of("F2")).replace("<relations>", f"<relations {INTERNAL}>"),
    ead("F3", did=origination("", "Ada Morlacchi", name_marks=INTERNAL)),
    creator("P3", "Morlacchi, Ada", "person", relations=creator_of("F3")),
    ead("F4", did=origination("ICAR SP 4", marks=INTERNAL)),
    creator("ICAR_SP_4", relations=creator_of("F4")),
    ead("F5", did=origination("P5") + kept_by("C5"), more=HIDDEN),
    creator("P5"),
    custodian("C5", more=SITE),
    ead("F6"),
    creator("P6", control="<publicationStatus>non pubblicata</publicationStatus>", relations=creator_of("F6")),
    creator("P7", relations=related_to("Neri, Ugo", "P-900") + related_to("Consorzio delle rogge")),
    ead("F8", did=origination("P8")),
    creator(
        "P8",
        relations=related_to("P9", more=f"{YEARS}<descriptiveNote><p>Per fusione &amp; riparto</p></descriptiveNote>")
        + creator_of("F8", f"{YEARS}<descriptiveNote><p>Solo i mastri</p><p {INTERNAL}>Moroso</p></descriptiveNote>"),
    ),
    creator("P9"),
    custodian(
        "C8", more='<relazioni><relazione tipo="COMPL" data="19910101/" label="deposito">F8</relazione></relazioni>'
    ),
    ead(
        "F10",
        did=origination("P10", name_marks='relator="detentore dei diritti"'),
        components=[
            component("U10", did=origination("P10", name_marks='relator="notaio rogante"')),
            component(
                "U11", more=indexed(('identifier="P10"', "Tessari, Ivo"), ('identifier="P10" relator="Mittente"', ""))
            ),
            component("U12", more=indexed(('identifier="12" relator="fideiussore"', "Ugo Brembi"))),
            component("U13", more=indexed(('identifier="12"', "Lanzi, Pia"))),
            component("U14", more=see_also("F1", "U10", "770012", "https://example.org/altro")),
        ],
    ),
    creator("P10", "Tessari, Ivo", "person"),
    creator("12", "Brembi, Ugo", "person"),
    ead(
        "F17",
        did='<origination><persname id="P17"/><persname id="n4"><part>Lanzi, Pia</part></persname></origination>',
        more='<relations><relation relationtype="cpfrelation" href="P18"><datesingle>1931</datesingle></relation>'
        "</relations>",
    ),
    creator("P17"),
    creator("P18"),
    ead("F19", components=[component("S19", did=origination("P19"), level="series")]).replace(
        "<dsc>", f"<dsc {INTERNAL}>"
    ),
    creator("P19"),
    ead("F15", did=origination("77", "Mulino Alto")),
    creator("P15", "Mulino Basso", control=coded("Schedario")),
    creator("P16", "Mulino Alto, Valdoro (1880-1950)", control=coded("Censimento")),
    *(ead(f"F2{number}", did=kept_by("C20")) for number in range(3)),
    *(record(custodian("C20", f"Archivio {number}", more=SITE), 'action="update"') for number in range(3)),
    creator("P30", "Valli, Ugo, tipografo (1900-1980)", "person"),
    custodian("C30", "Ugo Valli"),
    *(creator(f"P4{number}", "Pretura") for number in range(7)),
    custodian("C40", "Pretura"),
    ead("U50", level="file", more=parent("FONDO VALLI")),
    ead("U51", level="item", more=parent("Acque")),
    ead("S50", level="series", more=parent("FONDO VALLI")),
    ead("F60", more="<processinfo><p>pubblicata</p></processinfo>"),
    *(
        creator(
            agent,
            control=f"<publicationStatus>{status}</publicationStatus>",
            relations=creator_of("F60", f"<descriptiveNote><p>Nota di {agent}</p></descriptiveNote>"),
        )
        for agent, status in (("P60", "inProcess"), ("P61", "published"))
    ),
    creator("P80", "Filanda Gelsi", control='<otherRecordId localType="ISNI">0000 0000</otherRecordId>'),
    custodian("C80", "Museo della seta", ids='<altroidentificativo tipo="ISNI">0000 0000</altroidentificativo>'),
    creator("P81", "Gelsi, Lapo", "person", relations=related_to("P-901").replace("temporal-later", "family")),
    ead("F82", components=[component("", did="<unitid>33</unitid>")]),
    ead("F83", more=see_also("33", "#F82")),
    ead("F70", did=origination("4401", "Pia Gelsi") + origination("4402", "Ugo Lanzi")),
    *(
        creator(f"P{code}", name, "person", control=f'<otherRecordId localType="VIAF">{code}</otherRecordId>')
        for code, name in (("4401", "Gelsi, Pia"), ("4402", "Sarti, Eva"))
    ),
]


@pytest.fixture(scope="module")
def result(tmp_path_factory):
    return convert(tmp_path_factory.mktemp("links"), envelope(*RECORDS))


def test_every_case_is_converted_without_loss(result):
    assert result.status == 0
    assert result.findings("lost-value") == []


def test_every_case_is_valid(result, schema):
    assert list(Validator(schema).validate_file(result.output)) == []


@pytest.mark.parametrize(("marking", "stating"), [("F1", "P1"), ("P2", "F2"), ("F3", "P3"), ("F4", "ICAR_SP_4")])
def test_an_internal_link_does_not_come_back(result, marking, stating):
    assert result.values(marking, ".//relation") == []
    assert result.findings("half-internal-link", stating)


def test_an_agent_marks_the_link_that_the_other_side_withholds(result):
    assert result.values("P1", ".//relation[targetEntity/part='F1']/@audience") == ["internal"]


@pytest.mark.parametrize("visible", ["P5", "F6", "P19"])
def test_no_back_link_names_a_hidden_record(result, visible):
    assert result.values(visible, ".//relation") == []


def test_the_custodian_of_a_hidden_fonds_keeps_its_site(result):
    assert result.values("C5", ".//relation/@audience") == ["internal"]
    assert result.values("C5", ".//place[@localType='Sedi']//addressLine") == ["Valdoro"]


def test_a_caption_is_no_id(result):
    assert result.values("P7", TARGETS) == ["P-900"]
    assert "Consorzio delle rogge" in result.notes("P7")
    assert [row["value"] for row in result.findings("link-without-id")] == ["Consorzio delle rogge"]


@pytest.mark.parametrize("text", ["Valli", "Neri, Ugo", "Carte Valli 1900", "ARCHIVIO VALLI", "CLN (1943-1945)"])
def test_captions(text):
    assert citations.is_caption(text)


@pytest.mark.parametrize("text", ["ICAR CA 7649", "metaFAD SP 12", "fondo-valli", "ASVAL", "12", "https://a.example/b"])
def test_ids(text):
    assert not citations.is_caption(text)


@pytest.mark.parametrize(("child", "above"), [("U50", "FONDO VALLI"), ("U51", "Acque"), ("S50", "FONDO VALLI")])
def test_a_parent_in_a_later_dump_may_have_words_as_its_id(result, child, above):
    assert result.values(child, ".//relationentry") == [above]
    assert result.findings("dangling-link", child)


def test_the_note_of_a_draft_is_a_working_note_in_a_published_record(result):
    assert result.values("F60", ".//relationentry | .//relation//p") == ["P60", "P61", "Nota di P61"]
    assert "Relazione con P60: Nota di P60" in result.notes("F60")


def test_an_authority_number_is_doubtful_only_under_another_name(result):
    assert [row["value"] for row in result.findings("ambiguous-link", "F70")] == ["4402"]


def test_a_dummy_code_merges_no_agents(result):
    assert {"P80", "C80"} <= set(result.records)


def test_a_relative_outside_the_dump_is_no_body(result):
    assert result.values("P81", ".//targetEntity/@targetType") == ["person"]


def test_related_material_may_cite_an_anchor_but_no_local_number(result):
    assert result.values("F83", "relatedmaterial[@localtype='DocumentazioneInterna']//ref") == ["F82"]


def test_a_back_link_has_the_dates_and_note_of_the_link(result):
    assert result.values("P9", ".//relation/*[not(self::dateSet)] | .//relation//@standardDate") == [
        *("P8", "1901", "1922", "TemporalePrecedente", "Soggetto produttore collegato", "Per fusione & riparto")
    ]


def test_a_complesso_takes_what_its_agents_say_of_the_link(result):
    produced, held = (f".//relation[relationentry='{agent}']" for agent in ("P8", "C8"))
    assert result.values("F8", f"{produced}//@standarddate | {produced}//p") == ["1901", "1922", "Solo i mastri"]
    assert result.values("F8", f"{held}//p[@altrender='ModalitaAcquisizione']") == ["Deposito"]
    assert result.values("F8", f"{held}//fromdate/@standarddate")[0].startswith("1991")
    assert result.values("C8", ".//relation//p") == ["Modalità di acquisizione: Deposito"]
    assert result.values("F8", ".//*[contains(., 'Moroso')] | .//@*[contains(., 'Moroso')]") == []


def test_an_agent_takes_the_date_of_a_descriptions_link(result):
    assert result.values("P18", f"{TARGETS} | .//relation//@standardDate") == ["F17", "1931"]


def test_the_id_of_a_name_is_a_link_only_if_a_record_has_it(result):
    assert result.values("F17", ".//relationentry[@localtype='Soggetto produttore']") == ["P17"]


def test_a_role_is_written_on_both_sides(result):
    assert result.values("F10", ".//relationentry[.='P10']/@localtype") == ["Detentore di diritti"]
    assert [result.values(unit, ".//relation/@arcrole") for unit in ("U10", "U11")] == [["Notaio"], ["Mittente"]]
    roles = zip(result.values("P10", TARGETS), result.values("P10", ".//relationType"), strict=True)
    assert sorted(roles) == [("F10", "Detentore dei diritti"), ("U10", "Notaio"), ("U11", "Mittente")]


def test_an_indexed_number_names_a_record_only_with_its_name(result):
    assert result.values("U12", ".//relation[@arcrole='Agente collegato']/relationentry") == ["TEST-SP-12"]
    assert "fideiussore" in result.values("U12", ".//relation//p")[0]
    assert result.values("TEST-SP-12", TARGETS) == ["U12"]


def test_related_material(result):
    internal, external = (f"relatedmaterial[@localtype='Documentazione{kind}']" for kind in ("Interna", "Esterna"))
    assert result.values("U14", f"{internal}//ref") == ["F1", "U10"]
    assert result.values("U14", f"{internal}//@linktitle") == ["RelazioneConCA", "RelazioneConUA"]
    assert result.values("U14", f"{external}//@href") == ["https://example.org/altro"]
    assert result.values("U14", f".//p[{NOTES}][contains(., '770012')]")
    assert [row["value"] for row in result.findings("dangling-link", "U14")] == ["770012"]


def test_a_shared_code_names_the_record_whose_name_fits(result):
    assert result.values("F15", ".//relationentry") == ["P16"]


def test_only_the_last_update_lists_every_complesso(result):
    versions = result.root.xpath("//eac[control/recordId='C20']")
    assert [len(each.xpath(".//relation")) for each in versions] == [1, 1, 3]
    assert all(each.xpath(".//place[@localType='Sedi']") for each in versions)


def test_a_look_alike_is_reported(result):
    assert [row["value"] for row in result.findings("look-alike", "C30")] == ["P30"]


def test_namesakes_give_a_few_pairs_only(result):
    assert len(result.findings("look-alike", "C40")) == 5


@pytest.mark.parametrize(
    ("one", "other", "is_alike"),
    [
        ("Ugo Valli", "Valli, Ugo", True),
        ("Valli, Ugo <1900-1980>", "VALLI UGO", True),
        ("Società operaia", "Societa' operaia, Valdoro (Bergamo), sec. XIX -", True),
        ("Comune di Valdoro (BG)", "Comune di Valdoro", True),
        ("Filanda S.p.A.", "Filanda spa", True),
        ("Parrocchia di San Pietro, Lodi", "Parrocchia di San Pietro, Crema", False),
        ("Pretura (Lodi)", "Pretura (Crema)", False),
        ("Valli, Ugo", "Valli, Ada", False),
        ("Reggimento 12", "Reggimento 13", False),
    ],
)
def test_names_that_may_be_one(one, other, is_alike):
    assert names.are_alike(one, other) == is_alike
