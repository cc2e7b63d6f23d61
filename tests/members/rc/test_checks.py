"""The checks of concrete members, from a model file to numbers worked by hand."""

from collections import defaultdict
from unittest.mock import Mock, patch

import numpy as np
import pytest

from osbridge.assess.demands import Demands
from osbridge.assess.findings import Findings
from osbridge.assess.inputs.concrete import record_strengths
from osbridge.assess.pushover.extended_n2 import ExtendedN2
from osbridge.codes.limit_states import LimitState
from osbridge.report.check_names import check_name
from osbridge.structure.check_settings import CheckSettings
from tests.cases.walls import built, modes_of
from tests.support import example
from tests.support.calculator import redo

RC = {"concrete": "c", "rebar": "s", "cover": "25 mm"}
FRAME = {
    "osbridge": 1,
    "code": "NTC18",
    "site": {"soil": "B", "hazard": {"SLV": {"ag": 0.10, "F0": 2.467, "Tc_star": 0.344}}},
    "materials": {"c": {"type": "concrete", "fc": 20}, "s": {"type": "rebar", "fy": 380}},
    "sections": {
        "C": {"type": "rc_column", "width": 0.3, "depth": 0.5, "bars": "8d16", "hoops": "d8/150mm", **RC},
        "B": {
            "type": "rc_beam",
            "width": 0.3,
            "depth": 0.5,
            "top": "4d16",
            "bottom": "3d16",
            "hoops": "d8/150mm",
            **RC,
        },
    },
    "building": {
        "knowledge_level": "LC2",
        "grid": {"x": [0, 4.5], "y": [0, 4.8]},
        "storeys": [{"height": 3.0, "span": "y", "loads": {"G1": 3.0, "G2": 2.5, "Q": 2.0, "psi2": 0.3}, "repeat": 2}],
        "columns": [{"section": "C", "at": "all"}],
        "beams": [{"section": "B", "lines": "all"}],
    },
    "analyses": {"pushover": {}},
}
FLAT_BEAM = {
    "sections.B": FRAME["sections"]["B"]
    | {"width": 0.8, "depth": 0.24, "top": "8d16", "bottom": "7d16", "hoops": "d6/200mm"}
}
OLD_WALL = {
    "sections.W": {
        "type": "rc_wall",
        "length": 2.0,
        "thickness": 0.2,
        "web": {"bars": "d10/250mm", "horizontal": "d16/60mm"},
        **RC,
    },
    "building.walls": [{"section": "W", "along": "x", "at": {"x": 2.25, "y": 0}}],
}
NEW_WALL = OLD_WALL | {"sections.W": example()["sections"]["W240"]}
BEAM = "beam A1-B1, storey 1"
COLUMN = "column A1, storey 1"


def assert_capacity_redone(*checks):
    """From the printed formula and inputs alone."""
    assert [redo(check.record())[1] for check in checks] == pytest.approx([c.capacity for c in checks], rel=5e-3)


class Given:
    """A building at rest for some steps, until a test fills in its members' forces and rotations."""

    def __init__(self, overrides=None, steps=1, source=FRAME):
        self.model, self.structure = built(overrides, source)
        self.history = defaultdict(lambda: np.zeros((steps, 6)))

    def member(self, name):
        return next(member for member in self.structure.members if member.name.startswith(name))

    def criteria(self, kind, subject):
        every = self.structure.criteria(self.history, CheckSettings.of(self.model))
        return [criterion for criterion in every if criterion.kind.id == kind and criterion.subject.startswith(subject)]

    def checks(self, kind, subject):
        return Demands.at(LimitState.SLV, self.criteria(kind, subject)).checks("", "")

    def findings(self):
        findings = Findings()
        record_strengths(self.model, findings)
        return findings


def test_measured_strengths_decide_beside_a_grade():
    """fcd = 15/1.2/1.5 and fywd = 380/1.2/1.15: the ties' 76.2 kN meet the struts at cotθ = 2.40."""
    given = Given({"materials.c.fc": 15, "materials.c.grade": "C25/30", "materials.s.grade": "B450C"})
    assert given.checks("shear", BEAM)[0].capacity == pytest.approx(183.2, rel=0.002)


