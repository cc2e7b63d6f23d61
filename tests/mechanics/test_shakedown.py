import pytest

from tests.cases.two_span_beam import GREATEST, LEAST, ONE_LOAD, limits


def test_a_two_span_beam_shakes_down_at_the_textbook_load():
    assert limits(GREATEST, LEAST) == pytest.approx((64 / 13, 96 / 19))


def test_loads_that_do_not_vary_reach_plastic_collapse():
    both = ONE_LOAD + ONE_LOAD[::-1]
    assert limits(both, both) == pytest.approx((16 / 3, 6))


def test_a_permanent_load_beyond_collapse_leaves_nothing():
    assert limits(GREATEST, LEAST, 6.1 * (ONE_LOAD + ONE_LOAD[::-1])) == (0, 0)
