"""Random sequences of what visitors do. Whatever is shown must be the table's answer."""

import json
from fractions import Fraction
from functools import cache
from random import Random

import pytest
from playwright.sync_api import expect

from arp_core import generate, read_fleet
from tests import oracles
from tests.e2e.app import TRANSLATE, VIEWS

STEPS = 60
# The hard fleet gets a few slices past its estimate. A small one is done before that.
AFTER_SOME_PROGRESS = "(report, count) => count >= 6"
ANYWHERE = {"back", "reload", "translate", "stop_or_go_on", "switch_view", "settle", "touch"}

MOST_SOLVED_BY_ORACLE = 12
# The one fleet here that is longer than the table shows. Only its first rows get edited.
HARD = [[str(cell) for cell in plane] for plane in generate("partition", 120)]
WITH_SUMS = "name,fuel,rate\nKite,100,2\nOwl,600,5\nTern,1900,10\nOverall,2600,17"
PRESS = """(name) => [...document.querySelectorAll("button")]
  .find((button) => new RegExp(`^${name}$`).test(button.ariaLabel ?? button.textContent))
  ?.click()"""
# In one go, as a fleet that is being read may take the row away at any moment.
FOCUS_CELL = """([column, share]) => {
  const cells = document.querySelectorAll(`input[aria-label$=", ${column}"]`);
  const cell = cells[Math.floor(share * Math.min(3, cells.length))];
  cell?.focus();
  cell?.select();
  return Boolean(cell);
}"""
IS_ANSWERED = """() => {
  const value = (id) => document.querySelector(`[data-testid=${id}]`).dataset.value;
  const isSearching = value("index-number") && !probe.waiting;
  return isSearching || !["loading", "running"].includes(value("status"));
}"""
# Stops a search that has an answer. True once Python has nothing left to do for the page.
IS_STILL = """() => {
  const value = (id) => document.querySelector(`[data-testid=${id}]`).dataset.value;
  document.querySelector(".veil button")?.click();
  if (value("order")) document.querySelector("[data-testid=stop]")?.click();
  const isBusy = ["loading", "running"].includes(value("status"));
  return !isBusy && probe.sent && !probe.waiting && !document.querySelector(".veil");
}"""
SETTLE = """(share) => {
  const buttons = document.querySelectorAll("[data-testid=doubt] button");
  buttons[Math.floor(share * buttons.length)]?.click();
}"""
# Presses a button of the picture in view, or moves its slider.
TOUCH = """([which, share]) => {
  const controls = document.querySelectorAll(
    ".playback :is(button, input), .swaps button, .lesson nav button, .legs summary");
  const control = controls[Math.floor(which * controls.length)];
  if (control?.type !== "range") return control?.click();
  control.value = Math.round(share * control.max);
  control.dispatchEvent(new Event("input"));
}"""
# One look at both, as a paste that is under way may change the fleet at any moment.
ENDS_ON_THE_ANSWER = """() => {
  const part = (id) => document.querySelector(`[data-testid="${id}"]`);
  if (["loading", "running"].includes(part("status").dataset.value)) return false;
  if (part("status").dataset.value !== "optimal") return true;
  const slider = document.querySelector(".tree input");
  if (!slider) return false;
  slider.value = slider.max;
  slider.dispatchEvent(new Event("input"));
  const told = part("trial").textContent;
  const isWhole = !told.includes("farthest planes");
  return !isWhole || (told.includes(`The winner reaches ${part("distance").textContent}`)
    && told.includes(`=\\u00a0${part("count").textContent}.`));
}"""
SCREEN = """() => {
  const part = (id) => document.querySelector(`[data-testid="${id}"]`);
  const rows = [...document.querySelectorAll(".editor tbody tr")];
  const cells = (row) => [...row.querySelectorAll("input")].map((input) => input.value);
  const ids = ["status", "order", "distance", "count"];
  return {
    length: (document.querySelector(".editor table")?.ariaRowCount ?? 1) - 1,
    isHome: Boolean(document.querySelector(".fleet")),
    isHidden: Boolean(document.querySelector(".veil")),
    rows: rows.map((tr) => [tr.ariaRowIndex - 2, cells(tr)]),
    ...Object.fromEntries(ids.map((id) => [id, part(id).dataset.value])),
    distanceText: part("distance").innerText,
    countText: part("count").innerText,
  };
}"""


@cache
def truth(planes):
    return oracles.optimum(planes), len(oracles.sequential_orders(planes))


