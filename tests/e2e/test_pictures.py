"""The flight, the race and the Why views: what they draw, and that what they say is true."""

import re
from itertools import combinations

import pytest
from playwright.sync_api import expect

from arp_core import Fleet, generate, to_link
from arp_core.formats.write import cells_of
from tests import oracles
from tests.e2e.conftest import LAPTOP, PHONE
from tests.e2e.test_layout import CLASHES, expect_in_sight
from tests.samples import planes_that_fool_the_greedy

NAMES = ["Swift", "Kestrel", "Osprey", "Heron", "Condor"]
PLANES = [(900, 4), (1300, 5), (3500, 8), (5700, 11), (8900, 14)]
BEST = ["Swift", "Kestrel", "Heron", "Condor", "Osprey"]
WIDTHS = "(boxes) => boxes.map((box) => Number(box.getAttribute('width')))"
# Lanes glide into their places, so this waits for them.
FROM_THE_TOP = """async (texts) => {
  await Promise.allSettled(document.getAnimations()
    .filter((one) => one instanceof CSSTransition).map((one) => one.finished));
  return texts
    .sort((one, other) => one.getBoundingClientRect().top - other.getBoundingClientRect().top)
    .map((text) => text.textContent);
}"""
# The texts that an airplane or the hose lies over.
COVERED = """(picture) => {
  const shared = (a, b, from, to) => Math.min(a[to], b[to]) - Math.max(a[from], b[from]);
  const movers = [...picture.querySelectorAll(".airplane, .hose")]
    .map((mover) => mover.getBoundingClientRect());
  return [...picture.querySelectorAll("text")].filter((text) => {
    const box = text.getBoundingClientRect();
    return movers.some((mover) =>
      shared(box, mover, "left", "right") >= 0 && shared(box, mover, "top", "bottom") > 2);
  }).map((text) => text.textContent);
}"""
# Moves a slider through some values, and gives what `look` sees at each. One call saves dozens.
SWEEP = """async (slider, values) => {
  const seen = [];
  for (const value of values) {
    slider.value = value;
    slider.dispatchEvent(new Event("input"));
    await new Promise(requestAnimationFrame);
    seen.push((LOOK)(document.querySelector(".view")));
  }
  return seen;
}"""


def swept(slider, values, look):
    return slider.evaluate(SWEEP.replace("LOOK", look), list(values))


def show(app, fleet, options=""):
    app.page.goto(app.url + to_link(fleet) + options)
    name, fuel, _ = cells_of(fleet)[0]
    expect(app.cell(1, "name")).to_have_value(name)
    expect(app.cell(1, "fuel")).to_have_value(fuel)
    return app.wait()


def named(planes):
    fuel, rate = zip(*planes, strict=True)
    return Fleet.of(fuel, rate, names=[f"P{row}" for row in range(len(planes))])


def names_from_the_top(picture):
    return [text for text in picture.locator("text").evaluate_all(FROM_THE_TOP) if text in NAMES]


def test_tanks_are_as_long_as_they_are_large_and_drain_in_turn(ready):
    slider = ready.page.get_by_label("Distance flown")
    slider.fill("0")
    expect(ready["feeder"]).to_contain_text("Swift feeds all 5")
    full = ready["flight"].locator(".level").evaluate_all(WIDTHS)
    assert full == pytest.approx([full[0] * fuel / PLANES[0][0] for fuel, _ in PLANES])
    slider.fill("100")
    expect(ready["feeder"]).to_contain_text("Condor feeds both")
    swift, kestrel, osprey, heron, condor = ready["flight"].locator(".level").evaluate_all(WIDTHS)
    assert (swift, kestrel, heron, osprey) == (0, 0, 0, full[2])
    assert 0 < condor < full[4] / 2
    slider.fill("190")
    ready.button("Play").click()
    expect(ready["feeder"]).to_contain_text("Osprey runs dry at 1,070.4 km")
    expect(ready.button("Play")).to_be_visible()
    ready.page.get_by_label("The order to fly").select_option("greedy")
    expect(ready["flight"]).to_contain_text("900 ÷ 4 = 225")


def test_the_plan_lists_each_leg(ready):
    ready.page.get_by_text("The plan, leg by leg").click()
    first = ready.page.locator("[aria-label='The plan’s legs'] [aria-rowindex='2']")
    expect(first.locator("th, td")).to_have_text(["1", "Swift", "21.43", "21.43", "814.3"])
    ready.page.get_by_text("The plan, leg by leg").click()


