"""The displacements of buildings sized by DDBD, in time histories and pushovers, over those they were designed for.

python scripts/validate_ddbd.py RESULTS [JOBS]
"""

import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
sys.path.insert(0, str(ROOT))

import numpy as np

import osbridge
from osbridge.report import wording

WALLS = {3: (2.4, 0.25), 6: (4.0, 0.35), 10: (6.0, 0.35)}  # length and thickness, by the number of storeys
STOREY_HEIGHT = 4.0
DRIFT = 0.022
AXIAL_LOAD_A_STOREY = 180
HEADINGS = (
    *("Storeys", "lw × bw (m)", "Regime", "Δd (m)", "Moment provided over required", "Time history over design at He"),
    *("At the roof", "Pushover over design", "Greatest mean drift", "Failed checks"),
)


def row(storeys: int, folder: Path, jobs: int | None) -> list[str]:
    length, thickness = WALLS[storeys]
    changes = {
        "building.storeys.0.repeat": storeys,
        "building.storeys.0.height": STOREY_HEIGHT,
        "design.ddbd.drift_limit": DRIFT,
        "sections.wall.length": length,
        "sections.wall.thickness": thickness,
        "analyses.pushover": {"angles": [0, 90], "eccentricities": 0},
        **{f"building.walls.{index}.axial_load": AXIAL_LOAD_A_STOREY * storeys for index in (0, 1)},
    }
    summary = osbridge.run(osbridge.load(ROOT / "models" / "wall-sized.yaml", changes), folder, jobs=jobs).summary
    design = summary["ddbd"]["x"]
    proofs = [summary["wall_proof"]["ddbd"][axis]["SLV"] for axis in "xy"]

    def mean(key: str) -> str:
        values = [proof[key] for proof in proofs]
        return "a run ended early" if None in values else f"{np.mean(values):.2f}"

    drifts = [run["peak_drift"][axis] for run in summary["time_history"] for axis in "xy" if run["peak_drift"][axis]]
    failed = [check for check in summary["checks"] if check["status"] == "fail"]
    return [
        *(str(storeys), f"{length:g} × {thickness:g}", f"`{design['regime']}`", f"{design['design_displacement']:.3f}"),
        f"{design['walls'][0]['moment_provided'] / design['walls'][0]['moment']:.2f}",
        *map(mean, ("effective_height_ratio", "time_history_ratio", "n2_ratio")),
        f"{np.mean(drifts, axis=0).max():.4f}",
        ", ".join(f"`{check['id']}` {wording.ratio(check)} ({check['analysis']})" for check in failed) or "none",
    ]


if __name__ == "__main__":
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    print(f"| {' | '.join(HEADINGS)} |\n{'|---' * len(HEADINGS)}|")
    for count in WALLS:
        cells = row(count, Path(sys.argv[1]) / f"{count}-storeys", int(sys.argv[2]) if sys.argv[2:] else None)
        print(f"| {' | '.join(cells)} |", flush=True)
