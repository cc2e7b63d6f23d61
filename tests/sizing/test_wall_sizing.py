import re

import pytest

import osbridge
from osbridge.assess.findings import Findings
from osbridge.sizing.walls import size_walls
from tests.cases.wall_designs import Analyst, designed, failed, fed_back, load, random_building, with_status


@pytest.mark.engine
def test_a_design_sized_by_forces_passes_its_own_checks(tmp_path):
    findings = fed_back(load("wall-sized", random_building(0)), tmp_path)
    assert {"shear_ties", "hoop_spacing"} <= with_status(findings, "pass")
    assert not failed(findings)


def test_the_published_building_gets_its_moment_with_no_more_steel_than_was_published(tmp_path):
    findings = fed_back(load("wall-sized"), tmp_path)
    summary, wall = findings.summary, findings.summary["ddbd"]["x"]["walls"][0]
    assert not failed(findings)
    assert 1 <= wall["moment_provided"] / wall["moment"] < 1.05
    assert summary["wall_steel"]["mass"] < designed(load("wall-ddbd")).summary["wall_steel"]["mass"]


def test_a_wall_that_is_too_thin_is_refused_with_a_size_that_works(tmp_path):
    class_a = {"checks.ductility_class": "A"}
    with pytest.raises(osbridge.InputError) as caught:
        size_walls(load("wall-sized", class_a), Analyst(), Findings())
    (fault,) = caught.value.problems
    assert (fault.key, "shear_strut" in fault.message) == ("sections.wall.reinforcement", True)
    length, thickness = re.search(r"wall at ([\d.]+) m × ([\d.]+) m", fault.message).groups()
    # The strut carries 680 kN at 0.25 m, so 1178 kN need 0.433 m.
    assert (length, thickness) == ("2.4", "0.45")
    assert not failed(fed_back(load("wall-sized", class_a | {"sections.wall.thickness": thickness}), tmp_path))


def test_a_lightly_loaded_wall_is_designed_for_the_curvature_that_its_bars_allow(tmp_path):
    changes = {
        "sections.wall.length": 2,
        "sections.wall.thickness": 0.35,
        "design.ddbd.drift_limit": 0.04,
        "checks.ductility_class": "B",
    }
    findings = fed_back(load("wall-sized", changes), tmp_path)
    design = findings.summary["ddbd"]["x"]
    assert (design["governed_by"], failed(findings)) == ("material", set())
    assert 0.045 / 2 <= design["curvature"] < 1.2 * 0.045 / 2
