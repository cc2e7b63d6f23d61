"""Ways in which a building could seem safer than it was shown to be."""

import numpy as np
import pytest

import osbridge
from osbridge.assess.building_index import find_safety_indices
from osbridge.assess.curve_rules import curve_rules
from osbridge.assess.findings import Findings
from osbridge.assess.pushover.assessment import assess_pushovers
from osbridge.seismic.accelerogram import Accelerogram, Pair
from osbridge.seismic.generation import generate_pairs
from osbridge.seismic.suite import scale_suite
from osbridge.structure.check_settings import CheckSettings
from osbridge.study.study import Study
from tests.cases.frames import portal
from tests.cases.pulses import pulse_files
from tests.cases.steel import one_bay
from tests.cases.walls import GEMONA, built, push
from tests.support import example


def criteria(source, history):
    model, structure = built(source=source)
    return {(c.kind.id, c.subject, c.part): c for c in structure.criteria(history, CheckSettings.of(model))}


@pytest.mark.engine
def test_a_mechanism_under_gravity_fails(tmp_path):
    model = portal(
        columns=[{"section": "C40", "lines": "A"}], beams=[{"section": "deep", "lines": "all", "ends": "pinned"}]
    )
    results = osbridge.run(model | {"analyses": {"modal": {}}}, tmp_path, report=False)
    assert results.verdict == "fail"
    assert "falls at x = 5" in results.summary["checks"][0]["note"]


@pytest.mark.engine
def test_walls_are_checked_across_their_thickness():
    history = push(max_drift=0.02)[1].history
    found = criteria(example(), history)
    along, across = (
        found["chord_rotation", f"wall {at}, storey 1", part]
        for at, part in (("B1", "foot"), ("A2", "foot, out of plane"))
    )
    assert across.demand[-1] == pytest.approx(along.demand[-1], rel=0.25)
    assert found["shear", "wall A2, storey 1", "foot, out of plane"].demand[-1] > 0


@pytest.mark.engine
def test_a_wall_between_beams_yields_at_its_head_too():
    model = portal(walls=[{"section": "W", "along": "x", "at": "B1"}], grid={"x": [0, 3, 6], "y": [0, 5]})
    model["sections"]["W"] = example()["sections"]["W240"] | {"length": 1.0, "boundary": None}
    model["sections"]["W"]["web"] = {"bars": "12d12", "horizontal": "d10/150mm"}
    model["sections"]["deep"] |= {"depth": 0.9, "top": "4d24", "bottom": "4d24"}
    history = push(source=model, max_drift=0.01)[1].history
    found = criteria(model, history)
    foot, head = (found["yield", "wall B1, storey 1", part].demand.max() for part in ("foot", "head"))
    assert head == pytest.approx(foot, rel=0.05)
    assert found["chord_rotation", "wall B1, storey 1", "head"].demand[-1] > 0.005


@pytest.mark.engine
def test_a_round_column_is_as_safe_in_any_direction():
    model = portal(column="round", beams=[])
    model["sections"]["round"] = {k: v for k, v in model["sections"]["C40"].items() if k not in ("width", "depth")} | {
        "diameter": 0.45
    }
    keys = ("chord_rotation", "column A1, storey 1", "foot, along x"), ("shear", "column A1, storey 1", "along x")
    straight, oblique = (
        criteria(model, push(source=model, angles=angle, max_drift=0.01)[1].history) for angle in (0, 45)
    )
    assert [oblique[key].demand[-1] for key in keys] == pytest.approx(
        [straight[key].demand[-1] for key in keys], rel=0.01
    )


def test_a_set_that_shakes_one_axis_only_is_seen():
    (pair,) = generate_pairs(GEMONA, 1, 1)
    lopsided = Pair("test", pair.x, Accelerogram("y", pair.y.dt, 0.1 * pair.y.values))
    suite = scale_suite([lopsided], GEMONA, (0.15, 2.0))
    assert suite.axis_ratios == pytest.approx((2 / 1.1, 0.2 / 1.1), rel=0.03)


@pytest.mark.engine
def test_an_index_from_part_of_the_set_is_an_upper_bound():
    case, response, _ = push(source=portal(column="C35"))
    findings = Findings()
    model, structure = built({"analyses.pushover": {}}, portal(column="C35"))
    pushovers = assess_pushovers(model, curve_rules(model), structure, [(case, response)], findings, whole_set=False)
    find_safety_indices(model, pushovers, findings)
    assert {index["bound"] for index in findings.summary["safety_index"].values()} == {"upper"}
    assert np.isfinite(findings.summary["safety_index"]["SLV"]["value"])


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"materials.old_concrete.grade": "C25/30"}, "its grade sets no strength"),
        ({"sections.C40.concrete": "C25/30"}, "a measured material beside C25/30"),
        ({"building.beams.0.line_load": 30}, "are cut to"),
    ],
)
def test_input_that_does_not_do_what_it_seems_to_is_warned_of(changes, words):
    assert any(words in warning for warning in Study(osbridge.load(portal(), changes)).describe().warnings)
    assert Study(osbridge.load(portal())).describe().warnings == []


@pytest.mark.engine
@pytest.mark.parametrize(("p_delta", "status"), [(True, "pass"), (False, "not_assessed")])
def test_time_histories_keep_a_members_own_doubt(tmp_path, p_delta, status):
    model = one_bay(mass=2, columns=[{"section": "light", "at": "all"}], p_delta=p_delta)
    model["analyses"] = {"time_history": {"records": {"files": pulse_files(tmp_path, 1), "scale": 0.1}}}
    checks = osbridge.run(model, tmp_path / "results", report=False).checks
    assert set(checks.query("id == 'buckling'")["status"]) == {status}
