from contextlib import contextmanager

import pytest
from playwright.sync_api import sync_playwright

from arp_core import Fleet, to_link
from build import DIST
from tests.browser import launch_chromium, serving
from tests.e2e.app import PROBE, App
from tests.e2e.host import SUB_PATH, Host
from tests.e2e.patience import make_playwright_patient

LAPTOP, PHONE = {"width": 1280, "height": 720}, {"width": 390, "height": 844}
TOUCH = {"viewport": PHONE, "has_touch": True, "is_mobile": True}
FIVE_PLANES = to_link(
    Fleet.of(
        names=["Swift", "Kestrel", "Osprey", "Heron", "Condor"],
        fuel=[900, 1300, 3500, 5700, 8900],
        rate=[4, 5, 8, 11, 14],
    )
)
FORGET = """() => {
  Object.assign(probe, {jobs: [], holds: {}, edit: null, spoiled: null, mostWaiting: 0});
  localStorage.clear();
  document.activeElement.blur();
  // Another fleet in another place, so that nothing of the last test's views is kept.
  location.hash = "#fuel=1&rate=7&view=experiments";
}"""
# Most visits end before optimised WebAssembly would repay its compiling, which takes a whole core.
OPTIMISE_LATE = "--js-flags=--wasm-tiering-budget=2000000000"
# The whole browser builds a window and its toolbar for every visitor, though nobody sees them.
ENGINE_ALONE = "chromium-headless-shell"

make_playwright_patient()


@pytest.fixture(scope="package")
def browser():
    assert (DIST / "index.html").exists(), "Build the site first: python build.py"
    with sync_playwright() as playwright:
        yield launch_chromium(playwright, OPTIMISE_LATE, preferred=ENGINE_ALONE)


@contextmanager
def hosted():
    host = Host()
    with serving(host.handler) as address:
        host.url = address + SUB_PATH
        try:
            yield host
        finally:
            host.release.set()


@contextmanager
def visit(browser, host, **device):
    permissions = ["clipboard-read", "clipboard-write"]
    with browser.new_context(**{"viewport": LAPTOP, **device}, permissions=permissions) as context:
        context.add_init_script(PROBE)
        app = App(context.new_page(), host.url)
        yield app
    app.check_conduct()


@pytest.fixture
def host():
    with hosted() as host:
        yield host


@pytest.fixture
def app(browser, host):
    """A fresh visitor, who has not opened the page yet. Starting Python takes seconds."""
    with visit(browser, host) as app:
        yield app


@pytest.fixture
def phone(browser, host):
    with visit(browser, host, **TOUCH) as app:
        yield app


@pytest.fixture(scope="package")
def running_app(browser):
    with hosted() as host, visit(browser, host) as app:
        yield app.open()


@pytest.fixture(scope="package")
def running_phone(browser):
    with hosted() as host, visit(browser, host, **TOUCH) as app:
        yield app.open()


@pytest.fixture
def ready(running_app):
    """The opening example, solved, in a page that the tests share."""
    with borrowed(running_app, LAPTOP) as app:
        yield app


@pytest.fixture
def ready_phone(running_phone):
    with borrowed(running_phone, PHONE) as app:
        yield app


@contextmanager
def borrowed(app, screen):
    page = app.page
    page.set_viewport_size(screen)
    page.emulate_media(
        media="screen", color_scheme="light", reduced_motion="no-preference", forced_colors="none"
    )
    page.mouse.move(0, 0)
    page.keyboard.press("Escape")
    page.evaluate(FORGET)
    app.shows(distance=1 / 7, status="optimal")
    page.evaluate("link => { location.hash = link; }", FIVE_PLANES)
    app.shows(order="0,1,3,4,2", status="optimal")
    if app.text_box.input_value():
        app.text_box.fill("")
        app.text_box.blur()
    page.evaluate("scrollTo(0, 0)")
    yield app
    # A search that was left running would take a core from the tests that follow.
    page.evaluate("location.hash = '#fuel=2&rate=7'")
    app.check_conduct()
