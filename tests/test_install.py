"""The package, installed into a clean environment outside the checkout."""

import json
import os
import shutil
import subprocess
import sys

import pytest

from tests.samples import INPUTS, ROOT


def run(*command, folder):
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    return subprocess.run(
        command, cwd=folder, env=environment, check=True, stdout=subprocess.PIPE
    ).stdout


@pytest.mark.parametrize("route", ["wheel", "git"])
def test_refuel_works_once_installed(route, tmp_path):
    source = tmp_path / "source"
    shutil.copytree(ROOT / "arp_core", source / "arp_core")
    for name in ("pyproject.toml", "README.md", "LICENSE", "build.py", ".gitignore"):
        shutil.copy(ROOT / name, source)
    run(sys.executable, "-m", "venv", "--without-pip", "clean", folder=tmp_path)
    tools = tmp_path / "clean" / ("Scripts" if os.name == "nt" else "bin")
    pip = sys.executable, "-m", "pip"
    if route == "wheel":
        run(*pip, "wheel", "--quiet", source, folder=tmp_path)
        (package,) = tmp_path.glob("*.whl")
    else:
        author = ["-c", "user.name=Test", "-c", "user.email=test@example.org"]
        for step in (
            ["init", "-q"],
            ["add", "."],
            [*author, "commit", "-q", "--no-gpg-sign", "-m", "All"],
        ):
            run("git", *step, folder=source)
        package = f"git+{source.as_uri()}"
    run(*pip, "--python", "clean", "install", "--quiet", package, folder=tmp_path)
    answer = run(tools / "refuel", "solve", INPUTS / "read/clean.csv", "--json", folder=tmp_path)
    assert json.loads(answer)["order"] == [4, 2, 1, 3, 0]
