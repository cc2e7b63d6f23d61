"""What the pushovers show of a building beyond its checks: its behaviour factor, and any soft storey."""

from collections.abc import Mapping, Sequence
from typing import Any

from osbridge.assess.findings import Findings
from osbridge.assess.pushover.curves import AssessedCurve
from osbridge.assess.pushover.n2 import Bilinear, Curve
from osbridge.assess.pushover.safety_index import Failure
from osbridge.codes.limit_states import LimitState
from osbridge.codes.ntc08.behaviour import force_reduction
from osbridge.description.model import Model

_DUCTILE = ("chord_rotation", "displacement")


def behaviour_of(
    model: Model,
    curve: Curve,
    fit: Bilinear,
    failures: Mapping[LimitState, Sequence[Failure]],
    first_yield: float | None,
) -> dict[str, Any]:
    """Overstrength, and the behaviour factor that would just meet SLV: with every check, and with ductile ones only."""
    entry: dict[str, Any] = {
        "first_yield_shear": first_yield,
        "overstrength": first_yield and curve.shear.max() / first_yield,
    }
    action = model.actions().get(LimitState.SLV)
    at_life_safety = failures[LimitState.SLV]
    for key, counted in (
        ("q", at_life_safety),
        ("q_ductile", [each for each in at_life_safety if each.mechanism in _DUCTILE]),
    ):
        capacity = min(each.displacement for each in counted)
        entry[key] = first_yield and action and behaviour_factor(fit, capacity, first_yield, action.spectrum.tc)
    return entry


def behaviour_factor(fit: Bilinear, capacity: float, first_yield: float, tc: float) -> float:
    """The reduction by ductility at a roof displacement, times that from yield to first yield."""
    ductility = capacity / fit.oscillator.gamma / fit.yield_displacement
    return force_reduction(ductility, fit.period, tc) * fit.oscillator.gamma * fit.yield_force / first_yield


def record_behaviour(runs: Sequence[AssessedCurve], findings: Findings) -> None:
    known = [run for run in runs if run.reliable and run.extras["q"] is not None]
    if known:
        findings.summary["behaviour_factor"] = {
            key: min(run.extras[key] for run in known) for key in ("overstrength", "q", "q_ductile")
        }
        findings.assumptions.append(
            "Overstrength is the peak base shear over that at first yield. The behaviour factor is the N2 force "
            "reduction at the SLV capacity, times the bilinear's strength over the shear at first yield."
        )


def flag_soft_storeys(runs: Sequence[AssessedCurve], findings: Findings) -> None:
    soft = [run for run in runs if run.extras.get("soft_storey")]
    findings.summary["soft_storeys"] = sorted({run.extras["soft_storey"] for run in soft})
    for storey in findings.summary["soft_storeys"]:
        there = [run for run in soft if run.extras["soft_storey"] == storey]
        first = min(there, key=lambda run: round(run.extras["soft_storey_at"], 6))
        findings.warnings.append(
            f"Soft storey: every column of storey {storey} is hinged at both ends in {len(there)} of {len(runs)} "
            f"pushovers, first at a roof displacement of {first.extras['soft_storey_at']:.3f} m in "
            f"{first.identity['id']}."
        )
