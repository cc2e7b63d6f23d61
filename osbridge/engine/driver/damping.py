"""Rayleigh's damping in a time history."""

from typing import Any

from osbridge.engine.driver.ladder import Ladder

IDLE_STEP = 1e-3  # s
WAKING_STRAIN = 1e-12
WAKEFUL_STEPS = 3


class RayleighDamping:
    """The part in proportion to stiffness, b K v, is on the tangent: on the initial stiffness it would add false
    strength to yielded members.

    A cracked column or wall lengthens as it bends. Its last converged tangent lags behind that, and would resist it
    with a false axial force. The elements in `rate_damped` therefore take the same term as b dQ/dt, from the change of
    their own forces Q over the step. It has no axial part while the axial force is steady.
    """

    def __init__(self, ops: Any, analysis: dict[str, Any]) -> None:
        self.ops = ops
        self.mass_factor = analysis["mass_damping"]
        self.stiffness_factor = analysis["stiffness_damping"]
        self.rate_damped = analysis["rate_damped"] if self.stiffness_factor else []
        self.heads = {node: ops.nodeCoord(node, 3) for node in (ops.eleNodes(tag)[1] for tag in self.rate_damped)}
        """The height of the upper node of each."""
        self.tag = 0
        self.paused_until = 0.0
        self.wakeful_steps = 0

    def start(self, ladder: Ladder) -> bool:
        """Apply it to the structure at rest under gravity. Returns False if equilibrium is lost.

        An element's damper starts from forces of zero, and would take gravity for a blow. It learns them in one idle
        step before time zero.
        """
        ops = self.ops
        ops.rayleigh(self.mass_factor, 0.0, 0.0, self.stiffness_factor)
        if not self.rate_damped:
            return True
        ops.setTime(-2.0)
        self.pause(until=-1.0)
        for element in self.rate_damped:
            ops.setElementRayleighDampingFactors(element, 0.0, 0.0, 0.0, 0.0)
        ladder.start("Transient", "Newmark", 0.5, 0.25)

        def attempt(size: float) -> int:
            self.wake()
            return int(ops.analyze(1, size))

        return ladder.advance(attempt, IDLE_STEP, halvings=0)

    def wake(self) -> None:
        """Make the elements work out their forces afresh: the engine skips one whose deformation is unchanged."""
        for node, height in self.heads.items():
            self.ops.setNodeDisp(node, 3, self.ops.nodeDisp(node, 3) + WAKING_STRAIN * height)

    def before(self, size: float, step: float, step_end: float) -> None:
        """Before an attempt at a step, or at a part of one that has had to be halved."""
        # An element starts its own iterations from a stiffness 1 + b/dt times too great, and fails when dt is far
        # below b. Its damper then rests until the step ends.
        if self.rate_damped and size < min(step, self.stiffness_factor) and step_end > self.paused_until:
            self.pause(until=step_end + size / 128)
            self.wake()
        elif self.wakeful_steps:
            self.wake()

    def after(self, iterations: int) -> None:
        """An element that is skipped starts a step with the damping force of the last one. A second iteration removes
        it, but a step that needs only one would count it twice. Waking is slow, so it is done only among such steps.
        """
        self.wakeful_steps = WAKEFUL_STEPS if iterations <= 1 else max(self.wakeful_steps - 1, 0)

    def pause(self, until: float) -> None:
        """Give the elements new dampers, which follow their forces but do not act until that time."""
        self.tag += 1
        self.paused_until = until
        self.ops.damping("SecStif", self.tag, self.stiffness_factor, "-activateTime", until)
        self.ops.region(self.tag, "-eleOnly", *self.rate_damped, "-damp", self.tag)
