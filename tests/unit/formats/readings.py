"""Reading without the warnings, for tests that look at the doubts themselves."""

import json
from fractions import Fraction

from arp_core.formats.choices import Choices
from arp_core.formats.read import read_source
from tests.samples import CLEAN, FOUR, INPUTS


def reading_of(source, **choices):
    return read_source(source, Choices(**choices))


def read(source, **choices):
    return reading_of(source, **choices).fleet("keywords")


def pairs(fleet):
    return list(zip(fleet.fuel, fleet.rate, strict=True))


def settled(source):
    """Return the planes after the first remedy of each doubt, as a click on the page gives them."""
    reading = reading_of(source)
    remedies = [note.remedies[0] for note in reading.notes if note.is_doubt and note.remedies]
    if choices := {key: value for remedy in remedies for key, value in remedy.choices.items()}:
        again = read(source, **choices)
        assert not again.doubts
        return pairs(again)
    left_out = {row for remedy in remedies for row in remedy.without}
    return [pair for row, pair in enumerate(pairs(reading.planes)) if row not in left_out]


def exact_pairs(planes):
    return [(Fraction(fuel), Fraction(rate)) for fuel, rate in planes]


# By input file, the planes that its author meant, where there is one right fleet.
RIGHT_PLANES = {
    INPUTS / "read/clean.csv": pairs(CLEAN),
    **{path: pairs(CLEAN) for path in sorted(INPUTS.glob("read/same-*"))},
    **{path: pairs(FOUR) for path in sorted(INPUTS.glob("read/four-*"))},
    **{
        INPUTS / name: exact_pairs(planes)
        for name, planes in json.loads((INPUTS / "fleets.json").read_bytes()).items()
    },
}
