import math

import numpy as np
import pytest

from osbridge.assess.findings import Findings
from osbridge.assess.linear.modal import find_modes
from osbridge.assess.linear.response_spectrum import assess_response_spectrum
from osbridge.engine.launch import run_job
from osbridge.study import jobs
from osbridge.study.tables import as_frame
from tests.cases.walls import GEMONA, built

pytestmark = pytest.mark.engine


def analyse(storeys, **options):
    changes = {"building.storeys": storeys, "building.p_delta": False, "analyses": {"response_spectrum": options}}
    model, structure = built(changes | {f"building.walls.{index}.axial_load": 100 for index in (0, 1)})
    history, findings = run_job(jobs.modal_job(model, structure), 60).history, Findings()
    modes = find_modes(structure.floors, history)
    assess_response_spectrum(model, structure, modes, history, findings)
    forces = as_frame(findings.tables["response_spectrum_forces"]).set_index("subject")
    return modes, findings.summary["response_spectrum"]["x"], forces.loc["wall B1, storey 1"]


ONE_STOREY = [{"height": 11, "mass": 300}]


def test_one_storey_is_an_oscillator():
    modes, along_x, wall = analyse(ONE_STOREY, q=3, eccentricity=0)
    period = modes.periods[0]
    assert period > GEMONA.tc
    shear = 300 * 9.81 * GEMONA.acceleration(period) / 3
    assert along_x["base_shear"] == pytest.approx(shear)
    assert along_x["displacement"] == pytest.approx([3 * shear / 300 * (period / 2 / math.pi) ** 2], rel=1e-5)
    assert along_x["stability_index"] == pytest.approx(300 * 9.81 * along_x["drift"] / shear, rel=1e-5)
    assert (wall["axial_gravity"], wall["moment_seismic"]) == pytest.approx((100, 11 * wall["shear_seismic"]))


def test_eccentricity_and_the_other_component_load_an_edge_wall():
    centred, eccentric = (analyse(ONE_STOREY, eccentricity=share)[2]["shear_seismic"] for share in (0, 0.05))
    # Each component's torque adds 2.5 % of the base shear to a wall that has half of it.
    assert eccentric / centred == pytest.approx(1 + 1.3 * 0.025 / 0.5, rel=2e-3)


def test_srss_combines_the_modal_base_shears():
    modes, along_x, _ = analyse([{"height": 4, "mass": 180, "repeat": 3}], combination="srss")
    shears = 540 * 9.81 * modes.mass_ratios((1, 0)) * [GEMONA.acceleration(period) for period in modes.periods]
    assert along_x["base_shear"] == pytest.approx(np.linalg.norm(shears))
