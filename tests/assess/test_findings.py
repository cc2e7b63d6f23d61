"""The summary is only written: steps hand each other typed results."""

import ast
from pathlib import Path

import pytest

import osbridge
from osbridge.assess.findings import Findings
from osbridge.assess.pushover.safety_index import SafetyIndex

PACKAGE = Path(osbridge.__file__).parent
STORING_OR_OPENING = {"study/storage.py", "study/texts.py", "study/results.py", "study/comparison.py"}


def test_no_step_of_a_study_reads_the_summary():
    readers = set()
    for package in ("assess", "sizing", "study"):
        for path in (PACKAGE / package).rglob("*.py"):
            nodes = ast.walk(ast.parse(path.read_text(encoding="utf-8")))
            if any(isinstance(node, ast.Attribute) and node.attr == "summary" for node in nodes):
                readers.add(path.relative_to(PACKAGE).as_posix())
    assert {"study/storage.py"} <= readers <= STORING_OR_OPENING


def test_steps_may_share_an_entry_of_the_summary_but_not_overwrite_a_value():
    findings = Findings()
    findings.summarise(frame_design={"x": {"q": 4.0}})
    findings.summarise(frame_design={"x": {"proof": None}})
    with pytest.raises(ValueError, match="already has q"):
        findings.summarise(frame_design={"x": {"q": 3.0}})
    assert findings.summary == {"frame_design": {"x": {"q": 4.0, "proof": None}}}


def test_a_stored_safety_index_is_read_back_whole():
    later = SafetyIndex(value=0.9, mechanism="chord_rotation", pga_capacity=0.27, pga_demand=0.3)
    index = SafetyIndex(value=0.5, bound="upper", pga_capacity=0.15, pga_demand=0.3, following=[later])
    assert SafetyIndex.from_record(index.record()).record() == index.record()
