"""The kinds of check of a brace."""

from osbridge.codes.nature import Nature
from osbridge.structure.check_kind import CheckKind
from osbridge.structure.common_checks import STATIC_AXIAL
from osbridge.text import Text

BRACE_RESISTANCE = CheckKind(id="brace_resistance", title=Text("brace resistance"), unit="kN", nature=Nature.ELASTIC)
BRACE_BUCKLING = CheckKind(id="brace_buckling", title=Text("brace buckling"), unit="kN", nature=Nature.ELASTIC)
CRESCENT_BUCKLING = CheckKind(id="crescent_buckling", title=Text("crescent buckling"), unit="kN", nature=Nature.ELASTIC)
BRACE_EXTENSION = CheckKind(id="brace_extension", title=Text("brace extension"), unit="m", nature=Nature.DUCTILE)
BRACE_SHORTENING = CheckKind(id="brace_shortening", title=Text("brace shortening"), unit="m", nature=Nature.DUCTILE)
BRACE_STRAIN = CheckKind(id="brace_strain", title=Text("brace strain"), nature=Nature.DUCTILE)
FATIGUE = CheckKind(id="fatigue", title=Text("fatigue"), nature=Nature.DUCTILE, event={})
BRACE_SLENDERNESS = CheckKind(id="brace_slenderness", title=Text("brace slenderness"), nature=Nature.BRITTLE)
CRESCENT_OUT_OF_PLANE = CheckKind(
    id="crescent_out_of_plane", title=Text("crescent out of plane"), unit="kN", nature=Nature.BRITTLE
)
CRESCENT_LATERAL_TORSIONAL = CheckKind(
    id="crescent_out_of_plane", title=Text("crescent out of plane"), unit="kNm", nature=Nature.BRITTLE
)
CRESCENT_IN_PLANE = CheckKind(id="crescent_in_plane", title=Text("crescent in plane"), nature=Nature.BRITTLE)
CRESCENT_STABILITY = CheckKind(id="crescent_stability", title=Text("crescent stability"), nature=Nature.BRITTLE)
SECTION_CLASS = CheckKind(id="section_class", title=Text("section class"), nature=Nature.DETAILING)

CHECKS = (
    BRACE_RESISTANCE,
    BRACE_BUCKLING,
    CRESCENT_BUCKLING,
    BRACE_EXTENSION,
    BRACE_SHORTENING,
    BRACE_STRAIN,
    FATIGUE,
    BRACE_SLENDERNESS,
    CRESCENT_OUT_OF_PLANE,
    CRESCENT_IN_PLANE,
    CRESCENT_STABILITY,
    SECTION_CLASS,
    STATIC_AXIAL,
)
