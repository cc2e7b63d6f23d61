"""The code's limits on a rectangular wall's size, axial force and steel."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from osbridge.assess.checks import Check
from osbridge.assess.wall_design.method import WallMethod, both_senses, is_dissipative
from osbridge.codes.ntc08 import wall_design as code
from osbridge.codes.ntc08.materials import LEAST_CONCRETE, LEAST_ELONGATION
from osbridge.description.sections.wall import WallSectionEntry
from osbridge.mechanics.confinement import RectangularCore
from osbridge.mechanics.rc_section import Bar, RcSection
from osbridge.members.rc.wall_shear import web_steel
from osbridge.members.wall.member import Wall
from osbridge.members.wall.storey import WallStorey
from osbridge.units import KPA_PER_MPA


class Zone(NamedTuple):
    """The boundary zone at a section's top."""

    length: float
    """With its cover."""
    bars: tuple[Bar, ...]
    core: RectangularCore

    @classmethod
    def of(cls, section: RcSection) -> "Zone | None":
        patch = section.outer_core
        if patch is None or patch.y[1] <= 0 or not isinstance(patch.core, RectangularCore):
            return None
        bars = tuple(bar for bar in section.bars if patch.y[0] <= bar.y <= patch.y[1])
        return cls(patch.depth + 2 * (section.top - patch.y[1]), bars, patch.core)

    @property
    def area(self) -> float:
        """Of its bars."""
        return sum(bar.area for bar in self.bars)

    def confinement(self, fcd: float) -> float:
        """Omega_wd."""
        return self.core.volumetric_ratio * self.core.hoops.steel.design / fcd


def size_checks(method: WallMethod, storey: WallStorey) -> Iterator[Check]:
    """Those that no steel can mend."""
    section = storey.section
    clauses = method.model.edition.clauses
    length = section.depth
    thickness = section.web_width
    fcd = section.concrete.design
    sizes = f"lw = {length:.3f} m, bw = {thickness:.3f} m"
    share = code.GREATEST_AXIAL_RATIO[method.ductility_class]
    fck = section.concrete.characteristic
    elongation = min(bar.steel.eps_su for bar in section.bars)
    values = (LEAST_CONCRETE, fck, "MPa")
    inputs = f"fck = {fck:.4g} MPa"
    yield method.check("wall_concrete", storey, clauses["wall_concrete"], values, "20 ≤ fck", inputs)
    # Rules that are met or not, with no margin, are listed only where they are broken.
    if elongation < LEAST_ELONGATION:
        values = (LEAST_ELONGATION, elongation, "")
        inputs = f"Agt = {elongation:g}"
        yield method.check("wall_rebar", storey, clauses["wall_rebar"], values, "0.075 ≤ Agt", inputs)
    values = code.LEAST_PROPORTION, length / thickness, ""
    yield method.check("wall_proportion", storey, clauses["wall_design"], values, "4 ≤ lw/bw", sizes)
    values = (code.least_thickness(storey.height), thickness, "m")
    inputs = f"hs = {storey.height:g} m, {sizes}"
    yield method.check("wall_thickness", storey, clauses["wall_thickness"], values, "max(0.15, hs/20) ≤ bw", inputs)
    values = method.axial_forces(storey)[-1], share * fcd * length * thickness * KPA_PER_MPA, "kN"
    formula = f"NEd ≤ {share:g} fcd lw bw"
    inputs = f"NEd = {values[0]:.1f} kN, fcd = {fcd:.4g} MPa, {sizes}"
    yield method.check("wall_axial", storey, clauses["wall_axial"], values, formula, inputs)


def steel_checks(method: WallMethod, wall: Wall, storey: WallStorey, entry: WallSectionEntry) -> Iterator[Check]:
    yield from _web_checks(method, storey, entry)
    for section in both_senses(storey.section) if is_dissipative(wall, storey) else ():
        zone = Zone.of(section)
        least = code.least_boundary_length(section.depth, section.web_width)
        length = zone.length if zone else 0.0
        clause = method.model.edition.clauses["boundary_length"]
        inputs = f"lw = {section.depth:.3f} m, bw = {section.web_width:.3f} m, lc = {length:.3f} m"
        yield method.check("boundary_length", storey, clause, (least, length, "m"), "max(0.2 lw, 1.5 bw) ≤ lc", inputs)
        if zone:
            clause = method.model.edition.clauses["boundary_detailing"]
            for kind, values, formula, inputs in _zone_rules(method, section, zone):
                yield method.check(kind, storey, clause, values, formula, inputs)


_Rule = tuple[str, tuple[float, float, str], str, str]


