"""Each kind of analysis as a job for the engine."""

import itertools
import math
from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import lru_cache
from typing import Any

import numpy as np

from osbridge.arrays import significant
from osbridge.assess.linear.modal import mass_freedoms
from osbridge.assess.pushover.cases import PushCase
from osbridge.assess.time_history import stepping
from osbridge.assess.time_history.cases import TimeHistoryCase
from osbridge.description.model import Model
from osbridge.engine.driver.analyses import GROUND_GAUGES
from osbridge.engine.driver.loads import LATERAL_PATTERN
from osbridge.engine.job import Job
from osbridge.errors import InputError
from osbridge.structure.assembly import Command, Limit
from osbridge.structure.dashpots import dashpots
from osbridge.structure.drift import drift_limits
from osbridge.structure.idealisation import Idealisation, for_time_history
from osbridge.structure.monitors import BASE_SHEAR, GROUND, TIME
from osbridge.structure.structure import Structure
from osbridge.units import G

_TOLERANCES = {"fast": 1e-5, "reference": 1e-8}
_UNBALANCE_SHARE = 1e-3  # of the weight
# Members that update themselves need a tolerance below the very short steps that follow an update.
_UPDATED_TOLERANCES = {"fast": 1e-8, "reference": 1e-9}
_UPDATED_UNBALANCE = 0.01  # of the usual
_UPDATED_LOAD_SCALE = 1e6
_UPDATED_STEP_SHARES = {"fast": 1.0, "reference": 0.25}
_FIRST_DRIFT_STEP = 1e-5
_DRIFT_STEP = 2.5e-4
_STEP_GROWTH = 1.2
_MOST_BANDED_NODES = 200  # rigid floors widen the band, and so do the fibre chains of braces
_GREATEST_SPECIMEN_DRIFT = 0.25


def modal_job(model: Model, structure: Structure) -> Job:
    return _flexibility_job("modal", model, structure.linearised())


def shaken_modal_job(model: Model, structure: Structure) -> Job:
    """For the modes of the time histories' own model, at rest under gravity."""
    return _flexibility_job("modal_shaken", model, _idealised_for_time(model, structure))


def _flexibility_job(name: str, model: Model, structure: Structure) -> Job:
    freedoms = [(lump.node, index + 1) for lump, index in mass_freedoms(structure.floors)]
    return _job(name, model, structure, {"kind": "flexibility", "freedoms": freedoms})


def pushover_job(model: Model, structure: Structure, case: PushCase) -> Job:
    assert model.analyses.pushover is not None
    cos, sin = case.direction
    across = case.across
    floors = []
    shares = []
    for floor, force in zip(structure.floors, case.forces, strict=True):
        torque = case.eccentricity * floor.outline.extent(across) * (across[0] * sin - across[1] * cos)
        unit_load = cos, sin, 0.0, 0.0, 0.0, 0.0 if floor.lumps else torque
        for lump in floor.shifted(case.eccentricity, across).masses:
            floors.append({"node": lump.node, "mass": lump.mass, "unit_load": unit_load})
            shares.append(force * (lump.mass / floor.mass))
    axis = int(abs(sin) > abs(cos))
    roof = structure.floors[-1]
    gauge, commands = structure.assembly.gauge(roof, case.direction, axis) if cos and sin else (roof.level, [])
    reach = model.analyses.pushover.max_drift * structure.height
    analysis = {
        "control": (gauge, axis + 1),
        "floors": floors,
        "shares": np.round(shares, 9).tolist(),
        "adaptive": case.pattern == "adaptive",
        "increments": [
            (size / case.direction[axis], count) for size, count in _leg(reach, model, structure, first=True)
        ],
        "residual_share": case.stop_share,
        "outcome_at_limit": "completed",
    }
    job = _static_job(case.id, model, structure, analysis)
    return replace(job, commands=[*job.commands, *commands])


def specimen_job(model: Model, structure: Structure) -> Job:
    assert model.specimen is not None
    targets = model.specimen.protocol.displacements()
    greatest = max(map(abs, targets))
    if not 0 < greatest <= _GREATEST_SPECIMEN_DRIFT * structure.height:
        message = (
            f"reaches {greatest:g} m on a specimen of {structure.height:g} m, which is implausible; check its unit"
        )
        raise InputError(model.problem(("specimen", "protocol"), message))
    return protocol_job("specimen", model, structure, targets)


def protocol_job(name: str, model: Model, structure: Structure, targets: Iterable[float]) -> Job:
    """Move the first floor along x to each target in turn."""
    # A measured history repeats readings, and a step of nothing has no solution.
    stops = [0.0]
    for target in targets:
        if abs(target - stops[-1]) > 0.1 * _FIRST_DRIFT_STEP * structure.height:
            stops.append(target)
    legs = (
        _leg(end - start, model, structure, first=not index)
        for index, (start, end) in enumerate(itertools.pairwise(stops))
    )
    increments = [increment for leg in legs for increment in leg]
    analysis = {
        "control": (1, 1),
        "floors": [{"node": 1, "unit_load": (1.0, 0.0, 0.0, 0.0, 0.0, 0.0)}],
        "shares": [1.0],
        "adaptive": False,
        "increments": increments,
        "residual_share": None,
        "outcome_at_limit": "collapsed",
    }
    return _static_job(name, model, structure, analysis)


