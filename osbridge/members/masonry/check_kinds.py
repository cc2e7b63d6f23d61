"""The kinds of check of a masonry wall. A pushover follows its panels by their own states, not by events."""

from osbridge.codes.nature import Nature
from osbridge.structure.check_kind import CheckKind, Display
from osbridge.structure.common_checks import STOREY_DRIFT
from osbridge.text import Text

PIER_DRIFT = CheckKind(
    id="pier_drift", title=Text("pier drift"), nature=Nature.DUCTILE, event={}, display=Display.PERCENT
)
PIER_CRUSHING = CheckKind(
    id="pier_crushing", title=Text("pier crushing"), unit="kN", nature=Nature.BRITTLE, event={}, always_required=True
)
PIER_TENSION = CheckKind(
    id="pier_tension", title=Text("pier tension"), unit="kN", nature=Nature.BRITTLE, event={}, always_required=True
)
STATIC_MASONRY = CheckKind(
    id="static_masonry", title=Text("compression of masonry under gravity"), unit="kN", nature=Nature.STATIC
)
STATIC_SLENDERNESS = CheckKind(id="static_slenderness", title=Text("slenderness of masonry"), nature=Nature.STATIC)

CHECKS = (STOREY_DRIFT, PIER_DRIFT, PIER_CRUSHING, PIER_TENSION, STATIC_MASONRY, STATIC_SLENDERNESS)
