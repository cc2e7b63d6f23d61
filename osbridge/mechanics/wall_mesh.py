"""A wall with openings as piers, spandrels and rigid nodes. Lengths in m, along the wall and up from the ground."""

import itertools
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from statistics import fmean
from typing import NamedTuple

from osbridge.mechanics.graph import connected_groups
from osbridge.text import Text

TOUCHING = 1e-6
_SPREAD = math.tan(math.radians(30))
_SHALLOWEST_SPANDREL = 0.05


class WallRectangle(NamedTuple):
    left: float
    right: float
    bottom: float
    top: float

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    @property
    def centre(self) -> tuple[float, float]:
        return (self.left + self.right) / 2, (self.bottom + self.top) / 2

    def in_line_with(self, other: "WallRectangle") -> bool:
        """Whether some vertical passes through both."""
        return min(self.right, other.right) - max(self.left, other.left) > TOUCHING

    def overlaps(self, other: "WallRectangle") -> bool:
        """Whether they share some area, and do not only touch."""
        return self.in_line_with(other) and min(self.top, other.top) - max(self.bottom, other.bottom) > TOUCHING


class RigidRegion(NamedTuple):
    """A rigid region, by its point on a floor. Level 0 is the ground."""

    level: int
    at: float


class Cell(NamedTuple):
    """A deformable panel, from its lower or left node to the other."""

    kind: str
    storey: int
    """That whose masonry it is made of."""
    box: WallRectangle
    nodes: tuple[RigidRegion, RigidRegion]


@dataclass(frozen=True)
class Mesh:
    piers: tuple[Cell, ...]
    """From left to right, the ground storey first; the spandrels likewise."""
    spandrels: tuple[Cell, ...]
    notes: tuple[str, ...]
    """What was simplified."""

    @property
    def nodes(self) -> list[RigidRegion]:
        """From the ground up, and from left to right."""
        return sorted({node for pier in self.piers for node in pier.nodes})

    def bases(self, level: int) -> dict[RigidRegion, tuple[float, float]]:
        """The nodes of a floor from left to right, each with the stretch over which piers hold it up."""
        stretches: dict[RigidRegion, tuple[float, float]] = {}
        for pier in self.piers:
            if pier.storey == level:
                head = pier.nodes[1]
                left = stretches[head][0] if head in stretches else pier.box.left
                stretches[head] = left, pier.box.right
        return stretches

    def nearest(self, level: int, at: float) -> tuple[RigidRegion, float]:
        """The node that takes a load on a floor, and where: a lintel hands its load to the edge of a pier."""
        held = [(node, min(max(at, left), right)) for node, (left, right) in self.bases(level).items()]
        return min(held, key=lambda candidate: abs(candidate[1] - at))


class UnsupportedError(ValueError):
    """Masonry has nothing to stand on, for the openings of `storey` that are in line with `stretch`."""

    def __init__(self, message: str, storey: int, stretch: WallRectangle) -> None:
        super().__init__(message)
        self.storey = storey
        self.stretch = stretch


def mesh_wall(
    length: float,
    levels: Sequence[float],
    openings: Sequence[Sequence[WallRectangle]],
    rule: str = "mean",
    narrowest: float = 0.2,
    changes: Sequence[int] = (),
) -> Mesh:
    """The equivalent frame of a wall of that length, in m.

    levels: of the ground and of each floor, in m.
    openings: by storey.
    rule: for a pier's height, `mean` of the openings beside it or `dolce`.
    narrowest: the least width of a pier, in m.
    changes: the floors where the section changes.
    """
    notes: list[str] = []
    gaps = []
    piers = []
    for storey, holes in enumerate(openings, start=1):
        whole = WallRectangle(0.0, length, *levels[storey - 1 : storey + 1])
        gaps.append(_gaps(whole, holes, narrowest, storey, notes))
        piers.append(list(_piers(whole, gaps[-1], rule)))
        if not piers[-1]:
            raise UnsupportedError(f"its openings leave no pier in storey {storey}", storey, whole)
    feet, heads = _nodes(piers)
    cells = [
        [Cell("pier", storey, box, (feet[storey, box], heads[storey, box])) for box in boxes]
        for storey, boxes in enumerate(piers, start=1)
    ]
    spandrels = [
        part
        for level, (below, above) in enumerate(itertools.pairwise([*cells, []]), start=1)
        for spandrel in _spandrels(below, above, [*gaps, []][level - 1 : level + 1], levels[level])
        for part in (_split(spandrel, levels[level]) if level in changes else [spandrel])
        if part.box.height >= _SHALLOWEST_SPANDREL
    ]
    return Mesh(tuple(itertools.chain(*cells)), tuple(spandrels), tuple(notes))


def solid_parts(
    whole: WallRectangle, openings: Sequence[WallRectangle], cuts: Sequence[float] = ()
) -> Iterator[WallRectangle]:
    """The masonry of a storey as boxes, parted at the openings' sides and at `cuts`."""
    sides = {round(at, 9) for at in (*cuts, *(side for box in (whole, *openings) for side in box[:2]))}
    for left, right in itertools.pairwise(sorted(sides)):
        strip = whole._replace(left=left, right=right)
        holes = sorted(box[2:] for box in openings if box.in_line_with(strip))
        edges = [whole.bottom, *itertools.chain(*holes), whole.top]
        for bottom, top in zip(edges[::2], edges[1::2], strict=True):
            if top - bottom > TOUCHING:
                yield WallRectangle(left, right, bottom, top)


