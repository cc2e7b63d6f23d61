"""The displacement-based design of a building's walls, and their checks against it."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from osbridge.assess.checks import Check
from osbridge.assess.findings import Findings
from osbridge.codes import ddbd as formulas
from osbridge.description.design import Ddbd
from osbridge.description.model import Model
from osbridge.design.ddbd import Corner, Design, DesignWall, WallDemand, capacity_shear, design_walls
from osbridge.mechanics.section_capacity import MomentCurvature, moment_curvature
from osbridge.structure.drift import AXES
from osbridge.structure.rc.wall_shear import shear_resistances
from osbridge.structure.structure import Structure
from osbridge.structure.wall.member import Wall

_CLAUSE = "Priestley, Calvi and Kowalsky (2007)"
_MOMENT_MATCH = 0.05
_CLASS_B_DUCTILITY = 3.0


def assess_ddbd(model: Model, structure: Structure, findings: Findings) -> None:
    options = model.design.ddbd
    assert options is not None
    findings.assumptions.append(
        "DDBD uses the strengths of the analysis and a displacement spectrum that is straight up to its corner. Walls "
        "share the base shear as their lengths squared, and twist is ignored."
    )
    for axis, name in enumerate(AXES):
        walls = [member for member in structure.members if isinstance(member, Wall) and member.lies_along(axis)]
        if not walls or any(len(wall.storeys) < len(structure.floors) for wall in walls):
            doubt = f"the method needs walls along {name}, all as high as the building"
            findings.checks.append(
                Check("ddbd", "ddbd", f"walls along {name}", options.limit_state, _CLAUSE, doubt=doubt)
            )
            continue
        design = _design(model, options, structure, walls)
        rows = [
            _assess_wall(model, options, design, wall, wall.axial(structure.gravity), demand, findings)
            for wall, demand in zip(walls, design.walls, strict=True)
        ]
        entry = {
            "regime": design.regime,
            "governed_by": design.profile.governed_by,
            "design_displacement": design.displacement,
            "yield_displacement": design.yield_displacement,
            "ductility": design.ductility,
            "damping": design.damping,
            "effective_period": design.effective_period,
            "effective_mass": design.profile.effective_mass,
            "effective_height": design.profile.effective_height,
            "base_shear": design.base_shear,
            "stability_index": design.stability_index,
            "limit_state": options.limit_state,
        }
        findings.summary.setdefault("ddbd", {})[name] = entry | {"walls": rows}
        findings.add_rows("ddbd", [{"axis": name} | entry])
        findings.add_rows("ddbd_walls", ({"axis": name} | row for row in rows))
        findings.add_columns(
            "ddbd_profile",
            axis=name,
            floor=[floor.level for floor in structure.floors],
            elevation=structure.elevations,
            yield_displacement=design.profile.yield_displacements,
            design_displacement=design.displacements,
            force=design.floor_forces,
        )
        findings.warnings += [f"DDBD along {name}: {text}" for text in _cautions(model, structure, walls, axis, design)]


def _design(model: Model, options: Ddbd, structure: Structure, walls: Sequence[Wall]) -> Design:
    if options.corner:
        corner = Corner(options.corner.period, options.corner.displacement)
    else:
        spectrum = model.actions()[options.limit_state].spectrum
        corner = Corner(spectrum.td, spectrum.corner_displacement)
    bars = [wall.storeys[0].section.outer_bar for wall in walls]
    criteria = [formulas.limit_state_criteria(options.limit_state, bar.steel.eps_su, math.inf) for bar in bars]
    described = [
        DesignWall(
            wall.storeys[0].section.depth,
            bar.diameter,
            bar.steel,
            options.steel_strain_limit or allowed.steel_strain,
            _curve(options, wall, wall.axial(structure.gravity)).nominal.moment,
        )
        for wall, bar, allowed in zip(walls, bars, criteria, strict=True)
    ]
    weight, drift = sum(floor.weight for floor in structure.floors), options.drift_limit or criteria[0].drift
    return design_walls(described, structure.elevations, structure.masses, weight, corner, drift, options.hinge_height)


def _curve(options: Ddbd, wall: Wall, axial: float) -> MomentCurvature:
    return moment_curvature(wall.storeys[0].section, axial, options.limit_state, options.steel_strain_limit)


def _assess_wall(
    model: Model, options: Ddbd, design: Design, wall: Wall, axial: float, demand: WallDemand, findings: Findings
) -> dict[str, str | float]:
    base, curve, height = wall.storeys[0], _curve(options, wall, axial), design.profile.effective_height
    provided = curve.plane.at_curvature(min(demand.curvature, curve.ultimate.curvature)).moment
    # A wall yields at the strength that it has. Where that is not the design's, its own sets the shear.
    matched = design.regime == "normal" and abs(provided / demand.moment - 1) <= _MOMENT_MATCH
    shear = demand.shear if matched else max(demand.shear, provided / height)
    required = capacity_shear(shear, design.effective_period, demand.ductility, options.overstrength)
    if design.regime == "normal" and not matched:
        findings.warnings.append(
            f"DDBD: section {base.section_name} gives {provided:.0f} kNm at the design curvature, "
            "where the design asks "
            f"for {demand.moment:.0f} kNm; "
            + ("its capacity-design shear is raised to suit." if provided > demand.moment else "it will move further.")
        )

    def check(kind: str, clause: str, value: float, capacity: float, unit: str, note: str) -> None:
        findings.checks.append(
            Check(kind, "ddbd", base.subject, options.limit_state, clause, value, capacity, unit, note=note)
        )

    ductility_class = model.checks.ductility_class or ("B" if design.roof_ductility <= _CLASS_B_DUCTILITY else "A")
    forces = np.array([axial]), np.array([provided]), np.array([height])
    for kind, (capacity, note, _) in shear_resistances(
        base.section, *forces, model.edition.walls.classes[ductility_class], dissipative=True
    ).items():
        check(kind, model.edition.clauses[kind], required, float(capacity[0]), "kN", f"capacity-design shear; {note}")
    check("curvature", _CLAUSE, demand.curvature, curve.ultimate.curvature, "1/m", f"limited by the {curve.failure}")
    return {
        "id": wall.name,
        "moment": demand.moment,
        "shear": demand.shear,
        "capacity_shear": required,
        "curvature": demand.curvature,
        "moment_provided": provided,
    }


def _cautions(model: Model, structure: Structure, walls: Sequence[Wall], axis: int, design: Design) -> Iterator[str]:
    assert model.design.ddbd is not None
    if model.building and model.building.columns:
        yield "the walls are designed for the whole earthquake; the frames are ignored."
    if design.regime == "elastic":
        yield (
            "the spectrum cannot make the walls yield; the base shear is their stiffness times its corner displacement."
        )
    elif design.regime != "normal":
        yield (
            "the spectrum cannot reach the limit-state profile, so strength is not determined; the base shear is an "
            "upper bound, and gravity, wind and minimum steel set the least."
        )
    elif not design.profile.plastic_rotation:
        yield "the drift limit is reached before the walls yield, so the design is for stiffness."
    if design.stability_index > formulas.P_DELTA_NEGLIGIBLE:
        action = "the base shear includes an allowance for it" if design.regime == "normal" else "allow for it"
        excess = f", above the limit of {formulas.P_DELTA_GREATEST}" * (
            design.stability_index > formulas.P_DELTA_GREATEST
        )
        yield f"the P-delta stability index is {design.stability_index:.2f}{excess}; {action}."
    if (
        not model.design.ddbd.corner
        and design.effective_period < model.actions()[model.design.ddbd.limit_state].spectrum.tc
    ):
        yield "the effective period is below TC, where the straight displacement spectrum is too high."
    roof, across = structure.floors[-1], (float(axis), float(1 - axis))
    strength_centre = np.average(
        [wall.centre[1 - axis] for wall in walls], weights=[each.shear for each in design.walls]
    )
    mass_centre = np.average([floor.centre[1 - axis] for floor in structure.floors], weights=design.floor_forces)
    if (share := abs(strength_centre - mass_centre) / roof.outline.extent(across)) > 0.05:
        yield f"the walls are off the mass centre by {share:.0%} of the plan, and the method ignores twist."
