"""A model's whole study, from its input to its findings."""

from collections.abc import Collection, Mapping, Sequence

from osbridge.assess.coverage import record_coverage
from osbridge.assess.curve_rules import curve_rules
from osbridge.assess.findings import Findings
from osbridge.assess.force_based.design_comparison import compare_frames_with_analyses
from osbridge.assess.force_based.frame_demands import FrameAnalysis
from osbridge.assess.force_based.walls import assess_wall_design
from osbridge.assess.inputs.model import record_model, record_structure
from osbridge.assess.linear.elastic import Elastic
from osbridge.assess.linear.modal import record_modes
from osbridge.assess.linear.response_spectrum import assess_response_spectrum
from osbridge.assess.masonry import local
from osbridge.assess.pushover.assessment import assess_pushovers
from osbridge.assess.pushover.cases import push_angles
from osbridge.assess.pushover.imported_curve import assess_imported_curve
from osbridge.assess.pushover.safety_index import Candidate
from osbridge.assess.requirements import record_requirements
from osbridge.assess.rotation_models import compare_rotation_models
from osbridge.assess.specimen import assess_specimen
from osbridge.assess.time_history.assessment import assess_time_histories
from osbridge.assess.time_history.cases import recorded_pairs
from osbridge.assess.time_history.loops import AxialLoops
from osbridge.assess.wall_design.ddbd import assess_ddbd
from osbridge.assess.wall_design.design_comparison import compare_walls_with_analyses
from osbridge.codes.limit_states import LimitState
from osbridge.description.analyses import Modal
from osbridge.description.completion import unsized_sections
from osbridge.description.model import Model
from osbridge.description.tasks import STATIC, chosen_tasks
from osbridge.design.storey_isolation.bracing import BraceLaw
from osbridge.engine.job import Job
from osbridge.engine.response import Response
from osbridge.errors import AnalysisError, InputError
from osbridge.members.brace.member import Brace
from osbridge.members.build import build_structure
from osbridge.seismic.processing import pair_warnings
from osbridge.sizing.completion import complete, needs_sizing, unsizable
from osbridge.structure.structure import Structure
from osbridge.study import jobs
from osbridge.study.brace_laws import brace_laws
from osbridge.study.executor import Executor
from osbridge.study.frame_design import design_frames, frame_analysis
from osbridge.study.intensity import IntensityStudy
from osbridge.study.plan import gravity_failure, modes_or_diagnosis, plan_building, require_few_enough, shaken_structure
from osbridge.study.run_log import RunLog
from osbridge.study.shaken import find_shaken_periods
from osbridge.study.stated import shaken_differences, stated_structure
from osbridge.study.static import check_gravity, gravity_combinations
from osbridge.study.storey_isolation import assess_isolation, require_designable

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
        counts |= {each.name: each.planned_runs() for each in self.scaled}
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
        return Study(complete(self.model, _Analyst(executor), findings), self.tasks)

    def run(self, executor: Executor) -> Findings:
        findings = Findings()
        return self.sized(executor, findings)._assess(RunLog(executor, findings), findings)

    def _assess(self, run_log: RunLog, findings: Findings) -> Findings:
        model = self.model
        structure = self.structure
        whole_set = True
        self.describe(findings)
        if structure is None:
            assess_imported_curve(model, self.rules, findings)
        elif self.specimen_job:
            (response,) = run_log.responses([self.specimen_job])
            assess_specimen(structure, response, findings)
            if response.ending.fell:
                findings.checks.append(gravity_failure(model, "specimen", response.ending.message))
        else:
            if "ddbd" in self.tasks:
                assess_ddbd(model, structure, findings)
            examined = local.ANALYSIS in self.tasks
            mechanisms = local.assess_local_mechanisms(model, self.rules, structure, findings) if examined else {}
            if _NEED_MODES & set(self.tasks):
                whole_set = self._analyse_building(structure, run_log, mechanisms, findings)
            if examined and "pushover" not in findings.summary:
                local.record_local_indices(model, mechanisms, findings)
            local.record_unexamined(model, findings)
            assess_isolation(model, structure, self.tasks, run_log.responses, findings)
            compare_walls_with_analyses(model, structure, findings)
            compare_frames_with_analyses(model, structure, findings)
            if STATIC in self.tasks:
                check_gravity(model, structure, run_log.responses, findings)
        if not model.specimen:
            record_coverage(model, self.tasks, whole_set, findings)
        record_requirements(model, self.rules, findings)
        return findings

    def _analyse_building(
        self,
        structure: Structure,
        run_log: RunLog,
        mechanisms: Mapping[LimitState, Sequence[Candidate]],
        findings: Findings,
    ) -> bool:
        """Returns whether the pushovers, if any, were the code's whole set."""
        model = self.model
        (flexibility,) = run_log.responses([jobs.modal_job(model, structure)])
        modes = modes_or_diagnosis(model, structure, flexibility, findings)
        if modes is None:
            return True
        record_modes(modes, structure.floors, (model.analyses.modal or Modal()).modes, findings)
        findings.assumptions.append(
            "The modes are those of elastic members under gravity. Those that crack have "
            f"{structure.idealisation.cracked_stiffness:g} of their gross stiffness in bending and shear."
        )
        if "response_spectrum" in self.tasks:
            assess_response_spectrum(
                model, structure, modes, flexibility.history, findings, check_drift=self.rules.has_general_drift_limits
            )
        if "force_based" in self.tasks:
            elastic = Elastic(structure, modes, flexibility.history)
            assess_wall_design(model, elastic, findings)
            design_frames(model, elastic, run_log.responses, findings)
        find_shaken_periods(model, structure, modes, self.tasks, run_log, findings)
        plan = plan_building(model, self.rules, structure, modes, self.tasks, self.recorded, findings)
        run_log.executor.run(plan.longest_first())
        if plan.pushovers:
            pushes = ((case, run_log.response(job)) for case, job in plan.pushovers.items())
            assess_pushovers(
                model, self.rules, structure, pushes, findings, whole_set=plan.whole_pushover_set, local=mechanisms
            )
        if plan.jobs():
            compare_rotation_models(model, structure, findings)
        if plan.time_histories:
            runs = ((case, run_log.response(job)) for case, job in plan.time_histories.items())
            shaken = shaken_structure(model, structure)
            assess_time_histories(model, shaken, runs, findings, observers=[AxialLoops(shaken)])
        for each in self.scaled:
            each.run(structure, modes, run_log, findings)
        return plan.whole_pushover_set


class _Analyst:
    def __init__(self, executor: Executor) -> None:
        self._executor = executor

    def responses(self, wanted: Sequence[Job]) -> list[Response]:
        return RunLog(self._executor, Findings()).responses(wanted)

    def elastic(self, model: Model) -> Elastic:
        structure = build_structure(model)
        findings = Findings()
        (response,) = self.responses([jobs.modal_job(model, structure)])
        modes = modes_or_diagnosis(model, structure, response, findings)
        if modes is None:
            raise AnalysisError(f"the building has no modes to design for: {findings.checks[0].record()['note']}")
        return Elastic(structure, modes, response.history)

    def frame_analysis(self, model: Model) -> FrameAnalysis:
        return frame_analysis(model, self.elastic(model), self.responses)

    def brace_laws(self, model: Model, braces: Sequence[Brace]) -> dict[Brace, BraceLaw] | None:
        return brace_laws(model, braces, self.responses)

    def findings(self, model: Model, only: Collection[str]) -> Findings:
        assert not unsized_sections(model)
        return Study(model, only).run(self._executor)
