"""The force-based design of beams and columns."""

from osbridge.assess.elastic import Elastic
from osbridge.assess.findings import Findings
from osbridge.description.model import Model


def assess_frame_design(model: Model, elastic: Elastic, findings: Findings) -> None:
    """Does nothing for a building with no beams and columns."""
