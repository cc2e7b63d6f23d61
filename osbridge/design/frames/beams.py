"""What the code asks of a beam's size, of its bars and of its stirrups."""

from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

import numpy as np

from osbridge.arrays import Array
from osbridge.codes.calculation import Calculation, Inputs
from osbridge.codes.ntc08 import frame_design as code
from osbridge.design.frames import check_kinds as kinds
from osbridge.design.frames.basis import MM, MM2, Basis
from osbridge.design.frames.cage import TOP, BarLayer, BeamCage
from osbridge.design.frames.frame import ENDS, MIDDLE, STATIONS, Beam
from osbridge.design.frames.truss import truss
from osbridge.mechanics.resistance_curve import bending_resistance
from osbridge.members.frame.rc_section import RcCrossSection
from osbridge.structure.requirement import Requirement
from osbridge.text import Text
from osbridge.units import KPA_PER_MPA

LEAST_CLEARANCE = 25.0  # mm: 20 mm aggregate, and 5 mm
_HALVES = STATIONS <= 0.5, STATIONS >= 0.5


def size_rules(beam: Beam) -> Iterator[Requirement]:
    """Those of its width, which no steel changes."""
    depth, width = (MM * size for size in beam.member.section.size)
    sizes = {"b = {:.0f} mm": width, "h = {:.0f} mm": depth}
    yield Requirement(
        kinds.BEAM_WIDTH,
        subject=beam.name,
        demand=200,
        capacity=width,
        calculation=Calculation(formula="200 mm ≤ b", inputs=sizes),
    )
    yield Requirement(
        kinds.BEAM_ASPECT,
        subject=beam.name,
        demand=0.25 * depth,
        capacity=width,
        calculation=Calculation(formula="0.25 h ≤ b", inputs=sizes),
    )
    for end, support in zip(beam.member.ends, beam.supports, strict=True):
        if support.column and not end.pinned:
            face = MM * support.column.member.section.size[1 - beam.axis]
            widest = min(face + depth, 2 * face)
            inputs = {**sizes, "bc = {:.0f} mm": face}
            yield Requirement(
                kinds.BEAM_WIDTH_ON_COLUMN,
                subject=beam.name,
                part=end.label,
                demand=width,
                capacity=widest,
                calculation=Calculation(formula="b ≤ min(bc + h, 2 bc)", inputs=inputs),
            )


def bar_rules(beam: Beam, cage: BeamCage, basis: Basis) -> Iterator[Requirement]:
    """Those of its longitudinal bars: bending, their least and greatest amounts, and their anchorage."""
    for index, (top, bottom) in enumerate(cage.faces):
        yield _bending(beam, cage, index, face=top, other=bottom, sign=-1.0)
        yield _bending(beam, cage, index, face=bottom, other=top, sign=1.0)
    for index, (top, bottom) in enumerate(cage.faces):
        yield from _amounts(beam, cage, index, face=top, other=bottom)
        yield from _amounts(beam, cage, index, face=bottom, other=top)
        yield from _anchorage(beam, cage, index, basis)
    least, greatest = sorted(MM2 * top.area for top, _ in cage.faces)
    inputs = {"As,max = {:.0f} mm²": greatest, "As,min = {:.0f} mm²": least}
    if least < greatest:
        yield Requirement(
            kinds.BEAM_RUNNING_STEEL,
            subject=beam.name,
            part=TOP,
            demand=greatest / 4,
            capacity=least,
            calculation=Calculation(formula="As,max/4 ≤ As,min", inputs=inputs),
        )


def _bending(beam: Beam, cage: BeamCage, index: int, *, face: BarLayer, other: BarLayer, sign: float) -> Requirement:
    """The bars of an end serve the half of the span that is next to it, unless they give way to midspan bars."""
    stations = STATIONS[_HALVES[index]]
    resistances: Array = np.full_like(stations, face.resistance)
    section = beam.member.section
    if isinstance(section, RcCrossSection) and section.midspan:
        resistances = section.along(
            lambda bars: float(bending_resistance(bars if sign > 0 else bars.flipped, 0.0)),
            stations,
            beam.member.length,
        )
    moments = sign * beam.moments[:, _HALVES[index]]
    case, station = np.unravel_index((moments / resistances).argmax(), moments.shape)
    demand = max(float(moments[case, station]), 0.0)
    at = stations[station] * beam.member.length
    inputs = {
        "MEd = {:.1f} kNm": demand,
        "x = {:.2f} m": at,
        "As = {:.0f} mm²": MM2 * face.area,
        "A's = {:.0f} mm²": MM2 * other.area,
        "b = {:g} m": cage.entry.width,
        "d = {:.3f} m": face.stretched.effective_depth,
        "fcd = {:.4g} MPa": cage.concrete.design,
        "fyd = {:.4g} MPa": cage.steel.design,
    }
    part = Text.joined([beam.member.ends[index].label, face.name])
    formula = "MEd(x) ≤ MRd(As, A's, b, d, fcd, fyd)"
    return Requirement(
        kinds.BEAM_BENDING,
        subject=beam.name,
        part=part,
        demand=demand,
        capacity=float(resistances[station]),
        case=beam.cases.names[case],
        calculation=Calculation(formula=formula, inputs=inputs),
    )


