"""Unreinforced masonry (NTC 2018 7.8.2.2, Circolare 7/2019 C7.8 and C8.7.1.3.1). Strengths in MPa.

Flexure, sliding, the diagonal cracking of irregular masonry and a tied spandrel's flexure are those of NTC08.
"""

from osbridge.codes.limit_states import LimitState
from osbridge.codes.ntc08.masonry import Drifts

STOREY_DRIFT = 0.002  # at SLD; eq. 7.3.13
GREATEST_Q_STAR = {LimitState.SLV: 3.0, LimitState.SLC: 4.0}  # C7.8.1.6
LIFE_SAFETY_SHARE = 3 / 4  # of the displacement at SLC; C7.8.1.5.4
OPERATION_SHARE = 2 / 3  # of the displacement at SLD; C8.7.1.3.1
LEAST_DAMAGE_SHEAR = 3 / 4  # of the peak, before which no single wall brings SLD; C8.7.1.3.1
JOINT_FRICTION = 0.577  # eq. C8.7.1.17
UNIT_TENSION_SHARE = 0.1  # fbt over fb; eq. C8.7.1.18
UNIT_CRACKING_FACTOR = 2.3  # eq. C8.7.1.18


def ultimate_drifts(existing: bool, hollow_blocks: bool) -> Drifts:
    """A panel's drifts at SLC (7.8.2.2.1, 7.8.2.2.2, C7.8.2.2.1; C8.7.1.3.1.1 if existing). The spandrel has a tie."""
    return Drifts(
        shear=0.004 if existing and hollow_blocks else 0.005,
        flexure=0.010,
        spandrel_flexure=0.020 if existing else 0.010,
        unloaded=0.0125,
    )


def greatest_shear_stress(unit_strength: float) -> float:
    """fv,lim in MPa, in sliding, from the units' normalised compressive strength fb in MPa (eq. C8.7.1.14)."""
    return 0.065 * unit_strength / 0.7


def stepped_terms(cohesion: float, interlocking: float, distribution: float) -> tuple[float, float]:
    """The shear at stepped cracking is the first result, in kN, plus the second times N (eq. C8.7.1.17).

    cohesion: fv0d A, in kN.
    interlocking: φ, the units' height over their overlap.
    distribution: b, the factor for the distribution of shear stress.
    """
    divisor = distribution * (1 + JOINT_FRICTION * interlocking)
    return cohesion / divisor, JOINT_FRICTION / divisor
