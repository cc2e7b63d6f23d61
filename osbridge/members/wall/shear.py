"""A wall's shear resistances at design strengths, each with its working."""

from collections.abc import Sequence

import numpy as np

from osbridge.arrays import Array
from osbridge.codes.calculation import Calculation
from osbridge.codes.ntc08 import wall_design, wall_shear
from osbridge.codes.rules.walls import ClassRules
from osbridge.mechanics.axial_table import over_axial_force
from osbridge.mechanics.member_end import shear_web
from osbridge.mechanics.rc_section import RcSection
from osbridge.mechanics.section_capacity import design_resistance
from osbridge.members.rc.check_kinds import SHEAR_SLIDING, SHEAR_STRUT, SHEAR_TIES
from osbridge.members.wall.storey import WallStorey
from osbridge.structure.check_kind import CheckKind
from osbridge.units import KPA_PER_MPA

_SLENDEREST = 100.0  # stands for the M/(V lw) of a wall with no shear


def critical_height(storeys: Sequence[WallStorey]) -> float:
    """hcr in m: the height of the dissipative zone at the wall's base (NTC 7.4.4.5.1)."""
    base = storeys[0]
    return wall_design.critical_height(base.section.depth, storeys[-1].top, base.height, len(storeys))


def web_steel(section: RcSection) -> tuple[float, float]:
    """The vertical bars between the confined zones: their ratio, and their force at fyd in kN for each metre."""
    both_ways = section, section.flipped
    high, low = (min(max(end.outer_core.y[0], 0.0), end.top) if end.outer_core else end.top for end in both_ways)
    bars = [bar for bar in section.bars if -low < bar.y < high]
    # A zone's cover on the side of the web belongs to the zone.
    length = high + low - sum(end.top - end.outer_core.y[1] for end in both_ways if end.outer_core)
    if length <= 1e-9:
        return section.steel_area / section.area, 0.0
    force = sum(bar.area * bar.steel.design for bar in bars) * KPA_PER_MPA
    return sum(bar.area for bar in bars) / (length * section.web_width), force / length


def shear_resistances(
    section: RcSection, axial: Array, moment: Array, span: Array, rules: ClassRules, *, dissipative: bool
) -> dict[CheckKind, Calculation[Array]]:
    """VRd in kN for each mechanism, in the plane of the section's depth (NTC 7.4.4.5).

    axial: NEd in kN, positive in compression.
    moment: MEd in kNm.
    span: M/V in m.
    dissipative: whether the section lies in a plastic hinge.
    """
    return {
        SHEAR_STRUT: _strut(section, axial, rules.hinge_strut if dissipative else 1.0),
        SHEAR_TIES: _ties(section, axial, span, rules, dissipative=dissipative),
        SHEAR_SLIDING: sliding_resistance(section, axial, moment),
    }


def unreinforced_resistance(section: RcSection, axial: Array) -> Calculation[Array]:
    """VRd,c in kN: that of a section with no ties, as a wall is across its thickness. `axial` is in kN."""
    found = shear_web(section).concrete_working(axial)
    return found._replace(formula=f"V ≤ {found.formula.split(' = ')[0]}; {found.formula}")


def _strut(section: RcSection, axial: Array, share: float) -> Calculation[Array]:
    """VRcd in kN, against crushing of the web. `share` is what a plastic hinge leaves of it."""
    length = section.depth
    thickness = section.web_width
    fcd = section.concrete.design
    coefficient = "" if share == 1 else f"{share:g} "
    capacity = wall_shear.strut_resistance(length, thickness, fcd, axial, share)
    return Calculation(
        capacity,
        f"VEd ≤ {coefficient}(0.8 lw bw) αc (0.25 fcd)",
        {
            "lw = {:.3f} m": length,
            "bw = {:.3f} m": thickness,
            "αc = {:.3f}": capacity
            / wall_shear.strut_resistance(length, thickness, fcd=fcd, axial=np.zeros(1), share=share),
            "fcd = {:.4g} MPa": fcd,
        },
    )


