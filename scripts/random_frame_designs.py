"""Size seeded random frames, and check each completed model afresh.

Where no steel works, the sizes that osbridge names are used, and must work.

python scripts/random_frame_designs.py [FRAMES] [FIRST_SEED]
"""

import sys
import time
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

import osbridge
from tests.cases.designed_frames import random_frame, sized_and_fed_back


def main(frames: int = 60, first: int = 1) -> int:
    enlarged = faulty = 0
    for seed in range(first, first + frames):
        start = time.process_time()
        try:
            sizes, unmet = sized_and_fed_back(random_frame(seed))
            faults = sorted({check.id for check in unmet})
        except osbridge.InputError as error:
            sizes = {}
            faults = [str(error)]
        enlarged = enlarged + bool(sizes)
        faulty = faulty + bool(faults)
        print(f"frame {seed}: {time.process_time() - start:.1f} s; enlarged {sizes}; unmet {faults}", flush=True)
    print(f"{frames} frames: {enlarged} needed larger sections, and {faulty} did not pass their own checks")
    return int(faulty > 0)


if __name__ == "__main__":
    sys.exit(main(*map(int, sys.argv[1:])))
