"""The steps that braces and storey isolation add to a study."""

import math
from collections.abc import Collection, Iterator
from dataclasses import replace

import numpy as np

from osbridge.assess.braces import record_braces
from osbridge.assess.checks import Check
from osbridge.assess.findings import Findings
from osbridge.assess.pushover.cases import PushCase
from osbridge.assess.pushover.n2 import Oscillator
from osbridge.assess.storey_isolation import confirmation
from osbridge.assess.storey_isolation.check_kinds import OBJECTIVE_ULTIMATE
from osbridge.assess.storey_isolation.checks import (
    ANALYSIS,
    OBJECTIVES,
    AsBuilt,
    objective_curves,
    subject,
    target_checks,
)
from osbridge.assess.storey_isolation.results import ASSUMPTIONS, record_as_built, record_margins, record_objective
from osbridge.assess.time_history.result import TimeHistoryResult
from osbridge.assess.verdict_states import verdict_states
from osbridge.codes.limit_states import leading_state
from osbridge.description.analyses import Analyses, Pushover
from osbridge.description.model import Model
from osbridge.design.storey_isolation.bracing import Bracing
from osbridge.engine.job import Job
from osbridge.errors import InputError, Problem
from osbridge.mechanics.polygon import AXES
from osbridge.members.brace.member import Brace
from osbridge.members.frame.member import frame_members
from osbridge.members.frame.steel_section import SteelCrossSection
from osbridge.sizing.braces import record_sizes
from osbridge.structure.role import Role
from osbridge.structure.structure import Structure
from osbridge.study import jobs
from osbridge.study.brace_laws import brace_laws
from osbridge.study.run_log import Runner
from osbridge.text import Text


def require_designable(model: Model, structure: Structure) -> None:
    if model.design.storey_isolation and (faults := list(_faults(model, structure))):
        raise InputError(*faults)


def _faults(model: Model, structure: Structure) -> Iterator[Problem]:
    assert model.design.storey_isolation is not None
    path = ("design", "storey_isolation")
    columns = frame_members(structure, Role.COLUMN, 1)
    for state in model.design.storey_isolation.objectives:
        if state not in model.actions():
            yield model.problem(
                (*path, "objectives", state),
                f"the site has no hazard for {state}; add it to site.hazard, or remove this objective",
            )
    if any(floor.membrane for floor in structure.floors):
        yield model.problem(path, "needs rigid floors; make them so, or remove it and assess the braces by `analyses`")
    roles = {footprint.role for footprint in structure.footprints() if footprint.storey == 1}
    if roles - {Role.COLUMN, Role.BEAM, Role.BRACE} or not all(
        isinstance(column.section, SteelCrossSection) for column in columns
    ):
        message = (
            "needs a first storey of steel columns and braces alone; remove it, and assess the braces by `analyses`"
        )
        yield model.problem(path, message)
    elif not all(objective.storey.columns for objective in objective_curves(model, structure)):
        yield model.problem(path, "no column of storey 1 resists sway; fix their bases, or make them continuous above")


def assess_isolation(
    model: Model,
    structure: Structure,
    tasks: Collection[str],
    histories: TimeHistoryResult,
    run: Runner,
    findings: Findings,
) -> None:
    record_braces(structure.members_of(Brace), leading_state(verdict_states(model)), findings)
    if model.design.storey_isolation:
        record_sizes(model, findings)
    if "storey_isolation" in tasks:
        _design(model, structure, histories, run, findings)


def _design(model: Model, structure: Structure, histories: TimeHistoryResult, run: Runner, findings: Findings) -> None:
    braces = structure.members_of(Brace)
    objectives = objective_curves(model, structure)
    laws = brace_laws(model, braces, run)
    unhardened = brace_laws(model, braces, run, hardening=False)
    flexibility, *pushes = run([jobs.modal_job(model, structure), *(_push(model, structure, axis) for axis in (0, 1))])
    upper = confirmation.upper_periods(structure.floors, flexibility) if len(structure.floors) > 1 else None
    findings.assumptions += ASSUMPTIONS
    if laws is None:
        findings.unfinished.append("storey_isolation")
    for axis, objective in enumerate(objectives):
        findings.summarise(storey_isolation={AXES[axis]: record_objective(objective, axis, findings)})
        bracing = Bracing.of(objective.storey, axis, braces)
        findings.checks += target_checks(objective, bracing)
        if laws is None:
            doubt = Text("the push of a brace on its own did not finish, so there is no capacity curve")
            findings.checks += [
                Check(
                    OBJECTIVE_ULTIMATE,
                    analysis=ANALYSIS,
                    subject=subject(axis),
                    limit_state=state,
                    clause=OBJECTIVES,
                    doubt=doubt,
                )
                for state in objective.spectra
            ]
            continue
        built = AsBuilt(objective, bracing, laws)
        findings.checks += [*built.checks(), *built.upper_checks(structure, braces)]
        as_built = record_as_built(built, None if unhardened is None else replace(built, laws=unhardened), findings)
        deviation = confirmation.confirm_pushover(built, structure.floors[0], pushes[axis], findings)
        as_built["pushover_deviation"] = deviation
        if math.isnan(deviation) and not pushes[axis].ending.outcome.finished:
            findings.unfinished.append(f"isolation_{AXES[axis]}")
        if upper:
            as_built |= confirmation.confirm_ratio(built, upper[axis], findings)
        shaken = confirmation.confirm_histories(model, built, histories, findings)
        findings.summarise(storey_isolation={AXES[axis]: {"as_built": as_built, "time_history": shaken}})
    record_margins(findings)


def _push(model: Model, structure: Structure, axis: int) -> Job:
    """Of the whole building, under a uniform acceleration through the mass centres."""
    masses = structure.masses
    case = PushCase(
        angle=90.0 * axis,
        pattern="uniform",
        eccentricity=0.0,
        forces=masses / float(masses.sum()),
        oscillator=Oscillator.of(masses, np.ones_like(masses)),
    )
    pushed = model.model_copy(update={"analyses": Analyses.model_construct(pushover=Pushover())})
    return replace(jobs.pushover_job(pushed, structure, case), id=f"isolation_{AXES[axis]}")
