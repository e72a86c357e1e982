import pytest
from playwright.sync_api import expect

from arp_core import generate, solve, to_link

RECORD_CHANGES = """() => {
  window.seen = [];
  new MutationObserver(() => {
    const value = (id) => document.querySelector(`[data-testid="${id}"]`).dataset.value;
    const distance = value("distance") && "distance";
    const state = [value("status"), value("index-number"), distance, value("count")];
    if (String(state) !== String(seen.at(-1))) seen.push(state);
  }).observe(document.body, {subtree: true, attributeFilter: ["data-value"]});
}"""


def test_example_1(ready):
    ready.button("Paper’s Example 1").click()
    ready.shows(index_number=6, count=8371, status="optimal")
    assert float(ready.value("distance")) == pytest.approx(29.475626806532116, rel=1e-12)
    expect(ready["count"]).to_have_text("8,371")


def test_example_2_shows_its_estimate_first_and_comes_in_any_size(ready):
    ready.page.evaluate(RECORD_CHANGES)
    ready.button("Paper’s Example 2").click()
    ready.shows(count=9_326_950_196, status="optimal")
    seen = ready.page.evaluate("seen")
    assert ["running", "16", "distance", ""] in seen
    assert all(m for _, m, distance, _ in seen if distance)
    ready.page.get_by_label("Size").fill("160")
    ready.button("Resize").click()
    ready.shows(count=1_216_948_436, status="optimal")


def test_a_typed_link_opens_solved(app):
    app.open("#fuel=4,69/11,96/11&rate=2,3,4").shows(
        order="2,1,0", count=1, distance=4.224242424242425
    )
    expect(app.cell(2, "fuel")).to_have_value("69/11")


def test_a_generated_fleet(ready):
    ready.generate("reverse", 25, seed=4)
    expected = solve(generate("reverse", 25, seed=4))
    ready.shows(order=",".join(map(str, expected.order)), count=expected.count)


def test_the_other_presets_do_what_they_say(ready):
    ready.button("The 1958 puzzle").click()
    ready.shows(distance=7381 / 2520, count=1)
    ready.button("The greedy loses").click()
    ready.shows(order="0,2,1")
    ready.tab("Try your own order")
    ready.button("the greedy order").click()
    expect(ready["verdict"]).to_contain_text("(2%) short")
    ready.button("A hard one").click()
    expect(ready.page.get_by_text("Countless orders")).to_be_visible()


def test_stop_keep_going_and_the_next_solve_share_one_python(app):
    app.open(to_link(generate("partition", 600)), "running")
    expect(app["distance"]).not_to_be_empty()
    workers = app.page.workers
    app["stop"].click()
    app.shows(status="feasible", count="")
    expect(app.page.get_by_text("the optimum is at most").last).to_be_visible()
    assert len(app.value("order").split(",")) == 600
    stopped_at = app["status"].inner_text()
    app.page.wait_for_timeout(400)
    assert app["status"].inner_text() == stopped_at
    app.button("Keep going").click()
    app.wait("running")
    app["stop"].click()
    app.button("Paper’s Example 1").click()
    app.shows(count=8371, status="optimal")
    assert app.page.workers == workers


def test_the_fleet_can_be_edited_while_python_starts(app, host):
    host.held = ".wasm"
    app.open(status="loading")
    expect(app.page.get_by_role("progressbar")).to_be_visible()
    expect(app["status"]).to_contain_text("% loaded")
    app.cell(1, "fuel").fill("1")
    app["solve"].click()
    host.release.set()
    app.shows(order="0,3,4,2,1", status="optimal")
    expect(app.cell(1, "fuel")).to_have_value("1")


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
