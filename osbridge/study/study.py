"""A model's whole study, from its input to its findings."""

from collections.abc import Collection
from dataclasses import replace

from osbridge.assess.analyses import AnalysisResults, Assessment
from osbridge.assess.building_index import find_safety_indices
from osbridge.assess.coverage import find_coverage
from osbridge.assess.curve_rules import curve_rules
from osbridge.assess.findings import Findings
from osbridge.assess.force_based.design_comparison import compare_frames_with_analyses
from osbridge.assess.force_based.walls import assess_wall_design
from osbridge.assess.inputs.model import record_model, record_structure
from osbridge.assess.linear.modal import record_modes
from osbridge.assess.linear.response_spectrum import assess_response_spectrum
from osbridge.assess.linear.superposition import Elastic
from osbridge.assess.masonry import local
from osbridge.assess.omissions import Omissions
from osbridge.assess.pushover.assessment import assess_pushovers
from osbridge.assess.pushover.cases import push_angles
from osbridge.assess.pushover.imported_curve import assess_imported_curve
from osbridge.assess.pushover.result import PushoverResult
from osbridge.assess.requirements import check_requirements
from osbridge.assess.rotation_models import compare_rotation_models
from osbridge.assess.specimen import assess_specimen
from osbridge.assess.static.assessment import GravityResult
from osbridge.assess.time_history.assessment import assess_time_histories
from osbridge.assess.time_history.cases import recorded_pairs
from osbridge.assess.time_history.result import TimeHistoryResult
from osbridge.assess.wall_design.ddbd import assess_ddbd
from osbridge.assess.wall_design.design_comparison import compare_walls_with_analyses
from osbridge.description.analyses import Modal
from osbridge.description.model import Model
from osbridge.description.tasks import MAKE_NO_CHECKS, STATIC, chosen_tasks
from osbridge.engine.job import Job
from osbridge.errors import InputError
from osbridge.members.build import build_structure
from osbridge.seismic.processing import pair_warnings
from osbridge.sizing.completion import complete, needs_sizing, unsizable
from osbridge.structure.structure import Structure
from osbridge.study import jobs
from osbridge.study.analyst import RunningAnalyst
from osbridge.study.executor import Executor
from osbridge.study.frame_design import design_frames
from osbridge.study.intensity import IntensityStudy
from osbridge.study.plan import (
    Plan,
    gravity_failure,
    modes_or_diagnosis,
    plan_building,
    require_few_enough,
    shaken_structure,
)
from osbridge.study.run_log import RunLog
from osbridge.study.shaken import find_shaken_periods
from osbridge.study.stated import shaken_differences, stated_structure
from osbridge.study.static import check_gravity, gravity_combinations
from osbridge.study.storey_isolation import assess_isolation, require_designable
from osbridge.text import Text

_NEED_MODES = {"modal", "force_based", "response_spectrum", "pushover", "time_history", "ida", "stripes"}


