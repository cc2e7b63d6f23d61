"""The mistakes of another package's family that would give a wrong or missing number, and not an error."""

from dataclasses import dataclass, replace
from types import SimpleNamespace

import numpy as np
import pytest

from osbridge.assess.checks import Check
from osbridge.assess.demands import Demands
from osbridge.assess.findings import Findings
from osbridge.assess.pushover.damage import Damage
from osbridge.errors import OsbridgeError
from osbridge.extend import (
    CheckKind,
    Criterion,
    Joint,
    Layout,
    LimitState,
    Location,
    Member,
    Nature,
    Role,
    SupportLine,
    Text,
)
from osbridge.members.brace import check_kinds as brace
from osbridge.structure.assembly import Assembly
from osbridge.structure.common_checks import STOREY_DRIFT
from osbridge.structure.contract import Contract
from osbridge.structure.gravity import Gravity
from osbridge.structure.meetings import Meetings
from tests.cases.walls import built

CRUSHING = CheckKind(id="crushing", title=Text("crushing"), nature=Nature.BRITTLE)
CONTRACT = Contract(kinds=(CRUSHING,), slc_alone=False, error=OsbridgeError)
CRITERION = Criterion(
    CRUSHING,
    subject="strut",
    demand=np.array([0.0, 1.0, 2.0]),
    capacity={LimitState.SLV: 3.0},
    location=Location("", point=(0.0, 0.0), elevation=1.0, direction=(1.0, 0.0)),
)
TOP = SupportLine((0.0, 0.0), (5.0, 0.0), joints=(Joint(1, (0.0, 0.0)), Joint(1, (5.0, 0.0))))


@dataclass(frozen=True, eq=False)
class Strut(Member):
    criterion: Criterion = CRITERION
    head: Joint = TOP.joints[0]

    name = "strut"
    role = Role.INFILL

    def joints(self):
        return [Joint(0, (5.0, 0.0)), self.head]

    def support_lines(self):
        return [TOP]

    def emit(self, assembly):
        assembly.shared("uniaxialMaterial", "ENT", 1e6)
        assembly.monitor(self.forces, "basicForce", 2)

    def criteria(self, context):
        return [self.criterion]


@pytest.fixture(scope="module")
def posts():
    building = {
        "grid": {"x": [0, 5], "y": [0, 5]},
        "storeys": [{"height": 3, "mass": 20}],
        "columns": [{"section": "post", "at": "all"}],
    }
    sections = {"post": {"type": "steel", "steel": "S355", "profile": "SHS300x16"}}
    return built(source={"osbridge": 1, "sections": sections, "building": building, "analyses": {"modal": {}}})


def test_the_linear_model_takes_no_nonlinear_material(posts):
    structure = replace(posts[1], members=(*posts[1].members, Strut()), contracts={"strut": CONTRACT})
    assert any(command[:2] == ("uniaxialMaterial", "ENT") for command in structure.assembly.commands)
    with pytest.raises(OsbridgeError, match="the material ENT in the linear model"):
        _ = structure.linearised().assembly


def test_the_load_on_a_support_line_must_be_applied(posts):
    assembly = Assembly(posts[1].floors, Gravity(line_loads={TOP: 6.0}), posts[1].idealisation)
    with pytest.raises(OsbridgeError, match="does not add its load"):
        CONTRACT.emit(Strut(), assembly)


def test_a_monitor_cannot_replace_another(posts):
    assembly = Assembly(posts[1].floors, Gravity(), posts[1].idealisation)
    assembly.monitor("strut: forces", "basicForce", 1)
    with pytest.raises(OsbridgeError, match="records two queries as 'strut: forces'"):
        CONTRACT.emit(Strut(), assembly)


@pytest.mark.parametrize(
    ("change", "fault"),
    [({"kind": replace(CRUSHING, id="shear")}, "not among its `checks`"), ({"location": None}, "no `location`")],
)
def test_a_criterion_is_declared_and_located(change, fault):
    with pytest.raises(OsbridgeError, match=fault):
        list(CONTRACT.criteria(Strut(replace(CRITERION, **change)), None))


@pytest.mark.parametrize(("slc_alone", "statuses"), [(False, []), (True, ["not_assessed"])])
def test_a_check_at_slv_does_not_drop_out_of_a_verdict_at_slc(slc_alone, statuses):
    criteria = replace(CONTRACT, slc_alone=slc_alone).criteria(Strut(), None)
    assert [check.status for check in Demands.at(LimitState.SLC, criteria).checks("pushover", "")] == statuses


def test_a_kind_cannot_take_the_id_of_one_of_the_core():
    kinds = STOREY_DRIFT, replace(CRUSHING, id=STOREY_DRIFT.id)
    checks = [Check(kind, analysis="", subject="", limit_state=None, clause="") for kind in kinds]
    with pytest.raises(ValueError, match="have the same id"):
        Findings(checks=checks).kind_records()


@pytest.mark.parametrize(
    ("kind", "capacity"),
    [
        (CRUSHING, {LimitState.SLD: 0.5}),
        (CRUSHING, {LimitState.SLC: 0.5}),
        (CRUSHING, {LimitState.SLD: 0.1, LimitState.SLV: 0.5}),
        (brace.BRACE_BUCKLING, dict.fromkeys(LimitState, 0.5)),
        (brace.BRACE_STRAIN, {LimitState.SLV: 0.5, LimitState.SLC: 0.7}),
    ],
)
def test_a_failure_is_an_event(kind, capacity):
    criteria = [replace(CRITERION, kind=kind, capacity=capacity)]
    demands = {state: Demands.at(state, criteria) for state in LimitState}
    events = Damage(SimpleNamespace(), SimpleNamespace(), criteria, demands).events
    assert [(event.name, event.step) for event in events] == [(kind.id, 0.5)]


@pytest.mark.parametrize(
    ("point", "elevation", "count"), [((0.0, 0.0), 1.8, 1), ((0.0, 0.0), 3.0, 0), ((2.0, 0.0), 1.8, 0)]
)
def test_a_member_cannot_end_where_a_column_has_no_joint(posts, point, elevation, count):
    model, structure = posts
    strut = Strut(head=Layout.of(model).joint(point, elevation))
    faults = [text for _, text in Meetings([*structure.members, strut], model.building.grid).faults()]
    assert len(faults) == count
    assert all(text.startswith("strut ends 1.2 m below floor 1, in column A1") for text in faults)
