"""The force-based design of beams and columns: its checks, and what it reports."""

from collections.abc import Iterator
from dataclasses import replace

from osbridge.assess.checks import Check
from osbridge.assess.design_comparison import FrameDesignResult
from osbridge.assess.findings import Findings
from osbridge.assess.force_based import ANALYSIS
from osbridge.assess.force_based.frame_demands import FrameAnalysis, given_steel
from osbridge.assess.force_based.frame_multipliers import record_multipliers
from osbridge.assess.force_based.frame_scope import irregularity, other_members, unchecked
from osbridge.assess.force_based.frame_steel import record_steel
from osbridge.assess.linear.storey_checks import storey_checks
from osbridge.codes.calculation import Calculation
from osbridge.codes.limit_states import LimitState
from osbridge.description.model import Model
from osbridge.design.frames.check_kinds import FLAT_BEAMS, FRAME_BEHAVIOUR_FACTOR
from osbridge.design.frames.frame import Frame
from osbridge.design.frames.joints import waived_rules
from osbridge.design.frames.search import all_met
from osbridge.design.frames.verification import hierarchies, requirements
from osbridge.mechanics.polygon import AXES
from osbridge.members.wall.member import walls_along
from osbridge.structure.phrases import ALONG_AXIS
from osbridge.structure.requirement import Requirement
from osbridge.text import Text

_ASSUMPTIONS = (
    Text(
        "Beams and columns are designed for the response spectrum analysis at SLV, by CQC with both components as "
        "100 % and 30 %. A peak axial force acts with the peak moments, either way. Moments are those at the centre "
        "lines, with no redistribution; a storey whose stability index exceeds 0.1 has its seismic forces amplified."
    ),
    Text(
        "The fundamental combination is 1.3 G1 + 1.5 G2 + 1.5 Q, with Q on every span (ULS) and on alternate spans "
        "(ULS-1, ULS-2). Line loads count as G2. Wind, snow, serviceability, durability, torsion and foundations are "
        "not checked."
    ),
    Text("A column's moment MEd,x is the one that sways it along x. Capacity shears use the clear lengths."),
    Text(
        "Beam bars that end in an exterior joint are taken to be bent down behind the column's bars and tied there. "
        "Laps and anchorage lengths are left to the drawings, and are not in the quantity of steel."
    ),
)


def assess_frame_design(model: Model, analysis: FrameAnalysis, findings: Findings) -> list[FrameDesignResult]:
    assert model.building is not None
    frame, response, _ = analysis
    steel = given_steel(model, frame)
    structure = response.elastic.structure
    options = frame.basis.options
    findings.checks += (
        as_check(model, requirement) for requirement in (*requirements(frame, steel), *_flat_beams(frame))
    )
    findings.checks += unchecked(model, structure, frame)
    if not model.building.walls:  # whose design has made them
        findings.checks += storey_checks(model, response, ANALYSIS)
    basis = {
        "ductility_class": frame.basis.ductility_class,
        "strong_column": options.strong_column,
        "capacity_shear": options.capacity_shear,
    }
    findings.summarise(frame_design=basis)
    designs = _record_action(model, analysis, findings)
    record_steel(frame, steel, findings)
    if not (model.building.walls or other_members(structure) or any(floor.membrane for floor in structure.floors)):
        record_multipliers(frame, steel, response, findings)
    findings.assumptions += _ASSUMPTIONS
    if weak := [node for node in frame.nodes if not all_met(waived_rules(node, steel, frame.basis))]:
        findings.warnings.append(
            Text(
                "The code asks only for the least hoops in the joints of class B. In {count} of {total} joints, such "
                "as {joint}, they or the concrete could not carry the beams' bars at yield.",
                count=len(weak),
                total=len(frame.nodes),
                joint=weak[0].name,
            )
        )
    if not options.strong_column:
        met = [hierarchy.requirement.met for hierarchy in hierarchies(frame, steel)]
        findings.warnings.append(
            Text(
                "The strong-column rule is switched off, so this is not a design to the code. It would fail in {count} "
                "of {total} cases.",
                count=met.count(False),
                total=len(met),
            )
        )
    if not options.capacity_shear:
        findings.warnings.append(
            Text(
                "Capacity design in shear is switched off, so this is not a design to the code. Members may fail in "
                "shear before they yield."
            )
        )
    return designs


def as_check(model: Model, requirement: Requirement) -> Check:
    demand, capacity = requirement.sides
    return Check(
        requirement.kind,
        analysis=ANALYSIS,
        subject=requirement.subject,
        part=requirement.part,
        limit_state=LimitState.SLV,
        clause=model.edition.clauses[requirement.kind.id],
        demand=demand,
        capacity=capacity,
        run=requirement.case,
        calculation=requirement.calculation,
    )


def _flat_beams(frame: Frame) -> Iterator[Requirement]:
    """Class A is not for a direction whose frames have only beams within the slab, taken as those wider than deep."""
    if not frame.basis.high_ductility:
        return
    for axis in (0, 1):
        sizes = [beam.member.section.size for beam in frame.beams if beam.axis == axis and beam.member.fixed_ends]
        if sizes:
            depth, width = min(sizes, key=lambda size: size[1] / size[0])
            inputs = {"b = {:g} m": width, "h = {:g} m": depth}
            yield Requirement(
                FLAT_BEAMS,
                subject=Text("building"),
                part=ALONG_AXIS[axis],
                demand=width / depth,
                capacity=1.0,
                calculation=Calculation(formula="min(b/h) ≤ 1", inputs=inputs),
            )


def _record_action(model: Model, analysis: FrameAnalysis, findings: Findings) -> list[FrameDesignResult]:
    designs = []
    response = analysis.response
    for axis, (name, behaviour, component) in enumerate(
        zip(AXES, analysis.behaviours, response.components, strict=True)
    ):
        roof = response.centre_displacements(axis)[-1]
        entry = {
            "q": behaviour.q,
            "system": behaviour.system,
            "period": component.period,
            "base_shear": component.shears[0],
            "roof_displacement": roof,
        }
        findings.summarise(frame_design={name: entry | {"code_q": behaviour.code_q}})
        if not walls_along(response.elastic.structure, axis):  # whose design reports the same action
            findings.summarise(force_based={name: entry})
        designs.append(
            FrameDesignResult(axis=axis, q=behaviour.q, base_shear=component.shears[0], roof_displacement=roof)
        )
        findings.assumptions += behaviour.explanation
        inputs = {"q = {:.3g}": behaviour.q, "qmax = {:.3g}": behaviour.code_q}
        limit = Requirement(
            FRAME_BEHAVIOUR_FACTOR,
            subject=Text("building"),
            part=ALONG_AXIS[axis],
            demand=behaviour.q,
            capacity=behaviour.code_q,
            calculation=Calculation(formula="q ≤ qmax", inputs=inputs),
        )
        doubt = irregularity(model, response, axis, behaviour)
        findings.checks.append(replace(as_check(model, limit), doubt=doubt))
    return designs
