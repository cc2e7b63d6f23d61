"""Seeded, plausible reinforced concrete frames, old and new, regular and not."""

import itertools
import math
import random

from tests.support import example


def random_frame(seed):
    pick = random.Random(seed)
    storeys = pick.randint(2, 6)
    grid = {axis: [0.0] for axis in "xy"}
    for lines in grid.values():
        for _ in range(pick.randint(1, 3)):
            lines.append(round(lines[-1] + pick.uniform(3.5, 6.0), 1))
    old, fc = pick.random() < 0.6, pick.randint(15, 32)
    common = {"concrete": "concrete", "rebar": "steel", "cover": "25 mm"}
    hoops = pick.choice(["d6/200mm", "d6/150mm", "d8/200mm"] if old else ["d8/100mm", "d10/100mm"])
    # Columns are sized for gravity, as old ones were, on the greatest tributary area.
    area = math.prod(
        max(b - a for a, b in itertools.pairwise(lines)) / (1 + (len(lines) == 2)) for lines in grid.values()
    )

    def column(floors_above):
        side = math.sqrt(10 * area * floors_above / (1000 * fc * pick.uniform(0.15, 0.35)))
        size = max(round(side * 20) / 20, 0.3)
        bars = f"{pick.choice([4, 8] if size < 0.4 else [8, 12])}d{pick.choice([14, 16, 20])}"
        shape = pick.choice(
            [{"width": size, "depth": size}, {"width": size, "depth": size + 0.15}, {"diameter": size + 0.05}]
        )
        return {"type": "rc_column", **shape, "bars": bars, "hoops": hoops, **common}

    def beam(width, depth, **more):
        bars = {
            "top": f"{pick.randint(3, 5)}d{pick.choice([14, 16])}",
            "bottom": f"{pick.randint(3, 4)}d{pick.choice([14, 16])}",
        }
        return {"type": "rc_beam", "width": width, "depth": depth, "hoops": hoops, **bars, **common, **more}

    span = pick.choice("xy")
    floor = {
        "height": round(pick.uniform(2.8, 3.4), 1),
        "span": span,
        "loads": {"G1": 3.0, "G2": pick.uniform(1, 3), "Q": 2, "psi2": 0.3},
    }
    listed = [floor | {"height": round(pick.uniform(2.8, 4.5), 1)}, floor | {"repeat": storeys - 1}]
    if min(map(len, grid.values())) > 2 and pick.random() < 0.6:  # an L in plan, or a setback
        x, y = grid["x"], grid["y"]
        outline = [[0, 0], [x[-1], 0], [x[-1], y[-2]], [x[-2], y[-2]], [x[-2], y[-1]], [0, y[-1]]]
        listed = [
            storey | {"outline": outline} if index or pick.random() < 0.5 else storey
            for index, storey in enumerate(listed)
        ]
    secondary = list("ABCD"[: len(grid["x"])]) if span == "y" else list(range(1, len(grid["y"]) + 1))
    fy = pick.randint(330, 540)
    return {
        "osbridge": 1,
        "name": f"Random frame {seed}",
        "site": example("rc-frame")["site"] | {"soil": pick.choice("ABC")},
        "materials": {
            "concrete": {"type": "concrete", "fc": fc},
            "steel": {"type": "rebar", "fy": fy, "fu": 1.25 * fy},
        },
        "sections": {
            "lower": column(storeys),
            "upper": column(storeys - storeys // 2),
            "main": beam(
                0.3, pick.choice([0.5, 0.6]), **pick.choice([{}, {"flange": {"width": 0.9, "thickness": 0.06}}])
            ),
            "secondary": pick.choice([beam(0.3, 0.45), beam(0.7, 0.24)]),
        },
        "building": {
            "knowledge_level": pick.choice(["LC2", "LC3"]),
            "seismic_detailing": not old,
            "hinges": pick.choice(["fibre", "fibre", "fibre", "concentrated"]),
            "grid": grid,
            "storeys": listed,
            "columns": [
                {"section": "upper", "at": "all"},
                {"section": "lower", "at": "all", "storeys": f"1-{storeys // 2}"},
            ],
            "beams": [{"section": "main", "lines": "all"}, {"section": "secondary", "lines": secondary}],
        },
        "analyses": {
            "pushover": {
                "angles": [pick.choice([0, 180]), pick.choice([90, 270])],
                "eccentricities": pick.choice([0.05, -0.05]),
            }
        },
    }


def reached_its_target_or_a_limit(run):
    """Whether a pushover got to its SLC target, or ended for a physical reason."""
    return run["outcome"] in ("completed", "collapsed") or (
        bool(run["targets"]) and run["targets"]["SLC"]["n2"] <= run["last_displacement"]
    )
