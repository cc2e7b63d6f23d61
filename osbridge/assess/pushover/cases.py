"""Which pushovers to run, and the forces of each."""

import itertools
import math
from dataclasses import dataclass

import numpy as np

from osbridge.arrays import Array, summed_from_above
from osbridge.assess.findings import Findings
from osbridge.assess.linear.modal import Modes
from osbridge.assess.phrases import joined_by_or
from osbridge.assess.pushover.n2 import Oscillator
from osbridge.assess.pushover.roof import RoofModes
from osbridge.assess.pushover.rules import CurveRules
from osbridge.codes import fema356
from osbridge.codes.limit_states import LimitState, leading_state
from osbridge.codes.ntc08.modal import cqc
from osbridge.codes.spectrum import Spectrum
from osbridge.description.analyses import CODE_ANGLES, CODE_ECCENTRICITIES, Pushover
from osbridge.description.model import Model
from osbridge.mechanics.polygon import Point
from osbridge.structure.structure import Structure
from osbridge.text import Text

_AXIS_NAMES = {0.0: "x+", 90.0: "y+", 180.0: "x-", 270.0: "y-"}
_LEAST_IN_LINE_SHARE = 0.9
_MAIN_PATTERNS = {
    "linear": Text.in_context("a force pattern's key", "linear"),
    "first_mode": Text.in_context("a force pattern's key", "first_mode"),
    "modal_shear": Text.in_context("a force pattern's key", "modal_shear"),
}


@dataclass(frozen=True, eq=False)
class PushCase:
    angle: float
    pattern: str
    eccentricity: float
    forces: Array
    """At each floor; they sum to 1."""
    oscillator: Oscillator
    roof_modes: RoofModes | None = None
    needs_edge_points: bool = False
    """Whether the code also asks for control points on the roof's edges."""
    stop_share: float = CurveRules.stop_share
    """Of the peak base shear: the push ends once it falls that far."""

    @property
    def id(self) -> str:
        return f"{direction_name(self.angle)}_{self.pattern}_e{100 * self.eccentricity:+g}"

    @property
    def direction(self) -> Point:
        return unit_vector(self.angle)

    @property
    def across(self) -> Point:
        """The way a positive eccentricity moves the masses: towards +y in a push along x, +x in one along y."""
        cos, sin = self.direction
        sign = math.copysign(1.0, cos if abs(cos) >= abs(sin) else -sin)
        return -sin * sign, cos * sign


def direction_name(angle: float) -> str:
    return _AXIS_NAMES.get(angle, f"{angle:g}deg")


def unit_vector(angle: float) -> Point:
    return round(math.cos(math.radians(angle)), 12) + 0.0, round(math.sin(math.radians(angle)), 12) + 0.0


def push_angles(options: Pushover) -> list[float]:
    return list(dict.fromkeys(angle % 360 for angle in options.angles))


def push_cases(
    model: Model, rules: CurveRules, structure: Structure, modes: Modes, findings: Findings
) -> tuple[list[PushCase], bool]:
    """The runs, and whether they make up the code's whole set."""
    options = model.analyses.pushover
    actions = model.actions()
    assert options is not None
    spectrum = actions[leading_state(actions) or LimitState.SLV].spectrum
    cases = []
    secondary = _secondary_patterns(rules, modes, findings)
    whole = set(CODE_ANGLES) <= set(push_angles(options)) and set(CODE_ECCENTRICITIES) <= set(options.eccentricities)
    for angle in push_angles(options):
        direction = unit_vector(angle)
        main = _main_patterns(rules, modes, angle, spectrum, findings)
        # The linear pattern counts in Group 1 only beside the uniform one.
        pairs = [pair for pair in itertools.product(main, secondary) if pair != ("linear", "adaptive")]
        patterns = options.patterns or pairs[0]
        whole &= any(set(pair) <= set(patterns) for pair in pairs) or angle not in CODE_ANGLES
        if options.oscillator == "elastic":
            fundamental = _elastic_oscillator(structure, modes, direction)
            shape = modes.along(direction) @ (structure.masses * structure.elevations) * modes.periods**2
        else:
            fundamental = _fundamental_oscillator(modes, angle, findings)
            shape = np.eye(len(modes.periods))[modes.fundamental(direction)]
        roof_modes = RoofModes.of(structure.floors[-1], modes, direction, spectrum, oscillator_shape=shape)
        for pattern, eccentricity in itertools.product(patterns, options.eccentricities):
            forces = pattern_forces(pattern, structure, modes, direction, spectrum)
            own = Oscillator.of(structure.masses, forces / structure.masses)
            case = PushCase(
                angle=angle,
                pattern=pattern,
                eccentricity=eccentricity,
                forces=forces,
                oscillator=own if options.oscillator == "pattern" else fundamental,
                roof_modes=roof_modes,
                needs_edge_points=_needs_edge_points(model, modes, direction),
                stop_share=rules.stop_share,
            )
            cases.append(case)
    return cases, whole


