"""Derives the page's types from the bridge's. Usage: python -m web.packaging.shapes

A unit test fails while the written file is out of date.
"""

import inspect
import json
from pathlib import Path
from types import NoneType, UnionType
from typing import Any, Literal, Union, get_args, get_origin, get_type_hints, is_typeddict

from arp_core.bridge.operations import OPERATIONS
from arp_core.bridge.protocol import Reply, Request

from .opening import Opening

TARGET = Path(__file__).parent.parent / "src" / "python" / "shapes.d.ts"
_HEADER = "// Derived from arp_core.bridge by `python -m web.packaging.shapes`. Do not edit.\n"
_PLAIN: dict[object, str] = {
    str: "string",
    int: "number",
    float: "number",
    bool: "boolean",
    bytes: "ArrayBuffer",
    object: "unknown",
    NoneType: "null",
}


class _Writer:
    def __init__(self) -> None:
        self._classes: dict[str, type] = {}
        self.declarations: dict[str, str] = {}

    def type_of(self, hint: Any) -> str:
        origin, parts = get_origin(hint), get_args(hint)
        if origin is Literal:
            return " | ".join(map(json.dumps, parts))
        if origin in (Union, UnionType):
            return " | ".join(dict.fromkeys(map(self.type_of, parts)))
        if origin is list or (origin is tuple and parts[-1] is ...):
            return f"Array<{self.type_of(parts[0])}>"
        if origin is tuple:
            return f"[{', '.join(map(self.type_of, parts))}]"
        if origin is dict:
            return f"Record<string, {self.type_of(parts[1])}>"
        return _PLAIN.get(hint) or self._declared(hint)

    def fields(self, hints: dict[str, Any], optional: set[str]) -> list[str]:
        return [f"{key}{'?' * (key in optional)}: {self.type_of(hints[key])}" for key in hints]

    def _declared(self, hint: Any) -> str:
        """Declare a TypedDict as an object, and a NamedTuple as the array that JSON makes it."""
        name: str = hint.__name__
        if self._classes.setdefault(name, hint) is not hint:
            raise TypeError(f"two of the bridge's types are called {name}")
        fields = self.fields(get_type_hints(hint), getattr(hint, "__optional_keys__", set()))
        body = _block(fields) if is_typeddict(hint) else f"[{', '.join(fields)}]"
        self.declarations[name] = f"export type {name} = {body};\n"
        return name


def _block(fields: list[str]) -> str:
    return "{\n" + "".join(f"  {field};\n" for field in fields) + "}"


def declarations() -> str:
    writer = _Writer()
    requests, values = [], []
    for name, operation in sorted(OPERATIONS.items()):
        hints = get_type_hints(operation)
        del hints["session"]
        yielded = [
            part for part in get_args(get_args(hints.pop("return"))[0]) if part is not NoneType
        ]
        parameters = inspect.signature(operation).parameters.values()
        optional = {one.name for one in parameters if one.default is not one.empty}
        fields = "; ".join(writer.fields(hints, optional))
        requests.append(f"{name}: {{ {fields} }}" if fields else f"{name}: object")
        values.append(f"{name}: {' | '.join(map(writer.type_of, yielded))}")
    for hint in (Request, Reply, Opening):
        writer.type_of(hint)
    tables = [
        f"export type Arguments = {_block(requests)};\n",
        f"export type Values = {_block(values)};\n",
    ]
    return "\n".join([_HEADER, *tables, *(text for _, text in sorted(writer.declarations.items()))])


if __name__ == "__main__":
    TARGET.write_text(declarations(), encoding="utf-8", newline="\n")
