"""Concrete beams under gravity: their faces, their shear past yield and their redistribution, worked by hand."""

import math

import numpy as np
import pytest

import osbridge
from osbridge.mechanics.elastic_limit import first_yield_moment
from osbridge.mechanics.section_strengths import at_static_strengths
from osbridge.members.build import build_structure
from osbridge.members.frame.member import frame_members
from osbridge.structure.role import Role
from tests.cases.gravity import HOUSE, RC, STORE, row
from tests.support.calculator import redo

FYD = 400 / 1.2 / 1.15
FCD = 0.85 * 25 / 1.2 / 1.5
PRESSURE = 1.3 * 3.0 + 1.5 * 1.5 + 1.5 * 4.0  # kN/m2
MAIN = "beam A1-B1, storey 1"
WEIGHTLESS = {"building.self_weight": False}
BENT_UP = {"sections.T.bottom": {"start": "2d12", "mid": "6d20", "end": "2d12"}}


@pytest.fixture
def run(tmp_path):
    return lambda overrides: osbridge.run(osbridge.load(STORE, overrides), tmp_path, jobs=1, report=False)


def value(check, symbol):
    return float(dict(item.split(" ")[:3:2] for item in check["inputs"].split(", "))[symbol])


def truss(depth, spacing):
    """In kN, of two legs of 6 mm at cot θ = 2.5."""
    return 0.9 * depth * 2 * math.pi * 6**2 / 4 / spacing * FYD / 1000 * 2.5


def test_the_moment_of_first_yield_is_that_of_the_cracked_section():
    beam = frame_members(build_structure(osbridge.load(STORE)), Role.BEAM)[0]
    section = at_static_strengths(beam.section.at(0))
    # 3d16 at d = 559 mm and at 41 mm. With the neutral axis at x, the concrete reaches η of its peak strain.
    x = np.linspace(0.05, 0.3, 5001)
    eta = FYD / section.outer_bar.steel.modulus * x / (0.559 - x) / 0.002
    concrete = 0.3 * x * FCD * 1000 * (eta - eta**2 / 3)
    tension = 3 * math.pi * 8**2 * FYD / 1000
    top_bars = tension * (x - 0.041) / (0.559 - x)
    moments = concrete * (0.559 - x * (4 - eta) / (12 - 4 * eta)) + top_bars * (0.559 - 0.041)
    expected = moments[np.abs(concrete + top_bars - tension).argmin()]
    assert first_yield_moment(section, 0.0) == pytest.approx(expected, rel=0.003)


@pytest.mark.parametrize(("imposed", "status"), [(2.0, "pass"), (5.0, "fail")])
@pytest.mark.engine
def test_shear_without_ties_counts_only_until_first_yield(run, imposed, status):
    flat = {"type": "rc_beam", "width": 0.8, "depth": 0.24, "top": "5d14", "bottom": "6d14", "hoops": "d6/250mm", **RC}
    overrides = {"sections.T": flat, "building.grid": {"x": [0, 5], "y": [0, 4]}, "building.storeys.0.loads.Q": imposed}
    shear = row(run(overrides), "static_shear", MAIN, "at A1")
    assert shear["demand"] > truss(0.202, 0.25)
    assert shear["status"] == status
    assert (shear["capacity"] == pytest.approx(truss(0.202, 0.25), rel=1e-3)) == (status == "fail")
    assert redo(shear) == pytest.approx([shear["demand"], shear["capacity"]], rel=5e-3)


@pytest.mark.engine
def test_shear_is_checked_where_the_span_yields(run):
    """The two bars that run on to the pins yield where the shear is still nearly that of the support."""
    overrides = {**WEIGHTLESS, **BENT_UP, "building.beams.0.ends": "pinned", "sections.T.hoops": "d6/300mm"}
    shear = row(run(overrides), "static_shear", MAIN, "span")
    load = 3 * PRESSURE
    first_yield = 2 * math.pi * 6**2 * FYD / 1000 * 0.95 * 0.563
    at_yield = math.sqrt((load * 3.5) ** 2 - 2 * load * first_yield)
    assert shear["demand"] == pytest.approx(at_yield, abs=load * 7 / 80)  # the sections checked are L/80 apart
    assert shear["capacity"] == pytest.approx(truss(0.563, 0.3), rel=1e-3)


@pytest.mark.engine
def test_shear_without_ties_is_checked_where_fewer_bars_are_in_tension(run):
    """Slender columns leave little hogging. Just past it the shear is nearly whole, and the bottom bars are fewer."""
    flat = {"type": "rc_beam", "width": 0.8, "depth": 0.24, "top": "10d20", "bottom": "8d16", "hoops": "d6/250mm", **RC}
    results = run(
        {
            **WEIGHTLESS,
            "sections.T": flat,
            "sections.P.width": 0.25,
            "building.grid.x": [0, 2.8],
            "building.storeys.0.loads": {"G1": 26.0},
        }
    )
    face = row(results, "static_shear", MAIN, "at A1")
    span = row(results, "static_shear", MAIN, "span")
    steel_percent = 100 * 8 * math.pi * 8**2 / (800 * 201)
    size_factor = 1 + math.sqrt(200 / 201)
    resistance = 0.18 / 1.5 * size_factor * (steel_percent * 25 / 1.2) ** (1 / 3) * 800 * 201 / 1000
    assert span["capacity"] == pytest.approx(resistance, rel=1e-3)
    assert span["demand"] == pytest.approx(1.3 * 26 * 3 * abs(1.4 - value(span, "x")), rel=0.01)
    assert (face["status"], span["status"]) == ("pass", "fail")


