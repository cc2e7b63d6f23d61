"""Choosing the steel of walls."""

from osbridge.assess.findings import Findings
from osbridge.description.model import Model
from osbridge.study.analyst import Analyst


def size_walls(model: Model, analyst: Analyst, findings: Findings) -> Model:
    """The model with steel in its walls that have `reinforcement: auto`."""
    raise NotImplementedError
