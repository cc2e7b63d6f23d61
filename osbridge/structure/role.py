"""What a member, or a part of one, does in the building. Its family states it: nothing infers it."""

from enum import StrEnum

from osbridge.text import Text


class Role(StrEnum):
    """The tables of results give it as `kind`."""

    COLUMN = "column"
    BEAM = "beam"
    WALL = "wall"
    BRACE = "brace"
    INFILL = "infill"
    DEVICE = "device"
    JOINT = "joint"
    """It only joins other members, or checks where they meet."""
    PIER = "pier"
    SPANDREL = "spandrel"
    NODE = "node"
    """The last three are the parts of a wall that is modelled as a frame."""
    FLOOR = "floor"

    @property
    def label(self) -> Text:
        """For a legend."""
        return _TITLES[self]

    @property
    def stands(self) -> bool:
        """Whether it holds a storey up."""
        return self in (Role.COLUMN, Role.WALL, Role.PIER)

    @property
    def is_wall_part(self) -> bool:
        return self in (Role.PIER, Role.SPANDREL, Role.NODE)


_TITLES = {
    Role.COLUMN: Text("Column"),
    Role.BEAM: Text("Beam"),
    Role.WALL: Text("Wall"),
    Role.BRACE: Text("Brace"),
    Role.INFILL: Text("Infill"),
    Role.DEVICE: Text("Device"),
    Role.JOINT: Text("Joint"),
    Role.PIER: Text("Pier"),
    Role.SPANDREL: Text("Spandrel"),
    Role.NODE: Text("Rigid node"),
    Role.FLOOR: Text("Floor"),
}
