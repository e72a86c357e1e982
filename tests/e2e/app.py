"""The page, as the tests drive it."""

from pathlib import Path

from playwright.sync_api import expect

PATIENCE_MS = 120_000
TABS = ["Flight", "Forecast", "Inflection point", "Search", "Try your own order"]


class App:
    def __init__(self, page, url):
        self.page, self.url = page, url
        self.problems, self.requests = [], []
        page.set_default_timeout(PATIENCE_MS)
        page.on("pageerror", lambda error: self.problems.append(str(error)))
        page.on("console", self._on_console)
        page.context.on("request", lambda request: self.requests.append(request.url))

    def _on_console(self, message):
        # A failed download is some tests' very subject; anything else in the console is a fault.
        if message.type in ("error", "warning") and "Failed to load resource" not in message.text:
            self.problems.append(message.text)

    def __getitem__(self, test_id):
        return self.page.get_by_test_id(test_id)

    def open(self, fragment="", status="optimal"):
        self.page.goto(self.url + fragment)
        return self.wait(status)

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

    def tab(self, name):
        self.page.get_by_role("tab", name=name).click()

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
        form = self.page.locator("details")
        if form.get_attribute("open") is None:
            form.locator("summary").click()
        form.get_by_label("Family").select_option(family)
        form.get_by_label("Planes", exact=True).fill(str(n))
        if seed is not None:
            form.get_by_label("Seed").fill(str(seed))
        self.button("Generate and solve").click()

    def saved_by(self, button):
        with self.page.expect_download() as download:
            button.click()
        return Path(download.value.path()).read_bytes()

    def copied_link(self):
        self.button("Copy link").click()
        expect(self.page.get_by_text("Copied.")).to_be_visible()
        return self.page.evaluate("navigator.clipboard.readText()")
