"""The textbook case of shakedown."""

import numpy as np
from scipy import sparse

from osbridge.mechanics.shakedown import Envelope, elastic_limit, shakedown_limit

# Two equal spans, each with a load at its middle that varies from 0 to P on its own: the classic case, which shakes
# down at 5.05 Mp/L. The sections are under the loads and over the middle support; moments are in P L, and Mp = 1.
ONE_LOAD = np.array([13, -6, -3]) / 64
GREATEST = np.maximum(ONE_LOAD, 0) + np.maximum(ONE_LOAD[::-1], 0)
LEAST = np.minimum(ONE_LOAD, 0) + np.minimum(ONE_LOAD[::-1], 0)
# With no load, the moment is straight in each span.
EQUILIBRIUM = sparse.csr_array([[2.0, -1.0, 0.0], [0.0, -1.0, 2.0]])


def limits(greatest, least, permanent=(0, 0, 0)):
    envelope = Envelope(np.array(permanent), greatest, least, np.ones(3), np.ones(3))
    return elastic_limit(envelope)[0], shakedown_limit(envelope, EQUILIBRIUM, sparse.csr_array(np.eye(3)))
