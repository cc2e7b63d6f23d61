import math
from collections import Counter

import numpy as np
import pytest

from osbridge.mechanics.confinement import Hoops
from osbridge.mechanics.frame_sections import Box, beam, rectangular_column, round_column
from osbridge.mechanics.hinge_quadrature import lobatto, two_hinge_quadrature
from osbridge.mechanics.section_capacity import design_resistance
from tests.cases.walls import CONCRETE, STEEL

HOOPS = Hoops(0.008, 0.1, STEEL)


def box(depth, width, legs=(2, 2)):
    return Box(depth, width, 0.025, HOOPS, legs, CONCRETE, STEEL)


@pytest.mark.parametrize(
    ("depth", "count", "rows"), [(0.4, 4, [2, 2]), (0.4, 8, [3, 2, 3]), (0.4, 12, [4, 2, 2, 4]), (0.8, 6, [2, 2, 2])]
)
def test_bars_spread_evenly_round_a_column(depth, count, rows):
    section = rectangular_column(box(depth, 0.4), [0.016] * count, None)
    assert [number for _, number in sorted(Counter(round(bar.y, 6) for bar in section.bars).items())] == rows
    assert section.flipped is section


def test_a_turned_column_is_the_column_with_its_sides_swapped():
    turned = rectangular_column(box(0.6, 0.3, (2, 3)), [0.02] * 6, (3, 2)).turned
    swapped = rectangular_column(box(0.3, 0.6, (3, 2)), [0.02] * 6, (2, 3))
    assert design_resistance(turned, 300).ultimate.moment == pytest.approx(
        design_resistance(swapped, 300).ultimate.moment
    )
    assert (turned.ties, turned.web_width, turned.core.alpha) == (swapped.ties, 0.6, pytest.approx(swapped.core.alpha))


def test_a_round_column():
    section = round_column(0.5, 0.025, HOOPS, CONCRETE, STEEL, [0.02] * 8)
    assert (section.area, section.inertia) == pytest.approx((math.pi * 0.25**2, math.pi * 0.25**4 / 4), rel=1e-4)
    assert section.core.volumetric_ratio == pytest.approx(4 * math.pi * 0.004**2 / (0.442 * 0.1))


def test_a_flange_helps_in_sagging_only():
    plain, tee = (beam(box(0.5, 0.3), [0.016] * 2, [0.02] * 5, flange) for flange in (None, (1.2, 0.15)))
    force = 5 * math.pi * 0.01**2 * STEEL.design * 1000
    assert design_resistance(tee, 0).ultimate.moment == pytest.approx(
        force * (0.457 - force / (2 * 1.2 * 14_167)), rel=0.01
    )
    hogging = [design_resistance(each.flipped, 0).ultimate.moment for each in (plain, tee)]
    assert hogging[1] == pytest.approx(hogging[0], rel=1e-3)


@pytest.mark.parametrize("points", [4, 5, 7])
@pytest.mark.parametrize("share", [0.03, 0.16])
def test_the_two_hinge_rule_is_exact_for_cubics(share, points):
    positions, weights = map(np.array, two_hinge_quadrature(share, points))
    assert (weights[0], weights[-1]) == (share, share)
    assert [weights @ positions**power for power in range(4)] == pytest.approx([1, 1 / 2, 1 / 3, 1 / 4])


def test_lobatto():
    positions, weights = lobatto(5)
    assert positions == pytest.approx([0, 0.5 - math.sqrt(21) / 14, 0.5, 0.5 + math.sqrt(21) / 14, 1])
    assert (positions[0], positions[-1]) == (0, 1)
    assert weights == pytest.approx([1 / 20, 49 / 180, 16 / 45, 49 / 180, 1 / 20])
