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
    """Steel grade. Checks use it; without `fy` the analysis uses its mean strength, 1.1 to 1.2 fyk."""
    fy: Annotated[float, Quantity(units.STRESS, 150, 900)] | None = None
    """Mean yield strength, for the analysis. Without a grade, checks divide it by their factors."""
    E: Annotated[float, Quantity(units.STRESS, 150_000, 230_000)] = MODULUS
    """Elastic modulus."""
    hardening: Annotated[float, Quantity(units.RATIO, 1e-4, 0.1)] = HARDENING
    """The slope after yield, over the elastic modulus."""
    fatigue: Fatigue | None = None
    """Low-cycle fatigue constants. Without them that of fibre braces is not assessed, and cast fingers use tests'."""

    def resolve(self, thickness: float = 0.0, confidence: float = 1.0, rules: SteelRules = NTC08) -> Steel:
        life = StrainLife(self.fatigue.coefficient, self.fatigue.exponent) if self.fatigue else None
        strengths = steel_strengths(self.grade, self.fy, thickness, confidence, rules)
        return Steel(*strengths, self.E, self.hardening, life, confidence if self.fy else 1.0, rules)

    @model_validator(mode="after")
    def _has_strength(self) -> Self:
        self.resolve()
        return self


SteelName: TypeAlias = Annotated[str, names("materials", "steel", built_in=STEEL_GRADES)]
