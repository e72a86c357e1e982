"""What goes on paper: the handout, and the worksheet."""

import re

import pytest
from playwright.sync_api import expect

from arp_core import generate, solve, to_link
from tests.e2e.app import wait_until
from tests.homework import homework

# An A4 sheet within its margins, in pixels.
SHEET = {"width": 680, "height": 1009}

# A browser lays the pages out before `print()` returns, and so before any other script has run.
RECORD_PRINTING = """() => {
  window.onPaper = null;
  window.print = () => {
    dispatchEvent(new Event("beforeprint"));
    const count = (selector) => document.querySelectorAll(`.handout ${selector}`).length;
    window.onPaper = { pictures: count(".picture > svg"), cells: count("tbody td") };
    dispatchEvent(new Event("afterprint"));
  };
}"""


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
    assert ("more" in ready["order"].inner_text()) == (n == 40)


@pytest.mark.parametrize(("view", "n"), [("why", 7), ("guess", 8), ("count", 230)])
def test_a_link_to_another_view_prints_the_flight_and_the_legs_too(ready, view, n):
    fleet = generate("uniform", n, seed=4)
    ready.page.goto(f"{ready.url}{to_link(fleet)}&view={view}")
    ready.shows(distance=solve(fleet).distance).page.emulate_media(media="print")
    expect(ready["flight"].locator("svg").first).to_be_visible()
    expect(ready.page.locator(".planes tbody td")).to_have_count(5 * n)
    expect(ready.page.locator(".origin")).to_have_text(f"Family uniform, {n} planes, seed 4")


def test_an_imported_table_is_printed_with_its_own_units_though_its_numbers_are_an_examples(ready):
    ready.enter("Name,Fuel (gal),Burn (gal/mi)\nScout,100,2\nCruiser,600,5\nTanker,1900,10")
    ready.shows(order="0,2,1").page.emulate_media(media="print")
    headings = ready.page.locator(".planes thead th")
    expect(headings).to_contain_text(["Fuel (gal)", "Rate (gal/mi)"])
    expect(ready.page.locator("#app")).not_to_contain_text(re.compile(r"\bkm\b"))


def test_the_menu_prints_once_every_leg_is_drawn(ready):
    fleet = generate("uniform", 2001)
    ready.page.goto(f"{ready.url}{to_link(fleet)}&view=why")
    ready.shows(distance=solve(fleet).distance, status="optimal").page.evaluate(RECORD_PRINTING)
    wait_until(ready.choose("Export", "Print").page, "onPaper")
    assert ready.page.evaluate("onPaper") == {"pictures": 1, "cells": 5 * 2001}


@pytest.mark.parametrize("n", [3, 5, 6, 10])
def test_the_worksheet_fills_one_sheet_with_the_rules_and_blank_attempts(ready, n):
    worksheet = printed(ready, n, "&hide=1")
    text = ready.page.locator("body").inner_text()
    assert re.search(rf"Name\s+Family example-1, {n} planes\n", text)
    assert "is its fuel ÷ the total rate" in text
    assert re.findall(r"Solved|Optimal|proven|reaches|= \d", text) == []
    attempts = worksheet.locator(".attempt")
    assert attempts.count() >= 3
    expect(attempts.first.locator("td:empty")).to_have_count(3 * n)
    ready.page.set_viewport_size(SHEET)
    box = worksheet.bounding_box()
    assert box["y"] + box["height"] > 0.75 * SHEET["height"]
    assert (pages_of(ready, "A4"), pages_of(ready, "Letter")) == (1, 1)


def test_the_tutorials_links_give_one_worksheet_after_another(ready, tmp_path):
    links, key = homework(tmp_path)
    page = ready.page
    for (seed, _, link), (_, _, _, distance) in zip(links[:2], key, strict=False):
        page.goto(ready.url + link[link.index("#") :])
        page.emulate_media(media="print")
        heading = page.locator(".worksheet .heading")
        expect(heading).to_have_text(f"NameFamily puzzle, 5 planes, seed {seed}")
        page.emulate_media(media="screen")
        ready.wait().reveal()
        expect(ready["distance"]).not_to_have_attribute("data-value", "")
        assert f"{float(ready.value('distance')):.2f}" == distance


def test_a_sweep_is_printed_with_every_row_and_its_name(ready):
    page = ready.view("experiments").page
    page.get_by_role("tabpanel").get_by_label("Family").select_option("lognormal")
    page.get_by_label("Sizes").fill("3, 4")
    page.get_by_label("Seeds").fill("20")
    ready.button("Run the sweep").click()
    expect(ready["sweep-progress"]).to_contain_text("40 of 40 fleets")
    expect(page.locator(".chart circle")).to_have_count(40)
    page.emulate_media(media="print")
    table = page.get_by_role("table", name="Family lognormal (σ = 0.1)")
    names = [f"n = {n}, seed {seed}" for n in (3, 4) for seed in range(20)]
    expect(table.get_by_role("rowheader")).to_have_text(names, use_inner_text=True)
    expect(page.locator("button:visible, input:visible, select:visible")).to_have_count(0)
    page.emulate_media(media="screen")
    page.get_by_role("tabpanel").get_by_label("Family").select_option("reverse")
