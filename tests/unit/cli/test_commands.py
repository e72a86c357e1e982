import errno
import io
import json
import os
import shlex
import signal
import subprocess
import sys
from contextlib import redirect_stdout

import pytest

from arp_core import generate, read_fleet, to_link
from arp_core.cli import certificates
from arp_core.search import Search
from tests.samples import CLEAN, INPUT_FILES, INPUTS, ROOT
from tests.unit.search.test_reference_values import REFERENCES

CLEAN_PATH = INPUTS / "read/clean.csv"
REFUEL = [sys.executable, "-m", "arp_core"]


@pytest.mark.parametrize(
    ("family", "n", "count", "optimum"),
    [row for row in REFERENCES if row[0] in ("example-1", "example-2", "ladder") and row[1] <= 160],
)
def test_generate_piped_into_solve(refuel, family, n, count, optimum):
    found = json.loads(
        refuel("solve", "-", "--json", stdin=refuel("generate", family, "-n", n).out).out
    )
    assert (found["n"], found["status"], found["count"]) == (n, "optimal", str(count))
    assert found["distance"] == pytest.approx(optimum, rel=1e-12)


def test_the_json_fields_of_solve(refuel):
    found = json.loads(refuel("solve", "#fuel=4,69/11,96/11&rate=2,3,4", "--json").out)
    assert found.pop("seconds") >= 0
    assert found == {
        "n": 3,
        "status": "optimal",
        "distance": 4.224242424242425,
        "upper_bound": 4.224242424242425,
        "order": [2, 1, 0],
        "names": ["A3", "A2", "A1"],
        "count": "1",
        "count_at_least": "1",
        "log10_count": 0.0,
        "count_error": 0.0,
        "stopped_by": None,
    }


def test_solve_options(refuel):
    assert "Condor, Osprey, Héron, Swift, Kestrel" in refuel("solve", CLEAN_PATH).out
    assert json.loads(refuel("solve", CLEAN_PATH, "--no-count", "--json").out)["count"] is None
    assert "not proven" in refuel("solve", CLEAN_PATH, "--time-limit", 0).out
    assert read_fleet(refuel("solve", CLEAN_PATH, "--csv").out) == CLEAN


@pytest.mark.parametrize("path", INPUT_FILES, ids=lambda path: path.name)
def test_every_input_file(refuel, path):
    if path.parent.name == "refused":
        out, err = refuel("solve", path, status=2)
        assert (out, err.count("\n")) == ("", 1)
        assert path.name in err
    elif path.parent.name == "doubted":
        assert "warning: " in refuel("solve", path).err
        assert refuel("solve", path, "--strict", status=2).out == ""
    elif path.name.startswith("same-"):
        found = json.loads(refuel("solve", path, "--json").out)
        assert (found["order"], found["distance"]) == ([4, 2, 1, 3, 0], 1522.1171311780008)
    else:
        assert "optimal (proven)" in refuel("solve", path, "--strict").out


def test_notes_go_to_stderr_and_a_flag_settles_the_decimal_mark(refuel):
    assert "line 7" in refuel("solve", INPUTS / "read/same-total-row.csv").err
    path = INPUTS / "refused/ambiguous-comma.txt"
    assert "--decimal" in refuel("link", path, status=2).err
    assert read_fleet(refuel("link", path, "--decimal", "point").out).fuel == (11899, 39809)


def test_estimate(refuel):
    link = to_link(generate("example-1", 60))
    found = json.loads(refuel("estimate", link, "--json", "--budget", 0).out)
    assert (found["m"], found["m_bar"], found["heuristic_m"], found["outlook"]) == (6, 10, 5, "gap")
    assert {
        "n",
        "category",
        "inflection_point",
        "greedy_distance",
        "log10_worst_case",
        "log10_index_bound",
        "forecast_seconds",
        "advice",
    } <= set(found)
    assert "3.00e7" in refuel("estimate", link).out


def test_orders(refuel):
    link = to_link(generate("example-1", 12))
    assert len(set(refuel("orders", link).out.splitlines())) == 399
    best = list(
        map(json.loads, refuel("orders", link, "--best", "--limit", 3, "--json").out.splitlines())
    )
    assert len(best) == 3
    assert best[0]["distance"] == pytest.approx(9.425903059556363, rel=1e-12)


def test_the_first_orders_of_a_large_hard_fleet_come_without_a_search(refuel, monkeypatch):
    monkeypatch.delattr(Search, "__init__")
    link = to_link(generate("example-2", 2000))
    assert refuel("orders", link, "--limit", 2).out.count("\n") == 2


