"""Checks a certificate for the airplane refueling problem: python verify.py FILE [--json]

Exit status 0: confirmed; 1: not confirmed; 2: bad input. This file runs alone, on Python 3.11 or
later. Start at `checking`, which calls the steps of docs/certificates.md in turn.

A certificate only says where to look: every value is computed here, exactly or rounded the safe
way. Three facts are trusted, all proved in docs/method.md: the prefix rule, sure planes, and
convexity.

    load      the summed rate of the planes that fly farther than a plane, or than a set
    leg       how far a plane carries the fleet: fuel / (rate + load)
    rank      a plane's place by ascending solo range, which is fuel / rate
    pivot     the lowest rank of a set
    crossing  the least load from which a higher rank should fly farther than the pivot
    split     the planes of a set that outlast its pivot (far side), and the others (near side)
    hint      a set, and the loads at which to bound the best distance that it can add
    tick      the tiny unit in which distances are summed as whole numbers
"""

import json
import math
import re
import sys
from bisect import bisect_left
from collections.abc import Generator, Iterator, Sequence
from fractions import Fraction
from itertools import accumulate, pairwise
from pathlib import Path
from typing import Any, NamedTuple

MAX_BYTES = 20_000_000
MAX_MARKS = 1_500_000
MAX_DEPTH = 8
MAX_PLANES = 100_000
MAX_NUMBERS = 4_000_000
MAX_NUMBER_LENGTH = 100
MAX_MAGNITUDE = 10**120
MAX_DENOMINATOR = 10**1000

# Both are relative. The second is a hair under 1e-40, which leaves room for the rounding of legs.
DISTANCE_TOLERANCE = Fraction(1, 10**15)
OPTIMUM_TOLERANCE = Fraction(1, 10**40 + 1)
TOLERANCE_IN_WORDS = "a relative 1e-40"
LEAST_TICKS = 2**160

# 12, 6.27 or 1.5e-3; or 69/11
NUMBER = re.compile(r"\d+(\.\d+)?([eE][+-]?\d{1,3})?|\d+/0*[1-9]\d*", re.ASCII)
# Pairs of edges, a colon, and loads: 0 2 5 6 : 0 16
HINT = re.compile(r"(?:\d{1,6} \d{1,6} )++:(?: \d{1,2000})++", re.ASCII)
# Strings, even one that never ends, and whatever else is no bracket or comma
ALL_BUT_MARKS = re.compile(r'(?:"(?:[^"\\]++|\\.)*+"?|[^"\[\]{},]++)++')

# A set of ranks, as the edges of its runs: (0, 2, 5, 6) is range(0, 2) and range(5, 6).
Edges = tuple[int, ...]
# Points (load, ticks) by ascending load. A set that starts at such a load adds no more ticks.
Hull = list[tuple[int, int]]
# A crossing with the pivot, and the rank of the plane that has it.
Rival = tuple[int, int]


class Finding(NamedTuple):
    """Whether a certificate's claim is confirmed, and a sentence that says what that means.

    >>> Finding(False, "Not confirmed: the hints prove only a bound of 43.1.").confirmed
    False
    """

    confirmed: bool
    message: str


class NotConfirmedError(Exception):
    """The file is well formed, but does not prove its claim."""


class MissingHintError(KeyError):
    """A bound is needed for a set with no hint, or before a set's first load."""


class Planes(NamedTuple):
    """By row, in whole numbers. A leg is `scale * fuel / (rate + load)` ticks, each `tick` long."""

    fuel: list[int]
    rate: list[int]
    scale: Fraction
    tick: Fraction


class Certificate(NamedTuple):
    """`fields` is the whole JSON object, and `hints` has each set's loads as text."""

    fields: dict[str, Any]
    planes: Planes
    distance: Fraction
    upper_bound: Fraction
    hints: dict[Edges, str]


class Ranked(NamedTuple):
    """As `Planes`, but by rank."""

    fuel: list[int]
    rate: list[int]
    scale: Fraction
    rate_below: list[int]  # the summed rate of all lower ranks
    largest_rate_from: list[int]  # among this rank and all higher ones


class Split(NamedTuple):
    """A way to divide a set, at those of its `loads` that allow it."""

    far: Edges
    far_rate: int
    near: Edges
    loads: list[int]


