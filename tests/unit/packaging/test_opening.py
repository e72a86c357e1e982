import json

from arp_core import read_fleet, solve
from web.packaging.opening import opening_json


def test_the_opening_answer_is_its_fleets_and_the_same_in_every_build():
    opening = json.loads(opening_json())
    result = solve(read_fleet(opening["fleet"]["link"]))
    assert opening["report"]["order"] == opening["flight"]["track"]["rows"] == list(result.order)
    assert opening["report"]["answer"]["count"] == str(result.count)
    assert opening == json.loads(opening_json())
