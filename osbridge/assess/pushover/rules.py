"""How a capacity curve is obtained and verified, whether computed or imported: the code's general rules."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import ClassVar

from osbridge.assess.check_kinds import DISPLACEMENT
from osbridge.assess.checks import Check
from osbridge.assess.findings import Findings
from osbridge.assess.phrases import ROOF
from osbridge.assess.pushover.curves import AssessedCurve
from osbridge.assess.pushover.limit_points import LimitPoint, StoreyMechanisms
from osbridge.assess.pushover.n2 import Bilinear, Curve
from osbridge.assess.pushover.safety_index import Failure
from osbridge.codes.limit_states import LimitState
from osbridge.codes.ntc08.pushover import GENERAL_FIT, FitRule
from osbridge.description.capacity_curve import END
from osbridge.description.model import Model
from osbridge.mechanics.polygon import Point
from osbridge.structure.monitors import History
from osbridge.structure.structure import Structure
from osbridge.text import Text


@dataclass(frozen=True, eq=False)
class CurveRules:
    """Those of concrete and steel buildings. A kind of building with rules of its own overrides what differs."""

    model: Model

    fit: ClassVar[FitRule] = GENERAL_FIT
    stop_share: ClassVar[float] = 0.75
    """A push ends once its base shear falls to this share of the peak, which is past the fit's loss of strength."""
    default_index_method: ClassVar[str] = "return_period"
    is_wall_system: ClassVar[bool] = False
    """For FEMA 356, even if no member is a concrete wall."""
    has_behaviour_factor: ClassVar[bool] = True
    """Whether the curves also give overstrength, q and soft storeys."""
    has_general_drift_limits: ClassVar[bool] = True
    """Whether a linear analysis holds the storeys to the drift limits of buildings in general."""
    presumes_no_local_mechanism: ClassVar[bool] = False
    """Whether a global analysis holds only if the walls stay in their planes."""

    @property
    def clause(self) -> str:
        """That of the check of displacement."""
        return self.model.edition.clauses["displacement"]

    @property
    def index_method(self) -> str:
        return self.model.checks.index_method or self.default_index_method

    @property
    def pattern_exemption(self) -> str:
        """Why the linear and uniform patterns are allowed whatever the modes; empty if the modes decide."""
        return ""

    @property
    def has_checks_at_slv_alone(self) -> bool:
        """Whether SLC cannot stand in for SLV."""
        return False

    def has_own_displacement(self, state: LimitState) -> bool:
        """Whether the code places that limit state on the capacity curve itself."""
        return state.ultimate

    def extra_failures(self, state: LimitState) -> list[Failure]:
        """The limits of `extra_checks`, for the safety index."""
        return []

    def extra_checks(self, state: LimitState, fit: Bilinear, run: str, doubt: str = "") -> list[Check]:
        """Those of the bilinear curve, beside that of displacement."""
        return []

    def assumptions(self) -> list[str]:
        return []

    # A computed curve

    def obstacle(self, structure: Structure, direction: Point) -> str:
        """Why a push along that direction says nothing of the building; empty if it does."""
        return ""

    def storey_mechanisms(self, structure: Structure, history: History, curve: Curve) -> StoreyMechanisms:
        return StoreyMechanisms()

    def limit_points(
        self, curve: Curve, fit: Bilinear, last: Failure, storeys: StoreyMechanisms
    ) -> Mapping[LimitState, LimitPoint]:
        """Where each limit state lies. Empty if only the members' checks and the `last` point place them."""
        return {}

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
    ) -> str | None:
        """Further tables of one run. Returns the members that ended it, if these rules can tell."""
        return None

    def warnings(self, runs: Sequence[AssessedCurve]) -> list[str]:
        return []

    # An imported curve

    @property
    def given_capacities(self) -> Mapping[LimitState, float]:
        """The roof displacements that the other program found, in m."""
        assert self.model.capacity_curve is not None
        return self.model.capacity_curve.capacity

    def imported_cut(self) -> float:
        """The displacement at which what the other program found ends the curve's fit."""
        return self.given_capacities.get(LimitState.SLC, math.inf)

    def imported_end(self, curve: Curve) -> Failure:
        """The ultimate point of a curve that never loses its strength."""
        return Failure(DISPLACEMENT, ROOF, curve.end, Text("the end of the curve"))

    def imported_points(self, curve: Curve, fit: Bilinear, last: Failure) -> Mapping[LimitState, LimitPoint]:
        """The curve does not show where members fail, so a state with no given capacity cannot pass."""
        given = self.given_capacities
        if given.get(LimitState.SLV) == END:  # a member that never reaches SLV never reaches SLC
            given = {LimitState.SLC: END, **given}
        points = {}
        end = last
        for state in reversed(LimitState):  # a milder limit state is never reached after a graver one
            if given.get(state, END) < end.displacement:
                end = Failure(DISPLACEMENT, ROOF, given[state], f"capacity_curve.capacity.{state}")
            if state in given:
                points[state] = LimitPoint(end)
            elif state.ultimate:
                points[state] = LimitPoint(end, sure_until=0.0, doubt=Text("a member may fail sooner"))
        return points

    def imported_warnings(self) -> list[str]:
        """Of what the curve does not show."""
        if LimitState.SLV in self.given_capacities:
            return []
        return [
            Text(
                "The curve does not show where a member or a joint fails, so its index is an upper bound and it "
                "cannot pass. In capacity_curve.capacity.SLV, give the roof displacement at the first failure, or "
                "`end` if none fails before the curve ends."
            )
        ]
