"""The force-based design of walls."""

from collections.abc import Iterator
from typing import Any

from osbridge.assess.checks import Check
from osbridge.assess.design_comparison import WallDesignResult
from osbridge.assess.findings import Findings
from osbridge.assess.force_based import ANALYSIS
from osbridge.assess.force_based.behaviour import out_of_plane_share
from osbridge.assess.force_based.frame_demands import concrete_members
from osbridge.assess.force_based.frame_scope import irregularity, other_members
from osbridge.assess.force_based.wall_analysis import WallAnalysis, wall_analysis
from osbridge.assess.force_based.wall_checks import ForceBasedWall
from osbridge.assess.linear.storey_checks import storey_checks
from osbridge.assess.linear.superposition import Elastic
from osbridge.assess.wall_design import check_kinds as kinds
from osbridge.assess.wall_design.method import is_rectangular
from osbridge.assess.wall_design.outcome import (
    detailing_checks,
    least_shear_resistance,
    record_envelopes,
    strut_stresses,
)
from osbridge.codes.calculation import Calculation
from osbridge.codes.limit_states import LimitState
from osbridge.codes.ntc08 import second_order
from osbridge.codes.ntc08.behaviour import SECONDARY_SHARE
from osbridge.codes.ntc08.pushover import ACCIDENTAL_ECCENTRICITY
from osbridge.description.model import Model
from osbridge.mechanics.polygon import AXES
from osbridge.members.wall.member import Wall, walls_along
from osbridge.members.wall.shear import critical_height
from osbridge.structure.check_kind import CheckKind
from osbridge.text import Text

_RATIO_MATCH = 1.05


def wall_methods(model: Model, analysis: WallAnalysis) -> dict[str, ForceBasedWall]:
    """By name, for the walls that can be designed."""
    return {
        wall.name: ForceBasedWall.of(model, analysis, wall, axis)
        for axis in (0, 1)
        for wall in walls_along(analysis.elastic.structure, axis)
        if is_rectangular(wall)
    }


def assess_wall_design(model: Model, elastic: Elastic, findings: Findings) -> list[WallDesignResult]:
    """Does nothing for a building with no walls."""
    assert model.building is not None
    if not model.building.walls:
        return []
    analysis = wall_analysis(model, elastic)
    clauses = model.edition.clauses
    methods = wall_methods(model, analysis)
    for kind, subject, doubt in _gaps(model, analysis):
        findings.checks.append(
            Check(
                kind,
                analysis=ANALYSIS,
                subject=subject,
                limit_state=LimitState.SLV,
                clause=clauses[kind.id],
                doubt=doubt,
            )
        )
    findings.checks += storey_checks(model, analysis, ANALYSIS)
    findings.assumptions += _assumptions(model, analysis)
    if keys := _departures(analysis):
        findings.warnings.append(
            Text(
                "The walls are not designed to the whole of the code, because of these options: {keys}.",
                keys=Text.joined(keys),
            )
        )
    designs = []
    for axis, name in enumerate(AXES):
        walls = walls_along(elastic.structure, axis)
        rows = [_assess_wall(methods[wall.name], wall, name, findings) for wall in walls if wall.name in methods]
        if walls:
            _record_axis(analysis, axis, rows, findings)
        if rows:
            roof = analysis.centre_displacements(axis)[-1]
            designs.append(
                WallDesignResult(method=ANALYSIS, axis=axis, limit_state=LimitState.SLV, roof_displacement=roof)
            )
        if analysis.options.q:
            code_q = analysis.behaviours[axis].code_q
            inputs = {"q = {:g}": analysis.options.q, "qmax = {:.4g}": code_q}
            findings.checks.append(
                Check(
                    kinds.BEHAVIOUR_FACTOR,
                    analysis=ANALYSIS,
                    subject=Text("walls along {axis}", axis=name),
                    limit_state=LimitState.SLV,
                    clause=clauses["behaviour_factor"],
                    demand=analysis.options.q,
                    capacity=round(code_q, 9),
                    calculation=Calculation(formula="q ≤ qmax", inputs=inputs),
                )
            )
    return designs


