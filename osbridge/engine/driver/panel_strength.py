"""The strength of a masonry panel under an axial force. In kN and m; compression is positive."""

import math


def rocking_moment(axial: float, depth: float, crushing: float) -> float:
    """Mu, where `crushing` is 0.85 fd A (NTC08 7.8.2.2.1; 7.8.2.2.4 with Hp as the axial force)."""
    return max(axial * depth / 2 * (1 - axial / crushing), 0.0)


def diagonal_shear(axial: float, cracking: float, distribution: float) -> float:
    """The shear at diagonal cracking, where `cracking` is ft A and `distribution` is b (Circolare C8.7.1.5)."""
    return cracking / distribution * math.sqrt(max(1 + axial / cracking, 0.0))


def sliding_shear(axial: float, span_ratio: float, cohesion: float, friction: float, crushing: float) -> float:
    """The shear at sliding on the compressed length (NTC08 7.8.2.2.2).

    `cohesion` is fv0 A, and `span_ratio` the shear span over the depth. The compressed length is no shorter than
    when the panel rocks: that leaves the lesser of the two strengths as it is, and keeps a rocking panel from
    seeming to slide.
    """
    if axial <= 0:
        return 0.0
    partly_open = (1.5 * cohesion + friction * axial) / (1 + 3 * cohesion * span_ratio / axial)
    rocking = 1.5 * cohesion * axial / crushing + friction * axial
    return min(cohesion + friction * axial, max(partly_open, rocking))


def stepped_shear(axial: float, cohesion: float, friction: float) -> float:
    """The shear at stepped cracking, where both terms are over b (1 + mu phi) (Circolare 7/2019 eq. C8.7.1.17)."""
    return max(cohesion + friction * axial, 0.0)
