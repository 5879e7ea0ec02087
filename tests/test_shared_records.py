"""Index entries, themes and references: each is defined once, before what cites it, and shows no more than they do."""

import hashlib

import pytest
from builders import aid, component, creator, ead, envelope, record
from support import EPOCH, convert, texts, undefined_ids

from converter.validation import Validator

PUBLISHED = "<processinfo><p>Pubblicata</p></processinfo>"
HIDDEN = "<processinfo><p>Non pubblicata</p></processinfo>"
THEME_OF_AID = '<localcontrol localtype="tematismoCollegato"><term>Imprese</term></localcontrol>'
THEME_OF_AGENT = '<resourceRelation><relationEntry localType="TEMA">Antenati</relationEntry></resourceRelation>'


def index(*terms):
    return f"<controlaccess>{''.join(terms)}</controlaccess>"


def person(name, attributes=""):
    return f"<persname {attributes}><part>{name}</part></persname>"


def place(name, coordinates, system="WGS84"):
    return (
        f"<geogname><part>{name}</part>"
        f'<geographiccoordinates coordinatesystem="{system}">{coordinates}</geographiccoordinates></geogname>'
    )


def relation(kind, text, href=""):
    address = f' href="{href}"' if href else ""
    return (
        f'<relations><relation otherrelationtype="{kind}"{address}><relationentry>{text}</relationentry></relation>'
        "</relations>"
    )


def shared_by_name(result):
    return {row["name"]: row for row in result.table("shared-records.csv")}


def cited(result, record):
    """The names of the shared records that it cites."""
    names = {row["id"]: row["name"] for row in result.table("shared-records.csv")}
    links = "controlaccess[not(@localtype)]//@identifier | bibliography/*[starts-with(@localtype, 'Link')]//ref"
    return [names.get(each, each) for each in result.values(record, links)]


UNITS = {
    "public": PUBLISHED + index(person("Aldi, Pia")) + relation("URL", "Portale", "https://example.org/p"),
    "draft": index(person("Aldi, Pia"), person("Berti, Ugo")),
    "hidden": HIDDEN
    + index(person("Aldi, Pia"), person("Berti, Ugo"), person("Celli, Ida"), place("Covo", "45.1, 9.2"))
    + relation("URL", "Portale del confidente", "https://example.org/p"),
    "caption": PUBLISHED + relation("URL", "Il portale", "https://example.org/p"),
    "twice": index(person("Lapo di Cino"), person("Lapo di Cino", 'relator="Notaio"')),
    "coded": index(person("Dini, Eva"), person("Dini, Eva", 'identifier="A1" relator="Teste"')),
    "namesakes": index(person("Dini, Eva", 'identifier="A1"'), person("Dini, Eva", 'identifier="A2"')),
    "kinds": index(person("Este"), "<famname><part>Este</part></famname>", "<corpname><part>Este</part></corpname>"),
    "parts": index(
        '<persname><part localtype="nome">Pia</part><part localtype="cognome">Aldi</part></persname>',
        '<persname><part localtype="primo">Neri</part><part localtype="secondo">Ugo</part></persname>',
    ),
    "markup": index(person('A &amp; B &lt;1900&gt; "kind=RW" cites'), person("=SUM(A1)")),
    "places": index(
        place("Commas", "45,31 9,50"), place("Swapped", "9.50, 45.31"), place("Other", "45.3, 9.5", "Roma 40")
    ),
    "laws": relation("NORMATEXT", "Legge 1") + relation("NORMATEXT", "Legge 2", "https://example.org/l2"),
    "odd": index('<persname><part localtype="qualifica">notaio</part></persname>')
    + relation("URL", "Storto", "pagina 3")
    + relation("BIBTEXT", "r.d. 3 marzo 1900, n. 12")
    + '<relations><relation otherrelationtype="BIBTEXT"><relationentry>C. Tre, Terzo</relationentry>'
    "<descriptivenote><p>pp. 3-4</p></descriptivenote></relation></relations>"
    "<index><indexentry><famname><part>Este</part></famname></indexentry></index>",
    "list": "<bibliography><p>Si vedano:</p><list><item>A. Uno, Primo</item><item>B. Due, Secondo</item></list>"
    "<p>https://example.org/terzo</p></bibliography>",
}
DUMP = envelope(ead(more=PUBLISHED, components=[component(name, more=more) for name, more in UNITS.items()]))


