"""How a time history passes through its record: where it starts and ends, in what steps, and how closely."""

import math
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from osbridge.arrays import Array, significant
from osbridge.assess.phrases import joined_by_or
from osbridge.assess.time_history.cases import TimeHistoryCase
from osbridge.description.settings import Solver
from osbridge.seismic.accelerogram import Pair
from osbridge.seismic.trimming import strong_part, window, without_aliases
from osbridge.structure.structure import Structure
from osbridge.text import Text
from osbridge.units import G

LONGEST_STEP = 0.02  # s
STEPS_PER_PERIOD = 40
STEPS_PER_HIGHER_PERIOD = 12
FINEST_HIGHER_STEP = 0.005  # s; records hold little that a shorter one would add
WEAK_STEPS_PER_PERIOD = 16
QUIET_SHARES = (0.03, 0.2)
WEAK_SHARES = (0.2, 0.4)
"""Of the record's spectrum: the most that its start and its end may give, to be left out or taken in longer steps."""
_UNBALANCE_SHARE = 2.5e-3  # of the weight
_USUAL_MEMBERS = 100
_STRONG_SHAKING = 0.2  # g; weaker shaking is held to a smaller unbalance
_SOFTENING = 2.0  # of the fundamental period
_LEAST_SOFTENED = 1.0  # s; a stiff building softens by more


class Timeline(NamedTuple):
    start: float
    """On the record's own clock."""
    steps: tuple[tuple[float, int], ...]
    """Each size, and how many times it is taken."""
    motions: tuple[Array, ...]
    """Each component as it is applied, in g at its own time step from time zero."""


def fine_step(solver: Solver, case: TimeHistoryCase) -> float:
    """That of the strong motion: under `fast`, a whole multiple or fraction of the record's own."""
    own = min(part.dt for part in case.pair.components)
    if solver.time_step or solver.preset == "reference":
        return solver.time_step or own
    higher = max((case.higher_period or case.fundamental_period) / STEPS_PER_HIGHER_PERIOD, FINEST_HIGHER_STEP)
    longest = min(LONGEST_STEP, case.fundamental_period / STEPS_PER_PERIOD, higher) * (1 + 1e-9)
    return own * math.floor(longest / own) if longest > own else own / math.ceil(own / longest)


def _takes_whole_records(solver: Solver, structure: Structure) -> bool:
    """In one size of step."""
    needed = any(member.needs_whole_record for member in structure.members)
    return solver.preset == "reference" or solver.whole_records or needed


def _hurries(solver: Solver, structure: Structure) -> bool:
    """Whether weak motion takes longer steps. Members that update themselves lag a step behind, so theirs does not."""
    return not (_takes_whole_records(solver, structure) or solver.time_step or structure.assembly.updates)


def balance(solver: Solver, structure: Structure, case: TimeHistoryCase) -> float | None:
    """The unbalanced force, in kN, at which a step has converged; None where the displacements must settle too."""
    if not _tests_forces_alone(solver, structure):
        return None
    strength = min(case.scale * max(part.pga for part in case.pair.components) / _STRONG_SHAKING, 1.0)
    return significant(strength * _greatest_unbalance(structure), 3) or None


def _tests_forces_alone(solver: Solver, structure: Structure) -> bool:
    return solver.preset == "fast" and not solver.tolerance and not structure.assembly.updates


def _greatest_unbalance(structure: Structure) -> float:
    # The norm is over every member, so that of a large building must be a smaller share of its weight.
    share = _UNBALANCE_SHARE * min(math.sqrt(_USUAL_MEMBERS / len(structure.members)), 1.0)
    return share * G * float(structure.masses.sum())


