"""The response of a specimen to its protocol."""

import numpy as np

from osbridge.assess.braces import record_brace_specimen
from osbridge.assess.findings import Findings
from osbridge.engine.response import Outcome, Response
from osbridge.structure.monitors import BASE_SHEAR
from osbridge.structure.structure import Structure
from osbridge.text import Text


def assess_specimen(structure: Structure, response: Response, findings: Findings) -> None:
    ending = response.ending
    entry = {"initial_stiffness": np.nan, "peak_force": np.nan}
    if len(response.history.get(BASE_SHEAR, ())) > 1:
        head = response.history[structure.floors[0].displacement][:, 0]
        force = response.history[BASE_SHEAR][:, 0]
        entry = {"initial_stiffness": force[1] / (head[1] - head[0]), "peak_force": np.abs(force).max()}
        findings.add_columns("specimen", displacement=head - head[0], force=force)
        entry |= record_brace_specimen(structure, head, response.history, findings)
    findings.summarise(specimen={"outcome": ending.outcome, **entry})
    if ending.outcome is Outcome.COLLAPSED:
        findings.warnings.append(Text("The protocol was not completed: {message}.", message=ending.message))
    if not ending.outcome.finished:
        findings.unfinished.append("specimen")
