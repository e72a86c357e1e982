"""A fleet that is read, though something speaks against the reading."""

import io
import re

import openpyxl
from playwright.sync_api import expect

from tests.e2e.test_entering import shows_the_tables_order_and_count
from tests.e2e.test_layout import expect_in_sight, violations

WITH_SUMS = "name,fuel,rate\nScout,100,2\nCruiser,600,5\nTanker,1900,10\nOverall,2600,17"


def workbook(*rows):
    book, file = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    book.save(file)
    return file.getvalue()


def leave_out(app):
    app["doubt"].get_by_role("button", name="Leave").click()
    expect(app["doubt"]).to_have_count(0)


def test_a_workbook_with_quantities_and_a_row_of_sums_is_settled(ready):
    content = workbook(
        ("Type", "Quantity", "Fuel", "Rate"),
        ("Scout", 3, 100, 2),
        ("Cruiser", 1, 600, 5),
        ("Tanker", 2, 1900, 10),
        ("Overall", 6, 2600, 17),
    )
    ready.drop("fleet.xlsx", content)
    expect(ready["doubt"]).to_contain_text("Overall")
    expect_in_sight(ready["doubt"], ready["order"])
    expect(ready["notes"].filter(has_text="Overall")).to_have_count(0)
    assert violations(ready.page) == []
    leave_out(ready)
    assert ready.column("fuel") == ["100", "100", "100", "600", "1900", "1900"]
    shows_the_tables_order_and_count(ready)


def test_undo_brings_a_doubt_back_and_it_can_be_kept_as_read(ready):
    ready.enter(WITH_SUMS)
    leave_out(ready)
    ready.shows(order="0,2,1").button("Undo").click()
    ready.button("Keep as read").press("Enter")
    expect(ready["doubt"]).to_have_count(0)
    expect(ready.page.locator("#answer")).to_be_focused()
    assert ready.column("name")[-1] == "Overall"
    shows_the_tables_order_and_count(ready)


def test_a_doubt_follows_its_row_through_edits_and_a_reload(app):
    app.open().enter(WITH_SUMS)
    expect(app["doubt"]).to_be_visible()
    app.button("Remove row 1").click()
    expect(app.wait().page).to_have_url(re.compile("#v1"))
    app.page.reload()
    leave_out(app)
    assert app.column("name") == ["Cruiser", "Tanker"]


def test_a_paste_into_the_table_is_doubted_too(ready):
    ready.button("Add a plane").click()
    rows = WITH_SUMS.partition("\n")[2].replace(",", "\t")
    ready.paste(rows, into=ready.cell(6, "name"))
    leave_out(ready)
    assert ready.column("name")[4:] == ["Condor", "Scout", "Cruiser", "Tanker"]


def test_a_remedy_may_read_the_source_again(ready):
    ready.enter("name,fuel,rate\nA,596,11\nB,2.111,4")
    ready["doubt"].get_by_role("button", name="2111").click()
    expect(ready.cell(2, "fuel")).to_have_value("2111")
    expect(ready["doubt"]).to_have_count(0)


def test_another_fleet_has_none_of_the_last_ones_doubts(ready):
    ready.enter(WITH_SUMS)
    expect(ready["doubt"]).to_be_visible()
    expect(ready.example("The greedy loses")["doubt"]).to_have_count(0)


def test_the_preview_names_the_column_of_quantities(ready):
    ready.enter("name,fuel,rate,owned\nScout,100,2,2\nTanker,1900,10,3")
    ready.button("Show what was read").click()
    ready.page.get_by_label("Role of column 4").select_option(label="Quantity")
    ready.button("Read it this way").click()
    expect(ready.cell(5, "fuel")).to_have_value("1900")
    shows_the_tables_order_and_count(ready)
