"""Inputs past each limit, and the words with which each must be refused."""

import base64
import io
import zipfile
import zlib
from collections.abc import Callable, Iterable
from itertools import repeat

import openpyxl


def signed_link(body: str) -> str:
    """Give any body a valid checksum, so that the reader gets as far as the body."""
    signed = f"v1.{body}"
    return f"#{signed}.{zlib.crc32(signed.encode()):08x}"


def packed_link(packed: bytes) -> str:
    return signed_link("fleet." + base64.urlsafe_b64encode(packed).decode().rstrip("="))


def _gigabytes_link() -> str:
    packer = zlib.compressobj()
    first = packer.compress(bytes(10**7)) + packer.flush(zlib.Z_FULL_FLUSH)
    again = packer.compress(bytes(10**7)) + packer.flush(zlib.Z_FULL_FLUSH)
    return packed_link(first + again * 300)


def _denominators() -> str:
    return "fuel,rate\n" + "".join(f"1,1/{10**40 + k}\n" for k in range(100_000))


def workbook_with(xml: Iterable[bytes], claimed: str = "A1:B2") -> bytes:
    """Return a workbook of one plane, with more XML after its rows."""
    book, plain, packed = openpyxl.Workbook(), io.BytesIO(), io.BytesIO()
    book.worksheets[0].append(["fuel", "rate"])
    book.worksheets[0].append([4, 2])
    book.save(plain)
    with (
        zipfile.ZipFile(plain) as source,
        zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as target,
    ):
        for name in source.namelist():
            part = source.read(name).replace(b"A1:B2", claimed.encode())
            before, end, after = part.partition(b"</sheetData>")
            with target.open(name, "w") as file:
                file.writelines([before, *(xml if end else ()), end, after])
    return packed.getvalue()


def _workbook_bomb() -> bytes:
    """Declare a sheet of 4 GB. The reader must believe that, without unpacking it to see."""
    data = workbook_with(repeat(b" " * 10**6, 30))
    at = data.rindex(b"xl/worksheets/sheet1.xml") - 22
    return data[:at] + (4 * 10**9).to_bytes(4, "little") + data[at + 4 :]


def as_bytes(content: str | bytes) -> bytes:
    return content if isinstance(content, bytes) else content.encode()


# Each holds one plane, which must be read within the time and memory of a refusal.
PADDED: dict[str, Callable[[], bytes]] = {
    "a sheet that claims a million rows": lambda: workbook_with(
        [b'<row r="1048576"><c r="XFD1048576" s="0"/></row>'], "A1:XFD1048576"
    ),
    "a sheet of a million empty rows": lambda: workbook_with(
        b'<row r="%d"/>' % row for row in range(3, 10**6)
    ),
}
OVERSIZED: dict[str, tuple[Callable[[], str | bytes], str]] = {
    "a workbook that unpacks to 4 GB": (_workbook_bomb, "20 MB"),
    "a sheet of four million cells": (lambda: workbook_with(repeat(b"<c/>", 4 * 10**6)), "100,000"),
    "a list of six million numbers": (lambda: "v = [" + "11 " * 6 * 10**6 + "]", "100,000"),
    "a million lines of words": (lambda: "Red Kite 16 3\n" * 10**6, "100,000"),
    "a huge exponent": (lambda: "fuel,rate\n1e999999999,2\n", "1e50"),
    "a link that unpacks to 3 GB": (_gigabytes_link, "20 MB"),
    "a link of a million planes": (lambda: "#fuel=" + "11," * 10**6 + "&rate=1", "100,000"),
    "nested JSON": (lambda: "[" * 10**7, "nested"),
    "JSON of six million objects": (lambda: "[" + "{}," * 6 * 10**6 + "{}]", "100,000"),
    "JSON of six million numbers": (lambda: '{"fuel":[' + "11," * 6 * 10**6 + "1]}", "100,000"),
    "a million rows": (lambda: "name,fuel,rate\n" + "Swift,1650,3.25\n" * 10**6, "100,000"),
    "a million quoted rows": (lambda: '"a","16","3"\n' * 10**6, "100,000"),
    "a million Markdown rows": (lambda: "|v|c|\n|--|--|\n" + "| 16 | 3.25 |\n" * 10**6, "100,000"),
    "a million LaTeX rows": (lambda: "16 & 3.25 \\\\\n" * 10**6, "100,000"),
    "half a million HTML rows": (
        lambda: "<table>" + "<tr><td>16</td><td>3</td></tr>" * 500_000,
        "100,000",
    ),
    "a million columns": (lambda: "v" + ",11" * 10**6 + "\nc" + ",22" * 10**6, "100,000"),
    "twenty million blank lines": (lambda: "\n" * (2 * 10**7 - 1), "100,000"),
    "unrelated denominators": (_denominators, "1,000 digits"),
    "a number of ten million digits": (
        lambda: "fuel,rate\n" + "1" * 10**7 + ",2",
        "100 characters",
    ),
    "a long name": (lambda: "name,fuel,rate\n" + "x" * 10**7 + ",4,2", "200 characters"),
    "21 MB of text": (lambda: "4,2\n" + "x" * 21 * 10**6, "20 MB"),
}
