"""The objective curve: the softest and weakest first storey that meets the elastic objectives (Gagliardi 2012, 3.3)."""

import itertools
import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import scipy

from osbridge.codes.limit_states import LimitState
from osbridge.codes.ntc08.action import LONGEST_PERIOD
from osbridge.description.storey_isolation import StoreyIsolation
from osbridge.design.storey_isolation.demand import SpectralDisplacement, StoreyCurve
from osbridge.design.storey_isolation.storey import IsolatedStorey

GREATEST_DRIFT = 0.10
"""Where a curve ends if nothing ends it sooner."""


@dataclass(frozen=True, eq=False)
class ObjectiveCurve:
    storey: IsolatedStorey
    options: StoreyIsolation
    spectra: Mapping[LimitState, SpectralDisplacement]

    @cached_property
    def period(self) -> float:
        """The longest period in s that keeps every elastic objective within its drift."""
        return min(
            _period_reaching(self.spectra[state], objective.drift * self.storey.height)
            for state, objective in self.options.objectives.items()
            if objective.elastic and objective.drift
        )

    @property
    def stiffness(self) -> float:
        """That of the storey with this period, in kN/m."""
        return self.storey.mass * (2 * math.pi / self.period) ** 2

    def elastic_reach(self, period: float) -> float:
        """How far in m a storey of that period in s must go without yielding."""
        return max(
            self.spectra[state](period) for state, objective in self.options.objectives.items() if objective.elastic
        )

    @property
    def yield_displacement(self) -> float:
        return self.elastic_reach(self.period)

    @property
    def yield_force(self) -> float:
        return self.stiffness * self.yield_displacement

    @property
    def brace_stiffness(self) -> float:
        """What the braces must add, in kN/m; zero or less if the columns alone suffice."""
        lost = self.storey.geometric_stiffness if self.options.p_delta == "net" else 0.0
        return self.stiffness - self.storey.column_stiffness + lost

    @property
    def brace_strength(self) -> float:
        """The shear in kN that the braces must carry at yield."""
        stiffness = self.stiffness - self.storey.column_stiffness + self.storey.geometric_stiffness
        return stiffness * self.yield_displacement

    @property
    def brace_tangent(self) -> float:
        """The stiffness in kN/m that the braces must keep after yield, against P-Δ."""
        return self.options.hardening_margin * self.storey.geometric_stiffness

    @cached_property
    def curve(self) -> StoreyCurve:
        storey = self.storey
        at_yield = self.yield_displacement
        end = max(GREATEST_DRIFT * storey.height, 2 * at_yield)
        sways = np.unique([0.0, at_yield, at_yield * (1 + 1e-9), min(storey.column_yield, end), end])
        columns = storey.column_stiffness * np.minimum(sways, storey.column_yield)
        beyond = np.maximum(sways - at_yield, 0)
        braces = self.brace_strength * np.minimum(sways / at_yield, 1) + self.brace_tangent * beyond
        forces = columns + braces - storey.geometric_stiffness * sways
        if self.options.p_delta == "published":
            # Eq. 4.8 and 4.9 add the hardening without deducting the loss that it cancels, so the curve jumps.
            forces += storey.geometric_stiffness * sways * (beyond > 0)
        return StoreyCurve(
            storey,
            displacements=sways,
            columns=columns,
            braces=braces,
            forces=forces,
            brace_yield=at_yield,
            yield_displacement=at_yield,
            damping=self.options.damping,
        )


def _period_reaching(spectrum: SpectralDisplacement, displacement: float) -> float:
    """The shortest; the longest at which the code's spectrum holds, if it never gets there."""
    for short, long in itertools.pairwise(np.linspace(0, LONGEST_PERIOD, 401).tolist()):
        if spectrum(long) >= displacement:
            return scipy.optimize.brentq(lambda period: spectrum(period) - displacement, short, long)
    return LONGEST_PERIOD
