"""A section's bending resistance at every axial force at once (NTC 4.1.2), in kN and kNm.

The concrete is unconfined, and the steel has no strain limit.
"""

from functools import lru_cache

import numpy as np

from osbridge.arrays import Array
from osbridge.codes.ntc08.materials import parabola_rectangle_strains
from osbridge.mechanics.laws import ParabolaRectangle
from osbridge.mechanics.rc_section import Bar, RcSection
from osbridge.units import KPA_PER_MPA

_NEUTRAL_AXES = np.r_[1e-9, np.geomspace(1e-3, 0.04, 12), np.linspace(0.045, 1, 192), np.geomspace(1.02, 100, 30), 1e9]
"""Over the section's depth: from pure tension to uniform compression."""
_STRIPS = 200


def bending_resistance(section: RcSection, axial: Array | float) -> Array:
    """MRd in kNm, with the top compressed. It is zero at a force beyond the section.

    axial: N, in kN, compression positive.
    """
    forces, moments = interaction(section)
    return np.maximum(np.interp(axial, forces, moments, left=0.0, right=0.0), 0.0)


@lru_cache(maxsize=8192)
def interaction(section: RcSection, *, design: bool = True) -> tuple[Array, Array]:
    """The N-M domain in kN and kNm, with the top compressed, at design strengths or else at those of the analysis."""
    concrete = section.concrete
    peak, ultimate = parabola_rectangle_strains(section.concrete.characteristic)
    law = ParabolaRectangle(concrete.design if design else concrete.mean, peak)
    (top_strain, curvature), forces, moments = _concrete(law, ultimate, section.top, section.depth, _widths(section))
    y, area, strength, modulus = np.transpose([_properties(bar, design) for bar in section.bars])
    bar_strains = top_strain - curvature * (section.top - y)
    in_bars = area * np.clip(modulus * bar_strains, -strength, strength)
    return KPA_PER_MPA * (forces + in_bars.sum(axis=1)), KPA_PER_MPA * (moments + in_bars @ y)


def _properties(bar: Bar, design: bool) -> tuple[float, float, float, float]:
    return bar.y, bar.area, bar.steel.design if design else bar.steel.fy, bar.steel.modulus


def _widths(section: RcSection) -> bytes:
    """The concrete's area in each strip. Sections that differ only in their steel share it, and so `_concrete`."""
    edges = np.linspace(section.top - section.depth, section.top, _STRIPS + 1)
    below = np.sum([part.area_below(np.clip(edges, *part.y)) for part in section.patches], axis=0)
    return bytes(np.diff(below).round(12).tobytes())


@lru_cache(maxsize=256)
def _concrete(
    law: ParabolaRectangle, ultimate: float, top: float, depth: float, areas: bytes
) -> tuple[tuple[Array, Array], Array, Array]:
    """For each neutral axis: the top's strain and the curvature at failure, and the concrete's force and moment."""
    axes = depth * _NEUTRAL_AXES[:, None]
    area = np.frombuffer(areas)
    peak = law.peak_strain
    # A section that is all compressed turns about the fibre at the peak strain.
    curvature = np.where(axes <= depth, ultimate / axes, peak / np.maximum(axes - depth * (1 - peak / ultimate), 1e-9))
    below_top = depth * (1 - (np.arange(_STRIPS) + 0.5) / _STRIPS)
    stress = law(curvature * (axes - below_top))
    return (curvature * axes, curvature), stress @ area, stress @ (area * (top - below_top))
