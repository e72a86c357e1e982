"""Compares the reader with those of earlier releases: python -m tests.compare_readers

Each reader gets the same seeded tables, whose right fleet is known. A table is lost if a release
read it rightly and the working tree does not. The exit status is 1 if the newest release still
read one of those. It needs the repository's history, from which it takes the old readers.
"""

import argparse
import io
import pickle
import subprocess
import sys
import tarfile
import tempfile
from pathlib import Path
from random import Random
from typing import NamedTuple

from tests.samples import ROOT
from tests.unit.formats.exporters import WRITERS, random_table
from tests.unit.formats.quantity_tables import quantity_table
from tests.unit.formats.typed_tables import typed_table

# Oldest first.
RELEASES = [
    "d5b29ae",
    "3428031",
    "53e7b6e",
]
_SHOWN = 10
# Runs in a release's folder, and uses only what every release has.
_READ_ALL = """
import pickle, sys, warnings
from arp_core import FleetError, read_fleet

def planes_in(content):
    try:
        fleet = read_fleet(content)
    except FleetError:
        return None
    return list(zip(fleet.fuel, fleet.rate))

warnings.simplefilter("ignore")
pickle.dump([planes_in(content) for content in pickle.load(sys.stdin.buffer)], sys.stdout.buffer)
"""


class Table(NamedTuple):
    label: str
    text: str
    planes: list


def tables_of(seed):
    yield Table(f"typed {seed}", *typed_table(seed))
    exported, writer = random_table(seed), Random(seed).choice(sorted(WRITERS))
    if isinstance(text := WRITERS[writer](exported), str):
        planes = list(zip(exported.fleet.fuel, exported.fleet.rate, strict=True))
        yield Table(f"{writer} {seed}", text, planes)
    text, planes, is_overruled = quantity_table(seed)
    if not is_overruled:
        yield Table(f"quantities {seed}", text, planes)


def read_rightly(folder, tables):
    """Return the places of the tables that the reader in this folder reads rightly."""
    contents = pickle.dumps([table.text.encode() for table in tables])
    output = subprocess.check_output([sys.executable, "-c", _READ_ALL], input=contents, cwd=folder)
    return {at for at, planes in enumerate(pickle.loads(output)) if planes == tables[at].planes}


def read_rightly_by(release, tables):
    archive = subprocess.check_output(["git", "archive", release, "arp_core"], cwd=ROOT)
    with tempfile.TemporaryDirectory() as folder, tarfile.open(fileobj=io.BytesIO(archive)) as tar:
        tar.extractall(folder, filter="data")
        return read_rightly(Path(folder), tables)


def show(title, lost, tables):
    print(f"\n{title}: {len(lost):,}")
    for at in sorted(lost)[:_SHOWN]:
        print(f"  {tables[at].label}: {tables[at].text!r}")


def main():
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[2])
    parser.add_argument("--seeds", type=int, default=5000, help="each makes up to three tables")
    parser.add_argument("--first-seed", type=int, default=0)
    given = parser.parse_args()
    seeds = range(given.first_seed, given.first_seed + given.seeds)
    tables = [table for seed in seeds for table in tables_of(seed)]

    now = read_rightly(ROOT, tables)
    print(f"The working tree reads {len(now):,} of {len(tables):,} tables rightly.")
    lost = {}
    for release in RELEASES:
        then = read_rightly_by(release, tables)
        lost[release] = then - now
        print(f"{release} read {len(then):,} rightly, of which {len(then - now):,} are lost.")
    newly_lost = lost[RELEASES[-1]]
    show(f"Already lost by {RELEASES[-1]}", set().union(*lost.values()) - newly_lost, tables)
    show("Newly lost", newly_lost, tables)
    return 1 if newly_lost else 0


if __name__ == "__main__":
    sys.exit(main())
