"""The kinds of check in the design of an isolating storey."""

from osbridge.codes.nature import Nature
from osbridge.structure.check_kind import CheckKind, Display
from osbridge.text import Text

BRACING_STIFFNESS = CheckKind(
    id="bracing_stiffness", title=Text("bracing stiffness"), unit="kN/m", nature=Nature.DUCTILE
)
OBJECTIVE_TANGENT = CheckKind(
    id="objective_tangent", title=Text("objective tangent"), unit="kN/m", nature=Nature.DUCTILE
)
BRACING_STRENGTH = CheckKind(id="bracing_strength", title=Text("bracing strength"), unit="kN", nature=Nature.BRITTLE)
UPPER_BRACING = CheckKind(id="upper_bracing", title=Text("upper bracing"), unit="kN", nature=Nature.BRITTLE)
OBJECTIVE_DRIFT = CheckKind(
    id="objective_drift", title=Text("objective drift"), nature=Nature.DRIFT, display=Display.PERCENT, sets_index=False
)
OBJECTIVE_DUCTILITY = CheckKind(id="objective_ductility", title=Text("objective ductility"), nature=Nature.DUCTILE)
OBJECTIVE_RESIDUAL = CheckKind(id="objective_residual", title=Text("objective residual"), nature=Nature.DUCTILE)
ISOLATION_RATIO = CheckKind(id="isolation_ratio", title=Text("isolation ratio"), nature=Nature.DUCTILE)
OBJECTIVE_ULTIMATE = CheckKind(
    id="objective_ultimate", title=Text("objective ultimate"), unit="m", nature=Nature.DUCTILE
)
OBJECTIVE_ACCELERATION = CheckKind(
    id="objective_acceleration", title=Text("objective acceleration"), unit="g", nature=Nature.BRITTLE
)
