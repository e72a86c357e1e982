import re

import pytest
from playwright.sync_api import expect

from arp_core import generate, read_fleet, solve, to_csv, to_link
from tests.e2e.app import HOLD_LONG_TIMERS, PLACES, VIEWS, wait_until
from tests.frozen import FAMILY_DIGESTS, LINKS, digest_of
from tests.samples import CLEAN, INPUTS


def test_links_pass_between_the_page_and_the_library(ready):
    ready.open(to_link(CLEAN)).shows(order="4,2,1,3,0")
    ready.open("#fuel=4,69/11&rate=2,3").shows(order="1,0")
    link = ready.copied_link()
    assert link.startswith(f"{ready.url}#v1.")
    assert read_fleet(link) == generate("example-1", 2)


def test_a_generated_fleet_travels_as_its_recipe_until_it_is_edited(ready):
    ready.generate("uniform", 9, seed=3)
    expect(ready.page).to_have_url(to_link(generate("uniform", 9, seed=3), ready.url))
    ready.cell(1, "name").fill("Lead")
    expect(ready.page).to_have_url(re.compile(r"#v1\.fleet\."))
    assert read_fleet(ready.page.url).names[0] == "Lead"


@pytest.mark.parametrize("link", LINKS)
def test_a_released_link_keeps_its_meaning(ready, link):
    ready.open(link)
    expect(ready.cell(len(LINKS[link]) + 1, "name")).to_have_count(0)
    fleet = read_fleet(ready.exported("Save the fleet as JSON"))
    assert [list(map(str, plane)) for plane in fleet] == LINKS[link]


@pytest.mark.parametrize("link", FAMILY_DIGESTS)
def test_a_family_is_the_same_in_pyodide(ready, link):
    ready.page.goto(ready.url + link)
    expect(ready.cell(1, "name")).to_have_value("A1")
    saved = ready.exported("Save the fleet as CSV")
    assert digest_of(saved.decode("utf-8-sig")) == FAMILY_DIGESTS[link]


def test_a_stray_full_stop_is_ignored_and_a_cut_link_is_refused(ready):
    ready.open(to_link(CLEAN) + ".").shows(order="4,2,1,3,0")
    ready.open(to_link(CLEAN)[:-20], "error").shows(order="")
    expect(ready["error"]).to_contain_text("cut short")


def test_a_newer_link_says_so(ready):
    ready.open("#v2.something", "error")
    expect(ready["error"]).to_contain_text("newer release")


def test_a_long_link_works_and_a_file_is_offered(ready):
    ready.copied_link()
    expect(ready["long-link"]).to_have_count(0)
    fleet = read_fleet(to_csv(generate("lognormal", 1000, sigma=1)).replace("\nA", "\nTanker "))
    ready.open(to_link(fleet)).shows(distance=solve(fleet).distance)
    assert read_fleet(ready.copied_link()) == fleet
    expect(ready["long-link"]).to_contain_text("may cut it")
    assert read_fleet(ready.saved_by(ready["long-link"].get_by_role("button"))) == fleet


def test_back_and_forward(ready):
    ready.pick(INPUTS / "read/clean.csv")
    ready.shows(order="4,2,1,3,0").cell(1, "fuel").fill("1")
    ready.shows(order="0,4,2,1,3").cell(1, "fuel").fill("2")
    ready.shows(order="0,4,2,1,3").page.go_back()
    ready.shows(order="4,2,1,3,0").page.go_back()
    ready.shows(order="0,1,3,4,2").page.go_forward()
    ready.shows(order="4,2,1,3,0").page.go_forward()
    expect(ready.cell(1, "fuel")).to_have_value("2")


def test_reloading_keeps_even_what_is_no_fleet_yet(app):
    app.open(to_link(CLEAN)).cell(2, "fuel").fill("12oo")
    app.text_box.fill("half a thought")
    app.page.reload()
    expect(app.cell(2, "fuel")).to_have_value("12oo")
    expect(app.text_box).to_have_value("half a thought")


def test_a_history_entry_of_version_1_opens(app):
    entry = {
        "version": 1,
        "rows": [["Owl", "9", "2"]],
        "text": "4 2",
        "isTextPending": False,
        "isEdited": True,
    }
    app.open().page.evaluate("entry => history.replaceState(entry, '')", entry)
    app.page.reload()
    app.shows(distance=4.5)
    expect(app.text_box).to_have_value("4 2")


def test_a_link_has_its_view_before_python(app, host):
    host.held = ".wasm"
    for view, (tab, _, _) in VIEWS.items():
        app.open(f"#fuel=9&rate=2&view={view}", "loading")
        expect(app.page.get_by_role("tab", selected=True)).to_have_text(tab)
        if view not in PLACES:
            expect(app.page.get_by_role("tabpanel")).to_contain_text("waits for the solver")
            expect(app.page.locator(".fleet")).to_contain_text("planes appear here")
        expect(app["status"]).not_to_contain_text("100%")
    host.release.set()
    app.shows(status="optimal", distance=4.5)
    expect(app.page.get_by_role("tab", selected=True)).to_have_text(tab)


@pytest.mark.parametrize("view", VIEWS)
def test_a_link_has_its_answer_in_every_view(ready, view):
    ready.open(f"#fuel=9&rate=2&view={view}").shows(distance=4.5)
    expect(ready["distance"]).to_be_visible()
    expect(ready.page.get_by_role("tab", selected=True)).to_have_text(VIEWS[view][0])


def test_a_reload_keeps_a_view_that_python_has_not_heard_of(app, host):
    host.held = ".wasm"
    app.open().view("experiments").page.reload()
    expect(app.page.get_by_role("tab", selected=True)).to_have_text("Experiments")
    app.view("guess", waits=False).page.reload()
    expect(app.button("Show the answer")).to_be_visible()


def test_a_reload_keeps_a_view_that_the_address_does_not_show_yet(app):
    app.open().page.evaluate(HOLD_LONG_TIMERS)
    expect(app.view("count").page).to_have_url(re.compile("view=count"))
    wait_until(app.view("guess").page, "!probe.waiting")
    assert "view=count" in app.page.url
    app.page.reload()
    expect(app.page.get_by_role("tab", selected=True)).to_have_text("Guess")


def test_a_link_opens_the_tree_at_its_step(ready):
    ready.view("tree").page.get_by_label("Step of the search").fill("13")
    expect(ready["trial"]).to_contain_text("Step 13 of")
    link = ready.copied_link()
    assert link.endswith("&view=tree&step=13")
    with ready.page.context.new_page() as other:
        other.goto(link)
        expect(other.get_by_test_id("trial")).to_contain_text("Step 13 of")


def test_back_returns_from_another_place(ready):
    ready.view("count").go_to("Learn")
    expect(ready.page).to_have_url(re.compile("view=learn"))
    ready.page.go_back()
    expect(ready.page.get_by_role("tab", selected=True)).to_have_text("Estimate")
