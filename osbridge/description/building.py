"""The `building` of a model file."""

from typing import Annotated, Self

from pydantic import Field, PlainValidator, model_validator

from osbridge import units
from osbridge.codes.ntc08.gravity import HIGH_SNOW, LOW_SNOW, CombinationFactors
from osbridge.codes.ntc08.materials import CONFIDENCE_FACTOR
from osbridge.description.braces import BraceEntry
from osbridge.description.entry import Entry
from osbridge.description.fields import Choice, Mass, OneOrMore, Quantity
from osbridge.description.masonry import MasonryOptions, MasonryWallEntry
from osbridge.description.members import BeamEntry, ColumnEntry, WallEntry
from osbridge.description.pasted import PastedAs
from osbridge.description.places import MAX_STOREYS, Grid, Point
from osbridge.files.measures import PLAN_COORDINATES

_FloorLoad = Annotated[float, Quantity(units.FLOOR_LOAD, 0, 50)]


class FloorLoads(Entry):
    """Loads on a floor, combined as G1 + G2 + psi2 Q in an earthquake (NTC 2.5.3)."""

    G1: _FloorLoad
    """Structural permanent load."""
    G2: _FloorLoad = 0.0
    """Other permanent load."""
    Q: _FloorLoad = 0.0
    """Variable load."""
    psi2: Annotated[float, Quantity(units.RATIO, 0, 1)] | None = None
    """The share of Q that is present in an earthquake; needed with Q."""
    snow: _FloorLoad = 0.0
    """Snow on the roof, with its shape and exposure coefficients."""
    above_1000m: bool = False
    """Whether the site is above 1000 m, where more of the snow combines with other actions."""

    @property
    def seismic(self) -> float:
        return self.G1 + self.G2 + (self.psi2 or 0.0) * self.Q + self.snow_factors.psi2 * self.snow

    @property
    def snow_factors(self) -> CombinationFactors:
        return HIGH_SNOW if self.above_1000m else LOW_SNOW

    @model_validator(mode="after")
    def _complete(self) -> Self:
        if self.Q and self.psi2 is None:
            raise ValueError("Q needs psi2: 0.3 for homes and offices, 0.6 for shops and crowds, 0.8 for stores")
        if not self.seismic:
            raise ValueError("the floor weighs nothing; give G1")
        return self


class FlexibleFloor(Entry):
    """A floor that deforms in shear in its own plane."""

    shear_stiffness: Annotated[float, Quantity(units.LINE_LOAD, 10, 1e8)]
    """Its shear modulus times its thickness, G t, in kN/m."""


def _floor(value: object) -> str | FlexibleFloor:
    if isinstance(value, dict):
        return FlexibleFloor.model_validate(value)
    if str(value).lower() != "rigid":
        raise ValueError("should be `rigid`, or a flexible floor's G t, such as {shear_stiffness: 2000 kN/m}")
    return "rigid"


class Storey(Entry):
    """A storey and the floor above it."""

    height: Annotated[float, Quantity(units.LENGTH, 0.5, 20)]
    """From floor to floor."""
    mass: Mass | None = None
    """The whole seismic mass at this floor, members included."""
    loads: FloorLoads | None = None
    """Floor loads, in place of `mass`; the members' own weight is added."""
    span: Annotated[str, Choice(("x", "y", "both"))] = "both"
    """The direction in which the floor spans onto its beams and masonry; `both` is a two-way slab."""
    floor: Annotated[str | FlexibleFloor, PlainValidator(_floor, json_schema_input_type=str | FlexibleFloor)] = "rigid"
    """In its own plane: `rigid`, or {shear_stiffness:} for a flexible floor."""
    repeat: int = Field(1, ge=1, le=MAX_STOREYS)
    """The number of such storeys in all."""
    outline: Annotated[tuple[Point, ...], Field(min_length=3), PastedAs(PLAN_COORDINATES)] | None = None
    """The floor's corners in order, if it is not the grid's rectangle."""

    @model_validator(mode="after")
    def _one_weight(self) -> Self:
        if (self.mass is None) == (self.loads is None):
            raise ValueError("give either the storey's whole `mass` or its floor `loads`")
        return self


class Building(Entry):
    """Storeys and members on a grid."""

    grid: Grid
    """The lines on which members are placed."""
    storeys: Annotated[tuple[Storey, ...], OneOrMore(repeats=True)]
    """From the ground up."""
    walls: tuple[WallEntry, ...] = ()
    """Reinforced concrete walls. A later entry replaces an earlier one in the same place."""
    columns: tuple[ColumnEntry, ...] = ()
    """Columns. A later entry replaces an earlier one in the same place, and a wall replaces those inside it."""
    beams: tuple[BeamEntry, ...] = ()
    """Beams. A later entry replaces an earlier one in the same place."""
    braces: tuple[BraceEntry, ...] = ()
    """Steel braces. A later entry replaces an earlier one in the same place."""
    masonry_walls: tuple[MasonryWallEntry, ...] = ()
    """Unreinforced masonry walls. With any, pushovers are verified by the rules for masonry."""
    masonry: MasonryOptions = Field(default_factory=MasonryOptions)
    """How those walls are modelled."""
    hinges: Annotated[str, Choice(("fibre", "concentrated"))] = "fibre"
    """`concentrated` makes frames elastic between end hinges whose strength is fixed at the gravity load."""
    seismic_detailing: bool | None = None
    """Whether members were detailed for earthquakes; if not given, yes unless there is a knowledge level."""
    knowledge_level: Annotated[str, Choice(CONFIDENCE_FACTOR)] | None = None
    """For an existing building: sets the confidence factor on mean strengths, which is otherwise 1."""
    self_weight: bool = True
    """Add the members' own weight to floor loads."""
    cracked_stiffness: Annotated[float, Quantity(units.RATIO, 0.05, 1)] = 0.5
    """Share of the gross stiffness in linear analysis, in shear, and of masonry throughout (NTC 7.2.6)."""
    p_delta: bool = True
    """Let all the weight act on the displaced shape."""

    @property
    def detailed(self) -> bool:
        return self.knowledge_level is None if self.seismic_detailing is None else self.seismic_detailing

    @property
    def gives_loads(self) -> bool:
        """Whether any storey does, so that there is a check under gravity."""
        return any(storey.loads for storey in self.storeys)

    def each_storey(self) -> list[Storey]:
        return [self.storeys[index] for index in self.storey_entries()]

    def storey_entries(self) -> list[int]:
        """For each storey, the index of the entry that describes it."""
        return [index for index, storey in enumerate(self.storeys) for _ in range(storey.repeat)]

    @model_validator(mode="after")
    def _has_members(self) -> Self:
        if not (self.walls or self.columns or self.masonry_walls):
            raise ValueError("nothing resists the earthquake; add walls, columns or masonry_walls")
        if len(self.storey_entries()) > MAX_STOREYS:
            raise ValueError(f"has more than the limit of {MAX_STOREYS} storeys; check `repeat`")
        return self
