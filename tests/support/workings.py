"""That a check's printed formula and inputs give its demand and its capacity."""

import pytest

from tests.support.calculator import redo


def assert_redone(*checks):
    """Within the rounding of the inputs."""
    assert checks
    for check in checks:
        assert redo(check.record()) == pytest.approx([check.demand, check.capacity], rel=5e-3, abs=1e-5), check
