"""Fleets as links. The fleet lives in the fragment, which no server sees.

#v1.fleet.<base64url of zlib>.<checksum>             any fleet
#v1.recipe.<family>.<n>.<seed>.<sigma>.<checksum>    a generated one
#fuel=4,69/11,96/11&rate=2,3,4                       typed by hand
"""

import base64
import re
import zlib
from urllib.parse import unquote

from ...base.exact import to_text
from ...base.limits import MAX_TEXT_BYTES, check_plane_count, check_text_size
from ...errors import CellError, FleetError, quoted, wrong_type
from ...families import generate, recipe_of
from ...fleet import Fleet, Recipe, checked_fleet, default_name
from .parts import parts_of

LINK_VERSION = 1
# Mail and chat programs may cut a link that is longer than this.
SAFE_LINK_LENGTH = 8000

_VERSION = re.compile(r"v(\d{1,9})\.")
_RECIPE = re.compile(r"([a-z0-9-]{1,40})\.(\d{1,9})\.(\d{1,20})\.(\d[\d.e-]{0,30})", re.ASCII)
_TYPED_KEYS = {"fuel": "fuel", "rate": "rate", "name": "name", "names": "name"}
_DAMAGED = "this link is cut short or damaged; ask for the whole link again, or for a file"


def to_link(fleet: Fleet, base: str = "") -> str:
    """Return a link to the page at `base` that opens this fleet; with no base, the fragment.

    Args:
        fleet: The fleet that the link holds. A generated one travels as its short recipe.
        base: The page's address.

    Returns:
        The link, which `read_fleet` and the command read too.

    Raises:
        FleetError: The fleet is too large for a link.

    >>> to_link(generate("example-1", 60))[:28]
    '#v1.recipe.example-1.60.0.0.'
    """
    if not isinstance(base, str):
        raise wrong_type(base, "the page's address")
    return base.partition("#")[0] + fragment_for(fleet, recipe_of(checked_fleet(fleet)))


def fragment_for(fleet: Fleet, recipe: Recipe | None) -> str:
    """Return the link from its # on. `recipe` must be one that generates this very fleet."""
    if recipe:
        body = f"recipe.{recipe.family}.{recipe.n}.{recipe.seed}.{recipe.sigma!r}"
    else:
        names = ("" if name == default_name(row) else name for row, name in enumerate(fleet.names))
        lines = [
            "\t".join(column)
            for column in (map(to_text, fleet.fuel), map(to_text, fleet.rate), names)
        ]
        payload = "\n".join(lines).encode()
        check_text_size(len(payload))
        body = "fleet." + base64.urlsafe_b64encode(zlib.compress(payload)).decode().rstrip("=")
    signed = f"v{LINK_VERSION}.{body}"
    return f"#{signed}.{checksum(signed)}"


def read_link(link: str) -> Fleet:
    """Return the fleet in a link, or in its fragment from the # on."""
    check_text_size(len(link))
    fragment, is_typed, _ = parts_of(link)
    if is_typed:
        return _read_typed(fragment)
    version = _VERSION.match(fragment)
    if not version:
        raise FleetError(
            "this link holds no fleet, or is cut short; it should end in #v1.… or #fuel=…&rate=…"
        )
    if int(version[1]) > LINK_VERSION:
        raise FleetError(
            f"a newer release wrote this link (format version {version[1]}); reload the page"
            " while online, or update, to open it"
        )
    signed, _, check = fragment.rpartition(".")
    if check != checksum(signed) or int(version[1]) != LINK_VERSION:
        raise FleetError(_DAMAGED)
    kind, _, body = signed[version.end() :].partition(".")
    if kind == "fleet":
        return _read_packed(body)
    if kind == "recipe" and (recipe := _RECIPE.fullmatch(body)):
        try:
            sigma = float(recipe[4])
        except ValueError:
            raise FleetError(_DAMAGED) from None
        return generate(recipe[1], int(recipe[2]), seed=int(recipe[3]), sigma=sigma)
    raise FleetError(_DAMAGED)


def checksum(signed: str) -> str:
    return f"{zlib.crc32(signed.encode(errors='replace')):08x}"


def _read_packed(body: str) -> Fleet:
    unpacker = zlib.decompressobj()
    try:
        payload = unpacker.decompress(base64.urlsafe_b64decode(body + "=="), MAX_TEXT_BYTES + 1)
    except (ValueError, zlib.error):
        raise FleetError(_DAMAGED) from None
    check_text_size(len(payload))
    if not unpacker.eof or payload.count(b"\n") != 2:
        raise FleetError(_DAMAGED)
    fuel, rate, names = (
        _split(line, "\t") for line in payload.decode(errors="replace").split("\n")
    )
    return _fleet(fuel, rate, names)


def _read_typed(fragment: str) -> Fleet:
    columns: dict[str, list[str]] = {}
    for part in filter(None, fragment.split("&", 5)):
        key, _, values = part.partition("=")
        column = _TYPED_KEYS.get(key[:20].lower().removeprefix("amp;"))
        if column is None or column in columns:
            fault = "twice" if column else "but knows only fuel, rate and name"
            raise FleetError(f"the link has {quoted(key)} {fault}; write #fuel=4,6&rate=2,3")
        if column != "name":
            values = values.replace("%2C", ",").replace("%2c", ",")
        # No value within the limits is this long, even with every character escaped.
        columns[column] = [unquote(value[:3000]) for value in _split(values, ",")]
    for column in ("fuel", "rate"):
        if column not in columns:
            raise FleetError(
                f"the link has no {column}, so it may be cut short; write #fuel=4,6&rate=2,3"
            )
    return _fleet(columns["fuel"], columns["rate"], columns.get("name"))


def _split(values: str, separator: str) -> list[str]:
    check_plane_count(values.count(separator) + 1)
    return values.split(separator)


def _fleet(fuel: list[str], rate: list[str], names: list[str] | None) -> Fleet:
    try:
        return Fleet.of(fuel, rate, names)
    except CellError as error:
        raise FleetError(error.cause, place=f"plane {error.row + 1} of the link") from None
