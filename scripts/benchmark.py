"""Times the default solver beside the reference, opstool, its own exported script and one worker, with its accuracy.

    python scripts/benchmark.py [ROW ...] [--records DIR] [--pairs N] [--keep DIR] [--opstool-python PATH]
                                [--full-reference]

docs/speed.md describes the rows. It needs Linux or macOS, and exits with 1 if a target is missed.
"""

import argparse
import os
import platform
import sys
from functools import partial
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
sys.path.insert(0, str(ROOT))

from benchmarking import rows
from benchmarking.agreement import verdict
from benchmarking.subjects import example, larger_frame, read_pairs
from benchmarking.timing import Runner

from osbridge.engine.installation import engine_version
from osbridge.errors import OsbridgeError
from tests.support.data_folder import MissingData, data_folder

_reference = rows.against_reference
ROWS = {
    "frame": ("The four-storey frame", partial(_reference, tree=example("rc-frame"), pairs=3, target=10)),
    "tall": (
        "Eight storeys, 5 x 4 bays",
        partial(_reference, tree=larger_frame(8, 5, 4), pairs=1, target=10, window=True),
    ),
    "wall": ("The wall building", partial(_reference, tree=example("wall-building"), pairs=3, target=5)),
    "isolated": (
        "The isolated storey",
        partial(_reference, tree=example("isolated-storey"), pairs=1, target=5, costly=True),
    ),
    "opstool": ("The frame, beside opstool's SmartAnalyze", rows.against_opstool),
    "script": ("A job beside its exported script", rows.against_bare_script),
    "workers": ("A suite on two workers beside one", rows.two_workers),
    "size": ("1, 3 and 10 times the frame's members", rows.growth),
}


def arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("rows", nargs="*", metavar="ROW", help=f"any of {', '.join(ROWS)}; all by default")
    parser.add_argument("--records", type=Path, help="recorded pairs; by default, records/ under OSBRIDGE_DATA")
    parser.add_argument("--pairs", type=int, help="how many pairs each row runs, in place of its own number")
    parser.add_argument("--keep", type=Path, help="a folder that keeps each job's result and time, for another run")
    parser.add_argument("--opstool-python", default=sys.executable, help="a Python that has opstool")
    parser.add_argument("--full-reference", action="store_true", help="keep the isolated reference's banded solver")
    given = parser.parse_args()
    if unknown := [row for row in given.rows if row not in ROWS]:
        parser.error(f"there is no row '{unknown[0]}'; choose from {', '.join(ROWS)}")
    if given.pairs is not None and given.pairs < 1:
        parser.error("--pairs should be at least 1")
    try:
        given.records = given.records or data_folder("records") / "records"
    except MissingData as error:
        parser.error(f"give --records, since {error}")
    if not given.records.is_dir():
        parser.error(f"there is no folder {given.records}; give --records a folder of recorded accelerograms, in pairs")
    return given


def main() -> int:
    given = arguments()
    sys.stdout.reconfigure(line_buffering=True)
    bench = rows.Bench(
        read_pairs(given.records), given.pairs, Runner(given.keep), given.opstool_python, given.full_reference
    )
    print(
        f"{platform.machine()}, {os.cpu_count()} cores, load {os.getloadavg()[0]:.1f}; Python "
        f"{platform.python_version()}, OpenSeesPy {engine_version()}"
    )
    met = {}
    for name in given.rows or ROWS:
        title, measure = ROWS[name]
        print(f"\n{name}: {title}")
        met[name] = measure(bench)
    print("\n" + "; ".join(f"{name} {'not run' if each is None else verdict(each)}" for name, each in met.items()))
    if bench.run.reused:
        print(f"{bench.run.reused} jobs and their times come from {given.keep}, where they were measured earlier.")
    return int(any(each is not None and not each for each in met.values()))


if __name__ == "__main__":
    try:
        sys.exit(main())
    except OsbridgeError as error:
        print(error, file=sys.stderr)
        sys.exit(2)
