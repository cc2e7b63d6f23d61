"""A masonry wall as a plane frame of piers and spandrels between rigid nodes."""

import itertools
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from osbridge.description.analyses import Static
from osbridge.mechanics.polygon import Polygon
from osbridge.mechanics.wall_mesh import RigidRegion, WallRectangle, solid_parts
from osbridge.members.masonry.loaded_wall import LoadedWall
from osbridge.members.masonry.pier_checks import pier_criteria
from osbridge.members.masonry.static import MasonryStatic
from osbridge.structure.assembly import Assembly
from osbridge.structure.common_checks import STOREY_DRIFT
from osbridge.structure.criterion import CheckContext, Criterion, Location, by_state
from osbridge.structure.gravity import Gravity
from osbridge.structure.idealisation import Idealisation
from osbridge.structure.leaning import SWAY_SPRING_DRIFT
from osbridge.structure.member import EndForces
from osbridge.structure.monitors import History
from osbridge.structure.phrases import in_storey
from osbridge.structure.role import Role
from osbridge.structure.solid import Footprint, Solid
from osbridge.structure.static import StaticCriterion, StaticRun
from osbridge.structure.sway_stiffness import SwayStiffness, in_plan
from osbridge.text import Text


class MasonryWall(LoadedWall):
    def sway_stiffnesses(self, idealisation: Idealisation) -> Iterator[SwayStiffness]:
        for pier in self.piers:
            along, across, torsion = pier.sway_bounds(idealisation)
            point = self.axis.point(pier.cell.box.centre[0])
            yield SwayStiffness(pier.cell.storey, point, in_plan(self.axis.direction, along, across), torsion)

    def emit(self, assembly: Assembly) -> None:
        nodes = {node: assembly.joint(self.joint(node)) for node in self.mesh.nodes}
        for panel in (panel for panel in self.panels if panel.resists):
            assembly.comment(panel.name)
            panel.emit(assembly, [nodes[node] for node in panel.cell.nodes], self.axis.direction)
        moments: dict[RigidRegion, float] = defaultdict(float)
        for (level, left, right, _), support_line in self._support_lines.items():
            node, at = self.mesh.nearest(level, (left + right) / 2)
            moments[node] += assembly.gravity.resting[support_line] * (at - node.at)
        cos, sin = self.axis.direction
        for node, moment in moments.items():
            assembly.loads.append(("load", nodes[node], 0.0, 0.0, 0.0, -sin * moment, cos * moment, 0.0))
            assembly.chords.setdefault(nodes[node], []).append((self.axis.start, self.axis.end))
            # P-delta in the panels would miss the rigid nodes, and buckle them out of their plane.
            assembly.leaning[node.level] += assembly.gravity.tributary[self.joint(node)]
            assembly.monitor(self._sway(node.level), "nodeDisp", nodes[node])
        for joint in self.seated:
            assembly.leaning[joint.level] += self._seat_load(assembly.gravity, joint)

    def _sway(self, level: int) -> str:
        return f"{self.name}, floor {level}: displacement"

    def criteria(self, context: CheckContext) -> Iterator[Criterion]:
        edition = context.settings.edition
        below = np.zeros(1)
        limits = context.settings.drift_limits(edition.masonry.storey_drift)
        for level, lift in enumerate(self.lifts, start=1):
            sway = context.history[self._sway(level)][:, :2] @ np.array(self.axis.direction)
            shift = np.abs(sway - sway[0] - below)
            below = sway - sway[0]
            yield Criterion(
                STOREY_DRIFT,
                subject=in_storey(self.name, level),
                demand=shift / lift.box.height,
                capacity=limits,
                clause=edition.clauses["storey_drift"],
                location=self._location(lift.box),
                calculation=by_state(
                    {state: f"dr/h ≤ {limit:.4g}" for state, limit in limits.items()},
                    {"dr = {:.5f} m": shift, "h = {:.2f} m": lift.box.height},
                ),
            )
        for pier in self.piers:
            for criterion in pier_criteria(pier, context.history):
                yield replace(criterion, location=self._location(pier.cell.box))

    def static_criteria(self, run: StaticRun) -> Iterator[StaticCriterion]:
        return MasonryStatic(self, run).criteria()

    def static_assumptions(self, options: Static) -> Iterator[str]:
        yield (
            Text(
                "Under gravity a masonry wall is hinged at each floor and centred on the wall below, and shares no "
                "load with cross walls. Floors and beams bear at {floor_eccentricity:g} of its thickness from its "
                "middle.",
                floor_eccentricity=options.floor_eccentricity,
            )
        )
        yield Text(
            "Under gravity masonry has γM = {factor:g}, on fm/FC if it is existing and on fk if it is new. "
            "fk = 0.7 fm is osbridge's assumption, and not the code's. Lintels, spandrels and the bearing under beams "
            "are not checked.",
            factor=options.gamma_M,
        )

    def _location(self, box: WallRectangle) -> Location:
        along, elevation = box.centre
        return Location("", self.axis.point(along), elevation, self.axis.direction)

    def end_forces(self, history: History, gravity: Gravity) -> list[EndForces]:
        return [end for panel in self.panels if panel.resists for end in panel.end_forces(history)]

    def solids(self) -> Iterator[Solid]:
        """In upright strips that no side of a panel crosses, which can be drawn from back to front."""
        boxes = [panel.cell.box for panel in self.panels]
        sides = [side for box in boxes for side in (box.left, box.right)]
        for storey, lift in enumerate(self.lifts, start=1):
            for strip in solid_parts(lift.box, list(lift.openings), sides):
                edges = {round(edge, 6) for box in boxes if box.in_line_with(strip) for edge in (box.bottom, box.top)}
                inner = sorted(edge for edge in edges if strip.bottom + 1e-5 < edge < strip.top - 1e-5)
                for bottom, top in itertools.pairwise([strip.bottom, *inner, strip.top]):
                    yield self._solid(storey, WallRectangle(strip.left, strip.right, bottom, top))

    def _solid(self, storey: int, piece: WallRectangle) -> Solid:
        """A piece that is in no panel is part of a rigid node, and bears the wall's name."""
        lift = self.lifts[storey - 1]
        panel = next((panel for panel in self.panels if panel.cell.box.overlaps(piece)), None)
        centre = self.axis.point(piece.centre[0])
        return Solid(
            subject=panel.name if panel else self.name,
            role=Role(panel.cell.kind) if panel else Role.NODE,
            section=lift.law.material.name,
            storey=storey,
            outline=Polygon.rectangle(centre, self.axis.direction, piece.width, lift.thickness),
            bottom=piece.bottom,
            top=piece.top,
            wall=self.label,
            panel=panel.label if panel else "",
        )

    def footprints(self) -> Iterator[Footprint]:
        """A plan cuts through the openings, and so shows the piers alone."""
        for pier in self.piers:
            centre = self.axis.point(pier.cell.box.centre[0])
            outline = Polygon.rectangle(centre, self.axis.direction, pier.depth, pier.thickness)
            section = Text("{material}, {thickness:g} m", material=pier.law.material.name, thickness=pier.thickness)
            yield Footprint(pier.name, storey=pier.cell.storey, section=section, outline=outline, role=Role.PIER)

    def assumptions(self, idealisation: Idealisation) -> Iterator[str]:
        yield (
            Text(
                "A masonry wall is a frame of piers and spandrels between rigid nodes, with {cracked_stiffness:g} of "
                "its uncracked moduli and nothing out of its plane. Its weight is net of openings; that below the "
                "middle of the ground piers is no part of the seismic mass.",
                cracked_stiffness=idealisation.cracked_stiffness,
            )
        )
        yield (
            Text(
                "A floor loads the masonry walls that it spans onto by the lever rule; lintels pass their load to "
                "the piers."
            )
        )
        if idealisation.p_delta:
            yield (
                Text(
                    "The weight on masonry acts through P-delta at the floors, up to a storey drift of "
                    "{sway_spring_drift:.0%}.",
                    sway_spring_drift=SWAY_SPRING_DRIFT,
                )
            )
        yield from (sentence for panel in self.piers for sentence in panel.law.pier_assumptions())
        spandrels = [panel for panel in self.panels if not panel.is_pier]
        yield from (sentence for panel in spandrels if panel.resists for sentence in panel.law.spandrel_assumptions())
        if loose := [panel.label for panel in spandrels if not panel.resists]:
            yield Text.plural(
                "In {wall}, spandrel {spandrels} has no tie or ring beam, and couples nothing.",
                "In {wall}, spandrels {spandrels} have no tie or ring beam, and couple nothing.",
                count=len(loose),
                wall=self.name,
                spandrels=Text.joined(loose),
            )
