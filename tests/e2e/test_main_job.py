import re

import pytest
from playwright.sync_api import expect

from arp_core import generate, solve, to_link

RECORD_CHANGES = """() => {
  const seen = [];
  new MutationObserver(() => {
    const value = (id) => document.querySelector(`[data-testid="${id}"]`).dataset.value;
    const distance = value("distance") && "distance";
    const state = [value("status"), value("index-number"), distance, value("count")];
    if (String(state) !== String(seen.at(-1))) seen.push(state);
  }).observe(document.body, {subtree: true, attributeFilter: ["data-value"]});
  return seen;
}"""
GLOOMY_FORECAST = """probe.edit = (report) => {
  if (report.figures) report.forecast = {proof_seconds: null, total_seconds: null};
};"""


def test_example_1(ready):
    ready.example("Paper’s Example 1")
    ready.shows(index_number=6, count=8371, status="optimal")
    assert float(ready.value("distance")) == pytest.approx(29.475626806532116, rel=1e-12)
    expect(ready["count"]).to_have_text("8,371")


def test_the_estimate_shows_before_any_distance(ready):
    changes = ready.page.evaluate_handle(RECORD_CHANGES)
    m = ready.searching().value("index-number")
    seen = changes.json_value()
    assert seen[-1] == ["running", m, "distance", ""]
    assert all(m for _, m, distance, _ in seen if distance)


def test_example_2_comes_in_any_size(ready):
    ready.example("Paper’s Example 2")
    ready.shows(index_number=16, count=9_326_950_196, status="optimal")
    ready.generate("example-2", 160)
    ready.shows(count=1_216_948_436, status="optimal")


def test_a_typed_link_opens_solved(ready):
    ready.open("#fuel=4,69/11,96/11&rate=2,3,4").shows(
        order="2,1,0", count=1, distance=4.224242424242425
    )
    expect(ready.cell(2, "fuel")).to_have_value("69/11")


def test_a_generated_fleet(ready):
    ready.generate("reverse", 25, seed=4)
    expected = solve(generate("reverse", 25, seed=4))
    ready.shows(order=",".join(map(str, expected.order)), count=expected.count)
    ready.button("Next seed").click()
    ready.shows(distance=solve(generate("reverse", 25, seed=5)).distance)
    expect(ready.button("Next seed")).to_be_in_viewport()


def test_the_other_presets_do_what_they_say(ready):
    ready.example("The 1958 puzzle")
    ready.shows(distance=7381 / 2520, count=1)
    ready.example("The greedy loses")
    ready.shows(order="0,2,1")
    expect(ready["flight"]).to_contain_text(re.compile(r"252\.55.*Greedy247\.48"))
    verdict = ready.view("guess").reveal()["verdict"]
    expect(verdict).to_contain_text(re.compile(r"greedy .* \(2%\) short"))
    ready.example("Five planes").reveal()
    expect(ready.page.locator(".fleet")).to_contain_text("falls 2.5% short")
    expect(verdict).to_contain_text(re.compile(r"greedy .* \(2\.5%\) short"))
    ready.view("flight").hold().example("A hard one")
    expect(ready.page.get_by_text("Countless orders")).to_be_visible()


def test_stop_keep_going_and_the_next_solve_share_one_python(ready):
    workers = ready.searching().page.workers
    ready["stop"].click()
    ready.shows(status="feasible", count="")
    expect(ready.page.get_by_text(re.compile("At most .*% short"))).to_be_visible()
    assert len(ready.value("order").split(",")) == 600
    stopped_at = ready["status"].inner_text()
    ready.expect_at_rest("solve")
    assert ready["status"].inner_text() == stopped_at
    ready.button("Keep going").click()
    ready.wait("running")
    ready["stop"].click()
    ready.hold(when="null").example("Paper’s Example 1")
    ready.shows(count=8371, status="optimal")
    assert ready.page.workers == workers


def test_the_opening_answer_shows_before_python_and_for_no_other_fleet(app, host):
    host.held = ".wasm"
    app.open().shows(order="0,1,3,4,2", distance=1070.4118250170882, count=4, index_number=3)
    expect(app["flight"]).to_contain_text("3,500 ÷ 8 = 437.5")
    panel = app.view("why", waits=False).page.get_by_role("tabpanel")
    expect(panel).to_contain_text("will show which of two neighbours should fly farther")
    app.view("flight").cell(1, "fuel").fill("9000")
    app.shows(status="loading", order="", distance="", count="", index_number="")
    expect(app["flight"]).to_have_text("")
    expect(app.page.get_by_role("progressbar")).to_be_visible()
    expect(app["status"]).to_contain_text("% loaded")
    app["solve"].click()
    host.release.set()
    app.shows(order="1,3,4,2,0", status="optimal")
    expect(app.cell(1, "fuel")).to_have_value("9000")


def test_an_error_names_its_row_and_keeps_the_input(ready):
    ready.cell(4, "rate").fill("0")
    ready.shows(status="error", distance="")
    expect(ready["error"]).to_contain_text("Row 4: the rate is 0")
    expect(ready.cell(4, "rate")).to_have_attribute("aria-invalid", "true")
    text = "fuel,rate\n4,2\nfive,3"
    ready.enter(text)
    expect(ready["error"]).to_contain_text("Line 3: the fuel")
    expect(ready.text_box).to_have_value(text)
    expect(ready.cell(4, "rate")).to_have_value("0")


def test_a_count_out_of_reach_is_estimated_and_says_so(ready):
    ready.hold(when="(report) => report.answer.shown_count.kind === 'estimate'")
    ready.open(to_link(generate("ladder", 300)), "running")
    expect(ready["count"]).to_have_text(re.compile(r"about [45]\.\d+\s×\s10⁸⁸, ±"))
    ready.shows(count="")
    expect(ready["forecast"]).to_contain_text(re.compile("prove|in all|count"))


def test_a_forecast_gives_way_to_the_fact(ready):
    ready.prepare(GLOOMY_FORECAST).open("#fuel=9,5&rate=2,1").view("count")
    expect(ready["advice"]).to_contain_text("forecast the proof out of reach")
    expect(ready["status"]).to_contain_text("Optimal, proven")
    expect(ready["forecast"]).to_have_text("Sooner than forecast")
