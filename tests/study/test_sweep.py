import pytest

import osbridge
from tests.support import MODELS, example, problems

CURVE = MODELS / "external-curve.yaml"


def test_each_variant_equals_the_model_with_those_values(tmp_path):
    sweep = {"site.soil": ["A", "c"], "site.nominal_life": [50], "name": ["=one", "two"]}
    results = osbridge.run(osbridge.load(CURVE, {"sweep": sweep}), tmp_path / "all")
    alone = osbridge.run(
        osbridge.load(CURVE, {"site.soil": "C", "site.nominal_life": 50}), tmp_path / "one", report=False
    )
    variant = osbridge.open_results(tmp_path / "all" / results.summary["sweep"]["variants"][2]["folder"])
    assert variant.summary["pushover"] == alone.summary["pushover"]

    variants, study = results.table("sweep"), results.table("study")
    assert list(variants["site.soil"] + variants["model.name"]) == ["A=one", "Atwo", "c=one", "ctwo"]
    index = study.query("variant == 'v3' and quantity == 'safety_index' and limit_state == 'SLV'")["value"]
    assert index.item() == pytest.approx(alone.summary["safety_index"]["SLV"]["value"])
    assert results.checks["ratio"].max() == pytest.approx(variants["ratio"].max())
    assert (results.verdict == "fail") == ("fail" in set(variants["verdict"]))

    osbridge.run(CURVE, tmp_path / "all", report=False)
    assert not list((tmp_path / "all").glob("variants/*")), "an earlier sweep's variants would pass for current"


def test_variants_share_their_jobs_and_values_take_the_models_units(tmp_path):
    sweep = {"sections.W240.thickness": ["250 mm", 0.3], "design.ddbd.drift_limit": [0.02, 0.022]}
    results = osbridge.run(example() | {"sweep": sweep}, tmp_path, only="modal", report=False)
    assert list(results.table("sweep")["sections.W240.thickness"]) == [0.25, 0.25, 0.3, 0.3]
    assert len(list((tmp_path / "runs").iterdir())) == 2


@pytest.mark.parametrize(
    ("sweep", "line", "words"),
    [
        ("sections.W240.length:\n   - 2.4\n   - 2400", 5, "did you mean '2400 mm'"),
        ("sections.W240.lenght: [2, 3]", 3, "did you mean 'length'"),
        ("building.storeys.7.mass: [100]", 3, "count from 0"),
        ("site.soil: []", 3, "is empty"),
        ("\n  ".join(f"a{n}: [1, 2, 3, 4, 5, 6, 7]" for n in range(5)), 2, "the limit is 10000"),
    ],
)
def test_a_fault_in_any_variant_is_placed_in_the_sweep(tmp_path, sweep, line, words):
    (tmp_path / "a.yaml").write_text(f"include: '{MODELS / 'wall-building.yaml'}'\nsweep:\n  {sweep}\n")
    problem = problems(tmp_path / "a.yaml")[0]
    assert (problem.file, problem.line) == (tmp_path / "a.yaml", line)
    assert words in problem.message


def test_a_value_set_from_outside_is_not_swept_over():
    model = example() | {"sweep": {"site.soil": ["A", "B"], "site.hazard": [example()["site"]["hazard"]]}}
    assert list(osbridge.load(model, {"site.soil": "C"}).sweep) == ["site.hazard"]
    assert "would undo this" in problems(model, {"site.hazard.SLV.ag": 0.2})[0].message
