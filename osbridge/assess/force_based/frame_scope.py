"""What a frame's force-based design leaves unchecked, so that none of it reads as a pass."""

from collections.abc import Iterator

from osbridge.assess.checks import Check
from osbridge.assess.force_based import ANALYSIS
from osbridge.assess.force_based.behaviour import Behaviour
from osbridge.assess.force_based.frame_demands import concrete_members
from osbridge.assess.linear.superposition import Superposition
from osbridge.codes.limit_states import LimitState
from osbridge.codes.ntc08.behaviour import regularity_factor
from osbridge.description.model import Model
from osbridge.design.frames import check_kinds as kinds
from osbridge.design.frames.frame import Beam, Frame
from osbridge.members.wall.member import Wall
from osbridge.structure.check_kind import CheckKind
from osbridge.structure.structure import Structure
from osbridge.text import Text

# In m, without the vertical component.
_LONGEST_CANTILEVER = 4.0
_LONGEST_SPAN = 20.0
_LEAST_SPAN_RATIO = 3.0
# From a storey to the one above (NTC 7.2.2).
_GREATEST_STIFFENING = 0.10
_GREATEST_MASS_RISE = 0.25


def other_members(structure: Structure) -> list[str]:
    """The names of those that carry load and are neither concrete walls nor concrete beams or columns."""
    designed = set(concrete_members(structure))
    return [
        member.name
        for member in structure.members
        if any(member.joints()) and member not in designed and not isinstance(member, Wall)
    ]


def unchecked(model: Model, structure: Structure, frame: Frame) -> Iterator[Check]:
    for kind, subject, doubt in _gaps(model, structure, frame):
        yield Check(
            kind,
            analysis=ANALYSIS,
            subject=subject,
            limit_state=LimitState.SLV,
            clause=model.edition.clauses[kind.id],
            doubt=doubt,
        )


def irregularity(model: Model, response: Superposition, axis: int, behaviour: Behaviour) -> str:
    """Why a behaviour factor that rests on the default of regularity in height cannot pass; empty if it can."""
    options = model.design.force_based
    assert options is not None
    reduced = behaviour.code_q * regularity_factor(regular_height=False)
    if "regular_in_height" in options.model_fields_set or behaviour.q <= max(reduced, 1.0):
        return ""
    masses = response.elastic.structure.masses
    stiffnesses = response.components[axis].shears / response.centre_drifts(axis)
    for index in range(len(masses) - 1):
        level = index + 2  # of the upper storey of the two
        if (rise := stiffnesses[index + 1] / stiffnesses[index] - 1) > _GREATEST_STIFFENING:
            return Text(
                "storey {level} is {rise:.0%} stiffer than the one below, so the building is not regular in "
                "height (7.2.2); give design.force_based.regular_in_height",
                level=level,
                rise=rise,
            )
        if (rise := masses[index + 1] / masses[index] - 1) > _GREATEST_MASS_RISE:
            return Text(
                "storey {level} is {rise:.0%} heavier than the one below, so the building is not regular in "
                "height (7.2.2); give design.force_based.regular_in_height",
                level=level,
                rise=rise,
            )
    return ""


def _gaps(model: Model, structure: Structure, frame: Frame) -> Iterator[tuple[CheckKind, str, str]]:
    assert model.building is not None
    assert model.site is not None
    if not frame.basis.options.strong_column:
        yield (
            kinds.STRONG_COLUMN,
            Text("building"),
            Text("the rule is switched off by design.force_based.frames.strong_column"),
        )
    if not frame.basis.options.capacity_shear:
        yield (
            kinds.CAPACITY_SHEAR,
            Text("building"),
            Text("the rule is switched off by design.force_based.frames.capacity_shear"),
        )
    for level, storey in enumerate(model.building.each_storey(), start=1):
        if storey.loads is None:
            doubt = Text(
                "a mass does not say how much load is variable, so all of it has a factor of 1.5; give `loads`"
            )
            yield kinds.FUNDAMENTAL_COMBINATION, Text("storey {level}", level=level), doubt
    if model.building.knowledge_level:
        yield (
            kinds.FRAME_MEMBERS,
            Text("building"),
            Text("these are the rules for a new building, and this one has a knowledge level"),
        )
    if model.site.use_class in ("III", "IV"):
        yield (
            kinds.SERVICE_STRENGTH,
            Text("building"),
            Text("use classes III and IV also need the members' resistance at SLD"),
        )
    for name in other_members(structure):
        yield kinds.FRAME_MEMBERS, name, Text("the force-based design covers only reinforced concrete members")
    in_walls = {joint for member in structure.members_of(Wall) for joint in member.joints()}
    for beam in frame.beams:
        if _needs_vertical_component(beam):
            doubt = Text(
                "a long span, a long cantilever or a beam under a column needs the earthquake's vertical component"
            )
            yield kinds.VERTICAL_COMPONENT, beam.name, doubt
        couples = all(joint in in_walls for joint in beam.member.joints())
        if couples and beam.clear_span < _LEAST_SPAN_RATIO * beam.member.section.size[0]:
            yield kinds.SHORT_BEAM, beam.name, Text("a short beam between walls has the rules of a coupling beam")


def _needs_vertical_component(beam: Beam) -> bool:
    ends = zip(beam.member.ends, beam.supports, strict=True)
    # An end within a wall hangs on the wall's centre.
    under_column = any(support.above and not support.column and end.point == end.joint.point for end, support in ends)
    longest = _LONGEST_CANTILEVER if beam.overhangs(0) or beam.overhangs(1) else _LONGEST_SPAN
    return under_column or beam.member.length > longest
