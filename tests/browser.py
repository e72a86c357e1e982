"""Chromium and a local server, for the benchmarks and the browser tests alike."""

import os
import shutil
import subprocess
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from threading import Thread

from playwright.sync_api import Browser, Playwright


def launch_chromium(playwright: Playwright, *flags: str, preferred: str = "chromium") -> Browser:
    """Use the Chromium in $CHROMIUM or on PATH, and install one if there is none."""
    path = _find_chromium(playwright, preferred)
    if path is None:
        subprocess.call([sys.executable, "-m", "playwright", "install", "chromium"])
        path = _find_chromium(playwright, preferred)
    if path is None and shutil.which("apt-get") and os.geteuid() == 0:
        # Playwright's download may be out of reach where the system's packages are not.
        subprocess.call(["apt-get", "update", "-qq"])
        subprocess.call(["apt-get", "install", "-qq", "-y", "chromium"])
        path = _find_chromium(playwright, preferred)
    if path is None:
        raise RuntimeError("Found no Chromium. Install it, or set CHROMIUM to its path.")
    return playwright.chromium.launch(executable_path=path, args=flags)


def _find_chromium(playwright: Playwright, preferred: str) -> str | None:
    chosen = os.environ.get("CHROMIUM", "")
    names = (chosen, preferred, "chromium", "chromium-browser", "google-chrome")
    own = playwright.chromium.executable_path
    return next(filter(None, map(shutil.which, names)), own if Path(own).exists() else None)


@contextmanager
def serving(handler: Callable[..., BaseHTTPRequestHandler]) -> Iterator[str]:
    """Serve on a free port of this machine, and give the address."""
    with ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        Thread(target=server.serve_forever, args=[0.05], daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}"
        finally:
            server.shutdown()