def checking(
    content: str | bytes, tolerance_in_words: str = TOLERANCE_IN_WORDS
) -> Generator[float, None, Finding]:
    """Yield the share done, and return the finding. Bad input raises ValueError."""
    certificate = yield from read_certificate(content)
    try:
        flown = measure_order(certificate)
        ranked = rank_planes(certificate.planes)
        ticks = yield from bound_fleet(ranked, certificate.hints)
        proven = ticks * certificate.planes.tick
        return Finding(True, judge_claim(certificate, flown, proven, tolerance_in_words))
    except MissingHintError:
        return Finding(False, "Not confirmed: the hints lack a set or a load that is needed.")
    except NotConfirmedError as reason:
        return Finding(False, f"Not confirmed: {reason}.")


# Step 1: read the file.


def read_certificate(content: str | bytes) -> Generator[float, None, Certificate]:
    """Refuse whatever is malformed or past a limit. The yields are pauses, for the page."""
    fields = parse_json(content)
    check_fields(fields)
    tanks, rates = [], []
    for row, plane in enumerate(fields["planes"], 1):
        tanks.append(number(plane.get("fuel"), f"plane {row}: fuel"))
        rates.append(number(plane.get("rate"), f"plane {row}: rate"))
        require(rates[-1] > 0, f"plane {row}: rate is 0")
        yield 0
    hints = {}
    for place, hint in enumerate(fields["proof"]["sets"], 1):
        edges, loads = parse_hint(hint, f"set {place}", len(rates))
        hints[edges] = loads
        yield 0
    distance = number(fields.get("distance"), "distance")
    upper_bound = number(fields.get("upper_bound"), "upper_bound")
    return Certificate(fields, in_ticks(tanks, rates), distance, upper_bound, hints)


def require(holds: object, fault: str) -> None:
    if not holds:
        raise ValueError(fault)


def parse_json(content: str | bytes) -> Any:
    """Return the JSON with every number left as text, so that none passes through a float."""
    require(len(content) <= MAX_BYTES, "the file is larger than the limit of 20 MB")
    text = content if isinstance(content, str) else content.decode(json.detect_encoding(content))
    check_nesting(text)
    parser = json.JSONDecoder(parse_int=str, parse_float=str, object_pairs_hook=unique_fields)
    try:
        return parser.decode(text.removeprefix("\N{BYTE ORDER MARK}"))
    except json.JSONDecodeError as error:
        raise ValueError(": ".join(json_fault(error))) from None


def json_fault(error: json.JSONDecodeError) -> tuple[str, str]:
    """Return where JSON breaks and why, which is most often that its end is missing."""
    is_open = error.msg.startswith("Unterminated") or not re.search(r"[]}]", error.doc[error.pos :])
    if is_open and error.doc.lstrip().startswith(("{", "[")) and error.msg != "Extra data":
        return f"line {error.lineno}", "the file is cut short here; get or save a whole copy"
    return f"line {error.lineno}, column {error.colno}", f"this is not valid JSON ({error.msg})"


def check_nesting(text: str) -> None:
    """Refuse JSON that would fill the parser's memory or its stack."""
    marks = ALL_BUT_MARKS.sub("", text, count=MAX_MARKS)
    require(len(marks) < MAX_MARKS, "the JSON passes the limit of 1,500,000 commas and brackets")
    depth = 0
    for mark in marks:
        if mark in "[{":
            depth += 1
            require(depth <= MAX_DEPTH, "the JSON is nested past the limit of 8 levels")
        elif mark in "]}":
            depth -= 1


