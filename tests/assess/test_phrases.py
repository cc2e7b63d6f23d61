"""A sentence stays marked on its way from a check to the results."""

import pytest

from osbridge.assess.check_kinds import COVERAGE
from osbridge.assess.checks import Check
from osbridge.assess.phrases import BUILDING, joined_by_and, joined_by_or
from osbridge.text import Text

DOUBT = Text("the curve ends before the target")
NOTE = Text("the end of the push")


def recorded_note(**words):
    return Check(COVERAGE, analysis="", subject=BUILDING, limit_state=None, clause="", **words).record()["note"]


def test_a_doubt_and_a_note_stay_marked_in_a_record():
    note = recorded_note(doubt=DOUBT, note=NOTE)
    assert note == "the curve ends before the target; the end of the push"
    assert [part.template for part in note.values.values()] == [DOUBT.template, NOTE.template]


@pytest.mark.parametrize("field", ["doubt", "note"])
def test_either_alone_is_recorded_as_it_is(field):
    assert recorded_note(**{field: NOTE}) is NOTE


def test_lists_in_words():
    assert joined_by_or(["x"]) == "x"
    assert joined_by_or(["x", "y", "z"]) == "x or y or z"
    assert joined_by_and(["x", "y"]) == "x and y"
