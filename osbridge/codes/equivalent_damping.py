"""Equivalent damping of a yielding storey, and the spectrum's reduction with it (Gagliardi 2012, Appendix A)."""

import math
from collections.abc import Callable

from osbridge.codes.spectrum import ELASTIC_DAMPING

STEEL_FRAMES = 0.577


def _code_reduction(hysteretic: float) -> float:
    """The same in both editions (3.2.3.2.1), here without its floor."""
    return math.sqrt(0.10 / (0.10 + hysteretic))


REDUCTIONS: dict[str, Callable[[float], float]] = {
    "ntc": _code_reduction,
    "ntc08": _code_reduction,
    "priestley": lambda hysteretic: math.sqrt(0.07 / (0.07 + hysteretic)),
    "tolis_faccioli": lambda hysteretic: math.sqrt(0.15 / (0.15 + hysteretic)),
    "newmark_hall": lambda hysteretic: min(1.31 - 0.19 * math.log(100 * (ELASTIC_DAMPING + hysteretic)), 1.0),
}
"""Eta, from the damping beyond the elastic 5 %."""


def hysteretic_damping(ductility: float, coefficient: float) -> float:
    """ξhyst = C (μ − 1)/(π μ), as a fraction, and zero before yield (Dwairi, Kowalsky and Nau 2007).

    ductility: μ, of displacement.
    coefficient: C, such as `STEEL_FRAMES`.
    """
    return coefficient / math.pi * (1 - 1 / max(ductility, 1.0))
