"""Where the weight goes: from the floors to support lines and joints, and what is left for the leaning columns."""

import itertools
from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from osbridge.arrays import Array
from osbridge.mechanics.polygon import Point
from osbridge.structure.floors import Floor
from osbridge.structure.joints import Joint, SupportLine, Weight
from osbridge.structure.tributary import Areas, tributary_areas

_PASSES = 30


@dataclass(frozen=True, eq=False)
class Gravity:
    """Loads in kN and kN/m."""

    joint_loads: dict[Joint, float] = field(default_factory=lambda: defaultdict(float))
    line_loads: dict[SupportLine, float] = field(default_factory=dict)
    """On the support lines that span between two joints."""
    resting: dict[SupportLine, float] = field(default_factory=dict)
    """The whole load on each of the other support lines. It is part of `joint_loads`."""
    tributary: dict[Joint, float] = field(default_factory=lambda: defaultdict(float))
    """All that reaches each joint from its own floor, were the beams simply supported."""
    uncarried: dict[int, float] = field(default_factory=dict)
    """By level: what no member takes to the ground. Negative if the members are told to carry too much."""

    kept_share: dict[int, float] = field(default_factory=dict)
    """By level whose floor rests on members: the part of its loads that is left once its weight is conserved."""
    areas: dict[int, Areas] = field(default_factory=dict)
    """By level: the floor that each support carries."""
    uneven: dict[SupportLine, float] = field(default_factory=dict)
    """In kN/m2, on the beams whose floor is not spread evenly. In `line_loads` an even load stands for it."""
    _off_floors: dict[Point, list[Joint]] = field(default_factory=dict)
    """The loaded joints that are in no floor, by their point in plan."""

    def axial_below(self, joint: Joint) -> float:
        """The tributary load of a joint and of those above it."""
        levels = range(joint.level, max(self.uncarried) + 1)
        vertical = [Joint(level, joint.point) for level in levels] + self._off_floors.get(joint.point, [])
        return sum(self.tributary.get(other, 0.0) for other in vertical if not joint.is_above(other))

    def add_tributary(self, joint: Joint, weight: float) -> None:
        if joint.height and joint not in self._off_floors.setdefault(joint.point, []):
            self._off_floors[joint.point].append(joint)
        self.tributary[joint] += weight

    def add(self, direct: Sequence[Weight], lines: Mapping[SupportLine, float], scale: float = 1.0) -> None:
        """Weights on joints, and loads in kN/m on support lines."""
        for joint, value in direct:
            self.joint_loads[joint] += scale * value
        for support_line, load in lines.items():
            if support_line.spans:
                self.line_loads[support_line] = scale * load
            else:
                self.resting[support_line] = scale * (load * support_line.length)
                self.joint_loads[support_line.joints[0]] += self.resting[support_line]
        for joint, value in (*direct, *_reactions(lines)):
            self.add_tributary(joint, scale * value)

    def add_uneven(self, beam: SupportLine, pressure: float) -> None:
        """Give its real place to a floor load, in kN/m2, that `add` has spread evenly along a beam.

        The even load rises to give the real moment at midspan. Loads on the two joints restore the real reactions.
        """
        floor = self.areas[beam.level].uneven[beam]
        self.uneven[beam] = pressure
        self.line_loads[beam] += pressure * (floor.even_area - floor.area) / beam.length
        for joint, area in zip(beam.joints, floor.reactions.tolist(), strict=True):
            self.joint_loads[joint] += pressure * (area - floor.even_area / 2)
            self.add_tributary(joint, pressure * (area - floor.area / 2))

    def simple_moments(self, beam: SupportLine, shares: Array) -> Array:
        """In kNm at shares of a beam's length, under its real load, were it simply supported."""
        moments = self.line_loads.get(beam, 0.0) * beam.length**2 * shares * (1 - shares) / 2
        if pressure := self.uneven.get(beam):
            floor = self.areas[beam.level].uneven[beam]
            moments += pressure * beam.length * (floor.moments(shares) - floor.even_area * shares * (1 - shares) / 2)
        return np.asarray(moments)

    def simple_shears(self, beam: SupportLine, shares: Array) -> Array:
        """In kN: the slope of the `simple_moments`."""
        shears = self.line_loads.get(beam, 0.0) * beam.length * (0.5 - shares)
        if pressure := self.uneven.get(beam):
            floor = self.areas[beam.level].uneven[beam]
            shears += pressure * (floor.shears(shares) - floor.even_area * (0.5 - shares))
        return np.asarray(shears)


