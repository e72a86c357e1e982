"""What each view shows and does."""

import csv
import json
import re

from playwright.sync_api import expect

from arp_core import generate, solve, to_link

GAUGES = """(picture) => [...picture.querySelectorAll(".moves > rect:first-child")]
  .map((level) => Number(level.getAttribute("width")))"""


def table_row(app, table, number):
    return app.page.locator(f'[aria-label="{table}"] [aria-rowindex="{number + 1}"]')


def own_order(app):
    return app.page.get_by_role("list", name="Your order").locator(".name")


def test_tanks_drain_in_turn(ready):
    expect(table_row(ready, "The plan’s legs", 1).locator("th, td")).to_have_text(
        ["1", "Osprey", "183.8", "183.8", "5,330"]
    )
    slider = ready.page.get_by_label("Distance flown")
    slider.fill("0")
    expect(ready["feeder"]).to_contain_text("Osprey feeds all 5")
    full = ready["flight"].evaluate(GAUGES)
    slider.fill("100")
    expect(ready["feeder"]).to_contain_text("Heron feeds all 3")
    swift, kestrel, osprey, heron, condor = ready["flight"].evaluate(GAUGES)
    assert (swift, kestrel, osprey, condor) == (full[0], full[1], 0, 0)
    assert 0 < heron < full[3] / 10
    slider.fill("190")
    ready.button("Play").click()
    expect(ready["feeder"]).to_contain_text("Swift runs dry")
    expect(ready.button("Play")).to_be_visible()
    ready.page.get_by_label("The order to fly").select_option("greedy")
    expect(ready["flight"]).to_contain_text("9,500 ÷ 37 = 256.8")


def test_with_reduced_motion_the_flight_is_a_few_stills(ready):
    ready.page.emulate_media(reduced_motion="reduce")
    slider = ready.page.get_by_label("Distance flown")
    slider.fill("0")
    ready.button("Play").click()
    seen = slider.evaluate(
        """async (slider) => {
             const seen = new Set();
             for (let frame = 0; frame < 3000 && seen.size < 3; frame++) {
               seen.add(slider.valueAsNumber);
               await new Promise(requestAnimationFrame);
             }
             return [...seen];
           }"""
    )
    assert [position % 20 for position in seen] == [0, 0, 0]
    expect(ready["flight"].locator(".moves").first).to_have_css("transition-duration", "0s")
    ready.button("Pause").click()


def test_all_digits_are_a_click_away(ready):
    expect(ready["distance"]).to_have_text("2,312.8")
    ready.button("all digits").click()
    expect(ready.page.get_by_text("2312.8043575305237")).to_be_visible()
    ready.button("all digits").click()


def test_the_terms_use_the_visitors_numbers(ready):
    terms = ready.page.locator(".terms")
    expect(terms).to_contain_text("3750 ÷ (5 + 2) = 535.71")
    ready.button("Paper’s Example 1").click()
    for fact in ("m = 6", "N = 2m = 12", "m̃ = 5", "Category 3\u20111", "10 times the smallest"):
        expect(terms).to_contain_text(fact)
    ready.button("The 1958 puzzle").click()
    expect(terms).to_contain_text("Here it does so from load 0.")


def test_guessing_first_by_keyboard_and_mouse(ready):
    ready.button("Guess first").click()
    ready.shows(order="", distance="", count="")
    expect(ready["verdict"]).to_contain_text("Your order reaches 1,848.1")
    ready.button("Drop Swift later").press("Enter")
    ready.page.keyboard.press("Enter")
    expect(ready.page.get_by_label("Place of Swift")).to_have_value("3")
    ready.page.get_by_label("Place of Swift").fill("5")
    ready.page.keyboard.press("Enter")
    expect(own_order(ready)).to_have_text(["Kestrel", "Osprey", "Heron", "Condor", "Swift"])
    before = ready["race"].get_attribute("aria-label")

    own_order(ready).first.hover()
    ready.page.mouse.down()
    box = own_order(ready).nth(3).bounding_box()
    ready.page.mouse.move(box["x"] + 20, box["y"] + 25, steps=25)
    expect(ready["race"]).to_have_attribute("aria-label", re.compile("Your order: 2,310"))
    ready.page.mouse.up()
    assert ready["race"].get_attribute("aria-label") != before
    expect(own_order(ready)).to_have_text(["Osprey", "Heron", "Condor", "Kestrel", "Swift"])

    for view in ("flight", "why", "tree", "best", "count", "guess"):
        assert "2,312" not in ready.view(view, waits=False).page.locator("body").inner_text()
    ready.button("Show the answer").click()
    expect(ready["verdict"]).to_contain_text(
        "2nd drop-out: you send Heron home, and the optimum Condor"
    )
    ready.button("Take the best order").click()
    expect(ready["verdict"]).to_contain_text("That is optimal")


def test_a_finger_moves_a_plane(phone):
    phone.open().view("guess")
    phone.page.wait_for_function("() => window.draggingLibrary")
    own_order(phone).nth(2).scroll_into_view_if_needed()
    start, end = (own_order(phone).nth(at).bounding_box() for at in (0, 2))
    screen = phone.page.context.new_cdp_session(phone.page)
    for step in range(16):
        finger = {
            "x": start["x"] + 30,
            "y": start["y"] + 8 + (end["y"] - start["y"] + 10) * step / 15,
        }
        kind = "touchMove" if step else "touchStart"
        screen.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": [finger]})
        phone.page.wait_for_timeout(60)
    expect(own_order(phone).nth(2)).to_have_text("Swift")
    screen.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
    expect(phone.page.get_by_label("Place of Swift")).to_have_value("3")
    arrow = phone.button("Drop Swift later").bounding_box()
    assert min(arrow["width"], arrow["height"]) >= 44


