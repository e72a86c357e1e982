"""A visitor's work survives what visitors and their browsers do."""

import json
import re

import pytest
from playwright.sync_api import expect

from tests.e2e.app import TRANSLATE, wait_until

# The first distance that the page shows.
NOTE_FIRST = """new MutationObserver(() => {
  window.first ||= document.querySelector('[data-testid="distance"]')?.dataset.value;
}).observe(document, {subtree: true, childList: true, attributeFilter: ["data-value"]})"""
AS_AN_EARLIER_RELEASE_KEPT_IT = """() => {
  const key = "airplane-refueling sweep v1";
  const { form, rows } = JSON.parse(sessionStorage[key]);
  const plain = rows.map(({ index_bound, is_claimed, ...row }) => row);
  sessionStorage[key] = JSON.stringify({ form, rows: plain });
}"""
NOTE_WAITING = """new MutationObserver(() => {
  window.hasWaited ||= document.body.textContent.includes("Waiting for another");
}).observe(document, {subtree: true, childList: true})"""


def stopped_after_a_while(app):
    """Return the best distance of a search that has got past its first order."""
    app.searching()["stop"].click()
    return float(app.wait("feasible").value("distance"))


def test_a_translated_page_follows_the_fleet_and_keeps_its_prose(app):
    app.open().page.evaluate(TRANSLATE)
    app.cell(1, "fuel").fill("9000")
    app.shows(order="1,3,4,2,0", status="optimal")
    expect(app["distance"]).to_have_text("3,069")
    expect(app["order"].locator("li").first).to_have_text("Kestrel")
    expect(app.page.locator("#fleet-title font")).to_have_text("Fleet")


def test_the_saved_result_is_the_screens_after_stop(ready):
    distance = stopped_after_a_while(ready)
    saved = json.loads(ready.exported("Save the result as JSON"))
    assert (saved["distance"], saved["status"]) == (distance, "feasible")
    assert ",".join(map(str, saved["order"])) == ready.value("order")


def test_only_other_numbers_end_a_search(ready):
    ready.page.evaluate("probe.jobs = []")
    distance = stopped_after_a_while(ready)
    ready["solve"].click()
    ready.wait("running").cell(1, "name").fill("Renamed")
    ready.button("Add a plane").click()
    ready.enter("no fleet\nat all")
    expect(ready["error"]).to_be_visible()
    assert float(ready.wait("running").value("distance")) >= distance
    assert ready.page.evaluate("probe.jobs").count("solve") == 1


def test_views_keep_their_state_and_their_results(ready):
    ready.view("guess").button("Drop Swift later").click()
    ready.reveal().view("tree").button("Step on").click()
    for _ in range(2):
        expect(ready.view("count")["growth-progress"]).to_contain_text("5 of 5")
        expect(ready.view("best")["best-orders"].locator("> li")).to_have_count(4)
        expect(ready.view("tree")["trial"]).to_contain_text("Step 2 of")
        expect(ready.view("guess").page.get_by_label("Place of Swift")).to_have_value("2")
        ready.cell(2, "name").fill("Renamed")
        expect(ready["order"]).to_contain_text("Renamed")
    jobs = ready.page.evaluate("probe.jobs")
    assert [jobs.count(job) for job in ("growth", "best", "tree")] == [1, 1, 1]


def test_a_reload_goes_on_from_the_best_order(app):
    distance = stopped_after_a_while(app)
    app.page.add_init_script(NOTE_FIRST)
    app.page.reload()
    assert float(app.page.wait_for_function("() => window.first").json_value()) == distance


def test_a_saved_result_goes_on_from_its_order_in_a_browser_with_no_storage(app):
    app.page.add_init_script(
        "Object.defineProperty(window, 'localStorage', {get() { throw new Error('blocked'); }})"
    )
    distance = stopped_after_a_while(app)
    saved = app.exported("Save the result as CSV")
    app.example("Five planes")
    app.shows(count=4).button("Clear").click()
    app.page.evaluate(NOTE_FIRST)
    app.drop("result.csv", saved)
    assert float(app.page.wait_for_function("() => window.first").json_value()) == distance


def test_a_crash_leaves_the_best_order_and_the_search_goes_on_from_it(app):
    distance = stopped_after_a_while(app)
    app.page.workers[0].evaluate("setTimeout(() => self.close())")
    app.shows(status="error", distance=distance).button("Retry").click()
    wait_until(app.wait("running").page, "probe.jobs.filter((job) => job === 'solve').length > 1")
    app.exported("Save the fleet as CSV")  # answered after the new search's first report
    assert float(app.value("distance")) >= distance


@pytest.mark.parametrize(
    ("view", "operation"),
    [
        ("guess", "race"),
        ("why", "crossings"),
        ("tree", "tree"),
        ("best", "best"),
        ("count", "growth"),
    ],
)
def test_a_failed_job_shows_where_its_result_would_and_can_be_tried_again(ready, view, operation):
    ready.prepare(f"probe.spoiled = '{operation}'")
    ready.view(view, waits=False)
    expect(ready.page.get_by_role("tabpanel").get_by_role("alert")).to_contain_text("fault")
    ready.button("Try again").click()
    expect(ready.view(view)["job-failure"]).to_have_count(0)
    if view == "guess":
        ready.reveal()
    ready.shows(order="0,1,3,4,2")


def test_a_failed_flight_and_a_failed_save_are_told(ready):
    ready.prepare("probe.spoiled = 'flight'")
    ready.example("The greedy loses")
    ready.button("Try again").click()
    expect(ready["flight"]).to_contain_text("Tanker")
    ready.prepare("probe.spoiled = 'save'")
    ready.choose("Export", "Save the fleet as CSV")
    assert b"Tanker" in ready.saved_by(ready.button("Try again"))


def test_arrow_keys_belong_to_an_input_method_while_it_composes(ready):
    cell = ready.cell(1, "name")
    cell.focus()
    cell.dispatch_event("keydown", {"key": "ArrowDown", "isComposing": True})
    expect(cell).to_be_focused()
    cell.press("ArrowDown")
    expect(ready.cell(2, "name")).to_be_focused()


def test_a_sweep_waits_for_no_tables_and_outlives_a_reload(app):
    app.hold("paper", when="() => true").open().view("paper", waits=False)
    expect(app.page.locator("[aria-label='Table 2'] tbody tr").first).to_be_visible()
    app.view("experiments").page.get_by_label("Sizes").fill("5, 7")
    app.page.evaluate(NOTE_WAITING)
    app.button("Run the sweep").click()
    expect(app["sweep-progress"]).to_contain_text("6 of 6 fleets")
    assert not app.page.evaluate("window.hasWaited")
    expect(app.page).to_have_url(re.compile("view=experiments"))
    app.page.reload()
    expect(app["sweep-progress"]).to_contain_text("6 of 6 fleets")
    expect(app.page.get_by_label("Sizes")).to_have_value("5, 7")
    assert "experiment" not in app.page.evaluate("probe.jobs")
    app.page.evaluate(AS_AN_EARLIER_RELEASE_KEPT_IT)
    app.page.reload()
    expect(app.page.locator(".chart circle")).to_have_count(6)
    expect(app.page.locator(".chart")).not_to_contain_text("the paper’s figure")
