"""What a caller needs of an error is in its fields, so that no wording changes behaviour."""

import pickle

import pytest

from arp_core import FleetError, read_fleet
from arp_core.errors import TableError, in_source, without_choices


@pytest.mark.parametrize(
    ("text", "start"),
    [
        ("fuel,rate\n4,0", "fleet.txt, line 2: the rate is 0"),
        ("a,b\n4,2", "fleet.txt, line 1: found the columns"),
        ("fuel\trate\n11,899\t2", "fleet.txt, line 2: the fuel"),
        ('{"planes": [4]}', "fleet.txt, plane 1: this is not a plane"),
        ('{"planes": [\n{"fuel": 4', "fleet.txt, line 2, column 11: this is not valid JSON"),
        ("#fuel=4&rate=0", "fleet.txt, plane 1 of the link: the rate is 0"),
        ("fuel,rate\n", "fleet.txt: there is no plane"),
    ],
)
def test_a_place_follows_the_name_of_its_file(text, start, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "fleet.txt").write_text(text)
    with pytest.raises(FleetError) as caught:
        read_fleet("fleet.txt")
    assert str(caught.value).startswith(start)
    assert str(pickle.loads(pickle.dumps(caught.value))) == str(caught.value)


def test_the_words_of_a_message_decide_nothing():
    assert str(in_source("a", FleetError("line 3 is long"))) == "a: line 3 is long"
    error = TableError("x; y", "skip", place="Zeile 3", advice="do z")
    assert (error.seen, error.cause) == ("Zeile 3: x; y", "Zeile 3: x; y; do z")
    assert str(in_source("a", without_choices(error))) == "a, Zeile 3: x; y; do z"