@pytest.mark.parametrize(("monitor", "beyond_yield"), [("forces", 200.0), ("deformations", 0.025)])
def test_the_resistance_without_ties_counts_until_either_end_first_yields(monitor, beyond_yield):
    """0.12 k (100 ρl fck)^(1/3) b d, with k = 2.0, ρl = 1 %, fck = 20/1.2 and d = 0.201. The ties give some 40 kN."""
    given = Given(FLAT_BEAM, steps=3)
    beam = given.member(BEAM)
    given.history[beam.forces][:, 1] = 1.0  # hogging
    given.history[getattr(beam, monitor)][1, 2] = beyond_yield
    at_start = given.criteria("shear", BEAM)[0].capacity[LimitState.SLV]
    assert at_start[0] == pytest.approx(98.5, rel=0.002)
    assert at_start[1:] == pytest.approx([40, 40], rel=0.1)


def _turned(rotations, overrides=None):
    """The foot of a column, turned at each step by these shares of its capacities along x and y."""
    alone = Given({"checks.biaxial": False}).checks("chord_rotation", COLUMN)
    capacities = [check.capacity for check in alone if check.part.startswith("foot")]
    given = Given(overrides, steps=len(rotations))
    given.history[given.member(COLUMN).deformations][:, [1, 3]] = np.array(rotations) * capacities
    feet = [criterion for criterion in given.criteria("chord_rotation", COLUMN) if criterion.part.startswith("foot")]
    return Demands.at(LimitState.SLV, feet)


BOTH_PLANES = [0.014 / 0.018, 0.009 / 0.013]


def test_a_column_that_passes_in_each_plane_fails_in_both_together():
    (check,) = _turned([BOTH_PLANES]).checks("", "")
    assert (check.ratio, check.status) == (pytest.approx(1.041, rel=1e-3), "fail")
    assert_capacity_redone(check)
    apart = _turned([BOTH_PLANES], {"checks.biaxial": False}).checks("", "")
    assert [check.ratio for check in apart] == pytest.approx(BOTH_PLANES)


def test_the_peaks_of_different_steps_are_not_combined():
    (check,) = _turned([[0.8, 0.0], [0.0, -0.9]]).checks("", "")
    assert (check.ratio, check.part) == (pytest.approx(0.9), "foot, along y")


def test_the_failure_that_sets_the_safety_index_is_on_the_ellipse():
    push = np.outer([0.0, 0.5, 1.0], BOTH_PLANES)
    assert _turned(push).crossings == pytest.approx([2 / 1.041], rel=1e-3)


def test_a_columns_shear_is_checked_in_both_planes_together():
    ratios = {}
    for biaxial in (False, True):
        given = Given({"checks.biaxial": biaxial})
        given.history[given.member(COLUMN).forces][:, 1:5] = [30, 30, 50, 50]
        checks = given.checks("shear", COLUMN)
        assert_capacity_redone(*checks)
        ratios[biaxial] = [check.ratio for check in checks]
    assert min(ratios[False]) > 0.1
    assert ratios[True] == pytest.approx([np.hypot(*ratios[False])])


def test_twist_raises_a_columns_check_whichever_plane_is_loaded_more():
    """The extended N2 leaves a check across the push as it is; one of both planes also has a demand along it."""
    push_along_x = Mock(direction=(1.0, 0.0), across=(0.0, 1.0))
    extended = ExtendedN2(push_along_x, modes=Mock(), sway=Mock(), edges=Mock(), steps=1, mirrored=False)
    together = _turned([[0.5, 0.6]]).criteria
    apart = _turned([[0.5, 0.6]], {"checks.biaxial": False}).criteria
    with patch.object(extended, "_line_through", return_value="its line"):
        assert extended.lines_of([*together, *apart]) == ["its line", "its line", None]


def test_a_plane_with_no_capacity_fails_the_column():
    """A lap of plain bars with no hooks."""
    (check,) = _turned([[0.01, 0.01]], {"sections.C.lap": {"length": 0.5, "bars": "plain"}}).checks("", "")
    assert check.status == "fail"


@pytest.mark.parametrize(
    ("code", "use_class", "knowledge", "rotation", "shear"),
    [
        ("NTC18", "II", None, "SLV SLC", "SLV"),
        ("NTC18", "III", None, "SLD SLV SLC", "SLV"),
        ("NTC08", "II", None, "SLV SLC", "SLV SLC"),
        ("NTC18", "II", "LC2", "SLD SLV SLC", "SLV SLC"),
    ],
)
def test_a_new_building_has_only_the_checks_of_each_limit_state(code, use_class, knowledge, rotation, shear):
    """NTC 2018 Tab. 7.3.III."""
    given = Given({"code": code, "site.use_class": use_class, "building.knowledge_level": knowledge})
    for kind, states in (("chord_rotation", rotation), ("shear", shear)):
        assert {" ".join(criterion.capacity) for criterion in given.criteria(kind, COLUMN)} == {states}


