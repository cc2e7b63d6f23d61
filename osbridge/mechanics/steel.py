"""Structural steel, with the strength that each method prescribes. Strengths in MPa."""

from dataclasses import dataclass

from osbridge.codes.ntc08 import steel as ntc
from osbridge.codes.rules.steel import NTC08, SteelRules
from osbridge.mechanics.fatigue import StrainLife

HARDENING = 0.005
ULTIMATE_YIELD_STRAINS = 50


@dataclass(frozen=True)
class Steel:
    fy: float
    """Yield strength of the analysis."""
    characteristic: float
    """Yield strength in slenderness and section class."""
    design: float
    """Yield strength in checks of resistance."""
    modulus: float = ntc.MODULUS
    hardening: float = HARDENING
    fatigue: StrainLife | None = None
    confidence: float = 1.0
    """The factor on a measured strength."""
    rules: SteelRules = NTC08
    ductile_at_design: bool = False
    """Whether checks of deformation take the design strength, as they do for new steel (NTC 8.7.2)."""

    @property
    def shear_modulus(self) -> float:
        """G, in MPa."""
        return ntc.SHEAR_MODULUS_SHARE * self.modulus

    @property
    def ductile(self) -> float:
        """Yield strength in checks of deformation."""
        return self.design if self.ductile_at_design else self.fy / self.confidence

    @property
    def ultimate_strain(self) -> float:
        """εu = 50 εy, at the strength of checks of deformation (Gagliardi 2012)."""
        return ULTIMATE_YIELD_STRAINS * self.ductile / self.modulus


def steel_strengths(
    grade: str | None, fy: float | None, thickness: float, confidence: float = 1.0, rules: SteelRules = NTC08
) -> tuple[float, float, float]:
    """fy of the analysis, fyk and fyd, in MPa, from a grade, a mean strength or both.

    fy: the mean yield strength, in MPa.
    thickness: of the thickest plate, in m.
    confidence: FC.
    """
    if grade is not None:
        row = ntc.STEEL_GRADES[grade]
        fyk = row.fyk_thick if thickness > ntc.THICK_PLATE else row.fyk
        if fy is None:
            return rules.mean_strengths[grade] * fyk, fyk, fyk / ntc.GAMMA_STEEL
        return fy, fyk, min(fyk / ntc.GAMMA_STEEL, fy / confidence)
    if fy is None:
        raise ValueError("steel needs a grade (S355) or a mean yield strength fy")
    return fy, fy, fy / confidence / ntc.GAMMA_STEEL
