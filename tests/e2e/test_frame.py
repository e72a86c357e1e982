"""What every view has around it: the three steps, the order, the menus and the keyboard's way."""

import re

import pytest
from playwright.sync_api import expect

from arp_core import generate, solve, to_link
from tests.e2e.app import HARD
from tests.e2e.conftest import LAPTOP, PHONE

MOST_OPENING_WORDS = 240
TYPE_SIZES = """() => {
  const sizes = (parts) => parts.map((part) => parseFloat(getComputedStyle(part).fontSize));
  const texts = [...document.querySelectorAll("main [data-text]")];
  const inOrder = (text) => text.closest("[data-testid=order]");
  return [Math.min(...sizes(texts.filter(inOrder))),
          Math.max(...sizes(texts.filter((text) => !inOrder(text))))];
}"""
NOTE_STEPS = """() => {
  const seen = [];
  new MutationObserver(() => {
    const states = [...document.querySelectorAll(".step")].map((step) => step.dataset.state).join();
    if (states !== seen.at(-1)) seen.push(states);
  }).observe(document.body, {subtree: true, attributeFilter: ["data-state"]});
  return seen;
}"""
# Python's first forecast is a second. Its next, a minute into the search, is an hour.
REVISED_FORECAST = """probe.edit = (report) => {
  if (!report.forecast) return;
  report.forecast = {proof_seconds: report.figures ? 1 : 3600, total_seconds: null};
  if (!report.figures) report.answer.seconds = 60;
};"""
YOUNG_FORECAST = """probe.edit = (report) => {
  if (!report.forecast) return;
  report.forecast = {proof_seconds: report.figures ? 20 : 600, total_seconds: null};
  if (!report.figures) [report.answer.seconds, report.answer.distance] = [0.5, 77];
};"""
LOOK = """(button) => {
  const { color, backgroundColor } = getComputedStyle(button);
  return [color, backgroundColor];
}"""


def test_the_opening_page_has_few_words(ready):
    words = re.findall(r"\S*\w\S*", ready.page.inner_text("body"))
    assert len(words) <= MOST_OPENING_WORDS


def test_home_names_the_papers_algorithm(ready):
    expect(ready.page.get_by_text("Sequential Search Algorithm")).to_be_in_viewport()


def test_a_long_order_opens_and_folds_again(ready_phone):
    phone, fleet = ready_phone, generate("lognormal", 250)
    phone.page.goto(phone.url + to_link(fleet))
    order = phone.shows(distance=solve(fleet).distance, status="optimal")["order"]
    height = order.bounding_box()["height"]
    for _ in range(2):
        order.get_by_role("button", name=re.compile(r"^\d+ more$")).tap()
    expect(order.locator("bdi")).to_have_text(list(solve(fleet).names))
    assert order.locator("ol").bounding_box()["height"] <= order.bounding_box()["height"] + 1
    phone.button("Show fewer").tap()
    expect(order.locator(".elided")).to_have_count(1)
    assert order.bounding_box()["height"] == height


def test_the_steps_fill_in_one_after_another(ready):
    steps = ready.page.evaluate_handle(NOTE_STEPS)
    ready.searching()
    assert steps.json_value()[-2:] == ["active,ahead,ahead", "done,active,ahead"]
    ready.hold(when="null").example("Paper’s Example 2")
    ready.shows(count=9_326_950_196, status="optimal")
    assert steps.json_value()[-1] == "done,done,done"
    expect(ready["estimate"]).to_contain_text(re.compile(r"Paper’s figure: 10³⁴ orders.*m = 16"))


def test_a_revised_forecast_says_so_and_stands_alone(ready):
    ready.prepare(REVISED_FORECAST).hold(when="(report) => report.forecast && !report.figures")
    ready.open(HARD, "running")
    expect(ready["forecast"]).to_have_text("About 60 min to prove")
    expect(ready["estimate"]).to_contain_text("Estimate, revised")
    expect(ready.page.locator("#answer")).not_to_contain_text("About 1 s")


def test_a_young_search_does_not_revise_the_forecast(ready):
    ready.prepare(YOUNG_FORECAST).hold(when="(report) => report.forecast && !report.figures")
    ready.open(HARD, "running").shows(distance=77)
    expect(ready["forecast"]).to_have_text("About 20 s to prove")
    expect(ready["estimate"]).not_to_contain_text("revised")


