"""The response of a specimen to its protocol."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from osbridge.arrays import Array
from osbridge.assess.braces import brace_checks, tabulate_braces
from osbridge.assess.findings import Findings
from osbridge.engine.response import Outcome, Response
from osbridge.members.brace.member import Brace
from osbridge.structure.monitors import BASE_SHEAR, History
from osbridge.structure.structure import Structure


def assess_specimen(structure: Structure, response: Response, findings: Findings) -> None:
    ending = response.ending
    entry = {"initial_stiffness": np.nan, "peak_force": np.nan}
    if len(response.history.get(BASE_SHEAR, ())) > 1:
        head = response.history[structure.floors[0].displacement][:, 0]
        force = response.history[BASE_SHEAR][:, 0]
        entry = {"initial_stiffness": force[1] / (head[1] - head[0]), "peak_force": np.abs(force).max()}
        findings.add_columns("specimen", displacement=head - head[0], force=force)
        if braces := structure.members_of(Brace):
            entry |= _record_braces(braces, head, response.history, findings)
    findings.summary["specimen"] = {"outcome": ending.outcome, **entry}
    if ending.outcome is Outcome.COLLAPSED:
        findings.warnings.append(f"The protocol was not completed: {ending.message}.")
    if not ending.outcome.finished:
        findings.unfinished.append("specimen")


def _record_braces(braces: Sequence[Brace], head: Array, history: History, findings: Findings) -> dict[str, Any]:
    """Their table, and what they add to the specimen's summary."""
    first = braces[0]
    sways = np.linspace(head.min(), head.max(), 201)
    laws = [each.kind.closed_form(each.chord.length, each.chord.share(0) * sways) for each in braces]
    if all(law is not None for law in laws):
        force = sum(each.chord.share(0) * law for each, law in zip(braces, laws, strict=True) if law is not None)
        findings.add_columns("specimen_closed_form", displacement=sways, force=force)
    tabulate_braces(braces, findings)
    for check in brace_checks(braces, None):
        if check.status == "fail":
            findings.warnings.append(
                f"The brace fails its check of {check.id.replace('_', ' ')} ({check.clause}) by a ratio of "
                f"{check.ratio:.2f}. Its plane model cannot show that."
            )
    damages = [damage for each in braces if (damage := each.fatigue_damage(history)) is not None]
    strain = max(np.abs(strains).max() for each in braces if (strains := each.kind.strains(each, history)) is not None)
    if max(damages, default=0.0) >= 1:
        findings.warnings.append(
            f"The fatigue damage is {max(damages):.2f}: the brace would break, which its model does not."
        )
    if strain > first.kind.steel.ultimate_strain:
        findings.warnings.append(
            f"The strain reaches {strain:.1%}, past the steel's limit of {first.kind.steel.ultimate_strain:.1%}."
        )
    return {"peak_strain": strain, "fatigue_damage": max(damages, default=np.nan)}
