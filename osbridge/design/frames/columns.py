"""What the code asks of a column's size and of its bars."""

import math
from collections.abc import Iterator

import numpy as np

from osbridge.codes.calculation import Calculation, Inputs
from osbridge.codes.ntc08 import frame_design as code
from osbridge.codes.ntc08.second_order import NEGLIGIBLE_INDEX
from osbridge.design.frames import check_kinds as kinds
from osbridge.design.frames.basis import MM, MM2, Basis
from osbridge.design.frames.beams import LEAST_CLEARANCE
from osbridge.design.frames.cage import ColumnCage
from osbridge.design.frames.frame import Column
from osbridge.structure.phrases import ALONG_AXIS
from osbridge.structure.requirement import Requirement
from osbridge.units import KPA_PER_MPA


def axial_ratio(cage: ColumnCage, axial: float) -> float:
    """ν = N/(Ac fcd), from N in kN."""
    return axial / (cage.section.area * cage.concrete.design * KPA_PER_MPA)


def size_rules(column: Column, cage: ColumnCage, basis: Basis) -> Iterator[Requirement]:
    """Those of its sides and of its axial force, which no steel changes."""
    name = column.name
    side = MM * cage.least_size
    yield Requirement(
        kinds.COLUMN_SIZE,
        subject=name,
        demand=250,
        capacity=side,
        calculation=Calculation(formula="250 mm ≤ b", inputs={"b = {:.0f} mm": side}),
    )
    axial = float(column.seismic_axial.max())
    share = code.GREATEST_AXIAL_RATIO[basis.ductility_class]
    inputs: Inputs = {
        "NEd = {:.0f} kN": axial,
        "Ac = {:.4g} m²": cage.section.area,
        "fcd = {:.4g} MPa": cage.concrete.design,
    }
    formula = f"NEd/(Ac fcd) ≤ {share}"
    yield Requirement(
        kinds.COLUMN_AXIAL,
        subject=name,
        demand=axial_ratio(cage, axial),
        capacity=share,
        calculation=Calculation(formula=formula, inputs=inputs),
    )
    for axis, along in enumerate(ALONG_AXIS):
        if basis.has(kinds.COLUMN_SWAY_DEPTH) and (index := column.stability_indices[axis]) > NEGLIGIBLE_INDEX:
            foot, head = column.sway_moments[:, axis]
            span = column.member.length * (max(abs(foot), abs(head)) / abs(foot - head) if foot * head < 0 else 1.0)
            depth = MM * cage.size(axis)
            inputs = {"θ = {:.3f}": index, "Lv = {:.0f} mm": MM * span, "h = {:.0f} mm": depth}
            yield Requirement(
                kinds.COLUMN_SWAY_DEPTH,
                subject=name,
                part=along,
                demand=MM * span / 10,
                capacity=depth,
                calculation=Calculation(formula="θ > 0.1: Lv/10 ≤ h", inputs=inputs),
            )


def _own_deflection(column: Column, cage: ColumnCage, axis: int, basis: Basis) -> float:
    """Under the greatest gravity load; nothing unless it is slender. Sway is the stability index's to judge."""
    case = int(np.where(column.cases.seismic, -math.inf, column.axial).argmax())
    if (nu := axial_ratio(cage, float(column.axial[case]))) <= 0:
        return 0.0
    lesser, greater = sorted(column.moments[case, :, axis].tolist(), key=abs)
    # Between moments that are next to nothing, the ratio is noise: the imperfection's uniform moment stands for them.
    least = column.axial[case] * basis.rules.least_eccentricity(cage.size(axis), column.clear_height)
    ratio = lesser / greater if abs(greater) > least else 1.0
    length = column.clear_height * (2.0 if column.member.nominal_span == column.member.length else 1.0)
    slenderness = length / cage.size(axis) * (4 if cage.round else math.sqrt(12))
    if slenderness <= basis.rules.limit_slenderness(nu, ratio):
        return 0.0
    return code.second_order_eccentricity(
        length, cage.along(axis).effective_depth, cage.steel.design / cage.steel.modulus
    )