@pytest.mark.parametrize("screen", [PHONE, LAPTOP], ids=["phone", "laptop"])
@pytest.mark.parametrize("n", [2, 5, 10])
def test_nothing_that_flies_covers_a_text(ready, n, screen):
    ready.page.emulate_media(reduced_motion="reduce")
    show(ready, generate("example-1", n)).page.set_viewport_size(screen)
    for order in ("best", "guess"):
        ready.page.get_by_label("The order to fly").select_option(order)
        expect(ready["flight"].locator(".tank")).to_have_count(n)
        expect(ready["flight"]).to_contain_text("Reversed")
        slider = ready.page.get_by_label("Distance flown")
        look = f"(view) => [...({COVERED})(view), ...({CLASHES})(view)]"
        assert swept(slider, range(0, 201, 20), look) == [[]] * 11, order


def test_fuel_flows_down_from_the_feeder_and_is_metered(ready):
    slider = ready.page.get_by_label("Distance flown")
    meter, arrows = ready["flight"].locator(".meter"), ready["flight"].locator(".hose path")
    expect(meter).to_have_text(f"fuel passed on: 0 of {900 * 38 / 42:.0f} L")
    slider.fill("100")
    # Half-way, Condor has been feeding Osprey, whose rate is 8, since Heron left.
    flown = oracles.optimum(PLANES) / 2 - (900 / 42 + 1300 / 38 + 5700 / 33)
    expect(meter).to_have_text(f"fuel passed on: {8 * flown:,.0f} of {8 * 8900 / 22:,.0f} L")
    expect(ready["feeder"]).to_contain_text(f"Fuel to pass on: {8 * 8900 / 22:,.0f} L")
    first_arrow = (
        "(view) => Number(view.querySelector('.hose path').getAttribute('d').split(/[ l]/)[1])"
    )
    depths = swept(slider, [100, 101, 102], first_arrow)
    assert depths[0] < depths[1] < depths[2]
    ready.page.emulate_media(reduced_motion="reduce")
    assert len(set(swept(slider, [100, 101, 102], first_arrow))) == 1
    slider.fill("190")
    expect(arrows.or_(meter)).to_have_count(0)


def test_a_flights_position_outlasts_another_view_but_not_its_fleet(ready):
    slider = ready.page.get_by_label("Distance flown")
    slider.fill("100")
    ready.view("why").view("flight")
    expect(slider).to_have_value("100")
    ready.button("Play").click()
    ready.example("The greedy loses")
    expect(ready["feeder"]).to_contain_text("Scout feeds all 3")
    expect(slider).to_have_value("0")
    expect(ready.button("Play")).to_be_visible()
    slider.fill("100")
    ready.cell(1, "fuel").fill("101")
    expect(ready["feeder"]).to_contain_text("fuel 101")
    expect(slider).to_have_value("0")


def test_with_reduced_motion_the_flight_is_a_few_stills(ready):
    ready.page.emulate_media(reduced_motion="reduce")
    slider = ready.page.get_by_label("Distance flown")
    # From Play to Pause in one call, so that no delay of ours can let the flight end.
    seen = slider.evaluate(
        """async (slider) => {
             const [button, seen] = [slider.previousElementSibling, new Set()];
             button.click();
             while (seen.size < 3 && !seen.has(200)) {
               seen.add(slider.valueAsNumber);
               await new Promise(requestAnimationFrame);
             }
             button.click();
             return [...seen];
           }"""
    )
    assert {position % 20 for position in seen} == {0}
    expect(ready["flight"].locator(".moves").first).to_have_css("transition-duration", "0s")


def test_the_first_to_leave_is_on_top_in_every_picture(ready):
    ready.page.emulate_media(reduced_motion="reduce")
    expect(ready["flight"]).to_contain_text("Osprey")
    assert names_from_the_top(ready["flight"]) == BEST
    ready.view("tree").page.get_by_label("Step of the search").press("End")
    expect(ready["trial"]).to_contain_text("The winner")
    assert names_from_the_top(ready.page.locator(".places")) == BEST
    show(ready, generate("example-1", 20)).view("flight")
    points = ready["flight"].locator(".stairs").get_attribute("points").split()
    depths = [float(point.split(",")[1]) for point in points]
    assert depths == sorted(depths)
    assert depths[0] < depths[-1]


def test_a_plane_has_one_mark_everywhere_and_lights_up_when_pointed_at(ready):
    mark = ready.page.locator(".editor [data-plane='3'] .badge path")
    look = f"path[d='{mark.get_attribute('d')}']"
    colour = f"[fill='{mark.get_attribute('fill')}']"
    for view in ("flight", "why", "tree", "best", "guess"):
        ready.view(view)
        if view == "tree":
            ready.page.get_by_label("Step of the search").press("End")
        drawn = ready.page.locator(".view :is(.picture, .ranked)")
        ready.cell(4, "fuel").hover()
        pointed = drawn.locator("[data-pointed]")
        expect(pointed.first).to_have_attribute("data-plane", "3")
        expect(pointed.first.locator(look)).to_have_count(1)
        expect(pointed.first.locator(colour).first).to_be_attached()
        expect(drawn.locator("[data-pointed]:not([data-plane='3'])")).to_have_count(0)
    ready.reveal().view("flight")["flight"].get_by_text("Condor").hover()
    expect(ready.page.locator(".editor [data-pointed]")).to_have_attribute("data-plane", "4")


