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
    new: bool = False
    """Whether the checks take it from its class, and not from a measured strength."""

    @property
    def expected(self) -> float:
        """Strength in rotation checks, before any partial factor."""
        return self.mean if self.new else self.ductile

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
        """G, in MPa."""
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
    new: bool = False
    """Whether the checks take it from its grade, and not from a measured strength."""

    @property
    def expected(self) -> float:
        """Yield strength in rotation checks, before any partial factor."""
        return self.fy if self.new else self.ductile

    @property
    def yield_strain(self) -> float:
        """εy = fy/Es, at the strength of the analysis."""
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
    existing: bool = False,
    ductile_strength: str = "design",
) -> Concrete:
    """Concrete from a class, a mean strength, or both (NTC 8.7.2).

    A class is new material, checked at its design strength. A mean is measured material, checked over the `confidence`
    factor. Of the two together, the mean decides in an `existing` building and the class in a new one.

    grade: the class, such as C25/30.
    fc, modulus: the mean strength and Ec, in MPa.
    confidence: FC.
    modulus_rule: without `modulus`, `code` for Ecm, or else 5000 √fc.
    ductile_strength: that of a class in rotation checks, `design` or else its mean.
    """
    new = grade is not None and not (existing and fc)
    if grade is not None and new:
        fck = min(ntc.CONCRETE_CLASSES[grade], fc or math.inf)
        mean = fc or ddbd.EXPECTED_CONCRETE * fck
        design = ntc.concrete_design_strength(fck)
        ductile = design if ductile_strength == "design" else min(ddbd.EXPECTED_CONCRETE * fck, mean)
    elif fc is not None:
        mean = fc
        fck = ductile = fc / confidence
        design = ductile / ntc.GAMMA_CONCRETE
    else:
        raise ValueError("concrete needs a grade (C25/30) or a mean strength fc")
    mander = 5000 * math.sqrt(mean)  # Mander, Priestley and Park (1988)
    code = ntc.concrete_modulus(fc or ntc.concrete_mean_strength(fck))
    return Concrete(
        mean=mean,
        modulus=modulus or (code if modulus_rule == "code" else mander),
        ductile=ductile,
        characteristic=fck,
        design=design,
        least_initial_modulus=modulus or mander,
        new=new,
    )


def rebar(
    grade: str | None = None,
    fy: float | None = None,
    fu: float | None = None,
    modulus: float = REBAR_MODULUS,
    eps_su: float | None = None,
    confidence: float = 1.0,
    *,
    existing: bool = False,
    ductile_strength: str = "design",
) -> Rebar:
    """Steel from a grade, mean strengths, or both, as for `concrete`. What is not given is in B450C's proportions.

    fy, fu, modulus: the mean yield and tensile strengths and Es, in MPa.
    eps_su: εsu, the strain at the tensile strength.
    confidence: FC.
    """
    like = _USUAL_REBAR if grade is None else ntc.REBAR_GRADES[grade]
    new = grade is not None and not (existing and fy)
    if new:
        fyk = min(like.fyk, fy or math.inf)
        mean = fy or ddbd.EXPECTED_STEEL * fyk
        design = ntc.rebar_design_strength(fyk)
        ductile = design if ductile_strength == "design" else min(ddbd.EXPECTED_STEEL * fyk, mean)
    elif fy is not None:
        mean = fy
        ductile = fy / confidence
        design = ductile / ntc.GAMMA_REBAR
    else:
        raise ValueError("steel needs a grade (B450C) or a mean yield strength fy")
    elongation = eps_su or like.eps_su
    return Rebar(
        fy=mean,
        fu=fu or mean * like.ftk / like.fyk,
        modulus=modulus,
        eps_su=elongation,
        ductile=ductile,
        ductile_strain=_USABLE_ELONGATION * elongation if grade or eps_su else STEEL_STRAIN_LIMIT_IF_UNKNOWN,
        design=design,
        new=new,
    )
