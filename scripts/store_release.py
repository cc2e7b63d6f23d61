"""Stores a release's names and a few of its result folders in tests/release, where the tests hold later code to them.

    python scripts/store_release.py NAME

Run it with that release installed: it uses the installed osbridge, not this checkout's.
"""

import shutil
import sys
import tempfile
from pathlib import Path

sys.path.append(str(Path(__file__).resolve().parent.parent))

import osbridge
from tests.release.names import FOLDER, MODELS, STORED, interface_names


def main(release: str) -> None:
    folder = FOLDER / release
    folder.mkdir()
    (folder / "names.txt").write_text("\n".join(interface_names()) + "\n", encoding="utf-8")
    for model in STORED:
        with tempfile.TemporaryDirectory() as results:
            # The report is left out for its size. The tests rebuild it.
            osbridge.run(MODELS / f"{model}.yaml", results, report=False)
            shutil.make_archive(str(folder / model), "zip", results)


if __name__ == "__main__":
    main(*sys.argv[1:])
