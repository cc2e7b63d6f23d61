"""The bending of a reinforced concrete beam between its ends."""

from typing import TYPE_CHECKING

import numpy as np

from osbridge.codes.calculation import Calculation
from osbridge.codes.limit_states import ULTIMATE
from osbridge.mechanics.section_capacity import deformation_capacity
from osbridge.members.frame.check_kinds import RC_SPAN_BENDING
from osbridge.members.frame.member import FrameMember
from osbridge.structure.criterion import CheckContext, Criterion

if TYPE_CHECKING:
    from osbridge.members.frame.rc_section import RcCrossSection


def span_bending(section: "RcCrossSection", member: FrameMember, run: CheckContext) -> Criterion:
    """The sagging moment under gravity at the worst section, which no check at the ends would see."""
    shares = np.linspace(0, 1, 41)
    along = member.moments(run.history, run.gravity, member.planes[0], shares)
    moments = along[0]
    strengths = section.along(lambda bars: deformation_capacity(bars, 0.0).ultimate.moment, shares, member.length)
    worst = int((moments / strengths).argmax())
    demand = np.full(len(along), max(moments[worst], 0.0))
    strength = float(strengths[worst])
    clause = run.rules.edition.clauses["span_bending"]
    location = member.location(member.planes[0], None)
    return Criterion(
        RC_SPAN_BENDING,
        subject=member.name,
        demand=demand,
        capacity=dict.fromkeys(ULTIMATE, strength),
        clause=clause,
        note="under gravity; MR is by a plane-section analysis with the bars at x, at the strengths of rotation checks",
        location=location,
        calculation=Calculation(
            formula="M ≤ MR; M = max(M1 + (M2 − M1) x/L + w x (L − x)/2, 0)",
            inputs={
                "M1 = {:.2f} kNm": float(moments[0]),
                "M2 = {:.2f} kNm": float(moments[-1]),
                "w = {:.4g} kN/m": member.span_load(run.gravity),
                "L = {:.4g} m": member.length,
                "x = {:.4g} m": float(shares[worst]) * member.length,
                "MR = {:.2f} kNm": strength,
            },
        ),
    )
