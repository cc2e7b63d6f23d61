"""The buildings and records that are timed."""

from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np
import yaml

import osbridge
from osbridge.assess.findings import Findings
from osbridge.assess.linear.modal import find_modes
from osbridge.assess.time_history.cases import TimeHistoryCase, time_history_cases
from osbridge.assess.time_history.stepping import fine_step
from osbridge.description.model import Model
from osbridge.engine.job import Job
from osbridge.engine.launch import run_job
from osbridge.seismic.accelerogram import Pair
from osbridge.seismic.pairing import read_folder
from osbridge.structure.structure import Structure
from osbridge.study import jobs
from osbridge.study.study import Study

MODELS = Path(__file__).resolve().parents[2] / "models"
WINDOW = 5.0  # s
_USUAL_PAIRS = ("RSN725", "RSN125", "RSN953")  # short records, which gain least from being trimmed


@dataclass(frozen=True)
class Subject:
    model: Model
    structure: Structure
    cases: list[TimeHistoryCase]

    def job(self, case: TimeHistoryCase) -> Job:
        return jobs.time_history_job(self.model, self.structure, case)

    def window_job(self, case: TimeHistoryCase) -> Job:
        """The strongest seconds of the record, with nothing trimmed and no free vibration after them."""
        case = replace(case, pair=_strongest(case.pair))
        job = self.job(case)
        step = fine_step(self.model.solver, case)
        return replace(job, analysis={**job.analysis, "steps": [(step, round(WINDOW / step))], "duration": WINDOW})


def read_pairs(folder: Path) -> list[Pair]:
    """The usual pairs first, where the folder has them; then the rest, from the fewest samples."""
    inner = folder / "peer-nga-west2"
    pairs = sorted(read_folder(inner if inner.is_dir() else folder), key=lambda pair: len(pair.x.values))
    usual = [pair for name in _USUAL_PAIRS for pair in pairs if pair.name.startswith(f"{name}_")]
    return usual + [pair for pair in pairs if pair not in usual]


def example(name: str) -> dict[str, Any]:
    return yaml.safe_load((MODELS / f"{name}.yaml").read_text(encoding="utf-8"))


def larger_frame(storeys: int, bays_x: int, bays_y: int) -> dict[str, Any]:
    """The example frame on a larger grid, with stouter columns under its top four storeys."""
    tree = example("rc-frame")
    letters = "ABCDEFGHIJ"[: bays_x + 1]
    building = tree["building"]
    sections = tree["sections"]
    building["grid"] = {"x": [4.5 * bay for bay in range(bays_x + 1)], "y": [4.8 * bay for bay in range(bays_y + 1)]}
    building["storeys"][1]["repeat"] = storeys - 2
    sections["C55"] = sections["C40"] | {"width": 0.55, "depth": 0.55, "bars": "12d18"}
    building["columns"] = [
        {"section": "C55", "at": "all", "storeys": f"1-{storeys - 4}"},
        {"section": "C40", "at": "all", "storeys": f"{storeys - 3}-{storeys}"},
    ]
    building["beams"] = [
        {"section": "deep", "lines": [*range(1, bays_y + 2), letters[0], letters[-1]]},
        {"section": "flat", "lines": list(letters[1:-1])},
    ]
    return tree


def with_records(tree: dict[str, Any], pairs: list[Pair], **solver: Any) -> dict[str, Any]:
    """Each pair is scaled to the SLV spectrum, as `osbridge run` would."""
    files = [[str(part.path) for part in pair.components] for pair in pairs]
    analyses = {"time_history": {"limit_state": "SLV", "records": {"files": files}}}
    return tree | {"analyses": analyses, "solver": {"timeout": 36_000, **solver}}


def prepared(tree: dict[str, Any], pairs: list[Pair], **solver: Any) -> Subject:
    study = Study(osbridge.load(with_records(tree, pairs, **solver)))
    model = study.model
    structure = study.structure
    modes = find_modes(structure.floors, run_job(jobs.modal_job(model, structure), model.solver.timeout).history)
    return Subject(model, structure, time_history_cases(model, modes, study.recorded, Findings()))


def _strongest(pair: Pair) -> Pair:
    """The window that holds the most Arias intensity along x."""
    count = round(WINDOW / pair.x.dt)
    start = pair.x.dt * np.convolve(pair.x.values**2, np.ones(count), "valid").argmax()
    x, y = (
        replace(part, values=np.append(0.0, part.values[round(start / part.dt) :][: round(WINDOW / part.dt)]))
        for part in pair.components
    )
    return replace(pair, x=x, y=y)
