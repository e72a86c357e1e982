"""Every choice that sets the search's pace, as one value that the search is given.

None of them can change a proven order or an exact count. They change how soon those come, and
how good the bound and the estimate are until then. The defaults were set by the benchmarks.

>>> impatient = Tuning(schedule=Schedule(wait_on_wide_gap=0))
"""

from dataclasses import dataclass


@dataclass(frozen=True)
class Schedule:
    """When the steps take turns. Times are in seconds."""

    # The relaxation's first round is expected to take so many times as long as the search's
    # set-up, and each further round so many times as long as the last.
    first_round_cost: float = 15
    next_round_cost: float = 2.5
    # The graph gives a far better bound, so a round must be this much quicker than waiting for it.
    worth_a_round: float = 3
    # Waits up to these times are sat out, so that a search that ends soon pays for no round.
    wide_gap: float = 0.005
    wait_on_wide_gap: float = 2.0
    wait_on_narrow_gap: float = 8.0
    # The splitting runs at least this long before its pace is trusted.
    least_splitting_time: float = 0.2
    # The proof runs alone for over twice what the count's estimate will take, within these limits.
    proof_head_start_per_set: float = 0.008
    least_proof_head_start: float = 0.5
    most_proof_head_start: float = 10.0
    # After that the two alternate, each for this long.
    turn: float = 0.05


@dataclass(frozen=True)
class Splitting:
    """How the sets are split (`sets/`)."""

    # A set lists the loads at which it can start while they are no more than this.
    listed_loads: int = 64
    # A run of ranks up to this long is compared with the pivot plane by plane.
    longest_scan: int = 256
    # Once their crossings are known, scanning so many planes costs as much as opening one block.
    planes_per_block: int = 32
    # A block is scanned too if it has fewer planes than this, and else halved. It must be at least
    # 3: a half waits without its crossing, and the sweep takes a lone plane's crossing as known.
    smallest_block: int = 16
    # Looks at the top ranks double in length, and end at the second figure if they settle nobody.
    first_look: int = 4
    last_vain_look: int = 16
    # A pivot with more planes on its near side is not tested for being part of a forced run.
    longest_near_side: int = 64

    def __post_init__(self) -> None:
        if self.smallest_block < 3:
            raise ValueError("the smallest block must hold at least 3 planes")


@dataclass(frozen=True)
class Knots:
    """Where the chord bound is evaluated (`bounds/`), and when the proof asks for more."""

    # The first grid aims at so many knots for each set. With fewer it would spend its time going
    # from set to set. Its fineness f, which gives 2^f knots a doubling, stays within these limits.
    per_set: int = 24
    least_fineness: int = 4
    most_fineness: int = 6
    # However narrow a set's range of loads, it counts as one in so many parts of a doubling.
    least_part_of_doubling: int = 4
    # A round aims to close the gap, but at least to come within one of so many parts of the
    # distance. A wider gap is mostly due to a poor order, which only a good bound can mend.
    parts_of_distance: int = 2000
    # Each round's tolerance is at least this many times smaller, which about doubles the knots.
    least_tightening: int = 4
    # A proof may open one set for so many knots of the latest round, so that failing costs little.
    per_opening: int = 128
    # A certificate's proof may open more, as an opened load costs its checker no more than a knot.
    per_opening_in_hints: int = 4


@dataclass(frozen=True)
class Relaxing:
    """The bound that needs no graph (`bounds/relaxation.py`)."""

    # Each round's spacing of knots, and the share of the load up to which a rate counts as small.
    # After the last, nearly all of the gap is due to the prices and the order.
    rounds: tuple[tuple[float, float], ...] = ((0.07, 0.25), (0.025, 0.15), (0.008, 0.08))
    # The knots alone leave about this much gap for each unit of spacing.
    gap_per_spacing: float = 0.05
    # Where few planes need testing, knots are cheap, and their spacing shrinks to this share.
    closest_spacing: float = 0.1
    # Prices are tried at loads this many times farther apart than the knots.
    price_spacing: float = 4
    # The far end is chosen anew with this many tests for each plane, divided by the spacing.
    # Filling a place costs as much as the second number of tests.
    tests_per_plane: float = 1.5
    tests_per_place: int = 10
    # The farthest places stay as they are while they add up to this share of the distance.
    negligible: float = 1e-4


@dataclass(frozen=True)
class Counting:
    """The exact count (`counting/counter.py`). A table's width is its number of steps."""

    first_width: int = 256
    # One sort of this many loads is the longest stretch without a pause.
    most_width: int = 1 << 18
    # All sets together may list this many times the width in loads.
    listed_per_width: int = 16
    # The count's pace is trusted once it has been kept for this share of the time that is left.
    trusted_share: float = 0.05
    # Most exact counts end within these seconds, and need no estimate.
    head_start_per_set: float = 0.0003
    least_head_start: float = 0.5


@dataclass(frozen=True)
class Sampling:
    """The estimate of the count (`counting/sampling.py`)."""

    draws: int = 400
    first_width: int = 512
    most_width: int = 8192
    # Very many sets start narrower, with about this many steps in all, to give an answer soon.
    first_steps: int = 1_000_000
    # The tables are widened until the standard error is at most this share of the count.
    close_enough: float = 0.02
    # A draw that carries more of the total than this suggests heavier ones that were missed.
    heaviest_share: float = 0.05


@dataclass(frozen=True)
class Tuning:
    schedule: Schedule = Schedule()
    splitting: Splitting = Splitting()
    knots: Knots = Knots()
    relaxing: Relaxing = Relaxing()
    counting: Counting = Counting()
    sampling: Sampling = Sampling()


DEFAULT_TUNING = Tuning()
