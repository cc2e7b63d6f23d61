"""The array type used throughout, and the small operations on numbers that every package needs."""

from typing import TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

Array: TypeAlias = NDArray[np.floating]


def significant(value: float, figures: int) -> float:
    return float(f"{value:.{figures}g}")


def summed_from_above(values: ArrayLike) -> Array:
    """Along the last axis, from the lowest storey up: each value with all those over it."""
    return np.flip(np.flip(np.asarray(values, dtype=float), -1).cumsum(-1), -1)
