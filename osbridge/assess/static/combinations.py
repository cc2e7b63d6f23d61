"""The ultimate gravity combinations, by superposing the linear responses to each load case."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from osbridge.arrays import Array, summed_from_above
from osbridge.assess.linear.modal import mass_freedoms
from osbridge.codes.ntc08.gravity import OUT_OF_PLUMB
from osbridge.description.analyses import Static
from osbridge.mechanics.polygon import ALONG
from osbridge.structure.check_settings import CheckSettings
from osbridge.structure.gravity import Gravity
from osbridge.structure.joints import Joint
from osbridge.structure.load_cases import LoadCases
from osbridge.structure.member import Member
from osbridge.structure.monitors import History
from osbridge.structure.stability import unbraced
from osbridge.structure.static import StaticRun, Superposed
from osbridge.structure.structure import Structure
from osbridge.text import Text

_LEANS = {"+x": (1.0, 0.0), "−x": (-1.0, 0.0), "+y": (0.0, 1.0), "−y": (0.0, -1.0)}
_CURVED_COLUMNS = 12 / np.pi**2  # P-delta on the chords misses up to this much of the buckling load of a storey
_GREATEST_AMPLIFIED = 0.99  # of the buckling load; past it the building fails in sway, and its moments mean nothing


class Combined(NamedTuple):
    run: StaticRun
    names: list[str]
    """Of the combination in each row."""
    shares: Array
    """Of Q, in each row."""


@dataclass(frozen=True, eq=False)
class Combinations:
    loads: LoadCases
    options: Static
    rules: CheckSettings

    @property
    def structure(self) -> Structure:
        return self.loads.structure

    @cached_property
    def gravities(self) -> list[Gravity]:
        """By load case."""
        return [self.loads.gravity({case: 1.0}) for case in self.loads.cases]

    def structures(self) -> dict[str, Structure]:
        """The first-order linear model under each load case; none if every member is checked by statics."""
        if not any(member.needs_static_analysis for member in self.structure.members):
            return {}
        linear = replace(self.structure.idealisation.linearised(), p_delta=False)
        return {
            case.name: replace(self.structure, gravity=gravity, idealisation=linear)
            for case, gravity in zip(self.loads.cases, self.gravities, strict=True)
        }

    @cached_property
    def factors(self) -> dict[str, Array]:
        """By combination, on each load case."""
        combinations = self.loads.combinations(self.options.gamma_G1, self.options.gamma_G2)
        return {name: np.array(list(factors.values())) for name, factors in combinations.items()}

    @cached_property
    def weights(self) -> Array:
        """In kN, by load case and floor."""
        return np.array([self.loads.floor_weights(case) for case in self.loads.cases])

    @cached_property
    def meeting(self) -> dict[Joint, list[Member]]:
        meeting = defaultdict(list)
        for member in self.structure.members:
            for joint in member.joints():
                meeting[joint].append(member)
        return meeting

    @cached_property
    def supported(self) -> set[Joint]:
        return {joint for member in self.structure.members for joint in member.holds_up()}

    @cached_property
    def grounded(self) -> set[Joint]:
        grounded: set[Joint] = set()
        feet = {member: min(member.joints()) for member in self.structure.members if any(member.holds_up())}
        for member, foot in sorted(feet.items(), key=lambda item: item[1].level):
            if foot.level == 0 or foot in grounded:
                grounded.update(member.holds_up())
        return grounded


@dataclass(frozen=True, eq=False)
class StaticResponse:
    """The building leans each way in turn, and its weight acts on the displaced floors."""

    combinations: Combinations
    histories: Sequence[History]
    """By load case. The first goes on with a unit load on each of the `mass_freedoms`."""

    def at(self, shares: Sequence[float]) -> Combined:
        """Every combination, with each of the `shares` of Q."""
        combinations = self.combinations
        cases = combinations.loads.cases
        imposed = np.array([case.action == "Q" for case in cases])
        leans = _LEANS if self.histories else {"": (0.0, 0.0)}
        rows = [(share, name, lean) for share in shares for name in combinations.factors for lean in leans]
        factors = np.array([combinations.factors[name] * np.where(imposed, share, 1.0) for share, name, _ in rows])
        directions = np.array([leans[lean] for _, _, lean in rows])
        along_x, along_y = (self._sway(axis, factors, directions[:, axis]) for axis in (0, 1))
        floor_loads = np.array([np.multiply(case.floor_loads, case.coverage) for case in cases])
        run = StaticRun(
            history=Superposed(self._responses, np.hstack([factors, along_x.forces, along_y.forces])),
            cases=combinations.gravities,
            factors=factors,
            own_weight_factor=combinations.options.gamma_G1,
            floor_loads=factors @ floor_loads,
            sway_index=np.transpose([along_x.load_ratio, along_y.load_ratio]),
            meeting=combinations.meeting,
            supported=combinations.supported,
            grounded=combinations.grounded,
            settings=combinations.rules,
            options=combinations.options,
        )
        names = [Text.joined([name, lean], " ") if lean else name for _, name, lean in rows]
        return Combined(run, names, np.array([share for share, _, _ in rows]))

    @cached_property
    def _responses(self) -> dict[str, Array]:
        """Each monitor under each load case, then under a unit force on each floor along x, and then along y."""
        if not self.histories:
            return {}
        floors = self.combinations.structure.floors
        freedoms = mass_freedoms(floors)
        spread = np.array(
            [
                [lump.mass / floor.mass * (index == axis and lump in floor.masses) for lump, index in freedoms]
                for axis in (0, 1)
                for floor in floors
            ]
        )
        return {
            name: np.vstack([*(history[name][:1] for history in self.histories), spread @ (rows[1:] - rows[0])])
            for name, rows in self.histories[0].items()
        }

    @cached_property
    def _sways(self) -> list[bool]:
        """By axis. Nothing in the model resists a force across parallel masonry walls."""
        structure = self.combinations.structure
        return [bool(self.histories) and not unbraced(structure, direction) for direction in ALONG]

    def _sway(self, axis: int, factors: Array, leans: Array) -> "_Sway":
        structure = self.combinations.structure
        count = len(structure.floors)
        if not self._sways[axis]:
            return _Sway(np.zeros((len(factors), count)), np.zeros(len(factors)))
        displacements = np.transpose([self._responses[floor.displacement][:, axis] for floor in structure.floors])
        under_cases, under_forces = np.split(displacements, [factors.shape[1]])
        flexibility = under_forces[axis * count : (axis + 1) * count].T
        weights = factors @ self.combinations.weights
        heights = np.array([floor.storey_height for floor in structure.floors])

        # The force on each floor for a unit displacement of each: the weight above a storey, times its tilt.
        drifts = np.eye(count) - np.eye(count, k=-1)
        leaning = np.array([summed_from_above(row) for row in weights]) / heights
        geometric = _CURVED_COLUMNS * drifts.T @ (leaning[:, :, None] * drifts)
        index = np.abs(np.linalg.eigvals(flexibility @ geometric)).max(axis=1)
        geometric *= np.minimum(_GREATEST_AMPLIFIED / np.maximum(index, 1e-12), 1.0)[:, None, None]

        out_of_plumb = OUT_OF_PLUMB * leans[:, None] * weights
        first_order = factors @ under_cases + out_of_plumb @ flexibility.T
        second_order = np.linalg.solve(np.eye(count) - flexibility @ geometric, first_order[:, :, None])
        return _Sway(out_of_plumb + (geometric @ second_order)[:, :, 0], index)


class _Sway(NamedTuple):
    forces: Array
    """In kN, by combination and floor: those that stand for the lean and for P-delta."""
    load_ratio: Array
    """By combination: the loads over those that buckle the building."""
