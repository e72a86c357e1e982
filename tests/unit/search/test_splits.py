from itertools import groupby
from random import Random

import pytest

from arp_core import generate
from arp_core.base.slices import finish
from arp_core.precedence.ranking import Ranking
from arp_core.search import Search
from arp_core.search.sets.splits import Splitter
from arp_core.search.tuning import Splitting
from tests import oracles
from tests.samples import awkward_planes, competing_planes, fleet_of


def rank_set(ranks):
    runs = [[*run] for _, run in groupby(enumerate(sorted(ranks)), lambda pair: pair[1] - pair[0])]
    return tuple(edge for run in runs for edge in (run[0][1], run[-1][1] + 1))


def ranks_in(group):
    return {rank for run in map(range, group[::2], group[1::2]) for rank in run}


def assert_splits_equal_plain_sorting(planes, random, tuning):
    ranking = Ranking(fleet_of(planes))
    whole = list(zip(ranking.fuel, ranking.rate, strict=True))[::-1]  # twins rank as rows do
    splitter, top = Splitter(ranking, tuning), ranking.size - 1
    for _ in range(4):
        ranks = set(range(random.randrange(ranking.size) // 2, ranking.size))
        for _ in range(random.choice([0, 0, 1, 5])):
            start = random.randint(min(ranks) + 1, ranking.size)
            ranks -= set(range(start, start + random.choice([1, 2, 40])))
        least = random.choice([0, random.randint(0, sum(ranking.rate) // 10)])
        most = least + random.choice([0, 10, sum(ranking.rate)])
        splits = finish(splitter.splits(rank_set(ranks), least, most))
        for split in splits:
            assert least <= split.first < split.end <= most + 1
            assert split.near == rank_set(ranks - ranks_in(split.far) - {min(ranks)})
            assert split.far == rank_set(ranks_in(split.far))
            assert split.shift == sum(ranking.rate[rank] for rank in ranks - ranks_in(split.near))
        edges = [edge - by for split in splits for edge in split[:2] for by in (0, 1)]
        for load in {least, most, *random.sample(edges, min(4, len(edges)))} - {
            least - 1,
            most + 1,
        }:
            found = [
                {top - rank for rank in ranks_in(split.far)}
                for split in splits
                if split.first <= load < split.end
            ]
            expected = oracles.splits(whole, [top - rank for rank in ranks], load)
            assert sorted(map(sorted, found)) == sorted(map(sorted, expected))


@pytest.mark.parametrize("block", range(4))
def test_splits_equal_plain_sorting_with_tiny_blocks(block):
    tuning = Splitting(
        smallest_block=3 + block // 2, longest_scan=1, last_vain_look=4 * (block % 2)
    )
    for seed in range(60 * block, 60 * block + 60):
        random = Random(seed)
        planes = competing_planes(random, 40) if seed % 3 else awkward_planes(seed, 30)
        assert_splits_equal_plain_sorting(planes, random, tuning)


@pytest.mark.parametrize("seed", range(8))
def test_splits_equal_plain_sorting_in_a_large_fleet(seed):
    random = Random(seed)
    assert_splits_equal_plain_sorting(competing_planes(random, 600), random, Splitting())


def test_splitting_does_not_compare_every_pair():
    class Counted(list):
        reads = 0

        def __getitem__(self, index):
            self.reads += 1
            return super().__getitem__(index)

    def comparisons(n):
        search = Search(generate("example-2", n))
        fuel = search.ranking.fuel = Counted(search.ranking.fuel)
        finish(search.graph.build())
        return fuel.reads

    assert comparisons(2400) < 5 * comparisons(800)  # every pair would make it 9 times


def test_blocks_that_would_be_halved_into_lone_planes_are_refused():
    with pytest.raises(ValueError, match="at least 3"):
        Splitting(smallest_block=2)