class Study:
    """Creating one reads and checks all the input, and raises InputError before anything is run or written."""

    def __init__(self, model: Model, only: str | Collection[str] | None = None) -> None:
        self.model = model
        self.rules = curve_rules(model)
        self.tasks = chosen_tasks(model, only)
        self.structure = None if model.capacity_curve else build_structure(model)
        self.recorded = recorded_pairs(model) if "time_history" in self.tasks else []
        self.scaled = list(IntensityStudy.all_of(model, self.tasks))
        self.specimen_job = jobs.specimen_job(model, self.structure) if model.specimen and self.structure else None
        if self.structure:
            local.require_sound_mechanisms(model, self.structure)
            require_designable(model, self.structure)
        if model.capacity_curve:
            model.capacity_curve.curve()
        if faults := list(unsizable(model)):
            raise InputError(*faults)
        require_few_enough(model, "analyses", self.planned_runs())

    def planned_runs(self) -> dict[str, int]:
        """The number of jobs of each kind."""
        pushes = self.model.analyses.pushover
        time_histories = self.model.analyses.time_history
        counts = {"specimen": int(self.specimen_job is not None), "modal": int(bool(_NEED_MODES & set(self.tasks)))}
        if self.structure and STATIC in self.tasks:
            counts[STATIC] = len(gravity_combinations(self.model, self.structure).structures())
        if pushes and "pushover" in self.tasks:
            patterns = len(pushes.patterns) if pushes.patterns else 2
            counts["pushover"] = len(push_angles(pushes)) * patterns * len(pushes.eccentricities)
        if time_histories and "time_history" in self.tasks:
            counts["time_history"] = len(time_histories.limit_state) * time_histories.records.pairs_run(
                len(self.recorded)
            )
        counts["modal"] += bool(self.scaled) or "time_history" in counts
        counts |= {scaled.name: scaled.planned_runs() for scaled in self.scaled}
        return {kind: count for kind, count in counts.items() if count}

    def describe(self, findings: Findings | None = None) -> Findings:
        """What is known without any analysis."""
        findings = findings or Findings()
        record_model(self.model, findings)
        if (time_histories := self.model.analyses.time_history) and not time_histories.records.select:
            findings.warnings += pair_warnings(self.recorded)
        if self.structure:
            record_structure(self.model, stated_structure(self.model, self.structure, self.tasks), findings)
            findings.assumptions += shaken_differences(self.model, self.structure, self.tasks)
        return findings

    def sized(self, executor: Executor, findings: Findings) -> "Study":
        """The study of the model with the reinforcement and the braces that it leaves to be chosen."""
        if not needs_sizing(self.model):
            return self
        return Study(complete(self.model, RunningAnalyst(executor, _pushovers_of), findings), self.tasks)

    def run(self, executor: Executor) -> Findings:
        findings = Findings()
        self.assess(executor, findings)
        return findings

    def assess(self, executor: Executor, findings: Findings) -> Assessment:
        return self.sized(executor, findings)._assess(RunLog(executor, findings), findings)

    def _assess(self, run_log: RunLog, findings: Findings) -> Assessment:
        model = self.model
        self.describe(findings)
        if self.structure is None:
            results = self._imported_curve(findings)
        elif self.specimen_job:
            results = self._specimen(self.structure, self.specimen_job, run_log, findings)
        else:
            results = self._building(self.structure, run_log, findings)
        coverage = find_coverage(model, self.tasks, results, findings.checks, findings)
        required = check_requirements(model, self.rules, results.safety_indices, coverage.checks, findings)
        findings.checks = [*coverage.checks, *required]
        return Assessment(results, coverage.limit_states)

    def _imported_curve(self, findings: Findings) -> AnalysisResults:
        pushovers = assess_imported_curve(self.model, self.rules, findings)
        return AnalysisResults(
            pushovers=pushovers,
            safety_indices=find_safety_indices(self.model, pushovers, findings),
            omissions=Omissions(members=True, local_mechanisms=self.rules.presumes_no_local_mechanism),
        )

    def _specimen(self, structure: Structure, job: Job, run_log: RunLog, findings: Findings) -> AnalysisResults:
        (response,) = run_log.responses([job])
        assess_specimen(structure, response, findings)
        if response.ending.fell:
            findings.checks.append(gravity_failure(self.model, "specimen", response.ending.message))
        return AnalysisResults()

    def _building(self, structure: Structure, run_log: RunLog, findings: Findings) -> AnalysisResults:
        model = self.model
        ddbd = assess_ddbd(model, structure, findings) if "ddbd" in self.tasks else []
        mechanisms = local.LocalMechanismsResult()
        if local.ANALYSIS in self.tasks:
            mechanisms = local.assess_local_mechanisms(model, self.rules, structure, findings)
        results = self._on_modes(structure, run_log, findings) if _NEED_MODES & set(self.tasks) else AnalysisResults()
        results = replace(results, wall_designs=[*ddbd, *results.wall_designs])

        # Where nothing is checked under the earthquake, there is no pass for a local mechanism to contradict.
        checks_earthquake = any(task not in (*MAKE_NO_CHECKS, STATIC) for task in self.tasks)
        needs_mechanisms = self.rules.presumes_no_local_mechanism and checks_earthquake
        if needs_mechanisms:
            local.record_unexamined(model, mechanisms, findings)
        indices = find_safety_indices(
            model,
            results.pushovers,
            findings,
            local=mechanisms.candidates,
            may_overturn=needs_mechanisms and not mechanisms.has_overturning,
        )

        assess_isolation(model, structure, self.tasks, results.time_histories, run_log.responses, findings)
        compare_walls_with_analyses(model, structure, results, findings)
        compare_frames_with_analyses(model, structure, results, findings)
        gravity = GravityResult()
        if STATIC in self.tasks:
            gravity = check_gravity(model, structure, run_log.responses, findings)
        omissions = Omissions(
            local_mechanisms=needs_mechanisms and not mechanisms.types,
            overturning_walls=list(mechanisms.overturning_left_out),
            floors_without_loads=gravity.floors_without_loads,
            floors_not_carried=gravity.floors_not_carried,
        )
        return replace(results, safety_indices=indices, omissions=omissions)

    def _on_modes(self, structure: Structure, run_log: RunLog, findings: Findings) -> AnalysisResults:
        """The designs and analyses that need the modes; none is made if the building has no modes."""
        model = self.model
        (flexibility,) = run_log.responses([jobs.modal_job(model, structure)])
        modes = modes_or_diagnosis(model, structure, flexibility, findings)
        if modes is None:
            return AnalysisResults()
        record_modes(modes, structure.floors, (model.analyses.modal or Modal()).modes, findings)
        findings.assumptions.append(
            Text(
                "The modes are those of elastic members under gravity. Those that crack have {cracked_stiffness:g} "
                "of their gross stiffness in bending and shear.",
                cracked_stiffness=structure.idealisation.cracked_stiffness,
            )
        )
        if "response_spectrum" in self.tasks:
            check_drift = self.rules.has_general_drift_limits
            assess_response_spectrum(model, structure, modes, flexibility.history, findings, check_drift=check_drift)
        elastic = Elastic(structure, modes, flexibility.history)
        designed = "force_based" in self.tasks
        walls = assess_wall_design(model, elastic, findings) if designed else []
        frames = design_frames(model, elastic, run_log.responses, findings) if designed else []

        find_shaken_periods(model, structure, modes, self.tasks, run_log, findings)
        plan = plan_building(model, self.rules, structure, modes, self.tasks, self.recorded, findings)
        run_log.executor.run(plan.longest_first())
        pushovers = self._pushovers(structure, plan, run_log, findings)
        if plan.jobs():
            compare_rotation_models(model, structure, findings)
        time_histories = self._time_histories(structure, plan, run_log, findings)
        for intensity_study in self.scaled:
            intensity_study.run(structure, modes, run_log, findings)
        return AnalysisResults(
            wall_designs=walls, frame_designs=frames, pushovers=pushovers, time_histories=time_histories
        )

    def _pushovers(self, structure: Structure, plan: Plan, run_log: RunLog, findings: Findings) -> PushoverResult:
        if not plan.pushovers:
            return PushoverResult()
        runs = ((case, run_log.response(job)) for case, job in plan.pushovers.items())
        return assess_pushovers(self.model, self.rules, structure, runs, findings, whole_set=plan.whole_pushover_set)

    def _time_histories(
        self, structure: Structure, plan: Plan, run_log: RunLog, findings: Findings
    ) -> TimeHistoryResult:
        if not plan.time_histories:
            return TimeHistoryResult()
        runs = ((case, run_log.response(job)) for case, job in plan.time_histories.items())
        shaken = shaken_structure(self.model, structure)
        return assess_time_histories(self.model, shaken, runs, findings)


def _pushovers_of(model: Model, executor: Executor) -> PushoverResult:
    return Study(model, ["pushover"]).assess(executor, Findings()).results.pushovers
