"""Formulas of the Eurocodes. Lengths in m, forces in kN, strengths in MPa."""

from collections.abc import Sequence
from typing import NamedTuple


def confinement_effectiveness(width: float, depth: float, spacing: float, bar_gaps: Sequence[float]) -> float:
    """α = αn αs, the effectiveness of the confinement of a rectangular core (EN 1998-1 5.4.3.2.2).

    width, depth: b0 and h0 of the core, in m.
    spacing: s of the hoops, in m.
    bar_gaps: bi, between consecutive restrained bars all round, in m.
    """
    in_plan = max(1 - sum(gap**2 for gap in bar_gaps) / (6 * width * depth), 0.0)
    return in_plan * max(1 - spacing / (2 * width), 0.0) * max(1 - spacing / (2 * depth), 0.0)


class ConfinedConcrete(NamedTuple):
    """fc,c in MPa, εc2,c and εcu2,c."""

    strength: float
    peak_strain: float
    ultimate_strain: float


def confined_concrete(fc: float, pressure: float, peak_strain: float, ultimate_strain: float) -> ConfinedConcrete:
    """The parabola-rectangle law of confined concrete (EN 1992-1-1 3.1.9).

    fc: the unconfined strength, in MPa.
    pressure: σ2, the effective lateral pressure, in MPa.
    peak_strain, ultimate_strain: εc2 and εcu2, unconfined.
    """
    share = pressure / fc
    gain = 1 + 5 * share if share <= 0.05 else 1.125 + 2.5 * share
    return ConfinedConcrete(
        strength=fc * gain, peak_strain=peak_strain * gain**2, ultimate_strain=ultimate_strain + 0.2 * share
    )


def round_confinement_effectiveness(diameter: float, spacing: float) -> float:
    """α of a circular core of diameter D0 with hoops at the spacing s, both in m (EN 1998-1 5.4.3.2.2)."""
    return max(1 - spacing / (2 * diameter), 0.0) ** 2


def annex_b_yield_displacement(force: float, displacement: float, area: float) -> float:
    """dy* in m, of the elastic-perfectly plastic curve of equal area through the mechanism point (EN 1998-1 B.3).

    force, displacement: Fy* in kN and dm* in m, at that point.
    area: Em*, under the curve up to it, in kNm.
    """
    return 2 * (displacement - area / force)
