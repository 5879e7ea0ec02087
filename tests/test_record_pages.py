"""The record pages: which records get one, and what it shows."""

import re

import pytest
from builders import component, creator, custodian, ead, envelope, parent, record
from lxml import etree, html
from support import SAMPLES, convert, texts

from converter.review import fields, labels, lists, written

MARKUP = "<script>alert(1)</script><img src=x> & {{ 7*7 }}"
ESCAPED = MARKUP.replace("&", "&amp;").replace("<", "&lt;")
UNITS = [component(f"U{n}", f"Fascicolo {n}") for n in range(40)]
ODD = component(
    "U40",
    "Liti per il mulino",
    did='<unitdate>31 febbraio 1850</unitdate><dao daotype="derived" href="https://example.org/1.jpg"/>',
    more="<scopecontent><p>Perizie e memorie.</p></scopecontent><appunto>Rilegato in rosso</appunto>",
)
HIDDEN = component("U41", "Carte riservate").replace("<c ", '<c audience="internal" ')
ORIGINATION = '<origination><corpname identifier="P1"><part>Comune di Valdoro</part></corpname></origination>'
DUMP = envelope(
    ead(did=ORIGINATION, components=[component("S1", "Contenzioso", level="series", components=[*UNITS, ODD, HIDDEN])]),
    ead("F 2/b", "Fondo aggregato", more=parent("F1")),
    creator(),
    custodian("C1", "Comune di Valdoro"),
    creator("P2", ""),
    creator("P3", "Opera pia Brumani"),
    custodian("P3", "Opera pia Brumani"),
    record(creator("P4", "Prima stesura")),
    record(creator("P4", "Seconda stesura", description="<appunto>Solo dopo</appunto>"), 'action="update"'),
)


def pages(result):
    """By id, in the order of the dump."""
    found = {}
    for path in sorted((result.report / "records").glob("[0-9]*-*.html")):
        page = html.parse(path).getroot()
        if page.xpath("//*[@id='fields']"):
            found.setdefault(texts(page, "//h1/following-sibling::p[1]/code")[0], []).append(page)
    return found


def shown(page, side, section="*"):
    """Each label with its values."""
    body = "tbody" if section == "*" else f"tbody[@id='{section}']"
    terms = page.xpath(f"//{body}//td[@class='{side}']//dt")
    return [(term.text, " ".join(texts(term, "following-sibling::dd[1]/p"))) for term in terms]


def marked(page, side, mark):
    return texts(page, f"//td[@class='{side}']//mark[@class='{mark}']")


def reachable(result):
    """Every file that links lead to from index.html."""
    seen, waiting = set(), [result.report / "index.html"]
    while waiting:
        if (path := waiting.pop().resolve()) not in seen:
            assert path.exists(), path
            seen.add(path)
            if path.suffix == ".html":
                links = (link.partition("#")[0] for link in html.parse(path).xpath("//a/@href"))
                waiting += (path.parent / link for link in links if link)
    return seen


@pytest.fixture(scope="module")
def sampled(tmp_path_factory):
    return convert(tmp_path_factory.mktemp("sampled"), DUMP)


