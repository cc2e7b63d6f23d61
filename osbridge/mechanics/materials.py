"""Concrete and reinforcing steel, each with the strength that every method prescribes. Strengths in MPa."""

import math
from dataclasses import dataclass, replace

from osbridge.codes import ddbd
from osbridge.codes.ntc08 import materials as ntc
from osbridge.codes.ntc08.rotation import STEEL_STRAIN_LIMIT_IF_UNKNOWN

REBAR_MODULUS = 200_000.0
STEEL_DENSITY = 7850.0  # kg/m3
_USUAL_REBAR = ntc.REBAR_GRADES["B450C"]
_USABLE_ELONGATION = 0.8  # of eps_su in rotation checks: 0.06 for B450C, as in EN 1998-3 A.3.2.2


@dataclass(frozen=True)
class Concrete:
    mean: float
    """Strength of the analysis."""
    modulus: float
    """Of elastic members."""
    ductile: float
    """Strength in rotation checks."""
    characteristic: float
    design: float
    """Strength in shear checks."""
    least_initial_modulus: float = 0.0

    @property
    def initial_modulus(self) -> float:
        """Of the stress-strain laws. Mander's needs one above fc/0.002, which Ecm is not at high strengths."""
        return max(self.modulus, self.least_initial_modulus)

    def stronger(self, gain: float) -> "Concrete":
        """With `gain` times the strength in the analysis. Its moduli grow as the square root."""
        stiffer = math.sqrt(gain)
        return replace(
            self,
            mean=gain * self.mean,
            modulus=stiffer * self.modulus,
            least_initial_modulus=stiffer * self.least_initial_modulus,
        )

    @property
    def shear_modulus(self) -> float:
        return self.modulus / 2.4  # Poisson's ratio 0.2


@dataclass(frozen=True)
class Rebar:
    fy: float
    """Yield strength of the analysis."""
    fu: float
    modulus: float
    eps_su: float
    """Strain at the tensile strength."""
    ductile: float
    """Yield strength in rotation checks."""
    ductile_strain: float
    """Strain limit in rotation checks."""
    design: float
    """Yield strength in shear checks."""

    @property
    def yield_strain(self) -> float:
        return self.fy / self.modulus

    @property
    def hardening_ratio(self) -> float:
        """Slope of the chord from yield to the tensile strength, over the elastic modulus."""
        return (self.fu - self.fy) / (self.eps_su - self.yield_strain) / self.modulus


def concrete(
    grade: str | None = None,
    fc: float | None = None,
    modulus: float | None = None,
    confidence: float = 1.0,
    *,
    modulus_rule: str = "code",
) -> Concrete:
    """Concrete from a class, a mean strength, or both: the mean is analysed and the class is checked."""
    if grade is not None:
        fck = ntc.CONCRETE_CLASSES[grade]
        ductile, design = ddbd.EXPECTED_CONCRETE * fck, ntc.concrete_design_strength(fck)
    elif fc is not None:
        fck = ductile = fc / confidence
        design = ductile / ntc.GAMMA_CONCRETE
    else:
        raise ValueError("concrete needs a grade (C25/30) or a mean strength fc")
    mean = ductile if fc is None else fc
    if modulus:
        return Concrete(mean, modulus, ductile, fck, design)
    mander = 5000 * math.sqrt(mean)  # Mander, Priestley and Park (1988)
    code = ntc.concrete_modulus(fc or ntc.concrete_mean_strength(fck))
    return Concrete(mean, code if modulus_rule == "code" else mander, ductile, fck, design, mander)


def rebar(
    grade: str | None = None,
    fy: float | None = None,
    fu: float | None = None,
    modulus: float = REBAR_MODULUS,
    eps_su: float | None = None,
    confidence: float = 1.0,
) -> Rebar:
    """Steel from a grade, mean strengths, or both. What is not given is taken in the proportions of B450C."""
    like = _USUAL_REBAR if grade is None else ntc.REBAR_GRADES[grade]
    if grade is not None:
        ductile, design = ddbd.EXPECTED_STEEL * like.fyk, ntc.rebar_design_strength(like.fyk)
    elif fy is not None:
        ductile = fy / confidence
        design = ductile / ntc.GAMMA_REBAR
    else:
        raise ValueError("steel needs a grade (B450C) or a mean yield strength fy")
    mean = ductile if fy is None else fy
    elongation = eps_su or like.eps_su
    strain_limit = _USABLE_ELONGATION * elongation if grade or eps_su else STEEL_STRAIN_LIMIT_IF_UNKNOWN
    return Rebar(mean, fu or mean * like.ftk / like.fyk, modulus, elongation, ductile, strain_limit, design)
