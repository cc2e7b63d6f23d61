"""Choosing the steel of beams and columns."""

from osbridge.assess.findings import Findings
from osbridge.description.model import Model
from osbridge.study.analyst import Analyst


def size_frames(model: Model, analyst: Analyst, findings: Findings) -> Model:
    """The model with steel in its beams and columns that have `reinforcement: auto`."""
    raise NotImplementedError
