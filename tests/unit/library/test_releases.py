"""What each release saved still opens.

Each folder of `saved/` was written by that release's own code (see `tests/freeze.py`), and is never
written anew. Two releases were both called 1.0.0, so their folders also name the commit.
"""

import json
import pickle
import shutil
from dataclasses import asdict, replace
from pathlib import Path

import pytest

import arp_core
from arp_core import check_certificate, estimate, legs, read_fleet, solve, sweep, to_csv, to_json
from tests.freeze import GENERATED, HARD, KEY, SAVED, SIGMA, TRIO, freeze
from tests.unit.sweeps.helpers import Inline

RELEASES = sorted(path.name for path in SAVED.iterdir() if path.is_dir())
BEFORE_STOP_REASONS = ["1.0.0-d5b29ae", "1.0.0-3428031", "1.1.0"]

every_release = pytest.mark.parametrize("release", [*RELEASES, "today"], indirect=True)
# The first release had no sweeps and no certificates.
later_releases = pytest.mark.parametrize(
    "release", [name for name in [*RELEASES, "today"] if name != "1.0.0-d5b29ae"], indirect=True
)


@pytest.fixture(scope="module")
def release(request, tmp_path_factory):
    if request.param != "today":
        return SAVED / request.param
    folder = tmp_path_factory.mktemp("today")
    freeze(folder)
    return folder


def values_of(release):
    return pickle.loads((release / "values.pickle").read_bytes())


def test_this_version_is_frozen():
    assert arp_core.__version__ in RELEASES, "run `python -m tests.freeze`"


@every_release
def test_pickles_keep_their_fields_and_gain_the_defaults_of_new_ones(release):
    old, result = values_of(release), solve(TRIO)
    assert (old["fleet"], old["generated"], old["plane"]) == (TRIO, HARD, TRIO[0])
    assert (old["fleet"].source_rows, old["fleet"][:2].source_rows) == (None, None)
    assert old["result"] == replace(result, seconds=old["result"].seconds)
    assert (old["leg"], old["estimate"].m) == (legs(TRIO, old["result"])[0], estimate(TRIO).m)
    unproven = old["interrupted"].result if "interrupted" in old else old["unproven"]
    assert "not proven" in str(unproven)
    assert solve(HARD, 0, start=unproven).distance >= unproven.distance
    if release.name in BEFORE_STOP_REASONS:
        assert unproven.stopped_by is None
    else:
        assert (unproven.stopped_by, old["from_frame"].source_rows) == ("time", (0, 0, 1))


@pytest.mark.parametrize("release", [*BEFORE_STOP_REASONS, "1.2.0"], indirect=True)
def test_an_estimate_from_before_the_proven_bound_has_none(release):
    old = values_of(release)["estimate"]
    assert (old.m_all_pairs, asdict(old)["log10_proven_bound"]) == (None, None)
    assert "Index number" in str(old)
    assert "Proven bound" not in str(old) + old._repr_html_()


@every_release
def test_saved_results_open_and_keep_their_fields(release):
    old = values_of(release)
    assert read_fleet(release / "result.csv") == TRIO
    for name, fleet in (("result", TRIO), ("unproven", HARD)):
        path, saved_now = release / f"{name}.json", json.loads(to_json(fleet, old[name]))
        assert read_fleet(path) == fleet
        assert json.loads(path.read_bytes()).items() <= saved_now.items()


@later_releases
def test_certificates_are_confirmed(release):
    finding = check_certificate((release / "certificate.json").read_bytes())
    assert finding.confirmed is values_of(release)["finding"].confirmed is True


@later_releases
def test_sweeps_resume_with_no_row_solved_twice(refuel, tmp_path, monkeypatch, release):
    """A `sweep-libreoffice.csv` is that release's table after LibreOffice has saved it."""
    monkeypatch.chdir(tmp_path)
    Path("trio.csv").write_text(to_csv(TRIO), encoding="utf-8")
    for table in [release / "sweep.csv", *release.glob("sweep-*.csv")]:
        out, executor = Path(shutil.copy(table, "rows.csv")), Inline()
        rows = sweep([*GENERATED, HARD, "trio.csv", TRIO], out=out, executor=executor)
        rows += sweep({KEY: TRIO}, out=out, executor=executor)
        assert (executor.submitted, rows[0].sigma, rows[-1].fleet) == (0, SIGMA, KEY)
        assert [(row.fleet, row.count) for row in values_of(release)["rows"]] == [
            (row.fleet, row.count) for row in (rows[-1], rows[-2])
        ]
        assert "already has 1 of the 1" in refuel("sweep", "./trio.csv", "--out", out).err
        assert out.read_bytes() == table.read_bytes()

        flags = ["--sizes", "5,7", "--seeds", 3, "--sigma", SIGMA, "--out", out]
        assert "already has 4 of the 6" in refuel("sweep", "lognormal", *flags).err
        assert out.read_bytes().count(b"\n") == 1 + len(rows) + 2
