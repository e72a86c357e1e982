"""The mode in which the visitor orders the planes, and the answer is hidden."""

import re
from fractions import Fraction

import pytest
from playwright.sync_api import expect

from tests import oracles
from tests.e2e.app import VIEWS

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


def test_guessing_by_keyboard_and_mouse(ready):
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

    ready.page.wait_for_function("() => window.draggingLibrary")
    own_order(ready).first.hover()
    ready.page.mouse.down()
    box = own_order(ready).nth(3).bounding_box()
    ready.page.mouse.move(box["x"] + 20, box["y"] + 20, steps=25)
    expect(ready["verdict"]).to_contain_text(reach([2, 3, 4, 1, 0]))
    ready.page.mouse.up()
    expect(own_order(ready)).to_have_text(["Osprey", "Heron", "Condor", "Kestrel", "Swift"])

    ready.button("Check my guess").press("Enter")
    expect(ready.shows(order="0,1,3,4,2")["verdict"]).to_contain_text("short")
    expect(ready.button("Guess again")).to_be_focused()
    ready.button("Take the best order").click()
    expect(ready["verdict"]).to_contain_text("That is optimal")


def test_a_finger_moves_a_plane(phone):
    expect(phone.open().view("guess")["verdict"]).to_contain_text("Your order")
    phone.page.wait_for_function("() => window.draggingLibrary")
    # Near the screen's edge, a drag would scroll the page.
    own_order(phone).nth(2).evaluate("name => name.scrollIntoView({block: 'center'})")
    start, end = (own_order(phone).nth(at).bounding_box() for at in (0, 2))
    screen = phone.page.context.new_cdp_session(phone.page)
    for step in range(16):
        finger = {
            "x": start["x"] + 30,
            "y": start["y"] + 8 + (end["y"] - start["y"]) * step / 15,
        }
        kind = "touchMove" if step else "touchStart"
        screen.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": [finger]})
        phone.page.wait_for_timeout(60)
    expect(own_order(phone).nth(2)).to_have_text("Swift")
    screen.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
    expect(phone.page.get_by_label("Place of Swift")).to_have_value("3")
    arrow = phone.button("Drop Swift later").bounding_box()
    assert min(arrow["width"], arrow["height"]) >= 44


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
