"""Braces on their own, between a fixed foot and a head that slides."""

from collections.abc import Sequence
from typing import NamedTuple

from osbridge.members.brace.member import Brace, BraceKind, Chord
from osbridge.structure.floors import Floor
from osbridge.structure.gravity import distribute
from osbridge.structure.idealisation import Idealisation
from osbridge.structure.joints import Joint
from osbridge.structure.structure import Structure


class Mounting(NamedTuple):
    name: str
    kind: BraceKind
    width: float
    """From foot to head; negative if a positive sway shortens the brace."""
    height: float


def rig(mountings: Sequence[Mounting], scale: float, idealisation: Idealisation) -> Structure:
    """`scale` stands for the rig's height, which sets the size of its steps."""
    slide = Floor.of_rig(scale)
    braces = tuple(
        Brace(
            name,
            ("specimen",),
            kind,
            Chord(Joint(0, (-width, 0.0)), Joint(1, slide.centre), (scale - height, scale)),
            in_rig=True,
        )
        for name, kind, width, height in mountings
    )
    return Structure((slide,), braces, distribute([slide], [], [], []), idealisation, planar=True)
