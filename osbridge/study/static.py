"""Running the load cases of the ultimate check under gravity."""

from dataclasses import replace

from osbridge.assess.check_kinds import STATIC_LOADS
from osbridge.assess.checks import missing_check
from osbridge.assess.findings import Findings
from osbridge.assess.static.assessment import GravityResult, assess_gravity
from osbridge.assess.static.combinations import Combinations, StaticResponse
from osbridge.description.model import Model
from osbridge.description.tasks import STATIC
from osbridge.engine.job import Job
from osbridge.engine.response import Outcome
from osbridge.structure.check_settings import CheckSettings
from osbridge.structure.load_cases import LoadCases
from osbridge.structure.structure import Structure
from osbridge.study import jobs
from osbridge.study.plan import gravity_failure
from osbridge.study.run_log import Runner


def gravity_combinations(model: Model, structure: Structure) -> Combinations:
    """A bare mass takes the least factor, so that it is never the cause of a failure."""
    assert model.building is not None
    return Combinations(
        LoadCases(model.building, structure, bare_mass="G1"), model.static_options, CheckSettings.of(model)
    )


def check_gravity(model: Model, structure: Structure, responses: Runner, findings: Findings) -> GravityResult:
    combinations = gravity_combinations(model, structure)
    wanted = _load_case_jobs(model, combinations)
    found = responses(wanted) if wanted else []
    for job, response in zip(wanted, found, strict=True):
        ending = response.ending
        if ending.outcome is Outcome.COMPLETED:
            continue
        if ending.outcome is Outcome.COLLAPSED:
            findings.checks.append(gravity_failure(model, STATIC, ending.message))
        else:
            clause = model.edition.clauses["static_combination"]
            doubt = ending.account
            findings.checks.append(missing_check(STATIC_LOADS, clause=clause, run=job.id, doubt=doubt))
        findings.unfinished.append(job.id)
        return GravityResult()
    return assess_gravity(model, StaticResponse(combinations, [response.history for response in found]), findings)


def _load_case_jobs(model: Model, combinations: Combinations) -> list[Job]:
    """The first also loads each floor sideways, for the sway."""
    wanted: list[Job] = []
    for name, loaded in combinations.structures().items():
        job = replace(jobs.modal_job(model, loaded), id=f"{STATIC}_{name}")
        wanted.append(replace(job, analysis={**job.analysis, "freedoms": []}) if wanted else job)
    return wanted
