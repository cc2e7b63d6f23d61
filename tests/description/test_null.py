"""`null` removes a key that an included file, an alias or the model itself gave."""

import pytest

import osbridge
from osbridge.description.sweep import variants
from tests.support import MODELS, WALL_BUILDING, problems

CURVE = MODELS / "external-curve.yaml"
SLD = "{ag: 0.07, F0: 2.47, Tc_star: 0.3}"


def including(tmp_path, text, name="model.yaml", base=CURVE):
    (tmp_path / name).write_text(f"include: '{base}'\n{text}\n", encoding="utf-8")
    return tmp_path / name


def test_a_spectrum_replaces_an_included_hazard(tmp_path):
    spectrum = "{SLV: {points: [[0, 0.4], [0.12, 1], [0.6, 1], [1, 0.6], [2, 0.3], [4, 0.15]]}}"
    model = osbridge.load(including(tmp_path, f"site: {{hazard: null, spectrum: {spectrum}}}"))
    assert (model.site.hazard, model.actions()["SLV"].spectrum.pga) == ({}, 0.4)


def test_a_named_entry_is_removed_and_a_default_returns(tmp_path):
    base = including(tmp_path, f"site: {{use_class: IV, hazard: {{SLD: {SLD}}}}}", "base.yaml")
    removed = osbridge.load(including(tmp_path, "site: {use_class: ~, hazard: {SLD: null}}", base=base))
    assert removed.site == osbridge.load(CURVE).site
    assert osbridge.load(base, {"site.use_class": "null", "site.hazard.SLD": None}).site == removed.site


def test_a_null_reaches_a_file_that_was_included_before_its_own(tmp_path):
    (tmp_path / "no-capacity.yaml").write_text("capacity_curve: {capacity: null}")
    model = osbridge.load({"include": [str(CURVE), str(tmp_path / "no-capacity.yaml")]})
    assert model.capacity_curve.capacity == {}


def test_a_null_removes_a_key_of_an_alias(tmp_path):
    text = "site: {hazard: {SLC: {<<: {ag: 0.3, F0: 2.4, Tc_star: 0.35, note: x}, note: null}}}"
    assert list(osbridge.load(including(tmp_path, text)).actions()) == ["SLV", "SLC"]


def test_the_items_of_a_list_keep_their_numbers_while_some_are_removed():
    model = osbridge.load(CURVE, {"capacity_curve.points.1": "null", "capacity_curve.points.2": "null"})
    assert model.capacity_curve.curve()[1].tolist() == [0, 1080, 1110, 900]


@pytest.mark.parametrize("capacity", [{"SLV": "end"}, {}])
def test_a_sweep_may_leave_a_key_out(capacity):
    sweep = {"capacity_curve.capacity.SLV": [None, 0.1]}
    base = osbridge.load(CURVE, {"capacity_curve.capacity": capacity, "sweep": sweep})
    assert [variant.model(base).capacity_curve.capacity for variant in variants(base)] == [{}, {"SLV": 0.1}]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("analyses: {time_histroy: null}", "did you mean 'time_history'"),
        ("building: {grid: null}", "'grid' is missing"),
    ],
)
def test_a_misspelt_or_needed_key_is_still_a_fault(tmp_path, text, words):
    assert words in problems(including(tmp_path, text, base=WALL_BUILDING))[0].message
