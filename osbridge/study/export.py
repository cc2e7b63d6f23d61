"""One of a study's jobs as a standalone script."""

from osbridge.assess.findings import Findings
from osbridge.engine.export import script
from osbridge.engine.job import Job
from osbridge.errors import AnalysisError, InputError, Problem, suggest
from osbridge.mechanics.polygon import AXES
from osbridge.structure.monitors import BASE_SHEAR, TIME, Reading
from osbridge.structure.structure import Structure
from osbridge.study import jobs
from osbridge.study.executor import Executor
from osbridge.study.plan import modes_or_diagnosis, plan_building
from osbridge.study.run_log import RunLog
from osbridge.study.study import Study

Columns = dict[str, list[Reading]]


def export_script(study: Study, job_id: str | None = None) -> str:
    """The script of the job `job_id`; by default the first pushover, or else the first job."""
    if study.structure is None:
        raise InputError(
            study.model.problem(("capacity_curve",), "has no structure to export; export a building or a specimen")
        )
    with Executor.scratch(study.model.solver.timeout) as executor:
        study = study.sized(executor, Findings())
        assert study.structure is not None
        candidates = _candidates(study, study.structure, RunLog(executor, Findings()))
    by_id = {job.id: (job, columns) for job, columns in candidates}
    if job_id is not None and job_id not in by_id:
        raise InputError(Problem(f"there is no job '{job_id}'; {suggest(job_id, by_id)}", key="--job"))
    job, columns = by_id[job_id] if job_id else candidates[0]
    return script(job, study.model.title, columns)


def _candidates(study: Study, structure: Structure, run_log: RunLog) -> list[tuple[Job, Columns]]:
    model = study.model
    roof = structure.floors[-1].displacement
    shear = [(BASE_SHEAR, 0, 1.0)]
    if study.specimen_job:
        return [(study.specimen_job, {"displacement": [(roof, 0, 1.0)], "force": shear})]
    motions: Columns = {
        f"floor_{floor.level}_{name}": [(floor.displacement, index, 1.0)]
        for floor in structure.floors
        for name, index in (*zip(AXES, (0, 1), strict=True), ("twist", 5))
    }
    modal = jobs.modal_job(model, structure)
    findings = Findings()
    if not {"pushover", "time_history"} & set(study.tasks):
        return [(modal, motions)]
    modes = modes_or_diagnosis(model, structure, run_log.responses([modal])[0], findings)
    if modes is None:
        raise AnalysisError(f"the modes that the loads depend on were not found: {findings.checks[0].record()['note']}")
    plan = plan_building(model, study.rules, structure, modes, study.tasks, study.recorded, findings)
    pushes: list[tuple[Job, Columns]] = [
        (job, {"displacement": [(roof, axis, share) for axis, share in enumerate(case.direction)], "base_shear": shear})
        for case, job in plan.pushovers.items()
    ]
    return [
        *pushes,
        *((job, {"time": [(TIME, 0, 1.0)]} | motions) for job in plan.time_histories.values()),
        (modal, motions),
    ]
