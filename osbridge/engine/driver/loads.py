"""The lateral loads of a static analysis."""

from typing import Any

LATERAL_PATTERN = 2
HELD_PATTERN = 3


class LateralLoads:
    """Loads on the floors whose shares sum to 1 kN, so that the load factor is the base shear.

    The factor is `scale` times the engine's time. Displacement control mistakes any unbalanced force for part of the
    loads, so members that shed force between steps need a scale far above that force.
    """

    def __init__(self, ops: Any, analysis: dict[str, Any]) -> None:
        self.ops = ops
        self.floors = analysis["floors"]
        self.shares = analysis["shares"]
        self.held = [0.0] * len(self.floors)
        self.scale = analysis["load_scale"]
        ops.timeSeries("Linear", LATERAL_PATTERN, "-factor", self.scale)
        ops.timeSeries("Constant", HELD_PATTERN)
        self.apply()
        self.sways = self.measure()
        self.shear = 0.0

    def apply(self) -> None:
        for pattern, sizes in ((LATERAL_PATTERN, self.shares), (HELD_PATTERN, self.held)):
            self.ops.pattern("Plain", pattern, pattern)
            for floor, size in zip(self.floors, sizes, strict=True):
                self.ops.load(floor["node"], *(size * part for part in floor["unit_load"]))

    def base_shear(self) -> float:
        return float(self.scale * self.ops.getTime())

    def measure(self) -> list[float]:
        return [
            sum(self.ops.nodeDisp(f["node"], axis + 1) * f["unit_load"][axis] for axis in (0, 1)) for f in self.floors
        ]

    def adapt(self) -> None:
        """Shape the next increment as mass times the last one's displacements, while the shear still rises.

        That is inverse iteration on the tangent stiffness, so the shape follows the current first mode.
        """
        sways = self.measure()
        shear = self.base_shear()
        forces = [f["mass"] * max(now - then, 0.0) for f, now, then in zip(self.floors, sways, self.sways, strict=True)]
        if shear > self.shear and sum(forces) > 0:
            shares = [force / sum(forces) for force in forces]
            self.held = [
                held + shear * (old - new) for held, old, new in zip(self.held, self.shares, shares, strict=True)
            ]
            self.shares = shares
            for pattern in (LATERAL_PATTERN, HELD_PATTERN):
                self.ops.remove("loadPattern", pattern)
            self.apply()
        self.sways, self.shear = sways, max(shear, self.shear)
