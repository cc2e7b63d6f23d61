"""Whether the three-dimensional model bears out the single oscillator: its modes, pushover and time histories."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np

from osbridge.assess.checks import Check
from osbridge.assess.findings import Findings
from osbridge.assess.linear.modal import FREEDOMS, UnstableError, find_modes
from osbridge.assess.storey_isolation.check_kinds import ISOLATION_RATIO
from osbridge.assess.storey_isolation.checks import ANALYSIS, AsBuilt
from osbridge.assess.time_history.result import Peaks, TimeHistoryResult
from osbridge.codes.calculation import Calculation
from osbridge.codes.limit_states import LimitState
from osbridge.codes.ntc08.accelerograms import LEAST_GROUPS
from osbridge.description.model import Model
from osbridge.engine.response import Outcome, Response
from osbridge.mechanics.polygon import AXES
from osbridge.members.brace.member import METHOD
from osbridge.structure.floors import Floor
from osbridge.structure.monitors import BASE_SHEAR, History
from osbridge.text import Text

_GREATEST_DEVIATION = 0.15


def upper_periods(floors: Sequence[Floor], flexibility: Response) -> list[float]:
    """Those of the upper storeys along x and y, with the first floor held in plan; NaN if they are not known."""
    if flexibility.ending.outcome is not Outcome.COMPLETED:
        return [math.nan] * 2
    moved = {floor: (rows := flexibility.history[floor.displacement])[1:] - rows[0] for floor in floors}
    first = moved.pop(floors[0])[:, FREEDOMS]
    # The loads on the first floor that undo its motion under each of the other unit loads.
    holding = np.linalg.solve(first[:3].T, first[3:].T).T
    upper = {replace(floor, level=floor.level - 1): rows for floor, rows in moved.items()}  # as a building of their own
    held: History = {
        floor.displacement: np.vstack([0 * rows[0], rows[3:] - holding @ rows[:3]]) for floor, rows in upper.items()
    }
    try:
        return find_modes(list(upper), held).sway_periods
    except UnstableError:
        return [math.inf] * 2


def confirm_ratio(built: AsBuilt, upper_period: float, findings: Findings) -> dict[str, float]:
    period = built.bracing.period
    axis = built.bracing.axis
    name = AXES[axis]
    least = built.objective.options.isolation_ratio
    ratio = period / upper_period
    note = Text(
        "{period:.3f} s on the first storey, {upper_period:.3f} s for the storeys above",
        period=period,
        upper_period=upper_period,
    )
    doubt = "" if math.isfinite(ratio) else Text("the modes were not found")
    formula = f"{least:g} ≤ T1/Ts"
    inputs = {"T1 = {:.4f} s": period, "Ts = {:.4f} s": upper_period}
    findings.checks.append(
        Check(
            ISOLATION_RATIO,
            analysis=ANALYSIS,
            subject=Text("upper storeys, along {axis}", axis=name),
            limit_state=built.design_state,
            clause=f"{METHOD} 4.8",
            demand=least,
            capacity=ratio,
            note=note,
            doubt=doubt,
            calculation=Calculation(formula=formula, inputs=inputs),
        )
    )
    if ratio < least:
        findings.warnings.append(
            Text(
                "Along {name} the upper storeys are too soft: the isolation ratio is {ratio:.2f}, not {least:g}, so "
                "they do not move as one block. Column stretching limits heavier diagonals; brace more bays.",
                name=name,
                ratio=ratio,
                least=least,
            )
        )
    return {"upper_period": upper_period, "isolation_ratio": ratio}


def confirm_pushover(built: AsBuilt, first: Floor, push: Response, findings: Findings) -> float:
    """The greatest relative difference of its base shear from the sum of the parts, up to the last objective."""
    name = AXES[built.bracing.axis]
    reach = max(map(built.reach, built.points))
    if not push.history:
        return math.nan
    sway = push.history[first.displacement][:, built.bracing.axis]
    shear = push.history[BASE_SHEAR][:, 0]
    sway = sway - sway[0]
    findings.add_columns("isolation_curves", axis=name, curve="pushover", displacement=sway, force=shear)
    if sway.max() < reach:
        end = float(sway.max())
        cause = push.ending.message or Text("the storeys above take the sway")
        findings.warnings.append(
            Text(
                "Along {name} the whole building's pushover ends with the first floor at {end:.3f} m, short of the "
                "last performance point at {reach:.3f} m: {cause}.",
                name=name,
                end=end,
                reach=reach,
                cause=cause,
            )
        )
        return math.nan
    places = np.linspace(0, reach, 51)[1:]
    parts = np.interp(places, built.curve.displacements, built.curve.forces)
    deviation = float(max(np.interp(places, np.maximum.accumulate(sway), shear) / parts - 1, key=abs))
    if abs(deviation) > _GREATEST_DEVIATION:
        findings.warnings.append(
            Text(
                "Along {name} the whole building's pushover differs by up to {deviation:+.0%} from the sum of "
                "columns and braces, on which the performance points rest. Rely on the time histories.",
                name=name,
                deviation=deviation,
            )
        )
    return deviation


def confirm_histories(
    model: Model, built: AsBuilt, histories: TimeHistoryResult, findings: Findings
) -> dict[LimitState, dict[str, float]]:
    """The mean of seven or more motions, otherwise the worst, against each objective (7.3.5)."""
    axis = built.bracing.axis
    found = {}
    for state in built.points:
        runs = histories.at(state)
        peaks = [_peaks(run.peaks.get(AXES[axis]), built.curve.storey.weight) for run in runs]
        motions = _worst_of_each([run.motion for run in runs], peaks)
        mean = len(motions) >= model.edition.groups_for_mean
        ended = sum(not run.completed for run in runs)
        doubt = ""
        if ended:
            doubt = Text("a lower bound, since {count} of {total} runs ended early", count=ended, total=len(runs))
        elif len(motions) < LEAST_GROUPS:
            doubt = Text.plural(
                "it rests on {count} time history at {state}, and needs {least}",
                "it rests on {count} time histories at {state}, and needs {least}",
                count=len(motions),
                state=state,
                least=LEAST_GROUPS,
            )
        values: dict[str, float] = {}
        label = ""
        if runs:
            combined = np.mean if mean else np.max
            values = {key: float(combined([motion[key] for motion in motions])) for key in peaks[0]}
            found[state] = values
            count = len(motions)
            label = Text("mean of {count}", count=count) if mean else Text("worst of {count}", count=count)
        findings.checks += _history_checks(built, state, values, label, doubt)
        identities = ({"id": run.id, "limit_state": state, "axis": AXES[axis], "outcome": run.outcome} for run in runs)
        findings.add_rows(
            "isolation_peaks", (identity | peak for identity, peak in zip(identities, peaks, strict=True))
        )
    return found


def _worst_of_each(motions: Sequence[str], peaks: Sequence[dict[str, float]]) -> list[dict[str, float]]:
    """One set of peaks for each distinct motion: the greatest of its runs."""
    worst: dict[str, dict[str, float]] = {}
    for motion, values in zip(motions, peaks, strict=True):
        earlier = worst.get(motion, values)
        worst[motion] = {key: max(value, earlier[key]) for key, value in values.items()}
    return list(worst.values())


def _history_checks(
    built: AsBuilt, state: LimitState, values: Mapping[str, float], run: str, doubt: str
) -> Iterator[Check]:
    # With no runs, only what the capacity curve cannot check is left wanting.
    analysis = "time_history" if values else ANALYSIS
    for bound in built.limits(state):
        if values or bound.key == "residual_drift":
            check = bound.check(analysis, built.bracing.axis, state, values.get(bound.key, math.nan))
            yield replace(check, run=run, doubt=doubt)


def _peaks(peaks: Peaks | None, weight: float) -> dict[str, float]:
    """A run that left no result counts as nothing, so that a mean is a lower bound."""
    if peaks is None:
        return {
            "displacement": 0.0,
            "force": 0.0,
            "acceleration": 0.0,
            "residual_drift": 0.0,
            "share_of_roof": math.nan,
        }
    sways = peaks.peak_displacement
    return {
        "displacement": sways[0],
        "force": peaks.peak_base_shear,
        "acceleration": peaks.peak_base_shear / weight,
        "residual_drift": 0.0 if peaks.residual_drift is None else peaks.residual_drift[0],
        "share_of_roof": sways[0] / sways[-1] if sways[-1] else math.nan,
    }
