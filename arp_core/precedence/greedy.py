"""Algorithm 1: from the far end, always take the plane that beats all others."""

import copy
import math

from ..base.slices import Steps
from .ranking import Ranking

_NOBODY = -1
# Comparing this many planes takes about as long as finding one winner in the tournament.
_FEW_CHALLENGERS = 32


class Tournament:
    """The planes still to be placed, in a knock-out tree that knows when each result expires.

    The load only grows, so a match is replayed only when a player leaves or its crossing is
    reached. A whole order takes O(n log² n) where comparing all planes takes O(n²).
    """

    def __init__(self, ranking: Ranking) -> None:
        self._ranking = ranking
        leaves = 1 << (ranking.size - 1).bit_length()
        self._leaves = leaves
        padding = [_NOBODY] * (leaves - ranking.size)
        # Match 1 is the final, and the winners of matches 2m and 2m + 1 meet in match m.
        self._winner = [_NOBODY] * leaves + list(range(ranking.size)) + padding
        # The load from which a match, or one that leads to it, must be replayed.
        self._expiry: list[float] = [0] * leaves + [math.inf] * leaves
        self.load = 0

    def copy(self) -> "Tournament":
        twin = copy.copy(self)
        twin._winner, twin._expiry = self._winner.copy(), self._expiry.copy()
        return twin

    def winner(self) -> Steps[int]:
        """Return the plane that beats all others at the present load."""
        expiry, load = self._expiry, self.load
        expired = [1] if expiry[1] <= load else []
        for match in expired:  # the list grows as we go down the tree
            if expiry[2 * match] <= load:
                expired.append(2 * match)
            if expiry[2 * match + 1] <= load:
                expired.append(2 * match + 1)
        expired.reverse()
        batch = self._ranking.batch
        for start in range(0, len(expired), batch):
            self._replay(expired[start : start + batch])
            yield
        return self._winner[1]

    def place(self, plane: int) -> None:
        """Send `plane` ahead: it leaves the tree and adds to the load."""
        self.load += self._ranking.rate[plane]
        match = self._leaves + plane
        self._winner[match] = _NOBODY
        while match > 1:
            match //= 2
            self._expiry[match] = 0

    def _replay(self, matches: list[int]) -> None:
        winner, expiry, crossing_of = self._winner, self._expiry, self._ranking.crossing
        for match in matches:
            lower, higher = winner[2 * match], winner[2 * match + 1]
            if higher == _NOBODY:
                winner[match], expiry[match] = lower, expiry[2 * match]
            elif lower == _NOBODY:
                winner[match], expiry[match] = higher, expiry[2 * match + 1]
            else:
                expires = min(expiry[2 * match], expiry[2 * match + 1])
                crossing = crossing_of(lower, higher)
                if crossing > self.load:
                    winner[match], expiry[match] = lower, min(expires, crossing)
                else:
                    winner[match], expiry[match] = higher, expires


def greedy(ranking: Ranking) -> Steps[list[int]]:
    """Return the greedy order as ranks from the far end. It is always sequential.

    In a spread-out fleet only a few planes can beat the highest rank that is left, and they are
    compared one by one. The tournament is asked, and brought up to date, only when they are many.
    """
    tournament = Tournament(ranking)
    placed: list[int] = []
    unknown_to_tournament: list[int] = []
    is_placed = [False] * ranking.size
    top, load = ranking.size - 1, 0
    while len(placed) < ranking.size and load < ranking.settled_load:
        while is_placed[top]:
            top -= 1
        lowest = ranking.challengers_from(top, load)
        if top - lowest <= _FEW_CHALLENGERS:
            winner = top
            for plane in range(top - 1, lowest - 1, -1):
                if not is_placed[plane] and load < ranking.crossing(plane, winner):
                    winner = plane
            unknown_to_tournament.append(winner)
            yield
        else:
            while unknown_to_tournament:
                tournament.place(unknown_to_tournament.pop())
                yield
            winner = yield from tournament.winner()
            tournament.place(winner)
        placed.append(winner)
        is_placed[winner] = True
        load += ranking.rate[winner]
    return completed_by_rank(ranking, placed)


def completed_by_rank(ranking: Ranking, placed: list[int]) -> list[int]:
    """Append the other planes in rank order, as the greedy does past the last crossing."""
    taken = set(placed)
    return placed + [plane for plane in reversed(range(ranking.size)) if plane not in taken]
