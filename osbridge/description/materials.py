"""The `materials` of a model file."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Annotated, Literal, Self, TypeAlias

from pydantic import Field, model_validator

from osbridge import units
from osbridge.codes.edition import NTC08, Edition
from osbridge.codes.ntc08.materials import CONCRETE_CLASSES, REBAR_GRADES
from osbridge.description.entry import Entry
from osbridge.description.fields import ANY_CASE_TYPE, Choice, Quantity
from osbridge.description.masonry_material import MasonryEntry
from osbridge.description.references import names
from osbridge.description.steel import DuctileStrength, SteelEntry
from osbridge.mechanics import materials
from osbridge.mechanics.laws import UNCONFINED_PEAK_STRAIN


class ConcreteEntry(Entry):
    """Concrete, by class, by mean strength, or both."""

    type: Literal["concrete"]
    """`concrete`."""
    grade: Annotated[str, Choice(CONCRETE_CLASSES)] | None = None
    """Strength class, of new concrete. Without `fc` the analysis uses 1.3 fck."""
    fc: Annotated[float, Quantity(units.STRESS, 5, 95)] | None = None
    """Mean cylinder strength. The analysis uses it; so do the checks, unless it has a grade in a new building."""
    E: Annotated[float, Quantity(units.STRESS, 5_000, 60_000)] | None = None
    """Uncracked modulus; by `modulus_rule` if not given."""
    modulus_rule: Annotated[str, Choice(("code", "mander"))] = "code"
    """Without E: the `code`'s 22000 (fcm/10)^0.3, where fcm is fc or else fck + 8, or `mander` for 5000 sqrt(fc)."""
    ductile_strength: DuctileStrength = "design"
    """Of new material in checks of deformation: the code's `design` value, or the `expected` one of the analysis."""

    def resolve(self, confidence: float = 1.0, *, existing: bool = False) -> materials.Concrete:
        return materials.concrete(
            grade=self.grade,
            fc=self.fc,
            modulus=self.E,
            confidence=confidence,
            modulus_rule=self.modulus_rule,
            existing=existing,
            ductile_strength=self.ductile_strength,
        )

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        concrete = self.resolve()
        if concrete.initial_modulus <= (secant := concrete.mean / UNCONFINED_PEAK_STRAIN):
            raise ValueError(f"E must exceed the secant modulus to the peak, fc/0.002 = {secant:.0f} MPa; raise E")
        return self


class RebarEntry(Entry):
    """Reinforcing steel, by grade, by mean strengths, or both."""

    type: Literal["rebar"]
    """`rebar`."""
    grade: Annotated[str, Choice(REBAR_GRADES)] | None = None
    """Steel grade, of new bars. Without `fy` the analysis uses 1.1 fyk."""
    fy: Annotated[float, Quantity(units.STRESS, 150, 900)] | None = None
    """Mean yield strength. The analysis uses it; so do the checks, unless it has a grade in a new building."""
    fu: Annotated[float, Quantity(units.STRESS, 150, 1200)] | None = None
    """Mean tensile strength; if not given, in the grade's ratio to fy, or 1.2 fy."""
    E: Annotated[float, Quantity(units.STRESS, 150_000, 230_000)] = materials.REBAR_MODULUS
    """Elastic modulus."""
    eps_su: Annotated[float, Quantity(units.RATIO, 0.02, 0.3)] | None = None
    """Strain at the tensile strength; if not given, the grade's, or 0.075."""
    ductile_strength: DuctileStrength = "design"
    """Of new material in checks of deformation: the code's `design` value, or the `expected` one of the analysis."""

    def resolve(self, confidence: float = 1.0, *, existing: bool = False) -> materials.Rebar:
        return materials.rebar(
            grade=self.grade,
            fy=self.fy,
            fu=self.fu,
            modulus=self.E,
            eps_su=self.eps_su,
            confidence=confidence,
            existing=existing,
            ductile_strength=self.ductile_strength,
        )

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        steel = self.resolve()
        if steel.fu <= steel.fy:
            raise ValueError(f"fu must exceed the yield strength of the analysis, {steel.fy:g} MPa; raise fu")
        return self


Material: TypeAlias = Annotated[
    ConcreteEntry | RebarEntry | MasonryEntry | SteelEntry, Field(discriminator="type"), ANY_CASE_TYPE
]
ConcreteName: TypeAlias = Annotated[str, names("materials", "concrete", built_in=CONCRETE_CLASSES)]
RebarName: TypeAlias = Annotated[str, names("materials", "rebar", built_in=REBAR_GRADES)]


@dataclass(frozen=True)
class MaterialLibrary:
    """Materials by name: the model's own entries, then the built-in classes."""

    entries: Mapping[str, Material]
    confidence: float
    seismic_detailing: bool = True
    edition: Edition = NTC08
    existing: bool = False
    """Whether the building has a knowledge level, so that a mean strength is a measured one."""

    def concrete(self, name: str) -> materials.Concrete:
        entry = self.entries.get(name)
        if isinstance(entry, ConcreteEntry):
            return entry.resolve(self.confidence, existing=self.existing)
        return materials.concrete(name)

    def rebar(self, name: str) -> materials.Rebar:
        entry = self.entries.get(name)
        if isinstance(entry, RebarEntry):
            return entry.resolve(self.confidence, existing=self.existing)
        return materials.rebar(name)


class StandInMaterials(MaterialLibrary):
    """Any name gives a usual material, so that a section's geometry can be checked on its own."""

    def __init__(self) -> None:
        super().__init__({}, 1.0)

    def concrete(self, name: str) -> materials.Concrete:
        return materials.concrete("C25/30")

    def rebar(self, name: str) -> materials.Rebar:
        return materials.rebar("B450C")
