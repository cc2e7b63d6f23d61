"""What the results say of masonry walls: their materials, their mesh, and the state of each panel in a pushover."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from osbridge.arrays import Array
from osbridge.assess.checks import Check
from osbridge.assess.findings import Findings
from osbridge.assess.n2 import Curve
from osbridge.codes.limit_states import LimitState
from osbridge.description.model import Model
from osbridge.mechanics.polygon import ALONG, Point
from osbridge.structure.masonry.elevation import Axis
from osbridge.structure.masonry.panel import MODES, Panel, PanelHistory
from osbridge.structure.masonry.specimen import SpecimenPier
from osbridge.structure.masonry.wall import MasonryWall
from osbridge.structure.monitors import History
from osbridge.structure.structure import Structure

ULTIMATE = "ultimate"
_UPRIGHTS = "column", "wall"  # the kinds of footprint that resist in every direction
_FAR = 1.0  # m, from a corner of a floor to what holds it up


def report_masonry(model: Model, structure: Structure, findings: Findings) -> None:
    walls = structure.members_of(MasonryWall)
    piers = [member.panel for member in structure.members_of(SpecimenPier)]
    _report_materials(model, [*piers, *(panel for wall in walls for panel in wall.panels)], findings)
    for wall in walls:
        angle = math.degrees(math.atan2(*reversed(wall.axis.direction)))
        findings.add_rows("masonry_mesh", (row | {"angle": angle} for row in _mesh_rows(wall)))
        findings.warnings += [f"In {wall.name}, {note}." for note in wall.mesh.notes]
    if walls:
        findings.warnings += _floors_over_air(model, structure)
    if walls and model.analyses.time_history:
        if doubt := unbraced(structure, *ALONG):
            clause = model.edition.clauses["coverage"]
            findings.checks.append(Check("coverage", "time_history", "building", None, clause, doubt=doubt))
        findings.warnings.append(
            "In time histories masonry panels have elastic-plastic loops, which overstate the damping of piers that "
            "rock: the displacements may be too small. Do not rest a verdict on them alone."
        )
        findings.assumptions.append(
            "In a time history every pier is held to its drift limit and its crushing load. A pier that has failed "
            "turns freely, so its drift then shows only that it failed."
        )


def _report_materials(model: Model, panels: Sequence[Panel], findings: Findings) -> None:
    names = ("material", "fd", "fhd", "tau0d", "fv0d", "fv_max", "E", "G", "weight", "fbtd", "interlocking")
    materials = dict.fromkeys(panel.law.material for panel in panels)
    findings.add_rows("masonry_materials", (dict(zip(names, each, strict=True)) for each in materials))
    if any(getattr(model.materials[each.name], "typology", None) for each in materials):
        findings.assumptions.append(model.edition.masonry.material_assumption)


def unbraced(structure: Structure, *directions: Point) -> str:
    """Why the structure cannot be verified along these directions, if a storey has only masonry walls across one."""
    footprints = [each for each in structure.footprints() if each.kind != "beam"]
    for floor in structure.floors:
        standing = [each for each in footprints if each.storey == floor.level]
        kinds = {each.kind for each in standing}
        if "pier" not in kinds or kinds.intersection(_UPRIGHTS):
            continue
        first, *planes = (Axis(*each.outline.edges[0]) for each in standing)
        if not any(map(first.sine_to, planes)) and any(first.sine_to(Axis((0.0, 0.0), each)) for each in directions):
            return (
                f"the walls of storey {floor.level} are all parallel, and nothing resists a force across them; "
                "add the cross walls or frames"
            )
    return ""


def _floors_over_air(model: Model, structure: Structure) -> Iterator[str]:
    """A floor with no outline fills the grid's rectangle, whatever the plan of the walls."""
    assert model.building is not None
    walls = structure.members_of(MasonryWall)
    others = [each for each in structure.footprints() if each.kind in _UPRIGHTS]
    for floor, index in zip(structure.floors, model.building.storey_entries(), strict=True):
        bare = [
            f"({x:g}, {y:g})"
            for x, y in floor.outline.corners
            if not any(len(wall.lifts) >= floor.level and wall.axis.holds((x, y), _FAR) for wall in walls)
            and not any(each.storey == floor.level and each.outline.distance((x, y)) <= _FAR for each in others)
        ]
        if bare and not model.building.storeys[index].outline:
            yield (
                f"Floor {floor.level} fills the grid's rectangle, but no wall or column is within {_FAR:g} m of its "
                f"corner at {' or '.join(bare)}. If that is open air, the floor's weight and mass centre are wrong: "
                f"give building.storeys.{index}.outline."
            )


