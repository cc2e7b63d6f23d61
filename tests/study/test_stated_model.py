"""The model that is analysed is the one that the report states."""

import subprocess
import sys
from dataclasses import replace

import numpy as np
import pytest

import osbridge
from osbridge.assess.linear.modal import find_modes
from osbridge.assess.time_history.cases import TimeHistoryCase
from osbridge.codes.limit_states import LimitState
from osbridge.engine.export import script
from osbridge.engine.launch import run_job
from osbridge.members.frame.member import frame_members
from osbridge.members.rc.hinges import survival_curve
from osbridge.seismic.accelerogram import Accelerogram, Pair
from osbridge.structure.role import Role
from osbridge.study import jobs
from osbridge.study.study import Study
from tests.cases.frames import portal
from tests.cases.walls import built, modes_of
from tests.support import WALL_BUILDING, example
from tests.support.dynamics import free_decay, pulse, shake


def test_a_beams_bars_harden_along_the_stated_line():
    _, structure = built(source=portal())
    section = frame_members(structure, Role.BEAM)[0].section.at_ends[0]
    _, state = survival_curve(section, 0.0).plane.first_of({"steel": (section.outer_bar.y, -0.045)})
    # From 470 MPa at yield to 590 MPa at 0.075, in three bars of 16 mm.
    stress = 470e3 + 120e3 * (0.045 - 0.00235) / (0.075 - 0.00235)
    pull = 3 * np.pi * 0.008**2 * stress
    # The top has passed its peak strain, so the thrust is in the middle half of the compressed depth.
    levers = 0.5 - 0.041 - np.array([0.75, 0.25]) * state.neutral_axis
    assert pull * levers[0] < state.moment < pull * levers[1]


def hinge_statements(*analyses):
    model = example("rc-frame") | {"analyses": {name: {} for name in analyses}}
    text = " ".join(Study(osbridge.load(model)).describe().assumptions)
    return "with hinges of 0.08 Lv" in text, "Lobatto points" in text


def test_only_the_hinge_models_that_are_used_are_stated():
    assert hinge_statements("time_history") == (False, True)
    assert hinge_statements("pushover") == (True, False)
    assert hinge_statements("pushover", "time_history") == (True, True)
    assert hinge_statements("modal") == (False, False)


@pytest.mark.engine
def test_the_shaken_model_vibrates_at_its_stated_period_and_damping():
    model, structure = built({"solver.time_step": 0.01})
    history = run_job(jobs.shaken_modal_job(model, structure), 60).history
    stated = find_modes(structure.floors, history, noise=0.02).periods[0]
    _, response = shake(model, structure, pulse(0.002), 0.05, (stated, stated / 6))
    period, damping = free_decay(response)
    assert period == pytest.approx(stated, rel=0.02)
    assert damping == pytest.approx(0.05, rel=0.05)
    # Uncracked, the walls have more than twice the elastic model's stiffness, which is half of the gross.
    assert stated < modes_of(model, structure).periods[0] / np.sqrt(2)


def two_cycles():
    wave = 0.6 * np.sin(np.linspace(0, 4 * np.pi, 81))
    return Pair("cycles", Accelerogram("x", 0.01, wave), Accelerogram("y", 0.01, -0.7 * wave))


def axial_change(source, *, rate_damping):
    """The greatest change in the sum of a storey's axial forces, as a share of its weight. Nothing moves a mass up."""
    model, structure = built({"solver": {"time_step": 0.02, "whole_records": True}}, source)
    case = TimeHistoryCase("pulse", LimitState.SLV, two_cycles(), 1.0, 0.1, 0.05, (0.8, 0.14))
    elements = jobs.time_history_job(model, structure, case).analysis["rate_damped"]
    job = jobs.time_history_job(model, structure, replace(case, rate_damping=rate_damping), light=True)
    heights = {command[1]: command[-1] for command in job.commands if command[0] == "node"}
    heads = {
        command[2]: heights[command[4]]
        for command in job.commands
        if command[0] == "element" and command[2] in elements
    }
    monitors = job.monitors | {str(tag): ("basicForce", tag) for tag in elements}
    response = run_job(replace(job, monitors=monitors), 60)
    assert response.ending.outcome == "completed"
    sums = [
        sum(response.history[str(tag)][:, 0] for tag in elements if heads[tag] == height)
        for height in set(heads.values())
    ]
    return max(np.abs(axial / axial[0] - 1).max() for axial in sums)


@pytest.mark.engine
@pytest.mark.parametrize("source", [WALL_BUILDING, portal(storeys=2)], ids=["walls", "frame"])
def test_damping_puts_no_axial_force_in_columns_and_walls(source):
    assert axial_change(source, rate_damping=True) < 0.05
    assert axial_change(source, rate_damping=False) > 0.1


@pytest.mark.engine
def test_the_exported_script_is_damped_as_the_run_is(tmp_path):
    model, structure = built({"solver": {"time_step": 0.02, "whole_records": True}})
    case = TimeHistoryCase("cycles", LimitState.SLV, two_cycles(), 1.0, 0.1, 0.05, (0.8, 0.14))
    job = jobs.time_history_job(model, structure, case, light=True)
    roof = structure.floors[-1].displacement
    (tmp_path / "shake.py").write_text(script(job, "walls", {"roof": [(roof, 0, 1.0)]}), encoding="utf-8")
    done = subprocess.run([sys.executable, "shake.py"], cwd=tmp_path, capture_output=True, text=True, check=True)
    run = run_job(job, 60).history[roof][:, 0]
    assert np.loadtxt(done.stdout.splitlines()[1:]) == pytest.approx(run - run[0], abs=1e-9)
    assert "dampingTag" not in done.stdout
