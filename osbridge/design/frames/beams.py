"""What the code asks of a beam's size, of its bars and of its stirrups."""

from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

import numpy as np

from osbridge.arrays import Array
from osbridge.codes.ntc08 import frame_design as code
from osbridge.design.frames.cage import BarLayer, BeamCage
from osbridge.design.frames.frame import STATIONS, Beam
from osbridge.design.frames.requirement import MM, MM2, Basis, Requirement
from osbridge.design.frames.truss import truss
from osbridge.mechanics.resistance_curve import bending_resistance
from osbridge.members.frame.rc_section import RcCrossSection
from osbridge.units import KPA_PER_MPA

LEAST_CLEARANCE = 25.0  # mm: 20 mm aggregate, and 5 mm
_HALVES = STATIONS <= 0.5, STATIONS >= 0.5


def size_rules(beam: Beam) -> Iterator[Requirement]:
    depth, width = (MM * size for size in beam.member.section.size)
    sizes = f"b = {width:.0f} mm, h = {depth:.0f} mm"
    yield Requirement("beam_width", beam.name, "", 200, width, "mm", "200 mm ≤ b", sizes)
    yield Requirement("beam_aspect", beam.name, "", 0.25 * depth, width, "mm", "0.25 h ≤ b", sizes)
    for end, support in zip(beam.member.ends, beam.supports, strict=True):
        if support.column and not end.pinned:
            face = MM * support.column.member.section.size[1 - beam.axis]
            widest = min(face + depth, 2 * face)
            inputs = f"{sizes}, bc = {face:.0f} mm"
            yield Requirement(
                "beam_width_on_column", beam.name, end.label, width, widest, "mm", "b ≤ min(bc + h, 2 bc)", inputs
            )


def bar_rules(beam: Beam, cage: BeamCage, basis: Basis) -> Iterator[Requirement]:
    for index, (top, bottom) in enumerate(cage.faces):
        for face, sign in ((top, -1.0), (bottom, 1.0)):
            yield _bending(beam, cage, index, face, sign)
    for index, faces in enumerate(cage.faces):
        for face, other in (faces, faces[::-1]):
            yield from _amounts(beam, cage, index, face, other)
        yield from _anchorage(beam, cage, index, basis)
    least, greatest = sorted(MM2 * top.area for top, _ in cage.faces)
    inputs = f"As,max = {greatest:.0f} mm², As,min = {least:.0f} mm²"
    if least < greatest:
        yield Requirement(
            "beam_running_steel", beam.name, "top", greatest / 4, least, "mm²", "As,max/4 ≤ As,min", inputs
        )


def _bending(beam: Beam, cage: BeamCage, index: int, face: BarLayer, sign: float) -> Requirement:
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
    other = next(each for each in cage.faces[index] if each is not face)
    inputs = (
        f"MEd = {demand:.1f} kNm, x = {at:.2f} m, As = {MM2 * face.area:.0f} mm², A's = {MM2 * other.area:.0f} mm², b "
        f"= {cage.entry.width:g} m, d = {face.stretched.effective_depth:.3f} m, fcd = {cage.concrete.design:.4g} MPa, "
        f"fyd = {cage.steel.design:.4g} MPa"
    )
    part = f"{beam.member.ends[index].label}, {face.name}"
    formula = "MEd(x) ≤ MRd(As, A's, b, d, fcd, fyd)"
    return Requirement(
        "beam_bending",
        beam.name,
        part,
        demand,
        float(resistances[station]),
        "kNm",
        formula,
        inputs,
        beam.cases.names[case],
    )


