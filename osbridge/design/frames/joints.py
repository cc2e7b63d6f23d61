"""What the code asks at a joint: columns stronger than the beams, and a panel that outlasts both."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from osbridge.codes.calculation import Calculation, Inputs
from osbridge.codes.ntc08 import frame_design as code
from osbridge.codes.ntc08.joints import hierarchy_sums, joint_width
from osbridge.design.frames import check_kinds as kinds
from osbridge.design.frames.basis import MM, MM2, Basis
from osbridge.design.frames.cage import BOTTOM, BarLayer, ColumnCage
from osbridge.design.frames.columns import axial_ratio
from osbridge.design.frames.frame import BeamColumnJoint, Column, Reinforcement
from osbridge.structure.phrases import ALONG_AXIS
from osbridge.structure.requirement import Requirement
from osbridge.units import KPA_PER_MPA

_SQUARE_SIDE = math.sqrt(math.pi) / 2  # of the diameter: a round column's joint is that of a square of its area
_WIDEST_CONFINED_SPACING = 0.15


def _stretched(node: BeamColumnJoint, axis: int, steel: Reinforcement) -> list[list[tuple[BarLayer, float]]]:
    """For each sense of sway: the bars that yield in each beam, with the cosine that it makes with the axis."""
    senses = []
    for sense in (1, -1):
        yielding = []
        for arm in node.arms_along(axis):
            top, bottom = steel.beams[arm.beam].faces[arm.end]
            face = bottom if sense * arm.share(axis) > 0 else top
            yielding.append((face, abs(arm.share(axis))))
        senses.append(yielding)
    return senses


def beam_resistances(node: BeamColumnJoint, axis: int, steel: Reinforcement) -> float:
    """ΣMb,Rd in kNm: hogging on one side with sagging on the other, in the worse sense."""
    return max(sum(face.resistance * share for face, share in faces) for faces in _stretched(node, axis, steel))


class Hierarchy(NamedTuple):
    requirement: Requirement
    axis: int
    shares: dict[Column, float]
    """For each column whose resistance counts: its moment in the analysis over that resistance."""


def hierarchy(node: BeamColumnJoint, axis: int, steel: Reinforcement, basis: Basis) -> Hierarchy | None:
    """The rule of strong columns along an axis; None at the top of a column, which may yield."""
    if node.above is None:
        return None
    gamma = basis.edition.assessment.column_overstrength[basis.ductility_class]
    beams = beam_resistances(node, axis, steel)
    ends = {node.below: 1, node.above: 0}
    fixed = {column: end for column, end in ends.items() if not column.member.ends[end].pinned}
    acting = dict.fromkeys(ends, 0.0)
    resisting = dict.fromkeys(ends, 0.0)
    for column, end in fixed.items():
        acting[column] = float(column.sway_moments[end, axis])
        resisting[column] = float(steel.columns[column].resistance(axis, column.seismic_axial).min())
    capacity, demand = map(float, hierarchy_sums(list(resisting.values()), list(acting.values()), beams))
    formula = "γRd ΣMb,Rd ≤ ΣMc,Rd"
    inputs: Inputs = {"γRd = {}": gamma, "ΣMb,Rd = {:.1f} kNm": beams}
    if demand > beams:
        del fixed[min(acting, key=lambda column: abs(acting[column]))]
        formula = "γRd (ΣMb,Rd + Mc,Ed) ≤ Mc,Rd"
        inputs = {**inputs, "Mc,Ed = {:.1f} kNm": demand - beams}
    terms = " + ".join(f"{resisting[column]:.1f}" for column in fixed) or "0"
    inputs = {**inputs, f"Mc,Rd = {terms} kNm": capacity}
    part = ALONG_AXIS[axis]
    requirement = Requirement(
        kinds.STRONG_COLUMN,
        subject=node.name,
        part=part,
        demand=gamma * demand,
        capacity=capacity,
        calculation=Calculation(formula=formula, inputs=inputs),
    )
    shares = {column: abs(acting[column]) / max(resisting[column], 1e-9) for column in fixed}
    return Hierarchy(requirement, axis, shares)


class _Panel(NamedTuple):
    width: float
    length: float
    """Between the column's outermost bars."""
    height: float
    """Between the beams' top and bottom bars."""
    interior: bool


