"""The target displacement by the selected code's own methods, and the check that it makes."""

import math
from dataclasses import dataclass
from functools import cached_property, partial
from typing import NamedTuple

import numpy as np
import scipy

from osbridge.arrays import Array
from osbridge.assess.check_kinds import DISPLACEMENT
from osbridge.assess.checks import Check
from osbridge.assess.findings import Findings
from osbridge.assess.phrases import ROOF
from osbridge.assess.pushover.n2 import Bilinear, Curve, Oscillator
from osbridge.assess.pushover.safety_index import Failure, Index, capacity_index, scaled_index
from osbridge.assess.pushover.targets import SlopedFit, Target, atc40_fit, n2_target
from osbridge.codes.calculation import Calculation, Inputs
from osbridge.codes.limit_states import LimitState
from osbridge.codes.ntc08.pushover import FitRule, oscillator_period
from osbridge.codes.ntc18.pushover import DISSIPATION, damped_acceleration, equivalent_damping
from osbridge.codes.spectrum import Spectrum
from osbridge.description.model import Model
from osbridge.description.site import Site
from osbridge.text import Text
from osbridge.units import G

_TRIALS = 100
_FARTHEST = 100.0  # m; no spectrum comes near it
_METHOD_A = "dmax ≤ dC; dmax = Γ d*max; d*max = {}; d*e = Se g (T*/(2 π))²; q* = Se g m*/F*y"
_METHOD_B = (
    "dmax ≤ dC; dmax = Γ Seξ g (Teq/(2 π))²; Teq = 2 π √(m* d*/F*); Seξ = {}; η = max(√(10/(5 + ξeq)), 0.55); "
    "ξeq = 5 + 63.7 k max(F*y/F* − d*y/d*, 0)"
)


class _Point(NamedTuple):
    """A trial performance point."""

    fit: SlopedFit
    period: float
    damping: float


@dataclass(frozen=True, eq=False)
class CapacitySpectrum:
    """Method B (Circolare 7/2019 C7.3.4.2), solved for the first point of the curve that meets its own demand."""

    curve: Curve
    """Continued level beyond its end, so that a demand which it never meets is still a number, and fails."""
    oscillator: Oscillator
    dissipation: float

    @classmethod
    def of(cls, curve: Curve, oscillator: Oscillator, dissipation: float) -> "CapacitySpectrum":
        level = Curve(np.append(curve.displacement, _FARTHEST), np.append(curve.shear, curve.shear[-1]))
        return cls(level, oscillator, dissipation)

    def point(self, displacement: float) -> _Point:
        fit = atc40_fit(self.curve, displacement)
        period = oscillator_period(self.oscillator.mass, fit.end_force / displacement)
        return _Point(fit, period, equivalent_damping(fit.loop_share, self.dissipation))

    def target(self, spectrum: Spectrum) -> Target:
        trials = [point.fit.end_displacement for point in self._trials]
        met = next(index for index, point in enumerate(self._trials) if self._reserve(point, spectrum) >= 1)
        below = trials[met - 1] if met else 1e-9 * trials[0]
        found = scipy.optimize.brentq(
            lambda trial: self._reserve(self.point(trial), spectrum) - 1, below, trials[met], xtol=1e-14
        )
        return Target(float(found), self.point(found).fit)

    def factor_on(self, displacement: float, spectrum: Spectrum) -> float:
        """The greatest factor on the spectrum whose performance point lies within a roof displacement."""
        if displacement <= 0:
            return 0.0
        earlier = [point for point in self._trials if point.fit.end_displacement < displacement]
        return max(self._reserve(point, spectrum) for point in (*earlier, self.point(min(displacement, _FARTHEST))))

    def _reserve(self, point: _Point, spectrum: Spectrum) -> float:
        capacity = point.fit.end_force / (self.oscillator.gamma * self.oscillator.mass * G)
        return capacity / damped_acceleration(spectrum, point.period, point.damping)

    @cached_property
    def _trials(self) -> list[_Point]:
        end = float(self.curve.displacement[-2])
        trials: Array = np.append(np.geomspace(end / 200, end, _TRIALS), _FARTHEST)
        return [self.point(trial) for trial in trials.tolist() if self.curve.shear_at(trial) > 0]


