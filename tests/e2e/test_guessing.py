"""The mode in which the visitor orders the planes, and the answer is hidden."""

import re
from contextlib import contextmanager, nullcontext
from fractions import Fraction

import pytest
from playwright.sync_api import expect

from arp_core import generate, solve, to_link
from arp_core.families import FAMILIES
from tests import oracles
from tests.e2e.app import HOLD_LONG_TIMERS, VIEWS, wait_until
from tests.e2e.test_layout import AWKWARD, OVERFLOWING, expect_in_sight

NAMES = ["Swift", "Kestrel", "Osprey", "Heron", "Condor"]
BEST = ["Swift", "Kestrel", "Heron", "Condor", "Osprey"]
# All that the page holds, shown or not: its texts and its attributes, but for mere geometry.
EVERYTHING = """() => {
  const page = document.getElementById("app");
  const told = [...page.querySelectorAll("*")].flatMap((element) =>
    ["title", "aria-label", "aria-valuetext", "data-value", "href"].map((name) =>
      element.getAttribute(name) ?? ""));
  const walker = document.createTreeWalker(page, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) told.push(walker.currentNode.data);
  return [...told, location.href].join(" ");
}"""


def own_order(app):
    return app.page.get_by_role("list", name="Your order").locator(".name")


def leaks(app):
    """Return what the page tells of the opening fleet's answer."""
    text = app.page.evaluate(EVERYTHING)
    names = " ".join(re.findall("|".join(NAMES), text))
    names = re.sub(r"\b(\w+)( \1\b)+", r"\1", names)
    orders = [" ".join(order) for order in (BEST, BEST[::-1])]
    signs = r"1,?070\.4|0[,-]1[,-]3[,-]4[,-]2|% short|Optimal|is optimal|should fly farther than"
    return [order for order in orders if order in names] + re.findall(signs, text)


def wait_for_dragging(app):
    wait_until(app.page, "window.draggingLibrary?.get(document.querySelector('.own'))")


def middle(element):
    box = element.bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def carry(app, name, places, move_to):
    """Drag a plane that is already held, and wait at each place until the list has made room."""
    rows = app.page.get_by_role("list", name="Your order").get_by_role("listitem")
    for place in places:
        x, y = middle(rows.nth(place))
        for offset in (0, 6, 12):
            move_to(x, y + offset)
        expect(own_order(app).nth(place)).to_have_text(name)


@contextmanager
def timers_held(app):
    """However slowly this machine moves the finger, the page must not take it for a long press."""
    app.page.evaluate(HOLD_LONG_TIMERS)
    try:
        yield
    finally:
        app.page.evaluate("freeTimers()")


class Finger:
    def __init__(self, app):
        self.screen = app.page.context.new_cdp_session(app.page)

    def _send(self, kind, *points):
        touches = [{"x": x, "y": y} for x, y in points]
        self.screen.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": touches})

    def press(self, x, y):
        self._send("touchStart", (x, y))

    def move_to(self, x, y):
        self._send("touchMove", (x, y))

    def lift(self):
        self._send("touchEnd")


def expect_a_round_in_sight(app):
    planes = app.page.get_by_role("list", name="Your order").get_by_role("listitem")
    expect(planes).to_have_count(5)
    expect(app["verdict"]).to_contain_text("Your order reaches")
    expect_in_sight(*planes.all(), app["verdict"], app.button("Check my guess"))
    app.shows(order="", distance="", count="")


def test_guessing_by_keyboard_and_mouse(ready):
    ready.page.emulate_media(reduced_motion="reduce")
    ready.view("guess").shows(order="", distance="", count="")
    planes = list(
        zip(*(map(Fraction, ready.column(name)) for name in ("fuel", "rate")), strict=True)
    )

    def reach(order):
        return f"{float(oracles.distance(planes, order)):,.5g}"

    expect(ready["verdict"]).to_contain_text(reach([0, 1, 2, 3, 4]))
    ready.button("Drop Swift later").press("Enter")
    ready.page.keyboard.press("Enter")
    expect(ready.page.get_by_label("Place of Swift")).to_have_value("3")
    ready.page.get_by_label("Place of Swift").fill("5")
    ready.page.keyboard.press("Enter")
    expect(own_order(ready)).to_have_text(["Kestrel", "Osprey", "Heron", "Condor", "Swift"])

    wait_for_dragging(ready)
    own_order(ready).first.hover()
    ready.page.mouse.down()
    carry(ready, "Kestrel", [1, 2, 3], lambda x, y: ready.page.mouse.move(x, y, steps=3))
    expect(ready["verdict"]).to_contain_text(reach([2, 3, 4, 1, 0]))
    ready.page.mouse.up()
    expect(own_order(ready)).to_have_text(["Osprey", "Heron", "Condor", "Kestrel", "Swift"])

    ready.button("Check my guess").press("Enter")
    expect(ready.shows(order="0,1,3,4,2")["verdict"]).to_contain_text("short")
    expect(ready.button("Guess again")).to_be_focused()
    ready.button("Take the best order").click()
    expect(ready["verdict"]).to_contain_text("That is optimal")


