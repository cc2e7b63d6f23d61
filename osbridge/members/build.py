"""The `Structure` that a model describes."""

from collections.abc import Callable, Sequence

from osbridge.description.braces import BraceSpecimen
from osbridge.description.model import Model
from osbridge.description.sections.wall import WallSectionEntry
from osbridge.description.specimen import MasonryPier
from osbridge.errors import InputError
from osbridge.members.brace import placement as braces
from osbridge.members.frame import placement as frames
from osbridge.members.masonry.placement import place_masonry
from osbridge.members.masonry.specimen import SpecimenPier
from osbridge.members.wall import placement as walls
from osbridge.structure.faults import building_faults, overloads
from osbridge.structure.floor_masses import building_floors
from osbridge.structure.floors import Floor
from osbridge.structure.gravity import distribute, pass_to_supports
from osbridge.structure.idealisation import idealisation_of
from osbridge.structure.joints import Joint, Weight
from osbridge.structure.layout import Layout
from osbridge.structure.member import Member, supported_joints
from osbridge.structure.structure import Structure

FAMILIES: tuple[Callable[[Layout, Sequence[Member]], Sequence[Member]], ...] = (
    walls.place_walls,
    frames.place_frames,
    place_masonry,
    braces.place_braces,
)
"""Each places its members among those of the families before it."""

MAX_MEMBERS = 20_000


def build_structure(model: Model) -> Structure:
    """Raises InputError if the parts, each valid alone, do not make a structure."""
    if model.specimen is None:
        return _building(model)
    structure = _specimen(model)
    if problems := overloads(model, structure):
        raise InputError(*problems)
    return structure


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
    support_lines = [support_line for member in members for support_line in member.support_lines()]
    floors = building_floors(layout, own, support_lines, [joint for member in members for joint in member.anchors()])
    prescribed = [weight for member in members for weight in member.prescribed_weights(floors)]
    heads = [joint for member in members for joint in member.heads()]
    gravity = distribute(floors, own, support_lines, prescribed, heads)
    pass_to_supports(gravity, supported_joints(members))
    structure = Structure(floors, tuple(members), gravity, idealisation_of(model))
    if problems := building_faults(layout, structure):
        raise InputError(*problems)
    return structure
