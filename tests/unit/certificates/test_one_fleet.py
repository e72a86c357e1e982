"""A certificate that the checker confirms opens as the fleet that it confirmed."""

import json
import warnings
from random import Random

import pytest

from arp_core import Fleet, FleetError, check_certificate, read_fleet, to_link, verify
from arp_core.certificates.checking import looks_like_certificate
from tests.samples import awkward_planes

from .forging import certificate_of

OTHER_FLEET = [{"name": "X", "fuel": "7", "rate": "3"}, {"name": "Y", "fuel": "9", "rate": "5"}]
ENCODINGS = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "utf-32-le"]
SPACINGS = ["", "", " ", "\t", "\r\n", " " * 150]


class Fields(list):
    """A JSON object as pairs of a key, as it is written, and a value. Keys may come twice."""


def fields_of(value):
    if isinstance(value, dict):
        return Fields((json.dumps(key), fields_of(item)) for key, item in value.items())
    return [fields_of(item) for item in value] if isinstance(value, list) else value


def text_of(value, random, space=" "):
    """Write JSON with the keys of each object in a random order."""
    if isinstance(value, Fields):
        pairs = random.sample(value, len(value))
        items = (f"{key}:{space}{text_of(item, random, space)}" for key, item in pairs)
        return "{" + space + f",{space}".join(items) + "}"
    if isinstance(value, list):
        return "[" + f",{space}".join(text_of(item, random, space) for item in value) + "]"
    return json.dumps(value, ensure_ascii=False)


def beside_the_planes(file, random):
    key = random.choice(['"planes"', '"Planes"', '"pl\\u0061nes"', '"fleet"', '"data"', '"rows"'])
    file.append((key, fields_of(OTHER_FLEET)))


def as_columns(file, random):
    file += [('"fuel"', [7, 9]), ('"rate"', [3, 5])]


def as_an_inner_certificate(file, random):
    inner = {"version": 1, "order": [0, 1], "planes": OTHER_FLEET, "proof": {"sets": []}}
    home = random.choice([file, dict(file)['"proof"'], dict(file)['"planes"'][0]])
    home.append(('"also"', fields_of(inner)))


def inside_a_text(file, random):
    file.append(('"remark"', f'"order", "planes": {json.dumps(OTHER_FLEET)}, "proof": {{'))


def as_another_format(file, random):
    texts = [
        "#fuel=7,9&rate=3,5&view=",
        to_link(Fleet.of([7, 9], [3, 5]), "https://example.org/") + "&",
        '```[{"fuel": 7, "rate": 3}]```',
        "<table><tr><td>7<td>3</table>",
        "\u2028```\u20287,3\u2028```\u2028",
    ]
    file += [(f'"link{at}"', random.choice(texts)) for at in range(9)]


def in_the_bytes_of_a_name(file, random):
    """In UTF-16, these characters are stored as the bytes that open a proof."""
    file.append(('"mark"', b',"proof":{'.decode("utf-16-le")))


def as_more_columns(file, random):
    key = random.choice(["Fuel", "RATE", "fuel ", "v", "c", "quantity", "count", "range", "fuel"])
    for plane in dict(file)['"planes"']:
        plane.append((json.dumps(key), random.randint(2, 5)))


def behind_an_escaped_proof(file, random):
    file[:] = [(key.replace('"proof"', '"pr\\u006fof"'), value) for key, value in file]


DISGUISES = [
    beside_the_planes,
    as_columns,
    as_an_inner_certificate,
    inside_a_text,
    as_another_format,
    in_the_bytes_of_a_name,
    as_more_columns,
    behind_an_escaped_proof,
]


def outcome(content):
    """Return which of the two turns the file away, and fail if they see different fleets."""
    try:
        if not check_certificate(content).confirmed:
            return "checker"
    except FleetError:
        return "checker"
    try:
        with warnings.catch_warnings(action="ignore"):
            fleet = read_fleet(content)
    except FleetError:
        return "reader"
    planes = verify.parse_json(content)["planes"]
    for key in "fuel", "rate":
        assert list(getattr(fleet, key)) == [verify.number(plane[key], key) for plane in planes]
    return "neither"


@pytest.mark.parametrize("seed", range(30))
def test_any_order_of_the_keys_passes_both(seed):
    file = certificate_of(awkward_planes(seed, 5))
    for text in json.dumps(file, sort_keys=True), text_of(fields_of(file), Random(seed)):
        for content in text, text.encode(), text.encode("utf-16"):
            assert outcome(content) == "neither"
            assert looks_like_certificate(content)


@pytest.mark.parametrize("disguise", DISGUISES)
def test_a_second_fleet_in_the_file_is_never_the_one_that_opens(disguise):
    outcomes = []
    for seed in range(60):
        random, file = Random(seed), fields_of(certificate_of(awkward_planes(seed, 4)))
        for change in [disguise, *random.sample(DISGUISES[:-1], seed % 2)][::-1]:
            change(file, random)
        space = random.choice(SPACINGS)
        text = space + text_of(file, random, space)
        outcomes.append(outcome(random.choice([text, text.encode(random.choice(ENCODINGS))])))
    assert outcomes.count("neither") >= 15
    assert "reader" not in outcomes


@pytest.mark.parametrize("fuel", ["1.500", "1.500e0", "0015", "3/2", "15E-1", "1.000"])
@pytest.mark.parametrize("rate", ["2", "2.000", "2.125"])
def test_a_number_has_one_meaning(fuel, rate):
    planes = [(fuel, rate), ("250", "30"), ("900", "70")]
    file = certificate_of([[verify.number(text, text) for text in plane] for plane in planes])
    file["planes"][0].update(fuel=fuel, rate=rate)
    assert outcome(json.dumps(file)) == "neither"


@pytest.mark.parametrize("name", ["Total", "Sum", "Overall", "fuel", "# a remark", "", None])
@pytest.mark.parametrize("row", [0, 2])
def test_no_plane_is_taken_for_a_heading_or_a_row_of_sums(name, row):
    file = certificate_of([(6, 2), (4, 1), (10, 3)])
    del file["names"]
    file["planes"][row]["name"] = name
    assert outcome(json.dumps(file)) == "neither"
