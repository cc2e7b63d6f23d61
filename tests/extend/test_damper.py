"""A family in a package of its own, which osbridge finds as it finds any installed one."""

import json
import math
import os
import pickle
import re
import sys
import tomllib
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
import yaml
from scipy import signal

import osbridge
from osbridge.description.building import Building
from osbridge.description.defaults import defaults_used
from osbridge.description.families import installed_families
from osbridge.description.model import model_class
from osbridge.description.reader import read_model
from osbridge.description.schema import json_schema
from osbridge.description.sweep import variants
from osbridge.extend import Role
from osbridge.members.build import build_structure
from osbridge.members.families import BUILT_IN, families
from tests.support import WALL_BUILDING, cli, environment, problems

PACKAGE = Path(__file__).parent / "damper"
PROJECT = tomllib.loads((PACKAGE / "pyproject.toml").read_text(encoding="utf-8"))["project"]

BAY = 6.0
HEIGHT = 4.5
COSINE = 0.8
MASS = 60.0
STIFFNESS = 1000.0
COEFFICIENT = 80.0
STROKE = 0.02
TIME_STEP = 0.005
TIMES = np.arange(0, 3, TIME_STEP)
PULSE = np.where(TIMES < 1.0, 0.05 * np.sin(2 * np.pi * TIMES / 0.5), 0.0)  # g


def install(folder, name, entry_points):
    """What `pip install --editable` leaves: the package's metadata, and its source on the path."""
    info = folder / f"{name.replace('-', '_')}-{PROJECT['version']}.dist-info"
    info.mkdir()
    (info / "METADATA").write_text(f"Metadata-Version: 2.1\nName: {name}\nVersion: {PROJECT['version']}\n")
    lines = [f"{key} = {value}" for key, value in entry_points.items()]
    (info / "entry_points.txt").write_text("\n".join(["[osbridge.members]", *lines]))
    return os.pathsep.join([str(folder), str(PACKAGE), environment()["PYTHONPATH"]])


def write_model(folder, **damper):
    """Four cantilevers, alike along x and y, with dampers along x alone."""
    np.savetxt(folder / "x.txt", PULSE)
    np.savetxt(folder / "y.txt", -0.5 * PULSE)
    records = {"files": [["x.txt", "y.txt"]], "dt": TIME_STEP, "units": "g", "scale": 1}
    model = {
        "osbridge": 1,
        "site": yaml.safe_load(WALL_BUILDING.read_text(encoding="utf-8"))["site"],
        "sections": {"post": {"type": "steel", "steel": "S355", "profile": "SHS300x16"}},
        "building": {
            "grid": {"x": [0, BAY], "y": [0, BAY]},
            "storeys": [{"height": HEIGHT, "mass": MASS}],
            "columns": [{"section": "post", "at": "all"}],
            "dampers": [{"bays": ["A1-B1", "A2-B2"], "stiffness": STIFFNESS, "coefficient": COEFFICIENT, **damper}],
            "p_delta": False,
        },
        "solver": {"preset": "reference"},  # in the record's own steps, as the closed form is
        "analyses": {
            "pushover": {"angles": [0, 90], "patterns": "uniform", "eccentricities": 0, "max_drift": 0.03},
            "time_history": {"records": records, "damping": 0, "limit_state": "SLV"},
        },
    }
    path = folder / "damped.yaml"
    path.write_text(yaml.safe_dump(model, sort_keys=False))
    return path


@pytest.fixture
def site_packages(tmp_path, monkeypatch):
    """A folder on this process's path. What osbridge finds there is forgotten afterwards."""
    monkeypatch.syspath_prepend(PACKAGE)
    monkeypatch.syspath_prepend(tmp_path)
    forget_families()
    yield tmp_path
    forget_families()
    sys.modules.pop("other", None)


def forget_families():
    for found in (installed_families, model_class, families):
        found.cache_clear()


