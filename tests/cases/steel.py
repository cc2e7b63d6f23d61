"""Steel members and small steel models that several test modules share."""

import numpy as np

import osbridge
from osbridge.description.steel_profiles import named_profile
from osbridge.engine.launch import run_job
from osbridge.mechanics.steel import Steel
from osbridge.mechanics.steel_bar import SteelBar
from osbridge.members.build import build_structure
from osbridge.study import jobs
from tests.support import assert_matches, example, reference

BAY = {"width": 6.0, "height": 3.5}
CHORD = float(np.hypot(6.0, 3.5))
S355_AT_DESIGN_STRENGTH = Steel(338.1, 355.0, 338.1)
FINGERS = {"count": 10, "width": 0.1, "thickness": 0.03, "length": 0.25, "steel": "cast"}
CAST = {"type": "steel", "fy": 345, "E": 200000}
BAYS = ["A1-B1", "B2-A2", "A1-A2", "B2-B1"]


def bar(profile="HE240B", steel=S355_AT_DESIGN_STRENGTH):
    return SteelBar(named_profile(profile), steel)


def assert_case(name, **values):
    assert_matches(
        reference("isolation")["cases"][name], {key: np.asarray(each).tolist() for key, each in values.items()}
    )


def built(data, overrides=None):
    model = osbridge.load(data, overrides)
    return model, build_structure(model)


def specimen(peaks, fy=300, profile="HE240B", **keys):
    data = example("specimen-brace")
    data["materials"] = {"steel": {"type": "steel", "fy": fy}, "cast": CAST}
    data["sections"]["crescent"]["profile"] = profile
    data["specimen"] = (keys or data["specimen"]) | {"protocol": {"peaks": peaks}}
    return data


def pushed(data):
    """A specimen's displacements in mm, its forces, its braces and its history."""
    model, structure = built(data)
    response = run_job(jobs.specimen_job(model, structure), 120)
    assert response.ending.outcome == "completed", response.ending.message
    history = response.history
    return 1000 * history["floor 1: displacement"][:, 0], history["base shear"][:, 0], structure.members, history


def one_bay(*braces, storeys=1, mass=60, **building):
    """One bay each way, on columns that are pinned at their base."""
    data = example("isolated-storey")
    data["materials"]["cast"] = CAST
    data["sections"]["light"] = {"type": "steel", "profile": "HE160B", "steel": "steel"}
    data["building"] |= {
        "grid": {"x": [0, 6], "y": [0, 6]},
        "storeys": [{"height": 3.5, "mass": mass, "repeat": storeys}],
        "columns": [{"section": "light", "at": "all", "base": "pinned"}],
        "braces": [{"bays": BAYS} | each for each in braces],
    } | building
    del data["design"]
    data["analyses"] = {"pushover": {"max_drift": 0.02}, "time_history": {}}
    return data
