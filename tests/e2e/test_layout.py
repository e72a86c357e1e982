"""Every view fits its screen, reads well, and holds still."""

from xml.etree import ElementTree

import pytest
from playwright.sync_api import expect

from arp_core import Fleet, generate, to_link
from tests.e2e.app import VIEWS
from tests.e2e.conftest import LAPTOP, PHONE
from tests.samples import ROOT

AXE = ROOT / "web" / "node_modules" / "axe-core" / "axe.min.js"
FLEET_VIEWS = [view for view in VIEWS if view not in ("paper", "experiments")]
AWKWARD = Fleet.of(
    fuel=["1532058512345/1520299", "1e45", "1e-12", 0, 1_000_000_000],
    rate=["69/11", "1e40", "1e-15", 3, "123456.789"],
    names=[f"The long-range tanker of the northern squadron, number {at}" for at in range(5)],
)
# Texts in a picture that leave it sideways, or lie over one another.
CLASHES = """(panel) => [...panel.querySelectorAll(".picture svg")].flatMap((svg) => {
  const frame = svg.getBoundingClientRect();
  const texts = [...svg.querySelectorAll("text")]
    .map((text) => [text.textContent, text.getBoundingClientRect()]);
  const shared = (a, b, from, to) => Math.min(a[to], b[to]) - Math.max(a[from], b[from]);
  return texts.flatMap(([text, box], at) => [
    ...(box.left < frame.left - 2 || box.right > frame.right + 2 ? [`outside: ${text}`] : []),
    ...texts.slice(at + 1)
      .filter(([, b]) => shared(box, b, "left", "right") > 1 && shared(box, b, "top", "bottom") > 4)
      .map(([other]) => `${text} over ${other}`),
  ]);
})"""
OVERFLOWING = """(parts) => parts
  .filter((part) => part.scrollWidth > part.clientWidth).map((part) => part.innerText)"""
TYPE_SIZES = "(parts) => parts.map((part) => parseFloat(getComputedStyle(part).fontSize))"


def violations(page):
    if not page.evaluate("'axe' in window"):
        page.evaluate(AXE.read_text(encoding="utf-8"))
    options = {"preload": False, "resultTypes": ["violations"]}
    faults = page.evaluate("async (options) => (await axe.run(options)).violations", options)
    return [(fault["id"], fault["nodes"][0]["html"]) for fault in faults]


def expect_in_sight(*elements):
    for element in elements:
        expect(element).to_be_in_viewport(ratio=0.99)


@pytest.mark.parametrize("screen", [PHONE, LAPTOP], ids=["phone", "laptop"])
def test_the_first_screen_holds_the_picture_the_answer_and_the_way_in(request, screen):
    app = request.getfixturevalue("ready_phone" if screen is PHONE else "ready")
    first = ["estimate", "index-number", "status", "distance", "count", "order", "share", "flight"]
    expect_in_sight(*(app[test_id] for test_id in first))
    if screen is LAPTOP:
        expect_in_sight(app.cell(5, "rate"), app.button("Generate"), app.button("Play"))
    cell = app.cell(3, "fuel")
    cell.evaluate("cell => cell.scrollIntoView({block: 'center'})" if screen is PHONE else "0")
    cell.click()
    expect_in_sight(app["flight"], cell)
    before = cell.bounding_box()
    cell.press("End")
    cell.press("0")
    assert cell.bounding_box() == before
    expect(app["flight"]).to_contain_text("35,000 ÷")
    assert cell.bounding_box() == before


