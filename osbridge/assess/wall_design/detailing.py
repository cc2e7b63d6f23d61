"""The code's limits on a rectangular wall's size, axial force and steel."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from osbridge.assess.checks import Check
from osbridge.assess.wall_design import check_kinds as kinds
from osbridge.assess.wall_design.method import WallMethod, both_senses, is_dissipative
from osbridge.codes.calculation import Calculation, Inputs
from osbridge.codes.ntc08 import wall_design as code
from osbridge.codes.ntc08.materials import LEAST_CONCRETE, LEAST_ELONGATION
from osbridge.description.sections.wall import WallSectionEntry
from osbridge.mechanics.confinement import RectangularCore
from osbridge.mechanics.rc_section import Bar, RcSection
from osbridge.members.wall.member import Wall
from osbridge.members.wall.shear import web_steel
from osbridge.members.wall.storey import WallStorey
from osbridge.structure.requirement import Requirement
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
        """ωwd = ρw fywd/fcd, the hoops' mechanical volumetric ratio (NTC18 7.4.6.2.4). `fcd` is in MPa."""
        return self.core.volumetric_ratio * self.core.hoops.steel.design / fcd


def size_checks(method: WallMethod, storey: WallStorey) -> Iterator[Check]:
    """Those that no steel can mend."""
    section = storey.section
    clauses = method.model.edition.clauses
    length = section.depth
    thickness = section.web_width
    fcd = section.concrete.design
    sizes = {"lw = {:.3f} m": length, "bw = {:.3f} m": thickness}
    share = code.GREATEST_AXIAL_RATIO[method.ductility_class]
    fck = section.concrete.characteristic
    elongation = min(bar.steel.eps_su for bar in section.bars)
    inputs: Inputs = {"fck = {:.4g} MPa": fck}
    yield method.check(
        kinds.WALL_CONCRETE,
        storey,
        clause=clauses["wall_concrete"],
        demand=LEAST_CONCRETE,
        capacity=fck,
        calculation=Calculation(formula="20 ≤ fck", inputs=inputs),
    )
    # Rules that are met or not, with no margin, are listed only where they are broken.
    if elongation < LEAST_ELONGATION:
        inputs = {"Agt = {:g}": elongation}
        yield method.check(
            kinds.WALL_REBAR,
            storey,
            clause=clauses["wall_rebar"],
            demand=LEAST_ELONGATION,
            capacity=elongation,
            calculation=Calculation(formula="0.075 ≤ Agt", inputs=inputs),
        )
    yield method.check(
        kinds.WALL_PROPORTION,
        storey,
        clause=clauses["wall_design"],
        demand=code.LEAST_PROPORTION,
        capacity=length / thickness,
        calculation=Calculation(formula="4 ≤ lw/bw", inputs=sizes),
    )
    inputs = {"hs = {:g} m": storey.height, **sizes}
    yield method.check(
        kinds.WALL_THICKNESS,
        storey,
        clause=clauses["wall_thickness"],
        demand=code.least_thickness(storey.height),
        capacity=thickness,
        calculation=Calculation(formula="max(0.15, hs/20) ≤ bw", inputs=inputs),
    )
    axial = method.axial_forces(storey)[-1]
    formula = f"NEd ≤ {share:g} fcd lw bw"
    inputs = {"NEd = {:.1f} kN": axial, "fcd = {:.4g} MPa": fcd, **sizes}
    yield method.check(
        kinds.WALL_AXIAL,
        storey,
        clause=clauses["wall_axial"],
        demand=axial,
        capacity=share * fcd * length * thickness * KPA_PER_MPA,
        calculation=Calculation(formula=formula, inputs=inputs),
    )


def steel_checks(method: WallMethod, wall: Wall, storey: WallStorey, entry: WallSectionEntry) -> Iterator[Check]:
    yield from _web_checks(method, storey, entry)
    if not is_dissipative(wall, storey):
        return
    for section in both_senses(storey.section):
        zone = Zone.of(section)
        least = code.least_boundary_length(section.depth, section.web_width)
        length = zone.length if zone else 0.0
        clause = method.model.edition.clauses["boundary_length"]
        inputs = {"lw = {:.3f} m": section.depth, "bw = {:.3f} m": section.web_width, "lc = {:.3f} m": length}
        yield method.check(
            kinds.BOUNDARY_LENGTH,
            storey,
            clause=clause,
            demand=least,
            capacity=length,
            calculation=Calculation(formula="max(0.2 lw, 1.5 bw) ≤ lc", inputs=inputs),
        )
        if zone:
            clause = method.model.edition.clauses["boundary_detailing"]
            for rule in _zone_rules(method, section, zone):
                yield _as_check(method, storey, clause, rule)


def _as_check(method: WallMethod, storey: WallStorey, clause: str, rule: Requirement) -> Check:
    return method.check(
        rule.kind, storey, clause=clause, demand=rule.demand, capacity=rule.capacity, calculation=rule.calculation
    )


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
    rules = [
        Requirement(
            kinds.BAR_DIAMETER,
            demand=1000 * largest,
            capacity=1000 * code.GREATEST_BAR_IN_THICKNESSES * thickness,
            calculation=Calculation(
                formula="db ≤ bw/10", inputs={"db = {:g} mm": 1000 * largest, "bw = {:g} mm": 1000 * thickness}
            ),
        ),
        Requirement(
            kinds.BAR_SPACING,
            demand=max(gap, horizontal.spacing),
            capacity=code.GREATEST_BAR_SPACING,
            calculation=Calculation(
                formula="max(sv, sh) ≤ 0.30", inputs={"sv = {:.3f} m": gap, "sh = {:.3f} m": horizontal.spacing}
            ),
        ),
        Requirement(
            kinds.WEB_STEEL,
            demand=code.LEAST_WEB_RATIO,
            capacity=min(vertical, across),
            calculation=Calculation(
                formula="0.002 ≤ min(ρv, ρh)", inputs={"ρv = {:.5f}": vertical, "ρh = {:.5f}": across}
            ),
        ),
        Requirement(
            kinds.CROSS_TIES,
            demand=code.LEAST_CROSS_TIES,
            capacity=ties,
            calculation=Calculation(formula="9 ≤ n", inputs={"n = {:g} 1/m²": ties}),
        ),
    ]
    for rule in rules:
        yield _as_check(method, storey, method.model.edition.clauses["wall_detailing"], rule)