def test_check(refuel):
    def check(*arguments, path=CLEAN_PATH):
        return json.loads(refuel("check", path, "--json", *arguments).out)

    best = check("--order", "Condor, Osprey,Héron,Swift,Kestrel")
    assert (best["sequential"], best["optimal"], best["loss"]) == (True, True, 0)
    assert check("--rows", "4,2,1,3,0") == check("--order", "4,2,1,3,0", "--rows") == best
    worse = check("--rows", "4,2,1,0,3")
    assert (worse["sequential"], worse["breaking_pair"]) == (False, [3, 0])
    assert worse["loss"] == pytest.approx(best["distance"] - worse["distance"])
    assert check("--rows", "4,2,1,0,3", "--time-limit", 0)["loss"] is None
    twins, near_tie = INPUTS / "read/edge-twins.csv", INPUTS / "read/edge-near-tie-above.csv"
    assert check("--order", "Swift,Swift,Swift,Swift", path=twins)["sequential"]
    assert check("--rows", "0,2,1", path=near_tie)["optimal"] is False
    assert (
        "Kestrel should fly farther than Swift"
        in refuel("check", CLEAN_PATH, "--rows", "4,2,1,0,3").out
    )


def test_a_hidden_link_opens_on_guess(refuel):
    link = refuel("link", CLEAN_PATH, "--hide").out
    assert link == refuel("link", CLEAN_PATH).out.strip() + "&view=guess&hide=1\n"
    assert read_fleet(link) == CLEAN


def test_link(refuel):
    link = refuel("link", CLEAN_PATH, "--base", "https://example.org/arp/").out
    assert link.startswith("https://example.org/arp/#v1.")
    assert read_fleet(link) == CLEAN
    assert (
        "may cut it"
        in refuel("link", "-", stdin=refuel("generate", "lognormal", "-n", 3000).out).err
    )


@pytest.mark.parametrize(
    "arguments",
    [
        [],
        ["solve"],
        ["solve", "missing.csv"],
        ["solve", CLEAN_PATH, "--time-limit", "nan"],
        ["solve", CLEAN_PATH, "--gap", "nan"],
        ["solve", CLEAN_PATH, "--gap", "-0.1"],
        ["solve", CLEAN_PATH, "--gap", "1%"],
        ["solve", CLEAN_PATH, "--encoding", "nope"],
        ["orders", CLEAN_PATH, "--limit", "-1"],
        ["check", CLEAN_PATH],
        ["check", CLEAN_PATH, "--order", "Dodo"],
        ["check", CLEAN_PATH, "--rows", "0,x"],
        ["solve", CLEAN_PATH, "--certificate", INPUTS],
        ["solve", CLEAN_PATH, "--certificate", INPUTS / "missing" / "proof.json"],
        ["solve", CLEAN_PATH, "--certificate", CLEAN_PATH / "proof.json"],
        ["verify", "missing.json"],
        ["verify", CLEAN_PATH],
        ["sweep", "ladder"],
        ["sweep", "nope", "--sizes", "5"],
        ["sweep", "ladder", "--sizes", ""],
        ["sweep", "ladder", "--sizes", "5,x"],
        ["sweep", "ladder", "--sizes", "1,000"],
        ["sweep", "ladder", "--sizes", "100001"],
        ["sweep", "ladder", "--sizes", "5", "--seeds", "0"],
        ["sweep", "ladder", "--sizes", "5", "--seeds", "9" * 30],
        ["sweep", "ladder", "--sizes", "5", "--jobs", "0"],
        ["sweep", "ladder", "--sizes", "5", "--out", INPUTS],
        ["sweep", "lognormal", "--sizes", "5", "--sigma", "nan"],
        ["sweep", CLEAN_PATH, "--seeds", "2"],
        ["sweep", CLEAN_PATH, "--retry"],
        ["generate", "nope"],
        ["generate", "ladder", "-n", "0"],
    ],
)
def test_bad_usage_gets_one_line_and_status_2(refuel, arguments):
    out, err = refuel(*arguments, status=2)
    assert (out, err.count("\n")) == ("", 1)


def test_a_closed_pipe_is_no_error():
    command = [*REFUEL, "orders", to_link(generate("ladder", 30))]
    with subprocess.Popen(
        command, cwd=ROOT, stdout=subprocess.PIPE, stderr=subprocess.PIPE
    ) as child:
        child.stdout.readline()
        child.stdout.close()
        assert (child.stderr.read(), child.wait()) == (b"", 0)


