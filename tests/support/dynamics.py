"""Shaking a structure below the level of a study."""

import math
from types import SimpleNamespace

import numpy as np
from scipy.signal import find_peaks, lsim

from osbridge.assess.findings import Findings
from osbridge.assess.time_history.assessment import assess_time_histories
from osbridge.assess.time_history.cases import TimeHistoryCase
from osbridge.codes.limit_states import LimitState
from osbridge.engine.launch import run_job
from osbridge.seismic.accelerogram import Accelerogram, Pair
from osbridge.seismic.formats import read_components
from osbridge.study import jobs
from tests.cases.walls import built, modes_of


def shake(model, structure, pair, damping, anchors):
    """In short steps throughout: a decay cannot be read from the long ones that follow a record."""
    model = model.model_copy(update={"solver": model.solver.model_copy(update={"whole_records": True})})
    case = TimeHistoryCase("test", LimitState.SLV, pair, 1.0, anchors[0], damping, anchors)
    return case, run_job(jobs.time_history_job(model, structure, case), 120)


def free_decay(response):
    roof = response.history["floor 3: displacement"][:, 0]
    peaks = find_peaks(roof)[0][1:5]
    period = np.diff(response.history["time"][peaks, 0]).mean()
    return period, math.log(roof[peaks[0]] / roof[peaks[-1]]) / (len(peaks) - 1) / (2 * math.pi)


def pulse(size):
    wave = np.sin(np.linspace(0, math.pi, 41))
    return Pair("pulse", Accelerogram("x", 0.01, size * wave), Accelerogram("y", 0.01, 0 * wave))


def exact_response(modes, case, times):
    """Floor displacements and absolute accelerations (g) along x and y, by superposing every mode."""
    ground = np.transpose(
        [np.interp(times, part.dt * np.arange(len(part.values)), part.values, right=0) for part in case.pair.components]
    )
    displacement, acceleration = 0.0, 0.0
    for index, period in enumerate(modes.periods):
        omega = 2 * math.pi / period
        viscous = case.rayleigh[0] + case.rayleigh[1] * omega**2
        drive = -9.81 * ground @ [modes.participation(direction)[index] for direction in ((1, 0), (0, 1))]
        _, _, state = lsim(([[0, 1], [-(omega**2), -viscous]], [[0], [1]], [[1, 0]], [[0]]), drive, times)
        displacement += state[:, 0, None, None] * modes.shapes[index, :, :2]
        acceleration -= (state @ [omega**2, viscous])[:, None, None] * modes.shapes[index, :, :2] / 9.81
    return SimpleNamespace(displacement=displacement, acceleration=acceleration)


def elastic_building_under(files):
    """For 8 s of two components: the exact response, the engine's roof displacement, and the peaks reported."""
    model, structure = built({"building.walls.0.at": ["B1", {"x": 7.5, "y": 11}], "solver.time_step": 0.0025})
    modes, parts = modes_of(model, structure), [read_components(path)[0] for path in files]
    pair = Pair("test", *(Accelerogram(p.name, p.dt, np.append(p.values[: round(8 / p.dt)], [0, 0])) for p in parts))
    case, response = shake(model, structure.linearised(), pair, 0.05, (modes.periods[0], modes.periods[4]))
    findings, roof = Findings(), response.history["floor 3: displacement"][:, :2]
    assess_time_histories(model, structure, [(case, response)], findings)
    return (
        exact_response(modes, case, response.history["time"][:, 0]),
        roof - roof[0],
        findings.summary["time_history"][0],
    )
