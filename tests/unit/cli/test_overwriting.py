"""No flag that names an output costs the user a fleet."""

import json
import sys

import pytest

from arp_core import solve, to_certificate, to_csv, to_json, to_link
from tests.samples import CLEAN, INPUTS
from tests.unit.formats.exporters import workbook

CLEAN_PATH = INPUTS / "read/clean.csv"
TEXT, CERTIFICATE = to_csv(CLEAN), to_certificate(CLEAN, solve(CLEAN))
FLEETS = {
    "csv": TEXT.encode(),
    "UTF-16": TEXT.encode("utf-16"),
    "one line": b"4 2",
    "json": to_json(CLEAN).encode(),
    "saved result": to_json(CLEAN, solve(CLEAN)).encode(),
    "a remark called proof": b'{"proof": {"by": "hand"}, "planes": [{"fuel": 4, "rate": 2}]}',
    "link": to_link(CLEAN).encode(),
    "workbook": workbook(("Fleet", [["fuel", "rate"], [4, 2]])),
    "with a typo": b"fuel,rate\n4,2x\n",
    "needs flags": b"a,b,c\n4,2,7\n6,1,9\n",
}
LEFTOVERS = {
    "certificate": CERTIFICATE,
    "invalid certificate": CERTIFICATE.replace('"sets": [', '"sets": [7,'),
    "newer certificate": CERTIFICATE.replace('"version": 1', '"version": 2'),
    "proof of another type": json.dumps({**json.loads(CERTIFICATE), "proof": None}),
    "cut in its proof": CERTIFICATE[:-20],
    "cut before its proof": CERTIFICATE[: CERTIFICATE.index('"proof"') - 20],
    "empty": "",
    "words": "left by run 3\n",
}


@pytest.mark.parametrize("command", [["solve", "--certificate"], ["sweep", "--out"]])
@pytest.mark.parametrize("content", FLEETS.values(), ids=FLEETS)
def test_a_fleet_is_never_overwritten(refuel, tmp_path, command, content):
    target = tmp_path / "a.csv"
    target.write_bytes(content)
    for source in (CLEAN_PATH, "-"):
        out, err = refuel(*command, target, source, stdin=TEXT, status=2)
        assert (out, "left as it is" in err) == ("", True)
    assert (target.read_bytes(), list(tmp_path.iterdir())) == (content, [target])


def test_a_file_that_only_the_flags_can_read_is_a_fleet_too(refuel, tmp_path):
    target = tmp_path / "a.csv"
    target.write_bytes(TEXT.encode("cp500"))
    said = refuel("solve", CLEAN_PATH, "--encoding", "cp500", "--certificate", target, status=2)
    assert "holds a fleet" in said.err


@pytest.mark.parametrize("content", LEFTOVERS.values(), ids=LEFTOVERS)
def test_a_certificate_replaces_an_earlier_one_or_a_leftover(refuel, tmp_path, content):
    target = tmp_path / "proof.json"
    target.write_text(content, encoding="utf-8")
    refuel("solve", "#fuel=9&rate=2", "--certificate", target)
    assert json.loads(target.read_text(encoding="utf-8"))["distance"] == 4.5


@pytest.mark.skipif(sys.platform != "linux", reason="needs /dev/full")
@pytest.mark.parametrize("command", [["solve", "--certificate"], ["sweep", "--out"]])
def test_a_full_disk_is_told_once(refuel, command):
    err = refuel(*command, "/dev/full", CLEAN_PATH, status=2).err
    assert err.count("/dev/full") == err.count("cannot be written") == 1
