import random

import numpy as np
import pytest
from scipy.cluster.hierarchy import DisjointSet

from osbridge.mechanics.lattice import shifted_masses
from osbridge.mechanics.wall_mesh import UnsupportedError, WallRectangle, mesh_wall
from tests.cases.masonry import case
from tests.cases.random_masonry import random_openings

LEVELS = [0.0, 3.0, 6.0, 9.0]


def boxes(cells):
    return np.array([cell.box for cell in cells]).reshape(-1, 4)


def test_the_reference_wall():
    given, expected = (case("mesh_two_storey_wall")[key] for key in ("inputs", "expected"))
    wall = (
        given["length"],
        given["levels"],
        [[WallRectangle(*each) for each in row] for row in given["openings_by_storey"]],
    )
    mesh = mesh_wall(*wall)
    assert boxes(mesh.piers) == pytest.approx(np.array(expected["piers_mean_rule"]))
    assert boxes(mesh.spandrels) == pytest.approx(np.array(expected["spandrels"]))
    assert [node.level > 0 for node in mesh.nodes] == [False] * expected["base_nodes"] + [True] * expected["free_nodes"]
    heights = [pier.box.height for pier in mesh_wall(*wall, "dolce").piers]
    assert heights == pytest.approx(expected["pier_heights_dolce_rule"], abs=1e-3)


@pytest.mark.parametrize("rule", ["mean", "dolce"])
def test_random_walls_mirror_and_hang_together(rule):
    for seed in range(100):
        length, openings = random_openings(random.Random(seed), 2 + seed % 3, [3.0] * 3)
        mesh = mesh_wall(length, LEVELS, openings, rule, changes=[1])

        def mirror(box, length=length):
            return box._replace(left=length - box.right, right=length - box.left)

        def listed(found):
            return sorted(np.round(list(found), 6).tolist())

        other = mesh_wall(length, LEVELS, [[mirror(box) for box in row] for row in openings], rule, changes=[1])
        cells = mesh.piers + mesh.spandrels
        assert listed(mirror(cell.box) for cell in cells) == listed(cell.box for cell in other.piers + other.spandrels)
        assert np.allclose(listed((level, length - at) for level, at in mesh.nodes), listed(other.nodes))
        assert all(cell.box.width > 0 and cell.box.height > 0 for cell in cells)
        assert not any(pier.box.overlaps(box) for pier in mesh.piers for row in openings for box in row)
        groups = DisjointSet(mesh.nodes)
        for pier in mesh.piers:
            groups.merge(*pier.nodes)
        assert all(min(group).level == 0 for group in groups.subsets())
        assert all(len(set(cell.nodes) & set(mesh.nodes)) == 2 for cell in mesh.spandrels)


def test_piers_over_a_blind_storey_share_its_node():
    mesh = mesh_wall(6.0, LEVELS, [[], [WallRectangle(2, 3, 4, 5)], []])
    assert boxes(mesh.piers[:1]).tolist() == [[0, 6, 0, 3]]
    assert ([node.level for node in mesh.nodes], mesh.spandrels) == ([0, 1, 2, 3], ())


def test_a_change_of_thickness_splits_the_spandrel_at_the_floor():
    mesh = mesh_wall(5.0, LEVELS, [[WallRectangle(2, 3, 0, 2)], [WallRectangle(2, 3, 4, 5)]], changes=[1])
    assert [(cell.storey, *cell.box[2:]) for cell in mesh.spandrels] == [(1, 2, 3), (2, 3, 4), (2, 5, 6)]


def test_two_doors_under_one_wide_window_have_a_spandrel_each():
    mesh = mesh_wall(7.0, LEVELS, [[WallRectangle(1, 3, 0, 2), WallRectangle(4, 6, 0, 2)], [WallRectangle(2, 5, 4, 5)]])
    assert boxes(mesh.spandrels[:2]).tolist() == [[1.5, 3, 2, 4], [4, 5.5, 2, 4]]


def test_slivers_and_stacked_openings_are_simplified_and_noted():
    mesh = mesh_wall(
        6.0, LEVELS, [[WallRectangle(0.1, 1, 1, 2), WallRectangle(3, 4, 0, 2), WallRectangle(3.2, 4.2, 2.2, 2.6)]]
    )
    assert (boxes(mesh.piers)[:, :2].tolist(), len(mesh.notes)) == ([[1, 3], [4.2, 6]], 2)


def test_a_pier_over_an_opening_is_refused():
    with pytest.raises(UnsupportedError, match=r"from 3 to 4 m in storey 2"):
        mesh_wall(7.0, LEVELS, [[WallRectangle(2, 5, 0, 2)], [WallRectangle(2, 3, 4, 5), WallRectangle(4, 5, 4, 5)]])


def test_shifting_mass():
    given = case("mass_shift")["inputs"]
    shifted = shifted_masses(np.array(given["mass"]), np.array(given["x"])[:, None], [given["e"]])
    assert shifted == pytest.approx(case("mass_shift")["expected"]["mass"], rel=1e-4)
