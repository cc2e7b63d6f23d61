"""A masonry wall under the ultimate gravity loads, with its eccentricity and slenderness (NTC 4.5.6.2)."""

import itertools
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, partial

import numpy as np

from osbridge.arrays import Array
from osbridge.codes.calculation import Calculation, Inputs
from osbridge.codes.ntc08 import gravity as code
from osbridge.mechanics.wall_mesh import WallRectangle
from osbridge.members.masonry.check_kinds import STATIC_MASONRY, STATIC_SLENDERNESS
from osbridge.members.masonry.loaded_wall import LoadedWall
from osbridge.members.masonry.panel import Panel
from osbridge.structure.phrases import FOOT, HEAD
from osbridge.structure.static import StaticCriterion, StaticRun
from osbridge.text import Text
from osbridge.units import KPA_PER_MPA

_MIDDLE = Text.in_context("of a pier's height", "middle")
_BEYOND_THE_TABLE = Text("the code's table of Φ does not reach this slenderness and eccentricity")


@dataclass(frozen=True, eq=False)
class MasonryStatic:
    wall: LoadedWall
    run: StaticRun

    def criteria(self) -> Iterator[StaticCriterion]:
        for pier in self.wall.piers:
            yield from self._pier(pier)

    @cached_property
    def _axials(self) -> list[dict[Panel, float]]:
        """By load case, at the middle of each pier."""
        return [self.wall.gravity_axials(gravity) for gravity in self.run.cases]

    def _pier(self, pier: Panel) -> Iterator[StaticCriterion]:
        """N ≤ Φ fd l t in kN at its head, middle and foot; and for a new wall, λ ≤ 20 (NTC 4.5.6.2, 4.5.4)."""
        run = self.run
        level = pier.cell.storey
        height = self.wall.lifts[level - 1].box.height
        thickness = pier.thickness
        restraint = self._restraint(pier)
        slenderness = restraint * height / thickness
        clause = run.settings.edition.clauses["static_masonry"]
        criterion = partial(StaticCriterion, subject=pier.name, level=level, carries_above=True, clause=clause)
        geometry = {"t = {:.3f} m": thickness, "h = {:.3f} m": height, "ρ = {:.3f}": restraint}
        if slenderness > code.GREATEST_MASONRY_SLENDERNESS and not run.settings.existing:
            yield criterion(
                STATIC_SLENDERNESS,
                demand=np.full(len(run.factors), slenderness),
                capacity=code.GREATEST_MASONRY_SLENDERNESS,
                calculation=Calculation(formula="ρ h/t ≤ 20", inputs=geometry),
            )

        strength = pier.law.material.compressive / run.options.gamma_M
        if not run.settings.existing:
            strength *= code.MASONRY_CHARACTERISTIC_SHARE
        middle = run.factors @ np.array([axials[pier] for axials in self._axials])
        weight = pier.law.material.weight * pier.area * pier.length * self.wall.self_weight
        half_weight = run.own_weight_factor * weight / 2
        head = np.maximum(middle - half_weight, 1e-6)
        lever = run.options.floor_eccentricity * thickness
        reaction = np.minimum(self._one_sided_load(pier), head)
        tolerance = code.construction_eccentricity(height)
        at_head = reaction * lever / head + tolerance

        # The wall is hinged at each floor, so the load's eccentricity fades from its head to its foot.
        at_middle = np.maximum(at_head / 2, tolerance)
        at_foot = np.full_like(head, tolerance)
        sections: list[tuple[Text, Array, Array, str, Inputs]] = [
            (HEAD, head, at_head, "e = N2 d2/N + h/200", {"N2 = {:.1f} kN": reaction, "d2 = {:.4f} m": lever}),
            (_MIDDLE, middle, at_middle, "e = max(e1/2, h/200)", {"e1 = {:.4f} m": at_head}),
            (FOOT, middle + half_weight, at_foot, "e = h/200", {}),
        ]
        for part, axial, eccentricity, rule, loading in sections:
            ratio = 6 * eccentricity / thickness
            reduction = code.masonry_reduction(slenderness, ratio)
            resistance = reduction * strength * pier.area * KPA_PER_MPA
            unknown = (ratio > code.greatest_eccentricity(slenderness)) & (axial <= resistance)
            yield criterion(
                STATIC_MASONRY,
                part=part,
                demand=axial,
                capacity=np.where(unknown, np.nan, resistance),
                note=_BEYOND_THE_TABLE if unknown.any() else "",
                calculation=Calculation(
                    formula=f"N ≤ Φ fd l t; λ = ρ h/t; m = 6 e/t; {rule}",
                    inputs={
                        "N = {:.1f} kN": axial,
                        "Φ = {:.3f}": reduction,
                        "λ = {:.2f}": slenderness,
                        "m = {:.3f}": ratio,
                        "e = {:.4f} m": eccentricity,
                        **loading,
                        "fd = {:.4g} MPa": strength,
                        "l = {:.3f} m": pier.depth,
                        **geometry,
                    },
                ),
            )

    def _one_sided_load(self, pier: Panel) -> Array:
        """N2 in kN: the floor on one side of the pier's head less that on the other, and the beams seated there."""
        wall = self.wall
        run = self.run
        node = pier.cell.nodes[1]
        joint = wall.joint(node)
        areas = run.cases[0].areas[node.level]
        area = sum(
            areas.one_sided.get(support_line, 0.0)
            for support_line in wall.support_lines()
            if support_line.joints[0] == joint
        )
        load = abs(area) * run.floor_loads[:, node.level - 1]
        seats = [
            seat
            for seat in wall.seated
            if seat.level == node.level and wall.joint_near(seat.level, seat.point) == joint
        ]
        load = load + run.load(lambda gravity: sum(gravity.tributary.get(seat, 0.0) for seat in seats))
        share: Array = load * pier.area / sum(other.area for other in wall.piers if other.cell.nodes[1] == node)
        return share

    def _restraint(self, pier: Panel) -> float:
        """ρ: that of the worst of the bays between cross walls that the pier runs through."""
        level = pier.cell.storey
        lift = self.wall.lifts[level - 1]
        box = pier.cell.box
        stations = sorted({at for storey, at in self.wall.cross_walls if storey == level})
        if not stations or box.left < stations[0] - pier.thickness or box.right > stations[-1] + pier.thickness:
            return 1.0
        bays = [WallRectangle(left, right, box.bottom, box.top) for left, right in itertools.pairwise(stations)]
        factors = [
            1.0 if any(map(bay.in_line_with, lift.openings)) else code.lateral_restraint(lift.box.height, bay.width)
            for bay in bays
            if bay.in_line_with(box)
        ]
        return max(factors, default=1.0)
