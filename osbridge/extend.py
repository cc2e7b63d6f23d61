"""The names that another package needs to add a family of members. Provisional: they may change in any release.

The package names its `Family` in the entry-point group `osbridge.members`. Its sentences are `Text`, and its
translations are `.po` files in its folder `locale/<language>/`. docs/architecture.md has a worked example.
Inside, units are kN, m, t and s.
"""

from osbridge import units
from osbridge.codes.calculation import Calculation
from osbridge.codes.limit_states import ULTIMATE, LimitState
from osbridge.codes.nature import Nature
from osbridge.description.entry import Entry
from osbridge.description.fields import OneOrMore, Quantity
from osbridge.description.places import Bay, StoreyChoice, Storeys
from osbridge.description.tree import KeyPath
from osbridge.errors import InputError
from osbridge.mechanics.polygon import Polygon
from osbridge.structure.assembly import Assembly, Limit
from osbridge.structure.check_kind import CheckKind, Display, Event
from osbridge.structure.criterion import CheckContext, Criterion, Location
from osbridge.structure.family import Family
from osbridge.structure.idealisation import Idealisation
from osbridge.structure.joints import Joint, SupportLine, Weight
from osbridge.structure.layout import Layout
from osbridge.structure.member import AxialLoop, EndForces, Member
from osbridge.structure.monitors import History
from osbridge.structure.role import Role
from osbridge.structure.solid import Solid
from osbridge.structure.static import StaticCriterion, StaticRun
from osbridge.text import Text

__all__ = [
    "ULTIMATE",
    "Assembly",
    "AxialLoop",
    "Bay",
    "Calculation",
    "CheckContext",
    "CheckKind",
    "Criterion",
    "Display",
    "EndForces",
    "Entry",
    "Event",
    "Family",
    "History",
    "Idealisation",
    "InputError",
    "Joint",
    "KeyPath",
    "Layout",
    "Limit",
    "LimitState",
    "Location",
    "Member",
    "Nature",
    "OneOrMore",
    "Polygon",
    "Quantity",
    "Role",
    "Solid",
    "StaticCriterion",
    "StaticRun",
    "StoreyChoice",
    "Storeys",
    "SupportLine",
    "Text",
    "Weight",
    "units",
]
