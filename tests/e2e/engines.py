"""Firefox and WebKit as the system ships them, which Playwright cannot drive.

Each engine is a context that gives a function to open an address, or a frame of it, and one to
run a script there.
"""

import os
import shutil
import socket
import subprocess
from contextlib import contextmanager
from functools import partial

import pytest

from tests.e2e.app import wait_for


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
            yield opener(client.navigate, client.switch_to_frame), run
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
                yield opener(client.get, client.switch_to.frame), client.execute_script
