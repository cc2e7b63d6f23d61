"""What decides a capacity, beyond the member itself."""

from collections.abc import Mapping
from types import MappingProxyType
from typing import NamedTuple

from osbridge.codes.edition import Edition
from osbridge.codes.limit_states import ULTIMATE, LimitState
from osbridge.codes.nature import Exemptions
from osbridge.description.lap import Lap
from osbridge.description.model import Model
from osbridge.description.settings import Checks
from osbridge.description.used_materials import has_measured_material
from osbridge.mechanics.rc_section import RcSection


class CheckSettings(NamedTuple):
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
    exemptions: Exemptions = MappingProxyType({})
    """The checks of members that the edition does not ask of this building."""
    existing: bool = False
    """Whether the building has a knowledge level."""
    grades_are_added: bool = False
    """Whether some of its material is measured, so that a member given by a grade is one added to it."""

    @classmethod
    def of(cls, model: Model) -> "CheckSettings":
        ddbd = model.design.ddbd
        objective = ddbd.drift_limits if ddbd else {}
        options = model.checks
        designed = model.design.force_based
        if options.ductility_class is None and designed:
            options = options.model_copy(update={"ductility_class": designed.ductility_class})
        laps = {name: lap for name, section in model.sections.items() if (lap := getattr(section, "lap", None))}
        use_class = model.site.use_class if model.site else "II"
        library = model.library
        return cls(
            edition=model.edition,
            options=options,
            seismic_detailing=library.seismic_detailing,
            design_drift=objective,
            use_class=use_class,
            laps=laps,
            capacity_designed=bool(designed and model.building and not library.existing),
            exemptions=_exemptions(model, use_class),
            existing=library.existing,
            grades_are_added=library.existing and has_measured_material(model),
        )

    def without_exemptions(self) -> "CheckSettings":
        """For a study of damage, in which a member fails whether or not the code asks about it."""
        return self._replace(exemptions={})

    def is_new(self, section: RcSection) -> bool:
        return _given_by_grades(section) or not self.existing

    def is_detailed(self, section: RcSection) -> bool:
        """For earthquakes, as a member added to an old building is."""
        return self.seismic_detailing or (self.grades_are_added and _given_by_grades(section))

    def drift_limits(self, damage_limit: float) -> dict[LimitState, float]:
        """At the limit states that the edition checks for this class of use, from the limit at SLD."""
        limits = self.edition.drift_limits(damage_limit)
        return {state: limits[state] for state in self.edition.assessment.drift_states(self.use_class)}

    def lap(self, section: str, kind: str, index: int) -> Lap | None:
        """The splice at the start (0) or end (1) of that kind of member."""
        lap = self.laps.get(section)
        return lap if lap and lap.is_at(kind, index) else None


def _exemptions(model: Model, use_class: str) -> Exemptions:
    if model.building is None or model.library.existing or not model.library.seismic_detailing:
        return {}
    by_code = model.edition.assessment.new_building_exemptions(use_class)
    if LimitState.SLV in (model.checks.limit_states or model.actions()):
        return by_code
    # SLC is spared the checks of resistance only because SLV has them.
    return {nature: tuple(state for state in states if state not in ULTIMATE) for nature, states in by_code.items()}


def _given_by_grades(section: RcSection) -> bool:
    return section.concrete.new and all(bar.steel.new for bar in section.bars)