@pytest.mark.parametrize(
    "planes",
    [[(100, 2), (600, 5), (1900, 10)], planes_that_fool_the_greedy(0)],
    ids=["three", "seeded"],
)
def test_why_says_where_the_greedy_goes_wrong(ready, planes):
    story = show(ready, named(planes), "&view=why")["greedy-story"]
    best = [int(row) for row in ready.value("order").split(",")]
    greedy, optimum = oracles.greedy(planes), oracles.optimum(planes)
    assert oracles.distance(planes, best) == optimum
    loss = float(optimum - oracles.distance(planes, greedy))
    expect(story).to_contain_text(f"The greedy falls {loss:.3g}")
    place = max(place for place in range(len(planes)) if greedy[place] != best[place])
    expect(story).to_contain_text(f"it takes P{greedy[place]}, as")
    expect(story).to_contain_text(f"the optimum has P{best[place]} there")
    expect(ready["reigns"]).to_contain_text(f"P{greedy[-1]} has the greatest factor at load 0")
    # Whatever "should" happen is said of neighbours only.
    for sentence in ready.page.locator(".view").inner_text().split("."):
        assert "should" not in sentence or "two neighbours" in sentence


def test_why_does_not_take_a_lucky_greedy_for_a_rule(ready):
    planes = [(400, 2), (1680, 6)]
    assert oracles.distance(planes, oracles.greedy(planes)) == oracles.optimum(planes)
    expect(show(ready, named(planes), "&view=why")["greedy-story"]).to_contain_text(
        "Here that gives an optimal order, but on other fleets it loses"
    )


def test_why_names_every_crossing_and_every_mark(ready):
    view = ready.view("why").page.locator(".view")
    expect(view).to_contain_text(
        "best order: Osprey at 0, Condor at 8. Beyond the chart: Heron at 22"
    )
    expect(view.locator(".stand")).to_have_count(2)
    firsts = [[oracles.strength(PLANES, row, load) for row in range(5)] for load in (0, 42)]
    crossed = sum(
        (a < b) != (c < d) for (a, c), (b, d) in combinations(zip(*firsts, strict=True), 2)
    )
    expect(view.locator(".crossing")).to_have_count(crossed)
    view.get_by_text(f"All {crossed} crossings").click()
    expect(view.locator(".pairs li").first).to_have_text("Osprey passes Swift at load 0.235")


@pytest.mark.parametrize("n", [10, 40])
def test_the_best_orders_show_or_count_each_plane_that_moved(ready, n):
    show(ready, generate("reverse", n), "&view=best")
    chains = ready["best-orders"].locator(".chain")
    expect(chains).to_have_count(10)
    assert (chains.locator(".elided").count() == 0) == (n == 10)
    optimum, last = chains.first, chains.last
    hidden = sum(map(int, re.findall(r"(\d+) moved", last.inner_text())))
    marked = last.locator(".marked").count()
    for chain in (optimum, last):
        while chain.locator(".elided").count():
            chain.locator(".elided button").first.click()
    names = [chain.locator("bdi").all_text_contents() for chain in (optimum, last)]
    assert len(names[0]) == n
    assert marked + hidden == sum(one != other for one, other in zip(*names, strict=True)) > 0


def test_ten_planes_keep_readable_type_on_a_phone(ready_phone):
    texts = show(ready_phone, generate("puzzle", 10))["flight"].locator("text")
    expect(ready_phone["flight"].locator(".tank")).to_have_count(10)
    sizes = texts.evaluate_all("all => all.map((x) => parseFloat(getComputedStyle(x).fontSize))")
    assert min(sizes) >= 12


def test_while_the_answer_is_hidden_why_states_only_the_rule(ready):
    expect(ready.view("why").page.locator(".stand").first).to_be_visible()
    view = ready.view("guess").view("why").page.locator(".view")
    expect(view.locator(".bolder")).to_have_count(len(PLANES))
    expect(view.locator(".stand, .top-line, .prose .plane")).to_have_count(0)


def test_a_hidden_races_axis_does_not_depend_on_the_optimum(ready):
    # In the table's order both fleets fly 200, but their optima are 200 and 10,001.
    axes = []
    for planes in ([(200, 1), (100, 1)], [(10_000, 1), (9_900, 99)]):
        race = show(ready, named(planes), "&view=guess&hide=1")["race"]
        expect(race).to_contain_text("Your order: 200")
        axes.append([text for text in race.locator("text").all_text_contents() if "P" not in text])
    assert axes[0] == axes[1]


