"""What goes on paper: the handout, and the worksheet."""

import re

import pytest
from playwright.sync_api import expect

from arp_core import generate, to_link

# An A4 sheet within its margins, in pixels.
SHEET = {"width": 680, "height": 1009}


def printed(app, n, options=""):
    app.page.goto(app.url + to_link(generate("example-1", n)) + options)
    expect(app["flight"]).to_have_attribute("aria-label", re.compile(f"of {n} planes"))
    app.wait().page.emulate_media(media="print")
    expect(app.page.locator(".planes tbody tr")).to_have_count(n)
    expect(app.page.locator("button:visible, input:visible, select:visible")).to_have_count(0)
    return app.page.locator(".handout")


def pages_of(app, paper):
    return len(re.findall(rb"/Type /Page\b", app.page.pdf(format=paper)))


@pytest.mark.parametrize(("n", "pages"), [(3, 1), (40, 2)])
def test_the_handout_has_the_answer_the_picture_and_every_leg(ready, n, pages):
    handout = printed(ready, n)
    expect(ready["order"]).to_be_visible()
    expect(ready["flight"].locator("svg")).to_be_visible()
    expect(handout.locator("tbody tr").last.locator("td")).to_have_count(5)
    assert pages_of(ready, "A4") == pages


@pytest.mark.parametrize("n", [3, 5, 6, 10])
def test_the_worksheet_fills_one_sheet_with_the_rules_and_blank_attempts(ready, n):
    worksheet = printed(ready, n, "&hide=1")
    text = ready.page.locator("body").inner_text()
    assert "is its fuel ÷ the total rate" in text
    assert re.findall(r"Solved|Optimal|proven|reaches|= \d", text) == []
    attempts = worksheet.locator(".attempt")
    assert attempts.count() >= 3
    expect(attempts.first.locator("td:empty")).to_have_count(3 * n)
    ready.page.set_viewport_size(SHEET)
    box = worksheet.bounding_box()
    assert box["y"] + box["height"] > 0.75 * SHEET["height"]
    assert (pages_of(ready, "A4"), pages_of(ready, "Letter")) == (1, 1)
