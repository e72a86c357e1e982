"""The command among closed streams, full disks and signals."""

import json
import os
import signal
import stat
import subprocess
import sys
from pathlib import Path

import pytest

from arp_core import generate, to_csv, to_link
from tests.samples import CLEAN, INPUTS, ROOT
from tests.unit import endless
from tests.unit.sweeps.helpers import wait_until
from tests.unit.terminal import terminal

CLEAN_PATH = INPUTS / "read/clean.csv"
REFUEL = [sys.executable, "-m", "arp_core"]

posix_only = pytest.mark.skipif(os.name != "posix", reason="needs POSIX streams and signals")


@posix_only
def test_a_certificate_that_does_not_fit_the_disk_leaves_the_old_one(tmp_path):
    def fill_the_disk():
        import resource

        resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100))

    proof = tmp_path / "proof.json"
    proof.write_text("the old certificate")
    command = [sys.executable, "-B", *REFUEL[1:], "solve", CLEAN_PATH, "--certificate", proof]
    run = subprocess.run(command, cwd=ROOT, capture_output=True, preexec_fn=fill_the_disk)
    assert (run.returncode, b"optimal" in run.stdout) == (2, True)
    assert b"proof.json: cannot be written" in run.stderr
    assert (proof.read_text(), list(tmp_path.iterdir())) == ("the old certificate", [proof])


@posix_only
def test_a_replaced_file_keeps_its_permissions_and_its_links(refuel, tmp_path):
    proof, link = tmp_path / "proof.json", tmp_path / "latest.json"
    proof.touch(0o600)
    link.symlink_to(proof)
    refuel("solve", CLEAN_PATH, "--certificate", link)
    assert (link.is_symlink(), stat.S_IMODE(proof.stat().st_mode)) == (True, 0o600)
    refuel("verify", proof)


def test_a_tilde_is_the_home_folder_in_every_path(refuel, tmp_path, monkeypatch):
    for variable in ("HOME", "USERPROFILE"):
        monkeypatch.setenv(variable, str(tmp_path))
    Path(tmp_path, "fleet.csv").write_text(to_csv(CLEAN), encoding="utf-8")
    refuel("solve", "~/fleet.csv", "--certificate", "~/proof.json")
    refuel("verify", "~/proof.json")
    own = refuel("solve", tmp_path / "fleet.csv", "--certificate", "~/fleet.csv", status=2)
    assert "own file" in own.err


@pytest.mark.parametrize("jobs", ["1", "2"])
def test_redirected_notes_and_errors_are_utf8_whatever_the_code_page(tmp_path, monkeypatch, jobs):
    monkeypatch.setenv("PYTHONIOENCODING", "cp1252")
    noted = tmp_path / "机队.csv"
    noted.write_bytes((INPUTS / "read/same-total-row.csv").read_bytes())
    # As on Windows and macOS, the workers inherit nothing from the command.
    script = "import multiprocessing as m, arp_core.cli as c; m.set_start_method('spawn'); c.main()"
    command = [sys.executable, "-c", script, "sweep", noted, "флот.csv", "--jobs", jobs]
    err = subprocess.run(command, cwd=ROOT, capture_output=True).stderr.decode()
    assert ("机队.csv: " in err, "флот.csv: cannot be read" in err) == (True, True)


@posix_only
@pytest.mark.parametrize("command", ["solve", "verify", "sweep", "link"])
def test_a_closed_standard_input_gets_one_line(command):
    run = subprocess.run(
        [*REFUEL, command, "-"], cwd=ROOT, capture_output=True, preexec_fn=lambda: os.close(0)
    )
    assert (run.returncode, run.stderr.count(b"\n")) == (2, 1)
    assert b"standard input is closed" in run.stderr


@posix_only
@pytest.mark.parametrize("command", ["solve", "sweep"])
def test_a_note_that_nobody_reads_costs_no_result(command):
    reader, writer = os.pipe()
    os.close(reader)
    arguments = [*REFUEL, command, INPUTS / "read/same-total-row.csv"]
    run = subprocess.run(arguments, cwd=ROOT, stdout=subprocess.PIPE, stderr=writer)
    os.close(writer)
    assert (run.returncode, b"1522.1171311780008" in run.stdout) == (0, True)


@posix_only
@pytest.mark.parametrize("name", ["SIGINT", "SIGTERM"])
def test_a_terminal_shows_progress_and_a_signal_prints_the_best_so_far(name):
    link = to_link(generate("partition", endless.ENDLESS))
    command = [*endless.COMMAND, "solve", link, "--time-limit", "inf", "--json"]
    with (
        terminal() as (stderr, shown),
        subprocess.Popen(command, cwd=ROOT, stdout=subprocess.PIPE, stderr=stderr) as child,
    ):
        try:
            wait_until(lambda: b"gap" in shown, "the bar shows")
            child.send_signal(getattr(signal, name))
            found = json.loads(child.communicate(timeout=60)[0])
        finally:
            child.kill()
    assert (child.returncode, found["stopped_by"]) == (0, "interrupt")
    assert sorted(found["order"]) == list(range(endless.ENDLESS))
