"""Unreinforced masonry panels (NTC08 7.8.2.2, Circolare C8.7.1). Any consistent units, unless stated.

These give the terms of the strength laws in `engine.driver.panel_strength`, which follow the axial force in a run.
"""

from typing import NamedTuple

from osbridge.codes.limit_states import LimitState

STRESS_BLOCK = 0.85  # of the compressive strength; 7.8.2.2.1
TENSILE_OVER_SHEAR_STRENGTH = 1.5  # eq. C8.7.1.1
FRICTION = 0.4  # 7.8.2.2.2
STOREY_DRIFT = 0.003  # at SLD; 7.3.7.2
GREATEST_Q_STAR = {LimitState.SLV: 3.0}  # 7.8.1.6


class Drifts(NamedTuple):
    """The drifts, as fractions, past which a panel has no lateral strength."""

    shear: float
    flexure: float
    spandrel_flexure: float
    unloaded: float | None = None
    """If given, a pier's drift in flexure is at most this times 1 - sigma0 / fd."""


def ultimate_drifts(existing: bool, hollow_blocks: bool) -> Drifts:
    """A panel's ultimate drifts (7.8.2.2.1, 7.8.2.2.2; C8.7.1.4 for existing buildings)."""
    flexure = 0.006 if existing else 0.008
    return Drifts(shear=0.004, flexure=flexure, spandrel_flexure=flexure)


def greatest_shear_stress(unit_strength: float) -> float:
    """The limit in MPa on the shear strength in sliding, whatever the units' strength (7.8.2.2.2)."""
    return 2.2


def shear_distribution_factor(height: float, length: float) -> float:
    """b = h/l, from 1 to 1.5, in the diagonal cracking strength of a panel of height h and length l (C8.7.1.5)."""
    return min(max(height / length, 1.0), 1.5)


def spandrel_thrust(tie_capacity: float, horizontal_strength: float, area: float) -> float:
    """Hp, the compression in kN that a tie or ring beam lets a spandrel develop (7.8.2.2.4).

    tie_capacity: its tensile resistance, in kN.
    horizontal_strength: fhd, the masonry's compressive strength along the bed joints, in kPa.
    area: h t, the spandrel's section, in m².
    """
    return min(tie_capacity, 0.4 * horizontal_strength * area)
