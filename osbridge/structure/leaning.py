"""Pinned columns that carry the weight which no member does, so that it still acts through P-delta."""

import itertools
from collections import defaultdict
from collections.abc import Sequence

from osbridge.mechanics.polygon import Point, Polygon
from osbridge.structure.assembly import Assembly

# A, E, G, J, Iy, Iz: stiff along its axis and of no account in bending.
_STRUT = (1.0, 1e9, 1.0, 1e-9, 1e-15, 1e-15)
SWAY_SPRING_DRIFT = 0.03


def emit_leaning_columns(assembly: Assembly) -> None:
    """Two columns for each floor shape, a radius of gyration from its centroid.

    That spacing gives the P-delta of an evenly spread weight in twist as well as in sway.
    """
    weights = assembly.gravity.uncarried
    borrowed = {level: weight * assembly.idealisation.p_delta for level, weight in assembly.leaning.items()}
    by_outline: dict[Polygon, dict[int, float]] = defaultdict(dict)
    for floor in assembly.floors:
        if weights[floor.level] > 0 or borrowed[floor.level] > 0:
            by_outline[floor.outline][floor.level] = max(weights[floor.level], 0.0)
    for outline, loads in by_outline.items():
        assembly.comment("Leaning columns: the weight that no member carries, or none through P-delta")
        for point, share in _places(assembly, outline):
            nodes = [assembly.node(point, level) for level in range(max(loads) + 1)]
            for level, (foot, head) in enumerate(itertools.pairwise(nodes), start=1):
                assembly.add("fix", head, 0, 0, 0, 1, 1, 0)
                assembly.new(
                    "element",
                    "elasticBeamColumn",
                    foot,
                    head,
                    *_STRUT,
                    assembly.transformation((0.0, 1.0, 0.0), upright=True),
                )
                assembly.weigh(head, share * loads.get(level, 0.0))
                if above := share * sum(borrowed[higher] for higher in loads if higher >= level):
                    _sway_spring(assembly, (foot, head), above, assembly.floors[level - 1].storey_height)


def _places(assembly: Assembly, outline: Polygon) -> list[tuple[Point, float]]:
    """Each column's point and share. Under a flexible floor they stand where its masses are."""
    for floor in assembly.floors:
        if floor.lumps and floor.outline == outline:
            return [(lump.point, lump.mass / floor.mass) for lump in floor.lumps]
    x, y = outline.centroid
    return [((x - outline.gyration_radius, y), 0.5), ((x + outline.gyration_radius, y), 0.5)]


def _sway_spring(assembly: Assembly, nodes: Sequence[int], weight: float, height: float) -> None:
    """The P-delta of a weight that other members carry: a negative stiffness, up to a drift far past their failure.

    With no such bound, perfectly plastic members have a second equilibrium metres away, and iterations find it.
    """
    sway = SWAY_SPRING_DRIFT * height
    force = SWAY_SPRING_DRIFT * weight
    curve = "-strain", -2 * sway, -sway, sway, 2 * sway, "-stress", force, force, -force, -force
    spring = assembly.shared("uniaxialMaterial", "ElasticMultiLinear", *curve)
    assembly.new("element", "twoNodeLink", *nodes, "-mat", spring, spring, "-dir", 2, 3)
