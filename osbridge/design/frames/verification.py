"""Every requirement on a frame's members and joints."""

from collections.abc import Iterator

from osbridge.codes.ntc08.materials import LEAST_CONCRETE, LEAST_ELONGATION
from osbridge.design.frames import beams, column_hoops, columns, joints
from osbridge.design.frames.cage import BeamCage, ColumnCage
from osbridge.design.frames.frame import Frame, Reinforcement
from osbridge.design.frames.requirement import Requirement


def requirements(frame: Frame, steel: Reinforcement) -> Iterator[Requirement]:
    basis = frame.basis
    for beam, cage in steel.beams.items():
        yield from _materials(beam.name, "beam_hooks", cage)
        yield from beams.size_rules(beam)
        for rules in (beams.bar_rules, beams.reversal_rules, beams.hoop_rules, beams.mid_hoop_rules):
            yield from rules(beam, cage, basis)
    for column, its in steel.columns.items():
        yield from _materials(column.name, "column_hooks", its)
        for own_rules in (columns.size_rules, columns.bar_rules, column_hoops.holding_rules):
            yield from own_rules(column, its, basis)
        yield from column_hoops.hoop_rules(column, its, frame, steel)
        yield from column_hoops.mid_hoop_rules(column, its, frame, steel)
    for node in frame.nodes:
        yield from joints.panel_rules(node, steel.columns[node.below], steel, basis)
    if basis.options.strong_column:
        yield from (each.requirement for each in hierarchies(frame, steel))


def hierarchies(frame: Frame, steel: Reinforcement) -> list[joints.Hierarchy]:
    found = (joints.hierarchy(node, axis, steel, frame.basis) for node in frame.nodes for axis in node.axes)
    return [each for each in found if each]


def _materials(name: str, hooks_kind: str, cage: BeamCage | ColumnCage) -> Iterator[Requirement]:
    fck = cage.concrete.characteristic
    elongation = cage.steel.eps_su
    least = LEAST_ELONGATION
    yield Requirement("frame_concrete", name, "", LEAST_CONCRETE, fck, "MPa", "20 MPa ≤ fck", f"fck = {fck:.4g} MPa")
    yield Requirement("frame_rebar", name, "", least, elongation, "", f"{least} ≤ Agt", f"Agt = {elongation:g}")
    angle = 135 if cage.core.hoops.hooked else 90
    yield Requirement(hooks_kind, name, "ends", 135, angle, "°", "135° ≤ β", f"β = {angle}°")
