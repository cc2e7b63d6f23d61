"""A joint need not belong to a floor, and a member's role does not follow from its ends."""

from dataclasses import replace

import pytest

from osbridge.engine.launch import run_job
from osbridge.members.frame.member import End
from osbridge.structure.gravity import distribute
from osbridge.structure.joints import Joint, Weight
from osbridge.structure.layout import Layout
from osbridge.structure.member import supported_joints
from osbridge.structure.role import Role
from osbridge.study.jobs import modal_job
from tests.cases.walls import built

HEIGHT = 4.0
LANDING = 1.5
ORIGIN = (0.0, 0.0)


def cantilevers(storeys=1):
    """Elastic columns at the corners, with no beams."""
    section = {"type": "elastic", "E": 30000, "area": 0.2, "inertia": 2e-3}
    building = {
        "grid": {"x": [0, 5], "y": [0, 5]},
        "storeys": [{"height": HEIGHT, "mass": 40, "repeat": storeys}],
        "columns": [{"section": "thin", "at": "all"}],
        "p_delta": False,
    }
    sections = {"thin": section, "stout": section | {"inertia": 6e-3}}
    return {"osbridge": 1, "sections": sections, "building": building, "analyses": {"modal": {}}}


def test_a_joint_between_floors_counts_with_the_floor_above_it():
    layout = Layout.of(built(source=cantilevers(storeys=2))[0])
    found = [layout.joint(ORIGIN, elevation) for elevation in (-1.0, 0.0, 1.5, 4.0 + 1e-9, 5.0, 9.0)]
    assert [(joint.level, joint.height) for joint in found] == [(0, -1), (0, 0), (1, -2.5), (1, 0), (2, -3), (2, 1)]
    assert found[3] == Joint(1, ORIGIN)


@pytest.mark.engine
def test_a_column_that_ends_between_two_floors_is_not_carried_by_either():
    model, structure = built(source=cantilevers())
    members = []
    for column in structure.members:
        foot, head = column.ends
        splice = End(Layout.of(model).joint(foot.point, LANDING), foot.point, LANDING, "splice")
        stout = replace(column.section, entry=model.sections["stout"])
        members.append(replace(column, name=f"{column.name}, lower", section=stout, ends=(foot, splice)))
        members.append(replace(column, ends=(splice, head)))
    spliced = replace(structure, members=tuple(members))

    history = run_job(modal_job(model, spliced), 60).history
    plain = run_job(modal_job(model, structure), 60).history

    # The tip of a stepped cantilever, by virtual work, over that of a uniform one.
    upper = HEIGHT - LANDING
    share = (upper**3 + (HEIGHT**3 - upper**3) / 3) / HEIGHT**3
    roof = structure.floors[0].displacement
    assert history[roof][1, 0] / plain[roof][1, 0] == pytest.approx(share, rel=1e-6)
    assert [(solid.bottom, solid.top) for member in members[:2] for solid in member.solids()] == [(0, 1.5), (1.5, 4)]


def test_a_weight_between_floors_loads_only_what_is_below_it():
    _, structure = built(source=cantilevers(storeys=2))
    landing = Joint(2, ORIGIN, -2.0)
    gravity = distribute(structure.floors, [Weight(landing, 30.0), Weight(Joint(2, ORIGIN), 5.0)], [], [])
    assert [gravity.axial_below(joint) for joint in (Joint(2, ORIGIN), landing, Joint(1, ORIGIN))] == [5, 35, 35]


def test_a_beam_whose_ends_are_on_different_levels_holds_nothing_up():
    column = built(source=cantilevers())[1].members[0]
    foot, head = column.ends
    flight = replace(column, role=Role.BEAM, ends=(foot._replace(joint=Joint(0, (5.0, 0.0)), point=(5.0, 0.0)), head))
    assert supported_joints([column]) == {head.joint}
    assert (supported_joints([flight]), flight.heads()) == (set(), [])
