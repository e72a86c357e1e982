"""The main job in Firefox and WebKit: from the site, from the one file, and in a frame."""

import pytest

from build import DIST
from tests.e2e import engines
from tests.e2e.app import AFTER_THE_ESTIMATE, HARD, PROBE
from tests.e2e.conftest import hosted


@pytest.fixture(scope="module", params=[engines.firefox, engines.webkit])
def engine(request, tmp_path_factory):
    with request.param(tmp_path_factory.mktemp("profile")) as tab:
        yield tab


@pytest.fixture
def tab(engine):
    yield engine
    engine.go("about:blank")


@pytest.mark.parametrize("edition", ["site", "one file"])
def test_the_main_job(tab, edition, host):
    url = host.url if edition == "site" else (DIST / "airplane-refueling.html").as_uri()
    tab.go(f"{url}#fuel=4,69/11,96/11&rate=2,3,4")
    tab.shows(status="optimal", order="2,1,0", distance=4.224242424242425)
    tab.wait_for("[data-testid=flight] text")
    tab.press("Guess")
    tab.wait_for("[data-testid=race] rect")
    tab.press("Check my guess")
    tab.press("Why")
    tab.wait_for(".chart svg")
    tab.press("The search")
    tab.wait_for("[data-testid=tree] .node")
    tab.press("Learn")
    for step in range(1, 6):
        tab.press(step)
        tab.wait_for(f'[data-testid=lesson][data-value="{step}"] .picture svg')
    tab.press("Home")
    tab.run(f"{PROBE} probe.holds.solve = {AFTER_THE_ESTIMATE}; location.hash = '{HARD}';")
    tab.shows(status="running")
    tab.wait_for(".chain .elided")
    tab.press("Stop")
    tab.shows(status="feasible")
    tab.run("probe.holds = {}")
    tab.press("Examples")
    tab.wait_for(".menu:popover-open")
    tab.press("Paper’s Example 2")
    tab.shows(index_number=16, count=9_326_950_196, status="optimal")
    tab.run("location.hash = '#fuel=9&rate=0'")
    tab.shows(status="error")


def test_a_frame_that_allows_only_scripts(tab, host):
    with hosted() as course:
        frame = f'<iframe sandbox="allow-scripts" src="{host.url}#fuel=9&rate=2"></iframe>'
        course.instead = lambda request: (200, {}, frame)
        tab.go(course.url, frame=0)
        tab.shows(distance=4.5)
