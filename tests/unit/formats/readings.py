"""Reading without the warnings, for tests that look at the doubts themselves."""

from arp_core.formats.choices import Choices
from arp_core.formats.read import read_source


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
