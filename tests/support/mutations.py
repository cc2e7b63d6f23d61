"""Seeded slips of the hand in a model file."""

import copy
import random

import yaml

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


def mutated(data, seed):
    """The model with one or two changes, and what they were."""
    chance, data, changes = random.Random(seed), copy.deepcopy(data), []
    for _ in range(chance.choice((1, 1, 2))):
        found = list(places(data))
        holder, key, path = chance.choice(found)
        other, other_key, _ = chance.choice(found)
        kind = chance.choice(("junk", "junk", "scale", "scale", "scale", "delete", "borrow", "wrap", "misspell"))
        if kind == "delete":
            del holder[key]
        elif kind == "misspell" and isinstance(holder, dict):
            holder[key[:-1]] = holder.pop(key)
        elif kind == "misspell":
            holder.append(copy.deepcopy(holder[key]))
        else:
            scaled = _scaled(holder[key], chance.choice(FACTORS))
            options = {"scale": scaled, "borrow": other[other_key], "wrap": [holder[key]]}
            holder[key] = copy.deepcopy(options.get(kind) or chance.choice(JUNK))
            kind = holder[key]
        changes.append((path, kind))
    return data, changes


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
