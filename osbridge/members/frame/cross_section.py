"""What a kind of column or beam provides: its properties, its model and its checks."""

import math
from abc import ABC, abstractmethod
from collections.abc import Iterable
from typing import TYPE_CHECKING, NamedTuple

from osbridge.codes.member_end import MemberEnd
from osbridge.description.analyses import Static
from osbridge.mechanics.polygon import Point
from osbridge.structure.assembly import Assembly, Limit
from osbridge.structure.check_settings import CheckSettings
from osbridge.structure.common_checks import STATIC_BENDING
from osbridge.structure.criterion import CheckContext, Criterion
from osbridge.structure.elastic import ElasticProperties
from osbridge.structure.gravity import Gravity
from osbridge.structure.idealisation import Idealisation
from osbridge.structure.member import Shape
from osbridge.structure.static import StaticCriterion

if TYPE_CHECKING:
    from osbridge.members.frame.member import FrameMember
    from osbridge.members.frame.static_forces import StaticForces


class Plane(NamedTuple):
    """A plane of bending."""

    column: int
    """Of the start's moment among the element's basic forces; the end's follows it."""
    sign: float
    """Makes the element's section moment positive when it compresses the side towards +x, +y or, in a beam, the top."""
    direction: Point


class CrossSection(ABC):
    """A material and shape, with its model and its checks."""

    name: str
    stays_elastic: bool = False
    """Whether its members are modelled as elastic in every analysis, with no shear deformation."""

    @property
    @abstractmethod
    def size(self) -> tuple[float, float]:
        """A column's sizes along x and y; a beam's depth and width."""

    @property
    @abstractmethod
    def weight(self) -> float:
        """In kN/m."""

    @abstractmethod
    def elastic(self, idealisation: Idealisation) -> ElasticProperties: ...

    def hinge_length(self, member: "FrameMember") -> float | None:
        """None if yielding need not be regularised."""
        return None

    def nonlinear(self, assembly: Assembly, member: "FrameMember", position: float) -> int | None:
        """The tag of the section at a share of the member's length; None if it stays elastic."""
        return None

    def limits(self, member: "FrameMember", gravity: Gravity) -> Iterable[Limit]:
        return ()

    def overloads(self, member: "FrameMember", gravity: Gravity) -> Iterable[str]:
        return ()

    @abstractmethod
    def criteria(self, member: "FrameMember", run: CheckContext) -> Iterable[Criterion]: ...

    def static_criteria(self, forces: "StaticForces") -> Iterable[StaticCriterion]:
        """Those of the ultimate check under gravity. A section that has none cannot pass it."""
        yield forces.criterion(
            STATIC_BENDING,
            demand=abs(forces.basic[:, 1:5]).max(axis=1),
            capacity=math.nan,
            clause=forces.run.rules.edition.clauses["static_combination"],
            note=f"section {self.name} is elastic, so its strength is not known",
        )

    def static_assumptions(self, options: Static) -> Iterable[str]:
        return ()

    def rc_ends(self, member: "FrameMember", gravity: Gravity, rules: CheckSettings) -> Iterable[tuple[str, MemberEnd]]:
        return ()

    def shapes(self) -> Iterable[Shape]:
        return ()

    @abstractmethod
    def assumptions(self, idealisation: Idealisation) -> Iterable[str]: ...
