"""The table's keys and focus, struck in each of the three engines."""

import json

import pytest

from arp_core import Fleet, to_link
from tests.e2e import engines
from tests.e2e.conftest import FIVE_PLANES, hosted, visit

FUEL = ["900", "1300", "3500", "5700", "8900"]
TYPED = ["1250", *FUEL[1:]]
TYPED_AND_REMOVED = [TYPED[0], TYPED[1], *TYPED[3:]]
FUEL_CELLS = """[...document.querySelectorAll('input[aria-label$=", fuel"]')]"""
FOCUSED = "document.activeElement.ariaLabel ?? document.activeElement.textContent"


@pytest.fixture(scope="module", params=["chromium", "firefox", "webkit"])
def engine(request, browser, tmp_path_factory):
    with hosted() as host:
        if request.param == "chromium":
            with visit(browser, host) as app:
                yield opened(engines.chromium(app.page), host.url)
        else:
            with getattr(engines, request.param)(tmp_path_factory.mktemp("profile")) as tab:
                yield opened(tab, host.url)


def opened(tab, url):
    tab.go(url)
    tab.shows(status="optimal")
    return tab


@pytest.fixture
def tab(engine):
    engine.run("document.activeElement.blur(); location.hash = '#fuel=1&rate=7'")
    engine.shows(distance=1 / 7)
    engine.run(f"location.hash = '{FIVE_PLANES}'")
    engine.shows(order="0,1,3,4,2")
    return engine


def cell(row, column):
    return f'input[aria-label="Row {row}, {column}"]'


def expect_fuel(tab, fuel):
    tab.expect(f"{FUEL_CELLS}.map((cell) => cell.value)", fuel)


def type_and_remove_a_row(tab):
    """Two steps. The browser's own list then holds the keystrokes, but not the removal."""
    tab.click(cell(1, "name"))
    tab.keys("Tab", *"1250")
    expect_fuel(tab, TYPED)
    tab.click('button[aria-label="Remove row 3"]')
    expect_fuel(tab, TYPED_AND_REMOVED)


@pytest.mark.parametrize("focus", [None, "h1", cell(1, "fuel"), cell(2, "name")])
def test_undo_and_redo_from_any_focus(tab, focus):
    type_and_remove_a_row(tab)
    if focus:
        tab.click(focus)
    for chord, fuel in [
        ("Control+z", TYPED),
        ("Control+z", FUEL),
        ("Control+Shift+Z", TYPED),
        ("Control+y", TYPED_AND_REMOVED),
        ("Meta+z", TYPED),
        ("Meta+Shift+Z", TYPED_AND_REMOVED),
    ]:
        tab.keys(chord)
        expect_fuel(tab, fuel)


@pytest.mark.parametrize(
    "layout",
    [
        pytest.param({"key": "Z", "code": "KeyZ"}, id="Caps Lock"),
        pytest.param({"key": "\N{CYRILLIC SMALL LETTER YA}", "code": "KeyZ"}, id="Russian"),
        pytest.param({"key": "z", "code": "KeyY"}, id="German"),
        pytest.param({"key": "z", "code": "KeyW"}, id="French"),
    ],
)
def test_undo_in_any_layout(tab, layout):
    """No driver can change the layout, so the event is made as each layout sends it."""
    type_and_remove_a_row(tab)
    options = json.dumps({**layout, "ctrlKey": True, "bubbles": True, "cancelable": True})
    strike = f"document.activeElement.dispatchEvent(new KeyboardEvent('keydown', {options}))"
    is_left_to_the_browser = tab.run(f"return {strike}")
    assert not is_left_to_the_browser
    expect_fuel(tab, TYPED)


def test_the_browsers_own_undo_is_the_pages(tab):
    type_and_remove_a_row(tab)
    tab.click(cell(1, "fuel"))
    tab.run("document.execCommand('undo')")
    expect_fuel(tab, TYPED)


def test_the_import_box_keeps_its_own_undo_and_that_changes_no_cell(tab):
    type_and_remove_a_row(tab)
    tab.click("textarea")
    tab.keys(*"Owl", *["Control+z"] * 8)
    expect_fuel(tab, TYPED_AND_REMOVED)
    tab.keys("Control+a", "Backspace")


def test_enter_moves_down_a_mac_removes_a_row_and_escape_leaves(tab):
    tab.click(cell(1, "rate"))
    tab.keys("Shift+Tab", "5", "Enter", "6", "Enter")
    tab.expect(FOCUSED, "Row 3, fuel")
    tab.keys("Alt+Backspace")
    expect_fuel(tab, ["5", "6", *FUEL[3:]])
    tab.expect(FOCUSED, "Row 3, fuel")
    tab.keys("Escape")
    tab.expect(FOCUSED, "Add a plane")


def test_scrolling_a_long_table_does_not_end_an_edit(tab):
    tab.run(f"location.hash = '{to_link(Fleet.of(fuel=[9] * 500, rate=[2] * 500))}'")
    tab.wait_for('.editor table[aria-rowcount="501"]')
    tab.click(cell(2, "name"))
    tab.keys("Tab", *"12")
    # With the frame that follows a key, Firefox scrolls back to the caret.
    tab.wait_until_drawn()
    tab.run("document.querySelector('.editor').scrollTop = 1e6")
    tab.wait_for(cell(500, "fuel"))
    tab.keys(*"50")
    tab.expect("document.activeElement.value", "1250")
    tab.expect(FOCUSED, "Row 2, fuel")
