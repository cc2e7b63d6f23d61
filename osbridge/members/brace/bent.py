"""A brace whose axis stands off its chord, as a chain of corotational fibre elements in a plane.

The chain is a two-dimensional model inside the three-dimensional one: its elements cost a fraction as much, and it
needs no restraint out of its plane. Stiff springs tie its pins to the joints, since constraints do not chain.
"""

import itertools
from abc import abstractmethod
from collections.abc import Sequence

import numpy as np

from osbridge.arrays import Array
from osbridge.mechanics.polygon import Point
from osbridge.mechanics.steel_bar import SteelBar
from osbridge.members.brace.member import Brace, BraceKind
from osbridge.members.steel.fibres import layer_section
from osbridge.structure.assembly import Assembly, Limit
from osbridge.structure.idealisation import Idealisation
from osbridge.structure.monitors import History, Reading, summed
from osbridge.text import Text

_PIN_STIFFNESS = 2000  # times the brace's own
_GAUGES = 3


class BentKind(BraceKind):
    bar: SteelBar

    @property
    @abstractmethod
    def plane(self) -> int:
        """That of its profile in which it bends."""

    @abstractmethod
    def limit_reason(self, brace: str) -> Text:
        """That a brace of this name has got to its `reach`. A building's run ends there."""

    @abstractmethod
    def mesh(self, length: float, idealisation: Idealisation) -> list[Point]:
        """Its nodes, along the chord and off it."""

    def element(self, assembly: Assembly, start: int, end: int, transformation: int, integration: int) -> int:
        return assembly.force_based(start, end, transformation, integration)

    def emit(self, assembly: Assembly, brace: Brace, ends: tuple[int, int]) -> None:
        chord = brace.chord
        mesh = self.mesh(brace.chord.length, assembly.idealisation)
        assert chord.axis is not None
        cos = chord.share(chord.axis)
        sin = chord.height / chord.length
        assembly.add("model", "basic", "-ndm", 2, "-ndf", 3)
        nodes = [assembly.free_node(round(u * cos - v * sin, 9), round(u * sin + v * cos, 9)) for u, v in mesh]
        section = layer_section(assembly, self.bar, self.plane)
        points = assembly.idealisation.brace_points
        rules = (
            assembly.shared("geomTransf", "Corotational"),
            assembly.shared("beamIntegration", "Lobatto", section, points),
        )
        elements = [self.element(assembly, *pair, *rules) for pair in itertools.pairwise(nodes)]
        assembly.add("model", "basic", "-ndm", 3, "-ndf", 6)
        for index, node in enumerate((nodes[0], nodes[-1])):
            spring = self._pin(assembly, brace, index=index, joint=ends[index], node=node)
            assembly.monitor(_end(brace, index), "nodeDisp", node)
        assembly.monitor(brace.forces, "basicForce", spring)
        for number, node in enumerate(_furthest(mesh)):
            assembly.monitor(
                f"{brace.deformations} {number}", "eleResponse", elements[node], "section", "1", "deformation"
            )
        if not brace.in_rig:
            for sense in (1, -1):
                terms = [(name, index, sense * factor) for name, index, factor in _extension(brace)]
                assembly.limits.append(Limit(self.limit_reason(brace.name), terms, self.reach(chord.length)))

    def _pin(self, assembly: Assembly, brace: Brace, index: int, joint: int, node: int) -> int:
        """Tie the chain's `node` to a joint, horizontally and vertically, and return the spring's tag."""
        chord = brace.chord
        assert chord.axis is not None
        twin = assembly.free_node(*brace.joints()[index].point, chord.elevations[index])
        assembly.add("fix", twin, chord.axis, 1 - chord.axis, 0, 1, 1, 1)
        assembly.add("equalDOF_Mixed", node, twin, 2, 1, chord.axis + 1, 2, 3)
        stiff = assembly.shared("uniaxialMaterial", "Elastic", _PIN_STIFFNESS * self.stiffness(chord.length))
        return assembly.new(
            "element", "zeroLength", twin, joint, "-mat", stiff, stiff, "-dir", chord.axis + 1, 3, "-doRayleigh", 1
        )

    def response(self, brace: Brace, history: History) -> tuple[Array, Array]:
        return summed(_extension(brace), history), history[brace.forces] @ _cosines(brace)

    def strains(self, brace: Brace, history: History) -> Array:
        sections = [history[name] for number in range(_GAUGES) if (name := f"{brace.deformations} {number}") in history]
        return np.transpose(
            [section[:, 0] - y * section[:, 1] for section in sections for y in self.bar.profile.edges[self.plane]]
        )


def _end(brace: Brace, index: int) -> str:
    return f"{brace.name}: {('foot', 'head')[index]}"


def _cosines(brace: Brace) -> tuple[float, float]:
    return brace.chord.share(brace.chord.axis or 0), brace.chord.height / brace.chord.length


def _extension(brace: Brace) -> list[Reading]:
    return [
        (_end(brace, end), index, sign * cosine)
        for end, sign in enumerate((-1, 1))
        for index, cosine in enumerate(_cosines(brace))
    ]


def _furthest(mesh: Sequence[Point]) -> list[int]:
    """The nodes at the greatest offset: the first, the last and the one between."""
    rise = max(offset for _, offset in mesh)
    nodes = [index for index, (_, offset) in enumerate(mesh) if offset > rise - 1e-9]
    return sorted({nodes[0], nodes[len(nodes) // 2], nodes[-1]})
