import io
import subprocess
import sys

import pytest
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.ttGlyphPen import TTGlyphPen
from matplotlib import font_manager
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


def save_font(path, letters):
    """Make a font that draws each of these letters as a triangle."""
    pen = TTGlyphPen(None)
    pen.moveTo((0, 0))
    pen.lineTo((400, 800))
    pen.lineTo((800, 0))
    pen.closePath()
    glyphs = dict.fromkeys([".notdef", "triangle"], pen.glyph())
    font = FontBuilder(1000)
    font.setupGlyphOrder(list(glyphs))
    font.setupCharacterMap(dict.fromkeys(map(ord, letters), "triangle"))
    font.setupGlyf(glyphs)
    font.setupHorizontalMetrics(dict.fromkeys(glyphs, (1000, 0)))
    font.setupHorizontalHeader(ascent=800, descent=-200)
    font.setupNameTable({"familyName": path.stem, "styleName": "Regular", "psName": path.stem})
    font.setupOS2()
    font.setupPost()
    font.save(path)
    return str(path)


@pytest.mark.filterwarnings("error:Glyph")
@pytest.mark.parametrize("n", [2, 50])
def test_names_are_drawn_with_whatever_fonts_have_their_letters(axes, tmp_path, monkeypatch, n):
    installed = [save_font(tmp_path / "Han.ttf", "飞机"), save_font(tmp_path / "Kana.ttf", "ひこ")]
    manager = font_manager.fontManager
    bundled = [font for font in manager.ttflist if "mpl-data" in font.fname]
    monkeypatch.setattr(manager, "ttflist", bundled)
    monkeypatch.setattr(font_manager, "findSystemFonts", lambda: installed)
    plot_flight(Fleet.of([1] * n, [1] * n, ["飞机 ひこ"] * n), range(n), axes)
    axes.figure.savefig(io.BytesIO())
    assert axes.title.get_fontfamily() == ["sans-serif", "Han", "Kana"]


def test_a_fleet_without_fuel_draws(axes):
    plot_flight(Fleet.of([0], [1]), [0], axes).figure.savefig(io.BytesIO())
    assert axes.get_title() == "A1 flies 0"


def test_only_a_plot_needs_matplotlib():
    script = "import arp_core as a; a.plot_flight(a.generate('ladder', 1), [0])"
    run = subprocess.run([sys.executable, "-S", "-c", script], cwd=ROOT, capture_output=True)
    assert run.stderr.splitlines()[-1].startswith(b"ImportError: plot_flight needs matplotlib")
