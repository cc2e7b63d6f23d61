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
    """b."""
    depth: float
    """h."""
    effective_depth: float
    """d."""
    compression_cover: float
    """From the compressed edge to the centre of its bars."""
    bar_diameter: float
    """db, the mean of the stretched bars."""
    tension_area: float
    """With the web's bars."""
    compression_area: float
    tie_ratio: float
    """ρsx, of the legs parallel to the shear."""
    volumetric_tie_ratio: float
    alpha: float
    """α, the effectiveness of the confinement."""
    fc: float
    fy: float
    fyw: float
    steel_modulus: float
    seismic_detailing: bool
    axial: Array
    """N, in kN, compression positive."""
    shear_span: Array
    """Lv = M/V."""
    yield_curvature: Array
    """φy, in 1/m."""
    ultimate_curvature: Array
    """φu, in 1/m."""
    neutral_axis: Array
    """x, its depth at failure."""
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
        """ν = N/(b h fc); zero in tension."""
        ratio: Array = self.axial.clip(min=0.0) / (self.width * self.depth * self.fc * KPA_PER_MPA)
        return ratio

    @property
    def steel_balance(self) -> float:
        """ω′/ω, the mechanical ratio of compression steel over that of tension steel, each at least 0.01."""
        per_area = self.fy / (self.width * self.depth * self.fc)
        return max(0.01, self.compression_area * per_area) / max(0.01, self.tension_area * per_area)

    @property
    def confinement_gain(self) -> float:
        """25^(α ρsx fyw/fc), the factor by which the hoops raise the empirical θu."""
        return float(25 ** (self.alpha * self.tie_ratio * self.fyw / self.fc))