@pytest.mark.parametrize("only_collapse", [{"checks.limit_states": ["SLC"]}, {"site.hazard.SLV": None}])
def test_a_new_building_that_is_judged_at_collapse_alone_keeps_its_shear_checks(only_collapse):
    new = {"building.knowledge_level": None, "site.hazard.SLC": {"ag": 0.13, "F0": 2.4, "Tc_star": 0.35}}
    assert Demands.at(LimitState.SLC, Given(new | only_collapse).criteria("shear", COLUMN)).criteria


def test_design_strengths_lower_a_new_members_rotations_and_never_raise_them():
    capacities = {}
    for strength in ("design", "expected"):
        materials = {
            "c": {"type": "concrete", "grade": "C25/30", "ductile_strength": strength},
            "s": {"type": "rebar", "grade": "B450C", "ductile_strength": strength},
        }
        given = Given({"materials": materials, "checks.biaxial": False}, steps=4)
        given.history[given.member(COLUMN).forces][:, 0] = [0, -300, -600, -1200]
        capacities[strength] = given.criteria("chord_rotation", COLUMN)[0].capacity[LimitState.SLC]
        assert_capacity_redone(*given.checks("chord_rotation", COLUMN))
    assert (capacities["design"] <= capacities["expected"]).all()
    assert capacities["design"][2] < 0.9 * capacities["expected"][2]


def test_an_existing_wall_has_the_ordinary_strut_and_none_of_the_rules_for_new_ones():
    given = Given(OLD_WALL)
    assert given.criteria("shear_strut", "wall") + given.criteria("shear_ties", "wall") == []
    check = next(check for check in given.checks("shear", "wall") if check.part == "foot")
    depth = given.member("wall").storeys[0].shape.whole.effective_depth
    assert check.capacity == pytest.approx(0.9 * depth * 0.2 * 0.5 * (20_000 / 1.2 / 1.5) / 2)
    assert_capacity_redone(check)


def test_a_wall_added_to_an_old_frame_is_new():
    """Its strut is 0.4 of 0.8 lw b (fcd/2)/2 in the hinge, with fcd = 0.85 × 25/1.5 and no confidence factor."""
    given = Given(NEW_WALL)
    assert given.checks("shear_strut", "wall")[0].capacity == pytest.approx(
        0.4 * 0.8 * 2.4 * 0.25 * 14_167 / 4, rel=1e-3
    )
    findings = given.findings()
    assert findings.warnings == []
    assert "section W are given by grades" in findings.assumptions[0]


def test_slight_tension_takes_little_from_a_walls_shear_out_of_plane():
    """0.15 N b d/A, where b d/A is under 1."""
    given = Given(NEW_WALL, steps=2)
    given.history[given.member("wall").storeys[0].forces][1, 0] = 120.0  # 0.2 MPa
    across = given.criteria("shear", "wall")[0]
    assert check_name({"shear": across.kind}, given.checks("shear", "wall")[0].record()) == "shear, out of plane"
    at_rest, pulled = across.capacity[LimitState.SLV]
    assert 0.7 * 0.15 * 120 < at_rest - pulled < 0.15 * 120


def test_a_joints_hoops_are_not_cited_as_the_circolares():
    checks = {}
    for hoops in (False, True):
        given = Given({"sections.C.joint_hoops": hoops})
        given.history[given.member(BEAM).forces][:, 1] = 60.0
        checks[hoops] = max(given.checks("joint_tension", "joint A1"), key=lambda check: check.demand)
    assert "Circolare" in checks[False].clause
    assert "σh" not in checks[False].formula
    assert checks[True].clause.startswith("osbridge")
    assert checks[True].demand < checks[False].demand
    assert f"σt0 = {checks[False].demand:.4g} MPa" in checks[True].inputs
    assert_capacity_redone(*checks.values())


def test_cracking_that_takes_off_more_than_half_is_warned_of():
    assert Given().findings().warnings == []
    (warning,) = Given({"building.cracked_stiffness": 0.35}).findings().warnings
    assert "half of the stiffness at most" in warning


@pytest.mark.engine
def test_the_elastic_periods_follow_the_codes_modulus():
    """T goes as 1/√E, and fc = 20 MPa gives 22000 × 2^0.3 = 27085 MPa against 5000 √20 = 22361."""
    code, mander = (modes_of(*built({"materials.c.modulus_rule": rule}, FRAME)) for rule in ("code", "mander"))
    assert code.periods[0] / mander.periods[0] == pytest.approx((22361 / 27085) ** 0.5, rel=0.005)