def unique_fields(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    """Of two fields with one name, another program might read the other."""
    fields = dict(pairs)
    require(len(fields) == len(pairs), "an object has a field twice")
    return fields


def check_fields(fields: Any) -> None:
    has_proof = type(fields) is dict and type(fields.get("proof")) is dict
    require(has_proof, 'there is no "proof" in it')
    proof = fields["proof"]
    is_version_1 = fields.get("version") == "1" and proof.get("version") == "1"
    require(is_version_1, "this checker reads only version 1; a newer file needs a newer release")
    require(fields.get("status") in ("optimal", "feasible"), '"status" must be optimal or feasible')
    check_list(fields, "planes", dict)
    check_list(fields, "order", str)
    check_list(proof, "sets", str)
    require(1 <= len(fields["planes"]) <= MAX_PLANES, "the limit is 1 to 100,000 planes")
    hint_numbers = sum(hint.count(" ") for hint in proof["sets"])
    require(hint_numbers <= MAX_NUMBERS, "the limit is 4,000,000 hint numbers")


def check_list(fields: dict[str, Any], key: str, kind: type) -> None:
    items = fields.get(key)
    is_right = type(items) is list and all(type(item) is kind for item in items)
    require(is_right, f'"{key}" is missing, or is not a list of the right kind')


def number(text: Any, what: str) -> Fraction:
    is_number = type(text) is str and len(text) <= MAX_NUMBER_LENGTH and NUMBER.fullmatch(text)
    require(is_number, f"{what} is not a number like 12, 6.27 or 69/11, of up to 100 characters")
    value = Fraction(text)
    is_huge = value.numerator > value.denominator * MAX_MAGNITUDE
    is_tiny = 0 < value.numerator * MAX_MAGNITUDE < value.denominator
    require(not is_huge and not is_tiny, f"{what} is past 1e±120")
    return value


def parse_hint(hint: str, what: str, size: int) -> tuple[Edges, str]:
    """Return a hint's set, and its loads. Those stay text until needed, which saves memory."""
    require(HINT.fullmatch(hint), f'{what} is not like "0 4 : 0 16"')
    ranks, loads = hint.split(":")
    edges = tuple(map(int, ranks.split()))
    ascend = all(edge < next_edge for edge, next_edge in pairwise(edges))
    require(ascend and edges[-1] <= size, f"{what}: the ranks do not fit")
    return edges, loads


def in_ticks(tanks: Sequence[Fraction], rates: Sequence[Fraction]) -> Planes:
    """Choose a tick so short that the largest tank's leg has `LEAST_TICKS`, at any load."""
    fuel, fuel_unit = whole_numbers(tanks)
    rate, rate_unit = whole_numbers(rates)
    scale = Fraction(LEAST_TICKS * sum(rate), max(fuel) or 1)
    return Planes(fuel, rate, scale, tick=fuel_unit / rate_unit / scale)


def whole_numbers(column: Sequence[Fraction]) -> tuple[list[int], Fraction]:
    """Return a column as multiples of its greatest common divisor, and that unit."""
    common = 1
    for denominator in {value.denominator for value in column}:
        common = math.lcm(common, denominator)
        require(common < MAX_DENOMINATOR, "a common denominator passes the limit of 1,000 digits")
    divisor = math.gcd(*(value.numerator for value in column)) or 1
    unit = Fraction(divisor, common)
    return [value // unit for value in column], unit


def divide_up(numerator: int, denominator: int) -> int:
    return -(-numerator // denominator)


# Step 2: measure the order.


def measure_order(certificate: Certificate) -> Fraction:
    """Return how far the order flies, rounded down, if that is what the file says."""
    planes = certificate.planes
    ticks = 0
    load = 0
    for row in reversed(checked_order(certificate.fields)):
        burning = planes.rate[row] + load
        ticks += (planes.scale.numerator * planes.fuel[row]) // (planes.scale.denominator * burning)
        load = burning
    flown = ticks * planes.tick
    is_as_claimed = abs(certificate.distance - flown) <= flown * DISTANCE_TOLERANCE
    if not is_as_claimed or certificate.upper_bound < certificate.distance:
        raise NotConfirmedError(f"the order flies {float(flown)!r}, not as claimed")
    return flown


def checked_order(fields: dict[str, Any]) -> list[int]:
    size = len(fields["planes"])
    every_row = [str(row) for row in range(size)]
    if sorted(fields["order"]) != sorted(every_row):
        raise NotConfirmedError("the order does not hold each plane exactly once")
    order = [int(row) for row in fields["order"]]
    names = [fields["planes"][row].get("name") for row in order]
    if fields.get("names", names) != names or fields.get("n", str(size)) != str(size):
        raise NotConfirmedError('"names" or "n" does not match the order')
    return order


# Step 3: rank the planes. From here on, a plane is its rank.


def rank_planes(planes: Planes) -> Ranked:
    """Sort by ascending solo range, and equal ranges by descending rate."""
    # Two ranges that differ do so by 1 / (rate × rate) or more. Magnified by this, their whole
    # parts differ too, and whole numbers sort much faster than fractions.
    magnifier = max(planes.rate) ** 2

    def sort_key(row: int) -> tuple[int, int]:
        solo_range = planes.fuel[row] * magnifier // planes.rate[row]
        return solo_range, -planes.rate[row]

    rows = sorted(range(len(planes.rate)), key=sort_key)
    rate = [planes.rate[row] for row in rows]
    return Ranked(
        fuel=[planes.fuel[row] for row in rows],
        rate=rate,
        scale=planes.scale,
        rate_below=list(accumulate(rate, initial=0)),
        largest_rate_from=list(accumulate(reversed(rate), max))[::-1],
    )


# Step 4: find a pivot's rivals.


def find_rivals(ranked: Ranked, pivot: int, others: Edges, load: int) -> tuple[list[Rival], int]:
    """Sort out the `others` of a set that starts at `load` or later.

    Return the rivals by ascending crossing, and the summed rate of the sure planes: those that
    are on the far side of every allowed split. Each of them raises the pivot's least load.
    """
    rivals = []
    least_load = load
    for low, high in reversed(runs_of(others)):
        while high > low:
            plane = high - 1
            its_crossing = crossing(ranked, pivot, plane)
            if its_crossing > least_load:
                rivals.append((its_crossing, plane))
                high = plane
            else:
                # This plane is sure, and so may be a whole stretch of ranks below it.
                start = first_sure_rank(ranked, pivot, range(low, plane), least_load)
                least_load += ranked.rate_below[high] - ranked.rate_below[start]
                high = start
    return sorted(rivals), least_load - load


def crossing(ranked: Ranked, pivot: int, plane: int) -> int:
    """Return the least whole load from which `plane`, the higher rank, beats the pivot."""
    pivot_rate, rate = ranked.rate[pivot], ranked.rate[plane]
    # The two solo ranges, each multiplied by both rates.
    pivot_range = ranked.fuel[pivot] * rate
    its_range = ranked.fuel[plane] * pivot_rate
    deficit = pivot_range * rate - its_range * pivot_rate
    if deficit <= 0:
        return 0
    return divide_up(deficit, its_range - pivot_range)


def first_sure_rank(ranked: Ranked, pivot: int, ranks: range, load: int) -> int:
    """Return a rank from which on all of `ranks` beat the pivot at `load`, or else their end."""
    if not ranks:
        return ranks.stop
    fuel, rate = ranked.fuel, ranked.rate
    top = ranks[-1]
    # Planes with the pivot's own range rank above it by having no greater rate, so they beat it.
    if fuel[top] * rate[pivot] == fuel[pivot] * rate[top]:
        return ranks.start

    # A plane wins if range / (largest rate + load) ≥ pivot's range / (pivot's rate + load).
    # That is fuel / rate ≥ needed / per, which holds for all higher ranks if it does for one.
    needed = fuel[pivot] * (ranked.largest_rate_from[ranks.start] + load)
    per = rate[pivot] * (rate[pivot] + load)

    def is_sure(plane: int) -> bool:
        return fuel[plane] * per >= needed * rate[plane]

    if not is_sure(top):
        return ranks.stop
    return ranks.start + bisect_left(ranks, True, key=is_sure)


def runs_of(edges: Edges) -> list[tuple[int, int]]:
    return list(zip(edges[::2], edges[1::2], strict=True))


def edges_of(ranks: list[int]) -> Edges:
    """Return the ranks at which a run starts, and those just past a run's end.

    >>> edges_of([0, 1, 5])
    (0, 2, 5, 6)
    """
    starts = set(ranks)
    ends = {rank + 1 for rank in ranks}
    return tuple(sorted(starts ^ ends))


def without(whole: Edges, part: Edges) -> Edges:
    """Take a part out of a set. An edge that the two share is no edge of the rest.

    >>> without((0, 6), (2, 5)), without((0, 6), (0, 1))
    ((0, 2, 5, 6), (1, 6))
    """
    return tuple(sorted(set(whole) ^ set(part)))


# Step 5: list the splits that the prefix rule allows.


def allowed_splits(ranked: Ranked, edges: Edges, loads: list[int]) -> Iterator[Split]:
    """Try each prefix of the rivals on the far side. `loads` ascend."""
    pivot = edges[0]
    others = without(edges, (pivot, pivot + 1))
    rivals, far_rate = find_rivals(ranked, pivot, others, loads[0])
    # The pivot's load, which is the set's load + far_rate, must be `at_least` this for the
    # rivals on the far side, and below the crossing of the first that is not.
    at_least = 0
    for place, (its_crossing, plane) in enumerate(rivals):
        if its_crossing > at_least:
            first = bisect_left(loads, at_least - far_rate)
            end = bisect_left(loads, its_crossing - far_rate)
            if first < end:
                near = edges_of([rank for _, rank in rivals[place:]])
                yield Split(without(others, near), far_rate, near, loads[first:end])
        far_rate += ranked.rate[plane]
        at_least = max(at_least, its_crossing + ranked.rate[plane])
    first = bisect_left(loads, at_least - far_rate)
    if first < len(loads):
        yield Split(others, far_rate, (), loads[first:])


# Step 6: bound each set, and at last the whole fleet.


def bound_fleet(ranked: Ranked, hints: dict[Edges, str]) -> Generator[float, None, int]:
    """Yield the share done, and return a number of ticks that no order exceeds."""
    hulls: dict[Edges, Hull] = {(): [(0, 0)]}
    # By descending pivot, so that the sides of a set's splits come before the set.
    for done, edges in enumerate(sorted(hints, reverse=True)):
        loads = sorted(set(map(int, hints[edges].split())))
        best = dict.fromkeys(loads, 0)
        for split in allowed_splits(ranked, edges, loads):
            for load, ticks in bound_split(ranked, hulls, edges[0], split):
                best[load] = max(best[load], ticks)
                yield done / len(hints)
        hulls[edges] = lower_hull(best)
    whole_fleet = (0, len(ranked.rate))
    return bound_at(hull_of(hulls, whole_fleet), 0)


def bound_split(
    ranked: Ranked, hulls: dict[Edges, Hull], pivot: int, split: Split
) -> Iterator[tuple[int, int]]:
    """Yield each of a split's loads with far side + leg + near side there, all rounded up."""
    far = hull_of(hulls, split.far)
    near = hull_of(hulls, split.near)
    scaled_fuel = ranked.scale.numerator * ranked.fuel[pivot]
    denominator = ranked.scale.denominator
    for load in split.loads:
        near_load = load + split.far_rate + ranked.rate[pivot]
        leg = divide_up(scaled_fuel, denominator * near_load)
        yield load, bound_at(far, load) + leg + bound_at(near, near_load)


def hull_of(hulls: dict[Edges, Hull], edges: Edges) -> Hull:
    if edges not in hulls:
        raise MissingHintError(edges)
    return hulls[edges]


def lower_hull(points: dict[int, int]) -> Hull:
    """Keep the points that lie under their neighbours' chord. Any choice of them would be sound."""
    hull: Hull = []
    for load, ticks in points.items():
        while len(hull) > 1:
            left, left_ticks = hull[-2]
            middle, middle_ticks = hull[-1]
            if (middle_ticks - left_ticks) * (load - left) < (ticks - left_ticks) * (middle - left):
                break
            hull.pop()
        hull.append((load, ticks))
    return hull


def bound_at(hull: Hull, load: int) -> int:
    """Convexity: a set's best distance lies under every chord, and never rises with its load."""
    last_load, last_ticks = hull[-1]
    if load >= last_load:
        return last_ticks
    after = bisect_left(hull, (load + 1,))  # the first point past this load
    if after == 0:
        raise MissingHintError(load)
    left, left_ticks = hull[after - 1]
    right, right_ticks = hull[after]
    # The drop is rounded down, so the bound is rounded up.
    drop = (left_ticks - right_ticks) * (load - left) // (right - left)
    return left_ticks - drop


# Step 7: judge the claim.


def judge_claim(
    certificate: Certificate, flown: Fraction, proven: Fraction, tolerance_in_words: str
) -> str:
    """Say what is confirmed, given that no order flies farther than `proven`."""
    status = certificate.fields["status"]
    if status == "optimal":
        claimed = flown * (1 + OPTIMUM_TOLERANCE)
        margin = f"by {tolerance_in_words}"
    else:
        claimed = certificate.upper_bound
        margin = f"than {certificate.fields['upper_bound']}"
    if proven > claimed:
        raise NotConfirmedError(f"the hints prove only a bound of {float(proven)!r}")
    return (
        f"Confirmed ({status}): the order flies {float(flown)!r}, and no order can fly farther"
        f" {margin}. The number of sequential orders was not checked."
    )


# Running the steps.


def check(content: str | bytes, shows_progress: bool = False) -> Finding:
    """Run `checking` to its end."""
    steps = checking(content)
    shown = 0
    while True:
        try:
            share = next(steps)
        except StopIteration as end:
            finding: Finding = end.value
            return finding
        if shows_progress and int(100 * share) > shown:
            shown = int(100 * share)
            print(f"{shown:3}%", end="\r", file=sys.stderr, flush=True)


def main(arguments: list[str]) -> int:
    paths = [word for word in arguments if word != "--json"]
    try:
        has_one_path = len(paths) == 1 and not paths[0].startswith("-")
        require(has_one_path, "usage: python verify.py FILE [--json]")
        with Path(paths[0]).open("rb") as file:
            content = file.read(MAX_BYTES + 1)
        finding = check(content, shows_progress=sys.stderr.isatty())
        print(json.dumps(finding._asdict()) if "--json" in arguments else finding.message)
    except (OSError, ValueError) as error:
        print(f"verify.py: {error}", file=sys.stderr)
        return 2
    return 0 if finding.confirmed else 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
