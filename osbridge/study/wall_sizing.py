"""Choosing the steel of walls, or saying what size would let some steel work."""

import math
from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from pydantic import ValidationError

from osbridge.arrays import significant
from osbridge.assess import ddbd
from osbridge.assess.checks import Check
from osbridge.assess.findings import Findings
from osbridge.assess.force_based import ANALYSIS
from osbridge.assess.force_based.wall_analysis import wall_analysis
from osbridge.assess.force_based.walls import wall_methods
from osbridge.assess.storey_checks import storey_checks
from osbridge.assess.wall_design.displacement import DisplacementBasedWall
from osbridge.assess.wall_design.method import WallMethod, is_rectangular
from osbridge.assess.wall_design.selection import Blocked, Methods, Trial, first_guess, overstrains_steel, select
from osbridge.codes.ntc08.wall_design import LEAST_PROPORTION
from osbridge.description.completion import unsized_sections, with_reinforcement
from osbridge.description.model import Model
from osbridge.description.sections.wall import WallSectionEntry
from osbridge.description.tree import Node
from osbridge.errors import AnalysisError, InputError
from osbridge.mechanics.polygon import AXES
from osbridge.structure.build import build_structure
from osbridge.structure.structure import Structure
from osbridge.structure.wall.member import Wall
from osbridge.study.analyst import Analyst

_ROUNDS = 6
_LOWER_CURVATURE_FACTORS = ("1.15", "1.1", "1.05", "1")
_RESIZINGS = 10
_THICKNESS_STEP, _LENGTH_STEP = 0.05, 0.10
_STURDIEST = 0.60
_SHORTER = 0.85
_PROGRESS = 0.97  # of the ratio before the last change
_NEED_THICKNESS = ("shear_strut", "wall_thickness", "wall_axial")
_NEED_LENGTH = ("wall_proportion", "storey_drift", "stability_index")
_NOT_OF_SIZE = {
    "wall_concrete": "Use a concrete of class C20/25 or above.",
    "wall_rebar": "Use steel B450C.",
    "hoop_hooks": "Give the section `hooks: 135`.",
}


class _Sized(NamedTuple):
    model: Model
    """With the curvature factor that the steel was chosen for."""
    trials: dict[str, Trial]
    unmet: Check | None
    """The worst of the storeys' checks, if it fails; only size can mend it."""


def size_walls(model: Model, analyst: Analyst, findings: Findings) -> Model:
    """The model with steel in its walls that have `reinforcement: auto`, enough for every design method in it."""
    outcome = _size(model, analyst)
    if isinstance(outcome, Blocked):
        cause = _cause(outcome.check) if outcome.check else "no bars fit in it"
        message = f"no reinforcement can work: {cause}. {_remedy(model, outcome, analyst)}"
        raise InputError(model.problem(("sections", outcome.section, "reinforcement"), message))
    if outcome.unmet:
        findings.warnings.append(
            f"The walls have their steel, but no steel can mend this: {_cause(outcome.unmet)}. "
            f"{_remedy(model, outcome, analyst)}"
        )
    steel = {name: trial.layout.keys() for name, trial in outcome.trials.items()}
    findings.summary["wall_sizing"] = steel
    for name, keys in steel.items():
        zone = {f"boundary_{key}": keys.get("boundary", {}).get(key, "") for key in ("length", "bars", "hoops", "legs")}
        zone["boundary_legs_along"] = keys["boundary"].get("legs_along", 2) if "boundary" in keys else ""
        findings.add_rows("wall_sizing", [{"section": name, **zone, **{f"web_{k}": v for k, v in keys["web"].items()}}])
    findings.assumptions.append(
        "A sized wall section has one set of bars and hoops wherever it is used: about the lightest that meets the "
        "design's checks there. The nonlinear analyses play no part in the choice, and so can prove it wrong."
    )
    if (options := outcome.model.design.ddbd) and options != model.design.ddbd:
        findings.assumptions.append(
            f"Sizing lowered design.ddbd.curvature_factor to {options.curvature_factor:g}, since the "
            "walls' neutral axis "
            "is too shallow for the usual estimate of the limit curvature."
        )
    return with_reinforcement(outcome.model, steel)


