"""The values in a column of numpy, pandas, polars or Dask. None of them is imported.

A float means its shortest decimal. Most ways out of such a column would first widen a float32
0.1 to Python's 0.10000000149011612.
"""

import struct
from typing import Any


def unwidened(column: Any) -> Any:
    """Return a column whose floats print as their own type prints them, or are that text."""
    if hasattr(type(column), "compute"):  # Dask's
        column = column.compute()
    if is_polars_floats(column):
        if str(column.dtype) == "Float16":
            return [x if x is None else _shortest_half(x) for x in column]
        return column.cast(str)
    kind = getattr(getattr(column, "dtype", None), "kind", None)
    return column.to_numpy() if kind in ("f", "O") and hasattr(column, "to_numpy") else column


def is_polars_floats(column: Any) -> bool:
    return hasattr(column, "cast") and str(getattr(column, "dtype", "")).startswith("Float")


def _shortest_half(value: float) -> str:
    """Write a float16, which polars itself would print as a float32.

    >>> _shortest_half(0.0999755859375)
    '0.1'
    """
    for digits in range(1, 5):
        text = f"{value:.{digits}g}"
        if abs(float(text)) <= 65504 and struct.pack("e", float(text)) == struct.pack("e", value):
            return text
    return f"{value:.5g}"
