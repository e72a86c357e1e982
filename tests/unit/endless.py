"""Searches that never end, so that a test can stop one without racing it.

`python -m tests.unit.endless` is the `refuel` command with such searches, in its workers too.
"""

import sys
import time

from arp_core.cli import main
from arp_core.search import Search

# A fleet of at least this many planes is searched for ever.
ENDLESS = 50
COMMAND = [sys.executable, "-m", __spec__.name]

_run = Search._run


def _run_or_idle(search):
    while search.ranking.size >= ENDLESS:
        time.sleep(0.002)  # to leave the processor to other tests
        yield
    yield from _run(search)


def make_endless(patch=setattr):
    """Change this process for good, or pass `monkeypatch.setattr`."""
    patch(Search, "_run", _run_or_idle)


# A spawned worker imports its parent's main module under the second name.
if __name__ in ("__main__", "__mp_main__"):
    make_endless()
if __name__ == "__main__":
    sys.exit(main())