@pytest.fixture
def installed(site_packages):
    install(site_packages, PROJECT["name"], PROJECT["entry-points"]["osbridge.members"])
    return site_packages


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    folder = tmp_path_factory.mktemp("damper")
    path = install(folder, PROJECT["name"], PROJECT["entry-points"]["osbridge.members"])
    done = cli("run", write_model(folder), "--out", folder / "out", "--lang", "it", PYTHONPATH=path)
    assert (folder / "out" / "report.html").exists(), done.stderr
    return folder / "out"


def table(results, name):
    return pd.read_csv(results / "tables" / f"{name}.csv")


def summary(results):
    return json.loads((results / "summary.json").read_text(encoding="utf-8"))


def sway_stiffness(results, angle):
    (name,) = (run["id"] for run in summary(results)["pushover"] if run["angle"] == angle)
    curve = table(results, "pushover_curves").set_index("id").loc[name]
    return curve["base_shear"].iloc[1] / curve["displacement"].iloc[1]


def test_the_built_in_families_describe_their_own_keys():
    assert {family.key for family in BUILT_IN} <= set(Building.model_fields)
    for index, family in enumerate(BUILT_IN):
        assert set(family.after) <= {earlier.key for earlier in BUILT_IN[:index]}


def test_it_is_in_the_schema(installed):
    definitions = json_schema()["$defs"]
    assert definitions["ExtendedBuilding"]["properties"]["dampers"]["items"] == {"$ref": "#/$defs/DamperEntry"}
    assert definitions["DamperEntry"]["properties"]["stroke"]["description"].startswith("How far")


def test_its_faults_are_placed_in_the_file(installed):
    path = write_model(installed, stroke="3 kN", bays=["A1-C1"], storey=1)
    found = {problem.key: problem for problem in problems(path)}
    assert found["building.dampers.0.stroke"].line == path.read_text().splitlines().index("    stroke: 3 kN") + 1
    assert found["building.dampers.0.bays.0"].message.startswith("C1 is off the grid")
    assert found["building.dampers.0.storey"].message == "unknown key; did you mean 'storeys'?"


def test_it_refuses_an_entry_that_does_not_fit(installed):
    (problem,) = problems(write_model(installed), {"building.columns.0.at": ["A1", "B1", "A2"]})
    assert problem.key == "building.dampers.0"
    assert problem.message.startswith("damper A2-B2, storey 1 ends where no column does")


def test_two_members_of_one_name_are_refused(installed):
    entry = {"bays": "A1-B1", "stiffness": STIFFNESS, "coefficient": COEFFICIENT}
    (problem,) = problems(write_model(installed), {"building.dampers": [entry, entry]})
    assert problem.key == "building.dampers.1"
    assert problem.message.startswith("places a second 'damper A1-B1, storey 1'")


def test_a_model_file_cannot_bring_a_family(site_packages):
    """The package can be imported, but is not installed."""
    (problem,) = problems(write_model(site_packages))
    assert (problem.key, problem.message[:11]) == ("building.dampers", "unknown key")


def test_its_models_can_be_pickled_and_swept(installed):
    model = osbridge.load(write_model(installed), {"sweep": {"building.dampers.0.stroke": ["10 mm", "30 mm"]}})
    assert pickle.loads(pickle.dumps(model)).building == model.building
    assert [variant.model(model).building.dampers[0].stroke for variant in variants(model)] == [0.01, 0.03]


@pytest.mark.parametrize(
    ("family", "fault"),
    [
        ("1 / 0", "cannot be loaded (ZeroDivisionError"),
        ("'dampers'", "should be an osbridge.extend.Family"),
        ("replace(DAMPERS, key='braces')", "takes building.braces, which osbridge itself uses"),
        ("DAMPERS", "takes building.dampers, and so does a family of the package"),
        ("replace(DAMPERS, key='stays', after=('infills',))", "must come after infills, which is not installed"),
        ("replace(DAMPERS, key='stays', checks=(replace(STROKE, id='shear'),))", "has a check 'shear'"),
    ],
)
def test_a_broken_family_is_named(installed, family, fault):
    source = f"from dataclasses import replace\nfrom toy_damper import DAMPERS, STROKE\nFAMILY = {family}\n"
    (installed / "other.py").write_text(source)
    install(installed, "other-family", {"other": "other:FAMILY"})
    with pytest.raises(osbridge.OsbridgeError, match=re.escape(fault)) as refusal:
        osbridge.load(write_model(installed))
    assert "package other-family" in str(refusal.value)


