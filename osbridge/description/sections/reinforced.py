"""What every reinforced concrete section has."""

from collections.abc import Mapping
from typing import Annotated, Any, ClassVar, TypeAlias

from pydantic import GetJsonSchemaHandler, model_validator
from pydantic.json_schema import JsonSchemaValue
from pydantic_core import CoreSchema

from osbridge import units
from osbridge.description.bars import SpacedBars
from osbridge.description.entry import Entry, located_error
from osbridge.description.fields import Choice, Quantity
from osbridge.description.lap import Lap
from osbridge.description.materials import ConcreteName, MaterialLibrary, RebarName
from osbridge.mechanics.confinement import Hoops

FrameSize: TypeAlias = Annotated[float, Quantity(units.LENGTH, 0.08, 4)]


class ReinforcedSection(Entry):
    concrete: ConcreteName
    """A material, or a class such as C25/30."""
    rebar: RebarName
    """A material, or a grade such as B450C."""
    cover: Annotated[float, Quantity(units.LENGTH, 0.003, 0.1)]
    """Clear cover to the outermost steel."""
    hooks: Annotated[str, Choice(("90", "135"))] | None = None
    """How the hoops are closed; checks credit confinement only with 135. If not given, 135 with seismic detailing."""
    lap: Lap | None = None
    """A lap splice at a member's end; without it the bars are continuous."""
    reinforcement: Annotated[str, Choice(("auto",))] | None = None
    """`auto`, in place of the bars and hoops, has the design method choose them."""

    TOKEN_STEEL: ClassVar[Mapping[str, Any]] = {}
    """The keys that `reinforcement: auto` stands for, with steel that lets the geometry be checked before sizing.
    No nonlinear analysis or check ever sees it."""

    @model_validator(mode="before")
    @classmethod
    def _with_token_steel(cls, data: Any) -> Any:
        if not (isinstance(data, dict) and data.get("reinforcement") is not None):
            return data
        if given := [key for key in cls.TOKEN_STEEL if key in data]:
            raise located_error(((key,), "`reinforcement: auto` chooses this; remove one of the two") for key in given)
        return data | {key: value for key, value in cls.TOKEN_STEEL.items() if value is not None}

    @classmethod
    def __get_pydantic_json_schema__(cls, schema: CoreSchema, handler: GetJsonSchemaHandler) -> JsonSchemaValue:
        """The steel is required only without `reinforcement: auto`."""
        found = handler(schema)
        own = handler.resolve_ref_schema(found)
        if steel := [key for key in own["required"] if key in cls.TOKEN_STEEL]:
            own["required"] = [key for key in own["required"] if key not in steel]
            own |= {"if": {"required": ["reinforcement"]}, "else": {"required": steel}}
        return found

    def _hoops(self, bars: SpacedBars, library: MaterialLibrary, rebar: str | None = None) -> Hoops:
        hooked = library.seismic_detailing if self.hooks is None else self.hooks == "135"
        return Hoops(bars.diameter, bars.spacing, library.rebar(rebar or self.rebar), hooked)
