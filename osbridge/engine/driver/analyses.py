"""The analyses. Each starts from gravity and returns how it ended: (outcome, ended_by, message)."""

import itertools
import math
from collections.abc import Callable
from typing import Any

from osbridge.engine.driver.ladder import Ladder
from osbridge.engine.driver.loads import LATERAL_PATTERN, LateralLoads
from osbridge.engine.driver.recorder import Recorder
from osbridge.engine.driver.updates import Updates

Ending = tuple[str, str, str]
GROUND_GAUGES = (5, 6)
"""Patterns with no loads, whose factors are the ground's acceleration along x and y."""
GRAVITY_STEPS = 5
CORRECTIONS = 8
GRAVITY_HOLD = 1e-6  # of the weight
STATIC_HOLD = 1e-3  # of the step
GREATEST_SAG = 2.0  # m; a mechanism hangs on the pins' token stiffness, and falls far more


def analyse(ops: Any, job: dict[str, Any]) -> tuple[dict[str, Any], Recorder]:
    """Run a job on the model that is already built."""
    updates = Updates(ops, job["updates"])
    ladder, recorder = Ladder(ops, job["solver"]), Recorder(ops, job["monitors"], job["limits"], updates)
    report: dict[str, Any] = {}
    ending = apply_gravity(ops, ladder, updates)
    if ending is None:
        ops.reactions()
        report["vertical_reaction"] = sum(sum(ops.nodeReaction(node)[2:3]) for node in ops.getFixedNodes())
        ending = ANALYSES[job["analysis"]["kind"]](ops, ladder, recorder, job["analysis"])
    outcome, ended_by, message = ending
    return {**report, "outcome": outcome, "ended_by": ended_by, "message": message, "retries": ladder.retries}, recorder


def apply_gravity(ops: Any, ladder: Ladder, updates: Updates) -> Ending | None:
    def attempt(size: float) -> int:
        ops.integrator("LoadControl", size)
        return int(ops.analyze(1))

    ladder.start("Static", "LoadControl", 1 / GRAVITY_STEPS)
    for _ in range(GRAVITY_STEPS):
        if not ladder.advance(attempt, 1 / GRAVITY_STEPS):
            message = f"the structure does not carry its weight: no equilibrium beyond {ops.getTime():.0%} of gravity"
            return "not_converged", "gravity", message
    nudges = itertools.cycle((GRAVITY_HOLD, -GRAVITY_HOLD))
    if not updates.settle(ladder, lambda: attempt(next(nudges))):
        message = "the structure does not carry its weight: no equilibrium once its members have their strengths"
        return "not_converged", "gravity", message
    if fault := updates.fault():
        return "collapsed", "gravity", f"the structure does not carry its weight: {fault}"
    ops.loadConst("-time", 0.0)
    spatial = (node for node in ops.getNodeTags() if len(ops.nodeCoord(node)) == 3)
    lowest = min(spatial, key=lambda node: ops.nodeDisp(node, 3))
    if ops.nodeDisp(lowest, 3) < -GREATEST_SAG:
        place = "x = {:g}, y = {:g}, z = {:g} m".format(*ops.nodeCoord(lowest))
        return (
            "collapsed",
            "gravity",
            f"the structure does not carry its weight: it is a mechanism, and falls at {place}",
        )
    return None


def flexibility(ops: Any, ladder: Ladder, recorder: Recorder, analysis: dict[str, Any]) -> Ending:
    """Record the response to a unit load on each (node, direction) in turn.

    The modes follow from this small matrix, all of them and exactly, where the engine's eigen solvers fail on
    small models or pad their answer.
    """
    recorder.record()
    ops.timeSeries("Constant", LATERAL_PATTERN)
    ladder.start("Static", "LoadControl", 0.0)
    for node, direction in analysis["freedoms"]:
        ops.pattern("Plain", LATERAL_PATTERN, LATERAL_PATTERN)
        ops.load(node, *(float(index == direction) for index in range(1, 7)))
        if not ladder.advance(lambda _: int(ops.analyze(1)), 0.0, halvings=0):
            return "not_converged", "solver", "the structure is a mechanism: some part of it has no stiffness"
        recorder.record()
        ops.remove("loadPattern", LATERAL_PATTERN)
    return "completed", "end", ""