def test_a_tie_is_called_a_tie(ready):
    ready.button("The 1958 puzzle").click()
    verdict = ready.shows(count=1).view("guess")["verdict"]
    expect(verdict).to_contain_text("That is optimal")
    expect(verdict).to_contain_text("tie: their factors are equal at 1")
    expect(verdict).not_to_contain_text("should fly farther")


def test_the_crossings_say_where_the_leader_takes_over(ready):
    expect(ready.view("why")["reigns"]).to_have_text(
        "Swift wins from load 0, Kestrel from 10. Condor, the leader, takes over at 12.5."
    )
    expect(ready.page.locator(".chart svg")).to_contain_text("Osprey")


def test_the_tree_steps_plays_and_shows_what_cut_a_branch(ready):
    ready.view("tree").button("Next").click()
    expect(ready["trial"]).to_contain_text(
        "Heron should fly farther than Condor: its factor is 95 against 87.5 at load 0"
    )
    ready["tree"].locator("[data-cut='3']").click(force=True)
    expect(ready["trial"]).to_contain_text("Kestrel should fly farther than Condor")
    ready.button("Play").click()
    expect(ready["trial"]).not_to_contain_text("Step 4 of")
    ready.button("Pause").click()
    ready.page.get_by_label("Step of the search").press("End")
    expect(ready["trial"]).to_contain_text("in all: 8, of which the best reaches 2,312.8")


def test_the_ten_best_orders(ready):
    ready.button("Paper’s Example 1").click()
    orders = ready.shows(count=8371).view("best")["best-orders"].locator("> li")
    expect(orders).to_have_count(10)
    expect(orders.first).to_contain_text(re.compile(r"29\.47\d+ · the optimum"))


def test_the_forecast_stays_in_sight_and_the_gap_closes(ready):
    ready.open(to_link(generate("partition", 300)), "running").view("tree")
    expect(ready["advice"]).to_contain_text("the estimator forecast the proof")
    gap = ready.page.get_by_role("img", name="The gap has fallen")
    expect(gap).to_have_attribute("aria-label", re.compile(r"to (0\.00|.*10⁻)"))
    expect(gap).to_contain_text("Seconds of search")


def test_the_count_by_size_is_table_4_and_can_be_stopped(ready):
    ready.button("Paper’s Example 1").click()
    ready.shows(count=8371, status="optimal").view("count")
    expect(ready.page.locator(".tiles dd")).to_contain_text(["8.32 × 10⁸¹", "3.00 × 10⁷", "8,371"])
    expect(ready["growth-progress"]).to_have_text("60 of 60 sizes counted")
    expect(table_row(ready, "The count by size", 12).locator("th, td")).to_have_text(
        ["12", "399", "2,772", "1,024"]
    )
    expect(ready.page.locator("svg")).to_contain_text("N = 12")
    ready.open(to_link(generate("ladder", 2000)), "running").view("count")
    ready.button("Count for each size").click()
    expect(ready["growth-progress"]).to_contain_text(re.compile(r"of 8\d"))
    ready.button("Stop counting").click()
    stopped_at = ready["growth-progress"].inner_text()
    ready.page.wait_for_timeout(500)
    assert ready["growth-progress"].inner_text() == stopped_at


def test_the_papers_tables_stand_beside_ours(ready):
    table = ready.view("paper").page.get_by_role("region", name="Table 4")
    expect(table.locator(".differs")).to_have_text(
        ["4,339paper: 4,374reproduced: 4,374", "8,371paper: 8,406reproduced: 8,406"]
    )


def test_an_experiment_charts_saves_stops_and_opens_its_fleets(ready):
    page = ready.view("experiments").page
    page.get_by_label("Sizes").fill("5, 12")
    page.get_by_label("Seeds").fill("2")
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
    page.get_by_role("tabpanel").get_by_label("Family").select_option("partition")
    page.get_by_label("Sizes").fill("4, 900")
    ready.button("Run the sweep").click()
    expect(ready["sweep-progress"]).to_contain_text("2 of 4 fleets")
    ready.button("Stop the sweep").click()
    expect(ready.button("Run the sweep")).to_be_visible()


def test_a_certificate_is_saved_and_checked_when_dropped(ready):
    certificate = ready.saved_by(ready.button("Save a certificate"))
    ready.button("The greedy loses").click()
    ready.drop("certificate.json", certificate)
    ready.shows(certificate="confirmed", order="2,4,3,1,0")
    forged = {**json.loads(certificate), "order": [3, 4, 2, 1, 0]}
    ready.drop("certificate.json", json.dumps(forged).encode())
    ready.shows(certificate="not confirmed", order="2,4,3,1,0")


def test_the_tabs_follow_the_arrow_keys(ready):
    ready.page.get_by_role("tab", name="Flight").press("ArrowRight")
    expect(ready.page.get_by_role("tab", name="Guess", selected=True)).to_be_focused()


def test_the_result_is_announced(ready):
    expect(ready.page.get_by_role("status").first).to_have_text(
        "Optimal, proven. Distance 2,312.8. Orders worth checking: 8."
    )
