import json
from xml.etree import ElementTree

import pytest
from playwright.sync_api import expect

from arp_core import read_fleet, solve
from benchmarks.oversized import OVERSIZED
from tests.samples import INPUTS, input_fleet
from tests.unit.formats.test_tables import SAME

CLEAN_ANSWER = {"order": "4,2,1,3,0", "distance": 1522.1171311780008, "count": 1}


@pytest.mark.parametrize("path", sorted(INPUTS.iterdir()), ids=lambda path: path.name)
def test_every_input_file(ready, path):
    ready.pick(path)
    if path.name.startswith("refuse-"):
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
    transfer = ready.page.evaluate_handle(
        """(text) => { const transfer = new DataTransfer();
                       transfer.items.add(new File([text], "fleet.csv")); return transfer; }""",
        (INPUTS / "same-total-row.csv").read_text(encoding="utf-8"),
    )
    ready.page.dispatch_event("h1", "drop", {"dataTransfer": transfer})
    ready.shows(**CLEAN_ANSWER)
    expect(ready["notes"]).to_contain_text("Skipped line 7")


def test_an_ambiguous_number_is_settled_with_a_button(ready):
    ready.pick(INPUTS / "refuse-ambiguous-comma.txt")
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
    ready.shows(order="5,2,4,3,1,0")
    ready.button("Remove row 1").click()
    expect(ready.cell(5, "name")).to_have_value("Dodo")
    ready.button("Undo").click()
    ready.shows(order="5,2,4,3,1,0")
    ready.button("Clear").click()
    ready.wait("idle")
    ready.page.keyboard.press("ControlOrMeta+z")
    ready.shows(order="5,2,4,3,1,0")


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
    ready.pick(INPUTS / "edge-names-are-text.csv")
    ready.shows(order="2,1,0", status="optimal")
    for what in ("fleet", "result"):
        for kind in ("CSV", "JSON"):
            saved = ready.saved_by(ready.button(f"Save the {what} as {kind}"))
            assert read_fleet(saved) == input_fleet("edge-names-are-text.csv")
    assert (json.loads(saved)["order"], json.loads(saved)["count"]) == ([2, 1, 0], "1")


def test_names_stay_text(ready):
    ready.pick(INPUTS / "edge-names-are-text.csv")
    expect(ready["order"]).to_contain_text("<b>Lead</b>")
    expect(ready.page.locator("svg")).to_contain_text("<b>Lead</b>")
    drawing = ElementTree.fromstring(ready.saved_by(ready.button("Save as SVG")))
    assert "<b>Lead</b>" in list(drawing.itertext())
