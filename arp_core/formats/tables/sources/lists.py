"""Values as Python, R and MATLAB write them, and lists after a label. Nothing is evaluated."""

import re
from dataclasses import dataclass, field
from itertools import islice, pairwise
from typing import Any

from ....base.limits import MAX_CELLS, MAX_DEPTH
from ....errors import AmbiguousNumberError, FleetError, quoted
from ...choices import Choices
from ..grid import MOST_ROWS, Grid, Row, gathered, lines_of, listed, too_many
from ..numbers.notation import looks_like_number
from ..vocabulary import is_header

_SAMPLE = 4000
_OPENING = r"""[\w.]{0,30}+[(\[{]\s{0,99}+(?:[-\d"'\[({]|\.\d|[\w.]{1,30}+\s?[=(])"""
_ASSIGNMENT = re.compile(
    rf"(?:^|;) {{0,99}}+[\w.$]{{1,40}}+ *+(?:=|<-|:)\s{{0,99}}+{_OPENING}", re.M
)
_START = re.compile(rf"\s*+(?!\S*\) *\w){_OPENING}")
_TOKEN = re.compile(
    r"""(?:\s++|(?:[#%]|//|\b(?:import|from|library)\b[ (]).*+|(?<=[\]}])')*+(?:
        (?P<text>"(?:[^"\\\n]++|\\.)*+"|'(?:[^'\\\n]++|\\.|'')*+')
        |(?P<opening>[\w.]*+\(|[\[{])|(?P<closing>[)\]}])|(?P<mark>[,;])|(?P<key><-|[:=])
        |(?P<word>[^\s,;:=()\[\]{}"'\#%<]++)|(?P<end>\Z)|(?P<stray>.))""",
    re.VERBOSE,
)
_ESCAPE = re.compile(r"\\(?:x(\w\w)|u(\w{4})|(.))")
_TYPED_NUMBER = re.compile(r"\d[\d_.]*L?")
# Calls that only hold their arguments. Any other would have to be evaluated.
_SEQUENCES = {"", "c", "[", "{"}
_WRAPPERS = re.compile(
    r"(?:\w+\.)?(?:list|tuple|dict|OrderedDict|(?:as)?array|matrix|Series|DataFrame|frame|tibble"
    r"|of|Plane|Decimal|Fraction|str_|u?int\d*|float\d*)"
)
_LABELLED = re.compile(r"\s*+([^:=,;\t]{1,60}?) *+(?::|=|<-)(?![,;])\s*+(\S.*)")
# A console prints a list below its name: "v =" in MATLAB, and "> v" in R, whose lines begin "[1]".
_LABEL_ALONE = re.compile(r"\s*+(?:> *+(\w{1,40}+)|(\w{1,40}+) *+[=:])\s*+")
_PRINTED = re.compile(r"\s*+(?:\[\d++\])?([\d\s.eE+-]++)|\s*+Columns? \d[\w\s]*+")
_DIGITS = re.compile(r"(?<![\w.])\d[\d.]*+")
_FACTOR = re.compile(r"\s*+1\.0e[+-]\d++ \*\s*+")


@dataclass
class _Open:
    """A bracket that is not yet closed, with what it holds so far."""

    call: str
    closing: str
    items: list[Any] = field(default_factory=list)
    fields: dict[str, Any] = field(default_factory=dict)
    key: str | None = None
    # Where MATLAB's semicolons end rows, and how the numbers were kept apart.
    row_ends: list[int] = field(default_factory=list)
    partings: set[str] = field(default_factory=set)


def looks_like_literal(text: str) -> bool:
    assignments = (
        list(islice(_ASSIGNMENT.finditer(text), 2)) if _ASSIGNMENT.search(text, 0, _SAMPLE) else []
    )
    is_closed = text[-_SAMPLE:].rstrip(" \n;'").endswith((")", "]", "}"))
    return len(assignments) > 1 or (is_closed and bool(assignments or _START.match(text)))


def parse_literal(text: str) -> object:
    """Return the lists, dicts and strings that the text spells out. Assignments make a dict."""
    stack = [_Open("", "")]
    parting = ""
    for token in islice(_TOKEN.finditer(text), MAX_CELLS):
        kind = token.lastgroup or ""
        word, top = token[kind], stack[-1]
        try:
            if kind == "end" and len(stack) == 1:
                return _value_of(top)
            if kind == "opening":
                stack.append(_opened(word, len(stack)))
            elif kind == "closing" and word == top.closing:
                value = _value_of(stack.pop())
                _add(stack[-1], value)
            elif kind == "key" and top.items and isinstance(top.items[-1], str):
                if top.key is not None or (word == ":" and top.closing not in ("", "}")):
                    raise ValueError("ranges are not expanded; write out every number")
                top.key = top.items.pop()
            elif kind in ("text", "word"):
                if top.fields and top.key is None and (not parting if top.closing else top.items):
                    raise ValueError(f"{quoted(word)} is out of place; write only plain numbers")
                if kind == "word" and top.items and top.key is None:
                    top.partings.add("tight" if parting == "," and token[0] == word else "loose")
                _add(top, _scalar(word))
            elif kind != "mark":
                raise ValueError(f"{quoted(word)} is out of place" if word else "it is cut short")
            elif word == ";" and top.closing:
                top.row_ends.append(len(top.items))
        except ValueError as error:
            line = text.count("\n", 0, token.start(kind)) + 1
            raise FleetError(str(error), place=f"line {line}") from None
        parting = word if kind == "mark" else ""
    raise too_many("values")


