"""The whole search, as one computation that can be paused at any moment.

It always holds an order and a true upper bound. It improves both until the order is proven
optimal, and then counts the sequential orders. docs/search.md goes through the stages.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from typing import Literal, NamedTuple

from ..base.slices import SLICE_SECONDS, Clock, Steps, alongside, finish
from ..fleet import Fleet
from ..order import checked_order
from ..precedence.greedy import greedy
from ..precedence.ranking import Ranking
from ..result import Result, StopReason, worded_for
from .bounds.chords import ChordBound
from .bounds.first_bound import first_bound
from .bounds.refining import Refiner
from .bounds.relaxation import Relaxation
from .counting.counter import OrderCounter
from .memory import DEFAULT_MEMORY, MemoryBudget, MemoryBudgetError
from .pacing import Pacer
from .proof.prover import Prover
from .sets.graph import ROOT, Graph
from .tuning import DEFAULT_TUNING, Tuning

# "bounding" is a round of the relaxation. The chord bound is made and refined while "proving".
Stage = Literal["starting", "splitting", "bounding", "proving", "counting", "done"]


class _Best(NamedTuple):
    order: tuple[int, ...]
    names: tuple[str, ...]
    ticks: int


class Search:
    """Call `advance` until it returns False, and read `result` whenever you like.

    `ranking` spares ranking the fleet again, and `sets_from` splitting it. `start` is an order to
    begin from, as rows with the first dropped first. The search ends with the first slice that
    leaves it unproven within `gap`. `memory` is the bytes that it may use, and `now` its clock.
    """

    def __init__(
        self,
        fleet: Fleet,
        *,
        count: bool = True,
        time_limit: float = math.inf,
        gap: float | None = None,
        ranking: Ranking | None = None,
        sets_from: "Search | None" = None,
        start: Sequence[int] | None = None,
        memory: int = DEFAULT_MEMORY,
        tuning: Tuning = DEFAULT_TUNING,
        now: Callable[[], float] | None = None,
    ) -> None:
        self._fleet = fleet
        self._wants_count = count
        self._wanted_gap = gap
        self._stop_reason: StopReason | None = None
        self._tuning = tuning
        self.clock = Clock(time_limit, now)
        with self.clock.running():
            self.ranking = ranking or Ranking(fleet)
            began = self.clock.seconds
            rank_order = range(self.ranking.size - 1, -1, -1)
            self._keep(rank_order, finish(self.ranking.ticks_of(rank_order)))
            if start is not None:
                finish(self._offer(self.ranking.far_first_of(checked_order(fleet, start))))
            self._upper_bound = finish(first_bound(self.ranking))
        self._pacer = Pacer(tuning.schedule, self.clock, self.clock.seconds - began)
        if sets_from and sets_from.has_sets:
            budget = MemoryBudget(self.ranking, memory, borrows_graph=True)
            self.graph: Graph = sets_from.graph.with_budget(budget)
        else:
            self.graph = Graph(self.ranking, MemoryBudget(self.ranking, memory), tuning)
        self.counter = OrderCounter(self.graph, self.clock)
        self.stage: Stage = "starting"
        self.greedy: list[int] | None = None
        self.prover: Prover | None = None
        self.is_proven = False
        self.stage_began: dict[Stage, float] = {}
        self._splitting_seconds = 0.0
        self.is_out_of_memory = False
        self._steps: Iterator[None] = self._run()

    def advance(self, seconds: float = SLICE_SECONDS) -> bool:
        """Search for about this long. Return whether there is more to do, and time to do it."""
        if self._stop_reason:
            return False
        has_more = self.clock.seconds_left > 0
        if has_more:
            with self.clock.running():
                pause_at = self.clock.now() + min(seconds, self.clock.seconds_left)
                for _ in self._steps:
                    if self.clock.now() >= pause_at:
                        break
                else:
                    has_more = False
        if self._wanted_gap is not None and not self.is_proven and self.gap <= self._wanted_gap:
            self._stop_reason = "gap"
            return False
        return has_more and self.stage != "done" and self.clock.seconds_left > 0

    def stop(self, reason: StopReason) -> None:
        """End the search, unless it has ended for another reason."""
        self._stop_reason = self.stopped_by or reason

    def steps(self) -> Steps[None]:
        """Run to the end as a part of a longer computation."""
        while self.advance():
            yield

    def close(self) -> None:
        """End the search, so that its memory goes with the last reference to it."""
        self._steps = iter(())
        self.counter.close()
        self.prover = None

    @property
    def stopped_by(self) -> StopReason | None:
        """Why the search ended short of its goal. None if it reached it, or still may."""
        if self.is_proven and (self.counter.is_exact or not self._wants_count):
            return None
        if self._stop_reason:
            return self._stop_reason
        if self.stage != "done" and self.clock.seconds_left > 0:
            return None
        if self.is_out_of_memory:
            return "memory"
        # An unproven search that is not out of memory would go on, whatever became of its count.
        return (self.is_proven and self.counter.lacks) or "time"

    @property
    def has_sets(self) -> bool:
        """Whether the fleet is split into all its sets, which a certificate needs."""
        return self.graph.is_built

    @property
    def sets_split(self) -> int:
        return len(self.graph.parents_first)

    @property
    def may_count_exactly(self) -> bool:
        """Whether the exact count has arrived or may still."""
        return not self.counter.lacks

    @property
    def fraction(self) -> float | None:
        """How much of the present stage is done, where that can be told."""
        if self.stage == "splitting":
            return self.graph.fraction
        return self.counter.fraction if self.stage == "counting" else None

    @property
    def splitting_left(self) -> float:
        """While the graph is being built: the seconds that this still takes at its pace so far."""
        return self._splitting_seconds * (1 / max(self.graph.fraction, 1 / self.ranking.size) - 1)

    @property
    def gap(self) -> float:
        distance = self.ranking.scale.distance(self._best.ticks)
        return self._upper_bound / distance - 1 if distance else 0.0

    @property
    def result(self) -> Result:
        log10_count, count_error = self.counter.figures
        distance = self.ranking.scale.distance(self._best.ticks)
        result = Result(
            n=self.ranking.size,
            status="optimal" if self.is_proven else "feasible",
            distance=distance,
            upper_bound=distance if self.is_proven else max(distance, self._upper_bound),
            order=self._best.order,
            names=self._best.names,
            count=self.counter.at_least if self.counter.is_exact else None,
            count_at_least=self.counter.at_least,
            seconds=self.clock.seconds,
            log10_count=log10_count,
            count_error=count_error,
            stopped_by=self.stopped_by,
        )
        return worded_for(self._fleet, result)

    def _run(self) -> Steps[None]:
        far_first = yield from greedy(self.ranking)
        yield from self._offer(far_first)
        self.greedy = far_first
        relaxation = Relaxation(self.ranking, far_first, self._tuning.relaxing)
        try:
            yield from self._split(far_first, relaxation)
            yield from self._enter("proving")
            bounds = ChordBound(self.graph, self.graph.budget.bounds + self.graph.spare_bytes)
            yield from self._prove_and_estimate(bounds, relaxation)
            if self._wants_count:
                yield from self._enter("counting")
                self.prover = None
                yield from bounds.release()
                yield from self.counter.complete()
        except MemoryBudgetError:
            self.is_out_of_memory = True
        # With the proof out of reach, the bound and the estimate are all that can still improve.
        while not self.is_proven and relaxation.can_improve(self.gap):
            yield from self._relax(relaxation, math.inf)
        if self.graph.is_built and self._wants_count:
            yield from self.counter.estimating
        yield from self._enter("done")

    def _enter(self, stage: Stage) -> Steps[None]:
        self.stage = stage
        self.stage_began.setdefault(stage, self.clock.seconds)
        yield

    def _split(self, greedy_order: list[int], relaxation: Relaxation) -> Steps[None]:
        yield from self._enter("splitting")
        building = self.graph.build(greedy_order)
        while not self.graph.is_built:
            began, spent = self.clock.seconds, self._splitting_seconds
            for _ in building:
                yield
                trial = self.clock.seconds - began
                self._splitting_seconds = spent + trial
                if trial > self._pacer.splitting_trial:
                    break
            yield from self._relax(relaxation, self.splitting_left)

    def _with_relaxing(self, work: Steps[None], relaxation: Relaxation) -> Steps[None]:
        """Run the work, and fit in rounds of the relaxation while it drags on."""
        began = looked_at = self.clock.seconds
        for _ in work:
            yield
            if self.clock.seconds > looked_at + self._tuning.schedule.turn:
                # What has taken this long may take as long again.
                yield from self._relax(relaxation, self.clock.seconds - began)
                looked_at = self.clock.seconds

    def _relax(self, relaxation: Relaxation, wait: float) -> Steps[None]:
        """Fit in a round of the relaxation, if it is quick beside the wait for a better bound."""
        if not (self._pacer.is_worth_a_round(wait, self.gap) and relaxation.can_improve(self.gap)):
            return
        began, stage = self.clock.seconds, self.stage
        yield from self._enter("bounding")
        self._upper_bound = min(self._upper_bound, (yield from relaxation.bound(self.gap)))
        yield from self._offer((yield from relaxation.order()))
        self._pacer.note_round(self.clock.seconds - began)
        yield from self._enter(stage)

    def _prove(self, bounds: ChordBound) -> Steps[None]:
        """Try the proof, and refine the bound for as long as it fails."""
        graph = self.graph
        prover = self.prover = Prover(graph, bounds, graph.budget.proof)
        yield from bounds.begin()
        refiner = Refiner(graph, bounds)
        can_refine, rounds = not bounds.is_tight, 0
        while True:
            ceiling = self.ranking.scale.distance(bounds.at(ROOT, 0))
            self._upper_bound = min(self._upper_bound, math.nextafter(ceiling, math.inf))
            if can_refine:
                yield from self._offer((yield from graph.walk(bounds.most_promising)))
            rounds += 1
            patience = (1 + rounds) * self.ranking.size
            patience += refiner.latest_knots // self._tuning.knots.per_opening
            best = yield from prover.solve(
                ROOT, 0, self._best.ticks, patience if can_refine else None
            )
            if best is not None:
                break
            can_refine = yield from refiner.refine(self._best.ticks)
        self._keep((yield from graph.walk(prover.choice)), best)
        self.is_proven = True

    def _prove_and_estimate(self, bounds: ChordBound, relaxation: Relaxation) -> Steps[None]:
        """A slow proof may never end, so after a head start it shares its time with the count."""
        proving = self._with_relaxing(self._prove(bounds), relaxation)
        shares_at = self.clock.seconds + self._pacer.proof_head_start(len(self.graph.pivots))
        for _ in proving:
            yield
            if self._wants_count and self.clock.seconds > shares_at:
                turn = self._tuning.schedule.turn
                yield from alongside(proving, self.counter.estimating, turn, self.clock)

    def _offer(self, far_first: list[int]) -> Steps[None]:
        ticks = yield from self.ranking.ticks_of(far_first)
        if ticks > self._best.ticks:
            self._keep(far_first, ticks)

    def _keep(self, far_first: Sequence[int], ticks: int) -> None:
        order = self.ranking.order_of(far_first)
        names = tuple(map(self._fleet.names.__getitem__, order))
        # One assignment, so that an interrupt cannot part the order from its distance.
        self._best = _Best(order, names, ticks)
