"""Gravity, from which every analysis starts, and the ways in which a structure may fail to carry it."""

import itertools
import math
from typing import Any

from osbridge.engine.driver.ladder import Ladder
from osbridge.engine.driver.recorder import Recorder
from osbridge.engine.driver.updates import Updates

Ending = tuple[str, str, str]
"""Outcome, ended_by and message."""
GRAVITY_STEPS = 5
GRAVITY_HOLD = 1e-6  # of the weight
GREATEST_SAG = 2.0  # m; a mechanism hangs on the pins' token stiffness, and falls far more
SPENT_STIFFNESS = 0.2  # of that under the first load


def fallen(cause: str) -> Ending:
    return "collapsed", "gravity", f"the structure does not carry its weight: {cause}"


def apply_gravity(ops: Any, ladder: Ladder, updates: Updates) -> Ending | None:
    """Returns None if the structure stands."""
    nodes = [node for node in ops.getNodeTags() if len(ops.nodeCoord(node)) == 3]
    position = [0.0] * sum(len(ops.nodeDisp(node)) for node in nodes)
    flexibilities: list[float] = []

    def attempt(size: float) -> int:
        ops.integrator("LoadControl", size)
        return int(ops.analyze(1))

    def load(size: float) -> int:
        nonlocal position
        status = attempt(size)
        if status == 0:
            reached = [value for node in nodes for value in ops.nodeDisp(node)]
            flexibilities.append(math.dist(reached, position) / size)
            position = reached
        return status

    ladder.start("Static", "LoadControl", 1 / GRAVITY_STEPS)
    for _ in range(GRAVITY_STEPS):
        if not ladder.advance(load, 1 / GRAVITY_STEPS):
            return stalled(ops.getTime(), flexibilities)
    nudges = itertools.cycle((GRAVITY_HOLD, -GRAVITY_HOLD))
    if not updates.settle(ladder, lambda: attempt(next(nudges))):
        if fault := updates.fault():
            return fallen(fault)
        return "not_converged", "gravity", "no equilibrium was found under gravity once the members had their strengths"
    if fault := updates.fault():
        return fallen(fault)
    ops.loadConst("-time", 0.0)
    lowest = min(nodes, key=lambda node: ops.nodeDisp(node, 3))
    if ops.nodeDisp(lowest, 3) < -GREATEST_SAG:
        place = "x = {:g}, y = {:g}, z = {:g} m".format(*ops.nodeCoord(lowest))
        return fallen(f"it is a mechanism, and falls at {place}")
    return None


def stalled(share: float, flexibilities: list[float]) -> Ending:
    """With no equilibrium past a share of the weight. The structure is blamed only if its stiffness was spent."""
    if flexibilities and flexibilities[0] < SPENT_STIFFNESS * max(flexibilities):
        return fallen(f"its members yield or crush, and it gives way at {share:.0%} of that weight")
    return "not_converged", "gravity", f"no equilibrium was found beyond {share:.0%} of the weight"


def overstressed(ops: Any, limits: list[Any]) -> Ending | None:
    """Try the limits that hold only under gravity. Each of their terms has its own query to the engine."""
    for reason, terms, bound in limits:
        if sum(factor * getattr(ops, query[0])(*query[1:])[index] for query, index, factor in terms) >= bound:
            return fallen(reason)
    return None


def record_at_rest(recorder: Recorder) -> Ending | None:
    """Record the state under gravity. Returns None unless a member is past its limit already."""
    recorder.record()
    if reason := recorder.limit_reached():
        recorder.discard()
        return fallen(reason)
    return None
