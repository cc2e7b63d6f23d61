"""The `design` of a model file."""

from typing import Annotated

from osbridge import units
from osbridge.codes import ddbd
from osbridge.codes.limit_states import LimitState
from osbridge.description.entry import Entry
from osbridge.description.fields import Drift, LimitStateName, Period, Quantity
from osbridge.description.force_based import ForceBased
from osbridge.description.isolation import StoreyIsolation


class Corner(Entry):
    """The corner of a 5 % damped displacement spectrum."""

    period: Period
    """Where the spectrum stops rising."""
    displacement: Annotated[float, Quantity(units.LENGTH, 0.001, 3)]
    """Its value from there on."""


class Ddbd(Entry):
    """Direct displacement-based design of the walls, along each axis."""

    limit_state: LimitStateName = LimitState.SLV
    """The earthquake and the strain limits to design for."""
    drift_limit: Drift | None = None
    """Storey drift to design for; if not given, 0.025 at SLV, 0.005 at SLO and SLD, and none at SLC."""
    steel_strain_limit: Annotated[float, Quantity(units.RATIO, 0.01, 0.08)] | None = None
    """Strain allowed in the outer bar; if not given, 0.6 eps_su at SLV, 0.015 at SLO and SLD, 0.9 eps_su at SLC."""
    overstrength: Annotated[float, Quantity(units.NUMBER, 1, 2.5)] = ddbd.OVERSTRENGTH
    """Flexural overstrength in the capacity-design shear."""
    hinge_height: Annotated[float, Quantity(units.LENGTH, 0.5, 300)] | None = None
    """The effective height in the hinge length; iterated if not given."""
    corner: Corner | None = None
    """The displacement spectrum's corner, in place of the site's."""

    @property
    def limit_states(self) -> tuple[LimitState, ...]:
        return (self.limit_state,)

    @property
    def drift_limits(self) -> dict[LimitState, float]:
        """Those that the model states."""
        return {self.limit_state: self.drift_limit} if self.drift_limit else {}


class Design(Entry):
    """Closed-form design methods."""

    ddbd: Ddbd | None = None
    """Direct displacement-based design."""
    force_based: ForceBased | None = None
    """The code's force-based design."""
    storey_isolation: StoreyIsolation | None = None
    """Isolation by a first storey of yielding braces."""
