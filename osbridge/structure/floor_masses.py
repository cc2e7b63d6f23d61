"""From the model's storeys to floors with their mass."""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from osbridge.description.building import FlexibleFloor
from osbridge.errors import InputError
from osbridge.mechanics import lattice
from osbridge.mechanics.polygon import Point, Polygon
from osbridge.structure.floors import Floor, Lump, Membrane
from osbridge.structure.joints import Joint, SupportLine, Weight
from osbridge.structure.layout import Layout
from osbridge.units import G

GREATEST_MASS_PER_AREA = 6.0  # t/m2; usual floors have about 1


def building_floors(
    layout: Layout, own: Sequence[Weight], support_lines: Sequence[SupportLine], anchors: Sequence[Joint] = ()
) -> tuple[Floor, ...]:
    """A storey's `mass` is whole; to its `loads` are added the members' weights and line loads."""
    floors: list[Floor] = []
    problems = []
    added = [(joint.level, joint.point, value) for joint, value in own]
    added += [lump for support_line in support_lines for lump in _lumps(support_line)]
    for level, storey in enumerate(layout.building.each_storey(), start=1):
        outline = layout.outlines[level]
        spread = storey.loads.seismic * outline.area / G if storey.loads else storey.mass or 0.0
        if spread > GREATEST_MASS_PER_AREA * outline.area:
            message = (
                f"{spread:g} t on {outline.area:g} m2 is implausible, at {spread / outline.area:.1f} t/m2; "
                f"if it is a weight in kN, write {spread / G:.4g}"
            )
            problems.append(layout.storey_problem(level, message, "mass"))
        lumps = [(outline.centroid, spread)] + [
            (point, value / G) for at, point, value in added if storey.loads and at == level
        ]
        mass = sum(part for _, part in lumps)
        x, y = (round(sum(point[axis] * part for point, part in lumps) / mass, 9) for axis in (0, 1))
        inertia = spread * outline.gyration_radius**2 + sum(part * math.dist(at, (x, y)) ** 2 for at, part in lumps)
        floors.append(
            Floor(
                level,
                elevation=layout.elevations[level],
                storey_height=storey.height,
                outline=outline,
                mass=mass,
                centre=(x, y),
                inertia=inertia,
                span=storey.span,
            )
        )
        if isinstance(storey.floor, FlexibleFloor):
            points = [joint.point for joint in anchors if joint.level == level and not joint.height]
            membrane = Membrane(storey.floor.shear_stiffness, tuple(lattice.bays(outline, points, _grain(outline))))
            first_node = layout.storey_count + sum(len(floor.lumps) for floor in floors) + 1
            floors[-1] = _flexible(
                floor=floors[-1], membrane=membrane, spread=spread, added=lumps[1:], first_node=first_node
            )
            problems += [
                layout.storey_problem(
                    level, f"a member at ({x:g}, {y:g}) is off this flexible floor; extend its outline"
                )
                for x, y in points
                if math.dist(floors[-1].lump_near((x, y)).point, (x, y)) > 3 * lattice.SAME_LINE
            ]
    if problems:
        raise InputError(*dict.fromkeys(problems))
    return tuple(floors)


def _grain(outline: Polygon) -> Point:
    """The direction of the bays: that of the edge which most of the perimeter runs along or square to."""
    edges = [np.subtract(end, start) for start, end in outline.edges if end != start]
    directions = [edge / np.linalg.norm(edge) for edge in edges]
    cos, sin = max(directions, key=lambda d: sum(max(abs(e @ d), abs(e[0] * d[1] - e[1] * d[0])) for e in edges))
    return float(cos), float(sin)


def _flexible(
    floor: Floor, membrane: Membrane, spread: float, added: Sequence[tuple[Point, float]], first_node: int
) -> Floor:
    area = sum(bay.floor.area for bay in membrane.bays)
    even = [(bay.floor.centroid, spread * bay.floor.area / area) for bay in membrane.bays]
    masses = sorted(lattice.corner_masses(membrane.bays, [*even, *added]).items())
    lumps = [
        Lump(node, point, mass=mass, inertia=0.0, displacement=f"floor {floor.level}, node {node}: displacement")
        for node, (point, mass) in enumerate(masses, start=first_node)
    ]
    return replace(floor, membrane=membrane).with_lumps(lumps)


def _lumps(support_line: SupportLine) -> list[tuple[int, Point, float]]:
    """A line load as two weights at the Gauss points, which keep its rotational inertia."""
    (x, y) = support_line.start
    (end_x, end_y) = support_line.end
    half = support_line.line_load * math.dist(support_line.start, support_line.end) / 2
    shares = 0.5 - math.sqrt(3) / 6, 0.5 + math.sqrt(3) / 6
    return [
        (support_line.joints[0].level, (x + share * (end_x - x), y + share * (end_y - y)), half) for share in shares
    ]