@pytest.mark.parametrize(
    ("fleet", "views", "screen", "scheme"),
    [
        (None, VIEWS, LAPTOP, "light"),
        (None, VIEWS, PHONE, "dark"),
        (generate("identical", 1), FLEET_VIEWS, PHONE, "light"),
        (generate("example-1", 10), FLEET_VIEWS, PHONE, "light"),
        (generate("example-1", 60), FLEET_VIEWS, LAPTOP, "dark"),
        (generate("example-2", 1000), FLEET_VIEWS, PHONE, "light"),
        (AWKWARD, FLEET_VIEWS, PHONE, "dark"),
    ],
    ids=["5", "5 on a phone", "1", "10", "60", "1000", "awkward"],
)
def test_each_view_fits_the_screen_and_passes_axe(ready, fleet, views, screen, scheme):
    page = ready.page
    page.emulate_media(color_scheme=scheme, reduced_motion="reduce")
    # Lanes that have begun to glide would go on, and lie over one another on the way.
    page.evaluate("document.getAnimations().forEach((animation) => animation.finish())")
    page.set_viewport_size(screen)
    if fleet:
        page.goto(ready.url + to_link(fleet))
        expect(ready.cell(1, "name")).to_have_value(fleet.names[0])
        ready.shows(status="optimal")
    for view in views:
        ready.view(view)
        if view == "guess":
            ready.reveal()
        assert page.evaluate("document.documentElement.scrollWidth") <= screen["width"], view
        assert page.get_by_role("tabpanel").evaluate(CLASHES) == [], view
        assert violations(page) == [], view


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_what_opens_on_request_passes_axe(ready, scheme):
    ready.page.emulate_media(color_scheme=scheme, reduced_motion="reduce")
    for name in ("Examples", "Export", "Generate"):
        ready.button(name).click()
        assert violations(ready.page) == [], name
        ready.button(name).click()
    ready.view("guess").copied_link(is_snippet=True)
    assert violations(ready.page) == []


def test_the_answer_fits_and_holds_still_through_a_search_and_its_stop(ready_phone):
    phone = ready_phone
    top = phone["flight"].bounding_box()["y"]
    phone.searching()
    expect(phone["flight"]).to_contain_text("Greedy")
    for button, status in (("stop", "feasible"), ("keep-going", "running")):
        phone[button].click()
        assert phone.wait(status)["flight"].bounding_box()["y"] == pytest.approx(top, abs=2)
        assert phone.page.locator(".step p:not(.unseen)").evaluate_all(OVERFLOWING) == []


def test_the_question_about_a_paste_comes_into_sight(ready_phone):
    phone = ready_phone
    phone.paste("1,200\n1,600\n", into=phone.cell(1, "fuel"))
    expect_in_sight(phone["error"], phone.button("Decimal comma, as in 1.234,5"))


def test_a_long_cell_shows_what_sets_it_apart(ready):
    ready.page.goto(ready.url + to_link(AWKWARD))
    gists = ready.page.locator(".editor [aria-rowindex='2'] .gist")
    expect(gists.nth(1)).to_have_text("≈ 1,007,735")
    expect(gists.first.get_by_text("ber 0")).to_be_in_viewport(ratio=1)


def test_every_picture_saves_with_a_title_on_white_whatever_the_theme(ready):
    ready.page.emulate_media(color_scheme="dark")
    for view in ("flight", "guess", "why", "tree", "count"):
        expect(ready.view(view).page.locator(".picture svg").first).to_be_visible()
        if view == "guess":
            ready.reveal()
        text = ready.saved_by(ready.button("Save as SVG").first).decode()
        title, background, heading, _ = ElementTree.fromstring(text)
        assert title.text == heading.text != ""
        assert background.get("fill") == "#ffffff"
        assert "rgb(26, 98, 179)" in text, "the light theme's blue"
        assert "rgb(232, 236, 241)" not in text, "the dark theme's ink"
        assert "var(" not in text


def test_no_field_is_small_enough_to_make_a_phone_zoom(ready_phone):
    ready_phone.button("Generate").click()
    fields = ready_phone.page.locator("input, select, textarea")
    sizes = set(fields.evaluate_all(TYPE_SIZES))
    ready_phone.button("Generate").click()
    for view in ("tree", "experiments", "guess"):
        ready_phone.view(view)
        sizes.update(fields.evaluate_all(TYPE_SIZES))
    assert min(sizes) >= 16
