"""Save one of each thing that users store, for every later release to open.

    python -m tests.freeze

Run it once for a release, after raising the version, and commit the folder that it names.
`tests/unit/library/test_releases.py` opens every such folder.

    python -m tests.freeze FAMILY

Run it once for a new family. It adds the family's links to `tests/frozen.py`.
"""

import pickle
import sys
from argparse import ArgumentParser
from contextlib import chdir
from pathlib import Path
from tempfile import TemporaryDirectory

import pandas as pd

import arp_core
from arp_core import (
    Fleet,
    SearchInterrupted,
    check_certificate,
    estimate,
    generate,
    legs,
    read_fleet,
    solve,
    sweep,
    to_certificate,
    to_csv,
    to_json,
    to_link,
)
from arp_core.families import FAMILIES
from tests import frozen

SAVED = Path(__file__).parent / "unit" / "library" / "saved"

TRIO = Fleet.of([100, 600, 1900], [2, 5, 10], ["Scout", "Héron", "=Tanker"])
HARD = generate("partition", 12)
# A spreadsheet would round this sigma, and take this key for a number.
SIGMA, KEY = 0.1 + 0.2, "007"
GENERATED = [generate("lognormal", n, seed=seed, sigma=SIGMA) for n in (5, 7) for seed in (0, 1)]


def freeze(folder):
    result, unproven = solve(TRIO), solve(HARD, 0)
    certificate = to_certificate(TRIO, result)
    texts = {
        "result.csv": to_csv(TRIO, result),
        "result.json": to_json(TRIO, result),
        "unproven.json": to_json(HARD, unproven),
        "certificate.json": certificate,
    }
    for name, text in texts.items():
        (folder / name).write_bytes(text.encode())
    frame = pd.DataFrame({"fuel": [6, 4], "rate": [2, 1], "quantity": [2, 1]})
    values = {
        "fleet": TRIO,
        "generated": HARD,
        "from_frame": read_fleet(frame),
        "plane": TRIO[0],
        "result": result,
        "unproven": unproven,
        "interrupted": SearchInterrupted(unproven),
        "estimate": estimate(TRIO),
        "leg": legs(TRIO, result)[0],
        "finding": check_certificate(certificate),
        "rows": _sweep_into(folder.resolve() / "sweep.csv"),
    }
    (folder / "values.pickle").write_bytes(pickle.dumps(values))


def _sweep_into(out):
    """Save a row under each kind of name: a recipe, a path, a key and a digest."""
    sweep(GENERATED, out=out)
    sweep([HARD], 0, out=out)
    with TemporaryDirectory() as scratch, chdir(scratch):
        Path("trio.csv").write_text(to_csv(TRIO), encoding="utf-8")
        sweep(["trio.csv"], out=out)
    return sweep({KEY: TRIO}, out=out) + sweep([TRIO], out=out)


def with_family(source, family):
    """Return the text of `tests/frozen.py` with entries for this family, small and large."""
    if f".recipe.{family}." in source:
        sys.exit(f"{family} is frozen already, and is never written anew")
    fleets = [generate(family, n, seed=7) for n in (None, 500)]
    entries = "".join(
        f'    "{to_link(one)}": "{frozen.digest_of(to_csv(one))}",\n' for one in fleets
    )
    end = source.index("\n}\n", source.index("FAMILY_DIGESTS = {")) + 1
    return source[:end] + entries + source[end:]


def _freeze_family(family):
    file = Path(frozen.__file__)
    file.write_bytes(with_family(file.read_text(encoding="utf-8"), family).encode())
    print(f"Added {family} to {file}")


def _freeze_release():
    target = SAVED / arp_core.__version__
    if target.exists():
        sys.exit(f"{target} exists, and is never written anew; raise the version first")
    target.mkdir()
    freeze(target)
    print(f"Wrote {target}")


if __name__ == "__main__":
    parser = ArgumentParser(description="Freeze this release's formats, or a new family.")
    parser.add_argument("family", nargs="?", choices=FAMILIES)
    if family := parser.parse_args().family:
        _freeze_family(family)
    else:
        _freeze_release()
