"""How often the 90 % bounds of a fragility curve hold the true values, in simulated studies of known capacities."""

import contextlib
import math
import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

import numpy as np

from osbridge.assess.intensity.hunt_and_fill import next_intensity
from osbridge.assess.intensity.lognormal import Bracket, Estimate, UndeterminedError, fit_fragility
from osbridge.engine.response import Outcome

MEDIAN = 1.0
DISPERSION = 0.4
STUDIES = 300
RUNS = 10
STRIPES = np.geomspace(0.5, 2, 8)
random = np.random.default_rng(1)


def capacities(pairs: int) -> np.ndarray:
    return random.lognormal(math.log(MEDIAN), DISPERSION, pairs)


def ida(pairs: int) -> tuple[list[Bracket], list[str]]:
    brackets = []
    for capacity in capacities(pairs):
        tried: dict[float, Outcome] = {}
        for _ in range(RUNS):
            intensity = next_intensity(tried, 0.2, 1.0, 0.1)
            tried[intensity] = Outcome.COLLAPSED if intensity > capacity else Outcome.COMPLETED
        stood = [each for each in tried if each <= capacity]
        fell = [each for each in tried if each > capacity]
        brackets.append(Bracket(max(stood, default=0.0), min(fell, default=math.inf)))
    return brackets, [str(pair) for pair in range(pairs)]


def stripes(pairs: int, *, shared: bool) -> tuple[list[Bracket], list[str]]:
    common = capacities(pairs)
    brackets = []
    records = []
    for level in STRIPES:
        for pair, capacity in enumerate(common if shared else capacities(pairs)):
            brackets.append(Bracket(0, level) if capacity < level else Bracket(level, math.inf))
            records.append(str(pair) if shared else f"{pair} at {level}")
    return brackets, records


def holds(estimate: Estimate, truth: float) -> bool:
    """A bound that the data do not set is NaN, and excludes nothing."""
    return not (estimate.lower > truth or estimate.upper < truth)


def main() -> None:
    studies = {
        **{f"IDA of {pairs} pairs": lambda pairs=pairs: ida(pairs) for pairs in (3, 7, 20)},
        **{f"Stripes that share {pairs} pairs": lambda pairs=pairs: stripes(pairs, shared=True) for pairs in (7, 20)},
        "Stripes with 7 pairs of their own": lambda: stripes(7, shared=False),
    }
    print("| Study | Median | Dispersion |\n|---|---|---|")
    for name, simulate in studies.items():
        held = []
        for _ in range(STUDIES):
            brackets, records = simulate()
            with contextlib.suppress(UndeterminedError):
                fit = fit_fragility(brackets, 0.9, records)
                held.append((holds(fit.median, MEDIAN), holds(fit.dispersion, DISPERSION)))
        median, dispersion = 100 * np.mean(held, axis=0)
        print(f"| {name} | {median:.0f} % | {dispersion:.0f} % |", flush=True)


if __name__ == "__main__":
    main()
