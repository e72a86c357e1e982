"""What the user may decide instead of the reader."""

from dataclasses import dataclass
from numbers import Integral
from typing import Literal

from ..errors import FleetError

Mark = Literal["point", "comma"]
Role = Literal["name", "fuel", "rate", "quantity"]
NUMBERS: tuple[Role, Role] = ("fuel", "rate")


@dataclass(frozen=True)
class Choices:
    """None leaves a matter to the reader. A column is a heading or a number from 1."""

    decimal: Mark | None = None
    encoding: str | None = None
    fuel: str | int | None = None
    rate: str | int | None = None
    name: str | int | None = None
    skip: int | None = None
    sheet: str | None = None
    quantity: str | int | None = None

    def __post_init__(self) -> None:
        if not isinstance(self.decimal, str | None) or self.decimal not in (None, "point", "comma"):
            raise FleetError('the decimal mark must be "point" or "comma"')
        columns = (self.fuel, self.rate, self.name, self.quantity)
        if not all(isinstance(column, str | Integral | None) for column in columns):
            raise FleetError("a column must be given by its heading, or by its number from 1")
        if self.skip is not None and (not isinstance(self.skip, Integral) or self.skip < 0):
            raise FleetError("the lines to skip must be a whole number, 0 or more")
        if not isinstance(self.sheet, str | None):
            raise FleetError("a sheet must be given by its name")

    @property
    def columns(self) -> dict[Role, str]:
        given: dict[Role, object] = {"name": self.name, "fuel": self.fuel, "rate": self.rate}
        return {role: str(column).strip() for role, column in given.items() if column is not None}

    @property
    def trusts_grid(self) -> bool:
        """Whoever counts out both columns has seen how the lines were cut into cells."""
        return all(self.columns.get(role, "").isdecimal() for role in ("fuel", "rate"))


NO_CHOICES = Choices()
