"""Which rules a model's capacity curves follow."""

from osbridge.assess.masonry.curve_rules import MasonryCurveRules
from osbridge.assess.pushover.rules import CurveRules
from osbridge.description.model import Model


def curve_rules(model: Model) -> CurveRules:
    return MasonryCurveRules(model) if model.is_masonry else CurveRules(model)
