import io
import subprocess
import sys

import pytest
from matplotlib.figure import Figure

from arp_core import Fleet, generate, legs, plot_flight
from tests.samples import CLEAN, ROOT

ORDER = [4, 2, 1, 3, 0]


@pytest.fixture
def axes():
    return Figure().subplots()


def test_each_plane_has_a_named_bar_over_its_leg(axes):
    assert plot_flight(CLEAN, ORDER, axes) is axes
    flight, feeding = legs(CLEAN, ORDER), axes.containers[1]
    assert [label.get_text() for label in axes.get_yticklabels()] == [
        CLEAN.names[row] for row in ORDER
    ]
    assert [bar.get_x() + bar.get_width() for bar in feeding] == pytest.approx(
        [leg.drop_out_point for leg in flight]
    )
    assert [bar.get_width() for bar in feeding] == pytest.approx([leg.length for leg in flight])


def test_a_large_fleet_is_one_line_of_the_planes_in_the_air(axes):
    fleet = generate("uniform", 500)
    (line,) = plot_flight(fleet, range(500), axes).lines
    assert list(line.get_ydata()) == list(range(500, -1, -1))
    assert list(line.get_xdata()[1:]) == [leg.drop_out_point for leg in legs(fleet, range(500))]


@pytest.mark.parametrize("n", [2, 50])
def test_a_name_is_never_taken_for_a_formula(axes, n):
    # As a formula, this would fail to draw.
    plot_flight(Fleet.of([1] * n, [1] * n, [r"$\nosuch{$"] * n), range(n), axes)
    axes.figure.savefig(io.BytesIO())
    assert axes.get_title().startswith(r"$\nosuch{$ flies")


def test_a_fleet_without_fuel_draws(axes):
    plot_flight(Fleet.of([0], [1]), [0], axes).figure.savefig(io.BytesIO())
    assert axes.get_title() == "A1 flies 0"


def test_only_a_plot_needs_matplotlib():
    script = "import arp_core as a; a.plot_flight(a.generate('ladder', 1), [0])"
    run = subprocess.run([sys.executable, "-S", "-c", script], cwd=ROOT, capture_output=True)
    assert run.stderr.splitlines()[-1].startswith(b"ImportError: plot_flight needs matplotlib")
