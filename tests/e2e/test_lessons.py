"""What a teacher takes to a class: a link, a frame, a handout."""

import html
import re

import pytest
from playwright.sync_api import expect

from arp_core import read_fleet
from tests.e2e.test_layout import expect_in_sight
from tests.frozen import LESSON_LINK


def test_a_link_carries_the_view_the_guess_and_the_hidden_answer(ready):
    ready.example("The greedy loses")
    ready.shows(order="0,2,1").view("guess")
    ready.button("Drop Scout later").click()
    assert ready.copied_link() == ready.url + LESSON_LINK
    expect(ready.page).to_have_url(ready.url + LESSON_LINK)


def test_a_released_lesson_opens_and_survives_a_reload(app):
    app.open(LESSON_LINK).page.reload()
    expect(app.page.get_by_label("Place of Scout")).to_have_value("2")
    expect(app["order"]).to_be_hidden()
    app.button("Show the answer").click()
    app.shows(order="0,2,1")


@pytest.mark.parametrize(
    ("link", "cause"),
    [
        (LESSON_LINK.replace("guess=1-0", "guess=0-1"), "cut short or damaged"),
        ("#fuel=1,2,3&rate=4,5,6&" + LESSON_LINK.partition("&")[2], "belongs to another fleet"),
    ],
    ids=["damaged", "foreign"],
)
def test_a_bad_guess_is_refused_and_the_fleet_opens(ready, link, cause):
    ready.page.goto(ready.url + link)
    expect(ready["link-refusal"]).to_contain_text(cause)
    ready.wait()
    assert ready.column("fuel") == [str(fuel) for fuel in read_fleet(link).fuel]


def test_the_snippet_fits_its_frame(ready):
    snippets = {
        "flight": ready.view("flight").copied_link(is_snippet=True),
        "race": ready.view("guess").reveal().copied_link(is_snippet=True),
        "tree": ready.view("tree").copied_link(is_snippet=True),
    }
    with ready.page.context.new_page() as frame:
        frame.set_viewport_size({"width": 800, "height": 500})
        for picture, snippet in snippets.items():
            address = re.search(r'src="(.*?)" width="800" height="500"', snippet)[1]
            frame.goto(html.unescape(address))
            expect(frame.get_by_test_id(picture).locator("svg").first).to_be_visible()
            expect(frame.locator("[aria-busy=true]")).to_have_count(0)
            expect_in_sight(*map(frame.get_by_test_id, (picture, "order", "count")))
            expect_in_sight(*frame.locator(".own li").all())
            assert frame.evaluate("document.documentElement.scrollHeight") == 500