def _ties(section: RcSection, axial: Array, span: Array, rules: ClassRules, *, dissipative: bool) -> Calculation[Array]:
    """VRsd in kN, against diagonal tension. In a squat wall (αs < 2) the vertical bars may govern."""
    length = section.depth
    area = section.ties.along
    fyd = section.ties.steel.design
    truss = np.full_like(axial, wall_shear.tie_resistance(length, area, fyd))
    inputs = {"lw = {:.3f} m": length, "Asw/s = {:.0f} mm²/m": 1e6 * area, "fyd = {:.4g} MPa": fyd}
    ratio = np.minimum(span / length, _SLENDEREST)
    squat = ratio < wall_shear.SQUAT_SHEAR_RATIO
    if not (rules.squat_ties and squat.any()):
        return Calculation(truss, "VEd ≤ 0.8 lw (Asw/s) fyd", inputs)
    concrete = shear_web(section).concrete_resistance(axial)
    if dissipative:
        concrete = concrete * wall_shear.share_kept_in_tension(axial / (section.area * KPA_PER_MPA))
    vertical = web_steel(section)[1]
    bars = wall_shear.squat_tie_resistance(
        length, shear_ratio=ratio, horizontal=area * fyd * KPA_PER_MPA, vertical=vertical, axial=axial
    )
    return Calculation(
        np.where(squat, np.minimum(concrete + bars, truss), truss),
        "VEd ≤ (1 − w) VRs + w min(VRs, VRd,c + 0.75 αs lw nh); αs < 2 ⇒ w = 1; VRs = 0.8 lw (Asw/s) fyd; "
        "nh = min((Asw/s) fyd, max(ρv·bw·fyd + NEd/(0.8 lw), 0))",
        {
            **inputs,
            "w = {:.0f}": squat.astype(float),
            "αs = {:.3f}": ratio,
            "VRd,c = {:.0f} kN": concrete,
            "ρv·bw·fyd = {:.0f} kN/m": vertical,
            "NEd = {:.0f} kN": axial,
        },
    )


def sliding_resistance(section: RcSection, axial: Array, moment: Array) -> Calculation[Array]:
    """VRd,S = Vdd + Vfd in kN: dowel action and friction (NTC 7.4.4.5).

    axial: NEd in kN, positive in compression.
    moment: MEd in kNm. No more than MRd counts.
    """

    def bending(force: float) -> tuple[float, float]:
        states = [design_resistance(bent, force).ultimate for bent in dict.fromkeys((section, section.flipped))]
        compressed_share = min(state.neutral_axis / section.depth for state in states)
        return min(state.moment for state in states), min(compressed_share, 1.0)

    length = section.depth
    thickness = section.web_width
    concrete = section.concrete
    resistance, compressed = over_axial_force(bending, 2, axial, section.squash_load)
    moment = np.minimum(moment, resistance)
    area = section.steel_area
    fyd = sum(bar.area * bar.steel.design for bar in section.bars) / area
    friction = np.minimum(
        wall_shear.friction_resistance(
            length, bar_force=area * fyd * KPA_PER_MPA, axial=axial, moment=moment, compressed_share=compressed
        ),
        wall_shear.friction_crushing_limit(
            length, thickness, fck=concrete.characteristic, fcd=concrete.design, compressed_share=compressed
        ),
    )
    return Calculation(
        wall_shear.dowel_resistance(area, concrete.design, fyd) + friction,
        "VEd ≤ Vdd + Vfd; Vdd = As min(1.3 √(fcd fyd), 0.25 fyd); "
        "Vfd = min(0.6 max((As fyd + NEd) ξ + MEd/(0.8 lw), 0), 0.3 (1 − fck/250) fcd ξ lw bw)",
        {
            "As = {:.0f} mm²": 1e6 * area,
            "fyd = {:.4g} MPa": fyd,
            "fcd = {:.4g} MPa": concrete.design,
            "fck = {:.4g} MPa": concrete.characteristic,
            "lw = {:.3f} m": length,
            "bw = {:.3f} m": thickness,
            "ξ = {:.4f}": compressed,
            "NEd = {:.0f} kN": axial,
            "MEd = {:.0f} kNm": moment,
        },
    )