@pytest.fixture(scope="module")
def whole(tmp_path_factory):
    """Small pages and blocks, so that lists and the output are cut often."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(lists, "_PER_PAGE", 7)
        patch.setattr(written, "_BLOCK", 37)
        return convert(tmp_path_factory.mktemp("whole"), DUMP, review="all", split_size=6000)


@pytest.fixture(scope="module")
def every(whole):
    return pages(whole)


def test_by_default_the_examples_and_ten_of_each_type_have_pages(sampled):
    index = html.parse(sampled.report / "index.html")
    examples = set(texts(index, "//td[@class='record']/small | //td[@class='record'][not(small)]/a"))
    found = set(pages(sampled))
    assert {"U40", "P2"} <= examples <= found
    units = {each for each in found if each.startswith("U")}
    assert len(units) >= 10 >= len(units - examples)


def test_the_index_names_records_and_both_look_alikes_with_links(sampled):
    index = html.parse(sampled.report / "index.html")
    assert texts(index, "//*[@id='code-date-impossible']//td[@class='record']") == ["Liti per il mulino U40"]
    row = index.xpath("//*[@id='code-look-alike']//tbody/tr")[0]
    assert texts(row, "td[a]") == ["Comune di Valdoro C1", "Comune di Valdoro P1"]
    assert [link.partition("-")[2] for link in row.xpath(".//@href")] == ["C1.html", "P1.html"]


def test_review_adds_records_by_either_id_and_reports_an_unknown_one(sampled, tmp_path):
    absent = min({f"U{n}" for n in range(40)} - set(pages(sampled)))
    dump = DUMP.replace(
        "</listRecords>", "".join(record(creator(str(n), f"Ente {n}")) for n in range(30)) + "</listRecords>"
    )
    result = convert(tmp_path, dump, review=[absent, *map(str, range(30)), "NESSUNO"])
    assert {absent, *(f"TEST-SP-{n}" for n in range(30))} <= set(pages(result))
    assert [row["value"] for row in result.findings("unknown-review")] == ["NESSUNO"]


def test_a_page_has_the_source_beside_the_sias_fields(every):
    (page,) = every["U40"]
    assert shown(page, "before", "content") == [("Contenuto", "Perizie e memorie.")]
    assert shown(page, "after", "content") == [("Descrizione del contenuto", "Perizie e memorie.")]
    assert texts(page, "//*[@id='place']/li/a") == ["Archivio Valdoro", "Contenzioso"]
    assert "date-impossible" in texts(page, "//*[@id='findings']//summary/code")


def test_parked_defaulted_dropped_and_doubtful_values_stand_out(every):
    (page,) = every["U40"]
    assert "Rilegato in rosso" in marked(page, "before", "kept")
    assert any(line.endswith(": Rilegato in rosso") for line in marked(page, "after", "kept"))
    assert marked(page, "before", "dropped") == ["https://example.org/1.jpg"]
    assert "31 febbraio 1850" in marked(page, "before", "check")
    assert marked(page, "after", "default") == ["Bozza"]
    assert not every["U1"][0].xpath("//mark[@class!='default']")


def test_only_a_hidden_record_says_that_it_is(every):
    assert [each for each, (page, *_) in every.items() if page.xpath("//*[@id='hidden']")] == ["U41"]


def test_links_are_shown_by_name(every):
    assert texts(every["F1"][0], "//*[@id='links']//td[@class='after']//a") == ["Comune di Valdoro"]
    assert texts(every["F 2/b"][0], "//*[@id='place']/li/a") == ["Archivio Valdoro"]
    assert texts(every["F1"][0], "//*[@id='children']//li/a") == ["Contenzioso", "Fondo aggregato"]


def test_each_page_shows_its_own_record_and_none_of_its_components(every):
    for n in range(40):
        titles = [text for label, text in shown(every[f"U{n}"][0], "after") if text.startswith("Fascicolo ")]
        assert titles == [f"Fascicolo {n}"]
    assert ("Denominazione", "Fondo aggregato") in shown(every["F 2/b"][0], "after")
    assert "Fascicolo" not in every["S1"][0].get_element_by_id("fields").text_content()


def test_an_insert_and_its_update_have_a_page_each_with_their_own_findings(every):
    first, second = every["P4"]
    assert "Prima stesura" in dict(shown(first, "after", "identity"))["Denominazione e intestazione principale"]
    assert (marked(first, "before", "kept"), marked(second, "before", "kept")) == ([], ["Solo dopo"])


def test_a_merged_agent_has_both_sources_and_a_rejected_record_no_result(every):
    (merged,), (rejected,) = every["P3"], every["P2"]
    assert [text for label, text in shown(merged, "before") if label == "Denominazione" and "Brumani" in text][1]
    assert texts(rejected, "//*[@class='banner error']") == ["Rejected: this record is not in the output."]
    assert (bool(shown(rejected, "before")), shown(rejected, "after")) == (True, [])


def test_a_copy_that_is_not_written_points_to_the_record_that_is(tmp_path):
    _, copy = pages(convert(tmp_path, envelope(creator(), creator())))["P1"]
    assert copy.xpath("//*[@class='banner info']/a/@href") == ["000001-P1.html"]


def test_with_all_the_tree_leads_to_every_record_in_short_lists(whole, every):
    files = set((whole.report / "records").resolve().iterdir())
    assert sum(map(len, every.values())) == whole.summary["totals"]["read"] - 1
    assert files <= reachable(whole)
    listed = [link for path in files for link in texts(html.parse(path), "//ul[@class='tree']//a")]
    assert [listed.count(f"Fascicolo {n}") for n in range(40)] == [1] * 40
    assert max(len(html.parse(path).xpath("//ul[@class='tree'][1]/li[../../@id='children']")) for path in files) == 7


def test_every_link_of_a_sample_leads_to_a_file(sampled):
    assert set((sampled.report / "records").resolve().iterdir()) <= reachable(sampled)


def test_markup_stays_text_and_an_id_chooses_no_path(tmp_path):
    dump = envelope(ead(f"../../{ESCAPED}", ESCAPED, more=f'<appunto tipo="{ESCAPED}">{ESCAPED}</appunto>'))
    result = convert(tmp_path, dump)
    for path in (result.report / "records").iterdir():
        assert re.fullmatch(r"[\w-]+\.html", path.name)
        assert not html.parse(path).xpath("//script | //img")
    ((page,),) = pages(result).values()
    assert ("Titolo", MARKUP) in shown(page, "before")


def test_shared_records_are_cited_by_name_and_have_pages(tmp_path):
    terms = (
        "<controlaccess><persname><part>Valli, Ugo</part></persname>"
        '<subject source="Tesauro della valle"><part>Mulini</part></subject></controlaccess>'
    )
    found = pages(convert(tmp_path, envelope(ead(components=[component(each, more=terms) for each in ("U1", "U2")]))))
    assert texts(found["U2"][0], "//*[@id='terms']//a") == ["Valli, Ugo", "Mulini"]
    person, subject = (page for (page,) in found.values() if page.findtext(".//h1") in ("Valli, Ugo", "Mulini"))
    assert "Cognome: Valli" in dict(shown(person, "after"))["Antroponimo"]
    ((label, definition),) = shown(subject, "after")
    assert (label, "Lemma: Mulini" in definition) == ("Soggetto", True)
    assert subject.xpath("//*[@class='banner info']/a/@href") == ["000002-U1.html"]


def test_a_definition_is_found_in_its_unit_after_the_record_has_moved_to_another_part(tmp_path):
    def unit(name):
        subject = f'<subject source="Tesauro della valle"><part>Mulini {name}</part></subject>'
        return component(name, more=f"<controlaccess>{subject}</controlaccess>")

    trees = [ead(f"F{tree}", components=[unit(f"U{tree}{number}") for number in range(3)]) for tree in range(4)]
    result = convert(tmp_path, envelope(*trees), review="all", split_size=9000)
    assert len(list(tmp_path.glob("out*.xml"))) > 1
    found = pages(result)
    subjects = result.table("shared-records.csv")
    assert len(subjects) == 12
    for row in subjects:
        (page,) = found[row["id"]]
        assert f"Lemma: {row['name']}" in dict(shown(page, "after"))["Soggetto"]
        (holder,) = page.xpath("//*[@class='banner info']/a/@href")
        assert holder.endswith(f"-{row['name'].split()[1]}.html")


def test_every_shared_record_of_the_sample_shows_its_definition(tmp_path):
    result = convert(tmp_path, SAMPLES / "shared-records/input", review="all")
    found = pages(result)
    for row in result.table("shared-records.csv"):
        assert any(row["id"] in text for _, text in shown(found[row["id"]][0], "after")), row


@pytest.mark.parametrize(("start", "end"), [("<odd>", "</odd>"), ("<p>a", "</p>"), ("<a><b>", "</b></a>")])
def test_a_record_rejected_as_too_deep_has_a_page(start, end, tmp_path):
    result = convert(tmp_path, envelope(ead(more=f"{start * 120}In fondo{end * 120}"), creator()))
    (page,) = (page for own in pages(result).values() for page in own if page.xpath("//*[@class='banner error']"))
    assert "In fondo" in page.get_element_by_id("fields").text_content()


def test_a_very_long_record_is_shortened_and_says_so(tmp_path):
    objects = "".join(f'<dao daotype="derived" href="{n}.jpg"/>' for n in range(450))
    ((page,),) = pages(convert(tmp_path, envelope(ead(did=f"<daoset>{objects}</daoset>")))).values()
    assert "leaves out 150 elements" in texts(page, "//*[@class='banner warning']")[0]
    assert "350 more are in findings.csv" in page.get_element_by_id("findings").text_content()
    assert marked(page, "before", "dropped") == [f"{n}.jpg" for n in range(100)]


def test_a_rerun_removes_the_pages_that_it_does_not_write(tmp_path):
    convert(tmp_path, envelope(ead("F1")))
    assert list(pages(convert(tmp_path, envelope(ead("F2"))))) == ["F2"]


def test_a_field_that_the_table_lacks_is_shown_under_its_type_or_name():
    xml = '<c><scopecontent localtype="NotaDelNotaio"><p>a</p></scopecontent><novita peso="3">b</novita></c>'
    found = fields.of(etree.fromstring(xml), "control")
    assert [(each.label, each.section, [value.text for value in each.each_value()]) for each in found] == [
        ("Nota del notaio", "content", ["a"]),
        ("Novita", "other", ["b", "3"]),
    ]


@pytest.mark.parametrize("name", ["descriptions", "agents", "cat-san"])
def test_a_page_leaves_out_no_text_of_the_output(name, sample):
    for element in sample(name).root.xpath("//record"):
        found = fields.of(element, "control")
        assert {each.section for each in found} <= set(labels.sections())
        words = {word for each in found for value in each.each_value() for word in value.text.split()}
        assert {word for text in element.itertext() for word in text.split()} - words <= {"Osservazioni"}