def _panel(node: BeamColumnJoint, axis: int, cage: ColumnCage, steel: Reinforcement) -> _Panel:
    arms = node.arms_along(axis)
    scale = _SQUARE_SIDE if cage.round else 1.0
    beams = [steel.beams[arm.beam] for arm in arms]
    width = joint_width(
        column_width=scale * cage.size(1 - axis),
        beam_width=max(beam.entry.width for beam in beams),
        column_depth=scale * cage.size(axis),
    )
    length = -2 * scale * cage.along(axis).outer_bar.y
    height = max(beam.section.bars[0].y - beam.section.bars[-1].y for beam in beams)
    interior = len({arm.share(axis) > 0 for arm in arms}) == 2
    return _Panel(width=width, length=length, height=height, interior=interior)


def panel_rules(node: BeamColumnJoint, cage: ColumnCage, steel: Reinforcement, basis: Basis) -> Iterator[Requirement]:
    """`cage` is that of the column below, which holds the joint's hoops."""
    for axis in node.axes:
        panel = _panel(node, axis, cage, steel)
        yield from _detailing(node, axis, panel=panel, cage=cage, steel=steel, basis=basis)
        if _needs_strength(node, basis):
            yield from _strength(node, axis, panel=panel, cage=cage, steel=steel, basis=basis)


def waived_rules(node: BeamColumnJoint, steel: Reinforcement, basis: Basis) -> Iterator[Requirement]:
    """The strength of an unconfined joint, where the code does not ask for it."""
    if node.confined or _needs_strength(node, basis):
        return
    cage = steel.columns[node.below]
    for axis in node.axes:
        yield from _strength(node, axis, panel=_panel(node, axis, cage, steel), cage=cage, steel=steel, basis=basis)


def _needs_strength(node: BeamColumnJoint, basis: Basis) -> bool:
    return basis.high_ductility or (basis.rules.checks_unconfined_joints_in_class_b and not node.confined)


def _hoop_area(cage: ColumnCage, axis: int) -> float:
    """Of the joint's legs along an axis, in m2 a metre."""
    return cage.entry.joint_hoop_share * cage.along(axis).ties.along


def _detailing(
    node: BeamColumnJoint, axis: int, panel: _Panel, cage: ColumnCage, steel: Reinforcement, basis: Basis
) -> Iterator[Requirement]:
    if node.confined and not basis.rules.hoops_in_confined_joints:
        return
    part = ALONG_AXIS[axis]
    hoops = cage.entry.hoops_in_joint
    beside = [cage, steel.columns[node.above]] if node.above else [cage]
    columns = MM2 * max(column.legs(axis) * column.hoops.area for column in beside)
    area = MM2 * cage.legs(axis) * hoops.area if hoops else 0.0
    halved = node.confined and hoops is not None and hoops.spacing <= _WIDEST_CONFINED_SPACING
    formula = "asw,c/2 ≤ asw,j" if halved else "asw,c ≤ asw,j"
    inputs: Inputs = {"asw,c = {:.0f} mm²/m": columns, "asw,j = {:.0f} mm²/m": area}
    yield Requirement(
        kinds.JOINT_HOOPS,
        subject=node.name,
        part=part,
        demand=columns / 2 if halved else columns,
        capacity=area,
        calculation=Calculation(formula=formula, inputs=inputs),
    )
    if basis.has(kinds.JOINT_HOOP_RATIO):
        fck = cage.concrete.characteristic
        fyk = cage.fyk * cage.fywd / cage.steel.design
        inputs = {
            "fck = {:.4g} MPa": fck,
            "bj = {:.0f} mm": MM * panel.width,
            "fyk = {:.4g} MPa": fyk,
            "asw,j = {:.0f} mm²/m": area,
        }
        least = MM2 * 0.05 * fck / fyk * panel.width
        formula = "0.05 fck bj/fyk ≤ asw,j"
        yield Requirement(
            kinds.JOINT_HOOP_RATIO,
            subject=node.name,
            part=part,
            demand=least,
            capacity=area,
            calculation=Calculation(formula=formula, inputs=inputs),
        )


