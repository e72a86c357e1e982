"""The checker as a file of its own, and what it makes of bad input."""

import ast
import json
import shutil
import subprocess
import sys
from pathlib import Path
from random import Random

import pytest

from arp_core import (
    FleetError,
    check_certificate,
    generate,
    read_fleet,
    solve,
    to_certificate,
    verify,
)
from tests.samples import ROOT
from tests.test_docs import blocks

from .forging import assert_true, with_sets

SOURCE = Path(verify.__file__)
# Version 1 of the format. Every later checker has to confirm it.
FROZEN = """{"version": 1, "n": 3, "status": "optimal", "distance": 252.54901960784315,
"upper_bound": 252.54901960784315, "order": [0, 2, 1], "names": ["A1", "A3", "A2"],
"planes": [{"name": "A1", "fuel": "100", "rate": "2"}, {"name": "A2", "fuel": "600", "rate": "5"},
{"name": "A3", "fuel": "1900", "rate": "10"}],
"proof": {"version": 1, "sets": ["2 3 : 5 7", "1 3 : 0 2", "0 3 : 0"]}}"""
FILE = json.loads(FROZEN)


def changed(**fields):
    return json.dumps({**FILE, **fields})


def first_plane(**fields):
    return changed(planes=[{**FILE["planes"][0], **fields}, *FILE["planes"][1:]])


def hinted(*sets):
    return json.dumps(with_sets(FILE, list(sets)))


BAD = {
    "empty": ("", "line 1"),
    "cut short": (FROZEN[:-9], "line 5"),
    "a table": ("fuel,rate\n1,2", "line 1"),
    "not Unicode": (b'{"a": "\xff"}', "decode"),
    "a list": ("[]", '"proof"'),
    "a saved result": (changed(proof=None), '"proof"'),
    "a newer proof": (changed(proof={"version": 2}), "version"),
    "a newer fleet": (changed(version=2), "version"),
    "a field twice": (FROZEN.replace('"n": 3', '"status": "feasible"'), "twice"),
    "another status": (changed(status=["optimal"]), '"status"'),
    "no planes": (changed(planes=[]), "1 to 100,000"),
    "too many planes": (changed(planes=[{}] * 100_001), "1 to 100,000"),
    "a plane as a list": (changed(planes=[[1, 2]]), '"planes"'),
    "true in the order": (changed(order=[0, 2, True]), '"order"'),
    "no distance": (changed(distance=None), "distance"),
    "an infinite bound": (changed(upper_bound=float("inf")), "upper_bound"),
    "a bound that is NaN": (changed(upper_bound=float("nan")), "upper_bound"),
    "negative fuel": (first_plane(fuel="-1"), "plane 1: fuel"),
    "a rate of 0": (first_plane(rate="0.0"), "plane 1: rate is 0"),
    "division by 0": (first_plane(rate="1/00"), "plane 1: rate"),
    "a huge exponent": (first_plane(fuel="1e999999999"), "plane 1: fuel"),
    "a huge number": (first_plane(fuel="1e999"), "1e±120"),
    "a tiny number": (first_plane(rate="1e-999"), "1e±120"),
    "a long number": (first_plane(fuel="1" * 101), "100 characters"),
    "other digits": (first_plane(fuel="１００"), "plane 1: fuel"),
    "long denominators": (
        changed(planes=[{"fuel": f"1/{10**90 + at}", "rate": 1} for at in range(20)]),
        "1,000 digits",
    ),
    "an odd edge": (hinted("0 3 : 0", "0 1 2 : 0"), "set 2"),
    "descending edges": (hinted("3 0 : 0"), "set 1"),
    "a rank past the fleet": (hinted("0 4 : 0"), "set 1"),
    "no load": (hinted("0 3 :"), "set 1"),
    "a negative load": (hinted("0 3 : -1"), "set 1"),
    "a long load": (hinted("0 3 : " + "9" * 5000), "set 1"),
    "too many loads": (hinted("0 3 :" + " 1" * verify.MAX_NUMBERS), "4,000,000"),
    "too large": (" " * (verify.MAX_BYTES + 1), "20 MB"),
    "too deep": ("[" * 100_000, "8 levels"),
    "too deep behind a string": ('["]]]]]]]]]\\"",' + "[" * 9, "8 levels"),
    "too many values": ("[" + "," * 1_500_000, "1,500,000"),
    "an endless string": ('"' + '\\"' * 200_000, "line 1"),
}


