"""What a member family provides. Analyses, assessment and reports know members only through this."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from osbridge.arrays import Array
from osbridge.codes.member_end import MemberEnd
from osbridge.description.analyses import Static
from osbridge.description.tree import KeyPath
from osbridge.mechanics.polygon import Point
from osbridge.structure.assembly import Assembly
from osbridge.structure.check_settings import CheckSettings
from osbridge.structure.criterion import CheckContext, Criterion
from osbridge.structure.floors import Floor
from osbridge.structure.gravity import Gravity
from osbridge.structure.idealisation import Idealisation
from osbridge.structure.joints import Joint, SupportLine, Weight
from osbridge.structure.monitors import History, Monitored
from osbridge.structure.role import Role
from osbridge.structure.solid import Footprint, Solid
from osbridge.structure.static import StaticCriterion, StaticRun
from osbridge.structure.sway_stiffness import SwayStiffness

_BEARING = (Role.COLUMN, Role.WALL, Role.BRACE)


class EndForces(NamedTuple):
    """At each step, in kN and kNm; compression is positive. They are linear in the history."""

    subject: str
    part: str
    axial: Array
    shear: Array
    moment: Array


class AxialLoop(NamedTuple):
    """What a member that dissipates energy along its axis went through, at each step."""

    storey: int
    shares: tuple[float, float]
    """Of its tension, that which acts on the floor above it against a sway along x, and along y."""
    extension: Array
    """In m."""
    tension: Array
    """In kN."""


class SpanningBeam(NamedTuple):
    """What the patterns of gravity load need to know of a beam."""

    support_line: SupportLine
    direction: Point
    section_weight: float
    """In kN/m, whether or not the model counts it."""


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
    """As the engineer would say it, and unique in the building: `Text("wall {wall}", wall="B1")`."""
    source: KeyPath
    """The entry that placed it."""
    role: Role
    needs_static_analysis = False
    """Whether its `static_criteria` read the history, and not statics alone."""

    @property
    def needs_whole_record(self) -> bool:
        """Whether a check of its sums every cycle, so that a time history may leave out no part of a record."""
        return False

    def joints(self) -> Iterable[Joint]:
        """The joints that it ties together."""
        return ()

    def anchors(self) -> Iterable[Joint]:
        """The points at which it holds a flexible floor, whose bays lie between them."""
        return self.joints()

    def seats(self) -> Iterable[Joint]:
        """The joints of other members that only it holds up."""
        return ()

    def heads(self) -> Iterable[Joint]:
        """The joints at which a floor rests on it directly, where no beam takes that floor."""
        return ()

    def holds_up(self) -> Iterable[Joint]:
        """The joints whose gravity load it takes downwards, as a column or a wall does."""
        return (*self.heads(), *self.seats())

    def reach(self, joint: Joint, direction: Point | None) -> float | None:
        """In m from a joint to its face, along a direction in plan or else vertically; None if it has no face."""
        return None

    def clamps(self, joint: Joint, direction: Point) -> bool:
        """Whether it stops a column at one of its joints from turning in the plane of that direction."""
        return False

    def own_weights(self) -> Iterable[Weight]:
        """Its own weight in kN, unless it is in the `line_load` of a support line."""
        return ()

    def prescribed_weights(self, floors: Sequence[Floor]) -> Iterable[Weight]:
        """The whole gravity load on its joints, where the model states it."""
        return ()

    def support_lines(self) -> Iterable[SupportLine]:
        """The lines on which a floor can rest: a beam's axis, or the top of a wall."""
        return ()

    def spanning_beams(self) -> Iterable[SpanningBeam]:
        """Those of its support lines that take variable load on alternate spans."""
        return ()

    def overloads(self, gravity: Gravity) -> Iterable[tuple[KeyPath, str]]:
        """Faults, with their place, if gravity alone would crush it."""
        return ()

    def sway_stiffnesses(self, idealisation: Idealisation) -> Iterable[SwayStiffness] | None:
        """Bounds on its resistance to sway, by which an unstable building is refused; None if they are not known."""
        return None if any(self.joints()) else ()

    def restrains(self, axis: int) -> bool:
        """Whether it stops columns and walls from leaning as cantilevers along x (0), along y (1) or in twist (2)."""
        return any(self.joints())

    def emit(self, assembly: Assembly) -> None:
        """Add its commands, the loads along it, its monitors and the limits at which its model stops holding."""

    def criteria(self, context: CheckContext) -> Iterable[Criterion]:
        """Its demands and capacities at every step of a run, from the monitors that `emit` asked for."""
        return ()

    def static_criteria(self, run: StaticRun) -> Iterable[StaticCriterion]:
        """Those of the ultimate check under gravity."""
        return ()

    def static_assumptions(self, options: Static) -> Iterable[str]:
        """How it is checked under gravity, for the report, each as a `Text`. Repeats are dropped."""
        return ()

    def end_forces(self, history: History, gravity: Gravity) -> Iterable[EndForces]:
        """The forces at its ends, for the linear analyses and the tables."""
        return ()

    def rc_ends(self, gravity: Gravity, settings: CheckSettings) -> Iterable[tuple[str, MemberEnd]]:
        """Each reinforced concrete end and way of bending under gravity, by its part, for comparing rotation models."""
        return ()

    def axial_loop(self, history: History) -> AxialLoop | None:
        """For the figure of hysteresis, if it is meant to dissipate energy along its axis."""
        return None

    def solids(self) -> Iterable[Solid]:
        """The space that it fills, from which it is drawn."""
        return ()

    def footprints(self) -> Iterable[Footprint]:
        """Its solids in plan."""
        if self.role is Role.JOINT:
            return ()
        return [
            Footprint(self.name, storey=solid.storey, section=solid.section, outline=solid.outline, role=solid.role)
            for solid in self.solids()
        ]

    def shapes(self) -> Iterable[Shape]:
        """Its cross-sections, for their drawings."""
        return ()

    def assumptions(self, idealisation: Idealisation) -> Iterable[str]:
        """How it was modelled, for the report, each as a `Text`. Repeats are dropped."""
        return ()


def supported_joints(members: Sequence[Member]) -> set[Joint]:
    """Those that have a member below them, or a wall that they rest in."""
    bearing = [list(member.joints()) for member in members if member.role in _BEARING]
    standing = {joint for joints in bearing for joint in joints if any(map(joint.is_above, joints))}
    return standing | {joint for member in members for joint in member.seats()}
