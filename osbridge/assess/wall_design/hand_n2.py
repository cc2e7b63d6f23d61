"""The N2 check of cantilever walls on a capacity curve drawn by hand, with no finite elements."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from osbridge.arrays import Array
from osbridge.assess.check_kinds import DISPLACEMENT
from osbridge.assess.checks import Check
from osbridge.assess.findings import Findings
from osbridge.assess.pushover.n2 import Bilinear, Curve, Oscillator, fit_bilinear
from osbridge.assess.wall_design.method import both_senses
from osbridge.codes.calculation import Calculation
from osbridge.codes.limit_states import LimitState
from osbridge.codes.ntc08 import rotation
from osbridge.codes.ntc08.pushover import GENERAL_FIT, LEAST_FIRST_MODE_MASS
from osbridge.description.model import Model
from osbridge.mechanics.member_end import member_end
from osbridge.mechanics.plane_section import SectionOverloadedError
from osbridge.mechanics.rc_section import RcSection
from osbridge.mechanics.section_capacity import deformation_capacity
from osbridge.mechanics.section_strengths import without_partial_factors
from osbridge.members.wall.member import Wall
from osbridge.structure.structure import Structure
from osbridge.text import Text

ANALYSIS = "hand_n2"
_LONGEST_SHEAR_RATIO = 8.0  # beyond it, the shear term of the yield rotation is negative
_PATTERNS = {"linear": Text("linear"), "uniform": Text("uniform")}


class RotationCapacity(NamedTuple):
    moment: float
    """Mu, in kNm."""
    at_yield: float
    """θy, in rad."""
    limits: Mapping[LimitState, float]
    """The chord rotation that each limit state allows."""


def rotation_capacity(model: Model, section: RcSection, axial: float, span: float) -> RotationCapacity:
    """By the Circolare's mechanical formula, in the weaker sense of bending. All zero for an overloaded section.

    `axial` is N in kN, and `span` is Lv in m. The moment and the rotation at yield draw the capacity curve, so no
    partial factor lowers them.
    """
    found = []
    for bent in both_senses(section):
        try:
            moment = deformation_capacity(without_partial_factors(bent), round(axial, 1)).ultimate.moment
        except SectionOverloadedError:
            return RotationCapacity(0.0, 0.0, dict.fromkeys(LimitState, 0.0))
        end = member_end(
            bent, "wall", np.array([axial]), np.array([span]), seismic_detailing=model.library.seismic_detailing
        )
        on_curve = rotation.yield_rotation(end.unfactored or end)[0]
        found.append((moment, on_curve, *end.least(rotation.yield_rotation), *end.least(rotation.mechanical_rotation)))
    moment, at_yield, at_damage, ultimate = np.min(found, axis=0)
    limits = rotation.rotation_capacities(at_damage, ultimate / model.checks.gamma_el)
    return RotationCapacity(float(moment), float(at_yield), {state: float(value) for state, value in limits.items()})


def hand_fit(walls: Sequence[RotationCapacity], span: float, height: float, oscillator: Oscillator) -> Bilinear:
    """Each wall is elastic-perfectly plastic, and its roof moves by its chord rotation times the height."""
    yields = np.array([wall.at_yield for wall in walls])
    end = max(min(wall.limits[LimitState.SLC] for wall in walls), 1.01 * yields.min())
    rotations = np.unique([0.0, *yields[yields < end], end])
    shears = np.minimum(rotations[:, None] / yields, 1.0) @ [wall.moment / span for wall in walls]
    return fit_bilinear(Curve(height * rotations, shears), oscillator, GENERAL_FIT)


def assess_hand_n2(
    model: Model, structure: Structure, walls: Sequence[Wall], axis: str, given_span: float | None, findings: Findings
) -> dict[LimitState, float]:
    """Returns the targets, in m. `walls` are all that resists along the axis, and are as high as the building."""
    masses = structure.masses
    heights = structure.elevations
    shapes: dict[str, Array] = {"linear": heights / heights[-1], "uniform": np.ones_like(heights)}
    rows: list[dict[str, Any]] = []
    for pattern, shape in shapes.items():
        span = given_span or float(masses * shape @ heights / (masses @ shape))
        oscillator = Oscillator.of(masses, shape)
        capacities = [
            rotation_capacity(model, wall.storeys[0].section, wall.axial(structure.gravity), span) for wall in walls
        ]
        if min(wall.moment for wall in capacities) <= 0:
            return {}  # the design's own checks have failed such a wall
        if span > _LONGEST_SHEAR_RATIO * min(wall.storeys[0].section.depth for wall in walls):
            findings.warnings.append(
                Text(
                    "Along {axis} Lv/lw passes 8, where the shear term of a wall's yield rotation turns negative.",
                    axis=axis,
                )
            )
        fit = hand_fit(capacities, span, structure.height, oscillator)
        moved = oscillator.gamma * oscillator.mass / masses.sum()
        doubt = ""
        if moved < LEAST_FIRST_MODE_MASS:
            doubt = Text("the pattern moves only {moved:.0%} of the mass", moved=moved)
        for state, action in model.actions().items():
            q_star, target = fit.demand(action.spectrum)
            limit = min(wall.limits.get(state, np.nan) for wall in capacities)
            capacity = limit * structure.height
            rows.append(
                {
                    "limit_state": state,
                    "pattern": pattern,
                    "shear_span": span,
                    "yield_shear": oscillator.gamma * fit.yield_force,
                    "yield_displacement": oscillator.gamma * fit.yield_displacement,
                    "gamma": oscillator.gamma,
                    "m_star": oscillator.mass,
                    "T_star": fit.period,
                    "q_star": q_star,
                    "target": target,
                    "capacity": capacity,
                    "capacity_over_demand": capacity / target,
                }
            )
            if state.ultimate:
                inputs = {
                    "Γ = {:.4f}": oscillator.gamma,
                    "T* = {:.4f} s": fit.period,
                    "TC = {:.4f} s": action.spectrum.tc,
                    "q* = {:.4f}": q_star,
                    "dy* = {:.5f} m": fit.yield_displacement,
                    "θ = {:.5f}": limit,
                    "H = {:g} m": structure.height,
                }
                formula = "Γ dy* min(q*, 1) (1 + max(q* − 1, 0) max(TC/T*, 1)) ≤ θ H"
                findings.checks.append(
                    Check(
                        DISPLACEMENT,
                        analysis=ANALYSIS,
                        subject=Text("roof, along {axis}", axis=axis),
                        limit_state=state,
                        clause=model.edition.clauses["displacement"],
                        demand=target,
                        capacity=capacity,
                        run=_PATTERNS[pattern],
                        doubt=doubt,
                        calculation=Calculation(formula=formula, inputs=inputs),
                    )
                )
    findings.add_rows(ANALYSIS, ({"axis": axis} | row for row in rows))
    # The worst pattern is written last, and stays.
    rows.sort(key=lambda row: np.nan_to_num(row["capacity_over_demand"]), reverse=True)
    worst = {row["limit_state"]: {key: value for key, value in row.items() if key != "limit_state"} for row in rows}
    findings.summarise(hand_n2={axis: {state: worst[state] for state in model.actions()}})
    findings.assumptions.append(
        Text(
            "The N2 check by hand takes each wall as elastic-perfectly plastic at its base, and the roof's "
            "displacement as its chord rotation times the height. It assumes that no shear failure or upper hinge "
            "comes first, and has no twist and no P-delta."
        )
    )
    return {state: row["target"] for state, row in worst.items()}
