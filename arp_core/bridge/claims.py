"""The paper's claims, for the page's Research view."""

from typing import NotRequired, TypedDict

from ..families import recipe_of
from ..formats.write import cells_of
from ..paper.tables import claims as table
from .session import PlaneCells, Replies, Session
from .shapes import Recipe

# Far more than the counterexamples need, and too little to have to wait for a heavy job.
_MEMORY = 40_000_000


class Counterexample(TypedDict):
    n: int
    rows: NotRequired[list[PlaneCells]]
    recipe: NotRequired[Recipe]


class ShownClaim(TypedDict):
    statements: tuple[str, ...]
    says: str
    verdict: table.Verdict
    evidence: str
    counterexample: Counterexample | None


class Claims(TypedDict):
    outcome: str
    claims: list[ShownClaim]
    notes: tuple[str, ...]


def claims(session: Session) -> Replies[Claims]:
    """Yield the table so far after each claim, as the last counts take seconds."""
    shown: list[ShownClaim] = []
    for claim in table.claims(_MEMORY):
        if claim:
            shown = [*shown, _shown(claim)]
        yield claim and {"outcome": table.OUTCOME, "claims": shown, "notes": table.NOTES}


def _shown(claim: table.Claim) -> ShownClaim:
    return {
        "statements": claim.statements,
        "says": claim.says,
        "verdict": claim.verdict,
        "evidence": claim.evidence,
        "counterexample": _counterexample(claim),
    }


def _counterexample(claim: table.Claim) -> Counterexample | None:
    fleet = claim.counterexample
    if fleet is None:
        return None
    if recipe := recipe_of(fleet):
        return {"n": recipe.n, "recipe": {"family": recipe.family, "n": recipe.n}}
    return {"n": len(fleet), "rows": cells_of(fleet)}
