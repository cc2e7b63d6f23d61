"""A section's moment of first yield at every axial force at once (NTC 4.1.2.3.4.2), in kN and kNm.

It is reached when the outer bar yields or the concrete reaches its peak strain, both at design strengths.
"""

from functools import lru_cache

import numpy as np

from osbridge.arrays import Array
from osbridge.codes.ntc08.materials import parabola_rectangle_strains
from osbridge.mechanics.laws import ParabolaRectangle
from osbridge.mechanics.rc_section import RcSection
from osbridge.units import KPA_PER_MPA

_NEUTRAL_AXES = np.r_[-np.geomspace(1e3, 0.01, 20), np.linspace(0, 1, 101), np.geomspace(1.02, 1e3, 30)]
"""Their depths over the section's: from pure tension to uniform compression."""
_STRIPS = 100


def first_yield_moment(section: RcSection, axial: Array | float) -> Array:
    """With the top compressed. It is zero at a force beyond the section."""
    forces, moments = _elastic_limits(section)
    return np.maximum(np.interp(axial, forces, moments, left=0.0, right=0.0), 0.0)


@lru_cache(maxsize=1024)
def _elastic_limits(section: RcSection) -> tuple[Array, Array]:
    peak_strain, _ = parabola_rectangle_strains(section.concrete.characteristic)
    outer = section.outer_bar
    neutral_y = section.top - section.depth * _NEUTRAL_AXES[:, None]
    at_peak = peak_strain / np.maximum(section.top - neutral_y, 1e-12)
    at_yield = outer.steel.design / outer.steel.modulus / np.maximum(neutral_y - outer.y, 1e-12)
    curvature = np.minimum(at_peak, at_yield)

    edges = np.linspace(section.top - section.depth, section.top, _STRIPS + 1)
    strip_y = (edges[1:] + edges[:-1]) / 2
    strip_area = np.diff(np.sum([part.area_below(np.clip(edges, *part.y)) for part in section.patches], axis=0))
    in_strips = strip_area * ParabolaRectangle(section.concrete.design, peak_strain)(curvature * (strip_y - neutral_y))

    bar_y, bar_area, fyd, modulus = np.transpose(
        [(bar.y, bar.area, bar.steel.design, bar.steel.modulus) for bar in section.bars]
    )
    in_bars = bar_area * np.clip(modulus * curvature * (bar_y - neutral_y), -fyd, fyd)
    forces = in_strips.sum(axis=1) + in_bars.sum(axis=1)
    return KPA_PER_MPA * forces, KPA_PER_MPA * (in_strips @ strip_y + in_bars @ bar_y)