@pytest.fixture(scope="module")
def result(tmp_path_factory):
    return convert(tmp_path_factory.mktemp("shared"), DUMP)


def test_output_is_valid_and_whole(result, schema):
    assert list(Validator(schema).validate_file(result.output)) == []
    assert result.findings("lost-value") == result.findings("dropped-type") == []
    assert undefined_ids([result.output], result) == []


def test_id_is_from_the_heading(result):
    code = hashlib.sha256(b"Aldi, Pia").hexdigest()[:16]
    assert shared_by_name(result)["Aldi, Pia"]["id"] == f"TEST-PE-{code}"
    assert result.values(f"TEST-PE-{code}", ".//nameEntry/part") == ["Aldi, Pia", "Pia", "Aldi"]
    assert cited(result, "parts") == ["Aldi, Pia", "Neri, Ugo"]


@pytest.mark.parametrize(
    ("name", "status", "visibility", "audience"),
    [
        ("Aldi, Pia", "Pubblicata", "Completa", "external"),
        ("Berti, Ugo", "Bozza", "Completa", "external"),
        ("Celli, Ida", "Bozza", "Non visibile", "internal"),
    ],
)
def test_entry_is_as_visible_as_its_most_visible_citer(result, name, status, visibility, audience):
    row = shared_by_name(result)[name]
    assert (row["status"], row["visibility"]) == (status, visibility)
    path = "@audience | control/@status | control/localControl[@localType='Visibilita_FE']"
    assert result.values(row["id"], path) == [audience, status, visibility]


def test_place_of_a_hidden_record_is_hidden(result):
    assert texts(result.root, "//geogname[part='Covo']/@altrender") == ["Non visibile"]


def test_one_address_is_one_reference_and_a_hidden_caption_stays_out_of_it(result):
    (reference,) = result.root.xpath("//bibliography[@localtype='RiferimentoWeb'][.//@href='https://example.org/p']")
    assert texts(reference, ".//part | p") == ["Il portale", "Pubblicata", "Altra denominazione: Portale"]
    assert [row["value"] for row in result.findings("shared-defined-otherwise")] == ["Portale del confidente"]


def test_one_person_is_cited_once(result):
    assert cited(result, "twice") == ["Lapo di Cino"]
    assert result.values("twice", ".//part[@localtype='NoteRelazione']") == ["Notaio"]
    assert result.values("coded", ".//persname/part/@identifier") == result.values("namesakes", ".//@identifier")[1:2]


def test_codes_and_kinds_tell_namesakes_apart(result):
    assert len(set(result.values("namesakes", ".//persname/part/@identifier"))) == 2
    assert len(set(result.values("kinds", "controlaccess//@identifier"))) == 3


def test_a_name_stays_text(result):
    assert cited(result, "markup") == ['A & B <1900> "kind=RW" cites', "'=SUM(A1)"]
    assert 'A & B <1900> "kind=RW" cites' in texts(result.root, "//part[@localType='IntestazionePersona']")


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("Commas", ["45.31", "9.50"]),
        ("Swapped", ["Coordinate: 9.50, 45.31 (WGS84)"]),
        ("Other", ["Coordinate: 45.3, 9.5 (Roma 40)"]),
    ],
)
def test_coordinates_are_read_only_when_certain(result, name, expected):
    assert texts(result.root, f"//geogname[part='{name}']/*[@coordinatesystem or @localtype='Annotazioni']") == expected


def test_citations_in_text(result):
    assert cited(result, "laws") == ["Legge 1", "Legge 2", "Legge 2"]
    assert cited(result, "list") == ["A. Uno, Primo", "B. Due, Secondo", "https://example.org/terzo"]


def test_only_a_name_is_an_entry_and_only_an_address_a_web_reference(result):
    assert cited(result, "odd") == ["Este", "C. Tre, Terzo", "r.d. 3 marzo 1900, n. 12"]
    assert result.values("odd", ".//*[@localtype='LinkFonteNormativa'] | .//footnote") == [
        "pp. 3-4",
        "r.d. 3 marzo 1900, n. 12",
    ]
    assert "notaio" in result.notes("odd")
    assert "Indirizzo di «Storto»: pagina 3" in result.notes("odd")


def test_counts_are_apart_from_the_totals(result):
    assert result.summary["totals"]["written"] == len(result.table("ids.csv")) == len(UNITS) + 1
    assert result.summary["shared"] == {
        "antroponimo": 10,
        "ente": 1,
        "famiglia": 1,
        "toponimo": 4,
        "riferimento-web": 2,
    }


