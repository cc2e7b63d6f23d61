"""Seeded random masonry: walls with irregular openings, alone or as the four sides of a building."""

import random

from osbridge.mechanics.wall_mesh import WallRectangle
from tests.cases.masonry import building, wall


def random_openings(rng, bays, heights):
    """A wall's length and its openings by storey: doors and windows out of line, with some storeys blind."""
    widths = [rng.uniform(2.6, 3.8) for _ in range(bays)]
    starts = [sum(widths[:bay]) for bay in range(bays)]
    storeys, floor = [], 0.0
    for height in heights:
        row = []
        for start, width in zip(starts, widths, strict=True):
            size, sill = rng.uniform(0.8, 1.4), rng.choice([0.0, 0.9, 0.9])
            left = start + (width - size) / 2 + rng.uniform(-0.25, 0.25)
            sides = left, left + size, floor + sill, floor + rng.uniform(2.0, height - 0.4)
            row += [WallRectangle(*(round(side, 2) for side in sides))] * (rng.random() > 0.1)
        storeys.append(row if rng.random() > 0.1 else [])
        floor += height
    return round(sum(widths), 2), storeys


def _random_wall(rng, heights):
    length, storeys = random_openings(rng, rng.randint(2, 4), heights)
    openings = [
        {
            "storeys": storey + 1,
            "offset": box.left,
            "width": round(box.width, 2),
            "sill": round(box.bottom - sum(heights[:storey]), 2) + 0.0,
            "height": round(box.height, 2),
        }
        for storey, row in enumerate(storeys)
        for box in row
    ]
    thickness = sorted((rng.choice([0.45, 0.5, 0.6]) for _ in heights), reverse=True)
    coupling = rng.choice(["none", {"tie": 40}, {"tie": 80}, {"ring_beam": 200}])
    return length, {"openings": openings, "thickness": thickness, "coupling": coupling}


def random_building(seed, *, box=False):
    """One wall twice over, pushed in its plane between unbonded gables; or with `box`, four bonded walls."""
    rng = random.Random(seed)
    heights = [round(rng.uniform(2.8, 3.6), 1) for _ in range(rng.randint(2, 3 if box else 4))]
    length, front = _random_wall(rng, heights)
    depth, side = _random_wall(rng, heights) if box else (5.0, {"thickness": 0.5, "bonded": False})
    back = front | {"coupling": rng.choice(["none", {"tie": 60}])} if box else front
    floor = rng.choice(["rigid", {"shear_stiffness": rng.choice([1e3, 1e4])}]) if box else "rigid"
    walls = [wall("south", **front), wall("north", **back), wall("west", **side), wall("east", **side)]
    storeys = [{"height": each, "span": "y", "floor": floor, "loads": {"G1": 12.0 / depth}} for each in heights]
    options = {"mesh": rng.choice(["mean", "dolce"]), "shear_criterion": rng.choice(["diagonal", "sliding", "both"])}
    model = building(walls, storeys, length, depth, knowledge_level="LC2", masonry=options)
    model["materials"]["brick"] = {"type": "masonry", "typology": "solid_brick_lime", "fv0": 0.15}
    push = {"angles": rng.choice([0, 180, 90, 270][: 4 if box else 2]), "patterns": rng.choice(["linear", "uniform"])}
    return model | {"analyses": {"pushover": push | {"eccentricities": 0.05 * box}}}
