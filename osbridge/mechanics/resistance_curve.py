"""A section's design bending resistance at every axial force at once, for searches that try many sections."""

from functools import lru_cache

import numpy as np

from osbridge.arrays import Array
from osbridge.codes.ntc08.materials import parabola_rectangle_strains
from osbridge.mechanics.laws import ParabolaRectangle
from osbridge.mechanics.materials import Concrete
from osbridge.mechanics.rc_section import Bar, RcSection
from osbridge.units import KPA_PER_MPA

_NEUTRAL_AXES = np.r_[np.geomspace(1e-3, 0.04, 12), np.linspace(0.045, 1, 192), np.geomspace(1.02, 100, 30)]
"""Over the section's depth."""
_STRIPS = 200


def bending_resistance(section: RcSection, axial: Array | float) -> Array:
    """MRd in kNm, with the top compressed, at forces in kN (NTC 4.1.2). It is zero at a force beyond the section."""
    forces, moments = _curve(section)
    return np.asarray(np.interp(axial, forces, moments, left=0.0, right=0.0))


@lru_cache(maxsize=8192)
def _curve(section: RcSection) -> tuple[Array, Array]:
    strains, forces, moments = _concrete(section.concrete, section.top, _widths(section))
    y, area, strength, modulus = np.transpose([_properties(bar) for bar in section.bars])
    in_bars = area * np.clip(modulus * (strains[0] - strains[1] * (section.top - y)), -strength, strength)
    return KPA_PER_MPA * (forces + in_bars.sum(axis=1)), KPA_PER_MPA * np.maximum(moments + in_bars @ y, 0.0)


def _properties(bar: Bar) -> tuple[float, float, float, float]:
    return bar.y, bar.area, bar.steel.design, bar.steel.modulus


def _widths(section: RcSection) -> bytes:
    """The concrete's area in each strip. Sections that differ only in their steel share it, and so `_concrete`."""
    edges = np.linspace(-section.top, section.top, _STRIPS + 1)
    below = np.sum([part.area_below(np.clip(edges, *part.y)) for part in section.patches], axis=0)
    return bytes(np.diff(below).round(12).tobytes())


@lru_cache(maxsize=256)
def _concrete(concrete: Concrete, top: float, areas: bytes) -> tuple[tuple[Array, Array], Array, Array]:
    """For each neutral axis: the top's strain and the curvature at failure, and the concrete's force and moment."""
    peak, ultimate = parabola_rectangle_strains(concrete.characteristic)
    axes, area = 2 * top * _NEUTRAL_AXES[:, None], np.frombuffer(areas)
    # A section that is all compressed turns about the fibre at the peak strain.
    curvature = np.where(
        axes <= 2 * top, ultimate / axes, peak / np.maximum(axes - 2 * top * (1 - peak / ultimate), 1e-9)
    )
    y = top * ((2 * np.arange(_STRIPS) + 1) / _STRIPS - 1)
    stress = ParabolaRectangle(concrete.design, peak)(curvature * (axes - top + y))
    return (curvature * axes, curvature), stress @ area, stress @ (area * y)