def bar_rules(column: Column, cage: ColumnCage, basis: Basis) -> Iterator[Requirement]:
    """Those of its longitudinal bars: their amounts, their spacing, and bending."""
    steel = MM2 * cage.section.steel_area
    gross = MM2 * cage.section.area
    fyd = cage.steel.design
    axial = float(column.axial.max())
    thinnest = MM * min(cage.diameters)
    thickest = MM * max(cage.diameters)
    closest = MM * min(cage.bar_pitches)
    widest = MM * max(cage.bar_pitches)
    areas = {"As = {:.0f} mm²": steel, "Ac = {:.0f} mm²": gross}
    loaded = {"NEd = {:.0f} kN": axial, "fyd = {:.4g} MPa": fyd, "As = {:.0f} mm²": steel}
    gap = max(thickest, LEAST_CLEARANCE)
    spaced = {"i = {:.0f} mm": closest, "db = {:g} mm": thickest}
    yield Requirement(
        kinds.COLUMN_LEAST_RATIO,
        subject=column.name,
        demand=0.01 * gross,
        capacity=steel,
        calculation=Calculation(formula="0.01 Ac ≤ As", inputs=areas),
    )
    yield Requirement(
        kinds.COLUMN_GREATEST_RATIO,
        subject=column.name,
        demand=steel,
        capacity=0.04 * gross,
        calculation=Calculation(formula="As ≤ 0.04 Ac", inputs=areas),
    )
    yield Requirement(
        kinds.COLUMN_AXIAL_STEEL,
        subject=column.name,
        demand=0.1 * MM * max(axial, 0.0) / fyd,
        capacity=steel,
        calculation=Calculation(formula="0.10 NEd/fyd ≤ As", inputs=loaded),
    )
    yield Requirement(
        kinds.COLUMN_BAR_DIAMETER,
        subject=column.name,
        demand=12,
        capacity=thinnest,
        calculation=Calculation(formula="12 mm ≤ db", inputs={"db = {:g} mm": thinnest}),
    )
    yield Requirement(
        kinds.COLUMN_BAR_SPACING,
        subject=column.name,
        demand=widest,
        capacity=250,
        calculation=Calculation(formula="i ≤ 250 mm", inputs={"i = {:.0f} mm": widest}),
    )
    yield Requirement(
        kinds.COLUMN_BAR_CLEARANCE,
        subject=column.name,
        demand=gap,
        capacity=closest - thickest,
        calculation=Calculation(formula="max(db, 25 mm) ≤ i − db", inputs=spaced),
    )
    yield from _bending(column, cage, basis)


def _bending(column: Column, cage: ColumnCage, basis: Basis) -> Iterator[Requirement]:
    """Under gravity alone, the least eccentricity and a slender column's deflection act along the worse axis."""
    axial = column.axial
    section = cage.section
    resistances = np.transpose([cage.resistance(axis, axial) for axis in (0, 1)])
    squash = section.area * cage.concrete.design
    if basis.rules.steel_in_axial_ratio:
        squash += section.steel_area * cage.steel.design
    exponents = np.full_like(axial, 2.0) if cage.round else code.biaxial_exponent(axial / (squash * KPA_PER_MPA))
    eccentricities = np.diag([basis.rules.least_eccentricity(cage.size(axis), column.clear_height) for axis in (0, 1)])
    compression = np.where(column.cases.seismic, 0.0, np.maximum(axial, 0.0))[:, None]
    deflections = [_own_deflection(column, cage, axis, basis) for axis in (0, 1)]
    least = eccentricities[:, None, :] * compression
    second_order = np.diag(deflections)[:, None, :] * compression
    for index, end in enumerate(column.member.ends):
        moments = np.maximum(np.abs(column.moments[:, index]), least) + second_order
        # A section that cannot carry the force has no resistance, and fails however small its moments are.
        shares = np.where(resistances > 0, moments / np.maximum(resistances, 1e-9), math.inf)
        sums = (shares ** exponents[:, None]).sum(axis=2)
        worse, case = np.unravel_index(sums.argmax(), sums.shape)
        moment_x, moment_y = moments[worse, case]
        resistance_x, resistance_y = resistances[case]
        inputs: Inputs = {
            "NEd = {:.0f} kN": axial[case],
            "MEd,x = {:.1f} kNm": moment_x,
            "MEd,y = {:.1f} kNm": moment_y,
            "MRd,x = {:.1f} kNm": resistance_x,
            "MRd,y = {:.1f} kNm": resistance_y,
            "α = {:.3f}": exponents[case],
        }
        if second_order[worse, case].any():
            inputs = {**inputs, "e2 = {:.1f} mm": MM * deflections[worse]}
        formula = "(MEd,x/MRd,x)^α + (MEd,y/MRd,y)^α ≤ 1"
        demand = float(sums[worse, case])
        yield Requirement(
            kinds.COLUMN_BENDING,
            subject=column.name,
            part=end.label,
            demand=demand,
            capacity=1.0,
            case=column.cases.names[case],
            calculation=Calculation(formula=formula, inputs=inputs),
        )
