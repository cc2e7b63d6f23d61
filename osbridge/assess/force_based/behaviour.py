"""A concrete building's structural type along an axis, and the behaviour factor that follows from it."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial

import numpy as np

from osbridge.arrays import Array
from osbridge.assess.linear.superposition import Elastic
from osbridge.codes.ntc08 import behaviour as code
from osbridge.codes.structural_system import System
from osbridge.description.model import Model
from osbridge.mechanics.polygon import AXES
from osbridge.members.frame.member import frame_members
from osbridge.members.wall.member import Wall, walls_along
from osbridge.structure.role import Role
from osbridge.structure.structure import Structure
from osbridge.text import Text


@dataclass(frozen=True)
class Behaviour:
    q: float
    """The one to design with: the model's if it gives one, otherwise `code_q`."""
    code_q: float
    q0: float
    """The basic value behind `q`, with the overstrength ratio and kw in it: `q` over KR."""
    overstrength: float
    kw: float
    system: System
    explanation: tuple[str, ...]
    """Which type was found and why, and how q follows: sentences for the report's assumptions."""


def behaviour_factor(model: Model, elastic: Elastic, axis: int) -> Behaviour:
    """That of `design.force_based` for the earthquake along x (0) or y (1): q = q0 kw KR, at least 1 (7.4.3.2)."""
    options = model.design.force_based
    structure = elastic.structure
    name = AXES[axis]
    assert options is not None
    walls = walls_along(structure, axis)
    heights = [wall.storeys[-1].top for wall in walls]
    lengths = [wall.storeys[0].shape.planes[wall.is_across(axis)].depth for wall in walls]

    def factors(system: System) -> tuple[float, float, float]:
        """Q0, kw and the overstrength ratio in q0."""
        ratio = code.overstrength_ratio(
            system, len(structure.floors), _bays(structure, axis), len(walls), regular_plan=options.regular_in_plan
        )
        kw = code.wall_factor(system, sum(heights) / sum(lengths) if walls else None)
        return code.basic_factor(system, options.ductility_class, ratio), kw, ratio

    if options.system:
        system = System(options.system)
        reason: str = Text("Along {name} the structural type is the one that the model states.", name=name)
    else:  # a building of two types takes the lower factor
        system, reason = min(_systems(model, elastic, axis), key=lambda found: math.prod(factors(found[0])[:2]))
    basic, kw, overstrength = factors(system)
    regularity = code.regularity_factor(regular_height=options.regular_in_height)
    code_q = max(basic * kw * regularity, 1.0)
    explanation = [
        reason,
        Text(
            "Along {name} the code's behaviour factor is q0 kw KR = {basic:.3g} × {kw:.3g} × {regularity:g} = "
            "{q:.3g}, for the type “{system}” in class {ductility_class} with αu/α1 = {overstrength:.3g} ({clause}).",
            name=name,
            basic=basic,
            kw=kw,
            regularity=regularity,
            q=code_q,
            system=system.words,
            ductility_class=options.ductility_class,
            overstrength=overstrength,
            clause=model.edition.clauses["behaviour_factor"],
        ),
    ]
    if options.q:
        explanation.append(
            Text("The design uses the model's behaviour factor of {q:.3g} in place of the code's.", q=options.q)
        )
    q = options.q or code_q
    return Behaviour(
        q=q,
        code_q=code_q,
        q0=q / regularity,
        overstrength=overstrength,
        kw=kw,
        system=system,
        explanation=tuple(explanation),
    )


def out_of_plane_share(elastic: Elastic, axis: int) -> float:
    """Of the base shear along an axis, that which walls take across their thickness."""
    across = [wall for wall in elastic.structure.members_of(Wall) if not wall.lies_along(axis)]
    shears = (wall.storeys[0].end_forces(elastic.history, across=True).shear for wall in across)
    return min(sum(abs(_effect(elastic, axis, shear)) for shear in shears), 1.0)  # P-delta adds to their shear


def _systems(model: Model, elastic: Elastic, axis: int) -> Iterator[tuple[System, str]]:
    if (radius := _torsional_radius(elastic)) < (least := model.edition.walls.least_torsional_radius):
        yield (
            System.TORSIONALLY_FLEXIBLE,
            Text(
                "The building is torsionally flexible: r/ls is {radius:.2f}, below {least:g}.",
                radius=radius,
                least=least,
            ),
        )
    yield _system(model, elastic, axis)


