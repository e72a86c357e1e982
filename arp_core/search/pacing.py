"""When the engine gives a turn to the relaxation or to the count's estimate. Times are seconds."""

from ..base.slices import Clock
from .tuning import Schedule


class Pacer:
    def __init__(self, schedule: Schedule, clock: Clock, set_up_time: float) -> None:
        """The set-up is a few passes over the planes: a yardstick of this fleet on this machine."""
        self._schedule = schedule
        self._clock = clock
        # How long the relaxation's next round is expected to take.
        self._round_time = schedule.first_round_cost * set_up_time

    @property
    def splitting_trial(self) -> float:
        """The first sets are the largest, so a short trial of the splitting overrates the rest."""
        return max(self._round_time / 3, self._schedule.least_splitting_time)

    def is_worth_a_round(self, wait: float, gap: float) -> bool:
        """Return whether a round of the relaxation is quick beside the wait for a better bound."""
        schedule = self._schedule
        is_wide = gap > schedule.wide_gap
        short_wait = schedule.wait_on_wide_gap if is_wide else schedule.wait_on_narrow_gap
        patience = max(schedule.worth_a_round * self._round_time, short_wait)
        # A round insures against the time limit, but a long one would itself use up the time.
        too_late = self._clock.seconds_left * 2 / 3 + self._round_time / 2
        return wait >= min(patience, too_late)

    def note_round(self, time_taken: float) -> None:
        self._round_time = self._schedule.next_round_cost * time_taken

    def proof_head_start(self, sets: int) -> float:
        """Return how long the proof runs before it shares its time with the count's estimate."""
        schedule = self._schedule
        wanted = max(schedule.proof_head_start_per_set * sets, schedule.least_proof_head_start)
        return min(wanted, schedule.most_proof_head_start, self._clock.seconds_left / 2)