def _size(model: Model, analyst: Analyst) -> _Sized | Blocked:
    """Where the estimate of the limit curvature would overstrain the bars, the design takes a lower one."""
    outcome, options = _size_as_given(model, analyst), model.design.ddbd
    if options is None or "curvature_factor" in options.model_fields_set:
        return outcome
    for factor in _LOWER_CURVATURE_FACTORS:
        if isinstance(outcome, Blocked) and outcome.check and overstrains_steel(outcome.check):
            lowered = Node.of({"design": {"ddbd": {"curvature_factor": factor}}}, model.tree.origin)
            outcome = _size_as_given(Model.from_tree(model.tree.merged_with(lowered)), analyst)
    return outcome


def _size_as_given(model: Model, analyst: Analyst) -> _Sized | Blocked:
    structure = build_structure(model)
    walls, storeys = structure.members_of(Wall), []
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
        trials: dict[str, Trial] = {}
        for name in names:
            if isinstance(found := select(model, name, walls, methods), Blocked):
                return found
            trials[name], walls = found, found.walls
        final = _by_displacement(model, structure, walls)
        current = _joined(by_force, final)
        failures = ((name, Trial(model, name, t.layout, walls).any_failure(current)) for name, t in trials.items())
        blocked = next((Blocked(name, check) for name, check in failures if check), None)
        if not blocked and (round_ or _same_demands(methods, current)):
            return _Sized(model, trials, max(storeys, key=lambda check: check.ratio, default=None))
        methods = _joined(methods, final) if round_ else current
    assert blocked is not None
    return blocked


def _from_the_ground_up(model: Model, structure: Structure, walls: Sequence[Wall]) -> list[str]:
    """The sections to size, in an order in which each hinge comes before what it protects."""
    lowest = {}
    for name in unsized_sections(model, "rc_wall"):
        users = [wall for wall in walls if any(storey.section_name == name for storey in wall.storeys)]
        obstacles = ["no wall has this section"] * (not users)
        obstacles += ["only rectangular walls are sized"] * (not all(map(is_rectangular, users)))
        for axis in (axis for axis in (0, 1) if any(wall.lies_along(axis) for wall in users)):
            along = [wall for wall in walls if wall.lies_along(axis)]
            obstacles += [ddbd.obstacle(structure, along, AXES[axis])] * (not model.design.force_based)
        if cause := next(filter(None, obstacles), None):
            raise InputError(model.problem(("sections", name, "reinforcement"), f"{cause}; give its bars and hoops"))
        lowest[name] = min(storey.level for wall in users for storey in wall.storeys if storey.section_name == name)
    return sorted(lowest, key=lowest.__getitem__)


def _by_displacement(model: Model, structure: Structure, walls: Sequence[Wall]) -> Methods:
    methods: dict[str, list[WallMethod]] = defaultdict(list)
    for axis, name in enumerate(AXES) if model.design.ddbd else ():
        along = [wall for wall in walls if wall.lies_along(axis)]
        for at_state in () if ddbd.obstacle(structure, along, name) else ddbd.axis_methods(model, structure, along):
            for wall, method in zip(along, at_state, strict=True):
                methods[wall.name].append(method)
    return methods


def _joined(first: Methods, second: Methods) -> Methods:
    return {name: [*first.get(name, ()), *second.get(name, ())] for name in {**first, **second}}


def _same_demands(first: Methods, second: Methods) -> bool:
    moments = (
        [each.demand.moment for group in methods.values() for each in group if isinstance(each, DisplacementBasedWall)]
        for methods in (first, second)
    )
    return all(math.isclose(a, b, rel_tol=0.005) for a, b in zip(*moments, strict=True))


def _cause(check: Check) -> str:
    demand, capacity = (significant(value, 4) for value in (check.demand, check.capacity))  # 15010, not 1.501e+04
    return (
        f"{check.subject} fails the check {check.id} ({check.clause}), with {demand:g} against "
        f"{capacity:g} {check.unit}"
    ).strip()


