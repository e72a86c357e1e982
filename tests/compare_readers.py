"""Compares the reader with those of the releases: python -m tests.compare_readers

Each reader gets the same tables, whose right fleet is known: typed ones, exported ones, and ones
as programs print them. The exit status is 1 if a table that any release read rightly is now
refused, read as another fleet, or newly doubted. The old readers are taken from git.
"""

import argparse
import io
import pickle
import subprocess
import sys
import tarfile
import tempfile
from concurrent.futures import ThreadPoolExecutor
from functools import partial

from tests.samples import ROOT
from tests.unit.formats.exporters import NUMBER_WRITERS, WRITERS, random_table
from tests.unit.formats.printers import PRINTERS
from tests.unit.formats.promises import RELEASES, Table, broken_promise, record, recorded_tables
from tests.unit.formats.quantity_tables import quantity_table
from tests.unit.formats.readings import RIGHT_PLANES, exact_pairs, pairs
from tests.unit.formats.typed_tables import typed_table
from tests.unit.formats.weighed_tables import clean_table

_SHOWN = 20
# Runs in a release's folder, and uses only what every release has.
_READ_ALL = """
import pickle, sys, warnings
from arp_core import FleetError, read_fleet

def reading_of(content):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        try:
            fleet = read_fleet(content)
        except FleetError:
            return None, []
    return list(zip(fleet.fuel, fleet.rate)), [str(warning.message) for warning in caught]

contents = pickle.load(sys.stdin.buffer)
pickle.dump([reading_of(content) for content in contents], sys.stdout.buffer)
"""


def tables_of(seed):
    """The writers and the printers take turns, so that a run of seeds tries them all."""
    yield Table(*typed_table(seed))
    yield Table(*clean_table(seed))
    table = random_table(seed)
    for writers in ([*WRITERS.values(), *NUMBER_WRITERS.values()], [*PRINTERS.values()]):
        if isinstance(text := writers[seed % len(writers)](table), str):
            yield Table(text, pairs(table.fleet))
    text, planes, is_overruled = quantity_table(seed)
    if not is_overruled:
        yield Table(text, exact_pairs(planes))


def printed_files():
    """These were printed by the programs themselves."""
    for path, planes in RIGHT_PLANES.items():
        if "printed" in path.name:
            yield Table(path.read_text(encoding="utf-8"), planes)


def readings_in(folder, tables):
    """Return, for each table, the planes and the warnings of the reader in this folder."""
    contents = pickle.dumps([table.text.encode() for table in tables])
    output = subprocess.check_output([sys.executable, "-c", _READ_ALL], input=contents, cwd=folder)
    return pickle.loads(output)


def readings_by(release, tables):
    archive = subprocess.check_output(["git", "archive", release, "arp_core"], cwd=ROOT)
    with tempfile.TemporaryDirectory() as folder, tarfile.open(fileobj=io.BytesIO(archive)) as tar:
        tar.extractall(folder, filter="data")
        return readings_in(folder, tables)


def as_released(tables):
    """Yield each table with what the releases made of it."""
    with ThreadPoolExecutor() as pool:
        readings = list(pool.map(partial(readings_by, tables=tables), RELEASES))
    for table, *theirs in zip(tables, *readings, strict=True):
        right = {
            release: warnings
            for release, (planes, warnings) in zip(RELEASES, theirs, strict=True)
            if planes == table.planes
        }
        yield table._replace(read_by=[*right], doubted_by=[*filter(right.get, right)])


def main():
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[2])
    parser.add_argument("--seeds", type=int, default=2000, help="each makes up to five tables")
    parser.add_argument("--first-seed", type=int, default=0)
    parser.add_argument("--record", action="store_true", help="keep them all for the unit tests")
    given = parser.parse_args()
    seeds = range(given.first_seed, given.first_seed + given.seeds)
    generated = [table for seed in seeds for table in tables_of(seed)]
    by_text = {table.text: table for table in [*recorded_tables(), *printed_files(), *generated]}
    tables = list(as_released([*by_text.values()]))
    if given.record:
        record(table for table in tables if table.read_by)

    for release in RELEASES:
        right = sum(release in table.read_by for table in tables)
        doubted = sum(release in table.doubted_by for table in tables)
        print(f"{release} read {right:,} of {len(tables):,} rightly, {doubted:,} with a warning.")
    breaks, excepted = [], 0
    for table, (planes, warnings) in zip(tables, readings_in(ROOT, tables), strict=True):
        if how := broken_promise(table, planes, warnings):
            breaks.append(f"{table.text!r}\n  is {how}")
        elif warnings and table.has_passed_strict:
            excepted += 1
    print(f"{excepted:,} tables with two meanings keep a warning that came with 1.2.0.")
    print(f"The working tree breaks {len(breaks):,}.", *breaks[:_SHOWN], sep="\n")
    return 1 if breaks else 0


if __name__ == "__main__":
    sys.exit(main())
