"""Braces on their own, against reference analyses and closed forms."""

import numpy as np
import pytest

from osbridge.assess.braces import tabulate_braces
from osbridge.assess.findings import Findings
from osbridge.assess.specimen import assess_specimen
from osbridge.engine.launch import run_job
from osbridge.mechanics.crescent import Crescent
from osbridge.mechanics.crescent_stability import Stability
from osbridge.members.brace.member import Brace
from osbridge.study import jobs
from tests.cases.steel import BAY, FINGERS, assert_case, bar, built, pushed, specimen

CRESCENT = {"type": "crescent", "section": "crescent", "rise_ratio": 0.1}
PAIR = CRESCENT | {"bay": BAY, "pair": True}


@pytest.mark.engine
def test_a_crescent_in_tension_and_in_compression():
    at, found = np.array([10, 20, 40, 60, 80, 100, 120]), {}
    for name, peak in (("tension", 0.2), ("compression", -0.12)):
        sway, force, (brace,), history = pushed(specimen([peak]))
        strain, force = np.abs(brace.kind.strains(brace, history)).max(axis=1), np.abs(force)
        found[f"fibre_{name}_kN"] = np.interp(at, np.abs(sway), force)
        found[f"fibre_first_yield_{name}_kN"] = np.interp(300 / 210000, strain, force)
        found["fibre_tension_at_200mm_kN" if peak > 0 else "fibre_compression_peak_kN"] = force.max()
    assert_case("csb_single_fibre", fibre_K_kN_m=-1000 * force[1] / sway[1], **found)


def test_first_yield_with_the_change_of_rise_is_reported():
    findings = Findings()
    tabulate_braces(built(specimen([0.04]))[1].members_of(Brace), findings)
    (table,) = findings.tables["brace_first_yield"]
    assert [*table["tension"], *table["compression"]] == pytest.approx([378.56, 338.44], rel=0.005)  # recomputed


@pytest.mark.parametrize(("length", "rise"), [(1, 0.005), (1, 0.45), (30, 0.005), (30, 0.45)])
def test_a_growing_rise_brings_first_yield_forward_in_any_crescent(length, rise):
    brace = Crescent(bar(), length, rise, "two_legs", 0.5)
    tension, compression = (brace.second_order_yield_force(tension=way) for way in (True, False))
    assert 0 < compression < tension
    assert 0 < Stability(brace).in_plane_yield_force < Stability(brace).design_force


@pytest.mark.engine
def test_a_mirrored_pair_in_its_bay():
    sway, force, braces, history = pushed(specimen([0.12], 338.1, **PAIR))
    at, starts = [10, 20, 30, 40, 50, 60, 80, 100, 120], np.arange(20, 100)
    pulled, shoved = (np.interp(at, sway, np.abs(history[brace.forces][:, 0])) for brace in braces)
    tangent = 400 * (np.interp(starts + 10, sway, force) - np.interp(starts, sway, force)).min()
    curves = {"tension_kN": pulled, "compression_kN": shoved, "pair_kN": np.interp(at, sway, force)}
    assert_case(
        "csb_pair_pushover", K_one_brace_kN_m=500 * force[1] / sway[1], four_pairs_min_tangent_kN_m=tangent, **curves
    )


@pytest.mark.engine
def test_a_pair_in_cycles():
    sway, force, *_ = pushed(specimen([0.05, -0.05, 0.05, -0.05, 0.05, 0.1, -0.1, 0.1, -0.1, 0.1], 338.1, **PAIR))
    at_50, at_100 = (np.flatnonzero(np.isclose(sway, size, atol=1e-3)) for size in (50, 100))
    loops = [slice(ends[1], ends[2] + 1) for ends in (at_50, at_100)]
    peaks, energies = np.transpose([(force[loop][-1], np.trapezoid(force[loop], sway[loop]) / 1000) for loop in loops])
    damping = energies / (2 * np.pi * peaks * [0.05, 0.1])
    assert_case("csb_pair_cyclic", peak_force_kN=peaks, loop_energy_kJ=energies, area_based_damping=damping)


@pytest.mark.engine
@pytest.mark.parametrize(
    "form", [{"knee": 0.3}, {"shape": "three_legs"}, {"shape": "three_legs", "knee": 0}, {"shape": "half_sine"}]
)
def test_other_shapes_have_the_stiffness_of_their_closed_form(form):
    sway, force, (brace,), _ = pushed(specimen([0.001], **CRESCENT, length=7, **form))
    assert 1000 * force[1] / sway[1] == pytest.approx(brace.stiffness, rel=0.01)


@pytest.mark.engine
def test_a_diagonal_yields_in_tension_and_buckles_by_perry_s_formula():
    diagonal = {"type": "diagonal", "section": "crescent", "length": 7}
    steel = bar("HE160B")
    squash, euler = steel.axial_at(338.1), steel.euler_load(7, 1)
    assert pushed(specimen([0.02], 338.1, "HE160B", **diagonal))[1].max() == pytest.approx(squash, rel=0.01)
    middle = (squash + euler * (1 + 0.007 * squash / steel.moment_at(338.1, 1))) / 2
    force = -pushed(specimen([-0.05], 338.1, "HE160B", **diagonal))[1]
    assert 0.99 * (middle - np.sqrt(middle**2 - squash * euler)) < force.max() < euler
    assert force[-1] < 0.5 * force.max()


@pytest.mark.engine
def test_a_buckled_diagonal_survives_small_reversals_and_straightens():
    peaks = [-0.004, 0.004, -0.006, 0.006, -0.009, -0.008, -0.009, 0.009, -0.018, 0.03]
    force = pushed(specimen(peaks, 338.1, "HE160B", type="diagonal", section="crescent", length=4.1))[1]
    assert force[-1] == pytest.approx(bar("HE160B").axial_at(338.1), rel=0.03)


@pytest.mark.engine
def test_yielding_fingers_follow_their_backbone():
    sway, force, *_ = pushed(specimen([0.075], type="yielding_brace", fingers=FINGERS))
    assert 1000 * force[1] / sway[1] == pytest.approx(57600, rel=0.005)
    assert np.interp([10, 25, 50, 75], sway, force) == pytest.approx([311.5, 316.82, 337.11, 376.21], rel=0.005)


@pytest.mark.engine
def test_yielding_fingers_in_cycles_use_up_their_life():
    # A strain amplitude of 0.06 lasts 9.26 cycles. These are 9.5, and the first quarter.
    fingers = FINGERS | {"thickness": 0.05}
    model, structure = built(
        specimen([0.075, -0.075] * 10, type="yielding_brace", fingers=fingers, section="crescent", length=7)
    )
    findings, response = Findings(), run_job(jobs.specimen_job(model, structure), 60)
    assess_specimen(structure, response, findings)
    force, result = response.history["base shear"], findings.summary["specimen"]
    amplitude = 0.05 * (0.075 - force.max() * 7 / bar().axial_rigidity) / 0.25**2
    assert force.max() == pytest.approx(-force.min(), rel=0.01)
    assert result["fatigue_damage"] == pytest.approx(
        (9.5 + 0.5 * 0.5 ** (1 / 0.255)) / 9.2603 * (amplitude / 0.06) ** (1 / 0.255), rel=0.01
    )
    assert result["initial_stiffness"] == pytest.approx(1 / (0.6**3 / 57600 + 7 / bar().axial_rigidity), rel=0.005)
