"""Write docs/validation.md: osbridge beside laboratory tests, published cases and closed forms.

    python scripts/validate.py [DATA]

DATA is the folder that holds `experiments/`, `hazard/` and `records/`; by default, the one that OSBRIDGE_DATA names.
It takes a few minutes.
"""

import sys
import tempfile
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

import osbridge
from osbridge.engine.installation import engine_version
from scripts.validation import analysis, concrete, editions, hazard, masonry, solver, steel, walls, worked_cases
from scripts.validation.page import PAGE, Folders
from tests.support.data_folder import PARTS, MissingData, data_folder

FIELDS = (concrete, masonry, steel, walls, worked_cases, hazard, editions, analysis, solver)

OPENING = f"""# Validation

Written by `python scripts/validate.py`, with osbridge {osbridge.__version__} and OpenSeesPy {engine_version()}.
Each tested specimen is modelled from its stated properties, with nothing fitted, and the misses are shown with the
rest. The tests are of single members: no whole building has been compared with a shaking-table test.
"""

SLOW_STUDIES = """## Studies with scripts of their own

They take too long to be part of this page.

| Question | Script | Results |
|---|---|---|
| Does DDBD reach its target in time histories? | `scripts/validate_ddbd.py` | [Designing walls](wall-design.md) |
| Do pushovers cover a building's twist? | `scripts/validate_twist.py` | [Twist](twist.md#against-time-histories) |
| Is the published isolation reproduced? | `scripts/validate_isolation.py` | [Isolation](isolation.md#validation) |
| Do random frames converge? | `scripts/random_frames.py` | [Frames](frames.md#convergence) |
| Do random masonry buildings converge? | `scripts/random_masonry.py` | [Masonry](masonry.md#validation) |
| Do random sized walls pass their checks? | `scripts/random_walls.py` | [Designing walls](wall-design.md#sizing) |
| Do random sized frames pass theirs? | `scripts/random_frame_designs.py` | [Designing a frame](frame-design.md) |
"""


def main(folders: Folders) -> None:
    sections = []
    for field in FIELDS:
        print(field.__doc__, flush=True)
        sections.append(field.section(folders))
    PAGE.write_text("\n".join([OPENING, *sections, SLOW_STUDIES]), encoding="utf-8", newline="\n")


if __name__ == "__main__":
    try:
        data = data_folder(*PARTS, named=sys.argv[1] if sys.argv[1:] else None)
    except MissingData as error:
        sys.exit(f"The page was not written: {error}.")
    with tempfile.TemporaryDirectory() as scratch:
        main(Folders(data, Path(scratch)))
