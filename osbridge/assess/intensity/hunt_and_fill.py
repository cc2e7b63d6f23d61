"""The next intensity of an incremental dynamic analysis (Vamvatsikos and Cornell 2004, Earthquake Spectra 20)."""

import itertools
from collections.abc import Mapping

from osbridge.arrays import significant
from osbridge.engine.response import Outcome

_BRACKET_SHARE = 1 / 3  # of the gap: a run that stands says more than one that collapses


def next_intensity(tried: Mapping[float, Outcome], first: float, step_growth: float, resolution: float) -> float:
    """Hunt upwards until a run collapses, bracket that collapse, and then halve the widest gaps below it.

    A run that did not converge neither ends the hunt nor bounds the bracket: it only takes up its place.
    """
    collapse = min((level for level, outcome in tried.items() if outcome is Outcome.COLLAPSED), default=None)
    if collapse is None:
        return _rounded(max(tried, default=0.0) + first * (1 + step_growth * len(tried)))
    standing = max((level for level in tried if level < collapse and tried[level] is Outcome.COMPLETED), default=0.0)
    levels = sorted({0.0, *(level for level in tried if level <= collapse)})
    gaps = sorted(itertools.pairwise(levels), key=lambda gap: round(gap[1] - gap[0], 9), reverse=True)
    for low, high in gaps:
        if low >= standing and high - low > resolution * low:
            return _rounded(low + _BRACKET_SHARE * (high - low))
    return _rounded(sum(gaps[0]) / 2)


def _rounded(intensity: float) -> float:
    """So that the figure in a run's name is the one that was run."""
    return significant(intensity, 4)
