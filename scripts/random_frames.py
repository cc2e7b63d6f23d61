"""Push seeded random frames, and count the runs that lose convergence.

python scripts/random_frames.py [FRAMES] [FOLDER]
"""

import sys
import tempfile
from collections import Counter
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

import osbridge
from tests.cases.random_frames import random_frame, reached_its_target_or_a_limit

TARGET = 0.98


def main(frames: int, folder: Path) -> int:
    outcomes: Counter[str] = Counter()
    reached = 0
    for seed in range(1, frames + 1):
        results = osbridge.run(random_frame(seed), folder / str(seed))
        for run in results.summary["pushover"]:
            outcomes[run["outcome"]] += 1
            reached += reached_its_target_or_a_limit(run)
            if run["outcome"] != "completed":
                note = "" if reached_its_target_or_a_limit(run) else ", short of its SLC target"
                print(f"frame {seed}, {run['id']}: {run['outcome']}{note}", flush=True)
    total = outcomes.total()
    print(f"{frames} frames, {total} pushovers: {dict(outcomes)}")
    print(f"{reached} ({reached / total:.1%}) reached the SLC target or a physical limit; the aim is {TARGET:.0%}")
    return int(reached < TARGET * total)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        sys.exit(main(int(sys.argv[1]) if sys.argv[1:] else 50, Path(sys.argv[2] if sys.argv[2:] else scratch)))