@pytest.mark.engine
def test_a_column_that_yields_has_only_its_truss(run):
    column = {"type": "rc_column", "width": 0.5, "depth": 0.5, "bars": "4d12", "hoops": "d6/600mm", **RC}
    results = run({"sections.P": column})
    for part in ("along x", "along y"):
        shear = row(results, "static_shear", "column A1, storey 1", part)
        assert shear["capacity"] == pytest.approx(truss(0.463, 0.6), rel=1e-3)


@pytest.mark.engine
def test_both_beams_of_a_support_shed_the_same_moment(run):
    """Spans of 6 and 5 m on pins have w (6³ + 5³)/(8 x 11) at the middle support. Only the longer is too weak."""
    beam = STORE["sections"]["T"] | {"top": "4d18", "bottom": "6d20"}
    results = run(
        {
            "building.self_weight": False,
            "building.grid.x": [0, 6, 11],
            "building.storeys.0.loads": {"G1": 9.0},
            "building.columns.0.ends": {"start": "fixed", "end": "pinned"},
            "sections.T": beam | {"top": "3d16"},
            "sections.U": beam,
            "building.beams": [{"section": "T", "lines": ["1", "2"]}, {"section": "U", "bays": ["B1-C1", "B2-C2"]}],
        }
    )
    load = 1.3 * 9.0 * 3
    support = load * (6**3 + 5**3) / 88
    weak = row(results, "static_bending", MAIN, "at B1, hogging")
    strong = row(results, "static_bending", "beam B1-C1, storey 1", "at B1, hogging")
    assert value(weak, "M") == pytest.approx(support - 0.25 * (support / 6 + load * 5.75 / 2), rel=0.03)
    assert weak["status"] == "pass"
    assert weak["demand"] == pytest.approx(value(weak, "M") - 0.3 * min(value(weak, "M"), value(strong, "M")), rel=1e-3)
    shed = value(weak, "M") - weak["capacity"]
    other_span = row(results, "static_bending", "beam B1-C1, storey 1", "span")
    assert shed > 5
    assert value(other_span, "ΔM") == pytest.approx(shed * (4.75 - value(other_span, "x")) / 4.5, rel=0.01)


@pytest.mark.engine
def test_the_face_of_a_column_off_its_grid_point_is_where_it_stands(run):
    """0.8 m along x, with its centre 0.3 m outside the grid: the face is 0.1 m inside."""
    results = run(
        {
            **WEIGHTLESS,
            "sections.P.width": 0.8,
            "building.columns.0.at": [{"x": x, "y": y} for x in (-0.3, 7.3) for y in (0, 6)],
        }
    )
    shear = row(results, "static_shear", MAIN, "at A1")
    assert value(shear, "x") == pytest.approx(0.1)
    assert shear["demand"] == pytest.approx(3 * PRESSURE * 3.4, rel=0.005)


@pytest.mark.engine
def test_a_cantilever_column_has_the_least_eccentricity_of_twice_its_height(run):
    overrides = {"building.beams.0.ends": "pinned", "sections.P.width": 0.25, "sections.P.depth": 0.25}
    column = row(run(overrides), "static_axial_bending", "column A1, storey 1", "along x")
    assert value(column, "l0") == pytest.approx(2 * (3.2 - 0.3))
    assert value(column, "e0") == pytest.approx(1000 * 5.8 / 200)


def stretches(base, overrides):
    beams = frame_members(build_structure(osbridge.load(base, overrides)), Role.BEAM)
    return {beam.name: beam.section.stretch for beam in beams}


def test_a_column_that_stands_on_a_beam_is_no_support():
    columns = [{"section": "P", "lines": ["A", "C"]}, {"section": "P", "lines": ["B"], "storeys": 2}]
    overrides = {**BENT_UP, "building.grid.x": [0, 2, 8], "building.storeys.0.repeat": 2, "building.columns": columns}
    found = stretches(STORE, overrides)
    assert found[MAIN] == (0, 0.25)
    assert found["beam A1-B1, storey 2"] == (0, 1)


def test_masonry_walls_support_a_cut_beam():
    walls = [
        {"name": line, "from": f"{line}1", "to": f"{line}3", "material": "m", "thickness": 0.3} for line in ("A", "C")
    ]
    overrides = {
        "materials": HOUSE["materials"] | STORE["materials"],
        "sections": STORE["sections"],
        **BENT_UP,
        "building.grid": {"x": [0, 2, 8], "y": [0, 3, 6]},
        "building.masonry_walls": [*walls, {**walls[0], "name": "S", "to": "C1"}],
        "building.beams": [{"section": "T", "lines": ["2"]}, {"section": "T", "bays": ["B1-B2"]}],
    }
    assert stretches(HOUSE, overrides)["beam B2-C2, storey 1"] == (0.25, 1)
