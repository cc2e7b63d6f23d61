"""A section under a history of axial forces, as the code's formulas see it."""

import numpy as np

from osbridge.arrays import Array
from osbridge.codes.member_end import MemberEnd
from osbridge.codes.ntc08.shear import ShearWeb
from osbridge.mechanics.axial_table import over_axial_force
from osbridge.mechanics.rc_section import RcSection, Ring
from osbridge.mechanics.section_capacity import deformation_capacity
from osbridge.mechanics.section_strengths import without_partial_factors


def member_end(section: RcSection, kind: str, axial: Array, shear_span: Array, *, seismic_detailing: bool) -> MemberEnd:
    """The end of a member, for bending that compresses the section's top.

    kind: `wall`, `column` or `beam`.
    axial: N at each step, in kN, compression positive.
    shear_span: Lv at each step, in m.
    """

    def failure(force: float) -> tuple[float, float, float]:
        capacity = deformation_capacity(section, force)
        return capacity.yield_curvature, capacity.ultimate.curvature, capacity.ultimate.neutral_axis

    at_yield, at_failure, neutral_axis = over_axial_force(failure, 3, axial, section.squash_load)
    core = section.core
    steel = section.outer_bar.steel
    stretched = section.tension_bars
    compression_area = sum(bar.area for bar in section.flipped.tension_bars)
    unfactored = None
    if (stronger := without_partial_factors(section)) is not section:
        unfactored = member_end(stronger, kind, axial, shear_span, seismic_detailing=seismic_detailing)
    return MemberEnd(
        kind=kind,
        width=min(section.web_width, section.area / section.depth),
        depth=section.depth,
        effective_depth=section.effective_depth,
        compression_cover=section.depth - section.flipped.effective_depth,
        bar_diameter=sum(bar.diameter for bar in stretched) / len(stretched),
        tension_area=section.steel_area - compression_area,
        compression_area=compression_area,
        tie_ratio=section.ties.along / section.web_width,
        volumetric_tie_ratio=core.volumetric_ratio if core else 0.0,
        alpha=core.alpha if core else 0.0,
        fc=section.concrete.ductile,
        fy=steel.ductile,
        fyw=section.ties.steel.ductile,
        steel_modulus=steel.modulus,
        seismic_detailing=seismic_detailing,
        axial=axial,
        shear_span=shear_span,
        yield_curvature=at_yield,
        ultimate_curvature=at_failure,
        neutral_axis=np.maximum(neutral_axis, 1e-6),
        unfactored=unfactored,
    )


def shear_web(section: RcSection) -> ShearWeb:
    """For shear along the depth, with the section's top compressed."""
    # In a round section it runs to the centroid of the stretched half of the bars (Clarke and Birjandi 1993).
    round_depth = section.top - 2 / np.pi * section.outer_bar.y
    core = section.patches[0]
    return ShearWeb(
        width=section.web_width,
        depth=section.depth,
        effective_depth=round_depth if isinstance(core, Ring) else section.effective_depth,
        area=section.area,
        tension_area=sum(bar.area for bar in section.tension_bars),
        steel_area=section.steel_area,
        tie_area=section.ties.along,
        fck=section.concrete.characteristic,
        fcd=section.concrete.design,
        fywd=section.ties.steel.design,
        round_core=core.depth if isinstance(core, Ring) else None,
    )