def _amounts(beam: Beam, cage: BeamCage, index: int, face: BarLayer, other: BarLayer) -> Iterator[Requirement]:
    def rule(kind: str, demand: float, capacity: float, unit: str, formula: str, inputs: str) -> Requirement:
        return Requirement(kind, beam.name, f"{end.label}, {face.name}", demand, capacity, unit, formula, inputs)

    end = beam.member.ends[index]
    fyk = cage.fyk
    fctm = code.mean_tensile_strength(cage.concrete.characteristic)
    b = MM * cage.entry.width
    h = MM * cage.entry.depth
    d = MM * face.stretched.effective_depth
    area = MM2 * face.area
    opposite = MM2 * other.area
    bars = sorted(MM * size for size in face.diameters)
    areas = f"As = {area:.0f} mm², A's = {opposite:.0f} mm²"
    inputs = f"{areas}, b = {b:.0f} mm, h = {h:.0f} mm, fyk = {fyk:.4g} MPa"
    yield rule("beam_least_ratio", 1.4 * b * h / fyk, area, "mm²", "1.4 b h/fyk ≤ As", inputs)
    yield rule("beam_greatest_ratio", area, opposite + 3.5 * b * h / fyk, "mm²", "As ≤ A's + 3.5 b h/fyk", inputs)
    yield rule("beam_greatest_steel", area, 0.04 * b * h, "mm²", "As ≤ 0.04 b h", inputs)
    share = 0.25 if end.pinned or end.free else 0.5
    yield rule("beam_compression_steel", share * area, opposite, "mm²", f"{share} As ≤ A's", areas)
    least = max(0.26 * fctm / fyk, 0.0013) * b * d
    inputs = f"{inputs}, d = {d:.0f} mm, fctm = {fctm:.3g} MPa"
    yield rule("beam_tension_steel", least, area, "mm²", "max(0.26 fctm/fyk, 0.0013) b d ≤ As", inputs)
    yield rule("beam_corner_bars", 14, bars[-2], "mm", "14 mm ≤ db", f"db = {bars[-2]:g} mm")
    inside = b - 2 * MM * (cage.entry.cover + cage.hoops.diameter)
    gap = (inside - len(bars) * bars[-1]) / (len(bars) - 1)
    inputs = f"b0 = {inside:.0f} mm, n = {len(bars)}"
    formula = "max(db, 25 mm) ≤ (b0 − n db)/(n − 1)"
    yield rule(
        "beam_bar_clearance", max(bars[-1], LEAST_CLEARANCE), gap, "mm", formula, f"{inputs}, db = {bars[-1]:g} mm"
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
            kind="beam_support_bars",
            demand=shears.max(),
            capacity=bottom.area * fyd * KPA_PER_MPA,
            unit="kN",
            formula="VEd ≤ As fyd",
            inputs=f"VEd = {shears.max():.1f} kN, As = {MM2 * bottom.area:.0f} mm², fyd = {fyd:.4g} MPa",
            case=beam.cases.names[shears.argmax()],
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
            kind="beam_bond",
            demand=bar,
            capacity=depth * code.bond_ratio(basis.ductility_class, fck, fyd, nu, ratio),
            unit="mm",
            formula="db ≤ 7.5 fctm (1 + 0.8 νd) hc/(γRd fyd (1 + 0.75 kD ρ'/ρ))",
            inputs=f"db = {bar:g} mm, fctm = {code.mean_tensile_strength(fck):.3g} MPa, νd = {nu:.3f}, "
            f"hc = {depth:.0f} mm, γRd = {overstrength}, fyd = {fyd:.4g} MPa, kD = {k_d:.3g}, ρ'/ρ = {ratio:.3f}",
        )


class _Shear(NamedTuple):
    """The two extremes at a section, positive where gravity's is."""

    greatest: float
    least: float
    formula: str
    inputs: str
    case: str


def _design_shear(beam: Beam, cage: BeamCage, index: int, distance: float, basis: Basis) -> _Shear:
    """At a distance from the face of an end's support. The analysis's shears are those at the centre line."""
    shears = (-1.0 if index else 1.0) * beam.shears[:, index] - beam.load * distance
    case = int(np.abs(shears).argmax())
    seismic = shears[beam.cases.seismic]
    analysed = abs(float(shears[case]))
    found = _Shear(analysed, float(seismic.min()), "VEd", f"VEd = {analysed:.1f} kN", beam.cases.names[case])
    ends = beam.member.ends
    span = beam.clear_span
    gamma = basis.overstrength.beam
    if not basis.options.capacity_shear or beam.is_tip(0) or beam.is_tip(1):
        return found
    (top, bottom), (far_top, far_bottom) = (
        [face.resistance * (not (ends[each].pinned or ends[each].free)) for face in cage.faces[each]]
        for each in (index, 1 - index)
    )
    gravity = beam.load * (span / 2 - distance)
    hogging = gravity + gamma * (top + far_bottom) / span
    sagging = gravity - gamma * (bottom + far_top) / span
    if max(hogging, -sagging) < analysed:
        return found._replace(least=sagging)
    sign, near, far = ("+", top, far_bottom) if hogging >= -sagging else ("−", bottom, far_top)
    inputs = (
        f"γRd = {gamma}, MRd,1 = {near:.1f} kNm, MRd,2 = {far:.1f} kNm, l = {span:.3f} m, w = {beam.load:.2f} kN/m, "
        f"x = {distance:.3g} m"
    )
    formula = f"γRd (MRd,1 + MRd,2)/l {sign} w (l/2 − x)"
    return _Shear(max(hogging, -sagging), max(sagging, -hogging) if sign == "+" else -hogging, formula, inputs, "")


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
    inputs = f"s = {spacing:g} mm, d = {depth:.0f} mm, db = {bar:g} mm, dw = {hoop:g} mm"
    yield Requirement("beam_hoop_spacing", beam.name, "ends", spacing, widest, "mm", formula, inputs)
    yield Requirement("beam_hoop_diameter", beam.name, "ends", 6, hoop, "mm", "6 mm ≤ dw", f"dw = {hoop:g} mm")


