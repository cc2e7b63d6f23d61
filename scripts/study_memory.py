"""Run a stripe analysis of many short jobs, and print the memory of the process that directs it."""

import argparse
import sys
import tempfile
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

import numpy as np
import psutil

import osbridge
from tests.cases.pulses import pulse_files, pulsed_building

PAIRS = 2


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--count", type=int, default=1000, help="the number of time histories")
    parser.add_argument("--jobs", type=int, help="at a time; one a core by default")
    options = parser.parse_args()
    process = psutil.Process()
    shown = set()

    def show(done: int, _planned: int) -> None:
        if done and done % (options.count // 10) == 0 and done not in shown:
            shown.add(done)
            print(f"{done:6} jobs  {process.memory_info().rss / 1e6:6.1f} MB", flush=True)

    with tempfile.TemporaryDirectory() as folder:
        intensities = np.linspace(0.1, 1.0, options.count // PAIRS)
        stripes = {"records": {"files": pulse_files(Path(folder), PAIRS)}, "intensities": intensities}
        results = osbridge.run(pulsed_building(stripes=stripes), Path(folder, "out"), options.jobs, progress=show)
        print(results.summary["stripes"]["outcomes"])


if __name__ == "__main__":
    main()
