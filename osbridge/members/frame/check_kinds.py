"""The kinds of check of columns, beams and their joints."""

from osbridge.codes.limit_states import LimitState
from osbridge.codes.nature import Nature
from osbridge.structure.check_kind import CheckKind, Event
from osbridge.structure.common_checks import (
    CHORD_ROTATION,
    SHEAR,
    STATIC_AXIAL,
    STATIC_AXIAL_BENDING,
    STATIC_BENDING,
    STATIC_SHEAR,
)
from osbridge.text import Text

JOINT_TENSION = CheckKind(
    id="joint_tension",
    title=Text("joint tension"),
    unit="MPa",
    nature=Nature.BRITTLE,
    event={LimitState.SLV: Event.JOINT},
)
JOINT_COMPRESSION = CheckKind(
    id="joint_compression",
    title=Text("joint compression"),
    unit="MPa",
    nature=Nature.BRITTLE,
    event={LimitState.SLV: Event.JOINT},
)
RC_SPAN_BENDING = CheckKind(
    id="span_bending", title=Text("span bending"), unit="kNm", nature=Nature.BRITTLE, event={}, always_required=True
)
STATIC_TORSION = CheckKind(id="static_torsion", title=Text("torsion under gravity"), unit="kNm", nature=Nature.STATIC)
STEEL_SPAN_BENDING = CheckKind(
    id="span_bending", title=Text("span bending"), unit="kNm", nature=Nature.BRITTLE, event={}
)
STAYS_ELASTIC = CheckKind(id="stays_elastic", title=Text("stays elastic"), unit="MPa", nature=Nature.ELASTIC, event={})
BUCKLING = CheckKind(id="buckling", title=Text("buckling"), unit="kN", nature=Nature.BRITTLE, event={})
STABILITY = CheckKind(id="stability", title=Text("stability"), nature=Nature.BRITTLE, event={})
STATIC_STABILITY = CheckKind(id="static_stability", title=Text("stability under gravity"), nature=Nature.STATIC)
UNKNOWN_BENDING = CheckKind(id="bending", title=Text("bending"), unit="kNm", nature=Nature.COVERAGE, event={})

CHECKS = (
    CHORD_ROTATION,
    SHEAR,
    JOINT_TENSION,
    JOINT_COMPRESSION,
    RC_SPAN_BENDING,
    STAYS_ELASTIC,
    BUCKLING,
    STABILITY,
    UNKNOWN_BENDING,
    STATIC_AXIAL,
    STATIC_AXIAL_BENDING,
    STATIC_BENDING,
    STATIC_SHEAR,
    STATIC_TORSION,
    STATIC_STABILITY,
)