def _amounts(beam: Beam, cage: BeamCage, index: int, face: BarLayer, other: BarLayer) -> Iterator[Requirement]:
    end = beam.member.ends[index]
    rule = partial(Requirement, subject=beam.name, part=Text.joined([end.label, face.name]))
    fyk = cage.fyk
    fctm = code.mean_tensile_strength(cage.concrete.characteristic)
    b = MM * cage.entry.width
    h = MM * cage.entry.depth
    d = MM * face.stretched.effective_depth
    area = MM2 * face.area
    opposite = MM2 * other.area
    bars = sorted(MM * size for size in face.diameters)
    areas = {"As = {:.0f} mm²": area, "A's = {:.0f} mm²": opposite}
    inputs: Inputs = {**areas, "b = {:.0f} mm": b, "h = {:.0f} mm": h, "fyk = {:.4g} MPa": fyk}
    yield rule(
        kinds.BEAM_LEAST_RATIO,
        demand=1.4 * b * h / fyk,
        capacity=area,
        calculation=Calculation(formula="1.4 b h/fyk ≤ As", inputs=inputs),
    )
    yield rule(
        kinds.BEAM_GREATEST_RATIO,
        demand=area,
        capacity=opposite + 3.5 * b * h / fyk,
        calculation=Calculation(formula="As ≤ A's + 3.5 b h/fyk", inputs=inputs),
    )
    yield rule(
        kinds.BEAM_GREATEST_STEEL,
        demand=area,
        capacity=0.04 * b * h,
        calculation=Calculation(formula="As ≤ 0.04 b h", inputs=inputs),
    )
    share = 0.25 if end.pinned or end.free else 0.5
    yield rule(
        kinds.BEAM_COMPRESSION_STEEL,
        demand=share * area,
        capacity=opposite,
        calculation=Calculation(formula=f"{share} As ≤ A's", inputs=areas),
    )
    least = max(0.26 * fctm / fyk, 0.0013) * b * d
    inputs = {**inputs, "d = {:.0f} mm": d, "fctm = {:.3g} MPa": fctm}
    yield rule(
        kinds.BEAM_TENSION_STEEL,
        demand=least,
        capacity=area,
        calculation=Calculation(formula="max(0.26 fctm/fyk, 0.0013) b d ≤ As", inputs=inputs),
    )
    yield rule(
        kinds.BEAM_CORNER_BARS,
        demand=14,
        capacity=bars[-2],
        calculation=Calculation(formula="14 mm ≤ db", inputs={"db = {:g} mm": bars[-2]}),
    )
    inside = b - 2 * MM * (cage.entry.cover + cage.hoops.diameter)
    gap = (inside - len(bars) * bars[-1]) / (len(bars) - 1)
    inputs = {"b0 = {:.0f} mm": inside, "n = {}": len(bars)}
    formula = "max(db, 25 mm) ≤ (b0 − n db)/(n − 1)"
    yield rule(
        kinds.BEAM_BAR_CLEARANCE,
        demand=max(bars[-1], LEAST_CLEARANCE),
        capacity=gap,
        calculation=Calculation(formula=formula, inputs={**inputs, "db = {:g} mm": bars[-1]}),
    )


