"""Fuzzes a reader with atheris: python -m tests.fuzz table|json|link [libFuzzer's flags]"""

import contextlib
import sys
import tempfile
import zlib
from pathlib import Path

from benchmarks.oversized import packed_link, signed_link


def as_link(data):
    form, rest = data[:1], data[1:]
    text = rest.decode(errors="replace")
    if form == b"p":
        return packed_link(zlib.compress(rest))
    return signed_link(text) if form == b"s" else "#" + text


def seeds(reader):
    from tests.frozen import LINKS
    from tests.samples import INPUTS
    from tests.unit.formats.test_tables import SAME

    if reader == "link":
        made = [b"p4\t69/11\n2\t3.5\nOwl\t", b"srecipe.lognormal.3.1.0.5"]
        return made + [link.encode() for link in LINKS]
    files = [path for path in INPUTS.iterdir() if (path.suffix == ".json") == (reader == "json")]
    others = SAME.values() if reader == "table" else ['{"fuel":[1,"2/3"],"rate":[4,5]}', "[[1,2]]"]
    return [path.read_bytes() for path in files] + [
        text if isinstance(text, bytes) else text.encode() for text in others
    ]


def main():
    import atheris

    with atheris.instrument_imports(include=["arp_core"]):
        from arp_core import Fleet, FleetError, read_fleet, to_csv, to_json, to_link

    _, reader, *flags = sys.argv

    def attempt(data):
        fleet = None
        with contextlib.suppress(FleetError):
            fleet = read_fleet(as_link(data).encode() if reader == "link" else data)
        if fleet and len(fleet) < 500:
            plain = Fleet.of(fleet.fuel, fleet.rate, fleet.names)
            for write in (to_csv, to_json, to_link):
                assert read_fleet(write(plain).encode()) == fleet

    corpus = Path(tempfile.mkdtemp(prefix="fuzz-"))
    for number, seed in enumerate(seeds(reader)):
        (corpus / str(number)).write_bytes(seed)
    atheris.Setup([reader, str(corpus), f"-artifact_prefix={corpus}/", *flags], attempt)
    atheris.Fuzz()


if __name__ == "__main__":
    main()
