import json
import re
from fractions import Fraction
from xml.etree import ElementTree

import pytest
from playwright.sync_api import expect

from arp_core import read_fleet, solve
from tests import oracles
from tests.oversized import OVERSIZED
from tests.samples import INPUTS, input_fleet
from tests.unit.formats.test_tables import SAME

# The page runs the same reader, so it need not try every file.
FILES = sorted(
    path
    for pattern in ("read/clean.csv", "read/same-*", "read/edge-*", "refused/*")
    for path in INPUTS.glob(pattern)
)
FOUR = "name\tfuel\trate\nA\t100\t2\nB\t600\t5\nC\t1900\t10\nD\t750\t4\n"
FOUR_ANSWER = {"distance": 359.5551378446115, "status": "optimal"}
CLEAN_ANSWER = {"order": "4,2,1,3,0", "distance": 1522.1171311780008, "count": 1}


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.name)
def test_an_input_file(ready, path):
    ready.pick(path)
    if path.parent.name == "refused":
        expect(ready["error"]).to_contain_text(path.name)
        expect(ready.cell(1, "name")).to_have_value("Swift")
    elif path.name.startswith("same-"):
        ready.shows(**CLEAN_ANSWER)
    else:
        ready.shows(order=",".join(map(str, solve(read_fleet(path)).order)))


@pytest.mark.parametrize("kind", ["Markdown", "HTML", "LaTeX", "German", "thousands spaces"])
def test_a_pasted_table_is_solved_and_shown(ready, kind):
    ready.paste(SAME[kind], into=ready.text_box)
    ready.shows(**CLEAN_ANSWER)
    expect(ready.cell(2, "name")).to_have_value("Héron")
    expect(ready.cell(3, "fuel")).to_have_value("4560.25")


def test_a_dropped_file_is_read_and_its_guesses_told(ready):
    ready.drop("fleet.csv", (INPUTS / "read/same-total-row.csv").read_bytes())
    ready.shows(**CLEAN_ANSWER)
    expect(ready["notes"]).to_contain_text("Skipped line 7")


def test_of_two_files_the_one_that_is_not_read_is_named(ready):
    ready.drop("north.csv", b"Kite,9,2", "south.csv")
    expect(ready.shows(distance=4.5).page.get_by_text("and not south.csv")).to_be_visible()


def test_jobs_get_their_running_order_and_planes_do_not(ready):
    running = ready.page.locator("p", has_text="The jobs run in the reverse")
    ready.enter("job,p,w\nJ1,2,100\nJ2,5,600\nJ3,10,1900")
    expect(running).to_contain_text("J2, J3, J1")
    ready.page.get_by_role("tab", name="Guess").click()
    expect(running).to_have_count(0)
    ready.reveal().view("flight").example("The greedy loses")
    expect(ready["order"]).to_contain_text("Scout")
    expect(running).to_have_count(0)


def test_an_ambiguous_number_is_settled_with_a_button(ready):
    ready.pick(INPUTS / "refused/ambiguous-comma.txt")
    ready.button("Decimal point, as in 1,234.5").click()
    expect(ready.cell(1, "fuel")).to_have_value("11899")
    ready.wait()


def test_a_workbook_is_named(ready):
    ready.pick({"name": "fleet.xlsx", "mimeType": "application/zip", "buffer": b"PK\x03\x04\0\0"})
    expect(ready["error"]).to_contain_text("workbook")


@pytest.mark.parametrize(
    "kind",
    [
        "a link that unpacks to 3 GB",
        "nested JSON",
        "a million rows",
        "unrelated denominators",
        "21 MB of text",
    ],
)
def test_input_past_a_limit_is_refused(ready, kind, tmp_path):
    make, words = OVERSIZED[kind]
    (tmp_path / "big.txt").write_text(make())
    ready.pick(tmp_path / "big.txt")
    expect(ready["error"]).to_contain_text(words)


def test_add_remove_and_undo(ready):
    ready.button("Add a plane").click()
    expect(ready.cell(6, "name")).to_be_focused()
    for typed, key in [("Dodo", "Tab"), ("0", "Tab"), ("2,5", "Enter")]:
        ready.page.keyboard.type(typed)
        ready.page.keyboard.press(key)
    ready.shows(order="5,0,1,3,4,2")
    ready.button("Remove row 1").click()
    expect(ready.cell(5, "name")).to_have_value("Dodo")
    ready.button("Undo").click()
    ready.shows(order="5,0,1,3,4,2")
    ready.button("Clear").click()
    ready.wait("idle")
    ready.page.keyboard.press("ControlOrMeta+z")
    ready.shows(order="5,0,1,3,4,2")


