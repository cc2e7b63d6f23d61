"""What decides a capacity, beyond the member itself."""

from collections.abc import Mapping
from typing import NamedTuple

from osbridge.codes.edition import Edition
from osbridge.codes.limit_states import LimitState
from osbridge.description.lap import Lap
from osbridge.description.model import Model
from osbridge.description.settings import Checks


class Rules(NamedTuple):
    edition: Edition
    options: Checks
    seismic_detailing: bool
    design_drift: Mapping[LimitState, float]
    """The user's own drift objective, beside the code's limits."""
    use_class: str = "II"
    laps: Mapping[str, Lap] = {}
    """By the name of the section."""
    capacity_designed: bool = False
    """Whether it is a new building whose force-based design answers for its joints' hoops."""

    @classmethod
    def of(cls, model: Model) -> "Rules":
        ddbd = model.design.ddbd
        objective = ddbd.drift_limits if ddbd else {}
        options, designed = model.checks, model.design.force_based
        if options.ductility_class is None and designed:
            options = options.model_copy(update={"ductility_class": designed.ductility_class})
        laps = {name: lap for name, section in model.sections.items() if (lap := getattr(section, "lap", None))}
        use_class = model.site.use_class if model.site else "II"
        new = bool(designed and model.building and not model.building.knowledge_level)
        return cls(model.edition, options, model.library.seismic_detailing, objective, use_class, laps, new)

    def drift_limits(self, damage_limit: float) -> dict[LimitState, float]:
        """At the limit states that the edition checks for this class of use, from the limit at SLD."""
        limits = self.edition.drift_limits(damage_limit)
        return {state: limits[state] for state in self.edition.assessment.drift_states(self.use_class)}

    def lap(self, section: str, kind: str, index: int) -> Lap | None:
        """The splice at the start (0) or end (1) of that kind of member."""
        lap = self.laps.get(section)
        return lap if lap and lap.is_at(kind, index) else None
