"""The list of OpenSees commands that members write to, with what to monitor and when to stop."""

import math
from collections import Counter
from collections.abc import Callable, Hashable, Sequence
from typing import Any, NamedTuple, TypeAlias

from osbridge.mechanics.polygon import Point
from osbridge.structure.floors import Floor
from osbridge.structure.gravity import Gravity
from osbridge.structure.idealisation import Idealisation
from osbridge.structure.joints import Joint
from osbridge.structure.monitors import Reading

Argument: TypeAlias = str | int | float
Command: TypeAlias = tuple[Argument, ...]
"""The name of an OpenSeesPy function, then its arguments. The name `#` makes a comment."""

# In kNm: the work of an element's last correction. A short, softening end section may cycle above the smaller one.
_ELEMENT_TOLERANCE = 1e-6
_LEAN_ELEMENT_TOLERANCE = 1e-3
_EVEN_ALONG = ("P", "Vy", "Vz", "T")  # the forces that are constant or linear along an element


class SectionParts(NamedTuple):
    """Responses are named by OpenSees's codes: P, Mz, My, Vy, Vz and T."""

    springs: tuple[tuple[str, float], ...]
    """The elastic ones, with their stiffness."""
    laws: tuple[tuple[str, int], ...] = ()
    """The others, with their material's tag."""
    fibres: int | None = None
    """The tag of a fibre section that gives the rest."""
    inner_fibres: int | None = None
    """That of a cheaper one, which may stand for it away from an element's ends."""


def gathered(sections: Sequence[SectionParts], weights: Sequence[float]) -> list[SectionParts]:
    """The same element, with all its elastic stretch, shear and twist in the middle section, and fewer fibres inside.

    Those forces are constant or linear along it, so the middle gives their integral. The engine's work on a section
    grows with the square of its number of responses.
    """
    flexibilities: dict[str, float] = {}
    for section, weight in zip(sections, weights, strict=True):
        for code, stiffness in section.springs:
            if code in _EVEN_ALONG:
                flexibilities[code] = flexibilities.get(code, 0.0) + weight / stiffness
    bare = [
        section._replace(springs=tuple(spring for spring in section.springs if spring[0] not in _EVEN_ALONG))
        for section in sections
    ]
    bare[1:-1] = [section._replace(fibres=section.inner_fibres or section.fibres) for section in bare[1:-1]]
    middle = len(sections) // 2
    summed = tuple((code, weights[middle] / flexibility) for code, flexibility in flexibilities.items())
    bare[middle] = bare[middle]._replace(springs=(*bare[middle].springs, *summed))
    return bare


class Limit(NamedTuple):
    """A run ends when the sum of `terms` reaches `bound`."""

    reason: str
    """A `Text` that names the member: `column B2, storey 1 reached the rotation at which...`."""
    terms: Sequence[Reading]
    bound: float
    at_rest: bool = False
    """Whether it is tried only under gravity, before the run."""


