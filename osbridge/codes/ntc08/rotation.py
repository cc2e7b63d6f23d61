"""Chord rotation capacity of RC members, in rad (Circolare 617/2009). Lengths in m, strengths in MPa."""

import math
from functools import cache
from typing import NamedTuple

import numpy as np

from osbridge.arrays import Array
from osbridge.codes.calculation import Inputs
from osbridge.codes.limit_states import LimitState
from osbridge.codes.member_end import MemberEnd

GAMMA_EL = 1.5  # C8A.6.1, primary members
STEEL_STRAIN_LIMIT_IF_UNKNOWN = 0.04  # C8A.6.1
FULL_LAP = 40.0  # bar diameters
MECHANICAL_FORMULA = "(θy + (φu − φy) Lpl (1 − 0.5 Lpl/Lv))/γel; Lpl = min(0.1 Lv + 0.17 h + 0.24 db fy/√fc, Lv)"
EMPIRICAL_FORMULA = (
    "kd 0.016 0.3^ν (fc max(0.01, ω′)/max(0.01, ω))^0.225 (Lv/h)^0.35 25^(α ρsx fyw/fc)/γel; ν = max(N, 0)/(b h fc)"
)


class LapFactor(NamedTuple):
    value: float
    formula: str


def yield_rotation(end: MemberEnd) -> Array:
    """θy, the chord rotation at yield in rad, from flexure, shear and bar slip (C8.7.2.5)."""
    slenderness = end.shear_span / end.depth
    shear = 0.002 * (1 - 0.125 * slenderness) if end.kind == "wall" else 0.0013 * (1 + 1.5 / slenderness)
    slip = 0.13 * end.bar_diameter * end.fy / math.sqrt(end.fc)
    rotation: Array = end.yield_curvature * (end.shear_span / 3 + slip) + shear
    return rotation


def plastic_hinge_length(end: MemberEnd) -> Array:
    """Lpl, the length of the plastic hinge in m, no more than the shear span Lv (C8A.6.1)."""
    length: Array = 0.1 * end.shear_span + 0.17 * end.depth + 0.24 * end.bar_diameter * end.fy / math.sqrt(end.fc)
    return length.clip(max=end.shear_span)


def hinge_rotation(end: MemberEnd, hinge_length: Array) -> Array:
    """θu − θy, the chord rotation in rad that a hinge of length Lpl in m adds after yield (C8A.6.1)."""
    plastic_curvature = end.ultimate_curvature - end.yield_curvature
    rotation: Array = plastic_curvature * hinge_length * (1 - 0.5 * hinge_length / end.shear_span)
    return rotation


def mechanical_rotation(end: MemberEnd) -> Array:
    """θu, the ultimate chord rotation in rad from the section's curvatures, before γel (C8A.6.1)."""
    rotation: Array = yield_rotation(end) + hinge_rotation(end, plastic_hinge_length(end))
    return rotation


def empirical_rotation(end: MemberEnd) -> Array:
    """θu, the ultimate chord rotation in rad by the fit to tests, before γel, with no diagonal bars (C8A.6.1)."""
    section = 0.016 * _empirical_reduction(end) * math.pow(end.steel_balance * end.fc, 0.225) * end.confinement_gain
    rotation: Array = section * np.power(0.3, end.axial_ratio) * (end.shear_span / end.depth) ** 0.35
    return rotation


def _empirical_reduction(end: MemberEnd) -> float:
    """kd."""
    detailing = 1.0 if end.seismic_detailing else 0.85
    return detailing / 1.6 if end.kind == "wall" else detailing


def lap_factor(bars: str, diameters: float) -> LapFactor | None:
    """kl, the factor on the empirical θu at a lap splice (C8A.6.1). A short lap of ribbed bars has no rule: None.

    diameters: lo/dbL, the lap's length in bar diameters.
    """
    if bars != "ribbed":
        return LapFactor(0.575, "kl = 0.575")
    return LapFactor(1.0, "kl = 1") if diameters >= FULL_LAP else None


@cache
def capacity_formulas(kind: str, ultimate: str, *, factored: bool = False) -> dict[LimitState, str]:
    """Each limit state's check in symbols, given the definition of the `ultimate` rotation.

    Rotations that are `factored`, at design strengths, are held to θym and θum, those at mean strengths.
    """
    shear = "0.002 (1 − 0.125 Lv/h)" if kind == "wall" else "0.0013 (1 + 1.5 h/Lv)"
    at_yield = f"θy = φy Lv/3 + {shear} + 0.13 φy db fy/√fc"
    definitions = "; ".join(filter(None, (ultimate, at_yield if "θy" in ultimate else "")))
    yielding = "min(θy, θym)" if factored else "θy"
    failing = "min(θu, θum)" if factored else "θu"
    return {
        LimitState.SLD: f"θ ≤ {yielding}; {at_yield}",
        LimitState.SLV: f"θ ≤ 0.75 {failing}; {definitions}".rstrip("; "),
        LimitState.SLC: f"θ ≤ {failing}; {definitions}".rstrip("; "),
    }


def rotation_inputs(end: MemberEnd) -> Inputs:
    """Those of the yield rotation and of the mechanical formula. The curvatures are the section's under N."""
    return {
        "Lv = {:.4g} m": end.shear_span,
        "h = {:.4g} m": end.depth,
        "db = {:.4g} m": end.bar_diameter,
        "fc = {:.4g} MPa": end.fc,
        "fy = {:.4g} MPa": end.fy,
        "N = {:.1f} kN": end.axial,
        "φy = {:.4g} 1/m": end.yield_curvature,
        "φu = {:.4g} 1/m": end.ultimate_curvature,
    }


def empirical_inputs(end: MemberEnd) -> Inputs:
    """Those that the empirical formula adds. kd is 0.85 without seismic detailing, and is divided by 1.6 for a wall."""
    per_area = end.fy / (end.width * end.depth * end.fc)
    return {
        "b = {:.4g} m": end.width,
        "ω = {:.4g}": end.tension_area * per_area,
        "ω′ = {:.4g}": end.compression_area * per_area,
        "α = {:.3g}": end.alpha,
        "ρsx = {:.4g}": end.tie_ratio,
        "fyw = {:.4g} MPa": end.fyw,
        "kd = {:.4g}": _empirical_reduction(end),
    }


def rotation_capacities(at_yield: Array, ultimate: Array) -> dict[LimitState, Array]:
    """The chord rotation in rad that each limit state allows, from θy and θu in rad (C8.7.2.5)."""
    return {LimitState.SLD: at_yield, LimitState.SLV: 0.75 * ultimate, LimitState.SLC: ultimate}
