"""What size of wall would let some steel work."""

import math
from collections.abc import Sequence

from pydantic import ValidationError

from osbridge.assess.check_kinds import STABILITY_INDEX
from osbridge.assess.checks import Check
from osbridge.assess.wall_design import check_kinds as kinds
from osbridge.codes.ntc08.wall_design import LEAST_PROPORTION
from osbridge.description.completion import unsized_sections, with_reinforcement
from osbridge.description.model import Model
from osbridge.description.sections.wall import WallSectionEntry
from osbridge.errors import AnalysisError, InputError
from osbridge.members.build import build_structure
from osbridge.members.rc.check_kinds import SHEAR_SLIDING, SHEAR_STRUT
from osbridge.members.wall.member import Wall
from osbridge.sizing.analyst import Analyst
from osbridge.sizing.wall_rounds import Sized, size
from osbridge.sizing.wall_steel import Blocked
from osbridge.structure.common_checks import STOREY_DRIFT
from osbridge.text import Text

_RESIZINGS = 10
_THICKNESS_STEP = 0.05
_LENGTH_STEP = 0.10
_STURDIEST = 0.60
_SHORTER = 0.85
_PROGRESS = 0.97  # of the ratio before the last change
_NEED_THICKNESS = (SHEAR_STRUT, kinds.WALL_THICKNESS, kinds.WALL_AXIAL)
_NEED_LENGTH = (kinds.WALL_PROPORTION, STOREY_DRIFT, STABILITY_INDEX)
_NOT_OF_SIZE = {
    kinds.WALL_CONCRETE: Text("Use a concrete of class C20/25 or above."),
    kinds.WALL_REBAR: Text("Use steel B450C."),
    kinds.HOOP_HOOKS: Text("Give the section `hooks: 135`."),
}


def remedy(model: Model, outcome: Sized | Blocked, analyst: Analyst) -> str:
    """Changes the walls' size until sizing succeeds, so the size that it names has been tried."""
    if isinstance(outcome, Blocked) and outcome.check and outcome.check.kind in _NOT_OF_SIZE:
        return _NOT_OF_SIZE[outcome.check.kind]
    entries = {name: entry for name, entry in model.sections.items() if isinstance(entry, WallSectionEntry)}
    given = {name: (entries[name].length, entries[name].thickness) for name in unsized_sections(model, "rc_wall")}
    walls = build_structure(model).members_of(Wall)
    sizes = dict(given)
    whole = isinstance(outcome, Sized)
    before = None
    for _ in range(_RESIZINGS):
        check = outcome.check if isinstance(outcome, Blocked) else outcome.unmet
        names = [outcome.section] if isinstance(outcome, Blocked) else _too_flexible(outcome)
        for name, (length, thickness) in {name: sizes[name] for name in names}.items():
            fits = _SHORTER * length >= LEAST_PROPORTION * thickness + _LENGTH_STEP
            shorter = fits and _wants_shorter(outcome, before)
            sizes[name] = (round(_SHORTER * length, 1), thickness) if shorter else _enlarged(length, thickness, check)
            # The sections above and below it that were as long stay so.
            for other in _stacked(name, walls) & sizes.keys():
                other_length, other_thickness = sizes[other]
                if other_length == length:
                    sizes[other] = sizes[name][0], other_thickness
        keys = {
            name: {"length": f"{length:g}", "thickness": f"{thickness:g}", "reinforcement": "auto"}
            for name, (length, thickness) in sizes.items()
        }
        try:
            before = check
            outcome = size(with_reinforcement(model, keys), analyst)
        except (InputError, AnalysisError, ValidationError):
            break  # the walls no longer fit the plan, or the limits of a section
        if isinstance(outcome, Sized) and not (whole and outcome.unmet):
            changed = [
                Text("{section} at {length:g} m × {thickness:g} m", section=name, length=length, thickness=thickness)
                for name, (length, thickness) in sizes.items()
                if (length, thickness) != given[name]
            ]
            return Text("These sizes would work: {sizes}.", sizes=Text.joined(changed))
    return Text("No other size that was tried works either; add walls, or use a stronger concrete.")


def _stacked(name: str, walls: Sequence[Wall]) -> set[str]:
    """The sections of the walls that have this one."""
    stacks = ({storey.section_name for storey in wall.storeys} for wall in walls)
    return {other for stack in stacks if name in stack for other in stack}


def _wants_shorter(outcome: Sized | Blocked, before: Check | None) -> bool:
    """A shorter wall has more bars against sliding, and less strength from its least steel to raise the shear."""
    if not (isinstance(outcome, Blocked) and outcome.check):
        return False
    check = outcome.check
    no_better = before is not None and before.kind == check.kind and check.ratio > _PROGRESS * before.ratio
    return check.kind == SHEAR_SLIDING or (check.kind == SHEAR_STRUT and (outcome.too_strong or no_better))


def _too_flexible(sized: Sized) -> list[str]:
    """The sized sections of the walls along the axis of the unmet check, or all of them if there are none."""
    assert sized.unmet is not None
    axis = sized.unmet.axis
    assert axis is not None
    walls = [wall for wall in next(iter(sized.trials.values())).walls if wall.lies_along(axis)]
    used = {storey.section_name for wall in walls for storey in wall.storeys}
    return [name for name in sized.trials if name in used] or list(sized.trials)


def _enlarged(length: float, thickness: float, check: Check | None) -> tuple[float, float]:
    """Thicker where that is what the check wants and the result is still a wall; otherwise longer."""

    def grown(size: float, factor: float, step: float) -> float:
        return round(step * max(math.ceil(size * factor / step - 1e-6), math.floor(size / step + 1e-6) + 1), 2)

    kind = check.kind if check else kinds.WALL_THICKNESS
    ratio = min(check.ratio, 2.0) if check else 1.0
    thicker = grown(thickness, ratio if kind in _NEED_THICKNESS else 1.0, _THICKNESS_STEP)
    fits = thicker <= min(length / LEAST_PROPORTION, _STURDIEST)
    if kind == kinds.WALL_THICKNESS or (kind not in _NEED_LENGTH and fits and (kind in _NEED_THICKNESS or ratio < 1.3)):
        return length, thicker
    if kind == kinds.WALL_PROPORTION:
        return grown(length, ratio, _LENGTH_STEP), thickness
    # Stiffness grows about as the length cubed, and strength as its square.
    if kind in _NEED_LENGTH:
        return grown(length, ratio ** (1 / 3), _LENGTH_STEP), thickness
    one_step_thicker = min(grown(thickness, 1.0, _THICKNESS_STEP), _STURDIEST)
    return grown(length, ratio ** (1 / 2), _LENGTH_STEP), max(thickness, one_step_thicker)
