"""Every requirement on a frame's members and joints."""

from collections.abc import Iterator

from osbridge.codes.calculation import Calculation
from osbridge.codes.ntc08.materials import LEAST_CONCRETE, LEAST_ELONGATION
from osbridge.design.frames import beams, column_hoops, columns, joints
from osbridge.design.frames.cage import BeamCage, ColumnCage
from osbridge.design.frames.check_kinds import BEAM_HOOKS, COLUMN_HOOKS, FRAME_CONCRETE, FRAME_REBAR
from osbridge.design.frames.frame import ENDS, Frame, Reinforcement
from osbridge.structure.check_kind import CheckKind
from osbridge.structure.requirement import Requirement


def requirements(frame: Frame, steel: Reinforcement) -> Iterator[Requirement]:
    basis = frame.basis
    for beam, cage in steel.beams.items():
        yield from _materials(beam.name, BEAM_HOOKS, cage)
        yield from beams.size_rules(beam)
        for rules in (beams.bar_rules, beams.reversal_rules, beams.hoop_rules, beams.mid_hoop_rules):
            yield from rules(beam, cage, basis)
    for column, column_cage in steel.columns.items():
        yield from _materials(column.name, COLUMN_HOOKS, column_cage)
        for own_rules in (columns.size_rules, columns.bar_rules, column_hoops.holding_rules):
            yield from own_rules(column, column_cage, basis)
        yield from column_hoops.hoop_rules(column, column_cage, frame, steel)
        yield from column_hoops.mid_hoop_rules(column, column_cage, frame, steel)
    for node in frame.nodes:
        yield from joints.panel_rules(node, steel.columns[node.below], steel, basis)
    if basis.options.strong_column:
        yield from (hierarchy.requirement for hierarchy in hierarchies(frame, steel))


def hierarchies(frame: Frame, steel: Reinforcement) -> list[joints.Hierarchy]:
    """The rule of strong columns at each joint that has a column above, along each axis."""
    found = (joints.hierarchy(node, axis, steel, frame.basis) for node in frame.nodes for axis in node.axes)
    return [hierarchy for hierarchy in found if hierarchy]


def _materials(name: str, hooks_kind: CheckKind, cage: BeamCage | ColumnCage) -> Iterator[Requirement]:
    fck = cage.concrete.characteristic
    elongation = cage.steel.eps_su
    least = LEAST_ELONGATION
    yield Requirement(
        FRAME_CONCRETE,
        subject=name,
        demand=LEAST_CONCRETE,
        capacity=fck,
        calculation=Calculation(formula="20 MPa ≤ fck", inputs={"fck = {:.4g} MPa": fck}),
    )
    yield Requirement(
        FRAME_REBAR,
        subject=name,
        demand=least,
        capacity=elongation,
        calculation=Calculation(formula=f"{least} ≤ Agt", inputs={"Agt = {:g}": elongation}),
    )
    angle = 135 if cage.core.hoops.hooked else 90
    yield Requirement(
        hooks_kind,
        subject=name,
        part=ENDS,
        demand=135,
        capacity=angle,
        calculation=Calculation(formula="135° ≤ β", inputs={"β = {}°": angle}),
    )
