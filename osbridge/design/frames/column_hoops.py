"""What the code asks of a column's hoops."""

import math
from collections.abc import Iterator

import numpy as np

from osbridge.codes.calculation import Calculation, Inputs
from osbridge.codes.ntc08 import frame_design as code
from osbridge.codes.ntc18 import frame_design as ductility
from osbridge.codes.ntc18.ductility import required_confinement
from osbridge.description.bars import SpacedBars
from osbridge.design.frames import check_kinds as kinds
from osbridge.design.frames.basis import MM, MM2, Basis
from osbridge.design.frames.cage import ColumnCage
from osbridge.design.frames.columns import axial_ratio
from osbridge.design.frames.frame import ENDS, MIDDLE, Column, Frame, Reinforcement
from osbridge.design.frames.joints import beam_resistances
from osbridge.design.frames.truss import truss
from osbridge.structure.phrases import ALONG_AXIS
from osbridge.structure.requirement import Requirement
from osbridge.text import Text


def holding_rules(column: Column, cage: ColumnCage, basis: Basis) -> Iterator[Requirement]:
    """How many of the bars the hoops and cross-ties must hold."""
    furthest = MM * code.UNHELD_BAR_DISTANCE[basis.ductility_class]
    for part, row in zip(ALONG_AXIS, cage.rows, strict=False):
        count = len(row.places)
        distance = MM * row.unheld_distance
        inputs: Inputs = {"n = {}": count, "nw = {}": row.legs}
        yield Requirement(
            kinds.COLUMN_HELD_BARS,
            subject=column.name,
            part=part,
            demand=count / 2,
            capacity=row.legs,
            calculation=Calculation(formula="n/2 ≤ nw", inputs=inputs),
        )
        formula = f"a ≤ {furthest:.0f} mm"
        inputs = {"a = {:.0f} mm": distance}
        yield Requirement(
            kinds.COLUMN_UNHELD_BAR,
            subject=column.name,
            part=part,
            demand=distance,
            capacity=furthest,
            calculation=Calculation(formula=formula, inputs=inputs),
        )


def hoop_rules(column: Column, cage: ColumnCage, frame: Frame, steel: Reinforcement) -> Iterator[Requirement]:
    """In the critical zones. `steel` gives that of the other members."""
    basis = frame.basis
    hoop = MM * cage.hoops.diameter
    spacing = MM * cage.hoops.spacing
    kind = basis.ductility_class
    side = MM * cage.least_size
    bar = MM * min(cage.diameters)
    parts = code.COLUMN_SIDE_PARTS[kind]
    most = MM * code.COLUMN_HOOP_SPACING[kind]
    bars = code.BAR_DIAMETERS_BETWEEN_HOOPS[kind]
    formula = f"s ≤ min(b/{parts}, {most:.0f} mm, {bars} db)"
    widest = min(side / parts, most, bars * bar)
    inputs: Inputs = {"s = {:g} mm": spacing, "b = {:.0f} mm": side, "db = {:g} mm": bar}
    yield Requirement(
        kinds.COLUMN_HOOP_SPACING,
        subject=column.name,
        part=ENDS,
        demand=spacing,
        capacity=widest,
        calculation=Calculation(formula=formula, inputs=inputs),
    )
    yield from _diameter(column, cage, cage.hoops, ENDS)
    if basis.has(kinds.COLUMN_HOOP_TO_BAR) and basis.high_ductility:
        thickest = MM * max(cage.diameters)
        fyd = cage.steel.design
        least = 0.4 * thickest * math.sqrt(fyd / cage.fywd)
        formula = "0.4 db √(fyd/fywd) ≤ dw"
        inputs = {
            "db = {:g} mm": thickest,
            "fyd = {:.4g} MPa": fyd,
            "fywd = {:.4g} MPa": cage.fywd,
            "dw = {:g} mm": hoop,
        }
        yield Requirement(
            kinds.COLUMN_HOOP_TO_BAR,
            subject=column.name,
            part=ENDS,
            demand=least,
            capacity=hoop,
            calculation=Calculation(formula=formula, inputs=inputs),
        )
    yield from _area(column, cage, cage.hoops, zone=ENDS, share=code.COLUMN_HOOP_SHARE[kind], basis=basis)
    if basis.has(kinds.COLUMN_CONFINEMENT):
        yield from _confinement(column, cage, basis)
    yield from _shear(column, cage, cage.hoops, zone=ENDS, frame=frame, steel=steel)