def time_history_job(model: Model, structure: Structure, case: TimeHistoryCase, *, light: bool = False) -> Job:
    """A `light` job records what `peaks_of` and its limits need, but not what the members' checks do."""
    structure = _idealised_for_time(model, structure)
    timeline = stepping.timeline(model.solver, structure, case)
    analysis = {
        "kind": "transient",
        "start": timeline.start,
        "steps": timeline.steps,
        "duration": round(sum(size * count for size, count in timeline.steps), 6),
        "balance": stepping.balance(model.solver, structure, case),
        "mass_damping": significant(case.rayleigh[0], 6),
        "stiffness_damping": significant(case.rayleigh[1], 6),
        "rate_damped": structure.assembly.upright_elements if case.rate_damping else [],
        "motions": [
            {"dt": part.dt, "factor": case.scale * G, "values": values}
            for part, values in zip(case.pair.components, timeline.motions, strict=True)
        ],
    }
    monitors: dict[str, Command] = {floor.acceleration: ("nodeAccel", floor.level) for floor in structure.floors}
    monitors |= {name: ("getLoadFactor", tag) for name, tag in zip(GROUND, GROUND_GAUGES, strict=True)}
    monitors[TIME] = ("getTime",)
    job = _job(case.id, model, structure, analysis, monitors, drift_limits(structure.floors, case.collapse_drift))
    if case.modal_damping:
        freedoms = [(lump.node, index) for lump, index in mass_freedoms(structure.floors)]
        matrix = case.modal_damping.matrix(case.damping, structure.floors)
        job = replace(job, commands=[*job.commands, *dashpots(structure.assembly, freedoms, matrix)])
    if light:
        needed = {*monitors, *(floor.displacement for floor in structure.floors)}
        needed |= {name for _, terms, _ in job.limits for name, _, _ in terms}
        job = replace(job, monitors={name: query for name, query in job.monitors.items() if name in needed})
    return job


def _idealised_for_time(model: Model, structure: Structure) -> Structure:
    return _with_idealisation(structure, for_time_history(structure.idealisation, model.solver))


@lru_cache(maxsize=4)  # so that the jobs of a study share one list of commands
def _with_idealisation(structure: Structure, idealisation: Idealisation) -> Structure:
    return replace(structure, idealisation=idealisation)


def _leg(distance: float, model: Model, structure: Structure, *, first: bool) -> list[tuple[float, int]]:
    """(size, count) steps that cover `distance`. The first leg starts finely, to catch the elastic stiffness."""
    height = structure.height
    drift_step = min(_DRIFT_STEP, _UPDATED_STEP_SHARES[model.solver.preset] * structure.assembly.longest_step / height)
    growing_steps = math.log(drift_step / _FIRST_DRIFT_STEP, _STEP_GROWTH) if first else 0.0
    growing = _FIRST_DRIFT_STEP * _STEP_GROWTH ** np.arange(growing_steps)
    sizes = (height * growing)[height * growing.cumsum() < 0.9 * abs(distance)]
    rest = abs(distance) - float(sizes.sum())
    count = math.ceil(rest / (drift_step * height))
    steps = [*((size, 1) for size in sizes), (rest / count, count)]
    return [(math.copysign(size, distance), repeats) for size, repeats in steps]


def _static_job(name: str, model: Model, structure: Structure, analysis: Mapping[str, Any]) -> Job:
    settings = {"kind": "static", "load_scale": _UPDATED_LOAD_SCALE if structure.assembly.updates else 1.0, **analysis}
    return _job(name, model, structure, settings, {BASE_SHEAR: ("getLoadFactor", LATERAL_PATTERN)})


def _job(
    name: str,
    model: Model,
    structure: Structure,
    analysis: Mapping[str, Any],
    monitors: Mapping[str, Command] | None = None,
    limits: Iterable[Limit] = (),
) -> Job:
    assembly = structure.assembly
    tolerances, share = (_UPDATED_TOLERANCES, _UPDATED_UNBALANCE) if assembly.updates else (_TOLERANCES, 1.0)
    counts = Counter(command[0] for command in assembly.commands)
    large = counts["node"] > _MOST_BANDED_NODES or (counts["equalDOF_Mixed"] and not structure.planar)
    solver = {
        "system": "ProfileSPD" if large and not assembly.updates and model.solver.preset == "fast" else "BandGeneral",
        "tolerance": model.solver.tolerance or tolerances[model.solver.preset],
        "unbalance": round(share * max(_UNBALANCE_SHARE * G * float(structure.masses.sum()), 1.0), 3),
        "perfectly_plastic": bool(assembly.updates),
    }
    every_limit = [*assembly.limits, *limits]
    at_rest = [
        (
            limit.reason,
            [(assembly.monitors[monitor], index, factor) for monitor, index, factor in limit.terms],
            limit.bound,
        )
        for limit in every_limit
        if limit.at_rest
    ]
    return Job(
        id=name,
        commands=assembly.commands,
        monitors={**assembly.monitors, **(monitors or {})},
        limits=[(limit.reason, limit.terms, limit.bound) for limit in every_limit if not limit.at_rest],
        solver=solver,
        analysis={**analysis, "limits_at_rest": at_rest},
        updates=assembly.updates,
    )
