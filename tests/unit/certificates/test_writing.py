import json
import pickle
from dataclasses import replace
from fractions import Fraction

import pytest

from arp_core import (
    Fleet,
    FleetError,
    check_certificate,
    generate,
    read_fleet,
    solve,
    to_certificate,
    to_json,
)
from arp_core.base.slices import finish
from arp_core.certificates.checking import looks_like_certificate
from arp_core.certificates.writing import certificate_steps
from arp_core.search.engine import Search
from tests.fleets import make
from tests.samples import CLEAN, fleet_of, hard_planes

FLEETS = {
    "one plane": Fleet.of([3], [2]),
    "identical": generate("identical", 60),
    "equal ranges": Fleet.of([3 * rate for rate in range(1, 40)], range(1, 40)),
    "no fuel at all": Fleet.of([0] * 20, range(1, 21)),
    "empty tanks": Fleet.of(
        [rate * (rate + 30) * (rate % 3) for rate in range(1, 25)], range(1, 25)
    ),
    "few types": make("few-types", 40),
    "all tie at one load": generate("example-1", 60),
    "extreme sizes": Fleet.of(
        ["1e50", "1e-50", "1e50", "1e-50", 1], ["1e-50", "1e50", "1e50", "1e-50", 1]
    ),
    "the least distance": Fleet.of(["1e-50"] * 3, ["1e50"] * 3),
    "long numbers": make("long-numbers", 14),
    "floats": make("floats", 100),
    "nearly equal": make("powers", 24),
    "nearly equal, in steps": make("three-size-steps", 30),
    "forced runs": make("wide-lognormal", 1500),
    "chords": fleet_of(hard_planes(1, 24)),
    "mixed": generate("lognormal", 200),
    "odd names": Fleet.of([1, 2, 3], [1, 1, 2], ['"proof": {', "\\[[[[[[[[[[[", "🛩"]),
}


@pytest.mark.parametrize("fleet", FLEETS.values(), ids=FLEETS)
def test_an_optimum_is_confirmed_and_opens_as_its_fleet(fleet):
    text = to_certificate(fleet, pickle.loads(pickle.dumps(solve(fleet, count=False))))
    finding = check_certificate(text)
    assert finding.confirmed
    assert "no order can fly farther by a relative 1e-40" in finding.message
    assert "sequential orders was not checked" in finding.message
    assert read_fleet(text) == fleet
    assert looks_like_certificate(text)
    assert looks_like_certificate(text.encode("utf-16"))
    assert not looks_like_certificate(to_json(fleet))


@pytest.mark.parametrize("fleet", FLEETS.values(), ids=FLEETS)
def test_an_unproven_order_gets_a_true_bound(fleet):
    text = to_certificate(fleet, solve(fleet, time_limit=0))
    file = json.loads(text)
    assert check_certificate(text).confirmed
    assert file["upper_bound"] >= solve(fleet, count=False).distance


def search_at(fleet, stage):
    search = Search(fleet)
    while search.stage != stage:
        assert search.advance(0) or stage == "done"
    return search


@pytest.mark.parametrize("stage", ["proving", "counting", "done"])
def test_a_live_search_gives_a_certificate_and_goes_on(stage):
    fleet = generate("ladder", 18)
    search = search_at(fleet, stage)
    renamed = Fleet.of(fleet.fuel, fleet.rate, [f"Plane {row}" for row in range(18)])
    shown = search.result

    def interleaved():
        steps = certificate_steps(search, renamed, shown)
        while True:
            search.advance(0)
            try:
                yield next(steps)
            except StopIteration as end:
                return end.value

    text = finish(interleaved())
    file = json.loads(text)
    assert check_certificate(text).confirmed
    assert (file["status"], tuple(file["order"])) == (shown.status, shown.order)
    assert file["names"] == [f"Plane {row}" for row in shown.order]
    finish(search.steps())
    assert (search.result.status, search.result.count) == ("optimal", 25_765)


def test_a_stopped_search_claims_just_what_its_hints_prove():
    fleet = generate("partition", 40)
    search = search_at(fleet, "proving")
    wishful = replace(search.result, upper_bound=search.result.distance, seconds=0)
    file = json.loads(finish(certificate_steps(search, fleet, wishful)))
    assert check_certificate(json.dumps(file)).confirmed
    assert file["distance"] < file["upper_bound"] < file["distance"] * 1.01
    file["upper_bound"] *= 1 - 1e-6
    assert not check_certificate(json.dumps(file)).confirmed


def test_less_memory_gives_a_looser_bound_and_at_last_a_reason():
    fleet = generate("partition", 40)
    search = search_at(fleet, "proving")
    result = replace(search.result, upper_bound=search.result.distance, seconds=1000)
    texts = [
        finish(certificate_steps(search, fleet, result, memory=memory))
        for memory in (400_000, 2_000_000)
    ]
    loose, tight = (Fraction(json.loads(text)["upper_bound"]) for text in texts)
    assert tight < loose
    assert all(check_certificate(text).confirmed for text in texts)
    with pytest.raises(FleetError, match="more memory"):
        finish(certificate_steps(search, fleet, result, memory=10_000))


def test_the_reasons_for_no_certificate():
    fleet = generate("example-1", 12)
    search = Search(fleet)
    with pytest.raises(FleetError, match="stopped too early"):
        finish(certificate_steps(search, fleet, search.result))
    with pytest.raises(FleetError, match="no certificate"):
        to_certificate(fleet, solve(fleet), time_limit=0)
    with pytest.raises(FleetError, match="another order flies farther"):
        to_certificate(fleet, replace(search.result, status="optimal"))
    with pytest.raises(FleetError, match="not this fleet's"):
        to_certificate(generate("ladder", 5), solve(CLEAN))
