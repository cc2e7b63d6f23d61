"""Scaling a pair to an intensity, and reducing its run to a few demands."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from osbridge.arrays import significant
from osbridge.assess.demands import Demands
from osbridge.assess.intensity.damage_states import DRIFT, ScaledRun
from osbridge.assess.time_history.cases import TimeHistoryCase
from osbridge.assess.time_history.result import Peaks, peaks_of
from osbridge.codes.limit_states import LimitState
from osbridge.engine.response import Response
from osbridge.seismic.accelerogram import Pair, distinct_names
from osbridge.seismic.oscillator import response_spectrum
from osbridge.structure.check_settings import CheckSettings
from osbridge.structure.structure import Structure

_LEAST_CAPACITY = 1e-12


@dataclass(frozen=True, eq=False)
class Motion:
    name: str
    pair: Pair
    intensity: float
    """Unscaled, in g."""

    @classmethod
    def all_of(cls, pairs: Sequence[Pair], period: float) -> list["Motion"]:
        """At a period of zero the intensity is the PGA."""
        named = zip(distinct_names(pairs), pairs, strict=True)
        return [cls(name, pair, _intensity(pair, period)) for name, pair in named]

    def scale_to(self, intensity: float) -> float:
        return significant(intensity / self.intensity, 5)


def _intensity(pair: Pair, period: float) -> float:
    """√(Sa,x Sa,y) in g: the geometric mean of the pair's 5 % spectral accelerations at `period`, in s."""
    x, y = (response_spectrum(part.values, part.dt, np.array([period]))[0] for part in pair.components)
    return math.sqrt(x * y)


def scaled_run(
    structure: Structure,
    rules: CheckSettings | None,
    case: TimeHistoryCase,
    record: str,
    intensity: float,
    response: Response,
) -> ScaledRun:
    """Without `rules` the members are not checked."""
    by_axis = peaks_of(structure, case, response)
    peaks = {
        name: {axis: _greatest(getattr(along_axis, name)) for axis, along_axis in by_axis.items()}
        for name in Peaks._fields
        if by_axis and name != "peak_displacement"
    }
    demands = {DRIFT: max(float(along_axis.peak_drift.max()) for along_axis in by_axis.values())} if by_axis else {}
    at_rest = dict.fromkeys(demands, 0.0)
    causes = {}
    unassessed = set[str]()
    criteria = list(structure.criteria(response.history, rules.without_exemptions())) if rules and by_axis else []
    for state in LimitState:
        found = Demands.at(state, criteria)
        ratios = found.demand / np.maximum(found.capacity, _LEAST_CAPACITY)
        unassessed.update(
            criterion.kind.title
            for criterion, row in zip(found.criteria, ratios.T, strict=True)
            if criterion.doubt or np.isnan(row).any()
        )
        if np.isfinite(ratios).any():
            ratios = np.nan_to_num(ratios)
            demands[state] = float(ratios.max())
            at_rest[state] = float(ratios[0].max())
            causes[state.value] = found.criteria[int(ratios.max(axis=0).round(6).argmax())].kind.id
    return ScaledRun(
        id=case.id,
        record=record,
        intensity=intensity,
        scale=case.scale,
        outcome=response.ending.outcome,
        demands=demands,
        at_rest=at_rest,
        causes=causes,
        peaks=peaks,
        unassessed=frozenset(unassessed),
    )


def _greatest(values: float | np.ndarray | None) -> float | None:
    return None if values is None else float(np.max(values))