class Visitor:
    def __init__(self, app, seed):
        self.app, self.page, self.random = app, app.page, Random(seed)
        self.answers_checked = 0

    def screen(self):
        screen = self.page.evaluate(SCREEN)
        table = [*HARD] if screen["length"] > 100 else [None] * screen["length"]
        for at, row in screen["rows"]:
            table[at] = row
        return screen, [row for row in table if "".join(row)]

    def focus_cell(self, column):
        """Focus a cell near the top. There is none while a link's table waits for Python."""
        return self.page.evaluate(FOCUS_CELL, [column, self.random.random()])

    def type(self):
        text = self.random.choice(["", "0", *map(str, self.random.sample(range(1, 9000), 6))])
        if self.focus_cell(self.random.choice(["fuel", "rate"])):
            self.page.keyboard.insert_text(text) if text else self.page.keyboard.press("Delete")

    def rename(self):
        name = f"Kite {self.random.randrange(99)}"
        if self.focus_cell("name"):
            self.page.keyboard.insert_text(name)

    def paste(self):
        column = f"{self.random.randrange(9000)}\n{self.random.randrange(9000)}\n"
        self.page.evaluate("text => navigator.clipboard.writeText(text)", column)
        if self.focus_cell("fuel"):
            self.page.keyboard.press("ControlOrMeta+v")

    def undo(self):
        self.app.button("Undo").click(force=True)

    def example(self):
        names = ["Five planes", "The greedy loses", "The 1958 puzzle", "A hard one", "A hard one"]
        self.app.example(self.random.choice(names))

    def stop_or_go_on(self):
        self.page.evaluate(
            "document.querySelector('[data-testid=stop], [data-testid=keep-going]').click()"
        )

    def stop_at_once(self):
        """Early in a search, every slice changes the answer."""
        self.app.example("A hard one")
        expect(self.page.locator(".editor table")).to_have_attribute("aria-rowcount", "121")
        self.page.evaluate("document.querySelector('[data-testid=stop]')?.click()")
        self.save()

    def solve(self):
        self.app["solve"].click()

    def switch_view(self):
        view = self.random.choice([*VIEWS, "learn"])
        self.app.view(view, waits=False)

    def touch(self):
        for _ in range(3):
            self.page.evaluate(TOUCH, [self.random.random(), self.random.random()])

    def learn(self):
        self.app.view("learn")
        self.press_if_there(f"Step {self.random.randint(1, 5)}: .*")
        self.touch()

    def finish_the_tree(self):
        """Whatever came before, the tree must end on the answer that stands above it."""
        self.wait_until_still()
        self.app.view("tree", waits=False)
        self.page.wait_for_function(ENDS_ON_THE_ANSWER)

    def guess(self):
        self.app.view("guess", waits=False)
        self.press_if_there("Guess again", "Drop .* later")

    def check_guess(self):
        self.press_if_there("Take the best order", "Check my guess")

    def generate(self):
        self.app.generate("uniform", self.random.randint(1, 6), self.random.randrange(99))
        self.app.button("Generate").click()

    def open_a_menu(self):
        self.app.button(self.random.choice(["Examples", "Export"])).click()
        self.page.keyboard.press("Escape")

    def import_a_doubt(self):
        self.app.paste(WITH_SUMS, self.app.text_box)

    def settle(self):
        self.page.evaluate(SETTLE, self.random.random())

    def press_if_there(self, *names):
        for name in names:
            self.page.evaluate(PRESS, name)

    def back(self):
        if self.page.evaluate("navigation.canGoBack"):
            self.page.go_back()

    def reload(self):
        self.page.reload()

    def translate(self):
        self.page.evaluate(TRANSLATE)

    def check_answer(self):
        screen, table = self.screen()
        if screen["isHidden"]:
            assert (screen["order"], screen["count"]) == ("", "")
        elif screen["status"] in ("optimal", "feasible"):
            assert screen["order"]
        if not screen["order"]:
            assert (screen["distance"], screen["distanceText"]) == ("", "–")
            return
        if not screen["isHome"]:
            return
        planes = tuple((Fraction(fuel), Fraction(rate)) for _, fuel, rate in table)
        order = list(map(int, screen["order"].split(",")))
        assert sorted(order) == list(range(len(planes)))
        distance = oracles.distance(planes, order)
        assert float(screen["distance"]) == pytest.approx(distance, rel=1e-12)
        assert float(screen["distanceText"].replace(",", "")) == pytest.approx(distance, rel=1e-4)
        if screen["status"] == "optimal" and len(planes) <= MOST_SOLVED_BY_ORACLE:
            optimum, count = truth(planes)
            assert distance == optimum
            assert (screen["count"], screen["countText"]) == (str(count), f"{count:,}")
        self.answers_checked += 1

    def wait_until_answered(self):
        self.page.wait_for_function(IS_ANSWERED)

    def wait_until_still(self):
        """Show the answer, and stop a search that has one."""
        self.page.wait_for_function(IS_STILL)

    def save(self):
        """Compare the saved file and the link with the screen."""
        self.wait_until_still()
        if not self.app.value("order"):
            return
        text = self.app.exported("Save the result as JSON")
        link = self.app.copied_link()
        (screen, table), saved = self.screen(), json.loads(text)
        assert (saved["status"], saved["distance"]) == (screen["status"], float(screen["distance"]))
        assert (",".join(map(str, saved["order"])), saved["count"] or "") == (
            screen["order"],
            screen["count"],
        )
        fleet = [(name, Fraction(fuel), Fraction(rate)) for name, fuel, rate in table]
        assert list(read_fleet(text)) == list(read_fleet(link)) == fleet
        expect(self.app["order"].locator("li").last).to_contain_text(fleet[saved["order"][-1]][0])


@pytest.mark.parametrize("seed", range(4))
def test_a_random_visit(app, seed):
    visitor, done = Visitor(app.hold(when=AFTER_SOME_PROGRESS).open(), seed), []
    actions = [
        *["type", "example", "save"] * 3,
        *["paste", "undo", "rename", "stop_or_go_on", "switch_view", "translate"] * 2,
        *["guess", "check_guess", "generate", "open_a_menu", "import_a_doubt", "settle"],
        *["touch", "touch", "learn", "finish_the_tree"],
        *["solve", "back", "back", "reload", "stop_at_once"],
    ]
    for _ in range(STEPS):
        done.append(visitor.random.choice(actions))
        print(done[-1])
        if done[-1] not in ANYWHERE:
            app.go_to("Home")
        getattr(visitor, done[-1])()
        visitor.check_answer()
        # The next action mostly falls into whatever this one has set going.
        if visitor.random.random() < 1 / 4:
            visitor.wait_until_answered()
        visitor.check_answer()
    app.go_to("Home")
    visitor.save()
    assert visitor.answers_checked >= 5, done
