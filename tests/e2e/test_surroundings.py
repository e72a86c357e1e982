"""The page in a sandboxed frame, on iOS, and with a script missing."""

import pytest
from playwright.sync_api import expect

from arp_core import read_fleet, to_link
from tests.e2e.app import App
from tests.e2e.conftest import hosted

LINK = "#fuel=9&rate=2"
WEBKIT = "AppleWebKit/605.1.15 (KHTML, like Gecko) Version/18.3 Safari/604.1"
IPHONE = f"Mozilla/5.0 (iPhone; CPU iPhone OS 18_3_1 like Mac OS X) {WEBKIT}"
MAC = f"Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) {WEBKIT}"

# Puts a spy at the head of the worker's code. It notes what each WebAssembly instance exports.
NOTE_EXPORTS = """{
  const spy = `{
    self.exported = new Set();
    const { get } = Object.getOwnPropertyDescriptor(WebAssembly.Instance.prototype, "exports");
    Object.defineProperty(WebAssembly.Instance.prototype, "exports", { get() {
      const exports = get.call(this);
      if (Object.keys(exports).length < 5) for (const name in exports) exported.add(name);
      return exports;
    } });
  }`;
  window.Blob = class extends Blob {
    constructor(parts, options) {
      super(options?.type === "text/javascript" ? [spy, ...parts] : parts, options);
    }
  };
}"""


@pytest.mark.parametrize("file", ["", "airplane-refueling.html"])
def test_a_frame_that_allows_only_scripts(app, host, file):
    frame = f'<iframe sandbox="allow-scripts" width=1280 height=720 src="{host.url}{file}{LINK}">'
    with hosted() as course:
        course.instead = lambda request: (200, {}, frame)
        app.page.goto(course.url)
    inside = app.page.frame_locator("iframe")
    expect(inside.get_by_test_id("distance")).to_have_attribute("data-value", "4.5")
    inside.get_by_label("Row 1, fuel", exact=True).fill("7")
    expect(inside.get_by_test_id("distance")).to_have_attribute("data-value", "3.5")
    expect(inside.get_by_test_id("status")).to_have_attribute("data-value", "optimal")
    inside.get_by_role("button", name="Generate").click()
    inside.get_by_label("Planes", exact=True).fill("3")
    app.page.keyboard.press("Enter")
    expect(inside.get_by_test_id("order").locator("li")).to_have_count(3)
    app.requests = [url for url in app.requests if not url.startswith(course.url)]


@pytest.mark.parametrize(
    ("agent", "touch_points", "uses_it"),
    [(IPHONE, 5, False), (MAC, 5, False), (MAC, 0, True)],
    ids=["iPhone", "iPad", "Mac"],
)
def test_wasm_gc_is_avoided_on_ios_alone(browser, host, agent, touch_points, uses_it):
    with browser.new_context(user_agent=agent) as context:
        context.add_init_script(NOTE_EXPORTS)
        context.add_init_script(
            f"Object.defineProperty(navigator, 'maxTouchPoints', {{value: {touch_points}}})"
        )
        app = App(context.new_page(), host.url).open(LINK).shows(distance=4.5)
        exported = set(app.page.workers[0].evaluate("[...exported]")) - {"f"}
    helpers = {"Jsv_GetError_import", "JsvError_Check", "trampoline_call"}
    assert exported == (helpers if uses_it else set())
    assert app.problems == []


def test_reloading_after_a_missing_script_keeps_the_fleet(app, host):
    host.missing = "app.js"
    app.page.goto(app.url + LINK)
    host.missing = None
    app.page.get_by_role("link", name="reload it").click()
    app.shows(status="optimal", distance=4.5)
    app.problems = [problem for problem in app.problems if "app.js" not in problem]


def test_the_sandbox_flags_that_the_manual_names_are_enough(app, host):
    flags = "allow-scripts allow-downloads allow-modals"
    frame = f'<iframe sandbox="{flags}" width=1280 height=720 src="{host.url}{LINK}">'
    app.page.add_init_script("onbeforeprint = () => { document.body.id = 'printed'; }")
    with hosted() as course:
        course.instead = lambda request: (200, {}, frame)
        app.page.goto(course.url)
    inside = app.page.frame_locator("iframe")
    inside.get_by_role("button", name="Export").click()
    assert b"A1,9,2" in app.saved_by(inside.get_by_role("button", name="Save the fleet as CSV"))
    inside.get_by_role("button", name="Export").click()
    inside.get_by_role("button", name="Print").click()
    expect(inside.locator("body#printed")).to_be_visible()
    inside.get_by_role("button", name="Share").click()
    expect(inside.get_by_role("textbox", name="Link", exact=True)).to_have_value(
        to_link(read_fleet(LINK), host.url)
    )
    app.problems = [problem for problem in app.problems if "Clipboard API" not in problem]
    app.requests = [url for url in app.requests if not url.startswith(course.url)]