def _strength(
    node: BeamColumnJoint, axis: int, panel: _Panel, cage: ColumnCage, steel: Reinforcement, basis: Basis
) -> Iterator[Requirement]:
    def force(faces: list[tuple[BarLayer, float]]) -> float:
        return (
            sum(gamma * share * face.area * face.stretched.bars[0].steel.design for face, share in faces) * KPA_PER_MPA
        )

    gamma = basis.overstrength.joint
    above = node.above
    part = ALONG_AXIS[axis]
    senses = _stretched(node, axis, steel)
    fck = cage.concrete.characteristic
    fcd = cage.concrete.design
    pull = max(map(force, senses))
    column_shear = 0.0
    least_nu = greatest_nu = 0.0
    if above:
        foot, head = above.sway_moments[:, axis].tolist()
        column_shear = abs(head - foot) / above.member.length
        least_nu = axial_ratio(cage, float(above.seismic_axial.min()))
        greatest_nu = axial_ratio(cage, float(above.seismic_axial.max()))
    shear = max(pull - column_shear, 0.0)
    area = panel.width * panel.length
    eta = code.joint_efficiency(fck, interior=panel.interior)
    sizes = {"bj = {:.3f} m": panel.width, "hjc = {:.3f} m": panel.length, "fcd = {:.4g} MPa": fcd}
    formula = "Vjbd = γRd ΣAs fyd − Vc ≤ η fcd bj hjc √(1 − νd/η)"
    inputs: Inputs = {
        "γRd = {}": gamma,
        "ΣAs fyd = {:.1f} kN": pull / gamma,
        "Vc = {:.1f} kN": column_shear,
        "η = {:.3f}": eta,
        **sizes,
    }
    strut = code.joint_strut_stress(eta, fcd, greatest_nu) * area * KPA_PER_MPA
    yield Requirement(
        kinds.JOINT_STRUT,
        subject=node.name,
        part=part,
        demand=shear,
        capacity=strut,
        calculation=Calculation(formula=formula, inputs={**inputs, "νd = {:.3f}": greatest_nu}),
    )

    fctd = code.design_tensile_strength(fck)
    pressure = code.joint_confining_stress(shear / area / KPA_PER_MPA, fctd, least_nu * fcd)
    uncracked = pressure * panel.width * panel.height * KPA_PER_MPA
    cracked_nu = least_nu
    if not panel.interior:  # eq. 7.4.12 has the bottom bars, and the force in the column below
        pull = force([(face, share) for faces in senses for face, share in faces if face.name == BOTTOM])
        cracked_nu = axial_ratio(cage, float(node.below.seismic_axial.min()))
    hoops = _hoop_area(cage, axis) * panel.height
    cracked = code.cracked_joint_force(pull, cracked_nu)
    if uncracked <= cracked:
        formula = "bj hjw ((Vjbd/(bj hjc))²/(fctd + νd fcd) − fctd) ≤ Ash fywd"
        inputs = {
            "Vjbd = {:.1f} kN": shear,
            **sizes,
            "hjw = {:.3f} m": panel.height,
            "fctd = {:.3g} MPa": fctd,
            "νd = {:.3f}": least_nu,
        }
    else:
        formula = "γRd ΣAs fyd (1 − 0.8 νd) ≤ Ash fywd"
        inputs = {"γRd = {}": gamma, "ΣAs fyd = {:.1f} kN": pull / gamma, "νd = {:.3f}": cracked_nu}
    inputs = {**inputs, "Ash = {:.0f} mm²": MM2 * hoops, "fywd = {:.4g} MPa": cage.fywd}
    demand = min(uncracked, cracked)
    capacity = hoops * cage.fywd * KPA_PER_MPA
    yield Requirement(
        kinds.JOINT_TIES,
        subject=node.name,
        part=part,
        demand=demand,
        capacity=capacity,
        calculation=Calculation(formula=formula, inputs=inputs),
    )
