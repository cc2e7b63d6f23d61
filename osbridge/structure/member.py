"""What a member family provides. Analyses, assessment and reports know members only through this."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from osbridge.arrays import Array
from osbridge.codes.edition import Edition
from osbridge.codes.limit_states import LimitState
from osbridge.codes.member_end import MemberEnd
from osbridge.codes.working import Inputs
from osbridge.description.lap import Lap
from osbridge.description.model import Model
from osbridge.description.settings import Checks
from osbridge.description.tree import KeyPath
from osbridge.mechanics.polygon import Point, Polygon
from osbridge.structure.assembly import Assembly
from osbridge.structure.floors import Floor
from osbridge.structure.gravity import Gravity
from osbridge.structure.idealisation import Idealisation
from osbridge.structure.joints import Bearing, Joint, Weight
from osbridge.structure.monitors import History, Monitored


class Rules(NamedTuple):
    """What decides a capacity, beyond the member itself."""

    edition: Edition
    options: Checks
    seismic_detailing: bool
    design_drift: Mapping[LimitState, float]
    """The user's own drift objective, beside the code's limits."""
    use_class: str = "II"
    laps: Mapping[str, Lap] = {}
    """By the name of the section."""
    capacity_designed: bool = False
    """Whether it is a new building whose force-based design answers for its joints' hoops."""

    @classmethod
    def of(cls, model: Model) -> "Rules":
        ddbd = model.design.ddbd
        objective = ddbd.drift_limits if ddbd else {}
        options, designed = model.checks, model.design.force_based
        if options.ductility_class is None and designed:
            options = options.model_copy(update={"ductility_class": designed.ductility_class})
        laps = {name: lap for name, section in model.sections.items() if (lap := getattr(section, "lap", None))}
        use_class = model.site.use_class if model.site else "II"
        new = bool(designed and model.building and not model.building.knowledge_level)
        return cls(model.edition, options, model.library.seismic_detailing, objective, use_class, laps, new)

    def drift_limits(self, damage_limit: float) -> dict[LimitState, float]:
        """At the limit states that the edition checks for this class of use, from the limit at SLD."""
        limits = self.edition.drift_limits(damage_limit)
        return {state: limits[state] for state in self.edition.assessment.drift_states(self.use_class)}

    def lap(self, section: str, kind: str, index: int) -> Lap | None:
        """The splice at the start (0) or end (1) of that kind of member."""
        lap = self.laps.get(section)
        return lap if lap and lap.is_at(kind, index) else None


class Run(NamedTuple):
    """What a member needs to state its demands and capacities."""

    history: History
    gravity: Gravity
    rules: Rules
    idealisation: Idealisation
    alone: bool = False
    """Whether the member shares none of its joints with another."""


class Spot(NamedTuple):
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
    spot: Spot | None = None
    in_pushover: bool = True
    """False where a pushover models the failure, and judges it by the capacity curve."""
    doubt: str = ""
    """Why it may fail although its demand is within its capacity."""
    formula: str | Mapping[LimitState, str] = ""
    """As in `Check`."""

    @property
    def part(self) -> str:
        return self.spot.part if self.spot else ""

    def formula_at(self, state: LimitState) -> str:
        return self.formula if isinstance(self.formula, str) else self.formula[state]

    def inputs_at(self, step: float) -> str:
        """Between two steps they are interpolated, as the demand and the capacity are."""
        whole, share = int(step), step % 1

        def value(steps: Array) -> float:
            return steps.item(whole) * (1 - share) + steps.item(whole + 1) * share if share else steps.item(whole)

        return ", ".join(
            [form.format(value(each) if isinstance(each, np.ndarray) else each) for form, each in self.inputs.items()]
        )


class EndForces(NamedTuple):
    """At each step, in kN and kNm; compression is positive. They are linear in the history."""

    subject: str
    part: str
    axial: Array
    shear: Array
    moment: Array


class Footprint(NamedTuple):
    """A member in the plan of one storey, or a beam in the floor above it."""

    member: str
    storey: int
    section: str
    outline: Polygon
    kind: str


class Shape(NamedTuple):
    """A part of a section's drawing, about its centre; a circle if `round`. The kinds: concrete, core, bar."""

    section: str
    kind: str
    x: float
    y: float
    width: float
    height: float
    round: bool = False


class Member(Monitored):
    """A family overrides what it has; `emit` is all that an analysis needs of it."""

    name: str
    """As the engineer would say it: `wall B1`."""
    source: KeyPath
    """The entry that placed it."""

    def joints(self) -> Iterable[Joint]:
        """The joints that it ties together."""
        return ()

    def anchors(self) -> Iterable[Joint]:
        """The points at which it holds a flexible floor, whose bays lie between them."""
        return self.joints()

    def seats(self) -> Iterable[Joint]:
        """The joints of other members that only it holds up."""
        return ()

    def own_weights(self) -> Iterable[Weight]:
        """Its own weight, unless it is in the `line_load` of a bearing."""
        return ()

    def prescribed_weights(self, floors: Sequence[Floor]) -> Iterable[Weight]:
        """The whole gravity load on its joints, where the model states it."""
        return ()

    def bearings(self) -> Iterable[Bearing]:
        return ()

    def overloads(self, gravity: Gravity) -> Iterable[tuple[KeyPath, str]]:
        """Faults, with their place, if gravity alone would crush it."""
        return ()

    def emit(self, assembly: Assembly) -> None:
        """Add its commands, the loads along it, its monitors and the limits at which its model stops holding."""

    def criteria(self, run: Run) -> Iterable[Criterion]:
        return ()

    def end_forces(self, history: History, gravity: Gravity) -> Iterable[EndForces]:
        return ()

    def rc_ends(self, gravity: Gravity, rules: Rules) -> Iterable[tuple[str, MemberEnd]]:
        """Each reinforced concrete end and way of bending under gravity, by its part, for comparing rotation models."""
        return ()

    def footprints(self) -> Iterable[Footprint]:
        return ()

    def shapes(self) -> Iterable[Shape]:
        return ()

    def assumptions(self, idealisation: Idealisation) -> Iterable[str]:
        """How it was modelled, for the report. Repeats are dropped."""
        return ()