class _BrokenOutput(io.StringIO):
    def __init__(self, code):
        super().__init__()
        self.code = code

    def write(self, text):
        raise OSError(self.code, os.strerror(self.code))


@pytest.mark.parametrize("code", [errno.EPIPE, errno.EINVAL], ids=["POSIX", "Windows"])
def test_a_closed_pipe_costs_no_certificate_and_hides_no_verdict(refuel, tmp_path, code):
    proof = tmp_path / "proof.json"
    with redirect_stdout(_BrokenOutput(code)):
        assert refuel("orders", CLEAN_PATH).err == ""
        assert refuel("solve", CLEAN_PATH, "--certificate", proof).err == ""
        assert refuel("verify", proof).err == ""
        proof.write_bytes(proof.read_bytes().replace(b"7900", b"7901"))
        assert refuel("verify", proof, status=1).err == ""


@pytest.mark.parametrize(
    "arguments",
    [["--help"], ["--version"], ["solve", CLEAN_PATH], ["sweep", "ladder", "--sizes", 5]],
)
def test_output_that_fails_gets_one_line(refuel, arguments):
    with redirect_stdout(_BrokenOutput(errno.ENOSPC)):
        err = refuel(*arguments, status=2).err
    assert err == f"refuel: the output cannot be written: {os.strerror(errno.ENOSPC)}\n"


@pytest.mark.skipif(sys.platform != "linux", reason="needs /dev/full")
@pytest.mark.parametrize(
    ("ending", "lines"),
    [
        ("> /dev/full", 1),
        (">&-", 1),
        ("--certificate /dev/full", 1),
        ("> /dev/full 2> /dev/full", 0),
    ],
)
def test_a_full_disk_leaves_no_complaint_at_exit(ending, lines, monkeypatch):
    monkeypatch.delenv("PYTHONUNBUFFERED", raising=False)
    command = f"{shlex.join([*REFUEL, 'solve', str(CLEAN_PATH)])} {ending}"
    run = subprocess.run(command, shell=True, cwd=ROOT, capture_output=True, check=False)
    assert (run.returncode, run.stderr.count(b"\n")) == (2, lines)


def test_a_certificate_is_written_checked_and_opened(refuel, tmp_path):
    proof = tmp_path / "proof.json"
    printed = json.loads(refuel("solve", CLEAN_PATH, "--json", "--certificate", proof).out)
    text = proof.read_text(encoding="utf-8")
    assert printed.pop("certificate_written") is True
    assert printed.items() <= json.loads(text).items()
    assert "relative 1e-40" in refuel("verify", proof).out
    assert json.loads(refuel("verify", "-", "--json", stdin=text).out)["confirmed"] is True
    assert "Not confirmed" in refuel("verify", "-", stdin=text.replace("7900", "79"), status=1).out
    assert "Condor, Osprey" in refuel("solve", proof).out
    assert "own file" in refuel("solve", proof, "--certificate", proof, status=2).err
    assert proof.read_text(encoding="utf-8") == text


def test_a_search_without_hints_says_so_and_gives_its_result(refuel, tmp_path):
    proof = tmp_path / "proof.json"
    out, err = refuel("solve", CLEAN_PATH, "--time-limit", 0, "--certificate", proof)
    assert ("not proven" in out, "was not written" in err, proof.exists()) == (True, True, False)
    assert "older file" not in err


def out_of_memory(*_, **__):
    raise MemoryError
    yield


def terminated(*_, **__):
    signal.raise_signal(signal.SIGTERM)
    yield


def disk_is_full(*_):
    raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))


@pytest.mark.parametrize(
    ("limit", "mishap", "status"),
    [
        (0, {}, 0),
        (60, {"certificate_steps": out_of_memory}, 0),
        (60, {"certificate_steps": terminated}, 130),
        (60, {"replace_file": disk_is_full}, 2),
    ],
)
def test_an_older_certificate_is_not_passed_off(
    refuel, tmp_path, monkeypatch, limit, mishap, status
):
    proof = tmp_path / "proof.json"
    proof.write_text("the old certificate")
    for name, function in mishap.items():
        monkeypatch.setattr(certificates, name, function)
    flags = ["--json", "--time-limit", limit, "--certificate", proof]
    out, err = refuel("solve", CLEAN_PATH, *flags, status=status)
    assert (json.loads(out)["certificate_written"], json.loads(out)["n"]) == (False, 5)
    assert "older file of that name is unchanged" in err
    assert proof.read_text() == "the old certificate"
