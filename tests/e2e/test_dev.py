"""`python build.py dev`, on a copy of the sources."""

import re
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest
from playwright.sync_api import expect

from build import DIST, ROOT
from tests.e2e.app import wait_until

SHARED = [".venv", "web/node_modules"]


@pytest.fixture
def checkout(tmp_path):
    for name in ("arp_core", "web", "docs"):
        shutil.copytree(ROOT / name, tmp_path / name, ignore=shutil.ignore_patterns("node_modules"))
    for name in ("build.py", "pyproject.toml", "LICENSE", "README.md"):
        shutil.copy(ROOT / name, tmp_path)
    for name in SHARED:
        (tmp_path / name).symlink_to(ROOT / name, target_is_directory=True)
    return tmp_path


@pytest.fixture
def address(checkout):
    command = [sys.executable, checkout / "build.py", "dev", "--port", "0", "--no-open"]
    with (
        subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server,
        ThreadPoolExecutor() as reader,
    ):
        try:
            yield re.search(r"http\S+", reader.submit(server.stdout.readline).result(120))[0]
        finally:
            server.terminate()
        # The output ends only when the watcher, which shares it, has ended too.
        reader.submit(server.stdout.read).result(120)


def append(file, text):
    before = file.read_text(encoding="utf-8")
    file.write_text(before + text, encoding="utf-8")
    return before


def test_the_page_follows_its_sources_and_outlives_their_errors(app, address, checkout):
    app.url, page = address, app.page
    app.open("#fuel=9&rate=2").shows(distance=4.5)

    append(checkout / "web/styles/index.css", "h1 { word-spacing: 7px }")
    expect(page.locator("h1")).to_have_css("word-spacing", "7px")

    script = checkout / "web/src/main.jsx"
    sound = append(script, "const = ;")
    expect(page.locator("body > pre")).to_contain_text("main.jsx")

    module = checkout / "arp_core/errors.py"
    sound_module = append(module, "\nno_such_name")
    script.write_text(f"{sound}document.body.id = 'changed';", encoding="utf-8")
    expect(page.locator("body > pre")).to_contain_text("NameError")
    with page.expect_console_message(lambda message: message.text == "from the new Python"):
        module.write_text(f"{sound_module}\nprint('from the new Python')", encoding="utf-8")
    expect(page.locator("body#changed")).to_be_visible()
    app.shows(status="optimal", distance=4.5)
    expect(page.locator("body > pre")).to_have_count(0)

    wait_until(page, "(await navigator.serviceWorker.getRegistration())?.active")
    assert page.evaluate("caches.keys()") == []
    assert not page.reload().from_service_worker
    assert not (checkout / "dist").exists()


def test_the_published_site_has_none_of_it():
    assert "reload.js" not in (DIST / "index.html").read_text(encoding="utf-8")
    assert not [file for file in DIST.rglob("*.js") if b"status.json" in file.read_bytes()]
