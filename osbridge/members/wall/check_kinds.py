"""The kinds of check that only a reinforced concrete wall has."""

from osbridge.codes.nature import Nature
from osbridge.members.rc.check_kinds import SHEAR_MECHANISMS
from osbridge.structure.check_kind import CheckKind
from osbridge.structure.common_checks import CHORD_ROTATION, SHEAR, STATIC_AXIAL, STATIC_AXIAL_BENDING, STATIC_SHEAR
from osbridge.text import Text

WARPING = CheckKind(id="warping", title=Text("warping"), unit="rad", nature=Nature.COVERAGE, event={})

CHECKS = (CHORD_ROTATION, SHEAR, *SHEAR_MECHANISMS, WARPING, STATIC_AXIAL, STATIC_AXIAL_BENDING, STATIC_SHEAR)
