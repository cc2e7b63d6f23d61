"""What is said of a set of records, and whether it represents the spectrum."""

import math
from collections.abc import Sequence

from osbridge.assess.check_kinds import RECORD_COMPATIBILITY
from osbridge.assess.checks import Check
from osbridge.assess.findings import Findings
from osbridge.codes.calculation import Calculation
from osbridge.codes.limit_states import LimitState
from osbridge.description.model import Model
from osbridge.seismic.accelerogram import Pair
from osbridge.seismic.assumed import reading_assumptions
from osbridge.seismic.processing import pair_warnings
from osbridge.seismic.selection import DEFAULT_MAX_SCALE, GREATEST_SPECTRAL_RATIO
from osbridge.seismic.suite import Suite
from osbridge.text import Text

_LEAST_AXIS_RATIO = 0.75  # recorded components differ, but a set must shake both axes


def record_reading(pairs: Sequence[Pair], findings: Findings) -> None:
    """What was doubtful in the records' files, and what they left unsaid."""
    findings.warnings += pair_warnings(list(pairs))
    assumed = list(reading_assumptions(pairs))
    findings.assumptions += assumed
    findings.extend_summary("record_assumptions", assumed)


def record_suite(model: Model, state: LimitState, suite: Suite, findings: Findings, *, recorded: bool) -> None:
    least, greatest = suite.ratio_range
    shortest, longest = suite.period_range
    weakest, axis = min(zip(suite.axis_ratios, "xy", strict=True))
    allowed = model.edition.greatest_spectral_ratio if recorded else math.inf
    fault = _incompatibility(suite, state, (model.edition.least_spectral_ratio, allowed), weakest, axis)
    entry = {
        "pairs": suite.motions,
        "copies": {pair.name: pair.copy_of for pair in suite.pairs if pair.copy_of},
        "period_range": suite.period_range,
        "least_ratio": least,
        "greatest_ratio": greatest,
        "compatible": not fault,
    }
    findings.summarise(records={state: entry})
    for pair, scale, spectrum, weight in zip(suite.pairs, suite.scales, suite.spectra, suite.weights, strict=True):
        row = {"limit_state": state, "record": pair.name, "x": pair.x.name, "y": pair.y.name, "scale": scale}
        findings.add_rows("records", [row | {"pga_x": scale * pair.x.pga, "pga_y": scale * pair.y.pga}])
        findings.add_columns(
            "record_spectra",
            limit_state=state,
            record=pair.name,
            period=suite.periods,
            psa=spectrum,
            target=suite.target,
            weight=weight,
        )
    record_reading(suite.pairs, findings)
    if least > GREATEST_SPECTRAL_RATIO:
        findings.warnings.append(
            Text(
                "The records' mean spectrum is everywhere at least {least:.0%} of the {state} target, which "
                "overstates the demand. Were they scaled for another limit state or site?",
                least=least,
                state=state,
            )
        )
    if fault:
        floor = model.edition.least_spectral_ratio
        ceiling = f" ≤ {allowed:g}" if allowed < math.inf else ""
        formula = f"{floor:g} ≤ Sm(T)/Se(T){ceiling}, T1 ≤ T ≤ T2; Sm,{axis}/Se ≥ {_LEAST_AXIS_RATIO:g}"
        inputs = {
            "min Sm/Se = {:.3f}": least,
            "max Sm/Se = {:.3f}": greatest,
            "T1 = {:.2f} s": shortest,
            "T2 = {:.2f} s": longest,
            f"Sm,{axis}/Se = {{:.3f}}": weakest,
        }
        check = Check(
            RECORD_COMPATIBILITY,
            analysis="time_history",
            subject=Text("records"),
            limit_state=state,
            clause=model.edition.clauses["record_compatibility"],
            doubt=fault,
            calculation=Calculation(formula=formula, inputs=inputs),
        )
        findings.checks.append(check)
        findings.warnings.append(Text("The time histories cannot prove a pass: {fault}.", fault=fault))
    if (scale := max(suite.scales)) > DEFAULT_MAX_SCALE:
        findings.warnings.append(
            Text(
                "A record is scaled {scale:.3g} times for {state}, and the mean spectrum reaches {greatest:.0%} of "
                "the target. So large a factor makes an unrealistic motion.",
                scale=scale,
                state=state,
                greatest=greatest,
            )
        )


def _incompatibility(suite: Suite, state: LimitState, band: tuple[float, float], weakest: float, axis: str) -> str:
    """Why the set does not represent the target, if it does not. `weakest` is the mean ratio along `axis`."""
    least, greatest = suite.ratio_range
    shortest, longest = suite.period_range
    required, allowed = band
    if least < required:
        factor = required / least
        return Text(
            "the records' mean spectrum falls to {least:.0%} of the {state} target between {shortest:.2f} and "
            "{longest:.2f} s, below the {required:.0%} required; choose other records, or raise their scale "
            "{factor:.2f} times",
            least=least,
            state=state,
            shortest=shortest,
            longest=longest,
            required=required,
            factor=factor,
        )
    if greatest > allowed:
        return Text(
            "the records' mean spectrum reaches {greatest:.0%} of the {state} target, above the {allowed:.0%} "
            "allowed; use records.select, or choose other records",
            greatest=greatest,
            state=state,
            allowed=allowed,
        )
    if weakest < _LEAST_AXIS_RATIO:
        return Text(
            "the components along {axis} average {weakest:.0%} of the {state} target; swap some pairs' components",
            axis=axis,
            weakest=weakest,
            state=state,
        )
    return ""
