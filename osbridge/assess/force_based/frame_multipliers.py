"""By how much the design earthquake can grow before a frame yields, and before it no longer shakes down."""

import numpy as np

from osbridge.assess.findings import Findings
from osbridge.assess.force_based.frame_demands import Loaded, end_moments
from osbridge.assess.linear.superposition import Superposition
from osbridge.design.frames.frame import STATIONS, Beam, Column, Frame, Reinforcement
from osbridge.design.frames.residual import residual_matrices, sections
from osbridge.mechanics.shakedown import Envelope, elastic_limit, shakedown_limit
from osbridge.structure.phrases import ALONG_AXIS
from osbridge.text import Text

_Row = tuple[str, float, float, float, float]
"""A section's name, its gravity moment, its seismic one, and its resistances in the two senses."""


def record_multipliers(frame: Frame, steel: Reinforcement, response: Superposition, findings: Findings) -> None:
    """For a building that is all concrete beams and columns, under rigid floors."""
    rows = [row for beam in frame.beams for row in _beam_rows(beam, steel)]
    rows += [row for column in frame.columns for row in _column_rows(column, steel, response)]
    names, *values = zip(*rows, strict=True)
    gravity, seismic, positive, negative = np.array(values)
    envelope = Envelope(gravity, seismic, -seismic, positive, negative)
    first_yield, index = elastic_limit(envelope)
    matrices = residual_matrices([designed.member for designed in frame.members])
    multipliers = {
        "elastic_limit": first_yield,
        "first_hinge": names[index],
        "shakedown": shakedown_limit(envelope, *matrices),
    }
    findings.summarise(frame_design={"multipliers": multipliers})
    findings.assumptions.append(
        Text(
            "The elastic-limit and shakedown multipliers scale the design earthquake's envelope of moments, with "
            "gravity held constant. Sections are elastic and perfectly plastic at their design resistance; a column "
            "resists in each plane on its own, at its gravity load. Shear and joints do not limit them."
        )
    )


def _beam_rows(beam: Beam, steel: Reinforcement) -> list[_Row]:
    moments = beam.moments[beam.cases.seismic]
    rows: list[_Row] = []
    for _, share in sections(beam.member):
        at = moments[:, np.abs(STATIONS - share).argmin()]
        top, bottom = steel.beams[beam].faces[share > 0.5]
        name = Text.joined([beam.name, beam.member.ends[int(share)].label]) if share in (0, 1) else beam.name
        rows.append((name, (at.max() + at.min()) / 2, float(np.ptp(at)) / 2, bottom.resistance, top.resistance))
    return rows


def _column_rows(column: Column, steel: Reinforcement, response: Superposition) -> list[_Row]:
    member = column.member
    structure, _, history = response.elastic
    rows: list[_Row] = []
    gravity = end_moments(member, Loaded(structure.gravity, history))[0]
    peaks = column.moments[column.cases.seismic].max(axis=0) - np.abs(gravity)
    for plane, share in sections(member):
        end = int(share)
        axis = member.planes.index(plane)
        resistance = float(steel.columns[column].resistance(axis, np.mean(column.seismic_axial, keepdims=True))[0])
        name = Text.joined([column.name, member.ends[end].label, ALONG_AXIS[axis]])
        rows.append((name, gravity[end, axis], peaks[end, axis], resistance, resistance))
    return rows
