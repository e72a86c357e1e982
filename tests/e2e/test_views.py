"""What each view shows and does."""

import csv
import json
import re

from playwright.sync_api import expect

from arp_core import generate, solve, to_link
from tests.e2e.app import HARD


def table_row(app, table, number):
    return app.page.locator(f'[aria-label="{table}"] [aria-rowindex="{number + 1}"]')


def test_all_digits_are_a_click_away(ready):
    expect(ready["distance"]).to_have_text("1,070.4")
    ready.button("all digits").click()
    expect(ready.page.get_by_text("1070.4118250170882")).to_be_visible()
    ready.button("all digits").click()


def test_the_terms_use_the_visitors_numbers(ready):
    terms = ready.view("count").page.locator(".estimator")
    expect(terms).to_contain_text("Condor is the leader")
    ready.example("Paper’s Example 1")
    for fact in ("m = 6", "N = 12", "m̃ = 5", "Category 3\u20111", "m̄ = 10"):
        expect(terms).to_contain_text(fact)
    ready.example("The 1958 puzzle")
    expect(terms).to_contain_text("beats every other plane from load 0.")


def test_the_forecast_stays_in_sight_and_the_gap_closes(ready):
    ready.hold(when="({ answer }) => answer.seconds >= 1 && answer.gap < 9e-5")
    ready.open(HARD, "running").view("count")
    expect(ready["advice"]).to_contain_text("forecast the proof")
    gap = ready.page.get_by_role("img", name="The gap has fallen")
    expect(gap).to_have_attribute("aria-label", re.compile(r"to (0\.00|.*10⁻)"))
    expect(gap).to_contain_text("Seconds of search")


def test_the_count_by_size_is_table_2_and_can_be_stopped(ready):
    # After a quick search, the count for each size starts by itself.
    ready.prepare("probe.edit = ({ answer }) => answer && Object.assign(answer, {seconds: 0.01})")
    ready.example("Paper’s Example 1")
    ready.shows(count=8371, status="optimal").view("count")
    expect(ready.page.locator(".tiles dd")).to_contain_text(["8.32 × 10⁸¹", "3.00 × 10⁷", "8,371"])
    expect(ready["growth-progress"]).to_have_text("60 of 60 sizes counted")
    ready.page.get_by_text("The numbers").click()
    expect(table_row(ready, "The count by size", 12).locator("th, td")).to_have_text(
        ["12", "399", "2,772", "1,024"]
    )
    expect(ready.page.locator(".picture svg")).to_contain_text("inflection point: 12")
    ready.hold().hold("growth", when="(point, count) => count === 3")
    ready.open(to_link(generate("ladder", 2000)), "running").view("count")
    ready.button("Count for each size").click()
    expect(ready["growth-progress"]).to_contain_text(re.compile(r"of 8\d"))
    ready.button("Stop counting").click()
    ready.expect_at_rest("growth")
    expect(ready.button("Count again")).to_be_visible()


def test_the_papers_tables_stand_beside_ours(ready):
    table = ready.view("paper").page.get_by_role("region", name="Table 2")
    expect(table.locator(".differs")).to_have_text(
        ["4,339paper: 4,374reproduced: 4,374", "8,371paper: 8,406reproduced: 8,406"]
    )


def test_the_claims_lead_research_and_a_counterexample_opens(ready):
    rows = ready.view("paper")["claims"].locator("tbody tr")
    expect(rows.first).to_be_in_viewport()
    expect(rows.filter(has_text="Theorem 2")).to_contain_text("proven")
    rows.filter(has_text="Theorem 3").get_by_role("button").click()
    view = ready.shows(count=9).page.locator(".estimator")
    expect(view).to_contain_text(re.compile("exceeds the paper’s 2ⁿ⁻².*does not cover this fleet"))
    ready.view("paper")
    rows.filter(has_text="Theorem 4").get_by_role("button").click()
    expect(ready.page.locator(".pairs")).to_contain_text("A2 passes A1 at load 13")
    ready.view("paper")
    rows.filter(has_text="Lemma 5").get_by_role("button").click()
    ready.shows(count=43_758, index_number=2)
    expect(ready["estimate"]).to_contain_text("Paper’s figure: 38 orders")
    expect(view).to_contain_text(re.compile("M = 11.*covers this fleet.*The count exceeds it"))
    ready.example("Paper’s Example 1")
    expect(view).to_contain_text(re.compile("the two agree here.*The count stays below it"))


