"""The multipliers of a repeated load at which a frame first yields, and up to which it shakes down."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
import scipy

from osbridge.arrays import Array

# linprog's statuses
_INFEASIBLE = 2
_UNBOUNDED = 3


@dataclass(frozen=True, eq=False)
class Envelope:
    """Elastic moments and resistances, one of each for every section. Sections are elastic and perfectly plastic."""

    permanent: Array
    greatest: Array
    """Under the repeated load, at a multiplier of 1."""
    least: Array
    positive_resistance: Array
    negative_resistance: Array
    """As a positive number."""

    @property
    def moments(self) -> Array:
        """Those of the repeated load that act against each resistance: the positive ones, then the negative."""
        return np.concatenate([self.greatest, -self.least])

    @property
    def reserves(self) -> Array:
        """What the permanent load leaves of each resistance, in the order of `moments`."""
        return np.concatenate([self.positive_resistance - self.permanent, self.negative_resistance + self.permanent])


def elastic_limit(envelope: Envelope) -> tuple[float, int]:
    """The multiplier, and the section that yields at it. It is zero if the permanent load alone yields one."""
    moments = envelope.moments
    reserves = envelope.reserves
    limits = np.divide(reserves, moments, out=np.full_like(moments, math.inf), where=moments > 1e-9)
    limits[reserves < 0] = 0.0
    return float(limits.min()), int(limits.argmin()) % len(envelope.permanent)


def shakedown_limit(envelope: Envelope, equilibrium: scipy.sparse.csr_array, moments: scipy.sparse.csr_array) -> float:
    """By Melan's theorem: the greatest multiplier that some self-equilibrated forces keep within every resistance.

    Forces f are self-equilibrated if `equilibrium` f = 0, and give the sections `moments` f. The multiplier is zero if
    the frame cannot carry the permanent load, and NaN if the linear programme finds no answer.
    """
    count = equilibrium.shape[1]
    result = scipy.optimize.linprog(  # type: ignore[call-overload]  # its stubs leave out sparse matrices
        c=np.r_[np.zeros(count), -1.0],
        A_ub=scipy.sparse.hstack(
            [scipy.sparse.vstack([moments, -moments]), scipy.sparse.csr_array(envelope.moments[:, None])]
        ),
        b_ub=envelope.reserves,
        A_eq=scipy.sparse.hstack([equilibrium, scipy.sparse.csr_array((equilibrium.shape[0], 1))]),
        b_eq=np.zeros(equilibrium.shape[0]),
        bounds=[(None, None)] * count + [(0.0, None)],
    )
    if result.success and result.x is not None:
        return float(result.x[-1])
    return {_INFEASIBLE: 0.0, _UNBOUNDED: math.inf}.get(result.status, math.nan)
