"""One check of a member's two planes together: √((D1/C1)² + (D2/C2)²) ≤ 1 at each step.

The demand is the resultant of the two. The capacity is the radius, in that direction, of the ellipse through the two
planes' capacities; so the ratio is the formula's, and a demand in one plane meets that plane's own capacity.
"""

from dataclasses import replace

import numpy as np

from osbridge.arrays import Array
from osbridge.codes.limit_states import LimitState
from osbridge.structure.criterion import Criterion, by_state

_LEAST_CAPACITY = 1e-12
_FORMATS = {"rad": "{:.4g} rad", "kN": "{:.2f} kN"}


def biaxial(along_x: Criterion, along_y: Criterion) -> Criterion:
    """It takes the place and formula of plane 1: the one loaded more at the first failure, or at the worst step."""
    first, second = (along_x, along_y) if _leads(along_x, along_y) else (along_y, along_x)
    demand = np.hypot(first.demand, second.demand)
    form = _FORMATS[first.kind.unit]
    inputs: dict[str, Array | float] = {f"D1 = {form}": first.demand, f"D2 = {form}": second.demand}
    one_capacity = len({id(limit) for limit in second.capacity.values()}) == 1
    formulas = {}
    for state, limit in second.capacity.items():
        symbol = "C2" if one_capacity else f"C2,{state}"
        inputs[f"{symbol} = {form}"] = limit
        own_capacity = first.calculation_at(state).formula.split(" ≤ ", 1)[1]
        formulas[state] = f"D ≤ D/√((D1/C1)² + (D2/{symbol})²); D = √(D1² + D2²); C1 = {own_capacity}"
    return replace(
        first,
        demand=demand,
        capacity={state: _radius(first, second, state, demand) for state in first.capacity},
        location=first.location and first.location._replace(both_planes=True),
        calculation=by_state(formulas, {**inputs, **first.calculation_at(LimitState.SLV).inputs}),
        note=first.note or second.note,
        doubt=first.doubt or second.doubt,
    )


def _ratio(plane: Criterion, state: LimitState) -> Array:
    ratio: Array = plane.demand / np.maximum(plane.capacity[state], _LEAST_CAPACITY)
    return ratio


def _leads(one: Criterion, other: Criterion) -> bool:
    ratios = [np.nan_to_num(_ratio(plane, LimitState.SLV)) for plane in (one, other)]
    step = np.minimum(np.hypot(*ratios), 1.0).argmax()
    # Rounded, so that rounding noise does not choose between equal planes.
    return bool(round(ratios[0][step], 9) >= round(ratios[1][step], 9))


def _radius(first: Criterion, second: Criterion, state: LimitState, demand: Array) -> Array:
    ratios = _ratio(first, state), _ratio(second, state)
    # A plane with no known capacity leaves the check open, unless the other fails on its own.
    alone = np.fmax(*ratios)
    ratio = np.where(alone > 1, np.fmax(np.hypot(*ratios), alone), np.hypot(*ratios))
    unloaded = np.array(np.broadcast_to(first.capacity[state], demand.shape))
    radius: Array = np.divide(demand, ratio, out=unloaded, where=ratio != 0)
    return radius
