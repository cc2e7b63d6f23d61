"""A building's gravity loads kind by kind, and their fundamental combinations (NTC 2.5.3)."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from osbridge.codes.ntc08.frame_design import GAMMA_G1, GAMMA_G2, GAMMA_Q
from osbridge.codes.ntc08.gravity import imposed_psi0
from osbridge.description.building import Building, FloorLoads
from osbridge.structure.gravity import Gravity, pass_to_supports, spread_load
from osbridge.structure.joints import Joint, SupportLine, Weight
from osbridge.structure.member import SpanningBeam, supported_joints
from osbridge.structure.structure import Structure
from osbridge.structure.tributary import Areas, tributary_areas
from osbridge.text import Text

Line = tuple[int, float, float, float]


class LoadCase(NamedTuple):
    name: str
    action: str
    """`G1`, `G2`, `Q` or `snow`."""
    floor_loads: tuple[float, ...]
    """In kN/m2, from floor 1 up."""
    psi0: float = 1.0
    spans: int | None = None
    """Which of the two sets of alternate spans it loads, 1 or 2; None for all."""

    @property
    def coverage(self) -> float:
        """Its share of the floor that rests on no beam, which belongs to neither set of spans."""
        return 0.5 if self.spans else 1.0


def _on_spans(name: str, spans: int | None) -> str:
    """The name of a case or combination that loads one set of alternate spans, or all."""
    return Text("{name}-{spans}", name=name, spans=spans) if spans else name


def line_of(beam: SpanningBeam) -> Line:
    """Alike for the beams of a floor that lie on one straight line."""
    (cos, sin) = beam.direction
    (x, y) = beam.support_line.start
    return beam.support_line.level, round(cos, 4), round(sin, 4), round(y * cos - x * sin, 3)


@dataclass(frozen=True, eq=False)
class LoadCases:
    """Members' weight is G1, and a line load G2. Unlike in an earthquake, no load gives way to an axial_load."""

    building: Building
    structure: Structure
    bare_mass: str
    """The action that stands for a storey's `mass`, which does not say what it is made of."""

    @cached_property
    def cases(self) -> tuple[LoadCase, ...]:
        """Those that load anything."""
        storeys = [storey.loads for storey in self.building.each_storey()]
        permanent = [LoadCase(action, action, self._permanent_loads(action)) for action in ("G1", "G2")]
        snow = tuple(loads.snow if loads else 0.0 for loads in storeys)
        snow_psi0 = max((loads.snow_factors.psi0 for loads in storeys if loads and loads.snow), default=0.0)
        snow_case = LoadCase(Text("snow"), action="snow", floor_loads=snow, psi0=snow_psi0)
        found = [*permanent, *self._imposed_cases(storeys, by_use=any(snow)), snow_case]
        return tuple(case for case in found if any(case.floor_loads) or self._weighs_on_members(case.action))

    @cached_property
    def areas(self) -> dict[int, Areas]:
        """By level. Half each way would leave the long sides of a two-way floor with too little to be checked for."""
        heads = [joint for member in self.structure.members for joint in member.heads()]
        return {
            floor.level: tributary_areas(
                floor.outline,
                [support_line for support_line in self._support_lines if support_line.level == floor.level],
                floor.span,
                [joint for joint in heads if joint.level == floor.level],
                by_panels=True,
            )
            for floor in self.structure.floors
        }

    def combinations(self, gamma_g1: float = GAMMA_G1, gamma_g2: float = GAMMA_G2) -> dict[str, dict[LoadCase, float]]:
        """By name, the factor on each case: γG1 G1 + γG2 G2 + γQ (Qk1 + Σ ψ0i Qki) (NTC eq. 2.5.1).

        Q is on every span and on alternate ones; Q and snow each lead in turn.
        """
        actions = {case.action for case in self.cases}
        patterns: list[int | None] = [None, 1, 2] if any(case.spans for case in self.cases) else [None]
        leaders = {Text("ULS"): "Q", Text("ULS-S"): "snow"} if {"Q", "snow"} <= actions else {Text("ULS"): ""}

        def factor(case: LoadCase, leader: str, spans: int | None) -> float:
            if case.action in ("G1", "G2"):
                return gamma_g1 if case.action == "G1" else gamma_g2
            if spans and case.spans and spans != case.spans:
                return 0.0
            return GAMMA_Q * (1.0 if leader in (case.action, "") else case.psi0)

        return {
            _on_spans(name, spans): {case: factor(case, leader, spans) for case in self.cases}
            for name, leader in leaders.items()
            for spans in patterns
        }

    def gravity(self, factors: Mapping[LoadCase, float]) -> Gravity:
        """The loads of the cases, each times its factor. Nothing is left for the leaning columns."""
        gravity = self._loads(factors, self._floor_on_joints)
        pass_to_supports(gravity, supported_joints(self.structure.members))
        return gravity

    def floor_weights(self, case: LoadCase) -> list[float]:
        """In kN, from floor 1 up, with what rests on no member."""
        gravity = self.gravity({case: 1.0})
        weights = []
        for floor, load in zip(self.structure.floors, case.floor_loads, strict=True):
            on_joints = sum(value for joint, value in gravity.joint_loads.items() if joint.level == floor.level)
            on_beams = sum(
                value * beam.length for beam, value in gravity.line_loads.items() if beam.level == floor.level
            )
            uncarried = case.coverage * load * floor.outline.area * self.uncarried_share(floor.level)
            weights.append(on_joints + on_beams + uncarried)
        return weights

    def uncarried_share(self, level: int) -> float:
        """The part of a floor that rests on no member."""
        carried = sum(self.areas[level].support_lines.values())
        carried += sum(area for joint, area in self._floor_on_joints.items() if joint.level == level)
        return max(1 - carried / self.structure.floors[level - 1].outline.area, 0.0)

    def _imposed_cases(self, storeys: list[FloorLoads | None], *, by_use: bool) -> list[LoadCase]:
        """Uses with different ψ0 are kept apart only `by_use`, since that matters only beside snow."""
        uses = [imposed_psi0(loads.psi2 or 0.0) if loads and by_use else 1.0 for loads in storeys]
        loaded = sorted({use for use, loads in zip(uses, storeys, strict=True) if loads and loads.Q})
        patterns: list[int | None] = [1, 2] if self._beams else [None]
        cases = []
        for psi0 in loaded:
            floor_loads = tuple(
                loads.Q if loads and use == psi0 else 0.0 for use, loads in zip(uses, storeys, strict=True)
            )
            name = Text.formula(f"Q{psi0:g}") if len(loaded) > 1 else "Q"
            cases += [
                LoadCase(_on_spans(name, spans), action="Q", floor_loads=floor_loads, psi0=psi0, spans=spans)
                for spans in patterns
            ]
        return cases

    def _permanent_loads(self, action: str) -> tuple[float, ...]:
        bare = self._seismic_loads if action == self.bare_mass else (0.0,) * len(self._seismic_loads)
        storeys = zip(self.building.each_storey(), bare, strict=True)
        return tuple(getattr(storey.loads, action) if storey.loads else load for storey, load in storeys)

    def _weighs_on_members(self, action: str) -> bool:
        return any(self._line_load(support_line, action) for support_line in self._support_lines) or (
            action == "G1" and any(weight.value for weight in self._own_weights)
        )

    def _line_load(self, support_line: SupportLine, action: str) -> float:
        """In kN/m, before any floor."""
        own = support_line.line_load
        if beam := self._beams.get(support_line):
            own = beam.section_weight if self.building.self_weight else 0.0
        return {"G1": own, "G2": support_line.line_load - own}.get(action, 0.0)

    def _loads(self, factors: Mapping[LoadCase, float], floor_on_joints: Mapping[Joint, float]) -> Gravity:
        areas = self.areas
        lines = dict.fromkeys(self._support_lines, 0.0)
        pressures = dict.fromkeys(self._support_lines, 0.0)
        direct = []
        for case, factor in factors.items():
            shared = case.coverage
            for support_line in lines:
                level = support_line.level
                share = float(self._sets[support_line] == case.spans) if case.spans and support_line.spans else shared
                per_area = share * case.floor_loads[level - 1] / support_line.length
                floor = per_area * areas[level].support_lines.get(support_line, 0.0)
                lines[support_line] += factor * (floor + self._line_load(support_line, case.action))
                pressures[support_line] += factor * share * case.floor_loads[level - 1]
            for joint, area in floor_on_joints.items():
                direct.append(Weight(joint, factor * shared * case.floor_loads[joint.level - 1] * area))
            if case.action == "G1":
                direct += [Weight(joint, factor * value) for joint, value in self._own_weights]
        gravity = Gravity(uncarried=dict.fromkeys(areas, 0.0), areas=areas)
        gravity.add(direct, lines)
        for support_line, pressure in pressures.items():
            if pressure and support_line in areas[support_line.level].uneven:
                gravity.add_uneven(support_line, pressure)
        return gravity

    @cached_property
    def _floor_on_joints(self) -> dict[Joint, float]:
        """In m2. A wall whose axial_load is more than it would carry takes the difference as so much more floor."""
        structure = self.structure
        on_joints = {joint: area for areas in self.areas.values() for joint, area in areas.heads.items()}
        prescribed: Counter[Joint] = Counter()
        for member in structure.members:
            prescribed.update(dict(member.prescribed_weights(structure.floors)))
        if not prescribed:
            return on_joints
        weights = LoadCase("", "G1", self._seismic_loads)
        line_loads = weights._replace(action="G2", floor_loads=(0.0,) * len(structure.floors))
        carried = self._loads({weights: 1.0, line_loads: 1.0}, on_joints).tributary
        for joint, weight in prescribed.items():
            if weight > carried[joint] and (load := self._seismic_loads[joint.level - 1]):
                on_joints[joint] = on_joints.get(joint, 0.0) + (weight - carried[joint]) / load
        return on_joints

    @cached_property
    def _seismic_loads(self) -> tuple[float, ...]:
        return tuple(
            spread_load(
                floor,
                own=[weight for weight in self._own_weights if weight.joint.level == floor.level],
                support_lines=[
                    support_line for support_line in self._support_lines if support_line.level == floor.level
                ],
            )
            for floor in self.structure.floors
        )

    @cached_property
    def _own_weights(self) -> list[Weight]:
        return [weight for member in self.structure.members for weight in member.own_weights() if weight.joint.level]

    @cached_property
    def _support_lines(self) -> list[SupportLine]:
        return [support_line for member in self.structure.members for support_line in member.support_lines()]

    @cached_property
    def _beams(self) -> dict[SupportLine, SpanningBeam]:
        return {beam.support_line: beam for member in self.structure.members for beam in member.spanning_beams()}

    @cached_property
    def _sets(self) -> dict[SupportLine, int]:
        """Each beam's set of alternate spans: a chequerboard along its line and up the building."""
        supported = supported_joints(self.structure.members)
        on_columns = {
            line_of(beam) for beam in self._beams.values() if not supported.isdisjoint(beam.support_line.joints)
        }
        counted: Counter[Line] = Counter()
        sets = {}
        for beam in sorted(self._beams.values(), key=lambda beam: beam.support_line.start):
            sets[beam.support_line] = 2 - (counted[line_of(beam)] + beam.support_line.level) % 2
            # A main beam's span runs on past the secondary beams that rest on it.
            if beam.support_line.joints[1] in supported or line_of(beam) not in on_columns:
                counted[line_of(beam)] += 1
        return sets


def fundamental_structures(building: Building, structure: Structure) -> dict[str, Structure]:
    """By the name of the combination, for a design. A bare mass takes the greater of the factors on permanent loads."""
    loads = LoadCases(building, structure, bare_mass="G2")
    leaning = structure.gravity.uncarried
    return {
        name: replace(structure, gravity=replace(loads.gravity(factors), uncarried=leaning))
        for name, factors in loads.combinations().items()
    }
