"""Scripts may use tests/cases and tests/support. Nothing under tests uses a script, and nothing imports a test."""

import re

import pytest

from tests.support import ROOT


@pytest.mark.parametrize(
    ("folder", "forbidden"),
    [("tests", r"scripts\b"), ("tests", r"tests\b.*\btest_"), ("scripts", r"tests\b.*\btest_")],
)
def test_what_is_shared_lives_in_cases_or_support(folder, forbidden):
    sources = {path.relative_to(ROOT): path.read_text(encoding="utf-8") for path in (ROOT / folder).rglob("*.py")}
    assert sources
    statement = re.compile(rf"^\s*(from|import) {forbidden}", re.MULTILINE)
    assert [path for path, source in sources.items() if statement.search(source)] == []
