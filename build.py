"""Build, serve and test the project. It needs only Python, and installs the rest into .venv.

    python build.py                build dist/
    python build.py serve          build it, serve it on this machine and open it
    python build.py dev            serve the page, and rebuild and reload it at each change
    python build.py test           linters, type checkers, unit tests and browser tests
    python build.py test --quick   all but the browser, the installation and the slowest unit tests
    python build.py bench          the benchmarks

Arguments after `test` go to pytest, and those after `bench` to the benchmarks.
"""

import argparse
import contextlib
import hashlib
import os
import signal
import subprocess
import sys
import time
import webbrowser
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from tempfile import TemporaryDirectory
from threading import Thread

if sys.version_info < (3, 11):  # noqa: UP036
    sys.exit("This project needs Python 3.11 or later.")

import tomllib

ROOT = Path(__file__).resolve().parent
WEB, DIST, VENV = ROOT / "web", ROOT / "dist", ROOT / ".venv"
TOOLS = VENV / ("Scripts" if os.name == "nt" else "bin")
DEFAULT_PORT = 8000
# Whole files in the order found: the browser's come first, and the short ones fill the end.
ON_ALL_CORES = [
    "--numprocesses=auto",
    "--maxprocesses=6",
    "--dist=loadfile",
    "--no-loadscope-reorder",
]
SLOW_TESTS = [
    "tests/e2e",
    "tests/test_install.py",
    "tests/test_tutorial.py",
    "tests/unit/search/test_reference_values.py",
    "tests/unit/formats/test_limits.py",
    "tests/unit/formats/test_real_writers.py",
    "tests/unit/paper/test_tables.py",
    "tests/unit/cli/test_surroundings.py",
]


class SiteServer(ThreadingHTTPServer):
    # On Windows this option would let the server bind to a port that another program is using.
    allow_reuse_address = sys.platform != "win32"


class SiteHandler(SimpleHTTPRequestHandler):
    """Serves files with types of its own: the system's table is often wrong on Windows."""

    extensions_map = {  # noqa: RUF012
        ".html": "text/html; charset=utf-8",
        ".txt": "text/plain; charset=utf-8",
        ".css": "text/css",
        ".js": "text/javascript",
        ".mjs": "text/javascript",
        ".wasm": "application/wasm",
        ".zip": "application/zip",
    }

    def do_GET(self) -> None:
        # Dates in whole seconds cannot tell two quick builds apart, nor another app's files.
        del self.headers["If-Modified-Since"]
        super().do_GET()

    def end_headers(self) -> None:
        self.send_header("Cache-Control", "no-cache")
        super().end_headers()

    def handle(self) -> None:
        # A browser that reloads drops its downloads half-way.
        with contextlib.suppress(ConnectionError):
            super().handle()

    def log_message(self, format: str, *args: object) -> None:
        pass


def run(tool: str, *arguments: str | Path, folder: Path = ROOT, is_quiet: bool = False) -> None:
    """Run a program from .venv, and exit if it fails. A quiet one prints only once it has ended."""
    path = f"{TOOLS}{os.pathsep}{os.environ.get('PATH', '')}"
    command = [str(TOOLS / tool), *map(str, arguments)]
    ended = subprocess.run(
        command,
        cwd=folder,
        env={**os.environ, "PATH": path},
        stdout=subprocess.PIPE if is_quiet else None,
        stderr=subprocess.STDOUT if is_quiet else None,
    )
    if is_quiet:
        sys.stdout.buffer.write(ended.stdout)
        sys.stdout.flush()
    if ended.returncode:
        sys.exit(f"build.py: failed: {' '.join([tool, *command[1:]])}")


def once(stamp: Path, inputs: bytes, step: Callable[[], object]) -> None:
    """Do an install step unless it was done before with the same inputs."""
    digest = hashlib.sha256(inputs).hexdigest()
    if not stamp.exists() or stamp.read_text() != digest:
        step()
        stamp.write_text(digest)


