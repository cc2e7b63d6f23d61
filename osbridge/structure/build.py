"""The `Structure` that a model describes."""

from collections.abc import Callable, Iterator, Sequence

from scipy.cluster.hierarchy import DisjointSet

from osbridge.description.braces import BraceSpecimen
from osbridge.description.model import Model
from osbridge.description.sections.wall import WallSectionEntry
from osbridge.description.specimen import MasonryPier
from osbridge.errors import InputError, Problem
from osbridge.structure.brace import placement as braces
from osbridge.structure.floors import Floor, building_floors
from osbridge.structure.frame import placement as frames
from osbridge.structure.gravity import distribute, pass_to_supports
from osbridge.structure.idealisation import idealisation_of
from osbridge.structure.joints import Joint, Weight
from osbridge.structure.layout import Layout
from osbridge.structure.masonry.placement import place_masonry
from osbridge.structure.masonry.specimen import SpecimenPier
from osbridge.structure.member import Member
from osbridge.structure.stability import instabilities
from osbridge.structure.structure import Structure
from osbridge.structure.wall import placement as walls

FAMILIES: tuple[Callable[[Layout, Sequence[Member]], Sequence[Member]], ...] = (
    walls.place_walls,
    frames.place_frames,
    place_masonry,
    braces.place_braces,
)
"""Each places its members among those of the families before it."""

MAX_MEMBERS = 20_000
_OVERHANG = 0.5  # m by which a member's centre may lie outside its floor


def build_structure(model: Model) -> Structure:
    """Raises InputError if the parts, each valid alone, do not make a structure."""
    if model.specimen is None:
        return _building(model)
    structure = _specimen(model)
    if problems := _overloads(model, structure):
        raise InputError(*problems)
    return structure


def _overloads(model: Model, structure: Structure) -> list[Problem]:
    """One for each entry: the first is enough to say what is wrong with it."""
    found = {
        tuple(path): text
        for member in reversed(structure.members)
        for path, text in member.overloads(structure.gravity)
    }
    return [model.problem(path, text) for path, text in reversed(found.items())]


def _specimen(model: Model) -> Structure:
    specimen = model.specimen
    assert specimen is not None
    if isinstance(specimen, BraceSpecimen):
        return braces.brace_specimen(model)
    head = Floor.of_rig(specimen.height)
    member: Member
    if isinstance(specimen, MasonryPier):
        member = SpecimenPier.of(model, specimen)
    elif isinstance(model.sections[specimen.section], WallSectionEntry):
        member = walls.specimen_wall(model)
    else:
        member = frames.specimen_column(model)
    gravity = distribute([head], [], [], [Weight(Joint(1, head.centre), specimen.axial_load)])
    return Structure((head,), (member,), gravity, idealisation_of(model), planar=True)


def _building(model: Model) -> Structure:
    layout = Layout.of(model)
    members: list[Member] = []
    for family in FAMILIES:
        members += family(layout, members)
        if len(members) > MAX_MEMBERS:
            message = (
                f"has over {MAX_MEMBERS} members, which is the limit; model the parts between seismic joints apart"
            )
            raise InputError(model.problem(("building",), message))
    own = [weight for member in members for weight in member.own_weights()]
    bearings = [bearing for member in members for bearing in member.bearings()]
    floors = building_floors(layout, own, bearings, [joint for member in members for joint in member.anchors()])
    gravity = distribute(
        floors, own, bearings, [weight for member in members for weight in member.prescribed_weights(floors)]
    )
    spanning = [sorted(member.joints()) for member in members]
    standing = {joint for joints in spanning for joint in joints if joint.level > joints[0].level}
    pass_to_supports(gravity, standing | {joint for member in members for joint in member.seats()})
    structure = Structure(floors, tuple(members), gravity, idealisation_of(model))
    if (
        problems := [*_misplaced(layout, structure), *_afloat(layout, members)]
        or _overloads(model, structure)
        or list(_overweight(layout, structure))
        or _unstable(model, structure)
    ):
        raise InputError(*problems)
    return structure


def _unstable(model: Model, structure: Structure) -> list[Problem]:
    """A design in closed form takes one axis at a time, so it needs no members along the other. Storey isolation
    may have braces still to be sized, and tests its own storey."""
    analysed = set(model.tasks()) - {"ddbd"} and not model.design.storey_isolation
    return [model.problem(("building",), text) for text in instabilities(structure)] if analysed else []


def _misplaced(layout: Layout, structure: Structure) -> Iterator[Problem]:
    standing = [
        (member, each)
        for member in structure.members
        for each in member.footprints()
        if each.kind not in ("beam", "brace")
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
    groups: DisjointSet[Joint | None] = DisjointSet([None])
    for member in members:
        joints = [joint if joint.level else None for joint in member.joints()]
        for joint in joints:
            groups.add(joint)
            groups.merge(joint, joints[0])
    afloat = {
        groups[joint]: m
        for m in reversed(members)
        for joint in m.joints()
        if joint.level and not groups.connected(joint, None)
    }
    for member in afloat.values():
        yield layout.model.problem(
            member.source, f"{member.name} is joined to nothing that reaches the ground; support it, or remove it"
        )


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
