"""What can be wrong with a structure whose parts are each valid."""

from collections.abc import Iterator, Sequence

from osbridge.description.model import Model
from osbridge.errors import Problem
from osbridge.mechanics.graph import connected_groups
from osbridge.structure.layout import Layout
from osbridge.structure.meetings import Meetings
from osbridge.structure.member import Member
from osbridge.structure.stability import instability
from osbridge.structure.structure import Structure

_OVERHANG = 0.5  # m by which a member's centre may lie outside its floor


def overloads(model: Model, structure: Structure) -> list[Problem]:
    """One for each entry: the first is enough to say what is wrong with it."""
    found = {
        tuple(path): text
        for member in reversed(structure.members)
        for path, text in member.overloads(structure.gravity)
    }
    return [model.problem(path, text) for path, text in reversed(found.items())]


def building_faults(layout: Layout, structure: Structure) -> list[Problem]:
    """Each kind is sought only if there is none of those before it, which would be its cause."""
    return (
        [*_misplaced(layout, structure), *_afloat(layout, structure.members)]
        or _missed(layout, structure.members)
        or overloads(layout.model, structure)
        or list(_overweight(layout, structure))
        or _unstable(layout.model, structure)
    )


def _unstable(model: Model, structure: Structure) -> list[Problem]:
    """A design in closed form takes one axis at a time, and a local mechanism one wall, so neither needs the rest.
    Storey isolation may have braces still to be sized, and tests its own storey."""
    analysed = set(model.tasks()) - {"ddbd", "local_mechanisms"} and not model.design.storey_isolation
    return [model.problem(("building",), cause)] if analysed and (cause := instability(structure)) else []


def _misplaced(layout: Layout, structure: Structure) -> Iterator[Problem]:
    standing = [
        (member, footprint)
        for member in structure.members
        for footprint in member.footprints()
        if footprint.role.stands
    ]
    for floor in structure.floors:
        if all(footprint.storey != floor.level for _, footprint in standing):
            yield layout.storey_problem(
                floor.level, f"no member holds storey {floor.level}; extend one through it with `storeys`"
            )
    outside = {
        member: footprint.storey
        for member, footprint in reversed(standing)
        if layout.outlines[footprint.storey].distance(footprint.outline.centroid) > _OVERHANG
    }
    for member, level in outside.items():
        yield layout.model.problem(
            member.source, f"{member.name} lies outside floor {level}; move it, or change the floor's outline"
        )


def _afloat(layout: Layout, members: Sequence[Member]) -> Iterator[Problem]:
    """Floors carry nothing out of their plane, so every member needs a path to the ground through others."""
    groups = connected_groups([joint if joint.level else None for joint in member.joints()] for member in members)
    for group in (group for group in groups if None not in group):
        member = next(member for member in members if not group.isdisjoint(member.joints()))
        yield layout.model.problem(
            member.source, f"{member.name} is joined to nothing that reaches the ground; support it, or remove it"
        )


def _missed(layout: Layout, members: Sequence[Member]) -> list[Problem]:
    """One for each member."""
    found = dict(reversed(list(Meetings(members, layout.building.grid).faults())))
    return [layout.model.problem(member.source, text) for member, text in reversed(found.items())]


def _overweight(layout: Layout, structure: Structure) -> Iterator[Problem]:
    for floor in structure.floors:
        uncarried = structure.gravity.uncarried[floor.level]
        # Axial loads are often worked out with g = 10.
        if uncarried < -0.025 * floor.weight:
            message = (
                f"the members would carry {floor.weight - uncarried:.0f} kN of floor {floor.level}, which weighs "
                f"{floor.weight:.0f} kN; lower their axial_load, or raise the storeys' mass"
            )
            yield layout.storey_problem(floor.level, message)
            return
