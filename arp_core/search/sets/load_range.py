"""The loads at which a set of planes can start."""

from bisect import bisect_left
from collections.abc import Sequence


class LoadRange:
    """Loads from `least` to `most`: listed while they are few, otherwise any in that span.

    A set's parents add to it. Once all have, `close` sorts the list.
    """

    __slots__ = ("_gathered", "least", "loads", "most")

    def __init__(self) -> None:
        self.least, self.most = 0, -1
        self.loads: tuple[int, ...] | None = None
        self._gathered: list[int] | None = []

    @classmethod
    def far_end(cls) -> "LoadRange":
        load_range = cls()
        load_range.add((0,), 0, listed=True)
        return load_range

    @property
    def is_empty(self) -> bool:
        return self.most < self.least

    def within(self, first: int, end: int) -> Sequence[int]:
        """Return the listed loads from `first` to before `end`, or else that span's two ends."""
        if self.loads is not None:
            return self.loads[bisect_left(self.loads, first) : bisect_left(self.loads, end)]
        first, last = max(first, self.least), min(end - 1, self.most)
        return (first, last) if first <= last else ()

    def add(self, loads: Sequence[int], shift: int, *, listed: bool) -> None:
        """Take in a parent's loads, as its `within` gave them."""
        least, most = loads[0] + shift, loads[-1] + shift
        if self.most < self.least:
            self.least, self.most = least, most
        else:
            self.least, self.most = min(self.least, least), max(self.most, most)
        if not listed:
            self._gathered = None
        elif self._gathered is not None:
            self._gathered += [load + shift for load in loads] if shift else loads

    def close(self, width: int) -> None:
        """Keep the list if it has at most `width` different loads."""
        if self._gathered is not None:
            loads = dict.fromkeys(sorted(self._gathered))
            self.loads = tuple(loads) if len(loads) <= width else None
        self._gathered = None
