"""The commands that only read or make a fleet, call the library, and print."""

import dataclasses
import json
from argparse import Namespace
from itertools import islice

from .. import families
from ..base.scale import Scale
from ..base.wording import listed_names
from ..errors import FleetError
from ..estimator.estimate import estimate as estimate_fleet
from ..fleet import are_jobs
from ..formats.links.coding import SAFE_LINK_LENGTH, to_link
from ..formats.links.options import LinkOptions, options_text
from ..formats.notes import capitalised
from ..formats.write import result_csv, result_fields, to_csv, to_json
from ..order import distance_on
from ..result import running_order
from ..solver import sequential_orders
from . import certificates
from .output import printing, tell
from .progress import watched_search
from .source import choices_in, read_given


def solve(arguments: Namespace) -> None:
    if arguments.json and arguments.csv:
        raise FleetError("choose either --json or --csv")
    if arguments.certificate is not None:
        certificates.check_target(arguments.certificate, arguments.fleet, choices_in(arguments))
    fleet = read_given(arguments.fleet, arguments)
    search = watched_search(
        fleet, count=not arguments.no_count, time_limit=arguments.time_limit, gap=arguments.gap
    )
    result = search.result
    fields = result_fields(result)
    if are_jobs(fleet) and (arguments.json or arguments.csv):
        tell(f"note: {capitalised(running_order(result))}.")
    if not arguments.json:
        with printing():
            print(result_csv(fleet, result) if arguments.csv else f"{result}\n", end="")
    try:
        if arguments.certificate is not None:
            fields["certificate_written"] = False
            if certificates.save(search, fleet, result, arguments.certificate):
                fields["certificate_written"] = True
    finally:
        # The JSON has to wait for the certificate, but is printed whatever becomes of that.
        if arguments.json:
            with printing():
                print(json.dumps(fields))


def estimate(arguments: Namespace) -> None:
    found = estimate_fleet(read_given(arguments.fleet, arguments), arguments.budget)
    print(json.dumps(dataclasses.asdict(found)) if arguments.json else found)


def orders(arguments: Namespace) -> None:
    fleet = read_given(arguments.fleet, arguments)
    scale = Scale(fleet)
    orders = islice(sequential_orders(fleet, best=arguments.best), arguments.limit)
    for place, order in enumerate(orders):
        distance = distance_on(scale, order)
        if arguments.json:
            line = json.dumps({"order": order, "distance": distance})
        else:
            line = f"{distance!r:<20}  {listed_names([fleet.names[row] for row in order])}"
        # The next line may be long in coming.
        print(line, flush=arguments.best or place == 0)


def generate(arguments: Namespace) -> None:
    fleet = families.generate(
        arguments.family, arguments.n, seed=arguments.seed, sigma=arguments.sigma
    )
    print(to_json(fleet) if arguments.json else to_csv(fleet), end="")


def link(arguments: Namespace) -> None:
    text = to_link(read_given(arguments.fleet, arguments), arguments.base)
    if arguments.hide:
        text += options_text(LinkOptions("guess", is_hidden=True), digest="")
    print(text)
    if len(text) > SAFE_LINK_LENGTH:
        advice = "Mail and chat may cut it; a file is safer."
        tell(f"note: The link has {len(text):,} characters. {advice}")
