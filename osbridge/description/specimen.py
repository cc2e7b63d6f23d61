"""The `specimen` of a model file."""

from typing import Annotated, ClassVar, Literal, TypeAlias

from pydantic import Field, ValidationInfo, field_validator

from osbridge import units
from osbridge.description.braces import BraceSpecimen
from osbridge.description.entry import Entry
from osbridge.description.fields import (
    ANY_CASE_TYPE,
    AxialLoad,
    Axis,
    Choice,
    Quantity,
)
from osbridge.description.masonry import MasonryName, PanelOptions, Thickness
from osbridge.description.protocol import Protocol
from osbridge.description.references import names, raw


class Cantilever(Entry):
    """One member, fixed at its foot and pushed at its head, in its own plane."""

    type: Literal["cantilever"]
    """`cantilever`."""
    section: Annotated[str, names("sections", "rc_wall", "rc_column", "steel")]
    """The name of a wall or column section; a column is pushed along its width."""
    height: Annotated[float, Quantity(units.LENGTH, 0.2, 100)]
    """From the base to the load."""
    along: Axis | None = None
    """For a wall: `y` turns its web across the push, which is along x, and so bends its flanges."""
    axial_load: AxialLoad = 0.0
    """Constant compression, applied at the head."""
    p_delta: bool = True
    """Let the axial load act on the displaced shape."""
    protocol: Protocol
    """The displacements of the head."""

    @field_validator("along")
    @classmethod
    def _only_for_a_wall(cls, along: str | None, info: ValidationInfo) -> str | None:
        if along and str(raw(info, "sections", info.data.get("section", ""), "type")).lower() in ("rc_column", "steel"):
            raise ValueError("only a wall can be turned; remove `along`, and swap the section's sizes")
        return along


class MasonryPier(PanelOptions):
    """One masonry pier, pushed in its own plane."""

    type: Literal["masonry_pier"]
    """`masonry_pier`."""
    material: MasonryName
    """The name of a masonry material, whose strengths are taken as they are."""
    length: Annotated[float, Quantity(units.LENGTH, 0.1, 30)]
    """Along the push."""
    thickness: Thickness
    """Across the push."""
    height: Annotated[float, Quantity(units.LENGTH, 0.2, 20)]
    """From the base to the load."""
    ends: Annotated[str, Choice(("fixed", "cantilever"))] = "fixed"
    """`fixed` holds the head against rotation; `cantilever` leaves it free."""
    axial_load: AxialLoad
    """Constant compression, applied at the head."""
    cracked_stiffness: Annotated[float, Quantity(units.RATIO, 0.05, 1)] = 0.5
    """Share of the material's moduli."""
    protocol: Protocol
    """The displacements of the head."""

    p_delta: ClassVar[bool] = False


Specimen: TypeAlias = Annotated[Cantilever | MasonryPier | BraceSpecimen, Field(discriminator="type"), ANY_CASE_TYPE]
