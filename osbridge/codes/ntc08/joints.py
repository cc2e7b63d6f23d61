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
    """The horizontal section that carries a joint's stresses."""

    width: float
    area: float
    formula: str
    """What the check's own formula must add in order to define Aj."""
    inputs: Inputs


def joint_core(size: JointSize) -> JointCore:
    """The column's gross section (C8.7.2.5)."""
    return JointCore(size.column_width, size.column_area, "", {})


def principal_stresses(vertical: Array, shear: Array, horizontal: float = 0.0) -> tuple[Array, Array]:
    """Diagonal tension and compression in MPa, from the joint's stresses in MPa; hoops supply `horizontal`."""
    centre = (vertical + horizontal) / 2
    radius = np.hypot((vertical - horizontal) / 2, shear)
    return np.maximum(radius - centre, 0.0), radius + centre


def joint_strengths(fcd: float) -> tuple[float, float]:
    """The diagonal tension and compression allowed, in MPa."""
    return 0.3 * math.sqrt(fcd), 0.5 * fcd


def hierarchy_sums(resisting: ArrayLike, acting: ArrayLike, beams: ArrayLike) -> tuple[Array, Array]:
    """The two sides of eq. 7.4.4 before its factor, columns first. The first two have a row for each column.

    Columns whose `acting` moments have one sign bend the same way, so that one loads the other: the lesser moment then
    joins the beams', and only the other column resists.
    """
    (lower, upper) = np.asarray(resisting)
    (below, above) = np.asarray(acting)
    opposed = below * above > 0
    columns = np.where(opposed, np.where(np.abs(below) > np.abs(above), lower, upper), lower + upper)
    return columns, np.asarray(beams) + opposed * np.minimum(np.abs(below), np.abs(above))


def joint_width(column_width: float, beam_width: float, column_depth: float) -> float:
    """bj (7.4.4.3.1)."""
    return min(max(column_width, beam_width), min(column_width, beam_width) + column_depth / 2)