def test_a_member_that_carries_floors_needs_a_check_under_gravity(installed, monkeypatch):
    monkeypatch.setattr("toy_damper.Damper.role", Role.COLUMN)
    with pytest.raises(osbridge.OsbridgeError, match="no `static_criteria`"):
        build_structure(read_model(write_model(installed)))


def test_a_default_is_listed_whatever_it_is_called(installed):
    """Among osbridge's own keys, a `length` that is left out assumes nothing."""
    source = [
        "from dataclasses import replace",
        "from toy_damper import DAMPERS, DamperEntry",
        "class Stay(DamperEntry): length: float = 2.0",
        "FAMILY = replace(DAMPERS, key='stays', entry=Stay)",
    ]
    (installed / "other.py").write_text("\n".join(source))
    install(installed, "other-family", {"other": "other:FAMILY"})
    stay = {"bays": "A1-A2", "stiffness": STIFFNESS, "coefficient": COEFFICIENT}
    model = read_model(write_model(installed), {"building.stays": [stay]})
    assert {default.key: default.value for default in defaults_used(model)}["building.stays.0.length"] == "2"


def test_help_loads_no_family(tmp_path):
    assert cli("--help", PYTHONPATH=install(tmp_path, "broken", {"broken": "no_such_module:FAMILY"})).returncode == 0


@pytest.mark.engine
def test_its_springs_stiffen_the_push(results):
    added = sway_stiffness(results, 0) - sway_stiffness(results, 90)
    assert added == pytest.approx(2 * STIFFNESS * COSINE**2, rel=0.005)


@pytest.mark.engine
def test_its_dashpots_damp_the_shaking(results):
    """The building is one oscillator, which they alone damp, and by enough to matter."""
    stiffness = sway_stiffness(results, 90) + 2 * STIFFNESS * COSINE**2
    viscosity = 2 * COEFFICIENT * COSINE**2
    assert viscosity / (2 * math.sqrt(stiffness * MASS)) > 0.05
    _, sway, _ = signal.lsim(([-MASS], [MASS, viscosity, stiffness]), 9.81 * PULSE, TIMES)
    loop = table(results, "hysteresis")
    assert loop["displacement"].abs().max() == pytest.approx(np.abs(sway).max(), rel=0.01)


@pytest.mark.engine
def test_its_failure_is_an_event_and_sets_the_index(results):
    event = table(results, "events").query("subject.str.startswith('damper')").iloc[0]
    assert event["displacement"] == pytest.approx(STROKE / COSINE, rel=0.01)
    index = summary(results)["safety_index"]["SLV"]
    assert (index["mechanism"], index["subject"][:6]) == ("damper_stroke", "damper")
    assert summary(results)["verdict"] == "fail"


@pytest.mark.engine
def test_it_is_drawn_from_foot_to_head(results):
    solid = table(results, "solids").query("subject == 'damper A1-B1, storey 1'")
    assert set(solid["kind"]) == {"device"}
    assert (solid.query("x == 0")["bottom"].max(), solid.query("x == @BAY")["top"].min()) == (0, HEIGHT)
    assert "damper A2-B2, storey 1" in set(table(results, "plan")["member"])


@pytest.mark.engine
def test_it_is_reported_in_its_own_italian(results):
    assert summary(results)["versions"]["families"] == {"dampers": "toy-damper 0.1"}
    assert table(results, "defaults").set_index("key").loc["building.dampers.0.stroke", "value"] == "0.02 m"
    page = (results / "report.html").read_text(encoding="utf-8")
    for words in ("Funziona fino alla sua corsa di 0,02 m.", "corsa del dissipatore", "toy-damper 0.1"):
        assert words in page
