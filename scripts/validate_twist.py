"""The column rotations that pushovers give in buildings that twist, over the mean of seven time histories.

python scripts/validate_twist.py RESULTS [JOBS]
"""

import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
sys.path.insert(0, str(ROOT))

import osbridge
from tests.cases.twisting import LAYOUTS, twisting_frame

ANALYSES = {
    "pushover": {"angles": [90, 270], "eccentricities": 0},
    "time_history": {"records": {"generate": 7}},
}
METHODS = {
    "Mass centre alone": {"code": "NTC08", "checks.extended_n2": False},
    "With the edges": {"checks.extended_n2": False},
    "With the edges and the extended N2": {},
}
OUTER_LINES = "AD"


def greatest_rotation(checks, analysis, line):
    """Of the first storey's columns on a grid line, in the plane of the push."""
    rows = checks[(checks["id"] == "chord_rotation") & (checks["analysis"] == analysis)]
    rows = rows[rows["subject"].str.fullmatch(rf"column {line}\d, storey 1") & rows["part"].str.contains("along y")]
    return rows["demand"].max()


def row(layout, folder, jobs):
    model = twisting_frame(layout, analyses=ANALYSES, checks={"biaxial": False})
    cells = [layout]
    for changes in METHODS.values():
        checks = osbridge.run(osbridge.load(model, changes), folder, jobs=jobs, report=False).checks
        ratios = (
            greatest_rotation(checks, "pushover", line) / greatest_rotation(checks, "time_history", line)
            for line in OUTER_LINES
        )
        cells.append("; ".join(f"{ratio:.2f}" for ratio in ratios))
    return cells


if __name__ == "__main__":
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    jobs = int(sys.argv[2]) if sys.argv[2:] else None
    print(f"| Building | {' | '.join(METHODS)} |\n|---{'|---' * len(METHODS)}|")
    for number, layout in enumerate(LAYOUTS):
        print(f"| {' | '.join(row(layout, Path(sys.argv[1]) / str(number), jobs))} |", flush=True)
