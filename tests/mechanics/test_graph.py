import random

import pytest
from scipy.cluster.hierarchy import DisjointSet

from osbridge.mechanics.graph import connected_groups


@pytest.mark.parametrize("seed", range(10))
def test_the_groups_are_those_that_scipy_finds(seed):
    pick = random.Random(seed)
    links = [pick.choices(range(60), k=pick.randrange(4)) for _ in range(50)]
    expected = DisjointSet(item for link in links for item in link)
    for link in links:
        for item in link:
            expected.merge(item, link[0])
    assert connected_groups(links) == expected.subsets()
