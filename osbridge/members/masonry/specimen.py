"""One masonry pier in a test rig."""

from collections.abc import Iterator
from dataclasses import dataclass

from osbridge.description.model import Model
from osbridge.description.specimen import MasonryPier
from osbridge.description.tree import KeyPath
from osbridge.mechanics.wall_mesh import Cell, RigidRegion, WallRectangle
from osbridge.members.masonry.law import PanelLaw
from osbridge.members.masonry.panel import Panel
from osbridge.structure.assembly import Assembly
from osbridge.structure.gravity import Gravity
from osbridge.structure.idealisation import Idealisation
from osbridge.structure.joints import Joint
from osbridge.structure.member import Member
from osbridge.structure.role import Role
from osbridge.text import Text

_FOOT = Joint(0, (0.0, 0.0))
_HEAD = Joint(1, (0.0, 0.0))


@dataclass(frozen=True, eq=False)
class SpecimenPier(Member):
    name: str
    source: KeyPath
    panel: Panel
    fixed_head: bool

    role = Role.PIER

    @classmethod
    def of(cls, model: Model, entry: MasonryPier) -> "SpecimenPier":
        cell = Cell(
            "pier",
            1,
            WallRectangle(-entry.length / 2, entry.length / 2, 0.0, entry.height),
            (RigidRegion(0, 0.0), RigidRegion(1, 0.0)),
        )
        panel = Panel(
            Text("the pier"),
            label="P1",
            cell=cell,
            thickness=entry.thickness,
            law=PanelLaw.of(model, entry, entry.material),
        )
        return cls(panel.name, ("specimen", "axial_load"), panel, entry.ends == "fixed")

    def overloads(self, gravity: Gravity) -> list[tuple[KeyPath, str]]:
        return [(self.source, text) for text in self.panel.overload(gravity.axial_below(_HEAD))]

    def emit(self, assembly: Assembly) -> None:
        nodes = assembly.joint(_FOOT), assembly.joint(_HEAD)
        if self.fixed_head:
            assembly.add("fix", nodes[1], 0, 0, 0, 0, 1, 0)
        self.panel.emit(assembly, nodes, (1.0, 0.0))

    def assumptions(self, idealisation: Idealisation) -> Iterator[str]:
        yield from self.panel.law.pier_assumptions()
        yield (
            Text(
                "The pier has {cracked_stiffness:g} of its uncracked moduli, no weight of its own and no P-delta. "
                "Its loops are elastic-plastic, and so fuller than those of a pier that rocks.",
                cracked_stiffness=idealisation.cracked_stiffness,
            )
        )
