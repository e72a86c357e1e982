"""Exact numbers, to and from their clean written forms: 12, 6.27, 69/11 and 1.5e3."""

import numbers
import re
from decimal import Decimal
from fractions import Fraction

from ..errors import quoted
from .limits import MAX_EXPONENT, MAX_NUMBER_LENGTH

_DECIMAL = re.compile(r"([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d+))?", re.ASCII)
_FRACTION = re.compile(r"([+-]?\d+) */ *(\d+)", re.ASCII)
_LARGEST = 10**MAX_EXPONENT
_OUT_OF_RANGE = f"is past the limit: sizes run from 1e-{MAX_EXPONENT} to 1e{MAX_EXPONENT}"
_TOO_LONG = f"is longer than the limit of {MAX_NUMBER_LENGTH} characters"
# Numerator and denominator of this many bits together always fit the length limit.
_SHORT_BITS = 3 * MAX_NUMBER_LENGTH


class NumberError(ValueError):
    """A value that is no usable number. The message completes "the fuel …"."""


def to_fraction(value: object) -> Fraction:
    """Return `value` exactly. A float means its shortest decimal.

    >>> to_fraction(0.1), to_fraction("69/11"), to_fraction("1.5e3")
    (Fraction(1, 10), Fraction(69, 11), Fraction(1500, 1))
    """
    if isinstance(value, str):
        number = _parse(value.strip())
    elif type(value) is Fraction:
        number = value
    elif type(value) is int:
        number = Fraction(value)
    elif value is None:
        raise NumberError("is missing")
    elif isinstance(value, bool) or not isinstance(value, numbers.Real | Decimal):
        raise NumberError(f"is a {type(value).__name__}, not a number")
    elif isinstance(value, numbers.Rational):
        number = Fraction(int(value.numerator), int(value.denominator))
    else:
        number = _parse(str(value))
    _check_size(number)
    return number


def _parse(text: str) -> Fraction:
    if not text:
        raise NumberError("is missing")
    if len(text) > MAX_NUMBER_LENGTH:
        raise NumberError(_TOO_LONG)
    if text.isdecimal() and text.isascii():
        return Fraction(int(text))
    if match := _DECIMAL.fullmatch(text):
        sign, whole, decimals, exponent = match.groups("")
        digits = int(sign + whole + decimals)
        power = int(exponent or 0) - len(decimals) if digits else 0
        # Checked before the power is raised, which could take minutes.
        if abs(power) > MAX_EXPONENT + MAX_NUMBER_LENGTH:
            raise NumberError(f"{quoted(text)} {_OUT_OF_RANGE}")
        return Fraction(digits * 10**power) if power >= 0 else Fraction(digits, 10**-power)
    if match := _FRACTION.fullmatch(text):
        if not int(match[2]):
            raise NumberError(f"{quoted(text)} divides by zero")
        return Fraction(int(match[1]), int(match[2]))
    raise NumberError(f"{quoted(text)} is not a number; write it like 12, 6.27, 69/11 or 1.5e3")


def _check_size(number: Fraction) -> None:
    numerator, denominator = abs(number.numerator), number.denominator
    if numerator <= _LARGEST >= denominator and _is_short(number):
        return
    if numerator > denominator * _LARGEST or numerator * _LARGEST < denominator:
        raise NumberError(_OUT_OF_RANGE)
    # What cannot be written within the limit could not be saved and read back.
    if denominator.bit_length() > 2 * _SHORT_BITS or len(to_text(number)) > MAX_NUMBER_LENGTH:
        raise NumberError(_TOO_LONG)


def _is_short(number: Fraction) -> bool:
    return number.numerator.bit_length() + number.denominator.bit_length() <= _SHORT_BITS


def to_text(number: Fraction) -> str:
    """Write a number so that `to_fraction` reads it back: as a decimal where one is exact.

    >>> [to_text(Fraction(*pair)) for pair in [(12, 1), (627, 100), (69, 11)]]
    ['12', '6.27', '69/11']
    """
    numerator, denominator = number.numerator, number.denominator
    if denominator == 1:
        return str(numerator)
    places = denominator.bit_length()
    digits, remainder = divmod(numerator * 10**places, denominator)
    if remainder:
        return str(number)
    significant = str(digits).rstrip("0")
    scientific = f"{significant}e{len(str(digits)) - len(significant) - places}"
    plain = format(Decimal(scientific), "f")
    return plain if len(plain) <= MAX_NUMBER_LENGTH else min(scientific, str(number), key=len)


def digits_of(count: int) -> str:
    """Write an integer of any length; `str` refuses those past 4,300 digits."""
    return format(Decimal(count), "f")
