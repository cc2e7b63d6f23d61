"""How a masonry building's capacity curve is verified, whether computed or imported."""

from collections.abc import Mapping, Sequence

from osbridge.assess.check_kinds import Q_STAR
from osbridge.assess.checks import Check
from osbridge.assess.findings import Findings
from osbridge.assess.masonry import curve_limits
from osbridge.assess.masonry.panels import record_panels
from osbridge.assess.phrases import BUILDING
from osbridge.assess.pushover.curves import AssessedCurve
from osbridge.assess.pushover.limit_points import LimitPoint, StoreyMechanisms
from osbridge.assess.pushover.n2 import Bilinear, Curve
from osbridge.assess.pushover.rules import CurveRules
from osbridge.assess.pushover.safety_index import Failure
from osbridge.codes.calculation import Calculation, Inputs
from osbridge.codes.limit_states import LimitState
from osbridge.codes.ntc08.pushover import MASONRY_FIT
from osbridge.mechanics.polygon import Point
from osbridge.structure.monitors import History
from osbridge.structure.stability import unbraced
from osbridge.structure.structure import Structure
from osbridge.text import Text
from osbridge.units import G

_NEARLY_LOST = 0.83  # of the peak shear
_MUCH_SOONER = 0.8


class MasonryCurveRules(CurveRules):
    fit = MASONRY_FIT
    default_index_method = "fixed_shape"
    is_wall_system = True
    has_behaviour_factor = False
    has_general_drift_limits = False  # its walls have limits of their own, which the pushovers apply
    presumes_no_local_mechanism = True

    @property
    def clause(self) -> str:
        return self.model.edition.clauses["masonry_displacement"]

    @property
    def pattern_exemption(self) -> str:
        if not (self.model.building and self.model.building.knowledge_level):
            return ""
        clause = self.model.edition.clauses["masonry_patterns"]
        return Text(
            "An existing masonry building may be pushed by the linear and uniform patterns, whatever the mass of "
            "its fundamental mode ({clause}).",
            clause=clause,
        )

    @property
    def has_checks_at_slv_alone(self) -> bool:
        """The local mechanisms and q*, in an edition that has none at SLC."""
        masonry = self.model.edition.masonry
        return LimitState.SLC not in masonry.greatest_q_star or LimitState.SLC not in masonry.mechanisms.thresholds

    def has_own_displacement(self, state: LimitState) -> bool:
        return state is not LimitState.SLO or curve_limits.damaged_at_yield(self.model)

    def extra_failures(self, state: LimitState) -> list[Failure]:
        limit = self.model.edition.masonry.greatest_q_star.get(state)
        return [Failure(Q_STAR, BUILDING, q_star=limit)] if limit else []

    def extra_checks(self, state: LimitState, fit: Bilinear, run: str, doubt: str = "") -> list[Check]:
        acceleration = self.model.actions()[state].spectrum.acceleration(fit.period)
        mass = fit.oscillator.mass
        inputs: Inputs = {
            "Se = {:.4f} g": acceleration,
            "T* = {:.4f} s": fit.period,
            "m* = {:.2f} t": mass,
            "F*y = {:.1f} kN": fit.yield_force,
            "g = {:g} m/s²": G,
        }
        return [
            Check(
                Q_STAR,
                analysis="pushover",
                subject=BUILDING,
                limit_state=state,
                clause=self.model.edition.clauses["q_star"],
                demand=acceleration * G * mass / fit.yield_force,
                capacity=limit.q_star,
                run=run,
                doubt=doubt,
                calculation=Calculation(formula=f"q* ≤ {limit.q_star:g}; q* = Se g m*/F*y", inputs=inputs),
            )
            for limit in self.extra_failures(state)
        ]

    def assumptions(self) -> list[str]:
        return curve_limits.assumptions(self.model)

    def obstacle(self, structure: Structure, direction: Point) -> str:
        """Across its walls, a storey's curve is only that of the token stiffness that keeps the equations solvable."""
        return unbraced(structure, direction)

    def storey_mechanisms(self, structure: Structure, history: History, curve: Curve) -> StoreyMechanisms:
        return curve_limits.wall_storeys(self.model, structure, history, curve)

    def limit_points(
        self, curve: Curve, fit: Bilinear, last: Failure, storeys: StoreyMechanisms
    ) -> Mapping[LimitState, LimitPoint]:
        return curve_limits.limit_points(self.model, curve, fit, last, storeys)

    def record_members(
        self,
        structure: Structure,
        history: History,
        curve: Curve,
        findings: Findings,
        *,
        run: str,
        targets: Mapping[LimitState, float],
        ultimate_step: float | None,
    ) -> str:
        return record_panels(structure, run, history, curve, targets, loss=ultimate_step, findings=findings)

    def warnings(self, runs: Sequence[AssessedCurve]) -> list[str]:
        """Of the curves that run on just above the loss of strength, where a small change would cut them."""
        fragile = [
            run.identity.id
            for run in runs
            if run.curve
            and (step := run.curve.strength_loss(_NEARLY_LOST))
            and (ultimate := run.capacity(LimitState.SLC))
            and run.curve.displacement_at(step) < _MUCH_SOONER * ultimate.displacement
        ]
        warning = Text.plural(
            "This curve loses {share:.0%} of its strength well before its ultimate displacement, "
            "which a small change could therefore shorten: {runs}. Confirm it with solver.preset: reference.",
            "These curves lose {share:.0%} of their strength well before their ultimate displacement, "
            "which a small change could therefore shorten: {runs}. Confirm them with solver.preset: reference.",
            count=len(fragile),
            share=1 - _NEARLY_LOST,
            runs=Text.joined(fragile),
        )
        return [warning] if fragile else []

    def imported_cut(self) -> float:
        return curve_limits.imported_cut(self.model)

    def imported_end(self, curve: Curve) -> Failure:
        """Masonry's capacity is a loss of strength, so the end of the curve only bounds it from below."""
        return super().imported_end(curve)._replace(reached=False)

    def imported_points(self, curve: Curve, fit: Bilinear, last: Failure) -> Mapping[LimitState, LimitPoint]:
        return curve_limits.imported_points(self.model, curve, fit, last)

    def imported_warnings(self) -> list[str]:
        return [
            Text(
                "No local mechanism was examined, and a curve does not show the state of each storey: give "
                "capacity_curve.capacity.SLD if the other program found less."
            )
        ]
