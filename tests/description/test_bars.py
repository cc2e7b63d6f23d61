"""The notation for reinforcement, as people type it."""

import copy
import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pydantic import TypeAdapter

import osbridge
from osbridge.description.bars import CountedOrSpaced, SpacedBars
from tests.support import example
from tests.support.properties import damaged, jumbles

read = TypeAdapter(CountedOrSpaced).validate_python
WALL = example("specimen-wall")

diameters = st.integers(20, 600).map(lambda tenths: tenths / 10)
marks = st.sampled_from("dDφϕΦØø∅⌀")
gaps = st.sampled_from(["", " "])
groups = st.lists(st.tuples(st.integers(1, 99), diameters), min_size=1, max_size=4)


@given(groups=groups, mark=marks, gap=gaps, point=st.sampled_from(".,"))
def test_counted_bars_have_their_area_and_are_printed_as_they_are_read(groups, mark, gap, point):
    text = f"{gap}+{gap}".join(f"{count}{gap}{mark}{gap}{diameter:g}" for count, diameter in groups)
    bars = read(text.replace(".", point))
    assert 1e6 * bars.area == pytest.approx(sum(count * math.pi * diameter**2 / 4 for count, diameter in groups))
    assert sorted(read(str(bars)).diameters) == sorted(bars.diameters)


@given(diameter=diameters, spacing=st.integers(120, 600), mark=marks, at=st.sampled_from("/@"), gap=gaps)
def test_spaced_bars_are_the_same_in_each_unit_and_are_printed_as_they_are_read(diameter, spacing, mark, at, gap):
    expected = SpacedBars(diameter / 1000, spacing / 1000)
    for length in (f"{spacing}{gap}mm", f"{spacing / 10}{gap}cm", f"{spacing / 1000}"):
        assert read(f"{mark}{diameter:g}{gap}{at}{gap}{length}") == expected
    assert read(str(expected)) == expected


@settings(max_examples=60)
@given(text=damaged(["12d20", "4d16+2d14", "d10/100mm", "Ø8 @ 0,15"]) | jumbles("12", "d", "20", "/", "100mm"))
def test_any_text_is_bars_or_an_input_error(text):
    model = copy.deepcopy(WALL)
    model["sections"]["W240"]["web"]["bars"] = text
    try:
        bars = osbridge.load(model).sections["W240"].web.bars
    except osbridge.InputError as error:
        refusal = str(error)
    else:
        assert 0 < bars.area < math.inf
        return
    assert "sections.W240" in refusal
