"""The displacement-based design of a building's walls, and their checks against it."""

import math
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from osbridge.arrays import summed_from_above
from osbridge.assess.checks import Check
from osbridge.assess.design_comparison import WallDesignResult
from osbridge.assess.findings import Findings
from osbridge.assess.wall_design.check_kinds import DDBD
from osbridge.assess.wall_design.displacement import CLAUSE, DisplacementBasedWall
from osbridge.assess.wall_design.method import is_rectangular
from osbridge.assess.wall_design.outcome import detailing_checks, record_envelopes, strut_stresses
from osbridge.codes import ddbd as formulas
from osbridge.codes.limit_states import LimitState
from osbridge.description.design import Ddbd
from osbridge.description.model import Model
from osbridge.design.ddbd import Corner, DdbdDesign, DesignWall, design_walls
from osbridge.mechanics.polygon import ALONG, AXES
from osbridge.mechanics.section_capacity import moment_curvature
from osbridge.members.wall.member import Wall, walls_along
from osbridge.structure.structure import Structure
from osbridge.text import Text

_CLASS_B_DUCTILITY = 3.0
_ECCENTRIC = 0.05  # of the plan
_STUDIED = ("moment", "capacity_shear", "curvature", "curvature_ductility", "shear_stress", "shear_stress_limit")


def obstacle(structure: Structure, walls: Sequence[Wall], axis: str) -> str:
    """Why the walls along an axis cannot be designed; empty if they can."""
    if not walls or any(len(wall.storeys) < len(structure.floors) for wall in walls):
        return Text("the method needs walls along {axis}, all as high as the building", axis=axis)
    return "" if all(map(is_rectangular, walls)) else Text("only rectangular walls are designed")


def axis_methods(model: Model, structure: Structure, walls: Sequence[Wall]) -> list[list[DisplacementBasedWall]]:
    """For the walls along one axis: by limit state, and then by wall."""
    options = model.design.ddbd
    assert options is not None
    designs = {state: _design(model, options, state, structure, walls) for state in options.limit_states}
    governing = max(designs.values(), key=lambda design: (design.regime == "normal", design.yield_strength))
    ductility = max(design.roof_ductility for design in designs.values())
    stated = model.checks.ductility_class or (model.design.force_based and model.design.force_based.ductility_class)
    ductility_class = stated or ("B" if ductility <= _CLASS_B_DUCTILITY else "A")

    def method(state: LimitState, design: DdbdDesign, index: int) -> DisplacementBasedWall:
        axial = tuple(round(walls[index].axial(structure.gravity, floor.level), 1) for floor in structure.floors)
        return DisplacementBasedWall(
            model=model,
            limit_state=state,
            ductility_class=ductility_class,
            options=options,
            design=design,
            demand=design.walls[index],
            axial=axial,
            governs=design is governing,
        )

    return [[method(state, design, index) for index in range(len(walls))] for state, design in designs.items()]


def assess_ddbd(model: Model, structure: Structure, findings: Findings) -> list[WallDesignResult]:
    options = model.design.ddbd
    assert options is not None
    findings.assumptions.append(
        Text(
            "DDBD uses the strengths of the analysis and a displacement spectrum that is straight up to its corner. "
            "Walls share the base shear as their lengths squared, and twist is ignored."
        )
    )
    designs: list[WallDesignResult] = []
    for axis, name in enumerate(AXES):
        walls = walls_along(structure, axis)
        if doubt := obstacle(structure, walls, name):
            subject = Text("walls along {axis}", axis=name)
            findings.checks += (
                Check(DDBD, analysis="ddbd", subject=subject, limit_state=state, clause=CLAUSE, doubt=doubt)
                for state in options.limit_states
            )
            continue
        by_state = axis_methods(model, structure, walls)
        entries = {
            methods[0].limit_state: _assess_state(structure, walls, name, methods, findings) for methods in by_state
        }
        governing = next(methods[0] for methods in by_state if methods[0].governs)
        several = {"limit_states": entries} if len(entries) > 1 else {}
        findings.summarise(ddbd={name: entries[governing.limit_state] | several})
        findings.warnings += _plan_cautions(structure, walls, axis, governing.design)
        designs += (_result(methods[0], axis) for methods in by_state)
    return designs