def pattern_forces(pattern: str, structure: Structure, modes: Modes, direction: Point, spectrum: Spectrum) -> Array:
    """Floor forces that sum to 1 (NTC08 7.3.4.1, NTC18 7.3.4.2)."""
    masses = structure.masses
    if pattern == "modal_shear":
        accelerations = modes.participation(direction) * [spectrum.acceleration(period) for period in modes.periods]
        modal_forces = accelerations[:, None] * modes.along(direction) * masses
        shears = cqc(summed_from_above(modal_forces), modes.periods)
        forces = shears - np.append(shears[1:], 0.0)
    else:
        index = modes.fundamental(direction)
        heights = structure.elevations
        shapes = {
            "uniform": np.ones_like(masses),
            "linear": heights,
            "fema": heights ** fema356.height_exponent(modes.periods[index]),
        }
        # The adaptive pattern starts as the first mode.
        forces = masses * shapes.get(pattern, modes.along(direction)[index])
    shares: Array = forces / float(forces.sum())
    return shares


def _line_name(angle: float) -> str:
    return direction_name(angle % 180).rstrip("+")


def _main_patterns(rules: CurveRules, modes: Modes, angle: float, spectrum: Spectrum, findings: Findings) -> list[str]:
    if rules.pattern_exemption:
        findings.assumptions.append(rules.pattern_exemption)
        return ["linear", "first_mode"]
    index = modes.fundamental(unit_vector(angle))
    ratio = float(modes.mass_ratios(unit_vector(angle))[index])
    period = float(modes.periods[index])
    allowed = rules.model.edition.main_patterns(ratio, period, spectrum.tc)
    clause = rules.model.edition.clauses["patterns"]
    direction = _line_name(angle)
    if allowed:
        findings.assumptions.append(
            Text(
                "Along {direction} the fundamental mode has {ratio:.1%} of the mass and a period of {period:.3f} s, "
                "against TC = {tc:.3f} s; Group 1 therefore allows {patterns} ({clause}).",
                direction=direction,
                ratio=ratio,
                period=period,
                tc=spectrum.tc,
                patterns=joined_by_or([_MAIN_PATTERNS[name] for name in allowed]),
                clause=clause,
            )
        )
    else:
        findings.warnings.append(
            Text(
                "Along {direction} the fundamental mode has {ratio:.1%} of the mass and a period of {period:.3f} s, "
                "against TC = {tc:.3f} s: no Group 1 pattern qualifies ({clause}), and modal storey shears stand in.",
                direction=direction,
                ratio=ratio,
                period=period,
                tc=spectrum.tc,
                clause=clause,
            )
        )
    return allowed or ["modal_shear"]


def _secondary_patterns(rules: CurveRules, modes: Modes, findings: Findings) -> list[str]:
    allowed = rules.model.edition.assessment.secondary_patterns(
        modes.torsionally_flexible and not rules.pattern_exemption
    )
    if "uniform" not in allowed:
        clause = rules.model.edition.clauses["displacement"]
        findings.assumptions.append(
            Text(
                "The building is torsionally flexible, so its Group 2 pattern must be the adaptive one ({clause}).",
                clause=clause,
            )
        )
    return allowed


def _needs_edge_points(model: Model, modes: Modes, direction: Point) -> bool:
    """Whether sway along an axis is coupled with twist (NTC18 7.3.4.2)."""
    if all(direction) or not model.edition.assessment.edge_control_points:
        return False
    twist = float(modes.masses[:, 2] @ modes.shapes[modes.fundamental(direction), :, 2] ** 2)  # of a modal mass of 1
    return twist > 1 - _LEAST_IN_LINE_SHARE


def _elastic_oscillator(structure: Structure, modes: Modes, direction: Point) -> Oscillator:
    """From the sway under the linear pattern: with flexible floors, a mode may move a single wall."""
    sways, roof = modes.static_sways(structure.masses * structure.elevations, direction)
    return Oscillator.of(modes.lump_masses[:, 0], sways, roof)


def _fundamental_oscillator(modes: Modes, angle: float, findings: Findings) -> Oscillator:
    direction = unit_vector(angle)
    shape = modes.along(direction)[modes.fundamental(direction)]
    planar = Oscillator.of(modes.masses[:, 0], shape)
    if all(direction):  # no one mode lies along an oblique push
        return planar
    in_line = float(modes.masses[:, 0] @ shape**2)  # of a modal mass of 1
    if in_line >= _LEAST_IN_LINE_SHARE:
        return Oscillator(planar.gamma * in_line, planar.mass)
    # The whole modal mass would shrink Gamma, and the target with it, by motion that another mode gives back.
    findings.warnings.append(
        Text(
            "Along {direction} the fundamental mode is coupled: {share:.0%} of its motion is twist or sway across "
            "the push. Gamma is taken from its motion along the push alone; confirm the result by time histories.",
            direction=_line_name(angle),
            share=1 - in_line,
        )
    )
    return planar
