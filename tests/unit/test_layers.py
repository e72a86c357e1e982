"""Who may import whom. Each folder's `__init__.py` says the same in words."""

import ast
from importlib.util import resolve_name

import pytest

from tests.samples import ROOT

# From the bottom up. A part may import itself and the layers below it, but no neighbour.
LAYERS = [
    ["errors", "verify"],
    ["base"],
    ["fleet", "puzzles"],
    ["base.scale", "families", "paper"],
    ["order"],
    ["precedence", "result"],
    ["formats", "search", "plot"],
    ["inputs", "progress", "explain"],
    ["solver", "estimator", "certificates"],
    ["sweeps", "paper.tables"],
    ["__init__"],
    ["cli", "bridge"],
    ["__main__"],
]
HEIGHTS = {part: height for height, layer in enumerate(LAYERS) for part in layer}
# These are what the rest is checked against, so they share no mathematics with it.
ONLY = {"verify": set(), "paper": {"fleet"}}

CORE = ROOT / "arp_core"
MODULES = {
    ".".join(path.relative_to(CORE).with_suffix("").parts): path for path in CORE.rglob("*.py")
}


def imports_of(module, source):
    """Yield the core's modules that a module imports, also inside its functions."""
    package = f"arp_core.{module}".rpartition(".")[0]
    for node in ast.walk(ast.parse(source)):
        names = []
        if isinstance(node, ast.Import):
            names = [alias.name for alias in node.names]
        elif isinstance(node, ast.ImportFrom):
            parent = resolve_name("." * node.level + (node.module or ""), package)
            names = [f"{parent}.{alias.name}" for alias in node.names]
        yield from (module_of(name) for name in names if name.partition(".")[0] == "arp_core")


def module_of(name):
    """Return the module that has this full name, or that the name is taken from."""
    path = name.split(".")[1:]
    choices = path, [*path, "__init__"], path[:-1], [*path[:-1], "__init__"]
    return next(module for module in map(".".join, choices) if module in MODULES)


def part_of(module):
    parts = [part for part in HEIGHTS if f"{module}.".startswith(f"{part}.")]
    assert parts, f"{module} needs a place in LAYERS"
    return max(parts, key=len)


def faults_of(module, source):
    part = part_of(module)
    for imported in imports_of(module, source):
        other = part_of(imported)
        if other == part:
            continue
        if HEIGHTS[other] >= HEIGHTS[part] or (part in ONLY and other not in ONLY[part]):
            yield f"{part} may not import {other}"
        elif other == "search" and imported != "search.__init__":
            yield f"{imported} is behind the search's door"


def test_the_core_keeps_to_its_layers():
    faults = {
        f"{module}: {fault}"
        for module, path in MODULES.items()
        for fault in faults_of(module, path.read_text(encoding="utf-8"))
    }
    assert sorted(faults) == []


@pytest.mark.parametrize(
    ("module", "source", "fault"),
    [
        ("solver", "from .search.engine import Search", "behind the search's door"),
        ("solver", "from .search import engine", "behind the search's door"),
        ("cli.output", "import arp_core.search.engine", "behind the search's door"),
        ("search.engine", "def late():\n from ..solver import solve", "may not import solver"),
        ("cli.output", "from .. import bridge", "may not import bridge"),
        ("fleet", "from . import solve", "may not import __init__"),
        ("paper.definitions", "from ..base import exact", "may not import base"),
    ],
)
def test_a_wrong_import_is_found(module, source, fault):
    (found,) = faults_of(module, source)
    assert fault in found
