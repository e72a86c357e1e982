"""What the offline copy does once the address serves something other than the site."""

import pytest
from playwright.sync_api import expect

from tests.e2e.app import CONTROLLED, wait_until
from tests.e2e.conftest import hosted

LINK = "#fuel=9&rate=2"
HAS_LEFT = "!(await navigator.serviceWorker.getRegistration()) && !(await caches.keys()).length"


def store_and_leave(app):
    """Make the offline copy as the page would, but without starting Python first."""
    app.page.goto(f"{app.url}service-worker.js")
    app.page.evaluate("navigator.serviceWorker.register('service-worker.js').then(() => {})")
    wait_until(app.page, CONTROLLED)
    app.page.goto("about:blank")


@pytest.fixture
def page(app):
    """The tab of a visitor who has the offline copy, and is now elsewhere."""
    store_and_leave(app)
    return app.page


def test_another_app_at_the_address_gets_its_own_requests(page, host):
    def other_app(request):
        body = request.rfile.read(int(request.headers.get("Content-Length", 0))).decode()
        return 200, {}, f"<p>{request.command} {request.path.partition('?')[2]} {body}</p>"

    host.instead = lambda request: (200, {}, f'<form method=post action="{host.url}?a=1">')
    page.goto(f"{host.url}form")
    host.instead = other_app
    page.evaluate("""document.forms[0].innerHTML = "<input name=b value=2>";
                     document.forms[0].submit()""")
    expect(page.locator("p")).to_have_text("POST a=1 b=2")
    assert page.evaluate(f"Boolean({CONTROLLED})")
    assert "GET c=3" in page.evaluate("async () => (await fetch('?c=3')).text()")
    page.goto(f"{host.url}?d=4")
    expect(page.locator("p")).to_have_text("GET d=4")
    wait_until(page, HAS_LEFT)


@pytest.mark.parametrize("status", [404, 410])
def test_a_site_that_is_taken_down_goes(page, host, status):
    host.instead = lambda request: (status, {}, "<p>Nothing here</p>")
    assert page.goto(host.url).status == status
    expect(page.locator("p")).to_have_text("Nothing here")
    wait_until(page, HAS_LEFT)


def test_a_site_that_has_moved_takes_its_links_along(app, page, host):
    with hosted() as new_home:
        host.instead = lambda request: (301, {"Location": new_home.url}, "")
        app.open(LINK).shows(distance=4.5)
        assert page.url.startswith(new_home.url)
        page.goto("about:blank")
    app.requests = [url for url in app.requests if not url.startswith(new_home.url)]


def test_the_copy_stands_in_for_a_broken_server_but_not_for_a_refusal(app, page, host):
    host.instead = lambda request: (403, {}, "<p>Sign in</p>")
    assert page.goto(host.url).status == 403
    page.goto("about:blank")
    host.instead = lambda request: (503, {}, "<p>Back soon</p>")
    app.open(LINK).shows(distance=4.5)


def test_the_copy_stands_in_for_a_silent_server(app, host):
    host.is_patient = False
    store_and_leave(app)
    host.held = "/"
    app.open(LINK).shows(distance=4.5)
    assert not host.release.is_set()
