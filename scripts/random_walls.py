"""Sizes random wall buildings, and checks each completed model. A refused one is tried again at the size proposed.

python scripts/random_walls.py [COUNT]
"""

import re
import sys
import tempfile
import time
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

import osbridge
from tests.cases.wall_designs import assert_workings_hold, failed, fed_back, load, random_building, with_status

MOST_STOREYS = 8


def trial(seed: int, folder: Path) -> tuple[str, set[str]]:
    changes = random_building(seed, MOST_STOREYS)
    note = "sized"
    try:
        findings = fed_back(load("wall-sized", changes), folder)
    except osbridge.InputError as error:
        note = error.problems[0].message
        if not (sizes := re.findall(r"(\w+) at ([\d.]+) m × ([\d.]+) m", note)):
            return note, {"no size"}
        for name, length, thickness in sizes:
            changes["sections"][name] |= {"length": length, "thickness": thickness}
        findings = fed_back(load("wall-sized", changes), folder)
    assert_workings_hold(findings)
    steel = findings.summary["wall_steel"]["kg_per_m3"]
    return f"{note}; {steel:.0f} kg/m3; not passed: {sorted(with_status(findings, 'fail'))}", failed(findings)


if __name__ == "__main__":
    count = int(sys.argv[1]) if sys.argv[1:] else 30
    faults = 0
    with tempfile.TemporaryDirectory() as scratch:
        for seed in range(count):
            start = time.process_time()
            note, unmet = trial(seed, Path(scratch))
            faults += bool(unmet)
            print(f"{seed}, {time.process_time() - start:.1f} s: {note}", flush=True)
    print(f"{count - faults} of {count} pass their own checks.")
    sys.exit(bool(faults))
