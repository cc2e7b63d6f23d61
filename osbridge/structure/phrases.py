"""The words for a place on a member that several families share."""

from osbridge.mechanics.polygon import AXES
from osbridge.text import Text

FOOT = Text("foot")
HEAD = Text("head")
OUT_OF_PLANE = Text("out of plane")
ALONG_AXIS = tuple(Text("along {axis}", axis=axis) for axis in AXES)
"""For x (0) and y (1)."""


def wall_name(label: str) -> Text:
    """The subject of the checks of the wall that the tables call by this label."""
    return Text("wall {wall}", wall=label)


def in_storey(member: str, storey: int) -> Text:
    """`wall B1, storey 2`."""
    return Text("{member}, storey {storey}", member=member, storey=storey)
