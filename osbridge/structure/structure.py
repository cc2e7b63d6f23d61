"""The one building model that serves every structural system."""

import itertools
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import TypeVar

import numpy as np

from osbridge.arrays import Array
from osbridge.codes.calculation import Calculation, Inputs
from osbridge.codes.limit_states import LimitState
from osbridge.mechanics.polygon import ALONG, AXES
from osbridge.structure.assembly import Assembly
from osbridge.structure.check_settings import CheckSettings
from osbridge.structure.common_checks import DESIGN_DRIFT, STOREY_DRIFT
from osbridge.structure.contract import Contract
from osbridge.structure.criterion import CheckContext, Criterion, by_state
from osbridge.structure.drift import storey_drifts
from osbridge.structure.flexible_floor import emit_flexible_floor
from osbridge.structure.floors import Floor
from osbridge.structure.gravity import Gravity
from osbridge.structure.idealisation import Idealisation
from osbridge.structure.leaning import emit_leaning_columns
from osbridge.structure.member import Member
from osbridge.structure.monitors import History
from osbridge.structure.role import Role
from osbridge.structure.solid import Footprint
from osbridge.text import Text
from osbridge.units import G

GRAVITY_PATTERN = 1
_Family = TypeVar("_Family", bound=Member)
_DRIFT = "dr/h ≤ δlim"


