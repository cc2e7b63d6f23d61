"""What a type of brace provides: its stiffness, its model and its checks."""

from abc import ABC, abstractmethod
from collections.abc import Iterable
from typing import TYPE_CHECKING, ClassVar, NamedTuple

from osbridge.arrays import Array
from osbridge.codes.calculation import Calculation, Inputs
from osbridge.mechanics.fatigue import StrainLife
from osbridge.mechanics.steel import Steel
from osbridge.mechanics.steel_bar import SteelBar
from osbridge.structure.assembly import Assembly
from osbridge.structure.criterion import Criterion
from osbridge.structure.idealisation import Idealisation
from osbridge.structure.monitors import History

if TYPE_CHECKING:
    from osbridge.members.brace.member import Brace

METHOD = "Gagliardi (2012)"


class Requirement(NamedTuple):
    """A check that needs no analysis."""

    kind: str
    part: str
    clause: str
    demand: float
    capacity: float
    formula: str
    inputs: Inputs
    unit: str = ""
    remedy: str = ""


class BraceKind(ABC):
    """A type of brace of a given size, with its model and its checks. Forces and lengths are along the chord."""

    name: str
    """That of its section."""
    bar: SteelBar | None
    yields: ClassVar[bool] = True
    """Whether it is meant to."""

    @property
    def symmetric(self) -> bool:
        """Whether it is as strong in compression as in tension."""
        return False

    @abstractmethod
    def stiffness(self, length: float) -> float:
        """In a linear analysis."""

    def working_stiffness(self, length: float) -> float:
        """When it is taut."""
        return self.stiffness(length)

    @abstractmethod
    def resistance(self, length: float) -> float:
        """The force up to which it is elastic."""

    def worked_resistance(self, length: float) -> Calculation[float]:
        """`resistance`, as NR."""
        return Calculation(self.resistance(length), "", {"NR = {:.1f} kN": self.resistance(length)})

    def second_order_yields(self, length: float) -> dict[str, float | None]:
        """The forces at first yield that allow for its change of shape, where they differ from `resistance`."""
        return {}

    @abstractmethod
    def reach(self, length: float) -> float:
        """The change of length beyond which it is of no use."""

    @property
    def steel(self) -> Steel:
        """That which yields."""
        assert self.bar is not None
        return self.bar.steel

    def with_hardening(self, hardening: float) -> "BraceKind":
        """The same in a steel that hardens so, if that has a bearing on it."""
        return self

    def steel_length(self, length: float) -> float:
        return length

    @abstractmethod
    def emit(self, assembly: Assembly, brace: "Brace", ends: tuple[int, int]) -> None:
        """Its nonlinear model between two nodes."""

    def response(self, brace: "Brace", history: History) -> tuple[Array, Array]:
        """Its extension and tension in that model."""
        tension = history[brace.forces][:, 0]
        return tension / self.working_stiffness(brace.chord.length), tension

    def strains(self, brace: "Brace", history: History) -> Array | None:
        """By step and fibre, where it yields most."""
        return None

    @property
    def fatigue(self) -> StrainLife | None:
        return self.steel.fatigue

    @abstractmethod
    def criteria(self, brace: "Brace", history: History) -> Iterable[Criterion]: ...

    def requirements(self, length: float) -> Iterable[Requirement]:
        return ()

    def closed_form(self, length: float, extensions: Array) -> Array | None:
        """The tension on first loading, where a formula gives it."""
        return None

    @abstractmethod
    def assumptions(self, idealisation: Idealisation) -> Iterable[str]: ...
