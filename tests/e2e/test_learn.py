"""The lesson, as a student goes through it. tests/unit/packaging holds it against the oracles."""

import re
from fractions import Fraction

import pytest
from playwright.sync_api import expect

from tests import oracles
from tests.e2e.conftest import LAPTOP, PHONE
from tests.e2e.test_layout import CLASHES, expect_in_sight, violations

PAIR = [(400, 2), (1680, 6)]
FOUR = [(180, 1), (1560, 3), (5400, 6), (2300, 4)]
STEPS = range(1, 6)
# At 150 words a minute, six of a newcomer's first ten go to reading.
MOST_WORDS = 900


def at_step(app, step):
    app.view("learn").page.get_by_role("button", name=f"Step {step}:").click()
    return app.shows(lesson=step)["lesson"]


def km(distance):
    return f"{float(distance):,.5g} km"


def shown_planes(app):
    cards = app.page.locator(".swaps p").all_inner_texts()
    return [tuple(map(int, re.findall(r"\d+", card.replace(",", "")))) for card in cards]


def conclusion_after(app, do_the_task):
    """The conclusion waits for the task, and then lands in a live region that was there before."""
    expect(app["show-conclusion"]).to_be_visible()
    expect(app["conclusion"]).to_have_count(0)
    region = app["lesson"].locator(".ending > [aria-live=polite]").element_handle()
    do_the_task()
    expect(app["conclusion"]).to_be_visible()
    expect(app["show-conclusion"]).to_have_count(0)
    assert app["conclusion"].evaluate("(told, region) => region.contains(told)", region)
    return app["conclusion"]


def test_a_swap_changes_the_distance(ready):
    at_step(ready, 1)
    assert shown_planes(ready) == PAIR
    shorter, longer = oracles.distance(PAIR, [0, 1]), oracles.distance(PAIR, [1, 0])
    expect(ready["outcome"]).to_contain_text(f"{km(shorter)} in all")
    told = conclusion_after(ready, lambda: ready.button("Swap Finch and Goose").press("Enter"))
    expect(ready["outcome"]).to_contain_text(f"{km(longer)} in all")
    expect(ready.button("Swap Goose and Finch")).to_be_focused()
    ready.page.keyboard.press("Enter")
    expect(ready["outcome"]).to_contain_text(f"{km(shorter)} in all")
    expect(told).to_contain_text(f"goes {km(longer - shorter)} farther")
    expect(told).to_contain_text(f"Goose flies {km(oracles.distance(PAIR, [1]))}")


def test_the_load_changes_the_winner_and_the_gains_lead_to_the_factor(ready):
    lesson = at_step(ready, 2)
    slider = lesson.get_by_role("slider")
    slider.fill("2")
    legs = ["400 ÷ 10 = 40", "400 ÷ 4 = 100", "1,680 ÷ 10 = 168", "1,680 ÷ 8 = 210"]
    expect(lesson.get_by_role("cell")).to_have_text(legs)
    expect(ready["outcome"]).to_have_text("At load 2, Finch wins: it gains 60 km, against 42 km.")
    slider.fill("8")
    expect(ready["outcome"]).to_have_text("At load 8 they tie: each gains 15 km.")
    expect(lesson).not_to_contain_text("factor", ignore_case=True)
    told = conclusion_after(ready, lambda: slider.press("ArrowRight"))
    expect(ready["outcome"]).to_contain_text("At load 9, Goose wins")
    expect(told).to_contain_text("past 8, Goose wins")
    sums = [
        "400 ÷ 4 − 400 ÷ 10 = 400 × 6 ÷ (4 × 10)",
        "1,680 ÷ 8 − 1,680 ÷ 10 = 1,680 × 2 ÷ (8 × 10)",
        "400 ÷ (2 × 4) = 50",
        "1,680 ÷ (6 × 8) = 35",
    ]
    expect(told.locator(".formula p")).to_contain_text(sums)


def test_a_finger_beats_the_greedy_with_two_swaps(phone):
    three = FOUR[:3]
    at_step(phone.open(), 3)
    greedy = oracles.greedy(three)
    assert shown_planes(phone) == [three[row] for row in greedy]
    phone.button("Swap Gull and Wren").tap()
    expect(phone["outcome"]).to_contain_text("short of the greedy")
    assert oracles.distance(shown_planes(phone), range(3)) < oracles.distance(three, greedy)
    told = conclusion_after(phone, phone.button("Swap Eagle and Wren").tap)
    lead = oracles.optimum(three) - oracles.distance(three, greedy)
    expect(phone["outcome"]).to_contain_text(f"{km(lead)} farther than the greedy")
    assert oracles.distance(shown_planes(phone), range(3)) == oracles.optimum(three)
    own_loss = Fraction(180, 1) - Fraction(180, 10)
    expect(told).to_contain_text(f"loses {km(own_loss)} of its own leg")
    expect(told).to_contain_text(f"gain {km(own_loss + lead)}")


