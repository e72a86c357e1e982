"""The two places where a job runs: a fresh CPython process, and a fresh worker in Chromium."""

import json
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache, partial

from playwright.sync_api import Browser, Page, sync_playwright

from build import ROOT, SiteHandler
from tests.browser import launch_chromium, serving

from .jobs import Figures

BARE_PAGE = "benchmarks/bare.html"

_RUN_IN_WORKER = """(message) => new Promise((resolve, reject) => {
  worker.onerror = reject;
  worker.onmessage = ({ data }) => data !== "started" && resolve(data);
  worker.postMessage(message);
})"""


@cache
def in_cpython(job: str, *arguments: object, **options: object) -> Figures:
    command = [sys.executable, "-m", "benchmarks.jobs", json.dumps([job, arguments, options])]
    figures: Figures = json.loads(subprocess.check_output(command, cwd=ROOT))
    return figures


class Chromium:
    """A browser, and the address at which the checkout is served."""

    def __init__(self, browser: Browser, address: str) -> None:
        self.version = browser.version
        self._browser = browser
        self._address = address

    @contextmanager
    def visit(self, path: str, first_script: str = "") -> Iterator[Page]:
        """Open a page as a first-time visitor, with nothing cached."""
        with self._browser.new_context() as context:
            context.set_default_timeout(300_000)
            context.add_init_script(first_script)
            page = context.new_page()
            page.goto(f"{self._address}/{path}")
            yield page

    def run(self, job: str, *arguments: object, **options: object) -> Figures:
        sources = {
            path.relative_to(ROOT).as_posix(): path.read_text(encoding="utf-8")
            for pattern in ("arp_core/**/*.py", "benchmarks/*.py", "tests/*.py")
            for path in ROOT.glob(pattern)
        }
        message = {"request": json.dumps([job, arguments, options]), "sources": sources}
        with self.visit(BARE_PAGE) as page:
            figures: Figures = page.evaluate(_RUN_IN_WORKER, message)
        if "error" in figures:
            raise RuntimeError(figures["error"])
        return figures


@contextmanager
def chromium() -> Iterator[Chromium]:
    handler = partial(SiteHandler, directory=str(ROOT))
    with sync_playwright() as playwright, serving(handler) as address:
        yield Chromium(launch_chromium(playwright), address)
