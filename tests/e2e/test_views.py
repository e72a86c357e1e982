import re
from xml.etree import ElementTree

import pytest
from playwright.sync_api import expect

from arp_core import generate, to_link
from tests.samples import ROOT

AXE = ROOT / "web" / "node_modules" / "axe-core" / "axe.min.js"


def table_row(app, table, number):
    return app.page.get_by_role("region", name=table).locator(f'[aria-rowindex="{number + 1}"]')


def test_the_flight(ready):
    expect(table_row(ready, "The plan", 1).locator("th, td")).to_have_text(
        ["1", "Osprey", "183.78", "183.78", "5,329.7"]
    )
    expect(ready["feeder"]).to_contain_text("Osprey feeds itself and the other 4 planes")
    ready.page.get_by_label("Distance flown").fill("100")
    expect(ready["feeder"]).to_contain_text("Heron feeds")
    ready.page.get_by_label("Distance flown").fill("190")
    ready.button("Play").click()
    expect(ready["feeder"]).to_contain_text("Swift runs dry")
    expect(ready.button("Play")).to_be_visible()


def test_with_reduced_motion_the_flight_is_a_few_stills(ready):
    ready.page.emulate_media(reduced_motion="reduce")
    slider, seen = ready.page.get_by_label("Distance flown"), set()
    ready.button("Play").click()
    while len(seen) < 3:
        seen.add(int(slider.input_value()))
    assert all(position % 20 == 0 for position in seen)


def test_the_forecast(ready):
    ready.button("Paper’s Example 1").click()
    ready.shows(count=8371).tab("Forecast")
    expect(ready.page.locator(".facts .big")).to_have_text(["3-1", "6", "12", "5", "10", "29.3745"])
    expect(ready["advice"]).to_contain_text("exact count")
    for figure in ("8.32 × 10⁸¹", "2.88 × 10¹⁷", "3.00 × 10⁷", "8,371"):
        expect(ready.page.locator("svg")).to_contain_text(figure)


def test_the_inflection_point_is_table_4_and_can_be_stopped(ready):
    ready.button("Paper’s Example 1").click()
    ready.shows(count=8371).tab("Inflection point")
    ready.button("Count for each size").click()
    expect(ready["growth-progress"]).to_have_text("60 of 60 sizes counted")
    expect(table_row(ready, "The count by size", 12).locator("th, td")).to_have_text(
        ["12", "399", "2,772", "1,024"]
    )
    expect(ready.page.locator("svg")).to_contain_text("N = 12")
    ready.open(to_link(generate("ladder", 2000)), "running")
    ready.button("Count for each size").click()
    expect(ready["growth-progress"]).to_contain_text("of 80")
    ready.button("Stop counting").click()
    ready.page.wait_for_timeout(200)
    stopped_at = ready["growth-progress"].inner_text()
    ready.page.wait_for_timeout(500)
    assert ready["growth-progress"].inner_text() == stopped_at


def test_stepping_through_the_search(ready):
    ready.tab("Search")
    ready.button("Next").click()
    expect(ready["trial"]).to_contain_text("Heron is ruled out")
    expect(ready["trial"]).to_contain_text("at load 0, Heron has 95 and Condor has 87.5")
    for _ in range(9):
        ready.button("Next whole order").click(force=True)
    expect(ready["trial"]).to_contain_text("in all: 8, of which the best reaches 2,312.804")


def test_the_ten_best_orders(ready):
    ready.button("Paper’s Example 1").click()
    ready.shows(count=8371).tab("Search")
    orders = ready["best-orders"].locator("> li")
    expect(orders).to_have_count(10)
    expect(orders.first).to_contain_text("29.47562681 the optimum")


def test_the_bounds_close_in_during_a_long_run(ready):
    ready.tab("Search")
    ready.open(to_link(generate("partition", 300)), "running")
    gap = ready.page.get_by_role("img", name="The gap has fallen")
    expect(gap).to_have_attribute("aria-label", re.compile(r"from 0\.\d+ to (0\.000|.*e-)"))
    expect(gap).to_contain_text("Seconds of search")


def test_an_own_order_by_keyboard_and_by_dragging(ready):
    ready.tab("Try your own order")
    expect(ready["verdict"]).to_contain_text("Heron should fly farther than Condor")
    ready.button("the best order").click()
    expect(ready["verdict"]).to_contain_text("That is optimal")
    ready.button("Drop Swift earlier").focus()
    ready.page.keyboard.press("Enter")
    expect(ready["verdict"]).to_contain_text("Swift should fly farther than Kestrel")
    ready.page.keyboard.press("Enter")
    expect(ready.page.get_by_label("Place of Swift")).to_have_value("3")
    ready.page.get_by_label("Place of Swift").fill("5")
    ready.page.keyboard.press("Enter")
    expect(ready["verdict"]).to_contain_text("That is optimal")
    names = ready.page.get_by_role("region", name="Your order").get_by_role("rowheader")
    names.first.drag_to(names.nth(2))
    expect(names).to_have_text(["Condor", "Heron", "Osprey", "Kestrel", "Swift"])


def test_the_tabs_follow_the_arrow_keys(ready):
    ready.page.get_by_role("tab", name="Flight").press("ArrowLeft")
    expect(ready.page.get_by_role("tab", name="Try your own order", selected=True)).to_be_focused()


def test_the_result_is_announced(ready):
    expect(ready.page.get_by_role("status").first).to_have_text(
        "Optimal, proven. Distance 2,312.804. Orders worth checking: 8."
    )


def each_view(app):
    """Show each view with all its content drawn."""
    for tab, last in [
        ("Flight", "svg"),
        ("Forecast", "svg"),
        ("Inflection point", "text=Count again"),
        ("Search", ".ranked > li:nth-child(8)"),
        ("Try your own order", ".scores"),
    ]:
        app.tab(tab)
        if tab == "Inflection point":
            app.button("Count for each size").click()
        expect(app.page.locator(last)).to_be_visible()
        yield tab


def test_every_chart_saves_as_a_standalone_svg_with_labelled_axes(ready):
    saved = 0
    for _ in each_view(ready):
        for button in ready.button("Save as SVG").all():
            text = ready.saved_by(button).decode()
            labels = {group.get("aria-label") for group in ElementTree.fromstring(text).iter()}
            assert "x-axis label" in labels
            assert "var(" not in text
            saved += 1
    assert saved == 5


@pytest.mark.parametrize(
    ("preset", "width", "scheme"),
    [
        ("Five planes", 1920, "light"),
        ("Five planes", 360, "dark"),
        ("Paper’s Example 1", 1366, "dark"),
        ("Paper’s Example 2", 360, "light"),
    ],
)
def test_each_view_fits_the_screen_and_passes_axe(ready, preset, width, scheme):
    page = ready.page
    page.set_viewport_size({"width": width, "height": 740})
    page.emulate_media(color_scheme=scheme)
    ready.button(preset).click()
    ready.wait()
    page.evaluate("scrollTo(0, 0)")
    expect(ready["distance"]).to_be_in_viewport()
    expect(ready["order"]).to_be_in_viewport()
    page.evaluate(AXE.read_text(encoding="utf-8"))
    for tab in each_view(ready):
        assert page.evaluate("document.documentElement.scrollWidth") <= width, tab
        for table in page.locator(".long-table").all():
            assert table.evaluate("box => box.scrollWidth <= box.clientWidth"), tab
        faults = page.evaluate("axe.run({preload: false}).then((report) => report.violations)")
        assert [(fault["id"], fault["nodes"][0]["html"]) for fault in faults] == [], tab
