import shutil

from playwright.sync_api import expect

from build import DIST
from tests.e2e.app import CONTROLLED, wait_until
from tests.e2e.test_entering import solves_a_dropped_workbook

STORED = """async () => {
  const stores = await Promise.all((await caches.keys()).map((name) => caches.open(name)));
  return (await Promise.all(stores.map((store) => store.keys()))).flat().length;
}"""
EMPTY = """async (ending) => {
  for (const name of await caches.keys()) {
    const store = await caches.open(name);
    for (const file of await store.keys()) if (file.url.endsWith(ending)) await store.delete(file);
    if (!ending) await caches.delete(name);
  }
}"""


def builds_in_use(app):
    urls = app.page.evaluate("performance.getEntriesByType('resource').map((entry) => entry.name)")
    return {url.split("/assets/")[1].split("/")[0] for url in urls if "/assets/" in url}


def shows_what_loads_on_demand(app):
    app.view("guess").page.wait_for_function("() => window.draggingLibrary")
    app.view("experiments").page.get_by_label("Sizes").fill("3, 4")
    app.button("Run the sweep").click()
    expect(app.page.locator(".chart svg")).to_be_visible()


def test_the_site_works_offline_after_one_visit(app, host):
    wait_until(app.open().page, CONTROLLED)
    host.is_down = True
    app.page.goto("about:blank")
    app.requests.clear()
    app.open("index.html#fuel=9&rate=2").shows(distance=4.5)
    expect(app.page.locator(".picture svg")).to_be_visible()
    solves_a_dropped_workbook(app)
    shows_what_loads_on_demand(app)
    app.page.get_by_role("link", name="Download as one file").click()
    expect(app.page.locator("footer").get_by_role("alert")).to_contain_text("you are offline")


def test_one_visit_restores_a_copy_that_lost_everything_or_one_file(app, host):
    wait_until(app.open().page, CONTROLLED)
    stored = app.page.evaluate(STORED)
    for lost in ("", ".wasm"):
        app.page.goto(f"{app.url}service-worker.js")
        app.page.evaluate(EMPTY, lost)
        assert app.page.evaluate(STORED) < stored
        wait_until(app.open().page, f"await ({STORED})() === {stored}")
    host.is_down = True
    app.page.goto("about:blank")
    app.open("#fuel=9&rate=2").shows(distance=4.5)


def test_a_new_release_is_never_mixed_with_the_old(app, host, tmp_path):
    (old,) = (folder.name for folder in (DIST / "assets").iterdir())
    release = shutil.copytree(DIST, tmp_path / "release")
    (release / "assets" / old).rename(release / "assets" / "newer")
    for name in ("index.html", "service-worker.js"):
        (release / name).write_bytes((release / name).read_bytes().replace(old.encode(), b"newer"))

    def reload():
        app.page.reload()
        expect(app.wait().page.locator(".picture svg")).to_be_visible()
        return builds_in_use(app)

    wait_until(app.open().page, CONTROLLED)
    host.folder = release
    assert reload() == {"newer"}
    host.is_down = True
    assert reload() in ({old}, {"newer"})


def test_the_one_file_edition_downloads_and_runs_with_no_network(app, host, tmp_path):
    app.open()
    file = tmp_path / "a copy.html"
    file.write_bytes(app.saved_by(app.page.get_by_role("link", name="as one file")))
    app.page.goto("about:blank")
    host.is_down = True
    app.page.goto(f"{file.as_uri()}#fuel=9&rate=2")
    app.shows(distance=4.5).example("Paper’s Example 1")
    app.shows(count=8371)
    expect(app.page.locator(".picture svg")).to_be_visible()
    solves_a_dropped_workbook(app)
    shows_what_loads_on_demand(app)
    app.requests = [url for url in app.requests if not url.startswith(file.as_uri())]
