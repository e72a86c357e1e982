"""Inputs past each limit, and the words with which each must be refused."""

import base64
import zlib
from collections.abc import Callable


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


OVERSIZED: dict[str, tuple[Callable[[], str], str]] = {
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
