"""What a column's heading says that it holds."""

import re
import unicodedata
from collections.abc import Sequence
from functools import lru_cache

from ...base.limits import MAX_COLUMNS
from ..choices import Choices, Role
from .numbers.notation import PER_DISTANCE, is_unit
from .units import amount_unit, is_fuel_flow

HEADING_ADVICE = (
    'head one column "fuel" (or v, tank, capacity), one "rate" (or c, burn, consumption),'
    ' and the names, if any, "name"'
)

_LONGEST = 120
_SYMBOLS: dict[str, Role] = {
    "v": "fuel",
    "vi": "fuel",
    "vj": "fuel",
    "c": "rate",
    "ci": "rate",
    "cj": "rate",
}
# In this order: "fuel consumption" is a rate, and "aircraft fuel" is fuel.
_WORDS: dict[Role, re.Pattern[str]] = {
    "rate": re.compile(
        r"\b(?:(?:fuel|burn)?rates?|(?:fuel)?burn\w*|(?:fuel)?consum\w*|usage|flow|conso\w*|\w*verbrauch\w*"
        r"|verbruik|taux|tasa|taxa|zuzycie|\w*forbrukning|расход\w*)\b|油耗|耗油|消耗|燃費"
    ),
    "fuel": re.compile(
        r"\b(?:fuels?|(?:fuel)?tanks?|(?:fuel)?capaci\w+|volume|kapazitat|treibstoff|kraftstoff|tankinhalt"
        r"|carburante?|reservoir|combusti[bv]\w+|deposito|serbatoio|brandstof|paliwo|bransle"
        r"|топлив\w*)\b|油量|燃油|燃料"
    ),
    "name": re.compile(
        r"\b(?:names?|(?:air|aero)?planes?|aircraft|vehicle|id|label|call ?sign|tail|registration"
        r"|model|nom|nombre|nome|naam|avion|aereo|flugzeug|имя|самолет)\b|名称|飞机|名前"
    ),
}
# Headings that speak of fuel but hold neither a tank nor a rate. Distance per fuel is one.
_OTHER = re.compile(
    r"\b(?:price|cost|type|grade|efficiency|economy|mpg|climb|seats?|passengers?|cargo|handed)\b"
    r"|\b(?:km|mi|miles?|nm) ?(?:/|per) ?(?:l|lit\w+|kg|gal\w*)\b"
)
# The same problem in scheduling's words. These match a heading's letters alone.
_SCHEDULING: dict[Role, re.Pattern[str]] = {
    "fuel": re.compile(r"(?:job)?(?:w|weights?)(?:w?[ij])?"),
    "rate": re.compile(r"(?:job)?(?:p|p(?:roc(?:ess(?:ing)?)?)?times?|durations?)(?:p?[ij])?"),
    "name": re.compile(r"(?:job|task)s?(?:id|no|index)?"),
}
# What other columns are known to hold. It tells where cells begin when only spaces part them.
_REMARKS = re.compile(r"\b(?:remarks?|notes?|comments?|description|memo|status|bemerkung\w*)\b")
_ROW_LABELS = re.compile(r"|n[or]?|num(?:ber)?|i|j|idx|index|row|rank")
_NUMBERS = re.compile(
    r"\b(?:speed|range|seats?|crew|year|age|price|cost|mass|weight|payload|length|span|wingspan"
    r"|altitude|ceiling|engines?|hours|distance|due|deadline|release|d|r)\b"
)
# These match a heading's letters alone.
_PLANES = r"(?:(?:air|aero)?planes?|aircraft|tankers?|units?|vehicles?|flugzeuge|davions|avions)"
_HOW_MANY = (
    r"quantity|qty|howmany|copies|multiplicity|stuck(?:zahl)?|quantit[ea]|cantidad|quantidade"
    r"|ilosc|количество|колво|数量"
)
# These may also count the rows, or the whole fleet.
_COUNT = r"count|anzahl|aantal|antal|機数"
_QUANTITY = re.compile(
    rf"{_PLANES}?(?:(?P<only>{_HOW_MANY})|{_COUNT})(?:of)?{_PLANES}?"
    rf"|(?:number|num|no|nr|n|nombre)(?:planes|aircraft|davions)|(?:number|num|no|nr|n)?of{_PLANES}"
)
_MAYBE_QUANTITY = re.compile(
    rf"n[bor]?s?|num(?:ber)?|nombre|amount|menge|pcs|pieces|fleet(?:size)?|inservice|{_PLANES}"
    rf"|available|owned|times|\w*(?:{_HOW_MANY})|{_COUNT}"
)
# Seats have a capacity too, and a price has a rate.
_VAGUE = re.compile(r"\b(?:capaci\w+|volume|kapazitat|rates?|usage|taux|tasa|taxa)\b")
_ECONOMY = re.compile(r"\b(?:economy|efficiency|mileage)\b")
_UNITS = re.compile(r"\b(?:units?|uom|einheit|unite|unidad|unita)\b")
_JOINS = re.compile(r"and|&|und|et|y|is|are|then|the|with|vs\.?", re.I)
# Words that cannot begin a heading, words that cannot end one, and pairs that make one.
_FOLLOWS = re.compile(r"[(\[/].*|per|of|in|on", re.I)
_LEADS = re.compile(
    r".*[(\[][^)\]]*|(?:.* )?(?:per|of|in|on|/|max\.?|maximum|total|usable|initial|avg\.?|average"
    r"|top|cruise|cruising|empty|home|per 100)",
    re.I,
)
_PAIRS = re.compile(
    r"(?:fuel|tank) (?:load|size|mass|amount|quantity)|(?:air)?(?:plane|craft) (?:name|id|no\.)"
    r"|(?-i:(?:Aircraft|Airplane|Plane) (?:type|model))"
    r"|proc\S* times?|(?:due|release) (?:date|time)s?|year built|call sign|tail (?:number|no\.?)",
    re.I,
)
_WORD = re.compile(r'"([^"]*)"|(Fuel (?:price|cost|type)\b|[^\s,;|]+)')
_PER_DISTANCE = re.compile(PER_DISTANCE)
_BRACKETED = re.compile(r"\(.*?\)|\[.*?\]")
_NOT_LETTERS = re.compile(r"[\W_]+")
_CAMEL_HUMP = re.compile(r"(?<=[a-z])(?=[A-Z])")


