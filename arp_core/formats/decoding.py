"""From a file's bytes to its text."""

import codecs
import re

from ..base.limits import check_text_size
from ..errors import FleetError, quoted
from .notes import Notes

# UTF-32 comes first, as its little-endian mark begins with UTF-16's.
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_BY_ZERO_BYTES = {
    "x0x0": "utf-16-le",
    "0x0x": "utf-16-be",
    "x000": "utf-32-le",
    "000x": "utf-32-be",
}
_SIGNATURES = {
    b"\xd0\xcf\x11\xe0": "an old Excel workbook (.xls) or an Office file with a password",
    b"%PDF-": "a PDF document",
    b"{\\rtf": "a rich-text document",
    b"\x1f\x8b": "a gzip archive",
    b"\x89PNG": "a PNG picture",
    b"\xff\xd8\xff": "a JPEG picture",
    b"GIF8": "a GIF picture",
    b"PAR1\x15": "a Parquet file",
    b"\x93NUMPY": "a numpy array file",
    b"SQLite format 3": "an SQLite database",
}
_BINARY = re.compile("[\x00-\x06\x10-\x19]")
_SAMPLE = 4096
_LINE_ENDS = ("\r\r\n", "\r\n", "\r", "\x85", "\u2028", "\u2029")


def decode(data: bytes, encoding: str | None, notes: Notes) -> str:
    """Decode by the given encoding, the byte-order mark, or else as UTF-8 or Windows-1252."""
    for signature, kind in _SIGNATURES.items():
        if data.startswith(signature):
            raise _not_text(kind)
    check_text_size(len(data))
    encoding = encoding or _marked_encoding(data)
    try:
        text = data.decode(encoding or "utf-8")
    except LookupError:
        raise FleetError(f"there is no text encoding {quoted(encoding or '')}") from None
    except UnicodeError:
        if encoding:
            raise FleetError(f"this is not {encoding} text; save it as CSV in UTF-8") from None
        text = _decode_unmarked(data, notes)
    text = text.rstrip("\x00")
    if len(_BINARY.findall(text, 0, _SAMPLE)) > 2:
        raise _not_text("a binary file")
    return text


def _decode_unmarked(data: bytes, notes: Notes) -> str:
    """Decode what is not valid UTF-8. Only names can come out wrong, never digits."""
    text = data.decode(errors="replace")
    broken = text.count("\ufffd")
    if len(text) - len(text.encode("ascii", errors="ignore")) > 2 * broken:
        notes.tell("Some bytes of the file are not UTF-8; they show as \ufffd.")
        return text
    notes.tell(
        "The file is not UTF-8, so it was read as Windows-1252."
        " If the names look wrong, save it as UTF-8."
    )
    return data.decode("cp1252", errors="replace")


def _marked_encoding(data: bytes) -> str | None:
    for mark, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return encoding
    # With no mark, the zero bytes beside digits and separators give a wide encoding away.
    sample = data[:_SAMPLE].rstrip(b"\x00")
    zeros = (2 * lane.count(0) > len(lane) for lane in (sample[at::4] for at in range(4)))
    return _BY_ZERO_BYTES.get("".join("0" if zero else "x" for zero in zeros))


def _not_text(kind: str) -> FleetError:
    return FleetError(f"this is {kind}, not text; save the table as CSV, or copy and paste it")


def with_plain_line_ends(text: str) -> str:
    for line_end in _LINE_ENDS:
        text = text.replace(line_end, "\n")
    return text
