"""A time forecast, and what it means for a search with a budget."""

from typing import Literal, NamedTuple

from ..base.wording import rough_duration

Outlook = Literal["proof-and-count", "proof", "gap"]


class Forecast(NamedTuple):
    """Seconds from the start to the proof, and to the exact count. None is out of reach."""

    proof_seconds: float | None
    total_seconds: float | None

    def outlook(self, budget: float) -> Outlook:
        if _is_within(self.total_seconds, budget):
            return "proof-and-count"
        if _is_within(self.proof_seconds, budget):
            return "proof"
        return "gap"

    def advice(self, budget: float) -> str:
        proof, total = self.proof_seconds, self.total_seconds
        if total is not None and total <= budget:
            return f"Expect the proven optimum and the exact count in {rough_duration(total)}."
        if proof is not None and proof <= budget:
            return (
                f"Expect the proven optimum in {rough_duration(proof)}, and an estimate of Q_n."
                f" The exact count {_would_take(total)}."
            )
        return f"Expect a good order with a certified gap. The proof {_would_take(proof)}."


def _is_within(seconds: float | None, budget: float) -> bool:
    return seconds is not None and seconds <= budget


def _would_take(seconds: float | None) -> str:
    return "looks out of reach" if seconds is None else f"would take {rough_duration(seconds)}"