def _system(model: Model, elastic: Elastic, axis: int) -> tuple[System, str]:
    """By what resists the sway."""
    structure = elastic.structure
    rules = model.edition.walls
    name = AXES[axis]
    wall_share, coupling = _wall_shares(elastic, axis)
    framed = _bays(structure, axis) > 0
    if wall_share <= 1 - code.MAIN_SHEAR_SHARE and not framed:
        return System.INVERTED_PENDULUM, Text(
            "Along {name} the building is an inverted pendulum: its columns are cantilevers that no beam restrains.",
            name=name,
        )
    if wall_share <= 1 - code.MAIN_SHEAR_SHARE:
        frame_share = 1 - wall_share
        system = rules.single_storey_frame if len(structure.floors) == 1 else System.FRAME
        return system, Text(
            "Along {name} frames carry {frame_share:.0%} of the elastic base shear.", name=name, frame_share=frame_share
        )
    if wall_share < code.MAIN_SHEAR_SHARE:
        system = System.DUAL_FRAME if wall_share < 0.5 else System.DUAL_WALL
        return system, Text(
            "Along {name} the system is dual: walls carry {wall_share:.0%} of the elastic base shear.",
            name=name,
            wall_share=wall_share,
        )
    high = structure.masses[structure.elevations > 2 / 3 * structure.height + 1e-9].sum() / structure.masses.sum()
    if high > 0.5 + 1e-9 and coupling < code.COUPLING_SHARE:
        return System.INVERTED_PENDULUM, Text(
            "Along {name} the building is an inverted pendulum: cantilever walls carry {high:.0%} of the mass in "
            "the top third of the height.",
            name=name,
            high=high,
        )
    if len(walls_along(structure, axis)) == 1 and not framed:
        return System.INVERTED_PENDULUM, Text(
            "Along {name} the building is an inverted pendulum: only the base of one wall dissipates energy.",
            name=name,
        )
    system = System.COUPLED_WALLS if coupling >= code.COUPLING_SHARE else System.UNCOUPLED_WALLS
    return system, Text(
        "Along {name} walls carry {wall_share:.0%} of the elastic base shear, and their axial forces "
        "{coupling:.0%} of the overturning moment.",
        name=name,
        wall_share=wall_share,
        coupling=coupling,
    )


def _bays(structure: Structure, axis: int) -> int:
    """The spans along an axis in which a beam is fixed to its supports."""
    beams = (beam for beam in frame_members(structure, Role.BEAM) if beam.fixed_ends and not beam.simply_supported)
    spans = {tuple(sorted(end.joint.point[axis] for end in beam.ends)) for beam in beams}
    return len({start for start, end in spans if not math.isclose(start, end)})


def _pattern(structure: Structure) -> Array:
    """Floor forces that grow with height, and add up to 1."""
    forces: Array = structure.masses * structure.elevations / (structure.masses @ structure.elevations)
    return forces


def _torsional_radius(elastic: Elastic) -> float:
    """The least r/ls of any floor; r² is the twisting stiffness about the stiffness centre over the greater lateral."""
    structure = elastic.structure
    modes = elastic.modes
    amplitudes = np.einsum("mfa,f->ma", modes.shapes, _pattern(structure)) * (modes.periods[:, None] / 2 / math.pi) ** 2
    flexibilities = np.einsum("mfa,mb->fab", modes.shapes, amplitudes)
    lateral = np.linalg.pinv(flexibilities)[:, (0, 1), (0, 1)].max(axis=1)
    squares = 1 / (flexibilities[:, 2, 2] * lateral) / (modes.masses[:, 2] / modes.masses[:, 0])
    return math.sqrt(max(squares.min(), 0.0))


def _effect(elastic: Elastic, axis: int, response: Array) -> float:
    """A response to the pattern along an axis."""
    floor_loads = np.zeros_like(elastic.modes.masses)
    floor_loads[:, axis] = _pattern(elastic.structure)
    return float(elastic.modes.spread(floor_loads)[elastic.modes.lump_masses > 0] @ (response[1:] - response[0]))


def _wall_shares(elastic: Elastic, axis: int) -> tuple[float, float]:
    """The walls' share of the base shear, and the share of the overturning moment that their axial forces take."""
    structure, _, history = elastic
    if not (walls := walls_along(structure, axis)):
        return 0.0, 0.0
    effect = partial(_effect, elastic, axis)
    feet = [wall.storeys[0].end_forces(history, across=wall.is_across(axis)) for wall in walls]
    columns = frame_members(structure, Role.COLUMN, 1)
    in_walls = sum(abs(effect(foot.shear)) for foot in feet)
    in_columns = abs(
        sum(effect(column.shear(history, structure.gravity, column.planes[axis], 0)) for column in columns)
    )
    places = np.array([wall.centre[axis] for wall in walls])
    couple = abs((places - places.mean()) @ [effect(foot.axial) for foot in feet])
    return in_walls / (in_walls + in_columns), float(couple / (_pattern(structure) @ structure.elevations))