def _zone_rules(method: WallMethod, section: RcSection, zone: Zone) -> Iterator[Requirement]:
    rules = method.rules
    core = zone.core
    hoops = zone.core.hoops
    thickness = section.web_width
    least, most = code.BOUNDARY_RATIOS
    ratio = zone.area / (zone.length * thickness)
    inputs: Inputs = {"As = {:.0f} mm²": 1e6 * zone.area, "lc = {:.3f} m": zone.length, "bw = {:.3f} m": thickness}
    yield Requirement(
        kinds.BOUNDARY_LEAST_STEEL,
        demand=least,
        capacity=ratio,
        calculation=Calculation(formula="0.01 ≤ As/(lc bw)", inputs=inputs),
    )
    yield Requirement(
        kinds.BOUNDARY_MOST_STEEL,
        demand=ratio,
        capacity=most,
        calculation=Calculation(formula="As/(lc bw) ≤ 0.04", inputs=inputs),
    )

    smallest, largest = (pick(zone.bars, key=lambda bar: bar.diameter) for pick in (min, max))
    by_bars = rules.hoop_diameter_in_bars * largest.diameter * math.sqrt(largest.steel.design / hoops.steel.design)
    formula = "6 ≤ dh"
    inputs = {"dh = {:g} mm": 1000 * hoops.diameter}
    if by_bars:
        formula = f"max(6, {rules.hoop_diameter_in_bars:g} db √(fyd/fywd)) ≤ dh"
        inputs = {
            **inputs,
            "db = {:g} mm": 1000 * largest.diameter,
            "fyd/fywd = {:.3f}": largest.steel.design / hoops.steel.design,
        }
    yield Requirement(
        kinds.HOOP_DIAMETER,
        demand=1000 * max(code.LEAST_HOOP_DIAMETER, by_bars),
        capacity=1000 * hoops.diameter,
        calculation=Calculation(formula=formula, inputs=inputs),
    )

    side = min(thickness, zone.length)
    limits = f"{rules.hoop_spacing:g}, {rules.hoop_spacing_in_bars:g} db"
    inputs = {"s = {:.3f} m": hoops.spacing, "db = {:g} m": smallest.diameter}
    if math.isfinite(rules.hoop_spacing_in_sides):
        limits = f"{limits}, b/{1 / rules.hoop_spacing_in_sides:.0f}"
        inputs = {**inputs, "b = {:.3f} m": side}
    yield Requirement(
        kinds.HOOP_SPACING,
        demand=hoops.spacing,
        capacity=rules.greatest_hoop_spacing(smallest.diameter, side),
        calculation=Calculation(formula=f"s ≤ min({limits})", inputs=inputs),
    )

    yield from _restraint_rules(method, zone)
    if rules.least_confinement:
        fcd = section.concrete.design
        inputs = {
            "ρw = {:.5f}": core.volumetric_ratio,
            "fywd = {:.4g} MPa": hoops.steel.design,
            "fcd = {:.4g} MPa": fcd,
        }
        formula = f"{rules.least_confinement:g} ≤ ωwd; ωwd = ρw fywd/fcd"
        yield Requirement(
            kinds.HOOP_VOLUME,
            demand=rules.least_confinement,
            capacity=zone.confinement(fcd),
            calculation=Calculation(formula=formula, inputs=inputs),
        )


def _restraint_rules(method: WallMethod, zone: Zone) -> Iterator[Requirement]:
    core = zone.core
    gap = max(zone.core.bar_gaps)
    allowed = method.rules.held_bar_gap
    # A hoop that is not closed by 135-degree hooks opens once the cover spalls, and holds nothing.
    if not core.hoops.hooked:
        yield Requirement(
            kinds.HOOP_HOOKS,
            demand=135,
            capacity=90,
            calculation=Calculation(formula="135 ≤ β", inputs={"β = {} °": 90}),
        )
    if allowed:
        yield Requirement(
            kinds.RESTRAINED_BAR_GAP,
            demand=gap,
            capacity=allowed,
            calculation=Calculation(formula=f"bi ≤ {allowed:g}", inputs={"bi = {:.3f} m": gap}),
        )
        return
    rows = len({round(bar.y, 6) for bar in zone.bars})
    yield Requirement(
        kinds.RESTRAINED_BARS,
        demand=(rows + 1) / 2,
        capacity=core.legs_across,
        calculation=Calculation(formula="(n + 1)/2 ≤ nt", inputs={"n = {}": rows, "nt = {}": core.legs_across}),
    )
    if rows > core.legs_across:
        yield Requirement(
            kinds.FREE_BAR_DISTANCE,
            demand=gap / 2,
            capacity=code.FREE_BAR_REACH,
            calculation=Calculation(formula="bi/2 ≤ 0.15", inputs={"bi = {:.3f} m": gap}),
        )
