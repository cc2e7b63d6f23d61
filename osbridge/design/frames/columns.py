"""What the code asks of a column's size and of its bars."""

import math
from collections.abc import Iterator

import numpy as np

from osbridge.codes.ntc08 import frame_design as code
from osbridge.codes.ntc08.second_order import NEGLIGIBLE_INDEX
from osbridge.design.frames.beams import LEAST_CLEARANCE
from osbridge.design.frames.cage import ColumnCage
from osbridge.design.frames.frame import Column
from osbridge.design.frames.requirement import MM, MM2, Basis, Requirement
from osbridge.mechanics.polygon import AXES
from osbridge.units import KPA_PER_MPA


def axial_ratio(cage: ColumnCage, axial: float) -> float:
    """Nu: over what the concrete alone resists."""
    return axial / (cage.section.area * cage.concrete.design * KPA_PER_MPA)


def size_rules(column: Column, cage: ColumnCage, basis: Basis) -> Iterator[Requirement]:
    name = column.name
    side = MM * cage.least_size
    yield Requirement("column_size", name, "", 250, side, "mm", "250 mm ≤ b", f"b = {side:.0f} mm")
    axial = float(column.seismic_axial.max())
    share = code.GREATEST_AXIAL_RATIO[basis.ductility_class]
    inputs = f"NEd = {axial:.0f} kN, Ac = {cage.section.area:.4g} m², fcd = {cage.concrete.design:.4g} MPa"
    formula = f"NEd/(Ac fcd) ≤ {share}"
    yield Requirement("column_axial", name, "", axial_ratio(cage, axial), share, "", formula, inputs)
    for axis, along in enumerate(AXES):
        if basis.has("column_sway_depth") and (index := column.stability_indices[axis]) > NEGLIGIBLE_INDEX:
            foot, head = column.sway_moments[:, axis]
            span = column.member.length * (max(abs(foot), abs(head)) / abs(foot - head) if foot * head < 0 else 1.0)
            depth = MM * cage.size(axis)
            inputs = f"θ = {index:.3f}, Lv = {MM * span:.0f} mm, h = {depth:.0f} mm"
            yield Requirement(
                "column_sway_depth", name, f"along {along}", MM * span / 10, depth, "mm", "θ > 0.1: Lv/10 ≤ h", inputs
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
    if length / cage.size(axis) * (4 if cage.round else math.sqrt(12)) <= basis.rules.limit_slenderness(nu, ratio):
        return 0.0
    return code.second_order_eccentricity(
        length, cage.along(axis).effective_depth, cage.steel.design / cage.steel.modulus
    )


def bar_rules(column: Column, cage: ColumnCage, basis: Basis) -> Iterator[Requirement]:
    steel = MM2 * cage.section.steel_area
    gross = MM2 * cage.section.area
    fyd = cage.steel.design
    axial = float(column.axial.max())
    thinnest = MM * min(cage.diameters)
    thickest = MM * max(cage.diameters)
    closest = MM * min(cage.bar_pitches)
    widest = MM * max(cage.bar_pitches)
    areas = f"As = {steel:.0f} mm², Ac = {gross:.0f} mm²"
    loaded = f"NEd = {axial:.0f} kN, fyd = {fyd:.4g} MPa, As = {steel:.0f} mm²"
    gap = max(thickest, LEAST_CLEARANCE)
    spaced = f"i = {closest:.0f} mm, db = {thickest:g} mm"
    for kind, demand, capacity, unit, formula, inputs in (
        ("column_least_ratio", 0.01 * gross, steel, "mm²", "0.01 Ac ≤ As", areas),
        ("column_greatest_ratio", steel, 0.04 * gross, "mm²", "As ≤ 0.04 Ac", areas),
        ("column_axial_steel", 0.1 * MM * max(axial, 0.0) / fyd, steel, "mm²", "0.10 NEd/fyd ≤ As", loaded),
        ("column_bar_diameter", 12, thinnest, "mm", "12 mm ≤ db", f"db = {thinnest:g} mm"),
        ("column_bar_spacing", widest, 250, "mm", "i ≤ 250 mm", f"i = {widest:.0f} mm"),
        ("column_bar_clearance", gap, closest - thickest, "mm", "max(db, 25 mm) ≤ i − db", spaced),
    ):
        yield Requirement(kind, column.name, "", demand, capacity, unit, formula, inputs)
    yield from _bending(column, cage, basis)


def _bending(column: Column, cage: ColumnCage, basis: Basis) -> Iterator[Requirement]:
    """Under gravity alone, the least eccentricity and a slender column's deflection act along the worse axis."""
    axial = column.axial
    section = cage.section
    resistances = np.transpose([cage.resistance(axis, axial) for axis in (0, 1)])
    squash = (
        section.area * cage.concrete.design + basis.rules.steel_in_axial_ratio * section.steel_area * cage.steel.design
    )
    exponents = np.full_like(axial, 2.0) if cage.round else code.biaxial_exponent(axial / (squash * KPA_PER_MPA))
    eccentricities = np.diag([basis.rules.least_eccentricity(cage.size(axis), column.clear_height) for axis in (0, 1)])
    compression = (np.maximum(axial, 0.0) * ~column.cases.seismic)[:, None]
    deflections = [_own_deflection(column, cage, axis, basis) for axis in (0, 1)]
    least = eccentricities[:, None, :] * compression
    second_order = np.diag(deflections)[:, None, :] * compression
    for index, end in enumerate(column.member.ends):
        moments = np.maximum(np.abs(column.moments[:, index]), least) + second_order
        # A section that cannot carry the force has no resistance, and fails however small its moments are.
        shares = np.where(resistances > 0, moments / np.maximum(resistances, 1e-9), math.inf)
        sums = (shares ** exponents[:, None]).sum(axis=2)
        worse, case = np.unravel_index(sums.argmax(), sums.shape)
        (mx, my) = moments[worse, case]
        (rx, ry) = resistances[case]
        inputs = (
            f"NEd = {axial[case]:.0f} kN, MEd,x = {mx:.1f} kNm, MEd,y = {my:.1f} kNm, MRd,x = {rx:.1f} kNm, "
            f"MRd,y = {ry:.1f} kNm, α = {exponents[case]:.3f}"
        )
        if second_order[worse, case].any():
            inputs += f", e2 = {MM * deflections[worse]:.1f} mm"
        formula = "(MEd,x/MRd,x)^α + (MEd,y/MRd,y)^α ≤ 1"
        demand = float(sums[worse, case])
        yield Requirement(
            "column_bending", column.name, end.label, demand, 1.0, "", formula, inputs, column.cases.names[case]
        )
