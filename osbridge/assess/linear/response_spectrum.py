"""The results of `analyses.response_spectrum`."""

import numpy as np

from osbridge.arrays import Array
from osbridge.assess.findings import Findings
from osbridge.assess.linear.modal import Modes
from osbridge.assess.linear.storey_checks import drift_checks, stability_checks
from osbridge.assess.linear.superposition import Elastic, Superposition
from osbridge.codes.ntc08 import behaviour
from osbridge.codes.structural_system import System
from osbridge.description.analyses import FrameFactor, ResponseSpectrum
from osbridge.description.model import Model
from osbridge.mechanics.polygon import AXES
from osbridge.structure.monitors import History
from osbridge.structure.structure import Structure
from osbridge.text import Text

ANALYSIS = "response_spectrum"


def assess_response_spectrum(
    model: Model, structure: Structure, modes: Modes, history: History, findings: Findings, *, check_drift: bool = True
) -> None:
    """`history` is that of the modal job."""
    options = model.analyses.response_spectrum
    assert options is not None
    q = _behaviour_factor(model, options)
    elastic = Elastic(structure, modes, history)
    response = Superposition.of(
        model, elastic, options.limit_state, (q, q), combination=options.combination, eccentricity=options.eccentricity
    )
    findings.summarise(
        response_spectrum={"limit_state": options.limit_state, "q": q, "combination": options.combination}
    )
    for axis, (name, component) in enumerate(zip(AXES, response.components, strict=True)):
        columns = {
            "shear": component.shears,
            "displacement": response.displacements(axis),
            "drift": response.drifts(axis),
            "stability_index": response.stability_indices(axis),
        }
        findings.add_columns(ANALYSIS, axis=name, storey=[floor.level for floor in structure.floors], **columns)
        entry = {
            "base_shear": component.shears[0],
            "displacement_factor": component.displacement_factor,
            **columns,
        }
        findings.summarise(response_spectrum={name: entry})
    _record_forces(response, findings)
    if options.limit_state.ultimate:
        findings.checks += stability_checks(model, response, ANALYSIS)
    if check_drift:
        findings.checks += drift_checks(model, response, ANALYSIS)
    combination = options.combination.upper()
    findings.assumptions += [
        Text(
            "The response spectrum analysis combines every mode by {combination}, with q = {q:.3g}, and the two "
            "components as 100 % and 30 %. The eccentricity of {eccentricity:.0%} acts as static torques.",
            combination=combination,
            q=q,
            eccentricity=options.eccentricity,
        ),
        Text(
            "The response spectrum analysis checks only the storeys. Its member forces have no second-order "
            "amplification."
        ),
    ]


def _record_forces(response: Superposition, findings: Findings) -> None:
    structure, _, history = response.elastic
    ends = [end for member in structure.members for end in member.end_forces(history, structure.gravity)]
    forces: dict[str, Array] = {}
    for key in ("axial", "shear", "moment"):
        values = np.transpose([getattr(end, key) for end in ends])
        forces |= {f"{key}_gravity": values[0], f"{key}_seismic": response.peak(values)}
    findings.add_columns(
        "response_spectrum_forces", subject=[end.subject for end in ends], part=[end.part for end in ends], **forces
    )


def _behaviour_factor(model: Model, options: ResponseSpectrum) -> float:
    assert model.building is not None
    storeys = len(model.building.each_storey())
    grid = model.building.grid
    q = options.q
    if isinstance(q, FrameFactor):
        system = model.edition.walls.single_storey_frame if storeys == 1 else System.FRAME
        bays = min(len(grid.x), len(grid.y)) - 1
        overstrength = behaviour.overstrength_ratio(system, storeys, bays, 0, regular_plan=q.regular_in_plan)
        basic = behaviour.basic_factor(system, q.ductility_class, overstrength)
        q = basic * behaviour.regularity_factor(regular_height=q.regular_in_height)
    return model.edition.action.behaviour_factor(options.limit_state, q) or 1.0
