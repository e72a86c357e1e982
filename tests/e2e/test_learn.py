"""The lesson, as a student goes through it. Its sentences are held against the oracles."""

import re
from fractions import Fraction
from math import factorial

import pytest
from playwright.sync_api import expect

from tests import oracles
from tests.e2e.conftest import LAPTOP, PHONE
from tests.e2e.test_layout import AXE, CLASHES, expect_in_sight
from web.packaging.lesson import LARGE_FLEET

PAIR = [(400, 2), (1680, 6)]
FOUR = [(180, 1), (1560, 3), (5400, 6), (2300, 4)]
STEPS = range(1, 6)
# At 150 words a minute, this leaves a minute and a half of five for the touching.
MOST_WORDS = 525


def at_step(app, step):
    app.view("learn").page.get_by_role("button", name=f"Step {step}:").click()
    return app.shows(lesson=step)["lesson"]


def km(distance):
    return f"{float(distance):,.5g} km"


def shown_planes(app):
    cards = app.page.locator(".swaps p").all_inner_texts()
    return [tuple(map(int, re.findall(r"\d+", card.replace(",", "")))) for card in cards]


def test_a_swap_changes_the_distance(ready):
    lesson = at_step(ready, 1)
    assert shown_planes(ready) == PAIR
    shorter, longer = oracles.distance(PAIR, [0, 1]), oracles.distance(PAIR, [1, 0])
    expect(ready["outcome"]).to_contain_text(f"{km(shorter)} in all")
    ready.button("Swap Finch and Goose").press("Enter")
    expect(ready["outcome"]).to_contain_text(f"{km(longer)} in all")
    expect(ready.button("Swap Goose and Finch")).to_be_focused()
    expect(lesson).to_contain_text(f"goes {km(longer - shorter)} farther")
    expect(lesson).to_contain_text(f"Goose flies {km(oracles.distance(PAIR, [1]))}")


def test_the_load_changes_the_winner(ready):
    lesson = at_step(ready, 2)
    slider = lesson.get_by_role("slider")
    ties = []
    for load in range(1, int(slider.get_attribute("max")) + 1):
        slider.fill(str(load))
        loaded = [*PAIR, (0, load)]
        lead = oracles.distance(loaded, [1, 0, 2]) - oracles.distance(loaded, [0, 1, 2])
        winner = "Finch" if lead > 0 else "Goose"
        verdict = f", {winner} wins" if lead else " the factors tie"
        expect(ready["outcome"]).to_contain_text(f"At load {load}{verdict}")
        if not lead:
            ties.append(load)
    (crossing,) = ties
    expect(lesson).to_contain_text(f"Past load {crossing} it is Goose")


def test_a_finger_beats_the_greedy_with_two_swaps(phone):
    lesson = at_step(phone.open(), 3)
    three = FOUR[:3]
    greedy = oracles.greedy(three)
    assert shown_planes(phone) == [three[row] for row in greedy]
    phone.button("Swap Gull and Wren").tap()
    expect(phone["outcome"]).to_contain_text("short of the greedy")
    assert oracles.distance(shown_planes(phone), range(3)) < oracles.distance(three, greedy)
    phone.button("Swap Eagle and Wren").tap()
    lead = oracles.optimum(three) - oracles.distance(three, greedy)
    expect(phone["outcome"]).to_contain_text(f"{km(lead)} farther than the greedy")
    assert oracles.distance(shown_planes(phone), range(3)) == oracles.optimum(three)
    own_loss = Fraction(180, 1) - Fraction(180, 10)
    expect(lesson).to_contain_text(f"loses {km(own_loss)} of its own leg")
    expect(lesson).to_contain_text(f"gain {km(own_loss + lead)}")


def test_the_search_ends_on_the_optimum_and_the_count(ready):
    lesson = at_step(ready, 4)
    count = len(oracles.sequential_orders(FOUR))
    lesson.get_by_role("slider").press("End")
    expect(ready["trial"]).to_contain_text(f"The winner reaches {km(oracles.optimum(FOUR))}")
    expect(ready["trial"]).to_contain_text(f"Qn = {count}")
    expect(lesson).to_contain_text("Crane joins, with fuel 2,300 and rate 4")
    expect(lesson).to_contain_text(f"here {count} of {factorial(len(FOUR))}")


def test_the_count_slows_down_and_the_lesson_ends_in_a_guess(ready):
    lesson = at_step(ready, 5)
    planes = list(zip(LARGE_FLEET.fuel, LARGE_FLEET.rate, strict=True))
    lesson.get_by_role("slider").fill("8")
    count = len(oracles.sequential_orders(planes[:8]))
    expect(ready["outcome"]).to_contain_text(f"{factorial(8):,} orders, but only Qn = {count}")
    expect(lesson).to_contain_text(f"place m = {oracles.index_number(planes)} on")
    ready.button("Your turn").click()
    expect(ready.shows(order="").button("Check my guess")).to_be_visible()


def test_each_step_has_a_link(ready):
    at_step(ready, 2)
    ready.button("Next").press("Enter")
    expect(ready.page.get_by_role("heading", name="Why the greedy loses")).to_be_focused()
    link = ready.copied_link()
    assert link.endswith("&view=learn&step=3")
    with ready.page.context.new_page() as other:
        other.goto(link)
        expect(other.get_by_test_id("lesson")).to_have_attribute("data-value", "3")


def test_the_lesson_is_short_and_needs_no_python(phone, host):
    host.held = "pyodide.asm.wasm"
    phone.page.goto(phone.url)
    words = 0
    for step in STEPS:
        lesson = at_step(phone, step)
        expect(lesson.locator(".picture svg").last).to_be_visible()
        expect_in_sight(lesson)
        sentences = lesson.locator("h2, .intro, .moral, [role=status]").all_inner_texts()
        words += len(re.findall(r"\w[\w,.’]*", " ".join(sentences)))
    assert words <= MOST_WORDS


@pytest.mark.parametrize(
    ("screen", "scheme"), [(PHONE, "dark"), (LAPTOP, "light")], ids=["phone", "laptop"]
)
def test_each_step_reads_well_and_passes_axe(ready, screen, scheme):
    page = ready.page
    page.emulate_media(color_scheme=scheme, reduced_motion="reduce")
    page.set_viewport_size(screen)
    page.evaluate(AXE.read_text(encoding="utf-8"))
    for step in STEPS:
        lesson = at_step(ready, step)
        expect(lesson.locator(".picture svg").last).to_be_visible()
        assert page.evaluate("document.documentElement.scrollWidth") <= screen["width"], step
        assert lesson.evaluate(CLASHES) == [], step
        faults = page.evaluate("axe.run({preload: false}).then((report) => report.violations)")
        assert [(fault["id"], fault["nodes"][0]["html"]) for fault in faults] == [], step
