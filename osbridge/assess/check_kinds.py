"""The kinds of check of the whole building, and those that stand for a check that was not made."""

from osbridge.codes.nature import Nature
from osbridge.structure.check_kind import CheckKind, Display
from osbridge.text import Text

DISPLACEMENT = CheckKind(
    id="displacement", title=Text("displacement"), unit="m", nature=Nature.DUCTILE, ends_curve=True
)
Q_STAR = CheckKind(id="q_star", title=Text("q*"), nature=Nature.DUCTILE)
SAFETY_INDEX = CheckKind(id="safety_index", title=Text("safety index"), nature=Nature.DUCTILE)
COLLAPSE = CheckKind(id="collapse", title=Text("collapse"), unit="runs", nature=Nature.DUCTILE)
STABILITY_INDEX = CheckKind(id="stability_index", title=Text("stability index"), nature=Nature.BRITTLE)
GRAVITY = CheckKind(id="gravity", title=Text("gravity"), nature=Nature.STATIC, display=Display.NO_AMOUNT)
STATIC_SWAY = CheckKind(id="static_sway", title=Text("sway stability under gravity"), nature=Nature.STATIC)
OVERTURNING = CheckKind(id="overturning", title=Text("overturning"), unit="m", nature=Nature.DUCTILE)
OVERTURNING_WITH_WEDGES = CheckKind(
    id="overturning_with_wedges", title=Text("overturning with wedges"), unit="m", nature=Nature.DUCTILE
)
VERTICAL_BENDING = CheckKind(id="vertical_bending", title=Text("vertical bending"), unit="m", nature=Nature.DUCTILE)
COVERAGE = CheckKind(id="coverage", title=Text("completeness of the analyses"), nature=Nature.COVERAGE)
HAZARD = CheckKind(id="hazard", title=Text("hazard"), nature=Nature.COVERAGE)
STATIC_LOADS = CheckKind(id="static_loads", title=Text("check under gravity"), nature=Nature.COVERAGE)
LOCAL_MECHANISM = CheckKind(id="local_mechanism", title=Text("local mechanism"), nature=Nature.COVERAGE)
STEEL_CAPACITY_DESIGN = CheckKind(
    id="steel_capacity_design", title=Text("steel capacity design"), nature=Nature.COVERAGE
)
RECORD_COMPATIBILITY = CheckKind(id="record_compatibility", title=Text("record compatibility"), nature=Nature.COVERAGE)
UNREACHED_LINE = CheckKind(
    id="unreached_line", title=Text("frame line that the push does not reach"), nature=Nature.COVERAGE
)