@dataclass(frozen=True)
class Structure:
    floors: tuple[Floor, ...]
    members: tuple[Member, ...]
    gravity: Gravity
    idealisation: Idealisation
    planar: bool = False
    """Held in the x-z plane, as a specimen is in its rig."""
    contracts: Mapping[str, Contract] = field(default_factory=dict, compare=False)
    """By name, for the members that come from other packages."""

    @property
    def height(self) -> float:
        return self.floors[-1].elevation

    @property
    def masses(self) -> Array:
        return np.array([floor.mass for floor in self.floors])

    @property
    def weights(self) -> Array:
        return G * self.masses

    @property
    def weight(self) -> float:
        return float(self.weights.sum())

    @property
    def elevations(self) -> Array:
        return np.array([floor.elevation for floor in self.floors])

    def members_of(self, family: type[_Family]) -> list[_Family]:
        return [member for member in self.members if isinstance(member, family)]

    def footprints(self) -> list[Footprint]:
        return [footprint for member in self.members for footprint in member.footprints()]

    def linearised(self) -> "Structure":
        """The same structure with elastic members."""
        return replace(self, idealisation=self.idealisation.linearised())

    def with_eccentricity(self, share: float) -> "Structure":
        """The same structure with each mass centre moved by `share` of the plan along both axes."""
        return replace(self, floors=tuple(floor.shifted(share, *ALONG) for floor in self.floors))

    @cached_property
    def assembly(self) -> Assembly:
        """The whole model, up to and including its gravity loads."""
        assembly = Assembly(self.floors, self.gravity, self.idealisation)
        assembly.add("model", "basic", "-ndm", 3, "-ndf", 6)
        assembly.comment("Floors: one node at each mass centre")
        for floor in self.floors:
            assembly.add("node", floor.level, *floor.centre, floor.elevation)
            assembly.add("fix", floor.level, 0, int(self.planar), 1, 1, 1, int(self.planar))
            if floor.membrane is None:
                assembly.add("mass", floor.level, floor.mass, floor.mass, 0.0, 0.0, 0.0, floor.inertia)
            assembly.monitor(floor.displacement, "nodeDisp", floor.level)
        for member in self.members:
            assembly.comment(member.name)
            if contract := self.contracts.get(member.name):
                contract.emit(member, assembly)
            else:
                member.emit(assembly)
            if assembly.commands[-1][0] == "#":
                assembly.commands.pop()
        for joint, weight in self.gravity.joint_loads.items():
            assembly.weigh(assembly.joint(joint), weight)
        emit_leaning_columns(assembly)
        self._tie_to_floors(assembly)
        assembly.comment("Gravity")
        assembly.add("timeSeries", "Linear", GRAVITY_PATTERN)
        assembly.add("pattern", "Plain", GRAVITY_PATTERN, GRAVITY_PATTERN)
        assembly.commands += assembly.loads
        return assembly

    def _tie_to_floors(self, assembly: Assembly) -> None:
        for level, nodes in assembly.floor_nodes.items():
            if self.floors[level - 1].membrane:
                emit_flexible_floor(assembly, self.floors[level - 1])
                continue
            assembly.comment("The rig holds the specimen in its plane" if self.planar else f"Floor {level} is rigid")
            if not self.planar:
                assembly.add("rigidDiaphragm", 3, level, *nodes)
                continue
            # A diaphragm whose centre is held along y silently stops moving its nodes along x too.
            for node in nodes:
                assembly.add("equalDOF", level, node, 1)
                assembly.add("fix", node, 0, 1, 0, 1, 0, 1)

    def criteria(self, history: History, settings: CheckSettings) -> Iterator[Criterion]:
        """Every demand and capacity along a run: the members', then the storeys'."""
        context = CheckContext(history, self.gravity, settings, self.idealisation)
        for member in self.members:
            contract = self.contracts.get(member.name)
            criteria = contract.criteria(member, context) if contract else member.criteria(context)
            yield from (criterion.as_required(settings) for criterion in criteria)
        limits = settings.drift_limits(settings.options.drift_limit)
        clause = settings.edition.clauses["storey_drift"]
        formulas = {LimitState.SLO: "dr/h ≤ (2/3) δlim", LimitState.SLD: _DRIFT}
        for floor, (axis, name) in itertools.product(self.floors, enumerate(AXES)):
            drift = np.abs(storey_drifts(self.floors, history, floor.level, axis)).max(axis=1)
            subject = Text("storey {storey}, along {axis}", storey=floor.level, axis=name)
            height = floor.storey_height
            sway: Inputs = {"dr = {:.4g} m": drift * height, "h = {:.4g} m": height}
            inputs = {**sway, "δlim = {:g}": settings.options.drift_limit}
            yield Criterion(
                STOREY_DRIFT,
                subject=subject,
                demand=drift,
                capacity=limits,
                clause=clause,
                calculation=by_state(formulas, inputs),
            )
            for state, limit in settings.design_drift.items():
                own = {**sway, "δlim = {:g}": limit}
                source = "design.ddbd.drift_limit"
                yield Criterion(
                    DESIGN_DRIFT,
                    subject=subject,
                    demand=drift,
                    capacity={state: limit},
                    clause=source,
                    calculation=Calculation(formula=_DRIFT, inputs=own),
                )

    def assumptions(self) -> list[str]:
        """How the building and its members were modelled, each sentence once."""
        stated = [] if self.planar else list(self._building_assumptions())
        return list(
            dict.fromkeys(stated + [text for member in self.members for text in member.assumptions(self.idealisation)])
        )

    def _building_assumptions(self) -> Iterator[str]:
        flexible = [floor.level for floor in self.floors if floor.membrane]
        if flexible:
            rigid = Text("Other floors are rigid in their plane and have no stiffness out of it.")
        else:
            rigid = Text("Floors are rigid in their plane and have no stiffness out of it.")
        mass = Text(
            "Their mass is spread evenly over the outline, which gives the mass centre and the rotational inertia."
        )
        yield Text.joined([rigid, mass, Text("Foundations are fixed.")], " ")
        if flexible:
            yield Text(
                "Flexible floors ({floors}) are elastic in shear, do not stretch and never fail. Their mass is at the "
                "corners of the bays between walls and columns, and their displacement is its mean. The accidental "
                "eccentricity redistributes that mass linearly.",
                floors=Text.joined(flexible),
            )
        leaning = Text(
            "Of the seismic weight of {weight:.0f} kN, {uncarried:.0f} kN rests on no modelled member and is carried "
            "by pinned columns, which are not checked.",
            weight=self.weight,
            uncarried=sum(self.gravity.uncarried.values()),
        )
        if self.idealisation.p_delta:
            yield Text.joined([leaning, Text("All the weight acts through P-delta.")], " ")
        else:
            yield Text.joined([leaning, Text("P-delta is switched off.")], " ")
        if self.gravity.line_loads:
            yield Text(
                "A floor's load reaches the nearest beams along its span by the lever rule, and is uniform on each."
            )
        roles = {member.role for member in self.members}
        if Role.COLUMN in roles and Role.INFILL not in roles:
            yield Text("Infills have no stiffness.")
        yield Text("The vertical component of the earthquake is not applied.")
