"""Push seeded random masonry walls and buildings, and exit with 1 unless each reaches its loss of strength.

python scripts/random_masonry.py [WALLS] [BUILDINGS]
"""

import sys
from collections import Counter
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

from tests.cases.masonry import push_once
from tests.cases.random_masonry import random_building


def push_random(count: int, *, box: bool) -> int:
    """Returns the number of runs that did not reach their loss of strength."""
    endings: Counter[str] = Counter()
    for seed in range(count):
        ending = push_once(random_building(seed, box=box))[1].ending
        endings[ending.ended_by] += 1
        if ending.ended_by != "strength_loss":
            print(f"seed {seed}: {ending.outcome}: {ending.message}", flush=True)
    print(f"{count} random {'buildings' if box else 'walls'} ended by: {dict(endings)}", flush=True)
    return count - endings["strength_loss"]


if __name__ == "__main__":
    walls, buildings = map(int, [*sys.argv[1:3], *("100", "30")[len(sys.argv[1:]) :]])
    sys.exit(int(push_random(walls, box=False) + push_random(buildings, box=True) > 0))
