import math

import numpy as np
import pytest

from osbridge.assess.checks import Check, governing, verdict
from osbridge.assess.demands import Demands
from osbridge.codes.limit_states import LimitState
from osbridge.structure.common_checks import CHORD_ROTATION, SHEAR
from osbridge.structure.criterion import Criterion

SLV, SLC = LimitState.SLV, LimitState.SLC


def check(demand, capacity, state=SLV, subject="wall", **keys):
    return Check(
        SHEAR,
        analysis="pushover",
        subject=subject,
        limit_state=state,
        clause="clause",
        demand=demand,
        capacity=capacity,
        **keys,
    )


@pytest.mark.parametrize(
    ("checks", "expected"),
    [
        ([], "none"),
        ([check(1, 1)], "pass"),
        ([check(1, 2), check(1.0001, 1)], "fail"),
        ([check(1, 2), check(1, math.nan)], "incomplete"),
        ([check(math.nan, 1)], "incomplete"),
        ([check(1, 2, doubt="cut short")], "incomplete"),
        ([check(3, 2, doubt="cut short")], "fail"),
        ([check(1, 2), check(math.nan, math.nan, SLC, in_verdict=False)], "pass"),
        ([check(1, 2), check(3, 2, SLC, in_verdict=False)], "pass"),
        ([check(1, 2, SLC, in_verdict=False)], "none"),
        ([check(1, 2), check(math.nan, math.nan, None)], "incomplete"),
    ],
)
def test_verdict(checks, expected):
    assert verdict(checks) == expected


def test_a_check_not_made_governs_over_one_that_passes():
    checks = [check(0.99, 1, subject="a"), check(0.1, math.nan, subject="b")]
    assert [each.subject for each in governing(checks)] == ["b"]


def test_demand_is_the_worst_so_far_and_failure_is_interpolated():
    criteria = [
        Criterion(SHEAR, subject="a", demand=np.array([0.0, 8, 4, 12]), capacity={SLV: 10.0}, clause="clause"),
        Criterion(
            CHORD_ROTATION,
            subject="b",
            demand=np.array([0.0, 1, 2, 3]),
            capacity={SLV: np.array([9.0, 9, 3, 2])},
            clause="clause",
        ),
    ]
    demands = Demands.at(SLV, criteria)
    assert [(each.demand, each.capacity) for each in demands.checks("", "", 2.25)] == [(8, 10), (2.25, 2.75)]
    assert demands.crossings.tolist() == [2.75, 2.5]
    assert demands.exhausted_step() == 2.5
