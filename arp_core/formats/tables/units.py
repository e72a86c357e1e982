"""What the unit in a heading says. Units are compared, and never converted."""

import re

from ...errors import printable

_AMOUNTS = {
    "l": r"л|l|lt|ltr|lit(?:er|re|ro)s?",
    "g": r"g|grams?",
    "kg": r"кг|kgs?|kilo(?:gram(?:me)?)?s?",
    "t": r"1,?000 ?kg|т|t|tonne[sn]?|tons?",
    "lb": r"lbs?|pounds?",
    "gal": r"gal|gallon(?:s|en)?",
    "m3": r"m3|m³",
}
_AMOUNT = "|".join(_AMOUNTS.values())
_DISTANCE = r"km|kilomet\w+|mi|miles?|meilen|nmi?"
# A unit of one letter counts only where it cannot be a word or a symbol.
_NAMED_AMOUNT = re.compile(rf"(?:(?<=[(\[,_ ])|^(?=\w\w|\w/))({_AMOUNT})(?![^\W_]|-)", re.I)
_BRACKETED = re.compile(r"[(\[](?:in )?([^()\[\]]{1,24})[)\]]")
# What else stands in brackets: a symbol such as v_i, a number, or the type of a printed column.
_NO_UNIT = re.compile(r"\W*[vcwp](?:\W*_?\W*[ij])?\W*|[\W\d]+|<\w+>|[a-z]+(?:32|64)|double")
_ECONOMY = re.compile(
    rf"(?<![^\W_])(?:(?:{_DISTANCE})[ _]?(?:/|per|pro|par|por|je)[ _]?(?:{_AMOUNT})|mpg|kmpl)"
    r"(?![^\W_])",
    re.I,
)
_FLOW = re.compile(rf"(?<![^\W_])(?:(?:{_AMOUNT})[ _]?(?:/|per[ _])|[glp]ph\b)", re.I)
_OTHER_MEASURES = {
    "a distance": re.compile(
        rf"^(?:max\w*\.? )?range\b|reichweite|autonom[ií]|[(\[](?:in )?(?:{_DISTANCE})[)\]]", re.I
    ),
    "a time": re.compile(r"endurance|[(\[](?:in )?(?:h|hrs?|hours|min|minutes)[)\]]", re.I),
    "a number of people": re.compile(r"\b(?:pax|persons?|people|personen)\b", re.I),
    "a percentage": re.compile(r"[(\[]%[)\]]|\w ?%$|percent", re.I),
    "money": re.compile(r"[(\[][$€£]|\b(?:usd|eur|gbp)\b", re.I),
}


def amount_unit(heading: str) -> str | None:
    """Return the unit in which a heading measures fuel, if it names one.

    >>> [amount_unit(h) for h in ["Fuel (t)", "burn_kg_km", "Gas, gallons", "Rate"]]
    ['t', 'kg', 'gal', None]
    """
    found = _NAMED_AMOUNT.search(heading)
    if found is None:
        return None
    return next(unit for unit, words in _AMOUNTS.items() if re.fullmatch(words, found[1], re.I))


def unit_in(heading: str) -> str | None:
    """Return the unit in a heading, as it is written there.

    >>> [unit_in(h) for h in ["Burn (kg/km)", "Fuel in litres", "fuel_kg", "Fuel (v)", "Rate"]]
    ['kg/km', 'litres', 'kg', None, None]
    """
    units = [text for text in _BRACKETED.findall(heading) if not _NO_UNIT.fullmatch(text)]
    if found := _NAMED_AMOUNT.search(heading):
        units = [text for text in units if found[1] in text] or [heading[found.start() :][:24]]
    return printable(units[-1].strip()) if units else None


def is_economy(heading: str) -> bool:
    """Return whether the heading is distance per fuel, the reverse of a rate."""
    return bool(_ECONOMY.search(heading))


def is_fuel_flow(heading: str) -> bool:
    """Return whether the heading is a unit of fuel per time or distance: kg/h, l per km, GPH."""
    return bool(_FLOW.search(heading))


def other_measure(heading: str) -> str | None:
    """Return what the heading measures, if that is plainly no amount of fuel."""
    return next((what for what, words in _OTHER_MEASURES.items() if words.search(heading)), None)
