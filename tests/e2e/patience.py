"""How long a browser test waits: as long as the page is at work, however slow the machine is.

A wait is a series of looks. It fails once the page has rested through `RESTING_LOOKS` in a row:
Python had no request, nothing was being downloaded, and the document did not change. The slower
the page answers, the longer each look lasts, so a busy machine only delays a failure.
"""

import time
from functools import wraps

from playwright.sync_api import Error, Locator, LocatorAssertions, Page, PageAssertions, expect
from playwright.sync_api import TimeoutError as PlaywrightTimeoutError

# This ends a test whose page never comes to rest. No wait is expected to take a tenth of it.
PATIENCE_MS = 120_000
LOOK_MS = 2000
ANSWERS_IN_A_LOOK = 20
# Together they outlast the page's own timers, the longest of which shows "Copied" for 4 s.
RESTING_LOOKS = 3
# What an element must be before each action, for which Playwright itself would wait in full.
NEEDED_STATES = {
    "visible": ["click", "dblclick", "tap", "hover", "check", "uncheck", "fill", "select_option"],
    "attached": ["press", "focus", "evaluate", "get_attribute", "inner_text", "bounding_box"],
}

_visits = {}


class Traffic:
    """The requests of one visitor's pages."""

    def __init__(self, context):
        self.open, self.ended = set(), 0
        context.on("request", lambda request: self.open.add(request))
        context.on("requestfinished", self._end)
        context.on("requestfailed", self._end)

    def _end(self, request):
        self.open.discard(request)
        self.ended += 1


def watch(context):
    """Let waits last while this visitor's pages are at work."""
    if context not in _visits:
        _visits[context] = Traffic(context)
        context.on("close", lambda _: _visits.pop(context))


def _work_done():
    """Return what has happened so far, or None while something is under way or is not known."""
    done = []
    for context, traffic in list(_visits.items()):
        done.append(None if traffic.open else traffic.ended)
        frames = [frame for page in context.pages for frame in page.frames]
        try:
            done += [frame.evaluate("window.probe?.workDone()") for frame in frames]
        except Error:  # a frame is between two documents
            return None
    return done if done and None not in done else None


def patiently(look, work_done=_work_done, resting_looks=RESTING_LOOKS):
    """Call `look(timeout_ms)` until it raises no failure."""
    deadline = time.monotonic() + PATIENCE_MS / 1000
    done, rested, timeout_ms = None, 0, LOOK_MS
    while True:
        try:
            return look(timeout_ms)
        except (AssertionError, PlaywrightTimeoutError) as failure:
            asked = time.monotonic()
            before, done = done, work_done()
            timeout_ms = max(LOOK_MS, ANSWERS_IN_A_LOOK * (time.monotonic() - asked) * 1000)
            rested = rested + 1 if done is not None and done == before else 0
            if rested >= resting_looks:
                failure.add_note("The page has come to rest, so this wait would never end.")
                raise
            if time.monotonic() > deadline:
                failure.add_note(f"The page was still at work after {PATIENCE_MS // 1000} s.")
                raise


def _in_looks(wait):
    @wraps(wait)
    def patient_wait(self, *arguments, **options):
        if "timeout" in options:
            return wait(self, *arguments, **options)
        return patiently(lambda ms: wait(self, *arguments, **options, timeout=ms))

    return patient_wait


def _once_there(action, state):
    """An action cannot be tried in looks, as one that is cut short may yet have been done."""

    @wraps(action)
    def patient_action(self, *arguments, **options):
        self.wait_for(state=state)
        return action(self, *arguments, **options)

    return patient_action


def make_playwright_patient():
    """Playwright's waits know only a fixed time, so replace them."""
    expect.set_options(timeout=PATIENCE_MS)
    waits = [(Locator, "wait_for"), (Page, "wait_for_function")]
    for kind in (LocatorAssertions, PageAssertions):
        waits += [(kind, name) for name in vars(kind) if name.startswith(("to_", "not_to_"))]
    for kind, name in waits:
        setattr(kind, name, _in_looks(getattr(kind, name)))
    for state, actions in NEEDED_STATES.items():
        for name in actions:
            setattr(Locator, name, _once_there(getattr(Locator, name), state))
