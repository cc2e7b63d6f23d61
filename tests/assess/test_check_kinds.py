"""A check says what it is through its kind, and nothing downstream guesses that from its name."""

import ast
import json
import re
from pathlib import Path

import numpy as np
import pytest

import osbridge
from osbridge.codes.limit_states import ULTIMATE, LimitState
from osbridge.codes.nature import Nature
from osbridge.members.frame.member import FrameMember
from osbridge.report import figures, html, ranking
from osbridge.structure.check_kind import CheckKind, Display
from osbridge.structure.criterion import Criterion
from osbridge.study.stored_kinds import StoredKinds
from osbridge.text import Text
from tests.release.names import MODELS

PACKAGE = Path(osbridge.__file__).parent
AN_ID = re.compile(r".*(\.id|\.kind|\.mechanism|\['(id|mechanism)'\])")
A_CHECKS_ID = re.compile(r".*(check|criterion|failure|requirement)(\.id|\.kind\.id|\.mechanism\.id|\['id'\])")


def declared_ids(trees):
    return {
        keyword.value.value
        for tree in trees
        for call in ast.walk(tree)
        if isinstance(call, ast.Call) and getattr(call.func, "id", "") == "CheckKind"
        for keyword in call.keywords
        if keyword.arg == "id" and isinstance(keyword.value, ast.Constant)
    }


def name_tests(tree, declared):
    for node in ast.walk(tree):
        match node:
            case ast.Compare(left=left, comparators=[right]) if AN_ID.fullmatch(ast.unparse(left)):
                if declared & {part.value for part in ast.walk(right) if isinstance(part, ast.Constant)}:
                    yield ast.unparse(node)
            case ast.Attribute(value=value, attr="startswith" | "endswith" | "split"):
                if A_CHECKS_ID.fullmatch(ast.unparse(value)):
                    yield ast.unparse(node)


@pytest.mark.parametrize(
    "source", ["check.id == 'shear'", "row['id'] in ('hazard', 'other')", "criterion.kind.id.split('_')"]
)
def test_a_test_of_a_name_is_noticed(source):
    assert list(name_tests(ast.parse(source), declared={"shear", "hazard"}))


def test_no_code_or_template_tests_the_name_of_a_check():
    trees = {path: ast.parse(path.read_text(encoding="utf-8")) for path in PACKAGE.rglob("*.py")}
    declared = declared_ids(trees.values())
    assert "shear" in declared
    found = [f"{path.name}: {test}" for path, tree in trees.items() for test in name_tests(tree, declared)]
    for path in PACKAGE.rglob("*.html"):
        names = re.findall(r"\.(?:id|mechanism) [=!]= \"(\w+)\"", path.read_text(encoding="utf-8"))
        found += [f"{path.name}: {name}" for name in names if name in declared]
    assert found == []


def test_a_kind_survives_storage():
    kind = CheckKind(id="gap", title=Text("gap {{a}}"), nature=Nature.DRIFT, display=Display.PERCENT, sets_index=False)
    stored = json.loads(json.dumps({"check_kinds": {"gap": kind.record()}}))
    assert StoredKinds.of(stored)["gap"].record() == kind.record()


def test_the_first_release_still_has_its_titles_and_its_detailing():
    checks = [
        {"id": "beam_width", "analysis": "force_based", "unit": "mm"},
        {"id": "beam_shear", "analysis": "force_based", "unit": "kN"},
    ]
    kinds = StoredKinds.of({"checks": checks})
    detailing = [name for name in ("beam_width", "beam_shear", "web_steel") if kinds[name].nature is Nature.DETAILING]
    assert detailing == ["beam_width", "web_steel"]
    assert kinds["shear_ties"].title == "shear, ties"


@pytest.mark.engine
def test_an_unknown_kind_reaches_the_events_the_index_the_ranking_and_the_report(tmp_path, monkeypatch):
    """Neither kind has a clause, and their ids begin and end like those of osbridge's own."""
    cracking = CheckKind(
        id="shear_render_drift", title=Text("cracking of the render"), unit="mm", nature=Nature.BRITTLE
    )
    fixings = CheckKind(id="fixings", title=Text("spacing of the fixings"), nature=Nature.DETAILING)
    own = FrameMember.criteria

    def criteria(member, run):
        yield from own(member, run)
        steps = np.arange(len(run.history[member.forces]), dtype=float)
        location = member.location(member.planes[0], 0)
        limits = dict.fromkeys(ULTIMATE, 0.5)
        yield Criterion(cracking, subject=member.name, location=location, demand=steps, capacity=limits)
        yield Criterion(fixings, subject=member.name, demand=np.full_like(steps, 0.5), capacity=limits)

    monkeypatch.setattr(FrameMember, "criteria", criteria)
    one_push = {"analyses": {"pushover": {"angles": [0], "patterns": "uniform", "eccentricities": [0]}}}
    osbridge.run(osbridge.load(MODELS / "frame.yaml", one_push), tmp_path, jobs=1, report=False)
    monkeypatch.undo()

    results = osbridge.Results.open(tmp_path)
    assert results.summary["safety_index"][LimitState.SLV]["mechanism"] == cracking.id
    assert cracking.id in set(results.tables["events"]["event"])
    assert fixings.id in set(results.checks["id"])
    assert fixings.id not in [check["id"] for check in ranking.governing_without_met_detailing(results)]
    drawn = {name: draw for name, draw in figures.available(results).items() if name.startswith("damage")}
    monkeypatch.setattr(figures, "available", lambda _: drawn)  # the others take long, and show no event
    html.rebuild_report(tmp_path)
    page = results.report.read_text(encoding="utf-8")
    assert "set by cracking of the render" in page
    assert "Reaches the limit of cracking of the render" in page
    assert "Past another limit" in page
    assert "0.500 mm" in page
    assert "render drift" not in page
