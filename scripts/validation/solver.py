"""The default solver settings beside the slow ones."""

from collections.abc import Iterator
from pathlib import Path

import osbridge
from scripts.validation.page import Folders, Row, comparison
from tests.support import MODELS


def presets(scratch: Path) -> Iterator[Row]:
    for name, changes in (("wall-building", {"analyses.time_history.records.generate": 1}), ("rc-frame", {})):
        changes |= {"analyses.pushover": {"angles": 0, "patterns": "uniform", "eccentricities": 0.05}}
        both = [
            osbridge.run(
                osbridge.load(MODELS / f"{name}.yaml", changes | {"solver.preset": preset}), scratch / name
            ).summary
            for preset in ("reference", "fast")
        ]
        yield f"{name}: peak shear of a pushover (kN)", *(each["pushover"][0]["peak_shear"] for each in both)
        yield f"{name}: its SLV target (m)", *(each["pushover"][0]["targets"]["SLV"]["n2"] for each in both)
        if "time_history" in both[0]:
            yield (
                f"{name}: peak top drift in one time history",
                *(each["time_history"][0]["peak_drift"]["x"][-1] for each in both),
            )


def section(folders: Folders) -> str:
    return f"""## The default solver settings against `reference`

In a pushover the reference's hinges are shorter, so they harden sooner and a wall's peak shear is higher.
[Speed](speed.md) compares time histories in full.

{comparison("`reference`", presets(folders.results))}
"""