def _anchorage(beam: Beam, cage: BeamCage, index: int, basis: Basis) -> Iterator[Requirement]:
    end = beam.member.ends[index]
    support = beam.supports[index]
    fyd = cage.steel.design
    rule = partial(Requirement, subject=beam.name, part=end.label)
    top, bottom = cage.faces[index]
    if not (support.continuous or beam.is_tip(index)):
        shears = np.abs(beam.shears[:, index])
        yield rule(
            kinds.BEAM_SUPPORT_BARS,
            demand=shears.max(),
            capacity=bottom.area * fyd * KPA_PER_MPA,
            case=beam.cases.names[shears.argmax()],
            calculation=Calculation(
                formula="VEd ≤ As fyd",
                inputs={"VEd = {:.1f} kN": shears.max(), "As = {:.0f} mm²": MM2 * bottom.area, "fyd = {:.4g} MPa": fyd},
            ),
        )
    if support.continuous and support.column and not end.pinned:
        depth = MM * support.column.member.section.size[beam.axis]
        fck = cage.concrete.characteristic
        axial = max(support.above.seismic_axial.min(), 0.0) if support.above else 0.0
        nu = axial / (np.prod(support.column.member.section.size) * cage.concrete.design * KPA_PER_MPA)
        ratio = min(top.area, bottom.area) / max(top.area, bottom.area)
        bar = MM * max(*top.diameters, *bottom.diameters)
        overstrength, k_d = code.BOND_FACTORS[basis.ductility_class]
        yield rule(
            kinds.BEAM_BOND,
            demand=bar,
            capacity=depth * code.bond_ratio(basis.ductility_class, fck, fyd, axial_ratio=nu, steel_ratio=ratio),
            calculation=Calculation(
                formula="db ≤ 7.5 fctm (1 + 0.8 νd) hc/(γRd fyd (1 + 0.75 kD ρ'/ρ))",
                inputs={
                    "db = {:g} mm": bar,
                    "fctm = {:.3g} MPa": code.mean_tensile_strength(fck),
                    "νd = {:.3f}": nu,
                    "hc = {:.0f} mm": depth,
                    "γRd = {}": overstrength,
                    "fyd = {:.4g} MPa": fyd,
                    "kD = {:.3g}": k_d,
                    "ρ'/ρ = {:.3f}": ratio,
                },
            ),
        )


class _Shear(NamedTuple):
    """The two extremes at a section, positive where gravity's is."""

    greatest: float
    least: float
    formula: str
    inputs: Inputs
    case: str


def _design_shear(beam: Beam, cage: BeamCage, index: int, distance: float, basis: Basis) -> _Shear:
    """At a distance from the face of an end's support. The analysis's shears are those at the centre line."""
    shears = (-1.0 if index else 1.0) * beam.shears[:, index] - beam.load * distance
    case = int(np.abs(shears).argmax())
    seismic = shears[beam.cases.seismic]
    analysed = abs(float(shears[case]))
    found = _Shear(
        greatest=analysed,
        least=float(seismic.min()),
        formula="VEd",
        inputs={"VEd = {:.1f} kN": analysed},
        case=beam.cases.names[case],
    )
    span = beam.clear_span
    gamma = basis.overstrength.beam
    if not basis.options.capacity_shear or beam.is_tip(0) or beam.is_tip(1):
        return found
    top, bottom = _end_moments(beam, cage, index)
    far_top, far_bottom = _end_moments(beam, cage, 1 - index)
    gravity = beam.load * (span / 2 - distance)
    hogging = gravity + gamma * (top + far_bottom) / span
    sagging = gravity - gamma * (bottom + far_top) / span
    if max(hogging, -sagging) < analysed:
        return found._replace(least=sagging)
    if hogging >= -sagging:
        sign = "+"
        near = top
        far = far_bottom
        least = sagging
    else:
        sign = "−"
        near = bottom
        far = far_top
        least = -hogging
    inputs = {
        "γRd = {}": gamma,
        "MRd,1 = {:.1f} kNm": near,
        "MRd,2 = {:.1f} kNm": far,
        "l = {:.3f} m": span,
        "w = {:.2f} kN/m": beam.load,
        "x = {:.3g} m": distance,
    }
    formula = f"γRd (MRd,1 + MRd,2)/l {sign} w (l/2 − x)"
    return _Shear(greatest=max(hogging, -sagging), least=least, formula=formula, inputs=inputs, case="")


def _end_moments(beam: Beam, cage: BeamCage, index: int) -> tuple[float, float]:
    """The greatest that an end can receive, hogging and sagging, in kNm."""
    end = beam.member.ends[index]
    if end.pinned or end.free:
        return 0.0, 0.0
    top, bottom = cage.faces[index]
    return top.resistance, bottom.resistance


