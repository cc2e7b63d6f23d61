"""Small masonry models, and ways to run them below the level of a study."""

from osbridge.assess.curve_rules import curve_rules
from osbridge.assess.findings import Findings
from osbridge.assess.pushover.assessment import capacity_curve
from osbridge.assess.pushover.cases import push_cases
from osbridge.engine.launch import run_job
from osbridge.members.masonry.wall import MasonryWall
from osbridge.structure.monitors import BASE_SHEAR
from osbridge.study import jobs
from tests.cases.walls import built, modes_of
from tests.support import MODELS, example, reference

HOUSE = MODELS / "masonry-house.yaml"
BRICK = {"type": "masonry", "fm": 1.7778, "tau0": 0.044444, "E": 1500, "G": 500, "weight": 18}
"""The reference cases' masonry: their strengths, and twice their cracked moduli."""
_SIDES = {"south": ("A1", "B1"), "north": ("A2", "B2"), "west": ("A1", "A2"), "east": ("B1", "B2")}


def case(name):
    return reference("masonry")[name]


def wall(name, **keys):
    return {
        "name": name,
        **dict(zip(("from", "to"), _SIDES.get(name, ()), strict=False)),
        "material": "brick",
        "thickness": 0.36,
    } | keys


def building(walls, storeys, length, depth, **keys):
    return {
        "osbridge": 1,
        "site": example("masonry-house")["site"],
        "materials": {"brick": dict(BRICK)},
        "building": {"grid": {"x": [0, length], "y": [0, depth]}, "storeys": storeys, "masonry_walls": walls} | keys,
    }


def pier(material, reach, **keys):
    specimen = {"type": "masonry_pier", "material": "brick", "protocol": {"peaks": reach}} | keys
    return {"osbridge": 1, "materials": {"brick": material}, "specimen": specimen}


def load_pier(source):
    """The head's displacement, the force, and the panel's own history."""
    model, structure = built(source=source)
    response = run_job(jobs.specimen_job(model, structure), 300)
    assert response.ending.outcome == "completed", response.ending
    history = response.history
    return (
        history[structure.floors[0].displacement][:, 0],
        history[BASE_SHEAR][:, 0],
        structure.members[0].panel.history(history),
    )


def push_once(source, overrides=None):
    """The structure, response and curve of a model that asks for one pushover."""
    model, structure = built(overrides, source)
    (push,), _ = push_cases(model, curve_rules(model), structure, modes_of(model, structure), Findings())
    response = run_job(jobs.pushover_job(model, structure, push), 300)
    return structure, response, capacity_curve(structure, push, response.history) if response.history else None


def walls_of(structure):
    return {each.label: each for each in structure.members_of(MasonryWall)}
