"""Fuzzes the certificate checker with atheris: python -m tests.fuzz_checker [libFuzzer's flags]

The outcomes allowed are the checker's own refusal, "not confirmed", and a claim that is true.
"""

import json
import sys
import tempfile
from pathlib import Path


def main():
    import atheris

    with atheris.instrument_imports(include=["arp_core.verify"]):
        from arp_core import verify
    from tests.samples import awkward_planes
    from tests.unit.certificates.forging import assert_true, certificate_of, spread_planes

    def attempt(data):
        try:
            finding = verify.check(data)
        except (json.JSONDecodeError, UnicodeDecodeError):
            return
        except ValueError as error:
            place = error.__traceback__
            while place.tb_next:
                place = place.tb_next
            if place.tb_frame.f_code is not verify.require.__code__:
                raise
            return
        if finding.confirmed:
            assert_true(data)

    corpus = Path(tempfile.mkdtemp(prefix="fuzz-"))
    for seed in range(32):
        file = certificate_of(awkward_planes(seed, 4) if seed < 20 else spread_planes(seed, 40))
        needed = ["version", "status", "distance", "upper_bound", "order", "planes", "proof"]
        short = {key: file[key] for key in needed}
        if seed % 2:
            short.update(status="feasible", upper_bound=file["distance"] * 1.001)
        (corpus / str(seed)).write_text(json.dumps(short if seed else file))
    atheris.Setup(["checker", str(corpus), f"-artifact_prefix={corpus}/", *sys.argv[1:]], attempt)
    atheris.Fuzz()


if __name__ == "__main__":
    main()
