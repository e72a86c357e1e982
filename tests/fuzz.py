"""Fuzzes a reader with atheris: python -m tests.fuzz table|json|link|workbook [libFuzzer flags]"""

import contextlib
import io
import sys
import tempfile
import warnings
import zipfile
import zlib
from pathlib import Path

from tests.oversized import packed_link, signed_link

# Not from tests.samples, which would import the readers before the fuzzer can watch them.
INPUTS = Path(__file__).parent / "inputs"
WORKBOOK = (INPUTS / "read/four-workbook.xlsx").read_bytes()
with zipfile.ZipFile(io.BytesIO(WORKBOOK)) as _archive:
    PARTS = {name: _archive.read(name) for name in _archive.namelist() if "theme" not in name}
CHOICES = [
    {"fuel": 2, "rate": 1},
    {"fuel": "v", "name": 0},
    {"skip": 1},
    {"decimal": "comma"},
    {"quantity": 1},
]


def as_link(data):
    form, rest = data[:1], data[1:]
    text = rest.decode(errors="replace")
    if form == b"p":
        return packed_link(zlib.compress(rest)).encode()
    return (signed_link(text) if form == b"s" else "#" + text).encode()


def as_workbook(data):
    """Let the first byte choose a part to replace, as a changed zip file fails its checksum."""
    if not data or data[0] >= len(PARTS):
        return data
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as archive:
        for at, (name, part) in enumerate(PARTS.items()):
            archive.writestr(name, data[1:] if at == data[0] else part)
    return file.getvalue()


def seeds(reader):
    from tests.frozen import LINKS
    from tests.samples import INPUT_FILES
    from tests.unit.formats.exporters import NUMBER_WRITERS, WRITERS, random_table
    from tests.unit.formats.test_tables import SAME

    if reader == "link":
        return [b"p4\t69/11\n2\t3.5\nOwl\t", b"srecipe.lognormal.3.1.0.5", *map(str.encode, LINKS)]
    if reader == "workbook":
        cells = b'<c r="A9"><f>A1</f><v>4</v></c><c r="B9" t="d"><v>2024-02-05</v></c>'
        row = b'<row r="9" hidden="1">' + cells + b'<c r="C9"><f>A1</f><v/></c></row></sheetData>'
        parts = [bytes([at]) + part for at, part in enumerate(PARTS.values())]
        return [WORKBOOK, *parts, *(part.replace(b"</sheetData>", row) for part in parts)]
    writers = [*WRITERS.values(), *NUMBER_WRITERS.values()]
    texts = [*SAME.values(), *(write(random_table(seed)) for seed, write in enumerate(writers))]
    files = [path.read_bytes() for path in INPUT_FILES]
    samples = files + [text.encode() for text in texts if isinstance(text, str)]
    return [data for data in samples if data.startswith((b"{", b"[")) == (reader == "json")]


def main():
    import atheris

    with atheris.instrument_imports(include=["arp_core"]):
        from arp_core import Fleet, FleetError, FleetWarning, read_fleet, to_csv, to_json, to_link
        from arp_core.formats.choices import Choices
        from arp_core.formats.editor import read_paste
        from arp_core.formats.preview import preview

    warnings.simplefilter("ignore", FleetWarning)
    _, reader, *flags = sys.argv
    wrap = {"link": as_link, "workbook": as_workbook}.get(reader, bytes)

    def attempt(data):
        content, fleet = wrap(data), None
        with contextlib.suppress(FleetError):
            fleet = read_fleet(content)
        if fleet and len(fleet) < 500:
            plain = Fleet.of(fleet.fuel, fleet.rate, fleet.names)
            for write in (to_csv, to_json, to_link):
                assert read_fleet(write(plain).encode()) == fleet
        preview(content, Choices(**CHOICES[len(data) % len(CHOICES)]))
        if reader == "table":
            with contextlib.suppress(FleetError):
                read_paste(data.decode(errors="replace"), len(data) % 3)

    corpus = Path(tempfile.mkdtemp(prefix="fuzz-"))
    for number, seed in enumerate(seeds(reader)):
        (corpus / str(number)).write_bytes(seed)
    atheris.Setup([reader, str(corpus), f"-artifact_prefix={corpus}/", *flags], attempt)
    atheris.Fuzz()


if __name__ == "__main__":
    main()
