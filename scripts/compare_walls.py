"""The comparison table of docs/wall-design.md: the four published designs of one building, beside the published values.

python scripts/compare_walls.py
"""

import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
sys.path.insert(0, str(ROOT))

import osbridge

# Moment, design shear, and the roof's capacity, demand and their ratio by N2, as the source has them.
PUBLISHED = {
    "wall-cdb": (5568, 1044, 0.159, 0.133, 1.19),
    "wall-cdb-tied": (5568, 1044, 0.189, 0.133, 1.42),
    "wall-cda": (4176, 910, 0.182, 0.158, 1.15),
    "wall-ddbd": (6115, 1175, 0.213, 0.171, 1.24),
}
HEADINGS = ("Model", "lw × bw (m)", "Moment (kNm)", "Design shear (kN)", "N2 capacity (m)", "N2 demand (m)", "Ratio")
DECIMALS = (0, 0, 3, 3, 2)


def row(name: str, folder: Path) -> list[str]:
    model = osbridge.load(ROOT / "models" / f"{name}.yaml")
    method, shear = ("ddbd", "capacity_shear") if model.design.ddbd else ("force_based", "design_shear")
    summary = osbridge.run(model, folder, only=method).summary
    wall, n2, section = summary[method]["x"]["walls"][0], summary["hand_n2"]["x"]["SLV"], model.sections["wall"]
    found = wall["moment"], wall[shear], n2["capacity"], n2["target"], n2["capacity_over_demand"]
    cells = [f"{a:.{n}f} ({b:.{n}f})" for a, b, n in zip(found, PUBLISHED[name], DECIMALS, strict=True)]
    return [f"`{name}`", f"{section.length:.2f} × {section.thickness:.2f}", *cells]


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        for cells in (HEADINGS, ["---"] * len(HEADINGS), *(row(name, Path(scratch)) for name in PUBLISHED)):
            print(f"| {' | '.join(cells)} |")
    print("\nThe published values are in brackets.")
