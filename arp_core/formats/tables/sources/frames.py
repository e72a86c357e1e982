"""A grid from a DataFrame of pandas or polars. Each is known by what it offers, not imported."""

from typing import Any

from ....base.columns import is_polars_floats, unwidened
from ....base.limits import check_plane_count
from ....errors import FleetError
from ...choices import Choices
from ..grid import Grid, Stored
from .data import data_grid


def is_frame(source: object) -> bool:
    return hasattr(source, "columns") if hasattr(source, "iloc") else hasattr(source, "get_columns")


def refuse_if_lazy(source: object) -> None:
    """A frame of Dask, or a lazy one of polars, has no rows until it is computed."""
    for method in ("compute", "collect"):
        if hasattr(type(source), method):
            kind = type(source).__name__
            raise FleetError(f"this {kind} is lazy; give what its .{method}() returns")


def frame_grid(frame: Any, choices: Choices) -> Grid:
    try:
        check_plane_count(len(frame))
        headings, columns, labels = _parts(frame)
    except (AttributeError, NotImplementedError, TypeError) as error:
        cause = f"this {type(frame).__name__} is neither pandas' nor polars'"
        raise FleetError(f"{cause}; convert it to one of those, or save it as CSV") from error
    grid = data_grid(headings, zip(*columns, strict=True), labels, choices, is_json=False)
    _doubt_left_out_rows(grid, len(frame))
    _doubt_numbered_columns(grid, headings, choices)
    return grid


def _parts(frame: Any) -> tuple[list[str], list[list[object]], list[str]]:
    if hasattr(frame, "iloc"):
        return _pandas_parts(frame)
    return frame.columns, list(map(_polars_values, frame)), []


def _pandas_parts(frame: Any) -> tuple[list[str], list[list[object]], list[str]]:
    """Return the headings, the columns and the row labels. An index with a name is a column."""
    headings = [
        " ".join(map(str, heading)) if isinstance(heading, tuple) else str(heading)
        for heading in frame.columns
    ]
    series = [frame.iloc[:, at] for at in range(len(headings))]
    labels = []
    for level, name in enumerate(frame.index.names):
        values = frame.index.get_level_values(level)
        if name is None:
            labels = list(map(str, values))
        else:
            headings.append(str(name))
            series.append(values)
    return headings, list(map(_pandas_values, series)), labels


def _pandas_values(series: Any) -> list[object]:
    values = unwidened(series.array)
    return [None if gap else value for value, gap in zip(values, series.isna(), strict=True)]


def _polars_values(series: Any) -> list[object]:
    if not is_polars_floats(series):
        return list(series.to_list())
    return [text and Stored(text) for text in unwidened(series.fill_nan(None))]


def _doubt_left_out_rows(grid: Grid, count: int) -> None:
    kept = {row.line for row in grid.rows}
    empty = [line for line in range(1, count + 1) if line not in kept]
    if empty and empty[0] < max(kept, default=0):
        grid.notes.doubt(
            f"Row {empty[0]} of the DataFrame is empty and was left out, so the planes below it"
            " have moved up. Find their rows in Fleet.source_rows, or drop empty rows first."
        )
    elif empty:
        grid.notes.tell(f"Skipped the empty rows from row {empty[0]} on.")


def _doubt_numbered_columns(grid: Grid, headings: list[str], choices: Choices) -> None:
    for role, chosen in choices.columns.items():
        is_label = chosen.isdecimal() and chosen != "0" and chosen in headings
        if is_label and str(headings.index(chosen) + 1) != chosen:
            other = headings.index(chosen) + 1
            grid.notes.doubt(
                f"{role}={chosen} was read as column {chosen}, counting from 1. The column that is"
                f" labelled {chosen} is column {other}; give the columns names to be sure."
            )
