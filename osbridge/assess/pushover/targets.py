"""The target displacement of the roof, in m, by EN 1998-1, FEMA 356 and ATC-40, beside the code's own."""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import scipy

from osbridge.assess.pushover.n2 import Bilinear, Curve, Oscillator
from osbridge.codes import atc40, eurocode, fema356
from osbridge.codes.limit_states import LimitState
from osbridge.codes.ntc08.pushover import oscillator_period
from osbridge.codes.spectrum import Spectrum, spectral_displacement
from osbridge.description.settings import Checks
from osbridge.units import G

_ITERATIONS = 60
_SETTLED = 1e-5


class BuildingProperties(NamedTuple):
    """What FEMA 356 needs to know of the building."""

    mass: float
    storeys: int
    walls: bool


class SlopedFit(NamedTuple):
    """A bilinear curve whose second branch may rise or fall, in base shear and roof displacement."""

    yield_force: float
    yield_displacement: float
    end_force: float
    end_displacement: float

    @property
    def stiffness(self) -> float:
        return self.yield_force / self.yield_displacement

    @property
    def loop_share(self) -> float:
        """The area of its hysteresis loop over that of the rectangle round it."""
        return self.yield_force / self.end_force - self.yield_displacement / self.end_displacement

    @property
    def hardening(self) -> float:
        plastic = self.end_displacement - self.yield_displacement
        return (self.end_force - self.yield_force) / plastic / self.stiffness if plastic > 1e-12 else 0.0


class Target(NamedTuple):
    displacement: float | None
    """None where the method finds no point on the curve, or does not settle."""
    fit: SlopedFit | None


