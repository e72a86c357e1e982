"""The main job in Firefox and WebKit, from the site and from the one file."""

import time

import pytest

from arp_core import generate, to_link
from build import DIST
from tests.e2e import engines


@pytest.mark.parametrize("edition", ["site", "one file"])
@pytest.mark.parametrize("engine", [engines.firefox, engines.webkit])
def test_the_main_job(engine, edition, host, tmp_path):
    url = host.url if edition == "site" else (DIST / "airplane-refueling.html").as_uri()
    with engine(tmp_path) as (go, run):

        def wait_for(selector):
            deadline = time.monotonic() + 120
            while not run(f"return document.querySelector('{selector}') !== null"):
                assert time.monotonic() < deadline, run("return document.body.innerText")
                time.sleep(0.1)

        def shows(**values):
            for test_id, value in values.items():
                wait_for(f'[data-testid="{test_id.replace("_", "-")}"][data-value="{value}"]')

        def press(label):
            buttons = "[...document.querySelectorAll('button')]"
            run(f"{buttons}.find((button) => button.textContent === '{label}').click()")

        go(f"{url}#fuel=4,69/11,96/11&rate=2,3,4")
        shows(status="optimal", order="2,1,0", distance=4.224242424242425)
        wait_for("[data-testid=flight] text")
        press("Guess")
        wait_for("[data-testid=race] rect")
        press("Check my guess")
        press("Why")
        wait_for(".chart svg")
        press("The search")
        wait_for("[data-testid=tree] .node")
        press("Learn")
        for step in range(1, 6):
            press(step)
            wait_for(f'[data-testid=lesson][data-value="{step}"] .picture svg')
        press("Home")
        run(f"location.hash = '{to_link(generate('partition', 600))}'")
        shows(status="running")
        wait_for(".chain")
        press("Stop")
        shows(status="feasible")
        press("Examples")
        wait_for(".menu:popover-open")
        press("Paper’s Example 2")
        shows(index_number=16, count=9_326_950_196, status="optimal")
        run("location.hash = '#fuel=9&rate=0'")
        shows(status="error")
