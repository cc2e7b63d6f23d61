"""Structural steel."""

from typing import Annotated, Literal, Self, TypeAlias

from pydantic import model_validator

from osbridge import units
from osbridge.codes.ntc08.steel import MODULUS, STEEL_GRADES
from osbridge.codes.rules.steel import NTC08, SteelRules
from osbridge.description.entry import Entry
from osbridge.description.fields import Choice, Quantity
from osbridge.description.references import names
from osbridge.mechanics.fatigue import StrainLife
from osbridge.mechanics.steel import HARDENING, Steel, steel_strengths

DuctileStrength: TypeAlias = Annotated[str, Choice(("design", "expected"))]


class Fatigue(Entry):
    """Coffin and Manson's law: the strain amplitude that fails in N cycles is coefficient × (2 N) ^ exponent."""

    coefficient: Annotated[float, Quantity(units.RATIO, 0.01, 2)]
    """The amplitude that fails in one reversal."""
    exponent: Annotated[float, Quantity(units.NUMBER, -1, -0.1)]
    """Negative."""


class SteelEntry(Entry):
    """Structural steel, by grade, by mean strength, or both."""

    type: Literal["steel"]
    """`steel`."""
    grade: Annotated[str, Choice(STEEL_GRADES)] | None = None
    """Steel grade, of new steel. Without `fy` the analysis uses its mean strength, 1.1 to 1.2 fyk."""
    fy: Annotated[float, Quantity(units.STRESS, 150, 900)] | None = None
    """Mean yield strength. The analysis uses it; so do the checks, unless it has a grade in a new building."""
    E: Annotated[float, Quantity(units.STRESS, 150_000, 230_000)] = MODULUS
    """Elastic modulus."""
    hardening: Annotated[float, Quantity(units.RATIO, 1e-4, 0.1)] = HARDENING
    """The slope after yield, over the elastic modulus."""
    fatigue: Fatigue | None = None
    """Low-cycle fatigue constants. Without them that of fibre braces is not assessed, and cast fingers use tests'."""
    ductile_strength: DuctileStrength = "design"
    """Of new material in checks of deformation: the code's `design` value, or the `expected` one of the analysis."""

    def resolve(
        self, thickness: float = 0.0, confidence: float = 1.0, rules: SteelRules = NTC08, *, existing: bool = False
    ) -> Steel:
        grade = None if existing and self.fy else self.grade
        fy, characteristic, design = steel_strengths(grade, self.fy, thickness, confidence, rules)
        return Steel(
            fy=fy,
            characteristic=characteristic,
            design=design,
            modulus=self.E,
            hardening=self.hardening,
            fatigue=StrainLife(self.fatigue.coefficient, self.fatigue.exponent) if self.fatigue else None,
            confidence=confidence if self.fy else 1.0,
            rules=rules,
            ductile_at_design=grade is not None and self.ductile_strength == "design",
        )

    @model_validator(mode="after")
    def _has_strength(self) -> Self:
        self.resolve()
        return self


SteelName: TypeAlias = Annotated[str, names("materials", "steel", built_in=STEEL_GRADES)]
