"""The loads at which a set of planes can start."""

from bisect import bisect_left
from collections.abc import Sequence


class LoadRange:
    """Loads from `least` to `most`. They are `listed` while they are few; otherwise any may occur.

    A set's parents add to it. Once all have, `close` sorts the list.
    """

    __slots__ = ("_gathered", "least", "listed", "most")

    def __init__(self) -> None:
        self.least, self.most = 0, -1
        self.listed: tuple[int, ...] | None = None
        self._gathered: list[int] | None = []

    @classmethod
    def only(cls, load: int) -> "LoadRange":
        loads = cls()
        loads.add((load,), 0, are_listed=True)
        return loads

    @property
    def is_empty(self) -> bool:
        return self.most < self.least

    def within(self, first: int, end: int) -> Sequence[int]:
        """Return the listed loads from `first` to before `end`, or else the least and the most."""
        if self.listed is not None:
            return self.listed[bisect_left(self.listed, first) : bisect_left(self.listed, end)]
        least, most = max(first, self.least), min(end - 1, self.most)
        return (least, most) if least <= most else ()

    def add(self, loads: Sequence[int], shift: int, *, are_listed: bool) -> None:
        """Take in a parent's loads, as its `within` gave them, each raised by `shift`."""
        least, most = loads[0] + shift, loads[-1] + shift
        if self.most < self.least:
            self.least, self.most = least, most
        else:
            self.least, self.most = min(self.least, least), max(self.most, most)
        if not are_listed:
            self._gathered = None
        elif self._gathered is not None:
            self._gathered += [load + shift for load in loads] if shift else loads

    def close(self, most_listed: int) -> None:
        """Keep the list if it has at most this many different loads."""
        if self._gathered is not None:
            different = dict.fromkeys(sorted(self._gathered))
            self.listed = tuple(different) if len(different) <= most_listed else None
        self._gathered = None
