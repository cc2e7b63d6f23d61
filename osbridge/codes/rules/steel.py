"""Each edition's rules for steel.

The same in both, and so read from `ntc08`: the grades, partial factors, section classes, resistances, flexural
buckling, the interaction of method A and the bound on a diagonal's slenderness. Both take EN 1998-3's ductilities.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from osbridge.arrays import Array
from osbridge.codes import steel_ductility
from osbridge.codes.calculation import Calculation
from osbridge.codes.limit_states import LimitState
from osbridge.codes.ntc08 import steel
from osbridge.codes.ntc18 import steel as steel18
from osbridge.text import Text

_ROTATION_TABLE = Text("EN 1998-3 Table B.1")
_BRACE_TABLES = Text("EN 1998-3 Tables B.2, B.3")


@dataclass(frozen=True, eq=False)
class SteelRules:
    clauses: Mapping[str, str]
    mean_strengths: Mapping[str, float]
    """By grade, the yield strength of the analysis over fyk."""
    lateral_curve: Callable[[bool], steel.LateralCurve]
    """From whether the section is an I."""
    yield_rotation: Callable[[steel_ductility.SteelEnd], Calculation[Array]]
    rotation_shares: Mapping[LimitState, tuple[float, LimitState]]
    """Each ultimate state's chord rotation, as a share of that which EN 1998-3 gives at a state."""
    elastic_at_damage: bool
    """Whether a chord rotation, or a diagonal's deformation, is bound at SLD by that at yield."""
    verdict_awaits_capacity_design: bool
    """Whether a new building's capacity design, which is not implemented, bars a pass; otherwise it is a warning."""


NTC08 = SteelRules(
    clauses={
        "steel_resistance": "NTC08 4.2.4.1.2",
        "steel_buckling": "NTC08 4.2.4.1.3.1",
        "steel_interaction": "Circolare 617/2009 C4.2.4.1.3.3.1",
        "steel_class": "NTC08 4.2.3.1",
        "steel_rotation": _ROTATION_TABLE,
        "brace_deformation": _BRACE_TABLES,
        "brace_slenderness": "NTC08 7.5.5",
        "steel_capacity_design": "NTC08 7.5.3 - 7.5.5",
    },
    mean_strengths=steel.MEAN_STRENGTHS,
    lateral_curve=steel.lateral_curve,
    yield_rotation=steel_ductility.yield_rotation,
    rotation_shares=steel_ductility.ROTATION_SHARES,
    elastic_at_damage=False,
    verdict_awaits_capacity_design=False,
)
NTC18 = SteelRules(
    clauses={
        "steel_resistance": "NTC18 4.2.4.1.2",
        "steel_buckling": "NTC18 4.2.4.1.3.1",
        "steel_interaction": "Circolare 7/2019 C4.2.4.1.3.3.1",
        "steel_class": "NTC18 4.2.3.1",
        "steel_rotation": Text.joined(["Circolare 7/2019 C8.7.2.4", _ROTATION_TABLE]),
        "brace_deformation": Text.joined(["Circolare 7/2019 C8.7.2.4.2", _BRACE_TABLES]),
        "brace_slenderness": "NTC18 7.5.5",
        "steel_capacity_design": "NTC18 7.5.3 - 7.5.5",
    },
    mean_strengths=steel18.MEAN_STRENGTHS,
    lateral_curve=steel18.lateral_curve,
    yield_rotation=steel18.yield_rotation,
    rotation_shares=steel18.ROTATION_SHARES,
    elastic_at_damage=True,
    verdict_awaits_capacity_design=True,
)
