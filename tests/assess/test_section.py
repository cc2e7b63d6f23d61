import json
import math

import numpy as np
import pytest
import yaml

import osbridge
from osbridge.assess.section import assess_section
from osbridge.description.section_reader import read_sections
from osbridge.mechanics.resistance_curve import bending_resistance
from tests.cases.walls import section
from tests.support import MODELS, WALL_BUILDING, cases, cli_in_process, reference

COMMON = {"concrete": "C25/30", "rebar": "B450C", "cover": 0.03, "hoops": "d8/100mm"}
FCD, FYD, BAR = 0.85 * 25e3 / 1.5, 450e3 / 1.15, math.pi * 0.01**2


def library(**entry):
    return read_sections({"sections": {"S": COMMON | entry}})


@cases("walls", "section-uls")
def test_the_interaction_diagram_passes_through_the_published_resistance(case):
    (moment, tolerance), wall = case["expected"]["MR"], section(case["inputs"]["section"])
    assert bending_resistance(wall, case["inputs"]["N"]) == pytest.approx(moment, rel=tolerance)


def test_a_column_at_its_ends_and_at_balance():
    column = library(type="rc_column", width=0.5, depth=0.3, bars="4d20")
    depth, arm = 0.5 - 0.048, 0.25 - 0.048
    axis = depth * 0.0035 / (0.0035 + FYD / 200e6)
    thrust = 17 / 21 * FCD * 0.3 * axis  # the parabola-rectangle's block, whose centre is at 99/238 of its depth
    findings = assess_section(column, "S", thrust)
    along_x, along_y = findings.summary["bending"]
    moment = thrust * (0.25 - 99 / 238 * axis) + 4 * BAR * FYD * arm
    assert along_x["resistance"]["design"] == pytest.approx(moment, rel=1e-3)
    assert along_y["resistance"]["design"] < 0.6 * moment
    forces = findings.tables["interaction"][0]["axial"]
    assert forces[[0, -1]] == pytest.approx([-4 * BAR * FYD, 0.15 * FCD + 4 * BAR * FYD])
    assert (np.diff(forces) >= -1e-9).all()


def test_a_t_beam_is_loaded_at_its_centroid():
    flange = {"width": 1.0, "thickness": 0.1}
    beam = library(type="rc_beam", width=0.3, depth=0.5, top="2d20", bottom="2d20", flange=flange)
    sagging, _, hogging, _ = assess_section(beam, "S", 0).tables["interaction"]
    # Under uniform compression the concrete has no moment about its own centroid, and the bars' centre is below it.
    moment = 4 * BAR * FYD * (0.07 * 0.2 / 0.22)
    assert (sagging["moment"][-1], hogging["moment"][-1]) == pytest.approx((-moment, moment), rel=1e-6)


@pytest.mark.parametrize(
    ("source", "name", "axial", "words"),
    [
        (WALL_BUILDING, "w240", 0, "did you mean 'W240'"),
        (WALL_BUILDING, "W240", 540_000, "compression being positive"),
        (WALL_BUILDING, "W240", -9000, "compression being positive"),
        (MODELS / "frame-sized.yaml", None, 0, "completed-model.yaml"),
        (MODELS / "isolated-storey.yaml", None, 0, "of type steel"),
    ],
)
def test_what_cannot_be_analysed_is_refused(source, name, axial, words):
    sections = read_sections(source)
    with pytest.raises(osbridge.InputError, match=words):
        assess_section(sections, name or next(iter(sections.entries)), axial)


def test_the_command_gives_the_published_curve_from_a_library_file(tmp_path):
    sections = yaml.safe_load(WALL_BUILDING.read_text())["sections"]
    (tmp_path / "sections.yaml").write_text(yaml.safe_dump({"sections": sections}))
    done = cli_in_process(
        "section", "sections.yaml", "W240", "--axial", "54000 daN", "--json", "-o", "out", cwd=tmp_path
    )
    (way,) = json.loads(done.stdout)["bending"]
    expected = reference("walls")["cases"]["moment-curvature-ddbd-s1"]["expected"]
    names = {"nominal_moment": "M_N", "yield_curvature": "phi_y", "ultimate_moment": "M_u", "ductility": "mu_phi"}
    for ours, theirs in names.items():
        assert way["bilinear"][ours] == pytest.approx(expected[theirs][0], rel=expected[theirs][1])
    assert {path.name for path in (tmp_path / "out").iterdir()} == {
        "moment_curvature.csv",
        "interaction.csv",
        "section.png",
    }
