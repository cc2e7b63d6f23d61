"""Whether two sets of runs give the same answer."""

from collections.abc import Sequence

import numpy as np

from osbridge.assess.time_history.result import Peaks

Suite = Sequence[dict[str, Peaks]]
TOLERANCES = {"peak_drift": 0.05, "peak_base_shear": 0.05, "peak_floor_acceleration": 0.10}
RESIDUAL_TOLERANCE = 0.05
"""Of the greatest peak drift. A residual drift may be nearly zero, so it is no measure of its own error."""


def verdict(met: bool) -> str:
    return "met" if met else "MISSED"


def same_answer(ours: Suite, theirs: Suite, *, residuals: bool = True) -> bool:
    """Print the worst error of each suite mean, over all storeys and both axes."""
    met = []
    for name, tolerance in TOLERANCES.items():
        error = _worst(_mean(ours, name) / _mean(theirs, name) - 1)
        met.append(abs(error) <= tolerance)
        print(f"    {name.replace('_', ' ')}: {error:+.1%} (within {tolerance:.0%}: {verdict(met[-1])})")
    if residuals and all(run["x"].residual_drift is not None for run in (*ours, *theirs)):
        mine, other = (_mean(suite, "residual_drift") for suite in (ours, theirs))
        error = _worst(mine - other) / _mean(theirs, "peak_drift").max()
        met.append(abs(error) <= RESIDUAL_TOLERANCE)
        print(
            f"    residual drift: {mine.max():.3%} against {other.max():.3%}, off by {error:+.1%} of the peak drift "
            f"(within {RESIDUAL_TOLERANCE:.0%}: {verdict(met[-1])})"
        )
    return all(met)


def _mean(suite: Suite, name: str) -> np.ndarray:
    return np.mean([[getattr(peaks, name) for peaks in run.values()] for run in suite], axis=0)


def _worst(errors: np.ndarray) -> float:
    return float(errors.flat[np.abs(errors).argmax()])


def differences(ours: Suite, theirs: Suite) -> str:
    """The same errors in words, where neither set is the standard."""
    errors = {name: _worst(_mean(theirs, name) / _mean(ours, name) - 1) for name in TOLERANCES}
    return ", ".join(f"{name.replace('_', ' ')} {error:+.1%}" for name, error in errors.items())
