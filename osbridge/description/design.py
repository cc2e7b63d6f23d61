"""The `design` of a model file."""

from typing import Annotated, Self

from pydantic import PlainValidator, TypeAdapter, model_validator

from osbridge import units
from osbridge.codes import ddbd
from osbridge.codes.limit_states import LimitState
from osbridge.codes.wall_shear_models import SOURCES
from osbridge.description.entry import Entry, located_error
from osbridge.description.fields import Choice, Drift, LimitStateName, OneOrMore, Period, Quantity
from osbridge.description.force_based import ForceBased, ShearSpan
from osbridge.description.storey_isolation import StoreyIsolation


def _drift_limits(value: object) -> object:
    return TypeAdapter(dict[LimitStateName, Drift] if isinstance(value, dict) else Drift).validate_python(value)


def _overstrength(value: object) -> float | str:
    is_word = isinstance(value, str) and value[:1].isalpha()
    return Choice(("section",)).parse(value) if is_word else Quantity(units.NUMBER, 1, 2.5).parse(value)


_DriftLimits = Annotated[
    float | dict[LimitState, float],
    PlainValidator(_drift_limits, json_schema_input_type=Drift | dict[LimitStateName, Drift]),
]


class CornerEntry(Entry):
    """The corner of a 5 % damped displacement spectrum."""

    period: Period
    """Where the spectrum stops rising."""
    displacement: Annotated[float, Quantity(units.LENGTH, 0.001, 3)]
    """Its value from there on."""


class Ddbd(Entry):
    """Direct displacement-based design of the walls, along each axis."""

    limit_state: Annotated[tuple[LimitStateName, ...], OneOrMore()] = (LimitState.SLV,)
    """The earthquakes and strain limits to design for; the one that needs most strength governs."""
    drift_limit: _DriftLimits | None = None
    """Storey drift, or one for each limit state; if not given, 0.025 at SLV, 0.005 at SLO and SLD, and none at SLC."""
    steel_strain_limit: Annotated[float, Quantity(units.RATIO, 0.01, 0.08)] | None = None
    """Strain allowed in the outer bar; if not given, 0.6 eps_su at SLV, 0.015 at SLO and SLD, 0.9 eps_su at SLC."""
    curvature_factor: Annotated[float, Quantity(units.NUMBER, 1, 2)] = ddbd.CURVATURE_FACTOR
    """The limit curvature times lw, over that strain. Sizing lowers it where the neutral axis is too shallow for it."""
    overstrength: Annotated[float | str, PlainValidator(_overstrength, json_schema_input_type=float | str)] = (
        ddbd.OVERSTRENGTH
    )
    """Flexural overstrength in capacity design: a factor, or `section` for that of the strongest likely materials."""
    hinge_height: Annotated[float, Quantity(units.LENGTH, 0.5, 300)] | None = None
    """The effective height in the hinge length; iterated if not given."""
    corner: CornerEntry | None = None
    """The displacement spectrum's corner, in place of the site's."""
    shear_model: Annotated[str, Choice(("code", *SOURCES))] = "code"
    """In the hinge: `ucsd` replaces the code's check of the ties, and the others its check of the strut."""
    n2_shear_span: ShearSpan | None = None
    """Lv of the N2 check by hand; if not given, the height of each pattern's resultant."""

    @property
    def limit_states(self) -> tuple[LimitState, ...]:
        return tuple(state for state in LimitState if state in self.limit_state)

    @property
    def drift_limits(self) -> dict[LimitState, float]:
        """Those that the model states."""
        if isinstance(self.drift_limit, dict):
            return self.drift_limit
        return {self._main_state: self.drift_limit} if self.drift_limit else {}

    def strain_limit(self, state: LimitState) -> float | None:
        return self.steel_strain_limit if state is self._main_state else None

    @property
    def _main_state(self) -> LimitState:
        """The one that a single number is for."""
        return self.limit_state[0] if len(self.limit_state) == 1 else LimitState.SLV

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        faults = [
            (("drift_limit",), f"sets a limit at {state}, which is not in limit_state; give a drift for each state")
            for state in self.drift_limits
            if state not in self.limit_state
        ]
        if self.steel_strain_limit and self._main_state not in self.limit_state:
            faults.append((("steel_strain_limit",), "with several limit states it is for SLV; add SLV, or remove it"))
        if self.corner and len(self.limit_state) > 1:
            faults.append((("corner",), "is that of one earthquake; name one limit_state, or use the site's hazard"))
        if faults:
            raise located_error(faults)
        return self


class Design(Entry):
    """Closed-form design methods."""

    ddbd: Ddbd | None = None
    """Direct displacement-based design."""
    force_based: ForceBased | None = None
    """The code's force-based design."""
    storey_isolation: StoreyIsolation | None = None
    """Isolation by a first storey of yielding braces."""
