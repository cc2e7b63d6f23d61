"""The structural types of concrete buildings, on which the behaviour factor depends."""

from enum import StrEnum

from osbridge.text import Text


class System(StrEnum):
    """The structural types of concrete buildings (7.4.3.1)."""

    FRAME = "frame"
    DUAL_FRAME = "dual_frame"
    DUAL_WALL = "dual_wall"
    COUPLED_WALLS = "coupled_walls"
    UNCOUPLED_WALLS = "uncoupled_walls"
    TORSIONALLY_FLEXIBLE = "torsionally_flexible"
    INVERTED_PENDULUM = "inverted_pendulum"
    FRAMED_PENDULUM = "framed_pendulum"
    """One storey of columns joined by beams: a type of its own in NTC18 only."""

    @property
    def words(self) -> Text:
        return {
            System.FRAME: Text("frame"),
            System.DUAL_FRAME: Text("dual frame"),
            System.DUAL_WALL: Text("dual wall"),
            System.COUPLED_WALLS: Text("coupled walls"),
            System.UNCOUPLED_WALLS: Text("uncoupled walls"),
            System.TORSIONALLY_FLEXIBLE: Text("torsionally flexible"),
            System.INVERTED_PENDULUM: Text("inverted pendulum"),
            System.FRAMED_PENDULUM: Text("framed pendulum"),
        }[self]
