"""The gravity loads of the fundamental combination (NTC 2.5.3), from those of the seismic one."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import replace

from osbridge.codes.ntc08.frame_design import GAMMA_G1, GAMMA_G2, GAMMA_Q
from osbridge.description.building import Building, Storey
from osbridge.structure.frame.member import FrameMember, frame_members
from osbridge.structure.joints import Joint
from osbridge.structure.structure import Structure

Line = tuple[int, float, float, float]


def line_of(beam: FrameMember) -> Line:
    """Alike for the beams of a floor that lie on one straight line."""
    (cos, sin), (x, y) = beam.planes[0].direction, beam.ends[0].point
    return beam.level, round(cos, 4), round(sin, 4), round(y * cos - x * sin, 3)


def fundamental_structures(building: Building, structure: Structure) -> dict[str, Structure]:
    """By name: with the variable load on every span and, if there is one, on alternate spans in turn."""
    beams = frame_members(structure, "beam")
    counted: Counter[Line] = Counter()
    alternate: tuple[list[FrameMember], list[FrameMember]] = ([], [])
    for beam in sorted(beams, key=lambda each: each.ends[0].point):
        alternate[(counted[line_of(beam)] + beam.level) % 2].append(beam)
        counted[line_of(beam)] += 1
    unloaded: dict[str, Sequence[FrameMember]] = {"ULS": []}
    if any(storey.loads and storey.loads.Q for storey in building.storeys):
        unloaded |= {"ULS-1": alternate[0], "ULS-2": alternate[1]}
    return {name: _factored(building, structure, beams, set(bare)) for name, bare in unloaded.items()}


def _floor_factor(storey: Storey, *, loaded: bool = True) -> float:
    """Over the floor's load in an earthquake. A bare mass does not say how much of it is of each kind."""
    if storey.loads is None:
        return GAMMA_G2
    loads = storey.loads
    return (GAMMA_G1 * loads.G1 + GAMMA_G2 * loads.G2 + GAMMA_Q * loads.Q * loaded) / loads.seismic


def _factored(
    building: Building, structure: Structure, beams: Sequence[FrameMember], bare: set[FrameMember]
) -> Structure:
    gravity, storeys = structure.gravity, dict(enumerate(building.each_storey(), start=1))
    line_loads = dict(gravity.line_loads)
    for beam in beams:
        if (whole := line_loads.get(beam.bearing)) is not None:
            kept = gravity.kept_share.get(beam.level, 1.0)
            own, direct = kept * beam.section.weight * building.self_weight, kept * beam.line_load
            floor = _floor_factor(storeys[beam.level], loaded=beam not in bare) * (whole - direct)
            line_loads[beam.bearing] = GAMMA_G1 * own + GAMMA_G2 * (direct - own) + floor
    members: dict[Joint, float] = defaultdict(float)
    for joint, weight in (weight for member in structure.members for weight in member.own_weights()):
        members[joint] += weight * gravity.kept_share.get(joint.level, 1.0)
    joint_loads = {
        joint: GAMMA_G1 * members[joint] + _floor_factor(storeys[joint.level]) * (whole - members[joint])
        for joint, whole in gravity.joint_loads.items()
    }
    return replace(structure, gravity=replace(gravity, line_loads=line_loads, joint_loads=joint_loads))
