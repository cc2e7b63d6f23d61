"""The design of beams and columns beside what the nonlinear analyses found."""

from osbridge.assess.findings import Findings
from osbridge.description.model import Model
from osbridge.structure.structure import Structure


def prove_frames(model: Model, structure: Structure, findings: Findings) -> None:
    """Runs last, for every building, with all that was designed and analysed in `findings`."""
