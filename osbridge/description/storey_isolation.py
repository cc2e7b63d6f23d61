"""The `design.storey_isolation` of a model file."""

import itertools
from typing import Annotated, Self

from pydantic import Field, model_validator

from osbridge import units
from osbridge.codes import equivalent_damping
from osbridge.codes.limit_states import LimitState
from osbridge.description.entry import Entry, located_error
from osbridge.description.fields import Choice, Drift, LimitStateName, Quantity

_Acceleration = Annotated[float, Quantity(units.ACCELERATION, 0.01, 3)]


class Objective(Entry):
    """What the first storey must do in one earthquake."""

    drift: Drift | None = None
    """The greatest drift at the mass centre."""
    elastic: bool = False
    """Whether neither braces nor columns may yield."""
    ductility: Annotated[float, Quantity(units.NUMBER, 1, 10)] | None = None
    """The greatest displacement over that at first yield. The braces' tangent must then outweigh P-delta."""
    stable: bool = False
    """Whether it must stay within its ultimate displacement, with the braces' tangent outweighing P-delta."""
    acceleration: _Acceleration | None = None
    """The greatest base shear over the weight."""
    residual_drift: Drift | None = None
    """The greatest drift that may remain; it needs time histories."""

    @property
    def limits(self) -> dict[str, float | None]:
        numbers = {key: getattr(self, key) for key in ("drift", "acceleration", "residual_drift")}
        return numbers | {"ductility": 1.0 if self.elastic else self.ductility}

    @model_validator(mode="after")
    def _asks_something(self) -> Self:
        if not (self.stable or any(self.limits.values())):
            raise ValueError("asks for nothing; give a limit such as `drift`, or remove this limit state")
        if self.elastic and self.ductility:
            raise ValueError("an elastic storey has no ductility; remove `elastic` or `ductility`")
        return self


class Damping(Entry):
    """How yielding reduces the spectrum."""

    coefficient: Annotated[float, Quantity(units.NUMBER, 0, 2)] = equivalent_damping.STEEL_FRAMES
    """C in the hysteretic damping, (C / pi)(1 - 1 / ductility)."""
    reduction: Annotated[str, Choice(equivalent_damping.REDUCTIONS)] = "ntc"
    """The spectrum's reduction with damping: the code's `ntc`, `priestley`, `tolis_faccioli` or `newmark_hall`."""
    least_reduction: Annotated[float, Quantity(units.RATIO, 0, 1)] = 0.0
    """A floor on that factor, such as the code's 0.55."""
    weighted: bool = False
    """Weight the damping of braces and columns by their forces; otherwise all the storey has one ductility."""


class StoreyIsolation(Entry):
    """Multi-performance design of a first storey whose braces yield, under storeys that move as one block."""

    objectives: dict[LimitStateName, Objective]
    """By limit state. At least one must be `elastic` with a `drift`, which sets the stiffness."""
    p_delta: Annotated[str, Choice(("net", "published"))] = "net"
    """`net` deducts P-delta all along the objective curve; `published` follows Gagliardi (2012), who does not."""
    hardening_margin: Annotated[float, Quantity(units.NUMBER, 1, 10)] = 1.0
    """The tangent asked of the yielded braces, over the weight divided by the storey's height."""
    damping: Damping = Field(default_factory=Damping)
    """Equivalent damping."""
    isolation_ratio: Annotated[float, Quantity(units.NUMBER, 1, 10)] = 2.5
    """The least period of the block on the first storey, over that of the upper storeys on their own."""
    upper_acceleration: _Acceleration | None = None
    """For the strength of the upper bracing; if not given, the first storey's at SLV, or else at the last objective."""

    @property
    def ordered(self) -> dict[LimitState, Objective]:
        """From the weakest earthquake."""
        return {state: self.objectives[state] for state in LimitState if state in self.objectives}

    @model_validator(mode="after")
    def _coherent(self) -> Self:
        faults: list[tuple[tuple[str, ...], str]] = [
            (("objectives", strong), f"limits the {key} more tightly than the weaker earthquake {weak}; loosen it")
            for (weak, first), (strong, second) in itertools.combinations(self.ordered.items(), 2)
            for key, limit in second.limits.items()
            if limit and limit < (first.limits[key] or 0)
        ]
        if not any(objective.elastic and objective.drift for objective in self.objectives.values()):
            faults.append((("objectives",), "none sets the stiffness; give one both `elastic: true` and a `drift`"))
        if faults:
            raise located_error(faults)
        return self
