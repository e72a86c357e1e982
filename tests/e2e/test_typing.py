"""The fleet's table, typed into as a spreadsheet is."""

import re

import pytest
from playwright.sync_api import expect

from arp_core import generate, to_link
from tests.e2e.test_entering import shows_the_tables_order_and_count
from tests.e2e.test_layout import expect_in_sight, violations

PLANES = [
    ("Alpha", "400", "2"),
    ("Bravo", "1680", "6"),
    ("Charlie", "900", "4"),
    ("Delta", "5400", "9"),
    ("Echo", "2300", "5"),
]


def press(app, *keys):
    for key in keys:
        app.page.keyboard.press(key)


def rows_of(app):
    return list(zip(*map(app.column, ("name", "fuel", "rate")), strict=True))


@pytest.mark.parametrize("after_the_rate", ["Enter", "Tab"])
def test_five_planes_by_keyboard_alone(ready, after_the_rate):
    ready.button("Clear").press("Enter")
    for plane in PLANES:
        for cell, key in zip(plane, ["Tab", "Tab", after_the_rate], strict=True):
            ready.page.keyboard.type(cell)
            press(ready, key)
    assert rows_of(ready) == [*PLANES, ("", "", "")]
    expect(ready.cell(6, "name")).to_be_focused()
    expect(ready["order"]).to_contain_text("Echo")
    press(ready, "Alt+Delete")
    shows_the_tables_order_and_count(ready)


def test_enter_returns_to_where_the_tabs_began_and_typing_replaces_a_cell(ready):
    ready.cell(1, "fuel").click()
    press(ready, "Tab", "7", "Enter", "5", "0", "Enter")
    expect(ready.cell(3, "fuel")).to_be_focused()
    assert rows_of(ready)[:2] == [("Swift", "900", "7"), ("Kestrel", "50", "5")]
    ready.cell(3, "rate").click()
    press(ready, "Enter")
    expect(ready.cell(4, "rate")).to_be_focused()
    press(ready, "Shift+Enter", "Tab", "Shift+Tab")
    expect(ready.cell(3, "rate")).to_be_focused()


def test_the_keyboard_leaves_the_table_from_a_blank_last_row(ready):
    ready.cell(5, "rate").click()
    press(ready, "Tab", "Enter", "Tab", "Tab", "Tab")
    expect(ready.button("Add a plane")).to_be_focused()
    assert ready.wait().column("name")[4:] == ["Condor", ""]
    ready.cell(1, "name").click()
    press(ready, "Shift+Tab")
    expect(ready.page.locator(".editor input:focus")).to_have_count(0)


def test_the_keyboard_removes_a_row_and_the_table_says_how(ready):
    hint = ready.page.get_by_text("Alt+Delete removes a row")
    expect(hint).to_be_hidden()
    ready.cell(2, "fuel").click()
    expect_in_sight(hint)
    assert violations(ready.page) == []
    press(ready, "Alt+Delete")
    assert ready.column("name") == ["Swift", "Osprey", "Heron", "Condor"]
    expect(ready.cell(2, "fuel")).to_be_focused()


def test_the_headings_show_a_files_units(ready):
    ready.drop("fleet.csv", b"Name,Fuel (kg),Burn (kg/km)\nKite,310,3\nOwl,630,5\n")
    expect(ready.page.locator(".editor thead small")).to_have_text(["tank, in kg", "kg/km"])


def test_identical_planes_are_listed_as_in_the_table(ready):
    ready.open("#fuel=9,9,9&rate=2,2,2").shows(order="2,1,0")
    expect(ready["order"].locator("bdi")).to_have_text(["A1", "A2", "A3"])
    expect(ready.view("best")["best-orders"].locator("bdi")).to_have_text(["A1", "A2", "A3"])


@pytest.mark.parametrize("text", ["Kite\t11,899\t2\nOwl\t500\t3", "11,899\n500", "11,899"])
def test_a_question_about_a_number_is_asked_once(ready, text):
    ready.paste(text, into=ready.cell(1, "name" if "Kite" in text else "fuel"))
    expect(ready["error"]).to_contain_text("could be")
    expect(ready.page.get_by_text("could be")).to_have_count(1)


def test_one_tap_leads_from_a_phones_first_screen_to_the_table(ready_phone):
    way_in = ready_phone.button("Enter a fleet")
    expect_in_sight(way_in)
    way_in.tap()
    expect_in_sight(ready_phone.button("Examples"), ready_phone.cell(5, "rate"))


def test_a_half_typed_table_waits_and_leads_to_what_is_missing(ready):
    ready.open(to_link(generate("uniform", 300)))
    ready.cell(2, "rate").fill("")
    press(ready, "Enter")
    waiting = ready.page.get_by_text("Row 2 still needs its rate")
    expect(waiting).to_be_visible()
    expect(ready.wait("idle")["error"]).to_have_count(0)
    press(ready, "Escape")
    ready.page.locator(".editor").evaluate("box => { box.scrollTop = 1e6; }")
    expect(ready.cell(2, "rate")).to_have_count(0)
    ready.button("Go there").click()
    expect(ready.cell(2, "rate")).to_be_focused()
    expect_in_sight(ready.cell(2, "rate"))


def test_enter_neither_reads_the_import_box_nor_resumes_a_search(ready):
    ready.searching()["stop"].click()
    ready.wait("feasible").text_box.fill("Kite,300,3")
    ready.cell(1, "name").fill("Renamed")
    press(ready, "Enter")
    expect(ready.page).to_have_url(re.compile("v1.fleet"))
    expect(ready.wait("feasible").cell(1, "name")).to_have_value("Renamed")
    expect(ready.text_box).to_have_value("Kite,300,3")


def test_a_phone_is_asked_for_a_number_pad_and_a_next_key(ready):
    for column, pad in [("name", "text"), ("fuel", "decimal"), ("rate", "decimal")]:
        expect(ready.cell(1, column)).to_have_attribute("inputmode", pad)
        expect(ready.cell(1, column)).to_have_attribute("enterkeyhint", "next")
