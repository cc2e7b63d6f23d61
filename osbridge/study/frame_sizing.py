"""Choosing the steel of beams and columns."""

from collections.abc import Callable, Sequence

from osbridge.assess.elastic import Elastic
from osbridge.assess.findings import Findings
from osbridge.assess.force_based.frames import assess_frame_design
from osbridge.description.model import Model
from osbridge.engine.job import Job
from osbridge.engine.response import Response
from osbridge.study.analyst import Analyst


def design_frames(
    model: Model, elastic: Elastic, responses: Callable[[Sequence[Job]], list[Response]], findings: Findings
) -> None:
    """Does nothing for a building with no concrete beams or columns."""
    assess_frame_design(model, elastic, findings)


def size_frames(model: Model, analyst: Analyst, findings: Findings) -> Model:
    """The model with steel in its beams and columns that have `reinforcement: auto`."""
    raise NotImplementedError