def test_a_large_race_gives_a_planes_colour_to_its_own_leg_only(ready):
    fleet = generate("uniform", 900)
    race = show(ready, fleet, "&view=guess")["race"]
    expect(race).to_contain_text("The optimum")
    guess = race.locator("svg > g", has_text="Your order")
    planes = list(zip(fleet.fuel, fleet.rate, strict=True))
    scale = guess.locator("> rect").evaluate_all(WIDTHS)[0] / oracles.distance(planes, range(900))
    legs = guess.locator("[data-plane]").all()
    assert legs
    for leg in legs:
        row = int(leg.get_attribute("data-plane"))
        length = planes[row][0] / sum(rate for _, rate in planes[row:])
        assert leg.locator("rect").evaluate_all(WIDTHS) == pytest.approx([length * scale], abs=1.1)


def test_identical_planes_are_said_to_tie(ready):
    ready.example("The 1958 puzzle").shows(count=1).view("why")
    expect(ready.page.locator(".prose")).to_contain_text("every order flies equally far")
    verdict = ready.view("guess").reveal()["verdict"]
    expect(verdict).to_contain_text("That is optimal")
    expect(verdict).to_contain_text("tie: their factors are equal at 1")
    expect(verdict).not_to_contain_text("wrong way round")


def test_a_tie_is_not_given_as_the_reason_for_a_loss(ready):
    verdict = show(ready, named([(400, 2), (1680, 6), (1680, 6)]), "&view=guess")["verdict"]
    expect(verdict).to_contain_text("short")
    expect(verdict).not_to_contain_text("tie")


def test_the_tree_grows_shows_what_cut_a_branch_and_ends_on_the_winner(ready):
    nodes = ready.view("tree")["tree"].locator(".node")
    slider = ready.page.get_by_label("Step of the search")
    expect(nodes).to_have_count(1)
    ready.button("Step on").click()
    expect(nodes).to_have_count(2)
    slider.fill("13")
    expect(nodes).to_have_count(13)
    ready["tree"].locator("[data-cut]").first.click(force=True)
    expect(ready["trial"]).to_contain_text("are the wrong way round")
    grown = nodes.count()
    ready.button("Play").click()
    expect(nodes.nth(grown)).to_be_attached()
    ready.button("Pause").click()
    slider.press("End")
    expect(ready["trial"]).to_contain_text(f"reaches {float(oracles.optimum(PLANES)):,.1f} km")
    expect(ready["trial"]).to_contain_text(f"Qn = {len(oracles.sequential_orders(PLANES))}")


def test_the_line_that_the_search_is_on_is_lit_beside_the_tree(ready):
    slider = ready.view("tree").page.get_by_label("Step of the search")
    expect_in_sight(ready["tree"], ready.page.locator(".algorithm"))
    look = """(view) => [
      view.querySelector("[data-testid=trial] p").textContent,
      ...[...view.querySelectorAll(".algorithm [aria-current]")].map((line) => line.textContent),
    ]"""
    line_for = {
        "as the plane that flies farthest": "Try each plane",
        "may leave just before": "Put each plane",
        "are the wrong way round": "If a pair",
        "completes an order": "When every plane",
        "The winner": "When all is tried",
    }
    lit = set()
    for trial, line in swept(slider, [*range(1, 9), slider.get_attribute("max")], look):
        (start,) = (start for words, start in line_for.items() if words in trial)
        assert line.startswith(start)
        lit.add(line)
    assert len(lit) == ready.page.locator(".algorithm li").count()
    assert ready["tree"].evaluate("tree => tree.scrollWidth <= tree.clientWidth")


def test_a_link_opens_the_tree_at_its_step_and_every_step_fits_a_frame(ready):
    slider = ready.view("tree").page.get_by_label("Step of the search")
    slider.fill("13")
    link = ready.copied_link()
    show(ready, named([(1, 1)])).page.set_viewport_size({"width": 800, "height": 500})
    ready.page.goto(link + "&embed=1")
    expect(ready["trial"]).to_contain_text("Step 13 of")
    expect_in_sight(ready["trial"], ready["tree"], ready.page.locator(".algorithm"))
    steps = range(13, int(slider.get_attribute("max")) + 1)
    look = "(view) => view.querySelector('[data-testid=trial]').getBoundingClientRect().top"
    assert len(set(swept(slider, steps, look))) == 1


def test_the_ten_best_orders(ready):
    ready.example("Paper’s Example 1")
    orders = ready.shows(count=8371).view("best")["best-orders"].locator("> li")
    expect(orders).to_have_count(10)
    expect(orders.first).to_contain_text(re.compile(r"29\.47\d+ · the optimum"))
