"""All that `osbridge records info` tells of one component."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from osbridge.seismic import measures
from osbridge.seismic.accelerogram import Accelerogram
from osbridge.seismic.oscillator import response_spectrum
from osbridge.seismic.processing import record_warnings


def overview(record: Accelerogram, periods: Sequence[float]) -> dict[str, Any]:
    """Plain data: accelerations in g, velocity and intensity in m/s, times in s."""
    return {
        "name": record.name,
        "direction": record.direction.label if record.direction else None,
        "dt": record.dt,
        "samples": len(record.values),
        "pga": record.pga,
        "pgv": measures.peak_velocity(record),
        "arias_intensity": measures.arias_intensity(record),
        "significant_duration": measures.significant_duration(record),
        "periods": list(periods),
        "psa": response_spectrum(record.values, record.dt, np.array(periods)).tolist(),
        "average_psa": [measures.average_spectral_acceleration(record, period) for period in periods],
        "assumptions": list(record.assumed),
        "warnings": record_warnings(record),
    }
