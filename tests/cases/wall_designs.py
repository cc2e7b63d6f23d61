"""Wall designs run without the report, and with each linear analysis made once."""

import random

import pytest

import osbridge
from osbridge.assess.analyses import AnalysisResults
from osbridge.assess.findings import Findings
from osbridge.assess.force_based.walls import assess_wall_design
from osbridge.assess.linear.modal import find_modes
from osbridge.assess.linear.superposition import Elastic
from osbridge.assess.wall_design.ddbd import assess_ddbd
from osbridge.assess.wall_design.design_comparison import compare_walls_with_analyses
from osbridge.description.completion import portable_text
from osbridge.engine.launch import run_job
from osbridge.members.build import build_structure
from osbridge.sizing.walls import size_walls
from osbridge.study import jobs
from tests.support import MODELS, calculator

_HISTORIES = {}
_PLACES = (("x", ["B1", "B3"]), ("y", ["A2", "C2"]))


class Analyst:
    def elastic(self, model):
        structure = build_structure(model)
        job = jobs.modal_job(model, structure)
        if job.key not in _HISTORIES:
            _HISTORIES[job.key] = run_job(job, 60).history
        return Elastic(structure, find_modes(structure.floors, _HISTORIES[job.key]), _HISTORIES[job.key])


def load(name, changes=None):
    return osbridge.load(MODELS / f"{name}.yaml", changes)


def designed(model):
    findings, structure = Findings(), build_structure(model)
    designs = []
    if model.design.ddbd:
        designs += assess_ddbd(model, structure, findings)
    if model.design.force_based:
        designs += assess_wall_design(model, Analyst().elastic(model), findings)
    compare_walls_with_analyses(model, structure, AnalysisResults(wall_designs=designs), findings)
    return findings


def with_status(findings, status):
    return {check.id for check in findings.checks if check.status == status}


def first(findings, kind, subject="wall B1, storey 1"):
    return next(check for check in findings.checks if (check.id, check.subject) == (kind, subject))


def assert_workings_hold(findings):
    """Each check's printed formula and inputs give its demand and capacity."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setitem(calculator.UNITS, "mm²", 1e-6)
        of_walls = [c for c in findings.checks if c.status != "not_assessed" and not c.subject.startswith("storey")]
        assert of_walls
        for check in {(c.formula, c.inputs): c for c in of_walls}.values():
            demand, capacity = calculator.redo(check.record())
            assert capacity == pytest.approx(check.capacity, rel=0.005), check
            assert demand is None or demand == pytest.approx(check.demand, rel=0.005, abs=1e-4), check


def random_building(seed, most_storeys=3):
    """Changes to `wall-sized`: either edition and method, with walls of two lengths, or that change with height."""
    pick = random.Random(seed)
    storeys, mass, length = pick.randint(2, most_storeys), pick.uniform(60, 160), pick.choice([2.0, 2.4, 2.9])
    by_force = {"force_based": {"ductility_class": pick.choice("AB")}}
    by_displacement = {"ddbd": {"drift_limit": pick.choice([0.015, 0.02, 0.025])}}
    section = {"type": "rc_wall", "concrete": pick.choice(["C28/35", "C35/45"]), "rebar": "B450C", "cover": 0.03}
    section |= {"length": round(length * max(storeys / 3, 1), 1), "thickness": pick.choice([0.25, 0.3, 0.4])}
    sections = {"wall": section | {"reinforcement": "auto"}}
    axial = pick.uniform(0.5, 2.2) * mass * storeys
    walls = [{"section": "wall", "along": along, "at": at, "axial_load": axial} for along, at in _PLACES]
    if (variety := pick.choice(["none", "upper", "unequal"])) != "none":
        sections["other"] = sections["wall"] | {
            "length": round(section["length"] * (0.8 if variety == "unequal" else 1), 1)
        }
        other = {"section": "other", "along": "x", "at": ["B1", "B3"], "storeys": f"2-{storeys}"}
        walls.append(other if variety == "upper" else {"section": "other", "along": "x", "at": "B2"})
    return {
        "code": pick.choice(["NTC08", "NTC18"]),
        "design": (by_force, by_displacement, by_force | by_displacement)[seed % 3],
        "site.hazard.SLV.ag": pick.uniform(0.08, 0.26),
        "building.storeys": [{"height": pick.choice([3.0, 3.5]), "mass": mass, "repeat": storeys}],
        "building.walls": walls,
        "sections": sections,
    }


def fed_back(model, folder):
    """The design of the completed model, read again from its file."""
    (folder / "completed.yaml").write_text(portable_text(size_walls(model, Analyst(), Findings())), encoding="utf-8")
    return designed(osbridge.load(folder / "completed.yaml"))


def failed(findings):
    """The design's own checks that fail; the N2 check is part of its proof."""
    return {check.id for check in findings.checks if check.status == "fail" and check.analysis != "hand_n2"}
