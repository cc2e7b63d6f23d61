import ast
import csv

import pytest

import osbridge
from osbridge.report import wording
from osbridge.study.export import export_script
from osbridge.study.study import Study
from tests.support import example

NAME = '<script>alert(1)</script> "$\\frac$" [red]\nimport antigravity'
SECTION = "=1+$x^^$<b>é"


def awkward_model():
    model = example("specimen-wall")
    model["sections"] = {SECTION: model["sections"]["W240"]}
    model["specimen"] |= {"section": SECTION, "protocol": {"peaks": [0.005]}}
    return osbridge.load(model | {"name": NAME})


@pytest.mark.engine
def test_names_in_the_report_and_tables(tmp_path):
    results = osbridge.run(awkward_model(), tmp_path)
    page = results.report.read_text(encoding="utf-8")
    assert "<script>" not in page
    assert "<b>" not in page
    assert "&lt;script&gt;" in page
    with (tmp_path / "tables" / "sections.csv").open(encoding="utf-8-sig") as stream:
        assert next(csv.DictReader(stream))["section"] == "'" + SECTION
    assert (results.name, results.tables["sections"]["section"][0]) == (NAME, SECTION)


def test_names_in_an_exported_script():
    tree = ast.parse(export_script(Study(awkward_model())))
    assert "antigravity" not in ast.dump(tree)


def test_a_narrow_failure_does_not_read_as_one():
    assert wording.ratio({"ratio": 1.001, "status": "fail"}) == "1.01"
