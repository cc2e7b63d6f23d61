"""A pier or spandrel as one force-based element, whose strengths the driver updates."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from osbridge.arrays import Array
from osbridge.codes.ntc08 import masonry as code
from osbridge.codes.ntc18.masonry import UNIT_CRACKING_FACTOR, stepped_terms
from osbridge.mechanics.polygon import Point
from osbridge.mechanics.wall_mesh import Cell
from osbridge.members.masonry.law import OPEN_STIFFNESS, PanelLaw
from osbridge.structure.assembly import Argument, Assembly
from osbridge.structure.idealisation import Idealisation
from osbridge.structure.member import EndForces
from osbridge.structure.monitors import History, Monitored
from osbridge.structure.phrases import FOOT, HEAD
from osbridge.text import Text
from osbridge.units import KPA_PER_MPA

MODES = ("elastic", "flexure", "shear")
_SPANDREL_ENDS = Text("left"), Text("right")
_HARDENING = 1e-4  # with none, a panel in shear converges on a wrong curve
_UNYIELDING = 1e12
_NEGLIGIBLE = 1e-3  # the share of a stiffness that is kept only so that the equations have a solution
_SHEAR_FACTOR = 1.2
_STEPS_TO_FAILURE = 40
_STEP_RANGE = 5e-5, 2e-4  # m


class PanelHistory(NamedTuple):
    """What the driver records at each step, in kN and m."""

    axial: Array
    shear: Array
    moment: Array
    drift: Array
    drift_limit: Array
    mode: Array
    """An index into MODES."""
    failed: Array


@dataclass(frozen=True, eq=False)
class Panel(Monitored):
    name: str
    label: str
    """As the drawing has it: P1, S2."""
    cell: Cell
    thickness: float
    law: PanelLaw
    tie_capacity: float = 0.0

    @property
    def is_pier(self) -> bool:
        return self.cell.kind == "pier"

    @property
    def resists(self) -> bool:
        """A spandrel with nothing in tension beside it is a pinned strut, whose work the floor does."""
        return self.is_pier or self.tie_capacity > 0

    @property
    def length(self) -> float:
        """The deformable length, between its nodes."""
        return self.cell.box.height if self.is_pier else self.cell.box.width

    @property
    def depth(self) -> float:
        return self.cell.box.width if self.is_pier else self.cell.box.height

    @property
    def area(self) -> float:
        return self.depth * self.thickness

    @property
    def crushing_load(self) -> float:
        """0.85 fd A in kN (NTC 7.8.2.2.1). A spandrel has the horizontal strength fhd."""
        material = self.law.material
        return code.STRESS_BLOCK * self._force(material.compressive if self.is_pier else material.horizontal)

    @property
    def cracking_load(self) -> float:
        """ft A in kN, with ft = 1.5 τ0d."""
        return code.TENSILE_OVER_SHEAR_STRENGTH * self._force(self.law.material.shear)

    def history(self, history: History) -> PanelHistory:
        return PanelHistory(*history[self._state].T)

    def end_forces(self, history: History) -> list[EndForces]:
        tension, start, end = history[self.forces][:, :3].T
        parts = (FOOT, HEAD) if self.is_pier else _SPANDREL_ENDS
        return [
            EndForces(self.name, part=part, axial=-tension, shear=(start + end) / self.length, moment=moment)
            for part, moment in zip(parts, (-start, end), strict=True)
        ]

    def emit(self, assembly: Assembly, nodes: Sequence[int], direction: Point) -> None:
        """`direction` is that of its wall in plan."""
        (cos, sin) = direction
        box = self.cell.box
        (x, z) = self.cell.box.centre
        ends = ((x, box.bottom), (x, box.top)) if self.is_pier else ((box.left, z), (box.right, z))
        offsets: list[float] = []
        for node, (along, up) in zip(self.cell.nodes, ends, strict=True):
            arm = along - node.at
            floor = assembly.floors[node.level - 1].elevation if node.level else 0.0
            offsets += [round(part, 9) + 0.0 for part in (arm * cos, arm * sin, up - floor)]
        transformation = assembly.transformation((0.0 - sin, cos, 0.0), offsets, upright=False)
        integration, bending, shear = self._integration(assembly)
        element = assembly.new("element", "forceBeamColumn", *nodes, transformation, integration, "-iter", 50, 1e-12)
        if assembly.idealisation.linear:
            assembly.monitor(self.forces, "basicForce", element)
            return

        def strength(section: int, material: int) -> tuple[Argument, ...]:
            return "element", element, "section", str(section), "material", str(material), "Fy"

        parameters = (
            assembly.parameter(strength(1, bending), strength(3, bending)),
            assembly.parameter(strength(2, shear)),
        )
        assembly.updates.append({"kind": "panel", "element": element, "parameters": parameters, **self._update()})
        if self.is_pier:
            step = min(self.law.drifts.shear, self.law.drifts.flexure) * self.length / _STEPS_TO_FAILURE
            assembly.longest_step = min(assembly.longest_step, _STEP_RANGE[1], max(step, _STEP_RANGE[0]))

    def sway_bounds(self, idealisation: Idealisation) -> tuple[float, float, float]:
        """A pier's stiffness in its plane and across it, with its nodes held against turning; and its GJ."""
        rigidities = self._rigidities(idealisation)
        cube = self.length**3 / 12
        return 1 / (cube / rigidities["Mz"] + self.length / rigidities["Vy"]), rigidities["My"] / cube, rigidities["T"]

    def _rigidities(self, idealisation: Idealisation) -> dict[str, float]:
        """By OpenSees's code for each response."""
        moduli = self.law.material.modulus, self.law.material.shear_modulus
        axial, shear = (idealisation.cracked_stiffness * self._force(modulus) for modulus in moduli)
        across = _NEGLIGIBLE * min(self.thickness, self.depth) ** 2
        in_plane = {"Mz": axial * self.depth**2 / 12, "Vy": shear / _SHEAR_FACTOR}
        return {"P": axial, **in_plane, "My": across * axial / 12, "T": across * shear / 3}

    def _integration(self, assembly: Assembly) -> tuple[int, int, int]:
        """Simpson's rule, exact for the elastic panel; and the materials that yield, at its ends and midway."""
        rigidities = self._rigidities(assembly.idealisation)
        axial = rigidities["P"]
        stiffnesses = (rigidities["Mz"], rigidities["Vy"])

        def elastic(stiffness: float) -> int:
            return assembly.shared("uniaxialMaterial", "Elastic", stiffness)

        def yielding(stiffness: float) -> int:
            if assembly.idealisation.linear:
                return elastic(stiffness)
            return assembly.shared("uniaxialMaterial", "Steel01", _UNYIELDING, stiffness, _HARDENING)

        # Off the floor's level, a spandrel that resisted stretching would couple its nodes with no limit of strength.
        stretching = elastic(axial if self.is_pier else _NEGLIGIBLE**2 * axial)
        if self.is_pier and not assembly.idealisation.linear:
            stretching = assembly.shared("uniaxialMaterial", "Elastic", OPEN_STIFFNESS * axial, 0.0, axial)
        common = stretching, "P", elastic(rigidities["My"]), "My", elastic(rigidities["T"]), "T"
        bending, shearing = map(yielding, stiffnesses)
        end = assembly.shared("section", "Aggregator", *common, bending, "Mz", elastic(stiffnesses[1]), "Vy")
        middle = assembly.shared("section", "Aggregator", *common, elastic(stiffnesses[0]), "Mz", shearing, "Vy")
        return assembly.integration((end, middle, end), (0.0, 0.5, 1.0), (1 / 6, 2 / 3, 1 / 6)), bending, shearing

    def _update(self) -> dict[str, Any]:
        law = self.law
        material = self.law.material
        cracking = self.cracking_load
        cohesion = self._force(material.cohesion)
        entry: dict[str, Any] = {
            "name": self.name,
            "monitor": self._state,
            "length": self.length,
            "depth": self.depth,
            "crushing": self.crushing_load,
            "initial_strength": _UNYIELDING,
            "references": (self.crushing_load * self.depth / 8, cracking if self.is_pier else cohesion),
            "drift_limits": (law.drifts.flexure if self.is_pier else law.drifts.spandrel_flexure, law.drifts.shear),
            "mean_drift": law.drift_measure == "mean",
        }
        if not self.is_pier:
            thrust = code.spandrel_thrust(self.tie_capacity, KPA_PER_MPA * material.horizontal, self.area)
            return entry | {"thrust": thrust, "shear": self._spandrel_shear()}
        if law.drifts.unloaded:
            entry["drift_decay"] = law.drifts.unloaded, self._force(material.compressive)
        # The cap on the shear stress is the same law with no friction.
        sliding = [(cohesion, code.FRICTION), (self._force(material.greatest_shear), 0.0)]
        return entry | self._cracking_terms() | {"sliding": [] if law.shear_criterion == "diagonal" else sliding}

    def _cracking_terms(self) -> dict[str, list[tuple[float, float]]]:
        material = self.law.material
        distribution = code.shear_distribution_factor(self.length, self.depth)
        if self.law.shear_criterion == "sliding":
            return {"diagonal": [], "stepped": []}
        if not (material.unit_tension and material.interlocking):
            return {"diagonal": [(self.cracking_load, distribution)], "stepped": []}
        # Cracking through the units has the form of that of irregular masonry.
        return {
            "diagonal": [(self._force(material.unit_tension), UNIT_CRACKING_FACTOR * distribution)],
            "stepped": [stepped_terms(self._force(material.cohesion), material.interlocking, distribution)],
        }

    def _spandrel_shear(self) -> float:
        """In kN: h t fv0d (NTC 7.8.2.2.4). Where it cracks as a pier does, it does so with no axial force."""
        cohesion = self._force(self.law.material.cohesion)
        terms = self._cracking_terms()
        if not self.law.spandrels_crack:
            return cohesion
        shears = [force / divisor for force, divisor in terms["diagonal"]] + [bond for bond, _ in terms["stepped"]]
        if self.law.shear_criterion != "diagonal":
            shears.append(cohesion)
        return min(shears)

    def overload(self, axial: float) -> list[str]:
        if axial < self.crushing_load:
            return []
        stress, strength = (force / self.area / KPA_PER_MPA for force in (axial, self.crushing_load))
        return [
            f"{self.name} is crushed by gravity: {axial:.0f} kN is {stress:.2f} MPa, and 0.85 fd is {strength:.2f} "
            "MPa; check its loads, size and material"
        ]

    def _force(self, stress: float) -> float:
        """In kN, of a stress in MPa over its section."""
        return KPA_PER_MPA * stress * self.area

    @property
    def _state(self) -> str:
        return f"{self.name}: state"