@pytest.mark.parametrize("screen", [PHONE, LAPTOP], ids=["phone", "laptop"])
@pytest.mark.parametrize("example", ["Five planes", "The 1958 puzzle", "Paper’s Example 1"])
def test_the_order_is_the_largest_thing_and_fits_its_box(ready, screen, example):
    ready.page.set_viewport_size(screen)
    ready.example(example)
    expect(ready.page.locator(".menu [aria-current]")).to_have_text(example)
    order, others = ready.wait().page.evaluate(TYPE_SIZES)
    assert order > others
    box, chain = ready["order"].bounding_box(), ready["order"].locator("ol").bounding_box()
    assert chain["height"] <= box["height"] + 1


def test_identical_planes_are_explained(ready):
    expect(ready["twins"]).to_have_count(0)
    ready.example("The 1958 puzzle").shows(count=1)
    expect(ready["twins"]).to_contain_text("every order flies equally far")
    ready.cell(1, "fuel").fill("2")
    expect(ready["twins"]).to_contain_text("only swap identical planes")


def test_only_an_example_has_units(ready):
    expect(ready["result"]).to_contain_text("1,070.4 km")
    ready.cell(1, "fuel").fill("9000")
    ready.shows(order="1,3,4,2,0")
    expect(ready.page.locator("main")).not_to_contain_text(re.compile(r"km\b"))
    expect(ready.page.locator(".editor thead")).to_contain_text("fuel per distance")


def test_pointing_at_a_row_lights_its_plane_in_the_order(ready):
    ready.cell(3, "fuel").hover()
    expect(ready["order"].locator("[data-pointed]")).to_have_text("Osprey")


def test_a_menu_works_by_keyboard_and_gives_the_focus_back(ready):
    ready.button("Examples").press("Enter")
    for key in ("Tab", "Tab", "Enter"):
        ready.page.keyboard.press(key)
    ready.shows(order="0,2,1")
    expect(ready.button("Examples")).to_be_focused()
    ready.button("Export").press("Enter")
    ready.page.keyboard.press("Escape")
    expect(ready.button("Print")).to_be_hidden()


def test_a_menu_stays_on_a_phones_screen(ready_phone):
    phone = ready_phone
    for menu, last in (("Export", "Embed in a page"), ("Examples", "A hard one")):
        phone.button(menu).tap()
        box = phone.button(last).bounding_box()
        assert 0 <= box["x"] <= box["x"] + box["width"] <= PHONE["width"]
        phone.page.keyboard.press("Escape")


def test_the_focus_stays_near_a_control_that_goes_away(ready):
    ready.view("guess").button("Show the answer").press("Enter")
    expect(ready.page.locator("#answer")).to_be_focused()
    ready.enter("k,x,y\n1,2,100\n2,5,600\n3,10,1900\n4,4,750")
    ready["preview"].get_by_role("button", name="Close").press("Enter")
    expect(ready.page.locator("main")).to_be_focused()
    ready.button("Keep the fleet I had").press("Enter")
    expect(ready.page.locator(".fleet")).to_be_focused()


def test_what_is_chosen_stands_out_in_forced_colours(ready):
    ready.page.emulate_media(forced_colors="active")
    ready.view("tree").button("Examples").click()
    for group in ("nav", "[role=tablist]", "[role=tabpanel] > .chips", ".menu:popover-open"):
        buttons = ready.page.locator(group).locator("button")
        chosen = "[aria-current], [aria-selected=true], [aria-pressed=true]"
        look = buttons.and_(ready.page.locator(chosen)).evaluate(LOOK)
        assert [button.evaluate(LOOK) for button in buttons.all()].count(look) == 1, group


def test_the_snippet_to_embed_gives_way_to_a_press_elsewhere(ready):
    snippet = ready.copied_link(is_snippet=True)
    expect(ready.page.get_by_text("Copied.")).to_be_visible()
    expect(ready.page.get_by_label("Snippet to embed")).to_have_value(snippet)
    ready.cell(1, "name").click()
    expect(ready.page.get_by_label("Snippet to embed")).to_have_count(0)


def test_the_narrowest_phone_needs_no_scrolling_sideways(ready):
    ready.page.set_viewport_size({"width": 320, "height": 640})
    for view in ("flight", "count", "experiments", "guess"):
        assert ready.view(view).page.evaluate("document.documentElement.scrollWidth") == 320, view