def hoop_rules(beam: Beam, cage: BeamCage, basis: Basis) -> Iterator[Requirement]:
    """In the critical zones."""
    yield from _stirrups(beam, cage, basis, middle=False)
    kind = basis.ductility_class
    hoop = MM * cage.hoops.diameter
    bar = MM * min(cage.diameters)
    depth = MM * min(face.stretched.effective_depth for faces in cage.faces for face in faces)
    most = MM * code.BEAM_HOOP_SPACING[kind]
    bars = code.BAR_DIAMETERS_BETWEEN_HOOPS[kind]
    spacing = MM * cage.hoops.spacing
    widest = min(depth / 4, most, bars * bar, 24 * hoop)
    formula = f"s ≤ min(d/4, {most:.0f} mm, {bars} db, 24 dw)"
    inputs = {"s = {:g} mm": spacing, "d = {:.0f} mm": depth, "db = {:g} mm": bar, "dw = {:g} mm": hoop}
    yield Requirement(
        kinds.BEAM_HOOP_SPACING,
        subject=beam.name,
        part=ENDS,
        demand=spacing,
        capacity=widest,
        calculation=Calculation(formula=formula, inputs=inputs),
    )
    yield Requirement(
        kinds.BEAM_HOOP_DIAMETER,
        subject=beam.name,
        part=ENDS,
        demand=6,
        capacity=hoop,
        calculation=Calculation(formula="6 mm ≤ dw", inputs={"dw = {:g} mm": hoop}),
    )


def mid_hoop_rules(beam: Beam, cage: BeamCage, basis: Basis) -> Iterator[Requirement]:
    """Between the critical zones, if those leave any length."""
    if 2 * beam.critical_length(basis) < beam.clear_span:
        yield from _stirrups(beam, cage, basis, middle=True)


def _stirrups(beam: Beam, cage: BeamCage, basis: Basis, *, middle: bool) -> Iterator[Requirement]:
    hoops = cage.mid_hoops if middle else cage.hoops
    rule = partial(Requirement, subject=beam.name, part=MIDDLE if middle else ENDS)
    webs = []
    for faces in cage.faces:
        shallower = min(faces, key=lambda face: face.stretched.effective_depth)
        webs.append(cage.web(shallower.stretched, hoops))
    spacing = MM * hoops.spacing
    b = MM * cage.entry.width
    d = MM * min(web.effective_depth for web in webs)
    area = MM2 * cage.entry.legs * hoops.area
    bar = MM * min(cage.diameters)
    inputs: Inputs = {
        "s = {:g} mm": spacing,
        "asw = {:.0f} mm²/m": area,
        "b = {:.0f} mm": b,
        "d = {:.0f} mm": d,
        "db = {:g} mm": bar,
    }
    for kind, demand, capacity, formula in (
        (kinds.BEAM_STIRRUP_AREA, 1.5 * b, area, "1.5 b ≤ asw"),
        (kinds.BEAM_STIRRUP_SPACING, spacing, min(0.8 * d, MM / 3), "s ≤ min(0.8 d, 333 mm)"),
        (kinds.BEAM_BAR_RESTRAINT, spacing, 15 * bar, "s ≤ 15 db"),
    ):
        if basis.has(kind):
            yield rule(kind, demand=demand, capacity=capacity, calculation=Calculation(formula=formula, inputs=inputs))
    distance = beam.critical_length(basis) if middle else 0.0
    for index, web in enumerate(webs):
        shear = _design_shear(beam, cage, index, distance, basis)
        resistance, formula, inputs = truss(web, 0.0, steep=basis.high_ductility and not middle)
        end = beam.member.ends[index].label
        part = Text.joined([end, MIDDLE]) if middle else end
        formula = f"{shear.formula} ≤ Vt; {formula}"
        inputs = {**shear.inputs, **inputs}
        yield Requirement(
            kinds.BEAM_SHEAR,
            subject=beam.name,
            part=part,
            demand=shear.greatest,
            capacity=resistance,
            case=shear.case,
            calculation=Calculation(formula=formula, inputs=inputs),
        )


def reversal_rules(beam: Beam, cage: BeamCage, basis: Basis) -> Iterator[Requirement]:
    """Beyond this limit, class A needs diagonal bars, which a section cannot have."""
    if not basis.high_ductility:
        return
    fctd = code.design_tensile_strength(cage.concrete.characteristic)
    b = cage.entry.width
    for index, (top, _) in enumerate(cage.faces):
        shear = _design_shear(beam, cage, index, 0.0, basis)
        d = top.stretched.effective_depth
        if shear.least < -0.5 * shear.greatest:
            limit = (2 + shear.least / shear.greatest) * fctd * b * d * KPA_PER_MPA
            formula = "Vmax ≤ (2 − |Vmin/Vmax|) fctd b d"
            inputs = {
                "Vmax = {:.1f} kN": shear.greatest,
                "Vmin = {:.1f} kN": shear.least,
                "fctd = {:.3g} MPa": fctd,
                "b = {:g} m": b,
                "d = {:.3f} m": d,
            }
            part = beam.member.ends[index].label
            yield Requirement(
                kinds.BEAM_SHEAR_REVERSAL,
                subject=beam.name,
                part=part,
                demand=shear.greatest,
                capacity=limit,
                calculation=Calculation(formula=formula, inputs=inputs),
            )
