"""Storey isolation from a model to its findings."""

import numpy as np
import pytest
import yaml

import osbridge
from osbridge.assess.findings import Findings
from osbridge.assess.storey_isolation.checks import AsBuilt, objective_curves, target_checks
from osbridge.assess.storey_isolation.confirmation import confirm_histories
from osbridge.assess.time_history.result import Peaks, TimeHistoryResult, TimeHistoryRun
from osbridge.codes.limit_states import LimitState
from osbridge.design.storey_isolation.bracing import Bracing
from osbridge.design.storey_isolation.storey import ColumnLaw, IsolatedStorey
from osbridge.design.storey_isolation.superstructure import truss_period
from osbridge.engine.launch import run_job
from osbridge.engine.response import Ending, Outcome, Response
from osbridge.members.brace.member import Brace
from osbridge.study.brace_laws import brace_laws
from osbridge.study.storey_isolation import assess_isolation
from tests.cases.steel import assert_case, built, one_bay
from tests.support import example
from tests.support.unmarked import left_in_english
from tests.support.workings import assert_redone


def run(jobs):
    return [run_job(job, 120) for job in jobs]


def without_pushovers(jobs):
    """Those of the whole building crash."""
    lost = Response(Ending(Outcome.CRASHED, "process", "lost"))
    return [lost if job.id in ("isolation_x", "isolation_y") else run_job(job, 120) for job in jobs]


def assessed(model, structure, runner):
    findings = Findings()
    assess_isolation(model, structure, ["storey_isolation"], TimeHistoryResult(), runner, findings)
    return findings


@pytest.fixture(scope="module")
def case_study():
    model, structure = built(example("isolated-storey"))
    return model, structure, assessed(model, structure, without_pushovers)


@pytest.fixture(scope="module")
def as_built(case_study):
    """With the source's columns, which all carry the load of an inner one."""
    model, structure, _ = case_study
    storey = IsolatedStorey(29970 / 9.81, 3.5, [ColumnLaw(14 * 4520.2, 0.046287), ColumnLaw(14 * 847.93, 0.061716)])
    braces = structure.members_of(Brace)
    return AsBuilt(objective_curves(model, structure)[0], Bracing.of(storey, 0, braces), brace_laws(model, braces, run))


@pytest.mark.engine
def test_the_example_s_objective_curve(case_study):
    for axis in "xy":
        design = case_study[2].summary["storey_isolation"][axis]
        assert (design["stiffness"], design["yield_force"]) == pytest.approx((171_000, 3930), rel=0.02)


@pytest.mark.engine
def test_the_example_shows_the_errors_of_the_published_case(case_study):
    findings = case_study[2]
    failed = {check.id for check in findings.checks if check.status == "fail"}
    assert failed == {"crescent_stability", "isolation_ratio", "upper_bracing"}
    assert findings.unfinished == ["isolation_x", "isolation_y"]


@pytest.mark.engine
def test_the_example_s_checks_can_be_redone(case_study):
    assert_redone(*(check for check in case_study[2].checks if np.isfinite(check.demand)))


@pytest.mark.engine
def test_the_example_s_tangent_rests_on_hardening(case_study):
    design = case_study[2].summary["storey_isolation"]["x"]["as_built"]
    assert design["least_tangent"] == pytest.approx(9300, rel=0.15)  # the published case, recomputed
    assert design["least_tangent_without_hardening"] == pytest.approx(3900, rel=0.15)  # a regression value
    assert any("only because their steel hardens" in warning for warning in case_study[2].warnings)


@pytest.mark.engine
def test_the_truss_that_sizes_diagonals_is_a_little_softer_than_the_whole_model(case_study):
    _, structure, findings = case_study
    whole = findings.summary["storey_isolation"]["x"]["as_built"]["upper_period"]
    assert whole < truss_period(structure, structure.members_of(Brace), 0) < 1.1 * whole


@pytest.mark.engine
def test_the_capacity_curve_and_its_points(as_built):
    capacity = [as_built.curve.force(at / 1000) for at in (10, 20, 30, 40, 50, 60, 80, 100, 120)]
    sways, forces, ductilities, *_ = np.transpose(list(as_built.points.values()))
    assert_case(
        "as_built_verification",
        capacity_kN=capacity,
        point_d_mm=1000 * sways,
        point_F_kN=forces,
        rare_mu=ductilities[2],
    )


