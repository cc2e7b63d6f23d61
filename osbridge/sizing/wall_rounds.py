"""The steel of every wall section together, in rounds, since a design's demands depend on it."""

import math
from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from osbridge.assess.checks import Check
from osbridge.assess.force_based import ANALYSIS
from osbridge.assess.force_based.wall_analysis import wall_analysis
from osbridge.assess.force_based.walls import wall_methods
from osbridge.assess.linear.storey_checks import storey_checks
from osbridge.assess.wall_design import ddbd
from osbridge.assess.wall_design.displacement import DisplacementBasedWall
from osbridge.assess.wall_design.method import WallMethod, is_rectangular
from osbridge.description.completion import unsized_sections, with_values
from osbridge.description.model import Model
from osbridge.errors import InputError
from osbridge.mechanics.polygon import AXES
from osbridge.members.build import build_structure
from osbridge.members.wall.member import Wall
from osbridge.sizing.analyst import Analyst
from osbridge.sizing.wall_steel import Blocked, LayoutTrial, Methods, first_guess, overstrains_steel, select
from osbridge.structure.structure import Structure

_ROUNDS = 6
_LOWER_CURVATURE_FACTORS = ("1.15", "1.1", "1.05", "1")


class Sized(NamedTuple):
    model: Model
    """With the curvature factor that the steel was chosen for."""
    trials: dict[str, LayoutTrial]
    unmet: Check | None
    """The worst of the storeys' checks, if it fails; only size can mend it."""


def size(model: Model, analyst: Analyst) -> Sized | Blocked:
    """Where the estimate of the limit curvature would overstrain the bars, the design takes a lower one."""
    outcome = _size_as_given(model, analyst)
    options = model.design.ddbd
    if options is None or "curvature_factor" in options.model_fields_set:
        return outcome
    for factor in _LOWER_CURVATURE_FACTORS:
        if isinstance(outcome, Blocked) and outcome.check and overstrains_steel(outcome.check):
            lowered = with_values(model, {("design", "ddbd", "curvature_factor"): factor})
            outcome = _size_as_given(lowered, analyst)
    return outcome


def _size_as_given(model: Model, analyst: Analyst) -> Sized | Blocked:
    structure = build_structure(model)
    walls = structure.members_of(Wall)
    storeys = []
    by_force: dict[str, list[WallMethod]] = {}
    if model.design.force_based:
        analysis = wall_analysis(model, analyst.elastic(model))
        by_force = {name: [method] for name, method in wall_methods(model, analysis).items()}
        storeys = [check for check in storey_checks(model, analysis, ANALYSIS) if check.status == "fail"]
    names = _from_the_ground_up(model, structure, walls)
    for name in names:
        guess = first_guess(model, name, walls, by_force)
        walls = guess.walls if guess else walls

    # The displacement-based demands depend a little on the bars. Each round keeps the last's, so it cannot cycle.
    methods = _joined(by_force, _by_displacement(model, structure, walls))
    for round_ in range(_ROUNDS):
        trials: dict[str, LayoutTrial] = {}
        for name in names:
            if isinstance(found := select(model, name, walls, methods), Blocked):
                return found
            trials[name] = found
            walls = found.walls
        final = _by_displacement(model, structure, walls)
        current = _joined(by_force, final)
        failures = (
            (name, LayoutTrial(model, name, trial.layout, walls).any_failure(current)) for name, trial in trials.items()
        )
        blocked = next((Blocked(name, check) for name, check in failures if check), None)
        if not blocked and (round_ or _same_demands(methods, current)):
            return Sized(model, trials, max(storeys, key=lambda check: check.ratio, default=None))
        methods = _joined(methods, final) if round_ else current
    assert blocked is not None
    return blocked


def _from_the_ground_up(model: Model, structure: Structure, walls: Sequence[Wall]) -> list[str]:
    """The sections to size, in an order in which each hinge comes before what it protects."""
    lowest = {}
    for name in unsized_sections(model, "rc_wall"):
        users = [wall for wall in walls if any(storey.section_name == name for storey in wall.storeys)]
        if reason := _obstacle(model, structure, walls, users):
            raise InputError(model.problem(("sections", name, "reinforcement"), f"{reason}; give its bars and hoops"))
        lowest[name] = min(storey.level for wall in users for storey in wall.storeys if storey.section_name == name)
    return sorted(lowest, key=lowest.__getitem__)


def _obstacle(model: Model, structure: Structure, walls: Sequence[Wall], users: Sequence[Wall]) -> str | None:
    """Why a section cannot be sized, if it cannot. `users` are the walls that have it."""
    if not users:
        return "no wall has this section"
    if not all(map(is_rectangular, users)):
        return "only rectangular walls are sized"
    if model.design.force_based:
        return None
    for axis, name in enumerate(AXES):
        if any(wall.lies_along(axis) for wall in users):
            along = [wall for wall in walls if wall.lies_along(axis)]
            if reason := ddbd.obstacle(structure, along, name):
                return reason
    return None


def _by_displacement(model: Model, structure: Structure, walls: Sequence[Wall]) -> Methods:
    methods: dict[str, list[WallMethod]] = defaultdict(list)
    if not model.design.ddbd:
        return methods
    for axis, name in enumerate(AXES):
        along = [wall for wall in walls if wall.lies_along(axis)]
        if ddbd.obstacle(structure, along, name):
            continue
        for at_state in ddbd.axis_methods(model, structure, along):
            for wall, method in zip(along, at_state, strict=True):
                methods[wall.name].append(method)
    return methods


def _joined(first: Methods, second: Methods) -> Methods:
    return {name: [*first.get(name, ()), *second.get(name, ())] for name in {**first, **second}}


def _same_demands(first: Methods, second: Methods) -> bool:
    def moments(methods: Methods) -> list[float]:
        every = [method for group in methods.values() for method in group]
        return [method.demand.moment for method in every if isinstance(method, DisplacementBasedWall)]

    pairs = zip(moments(first), moments(second), strict=True)
    return all(math.isclose(before, after, rel_tol=0.005) for before, after in pairs)
