from contextlib import contextmanager

import pytest
from playwright.sync_api import expect, sync_playwright

from build import DIST
from tests.browser import launch_chromium, serving
from tests.e2e.app import PATIENCE_MS, App
from tests.e2e.host import SUB_PATH, Host

LAPTOP, PHONE = {"width": 1280, "height": 720}, {"width": 390, "height": 844}

expect.set_options(timeout=PATIENCE_MS)


@pytest.fixture(scope="package")
def browser():
    assert (DIST / "index.html").exists(), "Build the site first: python build.py"
    with sync_playwright() as playwright:
        yield launch_chromium(playwright)


@contextmanager
def hosted():
    host = Host()
    with serving(host.handler) as address:
        host.url = address + SUB_PATH
        yield host
        host.release.set()


@contextmanager
def visit(browser, host, **device):
    """Every visit must end with a clean console, and with no request outside the site."""
    permissions = ["clipboard-read", "clipboard-write"]
    with browser.new_context(**{"viewport": LAPTOP, **device}, permissions=permissions) as context:
        app = App(context.new_page(), host.url)
        yield app
    assert app.problems == []
    assert [url for url in app.requests if not url.startswith((app.url, "blob:", "data:"))] == []


@pytest.fixture
def host():
    with hosted() as host:
        yield host


@pytest.fixture
def app(browser, host):
    """A fresh visitor, who has not opened the page yet."""
    with visit(browser, host) as app:
        yield app


@pytest.fixture
def phone(browser, host):
    with visit(browser, host, viewport=PHONE, has_touch=True, is_mobile=True) as app:
        yield app


@pytest.fixture(scope="module")
def running_app(browser):
    with hosted() as host, visit(browser, host) as app:
        yield app.open()


@pytest.fixture
def ready(running_app):
    """The opening example, solved, in a page that one module's tests share to save time."""
    running_app.page.set_viewport_size(LAPTOP)
    running_app.page.emulate_media(
        media="screen", color_scheme="light", reduced_motion="no-preference"
    )
    # Another fleet in between, so that nothing of the last test's views is kept.
    running_app.page.keyboard.press("Escape")
    running_app.page.evaluate("location.hash = '#fuel=1&rate=7'")
    running_app.shows(distance=1 / 7).example("Five planes")
    return running_app.shows(order="0,1,3,4,2", status="optimal")
