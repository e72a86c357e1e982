"""A visitor of an earlier release comes back to today's build.

`first_release/service-worker.js` and the history entries below are what releases left in browsers.
Never change them.
"""

import shutil
from pathlib import Path

import pytest
from playwright.sync_api import expect

from build import DIST
from tests.e2e.app import CONTROLLED, wait_until
from tests.frozen import LINKS

OLD_FOLDER = "assets/fac2055f5c0d"
OLD_FILES = "worker.js pyodide.asm.wasm python_stdlib.zip app.js charts.js style.css licences.txt"

LINK, LINKED_ROWS = next(iter(LINKS.items()))
HALF_TYPED = [*LINKED_ROWS, ["Red Kite", "12,", ""]]
PENDING_TEXT = "name;fuel;rate\nSwift;9;2"
UNEDITED = {"version": 1, "rows": None, "text": "", "isTextPending": False, "isEdited": False}
EDITED = {**UNEDITED, "rows": HALF_TYPED, "isEdited": True}
ENTRIES = [
    (LINK, UNEDITED),
    ("", EDITED),
    ("#fuel=7&rate=2", {**UNEDITED, "text": PENDING_TEXT, "isTextPending": True}),
]

WITH_SUMS = [
    ["Swift", "1234", "7"],
    ["Kite", "2471", ""],
    ["Heron", "3317", "12"],
    ["Fleet", "7022", "28"],
]
SUM_DOUBT = {
    "text": 'Line 5 ("Fleet") looks like the sum of the others, but was read as a plane.',
    "remedies": [{"label": "Leave out this row", "without": [3], "choices": None}],
}
WITH_DOUBTS = {
    **EDITED,
    "rows": WITH_SUMS,
    "doubts": [SUM_DOUBT],
    "options": {"view": "guess", "is_hidden": True},
}
WITH_UNITS_AND_STEP = {
    **WITH_DOUBTS,
    "units": {"fuel": "kg", "rate": "kg/km"},
    "options": {"view": "learn", "is_hidden": False, "step": 3},
}

SUMS_TEXT = "Name,Fuel (kg),Burn (kg/km)\nSwift,1234,7\nKite,2471,9\nHeron,3317,12\nFleet,7022,28"
SUMS_ROWS = [
    ["Swift", "1234", "7", 42],
    ["Kite", "2471", "9", 43],
    ["Heron", "3317", "12", 44],
    ["Fleet", "7022", "28", 45],
]
SUMS_SOURCE = {"content": SUMS_TEXT, "id": 41, "earlier": SUMS_ROWS}
SECOND_VERSION = {
    "version": 2,
    "sheet": {
        "rows": SUMS_ROWS,
        "nextId": 47,
        "recipe": None,
        "units": {"fuel": "kg", "rate": "kg/km"},
        "areJobs": False,
        "doubts": [
            {
                "text": 'Line 5 ("Fleet") looks like the sum of other rows.',
                "remedies": [{"label": "Leave out this row", "choices": None}],
                "rows": SUMS_ROWS[3:],
                "columns": [0, 1, 2],
                "source": SUMS_SOURCE,
                "isKept": False,
            }
        ],
        "guess": {"planes": [43, 42, 44, 45], "isBorrowed": False},
        "text": SUMS_TEXT,
        "isTextPending": False,
        "waiting": [
            {"content": "Owl\nTern", "at": {"id": 42, "column": 0}, "id": 46, "over": SUMS_ROWS}
        ],
        "reading": None,
    },
    "options": {"view": "guess", "step": 1, "is_hidden": True, "is_embedded": False},
    "isEdited": True,
    "spelled": None,
}


