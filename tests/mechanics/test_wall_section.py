import pytest

from osbridge.mechanics.confinement import Hoops
from osbridge.mechanics.wall_section import BoundaryZone, Web, wall_section
from tests.cases.walls import CONCRETE, STEEL, laid_out, section


@pytest.mark.parametrize("name", ["cdb-s1", "cda-c25", "ddbd-s1"])
def test_bars_land_where_the_source_draws_them(name):
    assert sorted(bar.y for bar in laid_out(name).bars) == pytest.approx(sorted(bar.y for bar in section(name).bars))


def test_patches_tile_the_rectangle():
    wall = laid_out("ddbd-s1")
    assert wall.area == pytest.approx(2.4 * 0.25)
    assert (wall.inertia, wall.turned.inertia) == pytest.approx((0.25 * 2.4**3 / 12, 2.4 * 0.25**3 / 12))


def test_the_largest_bars_take_the_corners():
    zone = BoundaryZone(0.6, (0.014, 0.014, 0.02, 0.02, 0.02, 0.02), Hoops(0.01, 0.1, STEEL), 2)
    wall = wall_section(2.4, 0.25, 0.03, CONCRETE, Web((0.01,) * 4, None, 0.01, 0.2, STEEL), zone)
    end = sorted({(round(bar.y, 6), bar.diameter) for bar in wall.bars if bar.y > 0.6})
    assert end == [(0.65, 0.02), (0.9, 0.014), (1.15, 0.02)]


def test_spaced_bars_fill_a_wall_with_no_boundary_zones():
    wall = wall_section(2.09, 0.2, 0.03, CONCRETE, Web((0.01,), 0.2, 0.01, 0.2, STEEL), None)
    assert sorted({round(bar.y, 6) for bar in wall.bars}) == pytest.approx([0.2 * step for step in range(-5, 6)])
    assert wall.outer_core is None
