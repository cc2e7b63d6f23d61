"""The storeys above the isolated one, which must stay elastic and move as one block (Gagliardi 2012, 4.8)."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from osbridge.codes.calculation import Calculation
from osbridge.members.brace.member import Brace
from osbridge.members.frame.member import frame_members
from osbridge.structure.joints import Joint
from osbridge.structure.role import Role
from osbridge.structure.structure import Structure
from osbridge.units import G

OVERSTRENGTH = 1.3
_CARRY_OVER = 2 - math.sqrt(3)  # of a moment, from one support of a continuous column to the next
_FORCE = f"N = V kb cosφ/K; V = max({OVERSTRENGTH:g} m a g, m a g + {1 + _CARRY_OVER:.3f} Mc/h)"


def diagonal_forces(
    structure: Structure, braces: Sequence[Brace], axis: int, acceleration: float, column_shear: float = 0.0
) -> Iterator[tuple[Brace, Calculation[float]]]:
    """The design force in kN of each upper brace, if braces carry all the shear of a uniform acceleration in g.

    The second storey's also hold the first storey's columns, which carry `column_shear` in kN, against turning. The
    source omits that, and it can outweigh the overstrength.
    """
    for floor in structure.floors[1:]:
        mass = float(structure.masses[floor.level - 1 :].sum())
        inertia = G * acceleration * mass
        head_moment = column_shear * structure.floors[0].storey_height if floor.level == 2 else 0.0
        shear = max(OVERSTRENGTH * inertia, inertia + (1 + _CARRY_OVER) * head_moment / floor.storey_height)
        shares = {brace: abs(brace.chord.share(axis)) for brace in braces if brace.level == floor.level}
        stiffness = sum(brace.stiffness * share**2 for brace, share in shares.items())
        inputs = {
            "m = {:.5g} t": mass,
            "a = {:.4f} g": acceleration,
            "g = {:g} m/s²": G,
            "Mc = {:.1f} kNm": head_moment,
            "h = {:.2f} m": floor.storey_height,
            "K = {:.0f} kN/m": stiffness,
        }
        for brace, share in shares.items():
            if share > 1e-6:
                own = brace.kind.working_stiffness(brace.chord.length)
                its_inputs = inputs | {"kb = {:.0f} kN/m": own, "cosφ = {:.4f}": share}
                yield brace, Calculation(shear / stiffness * share * own, _FORCE, its_inputs)


def truss_period(structure: Structure, braces: Sequence[Brace], axis: int) -> float:
    """The period in s of the upper storeys with the first floor held in plan, as a pin-jointed truss, for sizing.

    The columns stretch, which limits what heavier diagonals can achieve. Their bending is neglected, so the
    period is a little long.
    """
    columns = frame_members(structure, Role.COLUMN)
    count = len(structure.floors) - 1
    joints = dict.fromkeys(joint for column in columns for joint in column.joints())
    rises = {joint: count + index for index, joint in enumerate(joint for joint in joints if joint.level)}
    matrix = np.zeros((count + len(rises),) * 2)

    def spring(stiffness: float, foot: Joint, head: Joint, sway: float, rise: float) -> None:
        stretch = np.zeros(len(matrix))
        for joint, sign in ((foot, -1), (head, 1)):
            if joint.level > 1:
                stretch[joint.level - 2] += sign * sway
            if joint in rises:
                stretch[rises[joint]] += sign * rise
        used = np.flatnonzero(stretch)
        matrix[np.ix_(used, used)] += stiffness * np.outer(stretch[used], stretch[used])

    for column in columns:
        section = column.section.elastic(structure.idealisation)
        (foot, head) = column.joints()
        spring(section.modulus * section.area / column.length, foot, head, sway=0.0, rise=1.0)
    for brace in braces:
        chord = brace.chord
        spring(brace.stiffness, chord.foot, chord.head, sway=chord.share(axis), rise=chord.height / chord.length)
    for floor in structure.floors[1:]:
        weight = G * float(structure.masses[floor.level - 1 :].sum()) if structure.idealisation.p_delta else 0.0
        spring(
            -weight / floor.storey_height,
            Joint(floor.level - 1, floor.centre),
            Joint(floor.level, floor.centre),
            sway=1.0,
            rise=0.0,
        )
    coupling = matrix[count:, :count]
    lateral = matrix[:count, :count] - coupling.T @ np.linalg.solve(matrix[count:, count:], coupling)
    roots = np.sqrt(structure.masses[1:])
    least = float(np.linalg.eigvalsh(lateral / np.outer(roots, roots))[0])
    return 2 * math.pi / math.sqrt(least) if least > 0 else math.inf
