import json
import subprocess
import sys
from itertools import takewhile

import pytest

from arp_core import Fleet, generate, solve
from arp_core.base.slices import finish
from arp_core.cli import main
from arp_core.paper.algorithm_4_heuristic import best_start
from arp_core.paper.definitions import leader
from arp_core.paper.tables.reproductions import repeated_heuristic, with_rounded_factors
from arp_core.precedence.ranking import Ranking
from tests.samples import ROOT, fleet_of, hard_planes


def beyond_the_leader(fleet):
    ranking = Ranking(fleet)
    return ranking.order_of(finish(repeated_heuristic(ranking)))


def test_every_printed_value_is_reproduced_and_ours_stay_exact(capsys):
    assert main(["paper", "--json"]) == 0
    entries = [json.loads(line) for line in capsys.readouterr().out.splitlines()]

    def column(table, figure, key):
        return " ".join(e[key] for e in entries if (e["table"], e["figure"]) == (table, figure))

    assert {(e["table"], e["printed_table"]) for e in entries} == {(4, 2), (7, 4), (8, 5)}
    assert len(entries) == 6 * 3 + 8 * 5 + 4
    assert all(entry["reproduced"] == entry["paper"] for entry in entries)
    assert column(4, "count", "reproduced") == "1 399 2323 4374 6355 8406"
    assert column(4, "count", "ours") == "1 399 2323 4339 6355 8371"
    assert column(7, "heuristic_m", "reproduced") == "13 10 10 10 10 10 10 10"
    assert column(7, "heuristic_m", "ours") == "15 15 15 15 15 15 15 15"
    assert column(7, "count", "ours").endswith(" 9326950196")
    assert column(8, "heuristic_bound", "ours") == "1.52e12"


def test_the_text_stars_each_difference_and_a_reader_may_leave_early():
    command = [sys.executable, "-m", "arp_core", "paper"]
    with subprocess.Popen(command, cwd=ROOT, stdout=subprocess.PIPE, text=True) as process:
        table_2 = list(takewhile(lambda line: not line.startswith("Table 4"), process.stdout))
        process.stdout.close()
    assert process.returncode == 0
    assert "All factors tie at load 20" in "".join(table_2)
    assert [line.split() for line in table_2 if line.endswith("*\n")] == [
        ["Q_n", "4,374", "4,339", "4,374", "*"],
        ["Q_n", "8,406", "8,371", "8,406", "*"],
    ]


def test_six_factors_of_example_1_round_up():
    rounded = with_rounded_factors(generate("example-1", 60), 20)
    factors = [v / (c * (c + 20)) for v, c in zip(rounded.fuel, rounded.rate, strict=True)]
    above = [row for row, factor in enumerate(factors, 1) if factor > factors[0]]
    assert above == [27, 28, 37, 38, 44, 47]


def test_other_arithmetic_gives_another_count():
    rates = range(2, 62)
    tanks = [int(c * (c + 20) / 11 / (c * (c + 20)) * 2**56) * c * (c + 20) for c in rates]
    assert solve(Fleet.of(tanks, rates)).count != 8406


def test_the_planes_beyond_the_leader_in_table_4():
    rows = beyond_the_leader(generate("example-2", 32))
    assert sorted(row + 1 for row in rows) == [*range(1, 12), 23, 29]


@pytest.mark.parametrize("seed", range(20))
def test_the_repeated_heuristic_is_algorithm_4_at_every_place(seed):
    fleet = fleet_of(hard_planes(seed, 1 + seed % 9))
    placed = ()
    while leader(fleet) not in placed:
        placed = best_start(fleet, placed)[-len(placed) - 1 :]
    assert beyond_the_leader(fleet) == placed[1:]
