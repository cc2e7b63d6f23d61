"""The keys that results hold, in words."""

from collections.abc import Mapping

from osbridge.codes.structural_system import System
from osbridge.engine.response import Outcome
from osbridge.report.translation.translator import unmarked
from osbridge.structure.check_kind import CheckKind, Event
from osbridge.structure.role import Role
from osbridge.text import Text

_WORDS: dict[str, Text] = {
    **{outcome.value: outcome.words for outcome in Outcome},
    **{system.value: system.words for system in System},
    # Results
    "pass": Text("pass"),
    "fail": Text("fail"),
    "not_assessed": Text("not assessed"),
    "incomplete": Text("incomplete"),
    "none": Text("none"),
    "lower": Text("lower"),
    "upper": Text("upper"),
    # Analyses
    "closed_form": Text("closed form"),
    "ddbd": Text("DDBD"),
    "force_based": Text("force-based design"),
    "hand_n2": Text("N2 by hand"),
    "ida": Text("IDA"),
    "local_mechanisms": Text("local mechanisms"),
    "modal": Text("modal"),
    "pushover": Text("pushover"),
    "response_spectrum": Text("response spectrum"),
    "specimen": Text("specimen"),
    "static": Text("gravity"),
    "storey_isolation": Text("storey isolation"),
    "stripes": Text("stripes"),
    "time_history": Text("time history"),
    # Force patterns
    "adaptive": Text("adaptive"),
    "first_mode": Text("first mode"),
    "linear": Text("linear"),
    "modal_shear": Text("modal storey shears"),
    "uniform": Text("uniform"),
    # Methods
    "atc40": Text("ATC-40"),
    "ec8": Text("EC8"),
    "fema": Text("FEMA"),
    "fema356": Text("FEMA 356"),
    "method_a": Text("method A"),
    "method_b": Text("method B"),
    "n2": Text("N2"),
    "fixed_shape": Text("fixed shape"),
    "return_period": Text("return period"),
    "nonlinear": Text("nonlinear"),
    # Events
    "joint": Text("joint fails"),
    "past_SLC": Text("passes its SLC rotation"),
    "past_SLV": Text("passes its SLV rotation"),
    "shear": Text("shear"),
    "yield": Text("yield"),
    # Materials
    "concrete": Text("concrete"),
    "rebar": Text("reinforcing steel"),
    "structural_steel": Text("structural steel"),
    # Members
    "beams": Text("beams"),
    "columns": Text("columns"),
    "walls": Text("walls"),
    "total": Text("total"),
    "cross": Text("cross"),
    "crescent": Text("crescent"),
    "diagonal": Text("diagonal"),
    "yielding_brace": Text("yielding brace"),
    # Local mechanisms
    "overturning": Text("overturning"),
    "overturning_with_wedges": Text("overturning with wedges"),
    "vertical_bending": Text("vertical bending"),
    # Designs
    "capacity": Text("capacity"),
    "objective": Text("objective"),
    "drift": Text("drift"),
    "material": Text("material"),
    "elastic": Text("elastic"),
    "normal": Text("normal"),
    "yields_below_capacity": Text("yields below capacity"),
    # Interventions
    "improvement": Text("improvement"),
    "upgrade": Text("upgrade"),
    "upgrade_by_choice": Text("voluntary upgrade"),
    "upgrade_for_use": Text("upgrade for a change of use"),
}


def words(key: str) -> Text:
    """As they stand within a sentence."""
    if not key:  # such as the analysis of a check that rests on none
        return Text.joined(())
    return _WORDS.get(key) or unmarked(key.replace("_", " "))


def label(key: str) -> Text:
    """Its words, as they stand alone in a cell or a heading. A symbol keeps its case."""
    if key not in _WORDS and key in tuple(Role):
        return Role(key).label
    return standing_alone(words(key))


def kind_label(kind: CheckKind) -> Text:
    return standing_alone(kind.title)


def event_label(kinds: Mapping[str, CheckKind], event: str) -> Text:
    """An event that a kind of check names for itself is told by that kind's title."""
    owners = (kind for kind in kinds.values() if event in kind.events.values())
    owner = None if event in tuple(Event) else next(owners, None)
    return Text("Reaches the limit of {kind}", kind=owner.title) if owner else label(event)


def standing_alone(text: Text) -> Text:
    """With a capital, unless it starts with a symbol such as q*."""
    return Text.capitalised(text) if text[:2].isalpha() else text
