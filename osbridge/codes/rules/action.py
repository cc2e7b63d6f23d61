"""Each edition's rules for the seismic action.

The hazard, the return periods, the soil factors and the spectra's shapes are the same in both: see `ntc08.action`.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field

from osbridge.codes.limit_states import LimitState


@dataclass(frozen=True)
class ActionRules:
    clauses: Mapping[str, str] = field(compare=False)
    soil_velocity: str
    """The mean shear wave velocity that classes a soil."""
    greatest_damage_q: float | None
    """The behaviour factor allowed at SLD; None where its design spectrum is the elastic one."""
    least_vertical_ag: float | None
    """In g: the hazard below which no structure needs the vertical component."""

    def behaviour_factor(self, state: LimitState, q: float) -> float | None:
        """That of a limit state's design spectrum, for a structure with `q` at SLV; None for the elastic spectrum."""
        if state.ultimate:
            return q
        return min(q, self.greatest_damage_q) if state is LimitState.SLD and self.greatest_damage_q else None


NTC08 = ActionRules(
    clauses={
        "design_spectrum": "NTC08 3.2.3.4, 3.2.3.5",
        "eccentricity": "NTC08 7.2.6",
        "hazard": "NTC08 3.2.1",
        "record_compatibility": "NTC08 3.2.3.6",
        "reference_period": "NTC08 2.4.3, Allegato A",
        "soil": "NTC08 3.2.2",
        "vertical": "NTC08 7.2.1",
    },
    soil_velocity="Vs,30",
    greatest_damage_q=None,
    least_vertical_ag=None,
)
NTC18 = ActionRules(
    clauses={
        "design_spectrum": "NTC18 3.2.3.4, 3.2.3.5, Tab. 7.3.I",
        "eccentricity": "NTC18 7.2.6",
        "hazard": "NTC18 3.2.1",
        "record_compatibility": "NTC18 3.2.3.6",
        "reference_period": "NTC18 2.4.3, Circolare 7/2019 C2.4.3",
        "soil": "NTC18 3.2.2",
        "vertical": "NTC18 3.2.3.1, 7.2.2",
    },
    soil_velocity="Vs,eq",
    greatest_damage_q=1.5,
    least_vertical_ag=0.15,
)
