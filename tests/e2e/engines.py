"""Firefox and WebKit as the system ships them, which Playwright cannot drive.

Each engine is a context that gives a `Tab`.
"""

import os
import shutil
import socket
import subprocess
from contextlib import contextmanager
from functools import partial

import pytest

from tests.e2e.app import wait_for
from tests.e2e.patience import patiently

# These pages have no probe, so their rest is judged from the screen, and over a longer time.
AT_WORK = "[aria-busy=true], [data-value=loading], [data-value=running]"
TEXT_AT_REST = f"return document.querySelector('{AT_WORK}') ? null : document.body.innerText"
RESTING_LOOKS = 10
# As the WebDriver standard spells them.
KEYS = {
    "Tab": "\ue004",
    "Enter": "\ue006",
    "Shift": "\ue008",
    "Control": "\ue009",
    "Alt": "\ue00a",
    "Escape": "\ue00c",
    "Backspace": "\ue003",
    "Meta": "\ue03d",
}


class Tab:
    """`go` opens an address, or a frame of it. `click` and `strike` use the mouse and the keys."""

    def __init__(self, go, run, click, strike):
        self.go, self.run, self.click, self.strike = go, run, click, strike

    def expect(self, expression, value):
        def read():
            return self.run(f"return {expression}")

        def look(ms):
            wait_for(lambda: read() == value, lambda: f"{value}, and not {read()}", ms)

        patiently(look, lambda: self.run(TEXT_AT_REST), RESTING_LOOKS)

    def wait_for(self, selector):
        found = f"document.querySelector('{selector}') ? '{selector}' : document.body.innerText"
        self.expect(found, selector)

    def shows(self, **values):
        for test_id, value in values.items():
            self.wait_for(f'[data-testid="{test_id.replace("_", "-")}"][data-value="{value}"]')

    def wait_until_drawn(self):
        self.run("window.isDrawn = false")
        self.run("requestAnimationFrame(() => setTimeout(() => { window.isDrawn = true; }))")
        self.expect("window.isDrawn", True)

    def press(self, label):
        buttons = "[...document.querySelectorAll('button')]"
        self.run(f"{buttons}.find((button) => button.textContent === '{label}').click()")

    def keys(self, *chords):
        for chord in chords:
            self.strike(chord)


def key_actions(chord):
    keys = [KEYS.get(key, key) for key in chord.split("+")]
    downs = [{"type": "keyDown", "value": key} for key in keys]
    ups = [{"type": "keyUp", "value": key} for key in reversed(keys)]
    return [{"type": "key", "id": "keyboard", "actions": downs + ups}]


def program(variable, *names):
    path = next(filter(None, map(shutil.which, (os.environ.get(variable, ""), *names))), None)
    if path is None:
        note = f"{names[0]} is not installed, so this engine is NOT tested (or set {variable})"
        (pytest.fail if os.environ.get("REQUIRE_ALL_ENGINES") else pytest.skip)(note)
    return path


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


@contextmanager
def started(command, **options):
    with subprocess.Popen(command, stderr=subprocess.DEVNULL, **options) as process:
        try:
            yield process
        finally:
            process.terminate()


def wait_for_port(port):
    def is_open():
        with socket.socket() as caller:
            return caller.connect_ex(("127.0.0.1", port)) == 0

    wait_for(is_open, lambda: "the browser's start")


def opener(navigate, enter_frame):
    def go(address, frame=None):
        navigate(address)
        if frame is not None:
            enter_frame(frame)

    return go


@contextmanager
def firefox(folder):
    from marionette_driver.marionette import Marionette

    path, port = program("FIREFOX", "firefox", "firefox-esr"), free_port()
    (folder / "user.js").write_text(f'user_pref("marionette.port", {port});')
    with started([path, "--headless", "--marionette", "--no-remote", "--profile", folder]):
        wait_for_port(port)
        client = Marionette("127.0.0.1", port=port)
        client.start_session()
        run = partial(client.execute_script, sandbox=None)  # in the page's own world
        try:
            yield Tab(
                opener(client.navigate, client.switch_to_frame),
                run,
                lambda selector: client.find_element("css selector", selector).click(),
                lambda chord: client.actions.perform(key_actions(chord)),
            )
        finally:
            client.delete_session()


@contextmanager
def webkit(folder):
    from selenium import webdriver

    driver_path, port = program("WEBKIT_DRIVER", "WebKitWebDriver"), free_port()
    with started([program("XVFB", "Xvfb"), "-displayfd", "1"], stdout=subprocess.PIPE) as screen:
        display = f":{screen.stdout.readline().decode().strip()}"
        environment = {**os.environ, "DISPLAY": display, "XDG_CACHE_HOME": str(folder)}
        with started([driver_path, f"--port={port}"], env=environment):
            wait_for_port(port)
            options = webdriver.WebKitGTKOptions()
            with webdriver.Remote(f"http://127.0.0.1:{port}", options=options) as client:
                yield Tab(
                    opener(client.get, client.switch_to.frame),
                    client.execute_script,
                    lambda selector: client.find_element("css selector", selector).click(),
                    lambda chord: client.execute("actions", {"actions": key_actions(chord)}),
                )


def chromium(page):
    """The same controls for a page that Playwright drives."""
    return Tab(
        page.goto,
        lambda script: page.evaluate(f"() => {{ {script} }}"),
        page.click,
        page.keyboard.press,
    )