@pytest.mark.engine
@pytest.mark.parametrize(
    ("peaks", "outcome", "demand", "status"),
    [
        ([32, 47, 49, 79, 36, 57, 21], Outcome.COMPLETED, 45.857, "pass"),
        ([32, 47, 49, 79, 36, 57, 21], Outcome.NOT_CONVERGED, 45.857, "not_assessed"),
        ([44, 69, 71, 120], Outcome.COMPLETED, 120, "fail"),
        ([32, 47], Outcome.COMPLETED, 47, "not_assessed"),
    ],
)
def test_time_histories_count_by_their_mean_or_their_worst(case_study, as_built, peaks, outcome, demand, status):
    runs = []
    for number, peak in enumerate(peaks):
        along_x = Peaks(
            peak_roof_displacement=peak / 1000,
            peak_base_shear=6000,
            peak_displacement=[peak / 1000],
            peak_drift=[0.0],
            residual_drift=[0.0],
            peak_floor_acceleration=[0.0],
        )
        runs.append(
            TimeHistoryRun(
                id="", limit_state=LimitState.SLV, motion=f"pair {number}", outcome=outcome, peaks={"x": along_x}
            )
        )
    findings = Findings()
    confirm_histories(case_study[0], as_built, TimeHistoryResult(runs), findings)
    (check,) = findings.checks
    assert (check.id, check.demand, check.status) == (
        "objective_ductility",
        pytest.approx(demand / 24.03, rel=0.005),
        status,
    )


def small(crescents=None, diagonals=None):
    braces = (
        {"type": "crescent", "storeys": 1, "knee_restraint": True} | (crescents or {"steel": "steel"}),
        {"type": "cross", "storeys": 2} | (diagonals or {"steel": "steel"}),
    )
    data = one_bay(
        *braces, storeys=2, mass=150, self_weight=True, columns=[{"section": "crescent", "at": "all", "base": "pinned"}]
    )
    return data | {"design": example("isolated-storey")["design"], "analyses": {}}


def test_a_lost_analysis_is_no_pass():
    data = small({"section": "crescent", "rise_ratio": 0.1}, {"section": "diagonal"})
    findings = assessed(*built(data), lambda jobs: [Response(Ending(Outcome.CRASHED, "process", ""))] * len(jobs))
    assert findings.unfinished == ["storey_isolation"]
    assert {check.status for check in findings.checks if check.id.startswith("objective")} == {"not_assessed"}


@pytest.fixture(scope="module")
def sized(tmp_path_factory):
    return osbridge.run(small(), tmp_path_factory.mktemp("sized"), jobs=1)


@pytest.mark.engine
def test_sized_braces_pass_and_the_whole_building_is_the_sum_of_its_parts(sized):
    assert set(sized.checks.query("id != 'coverage'")["status"]) == {"pass"}
    for axis in "xy":
        design = sized.summary["storey_isolation"][axis]
        assert abs(design["as_built"]["pushover_deviation"]) < 0.1
    assert (sized.folder / "figures" / "storey_isolation.png").exists()


@pytest.mark.engine
def test_the_completed_model_stands_alone_and_a_lighter_brace_fails(sized):
    text = (sized.folder / "completed-model.yaml").read_text()
    model, structure = built(yaml.safe_load(text))
    assert structure.masses.sum() == pytest.approx(sized.summary["total_mass"])
    assert [model.sections[entry.section].profile for entry in model.building.braces] == list(
        sized.table("sizing")["profile"]
    )
    lighter = built(yaml.safe_load(text), {"sections.sized_0.profile": "HE120B"})
    objective = objective_curves(*lighter)[0]
    checks = target_checks(objective, Bracing.of(objective.storey, 0, lighter[1].members_of(Brace)))
    assert next(checks).status == "fail"


@pytest.mark.engine
def test_sizing_says_when_stretching_columns_limit_the_ratio(tmp_path):
    data = small({"section": "crescent", "rise_ratio": 0.1})
    data["design"]["storey_isolation"]["isolation_ratio"] = 9
    with pytest.raises(osbridge.InputError, match="as the columns stretch; brace more bays"):
        osbridge.run(data, tmp_path)


@pytest.mark.engine
def test_the_second_storey_s_braces_are_checked_for_no_less_than_the_whole_model_gives_them():
    model, structure = built(small({"section": "light", "rise_ratio": 0.07}, {"section": "diagonal"}))
    responses = {}

    def kept(jobs):
        responses.update(zip((job.id for job in jobs), run(jobs), strict=True))
        return [responses[job.id] for job in jobs]

    findings = assessed(model, structure, kept)
    history = responses["isolation_x"].history
    point = findings.summary["storey_isolation"]["x"]["as_built"]["points"]["SLV"]
    name = "brace A1-B1, storey 2"
    found = np.interp(point["displacement"], history["floor 1: displacement"][:, 0], history[f"{name}: forces"][:, 0])
    (check,) = (check for check in findings.checks if (check.id, check.subject) == ("upper_bracing", name))
    assert found < check.demand < 1.3 * found


@pytest.mark.engine
def test_steel_results_are_wholly_in_italian(sized):
    assert left_in_english(sized.folder) == {}
