"""Times the response spectrum beside eqsig's, and the choice of 7 pairs out of 1,000.

    pip install eqsig
    python scripts/benchmark_spectra.py [FOLDER]

FOLDER holds PEER AT2 files and `published-psa-5pct.csv`: a column `period_s`, then PEER's spectrum of each file.
By default it is records/peer-nga-west2 under OSBRIDGE_DATA.
"""

import sys
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TypeVar

import numpy as np
import pandas as pd
from eqsig.sdof import pseudo_response_spectra

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

from osbridge.arrays import Array
from osbridge.codes.ntc08.accelerograms import LEAST_SPECTRAL_RATIO
from osbridge.codes.ntc08.action import Hazard, horizontal_spectrum
from osbridge.seismic.accelerogram import Accelerogram
from osbridge.seismic.formats import read_components
from osbridge.seismic.oscillator import response_spectrum
from osbridge.seismic.pairing import read_folder
from osbridge.seismic.selection import Limits, choose
from osbridge.seismic.suite import pair_spectrum, target_spectrum
from tests.support.data_folder import MissingData, data_folder

PEER_RECORDS = "records/peer-nga-west2"
Result = TypeVar("Result")


def timed(job: Callable[[], Result]) -> tuple[float, Result]:
    """Processor time, which other work on the machine does not lengthen."""
    start = time.process_time()
    result = job()
    return time.process_time() - start, result


def ours(records: list[Accelerogram], periods: Array) -> Array:
    return np.array([response_spectrum(each.values, each.dt, periods) for each in records])


def theirs(records: list[Accelerogram], periods: Array) -> Array:
    return np.array([pseudo_response_spectra(each.values, each.dt, periods, 0.05)[2] for each in records])


def compare_spectra(folder: Path) -> None:
    published = pd.read_csv(folder / "published-psa-5pct.csv", index_col="period_s").loc[0.1:4.0]
    records = [read_components(folder / name)[0] for name in published]
    periods = published.index.to_numpy()
    print(f"{len(records)} records at {len(periods)} periods from 0.1 to 4 s")
    seconds = {}
    for name, spectra in (("osbridge", ours), ("eqsig", theirs)):
        seconds[name], values = timed(partial(spectra, records, periods))
        errors = np.abs(values / published.to_numpy().T - 1)
        well_sampled = periods >= 10 * np.array([[each.dt] for each in records])
        print(f"  {name}: {seconds[name]:.2f} s; from PEER's values at most {errors.max():.4%}", end="")
        print(f", and {errors[well_sampled].max():.4%} at periods of ten steps or more")
    print(f"  eqsig takes {seconds['eqsig'] / seconds['osbridge']:.1f} times as long")


def time_selection(folder: Path) -> None:
    """The 1,000 spectra are those of the folder's pairs, shifted in period and in amplitude at random."""
    wide = np.geomspace(0.05, 6, 200)
    periods = np.geomspace(0.15, 2, 100)
    real = [pair_spectrum(pair, wide) for pair in read_folder(folder)]
    random = np.random.default_rng(1)
    spectra = np.array(
        [
            random.lognormal(-0.5, 0.7) * np.interp(periods * random.uniform(0.6, 1.7), wide, real[row])
            for row in random.integers(len(real), size=1000)
        ]
    )
    ratios = spectra / target_spectrum(horizontal_spectrum(Hazard(0.259, 2.407, 0.331), "D", "T1"), periods)
    print("7 pairs out of 1,000")
    for case, candidates, limits in (
        ("the code's band", ratios, Limits(LEAST_SPECTRAL_RATIO)),
        ("records too weak to fit", ratios / 8, Limits(LEAST_SPECTRAL_RATIO, max_scale=2)),
        ("a band of 1 % either side", ratios, Limits(0.99, 1.01)),
    ):
        seconds, choice = timed(partial(choose, candidates, 7, limits))
        mean = np.array(choice.scales) @ candidates[list(choice.rows)] / 7
        print(f"  {case}: {seconds:.2f} s, mean {mean.min():.1%} to {mean.max():.1%} of the target")


if __name__ == "__main__":
    try:
        records_folder = Path(sys.argv[1]) if sys.argv[1:] else data_folder(PEER_RECORDS) / PEER_RECORDS
    except MissingData as error:
        sys.exit(f"Give FOLDER, since {error}.")
    compare_spectra(records_folder)
    time_selection(records_folder)
