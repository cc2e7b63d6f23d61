"""Runs the analyses of the trial models that sizing asks for."""

from collections.abc import Callable, Sequence

from osbridge.assess.findings import Findings
from osbridge.assess.force_based.frame_demands import FrameAnalysis
from osbridge.assess.linear.superposition import Elastic
from osbridge.assess.pushover.result import PushoverResult
from osbridge.description.completion import unsized_sections
from osbridge.description.model import Model
from osbridge.design.storey_isolation.bracing import BraceLaw
from osbridge.engine.job import Job
from osbridge.engine.response import Response
from osbridge.errors import AnalysisError
from osbridge.members.brace.member import Brace
from osbridge.members.build import build_structure
from osbridge.study import jobs
from osbridge.study.brace_laws import brace_laws
from osbridge.study.executor import Executor
from osbridge.study.frame_design import frame_analysis
from osbridge.study.plan import modes_or_diagnosis
from osbridge.study.run_log import RunLog


class RunningAnalyst:
    def __init__(self, executor: Executor, push: Callable[[Model, Executor], PushoverResult]) -> None:
        self._executor = executor
        self._push = push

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

    def pushovers(self, model: Model) -> PushoverResult:
        assert not unsized_sections(model)
        return self._push(model, self._executor)
