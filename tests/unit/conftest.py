import io
import os
import sys

import pytest

from arp_core.cli import main

# On a desktop, matplotlib would start a toolkit for windows.
os.environ["MPLBACKEND"] = "Agg"


@pytest.fixture
def refuel(capsys, monkeypatch):
    """Run the command in this process, check its exit status, and return its output."""

    def run(*arguments, stdin="", status=0):
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(stdin.encode())))
        try:
            assert main(list(map(str, arguments))) == status
        except SystemExit as stop:
            if stop.code != status:
                raise
        return capsys.readouterr()

    return run
