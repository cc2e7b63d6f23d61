"""The kinds of check of a reinforced concrete section in shear."""

from osbridge.codes.limit_states import LimitState
from osbridge.codes.nature import Nature
from osbridge.structure.check_kind import CheckKind, Event
from osbridge.text import Text

SHEAR_STRUT = CheckKind(
    id="shear_strut", title=Text("shear, strut"), unit="kN", nature=Nature.BRITTLE, event={LimitState.SLV: Event.SHEAR}
)
SHEAR_TIES = CheckKind(
    id="shear_ties", title=Text("shear, ties"), unit="kN", nature=Nature.BRITTLE, event={LimitState.SLV: Event.SHEAR}
)
SHEAR_SLIDING = CheckKind(
    id="shear_sliding",
    title=Text("shear, sliding"),
    unit="kN",
    nature=Nature.BRITTLE,
    event={LimitState.SLV: Event.SHEAR},
)

SHEAR_MECHANISMS = SHEAR_STRUT, SHEAR_TIES, SHEAR_SLIDING
"""Those of a ductile wall."""
