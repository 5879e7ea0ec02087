"""The report's index.html."""

import re
from collections import Counter
from urllib.parse import unquote

import pytest
from builders import component, creator, ead, envelope, parent
from lxml import html
from support import convert, run, texts

from converter import kinds, wording
from converter.report.findings import Finding, catalogue
from converter.report.page import render
from converter.report.summary import summarise
from converter.report.tables import Entries, Tally
from converter.shared_records import kinds as shared_kinds
from converter.wording import LANGUAGES

MARKUP = """</td><b title="x">a & b</b><!-- '{n}' &amp;"""
UNMAPPED = '<localDescription localType="tipologiaEnte"><term>magnifica comunità</term></localDescription>'


def tally_of(*findings, written=2, rejected=0, **values):
    entries = Entries("en")
    for finding in findings:
        entries.finding(Finding(finding, "R1", "dump.xml", 7, "c/did", "x") if isinstance(finding, str) else finding)
    entries.tally.records.update({("CA", "written"): written, ("CA", "rejected"): rejected})
    entries.tally.values.update(values)
    return entries.tally


def source_of(tally, language="en", outputs=("out.xml",), schema=None, mets=0, strict=False):
    return render(summarise(tally, list(outputs), schema, mets, strict), tally, language)


def page_of(tally, **options):
    return html.document_fromstring(source_of(tally, **options))


def answer(page, question):
    """Its tone and its words."""
    element = page.get_element_by_id(question)
    return element.get("class").split()[1], " ".join(texts(element, ".//p | .//li"))


def with_every_code(text="x"):
    findings = (Finding(code, text, text, 1, text, text) for code in catalogue("en") for _ in range(6))
    tally = tally_of(*findings, rejected=1, mapped=5, kept=2, dropped=1, lost=1)
    tally.records.update({(kind, "written"): 1 for kind in kinds.NAMES})
    tally.unmapped["level", text] = 1
    return tally


@pytest.mark.parametrize(
    ("language", "headline", "questions"),
    [
        (
            "en",
            "All 1,200 records were converted",
            ["Will it be accepted?", "Was anything lost?", "What must I look at?"],
        ),
        (
            "it",
            "Tutte le 1.200 schede sono state convertite",
            ["Il file sarà accettato?", "Si è perso qualcosa?", "Che cosa devo controllare?"],
        ),
    ],
)
def test_verdict_comes_first(language, headline, questions):
    page = page_of(tally_of("kept", written=1200, mapped=9), language=language)
    assert page.get("lang") == language
    assert texts(page, "//h1 | //h2")[:4] == [headline, *questions]
    assert page.xpath("//section/@id") == ["verdict", "records", "values", "findings", "files"]


def test_validity_is_claimed_only_with_a_schema_and_acceptance_never():
    tone, words = answer(page_of(tally_of()), "accepted")
    assert tone == "warning"
    assert "no schema was applied" in words
    tone, words = answer(page_of(tally_of(), schema="xsd/icar-import.xsd"), "accepted")
    assert tone == "good"
    assert "xsd/icar-import.xsd" in words
    assert "only the import itself can confirm" in words


@pytest.mark.parametrize(
    ("tally", "mets", "tone", "words"),
    [
        (tally_of(mapped=3, kept=1), 0, "good", "1 value is kept"),
        (tally_of(mapped=3, dropped=2), 0, "warning", "2 values are in the report's files"),
        (tally_of("dropped"), 0, "warning", "1 item outside any record"),
        (tally_of("mets-record"), 1, "warning", "1 METS record"),
        (tally_of("unreadable-file"), 0, "error", "1 file could not be read"),
        (tally_of("other-xml", "already-converted"), 0, "warning", "2 XML files"),
        (tally_of("more-pages"), 0, "warning", "1 page of the OAI-PMH harvest"),
        (tally_of("missing-name", rejected=1), 0, "error", "1 record is saved in rejected/"),
        (tally_of("lost-value", lost=1), 0, "error", "1 source value is missing"),
    ],
)
def test_whatever_is_not_in_the_output_shows_in_the_verdict(tally, mets, tone, words):
    found = answer(page_of(tally, mets=mets), "lost")
    assert found[0] == tone
    assert words in found[1]


def test_a_run_that_left_files_out_does_not_claim_all_the_records():
    page = page_of(tally_of("unreadable-file"))
    assert texts(page, "//h1") == ["1 file could not be read, and its records are missing"]
    assert "--strict" not in answer(page, "look")[1]
    assert "1 XML file was passed over" in texts(page_of(tally_of("other-xml")), "//h1")[0]


def test_one_loss_in_a_million_is_not_rounded_away():
    page = page_of(tally_of("lost-value", mapped=999_999, lost=1))
    assert texts(page, "//h1") == ["Every record was converted, but 1 value was lost"]
    assert texts(page, "//*[@id='values']//td[2]") == ["> 99.9%", "0%", "0%", "< 0.1%"]
    assert page.xpath("//*[@class='bar']/span/@class") == ["mapped", "lost"]


def test_strict_is_named_only_where_it_decided_the_status():
    assert "--strict" in answer(page_of(tally_of("dangling-link"), strict=True), "look")[1]
    assert "--strict" not in answer(page_of(tally_of("dangling-link")), "look")[1]
    assert "--strict" not in answer(page_of(tally_of("missing-name", rejected=1)), "look")[1]


def test_run_that_rejects_everything_says_there_is_no_output(tmp_path):
    (tmp_path / "dump.xml").write_text(envelope(creator(name="")), "utf-8")
    assert run("convert", "dump.xml", "-o", "out.xml", "--jobs", 1, cwd=tmp_path).returncode == 2
    page = html.parse(tmp_path / "out.report/index.html").getroot()
    assert texts(page, "//h1") == ["No output was written: every record was rejected"]
    assert answer(page, "accepted")[0] == "error"


