"""The force-based design of walls."""

from osbridge.assess.elastic import Elastic
from osbridge.assess.findings import Findings
from osbridge.description.model import Model


def assess_wall_design(model: Model, elastic: Elastic, findings: Findings) -> None:
    """Does nothing for a building with no walls."""
