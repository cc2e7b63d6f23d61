"""Integration points along a force-based element whose plastic hinges have a set length."""

import numpy as np


def hinge_quadrature(hinge_share: float, points: int) -> tuple[list[float], list[float]]:
    """Positions and weights, as shares of the element's length, with the first weight equal to the hinge's share.

    Softening localises in the first point, so fixing its weight makes the response independent of the mesh. The
    first four hinge lengths take the two-point Gauss-Radau rule (Scott and Fenves 2006) and the rest takes Gauss
    points, which is exact for an elastic member; a short rest takes one point fewer. Where four hinge lengths do
    not fit, one further point keeps the rule exact for a uniform moment.

    hinge_share: Lp/L, the hinge's length over the element's.
    """
    if hinge_share >= 0.25:
        share = min(hinge_share, 0.5)
        return [0.0, 0.5 / (1 - share)], [share, 1 - share]
    start = 4 * hinge_share
    rest = 1 - 4 * hinge_share
    positions, weights = np.polynomial.legendre.leggauss(points - 2 if rest > 0.25 else points - 3)
    return (
        [0.0, 8 / 3 * hinge_share, *(start + rest * (positions + 1) / 2).tolist()],
        [hinge_share, 3 * hinge_share, *(rest * weights / 2).tolist()],
    )


def two_hinge_quadrature(hinge_share: float, points: int) -> tuple[list[float], list[float]]:
    """The same for a hinge at each end. The inner Gauss points are drawn in until the rule is exact for cubics.

    Hinges longer than a sixth of the element leave room for one inner point only, and a slightly soft element.
    """
    share = min(hinge_share, 1 / 3)
    if share >= 1 / 6:
        return [0.0, 0.5, 1.0], [share, 1 - 2 * share, share]
    positions, weights = np.polynomial.legendre.leggauss(points - 2)
    spread = np.sqrt((1 - 6 * share) / (1 - 2 * share))
    inner_positions = (0.5 + spread * positions / 2).tolist()
    inner_weights = ((0.5 - share) * weights).tolist()
    return [0.0, *inner_positions, 1.0], [share, *inner_weights, share]


def lobatto(points: int) -> tuple[list[float], list[float]]:
    """The Gauss-Lobatto rule, whose hinges are as long as its end weights happen to be."""
    legendre = np.polynomial.Legendre.basis(points - 1)
    roots = np.array([-1.0, *legendre.deriv().roots().real, 1.0])
    positions = ((roots + 1) / 2).round(15)
    weights = 1 / (points * (points - 1) * legendre(roots) ** 2)
    return positions.tolist(), weights.tolist()
