"""The command line's grammar."""

import argparse
import math
import sys
from collections.abc import Callable
from typing import NoReturn

from .. import __version__
from ..errors import printable
from ..families import DEFAULT_SIGMA, FAMILIES
from ..inputs import DEFAULT_TIME_LIMIT
from . import certificates, commands
from .output import tell
from .paper import paper
from .source import add_reading_flags
from .sweep import sweep

_SIGMA_HELP = f"the spread of lognormal ranges (default: {DEFAULT_SIGMA})"
_MOST_JOBS = 1024


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        self.exit(2, f"{self.prog}: {printable(message)} (see {self.prog} --help)\n")

    def _print_message(self, message: str, file: object = None) -> None:
        """Let a failure to print the help be seen; argparse would swallow it."""
        if file is sys.stderr:
            tell(message, end="")
        else:
            print(message, end="")


def _seconds(text: str) -> float:
    try:
        seconds = float(text)
    except ValueError:
        seconds = math.nan
    if not seconds >= 0:
        raise argparse.ArgumentTypeError(f"{text!r} is not a number of seconds, 0 or more")
    return seconds


def _limit(text: str) -> int:
    if not text.isdecimal() or len(text) > 18:
        raise argparse.ArgumentTypeError(f"{text!r} is not a whole number from 0 to 10^18")
    return int(text)


def _jobs(text: str) -> int:
    if not text.isdecimal() or len(text) > 9 or not 1 <= int(text) <= _MOST_JOBS:
        raise argparse.ArgumentTypeError(f"{text!r} is not a whole number from 1 to {_MOST_JOBS}")
    return int(text)


def build_parser() -> argparse.ArgumentParser:
    parser = _Parser(
        prog="refuel",
        description="Find the drop-out order that takes the last airplane of a fleet farthest.",
        epilog="Try: refuel generate example-1 -n 12 | refuel solve -",
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="version", version=f"refuel {__version__}")
    choices = parser.add_subparsers(metavar="COMMAND", required=True)

    def command(
        name: str, run: Callable[[argparse.Namespace], int | None], purpose: str
    ) -> argparse.ArgumentParser:
        sub = choices.add_parser(
            name, help=purpose, description=f"Print {purpose}.", allow_abbrev=False
        )
        sub.set_defaults(run=run)
        if name not in ("generate", "verify", "sweep", "paper"):
            sub.add_argument(
                "fleet", metavar="FLEET", help="a file, - for standard input, or a link"
            )
            add_reading_flags(sub)
        if name not in ("link", "sweep"):
            sub.add_argument("--json", action="store_true", help="print JSON")
        return sub

    def add_seconds(sub: argparse.ArgumentParser, flag: str, purpose: str) -> None:
        sub.add_argument(
            flag,
            type=_seconds,
            default=DEFAULT_TIME_LIMIT,
            metavar="S",
            help=f"{purpose} (default: {DEFAULT_TIME_LIMIT:g})",
        )

    solve = command("solve", commands.solve, "the optimal order, its distance and Q_n")
    add_seconds(solve, "--time-limit", "seconds after which the best order so far is printed")
    solve.add_argument("--no-count", action="store_true", help="stop at the optimum, without Q_n")
    solve.add_argument("--csv", action="store_true", help="print the fleet with its plan as CSV")
    solve.add_argument(
        "--certificate", metavar="FILE", help="also write a proof that `refuel verify` can check"
    )

    verify = command("verify", certificates.verify, "whether a certificate's claim is confirmed")
    verify.add_argument("file", metavar="FILE", help="a certificate, or - for standard input")

    many = command("sweep", sweep, "a CSV table with a row for each of many fleets")
    many.add_argument(
        "sources", nargs="+", metavar="FAMILY|FILE", help=f"files, or one of {', '.join(FAMILIES)}"
    )
    many.add_argument("--sizes", metavar="N,N,...", help="the family's numbers of planes")
    many.add_argument("--seeds", type=int, metavar="K", help="solve seeds 0 to K-1 (default: 1)")
    many.add_argument("--sigma", type=float, metavar="X", help=_SIGMA_HELP)
    add_seconds(many, "--time-limit", "seconds for each fleet")
    many.add_argument(
        "--jobs", type=_jobs, default=1, metavar="N", help="fleets to solve at once (default: 1)"
    )
    many.add_argument("--out", metavar="FILE", help="add the rows that this file still lacks")
    many.add_argument(
        "--retry", action="store_true", help="solve again its rows with no proof or no exact count"
    )
    add_reading_flags(many)

    estimate = command("estimate", commands.estimate, "the paper's figures and a time forecast")
    add_seconds(estimate, "--budget", "seconds that the advice assumes")

    orders = command("orders", commands.orders, "the sequential orders, one a line")
    orders.add_argument("--limit", type=_limit, metavar="K", help="stop after K orders")
    orders.add_argument("--best", action="store_true", help="rank them by distance")

    check = command("check", commands.check, "a given order's distance, and its loss")
    check.add_argument("--order", metavar="NAME,NAME,...", help="the planes, first dropped first")
    check.add_argument(
        "--rows",
        nargs="?",
        const="",
        metavar="ROW,ROW,...",
        help="zero-based rows instead of names, here or in --order",
    )
    add_seconds(check, "--time-limit", "seconds to spend on finding the optimum")

    generate = command("generate", commands.generate, "a generated fleet as CSV")
    generate.add_argument("family", metavar="FAMILY", help=", ".join(FAMILIES))
    generate.add_argument("-n", type=int, help="the number of planes")
    generate.add_argument(
        "--seed", type=int, default=0, metavar="S", help="for the random families (default: 0)"
    )
    generate.add_argument(
        "--sigma", type=float, default=DEFAULT_SIGMA, metavar="X", help=_SIGMA_HELP
    )

    link = command("link", commands.link, "a link that opens the fleet in the page")
    link.add_argument("--base", default="", metavar="URL", help="the page's address")

    command("paper", paper, "the paper's Tables 4, 7 and 8, computed afresh")
    return parser
