"""Operations that read what the visitor gives: a fleet, its preview, or a pasted block.

Each imports the part of the reader that it needs, as loading it all would delay the first answer.
"""

from collections.abc import Mapping
from typing import Literal, TypedDict

from ..certificates.checking import looks_like_certificate
from ..errors import FleetError
from ..families import generate, recipe_of
from ..fleet import Fleet, default_name
from ..formats import choices as reader
from ..formats.links.coding import SAFE_LINK_LENGTH, fragment_for, read_link
from ..formats.links.options import read_options
from ..formats.links.parts import looks_like_link
from ..formats.write import cells_of
from ..order import distance
from .doubts import Choices, Doubt, doubts_among, routine_notes
from .saving import LinkOptions
from .session import PlaneCells, Replies, Session
from .shapes import Recipe

# Firefox opens no address of over a megabyte.
_LONGEST_LINK = 900_000
# What a cell of the page's table shows without cutting it.
_CELL_WIDTH = 8


class StoredOrder(TypedDict):
    order: list[int]
    distance: float


class Units(TypedDict):
    """What the table's headings or cells say, in the visitor's own text."""

    fuel: str | None
    rate: str | None


class LoadedFleet(TypedDict):
    id: str
    digest: str
    rows: list[PlaneCells]
    approximations: dict[str, float]
    has_twins: bool
    is_all_alike: bool
    notes: list[str]
    doubts: list[Doubt]
    units: Units | None
    are_jobs: bool
    recipe: Recipe | None
    link: str | None
    is_link_long: bool
    options: LinkOptions | None
    refusals: list[str]
    stored: StoredOrder | None
    is_certificate: bool


class TablePreview(TypedDict):
    lines: list[tuple[int, Literal["heading", "plane", "skipped"], list[str]]]
    roles: list[Literal["name", "fuel", "rate", "quantity"] | None]
    skip: int
    sheets: list[str]
    sheet: str | None
    total_rows: int
    unit: str


class Pasted(TypedDict, total=False):
    """Cells to land at the focus, or planes to join the fleet. Neither: it is a fleet to load."""

    cells: list[list[str]]
    column: int
    rows: list[PlaneCells]
    notes: list[str]
    doubts: list[Doubt]
    units: Units | None
    # The columns in which the paste and the table have different units.
    clashing: list[str]


def load(
    session: Session,
    *,
    rows: list[PlaneCells] | None = None,
    link: str | None = None,
    recipe: Recipe | None = None,
    content: str | bytes = "",
    name: str = "",
    choices: Choices | None = None,
) -> Replies[LoadedFleet]:
    """Read the table's rows, a link, a recipe, or else text or a file."""
    reading = None
    if rows is not None:
        from ..formats.editor import read_cells

        fleet = read_cells(rows)
    elif link is not None:
        fleet = read_link(link)
    elif recipe is not None:
        fleet = generate(**recipe)
    else:
        from ..formats.read import read_content

        reading = read_content(content, name, _chosen(choices))
        fleet = reading.planes
        link = content if isinstance(content, str) and looks_like_link(content) else None
    yield None
    loaded = described(session, fleet)
    loaded["is_certificate"] = looks_like_certificate(content)
    if reading is not None:
        loaded["notes"] = routine_notes(reading.notes)
        loaded["doubts"] = doubts_among(reading.notes)
        loaded["units"] = _units(reading.units)
        loaded["are_jobs"] = reading.are_jobs
        if reading.order is not None:
            loaded["stored"] = {"order": reading.order, "distance": distance(fleet, reading.order)}
    if link is not None:
        found, loaded["refusals"] = read_options(link, loaded["digest"], len(fleet))
        loaded["options"] = {
            "view": found.view,
            "step": found.step,
            "guess": None if found.guess is None else list(found.guess),
            "is_hidden": found.is_hidden,
            "is_embedded": found.is_embedded,
        }
    yield loaded


def described(session: Session, fleet: Fleet) -> LoadedFleet:
    """Hold a fleet that has just been read or generated, and describe it."""
    held, rows = session.hold(fleet)
    made = recipe_of(fleet, is_unedited=True)
    try:
        link = fragment_for(fleet, made)
    except FleetError:
        link = ""
    kinds = len({(fuel, rate) for _, fuel, rate in rows})
    return {
        "id": held.id,
        "digest": held.digest,
        "rows": rows,
        "approximations": {
            row[at]: float(number)
            for at, column in ((1, fleet.fuel), (2, fleet.rate))
            for row, number in zip(rows, column, strict=True)
            if len(row[at]) > _CELL_WIDTH
        },
        "has_twins": kinds < len(rows),
        "is_all_alike": kinds == 1 and len(rows) > 1,
        "notes": list(fleet.notes),
        "doubts": [],
        "units": None,
        "are_jobs": False,
        "recipe": made and Recipe(family=made.family, n=made.n, seed=made.seed, sigma=made.sigma),
        "link": link if 0 < len(link) <= _LONGEST_LINK else None,
        "is_link_long": not 0 < len(link) <= SAFE_LINK_LENGTH,
        "options": None,
        "refusals": [],
        "stored": None,
        "is_certificate": False,
    }


def preview(
    session: Session, *, content: str | bytes = "", choices: Choices | None = None
) -> Replies[TablePreview]:
    """Show how a table is read. Input that has no grid gets no reply."""
    from ..formats.preview import preview as preview_of

    found = preview_of(content, _chosen(choices))
    if found:
        yield {
            "lines": [(row.line, row.kind, row.cells) for row in found.rows],
            "roles": found.roles,
            "skip": found.skip,
            "sheets": found.sheets,
            "sheet": found.sheet,
            "total_rows": found.total_rows,
            "unit": found.unit,
        }


def paste(
    session: Session,
    *,
    content: str,
    column: int,
    may_join: bool,
    choices: Choices | None = None,
    units: Units | None = None,
) -> Replies[Pasted]:
    """Read what was pasted into a cell of a table that has these `units`."""
    from ..formats.editor import read_paste, unit_clashes
    from ..formats.read import read_content

    chosen = _chosen(choices)
    is_settled_as_table = chosen.fuel is not None
    block = None if is_settled_as_table else read_paste(content, column, chosen.decimal)
    pasted: Pasted
    found: Mapping[reader.Role, str | None]
    if block:
        pasted = {"cells": block.cells, "column": block.column, "notes": block.notes}
        doubts, found = doubts_among(block.doubts), block.units
    elif may_join:
        reading = read_content(content, "", chosen)
        rows = [
            ("" if name == default_name(row) else name, fuel, rate)
            for row, (name, fuel, rate) in enumerate(cells_of(reading.planes))
        ]
        pasted = {"rows": rows, "notes": routine_notes(reading.notes)}
        doubts, found = doubts_among(reading.notes), reading.units
    else:
        yield {}
        return
    clashes = unit_clashes({"fuel": units["fuel"], "rate": units["rate"]} if units else {}, found)
    pasted["doubts"] = doubts + [Doubt(text=text, remedies=[]) for _, text in clashes]
    pasted["units"] = _units(found)
    pasted["clashing"] = [role for role, _ in clashes if role]
    yield pasted


def _units(found: Mapping[reader.Role, str | None]) -> Units | None:
    fuel, rate = found.get("fuel"), found.get("rate")
    return Units(fuel=fuel, rate=rate) if fuel or rate else None


def _chosen(choices: Choices | None) -> reader.Choices:
    return reader.Choices(**(choices or {}))
