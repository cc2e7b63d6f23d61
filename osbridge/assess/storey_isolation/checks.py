"""The first storey along one axis, against its objectives."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from osbridge.assess.checks import Check
from osbridge.assess.storey_isolation import check_kinds as kinds
from osbridge.codes.calculation import Calculation, Inputs, joined
from osbridge.codes.limit_states import LimitState, leading_state
from osbridge.description.model import Model
from osbridge.design.storey_isolation.bracing import BraceLaw, Bracing, least_tangent
from osbridge.design.storey_isolation.demand import PerformancePoint, StoreyCurve
from osbridge.design.storey_isolation.objective import ObjectiveCurve
from osbridge.design.storey_isolation.storey import IsolatedStorey
from osbridge.design.storey_isolation.superstructure import diagonal_forces
from osbridge.mechanics.polygon import AXES
from osbridge.members.brace.member import METHOD, Brace
from osbridge.structure.check_kind import CheckKind
from osbridge.structure.structure import Structure
from osbridge.text import Text
from osbridge.units import G

ANALYSIS = "storey_isolation"
OBJECTIVES = "design.storey_isolation.objectives"
_RESPONSES = {"displacement": "d = {:.5f} m", "acceleration": "a = {:.4f} g", "residual_drift": "θr = {:.5f}"}


def objective_curves(model: Model, structure: Structure) -> list[ObjectiveCurve]:
    """Along x and along y."""
    options = model.design.storey_isolation
    assert options is not None
    spectra = {state: action.displacement for state, action in model.actions().items() if state in options.objectives}
    return [ObjectiveCurve(IsolatedStorey.of(structure, axis), options, spectra) for axis in (0, 1)]


def subject(axis: int) -> str:
    return Text("storey 1, along {axis}", axis=AXES[axis])


def target_checks(objective: ObjectiveCurve, bracing: Bracing) -> Iterator[Check]:
    """The braces' closed forms. A stiffer storey draws more force, so its strength is asked at its own period."""
    state = next(state for state, aim in reversed(objective.options.ordered.items()) if aim.elastic)
    clause = f"{METHOD} 4.6"
    storey = objective.storey
    mass = {"m = {:.5g} t": storey.mass}
    columns = {"Kc = {:.1f} kN/m": storey.column_stiffness}
    common = {**mass, **columns, "KP = {:.1f} kN/m": storey.geometric_stiffness, "Kb = {:.1f} kN/m": bracing.stiffness}
    net = objective.options.p_delta == "net"
    formula = "max(m (2 π/T)² − Kc + KP, 0) ≤ Kb" if net else "max(m (2 π/T)² − Kc, 0) ≤ Kb"
    yield Check(
        kinds.BRACING_STIFFNESS,
        analysis=ANALYSIS,
        subject=subject(bracing.axis),
        limit_state=state,
        clause=clause,
        demand=max(objective.brace_stiffness, 0.0),
        capacity=bracing.stiffness,
        calculation=Calculation(
            formula=formula,
            inputs={"T = {:.4f} s": objective.period, **common},
        ),
    )
    if bracing.braces and math.isfinite(bracing.period):
        needed = objective.elastic_reach(bracing.period)
        reach = bracing.yield_displacement
        yield Check(
            kinds.BRACING_STRENGTH,
            analysis=ANALYSIS,
            subject=subject(bracing.axis),
            limit_state=state,
            clause=clause,
            demand=bracing.stiffness * needed,
            capacity=bracing.stiffness * reach,
            calculation=Calculation(
                formula="Kb SDe ≤ Kb dy; T = 2 π √(m/(Kb + Kc − KP))",
                inputs={"SDe = {:.5f} m": needed, "dy = {:.5f} m": reach, **common},
            ),
        )


class Bound(NamedTuple):
    """One limit of an objective."""

    kind: CheckKind
    key: str
    """The response that it bounds."""
    factor: float
    """On that response."""
    limit: float
    formula: str
    inputs: Inputs

    def check(self, analysis: str, axis: int, state: LimitState, response: float) -> Check:
        return Check(
            self.kind,
            analysis=analysis,
            subject=subject(axis),
            limit_state=state,
            clause=OBJECTIVES,
            demand=self.factor * response,
            capacity=self.limit,
            calculation=Calculation(
                formula=self.formula,
                inputs={_RESPONSES[self.key]: response, **self.inputs} if math.isfinite(response) else self.inputs,
            ),
        )