def stepping_assumptions(solver: Solver, structure: Structure, cases: Iterable[TimeHistoryCase]) -> list[str]:
    """What the report says of the numerical side of these time histories."""
    sizes = sorted({fine_step(solver, case) for case in cases})
    steps = joined_by_or([Text("{size:.3g}", size=size) for size in sizes])
    stated: list[str] = [
        Text("Time histories use Newmark's average acceleration method, in steps of {steps} s.", steps=steps),
        Text("A record is filtered of any frequency too high for the time step to follow."),
    ]
    if not _takes_whole_records(solver, structure):
        start, end = QUIET_SHARES
        stated.append(
            Text(
                "A record's quiet start and end are left out: on their own they give at most {start:.0%} and "
                "{end:.0%} of its response spectrum. `solver.whole_records` keeps them.",
                start=start,
                end=end,
            )
        )
    if _hurries(solver, structure):
        before, after = WEAK_SHARES
        stated.append(
            Text(
                "Weak motion before and after the strong part, at most {before:.0%} and {after:.0%} of the spectrum, "
                "and the free vibration take longer steps, up to 1/{weak_steps_per_period} of the fundamental period.",
                before=before,
                after=after,
                weak_steps_per_period=WEAK_STEPS_PER_PERIOD,
            )
        )
    if _tests_forces_alone(solver, structure):
        force = _greatest_unbalance(structure)
        stated.append(
            Text(
                "A time step is judged by its forces, in place of the tolerance on displacements: it has converged "
                "when the norm of the unbalanced ones is below {force:.3g} kN, or less in weak shaking.",
                force=force,
            )
        )
        stated.append(Text("From the first step that fails, the tolerance on displacements applies again."))
    return stated


def timeline(solver: Solver, structure: Structure, case: TimeHistoryCase) -> Timeline:
    step = fine_step(solver, case)
    period = case.fundamental_period
    if _takes_whole_records(solver, structure):
        duration = round(max(part.duration for part in case.pair.components) + case.free_duration, 2)
        return Timeline(0.0, ((step, math.ceil(duration / step - 1e-9)),), _filtered(case.pair, step))
    long = step * max(math.floor(period / WEAK_STEPS_PER_PERIOD / step), 1) if _hurries(solver, structure) else step
    return _shortened(case.pair, (step, long), (case.higher_period or period, period), case.free_duration)


# The runs of one pair at many scales share these arrays.
@lru_cache(maxsize=256)
def _filtered(pair: Pair, step: float) -> tuple[Array, ...]:
    return tuple(without_aliases(part.values, part.dt, step) for part in pair.components)


@lru_cache(maxsize=256)
def _shortened(pair: Pair, sizes: tuple[float, float], periods: tuple[float, float], free_duration: float) -> Timeline:
    step, long = sizes
    higher, period = periods
    watched = np.geomspace(min(higher, period / 5), max(_SOFTENING * period, _LEAST_SOFTENED), 12)
    start, end = strong_part(pair, watched, period, QUIET_SHARES)
    rise, fall = strong_part(pair, watched, period, WEAK_SHARES)
    first = step * math.floor(start / step)
    lead = max(math.floor((rise - first) / long), 0)
    strong_from = first + lead * long
    duration = max(part.duration for part in pair.components)
    # A record that ends in strong motion may leave its peak to the next swing.
    last_swing = period if fall >= duration else 0.0
    strong = max(math.ceil((min(fall, end) + last_swing - strong_from) / step), 1)
    strong_to = strong_from + strong * step
    tail = math.ceil((end + free_duration - strong_to) / long)
    motions = []
    for part in pair.components:
        kept = part.values * window(part, start, end, period, duration)
        times = part.dt * np.arange(len(part.values))
        fine, coarse = (without_aliases(kept, part.dt, size) for size in (step, long))
        is_strong = (times >= strong_from) & (times <= strong_to + part.dt)
        motions.append(np.where(is_strong, fine, coarse)[times <= end + long].round(9))
    steps = ((long, lead), (step, strong), (long, tail))
    return Timeline(first, tuple((size, count) for size, count in steps if count > 0), tuple(motions))
