"""Running the gravity combinations that the design of beams and columns needs."""

from dataclasses import replace

from osbridge.assess.design_comparison import FrameDesignResult
from osbridge.assess.findings import Findings
from osbridge.assess.force_based.frame_demands import (
    FrameAnalysis,
    Loaded,
    analyse_frame,
    concrete_members,
)
from osbridge.assess.force_based.frames import assess_frame_design
from osbridge.assess.linear.superposition import Elastic
from osbridge.description.model import Model
from osbridge.engine.response import Outcome
from osbridge.errors import AnalysisError
from osbridge.structure.load_cases import fundamental_structures
from osbridge.study import jobs
from osbridge.study.run_log import Runner
from osbridge.text import Text


def design_frames(model: Model, elastic: Elastic, responses: Runner, findings: Findings) -> list[FrameDesignResult]:
    """Does nothing for a building with no concrete beams or columns."""
    if not concrete_members(elastic.structure):
        return []
    designs = assess_frame_design(model, frame_analysis(model, elastic, responses), findings)
    if model.design.force_based and model.design.force_based.frames.redesign:
        findings.warnings.append(Text("Nothing was redesigned, since no beam or column has `reinforcement: auto`."))
    return designs


def frame_analysis(model: Model, elastic: Elastic, responses: Runner) -> FrameAnalysis:
    assert model.building is not None
    structures = fundamental_structures(model.building, elastic.structure)
    gravity_alone = {"kind": "flexibility", "freedoms": []}
    wanted = [
        replace(jobs.modal_job(model, structure), id=name, analysis=gravity_alone)
        for name, structure in structures.items()
    ]
    loaded = {}
    for (name, structure), response in zip(structures.items(), responses(wanted), strict=True):
        if response.ending.outcome is not Outcome.COMPLETED:
            raise AnalysisError(f"the gravity combination {name} has no result: {response.ending.message}")
        loaded[name] = Loaded(structure.gravity, response.history)
    return analyse_frame(model, elastic, loaded)
