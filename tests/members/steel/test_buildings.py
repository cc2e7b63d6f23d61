"""Small steel and braced buildings, against hand calculation."""

import math

import numpy as np
import pytest
from scipy.signal import find_peaks

from osbridge.assess.braces import record_braces
from osbridge.assess.demands import Demands
from osbridge.assess.findings import Findings
from osbridge.assess.pushover.cases import PushCase
from osbridge.assess.time_history.cases import TimeHistoryCase
from osbridge.codes.limit_states import LimitState
from osbridge.engine.launch import run_job
from osbridge.members.brace.member import Brace
from osbridge.seismic.accelerogram import Accelerogram, Pair
from osbridge.structure.check_settings import CheckSettings
from osbridge.study import jobs
from tests.cases.steel import BAYS, CHORD, FINGERS, bar, built, one_bay
from tests.cases.walls import modes_of
from tests.support import example

FIXED_BASES = {"building.columns.0.base": "fixed"}
KINDS = {
    "crescent": {"type": "crescent", "section": "crescent", "rise_ratio": 0.1},
    "tension_only": {"type": "cross", "section": "diagonal"},
    "elastic": {"type": "diagonal", "section": "light"},
    "buckling": {"type": "diagonal", "section": "light", "buckling": True},
    "yielding": {"type": "yielding_brace", "section": "light", "fingers": FINGERS},
}
FIXED = [{"section": "light", "at": "all"}]


def push(model, structure, angle=0.0):
    shares = structure.masses / structure.masses.sum()
    response = run_job(jobs.pushover_job(model, structure, PushCase(angle, "uniform", 0.0, shares, None)), 120)
    assert response.ending.outcome == "completed", response.ending.message
    assert response.ending.vertical_reaction == pytest.approx(9.81 * structure.masses.sum())
    return response.history


def checks(model, structure, history, until=None):
    return Demands.at(LimitState.SLV, structure.criteria(history, CheckSettings.of(model))).checks("", "", until)


@pytest.mark.engine
@pytest.mark.parametrize(("kind", "axis"), list(zip(KINDS, (1, 0, 1, 0, 1), strict=True)))
def test_free_vibration_has_the_modal_period_and_the_requested_damping(kind, axis):
    both_ways = {"bays": BAYS + ["-".join(bay.split("-")[::-1]) for bay in BAYS]}
    data = one_bay(
        KINDS[kind] | both_ways, storeys=2, mass=20, columns=[{"section": "column", "at": "all", "base": "pinned"}]
    )
    model, structure = built(data, {"solver.tolerance": 1e-9})
    period = modes_of(model, structure).sway_periods[axis]
    model = built(data, {"solver.tolerance": 1e-9, "solver.time_step": period / 40})[0]
    pulse = 0.2 * np.sin(np.linspace(0, math.pi, 21)) ** 2
    pair = Pair("pulse", *(Accelerogram("", period / 20, pulse * (index == axis)) for index in (0, 1)))
    case = TimeHistoryCase("test", LimitState.SLV, pair, 1.0, period, 0.05, (period, period))
    history = run_job(jobs.time_history_job(model, structure, case), 120).history
    roof = history["floor 2: displacement"][:, axis]
    first, *_, last = find_peaks(roof - roof[0], height=0, distance=30)[0][1:5]
    assert (history["time"][last, 0] - history["time"][first, 0]) / 3 == pytest.approx(period, rel=0.03)
    assert math.log((roof[first] - roof[0]) / (roof[last] - roof[0])) / (6 * math.pi) == pytest.approx(0.05, rel=0.06)


@pytest.mark.engine
def test_only_the_diagonal_in_tension_works_and_it_is_checked_to_stay_elastic():
    model, structure = built(one_bay(KINDS["tension_only"]), {"building.p_delta": False})
    history = push(model, structure)
    taut, slack = (history[f"brace {bay}, storey 1: forces"][:, 0] for bay in ("A1-B1", "B1-A1"))
    assert abs(taut[0]) < 0.01
    assert abs(slack[-1]) < 0.1
    assert 2 * taut[-1] * 6 / CHORD == pytest.approx(history["base shear"][-1, 0], rel=1e-3)
    early, late = ({c.id for c in checks(model, structure, history, step) if c.status == "fail"} for step in (15, None))
    assert not early
    assert {"brace_resistance", "buckling"} <= late