@pytest.mark.parametrize("held_by", [".grip", ".name"], ids=["the grip", "a long press"])
def test_a_finger_moves_a_plane(ready_phone, held_by):
    phone = ready_phone
    phone.page.emulate_media(reduced_motion="reduce")
    expect_a_round_in_sight(phone.view("guess"))
    wait_for_dragging(phone)
    finger = Finger(phone)
    with timers_held(phone) if held_by == ".grip" else nullcontext():
        finger.press(*middle(phone.page.locator(".own").locator(held_by).first))
        expect(phone.page.locator(".own .sortable-chosen")).to_have_count(1)
    carry(phone, "Swift", [1, 2], finger.move_to)
    finger.lift()
    expect(phone.page.get_by_label("Place of Swift")).to_have_value("3")
    arrow = phone.button("Drop Swift later").bounding_box()
    assert min(arrow["width"], arrow["height"]) >= 44


def test_a_swipe_over_the_list_scrolls_and_moves_no_plane(ready_phone):
    phone = ready_phone
    expect_a_round_in_sight(phone.view("guess"))
    wait_for_dragging(phone)
    finger = Finger(phone)
    x, y = middle(own_order(phone).nth(4))
    with timers_held(phone):
        finger.press(x, y)
        for travelled in [*range(20, 200, 20), 180, 180]:
            finger.move_to(x, y - travelled)
        wait_until(phone.page, "scrollY > 100")
        finger.lift()
    expect(own_order(phone)).to_have_text(NAMES)
    expect(phone.button("Reset the order")).to_be_disabled()


def test_three_rounds_by_touch_and_a_link_that_keeps_the_secret(ready_phone, phone):
    teacher, student = ready_phone, phone
    teacher.page.get_by_role("tab", name="Guess").tap()
    teacher.generate("uniform", 5, seed=0)
    for seed in range(3):
        fleet = generate("uniform", 5, seed=seed)
        expect(teacher.page).to_have_url(teacher.url + to_link(fleet) + "&view=guess&hide=1")
        expect_a_round_in_sight(teacher)
        teacher.button(f"Drop {fleet.names[0]} later").tap()
        teacher.button("Check my guess").tap()
        teacher.shows(order=",".join(map(str, solve(fleet).order)))
        expect(teacher["verdict"]).to_contain_text(re.compile("short|That is optimal"))
        expect_in_sight(teacher["verdict"].locator("p").first, teacher.button("Guess again"))
        teacher.button("Next seed").tap()
    expect_a_round_in_sight(teacher)
    teacher.button("Generate").tap()

    student.page.goto(teacher.copied_link().replace(teacher.url, student.url))
    expect_a_round_in_sight(student.wait())
    assert student.column("fuel") == teacher.column("fuel")


def test_generate_opens_on_a_puzzle_and_a_phone_shows_its_answer(phone):
    phone.open().button("Generate").tap()
    expect(phone.page.get_by_text(FAMILIES["puzzle"].purpose)).to_be_visible()
    phone.button("Generate and solve").tap()
    phone.shows(order=",".join(map(str, solve(generate("puzzle", 5)).order)))
    expect_in_sight(phone["order"], phone["count"])


def test_one_tap_brings_a_new_puzzle_into_view(ready_phone):
    ready_phone.page.get_by_role("tab", name="Guess").tap()
    for _ in range(2):
        ready_phone.button("Check my guess").tap()
        expect_in_sight(ready_phone["verdict"].locator("p").first, ready_phone.button("New puzzle"))
        before = ready_phone.page.url
        ready_phone.button("New puzzle").tap()
        expect(ready_phone.page).not_to_have_url(before)
        expect(ready_phone.page).to_have_url(re.compile("puzzle.*hide=1"))
        expect_a_round_in_sight(ready_phone.shows(order=""))
        expect(ready_phone.page.locator("#answer")).to_be_focused()