def _mesh_rows(wall: MasonryWall) -> Iterator[dict[str, Any]]:
    for storey, lift in enumerate(wall.lifts, start=1):
        common = {"wall": wall.label, "panel": "", "storey": storey}
        section = {"thickness": lift.thickness, "material": lift.law.material.name}
        yield common | {"kind": "wall"} | lift.box._asdict() | section
        yield from (common | {"kind": "opening"} | box._asdict() | section for box in lift.openings)
    for panel in wall.panels:
        kind = panel.cell.kind if panel.resists else "strut"
        common = {"wall": wall.label, "panel": panel.label, "storey": panel.cell.nodes[1].level, "kind": kind}
        yield common | panel.cell.box._asdict() | {"thickness": panel.thickness, "material": panel.law.material.name}


def report_panels(
    structure: Structure,
    run: str,
    history: History,
    curve: Curve,
    targets: Mapping[LimitState, float],
    loss: float | None,
    findings: Findings,
) -> str:
    """Each panel at the step after each target, and at that of the `loss` of strength. Returns what ended the run."""
    last = math.ceil(loss or curve.last_step)
    steps = {str(state): min(math.ceil(curve.step_at(target)), last) for state, target in targets.items()}
    rows, culprits, crushed, events = [], [], [], []
    for wall in structure.members_of(MasonryWall):
        for panel in (each for each in wall.panels if each.resists):
            past = panel.history(history)
            events += [(step, event, panel.name) for event, step in _events(panel, past)]
            failure = int(past.failed.argmax()) if past.failed[last] else None
            ended = loss is not None and failure == last
            culprits += [panel.name] * ended
            crushed += [panel.name] * _crushed(panel, past.axial[: last + 1])
            rows += [
                {"id": run, "at": at, "wall": wall.label, "panel": panel.label}
                | {key: getattr(past, key)[step] for key in ("axial", "shear", "moment", "drift", "drift_limit")}
                | {"mode": MODES[int(past.mode[step])], "failed": bool(past.failed[step])}
                | {"crushed": _crushed(panel, past.axial[: step + 1]), "ended_run": ended}
                | {"failed_at": np.nan if failure is None else curve.displacement[failure]}
                for at, step in (steps | {ULTIMATE: last}).items()
            ]
    findings.add_rows("masonry_panels", rows)
    findings.add_rows(
        "panel_events",
        (
            {"id": run, "displacement": curve.displacement[step], "base_shear": curve.shear[step]}
            | {"event": event, "subject": name}
            for step, event, name in sorted(events, key=lambda each: each[0])
        ),
    )
    findings.warnings += [
        f"In a pushover, {name} reaches its crushing load, which ends the capacity at SLV and SLC. The curve beyond "
        "that point lets it carry on; the real pier may not."
        for name in crushed
    ]
    if loss is None:
        return ""
    return "; ".join(culprits) or "a shift of axial force or P-delta, with no panel failing at that step"


def _events(panel: Panel, past: PanelHistory) -> Iterator[tuple[str, int]]:
    """Each change of its state, with the step."""
    states = {f"yield_{mode}": past.mode == MODES.index(mode) for mode in MODES[1:]}
    states[f"failed_{MODES[int(past.mode[-1])]}"] = past.failed > 0
    states["crushed"] = panel.is_pier & (past.axial >= panel.crushing_load)
    return ((event, int(steps.argmax())) for event, steps in states.items() if steps.any())


def _crushed(panel: Panel, axial: Array) -> bool:
    return panel.is_pier and bool(axial.max() >= panel.crushing_load)