@pytest.mark.engine
@pytest.mark.parametrize(("strong", "angle", "plane"), [("x", 90.0, 1), ("y", 90.0, 0)])
def test_cantilever_columns_have_their_stiffness_and_plastic_moment(strong, angle, plane):
    data = one_bay(columns=[FIXED[0] | {"strong": strong}], beams=[], mass=1, p_delta=False)
    data["materials"]["steel"]["hardening"], data["analyses"]["pushover"]["max_drift"] = 1e-4, 0.15
    model, structure = built(data, {"solver.fibres": 20})
    history = push(model, structure, angle)
    sway, shear = history["floor 1: displacement"][:, int(angle > 0)], history["base shear"][:, 0]
    assert shear[1] / sway[1] == pytest.approx(12 * bar("HE160B").rigidity(plane) / 3.5**3, rel=0.002)
    assert shear[-1] == pytest.approx(4 * bar("HE160B").plastic_moment(338.1, plane) / 3.5, rel=0.02)
    worst = max((c for c in checks(model, structure, history) if c.id == "chord_rotation"), key=lambda c: c.ratio)
    at_yield = bar("HE160B").plastic_moment(338.1, plane) * 3.5 / 3 / bar("HE160B").rigidity(plane)
    assert worst.demand == pytest.approx(sway[-1] / 3.5, rel=0.002)
    assert worst.capacity == pytest.approx(7 * at_yield, rel=0.005)


@pytest.mark.engine
def test_a_moment_frame_forms_its_beam_mechanism():
    columns, beams = [{"section": "column", "at": "all", "base": "pinned"}], [{"section": "light", "lines": "all"}]
    data = one_bay(columns=columns, beams=beams, mass=1, p_delta=False)
    data["materials"]["steel"]["hardening"], data["analyses"]["pushover"]["max_drift"] = 1e-4, 0.1
    assert push(*built(data))["base shear"][-1, 0] == pytest.approx(
        4 * bar("HE160B").plastic_moment(338.1, 0) / 3.5, rel=0.02
    )


@pytest.mark.engine
def test_members_modelled_as_elastic_report_their_stress():
    model, structure = built(one_bay(columns=[FIXED[0] | {"elastic": True}], mass=10, p_delta=False))
    history = push(model, structure)
    stresses = {c.subject: c.demand for c in checks(model, structure, history) if c.id == "stays_elastic"}
    column, moment = bar("HE160B"), history["base shear"][-1, 0] / 4 * 3.5
    assert stresses["column A1, storey 1"] == pytest.approx(
        98.1 / 4 / column.axial_at(1) + moment / column.moment_at(1, 0), rel=1e-3
    )
    assert stresses["beam A1-B1, storey 1"] == pytest.approx(98.1 / 4 * 6 / 8 / bar("IPE500").moment_at(1, 0))


@pytest.mark.engine
def test_crescents_add_their_own_strength_to_a_concrete_frame():
    frame = example("rc-frame")
    data = one_bay(mass=40, p_delta=False)
    data["materials"] |= frame["materials"]
    names = {entry["type"]: name for name, entry in frame["sections"].items()}
    data["sections"] |= {f"rc {kind}": frame["sections"][name] for kind, name in names.items()}
    data["building"] |= {
        "columns": [{"section": "rc rc_column", "at": "all"}],
        "beams": [{"section": "rc rc_beam", "lines": "all"}],
    }
    data["analyses"]["pushover"]["max_drift"] = 0.04 / 3.5
    bare = push(*built(data))["base shear"][-1, 0]
    data["building"]["braces"] = [KINDS["crescent"] | {"bays": ["A1-B1", "B1-A1", "A2-B2", "B2-A2"]}]
    # A pair on its own gives 879 kN at 40 mm.
    assert push(*built(data))["base shear"][-1, 0] - bare == pytest.approx(2 * 879.24, rel=0.03)


def test_a_later_entry_replaces_the_braces_of_a_bay():
    later = KINDS["crescent"] | {"bays": ["B1-A1"]}, {"type": "cross", "section": "none", "bays": BAYS[2:]}
    _, structure = built(one_bay(KINDS["tension_only"], *later), FIXED_BASES)
    names = [brace.name.split(",")[0] for brace in structure.members_of(Brace)]
    assert names == ["brace B2-A2", "brace A2-B2", "brace B1-A1"]


@pytest.mark.parametrize(
    ("kind", "bays", "warned"),
    [
        ("crescent", BAYS, False),
        ("crescent", BAYS[:3], True),
        ("crescent", ["A1-B1", "A2-B2"], True),
        ("yielding", BAYS[:3], False),
    ],
)
def test_an_unpaired_brace_is_warned_of(kind, bays, warned):
    findings = Findings()
    record_braces(built(one_bay(KINDS[kind] | {"bays": bays}), FIXED_BASES)[1].members_of(Brace), None, findings)
    assert any("Unpaired" in warning for warning in findings.warnings) == warned
