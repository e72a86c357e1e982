"""A wait fails soon if the page is at rest, and lasts while it is at work."""

import pytest
from playwright.sync_api import TimeoutError as PlaywrightTimeoutError

from tests.e2e import patience
from tests.e2e.app import wait_until

# Each kind of work lasts for more looks than a page at rest is given.
WORK = {
    "Python": ("probe.waiting++", "", "probe.waiting--"),
    "the document": (
        "",
        "document.body.dataset.looks = looks",
        "delete document.body.dataset.looks",
    ),
}


@pytest.fixture(autouse=True)
def _short_looks(ready, monkeypatch):
    monkeypatch.setattr(patience, "LOOK_MS", 100)


def test_waits_fail_when_the_page_is_at_rest(ready):
    with pytest.raises(AssertionError, match=r"Actual value: optimal(?s:.*)come to rest"):
        ready.wait("error")
    with pytest.raises(PlaywrightTimeoutError, match="come to rest"):
        ready.button("No such button").click()
    with pytest.raises(AssertionError, match="come to rest"):
        wait_until(ready.page, "false")


@pytest.mark.parametrize(("start", "step", "end"), WORK.values(), ids=WORK)
def test_waits_last_while_the_page_is_at_work(ready, start, step, end):
    ready.page.evaluate(f"() => {{ window.looks = 0; {start} }}")
    try:
        patience.patiently(lambda _: look_until_the_tenth(ready.page, step))
        assert ready.page.evaluate("looks") == 10
    finally:
        ready.page.evaluate(f"() => {{ {end} }}")


def look_until_the_tenth(page, step):
    assert page.evaluate(f"() => {{ looks++; {step}; return looks }}") == 10
