"""The length of a push's steps does not decide its capacity."""

from unittest.mock import Mock

import pytest

import osbridge
from osbridge.engine.driver.ladder import Ladder
from osbridge.study import jobs
from tests.support import MODELS


@pytest.mark.parametrize(("plastic", "expected"), [(False, [1.0] + [0.25] * 8), (True, [1.0] * 3)])
def test_softening_fibres_are_pushed_in_quarters_from_the_first_step_that_fails(plastic, expected):
    statuses, taken = iter([0, -1]), []

    def attempt(size):
        status = next(statuses, 0)
        taken.extend([size] * (status == 0))
        return status

    solver = {"system": "BandGeneral", "tolerance": 1e-6, "unbalance": 1.0, "perfectly_plastic": plastic}
    ladder = Ladder(Mock(), solver)
    assert all(ladder.push(attempt, 1.0) for _ in range(3))
    assert (taken, ladder.retries) == (expected, 1)


@pytest.mark.engine
def test_a_softening_frame_loses_its_strength_where_it_does_in_short_steps(tmp_path, monkeypatch):
    push = {"angles": [0], "patterns": ["first_mode"], "eccentricities": [0.05]}
    model = osbridge.load(MODELS / "rc-frame.yaml", {"analyses.pushover": push})

    def capacity():
        checks = osbridge.run(model, tmp_path, only="pushover", report=False).checks
        check = checks[checks.id == "displacement"].iloc[0]
        assert check.note == "a 15 % loss of strength"
        return check.capacity

    usual = capacity()
    monkeypatch.setattr(jobs, "_DRIFT_STEP", jobs._DRIFT_STEP / 5)
    assert usual == pytest.approx(capacity(), rel=0.01)
