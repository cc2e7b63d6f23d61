"""A masonry panel whose strengths follow its axial force, and are lost past a drift."""

from typing import Any

from osbridge.engine.driver.panel_strength import diagonal_shear, rocking_moment, sliding_shear, stepped_shear

ELASTIC = 0
FLEXURE = 1
SHEAR = 2
# Shares of the reference strengths. With a residual of any real size, iterations cycle across its thin elastic range.
RESIDUAL_STRENGTH = 1e-10
NEGLIGIBLE_FORCE = 1e-3
REACHED = 0.999
TOLERATED_EXCESS = 0.002  # of the reference strengths


class PanelUpdate:
    def __init__(self, ops: Any, panel: dict[str, Any]) -> None:
        self.ops = ops
        self.panel = panel
        self.strengths = [ops.getParamValue(tag) for tag in panel["parameters"]]
        if any(strength != panel["initial_strength"] for strength in self.strengths):
            raise RuntimeError(f"the engine gives no access to the strengths of {panel['name']}")
        self.targets = list(self.strengths)
        self.excesses = [0.0, 0.0]
        self.mode = ELASTIC
        self.failed = False
        self.state: list[float] = []
        """Axial force, shear, the greater end moment, drift, its limit, the mode, and whether it has failed."""

    def update(self) -> bool:
        """Set the strengths for the next step. Returns whether the forces now exceed them."""
        panel = self.panel
        tension, start, end = self.ops.basicForce(panel["element"])[:3]
        first, second = self.ops.basicDeformation(panel["element"])[1:3]
        moment = max(abs(start), abs(end))
        shear = abs(start + end) / panel["length"]
        drift = abs(first + second) / 2 if panel["mean_drift"] else max(abs(first), abs(second))
        floors = [RESIDUAL_STRENGTH * reference for reference in panel["references"]]
        if not self.failed:
            # A pier that has lifted off has neither strength, and is rocking.
            if shear >= REACHED * self.strengths[1] and self.strengths[1] > NEGLIGIBLE_FORCE * panel["references"][1]:
                self.mode = SHEAR
            elif moment >= REACHED * self.strengths[0]:
                self.mode = max(self.mode, FLEXURE)
        limit = panel["drift_limits"][self.mode == SHEAR]
        if self.mode != SHEAR and "drift_decay" in panel:
            unloaded, squash = panel["drift_decay"]
            limit = min(limit, unloaded * max(1 + tension / squash, 0.0))
        self.failed = self.failed or (self.mode != ELASTIC and drift > limit)
        self.state = [-tension, shear, moment, drift, limit, self.mode, self.failed]

        self.targets = floors if self.failed else list(map(max, self.capacities(-tension, moment, shear), floors))
        held = map(min, (moment, shear), self.strengths)
        self.excesses = [max(force - target, 0.0) for force, target in zip(held, self.targets, strict=True)]
        self.release(1.0)
        pairs = zip(self.excesses, panel["references"], strict=True)
        return any(excess > TOLERATED_EXCESS * reference for excess, reference in pairs)

    def release(self, share: float) -> None:
        """Make it shed only a share of what the last update found it to carry in excess."""
        for index, tag in enumerate(self.panel["parameters"]):
            strength = self.targets[index] + (1 - share) * self.excesses[index]
            if strength != self.strengths[index]:
                self.strengths[index] = strength
                self.ops.updateParameter(tag, strength)

    def capacities(self, axial: float, moment: float, shear: float) -> tuple[float, float]:
        panel = self.panel
        length = panel["length"]
        depth = panel["depth"]
        if "thrust" in panel:
            return rocking_moment(panel["thrust"], depth, panel["crushing"]), panel["shear"]
        loaded = shear > NEGLIGIBLE_FORCE * panel["references"][1]
        span = min(max(moment / shear, length / 2), 10 * length) if loaded else length / 2
        shears = [diagonal_shear(axial, *terms) for terms in panel["diagonal"]]
        shears += [stepped_shear(axial, *terms) for terms in panel.get("stepped", ())]
        shears += [
            sliding_shear(axial, span / depth, bond, friction, panel["crushing"]) for bond, friction in panel["sliding"]
        ]
        return rocking_moment(axial, depth, panel["crushing"]), min(shears)

    def fault(self) -> str | None:
        """Why it cannot stand as it is; a spandrel holds nothing up."""
        if "thrust" in self.panel:
            return None
        if self.state[0] >= self.panel["crushing"]:
            return f"{self.panel['name']} is crushed"
        return f"{self.panel['name']} is past its drift limit" if self.failed else None
