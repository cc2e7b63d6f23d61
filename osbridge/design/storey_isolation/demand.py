"""A storey's force-displacement curve, the spectra reduced by its yielding, and where the two meet."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

import numpy as np
import scipy

from osbridge.arrays import Array
from osbridge.codes.equivalent_damping import REDUCTIONS, hysteretic_damping
from osbridge.codes.spectrum import ELASTIC_DAMPING
from osbridge.description.storey_isolation import Damping
from osbridge.design.storey_isolation.storey import IsolatedStorey

SpectralDisplacement: TypeAlias = Callable[[float], float]
"""In m, from the period, at 5 % damping."""


class PerformancePoint(NamedTuple):
    """The displacement in m, the base shear in kN, and the whole damping as a fraction."""

    displacement: float
    force: float
    ductility: float
    damping: float
    acceleration: float
    """In g."""


@dataclass(frozen=True, eq=False)
class StoreyCurve:
    """The first floor's displacement in m, from zero to the ultimate one, against forces in kN."""

    storey: IsolatedStorey
    displacements: Array
    columns: Array
    braces: Array
    """Like `columns`, before P-delta."""
    forces: Array
    """The base shear."""
    brace_yield: float
    yield_displacement: float
    damping: Damping

    @property
    def ultimate(self) -> float:
        return float(self.displacements[-1])

    def force(self, displacement: float) -> float:
        """The base shear in kN at a displacement in m."""
        return float(np.interp(displacement, self.displacements, self.forces))

    def hysteretic_damping(self, displacement: float) -> float:
        """ξhyst: that of the storey's ductility, or the mean of braces and columns by their forces (eq. A.13)."""
        coefficient = self.damping.coefficient
        if not self.damping.weighted or displacement <= self.yield_displacement:
            return hysteretic_damping(displacement / self.yield_displacement, coefficient)
        brace_force = np.interp(displacement, self.displacements, self.braces)
        column_force = np.interp(displacement, self.displacements, self.columns)
        of_braces = hysteretic_damping(displacement / self.brace_yield, coefficient)
        of_columns = hysteretic_damping(displacement / self.storey.column_yield, coefficient)
        return float(np.average([of_braces, of_columns], weights=[brace_force, column_force]))

    def reduction(self, displacement: float) -> float:
        """η, the factor on the 5 % spectrum at a displacement in m."""
        eta = REDUCTIONS[self.damping.reduction](self.hysteretic_damping(displacement))
        return max(eta, self.damping.least_reduction)

    def performance_point(self, spectrum: SpectralDisplacement) -> PerformancePoint | None:
        """The least displacement that the reduced spectrum gives at its own secant period.

        None if the curve ends, or loses all its strength, before that.
        """

        def surplus(displacement: float) -> float:
            period = self.storey.period(self.force(displacement) / displacement)
            return displacement - self.reduction(displacement) * spectrum(period)

        short = 1e-9
        for displacement in np.linspace(0, self.ultimate, 401)[1:].tolist():
            if self.force(displacement) <= 0:
                break
            if surplus(displacement) >= 0:
                at = scipy.optimize.brentq(surplus, short, displacement)
                damping = ELASTIC_DAMPING + self.hysteretic_damping(at)
                force = self.force(at)
                return PerformancePoint(
                    displacement=at,
                    force=force,
                    ductility=at / self.yield_displacement,
                    damping=damping,
                    acceleration=force / self.storey.weight,
                )
            short = displacement
        return None

    def spectra(self, spectrum: SpectralDisplacement, periods: Array) -> dict[str, Array]:
        """The elastic spectrum, and each of its points moved along its period's ray to where it is reduced (A.12)."""
        elastic = np.array([spectrum(period) for period in periods.tolist()])
        reduced = np.array(
            [
                scipy.optimize.brentq(lambda at, full=full: at - self.reduction(at) * full, 0, full)
                for full in elastic.tolist()
            ]
        )
        stiffness = self.storey.mass * (2 * math.pi / periods) ** 2
        return {
            "elastic_displacement": elastic,
            "elastic_force": stiffness * elastic,
            "displacement": reduced,
            "force": stiffness * reduced,
            "acceleration": stiffness * reduced / self.storey.weight,
        }
