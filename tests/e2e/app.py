"""The page, as the tests drive it."""

import time
from pathlib import Path

from playwright.sync_api import expect

from arp_core import generate, to_link
from tests.e2e.patience import PATIENCE_MS, patiently, watch

PROBE = Path(__file__).with_name("probe.js").read_text(encoding="utf-8")
# Its proof takes hundreds of times as long as the estimate, after which `hold` keeps it running.
HARD = to_link(generate("partition", 600))
AFTER_THE_ESTIMATE = "(report) => report.figures"
# Each view's tab, its button there, and what is drawn last in it.
VIEWS = {
    "flight": ("Flight", None, "[data-testid=flight] text"),
    "guess": ("Guess", None, "[data-testid=race] rect:visible"),
    "why": ("Why", "Neighbours", ".chart svg"),
    "tree": ("Why", "The search", "[data-testid=tree] svg"),
    "best": ("Why", "Best orders", ".ranked > li"),
    "count": ("Estimate", None, ".tiles"),
    "paper": ("The paper’s tables", None, "[aria-label='Table 2'] .differs"),
    "experiments": ("Experiments", None, "form"),
}
CONTROLLED = "navigator.serviceWorker.controller"
PLACES = {"paper": "Research", "experiments": "Research", "learn": "Learn"}
HOLD_LONG_TIMERS = """() => {
  const real = setTimeout;
  window.setTimeout = (call, ms, ...rest) => real(call, ms >= 200 ? 1e9 : ms, ...rest);
  window.freeTimers = () => { window.setTimeout = real; };
}"""
# What a browser does when it translates a page.
TRANSLATE = """() => {
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  const nodes = [];
  while (walker.nextNode()) nodes.push(walker.currentNode);
  for (const node of nodes) {
    if (!node.data.trim() || node.parentElement.closest("font, script, option, svg")) continue;
    const font = document.createElement("font");
    font.textContent = node.data;
    node.replaceWith(font);
  }
}"""


def wait_until(page, expression):
    """Wait for a JavaScript expression, which may await, to be true."""

    def is_true():
        return page.evaluate(f"async () => Boolean({expression})")

    patiently(lambda ms: wait_for(is_true, lambda: expression, ms))


def wait_for(is_true, describe, patience_ms=PATIENCE_MS):
    deadline = time.monotonic() + patience_ms / 1000
    while not is_true():
        assert time.monotonic() < deadline, f"Waited in vain: {describe()}"
        time.sleep(0.05)


