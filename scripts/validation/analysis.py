"""The analyses beside published frames and closed forms."""

import math
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from scripts.validation.page import Folders, Row, comparison
from tests.cases import frames, walls
from tests.cases import two_span_beam as beam
from tests.support import dynamics


def published() -> Iterator[Row]:
    periods = frames.periods_along_x(walls.modes_of(*walls.built(source=frames.seven_storey_frame())))
    for mode in (0, 6):
        yield (
            f"Seven-storey frame of the OpenSees examples: period {mode + 1} (s)",
            frames.SEVEN_STOREY_PERIODS[mode],
            periods[mode],
        )
    period = frames.periods_along_x(walls.modes_of(*walls.built(source=frames.bathe_wilson_frame())))[0]
    yield (
        "Frame of Bathe and Wilson (1972): period 1 (s)",
        2 * math.pi / math.sqrt(frames.BATHE_WILSON_EIGENVALUES[0]),
        period,
    )


def closed_forms(data: Path) -> Iterator[Row]:
    _, response, curve = walls.push()
    peak = curve.shear.argmax()
    sway = sum(response.history[f"floor {level}: displacement"][peak, 0] for level in (1, 2, 3))
    yield (
        "Wall building: peak shear, against (2 Mu − P-delta) / resultant height (kN)",
        (2 * 6229.3 - 180 * 9.81 * sway) / (28 / 3),
        curve.shear[peak],
    )
    yield "Wall building: reactions, against the weight (kN)", 540 * 9.81, response.ending.vertical_reaction
    for title, (model, by_hand) in (
        ("Pinned frame: beam", frames.beam_mechanism()),
        ("Weak columns: storey", frames.storey_mechanism()),
    ):
        yield f"{title} mechanism (kN)", by_hand, walls.push(source=model, patterns="uniform")[2].shear.max()
    exact, ours, _ = dynamics.elastic_building_under(sorted((data / "records" / "peer-nga-west2").glob("RSN125_*.AT2")))
    yield (
        "Eccentric elastic building under Friuli 1976: peak roof displacement (m)",
        np.abs(exact.displacement[:, -1]).max(),
        np.abs(ours).max(),
    )
    model, structure = walls.built()
    periods = walls.modes_of(model, structure).periods
    response = dynamics.shake(model, structure.linearised(), dynamics.pulse(0.1), 0.05, (periods[0], periods[3]))[1]
    yield "Free vibration: damping ratio", 0.05, dynamics.free_decay(response)[1]


def shakedown() -> Iterator[Row]:
    elastic, shaken = beam.limits(beam.GREATEST, beam.LEAST)
    both = beam.ONE_LOAD + beam.ONE_LOAD[::-1]
    yield "Elastic limit, 64/13", 64 / 13, elastic
    yield "Shakedown, 96/19", 96 / 19, shaken
    yield "Collapse, under loads that do not vary", 6, beam.limits(both, both)[1]


def section(folders: Folders) -> str:
    return f"""## Periods, mechanisms and dynamics

{comparison("Published", published())}

{comparison("By hand", closed_forms(folders.data))}

## Shakedown

The classic beam of two equal spans, with a load at the middle of each that varies on its own. Loads are in Mp/L.

{comparison("By hand", shakedown())}
"""
