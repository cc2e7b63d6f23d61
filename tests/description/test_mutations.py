import re
from functools import cache

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import osbridge
from osbridge.members.build import build_structure
from tests.support import MODELS
from tests.support.mutations import merged, mutated, places, unplaced_faults

EXAMPLES = sorted(MODELS.glob("*.yaml"))
LENGTHS = {"length", "thickness", "width", "depth", "height", "offset", "sill", "x", "y"}

original = cache(merged)


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
@settings(max_examples=8)
@given(chance=st.data())
def test_a_mutated_example_is_accepted_or_refused_at_a_line(path, tmp_path, chance):
    model = chance.draw(mutated(original(path)))
    assert unplaced_faults(model, tmp_path / "model.yaml") == []


@pytest.mark.parametrize("name", ["wall-building", "rc-frame", "masonry-house", "specimen-wall"])
def test_the_same_building_in_millimetres_gives_the_engine_the_same_commands(name):
    metres, millimetres = merged(MODELS / f"{name}.yaml"), merged(MODELS / f"{name}.yaml")
    for holder, key, path in list(places(millimetres)):
        named = [part for part in path if isinstance(part, str)][-1]
        if named in LENGTHS and re.fullmatch(r"[\d.]+", str(holder[key])):
            holder[key] = f"{1000 * float(holder[key]):g} mm"
    assert millimetres != metres
    first, second = (build_structure(osbridge.load(data)).assembly.commands for data in (metres, millimetres))
    assert first == second
