"""Brings the Italian catalogues up to date with the source, and lists what is left to translate or to mend.

    python scripts/update_catalogues.py [NAME ...]

There is a catalogue for each folder of the package, down to two levels: `assess.pushover` is
osbridge/report/locale/it/assess.pushover.po. Without names, all are updated. Exits with 1 if it lists anything.
"""

import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

from tests.support.catalogues import faults, update

if __name__ == "__main__":
    names = sys.argv[1:]
    update(names)
    found = list(faults(names))
    print("\n".join(found) or "The catalogues are complete.")
    sys.exit(int(bool(found)))
