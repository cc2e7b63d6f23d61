"""The analyses. Each starts from gravity and returns how it ended: (outcome, ended_by, message)."""

import math
from collections.abc import Callable
from typing import Any

from osbridge.engine.driver.damping import RayleighDamping
from osbridge.engine.driver.ladder import Ladder
from osbridge.engine.driver.loads import LATERAL_PATTERN, LateralLoads
from osbridge.engine.driver.recorder import Recorder
from osbridge.engine.driver.updates import Updates
from osbridge.engine.driver.weight import Ending, apply_gravity, fallen, overstressed, record_at_rest

GROUND_GAUGES = (5, 6)
"""Patterns with no loads, whose factors are the ground's acceleration along x and y."""
CORRECTIONS = 8
STATIC_HOLD = 1e-3  # of the step
SOFTENED_SHARE = 0.95  # of the peak base shear


def analyse(ops: Any, job: dict[str, Any]) -> tuple[dict[str, Any], Recorder]:
    """Run a job on the model that is already built."""
    updates = Updates(ops, job["updates"])
    ladder = Ladder(ops, job["solver"])
    recorder = Recorder(ops, job["monitors"], job["limits"], updates)
    report: dict[str, Any] = {}
    ending = apply_gravity(ops, ladder, updates) or overstressed(ops, job["analysis"].get("limits_at_rest", ()))
    if ending is None:
        ops.reactions()
        report["vertical_reaction"] = sum(sum(ops.nodeReaction(node)[2:3]) for node in ops.getFixedNodes())
        ending = ANALYSES[job["analysis"]["kind"]](ops, ladder, recorder, job["analysis"])
    outcome, ended_by, message = ending
    return {**report, "outcome": outcome, "ended_by": ended_by, "message": message, "retries": ladder.retries}, recorder


def flexibility(ops: Any, ladder: Ladder, recorder: Recorder, analysis: dict[str, Any]) -> Ending:
    """Record the response to a unit load on each (node, direction) in turn.

    The modes follow from this small matrix, all of them and exactly, where the engine's eigen solvers fail on
    small models or pad their answer.
    """
    if ending := record_at_rest(recorder):
        return ending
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

    if ending := record_at_rest(recorder):
        return ending
    origin = ops.nodeDisp(node, direction)
    residual = analysis["residual_share"]
    target = origin
    peak = 0.0
    furthest = 0.0
    for increment in (size for size, count in analysis["increments"] for _ in range(count)):
        target += increment
        if (target - ops.nodeDisp(node, direction)) / increment < 0.01:
            continue
        if not (reach(target, increment) and settle(increment)):
            message = f"no equilibrium was found beyond a displacement of {loads.measure()[-1]:.4g} m"
            return "not_converged", "solver", message
        recorder.record()
        sway = target - origin
        # A pushover's loads point along its push; a protocol's always point forwards.
        resistance = loads.base_shear() if residual else math.copysign(1.0, sway) * loads.base_shear()
        if not furthest and resistance <= 0:
            recorder.discard()
            return fallen("P-delta outweighs its lateral stiffness, and it sways under no lateral load")
        if reason := recorder.limit_reached():
            return analysis["outcome_at_limit"], "limit", reason
        if not residual and abs(sway) > furthest and resistance < -ladder.solver["unbalance"]:
            return "collapsed", "limit", f"its weight pulls it over at a displacement of {sway:.4g} m"
        furthest = max(furthest, abs(sway))
        if analysis["adaptive"]:
            loads.adapt()
        peak = max(peak, loads.base_shear())
        if residual and loads.base_shear() < SOFTENED_SHARE * peak:
            ladder.softening = True  # a whole step could converge on a false loss of strength, and cannot be undone
        if residual and loads.base_shear() < residual * peak:
            return "completed", "strength_loss", f"the base shear fell below {residual:.0%} of its peak"
    return "completed", "end", ""


def transient(ops: Any, ladder: Ladder, recorder: Recorder, analysis: dict[str, Any]) -> Ending:
    """Shake the base along x and y, with Newmark's average acceleration method."""
    damping = RayleighDamping(ops, analysis)
    if not damping.start(ladder):
        return "not_converged", "solver", "no equilibrium was found at rest, before the record"
    ops.loadConst("-time", analysis["start"])
    for direction, (tag, motion) in enumerate(zip(GROUND_GAUGES, analysis["motions"], strict=True), start=1):
        ops.timeSeries("Path", tag, "-dt", motion["dt"], "-values", *motion["values"], "-factor", motion["factor"])
        ops.pattern("UniformExcitation", LATERAL_PATTERN + direction, direction, "-accel", tag)
        ops.pattern("Plain", tag, tag)
    ladder.start("Transient", "Newmark", 0.5, 0.25, balance=analysis["balance"])

    def attempt(size: float) -> int:
        damping.before(size, step, step_end)
        status = int(ops.analyze(1, size))
        damping.after(ops.testIter())
        if status:
            # The constraints remember the failed trial, and would leave a floor's nodes that far from its centre.
            ops.domainChange()
        return status

    if ending := record_at_rest(recorder):
        return ending
    for step in (size for size, count in analysis["steps"] for _ in range(count)):
        step_end = ops.getTime() + step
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