def static(ops: Any, ladder: Ladder, recorder: Recorder, analysis: dict[str, Any]) -> Ending:
    """Move one node by each increment in turn."""
    node, direction = analysis["control"]
    loads = LateralLoads(ops, analysis)
    ladder.start("Static", "DisplacementControl", node, direction, 0.0)
    current = 0.0

    def attempt(size: float) -> int:
        nonlocal current
        if size != current:
            ops.integrator("DisplacementControl", node, direction, size)
            current = size
        return int(ops.analyze(1))

    def reach(target: float, increment: float) -> bool:
        # The fallback algorithms find equilibrium, but not always at the displacement that was asked for.
        for _ in range(CORRECTIONS):
            gap = target - ops.nodeDisp(node, direction)
            if gap / increment < 1e-6:
                return True
            if not ladder.push(attempt, increment if math.isclose(gap, increment, rel_tol=1e-6) else gap):
                break
        return False

    def settle(increment: float) -> bool:
        return recorder.updates.settle(ladder, lambda: attempt(STATIC_HOLD * increment))

    recorder.record()
    target, peak, residual = ops.nodeDisp(node, direction), 0.0, analysis["residual_share"]
    for increment in (size for size, count in analysis["increments"] for _ in range(count)):
        target += increment
        if (target - ops.nodeDisp(node, direction)) / increment < 0.01:
            continue
        if not (reach(target, increment) and settle(increment)):
            message = f"no equilibrium was found beyond a displacement of {loads.measure()[-1]:.4g} m"
            return "not_converged", "solver", message
        recorder.record()
        if reason := recorder.limit_reached():
            return analysis["outcome_at_limit"], "limit", reason
        if analysis["adaptive"]:
            loads.adapt()
        peak = max(peak, loads.base_shear())
        if residual and peak <= 0:
            return "collapsed", "gravity", "the structure does not carry its weight: it sways under no lateral load"
        if residual and loads.base_shear() < residual * peak:
            return "completed", "strength_loss", f"the base shear fell below {residual:.0%} of its peak"
    return "completed", "end", ""


def transient(ops: Any, ladder: Ladder, recorder: Recorder, analysis: dict[str, Any]) -> Ending:
    """Shake the base along x and y, with Newmark's average acceleration method."""
    ops.loadConst("-time", analysis["start"])
    for direction, (tag, motion) in enumerate(zip(GROUND_GAUGES, analysis["motions"], strict=True), start=1):
        ops.timeSeries("Path", tag, "-dt", motion["dt"], "-values", *motion["values"], "-factor", motion["factor"])
        ops.pattern("UniformExcitation", LATERAL_PATTERN + direction, direction, "-accel", tag)
        ops.pattern("Plain", tag, tag)
    # On the committed tangent: on the initial stiffness, damping would add false strength to yielded members.
    ops.rayleigh(analysis["mass_damping"], 0.0, 0.0, analysis["stiffness_damping"])
    ladder.start("Transient", "Newmark", 0.5, 0.25, balance=analysis["balance"])

    def attempt(size: float) -> int:
        status = int(ops.analyze(1, size))
        if status:
            # The constraints remember the failed trial, and would leave a floor's nodes that far from its centre.
            ops.domainChange()
        return status

    recorder.record()
    for step in (size for size, count in analysis["steps"] for _ in range(count)):
        if not ladder.advance(attempt, step):
            return "not_converged", "solver", f"no equilibrium was found beyond {ops.getTime():.2f} s"
        recorder.updates.apply()  # inertia takes up what a member lets go
        recorder.record()
        if reason := recorder.limit_reached():
            return "collapsed", "limit", f"{reason}, at {ops.getTime():.2f} s"
    return "completed", "end", ""


ANALYSES: dict[str, Callable[[Any, Ladder, Recorder, dict[str, Any]], Ending]] = {
    "flexibility": flexibility,
    "static": static,
    "transient": transient,
}