def _folded(heading: str) -> str:
    letters = unicodedata.normalize("NFKD", _CAMEL_HUMP.sub(" ", heading[:_LONGEST]))
    kept = (letter for letter in letters if unicodedata.category(letter) not in ("Mn", "Cf"))
    return "".join(kept).casefold().replace("_", " ")


def _bare(heading: str) -> str:
    """Return the heading without its unit, spaces and punctuation."""
    return _NOT_LETTERS.sub("", _BRACKETED.sub("", _folded(heading)))


@lru_cache(maxsize=1024)
def _role_of(heading: str) -> Role | None:
    if len(heading) > _LONGEST or heading[:1].isdigit():
        return None
    text = _folded(heading)
    if heads_quantity(heading):
        return None
    if _OTHER.search(text):
        return "name" if text.endswith("type") and _WORDS["name"].search(text) else None
    if symbol := _SYMBOLS.get(_bare(heading)):
        return symbol
    role = next((role for role, words in _WORDS.items() if words.search(text)), None)
    is_amount = role == "fuel" or (" per " in text and is_unit(text))
    return "rate" if is_amount and _PER_DISTANCE.search(text) else role


def roles_of(headings: Sequence[str], choices: Choices) -> list[Role | None]:
    """Return what each column holds, if it is anything of use.

    >>> roles_of(["Tank capacity (l)", "Fuel per km", "$c_i$", "Aircraft", "Base"], Choices())
    ['fuel', 'rate', 'rate', 'name', None]
    """
    headings = [heading[: _LONGEST + 1] for heading in headings[:MAX_COLUMNS]]
    roles = list(map(_role_of, headings))
    if "fuel" not in roles and "rate" not in roles:
        as_jobs = list(map(_job_role_of, headings))
        if "fuel" in as_jobs and "rate" in as_jobs:
            roles = [role or job_role for role, job_role in zip(roles, as_jobs, strict=True)]
    for role, chosen in choices.columns.items():
        if called := columns_called(chosen, headings):
            roles = [
                role if at in called else None if other == role else other
                for at, other in enumerate(roles)
            ]
    return roles


@lru_cache(maxsize=1024)
def _job_role_of(heading: str) -> Role | None:
    letters = _bare(heading)
    return next((role for role, words in _SCHEDULING.items() if words.fullmatch(letters)), None)


def head_jobs(fuel: str, rate: str) -> bool:
    """Return whether the headings are a job's weight and its processing time."""
    return (_job_role_of(fuel), _job_role_of(rate)) == ("fuel", "rate")


def columns_called(chosen: str, headings: Sequence[str]) -> list[int]:
    """Return the columns that have this heading: exactly, or else but for case and unit."""
    if chosen.isdecimal() or not chosen:
        return []
    exact = [at for at, heading in enumerate(headings) if heading == chosen]
    letters = _bare(chosen)
    return exact or [at for at, other in enumerate(headings) if letters and _bare(other) == letters]


def is_header(cells: Sequence[str], choices: Choices) -> bool:
    """Return whether the cells name the fuel and the rate, or a column that the user chose."""
    return {"fuel", "rate"} <= set(roles_of(cells, choices)) or any(
        columns_called(chosen, cells[:MAX_COLUMNS]) for chosen in choices.columns.values()
    )


def is_called(role: Role, heading: str) -> bool:
    """Return whether the heading is the role's own word, but for case and unit."""
    return _bare(heading) == role


