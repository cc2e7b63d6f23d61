"""The kinds of check that the core makes, or that several families share."""

from osbridge.codes.limit_states import LimitState
from osbridge.codes.nature import Nature
from osbridge.structure.check_kind import CheckKind, Display, Event
from osbridge.text import Text

CHORD_ROTATION = CheckKind(
    id="chord_rotation",
    title=Text("chord rotation"),
    unit="rad",
    nature=Nature.DUCTILE,
    event={LimitState.SLV: Event.PAST_SLV, LimitState.SLC: Event.PAST_SLC},
    ends_curve=True,
)
SHEAR = CheckKind(
    id="shear", title=Text("shear"), unit="kN", nature=Nature.BRITTLE, event={LimitState.SLV: Event.SHEAR}
)
YIELD = CheckKind(id="yield", title=Text("yield"), nature=Nature.DIAGNOSTIC, event={LimitState.SLV: Event.YIELD})
COLUMN_HIERARCHY = CheckKind(
    id="strong_column", title=Text("strong column"), unit="kNm", nature=Nature.DIAGNOSTIC, event={}
)
STOREY_DRIFT = CheckKind(
    id="storey_drift", title=Text("storey drift"), nature=Nature.DRIFT, event={}, display=Display.PERCENT
)
DESIGN_DRIFT = CheckKind(
    id="design_drift",
    title=Text("design drift"),
    nature=Nature.DRIFT,
    event={},
    display=Display.PERCENT,
    sets_index=False,
)
STATIC_AXIAL = CheckKind(id="static_axial", title=Text("axial force under gravity"), unit="kN", nature=Nature.STATIC)
STATIC_AXIAL_BENDING = CheckKind(
    id="static_axial_bending", title=Text("axial force and bending under gravity"), nature=Nature.STATIC
)
STATIC_BENDING = CheckKind(id="static_bending", title=Text("bending under gravity"), unit="kNm", nature=Nature.STATIC)
STATIC_SHEAR = CheckKind(id="static_shear", title=Text("shear under gravity"), unit="kN", nature=Nature.STATIC)