def distribute(
    floors: Sequence[Floor],
    own: Sequence[Weight],
    support_lines: Sequence[SupportLine],
    prescribed: Sequence[Weight],
    heads: Collection[Joint] = (),
) -> Gravity:
    """Each floor's weight is conserved: where joints have prescribed loads, all other loads give way to them.

    `heads` are those of the columns.
    """
    gravity = Gravity()
    for floor in floors:
        direct = [weight for weight in own if weight.joint.level == floor.level]
        lines = {
            support_line: support_line.line_load
            for support_line in support_lines
            if support_line.joints[0].level == floor.level
        }
        columns = [joint for joint in heads if joint.level == floor.level]
        areas = gravity.areas[floor.level] = tributary_areas(floor.outline, list(lines), floor.span, columns)
        spread = spread_load(floor, direct, lines)
        for support_line, area in areas.support_lines.items():
            lines[support_line] += spread * area / support_line.length
        direct += [Weight(joint, spread * area) for joint, area in areas.heads.items()]
        fixed: dict[Joint, float] = defaultdict(float)
        for joint, value in prescribed:
            if joint.level == floor.level:
                fixed[joint] += value
        _add_floor(gravity, floor, direct, lines, fixed)
    return gravity


def spread_load(floor: Floor, own: Iterable[Weight], support_lines: Iterable[SupportLine]) -> float:
    """In kN/m2: the floor's weight in an earthquake, less that of its members and their line loads."""
    members = sum(weight.value for weight in own) + sum(
        support_line.line_load * support_line.length for support_line in support_lines
    )
    return max(floor.weight - members, 0.0) / floor.outline.area if floor.weight else 0.0


def pass_to_supports(gravity: Gravity, supported: Collection[Joint]) -> None:
    """Hand the tributary load of joints with nothing below them, along their beams, to those that have."""
    neighbours: dict[Joint, dict[Joint, float]] = defaultdict(dict)
    for support_line in gravity.line_loads:
        for joint, other in itertools.permutations(support_line.joints):
            neighbours[joint][other] = 1 / support_line.length
    for level in sorted(gravity.uncarried, reverse=True):
        hanging = [joint for joint in neighbours if joint.level == level and joint not in supported]
        for joint in hanging * _PASSES:
            load = gravity.axial_below(joint)
            gravity.tributary[joint] -= load
            for other, lever in neighbours[joint].items():
                gravity.tributary[other] += load * lever / sum(neighbours[joint].values())


def _add_floor(
    gravity: Gravity,
    floor: Floor,
    direct: Sequence[Weight],
    lines: Mapping[SupportLine, float],
    fixed: Mapping[Joint, float],
) -> None:
    reactions = _reactions(lines)
    free = sum(weight.value for weight in (*direct, *reactions) if weight.joint not in fixed)
    available = floor.weight - sum(fixed.values())
    scale = min(max(available, 0.0) / free, 1.0) if free else 1.0
    gravity.uncarried[floor.level] = round(available - scale * free, 6)
    if gravity.areas[floor.level].total:
        gravity.kept_share[floor.level] = scale
    gravity.add(direct, lines, scale)
    for joint, value in fixed.items():
        gravity.joint_loads[joint] += value - gravity.tributary[joint]
        gravity.tributary[joint] = 0.0
        gravity.add_tributary(joint, value)


def _reactions(lines: Mapping[SupportLine, float]) -> list[Weight]:
    return [
        Weight(joint, load * support_line.length / 2)
        for support_line, load in lines.items()
        for joint in support_line.joints
    ]
