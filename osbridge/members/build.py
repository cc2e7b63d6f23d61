"""The `Structure` that a model describes."""

from osbridge.description.model import Model
from osbridge.errors import InputError
from osbridge.members.families import contract_of, families
from osbridge.structure.contract import Contract
from osbridge.structure.faults import building_faults, overloads
from osbridge.structure.floor_masses import building_floors
from osbridge.structure.gravity import distribute, pass_to_supports
from osbridge.structure.idealisation import idealisation_of
from osbridge.structure.layout import Layout
from osbridge.structure.member import Member, supported_joints
from osbridge.structure.structure import Structure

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
    rigs = (family.specimen(model) for family in families() if family.specimen)
    return next(structure for structure in rigs if structure)


def _building(model: Model) -> Structure:
    layout = Layout.of(model)
    members: list[Member] = []
    contracts: dict[str, Contract] = {}
    for family in families():
        placed = family.place(layout, members)
        members += placed
        if contract := contract_of(family, model):
            contracts |= {member.name: contract for member in placed}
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
    structure = Structure(floors, tuple(members), gravity, idealisation_of(model), contracts=contracts)
    if problems := building_faults(layout, structure):
        raise InputError(*problems)
    return structure
