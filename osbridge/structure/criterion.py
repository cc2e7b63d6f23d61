"""A demand on a member, and its capacities, at every step of a run."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from osbridge.arrays import Array
from osbridge.codes.calculation import Inputs
from osbridge.codes.limit_states import LimitState
from osbridge.codes.nature import Nature
from osbridge.mechanics.polygon import Point
from osbridge.structure.check_settings import CheckSettings
from osbridge.structure.gravity import Gravity
from osbridge.structure.idealisation import Idealisation
from osbridge.structure.monitors import History

_BEYOND_THE_MODEL = "it is modelled as elastic, and the analysis does not hold beyond this resistance"


class CheckContext(NamedTuple):
    """What a member needs to state its demands and capacities."""

    history: History
    gravity: Gravity
    rules: CheckSettings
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
    """Whether that member offers no more resistance to sway once it has yielded at all its spots in this plane."""
    both_planes: bool = False
    """Whether the criterion takes in the plane across that one too."""


@dataclass(frozen=True, eq=False)
class Criterion:
    """One demand and its capacities, at every step of a run."""

    kind: str
    subject: str
    unit: str
    demand: Array
    capacity: Mapping[LimitState, Array | float]
    """NaN where no rule covers the case; `note` then says why."""
    clause: str = ""
    """Empty for a diagnostic, such as `yield`, which has no bearing on the verdict."""
    note: str = ""
    inputs: Inputs = field(default_factory=dict)
    location: Location | None = None
    in_pushover: bool = True
    """False where a pushover models the failure, and judges it by the capacity curve."""
    doubt: str = ""
    """Why it may fail although its demand is within its capacity."""
    formula: str | Mapping[LimitState, str] = ""
    """As in `Check`."""
    nature: Nature | None = None
    """None if it holds at all its limit states, in any building."""

    def as_required(self, rules: CheckSettings) -> "Criterion":
        """Without the limit states at which the code does not ask for it.

        There, a member that is modelled as elastic cannot fail; but past its resistance the run proves nothing.
        """
        exempt = rules.exemptions.get(self.nature, ()) if self.nature else ()
        if not any(state in exempt for state in self.capacity):
            return self
        asked = {state: limit for state, limit in self.capacity.items() if state not in exempt}
        if self.nature is not Nature.ELASTIC:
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

    def formula_at(self, state: LimitState) -> str:
        return self.formula if isinstance(self.formula, str) else self.formula[state]

    def inputs_at(self, step: float) -> str:
        """Between two steps they are interpolated, as the demand and the capacity are."""
        whole = int(step)
        share = step % 1

        def value(steps: Array) -> float:
            return steps.item(whole) * (1 - share) + steps.item(whole + 1) * share if share else steps.item(whole)

        return ", ".join(
            [form.format(value(each) if isinstance(each, np.ndarray) else each) for form, each in self.inputs.items()]
        )
