"""What decides which of the code's requirements a frame must meet."""

from dataclasses import dataclass

from osbridge.codes.edition import Edition
from osbridge.codes.rules.frame_design import FrameDesignRules, Overstrength
from osbridge.description.frame_design import FrameDesign
from osbridge.structure.check_kind import CheckKind

MM = 1e3
MM2 = 1e6


@dataclass(frozen=True)
class Basis:
    edition: Edition
    ductility_class: str
    options: FrameDesign
    curvature_ductility: float
    """What the base of a column must supply, in an edition that asks."""

    @property
    def rules(self) -> FrameDesignRules:
        return self.edition.frame_design

    @property
    def overstrength(self) -> Overstrength:
        return self.rules.overstrength[self.ductility_class]

    @property
    def high_ductility(self) -> bool:
        return self.ductility_class == "A"

    def has(self, kind: CheckKind) -> bool:
        """Whether the edition has that rule."""
        return kind.id in self.rules.clauses