def _gaps(model: Model, analysis: WallAnalysis) -> Iterator[tuple[CheckKind, str, str]]:
    """What the design leaves unchecked, so that none of it reads as a pass: kind, subject and reason."""
    assert model.building is not None
    assert model.site is not None
    structure = analysis.elastic.structure
    if analysis.static:
        yield from ((kinds.STATIC_ANALYSIS, Text("building"), objection) for objection in analysis.objections)
    yield from (
        (kinds.BEHAVIOUR_FACTOR, Text("building"), doubt) for doubt in _irregularities(model, analysis) if doubt
    )
    if model.building.knowledge_level:
        yield (
            kinds.WALL_DESIGN,
            Text("building"),
            Text("this is the design of a new building; assess an existing one by pushover"),
        )
    if model.site.use_class in ("III", "IV"):
        yield (
            kinds.WALL_SERVICE_STRENGTH,
            Text("walls"),
            Text("use classes III and IV also need the walls' resistance at SLD"),
        )
    for wall in structure.members_of(Wall):
        if not is_rectangular(wall):
            yield kinds.WALL_DESIGN, wall.name, Text("only rectangular walls are designed")
        elif wall.axial_load is None and wall.axial(structure.gravity) <= sum(storey.weight for storey in wall.storeys):
            doubt = Text(
                "no beam brings it the floor's load, so its axial force is too small; add beams, or an axial_load"
            )
            yield kinds.WALL_AXIAL, wall.name, doubt
    if not concrete_members(structure):  # whose design would name these
        for name in other_members(structure):
            yield kinds.WALL_DESIGN, name, Text("the force-based design covers only reinforced concrete members")
    for axis, name in enumerate(AXES):
        if (share := out_of_plane_share(analysis.elastic, axis)) > SECONDARY_SHARE:
            doubt = Text(
                "walls take {share:.0%} of the base shear along {name} out of their plane, which is not designed",
                share=share,
                name=name,
            )
            yield kinds.WALL_DESIGN, Text("walls along {axis}", axis=AXES[1 - axis]), doubt


def _irregularities(model: Model, analysis: WallAnalysis) -> Iterator[str]:
    """What goes against the default of regularity in height; a reason may be empty."""
    structure = analysis.elastic.structure
    if "regular_in_height" in analysis.options.model_fields_set:
        return
    if any(isinstance(member, Wall) and len(member.storeys) < len(structure.floors) for member in structure.members):
        yield Text("a wall stops below the roof, yet q is that of a regular building; state regular_in_height")
    if not concrete_members(structure):  # whose design would say so
        yield from dict.fromkeys(
            irregularity(model, analysis, axis, behaviour) for axis, behaviour in enumerate(analysis.behaviours)
        )


def _departures(analysis: WallAnalysis) -> list[str]:
    """The options that leave out a part of the code's design."""
    options = analysis.options
    weight = analysis.weights_above[0]
    departs = {
        "eccentricity": options.eccentricity < ACCIDENTAL_ECCENTRICITY,
        "combine_components": not options.combine_components,
        "dynamic_axial_force": not options.dynamic_axial_force
        and any(behaviour.q > 2 for behaviour in analysis.behaviours),
        "seismic_weight": analysis.static and (options.seismic_weight or weight) < weight,
        "shear_span": options.shear_span is not None,
    }
    return [key for key, departed in departs.items() if departed]