def _opened(word: str, depth: int) -> _Open:
    call = word.removesuffix("(")
    if depth > MAX_DEPTH:
        raise ValueError(f"the brackets are nested past the limit of {MAX_DEPTH} levels")
    if call not in _SEQUENCES and not _WRAPPERS.fullmatch(call):
        raise ValueError(f"{quoted(call + '(…)')} is not evaluated; write out its numbers")
    return _Open(call, {"[": "]", "{": "}"}.get(word, ")"))


def _add(top: _Open, value: object) -> None:
    if top.key is None:
        top.items.append(value)
        if len(top.items) > MOST_ROWS:
            raise too_many("values")
    elif top.key in top.fields:
        raise ValueError(f"{quoted(top.key)} is given twice; keep one")
    else:
        top.fields[top.key], top.key = value, None


def _scalar(word: str) -> str | None:
    if word[0] in "\"'":
        inner = word[1:-1].replace("''", "'") if word[0] == "'" else word[1:-1]
        return _ESCAPE.sub(_unescaped, inner)
    if word in ("...", "…"):
        raise ValueError("values were left out here when they were printed; print all of them")
    if _TYPED_NUMBER.fullmatch(word):
        return word.replace("_", "").removesuffix("L")
    return None if word in ("None", "null", "NULL", "NA", "nan", "NaN") else word


def _unescaped(escape: re.Match[str]) -> str:
    code = escape[1] or escape[2]
    return chr(int(code, 16)) if code else " " if escape[3] in "nrt" else escape[3]


def _value_of(top: _Open) -> object:
    items = top.items
    if top.call not in _SEQUENCES:
        top.fields.pop("dtype", None)
    if top.key is not None or (items and top.fields):
        stray = [top.key or "", *(item for item in items if isinstance(item, str))]
        raise ValueError(f"only plain values are read, and no code is run: {listed(stray)}")
    if top.fields:
        return top.fields
    if len(top.partings) > 1 and not top.row_ends:
        raise ValueError("some commas may stand within numbers; put a space after each or none")
    if top.call.endswith("Fraction") and all(isinstance(item, str) for item in items):
        return "/".join(items)
    if top.row_ends:
        ends = [0, *top.row_ends, len(items)]
        rows = [items[start:stop] for start, stop in pairwise(ends) if stop > start]
        return items if len(rows) in (1, len(items)) else rows
    is_wrapper = top.call not in _SEQUENCES or not top.closing
    return items[0] if len(items) == 1 and is_wrapper else items


def labelled_grid(text: str, choices: Choices) -> Grid | None:
    """Return the grid if the fuel and the rates are lines such as "fuel: 4, 6"."""
    if text.count("\n") > _SAMPLE:
        return None
    lines = {at: line for at, line in enumerate(lines_of(text), 1) if line.strip()}
    _join_printed_lists(lines)
    found = {at: match for at, line in lines.items() if (match := _LABELLED.match(line))}
    lists = {at: match[2].strip(" \t[]{};,").rstrip(".") for at, match in found.items()}
    numbered = [at for at in lists if looks_like_number(lists[at][:20])]
    if len(numbered) < 2 or not is_header([found[at][1] for at in numbered], choices):
        return None
    numbers = [lists[at] for at in numbered]
    # "Total fuel: 190" and "Total rate: 9" beside a table are no fleet of one plane.
    others = (line for at, line in lines.items() if at not in numbered)
    if not all(map(_has_two_numbers, numbers)) and any(map(_has_two_numbers, others)):
        return None
    # What stands between the numbers parts the names too, unless those have commas of their own.
    mark = next((m for m in ("\t", ";", ", ", " ") if any(m in line for line in numbers)), ",")
    misgiving = None
    if mark == "," and max(line.count(",") for line in numbers) == 1 and choices.decimal != "point":
        mark, cause = " ", "each line could hold one number or two"
        if not choices.decimal:
            misgiving = AmbiguousNumberError(cause, "decimal", place=f"line {numbered[0]}")

    def cells(at: int) -> list[str]:
        if at not in found:
            return [lines[at].strip()]
        own = "," if at not in numbered and mark in ", " and "," in lists[at] else mark
        values = lists[at].split(None if own == " " else own, MOST_ROWS)
        return [found[at][1], *(value.strip().strip("\"'") for value in values)]

    rows = gathered(Row(at, cells(at)) for at in lines)
    return Grid(rows, separator=";" if mark == ";" else "", misgiving=misgiving)


def _has_two_numbers(line: str) -> bool:
    return len(_DIGITS.findall(line[:_SAMPLE])) > 1


def _join_printed_lists(lines: dict[int, str]) -> None:
    """Lift the numbers that stand below a label into the label's line."""
    top, parts = 0, dict[int, list[str]]()
    for at, line in list(lines.items()):
        if top and _FACTOR.fullmatch(line):
            cause = "MATLAB's common factor is not applied; print the numbers with format longG"
            raise FleetError(cause, place=f"line {at}")
        if label := _LABEL_ALONE.fullmatch(line):
            top, parts[at] = at, [f"{label[1] or label[2]}:"]
        elif top and (printed := _PRINTED.fullmatch(line)):
            parts[top].append(printed[1] or "")
            del lines[at]
        else:
            top = 0
    lines.update({at: " ".join(texts) for at, texts in parts.items() if texts[1:]})