def test_the_student_judges_an_order_and_skips_from_one_survivor_to_the_next(ready):
    lesson = at_step(ready, 4)
    expect(lesson).to_contain_text("Crane joins, with fuel 2,300 and rate 4")
    expect(lesson.locator(".working")).to_contain_text(
        ["4 (Wren + Gull)2,300 ÷ (4 × (4 + 4)) = 71.885,400 ÷ (6 × (6 + 4)) = 90"]
    )
    expect(ready["judged"]).to_be_empty()
    for choice, mark in [("Cut this order", "No."), ("Keep this order", "Right.")]:
        ready.button(choice).press("Enter")
        expect(ready["judged"]).to_contain_text(f"{mark} Eagle flies farther, and has the greater")
    skip = ready.button("Skip to an order")
    survivors = [(3, 2, 1, 0), (1, 3, 2, 0), (0, 3, 2, 1)]
    assert sorted(survivors) == oracles.sequential_orders(FOUR)
    for order in survivors:
        skip.press("Enter")
        expect(ready["trial"]).to_contain_text(f"It reaches {km(oracles.distance(FOUR, order))}")
    told = conclusion_after(ready, lambda: skip.press("Enter"))
    expect(ready["trial"]).to_contain_text(f"The winner reaches {km(oracles.optimum(FOUR))}")
    expect(told).to_contain_text("Only 3 of 24 survive, so Qn = 3")


def test_the_readout_gives_what_one_more_plane_multiplies_each_count_by(ready):
    slider = at_step(ready, 5).get_by_role("slider")
    slider.fill("8")
    expect(ready["outcome"]).to_contain_text("8th plane multiplies all orders by 8, to 40,320")
    expect(ready["outcome"]).to_contain_text(f"worth checking by {51 / 19:.3g}, to 51")
    slider.fill("12")
    told = conclusion_after(ready, lambda: slider.press("ArrowRight"))
    expect(told).to_contain_text(re.compile("a choice: M = 6.*index number, here m = 6"))


def test_your_turn_hides_a_new_puzzle_each_time_and_back_returns_to_the_students_own(ready):
    ready.example("The greedy loses").shows(order="0,2,1")
    at_step(ready, 5)
    expect(ready.page).to_have_url(re.compile("view=learn&step=5"))
    links = set()
    for _ in range(2):
        ready.button("Your turn").press("Enter")
        expect(ready.page).to_have_url(re.compile("puzzle.*hide=1"))
        expect(ready.shows(order="").button("Check my guess")).to_be_visible()
        links.add(ready.page.url)
        ready.page.go_back()
        ready.shows(lesson=5)
    assert len(links) == 2
    ready.go_to("Home")
    expect(ready.cell(1, "name")).to_have_value("Scout")


def test_each_step_has_a_link(ready):
    at_step(ready, 2)
    ready.button("Next").press("Enter")
    expect(ready.page.get_by_role("heading", name="Why the greedy loses")).to_be_focused()
    link = ready.copied_link()
    assert link.endswith("&view=learn&step=3")
    at_step(ready, 1)
    expect(ready.page).to_have_url(re.compile("view=learn$"))
    ready.page.goto(link)
    ready.shows(lesson=3)


def test_back_and_forward_move_between_steps(ready):
    at_step(ready, 1)
    for step in (2, 3):
        ready.button("Next").click()
        ready.shows(lesson=step)
    for step in (2, 1):
        ready.page.go_back()
        ready.shows(lesson=step)
    ready.page.go_forward()
    expect(ready.shows(lesson=2).page).to_have_url(re.compile("view=learn&step=2$"))


def test_the_lesson_is_short_and_needs_no_python(phone, host):
    host.held = "pyodide.asm.wasm"
    phone.page.goto(phone.url)
    phone.view("learn")
    words = 0
    for step in STEPS:
        lesson = phone.shows(lesson=step)["lesson"]
        expect(lesson.locator(".picture svg").last).to_be_visible()
        # The fourth step works a whole example before its picture, and has to be scrolled.
        expect_in_sight(lesson.locator(".rule" if step == 4 else ".bench"))
        conclusion_after(phone, phone["show-conclusion"].tap)
        words += len(re.findall(r"[A-Za-z][\w’]*", lesson.inner_text()))
        phone.button("Next" if step < 5 else "Your turn").tap()
    assert words <= MOST_WORDS
    # Only the puzzle at its end has to wait.
    expect(phone.page.get_by_text("It waits for the solver")).to_be_visible()
    host.release.set()
    expect(phone.page).to_have_url(re.compile("puzzle.*view=guess&hide=1"))


@pytest.mark.parametrize(
    ("screen", "scheme"), [(PHONE, "dark"), (LAPTOP, "light")], ids=["phone", "laptop"]
)
def test_each_step_reads_well_and_passes_axe(ready, screen, scheme):
    page = ready.page
    page.emulate_media(color_scheme=scheme, reduced_motion="reduce")
    page.set_viewport_size(screen)
    for step in STEPS:
        lesson = at_step(ready, step)
        expect(lesson.locator(".picture svg").last).to_be_visible()
        assert lesson.evaluate(CLASHES) == [], step
        expect(ready.button("Next" if step < 5 else "Your turn")).to_be_enabled()
        if step == 4:
            ready.button("Keep this order").click()
        ready["show-conclusion"].press("Enter")
        expect(lesson.locator(":focus").get_by_test_id("conclusion")).to_be_visible()
        assert page.evaluate("document.documentElement.scrollWidth") <= screen["width"], step
        assert lesson.evaluate(CLASHES) == [], step
        assert violations(page) == [], step