@dataclass(frozen=True)
class CodeTarget:
    fit: Bilinear
    method_b: CapacitySpectrum | None
    """None in an edition that has only the N2 method."""
    chosen: CapacitySpectrum | None
    """`method_b`, if the checks use it."""
    clause: str

    @classmethod
    def of(cls, model: Model, curve: Curve, fit: Bilinear, rule: FitRule, clause: str) -> "CodeTarget":
        if not model.edition.assessment.has_method_b:
            return cls(fit, method_b=None, chosen=None, clause=clause)
        usable = curve.until(curve.strength_loss(rule.residual_share) or curve.last_step)
        method_b = CapacitySpectrum.of(usable, fit.oscillator, DISSIPATION[model.checks.dissipation])
        chosen = method_b if model.checks.target_method == "B" else None
        return cls(fit, method_b=method_b, chosen=chosen, clause=clause)

    def all(self, spectrum: Spectrum) -> dict[str, Target]:
        """`n2` is the one that the checks use."""
        method_a = n2_target(self.fit, spectrum)
        if self.method_b is None:
            return {"n2": method_a}
        method_b = self.method_b.target(spectrum)
        return {"n2": method_b if self.chosen else method_a, "method_a": method_a, "method_b": method_b}

    def displacement(self, spectrum: Spectrum) -> float:
        """Of the roof."""
        return (self.chosen.target(spectrum) if self.chosen else n2_target(self.fit, spectrum)).displacement or 0.0

    def index(self, site: Site, state: LimitState, failure: Failure, method: str) -> Index:
        """A limit on q* belongs to the bilinear curve, whichever method gives the displacement."""
        if self.chosen and math.isinf(failure.q_star):
            factor_on = partial(self.chosen.factor_on, failure.displacement)
            return scaled_index(site, state, factor_on, method, failure.bound)
        return capacity_index(site, state, self.fit, failure, method)

    def check(self, state: LimitState, spectrum: Spectrum, run: str, capacity: float, note: str, doubt: str) -> Check:
        target = self.displacement(spectrum)
        method = (
            _method_b_working(self.chosen, target, spectrum) if self.chosen else _method_a_working(self.fit, spectrum)
        )
        gamma, mass = self.fit.oscillator
        inputs: Inputs = {"Γ = {:.4g}": gamma, "m* = {:.5g} t": mass, **method.inputs, "g = {:g} m/s²": G}
        if math.isfinite(capacity):
            inputs = {**inputs, "dC = {:.4g} m": capacity}
        return Check(
            DISPLACEMENT,
            analysis="pushover",
            subject=ROOF,
            limit_state=state,
            clause=self.clause,
            demand=target,
            capacity=capacity,
            run=run,
            note=note,
            doubt=doubt,
            calculation=Calculation(formula=method.formula, inputs=inputs),
        )


def _method_a_working(fit: Bilinear, spectrum: Spectrum) -> Calculation[float]:
    amplified = fit.period < spectrum.tc and fit.demand(spectrum).q_star > 1
    inputs = {
        "F*y = {:.5g} kN": fit.yield_force,
        "T* = {:.4g} s": fit.period,
        "TC = {:.4g} s": spectrum.tc,
        "Se = {:.4g} g": spectrum.acceleration(fit.period),
    }
    return Calculation(formula=_METHOD_A.format("d*e (1 + (q* − 1) TC/T*)/q*" if amplified else "d*e"), inputs=inputs)


def _method_b_working(method: CapacitySpectrum, target: float, spectrum: Spectrum) -> Calculation[float]:
    fit, period, _ = method.point(target)
    yield_force, at_yield, force, displacement = (value / method.oscillator.gamma for value in fit)
    inputs: Inputs = {
        "F*y = {:.5g} kN": yield_force,
        "d*y = {:.4g} m": at_yield,
        "F* = {:.5g} kN": force,
        "d* = {:.4g} m": displacement,
        "k = {:g}": method.dissipation,
        "Se = {:.4g} g": spectrum.acceleration(period),
    }
    if period >= spectrum.tb:
        return Calculation(formula=_METHOD_B.format("η Se"), inputs=inputs)
    inputs = {**inputs, "PGA = {:.4g} g": spectrum.pga, "TB = {:.4g} s": spectrum.tb}
    return Calculation(formula=_METHOD_B.format("η Se + (1 − η) (1 − Teq/TB) PGA"), inputs=inputs)


def record_method(model: Model, findings: Findings) -> None:
    options = model.checks
    edition = model.edition
    if not edition.assessment.has_method_b:
        if options.target_method == "B":
            findings.warnings.append(
                Text("{edition} has no method B, so the checks use its one method, N2.", edition=edition.name)
            )
        return
    findings.summarise(target_method=options.target_method)
    clause = edition.clauses["displacement"]
    k = DISSIPATION[options.dissipation]
    findings.assumptions.append(
        Text(
            "The code's own target is that of method {target_method} ({clause}). Method B has k = {k:g}, and "
            "continues the curve level from its loss of strength or its end, so that a demand which the curve never "
            "meets lies beyond the capacity.",
            target_method=options.target_method,
            clause=clause,
            k=k,
        )
    )