def test_index_terms_as_text(tmp_path):
    result = convert(tmp_path, DUMP, index_terms="text")
    assert result.root.xpath("//eac | //controlaccess[@localtype] | //controlaccess//@identifier") == []
    assert result.values("coded", ".//persname/part") == ["Dini, Eva", "Teste; A1"]
    assert result.values("places", ".//geogname[1]/part") == ["Commas", "coordinate: 45,31 9,50 WGS84"]
    assert result.findings("lost-value") == []


def many_fonds(numbers):
    """Neighbours share a person, a place and an address."""
    return [
        ead(
            f"F{number}",
            more=index(person(f"Rossi, N{number // 2}"), place(f"Luogo {number // 3}", "45.1, 9.2"))
            + relation("URL", f"Sito {number}", f"https://example.org/{number // 4}"),
        )
        for number in numbers
    ]


def test_every_id_is_defined_once_in_the_same_or_an_earlier_part(tmp_path):
    dump = envelope(aid(control=THEME_OF_AID), creator(relations=THEME_OF_AGENT), *reversed(many_fonds(range(12))))
    result = convert(tmp_path, dump, split_size=5000)
    parts = [tmp_path / name for name in result.summary["outputs"]]
    assert len(parts) > 5
    assert undefined_ids(parts, result) == []
    assert result.summary["shared"] == {"antroponimo": 6, "toponimo": 4, "tematismo": 2, "riferimento-web": 3}
    assert result.findings("theme-link") == result.findings("oversize-part") == []


def test_theme_that_nothing_can_define_is_reported(tmp_path):
    result = convert(tmp_path, envelope(aid(control=THEME_OF_AID)))
    assert [row["value"] for row in result.findings("theme-link")] == ["TEST-TE-imprese"]