def install(group: str) -> None:
    """Install one of pyproject.toml's dependency groups."""
    if not any(TOOLS.glob("pip*")) and subprocess.call([sys.executable, "-m", "venv", VENV]):
        sys.exit("build.py: could not create .venv; on Debian or Ubuntu, install python3-venv")
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))
    packages = project["dependency-groups"][group]

    def pip_install() -> None:
        print(f"Installing the {group} tools into .venv ...", flush=True)
        run("python", "-m", "pip", "install", "--quiet", "--disable-pip-version-check", *packages)

    once(VENV / f"{group}.stamp", " ".join(packages).encode(), pip_install)


def install_site_tools() -> None:
    install("site")
    once(
        WEB / "node_modules" / ".stamp",
        (WEB / "package-lock.json").read_bytes(),
        partial(run, "npm", "ci", "--ignore-scripts", "--loglevel=error", folder=WEB),
    )


def build() -> None:
    run("node", WEB / "packaging" / "build-site.js", DIST)
    print("Built dist/", flush=True)


def serve(folder: Path, port: int | None, *, opens: bool) -> None:
    handler = partial(SiteHandler, directory=str(folder))
    try:
        server = SiteServer(("127.0.0.1", DEFAULT_PORT if port is None else port), handler)
    except (OSError, OverflowError) as error:
        if port is not None:
            sys.exit(f"build.py: cannot serve on port {port}: {error}")
        server = SiteServer(("127.0.0.1", 0), handler)
    address = f"http://127.0.0.1:{server.server_port}/"
    print(f"Serving {address} (Ctrl-C to end)", flush=True)
    if opens:
        # In a thread: a text-mode browser would otherwise wait for a server that waits for it.
        Thread(target=webbrowser.open, args=[address], daemon=True).start()
    with server, contextlib.suppress(KeyboardInterrupt):
        server.serve_forever()


def develop(port: int | None, *, opens: bool) -> None:
    """Serve a build of its own, which dev.js keeps up to date until its input is closed."""
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # so that the folder is removed
    with TemporaryDirectory() as folder:
        command = [TOOLS / "node", WEB / "packaging" / "dev.js", Path(folder)]
        with subprocess.Popen(command, stdin=subprocess.PIPE) as watcher:
            while watcher.poll() is None and not Path(folder, "status.json").exists():
                time.sleep(0.05)
            if watcher.returncode is not None:
                sys.exit("build.py: failed: node dev.js")
            serve(Path(folder), port, opens=opens)


def check(pytest_arguments: list[str], *, is_quick: bool) -> None:
    install("test")
    quietly = partial(run, is_quiet=True)
    steps: list[Callable[[], None]] = [
        partial(quietly, "mypy"),
        partial(quietly, "ruff", "check"),
        partial(quietly, "ruff", "format", "--check"),
        partial(quietly, "npm", "run", "--silent", "check", folder=WEB),
        partial(quietly, "npm", "test", "--silent", folder=WEB),
    ]
    if not is_quick:
        steps.append(build)
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        for step in [pool.submit(step) for step in steps]:
            step.result()
    left_out = [f"--ignore={path}" for path in SLOW_TESTS] if is_quick else []
    run("python", "-m", "pytest", *ON_ALL_CORES, *left_out, *pytest_arguments)


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__,
        formatter_class=argparse.RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    parser.add_argument("command", nargs="?", choices=["build", "serve", "dev", "test", "bench"])
    parser.add_argument("--port", type=int, help=f"to serve on (default: {DEFAULT_PORT}, if free)")
    parser.add_argument("--no-open", action="store_true", help="serve, but open no browser")
    parser.add_argument(
        "--quick",
        action="store_true",
        help="leave out the browser, the installation and the slowest unit tests",
    )
    arguments, passed_on = parser.parse_known_args()
    if arguments.quick and arguments.command != "test":
        passed_on.append("--quick")
    if passed_on and arguments.command not in ("test", "bench"):
        parser.error(f"unknown arguments: {' '.join(passed_on)}")
    install_site_tools()
    if arguments.command not in ("dev", "test"):
        build()
    if arguments.command == "dev":
        develop(arguments.port, opens=not arguments.no_open)
    elif arguments.command == "test":
        check(passed_on, is_quick=arguments.quick)
    elif arguments.command == "serve":
        serve(DIST, arguments.port, opens=not arguments.no_open)
    elif arguments.command == "bench":
        install("test")
        run("python", "-m", "benchmarks", *passed_on)


if __name__ == "__main__":
    main()
