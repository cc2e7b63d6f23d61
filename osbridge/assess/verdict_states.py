"""The limit states that the code requires of a building, and those that the verdict covers."""

from collections.abc import Collection

from osbridge.assess.curve_rules import curve_rules
from osbridge.codes.limit_states import ULTIMATE, LimitState
from osbridge.description.model import Model
from osbridge.description.site import Site


def is_existing(model: Model) -> bool:
    """An imported curve does not say, and is taken as that of an existing building."""
    return model.building is None or model.building.knowledge_level is not None


def required_states(model: Model, site: Site) -> list[LimitState]:
    """Those that the edition requires of this building in its class of use."""
    rules = model.edition.assessment
    if not is_existing(model):
        return list(rules.new_states(site.use_class))
    # An existing building may be verified at SLC in place of SLV (NTC 8.3).
    on_offer = model.checks.limit_states or model.actions()
    ultimate = next((state for state in ULTIMATE if state in on_offer), LimitState.SLV)
    if has_checks_at_slv_alone(model):
        ultimate = LimitState.SLV
    return [ultimate if state.ultimate else state for state in rules.existing_states(site.use_class)]


def verdict_states(model: Model) -> list[LimitState]:
    """The chosen ones, and SLV where SLC cannot stand in for it."""
    states = chosen_states(model)
    if LimitState.SLC in states and has_checks_at_slv_alone(model):
        states.add(LimitState.SLV)
    return _in_order(states)


def has_checks_at_slv_alone(model: Model) -> bool:
    """Those of a force-based design, and any of the capacity curve's rules."""
    return model.design.force_based is not None or curve_rules(model).has_checks_at_slv_alone


def chosen_states(model: Model) -> set[LimitState]:
    """`checks.limit_states`, or its default."""
    if model.checks.limit_states:
        return set(model.checks.limit_states)
    states = _designed_for(model)
    if site := model.site:
        states |= typed_states(site)
        if not is_typed_by_state(site):
            states |= set(required_states(model, site))
    return states


def typed_states(site: Site) -> set[LimitState]:
    """Those for which the user gave a hazard or a spectrum by name."""
    return {level for level in (*site.hazard, *site.spectrum) if isinstance(level, LimitState)}


def is_typed_by_state(site: Site) -> bool:
    """Whether the user chose the limit states by giving no other hazard than theirs."""
    return site.place is None and all(isinstance(level, LimitState) for level in site.hazard)


def _designed_for(model: Model) -> set[LimitState]:
    """A design answers for the limit states of its own objectives."""
    design = model.design
    states = set(design.ddbd.limit_states if design.ddbd else ())
    return states | set(design.storey_isolation.objectives if design.storey_isolation else ())


def _in_order(states: Collection[LimitState]) -> list[LimitState]:
    return [state for state in LimitState if state in states]