def test_the_example_of_fixed_m_states_its_own_count(ready):
    ready.example("Past the paper’s figure").shows(count=43_758, index_number=2)
    expect(ready.page.get_by_text("These 20 planes have 43,758")).to_be_visible()


def test_an_experiment_draws_the_papers_figure_beside_the_count(ready):
    view = ready.view("experiments").page.get_by_role("tabpanel")
    view.get_by_label("Family").select_option("fixed-m")
    view.get_by_label("Sizes").fill("4, 12")
    ready.button("Run the sweep").click()
    expect(ready["sweep-progress"]).to_contain_text(re.compile("2 of 2 fleets.*hollow diamond"))
    expect(table_row(ready, "The sweep’s fleets", 2).locator("td")).to_contain_text(["210", "22"])
    expect(view.locator(".picture svg")).to_contain_text("the paper’s figure for m")
    expect(view.locator(".picture svg path[fill='var(--amber)']")).to_have_count(1)
    view.get_by_label("Family").select_option("reverse")


def test_an_experiment_charts_saves_stops_and_opens_its_fleets(ready):
    page = ready.view("experiments").page
    page.get_by_label("Sizes").fill("5, 12")
    page.get_by_label("Seeds").fill("2")
    page.get_by_label("Seconds each").fill("600")
    ready.button("Run the sweep").click()
    expect(ready["sweep-progress"]).to_contain_text("4 of 4 fleets")
    expect(page.locator(".chart circle")).to_have_count(4)
    saved = ready.saved_by(ready.button("Save the sweep as CSV")).decode("utf-8-sig")
    expected = solve(generate("reverse", 12, seed=1))
    assert list(csv.DictReader(saved.splitlines()))[3]["count"] == str(expected.count)
    ready.button("n = 12, seed 1").click()
    ready.shows(distance=expected.distance).view("experiments")
    page.get_by_label("Sizes").fill("many")
    ready.button("Run the sweep").click()
    expect(ready["job-failure"]).to_contain_text("many")
    expect(ready["sweep-progress"]).to_contain_text("4 of 4 fleets")
    page.get_by_label("Sizes").fill("1,500")
    ready.button("Try again").click()
    expect(ready["job-failure"]).to_contain_text("write 1500 for one")
    ready.copied_link()
    expect(page.locator(".toasts")).to_contain_text("neither the sweep’s settings nor its rows")
    expect(page.locator(".toasts")).to_contain_text("works on this computer alone")
    page.get_by_role("tabpanel").get_by_label("Family").select_option("partition")
    page.get_by_label("Sizes").fill("4, 900")
    ready.hold("experiment", when="(row, count) => count === 2")
    ready.button("Run the sweep").click()
    expect(ready["sweep-progress"]).to_contain_text("2 of 4 fleets")
    ready.button("Stop the sweep").click()
    expect(ready.button("Run the sweep")).to_be_visible()


def test_a_certificate_is_saved_and_checked_when_dropped(ready):
    certificate = ready.exported("Save a certificate")
    ready.example("The greedy loses")
    ready.drop("certificate.json", certificate)
    ready.shows(certificate="confirmed", order="0,1,3,4,2")
    expect(ready["certificate"]).to_contain_text("farther by more than one part in 10⁴⁰")
    forged = {**json.loads(certificate), "order": [3, 4, 2, 1, 0]}
    ready.drop("certificate.json", json.dumps(forged).encode())
    ready.shows(certificate="not confirmed", order="0,1,3,4,2")
    ready.drop("certificate.json", certificate[:-9])
    expect(ready["job-failure"]).to_contain_text("the file is cut short")
    expect(ready.page.get_by_role("heading", name="could not be checked")).to_be_visible()


def test_the_tabs_follow_the_arrow_keys(ready):
    ready.page.get_by_role("tab", name="Flight").press("ArrowRight")
    for key in ("ArrowRight", "Enter"):
        ready.page.keyboard.press(key)
    expect(ready.page.get_by_role("tab", name="Why", selected=True)).to_be_focused()
    ready.shows(order="0,1,3,4,2")  # passing over Guess has not hidden it


def test_the_result_is_announced(ready):
    expect(ready.page.locator("#answer").get_by_role("status")).to_have_text(
        "Optimal, proven. Distance 1,070.4. Orders worth checking: 4."
    )