class App:
    def __init__(self, page, url):
        self.page, self.url = page, url
        self.problems, self.requests = [], []
        page.set_default_timeout(PATIENCE_MS)
        watch(page.context)
        page.on("pageerror", lambda error: self.problems.append(str(error)))
        page.on("console", self._on_console)
        page.context.on("request", lambda request: self.requests.append(request.url))

    def _on_console(self, message):
        # A failed download is some tests' very subject; anything else in the console is a fault.
        if message.type in ("error", "warning") and "Failed to load resource" not in message.text:
            self.problems.append(message.text)

    def check_conduct(self):
        """Every test must end with a clean console, and with no request outside the site."""
        problems, requests, self.problems, self.requests = self.problems, self.requests, [], []
        assert problems == [], problems
        assert [url for url in requests if not url.startswith((self.url, "blob:", "data:"))] == []

    def __getitem__(self, test_id):
        return self.page.get_by_test_id(test_id)

    def open(self, fragment="", status="optimal"):
        self.page.goto(self.url + fragment)
        return self.wait(status)

    def prepare(self, script):
        """Run a script now. Unless the page is a shared one, run it after each load too."""
        if self.page.url == "about:blank":
            self.page.add_init_script(script)
        else:
            self.page.evaluate(f"() => {{ {script} }}")
        return self

    def hold(self, operation="solve", when=AFTER_THE_ESTIMATE):
        """Keep each such job running, with no more news, once `when(value, count)` is true."""
        return self.prepare(f"probe.holds.{operation} = {when};")

    def searching(self):
        """Open a fleet whose search stays under way, with an order and a forecast."""
        self.hold().open(HARD, "running")
        expect(self["distance"]).not_to_have_attribute("data-value", "")
        expect(self["forecast"]).not_to_have_text("")
        return self

    def expect_at_rest(self, operation):
        """Python answers in turn, so a job that went on would ask for a slice during a save."""
        slices = f"probe.slices.{operation}"
        self.exported("Save the fleet as CSV")
        before = self.page.evaluate(slices)
        self.exported("Save the fleet as CSV")
        assert self.page.evaluate(slices) == before

    def wait(self, status="optimal"):
        return self.shows(status=status)

    def shows(self, **values):
        for test_id, value in values.items():
            expect(self[test_id.replace("_", "-")]).to_have_attribute("data-value", str(value))
        return self

    def value(self, test_id):
        return self[test_id].get_attribute("data-value")

    def button(self, name):
        return self.page.get_by_role("button", name=name, exact=True)

    def go_to(self, place):
        button = self.page.get_by_role("navigation", name="Places").get_by_role(
            "button", name=place
        )
        if not button.get_attribute("aria-current"):
            button.click()
        return self

    def choose(self, menu, item):
        self.button(menu).click()
        self.button(item).click()
        return self

    def example(self, name):
        return self.go_to("Home").choose("Examples", name)

    def reveal(self):
        self.button("Show the answer").click()
        return self

    def exported(self, item):
        self.button("Export").click()
        return self.saved_by(self.button(item))

    def view(self, name, *, waits=True):
        self.go_to(PLACES.get(name, "Home"))
        if name == "learn":
            return self
        tab, button, last = VIEWS[name]
        self.page.get_by_role("tab", name=tab).click()
        if button:
            self.button(button).click()
        if waits:
            expect(self.page.get_by_role("tabpanel").locator(last).first).to_be_visible()
        return self

    def column(self, name):
        cells = self.page.locator(f"input[aria-label$=', {name}']")
        return cells.evaluate_all("cells => cells.map((cell) => cell.value)")

    def drop(self, name, content, *more_names):
        transfer = self.page.evaluate_handle(
            """([names, bytes]) => {
                 const transfer = new DataTransfer();
                 for (const name of names)
                   transfer.items.add(new File([new Uint8Array(bytes)], name));
                 return transfer;
               }""",
            [[name, *more_names], list(content)],
        )
        self.page.dispatch_event("h1", "drop", {"dataTransfer": transfer})

    def cell(self, row, column):
        return self.page.get_by_label(f"Row {row}, {column}", exact=True)

    @property
    def text_box(self):
        return self.page.get_by_role("textbox", name="paste a table")

    def enter(self, text):
        self.text_box.fill(text)
        self["solve"].click()

    def paste(self, text, into):
        self.page.evaluate("text => navigator.clipboard.writeText(text)", text)
        into.focus()
        self.page.keyboard.press("ControlOrMeta+a")
        self.page.keyboard.press("ControlOrMeta+v")

    def pick(self, file):
        with self.page.expect_file_chooser() as chooser:
            self.button("Open a file…").click()
        chooser.value.set_files(file)

    def generate(self, family, n, seed=None):
        form = self.page.locator("#generator")
        if not form.count():
            self.button("Generate").click()
        form.get_by_label("Family").select_option(family)
        form.get_by_label("Planes", exact=True).fill(str(n))
        if seed is not None:
            form.get_by_label("Seed").fill(str(seed))
        self.button("Generate and solve").click()

    def saved_by(self, button):
        with self.page.expect_download() as download:
            button.click()
        return Path(download.value.path()).read_bytes()

    def copied_link(self, *, is_snippet=False):
        self.page.evaluate("navigator.clipboard.writeText('')")
        if is_snippet:
            self.choose("Export", "Embed in a page")
        else:
            self["share"].click()
        wait_until(self.page, "await navigator.clipboard.readText()")
        return self.page.evaluate("navigator.clipboard.readText()")