def heads_remarks(heading: str) -> bool:
    return bool(_REMARKS.search(_folded(heading)))


def heads_row_labels(heading: str) -> bool:
    return bool(_ROW_LABELS.fullmatch(_bare(heading)))


def heads_numbers(heading: str) -> bool:
    text = _folded(heading)
    return bool(_NUMBERS.search(text) or _BRACKETED.search(text)) or heads_quantity(heading)


def heads_something_else(heading: str) -> bool:
    """Return whether the column is known to hold neither fuel nor a rate, nor quantities."""
    text = _folded(heading)
    return any(words.search(text) for words in (_NUMBERS, _OTHER, _REMARKS))


def heads_quantity(heading: str) -> bool:
    """Return whether the column says how many there are of each plane."""
    return bool(_QUANTITY.fullmatch(_bare(heading))) and not amount_unit(heading)


def heads_only_quantity(heading: str) -> bool:
    """Return whether the column cannot as well count the rows, as "count" can."""
    found = _QUANTITY.fullmatch(_bare(heading))
    return bool(found and found["only"])


def may_head_quantity(heading: str) -> bool:
    """Return whether the heading, or a word of it, is like "No.", "#" or "available"."""
    if heads_something_else(heading) or amount_unit(heading):
        return False
    words = [] if _role_of(heading) else _NOT_LETTERS.split(_folded(heading))
    return "#" in heading or any(map(_MAYBE_QUANTITY.fullmatch, [_bare(heading), *words]))


def heads_economy(heading: str) -> bool:
    """Return whether the column is like "Fuel economy", and its unit is not that of a rate."""
    return bool(_ECONOMY.search(_folded(heading))) and not is_fuel_flow(heading)


def are_default_headings(cells: Sequence[str]) -> bool:
    """Return whether these are column_0, column_1, …, as polars heads columns with no names."""
    numbers = [cell.removeprefix("column_") for cell in cells if cell.startswith("column_")]
    return len(numbers) == len(cells) > 1 and all(map(str.isdecimal, numbers))


def heads_units(heading: str) -> bool:
    return bool(_UNITS.search(_folded(heading)))


def is_vague(heading: str) -> bool:
    """Return whether a heading such as "Capacity" or "Hourly rate" need not speak of fuel."""
    text = _folded(heading)
    rest = _VAGUE.sub("", text)
    speaks_of_fuel = amount_unit(heading) or _role_of(rest) in ("fuel", "rate")
    return rest != text and not speaks_of_fuel and not is_called("rate", heading)


def is_sentence(cells: Sequence[str]) -> bool:
    """Return whether the cells speak of the columns, as "fuel and rate" does, and head none."""
    words = " ".join(cells[:MAX_COLUMNS])[: 20 * _LONGEST].replace(",", " ").split()
    roles = list(map(_role_of, words))
    if "fuel" not in roles or "rate" not in roles:
        return False
    first, second = sorted([roles.index("fuel"), roles.index("rate")])
    return any(map(_JOINS.fullmatch, words[first : second + 2]))


def headings_in(line: str, choices: Choices) -> list[str]:
    """Cut a line of words into headings, keeping together the words that plainly make one.

    >>> headings_in("Plane Fuel capacity (kg) Fuel burn per km Top speed", Choices())
    ['Plane', 'Fuel capacity (kg)', 'Fuel burn per km', 'Top speed']
    """
    line = line[: 20 * _LONGEST]
    for chosen in choices.columns.values():
        if " " in chosen and '"' not in line:
            line = line.replace(chosen, f'"{chosen}"')
    words = [(quoted or plain, not plain) for quoted, plain in _WORD.findall(line)]
    if '"' in line and not any(" " in chosen for chosen in choices.columns.values()):
        return [word for word, _ in words]  # whoever quotes one heading quotes all that need it
    # A word such as fuel_left is a whole heading.
    roles = [None if "_" in word else _role_of(word) for word, _ in words]
    headings: list[str] = []
    for at, (word, is_quoted) in enumerate(words):
        before, was_quoted = words[at - 1]
        # In "fuel burn" the first word is no column, if another word stands for the fuel.
        is_about_fuel = (
            before.casefold() == "fuel"
            and (roles[at] == "rate" or _OTHER.fullmatch(word.casefold()))
            and (roles[: at + 2] if word.casefold() == "rate" else roles).count("fuel") > 1
        )
        if (
            headings
            and not (is_quoted or was_quoted)
            and (
                is_about_fuel
                or roles[at] == roles[at - 1] in ("fuel", "rate")
                or _FOLLOWS.fullmatch(word)
                or (len(word) > 1 and is_unit(word))
                or _LEADS.fullmatch(headings[-1][-_LONGEST:])
                or _PAIRS.fullmatch(f"{before} {word}")
            )
        ):
            headings[-1] += f" {word}"
        else:
            headings.append(word)
    return headings