@pytest.fixture
def returning(app, host, tmp_path):
    """The old worker has stored a stand-in for the old page, and then the site is updated."""
    (tmp_path / OLD_FOLDER).mkdir(parents=True)
    for name in OLD_FILES.split():
        (tmp_path / OLD_FOLDER / name).write_text("of the first release")
    (tmp_path / "index.html").write_text(f'<link rel="icon" href="data:,">{OLD_FOLDER}')
    shutil.copy(Path(__file__).parent / "first_release" / "service-worker.js", tmp_path)
    host.folder = tmp_path
    app.page.goto(app.url)
    app.page.evaluate("navigator.serviceWorker.register('service-worker.js').then(() => {})")
    wait_until(app.page, CONTROLLED)
    for fragment, state in ENTRIES:
        app.page.evaluate("given => history.pushState(...given)", [state, "", app.url + fragment])
    host.folder = DIST
    return app


def expect_rows(app, rows):
    for number, row in enumerate(rows, 1):
        for column, text in zip(("name", "fuel", "rate"), row, strict=True):
            expect(app.cell(number, column)).to_have_value(text)


def test_each_history_entry_opens_whole(returning):
    app = returning
    app.page.reload()
    app.shows(status="optimal", distance=3.5)
    expect(app.text_box).to_have_value(PENDING_TEXT)
    # Each entry is met both by going back and by loading the page afresh.
    for move in (app.page.go_back, app.page.reload):
        move()
        expect_rows(app, HALF_TYPED)
        assert app.value("status") != "optimal"
    for move in (app.page.go_back, app.page.reload):
        move()
        expect_rows(app, LINKED_ROWS)
        app.shows(status="optimal", order="2,1,0")


def test_later_entries_keep_their_doubts_view_units_and_step(app):
    app.open()
    for state in (WITH_DOUBTS, WITH_UNITS_AND_STEP):
        app.page.evaluate("given => history.pushState(...given)", [state, "", app.url])
    app.page.reload()
    app.shows(lesson=3).go_to("Home")
    expect(app.page.locator(".editor thead small")).to_have_text(["tank, in kg", "kg/km"])
    app.page.evaluate("history.go(-2)")
    expect(app.page.get_by_role("tab", name="Guess")).to_have_attribute("aria-selected", "true")
    expect_rows(app, WITH_SUMS)
    app.cell(2, "rate").fill("9")
    app["doubt"].get_by_role("button", name="Leave out this row").click()
    expect(app["doubt"]).to_have_count(0)
    assert app.column("name") == ["Swift", "Kite", "Heron"]


def test_an_entry_of_the_second_version_opens_with_its_guess_and_its_waiting_paste(ready):
    ready.page.evaluate("given => history.pushState(...given)", [SECOND_VERSION, "", ready.url])
    ready.page.evaluate("history.pushState(null, '', '#fuel=1&rate=1'); history.back()")
    own_order = ready.page.get_by_role("list", name="Your order").locator(".name")
    expect(own_order).to_have_text(["Tern", "Owl", "Heron", "Fleet"])
    expect(ready.page.locator(".editor thead small")).to_have_text(["tank, in kg", "kg/km"])
    expect(ready.shows(order="").text_box).to_have_value(SUMS_TEXT)
    ready["doubt"].get_by_role("button", name="Leave out this row").click()
    expect(own_order).to_have_text(["Tern", "Owl", "Heron"])


def test_pending_text_is_still_what_solve_reads(returning):
    returning.page.reload()
    returning.shows(status="optimal", distance=3.5)["solve"].click()
    returning.shows(status="optimal", distance=4.5)


def test_the_new_build_replaces_the_stored_one(returning, host):
    app, (build,) = returning, (DIST / "assets").iterdir()
    app.page.reload()
    app.shows(status="optimal", distance=3.5)
    wait_until(app.page, "(await navigator.serviceWorker.getRegistration()).waiting")
    # The new worker takes over once no tab is on the site. This address is outside its scope.
    app.page.goto(elsewhere := f"{app.url}../")
    wait_until(app.page, "(await caches.keys()).length === 1")
    assert app.page.evaluate("caches.keys()")[0].endswith(build.name)
    app.requests.remove(elsewhere.replace("where/../", ""))
    host.is_down = True
    expect_rows(app.open(LINK), LINKED_ROWS)
