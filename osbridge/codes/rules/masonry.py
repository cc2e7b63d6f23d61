"""Each edition's rules for masonry.

The same in both, and so read from `ntc08`: a pier's flexure, sliding and diagonal cracking, a tied spandrel's flexure,
the bilinear curve, the confidence factors, and a local mechanism's chain, oscillator and behaviour factor.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from osbridge.codes.calculation import Calculation
from osbridge.codes.limit_states import LimitState
from osbridge.codes.masonry_tables import MasonryTables
from osbridge.codes.ntc08 import kinematics, masonry, masonry_typologies
from osbridge.codes.ntc08.kinematics import Support, Threshold
from osbridge.codes.ntc18 import kinematics as kinematics18
from osbridge.codes.ntc18 import masonry as masonry18
from osbridge.codes.ntc18 import masonry_typologies as masonry_typologies18
from osbridge.codes.spectrum import Spectrum
from osbridge.text import Text

_PIER_TENSION = "osbridge (docs/masonry.md)"  # a bound on the model, which no code has


@dataclass(frozen=True, eq=False)
class MechanismRules:
    thresholds: Mapping[LimitState, Threshold]
    """The limit states that have a nonlinear check."""
    acceleration_demand: Callable[[Support, Spectrum, float], Calculation[float]]
    displacement_demand: Callable[[Support, Spectrum, float, LimitState], Calculation[float]]
    safe_until_activated: bool
    """Whether a mechanism that the earthquake cannot start meets the nonlinear check."""
    propped_wall_softens: bool
    """Whether the secant of a wall that stands only by its ties falls as it leans; it matters if taken at du*."""
    assumption: str


@dataclass(frozen=True, eq=False)
class MasonryRules:
    clauses: Mapping[str, str]
    tables: MasonryTables
    own_keys: frozenset[str]
    """The keys of a material that only this edition reads."""
    material_assumption: str
    ultimate_drifts: Callable[[bool, bool], masonry.Drifts]
    """From whether the building exists, and whether it is of hollow blocks."""
    greatest_shear_stress: Callable[[float], float]
    spandrels_crack_diagonally: bool
    """In an existing building; otherwise their shear strength is the cohesion's."""
    storey_drift: float
    greatest_q_star: Mapping[LimitState, float]
    life_safety_share: float
    """The displacement or drift at SLV over the ultimate one."""
    lost_storey_is_ultimate: bool
    """Whether, unless the floors are rigid, the curve ends once all the piers of one storey of a wall have failed."""
    damage_at_yield: bool
    """Whether an existing building's SLD is where it yields; otherwise it is at the peak shear."""
    mechanisms: MechanismRules


NTC08 = MasonryRules(
    clauses={
        "local_mechanism": "Circolare 617/2009 C8A.4",
        "pier_crushing": "NTC08 7.8.2.2.1",
        "pier_drift": "NTC08 7.8.2.2, Circolare 617/2009 C8.7.1.4",
        "pier_tension": _PIER_TENSION,
        "masonry_displacement": "NTC08 7.8.1.6, Circolare 617/2009 C7.8.1.5.4",
        "q_star": "NTC08 7.8.1.6",
        "spandrel": "NTC08 7.8.2.2.4",
    },
    tables=masonry_typologies.TABLES,
    own_keys=frozenset(),
    material_assumption=Text(
        "A masonry typology has the values of Circolare 617/2009 Tab. C8A.2.1 and the corrections of Tab. C8A.2.2. "
        "Tests are weighed against its range as in C8A.1.A.4."
    ),
    ultimate_drifts=masonry.ultimate_drifts,
    greatest_shear_stress=masonry.greatest_shear_stress,
    spandrels_crack_diagonally=False,
    storey_drift=masonry.STOREY_DRIFT,
    greatest_q_star=masonry.GREATEST_Q_STAR,
    life_safety_share=1.0,
    lost_storey_is_ultimate=False,
    damage_at_yield=False,
    mechanisms=MechanismRules(
        thresholds=kinematics.THRESHOLDS,
        acceleration_demand=kinematics.acceleration_demand,
        displacement_demand=kinematics.displacement_demand,
        safe_until_activated=False,
        propped_wall_softens=False,
        assumption=Text(
            "Local mechanisms are checked at SLD with q = 1 and at SLV with q = 2, at the ground and at their height, "
            "with T1 = 0.05 H^0.75. Unless finite_strength is set, their confidence factor is 1.35."
        ),
    ),
)
NTC18 = MasonryRules(
    clauses={
        "local_mechanism": "Circolare 7/2019 C8.7.1.2.1, C7.2.3",
        "pier_crushing": "NTC18 7.8.2.2.1",
        "pier_drift": "NTC18 7.8.2.2, Circolare 7/2019 C7.8.2.2.1, C8.7.1.3.1.1",
        "pier_tension": _PIER_TENSION,
        "masonry_displacement": "NTC18 7.8.1.6, Circolare 7/2019 C7.8.1.5.4, C8.7.1.3.1",
        "q_star": "NTC18 7.8.1.6, Circolare 7/2019 C7.8.1.6",
        "spandrel": "NTC18 7.8.2.2.4",
        "spandrel_cracking": "Circolare 7/2019 C8.7.1.3.1.1",
    },
    tables=masonry_typologies18.TABLES,
    own_keys=frozenset(("texture", "interlocking", "fb", "mortar", "hollow_blocks", "tests.fv0", "tests.kappa")),
    material_assumption=Text(
        "A masonry typology has the values of Circolare 7/2019 Tab. C8.5.I and the corrections of Tab. C8.5.II. Tests "
        "update the middle of its range by eq. C8.5.4.3, with kappa = 1 unless tests.kappa gives it."
    ),
    ultimate_drifts=masonry18.ultimate_drifts,
    greatest_shear_stress=masonry18.greatest_shear_stress,
    spandrels_crack_diagonally=True,
    storey_drift=masonry18.STOREY_DRIFT,
    greatest_q_star=masonry18.GREATEST_Q_STAR,
    life_safety_share=masonry18.LIFE_SAFETY_SHARE,
    lost_storey_is_ultimate=True,
    damage_at_yield=True,
    mechanisms=MechanismRules(
        thresholds=kinematics18.THRESHOLDS,
        acceleration_demand=kinematics18.acceleration_demand,
        displacement_demand=kinematics18.displacement_demand,
        safe_until_activated=True,
        propped_wall_softens=True,
        assumption=Text(
            "Local mechanisms are checked at SLD with q = 1, at SLV with q = 2 or by displacement, and at SLC by "
            "displacement. The demand is the worse of the ground's and that of the first mode's floor spectrum, with "
            "T1 = 0.05 H^0.75 and 5 % damping; displacements are also tried with 1.5 T1 at 10 % and 2 T1 at 20 %. "
            "Unless finite_strength is set, their confidence factor is 1.35."
        ),
    ),
)