@pytest.mark.parametrize(("content", "words"), BAD.values(), ids=BAD)
def test_bad_input_is_refused_with_its_cause(content, words):
    with pytest.raises(FleetError, match=words):
        check_certificate(content)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_the_frozen_certificate_as_editors_save_it(encoding):
    assert check_certificate(FROZEN.replace("\n", "\r\n").encode(encoding)).confirmed


def test_garbled_text_is_refused_or_true():
    random, answers = Random(0), []
    pieces = ["", *'0123456789 ",:[]{}-./e\\', "null", "1e99", "\0"]
    for _ in range(1500):
        at = random.randrange(len(FROZEN))
        text = FROZEN[:at] + random.choice(pieces) + FROZEN[at + random.randint(0, 2) :]
        try:
            answers.append(check_certificate(text).confirmed)
        except FleetError:
            continue
        if answers[-1]:
            assert_true(text)
    assert min(answers.count(True), answers.count(False)) >= 20


def test_progress_rises_in_small_steps():
    fleet = generate("example-1", 60)
    shares = list(verify.checking(to_certificate(fleet, solve(fleet))))
    assert shares == sorted(shares)
    assert (shares[0], len(set(shares))) == (0, 60)
    assert 0.9 < shares[-1] < 1


def test_the_checker_needs_only_the_standard_library():
    text = SOURCE.read_text(encoding="utf-8")
    nodes = list(ast.walk(ast.parse(text)))
    modules = [name.name for node in nodes if isinstance(node, ast.Import) for name in node.names]
    modules += [
        "." * node.level + (node.module or "") for node in nodes if isinstance(node, ast.ImportFrom)
    ]
    assert {module.partition(".")[0] for module in modules} <= sys.stdlib_module_names


def test_the_checker_runs_alone_in_an_empty_folder(tmp_path):
    shutil.copy(SOURCE, tmp_path)

    def run(content, *flags):
        (tmp_path / "proof.json").write_text(content, encoding="utf-8")
        command = [sys.executable, "-I", "-S", "verify.py", "proof.json", *flags]
        return subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=False)

    confirmed, refuted, bad = run(FROZEN), run(changed(order=[0, 0, 1]), "--json"), run("{")
    assert [confirmed.returncode, refuted.returncode, bad.returncode] == [0, 1, 2]
    assert "no order can fly farther by a relative 1e-40" in confirmed.stdout
    assert json.loads(refuted.stdout)["confirmed"] is False
    assert (bad.stdout, bad.stderr.count("\n")) == ("", 1)


def test_the_manuals_sample_is_confirmed():
    (sample,) = blocks(ROOT / "docs" / "certificates.md", "json")
    assert check_certificate(sample).confirmed


def test_a_certificate_is_said_to_be_cut_short_wherever_it_is_cut():
    for end in range(1, len(FROZEN)):
        with pytest.raises(FleetError, match=r"line \d: the file is cut short"):
            check_certificate(FROZEN[:end])
    for end in range(FROZEN.index(":") + 1, FROZEN.index('"proof"')):
        with pytest.raises(FleetError, match="cut short"):
            read_fleet(FROZEN[:end].encode())


@pytest.mark.parametrize("text", [FROZEN.replace(",", ";", 1), FROZEN + " and more"])
def test_other_damage_is_not_called_a_cut(text):
    with pytest.raises(FleetError, match=r"column \d+: this is not valid JSON"):
        check_certificate(text)
