"""The axial forces and moments at which an RC section fails (NTC 4.1.2.1.2.4), in kN and kNm.

The concrete is unconfined, and the steel has no strain limit. Moments are about mid-depth.
"""

import numpy as np
from scipy.optimize import brentq

from osbridge.arrays import Array
from osbridge.codes.ntc08.materials import parabola_rectangle_strains
from osbridge.mechanics import laws
from osbridge.mechanics.plane_section import PlaneSection
from osbridge.mechanics.rc_section import RcSection

_POINTS = 81
_STRETCHED = 1e-6  # a neutral axis so shallow that the section is in tension throughout


class Interaction:
    """The planes of failure are numbered from 0, in pure tension, to 2, in uniform compression."""

    def __init__(self, section: RcSection, *, design: bool) -> None:
        """At design strengths, or else at the means of the analysis."""
        self._section = section
        self._peak, self._ultimate = parabola_rectangle_strains(section.concrete.characteristic)
        concrete = laws.ParabolaRectangle(section.concrete.design if design else section.concrete.mean, self._peak)
        self._plane = PlaneSection(
            section,
            lambda _: concrete,
            lambda steel: laws.ElasticPlastic(steel.design if design else steel.fy, steel.modulus),
            axial=0.0,
        )

    def diagram(self) -> Array:
        """Rows of axial force and moment."""
        shallow = np.linspace(0, 1, _POINTS) ** 2
        return np.array([self._forces(stage) for stage in (*shallow, *np.linspace(1, 2, _POINTS // 4)[1:])])

    def moment(self, axial: float) -> float:
        """NaN if the axial force alone is too much."""
        if not self._forces(0)[0] < axial < self._forces(2)[0]:
            return np.nan
        return self._forces(brentq(lambda stage: self._forces(stage)[0] - axial, 0, 2))[1]

    def _forces(self, stage: float) -> tuple[float, float]:
        """Up to 1, `stage` is the neutral axis's depth over the section's. Then the plane turns about the fibre
        that has the peak strain, until it is uniform."""
        top, depth = self._section.top, self._section.depth
        if stage <= 1:
            pivot, strain, curvature = top, self._ultimate, self._ultimate / (max(stage, _STRETCHED) * depth)
        else:
            pivot, strain = top - depth * (1 - self._peak / self._ultimate), self._peak
            curvature = (2 - stage) * self._ultimate / depth
        return self._plane.forces(strain - curvature * pivot, curvature)
