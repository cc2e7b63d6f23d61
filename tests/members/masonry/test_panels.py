import numpy as np
import pytest

from osbridge.members.masonry.panel import MODES
from tests.cases.masonry import BRICK, building, case, load_pier, pier, push_once, wall, walls_of
from tests.cases.masonry_experiments import BRICK_PIERS, brick_pier
from tests.cases.random_masonry import random_building

pytestmark = pytest.mark.engine

PUSH = {"pushover": {"angles": 0, "patterns": "uniform", "eccentricities": 0}}


@pytest.mark.parametrize("row", case("single_piers")["expected"])
def test_a_single_pier_follows_the_formulas(row):
    size = {"length": row["l"], "thickness": 0.36, "height": row["h"], "ends": row["ends"].removesuffix("_fixed")}
    sway, force, panel = load_pier(pier(BRICK, [0.02], **size, axial_load=row["N"]))
    strength = min(row["V_flexure"], row["V_diagonal"])
    assert (force[1] / sway[1], force.max()) == pytest.approx((row["K"], strength), rel=0.01)
    lost = int(panel.failed.argmax())
    assert sway[lost - 1] <= row["du"] * (1 + 1e-9) < sway[lost] + 1e-9
    assert np.abs(force[lost:]).max() < 0.02 * strength
    assert (MODES[int(panel.mode[-1])], panel.axial) == (row["mode"], pytest.approx(row["N"], rel=1e-4))


def test_a_failed_pier_stays_failed_and_the_mean_drift_doubles_a_cantilevers_reach():
    size = {"length": 1.0, "thickness": 0.36, "height": 2.4, "ends": "cantilever", "axial_load": 60}
    sway, force, panel = load_pier(pier(BRICK, [0.01, -0.035, 0.01], **size, drift_measure="mean"))
    lost = int(panel.failed.argmax())
    assert (force.max(), force.min()) == pytest.approx((11.121, -11.121), rel=0.01)
    assert -sway[lost] == pytest.approx(2 * 0.0144, rel=0.05)
    assert np.abs(force[lost:]).max() < 0.3


@pytest.mark.parametrize("name", ["ISP1", "ISP3"])
def test_tested_piers_have_the_codes_strength(name):
    code = BRICK_PIERS[name]["code"]
    assert load_pier(brick_pier(name))[1].max() == pytest.approx(
        min(code["V_flexure"], code["V_sliding_mu_0p4"]), rel=0.01
    )


def portals(front, weight_each):
    """Two like walls, 3.2 m long with a door, that share a floor's weight equally."""
    door = {"openings": [{"offset": 1.0, "width": 1.2, "sill": 0, "height": 2.4}], "bonded": False}
    walls = [wall("south", **door, **front), wall("north", **door, **front), wall("west", bonded=False)]
    storeys = [{"height": 2.9, "span": "y", "loads": {"G1": 4 * weight_each / (3.2 * 4)}}]
    return building(walls, storeys, 3.2, 4.0, self_weight=False, p_delta=False) | {"analyses": PUSH}


def test_the_one_bay_frame_whose_axial_forces_change():
    expected = case("one_bay_frame")["expected"]
    panels = {"P1": {"top": 2.4}, "P2": {"top": 2.4}, "S1": {"material": "stiff", "thickness": 2}}
    model = portals({"coupling": {"tie": 5000}, "panels": panels}, 60)
    model["materials"]["stiff"] = BRICK | {"fm": 40, "tau0": 3, "E": 30000, "G": 15000}
    model["building"]["masonry"] = {"drift_limits": {"flexure": 0.006}}
    structure, response, curve = push_once(model)
    windward, leeward = (each.history(response.history) for each in walls_of(structure)["south"].piers)
    peak = curve.shear.argmax()
    found = {"base_shear": curve.shear[peak] / 2, "displacement_at_strength_loss": curve.displacement[peak]}
    for side, panel in (("windward", windward), ("leeward", leeward)):
        found |= {f"N_{side}": panel.axial[peak], f"V_{side}": panel.shear[peak]}
    assert found == pytest.approx({key: expected[key] for key in found}, rel=0.01)
    assert windward.axial[-1] + leeward.axial[-1] == pytest.approx(120, rel=1e-4)


@pytest.mark.parametrize(("coupling", "shear"), [("none", 0.0), ({"tie": 60}, 8.0), ({"ring_beam": 3}, 1.2224)])
def test_a_spandrel_couples_as_far_as_its_strength(coupling, shear):
    # A spandrel 0.5 m deep: tau0 A = 8 kN in shear; with Hp = 3 kN, 2 Mu / s = 1.25 (1 - 3 / 136) kN in flexure.
    structure, response, curve = push_once(portals({"coupling": coupling}, 60))
    axial = walls_of(structure)["south"].piers[1].history(response.history).axial
    assert axial.max() - 60 == pytest.approx(shear, rel=0.02, abs=1e-3)
    if not shear:  # two cantilevers a wall, whose moments under gravity cancel
        assert curve.shear.max() == pytest.approx(4 * 26.691 / 2.9, rel=0.01)


def test_p_delta_costs_the_weight_times_the_drift():
    first, second = (push_once(portals({}, 60), {"building.p_delta": flag})[2] for flag in (False, True))
    assert first.shear_at(0.015) - second.shear_at(0.015) == pytest.approx(240 * 0.015 / 2.9, rel=0.01)


@pytest.mark.parametrize(("seed", "box"), [(14, False), (1, True), (2, True)])
def test_random_masonry_reaches_its_loss_of_strength_and_keeps_its_weight(seed, box):
    structure, response, _ = push_once(random_building(seed, box=box))
    assert response.ending.ended_by == "strength_loss"
    weight = 9.81 * structure.masses.sum()
    ground = [each for wall in walls_of(structure).values() for each in wall.piers if each.cell.storey == 1]
    assert sum(each.history(response.history).axial for each in ground) == pytest.approx(weight, rel=1e-4)
    assert response.ending.vertical_reaction == pytest.approx(weight, rel=1e-4)
    assert np.abs(response.history[structure.floors[-1].displacement][:, :2]).max() < 0.1
