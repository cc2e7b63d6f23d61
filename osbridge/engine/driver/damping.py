"""Rayleigh's damping in a time history."""

from typing import Any

from osbridge.engine.driver.ladder import Ladder

WAKING_PATTERN = 7
IDLE_STEP = 1e-3  # s


class Damping:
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
        self.tag = 0
        self.paused_until = 0.0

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
        # The engine skips an element with no load whose deformation is unchanged. Each step would then start with the
        # damping force of the last one, and count it twice. A load of zero keeps the element awake.
        ops.timeSeries("Constant", WAKING_PATTERN)
        ops.pattern("Plain", WAKING_PATTERN, WAKING_PATTERN)
        ops.eleLoad("-ele", *self.rate_damped, "-type", "-beamUniform", 0.0, 0.0, 0.0)
        ladder.start("Transient", "Newmark", 0.5, 0.25)
        return ladder.advance(lambda size: int(ops.analyze(1, size)), IDLE_STEP, halvings=0)

    def ease(self, size: float, step_end: float) -> None:
        """Before a part of a step that has had to be halved.

        An element starts its own iterations from a stiffness 1 + b/dt times too great, and fails when dt is far
        below b. Its damper then rests until the step ends.
        """
        if self.rate_damped and size < self.stiffness_factor and step_end > self.paused_until:
            self.pause(until=step_end + size / 128)

    def pause(self, until: float) -> None:
        """Give the elements new dampers, which follow their forces but do not act until that time."""
        self.tag += 1
        self.paused_until = until
        self.ops.damping("SecStif", self.tag, self.stiffness_factor, "-activateTime", until)
        self.ops.region(self.tag, "-eleOnly", *self.rate_damped, "-damp", self.tag)
