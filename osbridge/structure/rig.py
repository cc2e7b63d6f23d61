"""One member on its own, as it is tested in a laboratory."""

from osbridge.description.model import Model
from osbridge.structure.floors import Floor
from osbridge.structure.gravity import distribute
from osbridge.structure.idealisation import idealisation_of
from osbridge.structure.joints import Joint, Weight
from osbridge.structure.member import Member
from osbridge.structure.structure import Structure


def standing_in_rig(model: Model, member: Member, *, height: float, axial_load: float) -> Structure:
    """It stands on the origin, and is pushed along x at its head. In m and kN."""
    head = Floor.of_rig(height)
    gravity = distribute([head], [], [], [Weight(Joint(1, head.centre), axial_load)])
    return Structure((head,), (member,), gravity, idealisation_of(model), planar=True)
