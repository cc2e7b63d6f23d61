"""Combination of modal responses (NTC08 7.3.3.1)."""

import numpy as np

from osbridge.arrays import Array


def correlation(periods: Array, damping: float = 0.05) -> Array:
    """ρij, the matrix of correlation coefficients between modes (eq. 7.3.4).

    periods: T of each mode, in s.
    damping: ξ, as a fraction.
    """
    beta = periods[None, :] / periods[:, None]
    coefficients: Array = 8 * damping**2 * beta**1.5 / ((1 + beta) * ((1 - beta) ** 2 + 4 * damping**2 * beta))
    return coefficients


def cqc(responses: Array, periods: Array, damping: float = 0.05) -> Array:
    """E, the complete quadratic combination of modal responses, in their unit (eq. 7.3.3).

    responses: Ej, with their signs, one row for each mode.
    periods: T of each mode, in s.
    damping: ξ, as a fraction.
    """
    squares: Array = np.einsum("i...,ij,j...->...", responses, correlation(periods, damping), responses)
    return np.sqrt(np.maximum(squares, 0.0))


def combine_components(along_x: Array, along_y: Array) -> Array:
    """The worse of 100 % of one horizontal component's effect with 30 % of the other's (eq. 7.3.15).

    along_x, along_y: the magnitudes of Ex and Ey, in the unit of the result.
    """
    combined: Array = np.maximum(along_x + 0.3 * along_y, 0.3 * along_x + along_y)
    return combined