@dataclass(frozen=True)
class TargetMethods:
    curve: Curve
    """As far as it may be relied on. A target may lie beyond it; only the fit stops at its end."""
    n2: Bilinear
    properties: BuildingProperties
    options: Checks

    def all(self, limit_state: LimitState, spectrum: Spectrum) -> dict[str, Target]:
        return {
            "n2": n2_target(self.n2, spectrum),
            "ec8": self.ec8(spectrum),
            "fema356": self.fema356(limit_state, spectrum),
            "atc40": self.atc40(spectrum),
        }

    def ec8(self, spectrum: Spectrum) -> Target:
        """EN 1998-1 Annex B."""
        mechanism = float(self.curve.displacement[self.curve.shear.argmax()])
        for _ in range(_ITERATIONS):
            target = n2_target(annex_b_fit(self.curve, self.n2.oscillator, mechanism), spectrum)
            within = min(target.displacement or 0.0, self.curve.end)
            if not self.options.ec8_iteration or math.isclose(within, mechanism, rel_tol=_SETTLED):
                return target
            mechanism = (mechanism + within) / 2
        return Target(None, None)

    def fema356(self, limit_state: LimitState, spectrum: Spectrum) -> Target:
        """δt = C0 C1 C2 C3 Sd(Te) (3.3.3.3.2). The fit depends on the target, so the two are iterated together."""

        def estimate(trial: float) -> tuple[float, SlopedFit]:
            fit = fema_fit(self.curve, min(trial, self.curve.end))
            period = oscillator_period(self.n2.oscillator.mass, fit.stiffness)
            ratio = spectrum.acceleration(period) * G * self.properties.mass / fit.yield_force
            ratio *= fema356.mass_factor(self.properties.storeys, period, self.properties.walls)
            factors = (
                self.n2.oscillator.gamma,
                fema356.inelastic_factor(ratio, period, spectrum.tc),
                fema356.degradation_factor(limit_state, period, spectrum.tc, self.options.fema356_framing),
                fema356.p_delta_factor(fit.hardening, ratio, period),
            )
            return math.prod(factors) * spectral_displacement(spectrum, period), fit

        trial = self.n2.demand(spectrum).displacement
        for iteration in range(_ITERATIONS):
            target, fit = estimate(trial)
            if math.isclose(target, trial, rel_tol=10 * _SETTLED):
                return Target(target, fit)
            trial += (target - trial) / (2 + iteration // 10)
        return Target(None, None)

    def atc40(self, spectrum: Spectrum) -> Target:
        """The first point of the curve that meets the spectrum reduced by its own damping (8.2.2.1)."""
        gamma, mass = self.n2.oscillator
        behaviour = self.options.atc40_behaviour

        def surplus(displacement: float) -> float:
            fit = atc40_fit(self.curve, displacement)
            period = oscillator_period(mass, fit.end_force / displacement)
            demand = atc40.reduced_acceleration(
                spectrum, period, atc40.effective_damping(fit.loop_share, behaviour), behaviour
            )
            return fit.end_force / (gamma * mass) - G * demand

        trials = np.geomspace(1e-6 * self.curve.end, self.curve.end, 140)
        trials = trials[np.interp(trials, self.curve.displacement, self.curve.shear) > 0].tolist()
        met = next((index for index, trial in enumerate(trials) if surplus(trial) >= 0), None)
        if not met:
            return Target(None, None)
        target = float(scipy.optimize.brentq(surplus, trials[met - 1], trials[met]))
        return Target(target, atc40_fit(self.curve, target))


def annex_b_fit(curve: Curve, oscillator: Oscillator, mechanism: float) -> Bilinear:
    """Elastic-perfectly plastic, yielding at the force of the mechanism point (EN 1998-1 B.3)."""
    force = curve.shear_at(mechanism)
    area = curve.area_to(mechanism)
    # Past the peak the curve's own force would enclose too little.
    force = max(force, float(curve.until(curve.step_at(mechanism)).shear.max()))
    at_yield = min(eurocode.annex_b_yield_displacement(force, mechanism, area), mechanism)
    gamma = oscillator.gamma
    return Bilinear(
        oscillator,
        yield_force=force / gamma,
        yield_displacement=at_yield / gamma,
        ultimate_displacement=curve.end / gamma,
    )


def fema_fit(curve: Curve, target: float) -> SlopedFit:
    """The secant at 0.6 of the yield force, equal areas, and an end on the curve (FEMA 356 3.3.3.2.4)."""
    end_force = curve.shear_at(target)
    area = curve.area_to(target)
    peak = float(curve.shear.max())

    def at_yield(force: float) -> float:
        return force / curve.secant_stiffness(fema356.SECANT_SHARE * force / peak)

    def excess(force: float) -> float:
        return (force * target + end_force * (target - at_yield(force))) / 2 - area

    forces = [force for force in np.linspace(0.02 * peak, peak, 25).tolist() if at_yield(force) < target]
    enough = next((index for index, force in enumerate(forces) if excess(force) >= 0), None)
    if area <= end_force * target / 2 * (1 + 1e-6) or not forces:  # still elastic
        return SlopedFit(peak, peak * target / end_force, end_force=end_force, end_displacement=target)
    if enough is None:
        force = forces[-1]
    else:
        too_little = forces[enough - 1] if enough else 1e-9 * peak
        force = float(scipy.optimize.brentq(excess, too_little, forces[enough]))
    return SlopedFit(force, at_yield(force), end_force=end_force, end_displacement=target)


def atc40_fit(curve: Curve, trial: float) -> SlopedFit:
    """The initial slope, equal areas, and an end on the curve (ATC-40 8.2.2.1.1)."""
    force = curve.shear_at(trial)
    slope = curve.initial_stiffness
    softening = slope * trial - force
    at_yield = (2 * curve.area_to(trial) - force * trial) / softening if softening > 1e-9 * force else trial
    at_yield = min(max(at_yield, 1e-9 * trial), trial)
    yield_force = min(slope * at_yield, force) if at_yield == trial else slope * at_yield
    return SlopedFit(yield_force, at_yield, end_force=force, end_displacement=trial)


def n2_target(fit: Bilinear, spectrum: Spectrum) -> Target:
    """dmax = Γ d*max, with the bilinear curve in base shear and roof displacement (Circolare C7.3.4)."""
    gamma = fit.oscillator.gamma
    force = gamma * fit.yield_force
    sloped = SlopedFit(
        force, gamma * fit.yield_displacement, end_force=force, end_displacement=gamma * fit.ultimate_displacement
    )
    return Target(fit.demand(spectrum).displacement, sloped)
