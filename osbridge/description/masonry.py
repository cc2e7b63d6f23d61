"""The entries that describe masonry walls and their panels."""

from typing import Annotated, TypeAlias

from pydantic import BeforeValidator, Field

from osbridge import units
from osbridge.description.entry import Entry
from osbridge.description.fields import Choice, Drift, OneOrMore, Quantity
from osbridge.description.places import Point, StoreyChoice, Storeys
from osbridge.description.references import names

MasonryName: TypeAlias = Annotated[str, names("materials", "masonry")]
Thickness: TypeAlias = Annotated[float, Quantity(units.LENGTH, 0.05, 4)]
TieForce: TypeAlias = Annotated[float, Quantity(units.FORCE, 0.01, 5000)]
_Along = Annotated[float, Quantity(units.LENGTH, 0, 200)]
_Size = Annotated[float, Quantity(units.LENGTH, 0.1, 20)]


class DriftLimits(Entry):
    """The drifts past which a panel has no lateral strength."""

    shear: Drift | None = None
    """Once it has reached its shear strength; the edition's if not given."""
    flexure: Drift | None = None
    """Otherwise; the edition's if not given. A given value does not fall with the axial force."""


class PanelOptions(Entry):
    """How masonry panels fail."""

    shear_criterion: Annotated[str, Choice(("diagonal", "sliding", "both"))] | None = None
    """Of piers; if not given, `sliding` for a material with fv0 and no knowledge level, otherwise `diagonal`."""
    drift_limits: DriftLimits = Field(default_factory=DriftLimits)
    """Ultimate drifts."""
    drift_measure: Annotated[str, Choice(("chord", "mean"))] = "chord"
    """The greater of a panel's two end rotations from its chord, or their mean, which is kinder to cantilevers."""


class MasonryOptions(PanelOptions):
    """How masonry walls are meshed, and how their panels fail."""

    mesh: Annotated[str, Choice(("mean", "dolce"))] = "mean"
    """A pier's height: the mean of the openings beside it, or Dolce's rule."""
    narrowest_pier: Annotated[float, Quantity(units.LENGTH, 0.05, 2)] = 0.2
    """A narrower strip of masonry has weight and no strength."""


class Coupling(Entry):
    """The member in tension that lets spandrels couple the piers."""

    tie: TieForce | None = None
    """The tensile capacity of the ties along the wall at a floor."""
    ring_beam: TieForce | None = None
    """The tensile capacity of a ring beam's bars."""

    @property
    def capacity(self) -> float:
        return (self.tie or 0.0) + (self.ring_beam or 0.0)


def _none_as_empty(value: object) -> object:
    return {} if str(value).lower() == "none" else value


_Coupling = Annotated[Coupling, BeforeValidator(_none_as_empty, json_schema_input_type=Coupling | str)]


class Opening(Entry):
    """Doors or windows of one size."""

    storeys: StoreyChoice = Field(default_factory=Storeys)
    """The storeys that have them."""
    offset: Annotated[tuple[Annotated[float, Quantity(units.LENGTH, -200, 200)], ...], OneOrMore()]
    """From the wall's `from` to the near edge of each."""
    width: _Size
    """Along the wall."""
    sill: Annotated[float, Quantity(units.LENGTH, -20, 20)]
    """Above the storey's floor; 0 for a door."""
    height: _Size
    """From the sill."""


class PanelOverride(Entry):
    """Changes to one panel of the mesh. They alter its stiffness and strength, and never the wall's weight."""

    left: _Along | None = None
    """From the wall's `from`; the mesh's if not given."""
    right: _Along | None = None
    """From the wall's `from`; the mesh's if not given."""
    bottom: _Along | None = None
    """From the ground; the mesh's if not given."""
    top: _Along | None = None
    """From the ground; the mesh's if not given."""
    thickness: Thickness | None = None
    """The wall's if not given."""
    material: MasonryName | None = None
    """The wall's if not given."""
    coupling: _Coupling | None = None
    """Of a spandrel; the wall's if not given."""


class MasonryWallEntry(Entry):
    """A straight wall of unreinforced masonry."""

    name: Annotated[str, Field(min_length=1)]
    """What the results and `local_mechanisms` call it."""
    start: Point = Field(alias="from")
    """One end of its axis: a grid point, or {x:, y:}."""
    to: Point
    """The other end."""
    storeys: StoreyChoice = Field(default_factory=Storeys)
    """The storeys that it runs through, from the first."""
    material: Annotated[tuple[MasonryName, ...], OneOrMore(repeats=True)]
    """The name of a masonry material, or one for each storey."""
    thickness: Annotated[tuple[Thickness, ...], OneOrMore(repeats=True)]
    """One value, or one for each storey."""
    coupling: Annotated[tuple[_Coupling, ...], OneOrMore(repeats=True)] | None = None
    """{tie:}, {ring_beam:} or `none`, or one for each floor. If not given, spandrels couple nothing."""
    bonded: bool = True
    """Whether it is toothed into the walls that it meets, and so shares vertical load with them."""
    openings: tuple[Opening, ...] = ()
    """Doors and windows."""
    panels: dict[str, PanelOverride] = Field(default_factory=dict)
    """Overrides, by the names that `osbridge draw` shows: P1, S2."""
