"""What each release saved still opens. The folders of `saved/` are named by its commit.

Each file was written by that release's own code, and is never written anew. Sweeps and certificates
came with the second release.
"""

import json
import pickle
import shutil
from dataclasses import replace
from pathlib import Path

import pytest

from arp_core import (
    Fleet,
    check_certificate,
    estimate,
    generate,
    legs,
    read_fleet,
    solve,
    sweep,
    to_csv,
    to_json,
)
from tests.unit.sweeps.helpers import Inline

RELEASES = sorted(path for path in (Path(__file__).parent / "saved").iterdir() if path.is_dir())
TRIO = Fleet.of([100, 600, 1900], [2, 5, 10], ["Scout", "Héron", "=Tanker"])
HARD = generate("partition", 12)


def releases_with(file):
    found = [release for release in RELEASES if (release / file).exists()]
    return pytest.mark.parametrize("release", found, ids=lambda release: release.name)


def values_of(release):
    return pickle.loads((release / "values.pickle").read_bytes())


@releases_with("values.pickle")
def test_pickles_gain_the_defaults_of_new_fields(release):
    old, result = values_of(release), solve(TRIO)
    assert (old["fleet"], old["generated"], old["plane"]) == (TRIO, HARD, TRIO[0])
    assert (old["fleet"].source_rows, old["fleet"][:2].source_rows) == (None, None)
    assert old["result"] == replace(result, seconds=old["result"].seconds)
    assert (old["leg"], old["estimate"].m) == (legs(TRIO, old["result"])[0], estimate(TRIO).m)
    unproven = old["interrupted"].result if "interrupted" in old else old["unproven"]
    assert (unproven.status, unproven.stopped_by) == ("feasible", None)
    assert "not proven" in str(unproven)
    assert solve(HARD, 0, start=unproven).distance >= unproven.distance


@releases_with("result.json")
def test_saved_results_open_and_keep_their_fields(release):
    old = values_of(release)
    assert read_fleet(release / "result.csv") == TRIO
    for name, fleet in (("result", TRIO), ("unproven", HARD)):
        path = release / f"{name}.json"
        assert read_fleet(path) == fleet
        assert (
            json.loads(path.read_bytes()).items() <= json.loads(to_json(fleet, old[name])).items()
        )


@releases_with("certificate.json")
def test_certificates_are_confirmed(release):
    finding = check_certificate((release / "certificate.json").read_bytes())
    assert finding.confirmed is values_of(release)["finding"].confirmed is True


@pytest.mark.parametrize("table", ["sweep.csv", "sweep-libreoffice.csv"])
@releases_with("sweep.csv")
def test_sweeps_resume_with_no_row_solved_twice(refuel, tmp_path, monkeypatch, release, table):
    """The second table is the first, after LibreOffice has opened and saved it."""
    monkeypatch.chdir(tmp_path)
    out, executor, sigma = Path(shutil.copy(release / table, "rows.csv")), Inline(), 0.1 + 0.2
    Path("trio.csv").write_text(to_csv(TRIO), encoding="utf-8")
    fleets = [generate("lognormal", n, seed=seed, sigma=sigma) for n in (5, 7) for seed in (0, 1)]
    rows = sweep([*fleets, HARD, "trio.csv", TRIO], out=out, executor=executor)
    rows += sweep({"007": TRIO}, out=out, executor=executor)
    assert (executor.submitted, rows[0].sigma, rows[-1].fleet) == (0, sigma, "007")
    assert [(row.fleet, row.count) for row in values_of(release)["rows"]] == [
        (row.fleet, row.count) for row in (rows[-1], rows[-2])
    ]
    assert "already has 1 of the 1" in refuel("sweep", "./trio.csv", "--out", out).err
    assert out.read_bytes() == (release / table).read_bytes()

    flags = ["--sizes", "5,7", "--seeds", 3, "--sigma", sigma, "--out", out]
    assert "already has 4 of the 6" in refuel("sweep", "lognormal", *flags).err
    assert out.read_bytes().count(b"\n") == 1 + len(rows) + 2
