"""The manual, as the built site has it."""

from html.parser import HTMLParser
from urllib.parse import unquote

from playwright.sync_api import expect

from build import DIST, ROOT
from tests.e2e.conftest import PHONE
from tests.e2e.test_layout import violations
from tests.e2e.test_service_worker import store_and_leave

MANUAL = DIST / "manual"
DOCS = sorted(f"{page.stem}.html" for page in (ROOT / "docs").glob("*.md"))
PICTURES_ARE_THERE = "document.images.length && [...document.images].every((x) => x.naturalWidth)"
BRIGHTNESS = "(part) => Number(getComputedStyle(part).backgroundColor.match(/\\d+/)[0])"


class Parsed(HTMLParser):
    def __init__(self, file):
        super().__init__()
        self.ids, self.addresses = set(), []
        self.feed(file.read_text(encoding="utf-8"))

    def handle_starttag(self, tag, attrs):
        self.ids.update(value for name, value in attrs if name == "id")
        self.addresses += [value for name, value in attrs if name in ("href", "src")]


def test_every_page_is_listed_and_every_link_leads_somewhere():
    pages = {file.name: Parsed(file) for file in MANUAL.glob("*.html")}
    assert {*DOCS, "changelog.html", "arp-core-verify-py.html"} <= set(pages)
    for name, page in pages.items():
        assert set(DOCS) <= set(page.addresses)
        for address in page.addresses:
            if not address.startswith(("https:", "data:")) and address != "../":
                file, _, anchor = unquote(address).partition("#")
                assert "/" not in file, (name, address)
                assert (MANUAL / (file or name)).is_file(), (name, address)
                assert not anchor or anchor in pages[file or name].ids, (name, address)


def test_the_footer_leads_to_the_manual_and_that_leads_back(app, host):
    host.held = "service-worker.js"  # it would go on to store the manual
    page = app.open().page
    assert [path for path in host.asked if "manual" in path] == []
    page.get_by_role("contentinfo").get_by_role("link", name="Manual", exact=True).click()
    page.get_by_role("link", name="sequential orders").first.click()
    expect(page.get_by_role("heading", name="Sequential orders", exact=True)).to_be_in_viewport()
    page.get_by_role("link", name="Open the solver").click()
    app.wait()


def test_each_page_fits_a_phone_and_follows_the_theme(app):
    page = app.page
    page.set_viewport_size(PHONE)
    for name in ("index.html", "arp-core-verify-py.html", *DOCS):
        page.goto(f"{app.url}manual/{name}")
        assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"], name
    page.goto(f"{app.url}manual/tutorial.html")
    assert page.evaluate(PICTURES_ARE_THERE)
    for scheme in ("dark", "light"):
        page.emulate_media(color_scheme=scheme)
        assert (page.locator("main").evaluate(BRIGHTNESS) < 128) == (scheme == "dark")
        assert violations(page) == []


def test_the_manual_is_fresh_online_and_still_there_offline(app, host):
    store_and_leave(app)
    host.instead = lambda request: (200, {}, "<h1>Rewritten</h1>")
    app.page.goto(f"{app.url}manual/page.html")
    expect(app.page.locator("h1")).to_have_text("Rewritten")
    host.is_down = True
    app.page.goto(f"{app.url}manual/")
    assert app.page.evaluate(PICTURES_ARE_THERE)
    app.page.get_by_role("navigation").get_by_role("link", name="Tutorial").click()
    expect(app.page.locator("h1")).to_have_text("Tutorial")
    expect(app.page.locator("main")).to_have_css("border-top-style", "solid")


def test_a_host_without_the_manual_still_gives_an_offline_copy(app, host):
    host.instead = lambda request: (404, {}, "") if "/manual/" in request.path else None
    store_and_leave(app)
    host.is_down = True
    app.open()
