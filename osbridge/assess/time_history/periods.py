"""What the results say of the periods of the model that is shaken."""

from collections.abc import Iterable

from osbridge.assess.findings import Findings
from osbridge.assess.linear.modal import Modes
from osbridge.assess.time_history.damping import first_mode_damping
from osbridge.description.time_history import TimeHistorySettings


def record_shaken_periods(
    elastic: Modes, shaken: Modes, time_histories: Iterable[TimeHistorySettings], findings: Findings, *, count: int
) -> None:
    """`shaken` are the modes of the nonlinear model, at rest under gravity. `count` modes are listed."""
    listed = len(elastic.periods[:count])
    findings.summarise(modal={"shaken_periods": shaken.periods[:listed]})
    findings.add_columns(
        "shaken_periods",
        motion=["along x", "along y", "twist"],
        elastic=[*elastic.sway_periods, elastic.twist_period],
        shaken=[*shaken.sway_periods, shaken.twist_period],
    )
    for options in time_histories:
        findings.assumptions.append(
            f"The records shake the nonlinear model, whose first period at rest under gravity is "
            f"{shaken.periods[0]:.3f} s, against {elastic.periods[0]:.3f} s in the elastic model. At that period the "
            f"damping is {first_mode_damping(options, elastic, shaken):.1%}. The periods of the elastic model set the "
            "scaling of the records and the time step."
        )
