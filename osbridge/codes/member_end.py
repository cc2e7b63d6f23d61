"""What the formulas for rotation and shear need to know of one end of an RC member, bent one way."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from osbridge.arrays import Array
from osbridge.units import KPA_PER_MPA


@dataclass(frozen=True, eq=False)
class MemberEnd:
    """Lengths in m, areas in m2, strengths in MPa (those of rotation checks). Arrays have one value a step."""

    kind: str
    """`wall`, `column` or `beam`."""
    width: float
    depth: float
    effective_depth: float
    compression_cover: float
    """From the compressed edge to the centre of its bars."""
    bar_diameter: float
    tension_area: float
    """With the web's bars."""
    compression_area: float
    tie_ratio: float
    """Of the legs parallel to the shear."""
    volumetric_tie_ratio: float
    alpha: float
    """Effectiveness of the confinement."""
    fc: float
    fy: float
    fyw: float
    steel_modulus: float
    seismic_detailing: bool
    axial: Array
    """In kN, compression positive."""
    shear_span: Array
    yield_curvature: Array
    ultimate_curvature: Array
    neutral_axis: Array
    """Its depth at failure."""
    unfactored: MemberEnd | None = None
    """The same end with its new material at mean strengths; None if it has none at design strengths."""

    def least(self, rotation: Callable[[MemberEnd], Array]) -> Array:
        """Weaker concrete lengthens the hinge and gains more from its hoops, so a partial factor may raise a rotation.

        It must never earn a pass: the lesser of the two rotations counts.
        """
        if self.unfactored is None:
            return rotation(self)
        return np.minimum(rotation(self), rotation(self.unfactored))

    @property
    def axial_ratio(self) -> Array:
        """Nu; zero in tension."""
        ratio: Array = self.axial.clip(min=0.0) / (self.width * self.depth * self.fc * KPA_PER_MPA)
        return ratio

    @property
    def steel_balance(self) -> float:
        """The mechanical ratio of compression steel over that of tension steel, each at least 0.01."""
        per_area = self.fy / (self.width * self.depth * self.fc)
        return max(0.01, self.compression_area * per_area) / max(0.01, self.tension_area * per_area)

    @property
    def confinement_gain(self) -> float:
        return float(25 ** (self.alpha * self.tie_ratio * self.fyw / self.fc))