def _gaps(
    whole: WallRectangle, openings: Sequence[WallRectangle], narrowest: float, storey: int, notes: list[str]
) -> list[WallRectangle]:
    """The openings that part the piers: those with no pier between them count as one."""
    gaps: list[WallRectangle] = []

    def too_narrow(left: float, right: float) -> bool:
        narrow = right - left < narrowest - TOUCHING
        if narrow and right - left > TOUCHING:
            notes.append(
                Text(
                    "the strip from {left:g} to {right:g} m in storey {storey} is too narrow to count as a pier",
                    left=left,
                    right=right,
                    storey=storey,
                )
            )
        return narrow

    for box in sorted(openings):
        if gaps and too_narrow(gaps[-1].right, box.left):
            last = gaps.pop()
            if last.in_line_with(box):
                notes.append(
                    Text(
                        "the openings above one another at {left:g} m in storey {storey} are meshed as one",
                        left=box.left,
                        storey=storey,
                    )
                )
            gaps.append(
                WallRectangle(
                    last.left, max(last.right, box.right), min(last.bottom, box.bottom), max(last.top, box.top)
                )
            )
        else:
            gaps.append(box)
    if gaps and too_narrow(whole.left, gaps[0].left):
        gaps[0] = gaps[0]._replace(left=whole.left)
    if gaps and too_narrow(gaps[-1].right, whole.right):
        gaps[-1] = gaps[-1]._replace(right=whole.right)
    return gaps


def _piers(whole: WallRectangle, gaps: Sequence[WallRectangle], rule: str) -> Iterator[WallRectangle]:
    sides = [whole._replace(right=whole.left), *gaps, whole._replace(left=whole.right)]
    for before, after in itertools.pairwise(sides):
        if after.left - before.right > TOUCHING:
            pier = WallRectangle(
                before.right, after.left, (before.bottom + after.bottom) / 2, (before.top + after.top) / 2
            )
            yield _dolce(pier, (before, after), whole) if rule == "dolce" else pier


def _dolce(pier: WallRectangle, sides: Sequence[WallRectangle], whole: WallRectangle) -> WallRectangle:
    """Dolce (1991): cracks spread from the openings' corners at 30 degrees at most, and the nodes deform too."""
    low, high = sorted((max(side.bottom for side in sides), min(side.top for side in sides)))
    bottom = fmean(max(side.bottom, low - pier.width * _SPREAD) for side in sides)
    top = fmean(min(side.top, high + pier.width * _SPREAD) for side in sides)
    clear = top - bottom
    height = min(whole.height, clear + pier.width * (whole.height - clear) / (3 * clear))
    bottom = min(max((bottom + top - height) / 2, whole.bottom), whole.top - height)
    return pier._replace(bottom=bottom, top=bottom + height)


def _nodes(
    piers: Sequence[Sequence[WallRectangle]],
) -> tuple[dict[tuple[int, WallRectangle], RigidRegion], dict[tuple[int, WallRectangle], RigidRegion]]:
    """The node at the foot and at the head of each (storey, pier). Piers that stand on one another share one."""
    feet = {(1, box): RigidRegion(0, round(box.centre[0], 9)) for box in piers[0]}
    heads: dict[tuple[int, WallRectangle], RigidRegion] = {}
    for level, (below, above) in enumerate(itertools.pairwise([*piers, []]), start=1):
        links = [[(level, box)] for box in below]
        for upper in above:
            under = [box for box in below if box.in_line_with(upper)]
            if not under:
                message = (
                    f"the pier from {upper.left:g} to {upper.right:g} m in storey {level + 1} stands on an opening"
                )
                raise UnsupportedError(message, level, upper)
            links.append([(level + 1, upper), *((level, box) for box in under)])
        for region in connected_groups(links):
            node = RigidRegion(level, round(fmean(box.centre[0] for _, box in region), 9))
            heads |= {key: node for key in region if key[0] == level}
            feet |= {key: node for key in region if key[0] > level}
    return feet, heads


def _spandrels(
    below: Sequence[Cell], above: Sequence[Cell], gaps: Sequence[Sequence[WallRectangle]], floor: float
) -> Iterator[Cell]:
    for first, second in itertools.pairwise(below):
        nodes = first.nodes[1], second.nodes[1]
        if nodes[0] == nodes[1]:
            continue
        clear = WallRectangle(first.box.right, second.box.left, 0.0, 0.0)
        (under,) = [gap for gap in gaps[0] if gap.in_line_with(clear)]
        over = [gap for gap in gaps[1] if gap.in_line_with(clear)]
        left = max((pier.box.right for pier in above if pier.nodes[0] == nodes[0]), default=clear.left)
        right = min((pier.box.left for pier in above if pier.nodes[0] == nodes[1]), default=clear.right)
        top = min((gap.bottom for gap in over), default=floor)
        box = WallRectangle(left=(left + clear.left) / 2, right=(right + clear.right) / 2, bottom=under.top, top=top)
        yield Cell("spandrel", first.storey, box, nodes)


def _split(spandrel: Cell, floor: float) -> list[Cell]:
    return [
        spandrel._replace(box=spandrel.box._replace(top=floor)),
        spandrel._replace(box=spandrel.box._replace(bottom=floor), storey=spandrel.storey + 1),
    ]
