"""From a capacity curve to its equivalent oscillator, bilinear fit and target displacements."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
import scipy

from osbridge.arrays import Array
from osbridge.assess.demands import rows_until
from osbridge.codes.ntc08 import pushover
from osbridge.codes.ntc08.pushover import FitRule
from osbridge.codes.spectrum import Spectrum


class Oscillator(NamedTuple):
    gamma: float
    """The participation factor Γ = Σ m φ / Σ m φ²."""
    mass: float
    """m* = Σ m φ, in t."""

    @classmethod
    def of(cls, masses: Array, shape: Array, roof: float | None = None) -> "Oscillator":
        """For a shape in one direction, whose last value is the `roof`'s by default (Circolare 617/2009 C7.3.5)."""
        shape = shape / (shape[-1] if roof is None else roof)
        return cls(float(masses @ shape / (masses @ shape**2)), float(masses @ shape))


@dataclass(frozen=True, eq=False)
class Curve:
    """Base shear in kN against roof displacement in m, from the origin. A `step` may be fractional."""

    displacement: Array
    shear: Array

    @property
    def last_step(self) -> float:
        return float(len(self.shear) - 1)

    @property
    def end(self) -> float:
        return float(self.displacement[-1])

    @property
    def initial_stiffness(self) -> float:
        first = int((self.shear > 0).argmax())
        return float(self.shear[first] / self.displacement[first])

    def shear_at(self, displacement: float) -> float:
        return float(np.interp(displacement, self.displacement, self.shear))

    def area_to(self, displacement: float) -> float:
        last = max(int(np.searchsorted(self.displacement, displacement)) - 1, 0)
        strip = (self.shear[last] + self.shear_at(displacement)) * (displacement - self.displacement[last]) / 2
        return float(self._areas[last] + strip)

    @cached_property
    def _areas(self) -> Array:
        return scipy.integrate.cumulative_trapezoid(self.shear, self.displacement, initial=0)

    def displacement_at(self, step: float) -> float:
        return float(np.interp(step, np.arange(len(self.shear)), self.displacement))

    def step_at(self, displacement: float) -> float:
        """The last step if the curve ends sooner."""
        return float(np.interp(displacement, self.displacement, np.arange(len(self.shear))))

    def until(self, step: float) -> "Curve":
        return Curve(rows_until(self.displacement, step), rows_until(self.shear, step))

    def strength_loss(self, residual_share: float) -> float | None:
        """The step at which the shear first falls to `residual_share` of its peak so far."""
        # A dip while the curve is still climbing, as at first cracking, is no loss of strength.
        peaks = np.maximum.accumulate(self.shear)
        return _first_crossing(np.where(peaks > 0.5 * peaks[-1], residual_share * peaks - self.shear, -1.0))

    def secant_stiffness(self, share: float) -> float:
        force = share * float(self.shear.max())
        return force / self.displacement_at(_first_crossing(self.shear - force) or self.last_step)


def _first_crossing(values: Array) -> float | None:
    """The fractional index at which `values`, negative at first, reach zero."""
    reached = np.flatnonzero(values[1:] >= 0)
    if not reached.size:
        return None
    step = int(reached[0])
    return step + float(values[step] / (values[step] - values[step + 1]))


@dataclass(frozen=True)
class Bilinear:
    """The elastic-perfectly plastic equivalent oscillator."""

    oscillator: Oscillator
    yield_force: float
    """F*y, in kN."""
    yield_displacement: float
    """d*y, in m."""
    ultimate_displacement: float
    """d*u, in m."""

    @property
    def elastic(self) -> bool:
        """Whether the curve ended before it had yielded."""
        return self.yield_displacement >= self.ultimate_displacement * (1 - 1e-9)

    @property
    def period(self) -> float:
        """T* = 2 π √(m*/k*), in s."""
        return pushover.oscillator_period(self.oscillator.mass, self.yield_force / self.yield_displacement)

    def demand(self, spectrum: Spectrum) -> pushover.Demand:
        """q*, and the target displacement of the roof."""
        q_star, displacement = pushover.n2_demand(
            spectrum, self.oscillator.mass, self.yield_force, self.yield_displacement
        )
        return pushover.Demand(q_star, self.oscillator.gamma * displacement)


def fit_bilinear(curve: Curve, oscillator: Oscillator, rule: FitRule) -> Bilinear:
    """A secant stiffness and equal areas, up to the loss of strength or the curve's end (C7.3.4.1)."""
    usable = curve.until(curve.strength_loss(rule.residual_share) or curve.last_step)
    stiffness = usable.secant_stiffness(rule.secant_share)
    ultimate = usable.end
    area = usable.area_to(ultimate)
    force = pushover.equal_area_yield_force(stiffness, ultimate, area) or stiffness * ultimate
    gamma = oscillator.gamma
    return Bilinear(
        oscillator,
        yield_force=force / gamma,
        yield_displacement=force / stiffness / gamma,
        ultimate_displacement=ultimate / gamma,
    )
