"""Damping, by the decay of free vibration in each mode."""

import math
from dataclasses import replace

import numpy as np
import pytest
from scipy.signal import find_peaks

import osbridge
from osbridge.assess.linear.modal import mass_freedoms
from osbridge.assess.time_history.cases import time_history_assumptions, time_history_case
from osbridge.codes.limit_states import LimitState
from osbridge.engine.launch import run_job
from osbridge.seismic.accelerogram import Accelerogram, Pair
from osbridge.study import jobs
from tests.cases.walls import built, modes_of
from tests.support import WALL_BUILDING

pytestmark = pytest.mark.engine

KICK = np.array([0, 0.1, 0, 0])


def decays(options):
    """The period and damping ratio of the building's modes along x, after a kick."""
    overrides = {f"analyses.time_history.{key}": value for key, value in options.items()}
    model, structure = built({"solver": {"time_step": 0.0025, "whole_records": True}, **overrides})
    time_history = model.analyses.time_history
    pair = Pair("kick", Accelerogram("x", 0.01, KICK), Accelerogram("y", 0.01, 0 * KICK))
    case = time_history_case(time_history, modes_of(model, structure), "kick", LimitState.SLV, pair, 1.0)
    case = replace(case, fundamental_period=0.5 * case.fundamental_period)  # two and a half cycles are enough
    shaken = structure.with_eccentricity(time_history.eccentricity)
    history = run_job(jobs.time_history_job(model, shaken.linearised(), case, light=True), 60).history
    motion = np.transpose([history[lump.displacement][:, index] for lump, index in mass_freedoms(shaken.floors)])
    modes, found = modes_of(model, shaken), []
    for mode in np.flatnonzero(modes.mass_ratios((1.0, 0.0)) > 0.01):
        amplitude = (motion - motion[0]) @ (modes.lump_masses * modes.lump_shapes[mode]).ravel()
        peaks = find_peaks(amplitude)[0][:2]
        found.append((modes.periods[mode], math.log(amplitude[peaks[0]] / amplitude[peaks[-1]]) / (2 * math.pi)))
    return np.transpose(found)


def test_rayleigh_damping_follows_its_curve_in_each_mode():
    periods, ratios = decays({"damping": 0.04, "damping_periods": [1.2, 0.1]})
    # With one ratio at both anchors, that of a mode is that times (T + Ta Tb / T) / (Ta + Tb).
    assert ratios[:2] == pytest.approx(0.04 * (periods[:2] + 0.12 / periods[:2]) / 1.3, rel=0.02)


@pytest.mark.parametrize("eccentricity", [0.0, 0.15])
def test_modal_damping_is_the_same_in_every_mode(eccentricity):
    periods, ratios = decays({"damping": 0.04, "damping_model": "modal", "eccentricity": eccentricity})
    resolved = periods > 0.1
    assert periods[resolved].max() > 4 * periods[resolved].min()
    assert ratios[resolved] == pytest.approx(0.04, rel=0.02)


def test_the_choice_is_stated_and_modal_damping_takes_no_periods():
    model, structure = built({"analyses.time_history.damping_model": "modal"})
    assert (
        "modal: 5.0% in every mode"
        in time_history_assumptions(model.analyses.time_history, modes_of(model, structure))[0]
    )
    both = {"analyses.time_history.damping_model": "modal", "analyses.time_history.damping_periods": [1, 0.1]}
    with pytest.raises(osbridge.InputError, match="no meaning for modal damping"):
        osbridge.load(WALL_BUILDING, both)
