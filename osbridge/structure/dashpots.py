"""A damping matrix as dashpots, which needs none of the engine's eigen solvers and suits every linear solver."""

import itertools
from collections.abc import Iterator, Sequence

import numpy as np

from osbridge.arrays import Array, significant
from osbridge.structure.assembly import Assembly, Command

_NEGLIGIBLE = 1e-7  # of the geometric mean of the two freedoms' own damping


def dashpots(assembly: Assembly, freedoms: Sequence[tuple[int, int]], matrix: Array) -> list[Command]:
    """Further commands that add a symmetric `matrix` over (node, index) freedoms to the model's damping.

    Each freedom has a twin in one dimension. A dashpot between two twins gives a term off the diagonal, and one to
    the ground makes up the rest of its row. Some are negative; their sum is not.
    """
    own = np.sqrt(np.diag(matrix))
    kept = np.where(np.abs(matrix) > _NEGLIGIBLE * np.outer(own, own), matrix, 0.0)
    return list(_commands(assembly, freedoms, kept))


def _commands(assembly: Assembly, freedoms: Sequence[tuple[int, int]], matrix: Array) -> Iterator[Command]:
    ground = assembly.next_tag("node")
    twins = range(ground + 1, ground + 1 + len(freedoms))
    yield "#", "Modal damping, as dashpots among the freedoms that have mass"
    yield "model", "basic", "-ndm", 1, "-ndf", 1
    yield "node", ground, 0.0
    yield "fix", ground, 1
    for twin, (node, index) in zip(twins, freedoms, strict=True):
        yield "node", twin, 0.0
        yield "equalDOF_Mixed", node, twin, 1, index + 1, 1
    links = [(ground, twin, row.sum()) for twin, row in zip(twins, matrix, strict=True)]
    links += [(twins[i], twins[j], -matrix[i, j]) for i, j in itertools.combinations(range(len(twins)), 2)]
    element = assembly.next_tag("element")
    material = assembly.next_tag("uniaxialMaterial")
    for count, (start, end, viscosity) in enumerate(link for link in links if link[2]):
        yield "uniaxialMaterial", "Elastic", material + count, 0.0, significant(viscosity, 10)
        yield "element", "zeroLength", element + count, start, end, "-mat", material + count, "-dir", 1
    yield "model", "basic", "-ndm", 3, "-ndf", 6
