"""The wall model against closed forms and invariants."""

import math

import numpy as np
import pytest

import osbridge
from osbridge.engine.launch import run_job
from osbridge.structure.check_settings import CheckSettings
from osbridge.study import jobs
from tests.cases.walls import built, modes_of, push, section
from tests.support import MODELS, example

HEIGHTS = np.array([4.0, 8.0, 12.0])
E = 22e6 * 3.3**0.3  # Ecm of C25/30, in kPa
G = E / 2.4


def cantilever_flexibility(inertia, area=0.6, share=0.5):
    low, high = np.minimum.outer(HEIGHTS, HEIGHTS), np.maximum.outer(HEIGHTS, HEIGHTS)
    return (low**2 * (3 * high - low) / (6 * E * inertia) + 1.2 * low / (G * area)) / share


def periods(stiffness, mass):
    return 2 * math.pi / np.sqrt(np.linalg.eigvalsh(stiffness) / mass)


@pytest.mark.engine
def test_periods_are_those_of_cracked_timoshenko_cantilevers_under_p_delta():
    modes = modes_of(*built())
    strong, weak = (
        np.linalg.inv(cantilever_flexibility(inertia)) for inertia in (0.25 * 2.4**3 / 12, 2.4 * 0.25**3 / 12)
    )
    string = 180 * 9.81 / 4 * np.array([[5, -2, 0], [-2, 3, -1], [0, -1, 1]])
    sway = periods(2 * strong + 2 * weak - string, 180)
    assert modes.periods[[0, 3, 6]] == pytest.approx(sway, rel=1e-4)
    assert modes.periods[[1, 4, 7]] == pytest.approx(sway, rel=1e-4)
    # The walls' own torsion, left out here, is worth under a thousandth.
    spread = (2160 * 7.5**2 + (5297.4 - 2160) * 37.5) / 5297.4
    assert modes.periods[2] == pytest.approx(periods(4 * 7.5**2 * strong - spread * string, 180 * 37.5)[0], rel=2e-3)


@pytest.mark.engine
def test_equal_periods_do_not_mix_x_with_y():
    modes = modes_of(*built())
    along_x, along_y = modes.mass_ratios((1, 0)), modes.mass_ratios((0, 1))
    assert along_x * along_y == pytest.approx(0, abs=1e-9)
    assert (along_x.sum(), along_y.sum()) == pytest.approx((1, 1))


@pytest.fixture(scope="module")
def pushed():
    return push()


@pytest.mark.engine
def test_reactions_balance_the_weight(pushed):
    assert pushed[1].ending.vertical_reaction == pytest.approx(540 * 9.81, rel=1e-6)


@pytest.mark.engine
def test_base_moments_balance_the_push_and_all_the_weight(pushed):
    case, response, curve = pushed
    history = response.history
    sways = np.transpose([history[f"floor {level}: displacement"][:, 0] for level in (1, 2, 3)])
    overturning = curve.shear * (case.forces @ HEIGHTS) + 180 * 9.81 * sways.sum(axis=1)
    in_plane = sum(np.abs(history[f"wall {at}, storey 1: forces"][:, 1]) for at in ("B1", "B3"))
    out_of_plane = sum(np.abs(history[f"wall {at}, storey 1: forces"][:, 3]) for at in ("A2", "C2"))
    assert in_plane + out_of_plane == pytest.approx(overturning, abs=2)


@pytest.mark.engine
def test_peak_shear_is_the_section_moment_over_the_resultant_height_less_p_delta(pushed):
    _, response, curve = pushed
    peak = curve.shear.argmax()
    sway = sum(response.history[f"floor {level}: displacement"][peak, 0] for level in (1, 2, 3))
    resisting = 2 * 6229.3 - 180 * 9.81 * sway  # the moment is that of the reference moment-curvature
    assert curve.shear[peak] == pytest.approx(resisting / (28 / 3), rel=0.10)
    # The fibres' steel hardens more slowly than the reference's: the hinge lies between its nominal and peak moments.
    assert 5728.0 < abs(response.history["wall B1, storey 1: forces"][peak, 1]) < 6229.3


@pytest.mark.engine
@pytest.mark.parametrize("solver", [{"integration_points": 8}, {"fibres": 16}], ids=["points", "fibres"])
def test_the_curve_does_not_depend_on_the_mesh(pushed, solver):
    coarse, fine = pushed[2], push({"solver": solver})[2]
    assert fine.displacement[-1] == pytest.approx(coarse.displacement[-1], rel=0.02)
    assert np.interp(coarse.displacement, fine.displacement, fine.shear) == pytest.approx(
        coarse.shear, abs=0.01 * coarse.shear.max()
    )


