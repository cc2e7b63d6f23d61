"""The modes of the nonlinear model that the records shake, beside those of the elastic one."""

from collections.abc import Collection, Iterable

from osbridge.assess.findings import Findings
from osbridge.assess.linear.modal import Modes, UnstableError, find_modes
from osbridge.assess.time_history.damping import first_mode_damping
from osbridge.description.analyses import Modal
from osbridge.description.model import Model
from osbridge.description.time_history import TimeHistorySettings
from osbridge.engine.response import Outcome
from osbridge.structure.structure import Structure
from osbridge.study import jobs
from osbridge.study.plan import gravity_failure
from osbridge.study.run_log import RunLog
from osbridge.text import Text

# Of the first mode's flexibility. Materials load and unload on different slopes, which blurs the stiffest modes.
_NOISE = 0.02
_UNSTABLE = Text(
    "the building cannot carry its weight: once that has cracked or yielded its members, P-delta outweighs its "
    "lateral stiffness, and it would sway over with no earthquake"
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
        findings.warnings.append(
            Text("The periods of the model that is shaken were not found: {message}.", message=ending.message)
        )
    else:
        try:
            shaken = find_modes(structure.floors, response.history, noise=_NOISE)
        except UnstableError:
            findings.checks.append(gravity_failure(model, "modal", _UNSTABLE))
        else:
            count = (model.analyses.modal or Modal()).modes
            _record_periods(elastic, shaken, time_histories.values(), findings, count=count)


def _record_periods(
    elastic: Modes, shaken: Modes, time_histories: Iterable[TimeHistorySettings], findings: Findings, *, count: int
) -> None:
    """`shaken` are the modes of the nonlinear model, at rest under gravity. `count` modes are listed."""
    listed = len(elastic.periods[:count])
    findings.summarise(modal={"shaken_periods": shaken.periods[:listed]})
    findings.add_columns(
        "shaken_periods",
        motion=[Text("along {axis}", axis="x"), Text("along {axis}", axis="y"), Text("twist")],
        elastic=[*elastic.sway_periods, elastic.twist_period],
        shaken=[*shaken.sway_periods, shaken.twist_period],
    )
    shaken_period = shaken.periods[0]
    elastic_period = elastic.periods[0]
    for options in time_histories:
        damping = first_mode_damping(options, elastic, shaken)
        findings.assumptions.append(
            Text(
                "The records shake the nonlinear model, whose first period at rest under gravity is "
                "{shaken_period:.3f} s, against {elastic_period:.3f} s in the elastic model. At that period the "
                "damping is {damping:.1%}. The periods of the elastic model set the scaling of the records and the "
                "time step.",
                shaken_period=shaken_period,
                elastic_period=elastic_period,
                damping=damping,
            )
        )
