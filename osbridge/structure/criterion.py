"""A demand on a member, and its capacities, at every step of a run."""

from collections.abc import Mapping
from dataclasses import KW_ONLY, dataclass, field, replace
from typing import Any, NamedTuple

import numpy as np

from osbridge.arrays import Array
from osbridge.codes.calculation import Calculation, Inputs
from osbridge.codes.limit_states import LimitState
from osbridge.codes.nature import Nature
from osbridge.mechanics.polygon import Point
from osbridge.structure.check_kind import CheckKind
from osbridge.structure.check_settings import CheckSettings
from osbridge.structure.gravity import Gravity
from osbridge.structure.idealisation import Idealisation
from osbridge.structure.monitors import History
from osbridge.text import Text

_BEYOND_THE_MODEL = Text("it is modelled as elastic, and the analysis does not hold beyond this resistance")


class CheckContext(NamedTuple):
    """What a member needs to state its demands and capacities."""

    history: History
    gravity: Gravity
    settings: CheckSettings
    idealisation: Idealisation


class Location(NamedTuple):
    """Where on a member a criterion applies."""

    part: str
    """In words: `foot, along x`."""
    point: Point
    elevation: float
    direction: Point
    """In plan, of the plane in which it acts."""
    storey: int | None = None
    """For a member that stands in a storey."""
    sways: bool = False
    """Whether that member offers no more resistance to sway once it has yielded at all its locations in this plane."""
    both_planes: bool = False
    """Whether the criterion takes in the plane across that one too."""


@dataclass(frozen=True, eq=False)
class Criterion:
    """One demand and its capacities, at every step of a run."""

    kind: CheckKind
    _: KW_ONLY
    subject: str
    demand: Array
    capacity: Mapping[LimitState, Array | float]
    """NaN where no rule covers the case; `note` then says why."""
    clause: str = ""
    note: str = ""
    calculation: Calculation[Any] | Mapping[LimitState, Calculation[Any]] = field(default_factory=Calculation)
    location: Location | None = None
    in_pushover: bool = True
    """False where a pushover models the failure, and judges it by the capacity curve."""
    doubt: str = ""
    """Why it may fail although its demand is within its capacity."""

    def as_required(self, settings: CheckSettings) -> "Criterion":
        """Without the limit states at which the code does not ask for it.

        There, a member that is modelled as elastic cannot fail; but past its resistance the run proves nothing.
        """
        exempt = () if self.kind.always_required else settings.exemptions.get(self.kind.nature, ())
        if not any(state in exempt for state in self.capacity):
            return self
        asked = {state: limit for state, limit in self.capacity.items() if state not in exempt}
        if self.kind.nature is not Nature.ELASTIC:
            return replace(self, capacity=asked)
        valid = {
            state: np.where(self.demand <= limit, limit, np.nan)
            for state, limit in self.capacity.items()
            if state in exempt
        }
        exceeded = any(np.isnan(limit).any() for limit in valid.values())
        return replace(self, capacity=asked | valid, note=self.note or (_BEYOND_THE_MODEL if exceeded else ""))

    @property
    def part(self) -> str:
        return self.location.part if self.location else ""

    def event_at(self, state: LimitState) -> str | None:
        """What a pushover records where the demand reaches that limit state's capacity."""
        if self.kind.event is None and LimitState.SLV not in self.capacity:
            mildest = next((other for other in LimitState if other in self.capacity), None)
            return self.kind.id if state is mildest else None
        return self.kind.events.get(state)

    def calculation_at(self, state: LimitState) -> Calculation[Any]:
        """The formula and its inputs at one limit state."""
        return self.calculation if isinstance(self.calculation, Calculation) else self.calculation[state]


def by_state(formulas: Mapping[LimitState, str], inputs: Inputs) -> dict[LimitState, Calculation[Any]]:
    """A formula for each limit state, with the inputs that they share."""
    return {state: Calculation(formula=formula, inputs=inputs) for state, formula in formulas.items()}