def mid_hoop_rules(column: Column, cage: ColumnCage, frame: Frame, steel: Reinforcement) -> Iterator[Requirement]:
    """Between the critical zones, if those leave any length."""
    if 2 * column.critical_length() >= column.clear_height:
        return
    hoops = cage.mid_hoops
    bar = MM * min(cage.diameters)
    spacing = MM * hoops.spacing
    formula = "s ≤ min(12 db, 250 mm)"
    inputs = {"s = {:g} mm": spacing, "db = {:g} mm": bar}
    yield Requirement(
        kinds.COLUMN_MID_HOOP_SPACING,
        subject=column.name,
        part=MIDDLE,
        demand=spacing,
        capacity=min(12 * bar, 250),
        calculation=Calculation(formula=formula, inputs=inputs),
    )
    yield from _diameter(column, cage, hoops, MIDDLE)
    if frame.basis.high_ductility:
        yield from _area(column, cage, hoops, zone=MIDDLE, share=code.COLUMN_HOOP_SHARE["B"], basis=frame.basis)
    yield from _shear(column, cage, hoops, zone=MIDDLE, frame=frame, steel=steel)


def _diameter(column: Column, cage: ColumnCage, hoops: SpacedBars, zone: str) -> Iterator[Requirement]:
    bar = MM * max(cage.diameters)
    hoop = MM * hoops.diameter
    formula = "max(6 mm, db/4) ≤ dw"
    inputs = {"db = {:g} mm": bar, "dw = {:g} mm": hoop}
    yield Requirement(
        kinds.COLUMN_HOOP_DIAMETER,
        subject=column.name,
        part=zone,
        demand=max(6, bar / 4),
        capacity=hoop,
        calculation=Calculation(formula=formula, inputs=inputs),
    )


def _area(
    column: Column, cage: ColumnCage, hoops: SpacedBars, zone: str, share: float, basis: Basis
) -> Iterator[Requirement]:
    if not basis.has(kinds.COLUMN_HOOP_AREA):
        return
    for axis, along in enumerate(ALONG_AXIS):
        width = cage.core_size(1 - axis)
        fcd = cage.concrete.design
        area = MM2 * cage.legs(axis) * hoops.area
        least = MM2 * share * fcd * width / cage.fywd
        formula = f"{share} fcd bst/fywd ≤ Ast/s"
        inputs = {
            "fcd = {:.4g} MPa": fcd,
            "bst = {:.0f} mm": MM * width,
            "fywd = {:.4g} MPa": cage.fywd,
            "Ast/s = {:.0f} mm²/m": area,
        }
        yield Requirement(
            kinds.COLUMN_HOOP_AREA,
            subject=column.name,
            part=Text.joined([zone, along]),
            demand=least,
            capacity=area,
            calculation=Calculation(formula=formula, inputs=inputs),
        )


