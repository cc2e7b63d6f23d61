"""Four published designs of one wall building."""

from pathlib import Path

import osbridge
from scripts.validation.page import Folders, table
from tests.support import MODELS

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
    model = osbridge.load(MODELS / f"{name}.yaml")
    method, shear = ("ddbd", "capacity_shear") if model.design.ddbd else ("force_based", "design_shear")
    summary = osbridge.run(model, folder, only=method).summary
    wall = summary[method]["x"]["walls"][0]
    n2 = summary["hand_n2"]["x"]["SLV"]
    size = model.sections["wall"]
    found = wall["moment"], wall[shear], n2["capacity"], n2["target"], n2["capacity_over_demand"]
    cells = [f"{a:.{n}f} ({b:.{n}f})" for a, b, n in zip(found, PUBLISHED[name], DECIMALS, strict=True)]
    return [f"`{name}`", f"{size.length:.2f} × {size.thickness:.2f}", *cells]


def section(folders: Folders) -> str:
    return f"""## Wall design

Four designs of one building from an Italian thesis, whose values are in brackets. The walls across the earthquake take
up to 1 % of it here, and none in the source. `wall-ddbd` fails its web ties by 2 %, which the source rounds to a pass.

{table(HEADINGS, (row(name, folders.results / name) for name in PUBLISHED))}
"""
