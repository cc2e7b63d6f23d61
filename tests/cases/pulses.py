"""A one-storey building under short pulses, for studies of many quick runs."""

import numpy as np

from osbridge.seismic.accelerogram import Accelerogram
from osbridge.seismic.formats import peer
from tests.support import example


def pulse_files(folder, count):
    """Pairs of sine pulses of 0.3 g, each pair with its own period."""
    files = []
    for number in range(count):
        period = 0.4 + 0.15 * number
        wave = 0.3 * np.sin(2 * np.pi * np.arange(round(period / 0.01) + 1) / round(period / 0.01))
        files.append([folder / f"pulse{number}-{axis}.AT2" for axis in "xy"])
        for path, values in zip(files[-1], (wave, -wave), strict=True):
            path.write_text(peer.write(Accelerogram(path.stem, 0.01, values), "A test"))
    return [[str(path) for path in pair] for pair in files]


def pulsed_building(**analyses):
    model = example()
    model["building"]["storeys"] = [{"height": 6, "mass": 400}]
    model["analyses"] = analyses
    del model["design"]
    return model
