"""Steel sections."""

from typing import Annotated, Literal, Self

from pydantic import AfterValidator, model_validator

from osbridge import units
from osbridge.description.entry import Entry
from osbridge.description.fields import Quantity
from osbridge.description.materials import MaterialLibrary
from osbridge.description.steel import SteelEntry, SteelName
from osbridge.description.steel_profiles import named_profile
from osbridge.mechanics import steel_shapes
from osbridge.mechanics.steel import Steel
from osbridge.mechanics.steel_bar import SteelBar
from osbridge.mechanics.steel_profile import Profile

_Size = Annotated[float, Quantity(units.LENGTH, 0.005, 3)]
Thickness = Annotated[float, Quantity(units.LENGTH, 0.002, 0.2)]


class Rectangle(Entry):
    """A solid bar."""

    width: _Size
    """Across the plane in which it is bent."""
    depth: _Size
    """In that plane."""


class Plates(Entry):
    """A doubly symmetric I section."""

    depth: _Size
    """Over the flanges."""
    width: _Size
    """Of the flanges."""
    web: Thickness
    """The web's thickness."""
    flange: Thickness
    """Each flange's thickness."""
    root_radius: Annotated[float, Quantity(units.LENGTH, 0, 0.06)] = 0.0
    """Of a rolled section; without one it is taken as welded."""


class SteelSectionEntry(Entry):
    """A steel column, beam or brace."""

    type: Literal["steel"]
    """`steel`."""
    steel: SteelName
    """The name of a steel, or a grade such as S355."""
    profile: Annotated[str, AfterValidator(lambda typed: named_profile(typed).name)] | None = None
    """IPE, HE A, B or M, or UPN, such as HE240B; or RHS200x100x8, SHS150x6, CHS168.3x8, in mm."""
    rectangle: Rectangle | None = None
    """A solid bar, in place of `profile`."""
    plates: Plates | None = None
    """An I section by its plates, in place of `profile`."""

    def resolve(self, library: MaterialLibrary) -> SteelBar:
        profile = self._profile()
        return SteelBar(profile, named_steel(library, self.steel, profile.thickness))

    def _profile(self) -> Profile:
        if bar := self.rectangle:
            return steel_shapes.rectangle(f"bar {1000 * bar.depth:g}x{1000 * bar.width:g}", bar.depth, bar.width)
        if plates := self.plates:
            sizes = plates.depth, plates.width, plates.web, plates.flange
            name = "I " + "x".join(f"{1000 * size:g}" for size in sizes)
            return steel_shapes.i_section(name, *sizes, plates.root_radius)
        return named_profile(self.profile or "")

    @model_validator(mode="after")
    def _one_shape(self) -> Self:
        if sum(shape is not None for shape in (self.profile, self.rectangle, self.plates)) != 1:
            raise ValueError("give exactly one of `profile`, `rectangle` and `plates`")
        self._profile()
        return self


def named_steel(library: MaterialLibrary, name: str, thickness: float) -> Steel:
    entry = library.entries.get(name)
    if not isinstance(entry, SteelEntry):
        entry = SteelEntry(type="steel", grade=name)
    return entry.resolve(thickness, library.confidence, library.edition.steel, existing=library.existing)
