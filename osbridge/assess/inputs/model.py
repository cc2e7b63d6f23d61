"""What the results repeat of the input: the action, the geometry, and the assumptions."""

from osbridge.assess.findings import Findings
from osbridge.assess.inputs.action import record_action
from osbridge.assess.inputs.concrete import record_member_checks, record_strengths
from osbridge.assess.inputs.schedules import record_loads, record_materials, record_site
from osbridge.assess.inputs.solids import record_plan, record_solids
from osbridge.assess.masonry.walls import record_masonry
from osbridge.description.defaults import defaults_used
from osbridge.description.model import Model
from osbridge.description.places import line_letters
from osbridge.structure.meetings import Meetings
from osbridge.structure.structure import Structure
from osbridge.text import Text


def record_model(model: Model, findings: Findings) -> None:
    findings.add_rows("defaults", (default._asdict() for default in defaults_used(model)))
    record_action(model, findings)
    _record_tables(model, findings)
    if model.site:
        record_site(model.site, findings)


def record_structure(model: Model, structure: Structure, findings: Findings) -> None:
    findings.assumptions += structure.assumptions()
    shapes = dict.fromkeys(shape for member in structure.members for shape in member.shapes())
    findings.add_rows("sections", (shape._asdict() for shape in shapes))
    record_materials(model, findings)
    record_masonry(model, structure, findings)
    if model.building is None:
        return
    knowledge = {
        "level": model.building.knowledge_level,
        "confidence_factor": model.library.confidence,
    }
    findings.summarise(knowledge=knowledge)
    record_loads(model.building, structure, findings)
    record_solids(structure, findings)
    findings.summarise(total_mass=structure.masses.sum())
    for floor in structure.floors:
        x, y = floor.centre
        mass = {"mass": floor.mass, "inertia": floor.inertia}
        findings.add_rows("floors", [{"floor": floor.level, "elevation": floor.elevation, **mass, "x": x, "y": y}])
    record_plan(structure, findings)
    uncarried = sum(structure.gravity.uncarried.values()) / structure.weight
    if (model.building.columns or model.is_masonry) and uncarried > 0.02:
        findings.warnings.append(
            Text(
                "{uncarried:.0%} of the weight finds no beam or wall to span onto, so the members carry less than "
                "they would.",
                uncarried=uncarried,
            )
        )
    if cut := {level: share for level, share in structure.gravity.kept_share.items() if share < 0.95}:
        level = min(cut, key=cut.__getitem__)
        share = cut[level]
        findings.warnings.append(
            Text(
                "The loads on the members of floor {level} are cut to {share:.0%}, so that the floor weighs what the "
                "model says. Check the storeys' mass, the line loads and the walls' axial_load.",
                level=level,
                share=share,
            )
        )
    grid = model.building.grid
    meetings = Meetings(structure.members, grid)
    findings.warnings += meetings.warnings()
    findings.assumptions += meetings.assumptions()
    findings.add_columns("grid", axis="x", line=[line_letters(index) for index in range(len(grid.x))], at=grid.x)
    findings.add_columns("grid", axis="y", line=[str(index + 1) for index in range(len(grid.y))], at=grid.y)
    has_frames_or_walls = model.building.walls or model.building.columns
    if (
        has_frames_or_walls
        and model.building.knowledge_level == "LC1"
        and (model.analyses.pushover or model.analyses.time_history)
    ):
        findings.warnings.append(
            Text(
                "Knowledge level LC1 allows only linear analysis of concrete or steel ({clause}).",
                clause=model.edition.clauses["knowledge_level"],
            )
        )
    if model.building.knowledge_level is None and any(
        getattr(entry, "grade", None) is None for entry in model.materials.values()
    ):
        findings.warnings.append(
            Text(
                "Some strengths are means with no grade, and building.knowledge_level is not given: the confidence "
                "factor is 1."
            )
        )
    record_strengths(model, findings)
    if model.analyses.pushover or model.analyses.time_history or model.analyses.ida or model.analyses.stripes:
        record_member_checks(model, findings)


def _record_tables(model: Model, findings: Findings) -> None:
    """How the model's curve or protocol was read."""
    if model.capacity_curve:
        findings.warnings += model.capacity_curve.read().warnings
    if model.specimen:
        loading = model.specimen.protocol.loading()
        findings.warnings += loading.warnings
        if loading.cycles:
            findings.assumptions.append(
                Text(
                    "The protocol's table gives amplitudes and their numbers of cycles, {cycles} in all. Each cycle "
                    "goes to the amplitude and then to its opposite, and the last returns to zero.",
                    cycles=loading.cycles,
                )
            )
