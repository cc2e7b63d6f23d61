"""Reinforced concrete column sections."""

from types import MappingProxyType
from typing import Annotated, Literal, Self

from pydantic import Field, PlainValidator, TypeAdapter, ValidationError, model_validator

from osbridge.description.bars import Counted, Spaced, SpacedBars
from osbridge.description.entry import Entry
from osbridge.description.fields import OneForAll
from osbridge.description.materials import MaterialLibrary, RebarName, StandInMaterials
from osbridge.description.sections.reinforced import FrameSize, ReinforcedSection
from osbridge.mechanics.frame_sections import Box, rectangular_column, round_column
from osbridge.mechanics.rc_section import RcSection


class Counts(Entry):
    """A number for each direction in plan."""

    x: int = Field(ge=2, le=50)
    """Parallel to x."""
    y: int = Field(ge=2, le=50)
    """Parallel to y."""


def _joint_hoops(value: object) -> bool | SpacedBars:
    try:
        return TypeAdapter(bool).validate_python(value)
    except ValidationError:
        hoops: SpacedBars = TypeAdapter(Spaced).validate_python(value)
        return hoops


class ColumnSectionEntry(ReinforcedSection):
    """A rectangular or round reinforced concrete column."""

    type: Literal["rc_column"]
    """`rc_column`."""
    width: FrameSize | None = None
    """Its size along x."""
    depth: FrameSize | None = None
    """Its size along y."""
    diameter: FrameSize | None = None
    """For a round column, in place of width and depth."""
    bars: Counted
    """All the vertical bars, such as 8d16 or 4d20+4d16; the largest take the corners."""
    per_face: Annotated[Counts, OneForAll("x", "y")] | None = None
    """The bars on each face, corners included; if not given, they are spread as evenly as they can be."""
    hoops: Spaced
    """Diameter and spacing of the hoops at the ends, such as d8/150mm."""
    mid_hoops: Spaced | None = None
    """The hoops between the critical zones; if not given, those of the ends."""
    legs: Annotated[Counts, OneForAll("x", "y")] = Field(default_factory=lambda: Counts(x=2, y=2))
    """Legs of hoops and cross-ties: one number, or {x:, y:}."""
    hoop_rebar: RebarName | None = None
    """Steel of the hoops, if not that of the bars."""
    joint_hoops: Annotated[bool | SpacedBars, PlainValidator(_joint_hoops, json_schema_input_type=bool | str)] = False
    """Whether the hoops go on through the joint at the column's head; or that joint's own, such as d10/60mm."""

    TOKEN_STEEL = MappingProxyType(
        {"bars": "8d8", "hoops": "d6/200mm", **dict.fromkeys(("legs", "per_face", "mid_hoops", "joint_hoops"))}
    )

    @property
    def hoops_in_joint(self) -> SpacedBars | None:
        """They have the column's legs."""
        return self.hoops if self.joint_hoops is True else self.joint_hoops or None

    @property
    def joint_hoop_share(self) -> float:
        """The joint's hoops over the column's, in area for each metre."""
        joint = self.hoops_in_joint
        return joint.area / self.hoops.area if joint else 0.0

    def resolve(self, library: MaterialLibrary) -> RcSection:
        """Its depth, as `mechanics` calls it, lies along x."""
        hoops = self._hoops(self.hoops, library, self.hoop_rebar)
        steel = library.rebar(self.rebar)
        concrete = library.concrete(self.concrete)
        if self.diameter and not (self.width or self.depth or {"legs", "per_face"} & self.model_fields_set):
            return round_column(
                diameter=self.diameter,
                cover=self.cover,
                hoops=hoops,
                concrete=concrete,
                steel=steel,
                diameters=self.bars.diameters,
            )
        if self.diameter or not (self.width and self.depth):
            raise ValueError("give either `width` and `depth`, or a `diameter` with no `legs` or `per_face`")
        box = Box(
            depth=self.width,
            width=self.depth,
            cover=self.cover,
            hoops=hoops,
            legs=(self.legs.x, self.legs.y),
            concrete=concrete,
            steel=steel,
        )
        return rectangular_column(
            box, self.bars.diameters, (self.per_face.x, self.per_face.y) if self.per_face else None
        )

    @model_validator(mode="after")
    def _bars_fit(self) -> Self:
        self.resolve(StandInMaterials())
        return self
