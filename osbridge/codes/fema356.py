"""The displacement coefficient method (FEMA 356 3.3.3.3.2). Periods in s; `ts` ends the spectrum's plateau."""

import numpy as np

from osbridge.codes.limit_states import LimitState

SECANT_SHARE = 0.6  # of the yield force; 3.3.3.2.4
_SHORT_PERIOD = 0.1
_DEGRADATION = {LimitState.SLV: (1.3, 1.1), LimitState.SLC: (1.5, 1.2)}  # Tab. 3-3, framing type 1


def mass_factor(storeys: int, period: float, walls: bool) -> float:
    """Cm, the effective mass factor, from the fundamental period in s (Tab. 3-1)."""
    if storeys < 3 or period > 1.0:
        return 1.0
    return 0.8 if walls else 0.9


def inelastic_factor(strength_ratio: float, period: float, ts: float) -> float:
    """C1, the inelastic displacement over the elastic one, no greater than in the linear procedure (3.3.1.3.1).

    strength_ratio: R, the elastic demand over the yield strength.
    period, ts: Te and TS, in s.
    """
    if period >= ts or strength_ratio <= 1:
        return 1.0
    cap = float(np.interp(period, (_SHORT_PERIOD, ts), (1.5, 1.0)))
    return min((1 + (strength_ratio - 1) * ts / period) / strength_ratio, cap)


def degradation_factor(limit_state: LimitState, period: float, ts: float, framing_type: int) -> float:
    """C2, for pinching and degradation (Tab. 3-3). SLV stands for life safety and SLC for collapse prevention.

    period, ts: Te and TS, in s.
    framing_type: 1 if its members degrade, otherwise 2.
    """
    if framing_type == 2 or limit_state not in _DEGRADATION:
        return 1.0
    return float(np.interp(period, (_SHORT_PERIOD, ts), _DEGRADATION[limit_state]))


def p_delta_factor(hardening: float, strength_ratio: float, period: float) -> float:
    """C3, for dynamic P-Δ effects (eq. 3-17).

    hardening: α, the stiffness after yield over that before.
    strength_ratio: R.
    period: Te, in s.
    """
    if hardening >= 0 or strength_ratio <= 1:
        return 1.0
    return float(1 - hardening * (strength_ratio - 1) ** 1.5 / period)


def height_exponent(period: float) -> float:
    """k, the exponent of the vertical distribution of forces, from the period in s (3.3.1.3.2)."""
    return float(np.interp(period, (0.5, 2.5), (1.0, 2.0)))
