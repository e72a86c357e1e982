"""How large the input may be. Past a limit, the refusal is quick and names it."""

from ..errors import FleetError

MAX_PLANES = 100_000
MAX_TEXT_BYTES = 20_000_000
MAX_NUMBER_LENGTH = 100
MAX_EXPONENT = 50
MAX_DENOMINATOR_DIGITS = 1_000
MAX_NAME_LENGTH = 200
MAX_COLUMNS = 200
MAX_CELLS = 3_000_000
MAX_DEPTH = 20


def check_plane_count(count: int) -> None:
    if count > MAX_PLANES:
        raise FleetError(f"there are more than {MAX_PLANES:,} planes, which is the limit")


def check_text_size(size: int) -> None:
    if size > MAX_TEXT_BYTES:
        raise FleetError(f"the text is larger than the limit of {MAX_TEXT_BYTES // 10**6} MB")