def _web_checks(method: WallMethod, storey: WallStorey, entry: WallSectionEntry) -> Iterator[Check]:
    section = storey.section
    horizontal = entry.web.horizontal
    ties = entry.web.cross_ties
    thickness = section.web_width
    largest = max(horizontal.diameter, *(bar.diameter for bar in section.bars))
    faces = ([bar.y for bar in section.bars if side * bar.z > 1e-9] or [0.0] for side in (1, -1))
    gap = max(np.diff(sorted(face)).max() if len(face) > 1 else section.depth for face in faces)
    vertical = web_steel(section)[0]
    across = section.ties.along / thickness
    rules: list[_Rule] = [
        (
            "bar_diameter",
            (1000 * largest, 1000 * code.GREATEST_BAR_IN_THICKNESSES * thickness, "mm"),
            "db ≤ bw/10",
            f"db = {1000 * largest:g} mm, bw = {1000 * thickness:g} mm",
        ),
        (
            "bar_spacing",
            (max(gap, horizontal.spacing), code.GREATEST_BAR_SPACING, "m"),
            "max(sv, sh) ≤ 0.30",
            f"sv = {gap:.3f} m, sh = {horizontal.spacing:.3f} m",
        ),
        (
            "web_steel",
            (code.LEAST_WEB_RATIO, min(vertical, across), ""),
            "0.002 ≤ min(ρv, ρh)",
            f"ρv = {vertical:.5f}, ρh = {across:.5f}",
        ),
        ("cross_ties", (code.LEAST_CROSS_TIES, ties, "1/m²"), "9 ≤ n", f"n = {ties:g} 1/m²"),
    ]
    for kind, values, formula, inputs in rules:
        yield method.check(kind, storey, method.model.edition.clauses["wall_detailing"], values, formula, inputs)


def _zone_rules(method: WallMethod, section: RcSection, zone: Zone) -> Iterator[_Rule]:
    rules = method.rules
    core = zone.core
    hoops = zone.core.hoops
    thickness = section.web_width
    (least, most) = code.BOUNDARY_RATIOS
    ratio = zone.area / (zone.length * thickness)
    inputs = f"As = {1e6 * zone.area:.0f} mm², lc = {zone.length:.3f} m, bw = {thickness:.3f} m"
    yield "boundary_least_steel", (least, ratio, ""), "0.01 ≤ As/(lc bw)", inputs
    yield "boundary_most_steel", (ratio, most, ""), "As/(lc bw) ≤ 0.04", inputs

    smallest, largest = (pick(zone.bars, key=lambda bar: bar.diameter) for pick in (min, max))
    by_bars = rules.hoop_diameter_in_bars * largest.diameter * math.sqrt(largest.steel.design / hoops.steel.design)
    values = 1000 * max(code.LEAST_HOOP_DIAMETER, by_bars), 1000 * hoops.diameter, "mm"
    formula = "6 ≤ dh"
    inputs = f"dh = {1000 * hoops.diameter:g} mm"
    if by_bars:
        formula = f"max(6, {rules.hoop_diameter_in_bars:g} db √(fyd/fywd)) ≤ dh"
        inputs += f", db = {1000 * largest.diameter:g} mm, fyd/fywd = {largest.steel.design / hoops.steel.design:.3f}"
    yield "hoop_diameter", values, formula, inputs

    side = min(thickness, zone.length)
    limits = f"{rules.hoop_spacing:g}, {rules.hoop_spacing_in_bars:g} db"
    inputs = f"s = {hoops.spacing:.3f} m, db = {smallest.diameter:g} m"
    if math.isfinite(rules.hoop_spacing_in_sides):
        limits = f"{limits}, b/{1 / rules.hoop_spacing_in_sides:.0f}"
        inputs = f"{inputs}, b = {side:.3f} m"
    values = hoops.spacing, rules.greatest_hoop_spacing(smallest.diameter, side), "m"
    yield "hoop_spacing", values, f"s ≤ min({limits})", inputs

    yield from _restraint_rules(method, zone)
    if rules.least_confinement:
        fcd = section.concrete.design
        inputs = f"ρw = {core.volumetric_ratio:.5f}, fywd = {hoops.steel.design:.4g} MPa, fcd = {fcd:.4g} MPa"
        formula = f"{rules.least_confinement:g} ≤ ωwd; ωwd = ρw fywd/fcd"
        yield "hoop_volume", (rules.least_confinement, zone.confinement(fcd), ""), formula, inputs


def _restraint_rules(method: WallMethod, zone: Zone) -> Iterator[_Rule]:
    core = zone.core
    gap = max(zone.core.bar_gaps)
    allowed = method.rules.held_bar_gap
    # A hoop that is not closed by 135-degree hooks opens once the cover spalls, and holds nothing.
    if not core.hoops.hooked:
        yield "hoop_hooks", (135, 90, "°"), "135 ≤ β", "β = 90 °"
    if allowed:
        yield "restrained_bar_gap", (gap, allowed, "m"), f"bi ≤ {allowed:g}", f"bi = {gap:.3f} m"
        return
    rows = len({round(bar.y, 6) for bar in zone.bars})
    values = (rows + 1) / 2, core.legs_across, ""
    yield "restrained_bars", values, "(n + 1)/2 ≤ nt", f"n = {rows}, nt = {core.legs_across}"
    if rows > core.legs_across:
        yield "free_bar_distance", (gap / 2, code.FREE_BAR_REACH, "m"), "bi/2 ≤ 0.15", f"bi = {gap:.3f} m"
