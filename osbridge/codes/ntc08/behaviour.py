"""The behaviour factor, and displacements from a linear analysis (NTC08 7.3, 7.4.3.2). Periods in s."""

from osbridge.codes.structural_system import System

MAIN_SHEAR_SHARE = 0.65  # 7.4.3.1: of the base shear, that makes a frame or a wall system
COUPLING_SHARE = 0.20  # 7.4.3.2: of the overturning moment, that makes walls coupled
SECONDARY_SHARE = 0.15  # 7.2.3: the most that members may add to the stiffness without being designed for it


def overstrength_ratio(system: System, storeys: int, bays: int, walls: int, *, regular_plan: bool) -> float:
    """αu/α1, the overstrength ratio (7.4.3.2). `bays` and `walls` are counted along the earthquake."""
    if system in (System.FRAME, System.DUAL_FRAME):
        if storeys == 1:
            ratio = 1.1
        elif bays <= 1:
            ratio = 1.2
        else:
            ratio = 1.3
    elif system is System.UNCOUPLED_WALLS:
        ratio = 1.0 if walls <= 2 else 1.1
    elif system in (System.DUAL_WALL, System.COUPLED_WALLS):
        ratio = 1.2
    else:
        ratio = 1.0
    return ratio if regular_plan else (1 + ratio) / 2


def basic_factor(system: System, ductility_class: str, overstrength: float) -> float:
    """q0, the basic behaviour factor (NTC08 Tab. 7.4.I, NTC18 Tab. 7.3.II).

    ductility_class: A or B.
    overstrength: αu/α1.
    """
    high, low = {
        System.UNCOUPLED_WALLS: (4.0 * overstrength, 3.0),
        System.TORSIONALLY_FLEXIBLE: (3.0, 2.0),
        System.INVERTED_PENDULUM: (2.0, 1.5),
        System.FRAMED_PENDULUM: (3.5, 2.5),
    }.get(system, (4.5 * overstrength, 3.0 * overstrength))
    return high if ductility_class == "A" else low


def wall_factor(system: System, slenderness: float | None) -> float:
    """kw, by which squat walls lower q0 (7.4.3.2). `slenderness` is α0, their prevailing height over length."""
    reduced = System.DUAL_WALL, System.COUPLED_WALLS, System.UNCOUPLED_WALLS, System.TORSIONALLY_FLEXIBLE
    return min(max((1 + slenderness) / 3, 0.5), 1.0) if slenderness and system in reduced else 1.0


def regularity_factor(*, regular_height: bool) -> float:
    """KR, by which irregularity in height lowers q0 (7.3.1)."""
    return 1.0 if regular_height else 0.8


def displacement_factor(q: float, period: float, tc: float) -> float:
    """μd, which turns displacements under the design spectrum into real ones (7.3.3.3).

    period, tc: T1 and TC, in s.
    """
    return q if period >= tc else min(1 + (q - 1) * tc / period, 5 * q - 4)


def force_reduction(ductility: float, period: float, tc: float) -> float:
    """The q* that takes an oscillator to `ductility`: the inverse of the N2 rule (Circolare eq. C7.3.8).

    ductility: μ = d*max/d*y.
    period, tc: T* and TC, in s.
    """
    return ductility if period >= tc or ductility <= 1 else 1 + (ductility - 1) * period / tc
