"""What a column's heading says that it holds."""

import re
import unicodedata
from collections.abc import Sequence
from typing import Literal

from .notation import PER_DISTANCE

Role = Literal["name", "fuel", "rate"]

HEADING_HINT = (
    'call one "fuel" (or v, tank, capacity) and one "rate" (or c, burn, consumption),'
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


def role_of(heading: str) -> Role | None:
    """Return what a column with this heading holds, if it is anything of use.

    >>> [role_of(h) for h in ["Tank capacity (l)", "Fuel per km", "$c_i$", "Aircraft", "Base"]]
    ['fuel', 'rate', 'rate', 'name', None]
    """
    if len(heading) > _LONGEST or heading[:1].isdigit():
        return None
    text = _folded(heading)
    if _OTHER.search(text):
        return None
    if symbol := _SYMBOLS.get(_bare(heading)):
        return symbol
    role = next((role for role, words in _WORDS.items() if words.search(text)), None)
    return "rate" if role == "fuel" and _PER_DISTANCE.search(text) else role


def columns_with(role: Role, headings: Sequence[str]) -> list[int]:
    """Return the columns that may have this role: those plainly so called, if there are any."""
    found = [column for column, heading in enumerate(headings) if role_of(heading) == role]
    return [column for column in found if is_plain(role, headings[column])] or found


def is_plain(role: Role, heading: str) -> bool:
    return _bare(heading) == role


def is_header(cells: Sequence[str]) -> bool:
    return {"fuel", "rate"} <= set(map(role_of, cells[:_LONGEST]))