def _confinement(column: Column, cage: ColumnCage, basis: Basis) -> Iterator[Requirement]:
    at_base = column.member.level == 1
    ratio = cage.core.volumetric_ratio
    fcd = cage.concrete.design
    omega = ratio * cage.fywd / fcd
    least = ductility.LEAST_BASE_CONFINEMENT[basis.ductility_class] if at_base else ductility.LEAST_CONFINEMENT
    formula = f"{least} ≤ ωwd = ρw fywd/fcd"
    inputs: Inputs = {"ρw = {:.5f}": ratio, "fywd = {:.4g} MPa": cage.fywd, "fcd = {:.4g} MPa": fcd}
    yield Requirement(
        kinds.COLUMN_CONFINEMENT,
        subject=column.name,
        part=ENDS,
        demand=least,
        capacity=omega,
        calculation=Calculation(formula=formula, inputs=inputs),
    )
    if not at_base or column.member.ends[0].pinned:
        return
    nu = axial_ratio(cage, float(column.seismic_axial.max()))
    strain = cage.steel.design / cage.steel.modulus
    gross = cage.least_size
    core = min(cage.core_size(0), cage.core_size(1))
    demand = required_confinement(
        basis.curvature_ductility, compression=nu, yield_strain=strain, width_ratio=gross / core
    )
    alpha = cage.core.effectiveness(clear=False)
    formula = "30 μφ νd εsy,d bc/b0 − 0.035 ≤ α ωwd"
    inputs = {
        "μφ = {:.2f}": basis.curvature_ductility,
        "νd = {:.3f}": nu,
        "εsy,d = {:.5f}": strain,
        "bc = {:.0f} mm": MM * gross,
        "b0 = {:.0f} mm": MM * core,
        "α = {:.3f}": alpha,
        "ωwd = {:.4f}": omega,
    }
    yield Requirement(
        kinds.COLUMN_DUCTILITY,
        subject=column.name,
        part=column.member.ends[0].label,
        demand=demand,
        capacity=alpha * omega,
        calculation=Calculation(formula=formula, inputs=inputs),
    )


def _shear(
    column: Column, cage: ColumnCage, hoops: SpacedBars, zone: str, frame: Frame, steel: Reinforcement
) -> Iterator[Requirement]:
    gamma = frame.basis.overstrength.column
    height = column.clear_height
    for axis, along in enumerate(ALONG_AXIS):
        shears = np.hypot(*column.shears.T) if cage.round else column.shears[:, axis]
        demand = float(shears.max())
        case = column.cases.names[shears.argmax()]
        left = "VEd"
        inputs: Inputs = {"VEd = {:.1f} kN": demand}
        foot = _end_moment(column, cage, index=0, axis=axis, frame=frame, steel=steel)
        head = _end_moment(column, cage, index=1, axis=axis, frame=frame, steel=steel)
        if frame.basis.options.capacity_shear and gamma * (foot + head) / height > demand:
            demand = gamma * (foot + head) / height
            case = ""
            left = "γRd (M1 + M2)/lp"
            inputs = {"γRd = {}": gamma, "M1 = {:.1f} kNm": foot, "M2 = {:.1f} kNm": head, "lp = {:.3f} m": height}
        web = cage.web(cage.along(axis), hoops)
        resistance, formula, values = truss(web, float(column.axial[web.truss_resistance(column.axial).argmin()]))
        formula = f"{left} ≤ Vt; {formula}"
        part = Text.joined([zone, along])
        yield Requirement(
            kinds.COLUMN_SHEAR,
            subject=column.name,
            part=part,
            demand=demand,
            capacity=resistance,
            case=case,
            calculation=Calculation(formula=formula, inputs={**inputs, **values}),
        )


def _end_moment(column: Column, cage: ColumnCage, index: int, axis: int, frame: Frame, steel: Reinforcement) -> float:
    """The greatest that an end can receive, at the axial force that makes the column strongest."""
    end = column.member.ends[index]
    node = (frame.at_heads if index else frame.at_feet).get(column)
    if end.pinned or end.free:
        return 0.0
    own = _greatest_resistance(column, cage, axis)
    if not (frame.basis.rules.beams_limit_column_shear and node and axis in node.axes):
        return own
    other = node.above if index else node.below
    joined = other and not other.member.ends[1 - index].pinned
    columns = own + (_greatest_resistance(other, steel.columns[other], axis) if other and joined else 0.0)
    return own * min(1.0, beam_resistances(node, axis, steel) / columns) if columns else 0.0


def _greatest_resistance(column: Column, cage: ColumnCage, axis: int) -> float:
    forces = column.seismic_axial
    return float(cage.resistance(axis, np.linspace(forces.min(), forces.max(), 9)).max())
