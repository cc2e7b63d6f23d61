"""Beam-column joints: their strength (Circolare C8.7.2.5) and the hierarchy of their members (NTC08 7.4.4.2.1)."""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from osbridge.arrays import Array
from osbridge.codes.calculation import Inputs

COLUMN_OVERSTRENGTH = {"A": 1.30, "B": 1.10}
CONFINING_SHARE = 0.75
"""A joint is fully confined if beams cover this much of all four faces, and opposite ones overlap as much in depth."""
_RADIUS = "r = √((N/(2 Aj))² + (Vj/Aj)²)"
STRESS_FORMULAS = (
    f"σt ≤ 0.3 √fcd; σt = r − N/(2 Aj); {_RADIUS}",
    f"σc ≤ 0.5 fcd; σc = r + N/(2 Aj); {_RADIUS}",
)
HOOPED_TENSION_FORMULA = "σt ≤ 0.3 √fcd; σt = max(r − (N/Aj + σh)/2, 0); r = √(((N/Aj − σh)/2)² + (Vj/Aj)²)"
"""Not the Circolare's: it adds the hoops as the rule for new joints does (7.4.4.3.1)."""


class JointSize(NamedTuple):
    """In m, for one plane. Depths lie in it and widths across it."""

    column_width: float
    column_depth: float
    column_area: float
    bar_distance: float
    """Between the column's outermost bars."""
    beam_width: float


class JointCore(NamedTuple):
    """The horizontal section that carries a joint's stresses: its width bj in m and its area Aj in m²."""

    width: float
    area: float
    formula: str
    """What the check's own formula must add in order to define Aj."""
    inputs: Inputs


def joint_core(size: JointSize) -> JointCore:
    """The column's gross section (C8.7.2.5)."""
    return JointCore(size.column_width, size.column_area, "", {})


def principal_stresses(vertical: Array, shear: Array, horizontal: float = 0.0) -> tuple[Array, Array]:
    """σt and σc, the diagonal tension and compression of a joint in MPa, both positive (C8.7.2.5).

    vertical: N/Aj, in MPa, compression positive.
    shear: Vj/Aj, in MPa.
    horizontal: σh, the pressure of the hoops, in MPa.
    """
    centre = (vertical + horizontal) / 2
    radius = np.hypot((vertical - horizontal) / 2, shear)
    return np.maximum(radius - centre, 0.0), radius + centre


def joint_strengths(fcd: float) -> tuple[float, float]:
    """The limits on σt and σc in MPa, from fcd in MPa (C8.7.2.5)."""
    return 0.3 * math.sqrt(fcd), 0.5 * fcd


def hierarchy_sums(resisting: ArrayLike, acting: ArrayLike, beams: ArrayLike) -> tuple[Array, Array]:
    """ΣMc,Rd and ΣMb,Rd in kNm: the two sides of eq. 7.4.4, before γRd.

    Columns whose acting moments have one sign bend the same way, so that one loads the other: the lesser moment then
        joins the beams', and only the other column resists.
    resisting, acting: Mc,Rd and Mc,Ed in kNm, with a row for the column below and one for that above.
    beams: the sum of the beams' resisting moments, in kNm.
    """
    resisting_below, resisting_above = np.asarray(resisting)
    below, above = np.asarray(acting)
    opposed = below * above > 0
    more_loaded = np.where(np.abs(below) > np.abs(above), resisting_below, resisting_above)
    columns = np.where(opposed, more_loaded, resisting_below + resisting_above)
    lesser_moment = np.minimum(np.abs(below), np.abs(above))
    return columns, np.asarray(beams) + np.where(opposed, lesser_moment, 0.0)


def joint_width(column_width: float, beam_width: float, column_depth: float) -> float:
    """bj, a joint's effective width in m, from bc, bw and hc in m (7.4.4.3.1)."""
    return min(max(column_width, beam_width), min(column_width, beam_width) + column_depth / 2)
