"""The kinds of check in the force-based design of a frame."""

from osbridge.codes.nature import Nature
from osbridge.structure.check_kind import CheckKind
from osbridge.text import Text

BEAM_BENDING = CheckKind(id="beam_bending", title=Text("beam bending"), unit="kNm", nature=Nature.BRITTLE)
STRONG_COLUMN = CheckKind(id="strong_column", title=Text("strong column"), unit="kNm", nature=Nature.BRITTLE)
BEAM_SHEAR = CheckKind(id="beam_shear", title=Text("beam shear"), unit="kN", nature=Nature.BRITTLE)
BEAM_SHEAR_REVERSAL = CheckKind(
    id="beam_shear_reversal", title=Text("beam shear reversal"), unit="kN", nature=Nature.BRITTLE
)
COLUMN_SHEAR = CheckKind(id="column_shear", title=Text("column shear"), unit="kN", nature=Nature.BRITTLE)
JOINT_STRUT = CheckKind(id="joint_strut", title=Text("joint strut"), unit="kN", nature=Nature.BRITTLE)
JOINT_TIES = CheckKind(id="joint_ties", title=Text("joint ties"), unit="kN", nature=Nature.BRITTLE)
COLUMN_BENDING = CheckKind(id="column_bending", title=Text("column bending"), nature=Nature.BRITTLE)
COLUMN_AXIAL = CheckKind(id="column_axial", title=Text("column axial"), nature=Nature.BRITTLE)
COLUMN_CONFINEMENT = CheckKind(id="column_confinement", title=Text("column confinement"), nature=Nature.DUCTILE)
COLUMN_DUCTILITY = CheckKind(id="column_ductility", title=Text("column ductility"), nature=Nature.DUCTILE)
FLAT_BEAMS = CheckKind(id="flat_beams", title=Text("flat beams"), nature=Nature.DUCTILE)
FRAME_BEHAVIOUR_FACTOR = CheckKind(
    id="frame_behaviour_factor", title=Text("frame behaviour factor"), nature=Nature.DETAILING
)
FRAME_REBAR = CheckKind(id="frame_rebar", title=Text("frame rebar"), nature=Nature.DETAILING)
COLUMN_HELD_BARS = CheckKind(id="column_held_bars", title=Text("column held bars"), nature=Nature.DETAILING)
FRAME_CONCRETE = CheckKind(id="frame_concrete", title=Text("frame concrete"), unit="MPa", nature=Nature.DETAILING)
BEAM_SUPPORT_BARS = CheckKind(
    id="beam_support_bars", title=Text("beam support bars"), unit="kN", nature=Nature.DETAILING
)
BEAM_HOOKS = CheckKind(id="beam_hooks", title=Text("beam hooks"), unit="°", nature=Nature.DETAILING)
COLUMN_HOOKS = CheckKind(id="column_hooks", title=Text("column hooks"), unit="°", nature=Nature.DETAILING)
BEAM_WIDTH = CheckKind(id="beam_width", title=Text("beam width"), unit="mm", nature=Nature.DETAILING)
BEAM_ASPECT = CheckKind(id="beam_aspect", title=Text("beam aspect"), unit="mm", nature=Nature.DETAILING)
BEAM_WIDTH_ON_COLUMN = CheckKind(
    id="beam_width_on_column", title=Text("beam width on column"), unit="mm", nature=Nature.DETAILING
)
BEAM_CORNER_BARS = CheckKind(id="beam_corner_bars", title=Text("beam corner bars"), unit="mm", nature=Nature.DETAILING)
BEAM_BAR_CLEARANCE = CheckKind(
    id="beam_bar_clearance", title=Text("beam bar clearance"), unit="mm", nature=Nature.DETAILING
)
BEAM_BOND = CheckKind(id="beam_bond", title=Text("beam bond"), unit="mm", nature=Nature.DETAILING)
BEAM_HOOP_SPACING = CheckKind(
    id="beam_hoop_spacing", title=Text("beam hoop spacing"), unit="mm", nature=Nature.DETAILING
)
BEAM_HOOP_DIAMETER = CheckKind(
    id="beam_hoop_diameter", title=Text("beam hoop diameter"), unit="mm", nature=Nature.DETAILING
)
BEAM_STIRRUP_SPACING = CheckKind(
    id="beam_stirrup_spacing", title=Text("beam stirrup spacing"), unit="mm", nature=Nature.DETAILING
)
BEAM_BAR_RESTRAINT = CheckKind(
    id="beam_bar_restraint", title=Text("beam bar restraint"), unit="mm", nature=Nature.DETAILING
)
BEAM_RUNNING_STEEL = CheckKind(
    id="beam_running_steel", title=Text("beam running steel"), unit="mm²", nature=Nature.DETAILING
)
BEAM_LEAST_RATIO = CheckKind(id="beam_least_ratio", title=Text("beam least ratio"), unit="mm²", nature=Nature.DETAILING)
BEAM_GREATEST_RATIO = CheckKind(
    id="beam_greatest_ratio", title=Text("beam greatest ratio"), unit="mm²", nature=Nature.DETAILING
)
BEAM_GREATEST_STEEL = CheckKind(
    id="beam_greatest_steel", title=Text("beam greatest steel"), unit="mm²", nature=Nature.DETAILING
)
BEAM_COMPRESSION_STEEL = CheckKind(
    id="beam_compression_steel", title=Text("beam compression steel"), unit="mm²", nature=Nature.DETAILING
)
BEAM_TENSION_STEEL = CheckKind(
    id="beam_tension_steel", title=Text("beam tension steel"), unit="mm²", nature=Nature.DETAILING
)
BEAM_STIRRUP_AREA = CheckKind(
    id="beam_stirrup_area", title=Text("beam stirrup area"), unit="mm²/m", nature=Nature.DETAILING
)
COLUMN_SIZE = CheckKind(id="column_size", title=Text("column size"), unit="mm", nature=Nature.DETAILING)
COLUMN_SWAY_DEPTH = CheckKind(
    id="column_sway_depth", title=Text("column sway depth"), unit="mm", nature=Nature.DETAILING
)
COLUMN_BAR_DIAMETER = CheckKind(
    id="column_bar_diameter", title=Text("column bar diameter"), unit="mm", nature=Nature.DETAILING
)
COLUMN_BAR_SPACING = CheckKind(
    id="column_bar_spacing", title=Text("column bar spacing"), unit="mm", nature=Nature.DETAILING
)
COLUMN_BAR_CLEARANCE = CheckKind(
    id="column_bar_clearance", title=Text("column bar clearance"), unit="mm", nature=Nature.DETAILING
)
COLUMN_UNHELD_BAR = CheckKind(
    id="column_unheld_bar", title=Text("column unheld bar"), unit="mm", nature=Nature.DETAILING
)
COLUMN_HOOP_SPACING = CheckKind(
    id="column_hoop_spacing", title=Text("column hoop spacing"), unit="mm", nature=Nature.DETAILING
)
COLUMN_HOOP_TO_BAR = CheckKind(
    id="column_hoop_to_bar", title=Text("column hoop to bar"), unit="mm", nature=Nature.DETAILING
)
COLUMN_MID_HOOP_SPACING = CheckKind(
    id="column_mid_hoop_spacing", title=Text("column mid hoop spacing"), unit="mm", nature=Nature.DETAILING
)
COLUMN_HOOP_DIAMETER = CheckKind(
    id="column_hoop_diameter", title=Text("column hoop diameter"), unit="mm", nature=Nature.DETAILING
)
COLUMN_LEAST_RATIO = CheckKind(
    id="column_least_ratio", title=Text("column least ratio"), unit="mm²", nature=Nature.DETAILING
)
COLUMN_GREATEST_RATIO = CheckKind(
    id="column_greatest_ratio", title=Text("column greatest ratio"), unit="mm²", nature=Nature.DETAILING
)
COLUMN_AXIAL_STEEL = CheckKind(
    id="column_axial_steel", title=Text("column axial steel"), unit="mm²", nature=Nature.DETAILING
)
COLUMN_HOOP_AREA = CheckKind(
    id="column_hoop_area", title=Text("column hoop area"), unit="mm²/m", nature=Nature.DETAILING
)
JOINT_HOOPS = CheckKind(id="joint_hoops", title=Text("joint hoops"), unit="mm²/m", nature=Nature.DETAILING)
JOINT_HOOP_RATIO = CheckKind(
    id="joint_hoop_ratio", title=Text("joint hoop ratio"), unit="mm²/m", nature=Nature.DETAILING
)
CAPACITY_SHEAR = CheckKind(id="capacity_shear", title=Text("capacity shear"), nature=Nature.COVERAGE)
FUNDAMENTAL_COMBINATION = CheckKind(
    id="fundamental_combination", title=Text("fundamental combination"), nature=Nature.COVERAGE
)
FRAME_MEMBERS = CheckKind(id="frame_members", title=Text("frame members"), nature=Nature.COVERAGE)
SERVICE_STRENGTH = CheckKind(id="service_strength", title=Text("service strength"), nature=Nature.COVERAGE)
VERTICAL_COMPONENT = CheckKind(id="vertical_component", title=Text("vertical component"), nature=Nature.COVERAGE)
SHORT_BEAM = CheckKind(id="short_beam", title=Text("short beam"), nature=Nature.COVERAGE)