def _result(method: DisplacementBasedWall, axis: int) -> WallDesignResult:
    design = method.design
    return WallDesignResult(
        method="ddbd",
        axis=axis,
        limit_state=method.limit_state,
        roof_displacement=float(design.displacements[-1]),
        effective_point=(design.profile.effective_height, design.displacement),
        governing_limit=design.profile.governed_by if method.governs else "",
    )


def _design(model: Model, options: Ddbd, state: LimitState, structure: Structure, walls: Sequence[Wall]) -> DdbdDesign:
    if options.corner:
        corner = Corner(options.corner.period, options.corner.displacement)
    else:
        spectrum = model.actions()[state].spectrum
        corner = Corner(spectrum.td, spectrum.corner_displacement)
    sections = [wall.storeys[0].section for wall in walls]
    strain = options.strain_limit(state)
    criteria = [formulas.limit_state_criteria(state, section.outer_bar.steel.eps_su, math.inf) for section in sections]
    described = [
        DesignWall(
            length=section.depth,
            bar_diameter=section.outer_bar.diameter,
            steel=section.outer_bar.steel,
            steel_strain_limit=strain or allowed.steel_strain,
            nominal_moment=moment_curvature(
                section, round(wall.axial(structure.gravity), 1), state, strain
            ).nominal.moment,
            curvature_factor=options.curvature_factor,
        )
        for wall, section, allowed in zip(walls, sections, criteria, strict=True)
    ]
    weight = structure.weight
    drift = options.drift_limits.get(state, criteria[0].drift)
    return design_walls(
        described,
        heights=structure.elevations,
        masses=structure.masses,
        weight=weight,
        corner=corner,
        drift_limit=drift,
        hinge_height=options.hinge_height,
    )


def _assess_state(
    structure: Structure, walls: Sequence[Wall], axis: str, methods: Sequence[DisplacementBasedWall], findings: Findings
) -> dict[str, Any]:
    design = methods[0].design
    state = methods[0].limit_state
    governs = methods[0].governs
    rows = [_assess_wall(method, wall, axis, findings) for method, wall in zip(methods, walls, strict=True)]
    worst = max(rows, key=lambda row: row["shear_stress"] / row["shear_stress_limit"])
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
        "limit_state": state,
        "roof_displacement": float(design.displacements[-1]),
        "roof_ductility": design.roof_ductility,
        "ductility_class": methods[0].ductility_class,
        **{key: worst[key] for key in _STUDIED},
    }
    findings.add_rows("ddbd", [{"axis": axis} | entry | {"governs": governs}])
    findings.add_rows("ddbd_walls", ({"axis": axis} | row | {"limit_state": state} for row in rows))
    if governs:
        findings.add_columns(
            "ddbd_profile",
            axis=axis,
            floor=[floor.level for floor in structure.floors],
            elevation=structure.elevations,
            yield_displacement=design.profile.yield_displacements,
            design_displacement=design.displacements,
            force=design.floor_forces,
        )
    findings.warnings += _cautions(methods[0], Text.joined([axis, state]))
    return entry | {"walls": rows}


def _assess_wall(method: DisplacementBasedWall, wall: Wall, axis: str, findings: Findings) -> dict[str, Any]:
    base = wall.storeys[0]
    demand = method.demand
    design = method.design
    envelope = method.envelope(wall)
    checks = list(method.resistance_checks(wall))
    provided = min(method.provided(base))
    findings.checks += checks
    if method.governs:
        findings.checks += detailing_checks(method, wall)
        _record_envelopes(method, wall, axis, checks, findings)
        if design.regime == "normal" and not method.matches(wall):
            findings.warnings.append(_mismatch(base.section_name, provided=provided, asked=demand.moment))
    place = {"axis": axis, "wall": wall.name, "limit_state": method.limit_state, "shear": envelope.base_shear}
    models = {name: resistance.capacity for name, resistance in method.shear_models(wall, base).items()}
    findings.add_rows("wall_shear_models", [place | models])
    at_yield = formulas.yield_curvature(base.section.outer_bar.steel.yield_strain, base.section.depth)
    return {
        "id": wall.name,
        "moment": demand.moment,
        "shear": demand.shear,
        "capacity_shear": envelope.base_shear,
        "curvature": demand.curvature,
        "moment_provided": provided,
        "overstrength": method.overstrength(wall),
        "ductility": demand.ductility,
        "curvature_ductility": demand.curvature / at_yield,
        **strut_stresses(checks, base),
    }


