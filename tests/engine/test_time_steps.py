"""The shortcuts of a time history change nothing that they should not."""

from dataclasses import replace

import numpy as np
import pytest

from osbridge.assess.time_history.cases import TimeHistoryCase
from osbridge.assess.time_history.result import peaks_of
from osbridge.codes.limit_states import LimitState
from osbridge.engine.driver.ladder import GREATEST_WARY_INCREMENT, Ladder
from osbridge.engine.launch import run_job
from osbridge.study import jobs
from tests.cases.walls import built
from tests.support.dynamics import pulse


def kicked(solver, size=0.5, **options):
    """The wall building, for the first second after a pulse that makes it yield."""
    model, structure = built({"solver": {"time_step": 0.02, "whole_records": True, **solver}})
    case = TimeHistoryCase("pulse", LimitState.SLV, pulse(size), 1.0, 0.12, 0.05, (0.8, 0.14))
    return structure, case, jobs.time_history_job(model, structure, case, **options)


@pytest.mark.engine
def test_fast_and_light_jobs_give_the_peaks_of_the_reference():
    structure, case, reference = kicked({"preset": "reference"})
    light = kicked({}, light=True)[2]
    expected, found = (peaks_of(structure, case, run_job(job, 60))["x"] for job in (reference, light))
    assert expected.peak_drift.max() > 0.015
    assert found.peak_drift == pytest.approx(expected.peak_drift, rel=0.05)
    assert found.peak_base_shear == pytest.approx(expected.peak_base_shear, rel=0.05)
    assert not any(name.endswith("forces") for name in light.monitors)


@pytest.mark.engine
def test_a_failed_step_leaves_a_floor_in_one_piece():
    structure, _, job = kicked({})
    # Steps so long and a test so strict that the first algorithm fails.
    analysis = {**job.analysis, "steps": [(0.1, 8)], "balance": 1e-7}
    monitors = {**job.monitors, "wall": ("nodeDisp", structure.assembly.floor_nodes[3][0])}
    response = run_job(replace(job, monitors=monitors, analysis=analysis), 60)
    assert response.ending.retries > 0
    assert response.history["wall"][:, 0] == pytest.approx(response.history["floor 3: displacement"][:, 0], abs=1e-6)


class Engine:
    """Notes the linear solver, and ignores the rest."""

    def system(self, name):
        self.solver = name

    def __getattr__(self, _):
        return lambda *_: None


def test_a_symmetric_solver_gives_way_to_a_pivoting_one_before_a_run_is_lost():
    engine, covered = Engine(), []
    ladder = Ladder(engine, {"system": "ProfileSPD", "tolerance": 1e-5, "unbalance": 1.0})
    ladder.start("Transient", "Newmark", 0.5, 0.25, balance=1.0)

    def attempt(size):
        if engine.solver != "BandGeneral":
            return -1
        covered.append(size)
        return 0

    assert ladder.advance(attempt, 0.02)
    assert np.sum(covered) == pytest.approx(0.02)
    assert not ladder.advance(lambda _: -1, 0.02)


def test_iterations_are_kept_from_wandering_once_a_step_has_failed():
    engine, tests, statuses = Engine(), [], iter([0, -1, 0, 0])
    engine.test = lambda name, *options: tests.append((name, options[4:]))
    ladder = Ladder(engine, {"system": "BandGeneral", "tolerance": 1e-5, "unbalance": 1.0})
    ladder.start("Transient", "Newmark", 0.5, 0.25, balance=1.0)
    assert all(ladder.advance(lambda _: next(statuses), 0.02) for _ in range(3))
    assert tests == [("NormUnbalance", ()), ("NormDispIncr", (GREATEST_WARY_INCREMENT,))]
