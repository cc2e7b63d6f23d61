"""The options of a concrete frame's design."""

from osbridge.description.entry import Entry


class FrameDesign(Entry):
    """The capacity design of beams and columns."""