@dataclass(frozen=True, eq=False)
class AsBuilt:
    objective: ObjectiveCurve
    bracing: Bracing
    laws: Mapping[Brace, BraceLaw]

    @cached_property
    def curve(self) -> StoreyCurve:
        return self.bracing.curve(self.laws, self.objective.options.damping)

    @cached_property
    def points(self) -> dict[LimitState, PerformancePoint | None]:
        spectra = self.objective.spectra
        return {state: self.curve.performance_point(spectra[state]) for state in self.objective.options.ordered}

    def reach(self, state: LimitState) -> float:
        point = self.points[state]
        return point.displacement if point else self.curve.ultimate

    @property
    def design_state(self) -> LimitState:
        """That for which the upper storeys are designed."""
        return leading_state(self.points) or LimitState.SLV

    def limits(self, state: LimitState) -> Iterator[Bound]:
        objective = self.objective.options.objectives[state]
        curve = self.curve
        height = curve.storey.height
        at_yield = curve.yield_displacement
        limits = objective.limits
        if (limit := limits["drift"]) is not None:
            inputs: Inputs = {"H = {:.2f} m": height}
            yield Bound(
                kinds.OBJECTIVE_DRIFT,
                key="displacement",
                factor=1 / height,
                limit=limit,
                formula=f"d/H ≤ {limit:g}",
                inputs=inputs,
            )
        if (limit := limits["ductility"]) is not None:
            inputs = {"dy = {:.5f} m": at_yield}
            yield Bound(
                kinds.OBJECTIVE_DUCTILITY,
                key="displacement",
                factor=1 / at_yield,
                limit=limit,
                formula=f"d/dy ≤ {limit:g}",
                inputs=inputs,
            )
        if objective.stable:
            inputs = {"du = {:.5f} m": curve.ultimate}
            yield Bound(
                kinds.OBJECTIVE_ULTIMATE,
                key="displacement",
                factor=1.0,
                limit=curve.ultimate,
                formula="d ≤ du",
                inputs=inputs,
            )
        if (limit := limits["acceleration"]) is not None:
            yield Bound(
                kinds.OBJECTIVE_ACCELERATION,
                key="acceleration",
                factor=1.0,
                limit=limit,
                formula=f"a ≤ {limit:g}",
                inputs={},
            )
        if (limit := limits["residual_drift"]) is not None:
            yield Bound(
                kinds.OBJECTIVE_RESIDUAL,
                key="residual_drift",
                factor=1.0,
                limit=limit,
                formula=f"θr ≤ {limit:g}",
                inputs={},
            )

    def _at_point(self, state: LimitState, bound: Bound) -> Check:
        point = self.points[state]
        storey = self.curve.storey
        check = bound.check(ANALYSIS, self.bracing.axis, state, getattr(point, bound.key) if point else math.inf)
        if point is None:
            note = Text(
                "the storey's curve ends at {ultimate:.3f} m without meeting the {state} spectrum",
                ultimate=self.curve.ultimate,
                state=state,
            )
            return replace(check, note=note)
        inputs = {
            "F = {:.1f} kN": point.force,
            "m = {:.5g} t": storey.mass,
            "g = {:g} m/s²": G,
            "ξ = {:.4f}": point.damping,
            "η = {:.4f}": self.curve.reduction(point.displacement),
            "SDe = {:.5f} m": self.objective.spectra[state](storey.period(point.force / point.displacement)),
        }
        point_calculation: Calculation[float] = Calculation(
            formula="d = η SDe; Teq = 2 π √(m d/F); a = F/(m g)", inputs=inputs
        )
        return replace(check, calculation=check.calculation.followed_by(point_calculation))

    def checks(self) -> Iterator[Check]:
        """Those at the performance points."""
        name = subject(self.bracing.axis)
        storey = self.curve.storey
        for state, objective in self.objective.options.ordered.items():
            yield from (
                self._at_point(state, bound) for bound in self.limits(state) if bound.key in PerformancePoint._fields
            )
            if (objective.stable or objective.ductility) and self.reach(state) > self.curve.yield_displacement:
                tangent = max(least_tangent(self.curve, self.reach(state)), 0.0)
                note = Text("the braces' least tangent up to the performance point, against P-delta")
                needed = self.objective.brace_tangent
                doubt = "" if storey.p_delta else Text("P-delta is switched off")
                yield Check(
                    kinds.OBJECTIVE_TANGENT,
                    analysis=ANALYSIS,
                    subject=name,
                    limit_state=state,
                    clause=OBJECTIVES,
                    demand=needed,
                    capacity=tangent,
                    note=note,
                    doubt=doubt,
                    calculation=Calculation(
                        formula=f"{self.objective.options.hardening_margin:g} KP ≤ Kt",
                        inputs={"KP = {:.1f} kN/m": storey.geometric_stiffness, "Kt = {:.1f} kN/m": tangent},
                    ),
                )

    def upper_checks(self, structure: Structure, braces: Sequence[Brace]) -> Iterator[Check]:
        """The strength of the braces above. A storey with no performance point is taken at its greatest force."""
        point = self.points[self.design_state]
        storey = self.curve.storey
        transmitted = (point.force if point else float(self.curve.forces.max())) / storey.weight
        acceleration = self.objective.options.upper_acceleration or transmitted
        note = Text("under {acceleration:.3f} g along {axis}", acceleration=acceleration, axis=AXES[self.bracing.axis])
        columns = float(np.interp(self.reach(self.design_state), self.curve.displacements, self.curve.columns))
        for brace, force in diagonal_forces(structure, braces, self.bracing.axis, acceleration, columns):
            resistance = brace.kind.worked_resistance(brace.chord.length)
            yield Check(
                kinds.UPPER_BRACING,
                analysis=ANALYSIS,
                subject=brace.name,
                limit_state=self.design_state,
                clause=f"{METHOD} 4.8",
                demand=force.value,
                capacity=resistance.value,
                note=note,
                calculation=Calculation(
                    formula=joined("N ≤ NR", force.formula, resistance.formula),
                    inputs={**force.inputs, **resistance.inputs},
                ),
            )