def mid_hoop_rules(beam: Beam, cage: BeamCage, basis: Basis) -> Iterator[Requirement]:
    if 2 * beam.critical_length(basis) < beam.clear_span:
        yield from _stirrups(beam, cage, basis, middle=True)


def _stirrups(beam: Beam, cage: BeamCage, basis: Basis, *, middle: bool) -> Iterator[Requirement]:
    hoops, zone = (cage.mid_hoops, "middle") if middle else (cage.hoops, "ends")
    rule = partial(Requirement, subject=beam.name, part=zone)
    webs = [
        cage.web(min((each.stretched for each in faces), key=lambda s: s.effective_depth), hoops)
        for faces in cage.faces
    ]
    spacing = MM * hoops.spacing
    b = MM * cage.entry.width
    d = MM * min(web.effective_depth for web in webs)
    area = MM2 * cage.entry.legs * hoops.area
    bar = MM * min(cage.diameters)
    inputs = f"s = {spacing:g} mm, asw = {area:.0f} mm²/m, b = {b:.0f} mm, d = {d:.0f} mm, db = {bar:g} mm"
    for kind, demand, capacity, unit, formula in (
        ("beam_stirrup_area", 1.5 * b, area, "mm²/m", "1.5 b ≤ asw"),
        ("beam_stirrup_spacing", spacing, min(0.8 * d, MM / 3), "mm", "s ≤ min(0.8 d, 333 mm)"),
        ("beam_bar_restraint", spacing, 15 * bar, "mm", "s ≤ 15 db"),
    ):
        if basis.has(kind):
            yield rule(kind=kind, demand=demand, capacity=capacity, unit=unit, formula=formula, inputs=inputs)
    for index, web in enumerate(webs):
        shear = _design_shear(beam, cage, index, beam.critical_length(basis) * middle, basis)
        resistance, formula, inputs = truss(web, 0.0, steep=basis.high_ductility and not middle)
        part = beam.member.ends[index].label + ", middle" * middle
        formula = f"{shear.formula} ≤ Vt; {formula}"
        inputs = f"{shear.inputs}, {inputs}"
        yield Requirement("beam_shear", beam.name, part, shear.greatest, resistance, "kN", formula, inputs, shear.case)


def reversal_rules(beam: Beam, cage: BeamCage, basis: Basis) -> Iterator[Requirement]:
    """Beyond this limit, class A needs diagonal bars, which a section cannot have."""
    fctd = code.design_tensile_strength(cage.concrete.characteristic)
    b = cage.entry.width
    for index, (top, _) in enumerate(cage.faces if basis.high_ductility else ()):
        shear = _design_shear(beam, cage, index, 0.0, basis)
        d = top.stretched.effective_depth
        if shear.least < -0.5 * shear.greatest:
            limit = (2 + shear.least / shear.greatest) * fctd * b * d * KPA_PER_MPA
            formula = "Vmax ≤ (2 − |Vmin/Vmax|) fctd b d"
            inputs = (
                f"Vmax = {shear.greatest:.1f} kN, Vmin = {shear.least:.1f} kN, fctd = {fctd:.3g} MPa, b = {b:g} m, "
                f"d = {d:.3f} m"
            )
            part = beam.member.ends[index].label
            yield Requirement("beam_shear_reversal", beam.name, part, shear.greatest, limit, "kN", formula, inputs)
