"""Slips of the hand in a model file."""

import copy

import yaml
from hypothesis import note
from hypothesis import strategies as st

import osbridge
from osbridge.description.compose import compose
from osbridge.study.study import Study

JUNK = [
    *(0, -1, 1, 2, 3, 0.5, 1e-9, 1e9, 1e400, float("nan"), True, None, "", " ", "no", "all", "auto", "none", "010"),
    *("3e4", "1:30", "3,5", "1,000", "A1", "Z9", "B2-B2", "1-9", "x", "y", "1d6", "99d40", "d40/20mm", "5 kg", "é€"),
    *([], {}, [0], [[]], [1, 1], {"x": 0, "y": 0}, {"x": 1}, [{}], {"type": "steel"}, "SLC", "NTC18", "B450C", "S355"),
]
FACTORS = (-1, 0.001, 0.1, 0.3, 0.5, 0.9, 1.1, 2, 3, 9.81, 100, 1000)


def merged(path):
    """A model with its includes, as plain text and containers."""
    return yaml.safe_load(yaml.dump(_plain(compose(path, {}, []).data())))


def _plain(value):
    if isinstance(value, dict):
        return {key: _plain(item) for key, item in value.items()}
    return list(map(_plain, value)) if isinstance(value, list) else value and str(value)


def places(data, path=()):
    for key, item in data.items() if isinstance(data, dict) else enumerate(data) if isinstance(data, list) else ():
        yield data, key, (*path, key)
        yield from places(item, (*path, key))


@st.composite
def mutated(draw, data):
    """The model with one or two changes, which a failure lists."""

    def any_place():
        found = list(places(data))
        return found[draw(st.integers(0, len(found) - 1))]

    data = copy.deepcopy(data)
    for _ in range(draw(st.integers(1, 2))):
        holder, key, path = any_place()
        slip = draw(st.sampled_from(["scale", "junk", "delete", "borrow", "wrap", "misspell"]))
        if slip == "delete":
            del holder[key]
        elif slip == "misspell" and isinstance(holder, dict):
            holder[key[:-1]] = holder.pop(key)
        elif slip == "misspell":
            holder.append(copy.deepcopy(holder[key]))
        elif slip == "borrow":
            other, other_key, _ = any_place()
            holder[key] = copy.deepcopy(other[other_key])
        elif slip == "wrap":
            holder[key] = [holder[key]]
        elif slip == "scale" and (scaled := _scaled(holder[key], draw(st.sampled_from(FACTORS)))):
            holder[key] = scaled
        else:
            holder[key] = copy.deepcopy(draw(st.sampled_from(JUNK)))
        note(f"{slip} at {path}")
    return data


def _scaled(value, factor):
    number, _, unit = str(value).partition(" ")
    try:
        return f"{float(number) * factor:g} {unit}".strip()
    except ValueError:
        return None


def unplaced_faults(data, path):
    """Those that name no line. A model that is accepted must also build its commands."""
    path.write_text(yaml.safe_dump(data, sort_keys=False, allow_unicode=True), encoding="utf-8")
    try:
        study = Study(osbridge.load(path))
        study.describe(), study.planned_runs(), study.structure and study.structure.assembly
    except osbridge.InputError as error:
        return [problem for problem in error.problems if not (problem.file == path and problem.line)]
    return []
