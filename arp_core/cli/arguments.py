"""The command line's grammar."""

import math
import sys
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Callable
from functools import partial
from typing import NoReturn

from .. import __version__
from ..errors import printable
from ..families import DEFAULT_SIGMA, FAMILIES
from ..inputs import DEFAULT_TIME_LIMIT
from . import certificates, commands
from .check import check
from .output import tell
from .paper import paper
from .source import add_reading_flags
from .sweep import sweep

_SEEDED = ", ".join(name for name, family in FAMILIES.items() if family.has_seed)
_SPREAD = ", ".join(name for name, family in FAMILIES.items() if family.has_spread)
_SIGMA_HELP = f"the spread of the ranges in {_SPREAD} (default: {DEFAULT_SIGMA})"
_MOST_JOBS = 1024


class _Parser(ArgumentParser):
    def error(self, message: str) -> NoReturn:
        self.exit(2, f"{self.prog}: {printable(message)} (see {self.prog} --help)\n")

    def _print_message(self, message: str, file: object = None) -> None:
        """Let a failure to print the help be seen; argparse would swallow it."""
        if file is sys.stderr:
            tell(message, end="")
        else:
            print(message, end="")


def _not_negative(expected: str, text: str) -> float:
    try:
        number = float(text)
    except ValueError:
        number = math.nan
    if not number >= 0:
        raise ArgumentTypeError(f"{text!r} is not {expected}")
    return number


_seconds = partial(_not_negative, "a number of seconds, 0 or more")
_gap = partial(_not_negative, "a number, 0 or more, such as 0.01 for 1%")


def _limit(text: str) -> int:
    if not text.isdecimal() or len(text) > 18:
        raise ArgumentTypeError(f"{text!r} is not a whole number from 0 to 10^18")
    return int(text)


def _jobs(text: str) -> int:
    if not text.isdecimal() or len(text) > 9 or not 1 <= int(text) <= _MOST_JOBS:
        raise ArgumentTypeError(f"{text!r} is not a whole number from 1 to {_MOST_JOBS}")
    return int(text)


def build_parser() -> ArgumentParser:
    parser = _Parser(
        prog="refuel",
        description="Find the drop-out order that takes the last airplane of a fleet farthest.",
        epilog="Try: refuel generate example-1 -n 12 | refuel solve -",
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="version", version=f"refuel {__version__}")
    choices = parser.add_subparsers(metavar="COMMAND", required=True)

    def command(run: Callable[[Namespace], int | None], purpose: str) -> ArgumentParser:
        """Add the command that has the function's name."""
        added = choices.add_parser(
            run.__name__, help=purpose, description=f"Print {purpose}.", allow_abbrev=False
        )
        added.set_defaults(run=run)
        return added

    _solve_flags(command(commands.solve, "the optimal order, its distance and Q_n"))
    _verify_flags(command(certificates.verify, "whether a certificate's claim is confirmed"))
    _sweep_flags(command(sweep, "a CSV table with a row for each of many fleets"))
    _estimate_flags(command(commands.estimate, "the paper's figures and a time forecast"))
    _orders_flags(command(commands.orders, "the sequential orders, one a line"))
    _check_flags(command(check, "a given order's distance, and its loss"))
    _generate_flags(command(commands.generate, "a generated fleet as CSV"))
    _link_flags(command(commands.link, "a link that opens the fleet in the page"))
    _paper_flags(command(paper, "the paper's Tables 2, 4 and 5, computed afresh"))
    return parser


def _solve_flags(parser: ArgumentParser) -> None:
    _add_fleet(parser)
    _add_json(parser)
    _add_seconds(parser, "--time-limit", "seconds after which the best order so far is printed")
    parser.add_argument(
        "--gap", type=_gap, metavar="X", help="stop within this share of the optimum: 0.01 is 1%%"
    )
    parser.add_argument("--no-count", action="store_true", help="stop at the optimum, without Q_n")
    parser.add_argument("--csv", action="store_true", help="print the fleet with its plan as CSV")
    parser.add_argument(
        "--certificate", metavar="FILE", help="also write a proof that `refuel verify` can check"
    )


def _verify_flags(parser: ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="a certificate, or - for standard input")
    _add_json(parser)


def _sweep_flags(parser: ArgumentParser) -> None:
    parser.add_argument(
        "sources", nargs="+", metavar="FAMILY|FILE", help=f"files, or one of {', '.join(FAMILIES)}"
    )
    parser.add_argument("--sizes", metavar="N,N,...", help="the family's numbers of planes")
    parser.add_argument("--seeds", type=int, metavar="K", help="solve seeds 0 to K-1 (default: 1)")
    parser.add_argument("--sigma", type=float, metavar="X", help=_SIGMA_HELP)
    _add_seconds(parser, "--time-limit", "seconds for each fleet")
    parser.add_argument(
        "--jobs", type=_jobs, default=1, metavar="N", help="fleets to solve at once (default: 1)"
    )
    parser.add_argument(
        "--out", metavar="FILE", help="save the rows here, and resume if it has some"
    )
    parser.add_argument(
        "--retry", action="store_true", help="solve again the unfinished rows in --out"
    )
    add_reading_flags(parser)


def _estimate_flags(parser: ArgumentParser) -> None:
    _add_fleet(parser)
    _add_json(parser)
    _add_seconds(parser, "--budget", "seconds that the advice assumes")


def _orders_flags(parser: ArgumentParser) -> None:
    _add_fleet(parser)
    _add_json(parser)
    parser.add_argument("--limit", type=_limit, metavar="K", help="stop after K orders")
    parser.add_argument("--best", action="store_true", help="rank them by distance")


def _check_flags(parser: ArgumentParser) -> None:
    _add_fleet(parser)
    _add_json(parser)
    parser.add_argument("--order", metavar="NAME,NAME,...", help="the planes, first dropped first")
    parser.add_argument(
        "--rows",
        nargs="?",
        const="",
        metavar="ROW,ROW,...",
        help="zero-based rows instead of names, here or in --order",
    )
    _add_seconds(parser, "--time-limit", "seconds to spend on finding the optimum")


def _generate_flags(parser: ArgumentParser) -> None:
    parser.add_argument("family", metavar="FAMILY", help=", ".join(FAMILIES))
    _add_json(parser)
    parser.add_argument("-n", type=int, help="the number of planes")
    parser.add_argument(
        "--seed", type=int, default=0, metavar="S", help=f"for {_SEEDED} (default: 0)"
    )
    parser.add_argument("--sigma", type=float, default=DEFAULT_SIGMA, metavar="X", help=_SIGMA_HELP)


def _link_flags(parser: ArgumentParser) -> None:
    _add_fleet(parser)
    parser.add_argument("--base", default="", metavar="URL", help="the page's address")
    parser.add_argument("--hide", action="store_true", help="open on Guess, with the answer hidden")


def _paper_flags(parser: ArgumentParser) -> None:
    _add_json(parser)
    parser.add_argument(
        "--claims", action="store_true", help="print instead which of its claims hold, and why"
    )


def _add_fleet(parser: ArgumentParser) -> None:
    parser.add_argument("fleet", metavar="FLEET", help="a file, - for standard input, or a link")
    add_reading_flags(parser)


def _add_json(parser: ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="print JSON")


def _add_seconds(parser: ArgumentParser, flag: str, purpose: str) -> None:
    purpose += f" (default: {DEFAULT_TIME_LIMIT:g})"
    parser.add_argument(flag, type=_seconds, default=DEFAULT_TIME_LIMIT, metavar="S", help=purpose)