def _mismatch(section: str, *, provided: float, asked: float) -> str:
    if provided > asked:
        return Text(
            "DDBD: section {section} gives {provided:.0f} kNm at the design curvature, where the design asks for "
            "{asked:.0f} kNm; its capacity-design shear is raised to suit.",
            section=section,
            provided=provided,
            asked=asked,
        )
    return Text(
        "DDBD: section {section} gives {provided:.0f} kNm at the design curvature, where the design asks for "
        "{asked:.0f} kNm; it will move further.",
        section=section,
        provided=provided,
        asked=asked,
    )


def _record_envelopes(
    method: DisplacementBasedWall, wall: Wall, axis: str, checks: Sequence[Check], findings: Findings
) -> None:
    envelope = method.envelope(wall)
    design = method.design
    storeys = wall.storeys
    shears = method.demand.shear / design.base_shear * summed_from_above(design.floor_forces)
    moments = (
        summed_from_above(shears * [storey.height for storey in storeys]),
        [envelope.moment(method.shifted(wall, storey)) for storey in storeys],
        [method.overstrength(wall) * min(method.provided(storey)) for storey in storeys],
    )
    design_shears = [envelope.shear(storey.bottom) for storey in storeys]
    record_envelopes(method, wall, findings, axis=axis, checks=checks, moments=moments, shears=(shears, design_shears))


def _cautions(method: DisplacementBasedWall, case: str) -> Iterator[str]:
    design = method.design
    index = method.design.stability_index
    if design.regime == "elastic":
        yield Text(
            "DDBD along {case}: the spectrum cannot make the walls yield; the base shear is their stiffness "
            "times its corner displacement.",
            case=case,
        )
    elif design.regime != "normal":
        yield Text(
            "DDBD along {case}: the spectrum cannot reach the limit-state profile, so strength is not "
            "determined; the base shear is an upper bound, and gravity, wind, minimum steel and P-delta set the "
            "least.",
            case=case,
        )
    elif not design.profile.plastic_rotation:
        yield Text(
            "DDBD along {case}: the drift limit is reached before the walls yield, so the design is for stiffness.",
            case=case,
        )
    if index > formulas.P_DELTA_NEGLIGIBLE and design.regime == "normal":
        yield Text(
            "DDBD along {case}: the P-delta stability index is {index:.2f}; the base shear includes an allowance "
            "for it.",
            case=case,
            index=index,
        )
    elif index > formulas.P_DELTA_NEGLIGIBLE:
        yield Text(
            "DDBD along {case}: the P-delta stability index is {index:.2f}; the base shear has no allowance for it.",
            case=case,
            index=index,
        )
    if not method.options.corner and design.effective_period < method.model.actions()[method.limit_state].spectrum.tc:
        yield Text(
            "DDBD along {case}: the effective period is below TC, where the straight displacement spectrum is "
            "too high.",
            case=case,
        )


def _plan_cautions(structure: Structure, walls: Sequence[Wall], axis: int, design: DdbdDesign) -> Iterator[str]:
    name = AXES[axis]
    roof = structure.floors[-1]
    across = ALONG[1 - axis]
    if any(not isinstance(member, Wall) and any(member.joints()) for member in structure.members):
        yield Text(
            "DDBD along {name}: the walls are designed for the whole earthquake; the other members are ignored.",
            name=name,
        )
    if any(
        not math.isclose(storey.section.depth, wall.storeys[0].section.depth)
        for wall in walls
        for storey in wall.storeys
    ):
        yield Text(
            "DDBD along {name}: a wall's length changes with height, and the yield profile is that of its base.",
            name=name,
        )
    places = [wall.centre[1 - axis] for wall in walls]
    mass_centre = np.average([floor.centre[1 - axis] for floor in structure.floors], weights=design.floor_forces)
    strengths = np.array([demand.shear for demand in design.walls])
    # A wall's stiffness is its strength over its yield displacement.
    stiffnesses = strengths * [demand.ductility for demand in design.walls]
    centres = (np.average(places, weights=strengths), np.average(places, weights=stiffnesses))
    if (share := max(abs(centre - mass_centre) for centre in centres) / roof.outline.extent(across)) > _ECCENTRIC:
        yield Text(
            "DDBD along {name}: the plan is eccentric. The walls are off the mass centre by {share:.0%} of the "
            "plan, and the method ignores twist.",
            name=name,
            share=share,
        )
