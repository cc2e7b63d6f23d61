"""What the pushovers show of a building beyond its checks: its behaviour factor, and any soft storey."""

from collections.abc import Mapping, Sequence

from osbridge.assess.findings import Findings
from osbridge.assess.pushover.n2 import Bilinear, Curve
from osbridge.assess.pushover.result import PushBehaviour, PushoverRun
from osbridge.assess.pushover.safety_index import Failure
from osbridge.codes.limit_states import LimitState
from osbridge.codes.ntc08.behaviour import force_reduction
from osbridge.description.model import Model
from osbridge.text import Text


def behaviour_of(
    model: Model,
    curve: Curve,
    fit: Bilinear,
    failures: Mapping[LimitState, Sequence[Failure]],
    first_yield: float | None,
) -> PushBehaviour:
    """Overstrength, and the behaviour factor that would just meet SLV: with every check, and with ductile ones only."""
    action = model.actions().get(LimitState.SLV)

    def factor(counted: Sequence[Failure]) -> float | None:
        if not first_yield or action is None:
            return None
        capacity = min(failure.displacement for failure in counted)
        return behaviour_factor(fit, capacity, first_yield, action.spectrum.tc)

    at_life_safety = failures[LimitState.SLV]
    return PushBehaviour(
        first_yield_shear=first_yield,
        overstrength=first_yield and curve.shear.max() / first_yield,
        q=factor(at_life_safety),
        q_ductile=factor([failure for failure in at_life_safety if failure.mechanism.ends_curve]),
    )


def behaviour_factor(fit: Bilinear, capacity: float, first_yield: float, tc: float) -> float:
    """q = Rμ Γ F*y/V1: the reduction by ductility, times that from yield to first yield.

    `capacity` is a roof displacement in m, `first_yield` the base shear V1 in kN, and `tc` the spectrum's TC in s.
    """
    ductility = capacity / fit.oscillator.gamma / fit.yield_displacement
    return force_reduction(ductility, fit.period, tc) * fit.oscillator.gamma * fit.yield_force / first_yield


def record_behaviour(runs: Sequence[PushoverRun], findings: Findings) -> None:
    known = [run.behaviour for run in runs if run.finished and run.behaviour.q is not None]
    if known:
        least = {key: min(getattr(behaviour, key) for behaviour in known) for key in ("overstrength", "q", "q_ductile")}
        findings.summarise(behaviour_factor=least)
        findings.assumptions.append(
            Text(
                "Overstrength is the peak base shear over that at first yield. The behaviour factor is the N2 force "
                "reduction at the SLV capacity, times the bilinear's strength over the shear at first yield."
            )
        )


def flag_soft_storeys(runs: Sequence[PushoverRun], findings: Findings) -> None:
    storeys = sorted({run.behaviour.soft_storey for run in runs if run.behaviour.soft_storey})
    findings.summarise(soft_storeys=storeys)
    for storey in storeys:
        there = [run for run in runs if run.behaviour.soft_storey == storey]
        first = min(there, key=lambda run: round(run.behaviour.soft_storey_at or 0.0, 6))
        findings.warnings.append(
            Text(
                "Soft storey: every column of storey {storey} is hinged at both ends in {soft} of {runs} "
                "pushovers, first at a roof displacement of {displacement:.3f} m in {run}.",
                storey=storey,
                soft=len(there),
                runs=len(runs),
                displacement=first.behaviour.soft_storey_at,
                run=first.id,
            )
        )
