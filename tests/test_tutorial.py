"""docs/tutorial.md, followed to the letter: in a shell, and in a real Jupyter kernel."""

import base64
import doctest
import os
import re
import shutil
import sys

import openpyxl
import pytest
from jupyter_client.manager import start_new_kernel

from arp_core import check_certificate, generate, read_fleet
from tests import oracles
from tests.homework import homework
from tests.samples import ROOT
from tests.test_docs import blocks, run
from tests.test_install import run as run_clean

TUTORIAL, SWEEPS = ROOT / "docs" / "tutorial.md", ROOT / "docs" / "sweeps.md"


@pytest.fixture
def folder(tmp_path):
    (sheet,) = blocks(TUTORIAL, "csv")
    (tmp_path / "fleet.csv").write_text(sheet, encoding="utf-8")
    return tmp_path


@pytest.mark.parametrize("file", ["fleet.csv", "fleet.xlsx"])
def test_from_a_spreadsheet_to_a_checked_proof(folder, file, capfd, monkeypatch):
    monkeypatch.setenv("PYTHONPATH", str(ROOT))
    book = openpyxl.Workbook()
    for line in (folder / "fleet.csv").read_text().splitlines():
        book.active.append([int(cell) if cell.isdecimal() else cell for cell in line.split(",")])
    book.save(folder / "fleet.xlsx")
    examples = re.split(r"^\$ ", "".join(blocks(TUTORIAL, "shell-session")), flags=re.MULTILINE)
    assert len(examples) == 5
    for example in examples[1:]:
        line, _, shown = example.partition("\n")
        printed = run(line.replace("fleet.csv", file), folder)
        assert doctest.OutputChecker().check_output(shown, printed, doctest.ELLIPSIS), printed
    assert "warning" not in capfd.readouterr().err
    forged = (folder / "proof.json").read_text().replace('"1900"', '"1901"')
    assert check_certificate(forged).message.startswith("Not confirmed")


def test_homework_for_a_class(tmp_path):
    links, key = homework(tmp_path)
    assert blocks(TUTORIAL, "text") == [f"{','.join(key[0])}\n"]
    fleets = [read_fleet(link) for _, _, link in links]
    assert len({(fleet.fuel, fleet.rate) for fleet in fleets}) == 30
    for fleet, (seed, _, link), (its_seed, names, sums, distance) in zip(
        fleets, links, key, strict=True
    ):
        assert (seed, fleet) == (its_seed, generate("puzzle", 5, seed=int(seed)))
        assert link.endswith("&view=guess&hide=1")
        planes = list(zip(fleet.fuel, fleet.rate, strict=True))
        optimum = oracles.optimum(planes)
        assert oracles.distance(planes, list(map(fleet.names.index, names.split()))) == optimum
        assert distance == f"{float(optimum):.2f}"
        assert sum(map(float, sums.split(" + "))) == pytest.approx(float(optimum), abs=0.025)


class Notebook:
    def __init__(self, manager, client):
        self.manager, self.client = manager, client

    def run(self, cell, stop_at="gap"):
        """Return all that a cell shows, by its kind. Press Stop once its bar shows `stop_at`."""
        shown = {}

        def watch(message):
            content = message["content"]
            if message["msg_type"] == "stream":
                before = shown.get(content["name"], "")
                shown[content["name"]] = now = before + content["text"]
                if stop_at in now and stop_at not in before:
                    self.manager.interrupt_kernel()
            elif message["msg_type"] == "error":
                shown["error"] = f"{content['ename']}: {content['evalue']}"
            shown.update(content.get("data", {}))

        self.client.execute_interactive(cell, output_hook=watch, timeout=300, stop_on_error=False)
        return shown


@pytest.fixture
def notebook(folder, tmp_path_factory):
    """A kernel that has the package only from its wheel, outside the checkout."""
    place = tmp_path_factory.mktemp("install")
    shutil.copytree(ROOT / "arp_core", place / "source" / "arp_core")
    for name in ("pyproject.toml", "README.md", "LICENSE"):
        shutil.copy(ROOT / name, place / "source")
    pip = [sys.executable, "-m", "pip", "--quiet"]
    run_clean(*pip, "wheel", place / "source", folder=place)
    run_clean(*pip, "install", "--target", "site", *place.glob("*.whl"), folder=place)
    environment = {**os.environ, "PYTHONPATH": str(place / "site"), "IPYTHONDIR": str(place)}
    environment.pop("MPLBACKEND", None)
    manager, client = start_new_kernel(cwd=str(folder), env=environment)
    try:
        opened = Notebook(manager, client)
        assert str(place) in opened.run("import arp_core; print(arp_core.__file__)")["stdout"]
        yield opened
    finally:
        client.stop_channels()
        manager.shutdown_kernel(now=True)


def test_in_a_notebook(notebook, folder):
    shown = [notebook.run(cell) for cell in blocks(TUTORIAL, "python")]
    assert [cell["error"] for cell in shown if "error" in cell] == []
    solved, plan, flight, table, good, reason, stopped, large_flight, checked = shown
    assert "Scout, Tanker, Cruiser" in solved["text/html"]
    assert "252.549" in plan["text/html"]

    rows = [line.split()[1:4] for line in table["text/plain"].splitlines()[1:]]
    assert sorted(name for name, _, _ in rows) == ["Cruiser", *["Scout"] * 2, *["Tanker"] * 3]
    planes = [(int(fuel), int(rate)) for _, fuel, rate in rows]
    assert oracles.distance(planes, range(6)) == oracles.optimum(planes)

    assert "feasible (not proven)" in good["text/html"]
    assert "on reaching the requested gap" in good["text/html"]
    assert (reason["text/plain"], notebook.run("good.gap <= 0.01")["text/plain"]) == (
        "'gap'",
        "True",
    )
    assert stopped["text/plain"] == "('interrupt', True)"
    assert checked["text/plain"] == "True"
    assert read_fleet(folder / "plan.csv") == generate("partition", 1000)
    for name, cell in (("flight", flight), ("large-flight", large_flight)):
        picture = base64.b64decode(cell["image/png"])
        (folder / f"{name}.png").write_bytes(picture)  # to be looked at
        assert picture.startswith(b"\x89PNG")

    uncaught = notebook.run("solve(hard, 600, progress=True)")["error"]
    assert uncaught.startswith("SearchInterrupted: the best order so far")
    assert notebook.run("import sys; len(sys.last_value.result.order)")["text/plain"] == "1000"

    # The stop button signals every process of the kernel, here also a worker that is idle.
    (own_pool,) = (code for code in blocks(SWEEPS, "python") if "ProcessPoolExecutor" in code)
    assert "error" not in notebook.run(own_pool)
    cell = "sweep([fleet, hard], None, executor=pool, progress=True)"
    assert notebook.run(cell, stop_at="1 of 2")["error"].startswith("KeyboardInterrupt")
    assert notebook.run("[row.n for row in sys.last_value.rows]")["text/plain"] == "[3]"
    assert notebook.run("sweep([fleet], executor=pool)[0].count")["text/plain"] == "2"
    assert "error" not in notebook.run("pool.shutdown()")
