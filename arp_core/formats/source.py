"""What a fleet can be read from. Naming it here loads none of the reader."""

import os
from typing import IO, Any, Protocol


class PandasFrame(Protocol):
    """A pandas DataFrame, known by what it offers."""

    @property
    def iloc(self) -> Any: ...
    @property
    def columns(self) -> Any: ...


class PolarsFrame(Protocol):
    """A polars DataFrame, likewise."""

    def get_columns(self) -> Any: ...


Source = str | bytes | os.PathLike[str] | IO[str] | IO[bytes] | PandasFrame | PolarsFrame
