"""How counts, durations and lists of names are put into words, wherever they are shown."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from .exact import digits_of

_LONGEST_COUNT_IN_FULL = 10**30 - 1
_TIME_UNITS = {"hour": 3600, "minute": 60, "second": 1}


def readable_count(count: int) -> str:
    """Write a count in full if it fits a line, and rounded down otherwise.

    >>> readable_count(8371), readable_count(2**200)
    ('8,371', '1.606e60')
    """
    if count <= _LONGEST_COUNT_IN_FULL:
        return f"{count:,}"
    digits = digits_of(count)
    return f"{digits[0]}.{digits[1:4]}e{len(digits) - 1}"


def power_text(log10: float) -> str:
    """Write the number that has this logarithm.

    >>> power_text(math.log10(2772)), power_text(34.0334)
    ('2,772', '1.08e34')
    """
    if log10 < 5:
        return f"{10**log10:,.1f}".removesuffix(".0")
    mantissa, exponent = _scientific(log10, decimals=2)
    return f"{mantissa}e{exponent}"


class Rounded(NamedTuple):
    """An estimate in the digits that are worth showing."""

    mantissa: str
    exponent: int
    error: str

    def __str__(self) -> str:
        return f"about {self.mantissa} × 10^{self.exponent}, ±{self.error}"


def rounded_estimate(log10: float, error: float) -> Rounded:
    """Word an estimate, given its logarithm and its relative standard error.

    >>> print(rounded_estimate(88.719, 0.006), rounded_estimate(4.999, 0.12), sep="; ")
    about 5.2 × 10^88, ±1%; about 1.0 × 10^5, ±12%
    """
    mantissa, exponent = _scientific(log10, decimals=1)
    # Two digits cannot show less than 1%. The inner rounding keeps 0.07 from becoming 8%.
    percent = max(1, math.ceil(round(100 * error, 6)))
    return Rounded(mantissa, exponent, f"{percent}%")


def _scientific(log10: float, decimals: int) -> tuple[str, int]:
    """Return a mantissa and an exponent, for a number that may be too large for a float."""
    mantissa, carry = f"{10 ** (log10 % 1):.{decimals}e}".split("e")
    return mantissa, math.floor(log10) + int(carry)


def rough_duration(seconds: float) -> str:
    """Word a forecast. It is good to a factor of ten, so one digit will do.

    >>> rough_duration(0.2), rough_duration(64), rough_duration(2000)
    ('under a second', 'about 1 minute', 'about 30 minutes')
    """
    for unit, length in _TIME_UNITS.items():
        if seconds >= length:
            amount = seconds / length
            one_digit = int(round(amount, -int(math.log10(amount))))
            return f"about {one_digit} {unit}{'' if one_digit == 1 else 's'}"
    return "under a second"


def counted(amount: int, noun: str) -> str:
    """Write an amount with a noun whose plural ends in s.

    >>> counted(1, "plane"), counted(1200, "row")
    ('1 plane', '1,200 rows')
    """
    return f"{amount:,} {noun}{'' if amount == 1 else 's'}"


def listed_names(names: Sequence[str], most: int | None = None) -> str:
    """Write an order's names, first dropped first, leaving out the middle past `most`.

    >>> listed_names("ABCDEFG", most=4)
    'A, B, … 3 more …, F, G'
    """
    if most is not None and len(names) > most:
        names = [*names[: most // 2], f"… {len(names) - most:,} more …", *names[-most // 2 :]]
    return ", ".join(names)
