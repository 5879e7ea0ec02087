"""The report in a real browser, opened from disk."""

import shutil

import pytest
from builders import component, ead, envelope
from support import convert

MARKUP = '<img src="absent.png" onerror="document.title=1"><script>document.title=2</script>'
ESCAPED = MARKUP.replace("<", "&lt;")
# Chromium's own traffic is none of the page's.
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-quic", "--disable-sync"]


@pytest.fixture
def page():
    playwright = pytest.importorskip("playwright.sync_api", reason="needs Playwright")
    if not (chromium := shutil.which("chromium") or shutil.which("chromium-browser")):
        pytest.skip("needs Chromium on PATH")
    with playwright.sync_playwright() as driver:
        browser = driver.chromium.launch(executable_path=chromium, args=QUIET)
        # Without the pages' policy, so that escaping alone is put to the test.
        yield browser.new_context(bypass_csp=True, offline=True).new_page()
        browser.close()


def test_from_a_finding_to_its_record_without_a_request_or_a_script(page, tmp_path):
    unit = component("U1", "Liti &lt;mulino&gt;", f"<unitdate>{ESCAPED}</unitdate>", f"<appunto>{ESCAPED}</appunto>")
    report = convert(tmp_path, envelope(ead(components=[unit])), lang="it").report
    requests = []
    page.on("request", lambda request: requests.append((request.resource_type, request.url)))

    page.goto((report / "index.html").as_uri())
    page.locator("#code-date-unreadable").get_by_role("link", name="Liti <mulino>").click()
    assert page.title() == page.locator("h1").inner_text() == "Liti <mulino>"
    assert page.locator("#other .before mark").inner_text() == MARKUP
    assert page.locator("img, script").count() == 0
    before, after = (page.locator(f"#identity .{side}").bounding_box() for side in ("before", "after"))
    assert (before["y"], before["x"] < after["x"]) == (after["y"], True)

    page.locator("#place").get_by_role("link", name="Archivio Valdoro").click()
    page.get_by_role("link", name="Schede a confronto").click()
    visited = ["index.html", "records/000002-U1.html", "records/000001-F1.html", "records/index.html"]
    assert requests == [("document", (report / name).as_uri()) for name in visited]
