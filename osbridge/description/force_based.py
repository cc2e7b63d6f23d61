"""The `design.force_based` of a model file."""

from typing import Annotated, TypeAlias

from pydantic import Field, PlainValidator

from osbridge import units
from osbridge.codes.ntc08.pushover import ACCIDENTAL_ECCENTRICITY
from osbridge.codes.structural_system import System
from osbridge.description.entry import Entry
from osbridge.description.fields import Choice, Quantity
from osbridge.description.frame_design import FrameDesign

ShearSpan: TypeAlias = Annotated[float, Quantity(units.LENGTH, 0.5, 300)]


def _period(value: object) -> str | float:
    if isinstance(value, str) and value[:1].isalpha():
        return Choice(("code", "modal")).parse(value)
    return Quantity(units.TIME, 0.01, 20).parse(value)


class ForceBased(Entry):
    """The code's design of concrete walls and frames at SLV, by a linear analysis and a behaviour factor."""

    ductility_class: Annotated[str, Choice("AB")]
    """A or B."""
    q: Annotated[float, Quantity(units.NUMBER, 1, 10)] | None = None
    """The behaviour factor; the code's if not given."""
    system: Annotated[str, Choice(tuple(system.value for system in System))] | None = None
    """The structural type behind the behaviour factor; if not given, found along each axis from the linear model."""
    eccentricity: Annotated[float, Quantity(units.RATIO, 0, 0.3)] = ACCIDENTAL_ECCENTRICITY
    """Accidental eccentricity, either way, as a share of the plan."""
    regular_in_plan: bool = True
    """By 7.2.2 of the code."""
    regular_in_height: bool = True
    """By 7.2.2 of the code."""
    analysis: Annotated[str, Choice(("static", "response_spectrum"))] | None = None
    """For walls. If not given, `static` where the code allows it and there are no columns."""
    period: Annotated[str | float, PlainValidator(_period, json_schema_input_type=str | float)] = "code"
    """T1 of the static analysis: `code` for the code's estimate, `modal` for the model's own, or seconds."""
    combine_components: bool = True
    """For walls: add 30 % of the effects of the earthquake along the other axis."""
    dynamic_axial_force: bool = True
    """For walls, where q > 2: check them with their gravity load raised and lowered by 50 %."""
    seismic_weight: Annotated[float, Quantity(units.FORCE, 1, 1e8)] | None = None
    """W of the static analysis; if not given, the mass times 9.81 m/s2."""
    shear_span: ShearSpan | None = None
    """A wall's base moment over its base shear; if not given, as the analysis finds it."""
    moment_ratio: Annotated[float, Quantity(units.NUMBER, 1, 10)] | None = None
    """MRd/MEd in a wall's capacity-design shear; if not given, that of its steel."""
    n2_shear_span: ShearSpan | None = None
    """Lv of the N2 check by hand; if not given, the height of each pattern's resultant."""
    frames: FrameDesign = Field(default_factory=FrameDesign)
    """Options for beams and columns."""
