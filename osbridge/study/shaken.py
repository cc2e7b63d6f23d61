"""The modes of the nonlinear model that the records shake, beside those of the elastic one."""

from collections.abc import Collection

from osbridge.assess.findings import Findings
from osbridge.assess.linear.modal import Modes, UnstableError, find_modes
from osbridge.assess.time_history.periods import record_shaken_periods
from osbridge.description.analyses import Modal
from osbridge.description.model import Model
from osbridge.description.time_history import TimeHistorySettings
from osbridge.engine.response import Outcome
from osbridge.structure.structure import Structure
from osbridge.study import jobs
from osbridge.study.plan import gravity_failure
from osbridge.study.run_log import RunLog

# Of the first mode's flexibility. Materials load and unload on different slopes, which blurs the stiffest modes.
_NOISE = 0.02
_UNSTABLE = (
    "the building cannot carry its weight: once that has cracked or yielded its members, P-delta outweighs its lateral "
    "stiffness, and it would sway over with no earthquake"
)


def find_shaken_periods(
    model: Model, structure: Structure, elastic: Modes, tasks: Collection[str], run_log: RunLog, findings: Findings
) -> None:
    """Does nothing unless one of the `tasks` shakes the building. A building that falls under gravity fails here."""
    time_histories = {
        name: options for name, options in model.analyses if name in tasks and isinstance(options, TimeHistorySettings)
    }
    if not time_histories:
        return
    (response,) = run_log.responses([jobs.shaken_modal_job(model, structure)])
    ending = response.ending
    if ending.outcome is Outcome.COLLAPSED:
        findings.checks.append(gravity_failure(model, "modal", ending.message))
    elif ending.outcome is not Outcome.COMPLETED:
        findings.warnings.append(f"The periods of the model that is shaken were not found: {ending.message}.")
    else:
        try:
            shaken = find_modes(structure.floors, response.history, noise=_NOISE)
        except UnstableError:
            findings.checks.append(gravity_failure(model, "modal", _UNSTABLE))
        else:
            count = (model.analyses.modal or Modal()).modes
            record_shaken_periods(elastic, shaken, time_histories.values(), findings, count=count)
