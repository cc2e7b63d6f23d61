"""The kinds of check in the design of a wall, by forces or by displacements."""

from osbridge.codes.nature import Nature
from osbridge.structure.check_kind import CheckKind
from osbridge.text import Text

WALL_BENDING = CheckKind(id="wall_bending", title=Text("wall bending"), unit="kNm", nature=Nature.BRITTLE)
MOMENT_ENVELOPE = CheckKind(id="moment_envelope", title=Text("moment envelope"), unit="kNm", nature=Nature.BRITTLE)
DESIGN_MOMENT = CheckKind(id="design_moment", title=Text("design moment"), unit="kNm", nature=Nature.BRITTLE)
WALL_AXIAL = CheckKind(id="wall_axial", title=Text("wall axial"), unit="kN", nature=Nature.BRITTLE)
INCLINED_BARS = CheckKind(id="inclined_bars", title=Text("inclined bars"), unit="kN", nature=Nature.BRITTLE)
WALL_DUCTILITY = CheckKind(id="wall_ductility", title=Text("wall ductility"), nature=Nature.DUCTILE)
CURVATURE = CheckKind(id="curvature", title=Text("curvature"), unit="1/m", nature=Nature.DUCTILE)
BEHAVIOUR_FACTOR = CheckKind(id="behaviour_factor", title=Text("behaviour factor"), nature=Nature.DETAILING)
WALL_REBAR = CheckKind(id="wall_rebar", title=Text("wall rebar"), nature=Nature.DETAILING)
WALL_PROPORTION = CheckKind(id="wall_proportion", title=Text("wall proportion"), nature=Nature.DETAILING)
WEB_STEEL = CheckKind(id="web_steel", title=Text("web steel"), nature=Nature.DETAILING)
BOUNDARY_LEAST_STEEL = CheckKind(id="boundary_least_steel", title=Text("boundary least steel"), nature=Nature.DETAILING)
BOUNDARY_MOST_STEEL = CheckKind(id="boundary_most_steel", title=Text("boundary most steel"), nature=Nature.DETAILING)
HOOP_VOLUME = CheckKind(id="hoop_volume", title=Text("hoop volume"), nature=Nature.DETAILING)
RESTRAINED_BARS = CheckKind(id="restrained_bars", title=Text("restrained bars"), nature=Nature.DETAILING)
WALL_CONCRETE = CheckKind(id="wall_concrete", title=Text("wall concrete"), unit="MPa", nature=Nature.DETAILING)
WALL_THICKNESS = CheckKind(id="wall_thickness", title=Text("wall thickness"), unit="m", nature=Nature.DETAILING)
BOUNDARY_LENGTH = CheckKind(id="boundary_length", title=Text("boundary length"), unit="m", nature=Nature.DETAILING)
BAR_SPACING = CheckKind(id="bar_spacing", title=Text("bar spacing"), unit="m", nature=Nature.DETAILING)
HOOP_SPACING = CheckKind(id="hoop_spacing", title=Text("hoop spacing"), unit="m", nature=Nature.DETAILING)
RESTRAINED_BAR_GAP = CheckKind(
    id="restrained_bar_gap", title=Text("restrained bar gap"), unit="m", nature=Nature.DETAILING
)
FREE_BAR_DISTANCE = CheckKind(
    id="free_bar_distance", title=Text("free bar distance"), unit="m", nature=Nature.DETAILING
)
BAR_DIAMETER = CheckKind(id="bar_diameter", title=Text("bar diameter"), unit="mm", nature=Nature.DETAILING)
HOOP_DIAMETER = CheckKind(id="hoop_diameter", title=Text("hoop diameter"), unit="mm", nature=Nature.DETAILING)
CROSS_TIES = CheckKind(id="cross_ties", title=Text("cross ties"), unit="1/m²", nature=Nature.DETAILING)
HOOP_HOOKS = CheckKind(id="hoop_hooks", title=Text("hoop hooks"), unit="°", nature=Nature.DETAILING)
DDBD = CheckKind(id="ddbd", title=Text("DDBD"), nature=Nature.COVERAGE)
WALL_DESIGN = CheckKind(id="wall_design", title=Text("wall design"), nature=Nature.COVERAGE)
WALL_SERVICE_STRENGTH = CheckKind(
    id="wall_service_strength", title=Text("wall service strength"), nature=Nature.COVERAGE
)
STATIC_ANALYSIS = CheckKind(id="static_analysis", title=Text("static analysis"), nature=Nature.COVERAGE)