def _remedy(model: Model, outcome: _Sized | Blocked, analyst: Analyst) -> str:
    """Changes the walls' size until sizing succeeds, so the size that it names has been tried."""
    if isinstance(outcome, Blocked) and outcome.check and outcome.check.id in _NOT_OF_SIZE:
        return _NOT_OF_SIZE[outcome.check.id]
    entries = {name: entry for name, entry in model.sections.items() if isinstance(entry, WallSectionEntry)}
    given = {name: (entries[name].length, entries[name].thickness) for name in unsized_sections(model, "rc_wall")}
    walls = build_structure(model).members_of(Wall)
    sizes, whole, before = dict(given), isinstance(outcome, _Sized), None
    for _ in range(_RESIZINGS):
        check = outcome.check if isinstance(outcome, Blocked) else outcome.unmet
        names = [outcome.section] if isinstance(outcome, Blocked) else _too_flexible(outcome)
        for name, (length, thickness) in {name: sizes[name] for name in names}.items():
            fits = _SHORTER * length >= LEAST_PROPORTION * thickness + _LENGTH_STEP
            shorter = fits and _wants_shorter(outcome, before)
            sizes[name] = (round(_SHORTER * length, 1), thickness) if shorter else _enlarged(length, thickness, check)
            # The sections above and below it that were as long stay so.
            for other in _stacked(name, walls) & sizes.keys():
                sizes[other] = sizes[name][0] if sizes[other][0] == length else sizes[other][0], sizes[other][1]
        keys = {n: {"length": f"{a:g}", "thickness": f"{b:g}", "reinforcement": "auto"} for n, (a, b) in sizes.items()}
        try:
            before, outcome = check, _size(with_reinforcement(model, keys), analyst)
        except (InputError, AnalysisError, ValidationError):
            break  # the walls no longer fit the plan, or the limits of a section
        if isinstance(outcome, _Sized) and not (whole and outcome.unmet):
            found = ", ".join(f"{name} at {a:g} m × {b:g} m" for name, (a, b) in sizes.items() if (a, b) != given[name])
            return f"These sizes would work: {found}."
    return "No other size that was tried works either; add walls, or use a stronger concrete."


def _stacked(name: str, walls: Sequence[Wall]) -> set[str]:
    """The sections of the walls that have this one."""
    stacks = ({storey.section_name for storey in wall.storeys} for wall in walls)
    return {other for stack in stacks if name in stack for other in stack}


def _wants_shorter(outcome: _Sized | Blocked, before: Check | None) -> bool:
    """A shorter wall has more bars against sliding, and less strength from its least steel to raise the shear."""
    if not (isinstance(outcome, Blocked) and outcome.check):
        return False
    check = outcome.check
    no_better = before is not None and before.id == check.id and check.ratio > _PROGRESS * before.ratio
    return check.id == "shear_sliding" or (check.id == "shear_strut" and (outcome.too_strong or no_better))


def _too_flexible(sized: _Sized) -> list[str]:
    """The sized sections of the walls along the axis of the unmet check, or all of them if there are none."""
    assert sized.unmet is not None
    axis = AXES.index(sized.unmet.subject[-1])
    walls = [wall for wall in next(iter(sized.trials.values())).walls if wall.lies_along(axis)]
    used = {storey.section_name for wall in walls for storey in wall.storeys}
    return [name for name in sized.trials if name in used] or list(sized.trials)


def _enlarged(length: float, thickness: float, check: Check | None) -> tuple[float, float]:
    """Thicker where that is what the check wants and the result is still a wall; otherwise longer."""

    def grown(size: float, factor: float, step: float) -> float:
        return round(step * max(math.ceil(size * factor / step - 1e-6), math.floor(size / step + 1e-6) + 1), 2)

    kind, ratio = (check.id, min(check.ratio, 2.0)) if check else ("wall_thickness", 1.0)
    thicker = grown(thickness, ratio if kind in _NEED_THICKNESS else 1.0, _THICKNESS_STEP)
    fits = thicker <= min(length / LEAST_PROPORTION, _STURDIEST)
    if kind == "wall_thickness" or (kind not in _NEED_LENGTH and fits and (kind in _NEED_THICKNESS or ratio < 1.3)):
        return length, thicker
    # Stiffness grows about as the length cubed, and strength as its square.
    power = 1.0 if kind == "wall_proportion" else 1 / 3 if kind in _NEED_LENGTH else 1 / 2
    longer = grown(length, ratio**power, _LENGTH_STEP)
    return longer, thickness if kind in _NEED_LENGTH else max(
        thickness, min(grown(thickness, 1.0, _THICKNESS_STEP), _STURDIEST)
    )