def test_schema_proves_nothing_without_an_output():
    page = page_of(tally_of("invalid-record", written=0, rejected=1), outputs=(), schema="icar-import.xsd")
    assert "nothing to import" in answer(page, "accepted")[1]


def test_standard_output_and_parts_are_outputs():
    assert texts(page_of(tally_of(), outputs=()), "//h1") == ["All 2 records were converted"]
    assert "a-001.xml … a-003.xml" in page_of(tally_of(), outputs=[f"a-00{n}.xml" for n in (1, 2, 3)]).findtext(
        ".//title"
    )


@pytest.mark.parametrize("language", LANGUAGES)
def test_causes_come_by_severity_then_count_with_examples_and_remedy(language):
    codes = ["kept"] * 9 + ["date-reversed"] + ["self-link"] * 7 + ["missing-name"]
    page = page_of(tally_of(*codes, rejected=1), language=language)
    assert texts(page, "//article/p[1]/code") == ["missing-name", "self-link", "date-reversed", "kept"]
    group, cause = page.get_element_by_id("code-self-link"), catalogue(language)["self-link"]
    assert texts(group, "h3") == [cause.message]
    assert cause.remedy in group.text_content()
    assert "· 7 " in texts(group, "p[1]")[0]
    assert texts(group, ".//td") == ["R1", "dump.xml", "7", "c/did", "x"] * 5


@pytest.mark.parametrize("language", LANGUAGES)
def test_markup_stays_text(language):
    def built(text):
        return page_of(with_every_code(text), language=language, outputs=[text], schema=text)

    page, plain = built(MARKUP), built("a/b/c")
    assert [(each.tag, each.keys()) for each in page.iter()] == [(each.tag, each.keys()) for each in plain.iter()]
    assert texts(page, "//*[@id='code-kept']//tbody/tr[1]/td") == [MARKUP, MARKUP, "1", MARKUP, MARKUP]
    assert texts(page, "//*[@id='terms']//tbody//th") == [MARKUP]
    assert MARKUP in page.findtext(".//title")
    assert MARKUP in answer(page, "accepted")[1]


def test_controls_and_undecodable_file_names_are_replaced():
    source = source_of(tally_of(Finding("kept", "a\x00b", "citt\udce0.xml", 1, "", "c\u202ed")))
    page = html.document_fromstring(source.encode())
    assert texts(page, "//article//td") == ["a\ufffdb", "citt\ufffd.xml", "1", "c\ufffdd"]


def test_page_loads_nothing_and_its_anchors_resolve():
    page = page_of(with_every_code("https://example.org/a.png"), mets=1)
    assert not page.xpath(
        "//script | //link | //img | //iframe | //object | //*[@src] | //@*[starts-with(name(), 'on')]"
    )
    assert not re.search(r"url\(|@import", page.findtext(".//style"))
    links = page.xpath("//@href")
    assert all(re.fullmatch(r"#?\w[\w./-]*", link) for link in links)
    assert {link[1:] for link in links if link.startswith("#")} <= set(page.xpath("//@id"))


def test_links_name_the_files_that_the_run_wrote(tmp_path):
    def linked(result):
        page = html.parse(result.report / "index.html")
        names = {unquote(link) for link in page.xpath("//@href") if not link.startswith("#")}
        assert all((result.report / name).exists() for name in names)
        return {name for name in names if not re.match(r"records/\d", name)}

    always = {"findings.csv", "ids.csv", "summary.json", "records/index.html"}
    assert linked(convert(tmp_path / "clean", envelope(ead()))) == always
    unit = component("U1", did='<dao daotype="derived" href="https://example.org/1.jpg"/>')
    dump = envelope(ead(more=parent("F9"), components=[unit]), creator(description=UNMAPPED), creator("P2", ""))
    more = {"rejected/", "unmapped/", "unmapped/body-type.csv", "digital-objects.csv", "decisions.xlsx"}
    assert linked(convert(tmp_path / "faults", dump, lang="it")) == always | more


def test_page_stays_small_with_a_million_findings():
    tally = Tally()
    tally.add(with_every_code("long value " * 1000))
    tally.findings.update(dict.fromkeys(catalogue("en"), 1_000_000))
    tally.unmapped.update({(f"table-{n % 5}", f"{n} {'term ' * 100}"): n for n in range(50_000)})
    source = source_of(tally)
    assert len(source.encode()) < 700_000
    page = html.document_fromstring(source)
    assert "1,000,006 cases" in page.get_element_by_id("code-kept").text_content()
    assert texts(page, "(//*[@id='terms']//tbody)[last()]//td") == [f"{49_999 - 5 * n:,}" for n in range(10)]
    assert "The file has 9,990 more terms." in source


def test_order_of_arrival_does_not_change_the_page():
    one, other = with_every_code(), with_every_code()
    one.unmapped.update({("level", "a"): 1, ("level", "b"): 1, ("gender", "c"): 1})
    other.unmapped = Counter(dict(reversed(one.unmapped.items())))
    other.findings = Counter(dict(reversed(one.findings.items())))
    assert source_of(one) == source_of(other)


def test_every_phrase_has_each_language_with_the_same_fields():
    words = wording.entries("page")
    names = [*kinds.NAMES.values(), *shared_kinds.NAMES.values()]
    assert {f"{form}-{name}" for name in names for form in ("type", "one")} <= set(words)
    for key, entry in words.items():
        assert set(entry) == set(LANGUAGES), key
        assert len({frozenset(re.findall(r"{(\w+)}", str(phrase))) for phrase in entry.values()}) == 1, key