@pytest.mark.engine
def test_softening_does_not_depend_on_the_mesh():
    """A heavily loaded wall loses strength; with plain Lobatto points, how fast depends on their number."""

    def last_force(solver):
        changes = {"specimen.axial_load": 5000, "specimen.protocol.peaks": 0.15, "solver": solver}
        model, structure = built(changes, MODELS / "specimen-wall.yaml")
        force = run_job(jobs.specimen_job(model, structure), 60).history["base shear"][:, 0]
        assert force[-1] < 0.97 * force.max()
        return force[-1]

    assert last_force({"integration_points": 9}) == pytest.approx(last_force({}), rel=0.01)


@pytest.mark.engine
def test_a_mirrored_building_gives_mirrored_results():
    def lopsided(sign):
        model = example()
        model["building"]["walls"][0]["at"] = [{"x": 7.5 + sign * 3, "y": 0}, {"x": 7.5, "y": 11}]
        model["building"]["walls"][1]["at"] = [{"x": 7.5 - sign * 7.5, "y": 5}, {"x": 7.5 + sign * 4, "y": 9}]
        return push(source=model, angles=90 - sign * 90, patterns="first_mode", eccentricities=0.05, max_drift=0.015)

    (_, left, left_curve), (_, right, right_curve) = lopsided(1), lopsided(-1)
    assert right_curve.shear == pytest.approx(left_curve.shear, rel=1e-4, abs=1e-3)
    motion, mirrored = (response.history["floor 3: displacement"][:, [0, 1, 5]] for response in (left, right))
    assert abs(motion[-1, 2]) > 1e-4
    assert mirrored == pytest.approx(motion * [-1, 1, -1], abs=1e-5)


@pytest.mark.engine
@pytest.mark.parametrize(
    ("angle", "near", "far"), [(0, "B3", "B1"), (180, "B3", "B1"), (90, "C2", "A2"), (270, "C2", "A2")]
)
def test_a_positive_eccentricity_loads_the_wall_on_the_positive_side(angle, near, far):
    _, response, _ = push({"building.p_delta": False}, angles=angle, eccentricities=0.05, max_drift=0.0005)
    moments = [response.history[f"wall {at}, storey 1: forces"][1, 1] for at in (near, far)]
    # Four equal walls share the torque of 0.75 m, each at 7.5 m.
    assert moments[0] / moments[1] == pytest.approx((0.5 + 0.025) / (0.5 - 0.025), rel=3e-3)


@pytest.mark.engine
def test_chord_rotation_is_taken_over_the_shear_span_not_the_storey(pushed):
    model, structure = built()
    history = pushed[1].history
    (rotation,) = [
        c
        for c in structure.criteria(history, CheckSettings.of(model))
        if (c.kind.id, c.subject, c.part) == ("chord_rotation", "wall B1, storey 1", "foot")
    ]
    sways = [history[f"floor {level}: displacement"][40, 0] for level in (1, 2, 3)]
    assert rotation.demand[40] == pytest.approx(np.interp(28 / 3, HEIGHTS, sways) / (28 / 3), rel=0.02)


@pytest.mark.engine
def test_a_specimen_starts_at_its_uncracked_stiffness(tmp_path):
    changes = {"specimen.protocol.peaks": [0.02, -0.02], "specimen.p_delta": False, "materials.concrete.E": E / 1000}
    model = osbridge.load(MODELS / "specimen-wall.yaml", changes)
    results = osbridge.run(model, tmp_path, report=False)
    steel = sum(200e6 * bar.area * bar.y**2 for bar in section("ddbd-s1").bars)
    flexibility = 8**3 / (3 * (E * 0.288 + steel)) + 1.2 * 8 / (0.5 * G * 0.6)
    assert results.summary["specimen"]["initial_stiffness"] == pytest.approx(1 / flexibility, rel=0.02)
    table = results.tables["specimen"]
    assert (table["displacement"].max(), table["displacement"].min()) == pytest.approx((0.02, -0.02))
    assert results.verdict == "none"


def test_floor_loads_and_own_weight_make_the_mass():
    storeys = [{"height": 4, "loads": {"G1": 4, "G2": "200 daN/m2", "Q": 2, "psi2": 0.3}, "repeat": 3}]
    _, structure = built({"building.storeys": storeys})
    wall = 25 * 0.6 * 4
    assert structure.masses * 9.81 == pytest.approx([6.6 * 225 + share * 4 * wall for share in (1, 1, 0.5)])
    assert structure.floors[0].inertia * 9.81 == pytest.approx(6.6 * 225 * 37.5 + 4 * wall * 7.5**2)
