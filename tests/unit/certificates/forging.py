"""Making and altering certificates, and judging their claims by brute force."""

import json
from fractions import Fraction
from random import Random

from arp_core import FleetError, check_certificate, solve, to_certificate
from tests import oracles
from tests.samples import fleet_of

MOST_FOR_BRUTE_FORCE = 10


def spread_planes(seed, n):
    """Ranges far apart or log-normal, many ties, or a few types with many planes of each."""
    random = Random(seed)
    rates = [random.randint(1, 100) for _ in range(n)]
    if seed % 4 == 0:
        return [(random.randint(1000, 10_000), rate) for rate in rates]
    if seed % 4 == 1:
        return [(round(1000 * rate * 2 ** random.gauss(0, 1)), rate) for rate in rates]
    if seed % 4 == 2:
        return [(random.randint(0, 12), random.randint(1, 6)) for _ in rates]
    return random.choices([(random.randint(1000, 10_000), rate) for rate in rates[:5]], k=n)


def certificate_of(planes):
    fleet = fleet_of(planes)
    return json.loads(to_certificate(fleet, solve(fleet, count=False)))


def planes_of(file):
    return [(Fraction(plane["fuel"]), Fraction(plane["rate"])) for plane in file["planes"]]


def claiming(file, order, **fields):
    """Put in another order, with every figure that would give it away."""
    distance = float(oracles.distance(planes_of(file), order))
    names = [file["planes"][row]["name"] for row in order]
    figures = {"distance": distance, "upper_bound": distance, "order": list(order), "names": names}
    return {**file, **figures, **fields}


def with_sets(file, sets):
    return {**file, "proof": {"version": 1, "sets": sets}}


def best_known(planes):
    """The optimum. Past brute force, the solver's order refutes a false claim just as well."""
    if len(planes) <= MOST_FOR_BRUTE_FORCE:
        return oracles.optimum(planes)
    return oracles.distance(planes, solve(fleet_of(planes), count=False).order)


def assert_true(content):
    file = json.loads(content, parse_float=Fraction)
    planes, order = planes_of(file), list(map(int, file["order"]))
    assert sorted(order) == list(range(len(planes)))
    flown, optimum = oracles.distance(planes, order), best_known(planes)
    assert abs(Fraction(file["distance"]) - flown) <= flown * Fraction(101, 10**17)
    if file["status"] == "optimal":
        assert optimum == flown or optimum < flown * (1 + Fraction(1, 10**40))
    else:
        assert optimum <= Fraction(file["upper_bound"])


def is_confirmed(file):
    """Return the checker's answer, and fail if it confirms what is false."""
    content = json.dumps(file)
    try:
        confirmed = check_certificate(content).confirmed
    except FleetError:
        return False
    if confirmed:
        assert_true(content)
    return confirmed