@pytest.mark.parametrize("place", ["9", "0", "2.5"])
def test_the_place_box_does_not_keep_what_it_ignores(ready, place):
    box = ready.view("guess").page.get_by_role("list", name="Your order").locator("input").first
    box.fill(place)
    box.press("Enter")
    expect(box).to_have_value("1")
    expect(own_order(ready)).to_have_text(NAMES)


def test_a_round_fits_a_laptop_and_only_a_new_fleet_hides_the_answer_again(ready):
    expect_a_round_in_sight(ready.view("guess"))
    ready.button("Check my guess").click()
    ready.cell(1, "fuel").fill("9000")
    ready.shows(order="1,3,4,2,0")
    for give_a_fleet, first in [
        (lambda: ready.example("The greedy loses"), "Scout"),
        (lambda: ready.paste("Kite,300,3\nOwl,630,5", into=ready.text_box), "Kite"),
        (lambda: ready.drop("fleet.csv", b"Tern,300,3\nOwl,730,5"), "Tern"),
    ]:
        give_a_fleet()
        expect(own_order(ready).first).to_have_text(first)
        assert "hide=1" in ready.wait().shows(order="").copied_link()
        ready.button("Check my guess").click()
        expect(ready["order"]).to_contain_text(first)


def test_both_numbers_of_a_plane_always_show(ready_phone):
    ready_phone.open(to_link(AWKWARD) + "&view=guess&hide=1")
    expect(ready_phone.page.locator(".own")).to_contain_text("northern")
    assert ready_phone.page.locator(".plate, .plate .aside").evaluate_all(OVERFLOWING) == []
    expect_in_sight(*ready_phone.page.locator(".plate .symbol").all())


def test_a_guess_outlives_an_edit_and_its_undoing(ready):
    ready.view("guess").button("Drop Swift later").click()
    guess = ["Kestrel", "Swift", "Osprey", "Heron", "Condor"]
    ready.cell(5, "fuel").fill("7777")
    expect(ready.page.locator(".own")).to_contain_text("7777")
    expect(own_order(ready)).to_have_text(guess)
    ready.button("Remove row 2").click()
    expect(own_order(ready)).to_have_text(guess[1:])
    ready.button("Undo").click()
    expect(own_order(ready)).to_have_text(guess)


def test_no_view_caption_link_or_print_holds_a_hidden_answer(ready):
    # Every view has been seen, and the best order taken: the page knows all that it could tell.
    for view in ("why", "tree", "best", "count", "guess"):
        ready.view(view)
    ready.reveal().button("Take the best order").click()
    expect(own_order(ready)).to_have_text(BEST)
    assert len(set(leaks(ready))) >= 5
    ready.button("Guess again").click()
    expect(own_order(ready)).to_have_text(NAMES)
    expect(ready.page).to_have_url(re.compile("view=guess&hide=1$"))

    for view in [*VIEWS.keys() - {"paper"}, "flight"]:
        ready.view(view, waits=view not in ("tree", "best")).shows(order="", distance="", count="")
        expect(ready.page.locator("[aria-busy=true]")).to_have_count(0)
        assert leaks(ready) == [], view
        assert "guess=" not in ready.copied_link()
    ready.page.emulate_media(media="print")
    expect(ready.page.locator(".handout")).to_be_visible()
    assert leaks(ready) == []


@pytest.mark.parametrize("item", ["the result as CSV", "the result as JSON", "a certificate"])
def test_a_hidden_answer_is_not_saved_and_the_menu_says_why(ready, item):
    ready.view("guess").button("Export").click()
    expect(ready.button(f"Save {item}")).to_be_disabled()
    expect(ready.page.get_by_text("These hold the answer")).to_be_visible()


def test_an_opened_result_or_certificate_leaves_the_answer_hidden(ready):
    files = [ready.exported(item) for item in ("Save the result as CSV", "Save a certificate")]
    ready.example("The greedy loses").shows(order="0,2,1").view("guess")
    for content in files:
        ready.drop("saved", content)
        expect(own_order(ready)).to_have_text(NAMES)
        assert leaks(ready) == []
    assert leaks(ready.shows(certificate="confirmed")) == []


def test_going_back_is_no_request_for_the_answer(ready):
    ready.example("The greedy loses").shows(order="0,2,1").view("guess")
    ready.page.go_back()
    expect(ready.cell(1, "name")).to_have_value("Swift")
    assert leaks(ready.wait()) == []