def test_jobs_change_no_byte_and_order_no_definition(tmp_path, monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", EPOCH)
    monkeypatch.setattr("converter.pipeline.workers._BATCH_ITEMS", 2)
    files = [envelope(*many_fonds(range(start, 24, 2))) for start in (0, 1)]
    one, two = (convert(tmp_path / str(jobs), *files, jobs=jobs) for jobs in (1, 2))
    assert one.output.read_bytes() == two.output.read_bytes()

    def definitions(result):
        return sorted(texts(result.root, "//eac | //*[@localtype='VoceIndice']/* | //*[@localtype='RiferimentoWeb']"))

    assert definitions(convert(tmp_path / "reversed", *reversed(files))) == definitions(one)


def work(number, title, kind, described=""):
    """As Archimista exports a source."""
    edition = f'<editionstmt><edition localtype="typology">{kind}</edition></editionstmt>'
    link = f'<localcontrol localtype="complArchCollegato"><term identifier="{described}"/></localcontrol>'
    return aid(f"SR-0000000{number}", title, filedesc=edition, control=link if described else "")


def test_source_records_become_references(tmp_path, schema):
    works = [
        work(1, "Storia del lago", "bibliografia", "F2"),
        work(2, "Statuto del 1848", "fonte normativa", "F2"),
        work(3, "Legge 3 marzo 1901, n. 7, che modifica la legge n. 4", "fonte normativa", "F2"),
        work(4, "Catasto, b. 1", "fonte archivistica"),
    ]
    result = convert(tmp_path, envelope(*works, ead("F2"), ead("F1")), exporter="archimista")
    assert list(Validator(schema).validate_file(result.output)) == []
    assert undefined_ids([result.output], result) == result.findings("lost-value") == []
    assert sorted(result.records) == ["F1", "F2"]
    assert result.summary["totals"]["written"] == 6
    assert len(cited(result, "F2")) == 3
    assert result.values(
        "F2", ".//*[@localtype='FonteNormativa']//*[@localtype='Tipologia' or @localtype='NumeroAtto']"
    ) == [*("Non indicata", "Legge", "7")]
    # Nothing cites the fourth, so the first fonds holds it without a link.
    assert result.values("F1", ".//ref[@altrender='Identificativo']") == ["SR-00000004"]
    assert cited(result, "F1") == []


def test_hidden_book_stays_a_hidden_finding_aid(tmp_path):
    book = work(1, "Diario riservato", "bibliografia", "F1").replace("<ead ", '<ead audience="internal" ')
    result = convert(tmp_path, envelope(book, ead()), exporter="archimista")
    assert result.values("SR-00000001", "@audience") == ["internal"]
    assert "Diario" not in result.values("F1", ".")[0]


def test_book_without_any_description_is_rejected(tmp_path):
    result = convert(tmp_path, envelope(work(1, "Storia del lago", "bibliografia"), creator()), exporter="archimista")
    assert result.status == 1
    assert [row["record"] for row in result.findings("reference-alone")] == ["SR-00000001"]


def test_bare_name_beside_its_linked_agent_is_no_entry(tmp_path):
    names = index(person("Aldi, Pia"), person("Aldi, Pia", 'identifier="P1" relator="Notaio"'))
    dump = envelope(ead(components=[component("U1", more=names)]), creator("P1", "Aldi, Pia", "person"))
    result = convert(tmp_path, dump)
    assert result.summary["shared"] == {}
    assert result.values("U1", ".//relation[@relationtype='cpfrelation']/relationentry") == ["P1"]


def test_record_that_is_later_hidden_or_deleted_publishes_nothing(tmp_path):
    def citing(name):
        return PUBLISHED + index(person(name))

    dump = envelope(
        ead("F1", more=citing("Aldi, Pia")),
        ead("F2", more=PUBLISHED, components=[component("U1", more=citing("Berti, Ugo"))]),
        ead("F3", more=citing("Celli, Ida")),
        record(ead("F1", more=HIDDEN + index(person("Aldi, Pia"))), 'action="update"'),
        record(ead("F2"), 'action="delete" cascade="true"'),
        record(ead("F3", title="Altro", more=citing("Celli, Ida")), 'action="update"'),
    )
    visibilities = {name: row["visibility"] for name, row in shared_by_name(convert(tmp_path, dump)).items()}
    assert visibilities == {"Aldi, Pia": "Non visibile", "Berti, Ugo": "Non visibile", "Celli, Ida": "Completa"}


def test_rejected_record_defines_nothing(tmp_path):
    orphan = ead("U1", level="file", more=index(person("Orfani, Leo")))
    result = convert(tmp_path, envelope(ead(more=index(person("Aldi, Pia"))), orphan))
    assert result.summary["totals"]["rejected"] == 1
    assert list(shared_by_name(result)) == ["Aldi, Pia"]


def test_invalid_definition_rejects_the_records_that_gave_it(tmp_path, monkeypatch):
    def invalid(settings, bodies):
        return [(key, "M1 refused") for key, body in bodies.items() if "Vietato" in body]

    monkeypatch.setattr("converter.pipeline.second.checking.invalid", invalid)
    fonds = [
        ead(name, more=index(person("Aldi, Pia"), person(other))) for name, other in [("F1", "Vietato"), ("F2", "B")]
    ]
    result = convert(tmp_path, envelope(*fonds))
    assert [row["record"] for row in result.findings("invalid-record")] == ["F1"]
    assert sorted(shared_by_name(result)) == ["Aldi, Pia", "B"]
    assert "Vietato" not in result.output.read_text("utf-8")


def test_what_an_earlier_run_defined_is_only_cited(result, tmp_path):
    more = index(person("Aldi, Pia"), person("Celli, Ida"), person("Nuovi, Teo"))
    dump = envelope(ead("F2", more=PUBLISHED + more + relation("URL", "Altro nome", "https://example.org/p")))
    later = convert(tmp_path, dump, previous=result.report)
    earlier = shared_by_name(result)
    assert list(shared_by_name(later)) == ["Nuovi, Teo"]
    assert later.values("F2", ".//persname/part/@identifier")[:2] == [
        earlier[name]["id"] for name in ("Aldi, Pia", "Celli, Ida")
    ]
    assert later.values("F2", "bibliography//ref") == [earlier["Il portale"]["id"]]
    assert [row["value"] for row in later.findings("shared-less-visible")] == ["Celli, Ida"]
    assert [row["value"] for row in later.findings("shared-defined-otherwise")] == ["Altro nome"]


def test_report_without_the_list_defined_none(tmp_path):
    earlier = convert(tmp_path / "earlier", envelope(ead(more=index(person("Aldi, Pia")))))
    (earlier.report / "shared-records.csv").unlink()
    later = convert(tmp_path / "later", envelope(ead("F2", more=index(person("Aldi, Pia")))), previous=earlier.report)
    assert list(shared_by_name(later)) == ["Aldi, Pia"]