class Assembly:
    """What a member's `emit` writes to. Units are kN, m and s, with z upwards. It hands out every tag."""

    def __init__(self, floors: Sequence[Floor], gravity: Gravity, idealisation: Idealisation) -> None:
        self.floors = floors
        self.gravity = gravity
        self.idealisation = idealisation
        self.commands: list[Command] = []
        self.monitors: dict[str, Command] = {}
        """By the name under which a run's history has it, the query of each."""
        self.replaced_monitors: list[str] = []
        """The names that were given to a second query, which is the one recorded."""
        self.limits: list[Limit] = []
        """A member appends those at which its model stops holding."""
        self.floor_nodes: dict[int, list[int]] = {floor.level: [] for floor in floors}
        self.loads: list[Command] = []
        """The commands of the gravity pattern. A member appends those of the loads along it."""
        self.updates: list[dict[str, Any]] = []
        """Entries for `engine.driver.updates`."""
        self.upright_elements: list[int] = []
        """The force-based ones of columns and walls, which lengthen as they crack or yield."""
        self.longest_step = math.inf
        """In m, of a static analysis whose updates lag a step behind."""
        self.leaning = {floor.level: 0.0 for floor in floors}
        """The weight on members that have no P-delta of their own."""
        self.points: dict[int, Point] = {}
        self.chords: dict[int, list[tuple[Point, Point]]] = {}
        """The nodes that a flexible floor moves only along a line, with that line's ends."""
        self._last_tags = Counter({"node": len(floors) + sum(len(floor.lumps) for floor in floors)})
        self._parts: dict[int, SectionParts] = {}
        self._lean_integrations: set[int] = set()
        self._defined: dict[Hashable, int] = {}

    def add(self, *command: Argument) -> None:
        """A command as it stands: the name of an OpenSeesPy function, then its arguments."""
        self.commands.append(command)

    def comment(self, text: str) -> None:
        """A line for the reader of the exported script."""
        self.add("#", text)

    def new(self, command: str, kind: str, *arguments: Argument) -> int:
        """Add a command of the form (kind, tag, ...) and return its tag."""
        self._last_tags[command] += 1
        self.add(command, kind, self._last_tags[command], *arguments)
        return self._last_tags[command]

    def next_tag(self, command: str) -> int:
        """The first that is free, for commands that one job adds to the model."""
        return self._last_tags[command] + 1

    def shared(self, command: str, kind: str, *arguments: Argument) -> int:
        """Like `new`, but an identical definition is reused."""
        return self.once((command, kind, *arguments), lambda: self.new(command, kind, *arguments))

    def once(self, key: Hashable, define: Callable[[], int]) -> int:
        """The tag that `define` gave the first time that this key was asked for."""
        if key not in self._defined:
            self._defined[key] = define()
        return self._defined[key]

    def parameter(self, first: Command, *others: Command) -> int:
        """A value that can be set during a run, by the paths to the properties that take it."""
        self._last_tags["parameter"] += 1
        tag = self._last_tags["parameter"]
        self.add("parameter", tag, *first)
        self.commands += [("addToParameter", tag, *path) for path in others]
        return tag

    def free_node(self, *coordinates: float) -> int:
        """A new node that nothing holds."""
        self._last_tags["node"] += 1
        self.add("node", self._last_tags["node"], *coordinates)
        return self._last_tags["node"]

    def node(self, point: Point, level: int) -> int:
        """A new node: fixed on the ground, or carried in plan by a floor."""
        tag = self.free_node(*point, self.floors[level - 1].elevation if level else 0.0)
        self.points[tag] = point
        if level:
            self.floor_nodes[level].append(tag)
        else:
            self.add("fix", tag, 1, 1, 1, 1, 1, 1)
        return tag

    def joint(self, joint: Joint) -> int:
        """The node that members share at a joint."""
        return self.once(joint, lambda: self._off_floor(joint) if joint.height else self.node(joint.point, joint.level))

    def elevation(self, joint: Joint) -> float:
        """In m above the ground."""
        return (self.floors[joint.level - 1].elevation if joint.level else 0.0) + joint.height

    def _off_floor(self, joint: Joint) -> int:
        """A node that only its members hold, unless it is a support."""
        tag = self.free_node(*joint.point, self.elevation(joint))
        self.points[tag] = joint.point
        if not joint.level:
            self.add("fix", tag, 1, 1, 1, 1, 1, 1)
        return tag

    def transformation(
        self, local_z: tuple[float, float, float], offsets: Sequence[float] = (), *, upright: bool
    ) -> int:
        """The tag of a geometric transformation. An upright member's weight acts through P-delta.

        `offsets` are the rigid arms in m: x, y and z at the start, then at the end.
        """
        arms: Command = ("-jntOffset", *map(float, offsets)) if any(offsets) else ()
        return self.shared(
            "geomTransf", "PDelta" if upright and self.idealisation.p_delta else "Linear", *local_z, *arms
        )

    def section(self, parts: SectionParts) -> int:
        """The tag of a section that adds uncoupled responses to each other, or to fibres."""
        if parts.fibres and not (parts.laws or parts.springs):
            return parts.fibres
        springs = [(code, self.shared("uniaxialMaterial", "Elastic", value)) for code, value in parts.springs]
        responses = [part for code, material in (*springs, *parts.laws) for part in (material, code)]
        tag = self.shared("section", "Aggregator", *responses, *(("-section", parts.fibres) if parts.fibres else ()))
        self._parts[tag] = parts
        return tag

    def integration(self, sections: Sequence[int], positions: Sequence[float], weights: Sequence[float]) -> int:
        """The tag of a rule with these sections. Positions and weights are shares of the element's length."""
        lean = self.idealisation.lean and len(sections) % 2 and all(tag in self._parts for tag in sections)
        if lean:
            sections = list(map(self.section, gathered([self._parts[tag] for tag in sections], weights)))
        tag = self.shared("beamIntegration", "UserDefined", len(sections), *sections, *positions, *weights)
        if lean:
            self._lean_integrations.add(tag)
        return tag

    def force_based(self, start: int, end: int, transformation: int, integration: int, *, upright: bool = False) -> int:
        """The tag of a new force-based element between two nodes. An `upright` one is part of a column or a wall."""
        tolerance = _LEAN_ELEMENT_TOLERANCE if integration in self._lean_integrations else _ELEMENT_TOLERANCE
        tag = self.new("element", "forceBeamColumn", start, end, transformation, integration, "-iter", 30, tolerance)
        if upright:
            self.upright_elements.append(tag)
        return tag

    def gauge(self, floor: Floor, direction: Point, axis: int) -> tuple[int, list[Command]]:
        """A further node, and its commands, that slides along an axis as the floor's centre moves along `direction`.

        The engine controls one freedom only. An unloaded strut turns an oblique displacement into one.
        """
        node, element, material = map(self.next_tag, ("node", "element", "uniaxialMaterial"))
        return node, [
            ("#", "A gauge of the roof's displacement along the push"),
            ("node", node, floor.centre[0] + direction[0], floor.centre[1] + direction[1], floor.elevation),
            ("fix", node, *(int(index != axis) for index in range(6))),
            ("uniaxialMaterial", "Elastic", material, 1e4),
            ("element", "Truss", element, floor.level, node, 1.0, material),
        ]

    def weigh(self, node: int, weight: float) -> None:
        """Add a downward load in kN to the gravity pattern."""
        if abs(weight) > 1e-9:
            self.loads.append(("load", node, 0.0, 0.0, -weight, 0.0, 0.0, 0.0))

    def monitor(self, name: str, *query: Argument) -> None:
        """Record the answer to an OpenSeesPy query at every step."""
        if self.monitors.get(name, query) != query:
            self.replaced_monitors.append(name)
        self.monitors[name] = query
