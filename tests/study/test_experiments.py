import pytest

import osbridge
from tests.cases import experiments

pytestmark = pytest.mark.engine


@pytest.mark.parametrize("p_delta", [True, False])
def test_wall_rw2_peaks_within_15_percent(shared, tmp_path, p_delta):
    results = osbridge.run(
        osbridge.load(experiments.wall_rw2(shared), {"specimen.p_delta": p_delta}), tmp_path, report=False
    )
    force = results.tables["specimen"]["force"]
    assert results.summary["specimen"]["outcome"] == "completed"
    assert (force.max(), force.min()) == pytest.approx((157.6, -158.9), rel=0.15)


def test_the_tanaka_and_park_column_peaks_within_10_percent(shared, tmp_path):
    force = osbridge.run(experiments.column_tanaka_park(shared), tmp_path, report=False).tables["specimen"]["force"]
    assert (force.max(), force.min()) == pytest.approx((385.6, -383.8), rel=0.10)
