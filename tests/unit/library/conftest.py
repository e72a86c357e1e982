import pytest

from tests.clocks import stepping_clock


@pytest.fixture
def counted_time(monkeypatch):
    """Let each look at a search's clock take 10 ms, so that no test depends on real time."""
    monkeypatch.setattr("arp_core.base.slices.awake_timer", lambda: stepping_clock(0.01))