def _assess_wall(method: ForceBasedWall, wall: Wall, axis: str, findings: Findings) -> dict[str, Any]:
    checks = list(method.resistance_checks(wall))
    findings.checks += [*checks, *detailing_checks(method, wall)]
    base = wall.storeys[0]
    shears = method.design_shears(wall)
    ratio = method.strength_ratio(wall)
    resistances = [method.resistances(storey)[0][0] for storey in wall.storeys]
    record_envelopes(
        method,
        wall,
        findings,
        axis=axis,
        checks=checks,
        moments=(method.moments[:-1], method.design_moments, resistances),
        shears=(method.shears, shears),
    )
    if method.moment_ratio and method.rules.gamma_rd and ratio > _RATIO_MATCH * method.moment_ratio:
        findings.warnings.append(
            Text(
                "Section {section_name} has MRd/MEd = {ratio:.2f}, above the moment_ratio of {moment_ratio:g} that "
                "the model states, so its design shear is too low.",
                section_name=base.section_name,
                ratio=ratio,
                moment_ratio=method.moment_ratio,
            )
        )
    return {
        "id": wall.name,
        "moment": method.design_moments[0],
        "shear": method.shears[0],
        "design_shear": shears[0],
        "moment_resistance": resistances[0],
        "shear_resistance": least_shear_resistance(checks, base),
        "axial": method.axial[0, 1],
        "shear_factor": method.shear_factor(wall).value,
        "moment_ratio": ratio,
        "critical_height": critical_height(wall.storeys),
        **strut_stresses(checks, base),
    }


def _record_axis(analysis: WallAnalysis, axis: int, rows: list[dict[str, Any]], findings: Findings) -> None:
    name = AXES[axis]
    behaviour = analysis.behaviours[axis]
    component = analysis.components[axis]
    index = float(analysis.stability_indices(axis).max())
    entry = {
        "q": behaviour.q,
        "system": behaviour.system,
        "analysis": "static" if analysis.static else "response_spectrum",
        "period": component.period,
        "base_shear": component.shears[0],
        "stability_index": index,
        "roof_displacement": analysis.centre_displacements(axis)[-1],
    }
    worst = max(rows, key=lambda row: row["shear_stress"] / row["shear_stress_limit"], default={})
    study = {key: worst[key] for key in ("moment", "design_shear", "shear_stress", "shear_stress_limit") if worst}
    findings.summarise(force_based={name: entry | study | {"walls": rows}})
    findings.add_rows("force_based_wall_axes", [{"axis": name} | entry])
    findings.add_rows("force_based_walls", ({"axis": name} | row for row in rows))
    findings.assumptions += behaviour.explanation
    if (factor := second_order.amplification(index)) > 1:
        findings.assumptions.append(
            Text(
                "Along {name} the stability index reaches {index:.2f}, so the walls' forces are multiplied by "
                "{factor:.2f}.",
                name=name,
                index=index,
                factor=factor,
            )
        )


def _assumptions(model: Model, analysis: WallAnalysis) -> Iterator[str]:
    options = analysis.options
    clause = model.edition.clauses["static_analysis"]
    if analysis.static:
        along_x, along_y = (component.period for component in analysis.components)
        yield Text(
            "Walls are designed by a linear static analysis ({clause}), with T1 = {along_x:.3f} s along x and "
            "{along_y:.3f} s along y. The eccentricity of {eccentricity:.0%} acts as torques.",
            clause=clause,
            along_x=along_x,
            along_y=along_y,
            eccentricity=options.eccentricity,
        )
    else:
        yield Text(
            "Walls are designed by a response spectrum analysis with every mode, combined by CQC. The "
            "eccentricity of {eccentricity:.0%} acts as static torques.",
            eccentricity=options.eccentricity,
        )
        if not options.analysis:
            yield from analysis.objections
    if not options.combine_components:
        yield Text(
            "The walls' design takes the earthquake along one axis at a time, where the code adds 30 % of the other."
        )
    if options.shear_span:
        yield Text(
            "Each wall's moments are scaled so that at its base they are its shear times {shear_span:g} m.",
            shear_span=options.shear_span,
        )
    yield Text(
        "Walls are designed for the seismic combination, in their own plane. Gravity and wind combinations, "
        "laps, anchorages and foundations are not checked."
    )