def test_pasting_into_the_table(ready):
    ready.paste("11\n12\n", into=ready.cell(2, "rate"))
    expect(ready.cell(3, "rate")).to_have_value("12")
    ready.button("Add a plane").click()
    ready.paste("Owl\t4\t2\nTern\t5\t3\n", into=ready.cell(6, "name"))
    expect(ready.cell(7, "name")).to_have_value("Tern")
    ready.paste(SAME["separator '\\t'"], into=ready.cell(1, "name"))
    ready.shows(**CLEAN_ANSWER)
    expect(ready.cell(6, "name")).to_have_count(0)


def test_what_is_saved_reads_back(ready):
    ready.pick(INPUTS / "read/edge-names-are-text.csv")
    ready.shows(order="2,1,0", status="optimal")
    for what in ("fleet", "result"):
        for kind in ("CSV", "JSON"):
            saved = ready.exported(f"Save the {what} as {kind}")
            assert read_fleet(saved) == input_fleet("read/edge-names-are-text.csv")
    assert (json.loads(saved)["order"], json.loads(saved)["count"]) == ([2, 1, 0], "1")


def test_names_stay_text(ready):
    ready.pick(INPUTS / "read/edge-names-are-text.csv")
    expect(ready["order"]).to_contain_text("<b>Lead</b>")
    expect(ready.page.locator(".picture svg")).to_contain_text("<b>Lead</b>")
    drawing = ElementTree.fromstring(ready.saved_by(ready.button("Save as SVG")))
    assert "<b>Lead</b>" in list(drawing.itertext())


def shows_the_tables_order_and_count(app):
    planes = list(zip(*(map(Fraction, app.column(name)) for name in ("fuel", "rate")), strict=True))
    app.shows(status="optimal", count=len(oracles.sequential_orders(planes)))
    order = list(map(int, app.value("order").split(",")))
    assert oracles.distance(planes, order) == oracles.optimum(planes)


def solves_a_dropped_workbook(app):
    app.drop("fleet.xlsx", (INPUTS / "read/four-workbook.xlsx").read_bytes())
    shows_the_tables_order_and_count(app.shows(**FOUR_ANSWER))


def test_a_dropped_workbook_is_solved(ready):
    solves_a_dropped_workbook(ready)


def test_an_unclear_table_opens_the_preview_and_is_settled_there(ready):
    ready.enter("k,x,y\n1,2,100\n2,5,600\n3,10,1900\n4,4,750")
    expect(ready["preview"]).to_contain_text("1900")
    ready.shows(status="error", order="")
    for column, role in ((1, "Name"), (3, "Fuel"), (2, "Rate")):
        ready.page.get_by_label(f"Role of column {column}").select_option(label=role)
    ready.button("Read it this way").click()
    ready.shows(**FOUR_ANSWER)
    expect(ready["preview"]).to_have_count(0)
    assert ready.column("name") == ["1", "2", "3", "4"]
    shows_the_tables_order_and_count(ready)


def test_the_preview_opens_from_the_notes_and_skips_a_line(ready):
    ready.pick(INPUTS / "doubted/jobs-and-machines.txt")
    expect(ready.cell(5, "name")).to_have_value("A5")
    expect(ready["notes"]).not_to_contain_text("--")
    ready.button("Show what was read").click()
    ready.page.get_by_label("Lines to skip").fill("1")
    expect(ready["preview"].locator("tr.skipped")).to_have_count(1)
    ready.button("Read it this way").click()
    ready.shows(**FOUR_ANSWER)


@pytest.mark.parametrize(
    ("name", "column", "distance"),
    [
        ("dots-as-thousands", "fuel", 987.2532467532467),
        ("decimal-commas", "rate", 326.94945210321663),
    ],
)
def test_a_column_is_pasted_as_one_and_one_undo_takes_it_back(ready, name, column, distance):
    ready.paste(FOUR, into=ready.cell(1, "name"))
    ready.shows(**FOUR_ANSWER)
    ready.paste((INPUTS / "pasted" / f"{name}.txt").read_text(), into=ready.cell(1, column))
    expect(ready["distance"]).to_have_text(f"{distance:.2f}")
    assert float(ready.wait().value("distance")) == pytest.approx(distance, rel=1e-12)
    shows_the_tables_order_and_count(ready)
    ready.page.keyboard.press("ControlOrMeta+z")
    ready.shows(**FOUR_ANSWER)


def test_a_pasted_blank_keeps_its_row_and_an_open_mark_is_asked_for(ready):
    ready.paste("\r\n600\r\n", into=ready.cell(1, "fuel"))
    expect(ready.cell(2, "fuel")).to_have_value("600")
    assert ready.column("fuel")[:3] == ["", "600", "3500"]
    ready.paste("1,200\n1,600\n", into=ready.cell(1, "fuel"))
    ready.button("Decimal comma, as in 1.234,5").click()
    expect(ready.cell(2, "fuel")).to_have_value(re.compile(r"^1\.60*$"))
    ready.wait().paste('"Red\nKite"\t5\n', into=ready.cell(3, "name"))
    expect(ready.cell(3, "name")).to_have_value("Red Kite")
