"""One local mechanism with its hinges in one place: its capacities, and the demands on it."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from osbridge.codes.calculation import Calculation
from osbridge.codes.limit_states import LimitState
from osbridge.codes.ntc08 import kinematics
from osbridge.codes.ntc08.kinematics import Chain, Support
from osbridge.codes.ntc08.materials import CONFIDENCE_FACTOR
from osbridge.codes.rules.masonry import NTC08, MechanismRules
from osbridge.codes.spectrum import Spectrum
from osbridge.description.local_mechanisms import LocalMechanism, Thrust
from osbridge.members.masonry.blocks import Facade
from osbridge.units import G

_HINGE_SHARES = np.linspace(0.02, 0.98, 97).tolist()
_MULTIPLIER = "α0 = (ΣPδy + L)/ΣPδx"
_ACTIVATION = f"a0* = α0/(e* FC); {_MULTIPLIER}; e* = (ΣPδx)²/(ΣP ΣPδx²)"


class Restraint(NamedTuple):
    work: float
    """Per radian, in kNm."""
    breaks_at: float
    """A rotation."""


class MechanismResponse(NamedTuple):
    """To one spectrum: in accelerations by the linear method, and in displacements by the nonlinear one."""

    demand: float
    capacity: float
    unit: str
    calculation: Calculation[float]
    period: float = math.nan
    method: str = "nonlinear"

    @property
    def reserve(self) -> float:
        """The factor on the spectrum at which the two are equal."""
        return max(self.capacity, 0.0) / self.demand


@dataclass(frozen=True)
class HingeTrial:
    storey: int
    hinge: float
    """Its elevation; in vertical bending, that of the middle hinge."""
    untied: Chain
    support: Support
    tie_sway: float
    """Per radian, where a further tie would be: at the top of the wall or, in bending, at the middle of the storey."""
    ties: tuple[Restraint, ...] = ()
    greatest_rotation: float = math.inf
    rules: MechanismRules = NTC08.mechanisms

    def chain(self, rotation: float = 0.0) -> Chain:
        """With the ties that hold up to a rotation."""
        work = sum(tie.work for tie in self.ties if tie.breaks_at >= rotation)
        return replace(self.untied, restraint=self.untied.restraint + work)

    def linear(self, state: LimitState, spectrum: Spectrum) -> MechanismResponse:
        """The activating acceleration a0* against the demand, in g. Only an ultimate limit state has a q."""
        return self._activation(spectrum, kinematics.BEHAVIOUR_FACTOR if state.ultimate else 1.0)

    def _activation(self, spectrum: Spectrum, q: float) -> MechanismResponse:
        demand = self.rules.acceleration_demand(self.support, spectrum, q)
        chain = self.chain()
        formula = f"aD ≤ a0*; {_ACTIVATION}; {demand.formula}"
        inputs = {**_chain_inputs(chain), **demand.inputs}
        return MechanismResponse(
            demand=demand.value,
            capacity=chain.acceleration / G,
            unit="g",
            calculation=Calculation(formula=formula, inputs=inputs),
            method="linear",
        )

    def nonlinear(self, spectrum: Spectrum, state: LimitState = LimitState.SLV) -> MechanismResponse:
        """The best of the curves that end where a tie breaks, each with only the ties that hold that far.

        d0* is that of the weights alone, since no tie lasts until the wall topples.
        """
        threshold = self.rules.thresholds[state]
        untied = self.untied
        sway = untied.modal_sway
        toppling = untied.toppling_displacement
        if toppling <= 0:
            return self._on_its_ties(spectrum, state)
        last = min(threshold.share * toppling / sway, self.greatest_rotation)
        found = []
        least = threshold.least_residual * self.chain().acceleration
        for rotation in sorted({last, *(tie.breaks_at for tie in self.ties if tie.breaks_at < last)}):
            slope = untied.acceleration / toppling
            found.append(
                self._displaced(
                    spectrum, state, held=self.chain(rotation), toppling=untied, rotation=rotation, slope=slope
                )
            )
            if self.chain(math.nextafter(rotation, math.inf)).acceleration - slope * sway * rotation < least:
                break
        return max(found, key=lambda response: response.reserve)

    def _on_its_ties(self, spectrum: Spectrum, state: LimitState) -> MechanismResponse:
        """A wall that its thrusts would topple lasts until its first tie breaks, if it stands with them all."""
        tied = self.chain()
        if tied.multiplier <= 0:
            demand = self.rules.displacement_demand(self.support, spectrum, self.support.period, state)
            formula = f"dD ≤ du*; du* = 0; Ts = {self.support.period:.4f}; {_MULTIPLIER}; {demand.formula}"
            return MechanismResponse(
                demand=demand.value,
                capacity=0.0,
                unit="m",
                calculation=Calculation(
                    formula=formula, inputs={**_chain_inputs(tied), "g = {:g} m/s²": G, **demand.inputs}
                ),
            )
        rotation = min(self.greatest_rotation, *(tie.breaks_at for tie in self.ties))
        slope = tied.acceleration / tied.toppling_displacement if self.rules.propped_wall_softens else 0.0
        return self._displaced(spectrum, state, held=tied, toppling=tied, rotation=rotation, slope=slope)

    def _displaced(
        self, spectrum: Spectrum, state: LimitState, *, held: Chain, toppling: Chain, rotation: float, slope: float
    ) -> MechanismResponse:
        """On a curve that falls from the a0* of `held`, and ends at a rotation or a share of the d0* of `toppling`."""
        threshold = self.rules.thresholds[state]
        ultimate = min(held.modal_sway * rotation, threshold.share * toppling.toppling_displacement)
        period = threshold.period(ultimate, held.acceleration - slope * threshold.secant_share * ultimate)
        demand = self.rules.displacement_demand(self.support, spectrum, period, state)
        formula = (
            f"dD ≤ du*; du* = min({threshold.share:g} d0*, s θu); d0* = s sinθ0; s = ΣPδx²/ΣPδx; "
            f"Ts = {threshold.period_factor:g} π √(ds*/(a0* g − k ds*)); ds* = {threshold.secant_share:g} du*; "
            f"{_ACTIVATION}; {demand.formula}"
        )
        inputs = {
            "sinθ0 = {:.5f}": toppling.toppling_displacement / toppling.modal_sway,
            "θu = {:.5f} rad": rotation,
            "k = {:.4g} 1/s²": slope,
            "g = {:g} m/s²": G,
        }
        return MechanismResponse(
            demand=demand.value,
            capacity=ultimate,
            unit="m",
            calculation=Calculation(formula=formula, inputs={**_chain_inputs(held), **inputs, **demand.inputs}),
            period=period,
        )

    def compared(self, method: str, state: LimitState, spectrum: Spectrum) -> MechanismResponse:
        """The check that counts. SLC has no linear one."""
        if state is not LimitState.SLC and (method == "linear" or not state.ultimate):
            return self.linear(state, spectrum)
        found = [self.nonlinear(spectrum, state)]
        if self.rules.safe_until_activated:
            found.append(self._activation(spectrum, 1.0))
        return max(found, key=lambda response: response.reserve)

    def tie_force(self, state: LimitState, spectrum: Spectrum) -> float:
        """The further force in kN that meets the linear check."""
        return self.chain().restraint_for(G * self.linear(state, spectrum).demand) / self.tie_sway


def _chain_inputs(chain: Chain) -> dict[str, float]:
    """The sums of virtual work for a unit rotation. L is that of the ties, less that of the thrusts."""
    return {
        "ΣP = {:.2f} kN": sum(weight.value for weight in chain.weights if weight.sway),
        "ΣPδx = {:.2f} kNm": chain.inertial_work,
        "ΣPδx² = {:.2f} kNm²": chain.inertial_work * chain.modal_sway,
        "ΣPδy = {:.3f} kNm": sum(weight.value * weight.lift for weight in chain.weights),
        "L = {:.3f} kNm": chain.restraint + 0.0,
        "FC = {:g}": chain.confidence,
    }


def trials(
    facade: Facade, entry: LocalMechanism, level: str | None, storey: int, rules: MechanismRules
) -> Iterator[HingeTrial]:
    """Every place of the hinges in one storey. `level` is the knowledge level."""
    structure = facade.structure
    lifts = facade.wall.lifts
    *_, foot, head = lifts[storey - 1].box
    top = lifts[-1].box.top
    # Masonry taken as infinitely strong has the factor of LC1.
    confidence = CONFIDENCE_FACTOR[(level or "LC3") if entry.finite_strength else "LC1"]
    support = Support(foot, structure.height, len(structure.floors))
    if entry.type == "vertical_bending":
        middle = (foot + head) / 2
        for hinge in (foot + share * (head - foot) for share in _HINGE_SHARES):
            tie_sway = (middle - foot) * min(1.0, (hinge - foot) / (head - hinge))
            chain = Chain(facade.bending(storey, hinge), confidence)
            yield HingeTrial(
                storey=storey,
                hinge=hinge,
                untied=chain,
                support=support._replace(elevation=middle),
                tie_sway=tie_sway,
                rules=rules,
            )
        return

    def levers(force: Thrust) -> list[float]:
        return [lifts[at - 1].box.top - foot for at in force.storeys.among(len(lifts)) if at >= storey]

    thrust = sum(push.force * lever for push in entry.thrusts for lever in levers(push))
    ties = tuple(Restraint(tie.force * lever, tie.elongation / lever) for tie in entry.ties for lever in levers(tie))
    chain = Chain(facade.overturning(storey, entry.wedge_angle), confidence, -thrust)
    yield HingeTrial(
        storey=storey,
        hinge=foot,
        untied=chain,
        support=support,
        tie_sway=top - foot,
        ties=ties,
        greatest_rotation=(entry.seating or math.inf) / (top - foot),
        rules=rules,
    )
