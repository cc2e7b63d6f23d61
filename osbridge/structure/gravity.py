"""Where the weight goes: from the floors to bearings and joints, and what is left for the leaning columns."""

import itertools
import math
from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field

from osbridge.structure.floors import Floor
from osbridge.structure.joints import Bearing, Joint, Weight
from osbridge.structure.tributary import tributary_areas

_PASSES = 30


@dataclass(frozen=True, eq=False)
class Gravity:
    """Loads in kN and kN/m."""

    joint_loads: dict[Joint, float] = field(default_factory=lambda: defaultdict(float))
    line_loads: dict[Bearing, float] = field(default_factory=dict)
    """On the bearings that span between two joints."""
    resting: dict[Bearing, float] = field(default_factory=dict)
    """The whole load on each of the other bearings. It is part of `joint_loads`."""
    tributary: dict[Joint, float] = field(default_factory=lambda: defaultdict(float))
    """All that reaches each joint from its own floor, were the beams simply supported."""
    uncarried: dict[int, float] = field(default_factory=dict)
    """By level: what no member takes to the ground. Negative if the members are told to carry too much."""

    kept_share: dict[int, float] = field(default_factory=dict)
    """By level with beams or masonry: the part of its loads that is left once the floor's weight is conserved."""

    def axial_below(self, joint: Joint) -> float:
        """The tributary load of a joint and of those above it."""
        levels = range(joint.level, max(self.uncarried) + 1)
        return sum(self.tributary.get(Joint(level, joint.point), 0.0) for level in levels)


def distribute(
    floors: Sequence[Floor], own: Sequence[Weight], bearings: Sequence[Bearing], prescribed: Sequence[Weight]
) -> Gravity:
    """Each floor's weight is conserved: where joints have prescribed loads, all other loads give way to them."""
    gravity = Gravity()
    for floor in floors:
        direct = [weight for weight in own if weight.joint.level == floor.level]
        lines = {bearing: bearing.line_load for bearing in bearings if bearing.joints[0].level == floor.level}
        spread = floor.weight - sum(weight.value for weight in direct) - sum(_total(*each) for each in lines.items())
        if any(bearing.carries_alone or bearing.joints[0] != bearing.joints[1] for bearing in lines):
            for bearing, area in tributary_areas(floor.outline, list(lines), floor.span).items():
                lines[bearing] += max(spread, 0.0) * area / floor.outline.area / _total(bearing, 1.0)
        fixed: dict[Joint, float] = defaultdict(float)
        for joint, value in prescribed:
            if joint.level == floor.level:
                fixed[joint] += value
        _add_floor(gravity, floor, direct, lines, fixed)
    return gravity


def pass_to_supports(gravity: Gravity, supported: Collection[Joint]) -> None:
    """Hand the tributary load of joints with nothing below them, along their beams, to those that have."""
    neighbours: dict[Joint, dict[Joint, float]] = defaultdict(dict)
    for bearing in gravity.line_loads:
        for joint, other in itertools.permutations(bearing.joints):
            neighbours[joint][other] = 1 / _total(bearing, 1.0)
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
    lines: Mapping[Bearing, float],
    fixed: Mapping[Joint, float],
) -> None:
    reactions = [Weight(joint, _total(*each) / 2) for each in lines.items() for joint in each[0].joints]
    free = sum(weight.value for weight in (*direct, *reactions) if weight.joint not in fixed)
    available = floor.weight - sum(fixed.values())
    scale = min(max(available, 0.0) / free, 1.0) if free else 1.0
    gravity.uncarried[floor.level] = round(available - scale * free, 6)
    if any(bearing.carries_alone or bearing.joints[0] != bearing.joints[1] for bearing in lines):
        gravity.kept_share[floor.level] = scale
    for joint, value in direct:
        gravity.joint_loads[joint] += scale * value
    for bearing, load in lines.items():
        if bearing.joints[0] == bearing.joints[1]:
            gravity.resting[bearing] = scale * _total(bearing, load)
            gravity.joint_loads[bearing.joints[0]] += gravity.resting[bearing]
        else:
            gravity.line_loads[bearing] = scale * load
    for joint, value in (*direct, *reactions):
        gravity.tributary[joint] += scale * value
    for joint, value in fixed.items():
        gravity.joint_loads[joint] += value - gravity.tributary[joint]
        gravity.tributary[joint] = value


def _total(bearing: Bearing, line_load: float) -> float:
    return line_load * math.dist(bearing.start, bearing.end)
